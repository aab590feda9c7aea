"""Rewrite the tables of docs/guide/schur.md: small circuits beside Qiskit's synthesis, and large ones."""

import argparse
from concurrent.futures import ProcessPoolExecutor
from itertools import product

import numpy as np
from pages import rewrite, table
from qiskit import QuantumCircuit, transpile

import snqft_codegen as snqft
from snqft_codegen.symmetric.schur import schur

PAGE = "docs/guide/schur.md"
SMALL = (4, 1), (6, 1), (8, 1), (4, 2)
LARGE, WIDTHS = (10, 30, 100, 300, 1000), (1, 10)


def dense_cx(n: int, width: int) -> int:
    columns = [
        {(tuple(sorted(symbols)), *words): amplitude for words, amplitude in schur(symbols).items()}
        for symbols in product(range(2**width), repeat=n)
    ]
    rows = sorted({labels for column in columns for labels in column})
    circuit = QuantumCircuit(n * width)
    circuit.unitary(np.array([[column.get(row, 0) for column in columns] for row in rows]), circuit.qubits)
    return transpile(circuit, basis_gates=["cx", "u"], optimization_level=0).count_ops()["cx"]


def small() -> None:
    costs = {size: snqft.schur(*size).cost for size in SMALL}
    rows = ((*size, cost.qubits, cost.cx, dense_cx(*size)) for size, cost in costs.items())
    rewrite(PAGE, "small", table(("n", "Width", "Qubits", "CX", "CX, Qiskit"), rows))


def tolerant(n: int, width: int) -> tuple[int, int]:
    cost = snqft.schur(n, width, gate_set="clifford+t", uncompute="measure").cost
    return cost.qubits, cost.t


def large() -> None:
    sizes = list(product(LARGE[::-1], WIDTHS))
    with ProcessPoolExecutor(2, max_tasks_per_child=1) as pool:
        costs = dict(zip(sizes, pool.map(tolerant, *zip(*sizes))))
    rows = [[n, *(figure for width in WIDTHS for figure in costs[n, width])] for n in LARGE]
    slopes = np.polyfit(np.log(LARGE[2:]), np.log(np.array(rows, float)[2:, 1:]), 1)[0]
    headings = "n", *(f"{what}, width {width}" for width in WIDTHS for what in ("Qubits", "T"))
    rewrite(PAGE, "large", table(headings, [*rows, ["exponent from 100", *(f"{s:.2f}" for s in slopes)]]))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", nargs="?", choices=("small", "large"))
    chosen = parser.parse_args().table
    for write in (small, large):
        if chosen in (None, write.__name__):
            write()
