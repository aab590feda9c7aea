"""Compact QIR. A register is a pointer into a table of qubit numbers, so a slice of it is an offset."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count

from ...constructions.glossary import glossary
from ...ir.gates import GATES, QIR_NAMES, ROTATIONS, elementary
from ...ir.nodes import Call, Gate, Register
from ...ir.printer import named_registers
from ..job import Job
from ..qir import Function, QirWriter, call
from .library import XOR_CONSTANT_DOC, Library, LocalNames, doc_of, top_level_ops
from .loops import Loop
from .steps import Argument, Primitive, Routine, Slice, Step, XorConstant, steps_of

_OPERANDS = {1: ("target",), 2: ("control", "target"), 3: ("first", "second", "target")}


def emit_compact_qir(job: Job, version: int) -> Iterator[str]:
    ops = list(top_level_ops(job.root, job.prepared))
    writer = CompactQir(job, ops, version)
    return writer.program([line for op in ops for line in writer.statements(op)])


class CompactQir:
    """Writes a program whose entry point may use any of `ops`, which act on the root's qubits.

    Our own values and labels have a dot in their names, and so have the helpers, so that no register or
    subroutine can clash with them.
    """

    def __init__(self, job: Job, ops: Iterable[Gate | Call], version: int) -> None:
        self.job = job
        self.library = Library(job.root, ops)
        self.plain = QirWriter(job, version)
        self.table_type = "i64*" if self.plain.typed else "ptr"
        self._top = _Scope(self, named_registers(job.root), ("gates", "measurements", "output"))

    def program(self, statements: Iterable[str]) -> Iterator[str]:
        """The whole file. The entry point sets up its registers, runs these statements, and measures."""
        return self.plain.module(
            [*self._registers(), *statements],
            self.definitions(),
            compact=True,
            glossary=glossary(self.library.subroutines),
            table_type=self.table_type,
            xor_constant_doc=XOR_CONSTANT_DOC if self.library.constant_widths else None,
        )

    def statements(self, op: Gate | Call) -> list[str]:
        """One top-level operation. Its lines rely on no earlier ones, so they may stand in a branch."""
        self._top.values.clear()
        return list(self._top.lines(steps_of([op], self._top.registers)))

    def definitions(self) -> Iterator[Function]:
        yield from map(self._gate, self.library.gates)
        for routine, body in self.library.bodies.items():
            scope = _Scope(self, named_registers(routine.sub))
            params = [f"{self.table_type} %{name}" for name in scope.names]
            name = f"{self.job.prefix}_{self.library.name(routine)}"
            yield Function(name, doc_of(routine), params, scope.lines(body))

    def helper(self, name: str) -> str:
        return f"{self.job.prefix}.{name}"

    def _registers(self) -> Iterator[str]:
        for name, register in zip(self._top.names, self._top.registers):
            first, width = register.qubits.start, len(register.qubits)
            yield f"%{name} = alloca i64, i64 {width}"
            yield call(self.helper("number"), [f"{self.table_type} %{name}", f"i64 {first}", f"i64 {width}"])

    def _gate(self, name: str) -> Function:
        """A gate as a function of the table entries that hold its qubits' numbers."""
        info, qubit_type = GATES[name], self.plain.qubit_type
        operands = _OPERANDS[len(info.axes)]
        params = [f"{self.table_type} %{operand}" for operand in operands]
        qubits = [f"{qubit_type} %{operand}.qubit" for operand in operands]
        lines = []
        for operand, param in zip(operands, params):
            lines.append(f"%{operand}.number = load i64, {param}")
            lines.append(f"%{operand}.qubit = inttoptr i64 %{operand}.number to {qubit_type}")
        if name in ROTATIONS:
            params.insert(0, "double %angle")
            lines.append(call(QIR_NAMES[name], ["double %angle", *qubits]))
        else:
            for part in elementary(Gate(name, tuple(range(len(operands))))):
                lines += self.plain.instructions(part, [qubits[qubit] for qubit in part.qubits])
        doc = info.doc or f"The gate {name}, on registers of one qubit."
        return Function(self.helper(info.role or name), doc, params, lines)


class _Scope:
    """The values of one function. Each is computed before its first use and outside any loop, once."""

    def __init__(self, writer: CompactQir, registers: Sequence[Register], labels: Sequence[str] = ()) -> None:
        self.writer, self.registers, self.type = writer, registers, writer.table_type
        self.block = "entry"
        self.taken = LocalNames([self.block, *labels])
        self.names = self.taken.of(registers)
        self.values: dict[Argument, str] = {}
        self.loops = count(1)
        self.pending: list[str] = []  # lines that are written but not yet handed out

    def lines(self, body: Iterable[Step | Loop]) -> Iterator[str]:
        for item in body:
            if isinstance(item, Step):
                self.step(item, list(map(self.value, item.arguments)))
            else:
                self.loop(item)
            yield from self.pending
            self.pending.clear()

    def step(self, step: Step, values: list[str]) -> None:
        writer, action = self.writer, step.action
        arguments = [f"{self.type} %{value}" for value in values]
        match action:
            case Primitive():
                name = writer.helper(GATES[action.name].role or action.name)
                if action.angle is not None:
                    instructions, angle = writer.plain.angle(action.angle)
                    self.pending += instructions
                    arguments.insert(0, f"double {angle}")
            case XorConstant():
                name = writer.helper("xor_constant")
                arguments += (f"i64 {action.constant}", f"i64 {action.width}")
            case Routine():
                name = f"{writer.job.prefix}_{writer.library.name(action)}"
        self.pending.append(call(name, arguments))

    def loop(self, loop: Loop) -> None:
        k = next(self.loops)
        starts = {argument: self.value(argument) for step in loop.body for argument in step.arguments}
        self.pending += [
            f"br label %loop{k}.body\nloop{k}.body:",
            f"%loop{k}.round = phi i64 [ 0, %{self.block} ], [ %loop{k}.next, %loop{k}.body ]",
        ]
        offsets = {1: f"%loop{k}.round"}
        for argument, start in starts.items():
            if stride := argument[0].stride:
                if stride not in offsets:
                    offsets[stride] = f"%{self.taken.fresh(f'loop{k}.offset')}"
                    self.pending.append(f"{offsets[stride]} = mul i64 %loop{k}.round, {stride}")
                starts[argument] = self.offset(f"{start}.on", start, offsets[stride])
        for step in loop.body:
            self.step(step, [starts[argument] for argument in step.arguments])
        self.block = f"loop{k}.done"
        self.pending += [
            f"%loop{k}.next = add i64 %loop{k}.round, 1",
            f"%loop{k}.more = icmp slt i64 %loop{k}.next, {loop.rounds}",
            f"br i1 %loop{k}.more, label %loop{k}.body, label %{self.block}\n{self.block}:",
        ]

    def value(self, argument: Argument) -> str:
        """The name of a pointer to the argument's qubit numbers."""
        if len(argument) == 1:
            return self.start_of(argument[0])
        if argument not in self.values:
            sources = list(map(self.start_of, argument))
            self.values[argument] = name = self.taken.fresh("joined.slices")
            self.pending.append(f"%{name} = alloca i64, i64 {sum(part.width for part in argument)}")
            filled = 0
            for source, part in zip(sources, argument):
                copied = (
                    f"{self.type} %{name}",
                    f"i64 {filled}",
                    f"{self.type} %{source}",
                    f"i64 {part.width}",
                )
                self.pending.append(call(self.writer.helper("copy"), copied))
                filled += part.width
        return self.values[argument]

    def start_of(self, part: Slice) -> str:
        register = self.names[part.register]
        if not part.start:
            return register
        key = (Slice(part.register, part.start, 1),)
        if key not in self.values:
            self.values[key] = self.offset(f"{register}.{part.start}", register, str(part.start))
        return self.values[key]

    def offset(self, wanted: str, table: str, by: str) -> str:
        name = self.taken.fresh(wanted)
        self.pending.append(f"%{name} = getelementptr i64, {self.type} %{table}, i64 {by}")
        return name
