"""A smooth function of a register, as a piecewise polynomial.

The argument's high bits name an interval, and look up its coefficients. The low bits give the position t in
the interval, from −1 to 1, if each is read as a digit ±1. A multiplication by t in Horner's rule is then one
addition or subtraction for each digit, and needs no controlled adder.
"""

from collections.abc import Callable
from functools import cache, partial
from itertools import count
from math import ceil, log2
from typing import Any, NamedTuple

from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from .adders import add, add_keeping_carries, complement_if
from .lookup import lookup
from .objective import Objective
from .reals import precision

# A result has this many more bits than its accuracy needs, so that truncating it adds little error.
EXTRA_BITS = 2
_MOST_INTERVALS = 256
# The allowed error is shared out: 3/8 for interpolation, 1/2 for rounding, and 1/8 for truncating the result.
_INTERPOLATION, _BEFORE_CUTTING = 3 / 8, 7 / 8


class Smooth(NamedTuple):
    """A function whose k-th Taylor coefficient is at most scale / (k · radius^k), from k = 2."""

    name: str
    value: Callable[[Any, Any], Any]  # of mpmath and an argument
    scale: float
    radius: float

    def coefficient(self, k: int, half_length: float) -> float:
        return self.scale / k * (half_length / self.radius) ** k


class Argument(NamedTuple):
    """An unsigned register. It stands for its value plus half a last place, which is below `end`."""

    width: int
    fraction: int
    end: float

    def intervals(self, low: int) -> int:
        return min(ceil(self.end * 2.0 ** (self.fraction - low)), 1 << self.width - low)


class Piecewise(NamedTuple):
    """The circuit acts on (x, active, result, scratch), and gives exactly 0 unless active."""

    circuit: Subroutine
    model: Callable[[int], int]


@cache
def piecewise(
    function: Smooth, x: Argument, bits: int, objective: Objective, keeps_flags: bool = True
) -> Piecewise:
    """Within 2^−bits, for a function that stays at least that far inside (0, 1).

    Without `keeps_flags`, its lookup takes a qubit fewer for each stretch, and an AND more to undo.
    """
    low, degree = _shape(function, x, bits, objective)
    half_length = 2.0 ** (low - x.fraction - 1)
    fine = _interpolate(function, x, low, degree, 2 * bits + 32)
    room = _BEFORE_CUTTING - _interpolation_error(function, degree, half_length) * 2.0**bits
    for guard in count(EXTRA_BITS + 1):
        drop = bits + 32 - guard
        rows = [[entry + (1 << drop - 1) >> drop for entry in row] for row in fine]
        bounds = _bounds(rows, low)
        # Each term of a product rounds by ½, the digits left out add 1, and each coefficient ½.
        if 0.5 + sum(1.5 + _digits(bound, low) / 2 for bound in bounds) <= room * 2**guard:
            break
    for row in rows:
        row[0] += 1 << guard - EXTRA_BITS - 1
    horner = _Horner(rows, bounds, low, bits + guard, guard - EXTRA_BITS)
    return Piecewise(horner.circuit(f"{function.name}_{bits}", x.width, objective, keeps_flags), horner.model)


def _interpolation_error(function: Smooth, degree: int, half_length: float) -> float:
    """At Chebyshev's nodes, the product of the distances to them is at most 2^−degree."""
    return function.coefficient(degree + 1, half_length) / 2.0**degree


def _shape(function: Smooth, x: Argument, bits: int, objective: Objective) -> tuple[int, int]:
    """The number of low bits and the degree that cost least, by a rough count."""
    options = []
    for low in (low for low in range(1, x.width + 1) if x.intervals(low) <= _MOST_INTERVALS):
        half_length = 2.0 ** (low - x.fraction - 1)
        error = partial(_interpolation_error, function, half_length=half_length)
        if degree := next((k for k in range(1, 40) if error(k) * 2.0**bits <= _INTERPOLATION), 0):
            sizes = [bits + 6 + log2(function.coefficient(k, half_length)) for k in range(1, degree + 1)]
            ands, table_width = sum(size * (size + 5) / 2 for size in sizes), bits + sum(sizes)
            entry = {Objective.CX: (8 + table_width / 2) / 17, Objective.ANDS: 1, Objective.QUBITS: 2}[
                objective
            ]
            options.append((ands + entry * x.intervals(low), low, degree))
    return min(options)[1:]


def _interpolate(function: Smooth, x: Argument, low: int, degree: int, bits: int) -> list[list[int]]:
    """For each interval, the coefficients of t^0, t^1, … in units of 2^−bits."""
    with precision(bits + 4 * degree) as mp:
        nodes = [mp.cospi(mp.mpf(2 * k + 1) / (2 * degree + 2)) for k in range(degree + 1)]
        solver = mp.inverse(mp.matrix([[t**power for power in range(degree + 1)] for t in nodes])).tolist()
        rows = []
        for interval in range(x.intervals(low)):
            points = (mp.ldexp(2 * interval + 1 + t, low - x.fraction - 1) for t in nodes)
            values = [mp.ldexp(function.value(mp, point), bits) for point in points]
            rows.append([int(mp.nint(mp.fdot(weights, values))) for weights in solver])
        return rows


def _bounds(rows: list[list[int]], low: int) -> list[int]:
    """The largest size of each number that Horner's rule multiplies by t, from the linear term up."""
    bounds = [0]
    for power in range(len(rows[0]) - 1, 0, -1):
        product = bounds[0] + _digits(bounds[0], low)
        bounds.insert(0, max(1, product + max(abs(row[power]) for row in rows)))
    return bounds[:-1]


def _digits(bound: int, low: int) -> int:
    """The digits of t that reach the last place of a product."""
    return min(low, bound.bit_length())


class _Horner(NamedTuple):
    rows: list[list[int]]
    bounds: list[int]
    low: int
    width: int  # of the last sum
    dropped: int  # its bits below the result

    def model(self, x: int) -> int:
        *coefficients, total = self.rows[x >> self.low]
        for coefficient, bound in zip(reversed(coefficients), reversed(self.bounds)):
            places = range(1, _digits(bound, self.low) + 1)
            terms = (((total >> k - 1) + 1 >> 1) * (1 if x >> self.low - k & 1 else -1) for k in places)
            total = coefficient + sum(terms)
        return total % (1 << self.width) >> self.dropped

    def circuit(self, name: str, x_width: int, objective: Objective, keeps_flags: bool) -> Subroutine:
        c = Builder(name, f"A polynomial of degree {len(self.bounds)} on each of {len(self.rows)} stretches.")
        x, active = c.reads("x", x_width, "fixed"), c.reads("active", 1, "bit")
        result = c.writes("result", self.width - self.dropped, "fixed")
        sums: list[Qubits] = [(*c.scratch(self.dropped), *result)]
        sums += (c.scratch(bound.bit_length() + 1) for bound in self.bounds)
        table, width = dict.fromkeys(range(len(self.rows)), 0), 0
        for power, register in enumerate(sums):
            for interval, row in enumerate(self.rows):
                table[interval] |= row[power] % (1 << len(register)) << width
            width += len(register)
        doc = "The coefficients for this stretch."
        aim = objective if keeps_flags else Objective.QUBITS
        reader = lookup(f"{name}_coefficients", doc, table, x_width - self.low, width, aim, gated=True)
        c.call_with_scratch(reader, x[self.low :], active, tuple(qubit for r in sums for qubit in r))
        for power in range(len(self.bounds), 0, -1):
            bound = self.bounds[power - 1]
            product = _times_digits(
                c, sums[power], bound, x[self.low - _digits(bound, self.low) : self.low], objective
            )
            _add(c, product[: len(sums[power - 1])], sums[power - 1], (), objective)
        return c.finish()


def _times_digits(c: Builder, value: Qubits, bound: int, digits: Qubits, objective: Objective) -> Qubits:
    """value · t, in new scratch.

    The smallest terms come first, so that the running sum stays narrow for as long as it can. To subtract a
    term, we complement the sum before and after adding it.
    """
    product: Qubits = ()
    reach = 0
    for place, digit in enumerate(digits):
        shift = len(digits) - place
        reach += (bound >> shift) + 1
        sign, top = product[-1:], c.scratch(reach.bit_length() + 1 - len(product))
        product = (*product, *top)
        if place:
            c.cx(*sign, *top)
            with c.conjugated(c.cx, digit, digits[place - 1]):
                c.call(complement_if(len(product)), (digits[place - 1],), product)
        else:
            c.cx(~digit, *product)
        _add(c, value[shift:], product, value[shift - 1 : shift], objective)
    with c.conjugated(c.x, digits[-1]):
        c.call(complement_if(len(product)), digits[-1:], product)
    return product


def _add(c: Builder, source: Qubits, target: Qubits, carry: Qubits, objective: Objective) -> None:
    if objective is Objective.QUBITS:
        c.call(add(len(target), len(source), extend_sign=True, carry_in=bool(carry)), source, target, carry)
    else:
        c.call_with_scratch(add_keeping_carries(len(target), len(source), bool(carry)), source, target, carry)
