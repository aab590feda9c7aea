"""The emitted files on other people's simulators, against the definition."""

from collections import Counter
from itertools import permutations
from math import sqrt

import pytest
from branching import distance
from marks import slow
from outside import qirrunner_shots
from qiskit import ClassicalRegister, QuantumCircuit, qasm3, transpile
from qiskit_aer import AerSimulator

import snqft_codegen as snqft
from snqft_codegen.symmetric.fourier import fourier

# Its terms interfere: a mixture of them is far from it, as `test_the_check_sees_interference` shows.
STATES = {3: {"123": 0.5, "213": 0.5, "231": 0.5, "321": -0.5}, 4: {"1234": 0.6, "2143": 0.64, "3421": -0.48}}
CLASSICAL = {"angles": "classical"}
COARSE = {**CLASSICAL, "gate_set": "clifford+t", "uncompute": "measure", "epsilon": 0.2}
# The transform takes this state to one pair of words, so a few shots show whether its terms interfere.
WORDS = (0, 1, 0), (0, 0, 1)
PEAKED = {"".join(str(i + 1) for i in g): fourier(g).get(WORDS, 0) for g in permutations(range(3))}


def program(n, state=None, **options):
    circuit = QuantumCircuit()
    group = snqft.group_state(n, state or STATES[n]).append_to(circuit)["group"]
    registers = snqft.generate(n).append_to(circuit, right=group)
    qubits = [*registers["left"], *registers["right"]]
    circuit.add_register(result := ClassicalRegister(len(qubits), "c"))
    circuit.measure(qubits, result)
    return snqft.compile(circuit, semiclassical=True, **options)


def definition(state):
    amplitudes = Counter()
    for images, amplitude in state.items():
        for words, value in fourier(tuple(int(image) - 1 for image in images)).items():
            amplitudes[tuple(tuple(row + 1 for row in word) for word in words)] += amplitude * value
    return Counter({words: abs(amplitude) ** 2 for words, amplitude in amplitudes.items()})


def tolerance(expected, shots):
    """The mean distance of so many right shots, and what they exceed that by once in 400 times."""
    return sum(sqrt(p * (1 - p) / shots) for p in expected.values()) / 2 + sqrt(3 / shots)


def share_at_the_peak(shots):
    outcomes = map(snqft.generate(3).decode, shots)
    return sum(bool(o) and (o.left, o.right) == ((1, 2, 1), (1, 1, 2)) for o in outcomes) / len(shots)


def assert_sampled(n, shots):
    decode, expected, found = snqft.generate(n).decode, definition(STATES[n]), Counter()
    for shot, count in Counter(map(tuple, shots)).items():
        outcome = decode(shot)
        found[outcome and (outcome.left, outcome.right)] += count / len(shots)
    assert all(expected[key] > 1e-12 for key in found)
    assert distance(found, expected) < tolerance(expected, len(shots))


def on_aer(program, shots):
    circuit = transpile(qasm3.loads(program.qasm3()), simulator := AerSimulator(), optimization_level=0)
    memory = simulator.run(circuit, shots=shots, seed_simulator=1, memory=True).result().get_memory()
    return [[int(bit) for bit in reversed(shot.split()[-1])] for shot in memory]


def on_qdk(program, shots):
    from qdk import openqasm

    found = openqasm.run(program.qasm3(), shots=shots, seed=1)
    results = (shot[0] if isinstance(shot, tuple) else shot for shot in found)
    return [[int(str(bit) == "One") for bit in result] for result in results]


def on_qirrunner(program, shots):
    return qirrunner_shots(program.qir_bitcode(), shots)


@pytest.mark.parametrize("n", STATES)
def test_the_check_sees_interference(n):
    mixture, expected = Counter(), definition(STATES[n])
    for images, amplitude in STATES[n].items():
        mixture.update(definition({images: amplitude}))
    assert distance(mixture, expected) > tolerance(expected, 400)


@pytest.mark.parametrize("run", [on_aer, on_qdk, on_qirrunner])
def test_tables(run):
    assert_sampled(4, run(program(4), 1000))


@pytest.mark.parametrize("run", [on_qdk, on_qirrunner])
@pytest.mark.parametrize("n", [3, *slow(4)])
def test_run_time_angles(run, n):
    assert_sampled(n, run(program(n, **CLASSICAL), 400))


@pytest.mark.slow
@pytest.mark.parametrize("run", [on_qdk, on_qirrunner])
@pytest.mark.parametrize(("synthesis", "shots"), [("direct", 20), ("gradient", 2)])  # a gradient is dense
def test_run_time_angles_under_clifford_t(run, synthesis, shots):
    found = run(program(3, PEAKED, synthesis=synthesis, **COARSE), shots)
    assert share_at_the_peak(found) >= 1 - COARSE["epsilon"] / 2


def on_selene(compiled, shots, folder):
    selene = pytest.importorskip("selene_sim")
    import qir_qis

    bitcode = qir_qis.qir_to_qis(compiled.qir_bitcode(), opt_level=0, target="native")
    runner = selene.build(selene.BitcodeString(bitcode), build_dir=folder)
    found = runner.run_shots(selene.Quest(), n_qubits=compiled.cost.qubits, n_shots=shots, random_seed=1)
    return [list(shot) for shot in found]


@pytest.mark.slow
def test_tables_on_selene(tmp_path):
    assert_sampled(4, on_selene(program(4), 400, tmp_path))


@pytest.mark.slow
def test_run_time_angles_on_selene(tmp_path):
    assert share_at_the_peak(on_selene(program(3, PEAKED, **CLASSICAL), 10, tmp_path)) == 1


@pytest.mark.slow
@pytest.mark.parametrize("options", [{}, {"measure": "shape"}, {"uncompute": "measure"}], ids=str)
def test_tables_keep_to_ibms_rules(options):
    circuit = qasm3.loads(snqft.generate(4, semiclassical=True, **options).qasm3())
    conditions = [step.operation for step in circuit.data if step.is_control_flow()]
    assert conditions and not circuit.parameters
    for condition in conditions:
        assert condition.name == "if_else" and condition.condition[0] in circuit.clbits
        for body in condition.blocks:
            assert not {"measure", "reset", "if_else"} & body.count_ops().keys()


@pytest.mark.slow
def test_it_transpiles_for_an_ibm_backend():
    backend = pytest.importorskip("qiskit_ibm_runtime.fake_provider").FakeFez()
    routed = transpile(qasm3.loads(program(4).qasm3()), backend, optimization_level=1, seed_transpiler=1)
    assert "if_else" in routed.count_ops() and routed.count_ops().keys() <= {*backend.operation_names}
    memory = AerSimulator().run(routed, shots=400, seed_simulator=1, memory=True).result().get_memory()
    assert_sampled(4, [[int(bit) for bit in reversed(shot.split()[-1])] for shot in memory])
