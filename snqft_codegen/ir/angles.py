"""Exact angles: rational multiples of π plus rational multiples of atan(√(p/q))."""

import math
from dataclasses import dataclass
from fractions import Fraction
from math import gcd

Term = tuple[tuple[int, int], Fraction]


@dataclass(frozen=True, slots=True)
class Angle:
    """π·pi + Σ factor·atan(√(p/q)), over terms ((p, q), factor) with 0 < p < q, sorted."""

    pi: Fraction
    terms: tuple[Term, ...] = ()

    def __float__(self) -> float:
        arcs = (float(factor) * math.atan(math.sqrt(p / q)) for (p, q), factor in self.terms)
        return math.fsum((math.pi * self.pi, *arcs))

    def __bool__(self) -> bool:
        return bool(self.terms or self.pi)

    def __add__(self, other: "Angle") -> "Angle":
        if not (self.terms and other.terms):
            return Angle(self.pi + other.pi, self.terms or other.terms)
        factors = dict(self.terms)
        for ratio, factor in other.terms:
            factors[ratio] = factors[ratio] + factor if ratio in factors else factor
        return Angle(self.pi + other.pi, tuple(sorted(term for term in factors.items() if term[1])))

    def __neg__(self) -> "Angle":
        return Angle(-self.pi, tuple((ratio, -factor) for ratio, factor in self.terms))

    def __sub__(self, other: "Angle") -> "Angle":
        return self + -other

    def __mul__(self, scale: Fraction | int) -> "Angle":
        if not scale:
            return ZERO
        return Angle(self.pi * scale, tuple((ratio, factor * scale) for ratio, factor in self.terms))

    def __truediv__(self, divisor: int) -> "Angle":
        return self * Fraction(1, divisor)

    def __str__(self) -> str:
        parts = [(self.pi, "pi")] if self.pi else []
        parts += [(factor, f"atan(sqrt({p}/{q}))") for (p, q), factor in self.terms]
        return signed_sum([(factor, _multiple(abs(factor), name)) for factor, name in parts]) or "0"


ZERO = Angle(Fraction(0))
PI = Angle(Fraction(1))


def direction(cos_squared: int, sin_squared: int) -> Angle:
    """atan2(sin, cos), from integers proportional to their squares that carry their signs."""
    angle = _first_quadrant(abs(sin_squared), abs(cos_squared))
    if cos_squared < 0:
        angle = PI - angle
    return -angle if sin_squared < 0 else angle


def _first_quadrant(p: int, q: int) -> Angle:
    """atan(√(p/q)). By Niven's theorem, the cases below are the only rational multiples of π."""
    if p == 0:
        return ZERO
    if p > q:
        return PI / 2 - _first_quadrant(q, p)
    if q in (p, 3 * p):
        return PI / (4 if q == p else 6)
    common = gcd(p, q)
    return Angle(Fraction(0), (((p // common, q // common), Fraction(1)),))


def signed_sum(parts: list[tuple[Fraction, str]]) -> str:
    """Join the texts of magnitudes with the signs of their factors."""
    text = "".join(f" {'-' if factor < 0 else '+'} {magnitude}" for factor, magnitude in parts)
    return text[3:] if text.startswith(" +") else text.replace(" - ", "-", 1)


def _multiple(factor: Fraction, name: str) -> str:
    text = name if factor.numerator == 1 else f"{factor.numerator}*{name}"
    return text if factor.denominator == 1 else f"{text}/{factor.denominator}"
