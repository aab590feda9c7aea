"""Rewrite a table of docs/reference/algorithms.md: the circuit of examples/kronecker.py, at scale."""

from fault_tolerant import duration
from pages import rewrite, table
from qiskit import ClassicalRegister, QuantumCircuit

import snqft_codegen as snqft

SIZES = 10, 20, 50, 100
HEADINGS = (
    "n",
    "logical qubits",
    "T",
    "logical qubits, semiclassical",
    "T, semiclassical",
    "its physical qubits",
    "its run time",
)


def costs(n: int) -> tuple[int | str, ...]:
    circuit, act = QuantumCircuit(), snqft.representation(n)
    group = snqft.uniform_superposition(n).append_to(circuit)["group"]
    for _ in range(2):
        act.append_to(circuit, group=group)
    shape = snqft.generate(n, keep_shape=True).append_to(circuit, right=group)["shape"]
    circuit.add_register(result := ClassicalRegister(len(shape)))
    circuit.measure(shape, result)
    options = {"gate_set": "clifford+t", "uncompute": "measure", "epsilon": 1e-6}
    late, early = (snqft.compile(circuit, semiclassical=sampled, **options) for sampled in (False, True))
    machine = early.physical()
    logical = late.cost.qubits, late.cost.t, early.cost.qubits, early.cost.t
    return n, *logical, machine["physical_qubits"], duration(machine["runtime_seconds"])


if __name__ == "__main__":
    rewrite("docs/reference/algorithms.md", "kronecker", table(HEADINGS, map(costs, SIZES)))
