"""Estimate the character of the shape (3, 1, 1) at g = (1 2)(3 4), by a Hadamard test.

The character is the trace of R(g), so the test needs the even mixture of the d tableaux: their superposition,
copied to a second register. The control then reads 0 with probability (1 + character / d) / 2.
"""

from random import Random

from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister

import snqft_codegen as snqft

shape, shots, action = (3, 1, 1), 10_000, snqft.representation(5, permutation="(1 2)(3 4)")
circuit = QuantumCircuit(control := QuantumRegister(1, "control"), sign := ClassicalRegister(1, "sign"))
word = snqft.tableau_superposition(shape).append_to(circuit)["word"]
circuit.add_register(copy := QuantumRegister(len(word), "copy"))
circuit.cx(word, copy)
circuit.h(control)
action.controlled().append_to(circuit, word=word, control=control)
circuit.h(control)
circuit.measure(control, sign)

chances = snqft.probabilities(circuit)  # this simulation stands in for a device
outcomes = Random(1).choices(["0", "1"], [chances["0"], chances["1"]], k=shots)
counts = snqft.compile(circuit).counts(outcomes, sign)
print(f"estimate {snqft.dimension(shape) * (counts['0'] - counts['1']) / shots:.2f}")
print(f"exact    {snqft.character(shape, (2, 2, 1))}")
