"""Compact OpenQASM 3: a `def` takes whole registers, and may measure."""

from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from ...constructions.glossary import glossary
from ...ir.gates import GATES
from ...ir.nodes import Call, Gate, Register
from ...ir.printer import named_registers
from ...ir.tags import Kind
from ..job import Job
from ..qasm import real, standard_gate
from ..sampler_qasm import sampler_statements
from ..templating import ARCTANGENT, render
from .library import XOR_CONSTANT_DOC, Library, LocalNames, doc_of, top_level_ops, xor_constant_name
from .loops import Loop
from .steps import Argument, Primitive, Routine, Slice, Step, XorConstant, steps_of

# A register may not bear the name of a keyword, a constant, a built-in function, a standard gate or the
# loops' counter.
_RESERVED = """
    angle array barrier bit bool box break cal case complex const continue creg ctrl def defcal default delay
    duration durationof else end extern false float for gate gphase if im in include input int inv let measure
    mutable negctrl nop output pow pragma qreg qubit readonly reset return stretch switch true uint void while
    dt ms ns us euler pi tau arccos arcsin arctan ceiling cos exp floor imag log mod popcount real rotl rotr
    sin sizeof sqrt tan CX U ccx ch cp cphase crx cry crz cswap cu cx cy cz h id p phase rx ry rz s sdg swap
    sx t tdg u1 u2 u3 x y z i numbers
""".split()  # noqa: SIM905
_OPERANDS = ("first", "second", "target")


class Definition(NamedTuple):
    name: str
    doc: str
    params: list[str]
    statements: Iterable[str]


def emit_compact_qasm(job: Job) -> Iterator[str]:
    ops = top_level_ops(job)
    writer, wires = CompactQasm(job, ops), job.wires
    if job.sampler:
        steps = sampler_statements(job, job.sampler, writer.statements)
        return writer.program([*writer.statements(job.preparation), *steps])
    statements = writer.statements(ops)
    statements += (f"{job.namespace}c[{bit}] = measure {wires[q]};" for bit, q in enumerate(job.measured))
    return writer.program(statements)


class CompactQasm:
    """Writes a program whose top level may use any of `ops`, which act on the root's qubits."""

    def __init__(self, job: Job, ops: Iterable[Gate | Call]) -> None:
        self.job = job
        self.library = Library(job.root, ops)
        registers = named_registers(job.root)
        names = [job.namespace + register.name for register in registers]
        taken = LocalNames([*_RESERVED, *names, "c"])
        self._top = _Scope(self, registers, names, taken, range(len(registers)), job.namespace)

    def program(self, statements: Iterable[str]) -> Iterator[str]:
        """The whole file: definitions, the declarations of the registers, and these statements."""
        return render(
            "compact.qasm.j2",
            job=self.job,
            glossary=glossary(self.library.subroutines),
            definitions=self.definitions(),
            registers=self._top.registers,
            statements=statements,
            **ARCTANGENT,
        )

    def statements(self, ops: Sequence[Gate | Call]) -> list[str]:
        """Some top-level operations. Their lines rely on no earlier ones, so they may stand in a branch."""
        self._top.aliases.clear()
        return [line for op in ops for line in self._top.lines(steps_of([op], self._top.registers))]

    def definitions(self) -> Iterator[Definition]:
        prefix, library = self.job.prefix, self.library
        for name in library.gates:
            if (info := GATES[name]).role:
                lines = [line for gate in info.definition for line in self._elementary(gate)]
                yield Definition(f"{prefix}_{info.role}", info.doc, [f"qubit {q}" for q in _OPERANDS], lines)
            elif name == "discard":
                lines = ["bit outcome = measure target;", "reset target;"]
                yield Definition(f"{prefix}_{name}", info.doc, ["qubit target"], lines)
        for width in sorted(library.constant_widths):
            params = ["qubit control", f"qubit[{width}] target", "uint[64] constant"]
            lines = [
                f"for uint[64] i in [0:{width - 1}] {{",
                "  if (((constant >> i) & 1) == 1) { cx control, target[i]; }",
                "}",
            ]
            yield Definition(f"{prefix}_{xor_constant_name(width)}", XOR_CONSTANT_DOC, params, lines)
        for routine, body in library.bodies.items():
            registers, taken = named_registers(routine.sub), LocalNames(_RESERVED)
            scope = _Scope(self, registers, taken.of(registers), taken, library.arrays[routine.sub])
            params = scope.params
            if self.job.sampler and routine.sub in library.read_numbers:
                params.append(f"readonly array[float[64], {self.job.sampler.numbers}] numbers")
            statements = _reading_a_number(routine) or scope.lines(body)
            yield Definition(f"{prefix}_{library.name(routine)}", doc_of(routine), params, statements)

    def _elementary(self, gate: Gate) -> list[str]:
        qubits = [_OPERANDS[qubit] for qubit in gate.qubits]
        if gate.name != "erase":
            return [standard_gate(self.job, gate.name, gate.angle, qubits)]
        first, second, target = qubits
        return [
            f"bit outcome = measure {target};",
            f"if (outcome) {{ cz {first}, {second}; }}",
            f"reset {target};",
        ]


def _reading_a_number(routine: Routine) -> list[str]:
    """The body of a subroutine that acts by an entry of the array `numbers`, or nothing for any other."""
    kind, index, _ = routine.sub.tag
    if kind is Kind.RY_BY_NUMBER:
        return [f"ry({'-' * routine.inverse}numbers[{index}] * pi / 2.0) target;"]
    if kind is not Kind.LOAD_NUMBER:
        return []
    width = len(routine.sub["target"])
    return [
        f"float[64] rest = numbers[{index}] + {real(0.5 ** (width + 1))};",
        f"for int i in [{width - 1}:-1:0] {{",
        "  rest = 2.0 * rest;",
        "  if (rest >= 1.0) { cx enable, target[i]; rest -= 1.0; }",
        "}",
    ]


class _Scope:
    """The registers of one `def`, or of the top level. Those not among `arrays` are single qubits."""

    def __init__(
        self,
        writer: CompactQasm,
        registers: Sequence[Register],
        names: Sequence[str],
        taken: LocalNames,
        arrays: Container[int],
        namespace: str = "",
    ) -> None:
        self.job, self.library = writer.job, writer.library
        self.registers, self.names, self.taken = registers, names, taken
        self.arrays, self.namespace = arrays, namespace
        self.aliases: dict[Argument, str] = {}

    @property
    def params(self) -> list[str]:
        return [
            f"qubit[{len(register.qubits)}] {name}" if place in self.arrays else f"qubit {name}"
            for place, (register, name) in enumerate(zip(self.registers, self.names))
        ]

    def lines(self, body: Iterable[Step | Loop]) -> Iterator[str]:
        for item in body:
            if isinstance(item, Step):
                yield from self.joins(item)
                yield self.statement(item)
                continue
            for step in item.body:
                yield from self.joins(step)
            yield f"for int i in [0:{item.rounds - 1}] {{"
            yield from (f"  {self.statement(step)}" for step in item.body)
            yield "}"

    def joins(self, step: Step) -> Iterator[str]:
        """Only a `let` can join slices. Each is named after the parameter that first receives it."""
        if not isinstance(step.action, Routine):
            return
        for place, argument in enumerate(step.arguments):
            if len(argument) > 1 and argument not in self.aliases:
                param = named_registers(step.action.sub)[place]
                alias = self.taken.fresh(f"{self.namespace}as_{param.name}")
                self.aliases[argument] = alias
                yield f"let {alias} = {' ++ '.join(map(self.slice, argument))};"

    def statement(self, step: Step) -> str:
        action = step.action
        arguments = [
            self.argument(argument, self.library.takes_array(step, place))
            for place, argument in enumerate(step.arguments)
        ]
        match action:
            case Primitive(name="discard"):
                name = "discard"
            case Primitive() if not GATES[action.name].role:
                return standard_gate(self.job, action.name, action.angle, arguments)
            case Primitive():
                name = GATES[action.name].role
            case XorConstant():
                name = xor_constant_name(action.width)
                arguments.append(f"{action.constant:#x}")
            case Routine():
                name = self.library.name(action)
                arguments += [f"{self.namespace}numbers"] * (action.sub in self.library.read_numbers)
        return f"{self.job.prefix}_{name}({', '.join(arguments)});"

    def argument(self, argument: Argument, as_array: bool) -> str:
        if len(argument) > 1:
            return self.aliases[argument]
        (part,) = argument
        if as_array or part.register not in self.arrays:
            return self.slice(part)
        return f"{self.names[part.register]}[{_index(part)}]"

    def slice(self, part: Slice) -> str:
        """The upper bound of an OpenQASM slice is included."""
        name = self.names[part.register]
        if part.width == len(self.registers[part.register].qubits):
            return name
        return f"{name}[{part.start}:{part.start + part.width - 1}]"


def _index(part: Slice) -> str:
    if not part.stride:
        return str(part.start)
    moved = "i" if abs(part.stride) == 1 else f"{abs(part.stride)} * i"
    return f"{part.start} {'+' if part.stride > 0 else '-'} {moved}" if part.start else moved
