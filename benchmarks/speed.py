"""The CPU time and peak memory of `estimate`, beside those of the last release. Rewrites the docs.

It fails if a run takes 1 GB. Times vary too much with the machine's load to pass or fail by.
"""

import argparse
import compileall
import subprocess
import tempfile
from pathlib import Path

from measure import print_headings, print_row, snqft
from pages import ROOT, rewrite, table

LAST_RELEASE = "5183ae5"
SIZES = 30, 100, 1000
GATE_SETS = {"rotations": (), "Clifford+T": ("--gate-set", "clifford+t", "--uncompute", "measure")}
HEADINGS = [
    "n",
    "Gate set",
    "CPU seconds",
    f"At {LAST_RELEASE}",
    "Times faster",
    "Peak MB",
    f"At {LAST_RELEASE}",
]
MOST_MEGABYTES = 1000


def unpack_last_release(folder: Path) -> None:
    archive = subprocess.run(["git", "archive", LAST_RELEASE], cwd=ROOT, capture_output=True)
    if archive.returncode:
        raise SystemExit(f"cannot read commit {LAST_RELEASE}: run this in a clone with the whole history")
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=folder, check=True)


def compare(release: Path) -> None:
    for checkout in (ROOT, release):  # as installing does, so that neither side is timed compiling its source
        compileall.compile_dir(checkout / "snqft_codegen", quiet=1)
    rows, large = [], []
    print_headings(*HEADINGS)
    for n in SIZES:
        for name, flags in GATE_SETS.items():
            ours, theirs = (snqft("estimate", "--n", n, *flags, folder=side) for side in (ROOT, release))
            times = ours.cpu_seconds, theirs.cpu_seconds, theirs.cpu_seconds / ours.cpu_seconds
            rows.append(
                [n, name, *(f"{t:.1f}" for t in times), round(ours.megabytes), round(theirs.megabytes)]
            )
            print_row(*rows[-1])
            if ours.megabytes >= MOST_MEGABYTES:
                large.append(f"n = {n} with {name}")
    rewrite("docs/internals/benchmarks.md", "speed", table(HEADINGS, rows))
    if large:
        raise SystemExit(f"{MOST_MEGABYTES} MB or more: {', '.join(large)}")


if __name__ == "__main__":
    argparse.ArgumentParser(description=__doc__).parse_args()
    with tempfile.TemporaryDirectory() as folder:
        unpack_last_release(Path(folder))
        compare(Path(folder))
