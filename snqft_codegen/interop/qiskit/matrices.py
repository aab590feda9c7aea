"""States and matrices as subroutines, exact to rounding. Qiskit's own synthesis can be off by 1e-6."""

from cmath import phase
from collections.abc import Iterator, Sequence
from math import atan2, hypot

import numpy as np
from numpy.typing import NDArray

from .diagonals import apply_phases, multiplex
from .phased import Phased, PhasedBuilder, power

Matrix = NDArray[np.complex128]
# Far below rounding, and large enough to divide by.
_NEGLIGIBLE = 1e-18
_ALWAYS_BOTH = 6  # qubits


def from_state(amplitudes: Matrix) -> Iterator[Phased]:
    """Circuits that take all zeros to the state: one for few amplitudes and one for many, if it may win."""
    width, held = len(amplitudes).bit_length() - 1, np.count_nonzero(abs(amplitudes) >= _NEGLIGIBLE)
    if width <= _ALWAYS_BOTH or 2 * held <= len(amplitudes):
        yield _by_givens(amplitudes)
    if width <= _ALWAYS_BOTH or held * width**2 >= len(amplitudes):
        yield _by_multiplexers(amplitudes)


def _by_multiplexers(amplitudes: Matrix) -> Phased:
    """From the top qubit down, each shares out the weight. Signs come with that, and other phases last."""
    c = PhasedBuilder(len(amplitudes).bit_length() - 1)
    signs = np.where(amplitudes.real < 0, -1, 1)
    weights, levels = signs * abs(amplitudes), []
    for _ in c.qubits:
        levels.append(2 * np.arctan2(weights[1::2], weights[::2]))
        weights = np.hypot(weights[1::2], weights[::2])
    for qubit in reversed(c.qubits):
        multiplex(c, "ry", levels[qubit], qubit)
    apply_phases(c, np.arctan2(signs * amplitudes.imag, abs(amplitudes.real)))
    return c.phased()


def _by_givens(amplitudes: Matrix) -> Phased:
    """Built backwards, by clearing one qubit after another."""
    column = np.array(amplitudes, np.complex128)[:, None]
    width = len(column).bit_length() - 1
    undo = PhasedBuilder(width)
    for qubit in range(width):
        for row in range(0, len(column), 2 << qubit):
            _clear(undo, column, 0, row, qubit, range(qubit + 1, width))
    undo.phase -= phase(column[0, 0])
    return power(undo.phased(), -1)


def from_columns(columns: Matrix) -> Phased:
    """A unitary with these first columns, whose number is a power of two.

    It is made of Givens rotations between neighbours in the Gray code, which differ in one qubit.
    """
    matrix = np.array(columns, np.complex128)
    width = len(matrix).bit_length() - 1
    undo, gray = PhasedBuilder(width), [k ^ k >> 1 for k in range(len(matrix))]
    for done, column in enumerate(gray[: matrix.shape[1]]):
        for k in reversed(range(done, len(gray) - 1)):
            qubit = (gray[k] ^ gray[k + 1]).bit_length() - 1
            _clear(undo, matrix, column, gray[k], qubit, [q for q in range(width) if q != qubit])
    for row, entry in enumerate(matrix.diagonal()):
        with undo.matching(undo.qubits, row):
            undo.phase_if(undo.qubits, -phase(entry))
    return power(undo.phased(), -1)


def _clear(
    c: PhasedBuilder, matrix: Matrix, column: int, row: int, qubit: int, controls: Sequence[int]
) -> None:
    """Rotate into `row` the column's entry in the row that differs by `qubit`, in the matrix and by gates."""
    rows = [row, row ^ 1 << qubit]
    a, b = matrix[rows, column]
    if abs(b) < _NEGLIGIBLE:
        return
    matrix[rows] = np.array([[a.conjugate(), b.conjugate()], [-b, a]]) @ matrix[rows] / hypot(abs(a), abs(b))
    # Where `row` has the qubit at 1, the rotation stands between X gates, which negate its angles.
    sign = -1 if row >> qubit & 1 else 1
    turns = (("rz", phase(a) - phase(b)), ("ry", -2 * atan2(abs(b), abs(a))), ("rz", phase(a) + phase(b)))
    with c.matching(controls, sum((row >> q & 1) << k for k, q in enumerate(controls))), c.when(*controls):
        for axis, angle in turns:
            c.rotate(axis, qubit, sign * angle)
