"""A word stored as the contents of its boxes, which is all that Young's form needs to know of them.

See the paper's "Addable and removable cells, Manhattan distances and contents". A letter holds its content
minus 1, in two's complement. That takes the qubits of its row, and one more for the sign.
"""

from functools import cache
from typing import NamedTuple

from ..arithmetic.adders import add, add_into
from ..arithmetic.constants import add_constant, width_for
from ..arithmetic.indexed import read_at
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from ..ir.tags import Kind, Tag
from .row_code import RowCode, add_box, rows_of, shape_width
from .words import word_width


class Contents(NamedTuple):
    """Letters `first` and up of a word. Letter 1 has no qubits, since its content is always 0."""

    low: Qubits
    signs: Qubits
    first: int = 2

    def between(self, first: int, last: int) -> "Contents":
        start, skipped = word_width(self.first - 1), max(first, 2) - self.first
        low = self.low[word_width(first - 1) - start : word_width(last) - start]
        return Contents(low, self.signs[skipped : last + 1 - self.first], max(first, 2))

    def letter(self, position: int) -> Qubits:
        low, sign, _ = self.between(position, position)
        return (*low, *sign)

    @property
    def registers(self) -> tuple[Qubits, Qubits]:
        return self.low, self.signs


def declare(c: Builder, first: int, last: int) -> Contents:
    first = max(first, 2)
    low = c.updates("left", word_width(last) - word_width(first - 1), "word")
    return Contents(low, c.updates("signs", last + 1 - first, "bits"), first)


def content_width(position: int) -> int:
    return width_for(position) + 1


def encode_content(content: int, position: int) -> int:
    return (content - 1) % (1 << content_width(position))


def content_of_row(shapes: RowCode, boxes: int) -> Subroutine:
    return _content_of_row(shapes.capacity(boxes), width_for(boxes + 1))


def row_of_content(shapes: RowCode, boxes: int) -> Subroutine:
    return _row_of_content(shapes.capacity(boxes), width_for(boxes + 1))


def to_contents(shapes: RowCode, letters: int) -> Subroutine:
    c = Builder(
        f"to_contents_{letters}",
        "Turn each row of a word into its box's content; find the shape.",
        Tag(Kind.TO_CONTENTS, letters),
    )
    word = declare(c, 1, letters)
    shape = c.writes("shape", shapes.width(letters), "shape")
    shapes.add_letter(c, shape, (), 1)
    for m in range(2, letters + 1):
        letter = word.between(m, m)
        step = _to_content(shapes.capacity(m - 1), shapes.capacity(m), width_for(m))
        c.call(step, shape[: shapes.width(m)], *letter.registers)
    return c.finish()


@cache
def _to_content(before: int, after: int, width: int) -> Subroutine:
    c = Builder(
        f"to_content_{before}_{after}",
        "Add the letter's box to the shape, and trade its row for its content.",
        Tag(Kind.TO_CONTENT, before, (after,)),
    )
    shape = c.updates("shape", shape_width(after), "shape")
    row, sign = c.updates("row", width, "letter"), c.writes("sign", 1, "bit")
    with c.ancilla("content", width + 1) as content:
        c.call(_content_of_row(before, width), shape[: shape_width(before)], row, content)
        c.call(add_box(after, width), shape, row)
        # The box after this one, in the same row, has the next content.
        with c.computed(c.call, add_constant(width + 1, 1), content):
            c.call(_row_of_content(after, width), shape, content, row, inverse=True)
        c.xor(content, (*row, *sign))
        c.xor((*row, *sign), content)
    return c.finish()


@cache
def _content_of_row(capacity: int, width: int) -> Subroutine:
    c = Builder(
        f"content_of_row_{capacity}",
        "The content of the next box in this row.",
        Tag(Kind.CONTENT_OF_ROW, capacity),
    )
    rows = [*rows_of(c.reads("shape", shape_width(capacity), "shape"), capacity), ()]
    row, content = c.reads("row", width, "letter"), c.writes("content", width + 1, "int")
    read_at(c, rows[: 1 << width], row, content[:width])
    with c.ancilla("one") as one, c.computed(c.x, *one):
        c.call(add(width + 1, width, carry_in=True), row, content, one, inverse=True)
    return c.finish()


@cache
def _row_of_content(capacity: int, width: int) -> Subroutine:
    """A binary search, since the contents of the rows' next boxes descend."""
    c = Builder(
        f"row_of_content_{capacity}",
        "The row whose next box has this content.",
        Tag(Kind.ROW_OF_CONTENT, capacity),
    )
    rows = [*rows_of(c.reads("shape", shape_width(capacity), "shape"), capacity), *[()] * (1 << width)]
    content, row = c.reads("content", width + 1, "int"), c.writes("row", width, "letter")

    def compare(place: int, length: range, excess: range) -> None:
        """content + y − (length of row y), for the next row y to try."""
        c.xor((*content, content[-1]), excess)
        with c.ancilla("one") as one, c.computed(c.x, *one):
            add_into(c, (*one, *row[place + 1 :]), excess[place:])
        read_at(c, rows[1 << place : 1 << width : 2 << place], row[place + 1 :], length)
        add_into(c, length, excess, subtract=True)

    for place in reversed(range(width)):
        with (
            c.ancilla("length", min(len(rows[1 << place]), width)) as length,
            c.ancilla("excess", width + 2) as excess,
        ):
            with c.computed(compare, place, length, excess):
                c.cx(excess[-1], row[place])
    return c.finish()
