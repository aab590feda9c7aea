"""How `compile` shares ε between transforms and the synthesis of rotations."""

import pytest
from marks import slow
from qiskit import QuantumCircuit

import snqft_codegen as snqft


def in_a_row(*blocks):
    circuit = QuantumCircuit()
    for block in blocks:
        block.append_to(circuit)
    return circuit


@pytest.mark.parametrize(
    ("n", "step", "synthesis"),
    [(3, 1, "auto"), *slow((4, 1, "auto"), (4, -1, "auto"), (3, 1, "direct"), (3, -1, "gradient"))],
)
def test_fixed_bits_in_any_transform_leave_synthesis_a_share(n, step, synthesis):
    """The bound is that of the rough transform alone, but for a part of ε."""
    rough = snqft.generate(n, angles="coherent", bits=10)
    circuit = in_a_row(*[snqft.generate(3), rough][::step])
    cost = snqft.compile(circuit, gate_set="clifford+t", synthesis=synthesis).cost
    assert cost.rotations == 0
    assert 0 < cost.error_bound - rough.cost.error_bound <= 1e-6


@pytest.mark.parametrize(("n", "gate_set"), [(3, "rotations"), *slow((4, "rotations"), (4, "clifford+t"))])
def test_transforms_whose_epsilons_pass_one_half_share_that(n, gate_set):
    circuit = in_a_row(*[snqft.generate(n, angles="coherent", epsilon=0.4)] * 4)
    cost = snqft.compile(circuit, gate_set=gate_set).cost
    assert 0.02 < cost.error_bound <= 0.25
    assert cost == snqft.compile(circuit, gate_set=gate_set, epsilon=0.5).cost


def test_a_lone_transform_keeps_its_epsilon():
    fourier = snqft.generate(3, angles="coherent", epsilon=0.9)
    assert snqft.compile(in_a_row(fourier)).cost.error_bound == fourier.cost.error_bound
