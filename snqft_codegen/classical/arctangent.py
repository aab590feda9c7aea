"""The angles of `ir.angles`, as functions that a program can call.

QDK evaluates OpenQASM's own sqrt and arctan on constants only, and QIR has neither. So these use nothing but
the four operations of arithmetic, and have no branch.
"""

from fractions import Fraction

from ..ir.angles import Angle
from ..ir.builder import Builder, function
from ..ir.values import PI, REAL, Value, as_value

# After this many halvings an angle is small enough for this many terms to reach a double's precision.
_HALVINGS, _TERMS = 3, 9


def _newton(c: Builder, square: Value, steps: int) -> Value:
    """Starting from 1, each step at least halves the error. Near the root, it doubles the correct digits."""
    root = c.let("root", 1.0)
    with c.repeated(steps):
        c.assign(root, 0.5 * (root + square / root))
    return root


@function("The square root of a number from 0 to 4, by Newton's method.", square=REAL)
def square_root(c: Builder, square: Value) -> Value:
    return _newton(c, square, 48)


@function("tan(a/2), from tan(a). The square root is near 1, so it takes few steps.", tangent=REAL)
def halve_angle(c: Builder, tangent: Value) -> Value:
    secant = _newton(c, c.let("square", 1.0 + tangent * tangent), 7)
    return tangent / (1.0 + secant)


@function("The arctangent of a small number, by its Taylor series.", tangent=REAL)
def atan_series(c: Builder, tangent: Value) -> Value:
    square = c.let("square", tangent * tangent)
    total = c.let("total", as_value(1.0) / (2.0 * _TERMS - 1))
    for odd in range(2 * _TERMS - 3, 0, -2):
        c.assign(total, as_value(1.0) / float(odd) - square * total)
    return tangent * total


@function("atan(sqrt(numerator / denominator)).", numerator=REAL, denominator=REAL)
def atan_sqrt(c: Builder, numerator: Value, denominator: Value) -> Value:
    tangent = c.let("tangent", square_root(numerator / denominator))
    for _ in range(_HALVINGS):
        c.assign(tangent, halve_angle(tangent))
    return 2.0**_HALVINGS * atan_series(tangent)


@function(
    "arccos(sqrt(values) * sin(pi / (2 * passes))), the sine by its Taylor series.", values=REAL, passes=REAL
)
def damping(c: Builder, values: Value, passes: Value) -> Value:
    step = c.let("step", PI / (2.0 * passes))
    total = c.let("total", 1.0)
    for even in range(2 * _TERMS - 2, 0, -2):
        c.assign(total, 1.0 - total * step * step / float(even * (even + 1)))
    square = c.let("square", values * step * total * step * total)
    return atan_sqrt(1.0 - square, square)


_ARCS = {"atan_sqrt": atan_sqrt, "damping": damping}


def computed(angle: Angle) -> Value:
    """The angle as a sum of multiples of π and of calls, whose arguments are exact integers."""
    terms = [(angle.pi, PI)] if angle.pi else []
    terms += [(factor, _ARCS[name](float(p), float(q))) for (name, p, q), factor in angle.terms]
    if not terms:
        return as_value(0.0)
    total = _multiple(*terms[0])
    for factor, value in terms[1:]:
        part = _multiple(abs(factor), value)
        total = total + part if factor > 0 else total - part
    return total


def _multiple(factor: Fraction, value: Value) -> Value:
    if factor.numerator != 1:
        value = float(factor.numerator) * value
    return value if factor.denominator == 1 else value / float(factor.denominator)
