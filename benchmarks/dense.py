"""Mackey's circuit beside Qiskit's synthesis of the dense matrix, and its growth. Rewrites the docs.

Qiskit's side is slow and does not depend on our code, so dense.json keeps it from one run to the next.
"""

import argparse
import json
import tempfile
import time
from itertools import permutations
from pathlib import Path

from measure import IMAGES, measure, panels, snqft
from pages import rewrite, table

PAGE = "docs/reference/small-n.md"
KEPT = Path(__file__).with_suffix(".json")
SIZES = 3, 4, 5, 6, 8, 10, 12, 16, 20, 24
DENSE_SIZES = 3, 4, 5, 6
README_SIZES = 3, 4, 5, 6, 12
COLUMNS = {"cx": "CX", "depth": "Depth", "qubits": "Qubits", "seconds": "Seconds", "megabytes": "Peak MB"}
VARIANTS = "--optimize qubits", "--optimize depth", "--encoding one-line", "--controlled"

Runs = dict[int, dict]


def synthesize_dense(n: int) -> None:
    """The time printed is that of the synthesis alone, without imports or building the matrix."""
    import numpy as np
    from qiskit import QuantumCircuit, transpile

    from snqft_codegen.symmetric.fourier import fourier

    columns = [fourier(g) for g in permutations(range(n))]
    rows = sorted({words for column in columns for words in column})
    qubits = (len(rows) - 1).bit_length()
    matrix = np.eye(1 << qubits)
    matrix[: len(rows), : len(rows)] = [[column.get(words, 0) for column in columns] for words in rows]
    circuit = QuantumCircuit(qubits)
    circuit.unitary(matrix, range(qubits))
    start = time.perf_counter()
    circuit = transpile(circuit, basis_gates=["cx", "u"], optimization_level=0)
    seconds = time.perf_counter() - start
    counts = {"cx": circuit.count_ops()["cx"], "depth": circuit.depth(), "qubits": qubits}
    print(json.dumps({**counts, "seconds": seconds}))


def measure_dense() -> None:
    runs = {n: measure(__file__, "--synthesize", n) for n in DENSE_SIZES}
    figures = {n: {**run.result, "megabytes": round(run.megabytes)} for n, run in runs.items()}
    KEPT.write_text(json.dumps(figures, indent=2) + "\n")


def measure_ours(n: int) -> dict:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "circuit.qasm"
        run = snqft("--n", n, "--construction", "mackey", "-o", path)
        used = {"seconds": round(run.cpu_seconds, 1), "megabytes": round(run.megabytes)}
        return {**run.result, **used, "kilobytes": path.stat().st_size // 1000}


def tables(ours: Runs, dense: Runs) -> None:
    headings = [heading for name in COLUMNS.values() for heading in (name, "dense")]
    rows = ([n, *(runs[n][key] for key in COLUMNS for runs in (ours, dense))] for n in dense)
    rewrite(PAGE, "dense", table(["n", *headings], rows))

    columns = {**COLUMNS, "kilobytes": "OpenQASM, kB"}
    rows = ([n, *(ours[n][key] for key in columns)] for n in ours if n not in dense)
    rewrite(PAGE, "larger", table(["n", *columns.values()], rows))

    lines = {
        "CX gates": (ours, "cx"),
        "qubits": (ours, "qubits"),
        "CX from Qiskit's synthesis of the dense matrix": (dense, "cx"),
    }
    rows = (
        [name, *(runs[n][key] if n in runs else "" for n in README_SIZES)]
        for name, (runs, key) in lines.items()
    )
    rewrite("README.md", "small", table(["n", *README_SIZES], rows))


def variants() -> None:
    costs = {options: snqft("estimate", "--n", 6, *options.split()).result for options in VARIANTS}
    rows = ([f"`{options}`", cost["cx"], cost["depth"], cost["qubits"]] for options, cost in costs.items())
    rewrite(PAGE, "variants", table(["n = 6, with", "CX", "Depth", "Qubits"], rows))


def plot(ours: Runs, dense: Runs) -> None:
    def column(key: str, runs: Runs = ours) -> list[float]:
        return [run[key] for run in runs.values()]

    figure, (gates, qubits, growth) = panels(3)
    for axes, key, title in ((gates, "cx", "CX gates"), (qubits, "qubits", "qubits")):
        for name, runs in (("snqft-codegen", ours), ("Qiskit, dense matrix", dense)):
            axes.semilogy(list(runs), column(key, runs), "o-", label=name)
        axes.set(xlabel="n", title=title)
    gates.legend()
    growth.loglog(column("kilobytes"), column("seconds"), "o-", label="CPU seconds")
    growth.loglog(column("kilobytes"), column("megabytes"), "s-", label="peak MB")
    growth.set(xlabel="OpenQASM written, kB", title=f"time and memory, n = {SIZES[0]} to {SIZES[-1]}")
    growth.legend()
    figure.savefig(IMAGES / "dense.png", dpi=90)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--qiskit", action="store_true", help="measure Qiskit's side again too")
    parser.add_argument("--synthesize", type=int, metavar="N", help="only print Qiskit's figures for S_N")
    arguments = parser.parse_args()
    if arguments.synthesize:
        synthesize_dense(arguments.synthesize)
        return
    if arguments.qiskit:
        measure_dense()
    dense = {int(n): run for n, run in json.loads(KEPT.read_text()).items()}
    ours = {n: measure_ours(n) for n in SIZES}
    tables(ours, dense)
    variants()
    plot(ours, dense)


if __name__ == "__main__":
    main()
