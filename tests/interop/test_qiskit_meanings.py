"""The file written for a library gate, read back by Qiskit, does what NumPy says the gate means."""

import numpy as np
import outside
import pytest
from qiskit import QuantumCircuit, qasm2
from qiskit.circuit import AnnotatedOperation, ControlModifier, Parameter, library
from qiskit.quantum_info import Operator, SparsePauliOp, Statevector, random_statevector, random_unitary
from scipy.linalg import block_diag, expm

import snqft_codegen as snqft
from snqft_codegen.interop.qiskit import meanings
from snqft_codegen.interop.qiskit.importing import Imported
from snqft_codegen.ir.gates import needs_synthesis
from snqft_codegen.ir.nodes import Call, Gate
from snqft_codegen.ir.traverse import walk

pytestmark = pytest.mark.filterwarnings("ignore:Qiskit's definition of this")

X, Y, Z = np.array([[0, 1], [1, 0]]), np.array([[0, -1j], [1j, 0]]), np.diag([1, -1])
H = (X + Z) / np.sqrt(2)


def unit(vector):
    return vector / np.linalg.norm(vector)


def unitary(size, seed=1):
    return random_unitary(size, seed=seed).data


def alone(gate):
    circuit = QuantumCircuit(gate.num_qubits)
    circuit.append(gate, circuit.qubits)
    return circuit


def under_controls(matrix, count, value=None):
    chosen = np.diag(np.arange(1 << count) == ((1 << count) - 1 if value is None else value))
    return np.kron(matrix, chosen) + np.kron(np.eye(len(matrix)), np.eye(1 << count) - chosen)


def permutation(width, image):
    return np.eye(1 << width)[:, [image(value) for value in range(1 << width)]]


def assert_means(circuit, columns, **options):
    """Up to one global phase, and with any workspace back at 0."""
    columns = np.reshape(columns, (len(columns), -1))
    state = unit(random_statevector(len(columns), seed=7).data[: columns.shape[1]])
    loaded = qasm2.loads(snqft.compile(circuit, **options).qasm2())
    found, expected = outside.evolve(loaded, dict(enumerate(state))), dict(enumerate(columns @ state))
    overlap = sum(value * np.conj(found.get(basis, 0)) for basis, value in expected.items())
    aligned = {basis: value * np.exp(1j * np.angle(overlap)) for basis, value in found.items()}
    assert outside.distance(aligned, expected) < 1e-10


def assert_gate_means(gate, columns):
    """Under a control too, where the global phase counts."""
    assert_means(alone(gate), columns)
    columns = np.reshape(columns, (len(columns), -1))
    if columns.shape[1] < len(columns):
        both = np.kron(columns, np.diag([0, 1])) + np.kron(np.eye(*columns.shape), np.diag([1, 0]))
    else:
        both = under_controls(columns, 1)
    assert_means(alone(AnnotatedOperation(gate, ControlModifier(1))), both)


GAUSSIAN = unit(np.exp(-((np.arange(64.0) - 32) ** 2)))
STATES = {
    "gaussian": GAUSSIAN,
    "with phases": unit(GAUSSIAN[24:40]) * np.exp(1j * np.arange(16) ** 2),
    "wide gaussian": unit(np.exp(-((np.arange(32.0) - 20) ** 2) / 8)),
    "falling": unit((-0.1) ** np.arange(32)),
    "subnormal": np.array([5e-324, 1e-320j, 0.6, -0.8]),
    "random": random_statevector(16, seed=2).data,
}


@pytest.mark.parametrize("name", STATES)
def test_a_state_is_prepared(name):
    state = STATES[name]
    assert_gate_means(library.StatePreparation(state), state)
    assert_gate_means(library.Isometry(state, 0, 0), state)
    assert_means(alone(library.Initialize(state)), state)
    found = snqft.amplitudes(alone(library.StatePreparation(state)))
    assert outside.distance({int(bits, 2): a for bits, a in found.items()}, dict(enumerate(state))) < 1e-10


def test_a_preparation_is_right_however_it_is_wrapped():
    gate = library.StatePreparation(GAUSSIAN)
    assert gate.definition is not None
    assert_means(alone(alone(gate).to_gate()), GAUSSIAN)
    both = np.kron(GAUSSIAN[:, None], np.diag([0, 1])) + np.kron(np.eye(64, 1), np.diag([1, 0]))
    assert_means(alone(gate.control(annotated=False)), both)
    there_and_back = alone(gate).compose(alone(gate).inverse())
    there_and_back.x(0)
    assert_means(there_and_back, permutation(6, lambda value: value ^ 1))


def test_a_wrong_definition_is_reported_where_its_inverse_keeps_the_fault():
    gate = library.Isometry(GAUSSIAN, 0, 0)
    if abs(np.vdot(Statevector(gate.definition).data, GAUSSIAN)) > 1 - 1e-9:
        pytest.skip("this Qiskit gets the state right")
    circuit = alone(gate)
    circuit.append(gate.inverse(annotated=True), circuit.qubits)
    with pytest.warns(UserWarning, match=r"inverse\(annotated=True\)"):
        assert abs(snqft.amplitudes(circuit)["000000"] - 1) < 1e-10


def rotation(pauli, angle):
    return expm(-0.5j * angle * pauli)


def cases():
    blocks = [unitary(2, seed) for seed in range(8)]
    slight = [rotation(Y, 10.0**-k) @ rotation(Z, 10.0 ** (k - 9)) for k in range(1, 9)]
    for name, listed in {"random": blocks, "slight": slight, "paulis": [X, Y, Z, H]}.items():
        yield f"multiplexer {name}", library.UCGate(listed, mux_simp=False), block_diag(*listed)
    for mask in (0, 1, 3, 5, 6):
        listed = [blocks[k & mask] for k in range(8)]
        yield f"multiplexer on {mask}", library.UCGate(listed), block_diag(*listed)
    angles = [0.1, -2.0, 0.0, 7.0]
    for kind, pauli in ((library.UCRXGate, X), (library.UCRYGate, Y), (library.UCRZGate, Z)):
        yield kind.__name__, kind(angles), block_diag(*(rotation(pauli, angle) for angle in angles))

    values = np.arange(32)
    for name, entries in {
        "random": np.exp(1j * values**2.5),
        "oracle": np.where(values == 5, -1, 1),
        "one phase": np.where(values == 9, 1j, np.exp(0.3j)),
        "cubic": (-1.0) ** ((values & 7 == 7) ^ (values & 24 == 24)),
    }.items():
        yield f"diagonal {name}", library.DiagonalGate(entries.tolist()), np.diag(entries)
    yield "diagonal matrix", library.UnitaryGate(np.diag([1, 1j, -1, 1])), np.diag([1, 1j, -1, 1])
    yield "matrix", library.UnitaryGate(unitary(8)), unitary(8)
    yield "slight matrix", library.UnitaryGate(small := expm(1e-6j * np.kron(X, H))), small
    yield "hamiltonian", library.HamiltonianGate(np.kron(X, H), 0.4), rotation(np.kron(X, H), 0.8)
    yield "isometry", library.Isometry(unitary(8)[:, :2], 1, 0), np.pad(unitary(8)[:, :2], ((0, 8), (0, 0)))
    pair = np.kron(unit(GAUSSIAN[26:34, None]), unitary(2))
    yield "isometry with tiny entries", library.Isometry(pair, 0, 0), pair

    evolution = library.PauliEvolutionGate(SparsePauliOp(["XX", "YY", "II"], [1, 2, 3]), 0.3)
    yield "evolution", evolution, rotation(np.kron(X, X) + 2 * np.kron(Y, Y) + 3 * np.eye(4), 0.6)
    yield "linear", library.LinearFunction([[1, 1], [0, 1]]), permutation(2, lambda v: v ^ v >> 1)
    yield "permutation", library.PermutationGate([1, 2, 0]), permutation(3, lambda v: v >> 1 | (v & 1) << 2)

    bases = {"x": X, "y": Y, "z": Z, "h": H, "sx": H @ np.diag([1, 1j]) @ H}
    for name, matrix in bases.items():
        gate = library.get_standard_gate_name_mapping()[name]
        for count, value in ((3, 7), (6, 37)):
            controlled = gate.control(count, ctrl_state=value, annotated=False)
            yield f"c{count}{name}", controlled, under_controls(matrix, count, value)
    for gate, matrix in (
        (library.PhaseGate(0.3), np.diag([1, np.exp(0.3j)])),
        (library.RXGate(0.3), rotation(X, 0.3)),
        (library.SwapGate(), np.eye(4)[[0, 2, 1, 3]]),
        (library.GlobalPhaseGate(0.3), np.exp([[0.3j]])),
    ):
        yield f"c4{gate.name}", gate.control(4, ctrl_state=6, annotated=False), under_controls(matrix, 4, 6)
    yield "controlled matrix", library.UnitaryGate(unitary(4)).control(1), under_controls(unitary(4), 1)
    twice = library.RYGate(0.3).control(2, ctrl_state=1, annotated=False).control(2, annotated=False)
    yield "controlled twice", twice, under_controls(rotation(Y, 0.3), 4, 0b0111)
    with_phase = library.CUGate(0.3, 0, 0, 0.8).control(2, annotated=False)
    yield "controlled cu", with_phase, under_controls(np.exp(0.8j) * rotation(Y, 0.3), 3)
    yield "mcmt", library.MCMTGate(library.HGate(), 3, 2), under_controls(np.kron(H, H), 3)
    yield "open mcmt", library.MCMTGate(library.YGate(), 2, 2, 1), under_controls(np.kron(Y, Y), 2, 1)

    total = permutation(7, lambda v: (v + 8 * (3 * (v & 1) + 7 * (v >> 2 & 1))) % 128)
    yield "weighted sum", library.WeightedSumGate(3, [3, 0, 7]), total
    product = permutation(7, lambda v: (v + 16 * (v & 3) * (v >> 2 & 3)) % 128)
    yield "product", library.MultiplierGate(2, 3), product


CASES = {name: (gate, columns) for name, gate, columns in cases()}


@pytest.mark.parametrize("name", CASES)
def test_a_gate_does_what_it_means(name):
    assert_gate_means(*CASES[name])


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
def test_every_circuit_that_may_be_chosen_is_right(name, monkeypatch):
    """The cheapest depends on the gate set, and a failed check of Qiskit's definition leaves only ours."""
    gate, columns = CASES[name]
    monkeypatch.setattr(meanings, "checked", lambda *_: None)
    place, most = 0, 1

    def choose(circuits, _):
        nonlocal most
        most = max(most, len(circuits))
        return circuits[: place + 1][-1]

    monkeypatch.setattr("snqft_codegen.interop.qiskit.reading.cheapest", choose)
    while place < most:
        assert_means(alone(gate), columns)
        place += 1


def test_a_multiplexer_up_to_a_diagonal_keeps_qiskits_diagonal():
    gate = library.UCGate([unitary(2, seed) for seed in range(4)], up_to_diagonal=True)
    assert_gate_means(gate, Operator(gate).data)


@pytest.mark.parametrize(
    "gate", [library.MCXGate(4), library.DiagonalGate([1, 1, 1, -1]), library.StatePreparation([0.6, 0.8])]
)
def test_an_edited_definition_is_followed(gate):
    gate = gate.to_mutable()
    gate.definition.ry(1e-6, 0)
    assert_means(alone(gate), Operator(gate.definition).data)


def test_parameters_bound_after_the_control_was_added():
    body = QuantumCircuit(1)
    body.ry(Parameter("a"), 0)
    circuit = alone(body.to_gate().control(3, annotated=False)).assign_parameters([0.3])
    assert_means(circuit, under_controls(rotation(Y, 0.3), 3))


@pytest.mark.parametrize("read_first", [False, True])
@pytest.mark.parametrize("base", [library.XGate(), library.ZGate(), library.PhaseGate(np.pi)])
def test_many_controls_cost_a_chain_of_ands(base, read_first):
    """Seven ANDs, each done and undone by 4 T and 3 CX gates, and a Toffoli of 7 and 6."""
    gate = base.control(9, annotated=False)
    assert not read_first or gate.definition is not None
    cost = snqft.compile(alone(gate), gate_set="clifford+t").cost
    assert (cost.t, cost.cx, cost.error_bound) == (7 * 8 + 7, 7 * 6 + 6, 0)


def test_an_oracle_given_as_a_diagonal_needs_no_rotations():
    oracle = library.DiagonalGate(np.where(np.isin(np.arange(64), [5, 40]), -1, 1).tolist())
    assert snqft.compile(alone(oracle), gate_set="clifford+t").cost.t <= 2 * (3 * 8 + 7)


def test_the_choice_of_circuit_follows_the_gate_set():
    def rotations(sub):
        ops = list(walk(sub.body))
        own = sum(needs_synthesis(op) for op in ops if isinstance(op, Gate))
        return own + sum(rotations(op.callee) for op in ops if isinstance(op, Call))

    circuit = alone(library.MCPhaseGate(0.3, 2))
    assert rotations(Imported(circuit, clifford_t=True).as_subroutine({})) == 1
    assert snqft.compile(circuit).cost.cx <= 8


def test_boxes_and_loops_are_written_out():
    circuit = QuantumCircuit(3, 1)
    with circuit.box():
        circuit.h(2)
        with circuit.for_loop(range(1, 4)) as k, circuit.box():
            circuit.ry(0.1 * k, 1)
    with circuit.for_loop(range(2)):
        circuit.t(2)
    assert_means(circuit, np.kron(np.diag([1, 1j]) @ H, np.kron(rotation(Y, 0.6), np.eye(2))))
    with circuit.box():
        circuit.measure(1, 0)
    assert snqft.probabilities(circuit)["1"] == pytest.approx(np.sin(0.3) ** 2)


def test_what_cannot_be_written_out_is_named():
    circuit = QuantumCircuit(2, 1)
    with circuit.if_test((0, 1)):
        circuit.x(1)
    with pytest.raises(snqft.InputError, match="only box and for_loop"):
        snqft.compile(circuit)
    with pytest.raises(snqft.InputError, match="whole weight"):
        snqft.compile(alone(library.WeightedSumGate(2, [3, -1])))
    with pytest.raises(snqft.InputError, match="not invertible"):
        snqft.compile(alone(library.LinearFunction([[1, 1], [1, 1]])))


def test_under_clifford_t_a_gate_is_chosen_by_its_t_count():
    circuit = QuantumCircuit(7)
    circuit.mcp(0.3, list(range(6)), 6)
    assert snqft.compile(circuit, gate_set="clifford+t", uncompute="measure").cost.t < 130
