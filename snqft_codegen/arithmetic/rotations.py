"""RY by an angle that is held in a register."""

from collections.abc import Sequence
from functools import cache

from ..ir.angles import PI, ZERO, Angle
from ..ir.builder import Builder
from ..ir.nodes import Subroutine
from .cordic import turn_angles


@cache
def rotate_by_turn(width: int) -> Subroutine:
    """Straight from CORDIC's choices, so the angle is never added up."""
    return _rotate_qubit(f"ry_by_turn_{width}", "turn", *turn_angles(width))


@cache
def rotate_by_angle(width: int) -> Subroutine:
    """For θ below π, in units of π / 2^width."""
    return _rotate_qubit(f"ry_by_angle_{width}", "angle", [PI / 2 ** (width - k) for k in range(width)], ZERO)


def _rotate_qubit(name: str, kind: str, weights: Sequence[Angle], offset: Angle) -> Subroutine:
    """One rotation a bit: between two CX gates, RY(−w) is RY(−w) or RY(+w). One more cancels the −w."""
    c = Builder(name, "Rotate the target's amplitudes by the register's angle: RY of twice that.")
    register = c.reads("theta", len(weights), kind)
    (target,) = c.updates("target", 1, "bit")
    enable = c.enable()

    def rotate_either_way(flag: int, weight: Angle) -> None:
        with c.conjugated(c.cx, flag, target):
            c.ry(-weight, target)

    c.ry(sum(weights, offset), target)
    if offset:
        rotate_either_way(enable, offset)
    with c.ancilla("both") as (both,):
        for bit, weight in zip(register, weights):
            with c.computed(c.gate, "and", enable, bit, both):
                rotate_either_way(both, weight)
    return c.finish()
