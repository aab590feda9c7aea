"""Follow a Schur transform that is too wide to simulate, along a few random paths through its steps.

A path picks one branch at every step. Each step is run on the whole superposition that it meets or makes
there, and compared with its definition. The walk then goes on from the path's branch, through whatever gates
join the steps, so it checks the wiring too. Of the Fourier transform it checks only the registers.
"""

import math
from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterator, Mapping
from random import Random
from typing import NamedTuple

from ..descriptions.holdings import Field, Label, Numbers, Tableau
from ..descriptions.schur import Schur
from ..ir.nodes import Subroutine
from ..ir.tags import Kind
from ..ir.traverse import call_graph
from ..registers.contents import encode_content
from ..simulation.state import TooWideError
from ..support.progress import progress
from ..symmetric import schur as definition
from ..symmetric.sampling import hook_walk_tableau
from ..symmetric.tableaux import Word, shape_of
from .cases import State
from .claims.accuracy import EXACT_TOLERANCE
from .joins.finding import Finding, misbuilt
from .joins.gradient import misuse_of_gradient
from .joins.walker import Fault, Step, Walker, runs_of
from .phases import common_phase, difference, norm

Values = tuple[int, ...]  # of a step's first parameters

_STEPS = (Kind.SORT, Kind.TRANSFORM, Kind.COMPRESS_ROWS, Kind.COMPRESS_CONTENTS, Kind.COUPLE)


class Move(NamedTuple):
    """What a step is given and what it must make of that; and the path's branch in each."""

    given: Mapping[Values, float]
    due: Mapping[Values, float]
    entered: Values
    left: Values


class Path(NamedTuple):
    start: int
    end: int
    moves: Mapping[tuple[Kind, int], Move]  # by a step's tag. A path with its control off has none


def random_paths(schur: Schur, samples: int, controlled: bool, rng: Random) -> list[Path]:
    paths, on = [], controlled << schur.width
    for sample in range(2 * samples):
        # Few distinct symbols make long strips, and many make short ones.
        kinds = [rng.getrandbits(schur.system_width) for _ in range(3 + sample * schur.n // samples)]
        symbols = tuple(rng.choice((0, 1, *kinds)) for _ in range(schur.n))
        moves: dict[tuple[Kind, int], Move] = {}
        words = (_coupled if schur.of_qubits else _sorted_and_compressed)(schur, symbols, moves, rng)
        end = schur.basis_of(schur.labels_of(*words, tuple(sorted(symbols))))
        paths.append(Path(schur.inputs["systems"].write(symbols) | on, end | on, moves))
    bases = (rng.getrandbits(schur.width) for _ in range(samples if controlled else 0))
    return paths + [Path(basis, basis, {}) for basis in bases]


def _forked(before: Values, after: Mapping[Values, float], rng: Random) -> Move:
    return Move({before: 1.0}, after, before, rng.choice([values for values in after if after[values]]))


def _coupled(
    schur: Schur, symbols: Label, moves: dict[tuple[Kind, int], Move], rng: Random
) -> tuple[Word, Word]:
    right = [0]
    for m, symbol in enumerate(symbols[1:], 2):
        ones, low = sum(symbols[:m]), sum(right)
        sine = definition.coupling_sine(m, ones, low)
        cosine = math.sqrt(1 - sine**2)
        column = (sine, cosine) if symbol else (cosine, -sine)
        after: dict[Values, float] = {(ones, low, row): amplitude for row, amplitude in enumerate(column)}
        move = moves[Kind.COUPLE, m] = _forked((ones - symbol, low, symbol), after, rng)
        right.append(move.left[-1])
    return (), tuple(right)


def _sorted_and_compressed(
    schur: Schur, symbols: Label, moves: dict[tuple[Kind, int], Move], rng: Random
) -> tuple[Word, Word]:
    n, systems = schur.n, Field.starting_at(0, Numbers(schur.n, schur.system_width)).write
    word = Field.starting_at(0, Tableau(n)).write
    rising, digits = [symbols[0]], [0]
    for m, symbol in enumerate(symbols[1:], 2):
        before = systems((*rising, symbol)), 0
        places = range(bisect_left(rising, symbol), bisect_right(rising, symbol) + 1)
        insort(rising, symbol)
        after: dict[Values, float] = {
            (systems(tuple(rising)), m - 1 - p): len(places) ** -0.5 for p in places
        }
        move = moves[Kind.SORT, m] = _forked(before, after, rng)
        digits.append(move.left[-1])

    final = left = _random_standardisation(symbols)
    for m in range(n, 2, -1) if schur.compress else ():
        orders = definition.last_boxes(left, m, definition.strip_length(tuple(rising), m))
        earlier = rng.choice(list(orders))
        for kind, code in ((Kind.COMPRESS_ROWS, lambda w: (word(w),)), (Kind.COMPRESS_CONTENTS, _contents)):
            given = {code(order[:m]): amplitude for order, amplitude in orders.items()}
            moves[kind, m] = Move(given, {code(left[:m]): 1.0}, code(earlier[:m]), code(left[:m]))
        left = earlier
    right = hook_walk_tableau(shape_of(left), rng)
    shape = (
        (schur.outputs["shape"].write(shape_of(left)) >> schur.outputs["shape"].qubits[0],)
        if schur.keep_shape
        else ()
    )
    moves[Kind.TRANSFORM, n] = Move({}, {}, (0, word(tuple(digits)), 0), (word(left), word(right), *shape))
    return final, right


def _random_standardisation(symbols: Label) -> Word:
    """Schensted's insertion of random symbols gives a typical semistandard tableau."""
    rows: list[list[int]] = []
    for symbol in symbols:
        for row in rows:
            if (place := bisect_right(row, symbol)) == len(row):
                row.append(symbol)
                break
            row[place], symbol = symbol, row[place]
        else:
            rows.append([symbol])
    return definition.standardised(rows)[0]


def _contents(word: Word) -> Values:
    low = signs = start = 0
    for m, content in enumerate(definition.contents_of(word)[1:], 2):
        code, width = encode_content(content, m), (m - 1).bit_length()
        low |= (code & (1 << width) - 1) << start
        signs |= code >> width << m - 2
        start += width
    return low, signs


class SchurWalk:
    """An inverse circuit is followed backwards. All paths are run together, numbered above the qubits."""

    def __init__(self, walker: Walker, root: Subroutine, inverse: bool, free_phase: bool) -> None:
        self._walker, self._root, self._free_phase = walker, root, free_phase
        self.steps = list(self._opened(Step(root, inverse, range(root.qubits))))
        self._worst = Finding()

    def _opened(self, call: Step) -> Iterator[Step]:
        """Open up the wrappers: those of an inverse, a control and a phase gradient."""
        for step in self._walker.steps(call):
            is_wrapper = any(sub.tag.kind is Kind.SCHUR for sub in call_graph(step.sub))
            yield from self._opened(step) if is_wrapper else (step,)

    def check(self, paths: list[Path]) -> Finding:
        if cause := next(filter(None, map(misuse_of_gradient, call_graph(self._root))), None):
            return misbuilt(cause)
        states: list[State] = [{path.start: 1} for path in paths]
        try:
            for step in progress(self.steps, "verifying the steps"):
                states = self._take(step, paths, states)
            met = {step.sub.tag[:2] for step in self.steps}
            for kind, m in (tag for path in paths for tag, move in path.moves.items() if len(move.due) > 1):
                if (kind, m) not in met:
                    raise Fault(f"has no step for symbol {m}")
            self._compare(self._root, states, [{path.end: 1} for path in paths])
        except Fault as fault:
            return misbuilt(f"{self._root.name} {fault}")
        except TooWideError as error:
            return Finding("inconclusive", f"{self._root.name} was not finished: {error}")
        return self._worst

    def _take(self, step: Step, paths: list[Path], states: list[State]) -> list[State]:
        kind, m, _ = step.sub.tag
        if kind not in _STEPS:
            return self._run(step, states)
        given, due, after = list[State](), list[State](), list[State]()
        for path, state in zip(paths, states):
            basis = max(state, key=lambda basis: abs(state[basis]), default=0)
            move = path.moves.get((kind, m))
            if path.moves and (not move or step.inverse or basis != _with(step, basis, move.entered)):
                raise Fault(f"gives {step.sub.name} other registers than the steps before it should leave")
            if any(basis >> wire & 1 for wire in step.wires[step.sub.param_qubits :]):
                raise Fault(f"gives {step.sub.name} a workspace that is in use")
            for states_of, values in ((given, move and move.given), (due, move and move.due)):
                states_of.append(
                    {_with(step, basis, v): a for v, a in values.items()} if values else {basis: 1}
                )
            after.append({_with(step, basis, move.left): state.get(basis, 0)} if move else state)
            if kind is Kind.TRANSFORM and move and _is_off(step, basis):
                raise Fault(f"does not switch {step.sub.name} on")
        if kind is not Kind.TRANSFORM:
            self._compare(step.sub, self._run(step, given), due)
        return after

    def _run(self, step: Step, states: list[State]) -> list[State]:
        width = self._root.qubits
        joined = {
            run << width | basis: value for run, state in enumerate(states) for basis, value in state.items()
        }
        return runs_of(self._walker.run(step, joined), self._root, len(states))

    def _compare(self, sub: Subroutine, ends: list[State], due: list[State]) -> None:
        """The bound counts for the step's own error, and again for each branch's leaks that were cut off."""
        phase = common_phase(list(zip(ends, due))) if self._free_phase else 1
        error = max(norm(difference(end, wanted, phase).values()) for end, wanted in zip(ends, due))
        tolerance = EXACT_TOLERANCE + 4 * self._walker.share(sub)
        if error > tolerance:
            raise Fault(f"is off by {error:.2g} in {sub.name}, where {tolerance:.2g} is allowed")
        if error / tolerance > self._worst.error / self._worst.tolerance:
            self._worst = Finding(error=error, tolerance=tolerance)


def _with(step: Step, basis: int, values: Values) -> int:
    """The basis state with these values in the step's first parameters."""
    for param, value in zip(step.sub.params, values):
        basis &= ~step.mask(param.qubits)
        basis |= step.mask(qubit for place, qubit in enumerate(param.qubits) if value >> place & 1)
    return basis


def _is_off(step: Step, basis: int) -> bool:
    return any(param.name == "control" and not basis & step.mask(param.qubits) for param in step.sub.params)
