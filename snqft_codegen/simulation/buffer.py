"""A buffer that multiplies together the gates on one qubit, so that they reach the state in one step."""

from .matrices import IDENTITY, ROUNDING, Matrix

# A set of branches, and the four entries of the product of the gates on them. A plain tuple, for speed.
Group = tuple[int, complex, complex, complex, complex]


class GateBuffer:
    """The product of the buffered gates, for every branch.

    A controlled gate acts on some branches only, so the products differ. Branches that have had the same
    gates form a group with one matrix, and a gate costs one multiplication a group.
    """

    def __init__(self, qubit: int, column: int, everywhere: int) -> None:
        self.qubit = qubit
        self.column = column  # the qubit's values before the first of the gates
        self.groups: list[Group] = [(everywhere, *IDENTITY)]

    def flip(self, where: int) -> None:
        if where:
            inside, outside = self._split(where)
            self.groups = outside + [(branches, c, d, a, b) for branches, a, b, c, d in inside]

    def multiply(self, matrix: Matrix, where: int | None = None) -> None:
        p, q, r, s = matrix
        inside, outside = (self.groups, []) if where is None else self._split(where)
        self.groups = outside + [
            (branches, p * a + q * c, p * b + q * d, r * a + s * c, r * b + s * d)
            for branches, a, b, c, d in inside
        ]

    def take_frame(self) -> Matrix | None:
        """If every group mixes, factor out the largest group's matrix and return it, to be applied later."""
        if not all(abs(a) >= ROUNDING <= abs(b) for _, a, b, _, _ in self.groups):
            return None
        _, a, b, c, d = max(self.groups, key=lambda group: group[0].bit_count())
        self.multiply((a.conjugate(), c.conjugate(), b.conjugate(), d.conjugate()))
        return a, b, c, d

    def _split(self, where: int) -> tuple[list[Group], list[Group]]:
        inside, outside = [], []
        for group in self.groups:
            branches, a, b, c, d = group
            common = branches & where
            if not common:
                outside.append(group)
            elif common == branches:
                inside.append(group)
            else:
                inside.append((common, a, b, c, d))
                outside.append((branches ^ common, a, b, c, d))
        return inside, outside
