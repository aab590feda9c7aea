"""Run every piece of a circuit, and say what that shows."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain

from ...constructions.amplified import passes
from ...ir.nodes import Subroutine
from ...ir.tags import Kind
from ...ir.traverse import call_graph, measures
from ...planning.lowering import Lowering
from ...simulation.gradient import unwrap
from ..advice import ANOTHER_SEED_OR_EASIER, SHORT_WORD
from ..claims.accuracy import EXACT_TOLERANCE
from ..verdict import Verdict, treatment
from .catalogue import lowered_probes, probes
from .coverage import Coverage, Summed, holds_rotations
from .probe import Probe, Subject
from .rough_levels import trace_distance
from .run_time_probes import run_time_lifts
from .running import PieceRunner, Result

MODE = "piece by piece"
# Some bounds are attained, so a share needs room for the amplitudes that the simulator drops as noise.
# They come to this much in each subroutine that rotates, and add up as a random walk.
ROUNDING = 2e-13
_LONGEST_CASE = 200
_MOST_NAMES = 5

Variants = Callable[[Subroutine], Iterable[Subroutine]]


def check_pieces(
    subject: Subject,
    source: Subroutine,
    pipeline: Lowering,
    epsilon: float,
    runner: PieceRunner | None = None,
    variants: Variants | None = None,
) -> Verdict:
    """`source` is the circuit before lowering. The verdict's error is that of the piece nearest its limit.

    Pass a new `runner` to keep the pieces that have passed, for the check of the joins.
    `variants` gives what a file has in place of a piece. Those are run too, and first.
    """
    root, share = pipeline.lower(source), Summed(lambda sub: sub.error)
    runner = runner or PieceRunner(free_phase=pipeline.target.clifford_t)
    if share(root) > epsilon / 2:
        cause = (
            f"the pieces' error bounds sum to {share(root):.2g}, more than half of epsilon {epsilon:g}; "
            "raise --bits or --epsilon"
        )
        nothing = replace(Verdict.before_any_input(epsilon / 2), mode=MODE, covered="no piece was run")
        return replace(nothing.as_failed(cause), advice=SHORT_WORD)

    worst, allowed, rotating = Result(0.0, 0.0, "", 0), EXACT_TOLERANCE, Summed(holds_rotations)
    pieces = inputs = 0
    stated = {sub.tag.size: sub.error for sub in call_graph(root) if sub.tag.kind is Kind.CHECK_SUCCESS}
    results, unfinished = _results(subject, source, pipeline, runner), ""
    if variants:
        results = chain(_results(subject, source, pipeline, runner, variants), results)
    for form, result in results:
        if result.unfinished:
            unfinished = unfinished or f"{form.name} was not finished: {result.unfinished}"
            continue
        tolerance = share(form) + ROUNDING * max(rotating(form), 1) ** 0.5 if share(form) else EXACT_TOLERANCE
        pieces, inputs = pieces + 1, inputs + result.inputs
        if not result.error <= tolerance:
            cause = _explain(form, result, tolerance, share(form))
            return _failed(cause, result, tolerance, pieces, inputs)
        # A level that lacks its check is left to the joins.
        for level in sorted(result.scales.keys() & stated.keys()):
            error = trace_distance(result.scales[level], passes(level))
            bound = stated[level] + passes(level) * share(form) + ROUNDING
            if error > bound:
                cause = (
                    f"the rounded angles of {form.name} can put level {level} off by {error:.2g}, "
                    f"but the circuit counts only {bound:.2g} for them"
                )
                return _failed(cause, result._replace(error=error), bound, pieces, inputs)
        if result.error / tolerance > worst.error / allowed:
            worst, allowed = result, tolerance

    coverage = Coverage(root, {sub for sub in call_graph(root) if sub in runner.reached} | runner.unbound)
    covered = f"{pieces:,} pieces, each run alone, on {inputs:,} inputs in all. They reach {coverage.run}"
    if share(root):
        covered += f". Their error bounds sum to {share(root):.2g}, of {epsilon / 2:g} allowed"
    cleared = not subject.plan.semiclassical
    covered += treatment(
        pipeline.target.clifford_t, measures(root), len(root.own_gradient), "each piece", cleared
    )
    verdict = Verdict(
        True,
        worst.error,
        worst.dirty,
        allowed,
        MODE,
        inputs,
        covered,
        advice="for a wider sample, double --samples, which takes up to twice as long",
        checked=f"{pieces:,} parts of the circuit one by one, on {inputs:,} inputs in all",
    ).leaving_out("the parts on other inputs, the whole circuit gate by gate, and any file")
    if unfinished:
        return verdict.as_inconclusive(unfinished, ANOTHER_SEED_OR_EASIER)
    if missed := coverage.missed:
        return verdict.as_inconclusive(
            f"no probe reaches the rotations or the error bound of {named(missed)}",
            "write the circuit to a file, and run `verify FILE` (about a minute, or longer for a large file)",
        )
    return verdict


def named(names: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(names))
    first, more = ", ".join(distinct[:_MOST_NAMES]), len(distinct) - _MOST_NAMES
    return f"{first} and {more:,} more" if more > 0 else first


def _failed(cause: str, result: Result, tolerance: float, pieces: int, inputs: int) -> Verdict:
    covered = f"{pieces:,} pieces, up to the first that failed"
    return Verdict(
        False,
        result.error,
        result.dirty,
        tolerance,
        MODE,
        inputs,
        covered,
        cause=cause,
        checked=f"{pieces:,} parts of the circuit one by one, up to the first that failed",
        unchecked="the rest of the circuit",
    )


def _results(
    subject: Subject,
    source: Subroutine,
    pipeline: Lowering,
    runner: PieceRunner,
    variants: Variants = lambda form: (form,),
) -> Iterator[tuple[Subroutine, Result]]:
    root = pipeline.lower(source)
    lowered = ((probe.sub, probe) for probe in lowered_probes(subject, root))
    for piece, probe in chain(lowered, _pieces(subject, source, pipeline)):
        for form in variants(piece):
            yield form, runner.run(form, probe, subject.random(f"phases {form.name}"))
    for unbound, probe in run_time_lifts(subject, root):
        runner.unbound.update(call_graph(unbound))
        for form in variants(probe.sub):
            yield form, runner.run(form, probe, subject.random(f"phases {unbound.name}"))
    for piece in call_graph(root):
        for form in variants(piece) if piece.tag.kind is Kind.PREPARE_GRADIENT else ():
            error = unwrap(runner.reached.of(form), range(form.param_qubits)).preparation
            yield form, Result(error, 0.0, "zero", 1)


def _pieces(subject: Subject, source: Subroutine, pipeline: Lowering) -> Iterator[tuple[Subroutine, Probe]]:
    """Pair each probe with the lowered forms that the circuit really calls: plain, controlled, or both."""
    constructed, circuit = (
        set(call_graph(source)),
        {id(sub.body) for sub in call_graph(pipeline.lower(source))},
    )
    for probe in probes(subject, source):
        if probe.sub in constructed:
            # Compare bodies, since a subroutine is copied when its caller supplies its workspace.
            yield from ((form, probe) for form in pipeline.forms_of(probe.sub) if id(form.body) in circuit)
        else:
            yield pipeline.lower(probe.sub), probe


def _explain(form: Subroutine, result: Result, tolerance: float, share: float) -> str:
    case = result.case if len(result.case) <= _LONGEST_CASE else f"{result.case[:150]}...{result.case[-50:]}"
    if math.isnan(result.error):
        return f"{form.name} is wrong on {case}"
    limit = f"its share of epsilon is {share:.2g}" if share else "it should be exact"
    cause = f"{form.name} is wrong on {case}: it is off by {result.error:.2g}, and {limit}"
    if result.unerased > tolerance:
        cause += "; it measures a qubit that is not the AND it should be"
    if result.dirty > tolerance:
        cause += "; it leaves ancillas set"
    return cause
