"""The plethysm h_3[h_2], from the equal superposition of H = S_2 wr S_3, which keeps three pairs together.

A shape of dimension d and multiplicity m comes up with probability m · d · |H| / n!.
"""

from itertools import permutations

from qiskit import QuantumCircuit

import snqft_codegen as snqft

pairs = ({1, 2}, {3, 4}, {5, 6})
wreath = [g for g in permutations(range(1, 7)) if all({g[a - 1], g[b - 1]} in pairs for a, b in pairs)]
circuit = QuantumCircuit()
group = snqft.group_state(6, wreath).append_to(circuit)["group"]
snqft.generate(6).append_to(circuit, right=group)
circuit.measure_all()

for row in snqft.compile(circuit).score(snqft.probabilities(circuit))["shapes"]:
    print(f"{row['shape']!s:20} {row['observed'] * 720 / len(wreath) / snqft.dimension(row['shape']):.6f}")
