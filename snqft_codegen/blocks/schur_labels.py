"""One output of the Schur transform, to give to its inverse."""

from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from ..api.block import Block, block_of
from ..api.written_forms import checked_tableaux
from ..descriptions.description import Description, Fields, Terms
from ..descriptions.holdings import Label
from ..descriptions.schur import Schur
from ..driver.options import whole_number
from ..ir.builder import Builder
from ..ir.nodes import Subroutine, bits_of
from ..planning.request import Request
from ..support.limits import MAX_SYSTEM_WIDTH


@dataclass(frozen=True)
class SchurLabels(Description):
    n: int
    schur: Schur
    labels: tuple[Label, ...]

    @property
    def title(self) -> str:
        return f"pair of tableaux of {self.n} boxes"

    @cached_property
    def inputs(self) -> Fields:
        return {}

    @cached_property
    def outputs(self) -> Fields:
        return self.schur.outputs

    @cached_property
    def width(self) -> int:
        return self.schur.width

    def construct(self, request: Request) -> Subroutine:
        c = Builder(f"schur_labels_{self.n}", "|0> -> a semistandard and a standard tableau.")
        self.schur.declare(c)
        c.x(*bits_of(range(self.width), self.schur.basis_of(self.labels)))
        return c.finish()

    def define(self, *labels: Label) -> Terms:
        return [(self.labels, 1)]


def schur_labels(semistandard: Any, standard: Any, width: int = 1) -> Block:
    """From zero to two tableaux of one shape, on the registers that the inverse Schur transform takes.

    Args:
        semistandard: its rows, in symbols from 0.
        standard: its rows, as in [[1, 2], [3]], or the row of each box, as in [1, 1, 2].
        width: the qubits of each system.

    Registers: those that `schur(n, width).append_to` returns.

    >>> list(schur_labels([[0, 0], [1]], [[1, 2], [3]]).registers)
    ['systems', 'ones', 'right', 'work']
    """
    width = whole_number("width", width, 1, MAX_SYSTEM_WIDTH)
    left, right, rising = checked_tableaux(semistandard, standard, width)
    schur = Schur(len(right), width, padded=True)
    return block_of(SchurLabels(schur.n, schur, tuple(schur.labels_of(left, right, rising))))


EXAMPLES = [
    partial(schur_labels, [[0, 1], [1]], [1, 2, 1]),
    partial(schur_labels, [[0, 3], [2]], [1, 1, 2], 2),
]
