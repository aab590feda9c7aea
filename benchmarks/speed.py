"""The CPU time and peak memory of `estimate`, beside those of a baseline commit. Rewrites the docs.

It fails unless every run stays under 1 GB, and each gate set is six times faster than the baseline's default.
"""

import argparse
import subprocess
import tempfile
from pathlib import Path

from measure import Measured, print_headings, print_row, snqft
from pages import ROOT, rewrite, table

BASELINE = "246da7f"
COMPARED_SIZES = 30, 100
SIZES = 30, 40, 100, 1000
GATE_SETS = {"rotations": (), "Clifford+T": ("--gate-set", "clifford+t", "--uncompute", "measure")}
LEAST_SPEEDUP, MOST_MEGABYTES = 6, 1000

Runs = dict[tuple[int, str], Measured]  # by n and gate set


def baseline() -> dict[int, Measured]:
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", BASELINE], cwd=ROOT)
        subprocess.run(["tar", "-x"], input=archive, cwd=folder, check=True)
        return {n: snqft("estimate", "--n", n, folder=Path(folder)) for n in COMPARED_SIZES}


def too_slow(ours: Runs, theirs: dict[int, Measured]) -> list[tuple[int, str]]:
    """Prints the comparison too."""
    speedups = {
        (n, name): theirs[n].cpu_seconds / ours[n, name].cpu_seconds for n, name in ours if n in theirs
    }
    print_headings("n", "gate set", "CPU seconds", BASELINE, "times faster", "peak MB", BASELINE)
    for (n, name), speedup in speedups.items():
        runs = ours[n, name], theirs[n]
        print_row(
            n, name, *(run.cpu_seconds for run in runs), speedup, *(round(run.megabytes) for run in runs)
        )
    return [case for case, speedup in speedups.items() if speedup < LEAST_SPEEDUP]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--alone", action="store_true", help="leave out the baseline, which takes over a minute"
    )
    arguments = parser.parse_args()
    ours = {(n, name): snqft("estimate", "--n", n, *GATE_SETS[name]) for n in SIZES for name in GATE_SETS}
    rows = ([*case, round(run.cpu_seconds), round(run.megabytes)] for case, run in ours.items())
    rewrite("docs/internals/benchmarks.md", "speed", table(["n", "Gate set", "CPU seconds", "Peak MB"], rows))
    slow = [] if arguments.alone else too_slow(ours, baseline())
    large = [case for case, run in ours.items() if run.megabytes >= MOST_MEGABYTES]
    if slow or large:
        raise SystemExit(f"too slow: {slow}; too large: {large}")
