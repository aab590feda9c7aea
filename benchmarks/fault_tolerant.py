"""Rewrite the README's T counts and docs/reference/fault-tolerant.md. --qualtran adds its comparisons."""

import argparse
import random
from collections.abc import Iterator, Sequence
from functools import cache
from statistics import fmean
from typing import Any

from measure import snqft
from pages import rewrite, shown, table

from snqft_codegen.arithmetic.gradient import turn_by_gradient
from snqft_codegen.arithmetic.lookup import lookup
from snqft_codegen.arithmetic.objective import Objective
from snqft_codegen.cost.counts import GateCounter
from snqft_codegen.interop.qdk.physical import ccz_count
from snqft_codegen.ir.nodes import Subroutine
from snqft_codegen.passes.pipeline import pipeline_for
from snqft_codegen.passes.synthesize_rotations.gridsynth import approximate
from snqft_codegen.passes.target import Target

PAGE = "docs/reference/fault-tolerant.md"
SIZES = 10, 20, 30, 50, 100, 1000
OPTIONS = "--gate-set", "clifford+t", "--uncompute", "measure", "--physical"
ANGLES = 0.1, 0.7, 1.3, 1.9, 2.5

Rows = Iterator[Sequence[object]]  # the headings first


@cache
def estimate(n: int) -> dict:
    return snqft("estimate", "--n", n, *OPTIONS).result


def headline() -> None:
    small, large = (
        f"{shown(estimate(n)['t'])} T gates on {estimate(n)['qubits']:,} qubits" for n in (6, 100)
    )
    text = (
        f"With `--gate-set clifford+t --uncompute measure`, n = 6 takes {small}, and n = 100 takes {large}."
    )
    rewrite("README.md", "t", text)


def transforms() -> Rows:
    yield "n", "logical qubits", "T", "Toffolis", "T-depth", "physical qubits", "run time"
    for n in SIZES:
        row = estimate(n)
        t_depth = "≤ " * (not row["depth_is_exact"]) + shown(row["t_depth"])
        logical = row["qubits"], row["t"], row["toffoli"], t_depth
        yield n, *logical, row["physical_qubits"], duration(row["runtime_seconds"])


def lookups() -> Rows:
    from qualtran.bloqs.data_loading.qroam_clean import QROAMClean
    from qualtran.bloqs.data_loading.qrom import QROM

    yield "entries × bits", "ours", "Qualtran `QROAMClean`", "ours, `--optimize qubits`", "Qualtran `QROM`"
    for address_width, width in (6, 16), (7, 36), (10, 40):
        draw = random.Random(0)
        data = [draw.getrandbits(width) for _ in range(1 << address_width)]
        fast, small = (
            lookup("table", "", dict(enumerate(data)), address_width, width, objective, gated=False)
            for objective in (Objective.ANDS, Objective.QUBITS)
        )
        qroam, qrom = (kind.build_from_data(data, target_bitsizes=(width,)) for kind in (QROAMClean, QROM))
        cells = ours(fast), theirs(qroam), ours(small, "qubits"), theirs(qrom)
        yield f"{len(data):,} × {width}", *("{:,} + {:,}; {:,}".format(*cell) for cell in cells)


def gradient_rotations() -> Rows:
    from qualtran import QFxp
    from qualtran.bloqs.rotations.phase_gradient import AddIntoPhaseGrad
    from qualtran.bloqs.rotations.rz_via_phase_gradient import RzViaPhaseGradient

    yield "bits", "ours", "Qualtran `AddIntoPhaseGrad`", "Qualtran `RzViaPhaseGradient`"
    for bits in 16, 32:
        turn = QFxp(bits + 2, bits + 2)  # its angles are fractions of a whole turn, and ours of a quarter
        peers = AddIntoPhaseGrad(bits + 2, bits + 2), RzViaPhaseGradient(turn, turn)
        yield bits, ours(turn_by_gradient(bits))[0], *map(toffolis, peers)


def direct_rotations() -> Rows:
    from qualtran import rotation_synthesis as peer

    config = peer.with_dps(100)
    yield "error", "ours", "Qualtran `diagonal_unitary_approx`"
    for digits in 6, 10:
        error = 10.0**-digits
        sequences = approximate(ANGLES, error / 2)  # ours is in the operator norm
        channels = [peer.diagonal_unitary_approx(angle / 2, error, 400, config) for angle in ANGLES]
        mine = fmean(names.count("t") + names.count("tdg") for names, _ in sequences)
        yield f"1e-{digits}", f"{mine:.1f}", f"{fmean(c.expected_num_ts() for c in channels):.1f}"


def ours(source: Subroutine, optimize: str = "gates") -> tuple[int, int, int]:
    """Toffolis to run it, Toffolis to undo it, and qubits."""
    sub = pipeline_for(Target(optimize, clifford_t=True, measures=True, gradient=True)).lower(source)
    forwards, backwards = (ccz_count(GateCounter().counts(sub, inverse)) for inverse in (False, True))
    return forwards, backwards, sub.qubits


def theirs(bloq: Any) -> tuple[int, int, int]:
    from qualtran.resource_counting import QubitCount, get_cost_value

    return toffolis(bloq), toffolis(bloq.adjoint()), int(get_cost_value(bloq, QubitCount()))


def toffolis(bloq: Any) -> int:
    from qualtran.resource_counting import QECGatesCost, get_cost_value

    return int(get_cost_value(bloq, QECGatesCost()).total_t_count()) // 4


def duration(seconds: float) -> str:
    for unit, length in ("days", 86400), ("h", 3600), ("min", 60):
        if seconds >= 2 * length:
            return f"{seconds / length:.3g} {unit}"
    return f"{seconds:.3g} s"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--qualtran", action="store_true", help="needs the extra `qualtran`")
    peers = (lookups, gradient_rotations, direct_rotations) if parser.parse_args().qualtran else ()
    for source in *peers, transforms:
        headings, *rows = source()
        rewrite(PAGE, source.__name__, table(headings, rows))
    headline()
