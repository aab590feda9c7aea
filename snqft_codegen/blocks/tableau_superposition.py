"""The equal superposition of a shape's standard tableaux."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from ..api.block import Block, block_of
from ..api.written_forms import checked_shape
from ..constructions.group_states import MOST_BITS_LISTED, bit_by_bit
from ..constructions.tableau_states import all_tableaux
from ..descriptions.description import Description, Register, Terms, require_few
from ..descriptions.holdings import Label, Tableau
from ..ir.nodes import Subroutine
from ..planning.block_synthesis import cheapest
from ..planning.request import Request
from ..support.errors import InputError
from ..support.limits import MAX_N
from ..symmetric.partitions import Shape, dimension
from ..symmetric.tableaux import tableaux


@dataclass(frozen=True)
class TableauSuperposition(Description):
    n: int
    shape: Shape
    is_planned = True

    @property
    def title(self) -> str:
        return f"equal superposition of the tableaux of {self.shape}"

    @property
    def registers(self) -> Sequence[Register]:
        return [Register(None, Tableau(self.n))]

    def construct(self, request: Request) -> Subroutine:
        circuits = [by_shapes := all_tableaux(self.shape)]
        if dimension(self.shape) * self.width <= MOST_BITS_LISTED:
            codes = dict.fromkeys(map(self.outputs["word"].write, tableaux(self.shape)), 1.0)
            circuits.append(bit_by_bit(by_shapes.name, by_shapes.doc, "word", self.n, codes))
        # The tag is what lets the tables' angles be looked up.
        return cheapest(request, [self.tagged(circuit) for circuit in circuits])

    def define(self, *labels: Label) -> Terms:
        require_few(count := dimension(self.shape))
        return (([word], count**-0.5) for word in tableaux(self.shape))


def tableau_superposition(shape: Any) -> Block:
    """From zero to the equal superposition of a shape's standard tableaux.

    Args:
        shape: its row lengths, with at least 2 boxes in all.

    Registers:
        word: 0 going in, and a tableau coming out.

    >>> tableau_superposition((2, 1)).registers["word"]
    3
    """
    rows = checked_shape(shape)
    if (n := sum(rows)) < 2:
        raise InputError(f"shape must have from 2 to {MAX_N:,} boxes, not {n}")
    return block_of(TableauSuperposition(n, rows))


EXAMPLES = [partial(tableau_superposition, (3, 1)), partial(tableau_superposition, (2, 2, 1))]
