"""Whatever a Qiskit circuit may hold is simulated as Qiskit's Statevector does it."""

import numpy as np
import outside
import pytest
from qiskit import QuantumCircuit
from qiskit.circuit import (
    AnnotatedOperation,
    ControlModifier,
    Gate,
    InverseModifier,
    Parameter,
    PowerModifier,
    library,
)
from qiskit.quantum_info import Statevector, random_clifford, random_statevector, random_unitary

import snqft_codegen as snqft


class MatrixOnly(Gate):
    def __array__(self, dtype=None, copy=None):
        return random_unitary(2, seed=1).data


def own_gate(name):
    body = QuantumCircuit(3, global_phase=0.7, name=name)
    body.append(library.SXGate().control(1, ctrl_state=0, annotated=True), [2, 0])
    body.append(library.TGate().inverse(annotated=True), [1])
    body.rccx(1, 2, 0)
    body.ccx(0, 1, 2)
    return body.to_gate()


STANDARD = {
    name: gate.base_class(*(0.4, -1.1, 2.3, 0.9)[: len(gate.params)])
    for name, gate in library.get_standard_gate_name_mapping().items()
    if isinstance(gate, Gate)
}
OTHERS = {
    "own": own_gate("own"),
    "named id": own_gate("id"),
    "clifford": random_clifford(3, seed=2),
    "permutation": library.PermutationGate([2, 0, 3, 1]),
    "unitary": library.UnitaryGate(random_unitary(8, seed=3)),
    "almost nothing": library.UnitaryGate(random_unitary(4, seed=6).power(1e-5)),
    "matrix only": MatrixOnly("matrix", 1, []),
    "preparation": library.StatePreparation(random_statevector(4, seed=4)),
    "open controls": library.RYGate(0.3).control(2, ctrl_state=1, annotated=False),
    "linear": library.LinearFunction([[1, 1], [0, 1]]),
}
NEARLY_UNIFORM = np.array([1000, 1001, 1002, 1003]) / np.linalg.norm([1000, 1001, 1002, 1003])
MODIFIERS = {
    "inverse": [InverseModifier()],
    "controls": [ControlModifier(3, 0b011)],
    "control twice": [ControlModifier(1, 0), InverseModifier(), ControlModifier(2, 0b10)],
    "power": [PowerModifier(-3), ControlModifier(1)],
    "no power": [PowerModifier(0)],
    "root": [InverseModifier(), PowerModifier(0.5), ControlModifier(1)],
}


def assert_as_statevector(circuit):
    exact = Statevector(circuit)
    found = 0 * exact.data
    for bits, amplitude in snqft.amplitudes(circuit).items():
        found[int(bits, 2)] = amplitude
    assert np.abs(found - exact.data).max() < 1e-10
    measured = circuit.measure_all(inplace=False)
    assert outside.total_variation(snqft.probabilities(measured), exact.probabilities_dict()) < 1e-10


def between_rotations(gate):
    """So that every relative phase shows in the probabilities."""
    circuit = QuantumCircuit(gate.num_qubits + 1)
    for qubit in range(circuit.num_qubits):
        circuit.u(0.9 + 0.3 * qubit, 0.5 * qubit, 0.2, qubit)
    circuit.append(gate, range(gate.num_qubits, 0, -1))
    circuit.h(circuit.qubits)
    return circuit


@pytest.mark.parametrize("name", [*STANDARD, *OTHERS])
def test_each_gate_alone_and_controlled(name):
    gate = (STANDARD | OTHERS)[name]
    assert_as_statevector(between_rotations(gate))
    assert_as_statevector(between_rotations(AnnotatedOperation(gate, ControlModifier(1))))


@pytest.mark.parametrize("modifiers", MODIFIERS)
@pytest.mark.parametrize("name", ["own", "clifford", "permutation"])
def test_modifiers(name, modifiers):
    assert_as_statevector(between_rotations(AnnotatedOperation(OTHERS[name], MODIFIERS[modifiers])))


@pytest.mark.parametrize(
    "state", ["r-", 2, [0, 0.6, 0, -0.8j], random_statevector(4, seed=5), NEARLY_UNIFORM]
)
@pytest.mark.parametrize("wrapped", [False, True])
def test_a_leading_initialize(state, wrapped):
    start, circuit = QuantumCircuit(3), QuantumCircuit(3)
    start.reset(0)
    start.initialize(state, [2, 0])
    circuit.h(1)
    circuit.compose(start, inplace=True, wrap=wrapped)
    circuit.ch(1, 0)
    assert_as_statevector(circuit)


@pytest.mark.parametrize("options", [{"n": 4}, {"n": 3, "angles": "coherent", "bits": 8}])
def test_a_hadamard_test_of_the_transform(options):
    """The identity's amplitude on the one-row tableaux is 1/√n!, and both are the state of all zeros."""
    gate = snqft.generate(**options).to_gate()
    circuit = QuantumCircuit(gate.num_qubits + 1, 1)
    circuit.append(gate, circuit.qubits[1:])
    circuit.append(gate.inverse(annotated=True), circuit.qubits[1:])
    circuit.h(0)
    circuit.append(gate.control(annotated=True), circuit.qubits)
    circuit.h(0)
    circuit.measure(0, 0)
    exact = (1 + np.prod(range(1, options["n"] + 1)) ** -0.5) / 2
    assert snqft.probabilities(circuit)["0"] == pytest.approx(exact, abs=0.01 if "bits" in options else 1e-10)


def test_an_unbound_global_phase_matters_only_under_a_control():
    phase, circuit = library.GlobalPhaseGate(Parameter("a")), QuantumCircuit(1)
    circuit.append(phase, [])
    assert snqft.probabilities(circuit.measure_all(inplace=False)) == {"0": 1}
    circuit.append(AnnotatedOperation(phase, ControlModifier(1)), [0])
    with pytest.raises(snqft.InputError, match="unbound"):
        snqft.probabilities(circuit)


@pytest.mark.parametrize(
    ("gate", "cause"),
    [
        (library.Initialize("1"), "must come first"),
        (library.Reset(), "must come first"),
        (AnnotatedOperation(library.Initialize("1"), InverseModifier()), "StatePreparation"),
        (library.RXGate(Parameter("a")).control(annotated=True), "unbound"),
        (AnnotatedOperation(library.XGate(), PowerModifier(Parameter("a"))), "unbound"),
        (library.XGate().power(10**12, annotated=True), "expands past"),
        (library.XGate().power(1e300, annotated=True), "expands past"),
        (library.PermutationGate(range(7)).power(0.5, annotated=True), "whole power"),
        (Gate("opaque", 1, []).inverse(annotated=True), "opaque is not made of unitary gates"),
    ],
)
def test_what_cannot_be_simulated_is_named(gate, cause):
    with pytest.raises(snqft.InputError, match=cause):
        snqft.probabilities(between_rotations(gate).measure_all(inplace=False))


def test_an_overwritten_measurement_still_collapses_its_qubit():
    circuit = QuantumCircuit(2, 1)
    circuit.measure([0, 1], [0, 0])
    circuit.h(0)
    with pytest.raises(snqft.InputError, match="follows a measurement"):
        snqft.probabilities(circuit)


@pytest.mark.parametrize("angle", [2 * np.pi, -3 * np.pi, 4.0, 7.0, 4 * np.pi, 1e12])
@pytest.mark.parametrize("kind", [library.RYGate, library.RZGate])
def test_a_whole_turn_keeps_its_sign(kind, angle):
    body = QuantumCircuit(1)
    body.append(kind(angle), [0])
    assert_as_statevector(between_rotations(kind(angle)))
    assert_as_statevector(between_rotations(body.to_gate().control(annotated=True)))


@pytest.mark.parametrize("angle", [np.inf, np.nan])
def test_an_angle_must_be_finite(angle):
    with pytest.raises(snqft.InputError, match="finite"):
        snqft.amplitudes(between_rotations(library.RYGate(angle)))
