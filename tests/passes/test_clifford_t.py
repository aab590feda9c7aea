"""The passes and routines behind Clifford+T, against matrices from Qiskit and NumPy."""

import math
from fractions import Fraction
from itertools import product, repeat

import numpy as np
import pytest
from histories import evolve_each
from qiskit.circuit.library import RYGate, RZGate
from qiskit.quantum_info import Operator

from snqft_codegen.arithmetic.gradient import add_to_gradient, prepare_gradient
from snqft_codegen.cost.counts import GateCounter
from snqft_codegen.cost.totals import error_bound
from snqft_codegen.emit.job import Job
from snqft_codegen.interop.qiskit.circuits import to_circuit
from snqft_codegen.ir.angles import PI, nearest
from snqft_codegen.ir.builder import Builder
from snqft_codegen.ir.nodes import Gate, Role
from snqft_codegen.ir.traverse import flatten
from snqft_codegen.passes.pipeline import Pipeline, passes_for
from snqft_codegen.passes.synthesize_rotations import sequences_for, synthesize_rotations
from snqft_codegen.passes.target import Target
from snqft_codegen.symmetric.brickwork import brickwork

ROTATIONS = {"ry": RYGate, "rz": RZGate}


def lowered(sub, **target):
    return Pipeline(passes_for(Target(**target))).lower(sub)


def of_gates(width, *gates):
    c = Builder("gates", "")
    c.updates("qubits", width)
    for gate in gates:
        c.append(gate)
    return c.finish()


def as_qiskit(sub):
    return to_circuit(Job(sub, scratch_bits=int(GateCounter().counts(sub).measurements > 0)))


def apart(first, second):
    """In the operator norm, up to a phase."""
    overlap = np.vdot(second, first)
    return np.linalg.norm(first - overlap / abs(overlap) * second, 2)


def gradient(width):
    return np.exp(-0.5j * np.pi * np.arange(2**width) / 2**width) / 2 ** (width / 2)


def given_the_gradient(sub):
    """Its matrix on the other parameters, between ideal gradients and clean workspace."""
    low, size, state = sub.gradient.start, 2**sub.gradient.start, gradient(len(sub.gradient))
    matrix = np.zeros((size, size), complex)
    for column in range(size):
        ends = evolve_each(as_qiskit(sub), [column | k << low for k in range(len(state))], repeat(1))
        for weight, end in zip(state, ends):
            for basis, amplitude in end.items():
                matrix[basis % size, column] += state[basis >> low].conjugate() * amplitude * weight
    return matrix


@pytest.mark.parametrize("axis", ROTATIONS)
def test_exact_rotations_are_spelt_with_one_t_gate_at_most(axis):
    for eighths in range(-8, 9):
        sub = lowered(of_gates(1, Gate(axis, (0,), PI * eighths / 4)), clifford_t=True)
        assert all(gate.angle is None for gate in sub.body)
        assert sum(gate.name in ("t", "tdg") for gate in sub.body) == eighths % 2
        assert (
            apart(Operator(as_qiskit(sub)).data, ROTATIONS[axis](math.pi * eighths / 4).to_matrix()) < 1e-14
        )


@pytest.mark.parametrize("name", ["and", "unand", "rccx"])
def test_the_forms_in_t_gates_keep_every_sign(name):
    sub = of_gates(3, Gate(name, (0, 1, 2)))
    plain, in_t = lowered(sub), lowered(sub, clifford_t=True)
    assert {gate.name for gate, _ in flatten(in_t)} == {"h", "s", "sdg", "t", "tdg", "cx"}
    assert GateCounter().counts(in_t).t_gates == 4
    assert np.abs(Operator(as_qiskit(in_t)).data - Operator(as_qiskit(plain)).data).max() < 1e-14


@pytest.mark.parametrize(("optimize", "t_gates", "work"), [("gates", 4, 1), ("qubits", 7, 0)])
@pytest.mark.parametrize("outcome", [0, 1])
def test_a_toffoli_goes_through_an_erased_and_unless_qubits_come_first(optimize, t_gates, work, outcome):
    sub = lowered(of_gates(3, Gate("toffoli", (0, 1, 2))), optimize=optimize, clifford_t=True, measures=True)
    assert (GateCounter().counts(sub).t_gates, sub.work) == (t_gates, work)
    for start, end in enumerate(evolve_each(as_qiskit(sub), range(8), [outcome])):
        assert end == pytest.approx({start ^ 4 * (start & 3 == 3): 1})


@pytest.mark.parametrize("width", [1, 2, 3])
def test_the_gradient_adder_gives_a_carry_its_phase(width):
    circuit, size = as_qiskit(lowered(add_to_gradient(width))), 2**width
    for subtract in (0, 1):
        pairs = list(product(range(size), repeat=2))
        starts = [angle + size * subtract + 2 * size * value for angle, value in pairs]
        for (angle, value), end in zip(pairs, evolve_each(circuit, starts)):
            total = value - angle if subtract else value + angle
            phase = -1j if total < 0 else 1j if total >= size else 1
            assert end == pytest.approx({angle + size * subtract + 2 * size * (total % size): phase})


def test_the_gradient_is_prepared():
    prepared = Operator(as_qiskit(lowered(prepare_gradient(4)))).data[:, :1]
    assert apart(prepared, gradient(4)[:, None]) < 1e-14


def test_turns_of_any_width_share_the_top_of_one_gradient():
    inner = Builder("inner", "")
    inner.turn(inner.reads("theta", 1), *inner.updates("target", 1))
    c = Builder("outer", "")
    (target,), angle = c.updates("target", 1), c.reads("theta", 2)
    c.turn(angle, target)
    c.call(inner.finish(), angle[:1], (target,), inverse=True)
    sub = lowered(c.finish(), clifford_t=True, measures=True, gradient=True)
    assert (sub.params[-1].role, len(sub.gradient)) == (Role.GRADIENT, 2)
    matrix = given_the_gradient(sub)
    for value in range(4):
        block = matrix[2 * value : 2 * value + 2, 2 * value : 2 * value + 2]
        assert np.abs(block - RYGate(math.pi * (value / 4 - value % 2 / 2)).to_matrix()).max() < 1e-14


@pytest.mark.parametrize("angle", [0.9, -2.0, 7.0, math.pi + 0.01])
def test_a_constant_becomes_a_turn_within_its_bound(angle):
    source = of_gates(1, Gate("ry", (0,), nearest(angle)))
    sub = lowered(source, clifford_t=True, gradient=True, constant_bits=4)
    assert GateCounter().counts(sub).rotations == 0
    matrix = given_the_gradient(sub) if sub.gradient else Operator(as_qiskit(sub)).data
    assert apart(matrix, RYGate(angle).to_matrix()) <= error_bound(sub) == math.pi / 64


def test_a_constant_that_rounds_to_zero_keeps_its_error():
    source = of_gates(1, Gate("ry", (0,), PI * Fraction(1, 100)))
    sub = lowered(source, clifford_t=True, gradient=True, constant_bits=4)
    assert np.allclose(Operator(as_qiskit(sub)).data, np.eye(2))
    assert error_bound(sub) >= math.pi / 200


def test_synthesis_states_the_error_of_each_sequence():
    cases = list(product(ROTATIONS, (0.3, -0.3, 5.0, 1e-9)))
    gates = [Gate(axis, (0,), nearest(angle)) for axis, angle in cases]
    sequences = sequences_for(of_gates(1, *gates), 1e-6)
    assert len(sequences) == 6  # a negative angle runs its opposite backwards
    for (axis, angle), gate in zip(cases, gates):
        sub = synthesize_rotations(of_gates(1, gate), sequences)
        found = apart(Operator(as_qiskit(sub)).data, ROTATIONS[axis](angle).to_matrix())
        assert found == pytest.approx(error_bound(sub), abs=1e-13) and found <= 1e-6


def orthogonal_matrices(size):
    rng = np.random.default_rng(size)
    for _ in range(5):
        signs = rng.choice([-1, 1], size)
        yield np.linalg.qr(rng.normal(size=(size, size)))[0] * signs
        yield np.eye(size)[rng.permutation(size)] * signs


@pytest.mark.parametrize("size", range(1, 8))
def test_brickwork_rebuilds_its_matrix_in_as_many_layers_as_rows(size):
    for matrix in orthogonal_matrices(size):
        angles, signs = brickwork(matrix.tolist(), 0.01)
        rebuilt = np.eye(size)
        for (layer, j), angle in sorted(angles.items()):
            assert layer < size and (layer - j) % 2 == 0 and -0.01 <= angle <= math.pi - 0.01
            rebuilt[j : j + 2] = RYGate(2 * angle).to_matrix().real @ rebuilt[j : j + 2]
        assert np.abs(np.array(signs)[:, None] * rebuilt - matrix).max() < 1e-13
