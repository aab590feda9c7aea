"""Dense matrices on a few qubits, which are numbered from the least significant bit of a row."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .matrices import ROUNDING
from .opcodes import CX, CZ, MATRIX, PHASE, TOFFOLI, X

Array = NDArray[np.complex128]

CLEAR, SET = -2, -1  # in place of a control that is not one of the qubits


class Packed(NamedTuple):
    """A unitary's entries that are not rounding noise. A table has one for each shape, mostly zeros."""

    size: int
    places: NDArray[np.int16]
    entries: Array

    @classmethod
    def of(cls, matrix: Array) -> "Packed":
        places = np.flatnonzero(np.abs(matrix) >= ROUNDING)
        entries = matrix.ravel()[places]
        # Every H rounds the same way, so the norm drifts faster than anything else.
        drift = np.sqrt(np.vdot(entries, entries).real / len(matrix))
        return cls(len(matrix), places.astype(np.int16), entries / drift)

    @property
    def mixes(self) -> bool:
        return len(self.places) > self.size

    def dense(self) -> Array:
        matrix = np.zeros(self.size**2, np.complex128)
        matrix[self.places] = self.entries
        return matrix.reshape(self.size, self.size)


def then(matrix: Array, kind: int, target: int, first: int, second: int, extra: Any) -> Array:
    """The product of `matrix` and one more instruction after it."""
    if kind in (MATRIX, PHASE):
        gate = extra if kind == MATRIX else (extra[0], 0, 0, extra[1])
        halves = matrix.reshape(len(matrix) >> target + 1, 2, -1)
        return (np.array(gate, np.complex128).reshape(2, 2) @ halves).reshape(matrix.shape)
    sources, factors = _classical(len(matrix), kind, target, first, second, extra)
    return (matrix if factors is None else matrix * factors).take(sources, axis=0)


@cache
def _classical(
    size: int, kind: int, target: int, first: int, second: int, phases: tuple[tuple[int, complex], ...] | None
) -> tuple[NDArray[np.intp], Array | None]:
    """The row that each row comes from, and the factors that the rows take before they move."""
    rows = np.arange(size)
    t, a, b = (rows >> place & 1 if place >= 0 else int(place == SET) for place in (target, first, second))
    factors = np.ones((size, 1), np.complex128)
    for value, factor in ((7, -1),) if kind == CZ else phases or ():
        factors[t + 2 * a + 4 * b == value] = factor
    flipped = {X: 1, CX: a, TOFFOLI: a & b, CZ: 0}[kind]
    return rows ^ flipped << target, factors if kind == CZ or phases else None


def leak(matrix: Array) -> float:
    """The largest entry that keeps a matrix from being a permutation with phases."""
    sizes = np.abs(matrix)
    return float(sizes.max(where=sizes < 0.9, initial=0))


def rounded(matrix: Array) -> Array:
    """Remove the rounding noise from a permutation with phases."""
    whole: Array = matrix.round()
    if np.abs(matrix - whole).max() < ROUNDING:
        return whole
    return Packed.of(matrix).dense()
