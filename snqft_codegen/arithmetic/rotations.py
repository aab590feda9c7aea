"""RY by an angle that is held in a register."""

from functools import cache

from ..ir.angles import PI, ZERO, Angle
from ..ir.builder import Builder
from ..ir.nodes import Subroutine
from ..ir.tags import Kind, Tag
from .cordic import turn_angles


@cache
def rotate_by_angle(width: int, has_carry: bool = False) -> Subroutine:
    """One rotation for each bit of the angle, and one more.

    A bit should add RY(2w) if it is 1. Between two CX gates from that bit, RY(−w) acts as RY(−w) if it is 0
    and as RY(+w) if it is 1. A first rotation by the sum of all the w makes up the difference.
    """
    c = Builder(
        f"ry_by_angle_{width}" + ("_with_carry" if has_carry else ""),
        "Rotate the target's amplitudes by this fraction of a quarter turn.",
        Tag(Kind.TURN_BY_BITS),
    )
    angle, (target,) = c.reads("theta", has_carry + width, "angle"), c.updates("target", 1, "bit")
    weights = [PI / (2 << width - max(place, 0)) for place in range(-has_carry, width)]
    c.ry(sum(weights, ZERO), target)
    for bit, weight in zip(angle, weights):
        _rotate_either_way(c, bit, weight, target)
    return c.finish()


@cache
def rotate_by_turn(width: int) -> Subroutine:
    """Like `rotate_by_angle`, for an angle that is stored as CORDIC's choices (see `cordic.py`)."""
    c = Builder(f"ry_by_turn_{width}", "Rotate the target's amplitudes by the recorded angle.")
    turn, (target,) = c.reads("theta", width, "turn"), c.updates("target", 1, "bit")
    enable = c.enable()
    weights, offset = turn_angles(width)
    c.ry(sum(weights, offset), target)
    _rotate_either_way(c, enable, offset, target)
    with c.ancilla("both") as (both,):
        for bit, weight in zip(turn, weights):
            with c.computed(c.gate, "and", enable, bit, both):
                _rotate_either_way(c, both, weight, target)
    return c.finish()


def _rotate_either_way(c: Builder, flag: int, weight: Angle, target: int) -> None:
    with c.conjugated(c.cx, flag, target):
        c.ry(-weight, target)
