"""A file whose levels may fail says so."""

import pytest
from qiskit import QuantumCircuit

import snqft_codegen as snqft

ROUGH = {"construction": "amplified", "angles": "coherent", "bits": 8, "uncompute": "measure"}


@pytest.mark.parametrize(
    ("options", "may_fail"),
    [
        (ROUGH, True),
        (ROUGH | {"inverse": True}, True),
        (ROUGH | {"uncompute": "unitary"}, False),
        ({"uncompute": "measure"}, False),
    ],
)
def test_the_header_warns_where_a_level_checks_itself(options, may_fail):
    circuit = snqft.generate(3, **options)
    assert ("discard" in circuit.ir()) == may_fail
    for text in (circuit.qasm3(), circuit.qir_text(compact=True)):
        assert ("qubits that should end at 0 may not" in text) == may_fail


def test_so_does_a_compiled_programs():
    circuit = snqft.generate(3).to_gate()
    whole = QuantumCircuit(circuit.num_qubits)
    whole.append(circuit, whole.qubits)
    assert "qubits that should end at 0 may not" in snqft.compile(whole, **ROUGH).qasm3()
    assert "may fail" not in snqft.compile(whole, uncompute="measure").qasm3()
