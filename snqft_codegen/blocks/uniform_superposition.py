"""The equal superposition of S_n, or of a Young subgroup."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate, chain, permutations, product
from math import factorial, prod
from typing import Any

from ..api.block import Block, Transversal, block_of, checked_group
from ..api.written_forms import listed_parts
from ..constructions import group_states
from ..descriptions.description import Description, Register, Terms, require_few
from ..descriptions.holdings import Digits, Label
from ..ir.nodes import Subroutine
from ..planning.request import Request
from ..support.errors import InputError


@dataclass(frozen=True)
class UniformSuperposition(Description):
    n: int
    parts: tuple[int, ...]
    transversal: str

    @property
    def title(self) -> str:
        return "equal superposition of " + " x ".join(f"S_{part}" for part in self.parts)

    @property
    def registers(self) -> Sequence[Register]:
        # S_k, on the first k points, is all values of the first k digits under either transversal.
        either = set(self.parts[1:]) <= {1}
        return [Register(None, Digits(self.n, self.transversal, either))]

    def construct(self, request: Request) -> Subroutine:
        return group_states.young_subgroup(self.parts, self.transversal)

    def define(self, *labels: Label) -> Terms:
        require_few(order := prod(map(factorial, self.parts)))
        points = (range(stop - part, stop) for part, stop in zip(self.parts, accumulate(self.parts)))
        for factors in product(*map(permutations, points)):
            yield [tuple(chain(*factors))], order**-0.5


def uniform_superposition(
    n: int, *, young_subgroup: Any = None, transversal: Transversal = "insertion"
) -> Block:
    """From zero to the equal superposition of all permutations of n points.

    Args:
        young_subgroup: sizes (a, b, ...) that sum to n, to take only S_a x S_b x ...
        transversal: what the digits mean, as for `generate`.

    Registers:
        group: 0 going in, and a permutation's digits coming out.

    >>> uniform_superposition(3).registers["group"]
    3
    """
    n = checked_group(n, transversal)
    parts = [n] if young_subgroup is None else listed_parts(young_subgroup)
    if not parts or min(parts) < 1 or sum(parts) != n:
        raise InputError(
            f"young_subgroup must list whole numbers above 0 that sum to {n}, not {young_subgroup!r:.80}; "
            "for any other subgroup, use group_state"
        )
    return block_of(UniformSuperposition(n, tuple(parts), transversal))


EXAMPLES = [
    partial(uniform_superposition, 3),
    partial(uniform_superposition, 4, young_subgroup=(1, 3), transversal="cyclic"),
]
