"""Young's orthogonal form, on a tableau of any shape."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ..api.block import Block, Transversal, block_of, checked_group
from ..constructions import actions
from ..descriptions.description import Description, Register, State, Terms, require_few
from ..descriptions.holdings import Digits, Label, Tableau
from ..driver.permutation_text import parse_permutation, warn_if_ambiguous
from ..ir.nodes import Subroutine
from ..planning.block_synthesis import cheapest
from ..planning.mixing import with_mixers
from ..planning.request import Request
from ..symmetric.fourier import represent
from ..symmetric.partitions import dimension
from ..symmetric.permutations import Permutation, adjacent_swaps, invert
from ..symmetric.tableaux import shape_of

# Past these, tables by shape cost more than converting the word to contents.
_LAST_ON_ROWS = {"rotations": 16, "clifford+t": 5}


@dataclass(frozen=True)
class Representation(Description):
    n: int
    transversal: str
    fixed: Permutation | None = None  # otherwise the permutation is on a register
    backwards: bool = False  # only the definition goes by this
    is_planned = has_holes = True

    @property
    def title(self) -> str:
        return f"representation of {'one element of ' if self.fixed else ''}S_{self.n}"

    @property
    def registers(self) -> Sequence[Register]:
        group, word = Digits(self.n, self.transversal), Tableau(self.n)
        return [Register(word, word)] if self.fixed else [Register(group, group), Register(word, word)]

    def construct(self, request: Request) -> Subroutine:
        g, n = self.fixed, self.n
        letters = actions.last_moved(g) if g else n
        circuits = []
        # The angles on rows are plain numbers, so they serve neither "classical" nor "coherent".
        if request.angles in ("auto", "table") and letters <= _LAST_ON_ROWS[request.gate_set]:
            on_rows = (
                actions.representation_on_rows_of(g)
                if g
                else actions.representation_on_rows(n, self.transversal)
            )
            circuits.append(on_rows)
        act = (
            partial(actions.representation_of, g)
            if g
            else partial(actions.representation, n, self.transversal)
        )
        return cheapest(request, [*circuits, with_mixers(request, act)])

    def define(self, *labels: Label) -> Terms:
        *group, word = labels
        g = self.fixed or group[0]
        require_few(min(dimension(shape_of(word)), 2 ** len(adjacent_swaps(g))) * self.n)
        for image, amplitude in represent(invert(g) if self.backwards else g, word).items():
            yield (*group, image), amplitude

    def inverse_columns(self) -> Callable[[int], State]:
        return replace(self, backwards=True).column


def representation(n: int, *, permutation: Any = None, transversal: Transversal = "insertion") -> Block:
    """|g>|P> -> |g> R(g)|P>, in the irreducible representation that the tableau P belongs to.

    Args:
        permutation: one fixed g. The block then has no `group`.
        transversal: what the digits mean, as for `generate`.

    Registers:
        group: a permutation's digits, which stay.
        word: a tableau of n boxes, whose shape stays.

    >>> list(representation(4, permutation="(1 2)").registers)
    ['word', 'work']
    """
    n = checked_group(n, transversal)
    if permutation is None:
        return block_of(Representation(n, transversal))
    g = tuple(image - 1 for image in parse_permutation(permutation, n))
    warn_if_ambiguous(permutation, n)
    return block_of(Representation(n, transversal, g))


EXAMPLES = [
    partial(representation, 3),
    partial(representation, 4, transversal="cyclic"),
    partial(representation, 5, permutation="(1 4)(2 3 5)"),
]
