"""A lift from angles that are held on qubits: the paper's "Creating a superposition of successors".

The paper applies a chain of Givens rotations. We put the corners at the leaves of a binary tree, and rotate
the bits of the carry one at a time, from the top. The carry then holds a corner's index.

Each node of the tree needs one angle, which divides the amplitude between its two halves. That angle is
stored with the first corner of the right half, so every corner but the first has one. It is 0 if the shape
has no such corner.
"""

from collections.abc import Iterator
from functools import cache
from math import sqrt
from typing import NamedTuple

from ..arithmetic.adders import equal
from ..arithmetic.constants import width_for
from ..arithmetic.indexed import read_at
from ..arithmetic.lookup import select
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
    """

    room: Room
    bits: int

    @property
    def width(self) -> int:
        return self.room.corners * (self.room.content_width + self.bits) - self.bits

    @property
    def depth(self) -> int:
        return width_for(self.room.corners)

    def parts(self, view: range) -> tuple[list[range], list[range]]:
        keys = self.room.corners * self.room.content_width
        return split(view[:keys], self.room.content_width), split(view[keys:], self.bits)


def nodes(corners: int) -> Iterator[tuple[int, int]]:
    """The first corner of each node's left half and of its right half, from the leaves up."""
    for place in range(width_for(corners)):
        yield from ((right - (1 << place), right) for right in range(1 << place, corners, 2 << place))


def leverage(boxes: int) -> float:
    """If every angle is off by e radians, a corner's amplitude is off by this times e, relative to itself.

    That is to first order. docs/precision.md derives it, under "Rough lifts".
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
    _, angles = view.parts(c.reads("angles", view.width, "bits"))
    carry = c.updates("carry", view.depth, "letter")
    for place in reversed(range(view.depth)):
        present = angles[(1 << place) - 1 :: 2 << place]
        reachable = len(range(0, corners, 2 << place))
        choose = _choose(reachable, len(present), view.bits)
        with c.ancilla("scratch", choose.scratch) as scratch:
            with c.computed(
                c.call, choose, carry[place + 1 :], tuple(q for a in present for q in a), scratch
            ):
                c.turn(present[0], carry[place])
    return c.finish(error=error)


@cache
def _choose(count: int, given: int, bits: int) -> Subroutine:
    c = Builder(f"choose_of_{count}_{bits}", "Bring the indexed angle to the front; one not given is 0.")
    index, angles = (
        c.reads("index", width_for(count)),
        split(c.updates("angles", given * bits, "angle"), bits),
    )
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
    keys, _ = view.parts(c.reads("angles", view.width, "bits"))
    carry, content = c.reads("carry", view.depth, "letter"), c.updates("content", width, "int")
    read_at(c, [(*key[: width - 1], key[-1]) for key in keys], carry, content)
    c.x(content[-1])
    return c.finish()


@cache
def _corner(view: View, width: int) -> Subroutine:
    c = Builder(
        f"corner_of_content_{view.room.suffix}",
        "The index of the corner that has this content.",
        Tag(Kind.CORNER_OF_CONTENT),
    )
    keys, _ = view.parts(c.reads("angles", view.width, "bits"))
    content, carry = c.reads("content", width, "int"), c.writes("carry", view.depth, "letter")
    with c.ancilla("key", view.room.content_width) as wanted, c.computed(as_key, c, content, wanted):
        for index, key in enumerate(keys[1:], 1):
            # The comparison flips one bit of the index. CX gates before and after it flip the others too.
            bit, *others = bits_of(carry, index)
            with c.conjugated(c.cx, bit, *others):
                c.call(equal(len(key)), wanted, key, (bit,))
    return c.finish()
