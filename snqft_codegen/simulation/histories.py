"""Follow a program that measures as it goes, down the tree of its outcomes.

A reader cannot be paused and copied, so the program is started afresh for each history. The state is kept
wherever the tree forks, and the gates before that point are not simulated again.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from ..support.errors import InputError
from .gradient import GradientState, without_preparation
from .listing import Elementary, Listing, Nested, Program
from .meter import Meter
from .runner import Runner
from .state import TooWideError

State = dict[int, complex]
# Shares a number of shots out between the outcomes 0 and 1, given the chance of 1.
Split = Callable[[int, float], tuple[int, int]]

# In the meter's units: to read one operation, and to move one amplitude in and out of the simulator.
_READING, _MOVING = 10_000, 2_000


def both_ways(shots: int, _: float) -> tuple[int, int]:
    return shots, shots


def at_random(seed: int) -> Split:
    """The chance is rounded first, so that the shots are the same on every machine."""
    from numpy.random import default_rng

    rng = default_rng(seed)

    def split(shots: int, chance: float) -> tuple[int, int]:
        ones = int(rng.binomial(shots, round(chance, 12)))
        return shots - ones, ones

    return split


class History(NamedTuple):
    results: Sequence[int]
    chance: float
    shots: int
    executed: Listing  # its gates, without the measurements and resets that are not erasures


class _Fork(NamedTuple):
    outcomes: tuple[int, ...]  # of the measurements and resets that lead here
    state: State  # not normalised: its weight is the chance of those outcomes
    shots: int


class Histories:
    """The attributes with errors are sums over all that has been followed, each weighted by its chance."""

    def __init__(
        self,
        program: Program,
        gradient: Sequence[int],
        rng: Random,
        cutoff: float = 0,
        work: float = math.inf,
    ) -> None:
        """`cutoff` is as for `SparseState`. Past `work`, TooWideError is raised."""
        self._program, self._gradient, self._rng, self._cutoff = program, gradient, rng, cutoff
        self._runner, self._meter, self._work = Runner(), Meter(work), work
        self._segments: dict[tuple[object, ...], Listing] = {}
        self.preparation = 0.0  # the distance of the phase gradient from the ideal one
        self.unerased = 0.0  # the norm that erasures found to be other than the AND that they undo
        self.neglected = 0.0  # the norm of the dropped amplitudes, and the chance of the dropped histories

    def follow(self, start: State, split: Split, shots: int = 1, least: float = 0) -> Iterator[History]:
        """Every history that `split` gives a shot, unless its chance is at most `least`."""
        self._split, self._least, self._forks = split, least, [_Fork((), start, shots)]
        while self._forks:
            self._known, self._state, self._shots = self._forks.pop()
            self._outcomes: list[int] = []
            self._executed, self._done = Listing(self._program.qubits), 0
            results = self._program.run(self)
            self._spend(_READING * len(self._executed.ops))
            yield History(results, _weight(self._state), self._shots, self._executed)

    def apply(self, op: Elementary | Nested) -> None:
        self._executed.append(op)

    def measure(self, qubit: int) -> int:
        return self._observe(qubit, resets=False)

    def reset(self, qubit: int) -> None:
        self._observe(qubit, resets=True)

    def _observe(self, qubit: int, resets: bool) -> int:
        if qubit in self._gradient:
            raise InputError(f"qubit {qubit} is measured or reset, and is part of the phase gradient")
        if len(self._outcomes) < len(self._known):
            outcome = self._known[len(self._outcomes)]
        else:
            self._evolve(self._executed.ops[self._done :])
            outcome = self._fork(qubit, resets)
        self._outcomes.append(outcome)
        self._done = len(self._executed.ops)
        return outcome

    def _fork(self, qubit: int, resets: bool) -> int:
        """Go on with the likelier outcome that has shots, and leave the other for later."""
        parts: tuple[State, State] = {}, {}
        kept = ~(resets << qubit)
        for basis, amplitude in self._state.items():
            parts[basis >> qubit & 1][basis & kept] = amplitude
        weights = [_weight(part) for part in parts]
        shots = self._split(self._shots, weights[1] / (sum(weights) or 1))
        taken, *others = sorted((bit for bit in (0, 1) if shots[bit]), key=lambda bit: -weights[bit])
        for other in others:
            if weights[other] > self._least:
                self._forks.append(_Fork((*self._outcomes, other), parts[other], shots[other]))
            else:
                self.neglected += weights[other]
        self._state, self._shots = parts[taken], shots[taken]
        return taken

    def _evolve(self, ops: list[Elementary | Nested]) -> None:
        if self._gradient and not self._outcomes:
            ops, self.preparation = without_preparation(ops, self._gradient)
        self._spend(_MOVING * len(self._state))
        if not self._state or all(isinstance(op, Elementary) and op.name == "x" for op in ops):
            for op in ops:
                self._state = {basis ^ 1 << op.qubits[0]: value for basis, value in self._state.items()}
            return
        key = tuple((op[0], op[2], *op.qubits) for op in ops)  # many histories share a compiled segment
        if key not in self._segments:
            self._segments[key] = Listing(self._program.qubits, ops)
            self._spend(4 * _READING * len(ops))
        branches, chance = [(0, *branch) for branch in self._state.items()], _weight(self._state)
        sparse = GradientState(
            self._program.qubits,
            branches,
            self._gradient,
            self._rng,
            self._cutoff,
            self._meter,
            bool(self._outcomes),
        )
        self._runner.run(self._segments[key], sparse)
        self._state = defaultdict(complex)
        for _, basis, amplitude in sparse.suspended():
            self._state[basis] += amplitude
        self.unerased += chance * (math.sqrt(sparse.lost[0]) + float(sparse.discarded[0]))
        self.neglected += chance * float(sparse.truncated[0])

    def _spend(self, work: float) -> None:
        self._meter.overhead += work
        if self._meter.work + self._meter.overhead > self._work:
            raise TooWideError("the work budget ran out")


def _weight(state: State) -> float:
    return sum(abs(amplitude) ** 2 for amplitude in state.values())
