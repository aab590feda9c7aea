"""Three particles in the orbitals 2, 7 and 11 of 16, in first quantisation, by the inverse Schur transform.

A single column of boxes would give their Slater determinant. The shape (2, 1) has mixed symmetry: with this
standard tableau the state is symmetric in the first two particles, and has no part that is so in all three.
"""

from qiskit import QuantumCircuit

import snqft_codegen as snqft

circuit = QuantumCircuit()
registers = snqft.schur_labels([[2, 7], [11]], [[1, 2], [3]], width=4).append_to(circuit)
snqft.schur(3, width=4).inverse().append_to(circuit, **registers)

# Each particle has four qubits. Those come first, and all others are 0 again.
for bits, amplitude in snqft.amplitudes(circuit).items():
    orbitals = tuple(int(bits, 2) >> 4 * particle & 15 for particle in range(3))
    print(f"{orbitals} {amplitude.real:.9f}")
