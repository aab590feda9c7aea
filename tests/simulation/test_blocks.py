"""Blocks that mix a small register, which the simulator multiplies out, against plain matrices."""

from cmath import rect
from math import pi, tau
from random import Random

import numpy as np
import pytest
from dense import GADGETS, dense, listing

from snqft_codegen import generate
from snqft_codegen.readers import read_circuit
from snqft_codegen.simulation.erasures import ERASE
from snqft_codegen.simulation.gradient import GradientState
from snqft_codegen.simulation.instructions import Compiler
from snqft_codegen.simulation.listing import Elementary, Nested
from snqft_codegen.simulation.opcodes import BLOCK, MATRIX
from snqft_codegen.simulation.runner import Runner
from snqft_codegen.simulation.state import SparseState

QUBITS, RUNS = 9, 3
FUSED = [GADGETS[0], GADGETS[3]]  # Toffolis up to phases


def turn(rng, qubit):
    name = rng.choice(["h", "ry", "ry", "rz"])
    return Elementary(name, [qubit], rng.uniform(-4, 4) * (name != "h"))


def classical(rng, qubits):
    name = rng.choice(["x", "s", "t", "cx", "cx", "cz", "call"][: 4 + 2 * len(qubits) - 3])
    if name == "call":
        return Nested(rng.choice(FUSED), rng.sample(qubits, 3), rng.random() < 0.5)
    return Elementary(name, rng.sample(qubits, 1 + name.startswith("c")))


def flagged(rng, flag, register, others):
    """Gates that do nothing to the register while the flag is clear, which it may not stay."""
    first, second = rng.sample(register, 2)
    gadget = Nested(rng.choice(FUSED), [*rng.sample([flag, second], 2), first])
    flip, sign = (
        Elementary("cx", [flag, rng.choice(register)]),
        Elementary("cz", rng.sample([flag, first], 2)),
    )
    return [flip, gadget, sign, classical(rng, others), flip, gadget.inverted()]


def table(rng, register, others, blocks=6):
    """Each block is a few gates from a flag in a turned basis, with classical gates all around."""
    ops = []
    for _ in range(blocks):
        basis = [Elementary("ry", [qubit], rng.uniform(-4, 4)) for qubit in register]
        basis += [classical(rng, register), turn(rng, register[0])]
        inside = flagged(rng, rng.choice(others), register, others)
        ops += [*basis, *inside, *(op.inverted() for op in reversed(basis))]
        ops += [classical(rng, register), classical(rng, others)]
    return ops


def plant_fault(rng, ops):
    place, qubits = rng.randrange(len(ops)), rng.sample(range(QUBITS), 3)
    ops[place : place + 1] = rng.choice(
        [
            [],
            [ops[place], Elementary("cx", qubits[:2])],
            [ops[place], Elementary("h", qubits[:1])],
            [ops[place], Nested(FUSED[1], qubits)],
            [ops[place], Elementary("ry", ops[place].qubits[-1:], 10 ** rng.uniform(-11, 0))],
            [ops[place], Elementary("rz", ops[place].qubits[-1:], 10 ** rng.uniform(-11, 0))],
        ]
    )


def random_starts(rng, bases=range(1 << QUBITS)):
    counts = (1, 5, 60)
    return [
        (run, b, rect(1, tau * rng.random())) for run in range(RUNS) for b in rng.sample(bases, counts[run])
    ]


def vectors_of(branches):
    vectors = np.zeros((RUNS, 1 << QUBITS), complex)
    for run, basis, amplitude in branches:
        vectors[run, basis] += amplitude
    return vectors


def distance(state, expected):
    return np.linalg.norm(vectors_of(state.branches()) - np.array(expected))


@pytest.fixture
def multiplied(monkeypatch):
    """The registers of the blocks that were run as such."""
    registers, end = [], SparseState.end_block

    def noted(self, register, product):
        registers.append(register)
        end(self, register, product)

    monkeypatch.setattr(SparseState, "end_block", noted)
    return registers


def random_trial(seed, faults):
    rng, inverse, ops = Random(seed), seed % 2 == 1, []
    for _ in range(2):
        qubits, size = rng.sample(range(QUBITS), QUBITS), rng.randint(2, 5)
        ops += [turn(rng, qubits[-1]), *table(rng, qubits[:size], qubits[size:])]
    for _ in range(faults):
        plant_fault(rng, ops)
    circuit = listing(QUBITS, [Nested(listing(QUBITS, ops), rng.sample(range(QUBITS), QUBITS))])
    starts = random_starts(rng)
    postselect = {q: [rng.randrange(2) for _ in range(RUNS)] for q in rng.sample(range(QUBITS), seed % 3)}
    state = SparseState(QUBITS, starts)
    Runner().run(circuit, state, inverse, postselect)
    expected = np.array([dense(circuit, vector, range(QUBITS), inverse) for vector in vectors_of(starts)])
    for qubit, values in postselect.items():
        expected *= np.arange(1 << QUBITS) >> qubit & 1 == np.array(values)[:, None]
    return distance(state, expected)


@pytest.mark.parametrize("faults", [0, 1, 3])
def test_random_tables_match_their_matrices(faults, multiplied):
    for seed in range(12):
        assert random_trial(100 * faults + seed, faults) < 1e-12, seed
    assert len(multiplied) >= 12
    assert {len(register) for register in multiplied} >= {2, 3, 4, 5}


def test_a_state_too_wide_for_dense_vectors_takes_the_gates_one_by_one(monkeypatch, multiplied):
    monkeypatch.setattr("snqft_codegen.simulation.state._MAX_ENTRIES", 0)
    assert max(random_trial(seed, 0) for seed in range(4)) < 1e-12
    assert not multiplied


def test_a_product_that_all_but_permutes_keeps_its_leak(multiplied):
    rng = Random(0)
    halves = [table(rng, [0, 1, 2], [3, 4, 5]) for _ in range(2)]
    circuit = listing(QUBITS, [*halves[0], Elementary("ry", [1], 1e-9), *halves[1]])
    state = SparseState(QUBITS, starts := random_starts(rng))
    Runner().run(circuit, state)
    assert distance(state, [dense(circuit, vector, range(QUBITS)) for vector in vectors_of(starts)]) < 1e-12
    assert multiplied == [[0, 1, 2]]


def test_an_erasure_that_fails_inside_a_block_drops_only_its_own_branches(multiplied):
    rng = Random(1)
    before, after = (listing(QUBITS, table(rng, [0, 1, 2], [3, 4, 5])) for _ in range(2))
    erasure = [Elementary("h", [8]), Elementary(ERASE, [6, 7, 8])]
    state = SparseState(QUBITS, starts := random_starts(rng))
    Runner().run(listing(QUBITS, [*before.ops, *erasure, *after.ops]), state)
    kept = [
        (run, basis & 255, value) for run, basis, value in starts if basis >> 8 == basis >> 7 & basis >> 6 & 1
    ]
    assert (
        distance(
            state, [dense(after, dense(before, v, range(QUBITS)), range(QUBITS)) for v in vectors_of(kept)]
        )
        < 1e-12
    )
    assert state.lost[2] == pytest.approx(1 - sum(run == 2 for run, _, _ in kept) / 60)
    assert multiplied == [[0, 1, 2]]


@pytest.mark.parametrize("inside", [False, True])
def test_an_addition_into_the_gradient_is_a_phase_before_a_block_or_inside_it(inside, multiplied):
    """Adding qubit 0 into a gradient of one qubit, with a phase of i for the carry, is a T gate."""
    rng, gradient = Random(2), 8
    before, after = table(rng, [0, 1], [3, 4, 5]) * inside, table(rng, [0, 1], [3, 4, 5])
    flip = ("cx", [0, gradient])
    addition = [
        Elementary(*gate) for gate in (flip, ("tdg", [gradient]), ("t", [0]), flip, ("t", [gradient]), flip)
    ]
    ideal = listing(QUBITS, [*before, Elementary("t", [0]), *after])
    starts = random_starts(rng, range(64))
    state = GradientState(QUBITS, starts, [gradient], rng)
    Runner().run(listing(QUBITS, [*before, *addition, *after]), state)
    assert distance(state, [dense(ideal, vector, range(QUBITS)) for vector in vectors_of(starts)]) < 1e-12
    assert bool(multiplied) != inside


def test_rounding_does_not_build_up_over_a_long_table():
    """Only the last block's flag is set, and that block is a Z in the Hadamard basis."""
    rng = Random(3)
    idle = [op for _ in range(300) for op in unflagged_block(rng)]
    last = [Elementary("ry", [0], -pi / 4), Elementary("cz", [4, 0]), Elementary("ry", [0], pi / 4)]
    state = SparseState(5, [(0, 16, 1)])
    Runner().run(listing(5, idle + last), state)
    found = {basis: amplitude for _, basis, amplitude in state.branches()}
    assert found == pytest.approx({16: 0.5**0.5, 17: 0.5**0.5}, rel=0, abs=1e-15)


def unflagged_block(rng):
    basis = [Elementary("h", [0]), turn(rng, 1), Elementary("cx", [0, 1]), Elementary("h", [2]), turn(rng, 0)]
    return [
        *basis,
        Elementary("cx", [3, 0]),
        *(op.inverted() for op in reversed(basis)),
        Elementary("z", [2]),
    ]


def test_the_tables_of_a_flat_file_are_found(tmp_path):
    (path := tmp_path / "flat.qasm").write_text(generate(10).qasm2())
    kinds = [instruction[0] for instruction in Compiler().code((read_circuit(path).listing, False))]
    assert 0 < kinds.count(BLOCK) < 50
    assert kinds.count(MATRIX) < 600  # of about 2,200
