"""The row of the box that a level has added, from the corners in the weight cache.

With this, the levels that keep the cache need no shape register, which would take about 2n qubits.
"""

from functools import cache

from ...arithmetic.adders import add_keeping_carries, equal
from ...ir.builder import Builder
from ...ir.nodes import Subroutine, split
from ...ir.tags import Kind, Tag
from ..corner_tree import as_key
from .log_weights import Layout


@cache
def row_of_new_box(layout: Layout, corners: int, letter_width: int) -> Subroutine:
    """The box is now a removable corner, of a shape with at most so many addable ones.

    Going down the shape's edge from addable content a_j to removable content r_j passes a_j − r_j
    rows. So removable corner j lies in the row that is the sum of those so far, less 1.
    """
    doc = "Trade the content of a removable corner for its row."
    c = Builder(f"row_of_corner_{corners}_{letter_width}", doc, Tag(Kind.ROW_FROM_WEIGHTS))
    weights, content = c.reads("weights", layout.width, "bits"), c.updates("content", letter_width, "int")
    row = c.writes("row", letter_width - 1, "letter")
    key_width, width = layout.room.content_width, len(row)
    removable = split(layout.removable(weights, corners - 1), key_width)
    addable = layout.corners(layout.addable(weights, corners))

    add = add_keeping_carries(width, width, False)

    def find_rows(rows: list[range], carries: range) -> None:
        c.x(*rows[0])  # −1
        for j, own in enumerate(rows):
            first, second = (carries[k * add.scratch :][: add.scratch] for k in (2 * j, 2 * j + 1))
            c.xor(rows[j - 1] if j else (), own)
            c.call(add, addable[j].key[:width], own, (), first)
            with c.conjugated(c.x, *own):  # x − y is ~(~x + y)
                c.call(add, removable[j][:width], own, (), second)

    with (
        c.ancilla("rows", width * len(removable)) as all_rows,
        c.ancilla("carries", 2 * len(removable) * add.scratch) as carries,
        c.computed(find_rows, rows := split(all_rows, width), carries),
        c.ancilla("same") as same,
    ):
        with c.ancilla("key", key_width) as key, c.computed(as_key, c, content, key):
            for own_key, own_row in zip(removable, rows):
                with c.computed(c.call, equal(key_width), key, own_key, same), c.when(*same):
                    c.xor(own_row, row)
        # A key's top bit is the opposite of its content's sign. A corner that the shape lacks may have this
        # row too, but it changes nothing: its key is 0, and the addable corner after it is not present.
        for own_key, own_row, after in zip(removable, rows, addable[1:]):
            with (
                c.computed(c.call, equal(width), row, own_row, same),
                c.computed(c.xor, after.present, own_key[-1:]),
            ):
                with c.when(*same):
                    c.xor((*own_key[:width], own_key[-1]), content)
    return c.finish()
