"""The Littlewood–Richardson coefficients of (2, 1) × (2, 1), from that character of H = S_3 × S_3.

A shape of dimension d comes up with probability c · d · |H| / (n! · 2 · 2).
"""

from itertools import permutations, product

from qiskit import QuantumCircuit

import snqft_codegen as snqft


def character(images):
    """Of the shape (2, 1): the fixed points, less one."""
    return sum(image == point for image, point in zip(images, sorted(images))) - 1


state = {
    g + h: character(g) * character(h) for g, h in product(permutations((1, 2, 3)), permutations((4, 5, 6)))
}
circuit = QuantumCircuit()
group = snqft.group_state(6, state).append_to(circuit)["group"]
snqft.generate(6).append_to(circuit, right=group)
circuit.measure_all()

for row in snqft.compile(circuit).score(snqft.probabilities(circuit))["shapes"]:
    print(f"{row['shape']!s:20} {row['observed'] * 720 * 4 / 36 / snqft.dimension(row['shape']):.6f}")
