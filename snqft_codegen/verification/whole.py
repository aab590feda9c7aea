"""Simulate a circuit that was read from a file, on as much as a fixed amount of work allows."""

from collections.abc import Sequence
from random import Random

from ..manifest import Manifest
from ..simulation.erasures import ERASURES
from ..simulation.listing import ReadCircuit
from ..simulation.meter import affordable_width, least_work
from ..support.errors import InputError
from ..support.limits import MAX_SIMULATED_GATES, MAX_VERIFY_N
from ..support.memory import collector_paused
from .all_inputs import can_be_complete, complete_checks
from .cases import Case, batches
from .causes import explain, explain_overlap
from .comparison import Comparer, Outcome
from .coverage import Coverage
from .some_inputs import sampled_rounds
from .switched_off import with_control_off
from .verdict import Verdict, treatment

# In the meter's units, of which 1e9 take about a second.
WORK_PER_SAMPLE = 5e9
COMPLETE_WORK = 50e9
_QUICK_PASS_WORK = 3e8
_BATCH_AMPLITUDES = 10_000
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
        return Verdict(True, 0.0, 0.0, tolerance, "none", 0, "no input was run").as_inconclusive(
            f"its gates and calls expand past the limit of {MAX_SIMULATED_GATES:,} that can be simulated",
            f"check the circuit piece by piece, with verify --n {manifest.n} and the options that wrote it",
        )
    comparer, rng = Comparer(circuit.listing, manifest, tolerance, seed), Random(seed)
    if (ends := comparer.unwrapped).error > tolerance:
        cause = (
            f"the phase gradient's preparation is off by {ends.preparation:.2g}, "
            f"and its clearing by {ends.clearing:.2g}"
        )
        return Verdict(False, ends.error, 0.0, tolerance, "gradient", 0, "no input was run", cause=cause)
    budget = WORK_PER_SAMPLE * samples
    findings = _complete(comparer, max(COMPLETE_WORK, budget), rng) or _sampled(
        comparer, budget, samples, rng
    )
    coverage, covered, cause = findings.coverage, str(findings.coverage), ""
    if not coverage.cases:
        cause = "the state spread far more widely than in a correct circuit, even on the narrowest inputs"
        return Verdict(
            False, 2.0, 0.0, tolerance, coverage.mode, 0, "nothing", cause=findings.overlap_cause or cause
        )
    if findings.failed:
        cause = findings.overlap_cause or (
            explain(comparer, findings.failing, coverage.complete) if locate else ""
        )
        covered += "" if coverage.complete else ". It stopped at the first failure"
        if findings.error <= manifest.cost.get("error_bound", 0):
            covered += "; the error is within the circuit's own bound, so raise --bits or use --epsilon"
    elif not coverage.complete:
        covered += _what_was_left_out(findings, can_be_complete(comparer.sides))
    measures = circuit.listing.holds(ERASURES)
    covered += treatment(manifest.clifford_t, measures, len(manifest.gradient))
    verdict = Verdict(
        not findings.failed,
        findings.error,
        findings.dirty,
        tolerance,
        coverage.mode,
        len(coverage.inputs),
        covered,
        coverage.input_share,
        coverage.probability_share,
        cause,
    )
    if manifest.control and verdict.ok:
        return with_control_off(verdict, comparer, samples, seed, budget / 4)
    return verdict


class _Findings:
    """The worst errors, the failures and the coverage of the cases that have been run so far."""

    def __init__(self, comparer: Comparer, mode: str) -> None:
        self._comparer, self.coverage = comparer, Coverage(comparer.sides, mode)
        self.error = self.dirty = 0.0
        self.failing: list[Outcome] = []
        self.abandoned, self.cut_short = 0, False
        self.overlap_cause = ""  # set if an abandoned case was shown to be wrong by its overlap
        self._overlaps_left = _MOST_OVERLAPS

    @property
    def failed(self) -> bool:
        return bool(self.failing or self.overlap_cause)

    def run(self, cases: Sequence[Case], allowance: float, quick_pass: bool = False) -> None:
        """Run the cases, and record the outcomes.

        A fault often makes some cases grow without limit. With `quick_pass`, a first pass on a small
        allowance abandons those early, so that a failure among the others shows at once.
        """
        comparer = self._comparer
        for work in [_QUICK_PASS_WORK] * quick_pass + [allowance]:
            outcomes = comparer.compare(cases, work)
            self.failing += comparer.failing(outcomes)
            for outcome in outcomes:
                self.coverage.add(outcome.case)
                self.error, self.dirty = max(self.error, outcome.error), max(self.dirty, outcome.dirty)
            finished = {id(outcome.case) for outcome in outcomes}
            cases = [case for case in cases if id(case) not in finished]
            if cases and not self.failed:
                self._from_both_ends(min(cases, key=lambda case: len(case.expected)))
            if self.failed or not cases:
                break
        self.abandoned += len(cases)

    def _from_both_ends(self, case: Case) -> None:
        """Test an abandoned case by its overlap with the expected state.

        That can show that the case is wrong, but is too coarse to show that it is right.
        """
        if self._overlaps_left and len(case.expected) <= _BATCH_AMPLITUDES:
            self._overlaps_left -= 1
            overlap = self._comparer.overlap(case)
            if overlap is not None and abs(1 - overlap) > self._comparer.tolerance:
                self.error = max(self.error, abs(1 - overlap))
                self.overlap_cause = explain_overlap(self._comparer, case, overlap)


def _complete(comparer: Comparer, budget: float, rng: Random) -> _Findings | None:
    """Check every input. None if the budget does not allow that."""
    for mode, cases in complete_checks(comparer.sides, rng, affordable_width(comparer.steps, budget)):
        findings = _Findings(comparer, mode)
        findings.run(cases, budget)
        if findings.failed or not findings.abandoned:
            return findings
    return None


def _sampled(comparer: Comparer, budget: float, samples: int, rng: Random) -> _Findings:
    """Check samples, in rounds that share equally what is left of the budget. The first batch always runs."""
    findings = _Findings(comparer, "projected" if comparer.sides.part == "transform" else "sampled")
    rounds, end = sampled_rounds(comparer.sides, samples, rng), comparer.spent + budget
    for done, cases in enumerate(rounds):
        share_ends = comparer.spent + (end - comparer.spent) / (len(rounds) - done)
        # A pass through a long circuit is slow however few cases it carries, so its batches are larger.
        for place, batch in enumerate(batches(cases(), _BATCH_AMPLITUDES + comparer.steps // 10)):
            left = (share_ends if place else end) - comparer.spent
            if (done or place) and left < least_work(comparer.steps):
                findings.cut_short = True
                break
            allowance = share_ends - comparer.spent
            cheap = least_work(comparer.steps) < _QUICK_PASS_WORK < allowance
            findings.run(batch, allowance, quick_pass=cheap and not (done or place))
            if findings.failed:
                return findings
    return findings


def _what_was_left_out(findings: _Findings, tried_all: bool) -> str:
    losses = [
        *["not every input was run"] * tried_all,
        *[f"{findings.abandoned:,} cases grew too wide and were given up"] * bool(findings.abandoned),
        *["some cases were never started"] * findings.cut_short,
    ]
    return f". To keep to the work budget, which --samples raises, {', and '.join(losses)}" * bool(losses)
