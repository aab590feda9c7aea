"""Round an angle by tossing coins, so that it is right on average and errs only to second order.

The idea is Low's ("Halving the cost of quantum multiplexed rotations"), who draws a new table for each use.
Here the table is fixed. Each bit below the cut, from the lowest up, replaces a carry if its coin shows 1. So
the carry ends as the i-th bit below the cut with probability 2^−i, and its mean is the part that was cut off.
docs/internals/precision.md has the bound.
"""

import math
from functools import cache

from ..ir.builder import Builder
from ..ir.nodes import Subroutine, Turn
from ..ir.tags import Kind, Tag


def tossing_error(bits: int) -> float:
    """In trace distance, if so many bits are kept."""
    return 0.4 * (math.pi / 2 / 2.0**bits) ** 2


@cache
def turn_by_coins(width: int, kept: int) -> Subroutine:
    doc = f"Turn by the angle's top {kept} bits, and by one more unit with the chance that the rest make up."
    c = Builder(f"turn_by_coins_{width}_{kept}", doc, Tag(Kind.TURN_BY_COINS, width, (kept,)))
    angle, (target,) = c.reads("theta", width, "angle"), c.updates("target", 1, "bit")

    def toss(carry: int, coins: range, copy: int) -> None:
        for bit, coin in zip(angle, coins):
            c.gate("toss", bit, carry, coin, copy)

    with c.ancilla("coins", width - kept) as coins, c.ancilla("carry", 2) as (carry, copy):
        with c.conjugated(toss, carry, coins, copy):
            c.append(Turn((carry, *angle[-kept:]), target, has_carry=True))
    return c.finish(error=tossing_error(kept))
