"""Run a lowered piece gate by gate, and measure its distance from its definition."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import groupby, product
from random import Random
from typing import NamedTuple

from ...ir.nodes import Role, Subroutine
from ...simulation.from_ir import Listings
from ...simulation.gradient import GradientState
from ...simulation.listing import Elementary, Listing, Nested
from ...simulation.runner import Runner
from ...simulation.state import TooWideError
from ..cases import State
from ..phases import common_phase, difference, norm
from ..verdict import UNMEASURED
from .probe import Probe, Values


class Result(NamedTuple):
    """The worst case of a piece. `dirty` is the part of its error that lies on ancillas left set."""

    error: float
    dirty: float
    case: str
    inputs: int
    unerased: float = 0.0  # the part that depends on the outcomes of measurements
    scales: Mapping[int, Sequence[float]] = {}  # by level, the factors on a rough lift's amplitudes
    unfinished: str = ""  # why it could not be simulated


class Definition(NamedTuple):
    """What a lowered form should do to basis states: the probe's definition, or nothing where it is off."""

    form: Subroutine
    probe: Probe

    def basis(self, values: Values, enabled: bool = True) -> int:
        params = (p for p in self.form.params if p.role is not Role.GRADIENT)
        return sum(value << p.qubits.start for p, value in zip(params, (*values, enabled)))

    def column(self, basis: int) -> State:
        if basis >> self.form.param_qubits:
            raise KeyError("the workspace is not zero")
        params = (p for p in self.form.params if p.role is not Role.GRADIENT)
        values = [basis >> p.qubits.start & (1 << len(p.qubits)) - 1 for p in params]
        if self.form.takes_enable and not values.pop():
            return {basis: 1}
        return {self.basis(output): value for output, value in self.probe.define(tuple(values)).items()}

    def inverse_column(self, basis: int) -> State:
        """Found by trying every value of the registers that the piece changes, which must be short."""
        changed = [qubit for p in self.form.params if p.role is Role.INOUT for qubit in p.qubits]
        rest, column = basis & ~sum(1 << qubit for qubit in changed), {}
        for bits in product(*((0, 1 << qubit) for qubit in changed)):
            with suppress(KeyError):
                column[rest + sum(bits)] = self.column(rest + sum(bits))[basis].conjugate()
        if not column:
            raise KeyError("no valid input leads here")
        return column

    def image(self, state: State) -> State:
        result: State = defaultdict(complex)
        for basis, amplitude in state.items():
            for output, value in self.column(basis).items():
                result[output] += amplitude * value
        return result


class _StandIn(NamedTuple):
    """A call to a piece that has passed, and is now simulated by its definition instead of its gates."""

    definition: Definition
    wires: Sequence[int]


class _BadCall(Exception):
    def __init__(self, run: int, callee: str) -> None:
        self.run, self.callee = run, callee


class Reached(Listings):
    """The listings of all that has been simulated."""

    def __iter__(self) -> Iterator[Subroutine]:
        return (sub for sub, _ in self._known)


class PieceRunner:
    """Runs pieces, which must come callees first. Do not use it again once a piece has failed."""

    def __init__(self, free_phase: bool = False) -> None:
        """With `free_phase`, each piece may be off by one phase, the same with its control on and off."""
        self.reached, self._free_phase = Reached(), free_phase
        self.unbound: set[Subroutine] = set()  # those that were run with numbers in place of their arrays
        self.runner = Runner()
        self._definitions: dict[Listing, Definition] = {}
        self._leads_to_definition: dict[Listing, bool] = {}

    def definition_of(self, form: Subroutine) -> Definition | None:
        """If the piece has passed, and stands in for its gates."""
        return self._definitions.get(self.reached.of(form)) if form in self.reached else None

    def run(self, form: Subroutine, probe: Probe, rng: Random) -> Result:
        listing, definition = self.reached.of(form), Definition(form, probe)
        starts = {name: _superposed(bases, rng) for name, bases in _cases(definition, rng)}
        names, inputs = list(starts), sum(map(len, starts.values()))
        try:
            ends, lost = self._evolve(listing, [dict(s) for s in starts.values()], form.gradient, rng)
        except TooWideError as error:
            return Result(UNMEASURED, UNMEASURED, "", 0, unfinished=str(error))
        except _BadCall as bad:
            return Result(
                UNMEASURED, UNMEASURED, f"{names[bad.run]}: it gives {bad.callee} an invalid input", inputs
            )
        if probe.stands_in:
            self._definitions[listing] = definition
        pairs, results = list(zip(ends, map(definition.image, starts.values()))), []
        phase = common_phase(pairs) if self._free_phase else 1
        scales: dict[int, list[float]] = defaultdict(list)
        for name, (end, due), unerased in zip(names, pairs, map(math.sqrt, lost)):
            if probe.roughness:
                factors = _nearest_factors(end, due, phase, probe.roughness)
                due = {basis: due[basis] * factor for basis, factor in factors.items()}
                if name in probe.levels:
                    scales[probe.levels[name]] += factors.values()
            wrong = difference(end, due, phase)
            dirty = norm(value for basis, value in wrong.items() if basis >> form.param_qubits)
            mixed = max(1 - norm(end.values()) ** 2, 0) if probe.counts_discarded else 0
            results.append(Result(norm((*wrong.values(), unerased)) + mixed, dirty, name, inputs, unerased))
        return max(results, key=lambda result: result.error)._replace(scales=scales)

    def _evolve(
        self, listing: Listing, states: list[State], gradient: range, rng: Random
    ) -> tuple[list[State], list[float]]:
        """The states at the end, and the weight that each has lost to erasures that went wrong."""
        steps, lost = self._steps(listing, range(listing.qubits)), [0.0] * len(states)
        for stands_in, group in groupby(steps, lambda step: isinstance(step, _StandIn)):
            # Only the qubits in use: a callee that stands in may have tens of thousands more.
            segment = Listing(max(gradient.stop, *(max(state, default=0).bit_length() for state in states)))
            for step in group:
                if isinstance(step, _StandIn):
                    states = _substituted(step, states)
                else:
                    segment.append(step)
                    segment.qubits = max(segment.qubits, max(step.qubits) + 1)
            branches = [(run, *branch) for run, state in enumerate(states) for branch in state.items()]
            if branches and not stands_in:
                sparse = GradientState(segment.qubits, branches, gradient, rng)
                self.runner.run(segment, sparse)
                states = [defaultdict(complex) for _ in states]
                for run, basis, amplitude in sparse.branches():
                    states[run][basis] += amplitude
                for run, share in enumerate(sparse.lost.tolist()):
                    lost[run] += share
        return states, lost

    def _steps(self, listing: Listing, wires: Sequence[int]) -> Iterator[Elementary | Nested | _StandIn]:
        """The listing's operations, with calls inlined just far enough to expose those that have a
        stand-in.
        """
        for op in listing.ops:
            qubits = [wires[qubit] for qubit in op.qubits]
            if not isinstance(op, Nested) or op.inverse or not self._holds_definition(op.listing):
                yield op._replace(qubits=qubits)
            elif op.listing in self._definitions:
                yield _StandIn(self._definitions[op.listing], qubits)
            else:
                yield from self._steps(op.listing, qubits)

    def _holds_definition(self, listing: Listing) -> bool:
        if listing in self._definitions:
            return True
        if listing not in self._leads_to_definition:
            callees = {op.listing for op in listing.ops if isinstance(op, Nested)}
            self._leads_to_definition[listing] = any(map(self._holds_definition, callees))
        return self._leads_to_definition[listing]


def _nearest_factors(end: State, due: State, phase: complex, roughness: float) -> dict[int, float]:
    """These scale each amplitude that is due towards the one that came out, as far as `roughness` allows."""
    ratios = {basis: (phase * end.get(basis, 0) / value).real for basis, value in due.items() if value}
    return {basis: min(max(r, 1 - roughness), 1 + roughness) for basis, r in ratios.items()}


def _cases(definition: Definition, rng: Random) -> Iterator[tuple[str, list[int]]]:
    """The probe's cases. Switched off, a piece must also leave alone what would not be valid for it."""
    params = definition.form.params
    for name, inputs in definition.probe.cases.items():
        yield name, [definition.basis(values) for values in inputs]
        if definition.form.takes_enable:
            scrambled = tuple(
                rng.getrandbits(len(param.qubits)) if param.role is Role.INOUT else value
                for param, value in zip(params, inputs[0])
            )
            yield (
                f"{name}, with its control off",
                [definition.basis(values, enabled=False) for values in (rng.choice(inputs), scrambled)],
            )


def _superposed(bases: list[int], rng: Random) -> State:
    """Equal weights, so that every input counts, and random phases, so that faults are unlikely to cancel."""
    distinct = dict.fromkeys(bases)
    return {basis: cmath.rect(len(distinct) ** -0.5, rng.uniform(0, math.tau)) for basis in distinct}


def _substituted(call: _StandIn, states: list[State]) -> list[State]:
    spans = spans_of(call.wires)
    ends: list[State] = [defaultdict(complex) for _ in states]
    for run, state in enumerate(states):
        for basis, amplitude in state.items():
            before = sum((basis >> wire & mask) << place for place, wire, mask in spans)
            try:
                column = call.definition.column(before)
            except KeyError:
                raise _BadCall(run, call.definition.form.name) from None
            for after, value in column.items():
                change = sum(((before ^ after) >> place & mask) << wire for place, wire, mask in spans)
                ends[run][basis ^ change] += amplitude * value
    return ends


def spans_of(wires: Sequence[int]) -> list[tuple[int, int, int]]:
    """Runs of neighbouring wires, each as its first place, its first wire and a mask of its length."""
    starts = [place for place, wire in enumerate(wires) if not place or wire != wires[place - 1] + 1]
    return [(a, wires[a], (1 << b - a) - 1) for a, b in zip(starts, [*starts[1:], len(wires)])]
