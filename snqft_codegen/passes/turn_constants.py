"""Under `--synthesis gradient`, load each constant angle into a register and rotate by a `Turn`.

The next pass makes that an addition into the phase gradient, so the angle needs no T sequence of its own.
"""

import math
from functools import cache

from ..ir.angles import PI
from ..ir.builder import Builder
from ..ir.gates import needs_synthesis
from ..ir.nodes import Call, Gate, Op, Subroutine, Within, bits_of
from ..ir.tags import Kind, Tag
from ..ir.traverse import rewrite


def turn_constants(sub: Subroutine, bits: int) -> Subroutine:
    def turn(gate: Gate) -> tuple[Op]:
        if gate.angle is None or not needs_synthesis(gate):
            return (gate,)
        units = round(math.ldexp(float(gate.angle) / math.pi, bits))
        about_y = Call(_constant_turn(units, bits), (gate.qubits,))
        if gate.name == "ry":
            return (about_y,)
        return (Within((Gate("h", gate.qubits), Gate("s", gate.qubits)), (about_y,), changes_basis=True),)

    return sub.changed(body=rewrite(sub.body, Gate, turn))


@cache
def _constant_turn(units: int, bits: int) -> Subroutine:
    quarters, fraction = divmod(units, 1 << bits)
    c = Builder(
        "ry_constant",
        f"RY(pi * {units} / 2^{bits}).",
        Tag(Kind.APPROXIMATE_ROTATION, 1, ("ry", math.ldexp(math.pi * units, -bits))),
    )
    (target,) = c.updates("target", 1, "bit")
    c.ry(PI * quarters, target)
    if fraction:
        zeros = (fraction & -fraction).bit_length() - 1
        with (
            c.ancilla("theta", bits - zeros, "angle") as angle,
            c.computed(c.x, *bits_of(angle, fraction >> zeros)),
        ):
            c.turn(angle, target)
    elif not quarters:
        # An identity that no pass cancels: an empty body would be dropped, and its error with it.
        for name in ("s", "s", "z"):
            c.gate(name, target)
    return c.finish(error=math.pi / 4 / 2.0**bits)
