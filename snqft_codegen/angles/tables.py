"""The embedding and the lift, as exact tables.

A_λ is defined in the paper's "The embedding operation". The lift is its column for ⋆.
"""

from functools import lru_cache

from ..arithmetic.constants import width_for
from ..constructions.plan import Lift, ShapeCode
from ..ir.builder import Builder
from ..ir.nodes import Block, Subroutine, Table
from ..ir.table_text import ket
from ..ir.tags import Kind, Tag
from ..registers.contents import content_of_row, row_of_content
from ..registers.row_code import RowCode
from ..symmetric.embedding import embedding_rows, successor_weights
from ..symmetric.partitions import Shape, addable_rows, partitions

_KEPT = 64  # tables, so that circuits of different n share the work of lowering them


@lru_cache(maxsize=_KEPT)
def embedding(code: ShapeCode, boxes: int, in_sweep: bool, input_codes: tuple[int, ...] = ()) -> Subroutine:
    """A_λ on the carry, whose output is the addable row, counted from 0.

    In a sweep, the input is a removable row counted from 0, or `boxes` for ⋆. Outside one, it is a removable
    row counted from 1, or 0 for ⋆.
    """
    codes = input_codes or (tuple(range(boxes + 1)) if in_sweep else ())
    star = codes[-1] if codes else 0
    c = Builder(
        f"embed_{boxes + 1}_recoded" if input_codes else f"embed_{boxes + 1}",
        f"A_lambda for each shape of size {boxes}: star, stored as {ket(star)}, or a removable row "
        "becomes the addable rows.",
        Tag(Kind.RECODED_EMBEDDING if input_codes else Kind.EMBEDDING, boxes),
    )
    shape = c.reads("shape", code.width(boxes), "shape")
    carry = c.updates("carry", width_for(boxes + 1), "letter")
    blocks = tuple((code.encode(partition), _embedding_block(partition)) for partition in partitions(boxes))
    c.append(Table(shape, carry, blocks, codes))
    return c.finish()


def _embedding_block(shape: Shape) -> Block:
    codes = tuple(addable_rows(shape))
    return Block(codes, codes, tuple(embedding_rows(shape)), _label(shape))


def _label(shape: Shape) -> str:
    return f"lambda = ({','.join(map(str, shape))})"


@lru_cache(maxsize=_KEPT)
def lift(code: RowCode, boxes: int) -> Lift:
    """The carry names a corner by its row."""
    doc = f"|0> -> sum of sqrt(w_a) |a> over the addable rows a, for each shape of size {boxes}."
    c = Builder(f"successors_{boxes + 1}", doc, Tag(Kind.SUCCESSORS, boxes + 1))
    shape = c.reads("shape", code.width(boxes), "shape")
    carry = c.updates("carry", width_for(boxes + 1), "letter")
    blocks = []
    for partition in partitions(boxes):
        column = tuple((weight, (1,)) for weight in successor_weights(partition))
        block = Block((0,), tuple(addable_rows(partition)), column, _label(partition))
        blocks.append((code.encode(partition), block))
    c.append(Table(shape, carry, tuple(blocks)))
    return Lift(c.finish(), content_of_row(code, boxes), row_of_content(code, boxes))
