"""Rotations by adding into a phase gradient (Kitaev; Sanders et al., "Compilation of fault-tolerant
quantum heuristics for combinatorial optimization").

The gradient is the state Σ e^(−iφ_k) |k⟩, with φ_k = (π/2) · k / 2^width. Adding v to it only multiplies it
by e^(iφ_v), provided that a carry out of the top bit is given the phase i. Its top qubits are a shorter
gradient, so angles of every width can share one register.
"""

from functools import cache

from ..ir.angles import PI
from ..ir.builder import Builder
from ..ir.nodes import Gate, Subroutine
from ..ir.tags import Kind, Tag
from .adders import carried, complement_if


@cache
def prepare_gradient(width: int) -> Subroutine:
    c = Builder(
        f"prepare_gradient_{width}",
        "|0> -> the phase gradient over a quarter turn.",
        Tag(Kind.PREPARE_GRADIENT, width),
    )
    for place, qubit in enumerate(c.writes("register", width, "phase")):
        c.gate("h", qubit)
        c.append(Gate("rz", (qubit,), -PI / (2 << width - place)))
    return c.finish()


@cache
def turn_by_gradient(width: int, has_carry: bool = False) -> Subroutine:
    """A `Turn` for one AND a bit.

    In the Y basis, RY is a phase whose sign depends on the target. So we add the angle to the gradient where
    the target is 0, and subtract it where the target is 1.
    """
    c = Builder(
        f"turn_by_gradient_{width}{_suffix(has_carry)}",
        "Rotate the target's amplitudes by this fraction of a quarter turn.",
        Tag(Kind.TURN_BY_GRADIENT, width, (has_carry,)),
    )
    angle = c.reads("theta", has_carry + width, "angle")
    target = c.updates("target", 1, "bit")
    gradient = c.gradient(width)

    def to_diagonal() -> None:
        c.gate("s", *target)
        c.gate("h", *target)

    with c.conjugated(to_diagonal):
        c.call(add_to_gradient(width, has_carry), angle, target, gradient)
    return c.finish()


@cache
def add_to_gradient(width: int, has_carry: bool = False) -> Subroutine:
    c = Builder(
        f"add_to_gradient_{width}{_suffix(has_carry)}",
        "register += theta, or -= if asked; a carry out has a phase of i or -i.",
        Tag(Kind.ADD_TO_GRADIENT, width, (has_carry,)),
    )
    angle, subtract = c.reads("theta", has_carry + width, "angle"), c.reads("subtract", 1, "bit")
    register = c.updates("register", width, "phase")
    with (
        c.conjugated(c.call, complement_if(width), subtract, register),
        carried(c, angle[-width:], register, angle[:has_carry]) as carry,
    ):
        c.gate("s", *carry)
        c.gate("cz", *subtract, *carry)
    return c.finish()


def _suffix(has_carry: bool) -> str:
    return "_with_carry" if has_carry else ""
