"""Weak Fourier sampling of a coset state of H = {e, (1 2)(3 4)} in S_5.

A shape comes up with probability d * (d + chi(h)) / n!, whichever coset gH was given.
"""

from qiskit import QuantumCircuit

import snqft_codegen as snqft

circuit = QuantumCircuit()
group = snqft.group_state(5, [(3, 5, 1, 4, 2), (5, 3, 4, 1, 2)]).append_to(circuit)["group"]
snqft.generate(5).append_to(circuit, right=group)
circuit.measure_all()

for row in snqft.compile(circuit).score(snqft.probabilities(circuit))["shapes"]:
    print(f"{row['shape']!s:20} {row['observed']:.6f}")
