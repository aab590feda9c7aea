"""With its control at 0, a circuit must leave alone every state of its registers, valid or not."""

from cmath import rect
from collections.abc import Iterator
from dataclasses import replace
from math import tau
from random import Random

from ..manifest import qubits_of
from ..simulation.meter import affordable_width
from ..symmetric.sampling import plancherel_word, uniform_tableau
from ..symmetric.tableaux import shape_of
from .advice import more_samples
from .cases import Case, Sides
from .comparison import Comparer, Outcome
from .verdict import Verdict

_MOST_SUPERPOSED = 1 << 16
_ROUNDS_PER_SAMPLE = 16
_SLACK = 4  # the cases are chosen as if each gate were a CX, and may take this many times as much work


def with_control_off(verdict: Verdict, comparer: Comparer, samples: int, seed: int, work: float) -> Verdict:
    """Extend a verdict by a check with the control at 0, at the global phase found so far."""
    sides, rng = comparer.sides, Random(f"{seed} off")
    qubits = qubits_of(sides.after)
    if 1 << len(qubits) <= min(_MOST_SUPERPOSED, affordable_width(comparer.steps, work)):
        cases = [_every_state(qubits, rng)]
    else:
        states = dict.fromkeys(_some_states(sides, _ROUNDS_PER_SAMPLE * samples, rng))
        cases = [Case({basis: 1}, {basis: 1}, off=True) for basis in states]
    outcomes = comparer.decided(comparer.compare(cases, _SLACK * work))
    if len(outcomes) < len(cases):
        verdict = verdict.as_inconclusive(
            f"with the control at 0, {len(cases) - len(outcomes):,} of {len(cases):,} cases spread too "
            "widely to follow, where nothing should happen",
            f"{more_samples(4 * samples)}, or verify the same circuit at a smaller n",
        )
    if not outcomes:
        return verdict

    count = sum(len(outcome.case.start) for outcome in outcomes)
    which = f"all {count:,}" if count == 1 << len(qubits) else f"{count:,} sampled"
    verdict = replace(verdict, covered=f"{verdict.covered}. With the control at 0: {which} basis states")
    verdict = replace(verdict, checked=f"{verdict.checked}; and {which} basis states with the control at 0")
    if count < 1 << len(qubits):
        verdict = verdict.leaving_out("other states with the control at 0")
    worst = max(comparer.failing(outcomes) or outcomes, key=lambda outcome: outcome.error)
    failed = bool(comparer.failing([worst]))
    if failed or worst.error / comparer.tolerance > verdict.error / verdict.tolerance:
        verdict = replace(verdict, error=worst.error, dirty=worst.dirty, tolerance=comparer.tolerance)
    return verdict.as_failed(_cause(worst, comparer.tolerance)) if failed else verdict


def _every_state(qubits: list[int], rng: Random) -> Case:
    bases = [0]
    for qubit in qubits:
        bases += [basis | 1 << qubit for basis in bases]
    state = {basis: rect(1, tau * rng.random()) for basis in bases}
    return Case(state, state, pull_back=dict, off=True)


def _some_states(sides: Sides, rounds: int, rng: Random) -> Iterator[int]:
    """Random bits seldom pass a test for a valid value, so valid states and their neighbours come too."""
    n, qubits = sides.n, qubits_of(sides.after)
    for _ in range(rounds):
        if sides.part == "embedding":
            valid = [sides.coming_out(shape=shape_of(plancherel_word(n - 1, rng)), corner=[rng.randrange(n)])]
        else:
            word = plancherel_word(n, rng)
            valid = [sides.words(word, uniform_tableau(shape_of(word), rng))]
        if sides.part == "transform":
            valid.append(sides.element(tuple(rng.sample(range(n), n))))
        for basis in valid:
            yield basis
            yield basis ^ sum(1 << qubit for qubit in qubits if rng.randrange(len(qubits)) < 2)
        yield rng.getrandbits(sides.outputs.bit_length()) & sides.outputs


def _cause(outcome: Outcome, tolerance: float) -> str:
    if outcome.unerased > tolerance:
        what = "it measures a qubit that is not the AND it should be"
    elif outcome.dirty > tolerance:
        what = "it leaves ancillas set, or changes the control"
    else:
        basis = max(outcome.case.start, key=lambda basis: abs(outcome.difference[basis]))
        ones = ", ".join(str(qubit) for qubit in range(basis.bit_length()) if basis >> qubit & 1)
        what = f"it changes, or gives a phase to, the state whose qubits at 1 are: {ones or 'none':.200}"
    return f"with the control at 0 nothing should happen, but {what}"
