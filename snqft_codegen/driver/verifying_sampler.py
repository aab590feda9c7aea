"""Check the semiclassical program that some options define, once its pieces have passed."""

from dataclasses import replace
from itertools import chain
from pathlib import Path

from ..readers import parse_circuit
from ..simulation.listing import ReadSampler
from ..symmetric.sampling import extreme_shapes, typical_shapes
from ..verification.classical_part import classical_part
from ..verification.joins.finding import worst
from ..verification.joins.sampled_levels import sampled_levels
from ..verification.pieces.probe import Subject
from ..verification.pieces.running import PieceRunner
from ..verification.semiclassical import check_sampler, why_not_followed
from ..verification.verdict import Verdict
from .transform import Compilation

# With run-time angles the whole is only a further check, and is run while it is this cheap.
_WHOLE_TO = 5


def verify_sampler(
    verdict: Verdict, compilation: Compilation, subject: Subject, runner: PieceRunner
) -> Verdict:
    if compilation.run_time_angles:
        verdict = _joined(verdict, compilation, subject, runner)
        if verdict.status == "failed":
            return verdict
        if subject.plan.n > _WHOLE_TO:
            return replace(verdict, covered=f"{verdict.covered}. The whole was not run gate by gate")
    elif obstacle := why_not_followed(compilation.manifest):
        return verdict.as_inconclusive(
            obstacle, "check it with --measure all, or at a smaller n (about a minute)"
        )
    whole = check_sampler(as_emitted(compilation), compilation.manifest, subject.samples, subject.seed)
    return verdict.with_whole_run(whole, "The emitted program")


def as_emitted(compilation: Compilation) -> ReadSampler:
    file = parse_circuit(b"".join(compilation.chunks("qasm3")), Path("the emitted program"))
    assert isinstance(file, ReadSampler)
    return file


def _joined(verdict: Verdict, compilation: Compilation, subject: Subject, runner: PieceRunner) -> Verdict:
    root, plan, rng = compilation.root, subject.plan, subject.random("classical part")
    typical = typical_shapes(plan.n - 1, (subject.samples + 3) // 4, rng)
    shapes = list(dict.fromkeys((*typical, *extreme_shapes(plan.n - 1))))
    found = worst(
        chain(
            classical_part(plan, compilation.manifest, root, shapes, rng),
            sampled_levels(subject, root, runner, compilation.options.clifford_t),
        )
    )
    return found.added_to(
        verdict,
        f"The joins were followed through {plan.n - 1:,} levels alone. "
        f"The classical part was run along words to {len(shapes):,} shapes",
    )
