"""`representation` against Young's form: as a block, and as `compile` plans it again."""

import math
import pickle
from itertools import permutations

import numpy as np
import outside
import pytest
from marks import slow
from qiskit import QuantumCircuit

import snqft_codegen as snqft
from snqft_codegen.symmetric.fourier import represent

TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}


def code(rows):
    return int(snqft.encode_tableau(rows), 2)


def young(g, rows):
    image = represent(tuple(x - 1 for x in g), tuple(row - 1 for row in rows))
    return {code([row + 1 for row in word]): amplitude for word, amplitude in image.items()}


def on_tableau(block, rows, g=None):
    """The word lies on the first qubits, and the digits of g, if it is given, on the next."""
    width = block.registers["word"]
    circuit = QuantumCircuit(width * (2 if g else 1))
    bits = (snqft.encode_permutation(len(g), g) if g else "") + snqft.encode_tableau(rows)
    circuit.x([qubit for qubit, bit in enumerate(reversed(bits)) if bit == "1"])
    block.append_to(circuit, word=range(width), **({"group": range(width, 2 * width)} if g else {}))
    return circuit


def with_digits(state, g):
    digits = snqft.encode_permutation(len(g), g)
    return {word | int(digits, 2) << len(digits): amplitude for word, amplitude in state.items()}


def state_of(circuit):
    return {int(bits, 2): amplitude for bits, amplitude in snqft.amplitudes(circuit).items()}


def distance_of_file(program, expected):
    """In the 2-norm, up to the global phase that `compile` leaves free."""
    state = state_of(QuantumCircuit.from_qasm_str(program.qasm2()))
    overlap = sum(amplitude * state.get(basis, 0) for basis, amplitude in expected.items())
    phase = overlap / abs(overlap)
    return math.hypot(*(abs(state.get(b, 0) - phase * expected.get(b, 0)) for b in {*state, *expected}))


@pytest.mark.parametrize("g", list(permutations((1, 2, 3, 4))))
def test_a_fixed_permutation_acts_by_youngs_form(g):
    block, rng, start, expected = snqft.representation(4, permutation=g), np.random.default_rng(1), {}, {}
    for rows in (rows for shape in snqft.partitions(4) for rows in snqft.tableaux(shape)):
        start[code(rows)] = weight = rng.uniform(1, 2)
        for word, amplitude in young(g, rows).items():
            expected[word] = expected.get(word, 0) + weight * amplitude
    block.append_to(circuit := QuantumCircuit())
    assert list(block.registers) == ["word", "work"]
    assert outside.distance(outside.evolve(circuit, start), expected) < 1e-12


@pytest.mark.slow
@pytest.mark.parametrize("fixed", [True, False])
def test_a_long_word_meets_mixers_of_rounded_size(fixed):
    rows, g = [1] * 30 + [2, 3, 2, 1, 4, 1], (*range(1, 33), 36, 33, 35, 34)
    if fixed:
        state, expected = state_of(on_tableau(snqft.representation(36, permutation=g), rows)), young(g, rows)
    else:
        state = state_of(on_tableau(snqft.representation(36), rows, g))
        expected = with_digits(young(g, rows), g)
    assert len(expected) > 4 and outside.distance(state, expected) < 5e-7


@pytest.mark.parametrize("fixed", [True, False])
def test_rounded_mixers_keep_a_file_within_its_bound(fixed):
    rows, g = [1, 2, 1, 1, 3], (3, 5, 2, 1, 4)
    if fixed:
        circuit, expected = on_tableau(snqft.representation(5, permutation=g), rows), young(g, rows)
    else:
        circuit, expected = on_tableau(snqft.representation(5), rows, g), with_digits(young(g, rows), g)
    program = snqft.compile(circuit, angles="coherent", epsilon=0.05)
    assert 1e-6 < distance_of_file(program, expected) <= program.cost.error_bound <= 0.025


def test_a_clifford_t_file_is_within_its_bound():
    rows, g = [1, 2, 1, 3], (3, 4, 2, 1)
    circuit = on_tableau(snqft.representation(4, permutation=g), rows)
    program = snqft.compile(circuit, gate_set="clifford+t", epsilon=1e-2)
    assert program.cost.rotations == 0
    assert distance_of_file(program, young(g, rows)) <= program.cost.error_bound <= 5e-3


@pytest.mark.parametrize("options", [{}, {"angles": "coherent", "epsilon": 1e-2}])
def test_a_control_switches_a_fixed_permutation(options):
    rows, g = [1, 2, 1, 3], (3, 4, 2, 1)
    gate = snqft.representation(4, permutation=g).to_gate().control(annotated=True)
    circuit = QuantumCircuit(gate.num_qubits)
    circuit.h(0)
    circuit.x([1 + qubit for qubit in range(5) if code(rows) >> qubit & 1])
    circuit.append(gate, circuit.qubits)
    expected = {code(rows) << 1: 1} | {word << 1 | 1: value for word, value in young(g, rows).items()}
    program = snqft.compile(circuit, **options)
    distance = distance_of_file(program, {basis: value / 2**0.5 for basis, value in expected.items()})
    assert distance <= program.cost.error_bound + 1e-12


def test_small_representations_stay_exact_at_any_epsilon():
    snqft.representation(30).append_to(circuit := QuantumCircuit())
    assert snqft.compile(circuit, epsilon=0.5).cost.error_bound == 0


@pytest.mark.parametrize(("own", "given"), [*slow((1e-12, {})), (1e-6, {"epsilon": 1e-3})])
def test_representations_take_their_share_of_the_circuits_epsilon(own, given):
    circuit, act = QuantumCircuit(), snqft.representation(7)
    group = act.append_to(circuit)["group"]
    for _ in range(3):
        act.append_to(circuit, group=group)
    snqft.generate(7, epsilon=own).append_to(circuit, right=group)
    epsilon = given.get("epsilon", own)
    assert epsilon / 20 < snqft.compile(circuit, **TOLERANT, **given).cost.error_bound <= epsilon / 2


@pytest.mark.slow
def test_a_large_representation_is_planned_again_for_t_gates():
    snqft.representation(40).append_to(circuit := QuantumCircuit())
    fine, rough = (snqft.compile(circuit, **TOLERANT, epsilon=epsilon).cost for epsilon in (1e-9, 1e-2))
    assert fine.error_bound <= 5e-10 < rough.error_bound <= 5e-3
    # Synthesising a table would take thousands of T gates for each of the 780 exchanges.
    assert rough.t < fine.t < 1000 * math.comb(40, 2)


@pytest.mark.slow
def test_the_largest_representation():
    cost = snqft.representation(1024).cost
    assert cost.toffoli > math.comb(1024, 2) and cost.error_bound <= 5e-7


def test_a_fixed_permutation_pickles():
    block = snqft.representation(5, permutation="(1 4 2)")
    assert pickle.loads(pickle.dumps(block)).cost == block.cost


@pytest.mark.parametrize(("n", "g", "cause"), [(1025, None, "2 to 1,024"), (3, [1, 1, 2], "permutation")])
def test_bad_input_is_refused(n, g, cause):
    with pytest.raises(snqft.InputError, match=cause):
        snqft.representation(n, permutation=g)


@pytest.mark.parametrize(("n", "cx"), [(3, 13), (4, 60), (5, 160), (6, 361), (8, 1284)])
def test_a_short_word_stays_in_rows(n, cx):
    assert snqft.representation(n).cost.cx == cx


@pytest.mark.parametrize("n", [9, pytest.param(16, marks=pytest.mark.slow)])
def test_rows_of_four_bits(n):
    for block in (snqft.representation(n), snqft.representation(n, permutation=[(n - 2, n), (1, 2)])):
        assert "on_rows" in block.ir() and block.verify(samples=4).status == "ok"
