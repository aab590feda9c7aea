"""Rewrite a table of docs/reference/algorithms.md: the circuit of examples/kronecker.py, at scale."""

from pages import rewrite, table
from qiskit import ClassicalRegister, QuantumCircuit

import snqft_codegen as snqft

SIZES = 10, 20, 50, 100
HEADINGS = "n", "logical qubits", "T", "logical qubits, semiclassical", "T, semiclassical"


def costs(n: int) -> tuple[int, ...]:
    circuit, act = QuantumCircuit(), snqft.representation(n)
    group = snqft.uniform_superposition(n).append_to(circuit)["group"]
    for _ in range(2):
        act.append_to(circuit, group=group)
    shape = snqft.generate(n, keep_shape=True).append_to(circuit, right=group)["shape"]
    circuit.add_register(result := ClassicalRegister(len(shape)))
    circuit.measure(shape, result)
    late, early = (
        snqft.compile(
            circuit, gate_set="clifford+t", uncompute="measure", epsilon=1e-6, semiclassical=semiclassical
        ).cost
        for semiclassical in (False, True)
    )
    return n, late.qubits, late.t, early.qubits, early.t


if __name__ == "__main__":
    rewrite("docs/reference/algorithms.md", "kronecker", table(HEADINGS, map(costs, SIZES)))
