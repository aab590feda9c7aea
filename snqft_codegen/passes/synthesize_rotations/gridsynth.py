"""Ross and Selinger's approximation of RZ, by Qiskit's implementation.

What that returns depends on the calls made before it. So each circuit's angles go, in sorted order, to
a fresh process: this module run as a program. Every answer is checked here, in high precision.

It also gives up factoring a number after 50 ms by the clock. So at the smallest errors, a few angles in a
hundred may get another sequence on a faster or a busier machine. Qiskit has no setting for that.
"""

import gc
import json
import sys
from collections.abc import Sequence
from functools import lru_cache
from operator import add, sub
from pathlib import Path

from ...arithmetic.reals import precision
from ...ir.gates import GATES, RZ_BY_EIGHTHS
from ...support.errors import InputError
from ...support.limits import MAX_SYNTHESIZED_ANGLES
from ...support.processes import last_words, run_module
from ...support.progress import progress_of_child

_MISSING = 3
_EIGHTHS = {name: eighths for eighths, name in enumerate(RZ_BY_EIGHTHS) if name in GATES}


def approximate(angles: Sequence[float], error: float) -> list[tuple[list[str], float]]:
    """For each angle, the gates in the order of application, and how far they are from RZ up to a phase."""
    if len(angles) > MAX_SYNTHESIZED_ANGLES:
        raise InputError(
            f"this circuit has {len(angles):,} different angles to synthesise, past the limit of "
            f"{MAX_SYNTHESIZED_ANGLES:,}; leave --synthesis and --angles at auto"
        )
    return _in_a_fresh_process(tuple(angles), error) if angles else []


@lru_cache(maxsize=16)
def _in_a_fresh_process(angles: tuple[float, ...], error: float) -> list[tuple[list[str], float]]:
    with progress_of_child(len(angles), "synthesising rotations") as tally:
        child = run_module(__name__, json.dumps([angles, error, tally]).encode())
    if child.returncode == _MISSING:
        raise InputError(
            "--gate-set clifford+t needs a Qiskit that has gridsynth_rz; in the snqft-codegen checkout, "
            'run: pip install ".[synthesis]"'
        )
    if child.returncode:
        raise InputError(
            f"Qiskit could not synthesise the rotations to {error:.1e}; "
            f"raise --epsilon ({last_words(child):.160})"
        )
    return [(names, distance) for names, distance in json.loads(child.stdout)]


def distance(names: Sequence[str], angle: float) -> float:
    """In the operator norm, at the best global phase."""
    # The first column is enough: with the determinant it fixes a unitary. Each entry is kept exactly, as its
    # coefficients of 1, ω, ω² and ω³, where ω = e^(iπ/4). The Hadamards' factors come in at the end.
    top, bottom, eighths = [1, 0, 0, 0], [0, 0, 0, 0], 0
    for name in names:
        eighths += _EIGHTHS.get(name, 4)
        if name == "h":
            top, bottom = list(map(add, top, bottom)), list(map(sub, top, bottom))
        elif name == "x":
            top, bottom = bottom, top
        else:
            for _ in range(_EIGHTHS[name]):
                bottom = [-bottom[3], *bottom[:3]]
    with precision(160) as mp:
        phase = mp.mpf(angle) / 2 - mp.pi * eighths / 8
        real_part = sum(coefficient * mp.cos(phase + mp.pi * k / 4) for k, coefficient in enumerate(top))
        overlap = abs(real_part) / mp.sqrt(2) ** names.count("h")
        return float(mp.sqrt(max(2 - 2 * overlap, 0)))


def _merged(names: list[str]) -> list[str]:
    """Each run of diagonal gates as the fewest gates."""
    merged: list[str] = []
    eighths = 0
    for name in (*names, ""):
        if name in _EIGHTHS:
            eighths += _EIGHTHS[name]
        elif name != "id":
            merged += (*RZ_BY_EIGHTHS[eighths % 8].split(), *name.split())
            eighths = 0
    return merged


def _serve() -> int:
    try:
        from qiskit.synthesis import gridsynth_rz
    except ImportError:
        return _MISSING
    angles, error, tally = json.load(sys.stdin)
    answers = []
    for angle in angles:
        # Its epsilon is a diamond-norm distance, which is twice ours.
        for epsilon in (2 * error / 2**tries for tries in range(8)):
            names = _merged([step.operation.name for step in gridsynth_rz(angle, min(epsilon, 0.2)).data])
            if (found := distance(names, angle)) <= error:
                break
        else:
            raise ValueError(f"RZ({angle!r}) came out {found:.1e} away")
        answers.append((names, found))
        if tally:
            with Path(tally).open("ab") as done:
                done.write(b".")
    json.dump(answers, sys.stdout)
    return 0


if __name__ == "__main__":
    # Collecting Qiskit's objects, during its import and again on exit, would take longer than the synthesis.
    gc.disable()
    status = _serve()
    gc.freeze()
    sys.exit(status)
