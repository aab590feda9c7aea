"""The measurements that let an amplified level take a rough lift.

A lift's error changes only how likely an attempt is to succeed on each corner, and not the state that it
leaves there. So the level gives exactly the right state, or fails with a small amplitude. Measuring whether
it failed turns that amplitude into a probability, which is its square.
docs/internals/precision.md has the proof.

Run backwards, a level fails by ending on something other than an input. So both ends have a check.
"""

from functools import cache
from math import pi, sin

from ..arithmetic.adders import less_than
from ..arithmetic.constants import width_for
from ..ir.builder import Builder
from ..ir.nodes import Subroutine, bits_of, holds
from ..ir.tags import Kind, Tag

_ROUGHEST = 0.1  # that the second-order bound allows


def level_error(roughness: float, passes: int) -> float:
    """In trace distance, if no amplitude of the lift has a relative error above `roughness`."""
    if roughness > _ROUGHEST:
        return passes * roughness
    s = sin(pi / 2 / passes)
    return 1.07 * (passes * s * roughness) ** 2 / (1 - 1.21 * s * s)


def check_input(n: int, empty_width: int) -> Subroutine:
    c = Builder(
        f"check_input_{n}",
        f"Measure whether the place is below {n}, and the rest is 0.",
        Tag(Kind.CHECK_INPUT, n, (empty_width,)),
    )
    width = width_for(n)
    place, empty = c.reads("place", width), c.reads("empty", empty_width, "bits")
    with (
        c.ancilla("last", width) as last,
        c.computed(c.x, *bits_of(last, n - 1)),
        c.ancilla("beyond") as beyond,
        c.computed(c.call, less_than(width), last, place, beyond),
    ):
        c.call(_measure_whether_zero(empty_width + 1), (*empty, *beyond))
    return c.finish()


def check_success(n: int, empty_width: int, error: float) -> Subroutine:
    """It carries the error bound of the whole level's lifts."""
    c = Builder(
        f"check_success_{n}",
        "Measure whether the place and the spare are 0.",
        Tag(Kind.CHECK_SUCCESS, n, (empty_width,)),
    )
    c.call(_measure_whether_zero(empty_width), c.reads("empty", empty_width, "bits"))
    return c.finish(error=error)


@cache
def _measure_whether_zero(width: int) -> Subroutine:
    """The outcome is 0 if they are, and also if the circuit is switched off.

    Backwards, the qubit `failed` would be discarded before it is written. So it is discarded on both sides.
    """
    c = Builder(f"measure_whether_zero_{width}", "Measure whether every qubit is 0, and forget the outcome.")
    qubits = c.reads("qubits", width, "bits")
    with c.ancilla("failed") as (failed,):
        c.gate("discard", failed)
        c.flip(failed, *holds(qubits, 0))
        c.x(failed)
        c.gate("discard", failed)
    return c.finish()
