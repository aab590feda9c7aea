"""S_n acting on n quantum systems."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from ..api.block import Block, Transversal, block_of, checked_group
from ..constructions import actions
from ..descriptions.description import Description, Register, State, Terms
from ..descriptions.holdings import Digits, Label, Numbers
from ..driver.options import whole_number
from ..ir.nodes import Subroutine
from ..planning.request import Request
from ..support.limits import MAX_SYSTEM_WIDTH
from ..symmetric.permutations import invert


@dataclass(frozen=True)
class Permute(Description):
    n: int
    system_width: int
    transversal: str
    backwards: bool = False  # only the definition goes by this

    @property
    def title(self) -> str:
        return f"permutation of {self.n} systems"

    @property
    def registers(self) -> Sequence[Register]:
        group, systems = Digits(self.n, self.transversal), Numbers(self.n, self.system_width)
        return [Register(group, group), Register(systems, systems)]

    def construct(self, request: Request) -> Subroutine:
        return actions.permute(self.n, self.system_width, self.transversal)

    def define(self, *labels: Label) -> Terms:
        g, systems = labels
        sources = g if self.backwards else invert(g)
        return [((g, tuple(systems[source] for source in sources)), 1)]

    def inverse_columns(self) -> Callable[[int], State]:
        return replace(self, backwards=True).column


def permute(n: int, width: int = 1, *, transversal: Transversal = "insertion") -> Block:
    """Move system j to place g(j), for the permutation g in a register.

    Args:
        width: the qubits of each system.
        transversal: what the digits mean, as for `generate`.

    Registers:
        group: a permutation's digits, which stay.
        systems: n systems in a row, in any state.

    >>> permute(3, 2).registers["systems"]
    6
    """
    n, width = checked_group(n, transversal), whole_number("width", width, 1, MAX_SYSTEM_WIDTH)
    return block_of(Permute(n, width, transversal))


EXAMPLES = [partial(permute, 3, 2), partial(permute, 4, transversal="cyclic")]
