"""Simulate a circuit that was read from a file, on as much as a fixed amount of work allows."""

from dataclasses import replace
from math import ceil
from random import Random

from ..manifest import Manifest
from ..simulation.erasures import ERASURES
from ..simulation.listing import ReadCircuit
from ..support.errors import InputError
from ..support.limits import MAX_SIMULATED_GATES, MAX_VERIFY_N
from ..support.memory import collector_paused
from . import advice
from .all_inputs import can_be_complete, complete_check
from .budget import Batch, Budget
from .cases import Case
from .causes import explain, explain_overlap
from .comparison import Comparer, Outcome
from .coverage import Coverage
from .forecast import Forecast
from .some_inputs import sampler_for
from .switched_off import with_control_off
from .verdict import GRADIENT_VALUES, UNMEASURED, Verdict, treatment

# In the meter's units, of which 1e9 take about a second.
WORK_PER_SAMPLE = advice.SECONDS_PER_SAMPLE * 1e9
COMPLETE_WORK = 50e9
_QUICK_PASS_WORK = 3e8
_SLACK = 4  # a pass may take this many times its forecast before it gives up cases
_OVERLAP_AMPLITUDES = 10_000
_MOST_OVERLAPS = 3


@collector_paused()
def check(
    circuit: ReadCircuit, manifest: Manifest, samples: int, seed: int, tolerance: float, locate: bool = True
) -> Verdict:
    """Stops after the first pass through the circuit that fails. With `locate`, it then looks for the
    cause.
    """
    if manifest.n > MAX_VERIFY_N:
        raise InputError(f"verify simulates up to n = {MAX_VERIFY_N}, and this circuit has n = {manifest.n}")
    if circuit.listing.size > MAX_SIMULATED_GATES:
        return Verdict.before_any_input(tolerance).as_inconclusive(
            f"its gates and calls expand past the limit of {MAX_SIMULATED_GATES:,} that can be simulated",
            advice.piece_by_piece(manifest.n, circuit.command),
        )
    comparer, rng = Comparer(circuit.listing, manifest, tolerance, seed), Random(seed)
    if (ends := comparer.unwrapped).error > tolerance:
        cause = (
            f"the phase gradient's preparation is off by {ends.preparation:.2g}, "
            f"and its clearing by {ends.clearing:.2g}"
        )
        return replace(Verdict.before_any_input(tolerance), error=ends.error, mode="gradient").as_failed(
            cause
        )
    forecast, work = Forecast(manifest, comparer.steps), WORK_PER_SAMPLE * samples
    findings = _complete(comparer, forecast, max(COMPLETE_WORK, work), rng)
    if findings is None or (findings.abandoned and not findings.failed):
        # After a complete check that was given up, samples can still find a witness, but cannot make it ok.
        sampled = _sampled(comparer, forecast, work, samples, rng)
        findings = sampled if findings is None or sampled.failed else findings
    coverage, cause, next_step = findings.coverage, "", ""
    covered = str(coverage) if coverage.cases else "nothing"
    if findings.failed:
        cause = findings.overlap_cause or (
            explain(comparer, findings.failing, coverage.complete) if locate else ""
        )
        covered += "" if coverage.complete else ". It stopped at the first failure"
        if findings.error <= manifest.cost.get("error_bound", 0):
            covered += "; the error is within the circuit's own bound, so raise --bits or use --epsilon"
            next_step = advice.SHORT_WORD
    elif coverage.cases and not coverage.complete:
        covered += _what_was_left_out(findings, can_be_complete(comparer.sides))
        next_step = f"to cover more, {advice.for_a_file(manifest.n, circuit.command, 4 * samples)}"
    if coverage.cases:
        covered += treatment(manifest.clifford_t, circuit.listing.holds(ERASURES), len(manifest.gradient))
    verdict = Verdict(
        not findings.failed,
        findings.error if coverage.cases or findings.failed else UNMEASURED,
        findings.dirty if coverage.cases else UNMEASURED,
        tolerance,
        coverage.mode,
        len(coverage.inputs),
        covered,
        coverage.input_share,
        coverage.probability_share,
        cause,
        advice=next_step,
        checked=coverage.checked,
        unchecked=coverage.unchecked,
        spot_check=bool(coverage.cases) and not coverage.complete,
    )
    if manifest.gradient and coverage.cases:
        verdict = verdict.leaving_out(GRADIENT_VALUES)
    if findings.abandoned:
        verdict = verdict.as_inconclusive(
            f"{findings.abandoned:,} of the planned test states grew too large to simulate, and were "
            "given up. No wrong amplitude was found, but a small fault can cause that",
            advice.for_a_file(manifest.n, circuit.command, 4 * samples),
        )
    elif findings.needed_work:
        verdict = verdict.as_inconclusive(
            f"the circuit, at {comparer.steps:,} steps, is too long to simulate in the time "
            f"that --samples {samples} allows",
            advice.for_a_file(
                manifest.n, circuit.command, max(samples + 1, ceil(findings.needed_work / WORK_PER_SAMPLE))
            ),
        )
    if manifest.control and coverage.cases and not findings.failed:
        return with_control_off(verdict, comparer, samples, seed, work / 4)
    return verdict


class _Findings:
    """The worst errors, the failures and the coverage of the cases that have been run so far."""

    def __init__(self, comparer: Comparer, mode: str) -> None:
        self._comparer, self.coverage = comparer, Coverage(comparer.sides, mode)
        self.error = self.dirty = 0.0
        self.failing: list[Outcome] = []
        self.abandoned = 0
        self.trimmed = False  # the plan was cut to fit the budget
        self.needed_work = 0.0  # set if not even the essential cases fit in the budget
        self.overlap_cause = ""  # set if an abandoned case was shown to be wrong by its overlap
        self._overlaps_left = _MOST_OVERLAPS

    @property
    def failed(self) -> bool:
        return bool(self.failing or self.overlap_cause)

    def run(self, batch: Batch, budget: float) -> None:
        """Run the cases, and record the outcomes.

        A fault often makes some cases grow without limit. So a first pass abandons those early, and a failure
        among the others shows at once. A second gives them more room, in case the forecast was just too low.
        It also keeps smaller amplitudes, if those that were dropped left a case undecided.
        """
        comparer, cases, fine = self._comparer, batch.cases, False
        first = max(_QUICK_PASS_WORK, _SLACK * batch.work)
        for work in [first] if self.abandoned else [first, max(2 * first, budget / 2)]:
            ended = comparer.compare(cases, work, fine)
            outcomes = comparer.decided(ended)
            fine = len(outcomes) < len(ended)
            self.failing += comparer.failing(outcomes)
            for outcome in outcomes:
                self.coverage.add(outcome.case)
                self.error, self.dirty = max(self.error, outcome.error), max(self.dirty, outcome.dirty)
            finished, some_spread = {id(outcome.case) for outcome in outcomes}, len(ended) < len(cases)
            cases = [case for case in cases if id(case) not in finished]
            if some_spread and not self.failed:
                self._from_both_ends(min(cases, key=lambda case: len(case.expected)))
            if self.failed or not cases:
                break
        self.abandoned += len(cases)

    def _from_both_ends(self, case: Case) -> None:
        """Test an abandoned case by its overlap with the expected state.

        That can show that the case is wrong, but is too coarse to show that it is right.
        """
        if self._overlaps_left and len(case.expected) <= _OVERLAP_AMPLITUDES:
            self._overlaps_left -= 1
            overlap = self._comparer.overlap(case)
            if overlap is not None and abs(1 - overlap) > self._comparer.tolerance:
                self.error = max(self.error, abs(1 - overlap))
                self.overlap_cause = explain_overlap(self._comparer, case, overlap)


def _complete(comparer: Comparer, forecast: Forecast, work: float, rng: Random) -> _Findings | None:
    """Check every input. None if the forecast is that the budget does not allow that."""
    if not can_be_complete(comparer.sides):
        return None
    plan = complete_check(comparer.sides, forecast, Budget(work, forecast.pass_work, comparer.capacity), rng)
    if plan is None:
        return None
    mode, batch = plan
    findings = _Findings(comparer, mode)
    findings.run(batch, work)
    return findings


def _sampled(comparer: Comparer, forecast: Forecast, work: float, samples: int, rng: Random) -> _Findings:
    """Run the planned samples. Once one is given up, the rest are run only as long as the budget lasts."""
    findings = _Findings(comparer, "projected" if comparer.sides.part == "transform" else "sampled")
    budget, end = Budget(work, forecast.pass_work, comparer.capacity), comparer.spent + work
    sampler = sampler_for(comparer.sides, forecast, budget, samples, rng)
    if sampler.least_work() > work:
        findings.needed_work = sampler.least_work()
        return findings
    for batch in budget.batches(sampler.cases()):
        findings.run(batch, work)
        if findings.failed or (findings.abandoned and comparer.spent > end):
            break
    findings.trimmed = budget.trimmed
    return findings


def _what_was_left_out(findings: _Findings, could_be_complete: bool) -> str:
    losses = []
    if could_be_complete and findings.coverage.mode != "exhaustive":
        losses.append("not every input was planned")
    if findings.trimmed:
        losses.append("the plan has fewer or thinner cases")
    return f". To keep to the work budget, which --samples raises, {', and '.join(losses)}" if losses else ""
