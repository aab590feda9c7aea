"""What `synthesis="auto"` makes of blocks other than the transform."""

import pytest
from qiskit import QuantumCircuit

import snqft_codegen as snqft


def tableaux(shape):
    snqft.tableau_superposition(shape).append_to(circuit := QuantumCircuit())
    return circuit


def cost_of(circuit, **options):
    return snqft.compile(circuit, gate_set="clifford+t", **options).cost


def test_long_tables_are_looked_up():
    circuit = tableaux((4, 3, 2, 1))
    auto, direct = (cost_of(circuit, synthesis=way) for way in ("auto", "direct"))
    assert auto.t < 0.8 * direct.t and auto.error_bound <= 5e-7


def test_a_gradient_that_does_not_pay_is_left_out():
    circuit = tableaux((3, 2, 1))
    assert cost_of(circuit) == cost_of(circuit, synthesis="direct")


@pytest.mark.slow
def test_a_large_shape_takes_a_few_t_gates_for_each_shape_inside():
    cost = cost_of(tableaux((8, 7, 5, 4, 3, 2, 1)))
    assert cost.t < 100_000 and cost.error_bound <= 5e-7


def test_too_many_angles_to_synthesise_go_through_the_gradient(monkeypatch):
    for module in ("planning.block_synthesis", "passes.synthesize_rotations.gridsynth"):
        monkeypatch.setattr(f"snqft_codegen.{module}.MAX_SYNTHESIZED_ANGLES", 15, raising=False)
    circuit = QuantumCircuit(20)
    for qubit in range(20):
        circuit.ry(0.1 + qubit / 9, qubit)
    assert cost_of(circuit, epsilon=0.1) == cost_of(circuit, epsilon=0.1, synthesis="gradient")
