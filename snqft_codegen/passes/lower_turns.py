"""Make each turn by a register an addition into the phase gradient, or one rotation for each bit."""

from ..arithmetic.gradient import turn_by_gradient
from ..arithmetic.rotations import rotate_by_angle
from ..ir.nodes import Call, Subroutine, Turn
from ..ir.traverse import rewritten


def lower_turns(sub: Subroutine, gradient: bool = False) -> Subroutine:
    def call(turn: Turn) -> tuple[Call]:
        callee = (turn_by_gradient if gradient else rotate_by_angle)(
            len(turn.angle) - turn.has_carry, turn.has_carry
        )
        return (Call(callee, (turn.angle, (turn.target,)), turn.inverse),)

    return rewritten(sub, Turn, call)
