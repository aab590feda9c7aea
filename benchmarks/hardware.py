"""Rewrite the table of docs/guide/hardware.md: two-qubit gates after routing, and the expected yield."""

import math
from collections import Counter

from pages import rewrite, table
from qiskit import QuantumCircuit, transpile
from qiskit.transpiler import CouplingMap

import snqft_codegen as snqft

LATTICES = {"heavy-hex": CouplingMap.from_heavy_hex(7), "square": CouplingMap.from_grid(10, 12)}
BASIS = ["cz", "rz", "sx", "x", "measure", "reset", "if_else"]
ERRORS = {"cz": 3e-3, "sx": 2e-4, "x": 2e-4, "measure": 1e-2, "reset": 1e-2}
SEEDS = range(3)
HEADINGS = (
    "n",
    "Form",
    "Qubits",
    "CX, unrouted",
    *(f"{x}, {at}" for at in LATTICES for x in ("CZ", "Yield")),
)


def operations(circuit: QuantumCircuit) -> Counter[str]:
    """As if every condition held."""
    counts = Counter(circuit.count_ops())
    for instruction in circuit.get_instructions("if_else"):
        for block in instruction.operation.blocks:
            counts += operations(block)
    return counts


def route(circuit: QuantumCircuit, lattice: CouplingMap) -> QuantumCircuit:
    tries = (
        transpile(
            circuit, coupling_map=lattice, basis_gates=BASIS, optimization_level=2, seed_transpiler=seed
        )
        for seed in SEEDS
    )
    return min(tries, key=lambda routed: operations(routed)["cz"])


def expected_yield(counts: Counter[str]) -> float:
    """The chance that no operation of a shot fails."""
    return math.prod((1 - error) ** counts[name] for name, error in ERRORS.items())


def costs(n: int, semiclassical: bool) -> list[object]:
    fourier = snqft.generate(n, semiclassical=semiclassical)
    cells = [n, "semiclassical" if semiclassical else "unitary", fourier.cost.qubits, fourier.cost.cx]
    for lattice in LATTICES.values():
        counts = operations(route(fourier.to_qiskit(), lattice))
        cells += counts["cz"], f"{100 * expected_yield(counts):.2g}%"
    return cells


if __name__ == "__main__":
    rows = (costs(n, semiclassical) for n in range(3, 7) for semiclassical in (False, True))
    rewrite("docs/guide/hardware.md", "routed", table(HEADINGS, rows))
