"""Sparse simulation of a Qiskit circuit. It suits circuits of many qubits and few basis states."""

from typing import Any


def probabilities(circuit: Any) -> dict[str, float]:
    """The exact distribution of the final measurements. Keys list every classical bit, bit 0 last.

    ANDs may be undone by measurement. A long phase gradient, in a register `gradient`, is taken as ideal.
    """
    from ..interop.qiskit import simulation as qiskit_simulation

    return qiskit_simulation.probabilities(circuit)


def amplitudes(circuit: Any) -> dict[str, complex]:
    """The nonzero amplitudes before any final measurements. Keys list every qubit, qubit 0 last."""
    from ..interop.qiskit import simulation as qiskit_simulation

    return qiskit_simulation.amplitudes(circuit)
