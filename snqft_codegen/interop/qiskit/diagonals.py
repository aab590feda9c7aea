"""Diagonal matrices and multiplexed one-qubit gates as subroutines, exact to rounding."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from ...arithmetic.multiplexer import rounded_shares
from ...ir.nodes import bits_of
from .phased import ROUNDING, Phased, PhasedBuilder

Angles = NDArray[np.float64]


def from_phases(phases: Angles) -> Iterator[Phased]:
    """Several circuits for the diagonal of exp(i `phases`), of which any may be the cheapest."""
    width = len(phases).bit_length() - 1
    c = PhasedBuilder(width)
    apply_phases(c, phases)
    yield c.phased()

    # One test for each entry that differs from the commonest, as in an oracle.
    common = Counter(phases.tolist()).most_common(1)[0][0]
    if len(marked := _nonzero(phases - common)) <= len(phases) // 2:
        c = PhasedBuilder(width, common)
        for value, phase in marked:
            with c.matching(c.qubits, value):
                c.phase_if(c.qubits, phase)
        yield c.phased()

    # One test for each term of the phase as a polynomial in the bits, as in a layer of CZ gates.
    coefficients = phases.copy()
    for qubit in range(width):
        halves = coefficients.reshape(-1, 2, 1 << qubit)
        halves[:, 1] -= halves[:, 0]
    if len(terms := _nonzero(coefficients)) <= len(phases) // 2:
        c = PhasedBuilder(width)
        for value, phase in terms:
            c.phase_if(list(bits_of(c.qubits, value)), phase)
        yield c.phased()


def from_blocks(blocks: NDArray[np.complex128]) -> Phased:
    """Qubit 0 gets the 2 × 2 unitary `blocks[k]` where the other qubits hold k."""
    c = PhasedBuilder(len(blocks).bit_length())
    phases = np.angle(blocks[:, 0, 0] * blocks[:, 1, 1] - blocks[:, 0, 1] * blocks[:, 1, 0]) / 2
    a, b = blocks[:, :, 0].T * np.exp(-1j * phases)
    # An entry of 0 has any phase, so it takes the one that spares a rotation.
    of_a = np.where(a == 0, -np.angle(b), np.angle(a))
    of_b = np.where(b == 0, -of_a, np.angle(b))
    for axis, angles in (("rz", -of_a - of_b), ("ry", 2 * np.arctan2(abs(b), abs(a))), ("rz", of_b - of_a)):
        multiplex(c, axis, angles, 0)
    apply_phases(c, phases, lowest=1)
    return c.phased()


def apply_phases(c: PhasedBuilder, phases: Angles, lowest: int = 0) -> None:
    """The phase `phases[k]` where the qubits from `lowest` on hold k."""
    for qubit in c.qubits[lowest:]:
        multiplex(c, "rz", phases[1::2] - phases[::2], qubit)
        phases = (phases[1::2] + phases[::2]) / 2
    c.phase += float(phases[0])


def multiplex(c: PhasedBuilder, axis: str, angles: Angles, target: int) -> None:
    """Rotate the target by `angles[k]` where the qubits above it hold k."""
    address: Sequence[int] = c.qubits[target + 1 :]
    added = 0  # the bits of the address that CX gates have added to the target
    for step, share in enumerate(map(float, rounded_shares(angles.tolist()))):
        if abs(share) > ROUNDING:
            code = step ^ step >> 1
            for bit in bits_of(tuple(address), added ^ code):
                c.cx(bit, target)
            c.rotate(axis, target, share)
            added = code
    for bit in bits_of(tuple(address), added):
        c.cx(bit, target)


def _nonzero(phases: Angles) -> list[tuple[int, float]]:
    reduced = (math.remainder(phase, math.tau) for phase in phases)
    return [(value, phase) for value, phase in enumerate(reduced) if abs(phase) > ROUNDING]
