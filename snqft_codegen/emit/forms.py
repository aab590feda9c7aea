"""The forms of a file. They differ in which calls stay calls, and in how a subroutine is spelt.

A form rewrites the lowered program into subroutines that a printer can print line by line. In those, the
workspace and the arrays that are read are ordinary parameters, an AND or a Toffoli is a call or elementary
gates, and undoing an AND by measurement is a measurement, a condition and a reset.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from itertools import chain, groupby

from ..ir.evaluation import arrays_read, evaluate
from ..ir.gates import GATES, ROTATIONS, elementary
from ..ir.nodes import (
    Body,
    Call,
    Declare,
    Gate,
    If,
    Measure,
    OneOf,
    Op,
    Register,
    Reset,
    Role,
    Rotate,
    Section,
    Subroutine,
)
from ..ir.printer import named_registers
from ..ir.tags import LEVELS, Kind, Tag
from ..ir.traverse import (
    as_elementary,
    directed_body,
    final_measurements,
    map_bodies,
    measures,
    unique_names,
    walk,
)
from ..ir.values import BOOL, REAL, Bit, Value, Variable
from ..support.progress import progress
from .job import Job
from .registers import LONE

Run = Sequence[Gate | Call]  # operations with no classical statement between them
_OPERANDS = {
    1: ("target",),
    2: ("control", "target"),
    3: ("first", "second", "target"),
    4: ("taken", "carry", "coin", "copy"),
}


class Flat:
    """No call is kept. The other forms override `keeps` and `spelt`, and the compact ones `finished`."""

    can_invert = False  # whether the file can call a subroutine backwards
    whole_registers = False  # whether a subroutine takes registers, or each qubit apart

    def __init__(self, job: Job) -> None:
        self.job, self.registers = job, named_registers(job.main)
        self.lengths = {op.array: op.length for op in job.main.body if isinstance(op, Declare)}
        self._written: dict[tuple[Subroutine, bool], Subroutine] = {}
        # What the file defines, callees first, and the subroutine and direction that each comes from.
        self._kept: dict[Subroutine, tuple[Subroutine, bool]] = {}
        body, self.final_measurements = final_measurements(tuple(_level_sections(job.main.body)))
        self.measures_early = any(isinstance(op, Measure) for op in body)
        self._main = self._respelt(body, job.main, False)

    def keeps(self, sub: Subroutine) -> bool:
        return False

    def spelt(self, run: Run, sub: Subroutine, inverse: bool) -> Iterable[Gate | Call]:
        """Some operations of the subroutine, in the gates and calls that this form has."""
        return as_elementary(run, sub, inverse)

    def finished(self, written: Subroutine) -> Subroutine:
        return written

    def main(self) -> Iterable[Op]:
        """The top level up to its final measurements, as a stream, since it may be very long."""
        return progress(self._inlined(self._main), "gates")

    def constant(self, value: Value) -> int:
        """A value that depends at most on the lengths of the program's arrays."""
        return int(evaluate(value, {array.name: range(length) for array, length in self.lengths.items()}))

    @cached_property
    def definitions(self) -> dict[Subroutine, str]:
        """By name, callees first: the classical functions, the gates, and the other subroutines."""
        names = {function: function.name for function in self.job.functions}
        gates = [sub for sub in self._kept if sub.tag.kind is Kind.GATE]
        names |= {gate: gate.name for gate in sorted(gates, key=lambda gate: gate.tag.size)}
        others = {sub: origin for sub, origin in self._kept.items() if sub not in names}
        stems = _stems([source for source, _ in others.values()], set(names.values()))
        for sub, (source, inverse) in others.items():
            names[sub] = f"{stems[source]}_inverse" if inverse else stems[source]
        return {sub: f"{self.job.prefix}_{name}" for sub, name in names.items()}

    def is_inverse(self, definition: Subroutine) -> bool:
        return self._kept[definition][1]

    @property
    def gate_names(self) -> set[str]:
        bodies = (self._main, *(sub.body for sub in self._written.values()))
        return {op.name for body in bodies for op in walk(body) if isinstance(op, Gate | Rotate)}

    def written(self, sub: Subroutine, inverse: bool) -> Subroutine:
        if (sub, inverse) not in self._written:
            body = self._respelt(directed_body(sub, inverse), sub, inverse)
            doc = f"The inverse of: {sub.doc}" if inverse else sub.doc
            params, inputs = tuple(named_registers(sub)), (*sub.inputs, *self._arrays_for(sub))
            new = self.finished(Subroutine(sub.name, doc, params, body, tag=sub.tag, inputs=inputs))
            self._written[sub, inverse] = new
            if self.keeps(sub):
                self._kept.setdefault(new, (sub, inverse))
        return self._written[sub, inverse]

    def _arrays_for(self, sub: Subroutine) -> tuple[Variable, ...]:
        """A subroutine is handed the arrays that it reads: no consumer runs a global variable rightly."""
        return arrays_read(sub) if self.lengths else ()

    def _respelt(self, body: Body, sub: Subroutine, inverse: bool) -> Body:
        ops: list[Op] = []
        for is_run, group in groupby(body, lambda op: type(op) is Gate or type(op) is Call):
            if is_run:
                run = [op for op in group if isinstance(op, Gate | Call)]
                ops += self._linked(self.spelt(run, sub, inverse))
                continue
            for op in group:
                for statement in op.cases if isinstance(op, OneOf) else (op,):
                    ops.append(map_bodies(statement, lambda inner: self._respelt(inner, sub, inverse)))
        return tuple(ops)

    def _linked(self, run: Iterable[Gate | Call]) -> Iterator[Op]:
        """Point each call at its callee as written, and write out each erasure."""
        for op in run:
            if isinstance(op, Gate):
                yield from self._erasure(*op.qubits) if op.name in ("erase", "discard") else (op,)
            elif op.callee.qubits:
                modified = op.inverse and self.can_invert and self.keeps(op.callee)
                callee = self.written(op.callee, op.inverse and not modified)
                args = tuple(filter(None, (*op.args, range(op.work, op.work + op.callee.work))))
                yield Call(callee, args, modified, values=(*op.values, *self._arrays_for(op.callee)))

    def _erasure(self, *qubits: int) -> Iterator[Op]:
        """Measure the last qubit and reset it. The two controls of an AND get the correction of the phase."""
        (*controls, target), bit = qubits, self.job.results
        yield Measure(target, bit)
        if controls:
            yield If(Bit(BOOL, bit), (Gate("cz", tuple(controls)),))
        yield Reset(target)

    def _inlined(self, body: Body) -> Iterator[Op]:
        for op in body:
            if isinstance(op, Call) and op.callee not in self._kept:
                yield from self._opened(op)
            else:
                yield map_bodies(op, lambda inner: tuple(self._inlined(inner)))

    def _opened(self, call: Call) -> Iterator[Op]:
        """A stack in place of recursion keeps the time for each gate apart from the depth of the calls."""
        stack = [(iter(call.callee.body), list(chain.from_iterable(call.args)))]
        while stack:
            ops, wires = stack[-1]
            for op in ops:
                if type(op) is Call and op.callee not in self._kept:
                    stack.append((iter(op.callee.body), [wires[q] for arg in op.args for q in arg]))
                    break
                yield _on_wires(op, wires)
            else:
                stack.pop()


class Functions(Flat):
    """For QIR and Qiskit. A subroutine that measures is written out, which some compilers of QIR need."""

    def keeps(self, sub: Subroutine) -> bool:
        return not measures(sub)


class Gates(Functions):
    """For OpenQASM, whose gates cannot measure, and can run backwards."""

    can_invert = True

    def spelt(self, run: Run, sub: Subroutine, inverse: bool) -> Iterable[Gate | Call]:
        return (call_of(op) if isinstance(op, Gate) and GATES[op.name].role else op for op in run)


def call_of(gate: Gate) -> Call:
    return Call(definition_of(gate.name), tuple((qubit,) for qubit in gate.qubits))


@cache
def definition_of(name: str) -> Subroutine:
    """A gate as a subroutine. A program holds one form of each AND and Toffoli, so its role can name it."""
    info = GATES[name]
    operands = enumerate(_OPERANDS[len(info.axes)])
    params = tuple(Register(operand, LONE, Role.INOUT, range(k, k + 1)) for k, operand in operands)
    inputs = (Variable(REAL, "radians"),) if name in ROTATIONS else ()
    body: Body = elementary(Gate(name, tuple(range(len(params)))))
    if name in ROTATIONS:
        body = (Rotate(name, 0, *inputs),)
    tag = Tag(Kind.GATE, list(GATES).index(name))
    return Subroutine(
        info.role or name, info.doc or f"The gate {name}.", params, body, tag=tag, inputs=inputs
    )


def _stems(subs: Sequence[Subroutine], taken: set[str]) -> dict[Subroutine, str]:
    """A name for each, which is clear of those taken and of the names of inverses."""
    names = unique_names(subs)
    for sub, name in names.items():
        while not taken.isdisjoint((name, f"{name}_inverse")):
            name += "_"
        names[sub] = name
        taken |= {name, f"{name}_inverse"}
    return names


def _level_sections(body: Body) -> Iterator[Op]:
    """Only the section that starts each level is kept, for a comment. It has that level's tag alone."""
    last = 0
    for op in body:
        if not isinstance(op, Section):
            yield op
        elif (level := next((tag for tag in op.tags if tag.kind in LEVELS), None)) and level.size != last:
            last = level.size
            yield Section((level,))


def _on_wires(op: Op, wires: Sequence[int]) -> Op:
    if type(op) is Gate:
        return Gate(op.name, tuple([wires[qubit] for qubit in op.qubits]), op.angle)
    if isinstance(op, Call):
        return op._replace(args=tuple(tuple([wires[qubit] for qubit in arg]) for arg in op.args))
    if isinstance(op, Measure | Reset):
        return op._replace(qubit=wires[op.qubit])
    return map_bodies(op, lambda body: tuple(_on_wires(inner, wires) for inner in body))
