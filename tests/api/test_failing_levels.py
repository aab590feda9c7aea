"""A file whose levels may fail says so."""

import pytest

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
