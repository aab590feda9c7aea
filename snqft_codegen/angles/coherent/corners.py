"""From a shape's row lengths to its corners.

This is the paper's "Computing row indices and contents of addable and removable cells".
"""

from functools import cache
from typing import NamedTuple

from ...arithmetic.adders import add_into, copy_if
from ...arithmetic.sorting import select_largest
from ...ir.builder import Builder
from ...ir.nodes import Qubits, Subroutine, bits_of, holds, split
from ...registers.row_code import rows_of, shape_width
from ...symmetric.partitions import most_corners


class Room(NamedTuple):
    """Register sizes for all shapes of up to some number of boxes."""

    corners: int
    row_width: int

    @classmethod
    def for_boxes(cls, boxes: int) -> "Room":
        return cls(most_corners(boxes), (boxes + 1).bit_length())

    @property
    def content_width(self) -> int:
        return self.row_width + 1

    @property
    def contents_width(self) -> int:
        return (2 * self.corners - 1) * self.content_width

    @property
    def places_width(self) -> int:
        return (self.corners - 1) * (self.row_width + 1)

    @property
    def suffix(self) -> str:
        return f"{self.corners}_{self.row_width}"

    def contents(self, register: range) -> tuple[list[range], list[range]]:
        """The registers of the addable contents a_i and of the removable ones r_j.

        Each holds its content plus the offset 2^row_width − 1, so that none is negative.
        """
        interlaced = split(register, self.content_width)
        return interlaced[::2], interlaced[1::2]

    def places(self, register: range) -> tuple[list[range], range]:
        """For each addable corner but the first: its row, complemented; and whether it exists."""
        return split(register[: 1 - self.corners], self.row_width), register[1 - self.corners :]


@cache
def find_corners(capacity: int) -> Subroutine:
    """Each row that has an addable corner writes a record, and a sorting network moves those to the front.

    A record holds the row's number, complemented, and its length. The records left empty stand for corners
    that the shape lacks. Such a record reads as a very low row of length 0, whose addable and removable
    contents are equal. Their factors in the other corners' weights then cancel, without any control.
    """
    room = Room.for_boxes(capacity)
    c = Builder(f"find_corners_{capacity}", "The rows and contents of the addable and removable corners.")
    lengths = [*rows_of(c.reads("shape", shape_width(capacity), "shape"), capacity), ()]
    keys, present = room.places(c.writes("places", room.places_width))
    addable, removable = room.contents(c.writes("contents", room.contents_width))
    keys += [c.scratch(room.row_width) for _ in range(capacity - len(keys))]
    copies = [c.scratch(len(lengths[1])) for _ in keys]
    for row, (key, copy) in enumerate(zip(keys, copies), 1):
        above, own, flag = lengths[row - 1], lengths[row], c.scratch(1)
        c.call(_starts_corner(len(above), len(own)), above, own, flag, copy[: len(own)])
        c.cx(*flag, *bits_of(key, ~row))
    select_largest(c, [(*key, *copy) for key, copy in zip(keys, copies)], room.row_width, room.corners - 1)

    c.x(*addable[0][:-1])
    corner_lengths: list[Qubits] = [lengths[0], *copies]
    for i, (key, exists) in enumerate(zip(keys, present)):
        c.flip(exists, *holds(key, 0))
        c.x(exists)
        c.xor(key, removable[i])
        c.xor(key, addable[i + 1])
        add_into(c, corner_lengths[i], removable[i])
    for length, content in zip(corner_lengths, addable):
        add_into(c, length, content)
    return c.finish()


@cache
def _starts_corner(above_width: int, width: int) -> Subroutine:
    c = Builder(f"starts_corner_{above_width}_{width}", "Flag a row shorter than the one above; copy it.")
    above, own = c.reads("above", above_width), c.reads("own", width)
    flag, copy = c.writes("flag", 1, "bit"), c.writes("copy", width)
    flip_if_different(c, own, above, *flag)
    c.call(copy_if(width), flag, own, copy)
    return c.finish()


def flip_if_different(c: Builder, own: Qubits, above: Qubits, flag: int) -> None:
    """A row has an addable corner exactly if its length differs from that of the row above."""
    with c.computed(c.xor, own, above):
        c.flip(flag, *holds(above, 0))
    c.x(flag)
