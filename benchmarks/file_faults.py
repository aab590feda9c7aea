"""How many wrong lines in a compact file the comparison with the lowered program catches.

Each fault is one edit of the text, such as a wrong emitter would make. The files are small, so that harm is
decided by simulating the whole on every input. It writes its table into docs/reference/verify.md; given a
seed and a number of faults, it only prints it.
"""

import re
import sys
from collections import Counter
from pathlib import Path
from random import Random

from pages import rewrite, table

from snqft_codegen.api.verifying import DEFAULT_SAMPLES
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.driver.verifying_files import compared
from snqft_codegen.readers import parse_circuit
from snqft_codegen.readers.qir.module import read_qir
from snqft_codegen.support.errors import InputError
from snqft_codegen.verification.semiclassical import check_sampler
from snqft_codegen.verification.whole import check

SEED, FAULTS = 77419, 10
PROGRAMS = {
    "fault-tolerant, n = 5": Options(5, gate_set="clifford+t", uncompute="measure"),
    "semiclassical, n = 4": Options(4, semiclassical=True, angles="classical"),
}


def one_more(found):
    return f"{found[1]}{int(found[2]) + 1}"


EDITS = {
    "qasm3": [
        (r"^( *cx )(.*), (.*);", r"\1\3, \2;"),
        (r"^( *snqft_\w+\(.*?)([^ (]+), (\S+)\);", r"\1\3, \2);"),
        (r"^( *[st])dg ", r"\1 "),
        (r"^( *snqft_\w+)_inverse\(", r"\1("),
        (r"^((?!def|qubit|bit|//).*?\[)(\d+)", one_more),
        (r"^( *\w.* = .*) - ", r"\1 + "),
        (r"^( *(?:if|for) .*?\b)(\d+)\b", one_more),
        (r"^reset .*", ""),
    ],
    "qir-text": [
        (r"^( +call void @snqft_cx\()(.*), (.*)\)", r"\1\3, \2)"),
        (r"^( +call void @snqft_.*)(ptr %[\w.]+), (ptr %[\w.]+)\)", r"\1\3, \2)"),
        (r"^( +call void @snqft_[st])dg\(", r"\1("),
        (r"^( +call void @snqft_\w+)_inverse\(", r"\1("),
        (r"^( +(?:%|call void @snqft).* i64 )(\d+)", one_more),
        (r"= (f?)sub ", r"= \1add "),
        (r"= icmp slt ", "= icmp sle "),
        (r"^ +call void @__quantum__qis__reset.*", ""),
    ],
}


def edited(text, edits, rng):
    """One kind of edit is drawn first, so that the rare kinds of line get their turn."""
    kinds = [(list(re.finditer(pattern, text, re.MULTILINE)), new) for pattern, new in edits]
    places, new = rng.choice([kind for kind in kinds if kind[0]])
    found = rng.choice(places)
    return text[: found.start()] + (new(found) if callable(new) else found.expand(new)) + text[found.end() :]


def row(program, target, seed, faults):
    compilation, rng, counts = Compilation(PROGRAMS[program]), Random(f"{seed} {program} {target}"), Counter()
    sound, manifest = b"".join(compilation.chunks(target, compact=True)).decode(), compilation.manifest
    tolerance = compilation.options.epsilon / 2 if manifest.clifford_t else 1e-10
    while counts.total() < faults:
        text = edited(sound, EDITS[target], rng)
        try:
            file = parse_circuit(text.encode(), Path("f")) if target == "qasm3" else read_qir(text)
            if compilation.options.semiclassical:
                whole = check_sampler(file, manifest, 1, seed)
            else:
                whole = check(file, manifest, 1, seed, tolerance, locate=False)
        except InputError:  # a program that is not valid is refused, and tests nothing here
            continue
        verdict = compared(file, manifest, DEFAULT_SAMPLES, seed, tolerance)
        counts[not whole.ok, verdict.status] += 1
        if verdict.status != ("ok" if whole.ok else "failed"):
            print(
                f"{program}, {target}: the whole is {whole.status}, and compared it is\n{verdict}", flush=True
            )
    harmful = [counts[True, status] for status in ("failed", "inconclusive", "ok")]
    return program, target, faults, sum(harmful), *harmful, counts[False, "failed"]


def main(arguments):
    seed, faults = map(int, arguments) if arguments else (SEED, FAULTS)
    headings = "File", "Target", "Faults", "Harmful", "Failed", "Inconclusive", "Missed (ok)", "False alarms"
    text = table(headings, [row(program, target, seed, faults) for program in PROGRAMS for target in EDITS])
    if arguments:
        print(text)
    else:
        rewrite("docs/reference/verify.md", "file faults", text)


if __name__ == "__main__":
    main(sys.argv[1:])
