"""The printer of OpenQASM, in spellings that Qiskit and QDK read alike.

A condition tests one bit of a register, since the two disagree on the order of the bits in an integer.
Gates have no parameters, since Qiskit binds them in alphabetical order. Every number in an angle has a
decimal point, since tools disagree on `1/2`. An AND is undone by a measurement into one `scratch` bit, an
`if` and a `reset`, which is the spelling that Qiskit, Aer and QDK all run.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ..classical.arctangent import computed
from ..constructions.glossary import glossary
from ..ir import angles
from ..ir.nodes import (
    Assign,
    Body,
    Call,
    Declare,
    For,
    Gate,
    If,
    IRError,
    Measure,
    Op,
    Qubits,
    Register,
    Reset,
    Rotate,
    Section,
    Shifted,
    Subroutine,
)
from ..ir.traverse import walk
from ..ir.values import (
    BOOL,
    ELEMENTS,
    INT,
    PI,
    REAL,
    ZERO,
    Bit,
    Constant,
    Entry,
    Operation,
    Result,
    Value,
    Variable,
    infix,
)
from .forms import Flat
from .registers import LONE, LocalNames, Slice, Slicer
from .templating import render

_MOST_TERMS_SHOWN = 4
_LONGEST_DECIMAL = 9999  # a larger integer is a pattern of bits
_TYPES = {BOOL: "bool", INT: "int[64]", REAL: "float[64]"}
_CASTS = {INT: "int", REAL: "float"}
# A register may not bear the name of a keyword, a constant, a built-in function, a standard gate or one of
# our variables.
_RESERVED = """
    angle array barrier bit bool box break cal case complex const continue creg ctrl def defcal default delay
    duration durationof else end extern false float for gate gphase if im in include input int inv let measure
    mutable negctrl nop output pow pragma qreg qubit readonly reset return stretch switch true uint void while
    dt ms ns us euler pi tau arccos arcsin arctan ceiling cos exp floor imag log mod popcount real rotl rotr
    sin sizeof sqrt tan CX U ccx ch cp cphase crx cry crz cswap cu cx cy cz h id p phase rx ry rz s sdg swap
    sx t tdg u1 u2 u3 x y z i numbers outcome
""".split()  # noqa: SIM905


class _Definition(NamedTuple):
    doc: str
    head: str
    statements: Iterable[str]


def emit_qasm(form: Flat, version: int = 3) -> Iterator[str]:
    top = _Scope(form, version)
    # A `def` measures into bits of its own.
    own_scratch = not form.whole_registers or form.measures_early
    return render(
        "program.qasm.j2",
        job=form.job,
        version=version,
        glossary=glossary(list(form.definitions)),
        definitions=(_Scope(form, version, sub).definition(name) for sub, name in form.definitions.items()),
        registers=form.registers,
        scratch_bits=form.job.scratch_bits if own_scratch else 0,
        has_variables=bool(form.lengths),
        statements=top.lines(form.main()),
        measurements=top.lines(form.final_measurements),
    )


def real(value: float) -> str:
    """Always with a decimal point, which strict OpenQASM 2 demands even of 1e-05."""
    text = repr(value)
    return text if "." in text else text.replace("e", ".0e")


class _Scope:
    """The names of one subroutine; or with none, of the top level."""

    def __init__(self, form: Flat, version: int, sub: Subroutine | None = None) -> None:
        self.form, self.version, self.sub = form, version, sub
        self.registers: Sequence[Register] = sub.params if sub else form.registers
        self.slicer = Slicer(self.registers)
        self.namespace = "" if sub else form.job.namespace
        self.taken = LocalNames(_RESERVED)
        self.is_gate = bool(sub and sub.params and not form.whole_registers)
        if sub and not self.is_gate:
            self.names = [self.taken.fresh(register.name) for register in self.registers]
        else:
            self.names = [self.namespace + register.name for register in self.registers]
            self.taken = LocalNames([*_RESERVED, *self.names, "c"])
        # What has been declared so far: variables, the bits of a `def`, and the names of joined slices.
        self.declared: dict[Value | tuple[Slice, ...], str] = {v: v.name for v in (sub.inputs if sub else ())}
        self.wires = [] if form.whole_registers else [self.qubit(q) for r in self.registers for q in r.qubits]

    def definition(self, name: str) -> _Definition:
        assert self.sub
        sub, statements = self.sub, self.lines(self.sub.body)
        if self.is_gate:
            return _Definition(sub.doc, f"gate {name} {', '.join(self.wires)}", statements)
        params = [
            f"qubit {name}" if register.kind == LONE else f"qubit[{len(register.qubits)}] {name}"
            for register, name in zip(self.registers, self.names)
        ]
        for variable in sub.inputs:
            access = "readonly " if variable.type in ELEMENTS else ""
            params.append(f"{access}{self.type_of(variable)} {variable.name}")
        head = f"def {name}({', '.join(params)})"
        if sub.result is None:
            return _Definition(sub.doc, head, statements)
        lines = [*statements, f"return {self.text(sub.result)};"]
        return _Definition(sub.doc, f"{head} -> {_TYPES[sub.result.type]}", lines)

    # Statements

    def lines(self, body: Iterable[Op]) -> Iterator[str]:
        for op in body:
            if type(op) is Gate and self.wires:  # most of a flat file, so it takes a short cut
                yield self.gate(op, [self.wires[qubit] for qubit in op.qubits])
            else:
                yield from self.joins(op)
                yield from self.statement(op)

    def statement(self, op: Op) -> Iterator[str]:
        match op:
            case Gate() | Call():
                yield self.operation(op, ())
            case Shifted(inner, offsets):
                yield self.operation(inner, offsets)
            case Rotate(name, qubit, angle):
                yield f"{name}({self.text(angle)}) {self.qubit(qubit)};"
            case Measure(qubit, bit) if self.version == 2:
                yield f"measure {self.qubit(qubit)} -> {self.text(Bit(BOOL, bit))};"
            case Measure(qubit, bit):
                yield f"{self.target(Bit(BOOL, bit))} = measure {self.qubit(qubit)};"
            case Reset(qubit):
                yield f"reset {self.qubit(qubit)};"
            case Declare(array):
                yield f"{self.target(array)};"
            case Assign(target, value):
                text = self.text(value)
                yield f"{self.target(target)} = {text};"
            case If(_, body) if self.version == 2:  # it has only erasures, and tests only whole registers
                yield from (f"if ({self.namespace}scratch == 1) {line}" for line in self.lines(body))
            case If(condition, body):
                yield from self.block(f"if ({self.text(condition)})", body)
            case For(counter, rounds, body):
                name = "i" if counter is None else counter.name
                yield from self.block(
                    f"for int {name} in [0:{self.form.constant(rounds) - 1}]", body, counter
                )
            case Section((level,)):
                yield f"// Level {level.size}"
            case _:
                raise IRError(f"{type(op).__name__} is not lowered")

    def block(self, head: str, body: Body, counter: Variable | None = None) -> list[str]:
        outside, self.declared = self.declared, dict(self.declared)
        if counter is not None:
            self.declared[counter] = counter.name
        lines = list(self.lines(body))
        self.declared = outside
        if len(lines) == 1 and "//" not in lines[0]:
            return [f"{head} {{ {lines[0]} }}"]
        return [f"{head} {{", *(f"  {line}" for line in lines), "}"]

    def operation(self, op: Gate | Call, offsets: Sequence[Value]) -> str:
        if isinstance(op, Gate):
            return self.gate(op, list(map(self.qubit, op.qubits, offsets or [ZERO] * len(op.qubits))))
        name = self.form.definitions[op.callee]
        if not self.form.whole_registers:
            wires = ", ".join([self.wires[qubit] for argument in op.args for qubit in argument])
            return f"inv @ {name} {wires};" if op.inverse else f"{name} {wires};"
        arguments = [
            self.qubit(argument[0], offset) if param.kind == LONE else self.array(argument)
            for argument, param, offset in zip(op.args, op.callee.params, offsets or [ZERO] * len(op.args))
        ]
        return f"{name}({', '.join([*arguments, *map(self.text, op.values)])});"

    def gate(self, gate: Gate, qubits: list[str]) -> str:
        """The gate table's names for elementary gates are those of both stdgates.inc and qelib1.inc."""
        name, angle, wires = gate.name, gate.angle, ", ".join(qubits)
        if angle is None:
            return f"{name} {wires};"
        if type(self.form) is Flat:
            return f"{name}({real(float(angle))}) {wires};"
        if not angle:
            return f"{name}(0.0) {wires};  // an identity, which keeps QDK's sparse simulator sparse"
        # QDK reduces every angle modulo 2π, which would turn a negative one into a stray sign.
        angle -= angles.PI * (4 * round(float(angle) / (4 * math.pi)))
        if float(angle) < 0:
            name, angle = f"inv @ {name}", -angle
        if self.form.job.computes_angles:
            return f"{name}({self.text(computed(angle))}) {wires};"
        exact = f"  // {angle}" if len(angle.terms) <= _MOST_TERMS_SHOWN else ""
        return f"{name}({real(float(angle))}) {wires};{exact}"

    # Qubits

    def qubit(self, qubit: int, offset: Value = ZERO) -> str:
        place = self.slicer.register_of(qubit)
        name, register = self.names[place], self.registers[place]
        if register.kind == LONE:
            return name
        index = qubit - register.qubits.start
        if self.is_gate:
            return f"{name}_{index}"
        return f"{name}[{index if offset is ZERO else self.text(index + offset)}]"

    def array(self, qubits: Qubits) -> str:
        parts = self.slicer.slices(qubits)
        return self.declared[parts] if len(parts) > 1 else self.slice(*parts)

    def slice(self, part: Slice) -> str:
        """The upper bound of an OpenQASM slice is included."""
        name = self.names[part.register]
        if part.width == len(self.registers[part.register].qubits):
            return name
        return f"{name}[{part.start}:{part.start + part.width - 1}]"

    def joins(self, op: Op) -> Iterator[str]:
        """Only a `let` can join slices. Each is named after the parameter that first receives it."""
        calls = (call for call in walk((op,)) if isinstance(call, Call) and self.form.whole_registers)
        for argument, param in (pair for call in calls for pair in zip(call.args, call.callee.params)):
            parts = self.slicer.slices(argument) if len(argument) > 1 else ()
            if len(parts) > 1 and parts not in self.declared:
                self.declared[parts] = alias = self.taken.fresh(f"{self.namespace}as_{param.name}")
                yield f"let {alias} = {' ++ '.join(map(self.slice, parts))};"

    # Classical values

    def target(self, value: Value) -> str:
        """What is assigned to, with its type if this is the first time."""
        is_local = isinstance(value, Variable) or (isinstance(value, Bit) and self.sub)
        if not is_local or value in self.declared:
            return self.text(value)
        if isinstance(value, Variable):
            self.declared[value] = self.namespace + value.name
            return f"{self.type_of(value)} {self.declared[value]}"
        self.declared[value] = "outcome"
        return "bit outcome"

    def type_of(self, variable: Variable) -> str:
        if variable.type in ELEMENTS:
            return f"array[{_TYPES[ELEMENTS[variable.type]]}, {self.form.lengths[variable]}]"
        return _TYPES[variable.type]

    def text(self, value: Value) -> str:
        return infix(value, self.atom)

    def atom(self, value: Value) -> str:
        """Every real has a decimal point, since consumers disagree about the division of integers."""
        match value:
            case Constant(number=float(number)):
                return "pi" if value == PI else real(number)
            case Constant(number=int(number)):
                return str(number) if number <= _LONGEST_DECIMAL else f"{number:#x}"
            case Bit(number=bit) if not self.sub:
                results = self.form.job.results
                return self.namespace + (f"c[{bit}]" if bit < results else f"scratch[{bit - results}]")
            case Entry(array=array, index=index):
                return f"{self.text(array)}[{self.text(index)}]"
            case Operation(symbol="cast", operands=(operand,)):
                return f"{_CASTS[value.type]}({self.text(operand)})"
            case Result(function=function, operands=operands):
                return f"{self.form.definitions[function]}({', '.join(map(self.text, operands))})"
        return self.declared[value]
