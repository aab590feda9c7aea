"""A user's circuit through `compile`, read back by other people's software."""

import math
import re
from collections import Counter

import outside
import pytest
import qir_qis
from marks import slow
from qiskit import QuantumCircuit, qasm2, qasm3
from qiskit.circuit import Gate, Parameter
from qiskit.circuit.library import CCXGate, QFTGate, UnitaryGate
from qiskit.circuit.random import random_circuit
from qiskit.quantum_info import Statevector, random_statevector, random_unitary

import snqft_codegen as snqft


def by_qiskit(circuit):
    return dict(enumerate(Statevector(circuit).data))


def apart(found, expected):
    """The distance at the best global phase. Further qubits must be 0, and the others in their places."""
    overlap = sum(value * found.get(basis, 0).conjugate() for basis, value in expected.items())
    return outside.distance({basis: a * overlap / abs(overlap) for basis, a in found.items()}, expected)


def compiled_state(circuit, **options):
    return outside.qirrunner_state(snqft.compile(circuit, **options).qir_bitcode())


def small_algorithm():
    circuit = QuantumCircuit(3)
    circuit.u(0.7, 0.2, -0.4, 0)
    circuit.x(2)
    group = snqft.group_state(3, {"231": 1j, "132": -2, "123": 1}).append_to(circuit)["group"]
    snqft.permute(3).append_to(circuit, group=group, systems=[2, 0, 1])
    snqft.generate(3).append_to(circuit, right=group)
    return circuit


def schur_sampling(n):
    circuit, fourier = QuantumCircuit(), snqft.generate(n, keep_shape=True)
    blocks = snqft.uniform_superposition(n), snqft.permute(n), fourier
    group = blocks[0].append_to(circuit)["group"]
    blocks[1].append_to(circuit, group=group)
    fourier.append_to(circuit, right=group)
    return circuit, blocks


@pytest.mark.parametrize("seed", range(4))
def test_standard_gates(seed):
    circuit = random_circuit(5, 8, max_operands=4, seed=seed)
    assert apart(compiled_state(circuit), by_qiskit(circuit)) < 1e-10


def test_custom_gates_matrices_and_initialize():
    circuit, own = QuantumCircuit(4), random_circuit(3, 6, seed=5).to_gate()
    circuit.initialize(random_statevector(8, seed=1), [3, 0, 2])
    circuit.h(1)
    circuit.append(own, [2, 1, 3])
    circuit.append(own.inverse(annotated=True).control(ctrl_state=0, annotated=True), [3, 0, 1, 2])
    circuit.append(UnitaryGate(random_unitary(4, seed=2)), [1, 0])
    circuit.barrier()
    circuit.append(QFTGate(3), [0, 1, 3])
    circuit.append(CCXGate().control(annotated=True), [2, 0, 3, 1])
    assert apart(compiled_state(circuit), by_qiskit(circuit)) < 1e-10


@pytest.mark.parametrize("uncompute", ["unitary", "measure"])
def test_controlled_s_and_t_gates_need_no_synthesis(uncompute):
    body, circuit = QuantumCircuit(2), QuantumCircuit(4)
    body.s(0)
    body.t(1)
    body.cx(0, 1)
    body.tdg(1)
    body.h(0)
    body.sdg(0)
    circuit.h(circuit.qubits)
    circuit.append(body.to_gate().control(2, ctrl_state=1, annotated=True), circuit.qubits)
    program = snqft.compile(circuit, gate_set="clifford+t", uncompute=uncompute)
    assert program.cost.error_bound == 0
    assert apart(outside.qirrunner_state(program.qir_bitcode()), by_qiskit(circuit)) < 1e-10


READERS = {
    "qasm3 in Qiskit": lambda p: outside.evolve(outside.load_qasm(p.qasm3()), {0: 1}),
    "qasm3 in QDK": lambda p: outside.qdk_state(p.qasm3()),
    "flat": lambda p: outside.evolve(outside.load_qasm(p.qasm3(flat=True)), {0: 1}),
    "qasm2": lambda p: outside.evolve(qasm2.loads(p.qasm2(), strict=True), {0: 1}),
    "bitcode": lambda p: outside.qirrunner_state(p.qir_bitcode()),
    "QIR 2": lambda p: outside.qirrunner_state(qir_qis.qir_ll_to_bc(p.qir_text())),
    "QIR 1": lambda p: outside.qirrunner_state(qir_qis.qir_ll_to_bc(p.qir_text(1))),
}


@pytest.mark.parametrize("reader", READERS)
def test_every_target(reader):
    circuit = small_algorithm()
    assert apart(READERS[reader](snqft.compile(circuit)), by_qiskit(circuit)) < 1e-10


def test_computed_angles():
    circuit = small_algorithm()
    program = snqft.compile(circuit, angles="classical", prefix="mine")
    assert "mine_atan_sqrt(" in program.qasm3()
    assert apart(outside.qdk_state(program.qasm3()), by_qiskit(circuit)) < 1e-10


def wrapped(gate):
    circuit = QuantumCircuit(gate.num_qubits)
    circuit.append(gate, circuit.qubits)
    return circuit.to_gate()


def test_inverse_and_nested_blocks_stay_calls():
    gate = snqft.generate(3).to_gate()
    circuit = QuantumCircuit(6)
    circuit.ry(0.8, [3, 5])
    circuit.cx(5, 4, ctrl_state=0)
    for inverse in gate.inverse(), gate.inverse(annotated=True), wrapped(wrapped(gate)).inverse():
        circuit.append(wrapped(gate), circuit.qubits)
        circuit.rz(0.3, 1)
        circuit.t(3)
        circuit.append(inverse, circuit.qubits)
    text = snqft.compile(circuit).qasm3()
    assert (text.count("  snqft_fourier_3 "), text.count("inv @ snqft_fourier_3 ")) == (3, 3)
    assert apart(outside.qdk_state(text), by_qiskit(circuit)) < 1e-10


@pytest.mark.parametrize(
    ("control", "count", "value"),
    [
        (lambda gate: gate.control(annotated=True), 1, 1),
        (lambda gate: gate.control(2, ctrl_state=2, annotated=True), 2, 2),
        (lambda gate: wrapped(gate).control(ctrl_state=0, annotated=True), 1, 0),
        *slow((lambda gate: gate.control(annotated=False), 1, 1)),
    ],
)
def test_a_controlled_inverse_acts_only_where_it_is_on(control, count, value):
    """Where it is off, it meets a left word that is not empty."""
    fourier = snqft.generate(4)
    gate, g = control(fourier.to_gate().inverse()), (2, 0, 3, 1)
    circuit = QuantumCircuit(gate.num_qubits)
    circuit.h(range(count))
    group = snqft.group_state(4, ["3142"]).append_to(circuit, group=range(count + 5, count + 10))["group"]
    fourier.append_to(circuit, left=range(count, count + 5), right=group, work=circuit.qubits[count + 10 :])
    circuit.append(gate, circuit.qubits)
    on, off = {outside.holding(fourier.manifest, g): 1}, outside.definition(fourier.manifest, g)
    expected = {
        basis << count | controls: amplitude / math.sqrt(2**count)
        for controls in range(2**count)
        for basis, amplitude in (on if controls == value else off).items()
    }
    assert apart(compiled_state(circuit), expected) < 1e-10
    assert snqft.compile(circuit).cost.cx <= fourier.cost.cx + 300


def test_other_blocks_under_a_control_keep_their_phase():
    inner = QuantumCircuit(3, global_phase=0.4)
    inner.x(0)
    group = snqft.group_state(3, {"231": 1j, "132": -2}).append_to(inner)["group"]
    snqft.permute(3).append_to(inner, group=group, systems=range(3))
    circuit = QuantumCircuit(inner.num_qubits + 1)
    circuit.h(0)
    circuit.append(inner.to_gate().control(annotated=True), circuit.qubits)
    expected = {0: 0.5**0.5} | {2 * basis + 1: a * 0.5**0.5 for basis, a in by_qiskit(inner).items()}
    assert apart(compiled_state(circuit), expected) < 1e-10


@pytest.mark.parametrize("uncompute", ["unitary", "measure"])
def test_clifford_t_is_within_half_of_epsilon(uncompute):
    circuit = small_algorithm()
    program = snqft.compile(circuit, gate_set="clifford+t", epsilon=1e-3, uncompute=uncompute)
    found = apart(outside.qirrunner_state(program.qir_bitcode()), by_qiskit(circuit))
    assert 0 < found <= program.cost.error_bound <= 0.5e-3
    gates = Counter(qasm2.loads(program.qasm2()).count_ops())
    assert gates.keys() <= {"x", "y", "z", "h", "s", "sdg", "t", "tdg", "cx", "measure", "if_else", "reset"}
    assert program.cost.t == gates["t"] + gates["tdg"]
    assert program.cost.measurements == gates["measure"] and bool(gates["measure"]) == (
        uncompute == "measure"
    )


def test_a_phase_gradient_turns_about_either_axis():
    circuit = QuantumCircuit(1)
    circuit.ry(1.1, 0)
    circuit.rz(-0.9, 0)
    program = snqft.compile(circuit, gate_set="clifford+t", synthesis="gradient", epsilon=0.1)
    assert program.registers["gradient"]
    assert apart(outside.qirrunner_state(program.qir_bitcode()), by_qiskit(circuit)) <= 0.05


def test_transforms_share_epsilon():
    circuit, fourier = (
        QuantumCircuit(),
        snqft.generate(3, angles="coherent", construction="beals", epsilon=0.01),
    )
    for _ in range(5):
        fourier.append_to(circuit)
    assert snqft.compile(circuit).cost.error_bound == pytest.approx(5 * fourier.cost.error_bound)
    assert 0 < snqft.compile(circuit, epsilon=0.01).cost.error_bound <= 0.005 < 5 * fourier.cost.error_bound


def test_the_cost_is_the_files():
    program = snqft.compile(small_algorithm())
    read, cost = qasm2.loads(program.qasm2()), program.cost
    assert (cost.qubits, cost.gates, cost.depth) == (read.num_qubits, read.size(), read.depth())
    assert cost.cx == read.count_ops()["cx"]


def test_bits_keep_their_places_and_unmeasured_ones_read_0(tmp_path):
    circuit = QuantumCircuit(3, 5)
    circuit.x([0, 2])
    circuit.measure([2, 1, 0], [0, 1, 3])
    snqft.compile(circuit).write(tmp_path / "own.bc", target="qir")
    assert {path.name for path in tmp_path.iterdir()} == {"own.bc", "own.bc.json"}
    assert outside.qirrunner_shots((tmp_path / "own.bc").read_bytes(), 1) == [[1, 0, 0, 1, 0]]


@pytest.mark.parametrize("name", ["cx", "snqft_circuit", 'a;\nreset q[0]; // "{{ 7 * 7 }}', "ψ", ""])
def test_a_gates_name_is_only_a_name(name):
    circuit, gate = QuantumCircuit(2), Gate(name, 2, [])
    gate.definition = random_circuit(2, 12, seed=3)
    circuit.append(gate, [1, 0])
    text = snqft.compile(circuit).qasm3()
    assert re.search(r"^gate snqft_user_[A-Za-z0-9]+ q_0, q_1 \{$", text, re.MULTILINE)
    assert apart(by_qiskit(qasm3.loads(text)), by_qiskit(gate.definition.reverse_bits())) < 1e-10


@pytest.mark.parametrize("n", [12, *slow(50)])
def test_blocks_stay_call_graphs(n):
    circuit, blocks = schur_sampling(n)
    program = snqft.compile(circuit)
    assert program.cost.cx == sum(block.cost.cx for block in blocks)
    assert program.cost.qubits == circuit.num_qubits
    assert all(instruction.operation._definition is None for instruction in circuit.data)
    assert f"call fourier_{n}(" in program.ir()


def after_a_measurement():
    circuit = QuantumCircuit(1, 1)
    circuit.measure(0, 0)
    circuit.x(0)
    return circuit


def with_gate(gate):
    circuit = QuantumCircuit(1)
    circuit.append(gate, [0])
    return circuit


@pytest.mark.parametrize(
    ("make", "options", "cause"),
    [
        (lambda: snqft.generate(3), {}, "expected a QuantumCircuit"),
        (lambda: QuantumCircuit(2), {}, "empty"),
        (after_a_measurement, {}, "measure at the end"),
        (lambda: with_gate(Gate("opaque", 1, [])), {}, "opaque is not made of unitary gates"),
        (lambda: with_gate(Gate("turn", 1, [Parameter("a")])), {}, "unbound"),
        (lambda: snqft.generate(4, uncompute="measure").to_qiskit(), {}, "append unitary blocks"),
        (small_algorithm, {"inverse": True}, "no option 'inverse'"),
        (small_algorithm, {"gate_set": "native"}, "one of rotations"),
        (small_algorithm, {"prefix": "a b"}, "identifier"),
    ],
)
def test_what_cannot_be_compiled(make, options, cause):
    with pytest.raises(snqft.InputError, match=cause):
        snqft.compile(make(), **options)
