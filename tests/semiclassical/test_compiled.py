"""compile(circuit, semiclassical=True)"""

import pickle
from collections import Counter

import pytest
from branching import distance, distribution
from outside import load_qasm, qirrunner_shots
from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister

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


def two_sampled_transforms(second="auto"):
    """Their inputs are entangled, so each sampler must leave the other's qubits alone."""
    circuit = QuantumCircuit()
    group = snqft.group_state(3, {"213": 0.6, "231": 0.8j}).append_to(circuit)["group"]
    other = snqft.group_state(3, {"123": 0.8, "132": 0.6}).append_to(circuit)["group"]
    circuit.cx(group[0], other[0])
    first = snqft.generate(3).append_to(circuit, right=group)
    last = snqft.generate(3, keep_shape=True, angles=second).append_to(circuit, right=other)
    return measuring(circuit, [*last["shape"], *first["right"], *first["left"]])


def kronecker():
    circuit = QuantumCircuit()
    group = snqft.uniform_superposition(3).append_to(circuit)["group"]
    for shape in (2, 1), (2, 1):
        bits = snqft.encode_tableau(next(iter(snqft.tableaux(shape))))
        circuit.add_register(word := QuantumRegister(len(bits)))
        circuit.prepare_state(bits, word)
        snqft.representation(3).append_to(circuit, group=group, word=word)
    return measuring(circuit, snqft.generate(3, measure="shape").append_to(circuit, right=group)["shape"])


def exact(circuit):
    return Counter({int(key, 2): chance for key, chance in snqft.probabilities(circuit).items()})


@pytest.mark.parametrize("make", [lambda: weak_schur_sampling(3), two_sampled_transforms])
@pytest.mark.parametrize(
    ("options", "tolerance"),
    [
        ({"uncompute": "measure"}, 1e-10),
        ({"gate_set": "clifford+t", "uncompute": "measure", "epsilon": 1e-2}, 5e-3),
        ({"gate_set": "clifford+t", "synthesis": "gradient", "epsilon": 0.5}, 0.25),
    ],
    ids=["measure", "clifford+t", "gradient"],
)
def test_fault_tolerant_options(make, options, tolerance):
    circuit = make()
    program = snqft.compile(circuit, semiclassical=True, **options)
    assert program.cost.error_bound <= tolerance
    assert distance(distribution(load_qasm(program.qasm3()), {0: 1}), exact(circuit)) < tolerance


@pytest.mark.parametrize("options", [{}, {"angles": "classical"}, {"uncompute": "measure"}], ids=str)
def test_two_samplers_in_qirrunner(options):
    """Unless the options say otherwise, one has tables and the other run-time angles."""
    circuit, shots = two_sampled_transforms("classical"), 300
    bitcode = snqft.compile(circuit, semiclassical=True, **options).qir_bitcode()
    found, expected = Counter(), exact(circuit)
    for shot in qirrunner_shots(bitcode, shots):
        found[sum(bit << place for place, bit in enumerate(shot))] += 1 / shots
    assert all(expected[key] > 1e-9 for key in found) and distance(found, expected) < 0.15


@pytest.mark.parametrize(
    "make", [lambda: weak_schur_sampling(4), two_transforms, two_sampled_transforms, kronecker]
)
def test_it_keeps_the_distribution_and_saves_cx(make):
    circuit = make()
    program = snqft.compile(circuit, semiclassical=True)
    assert distance(distribution(load_qasm(program.qasm3()), {0: 1}), exact(circuit)) < 1e-10
    assert program.cost.cx < snqft.compile(circuit).cost.cx
    assert pickle.loads(pickle.dumps(program)).qasm3() == program.qasm3()


@pytest.mark.slow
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
