"""Time and memory of `decode` at 10,000 and 100,000 shots, for each kind of file. Rewrites the docs."""

import json
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from random import Random

from measure import snqft
from pages import rewrite, table

from snqft_codegen.manifest import pack, read_manifest
from snqft_codegen.symmetric.partitions import dimension, partitions
from snqft_codegen.symmetric.tableaux import tableaux

N = 8
SHOTS = (10_000, 100_000)


def noise(manifest_path: Path, shots: int) -> Iterator[str]:
    """Uniform valid outputs, bit 0 first: as many distinct outcomes as there can be, which costs most."""
    manifest, rng = read_manifest(manifest_path), Random(0)
    shapes = partitions(manifest.n)
    for shape in rng.choices(shapes, [dimension(shape) ** 2 for shape in shapes], k=shots):
        basis = pack(manifest.output, {key: rng.choice(tableaux(shape)) for key in ("left", "right")})
        yield "".join(str(basis >> qubit & 1) for qubit in manifest.measured)


# Each gives the file in pieces, since a child's peak memory starts from this process's.
KINDS = {
    "JSON counts": lambda shots: [json.dumps(Counter(bits[::-1] for bits in shots))],
    "JSON lists": lambda shots: ("[", ",".join(f"[{','.join(bits)}]" for bits in shots), "]"),
    "a shot a line": lambda shots: (f"{bits[::-1]}\n" for bits in shots),
    "QDK's print": lambda shots: (
        f"[{', '.join(('Zero', 'One')[int(b)] for b in bits)}]\n" for bits in shots
    ),
    "QIR records": lambda shots: (
        "START\n" + "".join(f"OUTPUT\tRESULT\t{bit}\n" for bit in bits) + "END\t0\n" for bits in shots
    ),
}


def timed(kind: str, shots: int, manifest: Path) -> str:
    saved = manifest.with_name("results")
    with saved.open("w") as file:
        file.writelines(KINDS[kind](noise(manifest, shots)))
    run = snqft("decode", saved, "--manifest", manifest)
    if (run.result["total"], run.result["invalid"]) != (shots, 0):
        raise SystemExit(f"{kind} was misread")
    return f"{run.cpu_seconds:.1f} s, {run.megabytes:.0f} MB"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        snqft("--n", N, "--permutation", ",".join(map(str, range(N, 0, -1))), "-o", Path(folder, "f.qasm"))
        rows = (
            [kind, *(timed(kind, shots, Path(folder, "f.qasm.json")) for shots in SHOTS)] for kind in KINDS
        )
        rewrite(
            "docs/reference/results.md",
            "decoding",
            table(["File", *(f"{shots:,} shots" for shots in SHOTS)], rows),
        )
