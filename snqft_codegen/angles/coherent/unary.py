"""Apply recorded rotations to the carry, which is first converted to unary: one qubit for each corner.

This is the step that applies the Givens rotations in the paper's appendix "Low-level description of the
embedding operation".
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import NamedTuple

from ...arithmetic.rotations import rotate_by_turn
from ...ir.builder import Builder
from ...ir.nodes import Subroutine, holds
from .corners import Room

Pairs = list[tuple[int, int]]


class Decomposition(NamedTuple):
    """A_λ = G(after) · S · G(before)ᵀ, where G multiplies rotations from left to right.

    S negates the last corner if their number is even. `angles(clean)` builds the subroutine on
    (contents, turns, scratch) that records the turns, those of `before` first.
    """

    word: int
    before: Pairs
    after: Pairs
    error: float
    least_ands: int
    angles: Callable[[bool], Subroutine]


def triangle(size: int) -> Pairs:
    return [(j, k) for k in range(size) for j in range(k)]


@contextmanager
def in_unary(c: Builder, room: Room, places: range, carry: range, enable: int) -> Iterator[range]:
    """One qubit for each corner, set if the carry named its row. All are zero unless enabled."""
    with c.ancilla("corner", room.corners) as corners:
        with c.conjugated(c.call, _to_unary(room, len(carry)), places, (enable,), carry, corners):
            yield corners


def apply_turns(c: Builder, pairs: Pairs, turns: Sequence[range], present: range, corners: range) -> None:
    """G(pairs). `present` starts at the second corner."""
    for (j, k), turn in reversed(list(zip(pairs, turns))):
        c.call(_turn_pair(len(turn)), turn, present[k - 1 : k], corners[j : j + 1], corners[k : k + 1])


@cache
def _turn_pair(word: int) -> Subroutine:
    c = Builder(f"turn_corners_{word}", "Rotate the amplitudes of two corners, if the second exists.")
    turn, present = c.reads("turn", word, "turn"), c.reads("present", 1, "bit")
    first, second = c.updates("first", 1, "bit"), c.updates("second", 1, "bit")
    with c.conjugated(c.cx, *second, *first), c.when(*first, *present):
        c.call(rotate_by_turn(word), turn, second)
    return c.finish()


@cache
def _to_unary(room: Room, width: int) -> Subroutine:
    c = Builder(f"to_unary_{room.suffix}_{width}", "Trade the row in the carry for a flag on its corner.")
    keys, _ = room.places(c.reads("places", room.places_width))
    enable = c.reads("active", 1, "bit")
    carry = c.updates("carry", width, "letter")
    first, *others = c.writes("corner", room.corners, "bits")
    c.flip(first, *enable, *holds(carry, 0))
    for key, corner in zip(keys, others):
        with c.computed(c.xor, key, carry):
            c.flip(corner, *enable, *carry, *key[width:])
    for key, corner in zip(keys, others):
        for key_bit, carry_bit in zip(key, carry):
            c.flip(carry_bit, corner, ~key_bit)
    return c.finish()
