"""Whatever Qiskit does to a block's gate, `compile` and `amplitudes` agree with Qiskit's `Operator` of it."""

import copy
import pickle
from itertools import permutations

import numpy as np
import outside
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qiskit import QuantumCircuit, qasm2
from qiskit.circuit import AnnotatedOperation, Gate, Parameter
from qiskit.circuit.library import RYGate, StatePreparation
from qiskit.quantum_info import Operator, Statevector

import snqft_codegen as snqft

# None has workspace, so that `Operator` is small.
BLOCKS = {
    "transform": snqft.generate(3),
    "state": snqft.group_state(3, {"231": 1j, "132": -2, "123": 1}),
    "superposition": snqft.uniform_superposition(3),
}


def wrapped(gate):
    circuit = QuantumCircuit(gate.num_qubits)
    circuit.append(gate, circuit.qubits)
    outer = Gate("outer", gate.num_qubits, [])
    outer.definition = circuit
    return outer


def read(gate):
    assert gate.definition is not None
    return gate


def innermost(gate):
    """The definition that is reached by following the first call at each depth."""
    calls = [step.operation for step in gate.definition.data if step.name.startswith(("snqft", "outer"))]
    return innermost(calls[0]) if calls else gate.definition


def add_gate(gate):
    gate.definition.x(0)
    return gate


def add_gate_inside(gate):
    innermost(gate).h(0)
    return gate


def move_gate_inside(gate):
    body = innermost(gate)
    body.data.append(body.data.pop(0))
    return gate


def add_phase(gate):
    gate.definition.global_phase += 0.7
    return gate


def set_definition(gate):
    gate.definition = QuantumCircuit(gate.num_qubits)
    gate.definition.ry(0.4, 1)
    return gate


def edit_shallow_copy(gate):
    """The two share one definition."""
    add_gate(copy.copy(read(gate)))
    return gate


ON_ANY = {
    "inverse": lambda gate: gate.inverse(),
    "annotated inverse": lambda gate: gate.inverse(annotated=True),
    "annotated control": lambda gate: gate.control(annotated=True),
    "annotated open control": lambda gate: gate.control(ctrl_state=0, annotated=True),
    "annotated square": lambda gate: gate.power(2, annotated=True),
    "annotated power -1": lambda gate: gate.power(-1, annotated=True),
    "copy": lambda gate: gate.copy(),
    "shallow copy": copy.copy,
    "deep copy": copy.deepcopy,
    "pickle": lambda gate: pickle.loads(pickle.dumps(gate)),
}
EDITS = {
    "reverse": lambda gate: gate.reverse_ops(),
    "read, then reverse": lambda gate: read(gate).reverse_ops(),
    "add a gate": add_gate,
    "add a gate inside": add_gate_inside,
    "move a gate inside": move_gate_inside,
    "set the definition": set_definition,
    "edit a shallow copy": edit_shallow_copy,
}
# An `AnnotatedOperation` has no definition, and Qiskit offers it none of these.
ON_GATES = EDITS | {
    "read": read,
    "wrap": wrapped,
    "repeat": lambda gate: gate.repeat(2),
    "add a phase": add_phase,
    "control": lambda gate: gate.control(annotated=False),
    "open control": lambda gate: gate.control(ctrl_state=0, annotated=False),
}
OPERATIONS = ON_ANY | ON_GATES
FLATTENING = {"control", "open control"}
CONTROLS = FLATTENING | {"annotated control", "annotated open control"}
INVERSES = {"inverse", "annotated inverse", "annotated power -1"}
POWERS = {"repeat", "annotated square"}


def assert_agreement(gate, target=None):
    """On a state with weight everywhere, unless a gate `target` prepares the qubits behind the controls."""
    circuit = QuantumCircuit(gate.num_qubits)
    spread = gate.num_qubits - (target.num_qubits if target else 0)
    for qubit in range(spread):
        circuit.u(0.9 + 0.2 * qubit, 0.5 * qubit + 0.3, 0, qubit)
    if target:
        circuit.append(target, circuit.qubits[spread:])
    start = Statevector(circuit).data
    circuit.append(gate, circuit.qubits, copy=False)
    # Compiled first, since the other two build the definition.
    text = snqft.compile(circuit).qasm2()
    simulated = {int(bits, 2): value for bits, value in snqft.amplitudes(circuit).items()}
    expected = dict(enumerate(Operator(gate).data @ start))
    assert outside.distance(simulated, expected) < 1e-8
    found = outside.evolve(qasm2.loads(text), {0: 1})
    overlap = sum(value * np.conj(found.get(basis, 0)) for basis, value in expected.items())
    assert (
        outside.distance({b: a * np.exp(1j * np.angle(overlap)) for b, a in found.items()}, expected) < 1e-8
    )


def transform_input(inverted):
    """Every permutation, or its transform, in plain gates."""
    circuit = QuantumCircuit(6)
    weights = {g: k + 1j for k, g in enumerate(permutations((1, 2, 3)))}
    snqft.group_state(3, weights).append_to(circuit, group=[3, 4, 5])
    if inverted:
        circuit.append(BLOCKS["transform"].to_gate(), range(6))
    return StatePreparation(Statevector(circuit).data[:64], normalize=True)


def check_sequence(block, names):
    gate, done = BLOCKS[block].to_gate(), []
    for name in names:
        # A second control of Qiskit's own takes seconds to flatten.
        too_slow = name in FLATTENING and CONTROLS.intersection(done)
        if not too_slow and (name in ON_ANY or not isinstance(gate, AnnotatedOperation)):
            gate = OPERATIONS[name](gate)
            done.append(name)
    if block != "transform" or CONTROLS.isdisjoint(done):
        assert_agreement(gate)
        return
    # Under a control the transform is planned afresh, and is the same on its inputs only.
    refusal = None
    try:
        assert_agreement(gate, transform_input(sum(name in INVERSES for name in done) % 2))
    except snqft.InputError as error:
        refusal = str(error)
    assert refusal is None or ("takes a power" in refusal and POWERS.intersection(done))


@settings(max_examples=30)
@given(st.sampled_from(list(BLOCKS)), st.lists(st.sampled_from(list(OPERATIONS)), min_size=2, max_size=4))
def test_any_sequence_of_operations(block, names):
    check_sequence(block, names)


@pytest.mark.parametrize("name", OPERATIONS)
def test_each_operation_on_the_transform(name):
    check_sequence("transform", [name])


@pytest.mark.parametrize(
    ("n", "names"),
    [
        (3, ["annotated square", "annotated control"]),
        (3, ["annotated open control", "annotated square"]),
        (3, ["wrap", "repeat", "annotated control"]),
        (4, ["repeat"]),
    ],
)
def test_a_power_of_a_transform_that_could_differ_is_refused(n, names):
    gate = snqft.generate(n).to_gate()
    for name in names:
        gate = OPERATIONS[name](gate)
    with pytest.raises(snqft.InputError, match=f"power of the Fourier transform of S_{n}"):
        snqft.compile(wrapped(gate).definition)


def test_a_power_of_a_step_that_holds_transforms_is_taken():
    step, fourier = QuantumCircuit(6), BLOCKS["transform"].to_gate()
    step.append(fourier, step.qubits)
    step.t(1)
    step.append(fourier.inverse(), step.qubits)
    assert_agreement(step.to_gate().repeat(2).control(annotated=True), transform_input(inverted=False))


@pytest.mark.parametrize("then", ["inverse", "control", "annotated control", "deep copy"])
@pytest.mark.parametrize("edit", ["reverse", "add a gate inside", "add a phase"])
def test_an_edit_survives_what_follows(edit, then):
    def edited():
        return OPERATIONS[edit](BLOCKS["state"].to_gate())

    plain = Gate("plain", 3, [])
    plain.definition = edited().definition
    assert Operator(OPERATIONS[then](edited())) == Operator(OPERATIONS[then](plain))
    assert_agreement(OPERATIONS[then](edited()))


@pytest.mark.parametrize("edit", EDITS)
def test_editing_a_controlled_copy(edit):
    assert_agreement(EDITS[edit](BLOCKS["state"].to_gate().control(annotated=False)))


def test_a_controlled_copy_follows_its_definition_and_not_its_base_gate():
    gate = BLOCKS["state"].to_gate().control(annotated=False)
    gate.base_gate = BLOCKS["superposition"].to_gate()
    assert_agreement(gate)


@pytest.mark.parametrize("annotated", [False, True])
def test_a_root_of_an_edited_gate(annotated):
    assert_agreement(add_gate(BLOCKS["state"].to_gate()).power(0.5, annotated=annotated))


def test_reversing_does_not_depend_on_having_read_the_definition():
    block = BLOCKS["transform"]
    fresh = Operator(block.to_gate().reverse_ops())
    assert fresh == Operator(block.to_gate().definition.reverse_ops())
    assert not fresh.equiv(Operator(block.to_gate()))


def with_first_angle(change):
    gate = BLOCKS["superposition"].to_gate()
    bodies = [gate.definition]
    for body in bodies:
        for place, step in enumerate(body.data):
            if step.name == "ry":
                body.data[place] = step.replace(operation=RYGate(change(step.params[0])))
                return gate
            if not step.is_standard_gate():
                bodies.append(step.operation.definition)
    raise AssertionError("the block has no rotation")


def test_a_slightly_changed_angle_counts():
    assert_agreement(with_first_angle(lambda angle: angle + 1e-6))


def test_an_angle_made_a_parameter_is_refused():
    with pytest.raises(snqft.InputError, match="unbound parameters"):
        assert_agreement(with_first_angle(lambda _: Parameter("t")))


@pytest.mark.parametrize(
    "name", ["copy", "deep copy", "inverse", "wrap", "repeat", "control", "open control"]
)
def test_reading_the_definition_keeps_the_call_graph(name):
    def compiled(gate):
        circuit = QuantumCircuit(gate.num_qubits)
        circuit.append(gate, circuit.qubits)
        return snqft.compile(circuit).qasm3()

    block, operation = BLOCKS["transform"], OPERATIONS[name]
    text = compiled(operation(read(block.to_gate())))
    assert "gate snqft_fourier_3" in text
    assert text == compiled(operation(block.to_gate()))
