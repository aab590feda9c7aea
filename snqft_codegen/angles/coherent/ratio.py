"""Turn by atan √(p/q), for two integers on qubits. That is one node of a lift's tree."""

from functools import cache

from ...arithmetic.lookup import lookup
from ...arithmetic.objective import Objective
from ...arithmetic.polynomial import EXTRA_BITS
from ...ir.builder import Builder
from ...ir.nodes import Subroutine, holds, split
from .lift import join, lift_error
from .log_weights import Layout, half_logarithms


def ratio_error(bits: int) -> float:
    return lift_error(1, bits)


@cache
def turn_by_ratio(largest: int, bits: int, objective: Objective) -> Subroutine:
    """On (p, q, target), which are not both 0."""
    width, layout = largest.bit_length(), Layout(largest, bits + EXTRA_BITS + 1, objective)
    c = Builder(f"turn_by_ratio_{largest}_{bits}", "Turn the target by atan(sqrt(p / q)).")
    p, q, (target,) = c.reads("p", width), c.reads("q", width), c.updates("target", 1, "bit")
    table = {0: 0, **half_logarithms(largest + 1, layout.fraction)}
    reader = lookup(
        f"half_logarithm_{largest}", "log2 / 2.", table, width, layout.cost_width, objective, gated=False
    )

    def find_angle(flags: range, logarithms: range, scratch: range, angle: range) -> None:
        no_p, no_q, both = flags
        for place, (count, flag, logarithm) in enumerate(
            zip((p, q), flags, split(logarithms, layout.cost_width))
        ):
            c.flip(flag, *holds(count, 0))
            c.call(reader, count, (), logarithm, scratch[place * reader.scratch :][: reader.scratch])
        c.x(both)
        c.xor((no_p, no_q), (both, both))
        c.call(join(layout, bits, is_root=True), *split(logarithms, layout.cost_width), (both,), angle)

    with (
        c.ancilla("flags", 3) as flags,
        c.ancilla("logarithms", 2 * layout.cost_width, "fixed") as logarithms,
        c.ancilla("scratch", 2 * reader.scratch) as scratch,
        c.ancilla("theta", bits + EXTRA_BITS, "angle") as angle,
        c.computed(find_angle, flags, logarithms, scratch, angle),
    ):
        c.turn(angle, target)
        c.gate("cz", flags[1], target)  # with the CX, a quarter turn where q is 0
        c.cx(flags[1], target)
    return c.finish(error=ratio_error(bits))
