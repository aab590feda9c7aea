"""A state of five qubits with total spin 3/2, and 1/2 along z, by the inverse Schur transform.

Spin j is the shape (n/2 + j, n/2 − j). Symbol 0 is spin up, so the number of ones gives the spin along z.
The standard tableau says how the spins are coupled: here the first two form a singlet.
"""

from qiskit import QuantumCircuit

import snqft_codegen as snqft

circuit = QuantumCircuit()
registers = snqft.schur_labels([[0, 0, 0, 1], [1]], [[1, 3, 4, 5], [2]]).append_to(circuit)
snqft.schur(5).inverse().append_to(circuit, **registers)

# The systems are the first five qubits, and all others are 0 again.
for bits, amplitude in snqft.amplitudes(circuit).items():
    print(f"{tuple(map(int, bits[:-6:-1]))} {amplitude.real:.9f}")
