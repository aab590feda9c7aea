"""A lowered body as steps on slices of registers, which is what both languages write."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ...ir.angles import Angle
from ...ir.nodes import Call, Gate, Qubits, Register, Subroutine

# A constant must fit a signed 64-bit integer.
_WIDEST_CONSTANT = 63
# Fewer CX gates than this read better one by one.
_FEWEST_BITS_SET = 3


class Slice(NamedTuple):
    """Neighbouring qubits of one register. In a loop, the slice moves by `stride` each time round."""

    register: int  # its place among the registers in scope
    start: int
    width: int
    stride: int = 0


Argument = tuple[Slice, ...]  # joined end to end


class Primitive(NamedTuple):
    """A gate of the gate table."""

    name: str
    angle: Angle | None = None


class Routine(NamedTuple):
    """A subroutine in one direction. Neither language can run a function backwards."""

    sub: Subroutine
    inverse: bool


class XorConstant(NamedTuple):
    """A CX from the first argument to each qubit of the second where the constant has a 1."""

    constant: int
    width: int


class Step(NamedTuple):
    action: Primitive | Routine | XorConstant
    arguments: tuple[Argument, ...]


def steps_of(ops: Iterable[Gate | Call], registers: Sequence[Register]) -> Iterator[Step]:
    """The operations in order, but that a run of CX gates from one qubit may become one step."""
    slicer = _Slicer(registers)
    opened = (part for op in ops for part in _opened(op))
    for control, run in groupby(opened, _control):
        if control is None:
            yield from map(slicer.step, run)
        else:
            yield from slicer.fan_out(control, [op.qubits[1] for op in run if isinstance(op, Gate)])


def _control(op: Gate | Call) -> int | None:
    return op.qubits[0] if isinstance(op, Gate) and op.name == "cx" else None


def _opened(op: Gate | Call) -> Sequence[Gate | Call]:
    """A lookup writes a constant by calling a fan of CX gates on scattered qubits. Give the gates instead."""
    if isinstance(op, Gate):
        return (op,)
    if not op.callee.qubits:
        return ()
    fan = fan_of(op)
    if fan is None or len(_runs(fan[1:])) <= 1:
        return (op,)
    return [Gate("cx", (fan[0], target)) for target in fan[1:]]


def fan_of(op: Gate | Call) -> tuple[int, ...] | None:
    """The control and then the targets, if the operation is nothing but CX gates from one qubit."""
    if isinstance(op, Gate):
        return tuple(op.qubits) if op.name == "cx" else None
    body = op.callee.body
    if len(body) != op.callee.qubits - 1 or op.callee.work:
        return None
    if any(gate != Gate("cx", (0, target)) for target, gate in enumerate(body, 1)):
        return None
    return tuple(qubit for argument in op.args for qubit in argument)


def _runs(qubits: Qubits) -> list[range]:
    if isinstance(qubits, range) and qubits.step == 1:
        return [qubits]
    runs: list[range] = []
    for qubit in qubits:
        if runs and runs[-1].stop == qubit:
            runs[-1] = range(runs[-1].start, qubit + 1)
        else:
            runs.append(range(qubit, qubit + 1))
    return runs


class _Slicer:
    def __init__(self, registers: Sequence[Register]) -> None:
        self.spans = [register.qubits for register in registers]
        self.starts = [span.start for span in self.spans]

    def register_of(self, qubit: int) -> int:
        return bisect_right(self.starts, qubit) - 1

    def argument(self, qubits: Qubits) -> Argument:
        slices = []
        for run in _runs(qubits):
            while run:
                register = self.register_of(run.start)
                span = self.spans[register]
                width = min(run.stop, span.stop) - run.start
                slices.append(Slice(register, run.start - span.start, width))
                run = run[width:]
        return tuple(slices)

    def step(self, op: Gate | Call) -> Step:
        if isinstance(op, Gate):
            singles = (self.argument(range(qubit, qubit + 1)) for qubit in op.qubits)
            return Step(Primitive(op.name, op.angle), tuple(singles))
        arguments = (*op.args, range(op.work, op.work + op.callee.work))
        return Step(Routine(op.callee, op.inverse), tuple(self.argument(a) for a in arguments if a))

    def fan_out(self, control: int, targets: list[int]) -> Iterator[Step]:
        for group in self._constants(control, targets):
            if len(group) < _FEWEST_BITS_SET:
                yield from (self.step(Gate("cx", (control, target))) for target in group)
                continue
            span = range(min(group), max(group) + 1)
            constant = sum(1 << target - span.start for target in group)
            arguments = self.argument((control,)), self.argument(span)
            yield Step(XorConstant(constant, len(span)), arguments)

    def _constants(self, control: int, targets: list[int]) -> Iterator[list[int]]:
        """Cut the targets into groups, each within a short slice that does not hold the control."""
        group: list[int] = []
        for target in targets:
            if group:
                low, high = min(target, *group), max(target, *group)
                fits = high - low < _WIDEST_CONSTANT and self.register_of(low) == self.register_of(high)
                if not fits or low < control < high or target in group:
                    yield group
                    group = []
            group.append(target)
        yield group
