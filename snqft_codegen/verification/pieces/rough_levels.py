"""Work out a level's error from the amplitudes that its rough lift really gives.

The circuit states a bound for that, which must not be taken on trust: it is counted in `error_bound`, and
decides how few bits the angles get. docs/internals/precision.md derives the formulas.
"""

from collections.abc import Iterable
from math import asin, cos, pi, sin, sqrt


def trace_distance(scales: Iterable[float], passes: int) -> float:
    """The most for a level whose lift scales the corners' amplitudes by these factors."""
    success = sin(pi / 2 / passes)
    failure = max(cos(passes * asin(max(-1, min(success * scale, 1)))) ** 2 for scale in scales)
    variance = (1 - sqrt(1 - failure)) ** 2 / 4
    return min(failure / 2 + sqrt(failure**2 / 4 + variance), 1)
