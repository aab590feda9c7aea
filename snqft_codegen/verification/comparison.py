"""Run cases through a circuit, and measure how far each comes out from the definition."""

import math
from collections.abc import Iterable, Sequence
from random import Random
from typing import NamedTuple

from ..manifest import Manifest, qubits_of
from ..simulation.erasures import DISCARD
from ..simulation.gradient import GradientState, unwrap
from ..simulation.listing import Listing, Nested
from ..simulation.meet_in_the_middle import amplitude
from ..simulation.meter import Meter
from ..simulation.runner import Runner
from ..simulation.state import TooWideError, capacity
from ..support.progress import progress_of
from .cases import Case, Sides, State
from .claims.accuracy import EXACT_TOLERANCE
from .phases import common_phase, difference, norm

# In a random superposition, what is traced back to one input is a random walk over the errors of all.
# By Hoeffding's inequality it passes this many times the circuit's error with probability below 1e-6.
_WALK = 8


class Outcome(NamedTuple):
    case: Case
    difference: State  # what came out, less what should have
    error: float
    dirty: float
    traced: State  # the difference taken back to the inputs, where the case can do that
    unerased: float  # the part of the error that depends on the outcomes of measurements
    truncated: float  # the part of the error that stands for small amplitudes which the simulator dropped
    discarded: float  # the chance that a qubit which is measured and reset was 1
    as_written: bool = False  # the error is that of an inverse, and does not show when it is run backwards


class Comparer:
    def __init__(self, listing: Listing, manifest: Manifest, tolerance: float, seed: int = 0) -> None:
        self.sides, self.tolerance = Sides(manifest), tolerance
        self.gradient, self._rng = manifest.gradient, Random(f"{seed} gradient")
        self.unwrapped = unwrap(listing, self.gradient)
        self._listing, self.inverse, self._runner = self.unwrapped.core, manifest.inverse, Runner()
        # An inverse is run backwards, which shows nothing of the failures that its discards should catch.
        self._runs_both_ways = self.inverse and self._listing.holds((DISCARD,))
        self.steps = self._runner.steps(self._listing, self.inverse)
        # A Clifford+T circuit may have any global phase. The first pass finds it, and later ones reuse it.
        self._phase: complex | None = None if manifest.clifford_t else 1
        self.capacity = capacity(self._listing.qubits + len(self.gradient))
        self.spent = 0.0
        self._passes = 0
        # The file prepares its own input with X gates; starting from the XOR checks those too.
        self._prepared = 0 if manifest.permutation is None else self.sides.element(manifest.permutation)
        self._control = sum(1 << qubit for qubit in manifest.control)

    def compare(self, cases: Sequence[Case], allowance: float, fine: bool = False) -> list[Outcome]:
        """One pass through the circuit. Cases that grow too wide for the allowance have no outcome.

        In an approximate circuit the smallest amplitudes are dropped. With `fine`, fewer are.
        """
        outcomes = self._pass(cases, allowance, fine, self.inverse)
        if not self._runs_both_ways or any(case.right is not None for case in cases):
            return outcomes
        turned = [
            Case(outcome.case.expected, outcome.case.start, off=outcome.case.off) for outcome in outcomes
        ]
        written = {id(o.case): o for o in (self._pass(turned, allowance, fine, False) if turned else ())}
        return [
            _with_error_of(outcome, written[id(case)], self.tolerance)
            for outcome, case in zip(outcomes, turned)
            if id(case) in written
        ]

    def _pass(self, cases: Sequence[Case], allowance: float, fine: bool, backwards: bool) -> list[Outcome]:
        controls = [0 if case.off else self._control for case in cases]
        starts = [
            (run, basis ^ self._prepared ^ controls[run], value)
            for run, case in enumerate(cases)
            for basis, value in case.start.items()
        ]
        rights = [self.sides.coming_out(right=case.right) for case in cases if case.right is not None]
        right_qubits = qubits_of({"right": self.sides.after["right"]}) if rights else []
        postselect = {qubit: [right >> qubit & 1 for right in rights] for qubit in right_qubits}
        cutoff = self.tolerance / (300 if fine else 30) * (self.tolerance > EXACT_TOLERANCE)
        self._passes += 1
        with progress_of(self.steps, f"verifying, pass {self._passes}") as advance:
            meter = Meter(allowance, advance)
            state = GradientState(self._listing.qubits, starts, self.gradient, self._rng, cutoff, meter)
            try:
                self._runner.run(self._listing, state, backwards, postselect)
                branches = state.branches()
            except TooWideError:
                return []
            finally:
                self.spent += meter.work + meter.overhead
        found: dict[int, State] = {run: {} for run in range(len(cases)) if run not in state.abandoned}
        for run, basis, value in branches:
            basis ^= controls[run]
            found[run][basis] = found[run].get(basis, 0) + value
        if self._phase is None:
            self._phase = common_phase([(found[run], cases[run].expected) for run in found])
        truncated, lost = state.truncated.tolist(), state.lost.tolist()
        discarded = state.discarded.tolist()
        phase = self._phase if backwards == self.inverse else self._phase.conjugate()
        return [
            self._outcome(
                cases[run],
                difference(_given_no_discard(end, discarded[run]), cases[run].expected, phase),
                truncated[run],
                math.sqrt(lost[run]),
                discarded[run],
            )
            for run, end in found.items()
        ]

    def overlap(self, case: Case) -> float | None:
        """How much of the expected state comes out, where 1 is right. None if that is out of reach."""
        if self.gradient:
            return None
        control = 0 if case.off else self._control
        start = {basis ^ self._prepared ^ control: value for basis, value in case.start.items()}
        end = {basis ^ control: value for basis, value in case.expected.items()}
        circuit = Nested(self._listing, range(self._listing.qubits), self.inverse)
        found = amplitude(self._runner, circuit, start, end)
        return None if found is None else abs(found) / norm(end.values()) ** 2

    def failing(self, outcomes: Iterable[Outcome]) -> list[Outcome]:
        """Those that are wrong even if every dropped amplitude would have lessened the error."""
        return [
            outcome for outcome in outcomes if not outcome.error - 2 * outcome.truncated <= self.tolerance
        ]

    def decided(self, outcomes: Iterable[Outcome]) -> list[Outcome]:
        """Those that pass or fail whatever the dropped amplitudes would have done."""
        return [outcome for outcome in outcomes if outcome.error <= self.tolerance or self.failing([outcome])]

    def _outcome(
        self, case: Case, difference: State, truncated: float, unerased: float, discarded: float
    ) -> Outcome:
        size, ancillas = norm(case.expected.values()), ~self.sides.outputs
        dirty = norm(value for basis, value in difference.items() if basis & ancillas) / size
        traced = case.pull_back(difference) if case.pull_back else {}
        # The norm dilutes a fault on one input by √n!, which tracing it back does not.
        peak = max(map(abs, traced.values()), default=0) / _WALK
        # This bounds the trace distance (docs/internals/precision.md).
        # With nothing discarded, it is the 2-norm.
        distance = discarded / 2 + math.hypot(discarded / 2, norm(difference.values()) / size, unerased)
        error = max(distance + truncated, peak) + self.unwrapped.error
        return Outcome(case, difference, error, dirty, traced, unerased, truncated, discarded)


def _with_error_of(outcome: Outcome, written: Outcome, tolerance: float) -> Outcome:
    """The worse of an inverse's two runs. The other figures stay those of the run backwards."""
    if written.error <= outcome.error:
        return outcome
    return outcome._replace(
        error=written.error, truncated=written.truncated, as_written=outcome.error <= tolerance
    )


def _given_no_discard(end: State, discarded: float) -> State:
    """The state at the length that it had before the discards took their share."""
    if not 0 < discarded < 1:
        return end
    return {basis: value / math.sqrt(1 - discarded) for basis, value in end.items()}
