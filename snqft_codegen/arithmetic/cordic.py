"""Plane rotation and atan2 by CORDIC, in place.

Each micro-rotation, by θ_j = 2·atan(2^−j), is three shears. So it leaves no garbage and has no gain.
An angle is stored as a *turn*, the list of choices that make it up:

    θ = π·t_0 + (π/2)·t_1 + Σ_{j≥2} (−1)^t_j θ_j.

Coordinates are two's complement, and a vector's length must be at most 3/8 of 2^width. Errors are in
units of the last place. Negation is a bitwise complement, exact if every value is read as itself + ½.
"""

from functools import cache
from typing import NamedTuple

from ..ir.angles import PI, ZERO, Angle, direction
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from .adders import add, complement_if, less_than, signed
from .sorting import swap_if


class _Shear(NamedTuple):
    """x (or y) ± the other coordinate / 2^shift, rounded to nearest."""

    moves_y: bool
    shift: int
    subtract: bool


@cache
def turn_angles(width: int) -> tuple[tuple[Angle, ...], Angle]:
    """What each bit of a turn adds to its angle, and the angle when no bit is set."""
    micro = [direction(4**j, 1) * 2 for j in range(2, width)]
    return (PI, PI / 2, *(angle * -2 for angle in micro)), sum(micro, ZERO)


@cache
def rotation_error(width: int) -> float:
    """Each shear rounds by at most ½, as does cutting a series short. See docs/internals/precision.md."""
    return 2 + 0.6 * sum(len(_shears(width, j)) + 1 for j in range(2, width))


def vectoring_error(width: int) -> float:
    """How far the input, rotated back exactly by the recorded angle, can lie from (length found, 0)."""
    return 2 * rotation_error(width) + 4


@cache
def rotation_ands(width: int) -> int:
    """A lower bound on the ANDs in `rotate`; `vectorize` has at least half as many."""
    return (width - 2) * sum(len(_shears(width, j)) for j in range(2, width))


@cache
def rotate(width: int, twice: bool = False) -> Subroutine:
    """Clockwise, as `vectorize` turned its own vector. Turning twice has twice the error."""
    name, amount = (f"rotate_{width}_twice", "twice the") if twice else (f"rotate_{width}", "the")
    c = Builder(name, f"Rotate (x, y) clockwise by {amount} recorded angle.")
    turn = c.reads("turn", width, "turn")
    x, y = c.updates("x", width, "fixed"), c.updates("y", width, "fixed")
    if twice:
        c.call(complement_if(2 * width), turn[1:2], (*x, *y))
    else:
        c.call(complement_if(2 * width), turn[:1], (*x, *y))
        _quarter_turn(c, turn[1:2], x, y)
    for j in range(2, width):
        with c.conjugated(c.call, complement_if(width), turn[j : j + 1], y):
            c.call(_micro_rotation(width, j, twice), x, y)

    def model(turn: int, x: int, y: int) -> tuple[int, int, int]:
        x, y = signed(x, width), signed(y, width)
        if turn >> twice & 1:
            x, y = ~x, ~y
        if turn & 2 and not twice:
            x, y = y, ~x
        for j in range(2, width):
            mirror = -(turn >> j & 1)
            x, y = _sheared(width, j, twice, x, y ^ mirror)
            y ^= mirror
        return turn, x % (1 << width), y % (1 << width)

    return c.finish(model)


@cache
def vectorize(width: int) -> Subroutine:
    c = Builder(f"atan2_{width}", "Record atan2(y, x) as a turn; x becomes the length, and y scratch.")
    x, y = c.updates("x", width, "fixed"), c.updates("y", width, "fixed")
    turn = c.writes("turn", width, "turn")
    # Flipping sign bits makes the comparisons signed. They find the quadrant that is centred on an axis.
    with c.computed(c.x, x[-1], *y[:-1]):
        c.call(less_than(width), x, y, turn[:1])
    c.call(complement_if(2 * width), turn[:1], (*x, *y))
    with c.computed(c.x, x[-1], y[-1]):
        c.call(less_than(width), x, y, turn[1:2])
    _quarter_turn(c, turn[1:2], x, y)
    for j in range(2, width):
        live = y[: _live_bits(width, j)]
        c.cx(live[-1], turn[j])
        with c.conjugated(c.call, complement_if(len(live)), turn[j : j + 1], live):
            if _is_small(width, j):
                add_shifted(c, x, j - 1, live, subtract=True)
            else:
                c.call(_micro_rotation(width, j, False), x, y)

    def model(x: int, y: int, turn: int) -> tuple[int, int, int]:
        x, y = signed(x, width), signed(y, width)
        if x < ~y:
            x, y, turn = ~x, ~y, 1
        if x < y:
            x, y, turn = y, ~x, turn | 2
        for j in range(2, width):
            bits = _live_bits(width, j)
            live = signed(y, bits)
            mirror = -(live < 0)
            turn |= (live < 0) << j
            if _is_small(width, j):
                live = (live ^ mirror) - _rounded(x, j - 1)
            else:
                x, live = _sheared(width, j, False, x, live ^ mirror)
            y = y >> bits << bits | (live ^ mirror) % (1 << bits)
        return x % (1 << width), y % (1 << width), turn

    return c.finish(model)


def add_shifted(c: Builder, source: Qubits, shift: int, target: Qubits, subtract: bool = False) -> None:
    """target ± source / 2^shift, for a signed source. The first bit dropped rounds."""
    adder = add(len(target), len(source) - shift, extend_sign=True, carry_in=shift > 0)
    c.call(adder, source[shift:], target, source[shift - 1 : shift], inverse=subtract)


def _quarter_turn(c: Builder, flag: Qubits, x: Qubits, y: Qubits) -> None:
    c.call(swap_if(len(x)), flag, x, y)
    c.call(complement_if(len(y)), flag, y)


@cache
def _micro_rotation(width: int, j: int, twice: bool) -> Subroutine:
    name = f"micro_rotation_{j}_in_{width}" + ("_twice" if twice else "")
    c = Builder(name, f"Rotate (x, y) clockwise by {4 if twice else 2}*atan(2^-{j}), by shears.")
    x, y = c.updates("x", width, "fixed"), c.updates("y", width, "fixed")
    for moves_y, shift, subtract in _shears(width, j, twice):
        add_shifted(c, x if moves_y else y, shift, y if moves_y else x, subtract)
    return c.finish()


def _sheared(width: int, j: int, twice: bool, x: int, y: int) -> tuple[int, int]:
    for moves_y, shift, subtract in _shears(width, j, twice):
        step = _rounded(x if moves_y else y, shift) * (-1 if subtract else 1)
        x, y = (x, signed(y + step, width)) if moves_y else (signed(x + step, width), y)
    return x, y


def _rounded(value: int, shift: int) -> int:
    return (2 * value >> shift) + 1 >> 1


@cache
def _shears(width: int, j: int, twice: bool = False) -> tuple[_Shear, ...]:
    if twice and (3 * j >= width + 4 or _is_small(width, j)):
        return _shears(width, j - 1)  # 2θ_j and θ_{j−1} differ by about θ_j³, below the last place
    if twice:
        once = _shears(width, j)
        return *once[:-1], _Shear(False, j - 1, False), *once[1:]  # the two middle shears merge
    if _is_small(width, j):
        return _Shear(False, j - 1, False), _Shear(True, j - 1, True)
    # With a = tan(θ/2) = 2^−j, the middle shear is sin θ = 2a − 2a³ + 2a⁵ − …
    series = (_Shear(True, shift, k % 2 == 0) for k, shift in enumerate(range(j - 1, width, 2 * j)))
    return _Shear(False, j, False), *series, _Shear(False, j, False)


def _is_small(width: int, j: int) -> bool:
    """Whether θ_j² is below the last place."""
    return 2 * j >= width + 2


def _live_bits(width: int, j: int) -> int:
    """While vectoring, y halves at each step. Once x has stopped moving, y's high bits can be ignored."""
    if not _is_small(width, j):
        return width
    return min(width, max(width + 1 - j, int(rotation_error(width)).bit_length()) + 2)
