"""The setting of `transpile` that docs/reference/toolkits.md advises keeps the smallest rotations."""

import numpy as np
import pytest
from qiskit import QuantumCircuit, transpile
from qiskit.quantum_info import Operator

import snqft_codegen as snqft


def rotations_in(gate, seen):
    for instruction in gate.definition.data:
        if instruction.name == "ry":
            yield instruction.params[0]
        elif not instruction.is_standard_gate() and instruction.name not in seen:
            seen.add(instruction.name)
            yield from rotations_in(instruction.operation, seen)


@pytest.mark.parametrize("basis", [["cx", "u"], ["cz", "rz", "sx", "x"]])
def test_level_1_keeps_every_rotation_and_level_2_does_not(basis):
    """Each angle of a coherent circuit, between CX gates as it stands there."""
    angles = set(rotations_in(snqft.generate(2, angles="coherent").to_gate(), set()))
    errors = {1: [], 2: []}
    for angle in angles:
        circuit = QuantumCircuit(2)
        circuit.cx(0, 1)
        circuit.ry(angle, 1)
        circuit.cx(0, 1)
        for level, found in errors.items():
            result = transpile(circuit, basis_gates=basis, optimization_level=level)
            found.append(np.linalg.norm(Operator(result).data - Operator(circuit).data, 2))
    assert sum(errors[1]) < 1e-12
    assert max(errors[2]) > 1e-6, "Qiskit now keeps small rotations: update docs/reference/toolkits.md"
