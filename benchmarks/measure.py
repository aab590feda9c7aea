"""What the benchmarks share: measuring a whole process, printing tables, saving plots."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"


class Measured(NamedTuple):
    result: dict
    seconds: float
    megabytes: float


def measure(*arguments: object) -> Measured:
    """Run Python with these arguments. It must print one JSON value."""
    start = time.perf_counter()
    command = [sys.executable, *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {' '.join(command)}")
    return Measured(json.loads(output), time.perf_counter() - start, usage.ru_maxrss / 1024)


def snqft(*arguments: object) -> Measured:
    return measure("-m", "snqft_codegen", *arguments, "--json")


def print_headings(*headings: object) -> None:
    print()
    print_row(*headings)
    print("|---" * len(headings) + "|")


def print_row(*cells: object) -> None:
    def shown(cell: object) -> str:
        if isinstance(cell, int):
            return f"{cell:,}" if cell < 10**7 else f"{cell:.2e}".replace("e+0", "e").replace("e+", "e")
        return f"{cell:.3g}" if isinstance(cell, float) else str(cell)

    print("| " + " | ".join(map(shown, cells)) + " |", flush=True)


def panels(count: int):
    from matplotlib.figure import Figure

    figure = Figure(figsize=(4 * count, 3.4), layout="constrained")
    return figure, figure.subplots(1, count)
