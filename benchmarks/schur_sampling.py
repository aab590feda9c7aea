"""Rewrite a table of docs/reference/algorithms.md: weak Schur sampling of n large systems."""

from pages import rewrite, table
from qiskit import ClassicalRegister, QuantumCircuit

import snqft_codegen as snqft

SIZES = 10, 20, 50
WIDTH = 10  # qubits in each system, so that its dimension exceeds every n here
HEADINGS = "n", "CX", "of which the transform", "qubits", "T, fault-tolerant", "qubits, fault-tolerant"


def costs(n: int) -> tuple[int, ...]:
    circuit, fourier = QuantumCircuit(), snqft.generate(n, keep_shape=True)
    group = snqft.uniform_superposition(n).append_to(circuit)["group"]
    snqft.permute(n, WIDTH).append_to(circuit, group=group)
    shape = fourier.append_to(circuit, right=group)["shape"]
    circuit.add_register(result := ClassicalRegister(len(shape)))
    circuit.measure(shape, result)
    plain = snqft.compile(circuit).cost
    tolerant = snqft.compile(circuit, gate_set="clifford+t", uncompute="measure").cost
    return n, plain.cx, fourier.cost.cx, plain.qubits, tolerant.t, tolerant.qubits


if __name__ == "__main__":
    rewrite("docs/reference/algorithms.md", "schur", table(HEADINGS, map(costs, SIZES)))
