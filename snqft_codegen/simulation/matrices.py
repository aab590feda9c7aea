"""The standard one-qubit gates, as 2 by 2 matrices in row order."""

from cmath import exp
from math import cos, pi, sin, sqrt

from .listing import Elementary

Matrix = tuple[complex, complex, complex, complex]

# An entry this close to 0, ±1 or ±i differs from it by rounding alone.
ROUNDING = 1e-14
IDENTITY: Matrix = (1.0, 0.0, 0.0, 1.0)
_FIXED: dict[str, Matrix] = {
    "x": (0.0, 1.0, 1.0, 0.0),
    "y": (0.0, -1j, 1j, 0.0),
    "z": (1.0, 0.0, 0.0, -1.0),
    "h": (sqrt(0.5), sqrt(0.5), sqrt(0.5), -sqrt(0.5)),
    "s": (1.0, 0.0, 0.0, 1j),
    "sdg": (1.0, 0.0, 0.0, -1j),
    "t": (1.0, 0.0, 0.0, exp(1j * pi / 4)),
    "tdg": (1.0, 0.0, 0.0, exp(-1j * pi / 4)),
}


def matrix_of(gate: Elementary) -> Matrix:
    half = gate.angle / 2
    if gate.name == "ry":
        return cos(half), -sin(half), sin(half), cos(half)
    if gate.name == "rz":
        return exp(-1j * half), 0.0, 0.0, exp(1j * half)
    return _FIXED[gate.name]


def product(later: Matrix, earlier: Matrix) -> Matrix:
    (p, q, r, s), (a, b, c, d) = later, earlier
    return p * a + q * c, p * b + q * d, r * a + s * c, r * b + s * d
