"""Simulate a circuit that was read from a file, on as much as a fixed amount of work allows."""

from collections.abc import Iterable, Iterator, Sequence
from random import Random

from ..manifest import Manifest
from ..simulation.erasures import ERASURES
from ..simulation.listing import Elementary, ReadCircuit
from ..simulation.meter import affordable_width, least_work
from ..support.errors import InputError
from ..support.limits import MAX_VERIFY_N
from ..support.memory import collector_paused
from .all_inputs import can_be_complete, complete_checks
from .cases import Case
from .causes import explain, explain_spread
from .comparison import Comparer, Outcome
from .coverage import Coverage
from .some_inputs import sampled_rounds
from .switched_off import with_control_off
from .verdict import Verdict, treatment

# In the meter's units, of which 1e9 take about a second.
WORK_PER_SAMPLE = 5e9
COMPLETE_WORK = 50e9
_GLANCE_WORK = 3e8
_BATCH_AMPLITUDES = 10_000
_MOST_OVERLAPS = 3


@collector_paused()
def check(
    circuit: ReadCircuit, manifest: Manifest, samples: int, seed: int, tolerance: float, locate: bool = True
) -> Verdict:
    """It stops after the first pass with a failure. With `locate`, it then looks for the cause."""
    if manifest.n > MAX_VERIFY_N:
        raise InputError(f"verify simulates up to n = {MAX_VERIFY_N}, and this circuit has n = {manifest.n}")
    comparer, rng = Comparer(circuit.listing, manifest, tolerance, seed), Random(seed)
    if (ends := comparer.unwrapped).error > tolerance:
        cause = (
            f"the phase gradient's preparation is off by {ends.preparation:.2g}, "
            f"and its clearing by {ends.clearing:.2g}"
        )
        return Verdict(False, ends.error, 0.0, tolerance, "gradient", 0, "no input was run", cause=cause)
    budget = WORK_PER_SAMPLE * samples
    tally = _complete(comparer, max(COMPLETE_WORK, budget), rng) or _sampled(comparer, budget, samples, rng)
    coverage, covered, cause = tally.coverage, str(tally.coverage), ""
    if not coverage.cases:
        cause = "the state spread far more widely than in a correct circuit, even on the narrowest inputs"
        return Verdict(False, 2.0, 0.0, tolerance, coverage.mode, 0, "nothing", cause=tally.spread or cause)
    complete = coverage.input_share == 1 and coverage.mode in ("exhaustive", "superposed")
    if tally.failed:
        cause = tally.spread or (explain(comparer, tally.failing, complete) if locate else "")
        covered += "" if complete else ". It stopped at the first failure"
        if tally.error <= manifest.cost.get("error_bound", 0):
            covered += "; the error is within the circuit's own bound, so raise --bits or use --epsilon"
    elif not complete:
        covered += _shortfall(tally, can_be_complete(comparer.sides))
    covered += treatment(manifest.clifford_t, _measures(circuit), len(manifest.gradient))
    verdict = Verdict(
        not tally.failed,
        tally.error,
        tally.dirty,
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


def _measures(circuit: ReadCircuit) -> bool:
    return any(isinstance(op, Elementary) and op.name in ERASURES for op in circuit.listing.ops)


class _Tally:
    def __init__(self, comparer: Comparer, mode: str) -> None:
        self._comparer, self.coverage = comparer, Coverage(comparer.sides, mode)
        self.error = self.dirty = 0.0
        self.failing: list[Outcome] = []
        self.abandoned, self.cut_short = 0, False
        self.spread = ""  # the cause, if a case that was given up is known to be wrong
        self._overlaps_left = _MOST_OVERLAPS

    @property
    def failed(self) -> bool:
        return bool(self.failing or self.spread)

    def run(self, cases: Sequence[Case], allowance: float, glance: bool = False) -> None:
        """A fault often spreads some cases without end. A `glance` gives those up early, to see the rest."""
        comparer = self._comparer
        for work in [_GLANCE_WORK] * glance + [allowance]:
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
        """This can show that a case is wrong. It is too coarse to show that it is right."""
        if self._overlaps_left and len(case.expected) <= _BATCH_AMPLITUDES:
            self._overlaps_left -= 1
            overlap = self._comparer.overlap(case)
            if overlap is not None and abs(1 - overlap) > self._comparer.tolerance:
                self.error = max(self.error, abs(1 - overlap))
                self.spread = explain_spread(self._comparer, case, overlap)


def _complete(comparer: Comparer, budget: float, rng: Random) -> _Tally | None:
    """Every input, if the budget allows."""
    for mode, cases in complete_checks(comparer.sides, rng, affordable_width(comparer.steps, budget)):
        tally = _Tally(comparer, mode)
        tally.run(cases, budget)
        if tally.failed or not tally.abandoned:
            return tally
    return None


def _sampled(comparer: Comparer, budget: float, samples: int, rng: Random) -> _Tally:
    """Each round may use its share of what the earlier ones have left. The first pass is always made."""
    tally = _Tally(comparer, "projected" if comparer.sides.part == "transform" else "sampled")
    rounds, end = sampled_rounds(comparer.sides, samples, rng), comparer.spent + budget
    for done, cases in enumerate(rounds):
        share_ends = comparer.spent + (end - comparer.spent) / (len(rounds) - done)
        # A long circuit is dear to pass through at any width, so it takes more at a time.
        for place, batch in enumerate(_batches(cases(), _BATCH_AMPLITUDES + comparer.steps // 10)):
            left = (share_ends if place else end) - comparer.spent
            if (done or place) and left < least_work(comparer.steps):
                tally.cut_short = True
                break
            allowance = share_ends - comparer.spent
            cheap = least_work(comparer.steps) < _GLANCE_WORK < allowance
            tally.run(batch, allowance, glance=cheap and not (done or place))
            if tally.failed:
                return tally
    return tally


def _batches(cases: Iterable[Case], amplitudes: int) -> Iterator[list[Case]]:
    batch, size = [], 0
    for case in cases:
        batch.append(case)
        size += len(case.expected)
        if size >= amplitudes:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _shortfall(tally: _Tally, tried_all: bool) -> str:
    losses = [
        *["not every input was run"] * tried_all,
        *[f"{tally.abandoned:,} cases grew too wide and were given up"] * bool(tally.abandoned),
        *["some cases were never started"] * tally.cut_short,
    ]
    return f". To keep to the work budget, which --samples raises, {', and '.join(losses)}" * bool(losses)
