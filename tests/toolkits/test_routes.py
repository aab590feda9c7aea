"""Each row of the table in docs/reference/toolkits.md, run as printed and judged by its amplitudes."""

import importlib
import math
import random
import re
from itertools import permutations
from pathlib import Path

import numpy as np
import outside
import pytest
from marks import slow

PAGE = (Path(__file__).parents[2] / "docs" / "reference" / "toolkits.md").read_text()
ROUTES = {
    tool: (options.split(), call)
    for tool, options, call in re.findall(r"^\| (.+) \| [\d.]+ \| `(.+)` \| `(.+)` \|$", PAGE, re.MULTILINE)
}
# The last has the exact Toffoli, and so the gates H, T and T†, which the first lacks.
CASES = {"n4": (4,), "n6": (6,), "n4-cyclic": (4, "--transversal", "cyclic")}
pytestmark = pytest.mark.filterwarnings("ignore:This is an experimental native version")
by_case = pytest.mark.parametrize("case", CASES.values(), ids=CASES)


def load(cli, tool, n, *options):
    """What the tool makes of the file, the file's manifest, and its qubits as (register, place)."""
    route, call = ROUTES[tool]
    module = re.match(r"[a-z0-9_.]+(?=\.)", call)[0]
    package = module.partition(".")[0]
    pytest.importorskip(package, reason="needs the extra `toolkits`")
    importlib.import_module(module)
    assert cli("--n", n, "-o", "f.qasm", *route, *options).status == 0
    text = Path("f.qasm").read_text()
    assert "cyclic" not in options or "\ntdg " in text
    registers = [(name, size) for size, name in re.findall(r"^qubit\[(\d+)\] (\w+)", text, re.MULTILINE)]
    registers += re.findall(r"^qreg (\w+)\[(\d+)\]", text, re.MULTILINE)
    qubits = [(name, place) for name, size in registers for place in range(int(size))]
    loaded = eval(call, {package: importlib.import_module(package), "text": text})
    return loaded, outside.read_json(Path("f.qasm.json")), qubits


def qiskit_gates(circuit, qubits):
    return outside.qiskit_gates(circuit)


def cirq_gates(circuit, qubits):
    import cirq

    numbers = {f"{name}_{place}": number for number, (name, place) in enumerate(qubits)}
    for op in circuit.all_operations():
        if not cirq.is_measurement(op):
            yield cirq.unitary(op), [numbers[qubit.name] for qubit in op.qubits]


def braket_gates(circuit, qubits):
    for instruction in circuit.instructions:
        if instruction.operator.name != "Measure":
            assert not instruction.control and instruction.power == 1
            yield instruction.operator.to_matrix(), [int(qubit) for qubit in instruction.target]


def pennylane_gates(function, qubits):
    import pennylane

    numbers = {f"{name}[{place}]": number for number, (name, place) in enumerate(qubits)}
    for op in pennylane.tape.make_qscript(function)().operations:
        yield op.matrix(), [numbers[wire] for wire in op.wires]


def pytket_gates(circuit, qubits):
    assert circuit.phase == 0
    for command in circuit.get_commands():
        if command.op.type.name != "Measure":
            yield command.op.get_unitary(), [qubits.index((q.reg_name, *q.index)) for q in command.qubits]


def pyqasm_gates(module, qubits):
    from openqasm3 import ast
    from qiskit.circuit.library import get_standard_gate_name_mapping

    library = get_standard_gate_name_mapping()
    module.unroll()
    for node in module.unrolled_ast.statements:
        assert not isinstance(node, ast.QuantumPhase)
        if isinstance(node, ast.QuantumGate):
            gate = library[node.name.name].base_class(*(argument.value for argument in node.arguments))
            operands = [qubits.index((q.name.name, q.indices[0][0].value)) for q in node.qubits]
            yield gate.to_matrix(), operands[::-1]


LIGHT = {"Qiskit, native parser": qiskit_gates, "Qiskit, strict parser": qiskit_gates}
HEAVY = {
    "Cirq": cirq_gates,
    "Braket": braket_gates,
    "PennyLane": pennylane_gates,
    "pytket": pytket_gates,
    "pyqasm": pyqasm_gates,
}


def test_every_row_has_a_test():
    assert set(ROUTES) == {*LIGHT, *HEAVY, "MQT DDSIM"}
    table = PAGE.partition("\n## Routes")[2].partition("\n## ")[0]
    assert len(re.findall(r"^\| ", table, re.MULTILINE)) == 1 + len(ROUTES)


@by_case
@pytest.mark.parametrize("tool", [*LIGHT, *slow(*HEAVY)])
def test_the_parsed_gates_give_the_definition(cli, tool, case):
    loaded, manifest, qubits = load(cli, tool, *case)
    gates = list((LIGHT | HEAVY)[tool](loaded, qubits))
    group = list(permutations(range(case[0])))
    for g in group if len(group) <= 24 else random.Random(0).sample(group, 3):
        state = outside.evolve_gates(gates, {outside.start_of(manifest, g): 1})
        assert outside.distance(state, outside.definition(manifest, g)) < 1e-10


@pytest.mark.parametrize("tool", LIGHT)
def test_qiskit_measures_what_the_manifest_lists(cli, tool):
    circuit, manifest, _ = load(cli, tool, 4, "--measure", "shape")
    pairs = [
        [circuit.find_bit(bit).index for bit in (*step.clbits, *step.qubits)]
        for step in circuit.data
        if step.name == "measure"
    ]
    assert pairs and pairs == [list(pair) for pair in enumerate(manifest["measured"])]


@pytest.mark.slow
def test_pytket_takes_a_wide_classical_register(cli):
    circuit, manifest, _ = load(cli, "pytket", 8)
    assert circuit.n_bits == len(manifest["measured"]) > 32


def prepared(cli, tool, n, *options):
    g = random.Random(n).sample(range(n), n)
    images = ",".join(str(image + 1) for image in g)
    loaded, manifest, qubits = load(cli, tool, n, *options, "--permutation", images, "--measure", "none")
    return loaded, qubits, outside.definition(manifest, g)


@pytest.mark.slow
@by_case
def test_ddsim_simulates_the_definition(cli, case):
    circuit, _, expected = prepared(cli, "MQT DDSIM", *case)
    from mqt.ddsim import CircuitSimulator

    simulator = CircuitSimulator(circuit)
    simulator.simulate(shots=0)
    diagram = simulator.get_constructed_dd()
    state = {basis: diagram[basis] for basis in expected}
    assert outside.distance(state, expected) < 1e-10
    assert math.hypot(*map(abs, state.values())) == pytest.approx(1, abs=1e-10)


def cirq_vector(circuit, qubits):
    import cirq

    order = [cirq.NamedQubit(f"{name}_{place}") for name, place in reversed(qubits)]
    return cirq.Simulator(dtype=np.complex128).simulate(circuit, qubit_order=order).final_state_vector


def braket_vector(circuit, qubits):
    from braket.devices import LocalSimulator

    # Braket leaves out a qubit that no gate touches, and puts qubit 0 first.
    circuit.i(range(len(qubits))).state_vector()
    (vector,) = LocalSimulator("braket_sv").run(circuit, shots=0).result().values
    return vector.reshape([2] * len(qubits)).T.ravel()


def pennylane_vector(function, qubits):
    import pennylane

    wires = [f"{name}[{place}]" for name, place in reversed(qubits)]

    @pennylane.qnode(pennylane.device("default.qubit", wires=wires))
    def run():
        function()
        return pennylane.state()

    return run()


SIMULATORS = {"Cirq": cirq_vector, "Braket": braket_vector, "PennyLane": pennylane_vector}


@pytest.mark.slow
@pytest.mark.parametrize("tool", SIMULATORS)
def test_the_tools_own_simulator_gives_the_definition(cli, tool):
    loaded, qubits, expected = prepared(cli, tool, 4)
    assert outside.distance(dict(enumerate(SIMULATORS[tool](loaded, qubits))), expected) < 1e-10
