"""The transform as one gate of your own circuit: here on (|e> - |(1 2)>) / sqrt(2), in S_4."""

from collections import Counter

from qiskit import QuantumCircuit, QuantumRegister

import snqft_codegen as snqft

fourier = snqft.generate(4)
left, right, work = (QuantumRegister(width, name) for name, width in fourier.registers.items())
circuit = QuantumCircuit(left, right, work)

# The digits go in on `right`. The first of them is 1 for the transposition (1 2).
circuit.x(right[0])
circuit.h(right[0])
circuit.append(fourier.to_gate(), circuit.qubits)
circuit.measure_all()

# This input changes sign under (1 2), so the right tableau always has box 2 below box 1.
second_rows = Counter()
for bits, probability in snqft.probabilities(circuit).items():
    second_rows[fourier.decode(bits).right[1]] += probability
for row, probability in second_rows.items():
    print(f"box 2 lies in row {row} with probability {probability:.6f}")
