"""compile(circuit, semiclassical=True)"""

import pickle
from collections import Counter

import pytest
from branching import distance, distribution
from qiskit import ClassicalRegister, QuantumCircuit, qasm3

import snqft_codegen as snqft


def measuring(circuit, qubits):
    bits = ClassicalRegister(len(qubits), "c")
    circuit.add_register(bits)
    circuit.measure(qubits, bits)
    return circuit


def weak_schur_sampling(n):
    circuit = QuantumCircuit()
    group = snqft.uniform_superposition(n).append_to(circuit)["group"]
    systems = QuantumCircuit(n).qregs[0]
    circuit.add_register(systems)
    for place, qubit in enumerate(systems):
        circuit.ry(0.4 + place, qubit)
    snqft.permute(n, 1).append_to(circuit, group=group, systems=systems)
    shape = snqft.generate(n, keep_shape=True).append_to(circuit, right=group)["shape"]
    return measuring(circuit, [*shape, systems[0]])


def two_transforms():
    """The first is followed by a gate, so only the second can be sampled."""
    circuit, outputs = QuantumCircuit(), []
    for n in (3, 3):
        group = snqft.group_state(n, {"213": 0.6, "231": 0.8j}).append_to(circuit)["group"]
        registers = snqft.generate(n).append_to(circuit, right=group)
        outputs += [*registers["left"], *registers["right"]]
    circuit.h(outputs[0])
    return measuring(circuit, outputs[::-1])


@pytest.mark.parametrize("make", [lambda: weak_schur_sampling(4), two_transforms])
def test_it_keeps_the_distribution_and_saves_cx(make):
    circuit = make()
    program = snqft.compile(circuit, semiclassical=True)
    expected = Counter({int(key, 2): chance for key, chance in snqft.probabilities(circuit).items()})
    assert distance(distribution(qasm3.loads(program.qasm3()), {0: 1}), expected) < 1e-10
    assert program.cost.cx < snqft.compile(circuit).cost.cx
    assert pickle.loads(pickle.dumps(program)).qasm3() == program.qasm3()


def test_run_time_angles_in_qdk():
    from qdk import openqasm

    circuit, shots = weak_schur_sampling(4), 400
    text = snqft.compile(circuit, semiclassical=True, angles="classical").qasm3()
    found = Counter()
    for shot in openqasm.run(text, shots=shots, seed=1):
        found["".join("01"[str(bit) == "One"] for bit in reversed(shot))] += 1 / shots
    expected = Counter(snqft.probabilities(circuit))
    assert all(expected[key] > 1e-9 for key in found) and distance(found, expected) < 0.1


def test_a_circuit_with_nothing_to_sample_is_refused():
    circuit = QuantumCircuit()
    registers = snqft.generate(3).append_to(circuit)
    circuit.h(registers["left"][0])
    with pytest.raises(snqft.InputError, match="only measured or discarded"):
        snqft.compile(measuring(circuit, list(registers["left"])), semiclassical=True)
