"""Flatten a lowered circuit, and find for each gate which of its qubits could already have been measured."""

from collections.abc import Callable, Collection, Iterator, Mapping
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from ...ir.gates import GATES
from ...ir.nodes import Call, Gate, Section, Subroutine
from ...ir.tags import Kind, Tag
from ...ir.traverse import directed_ops, operands

# For a subroutine that applies one case of a table, by the value of its first register: each case alone, on
# the same registers. For any other subroutine, nothing.
CasesOf = Callable[[Subroutine], Mapping[int, Subroutine]]


class Need(IntEnum):
    """What the rest of the circuit needs of a qubit."""

    NOTHING = 0
    VALUE = 1  # it is settled
    STATE = 2


class Applied(NamedTuple):
    """A gate, or a call on one qubit. `needs` says what it and all that follows need of each operand."""

    op: Gate | Call
    qubits: list[int]
    needs: tuple[Need, ...] = ()


class TableCall(NamedTuple):
    """A call of a table. It is kept whole only if its selector is settled."""

    call: Call
    qubits: list[int]
    tags: tuple[Tag, ...]
    cases: Mapping[int, Subroutine]


class Zeros(NamedTuple):
    """These qubits are 0 here, since a callee is about to take them as workspace or has returned them."""

    qubits: list[int]


class Discard(NamedTuple):
    """In place of a gate that would change nothing but a qubit that is no longer needed."""

    qubit: int


class Final(NamedTuple):
    """No later gate changes the value of this qubit, which is to be measured."""

    qubit: int


Item = Applied | TableCall | Zeros | Discard | Final | Section


def is_flip(op: Gate | Call) -> bool:
    """Whether it flips its last qubit where the others are 1, up to a phase that depends on their values."""
    return isinstance(op, Gate) and (op.name in ("x", "y", "cx") or bool(GATES[op.name].role))


def is_diagonal(op: Gate | Call) -> bool:
    return isinstance(op, Gate) and set(GATES[op.name].axes) == {"Z"}


def settled_gates(sub: Subroutine, measured: Collection[int], cases_of: CasesOf) -> list[Item]:
    """Qubits that are not `measured` are discarded at the end."""
    needs = [Need.VALUE if qubit in measured else Need.NOTHING for qubit in range(sub.qubits)]
    for qubit in sub.gradient:
        needs[qubit] = Need.STATE  # a later transform of the same program may add into it
    flattener, unfinished = _Flattener(cases_of), set(measured)
    ahead, behind = list(flattener.items(sub, False, list(range(sub.qubits)), ())), list[Item]()
    while ahead:
        item = ahead.pop()
        changed: list[int] = []
        if isinstance(item, Zeros):
            for qubit in item.qubits:
                needs[qubit] = min(needs[qubit], Need.VALUE)
        elif isinstance(item, TableCall):
            width = len(item.call.args[0])
            selector, changed = item.qubits[:width], item.qubits[width : item.call.callee.param_qubits]
            if any(needs[qubit] is Need.STATE for qubit in selector):
                ahead += flattener.items(item.call.callee, item.call.inverse, item.qubits, item.tags)
                continue
            for qubit in (*selector, *changed):
                needs[qubit] = Need.VALUE if qubit in selector else Need.STATE
        elif isinstance(item, Applied):
            changed = [] if is_diagonal(item.op) else item.qubits[-1:]
            if not (kept := _with_needs(item, needs)):
                continue
            item = kept
        behind += (Final(qubit) for qubit in changed if qubit in unfinished)
        unfinished.difference_update(changed)
        behind.append(item)
    return [*map(Final, sorted(unfinished)), *reversed(behind)]


def _with_needs(gate: Applied, needs: list[Need]) -> Applied | Discard | None:
    """Take `needs` from just after the gate to just before it. Returns what is left of the gate."""
    op, qubits, _ = gate
    *controls, target = qubits
    role = GATES[op.name].role if isinstance(op, Gate) else ""
    if is_diagonal(op):
        if all(needs[qubit] < Need.STATE for qubit in qubits):
            return None  # once these are measured, it is a global phase
    elif any(needs[qubit] == Need.STATE for qubit in controls):
        needs[target] = Need.STATE
    elif needs[target] == Need.NOTHING:
        return Discard(target)
    elif not is_flip(op):
        needs[target] = Need.STATE
    for qubit in qubits:
        needs[qubit] = max(needs[qubit], Need.VALUE)
    gate = gate._replace(needs=tuple(needs[qubit] for qubit in qubits))
    if role == "and":
        needs[target] = Need.VALUE  # it was 0
    return gate


class _Flattener:
    def __init__(self, cases_of: CasesOf) -> None:
        self._cases_of, self._ops = cache(cases_of), cache(directed_ops)

    def items(
        self, sub: Subroutine, inverse: bool, qubits: list[int], tags: tuple[Tag, ...]
    ) -> Iterator[Item]:
        """One run of the subroutine on the circuit's `qubits`, within subroutines that have `tags`."""
        tagged, work = sub.tag.kind is not Kind.OTHER, Zeros(qubits[sub.param_qubits :])
        inner = (*tags, sub.tag) if tagged else tags
        if tagged:
            yield Section(inner)
        yield work
        for op in self._ops(sub, inverse):
            own = [qubits[qubit] for qubit in operands(op)]
            if isinstance(op, Gate) or (op.callee.qubits == 1 and op.callee.error):
                yield Applied(op, own)  # a synthesised rotation stays one call
            elif cases := self._cases_of(op.callee):
                yield TableCall(op, own, inner, cases)
            else:
                yield from self.items(op.callee, op.inverse, own, inner)
        yield work
        if tagged:
            yield Section(tags)
