"""The counts of a sampler are ceilings, and large ones stay small."""

import pytest
from branching import most_cx, random_case
from qiskit import qasm3

import snqft_codegen as snqft


@pytest.mark.slow
@pytest.mark.parametrize("n", [4, 5])
def test_no_history_runs_more_cx_than_is_counted(n):
    circuit = snqft.generate(n, semiclassical=True, permutation="none")
    most = most_cx(qasm3.loads(circuit.qasm3()), random_case(circuit)[0])
    assert 0.9 * circuit.cost.cx < most <= circuit.cost.cx


@pytest.mark.slow
def test_a_hundred_letters():
    circuit = snqft.generate(100, semiclassical=True, gate_set="clifford+t", uncompute="measure")
    assert circuit.cost.qubits <= 1000 and circuit.cost.t <= 3e7 and circuit.cost.error_bound <= 5e-7
    assert len(circuit.qasm3(compact=True).encode()) <= 10**7
    assert len(circuit.qir_bitcode(compact=True)) <= 10**7
