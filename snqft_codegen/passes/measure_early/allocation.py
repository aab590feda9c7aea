"""Give a program's wires real qubits, and its outcomes real classical bits.

A *wire* is one stretch in a qubit's life, from the moment that it is taken at 0 until it is measured or
released. An *outcome* is the bit that one measurement gives. Both are numbered with no reuse.
"""

from collections.abc import Iterator, Mapping
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from ...ir.nodes import Call, Gate, If, Measure, OneOf, Op, Reset, Section
from ...ir.values import BOOL, Bit


class Release(NamedTuple):
    wire: int
    is_zero: bool


class Case(NamedTuple):
    outcome: int
    value: bool
    body: tuple[Gate | Call, ...]


class Choice(NamedTuple):
    """Run the case whose outcome has its value. At most one does."""

    cases: tuple[Case, ...]


Step = Gate | Call | Measure | Section | Choice | Release


class Draft(NamedTuple):
    """Steps on wires and outcomes. A measurement ends its wire, and is left out if nothing reads it."""

    steps: list[Step]
    results: Mapping[int, int]  # the bit of the result register, for each outcome that has one
    negated: set[int]  # outcomes whose opposite is wanted in the result register


def allocated(draft: Draft, inputs: Mapping[int, int], zeros: Iterator[int], first_bit: int) -> list[Op]:
    """`inputs` maps the wires that exist from the start to their qubits. Scratch starts at `first_bit`."""
    allocation = _Allocation(draft, inputs, zeros, first_bit)
    for position, step in enumerate(draft.steps):
        allocation.take(position, step)
    return allocation.steps


class _Allocation:
    def __init__(self, draft: Draft, inputs: Mapping[int, int], zeros: Iterator[int], first_bit: int) -> None:
        self.steps: list[Op] = []
        self._qubits, self._bits, self._negated = dict(inputs), dict(draft.results), draft.negated
        self._new_qubits, self._new_bits, self._first_bit = zeros, count(first_bit), first_bit
        # Qubits and bits that are free again, each list a heap. They are in the order of cheapest reuse.
        self._zero: list[int] = []
        self._measured: list[int] = []
        self._unmeasured: list[int] = []
        self._free_bits: list[int] = []
        self._last_read = {
            case.outcome: position
            for position, step in enumerate(draft.steps)
            if isinstance(step, Choice)
            for case in step.cases
        }

    def take(self, position: int, step: Step) -> None:
        match step:
            case Release(wire, is_zero) if wire in self._qubits:
                heappush(self._zero if is_zero else self._unmeasured, self._qubits.pop(wire))
            case Measure(wire, outcome) if outcome in self._bits or outcome in self._last_read:
                qubit = self._qubit(wire)
                if outcome not in self._bits:
                    self._bits[outcome] = self._scratch_bit()
                if outcome in self._negated:
                    self.steps.append(Gate("x", (qubit,)))
                self.steps.append(Measure(qubit, self._bits[outcome]))
                heappush(self._measured, self._qubits.pop(wire))
            case Measure(wire):
                self.take(position, Release(wire, is_zero=False))
            case Gate() | Call():
                op = self._op(step)
                self.steps.append(op)
            case Choice(cases):
                tests = tuple(map(self._test, cases))
                self.steps.append(tests[0] if len(tests) == 1 else OneOf(tests))
                for outcome in dict.fromkeys(case.outcome for case in cases):
                    if self._last_read[outcome] == position and self._bits[outcome] >= self._first_bit:
                        heappush(self._free_bits, self._bits[outcome])
            case Section() if self.steps and isinstance(self.steps[-1], Section):
                self.steps[-1] = step
            case Section():
                self.steps.append(step)

    def _test(self, case: Case) -> If:
        bit, is_negated = Bit(BOOL, self._bits[case.outcome]), case.outcome in self._negated
        return If(~bit if case.value == is_negated else bit, tuple(map(self._op, case.body)))

    def _op(self, op: Gate | Call) -> Gate | Call:
        if isinstance(op, Gate):
            return op._replace(qubits=tuple(map(self._qubit, op.qubits)))
        return op._replace(args=tuple(tuple(map(self._qubit, argument)) for argument in op.args))

    def _qubit(self, wire: int) -> int:
        if wire not in self._qubits:
            self._qubits[wire] = self._qubit_at_zero()
        return self._qubits[wire]

    def _qubit_at_zero(self) -> int:
        if self._zero:
            return heappop(self._zero)
        if self._measured:
            qubit = heappop(self._measured)
        elif self._unmeasured:
            qubit, bit = heappop(self._unmeasured), self._scratch_bit()
            self.steps.append(Measure(qubit, bit))
            heappush(self._free_bits, bit)
        else:
            return next(self._new_qubits)
        self.steps.append(Reset(qubit))
        return qubit

    def _scratch_bit(self) -> int:
        return heappop(self._free_bits) if self._free_bits else next(self._new_bits)
