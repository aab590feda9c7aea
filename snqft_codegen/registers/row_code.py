"""A shape as its row lengths. `add_box` is the gate +□ of the paper's "Relative path encoding"."""

from dataclasses import dataclass
from functools import cache
from itertools import count

from ..arithmetic.indexed import increment_at
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from ..ir.tags import Kind, Tag
from ..symmetric.partitions import Shape, most_corners
from .words import letter

# Above this size, neighbouring sizes share their subroutines, which keeps the call graph small.
_LARGEST_EXACT_CAPACITY = 20


@dataclass(frozen=True)
class RowCode:
    """For shapes of up to `total` boxes.

    Bit t of row y (from 1) is first needed at y·2^t boxes. The qubits come in that order, so the
    register for fewer boxes is a prefix of the register for more.
    """

    total: int

    def capacity(self, boxes: int) -> int:
        """The size that subroutines are built for, when they are to serve shapes of this many boxes."""
        if boxes <= _LARGEST_EXACT_CAPACITY:
            return boxes
        corners = most_corners(boxes)
        return min(corners * (corners + 1) // 2 - 1, self.total)

    def width(self, boxes: int) -> int:
        return shape_width(self.capacity(boxes))

    def encode(self, shape: Shape) -> int:
        return sum(map(_encode_row, count(1), shape))

    def borrowed(self, boxes: int) -> int:
        """How many ancillas the shape takes. Unlike a `TallyCode`, it keeps no bit in the word itself."""
        return self.width(boxes)

    def register(self, borrowed: Qubits, word: Qubits, boxes: int) -> Qubits:
        return borrowed

    def add_box(
        self, c: Builder, shape: Qubits, word: Qubits, position: int, boxes: int, lane: int = 0
    ) -> None:
        self.add_letter(c, shape, letter(word, position), position, lane)

    def add_letter(self, c: Builder, shape: Qubits, row: Qubits, position: int, lane: int = 0) -> None:
        """Make a shape of `position` boxes, by adding one in this row."""
        capacity = self.capacity(position)
        c.call(add_box(capacity, len(row)), shape[: shape_width(capacity)], row, lane=lane)


def shape_width(capacity: int) -> int:
    return 2 * capacity - capacity.bit_count()


def rows_of(shape: Qubits, capacity: int) -> list[Qubits]:
    """The register of each row."""
    return [
        tuple(shape[_position(row, bit)] for bit in range((capacity // row).bit_length()))
        for row in range(1, capacity + 1)
    ]


def from_rows(register: Qubits, capacity: int) -> Qubits:
    """The qubits in this code's order, for a register that lies row after row, as users see it."""
    places = [place for row in rows_of(range(len(register)), capacity) for place in row]
    return tuple(qubit for _, qubit in sorted(zip(places, register)))


@cache
def _encode_row(row: int, length: int) -> int:
    return sum((length >> bit & 1) << _position(row, bit) for bit in range(length.bit_length()))


def _position(row: int, bit: int) -> int:
    return shape_width((row << bit) - 1) + bit


@cache
def add_box(capacity: int, row_width: int) -> Subroutine:
    c = Builder(
        f"add_box_{capacity}",
        f"Add a box in the given row, making a shape of size up to {capacity}.",
        Tag(Kind.ADD_BOX, capacity),
    )
    rows = rows_of(c.updates("shape", shape_width(capacity), "shape"), capacity)
    increment_at(c, rows[: 1 << row_width], c.reads("row", row_width, "letter"))
    return c.finish()
