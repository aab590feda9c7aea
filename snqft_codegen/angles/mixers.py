"""The reflection in R(σ_j): [[1/r, s], [s, −1/r]] with s = √(1 − 1/r²), on (distance = |r| − 1, sign).

This is the rotation in the paper's "Applying irreps of generators on a path register", where r is the axial
distance. It equals Z and then a rotation by arccos(1/r). It also equals X and then a rotation back by
arcsin(1/r).
"""

import math
from functools import cache

from ..arithmetic.adders import add_bit, copy_if
from ..arithmetic.coins import tossing_error, turn_by_coins
from ..arithmetic.constants import width_for
from ..arithmetic.lookup import lookup
from ..arithmetic.multiplexer import exact_shares, multiplex, rounded_shares
from ..arithmetic.objective import Objective
from ..arithmetic.polynomial import EXTRA_BITS, Argument, Smooth, piecewise
from ..arithmetic.products import divide
from ..arithmetic.reals import tabulate
from ..ir.angles import direction
from ..ir.builder import Builder
from ..ir.nodes import Subroutine, holds
from ..ir.tags import Kind, Tag

# In quarter turns, on [0, 1/2]. docs/internals/precision.md derives the bounds on the coefficients.
ARCSINE = Smooth("arcsine", lambda mp, x: 2 * mp.asin(x) / mp.pi, 0.37, 0.5)


def _declare(name: str, how: str, farthest: int, kind: Kind) -> tuple[Builder, range, int]:
    c = Builder(
        name, f"The 2 by 2 block of R(sigma), for axial distances |r| up to {farthest}, {how}.", Tag(kind)
    )
    return c, c.reads("distance", width_for(farthest)), c.updates("sign", 1, "bit")[0]


@cache
def by_table(farthest: int) -> Subroutine:
    """The reflection as B† X B, with a multiplexed rotation for B. Controlling it then costs one CX."""
    c, distance, sign = _declare(f"mix_{farthest}", "by exact angles", farthest, Kind.MIXER_BY_CONSTANTS)
    shares = exact_shares([direction(r * r - 1, 1) for r in range(1, farthest + 1)])
    with c.conjugated(multiplex, c, distance, shares, sign, close=False):
        c.x(sign)
    return c.finish()


@cache
def by_masked_table(farthest: int) -> Subroutine:
    """Half the rotations of `by_table`, for one AND for each bit of the distance.

    The rotation reads a copy of the distance that is 0 where the control is off. That stands for |r| = 1,
    whose angle is 0, so the rotations need no control.
    """
    c, distance, sign = _declare(
        f"mix_masked_{farthest}", "by constant angles", farthest, Kind.MIXER_BY_CONSTANTS
    )
    enable = c.enable()
    shares = rounded_shares([2 * math.acos(1 / r) for r in range(1, farthest + 1)])
    with c.when(enable):
        c.gate("z", sign)
    with c.ancilla("masked", len(distance)) as masked:
        with c.computed(c.call, copy_if(len(distance)), (enable,), distance, masked):
            multiplex(c, masked, shares, sign)
    return c.finish()


def lookup_error(bits: int) -> float:
    """The angle is rounded to nearest, in units of (π/2) / 2^bits."""
    return math.pi / 4 / 2.0**bits


def _table_bits(kept: int) -> int:
    """The table's own rounding then adds a fifth to the error of the tosses."""
    return 2 * kept + 2


def tossed_lookup_error(kept: int) -> float:
    return tossing_error(kept) + lookup_error(_table_bits(kept))


@cache
def by_lookup(farthest: int, kept: int, objective: Objective, tosses: bool = False) -> Subroutine:
    """With `tosses`, the table has more bits than are kept, and coins round them off."""
    bits, suffix = (_table_bits(kept), "_tossed") if tosses else (kept, "")
    c, distance, sign = _declare(
        f"mix_lookup_{farthest}_{kept}{suffix}", "its angle looked up", farthest, Kind.MIXER_BY_REGISTER
    )
    enable = c.enable()
    table = {gap: _rounded_angle(gap, bits) for gap in range(farthest)}
    doc = "arccos(1 / (distance + 1)), in quarter turns."
    reader = lookup(f"mixing_angle_{farthest}_{bits}", doc, table, len(distance), bits, objective, gated=True)
    with c.when(enable):
        c.gate("z", sign)
    with c.ancilla("theta", bits, "angle") as angle, c.ancilla("scratch", reader.scratch) as scratch:
        with c.computed(c.call, reader, distance, (enable,), angle, scratch):
            if tosses:
                c.call(turn_by_coins(bits, kept), angle, (sign,))
            else:
                c.turn(angle, sign)
    return c.finish(error=lookup_error(bits))


@cache
def _rounded_angle(gap: int, bits: int) -> int:
    return tabulate(lambda mp, gap: 2 * mp.acos(1 / (gap + 1)) / mp.pi, (gap,), bits)[gap]


def arcsine_error(bits: int) -> float:
    """The polynomial is off by at most one last place. 1/r is off by an eighth of one, and the arcsine's
    slope there is under 1.16.
    """
    return (math.pi / 2 + 1.16 / 8) / 2.0**bits


@cache
def by_arcsine(width: int, bits: int, objective: Objective) -> Subroutine:
    c, distance, sign = _declare(
        f"mix_arcsine_{width}_{bits}", "its angle computed", 1 << width, Kind.MIXER_BY_REGISTER
    )
    enable = c.enable()
    arcsine = piecewise(ARCSINE, Argument(bits + 1, bits + 2, 0.5), bits, objective).circuit

    def find_angle(far: int, r: range, value: range, angle: range, scratch: range) -> None:
        c.xor(distance, r)
        with c.ancilla("one") as one, c.computed(c.x, *one):
            c.call(add_bit(width + 1), one, r)
        c.x(*value[: bits + 2])  # just under 1, so that the quotient is under 1/2
        c.call(divide(bits + 1, width + 1), r, value)
        c.call(arcsine, value[width + 1 :], (far,), angle, scratch)

    def tell_apart(near: int, far: int) -> None:
        c.flip(near, enable, *holds(distance, 0))
        c.cx(enable, far)
        c.cx(near, far)

    with c.ancilla("case", 2) as (near, far), c.computed(tell_apart, near, far):
        with c.when(near):
            c.gate("z", sign)
        c.cx(far, sign)
        with (
            c.ancilla("r", width + 1) as r,
            c.ancilla("reciprocal", bits + width + 2, "fixed") as value,
            c.ancilla("theta", bits + EXTRA_BITS, "angle") as angle,
            c.ancilla("scratch", arcsine.scratch) as scratch,
            c.computed(find_angle, far, r, value, angle, scratch),
        ):
            c.undo(c.turn, angle, sign)
    return c.finish(error=arcsine_error(bits))
