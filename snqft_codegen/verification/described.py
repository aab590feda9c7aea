"""Hold the emitted program of any block, or of a user's circuit, to its description."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from random import Random

from ..descriptions.description import Case, State
from ..simulation.gradient import GradientState, unwrap
from ..simulation.histories import Histories, both_ways
from ..simulation.listing import Listing, Program
from ..simulation.meter import Meter
from ..simulation.runner import Runner
from ..simulation.state import TooWideError
from ..support.limits import MAX_SIMULATED_GATES
from .claims.accuracy import EXACT_TOLERANCE
from .phases import common_phase, difference, norm
from .verdict import GRADIENT_VALUES, Verdict

_WORK = 100e9  # in the meter's units, of which 1e9 take about a second


def _cutoff(tolerance: float) -> float:
    """What synthesised rotations leak spreads without end, unless the smallest amplitudes are dropped."""
    return tolerance / 1000 if tolerance > EXACT_TOLERANCE else 0


def check_cases(
    listing: Listing,
    gradient: Sequence[int],
    cases: Sequence[Case],
    tolerance: float,
    free_phase: bool,
    seed: int,
) -> Verdict:
    """Raises TooWideError if the cases cannot all be run to their end."""
    if listing.size > MAX_SIMULATED_GATES:
        raise TooWideError(f"it has more than {MAX_SIMULATED_GATES:,} gates")
    unwrapped = unwrap(listing, gradient)
    branches = [(run, *branch) for run, case in enumerate(cases) for branch in case.start.items()]
    state = GradientState(listing.qubits, branches, gradient, Random(seed), _cutoff(tolerance), Meter(_WORK))
    Runner().run(unwrapped.core, state)
    ends: list[State] = [defaultdict(complex) for _ in cases]
    for run, basis, amplitude in state.branches():
        ends[run][basis] += amplitude
    if state.abandoned:
        raise TooWideError("its state spread too widely")
    pairs = [(end, case.expected) for end, case in zip(ends, cases)]
    phase = common_phase(pairs) if free_phase else 1
    errors = [
        norm((*difference(*pair, phase).values(), math.sqrt(lost))) + discarded + unwrapped.error
        for pair, lost, discarded in zip(pairs, state.lost.tolist(), state.discarded.tolist())
    ]
    worst = max(range(len(cases)), key=errors.__getitem__)
    wrong = difference(*pairs[worst], phase)
    basis = max(wrong, key=lambda basis: abs(wrong[basis]))
    cause = (
        f"from the basis state {next(iter(cases[worst].start)):b}, the amplitude of {basis:b} should be "
        f"{cases[worst].expected.get(basis, 0):.3g}, and is off by {abs(wrong[basis]):.2g}"
    )
    verdict = _judged(errors[worst], float(state.truncated[worst]), tolerance, len(cases), cause)
    return verdict.leaving_out(GRADIENT_VALUES) if gradient else verdict


def check_distribution(
    program: Program,
    gradient: Sequence[int],
    dues: Mapping[int, Mapping[int, float]],
    tolerance: float,
    seed: int,
) -> Verdict:
    """For a program that measures as it goes. From each basis state, every history is followed."""
    verdicts = []
    for start, due in dues.items():
        histories = Histories(program, gradient, Random(seed), _cutoff(tolerance), _WORK / len(dues))
        excess = defaultdict(float, {bits: -chance for bits, chance in due.items()})
        for history in histories.follow({start: 1}, both_ways, least=tolerance / 1e6):
            excess[sum(bit << place for place, bit in enumerate(history.results))] += history.chance
        distance = sum(map(abs, excess.values())) / 2 + histories.unerased + histories.preparation
        bits = max(excess, key=lambda bits: abs(excess[bits]))
        cause = f"the chance of the result {bits:b} should be {due.get(bits, 0):.3g}"
        cause += f", and is off by {excess[bits]:.2g}"
        verdicts.append(_judged(distance, histories.neglected, tolerance, len(dues), cause))
    return max(verdicts, key=lambda verdict: (verdict.status == "failed", not verdict.ok, verdict.error))


def _judged(error: float, dropped: float, tolerance: float, inputs: int, cause: str) -> Verdict:
    verdict = Verdict(True, error, 0.0, tolerance, "definition", inputs, "")
    if error - dropped > tolerance:
        return verdict.as_failed(cause)
    if error + dropped > tolerance:
        cause = "the small amplitudes that were dropped could decide it either way"
        return verdict.as_inconclusive(cause, "try another seed, which takes as long again")
    return verdict
