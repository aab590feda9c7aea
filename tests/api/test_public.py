import numpy as np
import pytest
from qiskit import qasm3
from qiskit.quantum_info import Statevector

import snqft_codegen as snqft


def test_numpy_values_are_taken():
    circuit = snqft.generate(np.int64(3), permutation=np.array([2, 3, 1]), epsilon=np.float32(0.25))
    assert circuit.manifest == snqft.generate(3, permutation="231", epsilon=0.25).manifest
    for bits in (np.array([1, 0, 0, 0, 1, 0]), list(np.array([1, 0, 0, 0, 1, 0], bool))):
        assert circuit.decode(bits).left == (1, 2, 1)
    assert snqft.encode_tableau(np.array([1, 1, 2])) == "010"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: snqft.generate(3, constuction="beals"), "no option 'constuction'; it has n, construction"),
        (lambda: snqft.generate(3, target="qir"), "`write`"),
        (lambda: snqft.generate(3).qir_text(3), "one of 2, 1"),
        (lambda: snqft.probabilities(snqft.generate(3)), "to_qiskit"),
    ],
)
def test_mistakes_are_named(call, cause):
    with pytest.raises(snqft.InputError, match=cause):
        call()


def test_the_transform_can_be_lifted_into_another_program():
    definitions = snqft.generate(3).qasm3().partition("\nqubit[")[0]
    call = "snqft_fourier_3 " + ", ".join(f"q[{k}]" for k in range(7)) + ";\n"
    circuit = qasm3.loads(f"{definitions}\nqubit[7] q;\nx q[5];\n{call}inv @ {call}")
    assert Statevector(circuit).data[1 << 5] == pytest.approx(1)
