"""The sparse simulator against plain matrices."""

from math import pi
from random import Random

import numpy as np
import pytest
from dense import FIXED, FOUR_T_AND, GADGETS, dense, listing, spelt
from simulate import run_states

from snqft_codegen.simulation.listing import Elementary, Nested
from snqft_codegen.simulation.meter import Meter
from snqft_codegen.simulation.runner import Runner
from snqft_codegen.simulation.state import SparseState, TooWideError


def random_listing(rng, qubits, length, callees):
    """Most gates stay on the previous target, as they do in real circuits."""
    ops, target = [], 0
    for _ in range(length):
        target = rng.randrange(qubits) if rng.random() < 0.3 else target
        others = rng.sample([qubit for qubit in range(qubits) if qubit != target], qubits - 1)
        name = rng.choice([*FIXED, "ry", "ry", "rz", "cx", "cx", "cx", "cz", "cz", "call", "call", "call"])
        if name == "call":
            callee = rng.choice(callees)
            ops.append(Nested(callee, [*others[: callee.qubits - 1], target], rng.random() < 0.5))
        elif name in ("cx", "cz"):
            ops.append(Elementary(name, [others[0], target]))
        else:
            angle = rng.choice([rng.uniform(-4, 4), pi / 4, pi / 2, pi]) if name in ("ry", "rz") else 0.0
            ops.append(Elementary(name, [target], angle))
    return listing(qubits, ops)


@pytest.mark.parametrize("seed", range(40))
def test_random_circuits_match_their_matrices(seed):
    rng, qubits, inverse = Random(seed), 7, seed % 2 == 1
    callees = [*GADGETS, random_listing(rng, 3, 6, GADGETS), random_listing(rng, 4, 100, GADGETS)]
    circuit = random_listing(rng, qubits, rng.choice([10, 60]), callees)
    starts = [
        (run, basis, rng.random() + 1j) for run in range(3) for basis in rng.sample(range(128), run + 1)
    ]
    postselect = {
        qubit: [rng.randrange(2) for _ in range(3)] for qubit in rng.sample(range(qubits), seed % 3)
    }
    state = SparseState(qubits, starts)
    Runner().run(circuit, state, inverse, postselect)
    before, after = np.zeros((2, 3, 128), complex)
    for vectors, branches in ((before, starts), (after, state.branches())):
        for run, basis, amplitude in branches:
            vectors[run, basis] += amplitude
    for run in range(3):
        expected = dense(circuit, before[run], range(qubits), inverse)
        for qubit, values in postselect.items():
            expected = expected * (np.arange(128) >> qubit & 1 == values[run])
        assert np.linalg.norm(after[run] - expected) < 1e-12


def test_a_rotation_by_every_value_of_a_wide_register():
    ops = []
    for bit in range(10):
        flip = Elementary("cx", [bit, 10])
        ops += [Elementary("ry", [10], 2**bit / 1000), flip, Elementary("ry", [10], -(2**bit) / 1000), flip]
    (final,) = run_states(listing(11, ops), [dict.fromkeys(range(1024), 1)])
    assert all(abs(final.get(1024 + value, 0) - np.sin(value / 1000)) < 1e-13 for value in range(1024))


def test_strings_and_gadgets_are_single_steps():
    string = spelt(";".join(["h 0; t 0; s 0; h 0; tdg 0"] * 20))
    assert Runner().steps(string) == 2  # one matrix, and settling it
    assert Runner().steps(FOUR_T_AND) == 1


def spreading(qubits):
    """H on every qubit but 0, where qubit 0 is set."""
    turn = [[("ry", [q], pi / 4), ("cx", [0, q]), ("ry", [q], -pi / 4)] for q in range(1, qubits)]
    return listing(qubits, (Elementary(*gate) for gates in turn for gate in gates))


def test_a_run_that_outgrows_its_allowance_is_given_up_and_the_others_go_on():
    state = SparseState(18, [(0, 1, 1), (1, 2, 1)], meter=Meter(allowance=1e5))
    Runner().run(spreading(18), state)
    assert (state.abandoned, list(state.branches())) == ({0}, [(1, 2, 1)])


def test_without_a_meter_no_run_is_given_up_silently(monkeypatch):
    monkeypatch.setattr("snqft_codegen.simulation.state._MAX_BRANCHES", 1000)
    with pytest.raises(TooWideError, match="1,025 basis states"):
        Runner().run(spreading(18), SparseState(18, [(0, 1, 1), (1, 2, 1)]))


def test_qubits_left_in_a_times_i_basis_do_not_widen_the_state(monkeypatch):
    monkeypatch.setattr("snqft_codegen.simulation.state._MAX_BRANCHES", 4)
    turns = [Elementary("ry", [qubit], qubit + 1.0) for qubit in range(8)]
    assert run_states(listing(8, turns + [turn.inverted() for turn in turns]), [{5: 1}]) == [{5: 1}]
