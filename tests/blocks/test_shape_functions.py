"""Functions of the shape: whole algorithms, the long tables, costs and mistakes."""

import math
from itertools import combinations
from random import Random

import numpy as np
import outside
import pytest
from qiskit import QuantumCircuit
from scipy.linalg import expm

import snqft_codegen as snqft
from snqft_codegen.api.block import block_of
from snqft_codegen.blocks.shape_functions import ShapeFunction
from snqft_codegen.driver.verifying_described import verify_whole

FAULT_TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}


def test_content_sum_is_the_eigenvalue_of_the_transpositions():
    for shape in snqft.partitions(7):
        trace = 21 * snqft.character(shape, (2, 1, 1, 1, 1, 1))
        assert snqft.content_sum(shape) * snqft.dimension(shape) == trace


def test_evolution_under_the_sum_of_transpositions():
    """On three systems of dimension 4, as qirrunner runs the QIR."""
    time, rng = 0.83, np.random.default_rng(1)
    start = rng.normal(size=64) + 1j * rng.normal(size=64)
    start /= np.linalg.norm(start)
    circuit = QuantumCircuit(6)
    circuit.prepare_state(start)
    prepare, act, fourier = snqft.uniform_superposition(3), snqft.permute(3, 2), snqft.generate(3)
    group = prepare.append_to(circuit)["group"]
    act.append_to(circuit, group=group, systems=range(6))
    tableaux = fourier.append_to(circuit, right=group)
    snqft.shape_phase(3, lambda total: -time * total, by="content_sum").append_to(circuit, word=group)
    fourier.inverse().append_to(circuit, **tableaux)
    act.inverse().append_to(circuit, group=group, systems=range(6))
    prepare.inverse().append_to(circuit, group=group)

    identity = np.eye(64).reshape(4, 4, 4, 64)
    hamiltonian = sum(identity.swapaxes(*pair).reshape(64, 64) for pair in combinations(range(3), 2))
    due = expm(-1j * time * hamiltonian) @ start
    state = outside.qirrunner_state(snqft.compile(circuit).qir_bitcode())
    assert abs(sum(due[basis].conj() * a for basis, a in state.items() if basis < 64)) == pytest.approx(
        1, abs=1e-9
    )
    exact = {int(bits, 2): amplitude for bits, amplitude in snqft.amplitudes(circuit).items()}
    assert outside.distance(exact, dict(enumerate(due))) < 1e-10


def test_an_arbitrary_phase_at_n_10():
    rng = Random(1)
    block = snqft.shape_phase(10, {shape: rng.uniform(-9, 9) for shape in snqft.partitions(10)})
    assert block.cost.cx <= 400 and block.verify().status == "ok"


@pytest.mark.parametrize("controlled", [False, True])
@pytest.mark.parametrize("options", [{"angles": "coherent"}, {**FAULT_TOLERANT, "epsilon": 1e-3}])
@pytest.mark.parametrize("function", [lambda total: 40.1 * total, math.sin, lambda total: total**2 / 3000])
def test_the_form_for_large_n_at_a_small_one(function, options, controlled):
    angles = {total: function(total) for total in range(-15, 16)}
    block = block_of(ShapeFunction(6, angles, is_phase=controlled))
    build = (block.controlled() if controlled else block)._build.changed(**options)
    assert 0 < build.cost.error_bound <= build.options.epsilon
    assert verify_whole(build, 4, 0).status == "ok"


def test_a_table_that_is_looked_up():
    rng = Random(2)
    block = snqft.shape_filter(11, lambda _: rng.uniform(-1, 1))
    build = block._build.changed(**FAULT_TOLERANT, synthesis="gradient", epsilon=1e-4)
    assert build.root.own_gradient and verify_whole(build, 4, 0).status == "ok"


def diffusion(n, steps):
    return snqft.shape_filter(n, lambda total: (1 / n + 2 * total / n**2) ** steps, by="content_sum")


@pytest.mark.slow
def test_a_filter_at_n_100():
    block = diffusion(100, 10)
    assert block.verify(samples=2).status == "ok"
    circuit = QuantumCircuit()
    block.append_to(circuit)
    assert snqft.compile(circuit, **FAULT_TOLERANT).cost.t <= 125_000


@pytest.mark.slow
def test_the_largest_sizes():
    assert snqft.shape_phase(30, lambda shape: math.sin(hash(shape))).verify(samples=2).status == "ok"
    assert 0 < diffusion(1024, 100).cost.error_bound <= 1e-6


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: snqft.shape_phase(4, {(3, 1): math.nan}), r"shape \(3, 1\) must be a finite real"),
        (lambda: snqft.shape_phase(4, lambda _: math.inf), r"shape \(4,\) must be a finite real"),
        (lambda: snqft.shape_phase(4, lambda _: 1j), "real number, not 1j"),
        (
            lambda: snqft.shape_filter(4, {(2, 2): 1.5}),
            r"\(2, 2\) must be a real number from -1 to 1, not 1.5",
        ),
        (lambda: snqft.shape_filter(4, lambda c: c, by="content_sum"), "content sum -6 must be"),
        (lambda: snqft.shape_filter(4, {(2, 1): 1}), r"\(2, 1\) is no shape of 4 boxes"),
        (lambda: snqft.shape_filter(4, {(1, 3): 1}), r"\(1, 3\) is not a shape"),
        (lambda: snqft.shape_filter(4, {2: 1}), "2 is no shape"),
        (lambda: snqft.shape_filter(4, {(4,): 1, (4, 0): 0}), "listed twice"),
        (lambda: snqft.shape_phase(4, {7: 1}, by="content_sum"), "7 is no content sum"),
        (lambda: snqft.shape_phase(4, 0.5), "a function or a dict"),
        (lambda: snqft.shape_phase(4, {}, by="rows"), "shape, content_sum"),
        (lambda: snqft.shape_phase(31, {}), 'stops at n = 30; give a function by="content_sum"'),
    ],
)
def test_mistakes_are_named(call, message):
    with pytest.raises(snqft.InputError, match=message):
        call()


def test_a_projector_may_answer_true_or_false_and_a_dict_may_be_empty():
    assert (
        snqft.shape_filter(3, lambda shape: shape == (2, 1)).qasm3()
        == snqft.shape_filter(3, {(2, 1): 1}).qasm3()
    )
    assert snqft.shape_phase(3, {}).verify().ok and snqft.shape_filter(5, {}).verify().ok
