"""Rewrite the tables of docs/reference/semiclassical.md: its costs beside the unitary circuit's."""

from pages import rewrite, table

import snqft_codegen as snqft

PAGE = "docs/reference/semiclassical.md"
SMALL, LARGE = (3, 4, 5, 6, 10), (10, 30, 50, 100)
TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}


def small(n: int) -> tuple[int, ...]:
    unitary, early = snqft.generate(n).cost, snqft.generate(n, semiclassical=True).cost
    return n, unitary.cx, early.cx, unitary.qubits, early.qubits, early.measurements, early.conditions


def large(n: int) -> tuple[int, ...]:
    unitary, early = (snqft.generate(n, semiclassical=flag, **TOLERANT).cost for flag in (False, True))
    return n, unitary.t, early.t, unitary.qubits, early.qubits


if __name__ == "__main__":
    qubits = "qubits, unitary", "qubits"
    headings = "n", "CX, unitary", "CX", *qubits, "measurements", "conditions"
    rewrite(PAGE, "small", table(headings, map(small, SMALL)))
    rewrite(PAGE, "large", table(("n", "T, unitary", "T", *qubits), map(large, LARGE)))
