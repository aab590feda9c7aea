"""A Qiskit gate's definition: whether it is still as Qiskit made it, and whether it does what it should."""

from cmath import phase
from typing import Any

import numpy as np
from qiskit.circuit import ControlledGate, QuantumCircuit
from qiskit.exceptions import QiskitError
from qiskit.quantum_info import Statevector

from .blocks import same_gate
from .matrices import Matrix

TOLERANCE = 1e-12
_MOST_COMPARED_QUBITS = 12
# What Qiskit raises where it cannot build a definition. NumPy's `LinAlgError` is a `ValueError`.
FAILURES = (QiskitError, ValueError, TypeError)


def remade(gate: Any) -> Any:
    """A gate of the same class and parameters, whose definition is Qiskit's own."""
    if type(gate) is ControlledGate:
        return gate.base_gate.control(gate.num_ctrl_qubits, ctrl_state=gate.ctrl_state, annotated=False)
    twin = gate.to_mutable()
    twin.definition = None
    return twin


def is_as_made(gate: Any) -> bool:
    """An edit leaves no mark, so a definition that has been built is compared with a new one."""
    if gate._definition is None or not gate.mutable:
        return True
    try:
        made = remade(gate)
        if same_gate(made, gate, {}):
            return True
        # Controls that were added in two steps give other gates for the same unitary.
        if gate.num_qubits > _MOST_COMPARED_QUBITS:
            return False
        state = generic_state(1 << gate.num_qubits)
        return is_near(evolved(made.definition, state), evolved(gate.definition, state))
    except FAILURES:
        return False


def checked(gate: Any, state: Matrix, image: Matrix, tolerance: float = TOLERANCE) -> QuantumCircuit | None:
    """Qiskit's definition, if it takes the state to the image once its global phase is put right."""
    try:
        definition = remade(gate).definition
        found = evolved(definition, state)
    except FAILURES:
        return None
    missing = phase(np.vdot(found, image))
    if not is_near(found * np.exp(1j * missing), image, tolerance):
        return None
    definition.global_phase += missing if abs(missing) > tolerance else 0
    return definition


def generic_state(size: int) -> Matrix:
    """Two different matrices almost never agree on a random state. It is seeded, so that output repeats."""
    real, imaginary = np.random.RandomState(0).normal(size=(2, size))
    state: Matrix = (real + 1j * imaginary) / np.linalg.norm([real, imaginary])
    return state


def evolved(circuit: QuantumCircuit, state: Matrix) -> Matrix:
    """The state is that of the first qubits, and the others start at 0."""
    whole = Statevector(np.pad(state, (0, (1 << circuit.num_qubits) - len(state))))
    return np.asarray(whole.evolve(circuit).data)


def is_near(found: Matrix, wanted: Matrix, tolerance: float = TOLERANCE) -> bool:
    """A definition has a gate or more for each amplitude, and each of them rounds."""
    return bool(np.linalg.norm(found - wanted) < max(tolerance, 1e-15 * len(wanted)))
