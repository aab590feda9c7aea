"""RY(2θ) on (address, target), for any table of θ by the address. Other addresses never occur."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from ..arithmetic.lookup import lookup, write_in_turn
from ..arithmetic.objective import Objective
from ..arithmetic.reals import precision
from ..arithmetic.sparse_multiplexer import rotate_by_table
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine

Angles = Mapping[int, float]

_WHOLE_TURN = 2  # the bits of an angle above those of a quarter turn
_DOUBLES_OFF = 4e-16  # relative to the largest angle


def _declare(name: str, how: str, width: int) -> tuple[Builder, range, int]:
    c = Builder(name, f"Turn the target by a function of the address, {how}.")
    return c, c.reads("address", width), c.updates("target", 1, "bit")[0]


def by_constants(angles: Angles, width: int, controlled: bool) -> Subroutine:
    """Under a control it is two reflections, so that the multiplexers need no control."""
    c, address, target = _declare(f"turn_by_{len(angles)}_constants", "with constant angles", width)
    # Unlike a subtraction of 2π, this is right for angles of any size.
    reduced = {key: math.atan2(math.sin(angle), math.cos(angle)) for key, angle in angles.items()}
    if not controlled:
        rotate_by_table(c, address, {key: 2 * angle for key, angle in reduced.items()}, target)
        return c.finish()
    c.x(target)
    backwards = {key: -angle for key, angle in reduced.items()}
    with c.conjugated(rotate_by_table, c, address, backwards, target, close=False, period=math.tau):
        c.x(target)
    return c.finish()


def bits_for(error: float, roundings: float) -> int:
    """The fewest with which so many units of (π/2) / 2^bits stay within the error."""
    return max(1, math.ceil(math.log2(roundings * math.pi / 2 / error)))


def by_lookup(angles: Angles, width: int, bits: int, objective: Objective) -> Subroutine:
    c, address, target = _declare(f"turn_by_{len(angles)}_entries", "which is looked up", width)
    with precision(bits + _size(angles)) as mp:
        table = {key: _in_units(mp, mp.mpf(angle), bits) for key, angle in angles.items()}
    doc = "The angle, in quarter turns."
    reader = lookup(
        f"angle_among_{len(table)}", doc, table, width, bits + _WHOLE_TURN, objective, gated=False
    )
    with (
        c.ancilla("theta", bits + _WHOLE_TURN, "angle") as angle,
        c.ancilla("scratch", reader.scratch) as scratch,
        c.computed(c.call, reader, address, (), angle, scratch),
    ):
        _turn(c, angle, target)
    return c.finish(error=math.pi / 4 / 2.0**bits)


def by_lines(angles: Angles, width: int, bits: int) -> Subroutine:
    """For a long table of a smooth function: look up a straight line that fits around the address.

    Each bit of the address then turns by the slope, shifted. The lines may be as far off as the rounding is:
    one unit for each bit, since the shifted slope is cut short, and half a unit each for offset and slope.
    """
    c, address, target = _declare(f"turn_by_lines_{width}", "in straight pieces", width)
    rounding, whole = (width + 1) * math.pi / 2 / 2.0**bits, bits + _WHOLE_TURN
    table = {}
    with precision(bits + width + _size(angles)) as mp:
        for first, last, shift in _pieces(angles, rounding):
            slope = (mp.mpf(angles[last]) - angles[first]) / max(last - first, 1)
            offset = mp.mpf(angles[first]) + shift - slope * first
            table[first] = _in_units(mp, offset, bits) | _in_units(mp, slope, bits + width) << whole
    reader = Builder(f"line_among_{len(table)}", "The offset and the slope of the address's piece.")
    write_in_turn(
        reader, reader.reads("address", width), table, reader.updates("line", 2 * whole + width), ()
    )
    with (
        c.ancilla("line", 2 * whole + width, "angle") as line,
        c.computed(c.call, reader.finish(), address, line),
    ):
        _turn(c, line[:whole], target)
        for place, bit in enumerate(address):
            with c.when(bit):
                _turn(c, line[whole + width - place :][:whole], target)
    return c.finish(error=2 * rounding)


def _pieces(angles: Angles, error: float) -> Iterator[tuple[int, int, float]]:
    """Halve the addresses until a chord fits. Gives each piece's ends, and by how much to shift its chord."""
    import numpy as np

    keys = np.array(sorted(angles))
    values = np.array([angles[key] for key in keys.tolist()])
    error -= _DOUBLES_OFF * float(abs(values).max())
    pending = [(0, len(keys))]
    while pending:
        start, stop = pending.pop()
        first, last = int(keys[start]), int(keys[stop - 1])
        if stop - start <= 2:
            yield first, last, 0.0
            continue
        slope = (values[stop - 1] - values[start]) / (last - first)
        excess = values[start:stop] - values[start] - slope * (keys[start:stop] - first)
        if excess.max() - excess.min() <= 2 * error:
            yield first, last, float(excess.max() + excess.min()) / 2
            continue
        low_bits = (first ^ last).bit_length() - 1
        middle = int(np.searchsorted(keys, last >> low_bits << low_bits))
        pending += [(start, middle), (middle, stop)]


def _size(angles: Angles) -> int:
    return int(max(map(abs, angles.values()))).bit_length()


def _in_units(mp: Any, angle: Any, bits: int) -> int:
    return int(mp.nint(mp.ldexp(2 * angle / mp.pi, bits))) % (1 << bits + _WHOLE_TURN)


def _turn(c: Builder, angle: Qubits, target: int) -> None:
    """By an angle of up to a whole turn."""
    quarter, half = angle[-_WHOLE_TURN:]
    c.turn(angle[:-_WHOLE_TURN], target)
    c.gate("cz", quarter, target)
    c.cx(quarter, target)
    c.gate("z", half)
