"""The Kronecker coefficients of (3, 2) and (3, 1, 1), by acting on a pair of tableaux with all of S_5.

For the even mixture of the 5 · 6 pairs, a shape of dimension d comes up with probability g · d / 30.
"""

from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister

import snqft_codegen as snqft

circuit = QuantumCircuit()
group = snqft.uniform_superposition(5).append_to(circuit)["group"]
for shape in (3, 2), (3, 1, 1):
    word = snqft.tableau_superposition(shape).append_to(circuit)["word"]
    circuit.add_register(copy := QuantumRegister(len(word)))
    circuit.cx(word, copy)  # the copy makes the superposition a mixture
    snqft.representation(5).append_to(circuit, group=group, word=word)
right = snqft.generate(5).append_to(circuit, right=group)["right"]
circuit.add_register(result := ClassicalRegister(len(right)))
circuit.measure(right, result)

for row in snqft.compile(circuit).score(snqft.probabilities(circuit))["shapes"]:
    print(f"{row['shape']!s:20} {row['observed'] * 30 / snqft.dimension(row['shape']):.6f}")
