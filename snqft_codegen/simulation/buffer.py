"""One-qubit gates that have been put off, on one qubit."""

from .matrices import IDENTITY, ROUNDING, Matrix

# (branches, and the four entries of the matrix that they have met): plain tuples, for speed.
Group = tuple[int, complex, complex, complex, complex]


class Held:
    """Branches that have met the same gates share a matrix, so a gate costs little however many there are."""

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

    def take_common(self) -> Matrix | None:
        """If every group mixes, take the largest one's matrix off them all, to be applied later."""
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
