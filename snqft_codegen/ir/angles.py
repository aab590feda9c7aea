"""Exact angles: rational multiples of π and of named functions of two integers."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from math import gcd
from typing import NamedTuple


class Arc(NamedTuple):
    """atan_sqrt is atan(√(p/q)), for 0 < p < q. damping is arccos(√p · sin(π/2q))."""

    function: str
    p: int
    q: int

    def __float__(self) -> float:
        if self.function == "damping":
            return math.acos(math.sqrt(self.p) * math.sin(math.pi / (2 * self.q)))
        return math.atan(math.sqrt(self.p / self.q))

    def __str__(self) -> str:
        if self.function == "damping":
            return f"acos(sqrt({self.p})*sin(pi/{2 * self.q}))"
        return f"atan(sqrt({self.p}/{self.q}))"


Term = tuple[Arc, Fraction]
# Nearly every factor is one of a few fractions, and finding one is several times quicker than making it.
_fraction = lru_cache(maxsize=1024)(Fraction)


def _sum(a: Fraction, b: Fraction) -> Fraction:
    (p, q), (r, s) = a.as_integer_ratio(), b.as_integer_ratio()
    return _fraction(p * s + r * q, q * s)


def _product(a: Fraction, b: Fraction | int) -> Fraction:
    (p, q), (r, s) = a.as_integer_ratio(), b.as_integer_ratio()
    return _fraction(p * r, q * s)


@dataclass(frozen=True, slots=True)
class Angle:
    """π·pi + Σ factor·arc, over terms sorted by their arcs."""

    pi: Fraction
    terms: tuple[Term, ...] = ()

    def __float__(self) -> float:
        arcs = (float(factor) * float(arc) for arc, factor in self.terms)
        return math.fsum((math.pi * self.pi, *arcs))

    def __bool__(self) -> bool:
        return bool(self.terms or self.pi)

    def __add__(self, other: "Angle") -> "Angle":
        if not (self.terms and other.terms):
            return Angle(_sum(self.pi, other.pi), self.terms or other.terms)
        factors = dict(self.terms)
        for arc, factor in other.terms:
            factors[arc] = _sum(factors[arc], factor) if arc in factors else factor
        return Angle(_sum(self.pi, other.pi), tuple(sorted(term for term in factors.items() if term[1])))

    def __neg__(self) -> "Angle":
        return self * -1

    def __sub__(self, other: "Angle") -> "Angle":
        return self + -other

    def __mul__(self, scale: Fraction | int) -> "Angle":
        if not scale:
            return ZERO
        return Angle(
            _product(self.pi, scale), tuple([(arc, _product(factor, scale)) for arc, factor in self.terms])
        )

    def __truediv__(self, divisor: int) -> "Angle":
        return self * _fraction(1, divisor)

    def __str__(self) -> str:
        parts = [(self.pi, "pi")] if self.pi else []
        parts += [(factor, str(arc)) for arc, factor in self.terms]
        return signed_sum([(factor, _multiple(abs(factor), name)) for factor, name in parts]) or "0"


ZERO = Angle(Fraction(0))
PI = Angle(Fraction(1))


@lru_cache(maxsize=4096)
def direction(cos_squared: int, sin_squared: int) -> Angle:
    """atan2(sin, cos), from integers proportional to their squares that carry their signs."""
    angle = _first_quadrant(abs(sin_squared), abs(cos_squared))
    if cos_squared < 0:
        angle = PI - angle
    return -angle if sin_squared < 0 else angle


def damping(values: int, passes: int) -> Angle:
    """The angle whose cosine brings an amplitude of 1/√values down to sin(π / (2 · passes))."""
    if passes == 3:
        return direction(values, 4 - values)
    return Angle(Fraction(0), ((Arc("damping", values, passes), Fraction(1)),))


def nearest(value: float) -> Angle:
    """For an angle that is known only as a double."""
    return Angle(Fraction(value / math.pi))


def combination(weights: Iterable[float], angles: Iterable[Angle]) -> Angle:
    """Σ weight · angle, taking each weight as exact."""
    pi, factors = Fraction(0), dict[Arc, Fraction]()
    for weight, angle in ((Fraction(w), angle) for w, angle in zip(weights, angles) if w):
        pi += weight * angle.pi if angle.pi else 0
        for arc, factor in angle.terms:
            factors[arc] = weight * factor + factors.get(arc, 0)
    return Angle(pi, tuple(sorted(term for term in factors.items() if term[1])))


def _first_quadrant(p: int, q: int) -> Angle:
    """atan(√(p/q)). By Niven's theorem, the cases below are the only rational multiples of π."""
    if p == 0:
        return ZERO
    if p > q:
        return PI / 2 - _first_quadrant(q, p)
    if q in (p, 3 * p):
        return PI / (4 if q == p else 6)
    common = gcd(p, q)
    return Angle(_fraction(0), ((Arc("atan_sqrt", p // common, q // common), _fraction(1)),))


def signed_sum(parts: list[tuple[Fraction, str]]) -> str:
    """Join the texts of magnitudes with the signs of their factors."""
    text = "".join(f" {'-' if factor < 0 else '+'} {magnitude}" for factor, magnitude in parts)
    return text[3:] if text.startswith(" +") else text.replace(" - ", "-", 1)


def _multiple(factor: Fraction, name: str) -> str:
    if factor.denominator > 1 << 32 and factor.numerator.bit_length() > 2 + factor.numerator.bit_count():
        return f"{float(factor)!r}*{name}"
    text = name if factor.numerator == 1 else f"{factor.numerator}*{name}"
    return text if factor.denominator == 1 else f"{text}/{factor.denominator}"
