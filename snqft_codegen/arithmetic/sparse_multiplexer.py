"""RY by an angle that depends on a register of which only some values occur.

Between CX gates from some bits of the address, a rotation is added or subtracted by the parity of those bits.
So we write the angle as a sum of shares, one for each such *mask* of bits. However wide the address is, that
takes at most as many masks as there are values. The CX gates then walk from each mask to the next.
"""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise
from random import Random

from ..ir.angles import PI, Angle, nearest
from ..ir.builder import Builder
from ..ir.nodes import Qubits, bits_of

Shares = dict[int, float]  # by mask

_ROUNDING = 2e-14
# The order in which the bits are taken decides the masks. A table gets this many orders, over its length.
_ENTRIES_TRIED = 1500
_MOST_ORDERS = 60
_LONGEST_SEARCHED_WALK = 150


def rotate_by_table(
    c: Builder,
    address: Qubits,
    angles: Mapping[int, float],
    target: int,
    close: bool = True,
    period: float = 2 * math.tau,
) -> None:
    """RY(angles[address]), or by that plus any multiple of the period.

    Without `close`, the last CX gates are left out. The target then also gets an X for some addresses.
    """
    walks = (_walk(_shares(angles, order, period), order, close) for order in _orders(len(address), angles))
    held = 0
    for mask, share in min(walks, key=lambda walk: (_length([mask for mask, _ in walk]), len(walk))):
        for bit in bits_of(address, held ^ mask):
            c.cx(bit, target)
        c.ry(_as_angle(share), target)
        held = mask


def prepare_by_table(c: Builder, address: Qubits, angles: Mapping[int, float], target: int) -> None:
    """The same, for a target that is 0. It starts as |+>, on which the first CX gates would do nothing."""
    if len(set(angles.values())) == 1:
        (angle,) = set(angles.values())
        c.x(target) if angle == math.pi else c.ry(_as_angle(angle), target)
        return
    c.ry(PI / 2, target)
    c.undo(
        rotate_by_table,
        c,
        address,
        {key: math.pi / 2 - angle for key, angle in angles.items()},
        target,
        False,
    )


def _orders(width: int, angles: Mapping[int, float]) -> Iterator[list[int]]:
    first = next(iter(angles))
    bits = [1 << place for place in range(width) if any((key ^ first) >> place & 1 for key in angles)]
    yield from (bits, bits[::-1])
    rng = Random(0)
    for _ in range(min(_ENTRIES_TRIED // len(angles), _MOST_ORDERS, math.factorial(min(len(bits), 5)))):
        yield sorted(bits, key=lambda _: rng.random())


def _shares(angles: Mapping[int, float], order: Sequence[int], period: float) -> Shares:
    """Masks with a bit need only tell apart values that differ in that bit alone. The rest do without it."""
    shares: Shares = {}
    for done, bit in enumerate(order, 1):
        first = next(iter(angles.values()))
        if all(abs(math.remainder(angle - first, period)) < _ROUNDING for angle in angles.values()):
            break
        halves = {
            key: math.remainder(angle - angles[key | bit], period) / 2
            for key, angle in angles.items()
            if not key & bit and key | bit in angles
        }
        own = (
            {mask | bit: s for mask, s in _shares(halves, order[done:], period / 2).items()} if halves else {}
        )
        given = _sums(own, angles)
        angles = {key & ~bit: math.remainder(angle - given[key], period) for key, angle in angles.items()}
        shares |= own
    constant = math.remainder(next(iter(angles.values())), period)
    return shares | {0: constant} if abs(constant) > _ROUNDING else shares


def _sums(shares: Shares, keys: Collection[int]) -> dict[int, float]:
    """The angle that these shares give to each value."""
    if len(shares) <= 2:
        return {key: sum(-s if (m & key).bit_count() & 1 else s for m, s in shares.items()) for key in keys}
    bit = 1 << max(shares).bit_length() - 1
    rests = {key & bit - 1 for key in keys}
    without = _sums({mask: share for mask, share in shares.items() if mask < bit}, rests)
    signed = _sums({mask ^ bit: share for mask, share in shares.items() if mask >= bit}, rests)
    return {key: without[key & bit - 1] + signed[key & bit - 1] * (-1 if key & bit else 1) for key in keys}


def _walk(shares: Shares, order: Sequence[int], close: bool) -> list[tuple[int, float]]:
    """The masks in the order of a Gray code, with any stretch reversed where that is shorter."""

    def rank(mask: int) -> int:
        position = 0
        for bit in order:
            position = position << 1 | (position ^ bool(mask & bit)) & 1
        return position

    masks = [0, *sorted(shares.keys() - {0}, key=rank), *([0] if close else [])]
    last = len(masks) - close
    improved = len(masks) <= _LONGEST_SEARCHED_WALK
    while improved:
        improved = False
        for start in range(1, last):
            for stop in range(start + 2, last + 1):
                before, first, final, after = (
                    masks[start - 1],
                    masks[start],
                    masks[stop - 1],
                    masks[stop : stop + 1],
                )
                gain = (before ^ first).bit_count() - (before ^ final).bit_count()
                if after:
                    gain += (final ^ after[0]).bit_count() - (first ^ after[0]).bit_count()
                if gain > 0:
                    masks[start:stop], improved = masks[start:stop][::-1], True
    return [(mask, shares.get(mask, 0.0) if step < last else 0.0) for step, mask in enumerate(masks)]


def _length(masks: Sequence[int]) -> int:
    return sum((a ^ b).bit_count() for a, b in pairwise(masks))


def _as_angle(share: float) -> Angle:
    """A multiple of π/4 is kept exact, since it takes at most one T gate."""
    eighths = round(4 * share / math.pi)
    return PI * Fraction(eighths, 4) if abs(share - eighths * math.pi / 4) < _ROUNDING else nearest(share)
