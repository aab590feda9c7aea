"""The Kostka numbers for content (2, 2, 1), from the equal superposition of H = S_2 × S_2 × S_1.

A shape of dimension d comes up with probability K · d · |H| / n!.
"""

from qiskit import QuantumCircuit

import snqft_codegen as snqft

circuit = QuantumCircuit()
group = snqft.uniform_superposition(5, young_subgroup=(2, 2, 1)).append_to(circuit)["group"]
snqft.generate(5).append_to(circuit, right=group)
circuit.measure_all()

for row in snqft.compile(circuit).score(snqft.probabilities(circuit))["shapes"]:
    print(f"{row['shape']!s:20} {row['observed'] * 120 / 4 / snqft.dimension(row['shape']):.6f}")
