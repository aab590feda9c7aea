"""A lift from angles that are held on qubits: the paper's "Creating a superposition of successors".

The paper applies a chain of Givens rotations. We put the corners at the leaves of a binary tree, and rotate
the bits of the carry one at a time, from the top. The carry then holds a corner's index.

Each node of the tree needs one angle, which divides the amplitude between its two halves. That angle is
stored with the first corner of the right half, so every corner but the first has one. It is 0 if the shape
has no such corner.
"""

from collections.abc import Iterator
from functools import cache
from math import ceil, sqrt
from typing import NamedTuple

from ..arithmetic.adders import equal
from ..arithmetic.constants import width_for
from ..arithmetic.indexed import read_at
from ..arithmetic.lookup import select
from ..arithmetic.paired import choose_paired, pair_up
from ..constructions.plan import Lift, WeightCache
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine, bits_of, split
from ..ir.tags import Kind, Tag
from ..registers.contents import content_width
from ..symmetric.partitions import most_corners
from .coherent.corners import Room


class View(NamedTuple):
    """The layout of the register that U↑ reads.

    First comes a key for each addable corner: its content plus the offset of `Room.contents`, or 0 if the
    shape has no such corner. Then come the angles, of `bits` bits each.

    If `paired`, the keys and each layer's angles are left as `arithmetic/paired.py` prepares them, which
    halves the ANDs of each use. A node that has no right half then needs a register too, for its angle of 0.
    """

    room: Room
    bits: int
    paired: bool = False

    @property
    def width(self) -> int:
        angles = self.room.corners - 1 + len(self._padded_layers)
        return self.room.corners * self.room.content_width + angles * self.bits

    @property
    def depth(self) -> int:
        return width_for(self.room.corners)

    def parts(self, view: Qubits) -> tuple[list[Qubits], list[Qubits]]:
        keys = self.room.corners * self.room.content_width
        return split(view[:keys], self.room.content_width), split(view[keys:], self.bits)

    def nodes_in(self, place: int) -> int:
        """In the layer of the tree that decides this bit of the corner's index."""
        return ceil(self.room.corners / (2 << place))

    def pairs(self, count: int) -> bool:
        return self.paired and count > 2

    def layer(self, view: Qubits, place: int) -> Qubits:
        """That layer's angles, end to end."""
        _, angles = self.parts(view)
        own, padding = angles[: self.room.corners - 1], angles[self.room.corners - 1 :]
        extra = (register for layer, register in zip(self._padded_layers, padding) if layer == place)
        return tuple(qubit for angle in (*own[(1 << place) - 1 :: 2 << place], *extra) for qubit in angle)

    @property
    def _padded_layers(self) -> list[int]:
        paired = (place for place in range(self.depth) if self.pairs(self.nodes_in(place)))
        return [place for place in paired if (2 * self.nodes_in(place) - 1) << place >= self.room.corners]

    def pair_keys(self, c: Builder, view: Qubits) -> None:
        if self.pairs(corners := self.room.corners):
            c.call(pair_up(corners, self.room.content_width), view[: corners * self.room.content_width])

    def pair_angles(self, c: Builder, view: Qubits) -> None:
        for place in range(self.depth):
            if self.pairs(count := self.nodes_in(place)):
                c.call(pair_up(count, self.bits), self.layer(view, place))


def nodes(corners: int) -> Iterator[tuple[int, int]]:
    """The first corner of each node's left half and of its right half, from the leaves up."""
    for place in range(width_for(corners)):
        yield from ((right - (1 << place), right) for right in range(1 << place, corners, 2 << place))


def leverage(boxes: int) -> float:
    """If every angle is off by e radians, a corner's amplitude is off by this times e, relative to itself.

    That is to first order. docs/internals/precision.md derives it, under "Rough lifts".
    """
    return width_for(most_corners(boxes)) - 1 + sqrt(boxes + 1)


def tree_lift(
    view: View, boxes: int, error: float, prepare: Subroutine, weight_cache: WeightCache | None = None
) -> Lift:
    width = content_width(boxes + 1)
    return Lift(_superpose(view, error), _content(view, width), _corner(view, width), prepare, weight_cache)


def as_key(c: Builder, content: Qubits, key: Qubits) -> None:
    """key ^= the content that a letter holds, plus the offset of `Room.contents`. The key may be wider."""
    c.xor((*content, *(content[-1],) * len(key)), key)
    c.x(key[-1])


@cache
def _superpose(view: View, error: float) -> Subroutine:
    corners = view.room.corners
    c = Builder(
        f"successors_of_{corners}_{view.bits}",
        "|0> -> sum of sqrt(w_a) |a>, by the recorded angles.",
        Tag(Kind.SUCCESSORS, corners, (view.bits,)),
    )
    register = c.reads("angles", view.width, "bits")
    carry = c.updates("carry", view.depth, "letter")
    for place in reversed(range(view.depth)):
        angles, count = view.layer(register, place), view.nodes_in(place)
        given = len(angles) // view.bits
        choose = choose_paired(count, view.bits) if view.pairs(count) else _choose(count, given, view.bits)
        with c.ancilla("scratch", choose.scratch) as scratch:
            with c.computed(c.call, choose, carry[place + 1 :], angles, scratch):
                c.turn(angles[: view.bits], carry[place])
    return c.finish(error=error)


@cache
def _choose(count: int, given: int, bits: int) -> Subroutine:
    c = Builder(f"choose_of_{count}_{bits}", "Bring the indexed angle to the front; one not given is 0.")
    index = c.reads("index", width_for(count))
    angles = split(c.updates("angles", given * bits, "angle"), bits)
    c.scratch(0)
    select(c, index, [*angles, *(c.scratch(bits) for _ in range(given, count))])
    return c.finish()


@cache
def _content(view: View, width: int) -> Subroutine:
    c = Builder(
        f"content_of_corner_{view.room.suffix}",
        "The content of the corner that the carry names.",
        Tag(Kind.CONTENT_OF_CORNER),
    )
    keys, _ = view.parts(register := c.reads("angles", view.width, "bits"))
    carry, content = c.reads("carry", view.depth, "letter"), c.updates("content", width, "int")
    letters = [(*key[: width - 1], key[-1]) for key in keys]
    if view.pairs(len(keys)):
        choose = choose_paired(len(keys), len(keys[0]))
        with c.ancilla("scratch", choose.scratch) as scratch:
            with c.computed(c.call, choose, carry, register[: len(keys) * len(keys[0])], scratch):
                c.xor(letters[0], content)
    else:
        read_at(c, letters, carry, content)
    c.x(content[-1])
    return c.finish()


@cache
def _corner(view: View, width: int) -> Subroutine:
    c = Builder(
        f"corner_of_content_{view.room.suffix}",
        "The index of the corner that has this content.",
        Tag(Kind.CORNER_OF_CONTENT),
    )
    register = c.reads("angles", view.width, "bits")
    keys, _ = view.parts(register)
    content, carry = c.reads("content", width, "int"), c.writes("carry", view.depth, "letter")
    with (
        c.ancilla("key", view.room.content_width) as wanted,
        c.computed(as_key, c, content, wanted),
        c.computed(c.undo, view.pair_keys, c, register),
    ):
        for index, key in enumerate(keys[1:], 1):
            # The comparison flips one bit of the index. CX gates before and after it flip the others too.
            bit, *others = bits_of(carry, index)
            with c.conjugated(c.cx, bit, *others):
                c.call(equal(len(key)), wanted, key, (bit,))
    return c.finish()
