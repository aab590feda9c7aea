"""Hold one level, as lowered, to the induction map."""

from collections.abc import Sequence
from itertools import chain
from random import Random
from typing import NamedTuple

from ...constructions.amplified import passes
from ...constructions.plan import Plan
from ...ir.nodes import Subroutine
from ...ir.tags import Kind
from ...simulation.state import TooWideError
from ...symmetric.tableaux import Word
from ..cases import State
from ..phases import common_phase, norm
from .finding import Finding, judged, misbuilt, shown, tolerance_for, worst
from .level_code import LevelCode
from .walker import Fault, Step, Walker, runs_of

# A rough lift gives each corner a plane of its own to turn in, which triples the time of a walk. Above this
# level, the rounds are followed in one plane, and so only to within the lift's roughness.
_LAST_WALKED_IN_FULL = 40


class LevelCase(NamedTuple):
    """Amplification spreads a state over all places, which only a single row or column can afford.

    So unless `amplifies`, each round of it is replaced by what the rounds achieve together: the part of the
    state that has succeeded, at full length.
    """

    word: Word  # the n − 1 letters so far
    digit: int
    amplifies: bool = False
    off: bool = False  # the control is 0


def level_cases(plan: Plan, form: Subroutine, typical: Word, rng: Random) -> list[LevelCase]:
    """A state stays narrow if the new box moves a short way, or if few boxes lie off one row or column."""
    n = form.tag.size
    lines = [(0,) * (n - 1), tuple(range(n - 1))]
    farthest = n - 1 if plan.transversal == "insertion" else 1
    cases = [LevelCase(line, digit) for line in lines for digit in (farthest, rng.randrange(n))]
    cases.append(LevelCase(lines[n % 2], rng.randrange(min(n, 2)), amplifies=True))
    if plan.controlled:
        cases.append(cases[-1]._replace(off=True))
    if plan.transversal == "insertion":
        cases.append(LevelCase(typical[: n - 1], min(n - 1, 2)))
    # A sweep takes its detours only where the word turns a corner. Every cyclic digit moves every box.
    if n > 3 and (form.tag.kind is Kind.MACKEY_LEVEL or plan.transversal == "cyclic"):
        for transposed in (False, True):
            cases.append(LevelCase(bent_line(n - 1, rng.randrange(1, n - 1), transposed), farthest))
    return cases


def bent_line(letters: int, position: int, column: bool) -> Word:
    """A row, or a column, but for the box at one position from 1 to letters − 1."""
    line = range(letters - 1) if column else (0,) * (letters - 1)
    return (*line[:position], int(not column), *line[position:])


def check_level(
    walker: Walker, plan: Plan, form: Subroutine, cases: Sequence[LevelCase], free_phase: bool
) -> Finding:
    """`form` is a level as the lowered circuit calls it.

    The cases that amplify come last: a wrong attempt shows without them, and their rounds would spread it.
    """
    batches = ([case for case in cases if case.amplifies == amplifies] for amplifies in (False, True))
    findings = (_check_together(walker, plan, form, batch, free_phase) for batch in batches if batch)
    # Only a walk backwards shows whether an inverse measures its failures.
    both_ways = plan.inverse and _roughness(plan, form)
    backwards = (case for case in cases if both_ways and case.amplifies and not case.off)
    return worst(chain(findings, (_check_backwards(walker, plan, form, c, free_phase) for c in backwards)))


def _roughness(plan: Plan, form: Subroutine) -> float:
    return plan.lift(form.tag.size - 1).roughness if form.tag.kind is Kind.LIFTED_LEVEL else 0.0


def _check_backwards(
    walker: Walker, plan: Plan, form: Subroutine, case: LevelCase, free_phase: bool
) -> Finding:
    code, share = LevelCode(plan, form), walker.share(form)
    name = f"{form.name}, backwards to the word {shown(case.word)} with digit {case.digit},"
    walker.cutoff, walker.dropped = max(share / 100, 1e-14), 0.0
    try:
        end = walker.run_inside(Step(form, True, range(form.qubits)), code.image(case.word, case.digit))
    except Fault as fault:
        return misbuilt(f"{name} {fault}")
    except TooWideError as trouble:
        return Finding("inconclusive", f"{name} was not finished: {trouble}")
    pair: tuple[State, State] = end, {code.going_in(case.word, case.digit): 1}
    phase = common_phase([pair]) if free_phase else 1
    return judged(name, *pair, phase, tolerance_for(walker, share), form.param_qubits)


def _check_together(
    walker: Walker, plan: Plan, form: Subroutine, cases: Sequence[LevelCase], free_phase: bool
) -> Finding:
    """One walk for all the cases, to share the work."""
    code, share = LevelCode(plan, form), walker.share(form)
    starts = [code.going_in(case.word, case.digit) ^ code.control * case.off for case in cases]
    names = [
        f"{form.name}, on the word {shown(case.word)} with digit {case.digit}{', switched off' * case.off},"
        for case in cases
    ]
    walker.cutoff, walker.dropped = max(share / 100, 1e-14), 0.0
    is_long = form.tag.size > _LAST_WALKED_IN_FULL
    rounds = _Rounds(walker, form, cases, passes(form.tag.size) * _roughness(plan, form) * is_long)
    state: State = {run << form.qubits | start: 1 for run, start in enumerate(starts)}
    try:
        state = walker.run_inside(Step(form, False, range(form.qubits)), state, rounds)
    except (Fault, TooWideError) as trouble:
        if len(cases) > 1:  # find the case at fault
            return worst(_check_together(walker, plan, form, [case], free_phase) for case in cases)
        if isinstance(trouble, Fault):
            return misbuilt(f"{names[0]} {trouble}")
        return Finding("inconclusive", f"{names[0]} was not finished: {trouble}")
    expected: list[State] = [
        {start: 1} if case.off else code.image(case.word, case.digit) for case, start in zip(cases, starts)
    ]
    pairs = list(zip(runs_of(state, form, len(cases)), expected))
    # `dropped` is relative to the norm of all the runs together.
    walker.dropped *= len(cases) ** 0.5
    phase, tolerance = common_phase(pairs) if free_phase else 1, tolerance_for(walker, share)
    if not cases[0].amplifies:
        # The first attempt has a rough lift's error to first order. Only the rounds would remove that.
        tolerance += 2 * _roughness(plan, form)
    return worst(judged(name, *pair, phase, tolerance, form.param_qubits) for name, pair in zip(names, pairs))


class _Rounds:
    """The walker's shortcut for the rounds of amplification in one level."""

    def __init__(
        self, walker: Walker, form: Subroutine, cases: Sequence[LevelCase], negligible: float
    ) -> None:
        """A part of the state up to `negligible` in norm is not walked, and widens the tolerance."""
        self._walker, self._form, self._cases, self._negligible = walker, form, cases, negligible
        self._seen: dict[tuple[object, ...], list[tuple[State, State]]] = {}
        self._begun: set[int] = set()  # the runs that have had a round

    def __call__(self, step: Step, state: State) -> State | None:
        if step.sub.tag.kind is not Kind.AMPLIFICATION_ROUND:
            return None
        if len(self._cases) == 1 and self._cases[0].amplifies:  # the widest state, with no runs to part
            return self._by_linearity(step, state, 0)
        after: State = {}
        for run, (case, part) in enumerate(zip(self._cases, runs_of(state, self._form, len(self._cases)))):
            part = self._by_linearity(step, part, run) if case.amplifies else _succeeded(step, part)
            after.update({run << self._form.qubits | basis: value for basis, value in part.items()})
        return after

    def _by_linearity(self, step: Step, state: State, run: int) -> State:
        """Sound rounds stay in one plane, so after two of them the same call brings nothing new.

        We keep orthonormal inputs of the call with their outputs, and walk only what they do not span.
        """
        seen = self._seen.setdefault((run, step.sub, step.inverse, *step.wires), [])
        after: State = {}
        for start, end in seen:
            overlap = sum(value.conjugate() * state.get(basis, 0) for basis, value in start.items())
            state, after = _plus(state, -overlap, start), _plus(after, overlap, end)
        size = norm(state.values())
        if size <= 100 * self._walker.cutoff + 1e-12 + self._negligible:
            self._walker.dropped += size
            return after
        start = {basis: value / size for basis, value in state.items()}
        seen.append((start, self._walked(step, start, run)))
        return _plus(after, size, seen[-1][1])

    def _walked(self, step: Step, start: State, run: int) -> State:
        """The first round is held to its definition at once, since wrong rounds widen the state in turn.

        That is only for gross faults. The end of the level has the tight tolerance.
        """
        walker = self._walker
        if run in self._begun or self._cases[run].off:
            return walker.run_inside(step, start)
        self._begun.add(run)
        allowed = 0.1 + 10 * tolerance_for(walker, walker.share(self._form))
        return walker.run_towards(step, start, _after_first_round(step, start), allowed)


def _after_first_round(step: Step, attempted: State) -> State:
    """Negate what has not succeeded, and then the component along the first attempt, which has length 1."""
    flags = _flags(step)
    marked = {basis: -value if basis & flags else value for basis, value in attempted.items()}
    overlap = sum(value.conjugate() * marked[basis] for basis, value in attempted.items())
    return _plus(marked, -2 * overlap, attempted)


def _flags(step: Step) -> int:
    """The qubits that are all 0 where an attempt has succeeded."""
    return step.mask((*step.sub["place"], *step.sub["spare"]))


def _plus(state: State, factor: complex, other: State) -> State:
    result = dict(state)
    for basis, value in other.items():
        result[basis] = result.get(basis, 0) + factor * value
    return result


def _succeeded(step: Step, state: State) -> State:
    round_ = step.sub
    workspace = step.mask(range(round_.param_qubits, round_.qubits))
    if any(basis & workspace for basis in state):
        raise Fault(f"gives {round_.name} a workspace that is not zero")
    flags = _flags(step)
    kept = {basis: value for basis, value in state.items() if not basis & flags}
    size = norm(kept.values())
    return {basis: value / size for basis, value in kept.items() if value}
