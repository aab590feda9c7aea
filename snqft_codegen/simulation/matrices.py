"""One-qubit gates as 2 by 2 matrices in row order."""

from .gates import STANDARD_GATES
from .gates import Matrix as Matrix
from .listing import Elementary

# An entry this close to 0, ±1 or ±i differs from it by rounding alone.
ROUNDING = 1e-14
IDENTITY: Matrix = (1.0, 0.0, 0.0, 1.0)


def matrix_of(gate: Elementary) -> Matrix:
    return STANDARD_GATES[gate.name].matrix(gate.angle)


def product(later: Matrix, earlier: Matrix) -> Matrix:
    (p, q, r, s), (a, b, c, d) = later, earlier
    return p * a + q * c, p * b + q * d, r * a + s * c, r * b + s * d
