"""Compact QIR. A register is a pointer into a table of qubit numbers, so a slice of it is an offset."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count
from math import pi

from ...constructions.glossary import glossary
from ...ir.gates import GATES, QIR_NAMES, ROTATIONS, elementary
from ...ir.nodes import Call, Gate, Register
from ...ir.printer import named_registers
from ...ir.tags import Kind
from ..job import Job
from ..qir import Function, QirWriter
from ..qir_syntax import call, double
from ..sampler_qir import sampler_instructions
from .library import XOR_CONSTANT_DOC, Library, LocalNames, doc_of, top_level_ops
from .loops import Loop
from .steps import Argument, Primitive, Routine, Slice, Step, XorConstant, steps_of
from .words import DIGITS, Word, with_words

_OPERANDS = {1: ("target",), 2: ("control", "target"), 3: ("first", "second", "target")}
_OWN_NAMES = ("loop", "done", "i", "next", "more", "offset", "join", "numbers", "rows")


def emit_compact_qir(job: Job, version: int) -> Iterator[str]:
    ops = top_level_ops(job)
    writer = CompactQir(job, ops, version)
    if job.sampler:
        steps = sampler_instructions(job, job.sampler, writer.plain.types, writer.statements)
        return writer.program([*writer.statements(job.preparation), *steps])
    return writer.program(writer.statements(ops))


class CompactQir:
    """Writes a program whose entry point may use any of `ops`, which act on the root's qubits.

    The helpers have a dot in their names, so that no subroutine can clash with them.
    """

    def __init__(self, job: Job, ops: Iterable[Gate | Call], version: int) -> None:
        self.job = job
        self.library = Library(job.root, ops)
        self.plain = QirWriter(job, version)
        self.table_type = self.plain.types.integers
        self._top = _Scope(self, named_registers(job.root), ("gates", "measurements", "output"))

    def program(self, statements: Iterable[str]) -> Iterator[str]:
        """The whole file. The entry point sets up its registers, runs these statements, and measures."""
        items = [item for body in self.library.bodies.values() for item in with_words(body)]
        digits = {int(digit) for item in items if isinstance(item, Word) for digit in item.digits}
        swept = {_swept_gate(item) for item in items if isinstance(item, Loop)}
        return self.plain.module(
            [*self._registers(), *statements],
            self.definitions(),
            compact=True,
            glossary=glossary(self.library.subroutines),
            table_type=self.table_type,
            sweeps={_short(name): _OPERANDS[len(GATES[name].axes)] for name in GATES if name in swept},
            word_gates={gate: digit for gate, digit in DIGITS.items() if digit in digits},
            xor_constant_doc=XOR_CONSTANT_DOC if self.library.constant_widths else None,
        )

    def statements(self, ops: Sequence[Gate | Call]) -> list[str]:
        """Some top-level operations. Their lines rely on no earlier ones, so they may stand in a branch."""
        self._top.values.clear()
        return [line for op in ops for line in self._top.lines(steps_of([op], self._top.registers))]

    def definitions(self) -> Iterator[Function]:
        yield from map(self._gate, self.library.gates)
        for routine, body in self.library.bodies.items():
            scope = _Scope(self, named_registers(routine.sub))
            params = [f"{self.table_type} %{name}" for name in scope.names]
            name = f"{self.job.prefix}_{self.library.name(routine)}"
            params += self.numbers_for(routine)
            yield Function(
                name,
                doc_of(routine),
                params,
                self._reading_a_number(routine) or scope.lines(with_words(body)),
            )

    def numbers_for(self, routine: Routine) -> list[str]:
        """The array `numbers`, as a parameter or an argument, if the routine needs it."""
        return [f"{self.plain.types.doubles} %numbers"] * (routine.sub in self.library.read_numbers)

    def _reading_a_number(self, routine: Routine) -> list[str]:
        """The body of a subroutine that acts by an entry of that array, or nothing for any other."""
        kind, index, _ = routine.sub.tag
        if kind not in (Kind.LOAD_NUMBER, Kind.RY_BY_NUMBER):
            return []
        array, target = self.plain.types.doubles, f"{self.table_type} %target"
        lines = [
            f"%slot = getelementptr double, {array} %numbers, i64 {index}",
            f"%number = load double, {array} %slot",
        ]
        if kind is Kind.RY_BY_NUMBER:
            lines.append(f"%angle = fmul double %number, {double(-pi / 2 if routine.inverse else pi / 2)}")
            return [*lines, call(self.helper("ry"), ["double %angle", target])]
        width = len(routine.sub["target"])
        lines.append(f"%rounded = fadd double %number, {double(0.5 ** (width + 1))}")
        arguments = [target, f"{self.table_type} %enable", "double %rounded", f"i64 {width}"]
        return [*lines, call(self.helper("load"), arguments)]

    def helper(self, name: str) -> str:
        return f"{self.job.prefix}.{name}"

    def _registers(self) -> Iterator[str]:
        for name, register in zip(self._top.names, self._top.registers):
            first, width = register.qubits.start, len(register.qubits)
            yield f"%{name} = alloca i64, i64 {width}"
            yield call(self.helper("number"), [f"{self.table_type} %{name}", f"i64 {first}", f"i64 {width}"])

    def _gate(self, name: str) -> Function:
        """A gate as a function of the table entries that hold its qubits' numbers."""
        info, qubit_type = GATES[name], self.plain.types.qubit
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
        return Function(self.helper(_short(name)), doc, params, lines)


def _short(gate: str) -> str:
    """A program holds one form of each AND and Toffoli, so the form need not be named."""
    return GATES[gate].role or gate


def _swept_gate(loop: Loop) -> str | None:
    """The gate's name, if the loop holds nothing but one gate without an angle."""
    action = loop.body[0].action
    if len(loop.body) == 1 and isinstance(action, Primitive) and action.angle is None:
        return action.name
    return None


class _Scope:
    """The values of one function. Each is computed before its first use and outside any loop, once."""

    def __init__(self, writer: CompactQir, registers: Sequence[Register], labels: Sequence[str] = ()) -> None:
        self.writer, self.registers, self.type = writer, registers, writer.table_type
        self.block = "entry"
        self.taken = LocalNames([self.block, *labels, *_OWN_NAMES])
        self.names = self.taken.of(registers)
        self.values: dict[Argument, str] = {}
        self.numbers = count(1)
        self.pending: list[str] = []  # lines that are written but not yet handed out

    def lines(self, body: Iterable[Step | Loop | Word]) -> Iterator[str]:
        for item in body:
            if isinstance(item, Step):
                self.step(item, {})
            elif isinstance(item, Word):
                self.word(item)
            elif gate := _swept_gate(item):
                self.sweep(gate, item)
            else:
                self.loop(item)
            yield from self.pending
            self.pending.clear()

    def step(self, step: Step, pointers: Mapping[Argument, str]) -> None:
        """`pointers` names the arguments for which a loop has worked out where they are in this round."""
        writer, action = self.writer, step.action
        arguments = []
        for argument in step.arguments:
            if not isinstance(action, XorConstant):
                arguments.append(f"{self.type} %{pointers.get(argument) or self.value(argument)}")
            elif argument in pointers:
                arguments += (f"{self.type} %{pointers[argument]}", "i64 0")
            else:  # a lookup seldom uses a place twice, so a line that names it would not pay
                arguments += (f"{self.type} %{self.names[argument[0].register]}", f"i64 {argument[0].start}")
        match action:
            case Primitive():
                name = writer.helper(_short(action.name))
                if action.angle is not None:
                    instructions, angle = writer.plain.angle(action.angle)
                    self.pending += instructions
                    arguments.insert(0, f"double {angle}")
            case XorConstant():
                name = writer.helper("xor")
                arguments += (f"i64 {action.constant}", f"i64 {action.width}")
            case Routine():
                name = f"{writer.job.prefix}_{writer.library.name(action)}"
                arguments += writer.numbers_for(action)
        self.pending.append(call(name, arguments))

    def word(self, word: Word) -> None:
        arguments = f"{self.type} %{self.value(word.target)}", f"i64 {word.digits}", f"i64 {len(word.digits)}"
        self.pending.append(call(self.writer.helper("word"), arguments))

    def sweep(self, gate: str, loop: Loop) -> None:
        """Most loops hold one gate. A loop takes six lines and more in LLVM, so these share a helper's."""
        arguments: list[str] = []
        for argument in loop.body[0].arguments:
            arguments += (f"{self.type} %{self.value(argument)}", f"i64 {argument[0].stride}")
        self.pending.append(
            call(self.writer.helper(f"{_short(gate)}.sweep"), [*arguments, f"i64 {loop.rounds}"])
        )

    def loop(self, loop: Loop) -> None:
        k = next(self.numbers)
        starts = {argument: self.value(argument) for step in loop.body for argument in step.arguments}
        self.pending += [
            f"br label %loop.{k}\nloop.{k}:",
            f"%i.{k} = phi i64 [ 0, %{self.block} ], [ %next.{k}, %loop.{k} ]",
        ]
        offsets = {1: f"%i.{k}"}
        for argument, start in starts.items():
            if stride := argument[0].stride:
                if stride not in offsets:
                    offsets[stride] = f"%{self.taken.fresh(f'offset.{k}')}"
                    self.pending.append(f"{offsets[stride]} = mul i64 %i.{k}, {stride}")
                starts[argument] = self.offset(f"{start}.on", start, offsets[stride])
        for step in loop.body:
            self.step(step, starts)
        self.block = f"done.{k}"
        self.pending += [
            f"%next.{k} = add i64 %i.{k}, 1",
            f"%more.{k} = icmp slt i64 %next.{k}, {loop.rounds}",
            f"br i1 %more.{k}, label %loop.{k}, label %{self.block}\n{self.block}:",
        ]

    def value(self, argument: Argument) -> str:
        """The name of a pointer to the argument's qubit numbers."""
        if len(argument) == 1:
            return self.start_of(argument[0])
        if argument not in self.values:
            self.values[argument] = name = f"join.{next(self.numbers)}"
            self.pending.append(f"%{name} = alloca i64, i64 {sum(part.width for part in argument)}")
            filled = 0
            for part in argument:
                copied = (
                    f"{self.type} %{name}",
                    f"i64 {filled}",
                    f"{self.type} %{self.names[part.register]}",
                    f"i64 {part.start}",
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
