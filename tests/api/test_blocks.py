"""Blocks on Qiskit circuits: placing them, what they do, and that they stay ordinary gates to Qiskit."""

import io
import math
import pickle
from itertools import combinations, permutations

import numpy as np
import outside
import pytest
from qiskit import QuantumCircuit, QuantumRegister, qpy, transpile
from qiskit.quantum_info import Operator, Statevector, random_statevector

import snqft_codegen as snqft

TRANSVERSALS = ["insertion", "cyclic"]


def code(g, transversal="insertion"):
    return int(snqft.encode_permutation(len(g), g, transversal=transversal), 2)


def action(block, state):
    circuit = QuantumCircuit()
    block.append_to(circuit)
    return outside.evolve(circuit, state)


def test_permutations_are_encoded_by_their_inversions():
    for g in permutations((1, 2, 3, 4)):
        _, second, third, fourth = (sum(earlier > image for earlier in g[:m]) for m, image in enumerate(g))
        assert code(g) == second | third << 1 | fourth << 3


def test_blocks_share_one_workspace_which_grows_to_the_widest():
    circuit, blocks = QuantumCircuit(), [snqft.permute(4), snqft.representation(7), snqft.permute(6)]
    placed = [block.append_to(circuit) for block in blocks]
    assert circuit.num_ancillas == max(block.registers["work"] for block in blocks)
    assert set(placed[0]["work"]) < set(placed[1]["work"]) > set(placed[2]["work"])
    assert [registers["group"].name for registers in placed] == ["group", "group_2", "group_3"]
    assert [{name: len(r) for name, r in p.items()} for p in placed] == [block.registers for block in blocks]


def test_registers_may_be_lists_of_numbers_qubits_or_registers():
    first, second = QuantumRegister(2), QuantumRegister(4)
    circuit = QuantumCircuit(first, second)
    circuit.x([5, 0])
    placed = snqft.permute(3).append_to(circuit, group=[5, second[2], np.int64(3)], systems=[first, 2])
    assert placed["group"] == [second[3], second[2], second[1]]
    # The group register holds (1 2), which moves the 1 from the first system to the second.
    assert snqft.amplitudes(circuit) == pytest.approx({"100010".zfill(circuit.num_qubits): 1})


def test_the_returned_registers_place_the_inverse():
    circuit = QuantumCircuit()
    group = snqft.group_state(4, ["2413"]).append_to(circuit)["group"]
    registers = snqft.generate(4).append_to(circuit, right=group)
    width = circuit.num_qubits
    snqft.generate(4, inverse=True).append_to(circuit, **registers)
    assert snqft.amplitudes(circuit) == pytest.approx({f"{code((2, 4, 1, 3)):0{width}b}": 1})


@pytest.mark.parametrize(
    ("registers", "cause"),
    [
        ({"right": [0, 1]}, "'right' needs 5 qubits, and was given 2"),
        ({"left": range(6)}, "'left' needs 5 qubits, and was given 6"),
        ({"work": [0]}, "'work' needs 3"),
        ({"group": range(5)}, "no register 'group'.*digits in `right`"),
        ({"left": range(5), "right": range(4, 9)}, "'left' and 'right' were given the same qubit"),
        ({"left": [0, 1, 2, 3, 0]}, "'left' was given the same qubit twice"),
        ({"right": QuantumRegister(5)}, "'right' was given qubits that are not in the circuit"),
        ({"right": range(8, 13)}, "'right' was given qubit 10"),
        ({"right": {0, 1, 2, 3, 4}}, "'right' takes a QuantumRegister or a list"),
        ({"right": "group"}, "'right' takes a QuantumRegister or a list"),
    ],
)
def test_a_mistake_names_the_register_and_leaves_the_circuit_unchanged(registers, cause):
    circuit = QuantumCircuit(10)
    with pytest.raises(snqft.InputError, match=cause):
        snqft.generate(4).append_to(circuit, **registers)
    assert circuit == QuantumCircuit(10)


@pytest.mark.parametrize("transversal", TRANSVERSALS)
@pytest.mark.parametrize(("n", "width"), [(2, 1), (5, 1), (4, 2)])
def test_permute_moves_system_j_to_place_g_of_j(n, width, transversal):
    block, rng = snqft.permute(n, width, transversal=transversal), np.random.default_rng(1)
    start, expected, offset = {}, {}, block.registers["group"]
    for g in permutations(range(1, n + 1)):
        for values in rng.integers(1 << width, size=(8, n)).tolist():
            before = sum(value << j * width for j, value in enumerate(values))
            after = sum(value << (image - 1) * width for image, value in zip(g, values))
            digits = code(g, transversal)
            start[digits | before << offset] = expected[digits | after << offset] = rng.uniform(1, 2)
    assert outside.distance(action(block, start), expected) < 1e-10


@pytest.mark.parametrize("n", [4, 9, 50])
def test_permute_takes_one_controlled_swap_of_systems_for_each_pair(n):
    narrow, wide = snqft.permute(n, 1).cost, snqft.permute(n, 3).cost
    assert wide.toffoli - narrow.toffoli == 2 * math.comb(n, 2)
    # Besides, each swap takes one AND to switch on, and each digit a few gates.
    assert narrow.toffoli <= 2 * math.comb(n, 2) + 5 * n


@pytest.mark.parametrize("transversal", TRANSVERSALS)
@pytest.mark.parametrize("parts", [(5,), (2, 3), (3, 1, 1), (1, 2, 2), (1, 1)])
def test_young_subgroups(parts, transversal):
    n, part_of = sum(parts), [k for k, size in enumerate(parts) for _ in range(size)]
    members = [g for g in permutations(range(1, n + 1)) if [part_of[image - 1] for image in g] == part_of]
    block = snqft.uniform_superposition(n, young_subgroup=parts, transversal=transversal)
    expected = {code(g, transversal): len(members) ** -0.5 for g in members}
    assert outside.distance(action(block, {0: 1}), expected) < 1e-12


@pytest.mark.parametrize("transversal", TRANSVERSALS)
@pytest.mark.parametrize(
    "f",
    [
        {(1, 2, 3, 4): -1},
        {(4, 1, 3, 2): 2j},
        {(1, 2, 3, 4): -3, (2, 3, 1, 4): -1, (4, 3, 2, 1): 2, (2, 1, 3, 4): 0},
        dict(zip(permutations((1, 2, 3, 4)), np.random.default_rng(2).normal(size=(24, 2)) @ [1, 1j])),
    ],
    ids=["sign", "phase", "signs", "complex"],
)
def test_group_states_have_their_amplitudes_and_global_phase(f, transversal):
    norm = math.hypot(*map(abs, f.values()))
    state = action(snqft.group_state(4, f, transversal=transversal), {0: 1})
    assert outside.distance(state, {code(g, transversal): value / norm for g, value in f.items()}) < 1e-12


def test_amplitudes_whose_norm_overflows():
    state = action(snqft.group_state(3, dict.fromkeys(permutations((1, 2, 3)), 1e308)), {0: 1})
    assert list(state.values()) == pytest.approx([6**-0.5] * 6)


def test_all_transpositions_of_a_large_group():
    transpositions = [f"({a} {b})" for a, b in combinations(range(1, 31), 2)]
    circuit = QuantumCircuit()
    snqft.group_state(30, transpositions).append_to(circuit)
    keys = (snqft.encode_permutation(30, t).zfill(circuit.num_qubits) for t in transpositions)
    assert snqft.amplitudes(circuit) == pytest.approx(dict.fromkeys(keys, 435**-0.5))


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: snqft.group_state(3, ["231", (2, 3, 1)]), "listed twice"),
        (lambda: snqft.group_state(3, {"231": 0}), "not 0"),
        (lambda: snqft.group_state(3, {"231": math.nan}), "finite number"),
        (lambda: snqft.group_state(3, "231"), "list of permutations"),
        (lambda: snqft.group_state(200, [f"({k} {k + 1})" for k in range(1, 200)]), "nested tests"),
        (lambda: snqft.uniform_superposition(5, young_subgroup=(2, 2)), "sum to 5"),
        (lambda: snqft.permute(3, 0), "width"),
        (lambda: snqft.generate(4, uncompute="measure").append_to(QuantumCircuit()), "needs a unitary"),
    ],
)
def test_bad_blocks_are_refused(call, cause):
    with pytest.raises(snqft.InputError, match=cause):
        call()


def through_qpy(circuit):
    qpy.dump(circuit, file := io.BytesIO())
    return qpy.load(io.BytesIO(file.getvalue()))[0]


@pytest.mark.parametrize(
    "route",
    [
        lambda circuit: circuit,
        lambda circuit: circuit.inverse().inverse(),
        lambda circuit: transpile(circuit, basis_gates=["cx", "u"], optimization_level=1),
        lambda circuit: pickle.loads(pickle.dumps(circuit)),
        through_qpy,
    ],
    ids=["plain", "inverse", "transpile", "pickle", "qpy"],
)
def test_block_gates_are_ordinary_gates_to_qiskit(route):
    circuit, fourier = QuantumCircuit(6), snqft.generate(3)
    # Two gates of one name, which must not be taken for each other.
    snqft.group_state(3, ["213"]).append_to(circuit, group=[3, 4, 5])
    with pytest.warns(UserWarning, match="expects it to be 0"):
        snqft.group_state(3, ["132"]).append_to(circuit, group=[3, 4, 5])
    fourier.append_to(circuit, left=[0, 1, 2], right=[3, 4, 5])
    state = dict(enumerate(Statevector(route(circuit)).data))
    assert outside.distance(state, outside.definition(fourier.manifest, (2, 0, 1))) < 1e-10


def test_qiskit_controls_a_block_gate():
    gate = snqft.generate(3).to_gate()
    expected = np.kron(np.eye(64), np.diag([1, 0])) + np.kron(Operator(gate).data, np.diag([0, 1]))
    state = random_statevector(128, seed=1)
    assert state.evolve(gate.control(annotated=False)).data == pytest.approx(expected @ state.data)


def test_amplitudes_are_those_of_qiskits_statevector():
    circuit = QuantumCircuit(1, global_phase=0.3)
    circuit.u(0.4, 0.5, 0.6, 0)
    group = snqft.group_state(3, {"231": 1j, "132": -2}).append_to(circuit)["group"]
    snqft.generate(3).append_to(circuit, right=group)
    expected = {bits: value for bits, value in Statevector(circuit).to_dict().items() if abs(value) > 1e-12}
    circuit.measure_all()
    assert snqft.amplitudes(circuit) == pytest.approx(expected)
