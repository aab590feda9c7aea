"""Follow a state through a lowered subroutine, call by call.

A callee is run on each value of its own qubits once, and the result is kept as a column of its matrix. The
same few values recur in every pass and level, so millions of gates come to a few lookups. A callee's qubits
include its workspace, so a workspace that lies on a register in use does the harm that it really would.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from random import Random
from typing import NamedTuple

from ...ir.nodes import Call, Gate, Subroutine
from ...ir.tags import Kind
from ...ir.traverse import directed_ops, measures, operands
from ...simulation.gradient import GradientState
from ..cases import State
from ..phases import common_phase, difference, norm
from ..pieces.coverage import Summed
from ..pieces.running import PieceRunner
from .columns import applied
from .gradient import gradient_of

# Their callers are followed call by call. Any other subroutine is simulated gate by gate, as a whole.
_FOLLOWED_TO = (Kind.SIGMA, Kind.EMBEDDING, Kind.AMPLIFICATION_ROUND, Kind.MACKEY_LEVEL, Kind.LIFTED_LEVEL)
# Products of the σ_j that many levels share, so their columns are worth keeping too.
_KEPT = (Kind.INSERTION, Kind.SIGMAS)
_NOISE = 1e-14
_LOPSIDED = 4  # the ratio of two widths at which `run_towards` changes ends


class Fault(Exception):
    """A call that breaks its callee's terms. The message completes "it …"."""


class Step(NamedTuple):
    """A call, or a gate as a subroutine of its own. `wires[i]` is where the callee's qubit i lies."""

    sub: Subroutine
    inverse: bool
    wires: Sequence[int]

    def mask(self, qubits: Iterable[int]) -> int:
        return sum(1 << self.wires[qubit] for qubit in qubits)


# May carry a step out in its own way. If it returns None, the walker does.
Shortcut = Callable[[Step, State], State | None]


class Walker:
    """Bits of a basis state above the subroutine's qubits are carried along, so they can number the runs."""

    def __init__(self, pieces: PieceRunner, rng: Random) -> None:
        """The pieces that stand in for their gates in `pieces` do so here too."""
        self._pieces, self._rng = pieces, rng
        self.share = Summed(lambda sub: sub.error)
        self.followed: set[Subroutine] = set()
        self.cutoff = _NOISE  # amplitudes below this part of the norm are dropped
        self.dropped = 0.0  # the sum of their norms, each as a part of the whole
        self._leads_on = Summed(lambda sub: sub.tag.kind in _FOLLOWED_TO)
        self._columns: dict[tuple[Subroutine, bool], dict[int, State]] = defaultdict(dict)
        self._steps: dict[tuple[Subroutine, bool], list[Step]] = {}
        self._gates: dict[Gate, Subroutine] = {}

    def steps(self, step: Step) -> list[Step]:
        """What a call consists of, on the caller's wires."""
        key = step.sub, step.inverse
        if key not in self._steps:
            self._steps[key] = [self._step(step.sub, op) for op in directed_ops(*key)]
            self.followed.add(step.sub)
        if step.wires == range(step.sub.qubits):
            return self._steps[key]
        return [part._replace(wires=[step.wires[q] for q in part.wires]) for part in self._steps[key]]

    def is_followed(self, sub: Subroutine) -> bool:
        return bool(self._leads_on(sub)) and sub.tag.kind not in (Kind.SIGMA, Kind.EMBEDDING)

    def run(self, step: Step, state: State, shortcut: Shortcut | None = None) -> State:
        if not state or step.sub.tag.kind is Kind.PREPARE_GRADIENT:  # zeros stand for the ideal gradient
            return state
        if shortcut and (after := shortcut(step, state)) is not None:
            return after
        if self._opens(step.sub):
            return self.run_inside(step, state, shortcut)
        return self._pruned(applied(step.wires, state, lambda values: self._known(step, values)), len(state))

    def run_inside(self, step: Step, state: State, shortcut: Shortcut | None = None) -> State:
        for part in self.steps(step):
            state = self.run(part, state, shortcut)
        return state

    def run_towards(self, step: Step, state: State, expected: State, allowed: float) -> State:
        """As `run_inside`, but a call that ends far from `expected`, whatever the phase, is a Fault.

        A wrong call can spread the state too far to follow. So while the state is much the wider of the two,
        `expected` is walked backwards to meet it. Their distance is the same wherever they meet.
        """
        parts = list(self._opened(step))
        done, cut = 0, len(parts)
        while done < cut:
            if len(state) <= _LOPSIDED * len(expected):
                state, done = self.run(parts[done], state), done + 1
            else:
                cut -= 1
                expected = self.run(parts[cut]._replace(inverse=not parts[cut].inverse), expected)
        wrong = difference(state, expected, common_phase([(state, expected)]))
        if (error := norm(wrong.values())) > allowed:
            basis = max(wrong, key=lambda basis: abs(wrong[basis]))
            raise Fault(
                f"is off by {error:.2g} in {step.sub.name}, where {allowed:.2g} is allowed: an amplitude "
                f"of size {abs(expected.get(basis, 0)):.3g} is off by {abs(wrong[basis]):.3g}"
            )
        for part in parts[cut:]:
            state = self.run(part, state)
        return state

    def _opened(self, step: Step) -> Iterator[Step]:
        """The steps that `run_inside` applies one at a time."""
        for part in self.steps(step):
            yield from self._opened(part) if self._opens(part.sub) else (part,)

    def _opens(self, sub: Subroutine) -> bool:
        return self.is_followed(sub) and sub.tag.kind not in _KEPT

    def _step(self, caller: Subroutine, op: Gate | Call) -> Step:
        if isinstance(op, Call):
            step = Step(op.callee, op.inverse, operands(op))
        else:
            gate = op._replace(qubits=tuple(range(len(op.qubits))))
            if gate not in self._gates:
                self._gates[gate] = Subroutine(gate.name, "One gate.", (), (gate,), work=len(gate.qubits))
            step = Step(self._gates[gate], False, op.qubits)
        if len(set(step.wires)) < len(step.wires) or max(step.wires, default=0) >= max(caller.qubits, 1):
            raise Fault(f"gives {step.sub.name} a qubit twice, or one that {caller.name} does not have")
        return step

    def _pruned(self, state: State, terms_before: int) -> State:
        if len(state) == terms_before and min(map(abs, state.values())) > self.cutoff:
            return state
        whole = norm(state.values())
        least = self.cutoff * whole
        if whole:
            self.dropped += norm(value for value in state.values() if abs(value) <= least) / whole
        return {basis: value for basis, value in state.items() if abs(value) > least}

    def _known(self, step: Step, values: Sequence[int]) -> Mapping[int, State]:
        sub, inverse, _ = step
        columns = self._columns[sub, inverse]
        if missing := [value for value in values if value not in columns]:
            find = self._by_steps if self.is_followed(sub) else self._by_gates
            columns.update(zip(missing, self._by_definition(step, missing) or find(sub, inverse, missing)))
        return columns

    def _by_definition(self, step: Step, values: list[int]) -> list[State]:
        if not (definition := self._pieces.definition_of(step.sub)):
            return []
        try:
            return list(map(definition.inverse_column if step.inverse else definition.column, values))
        except KeyError:
            raise Fault(f"gives {step.sub.name} an invalid input") from None

    def _by_steps(self, sub: Subroutine, inverse: bool, values: list[int]) -> list[State]:
        state: State = {run << sub.qubits | value: 1 for run, value in enumerate(values)}
        for part in self.steps(Step(sub, inverse, range(sub.qubits))):
            state = applied(part.wires, state, lambda values, part=part: self._known(part, values))  # type: ignore[misc]
        return runs_of({b: value for b, value in state.items() if abs(value) > _NOISE}, sub, len(values))

    def _by_gates(self, sub: Subroutine, inverse: bool, values: list[int]) -> list[State]:
        """An approximate rotation leaks into states that should stay empty. That is cut off, within its
        error bound, or every later step would have to follow the leaks too.
        """
        anew = inverse and measures(sub)
        branches = [(run, value, 1 + 0j) for run, value in enumerate(values)]
        sparse = GradientState(sub.qubits, branches, gradient_of(sub), self._rng)
        self._pieces.runner.run(self._pieces.reached.of(sub, anew), sparse, inverse and not anew)
        columns: list[State] = [defaultdict(complex) for _ in values]
        for run, basis, amplitude in sparse.branches():
            columns[run][basis] += amplitude
        return [_without_leaks(column, self.share(sub) + 10 * _NOISE) for column in columns]


def runs_of(state: State, sub: Subroutine, count: int) -> list[State]:
    """Split a state by the number above the subroutine's qubits."""
    runs: list[State] = [{} for _ in range(count)]
    width, ones = sub.qubits, (1 << sub.qubits) - 1
    for basis, amplitude in state.items():
        runs[basis >> width][basis & ones] = amplitude
    return runs


def _without_leaks(column: State, bound: float) -> State:
    leaks = norm(value for value in column.values() if abs(value) <= bound)
    least = bound if leaks <= bound else _NOISE
    return {basis: value for basis, value in column.items() if abs(value) > least}
