"""The IR as text, for people to read."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from .nodes import (
    ANCILLA_STRIDE,
    IMPLICIT,
    Assign,
    Body,
    Borrow,
    Call,
    Declare,
    For,
    Gate,
    If,
    Measure,
    OneOf,
    Op,
    Qubits,
    Register,
    Reset,
    Role,
    Rotate,
    Section,
    Shifted,
    Statement,
    Subroutine,
    Switch,
    Table,
    Turn,
    When,
    Within,
    qubit_of,
)
from .table_text import block_lines
from .traverse import unique_names, walk
from .values import PI, Bit, Constant, Entry, Operation, Result, Value, Variable, infix

_INDENT = "  "


def print_subroutines(subs: Sequence[Subroutine]) -> Iterator[str]:
    if legend := list(_legend(subs)):
        yield from (*legend, "")
    names = unique_names(subs)
    for sub in subs:
        yield from _Printer(sub, names).lines()


def _legend(subs: Sequence[Subroutine]) -> Iterator[str]:
    if any(sub.takes_enable for sub in subs):
        yield "# enable: a qubit that is 1 where all the controls of the call hold; !q is a control on 0"
    if any(type(op) is Gate and op.name == "loose_x" for sub in subs for op in walk(sub.body)):
        yield "# loose_x: an X that may bring signs under controls, since its exact inverse follows"


def named_registers(sub: Subroutine) -> list[Register]:
    """The parameters that have qubits, then the placed workspace."""
    work = Register("work", "bits", Role.OUT, range(sub.param_qubits, sub.qubits))
    return [register for register in (*sub.params, work) if register.qubits]


def qubit_names(sub: Subroutine, form: str) -> list[str]:
    """A name for each qubit, from a format that takes a register's name and a place in it."""
    return [form.format(r.name, place) for r in named_registers(sub) for place in range(len(r.qubits))]


class _Printer:
    def __init__(self, sub: Subroutine, names: dict[Subroutine, str]) -> None:
        self.sub = sub
        self.names = names
        self.registers = named_registers(sub)
        self.ancilla_registers: dict[int, Register] = {}  # those in scope

    def lines(self) -> Iterator[str]:
        sub, body = self.sub, self.body(self.sub.body)
        params = [f"{_role(r)} {_typed(r)}" for r in self.registers]
        params += (f"{variable.name}: {variable.type.name.lower()}" for variable in sub.inputs)
        head = f"{self.names[sub]}({', '.join(params)})"
        yield from (f"# {line}" for line in sub.doc.split("\n"))
        if sub.result is None:
            yield from _headed(f"sub {head}", body)
        else:
            head = f"function {head} -> {sub.result.type.name.lower()}"
            yield from _headed(head, [*body, f"return {_text(sub.result)}"])
        yield ""

    def body(self, body: Body) -> list[str]:
        return [line for op in body for line in self.op(op)]

    def op(self, op: Op) -> list[str]:
        """A scope that tests nothing, computes nothing or lends no qubits is shown as its body alone."""
        if isinstance(op, Statement):
            return self.statement(op)
        match op:
            case Gate():
                angle = "" if op.angle is None else f"({op.angle})"
                return [f"{op.name}{angle} {self.controls(op.qubits)}"]
            case Call():
                return [self.call(op)]
            case Turn():
                way = "back by" if op.inverse else "by"
                carry = f" + carry {self.qubits(op.angle[:1])}" if op.has_carry else ""
                return [
                    f"turn {self.qubits((op.target,))} {way} {self.qubits(op.angle[op.has_carry :])}{carry}"
                ]
            case When() if op.controls:
                otherwise = _headed("otherwise", self.body(op.otherwise)) if op.otherwise else []
                return _headed(f"when {self.controls(op.controls)}", self.body(op.body)) + otherwise
            case Switch():
                cases = [(value, self.body(case), "") for value, case in op.cases]
                if not op.selector:
                    return [line for _, lines, _ in cases for line in lines]
                return _headed(f"switch {self.qubits(op.selector)}", _cases(cases))
            case Within() if outer := self.body(op.outer):
                first = _headed("change basis" if op.changes_basis else "compute", outer)
                return first + _headed("then, before undoing that", self.body(op.body))
            case Borrow() if op.register.qubits:
                return self.borrow(op)
            case Table():
                return self.table(op)
        return self.body(op.body)

    def statement(self, op: Statement) -> list[str]:
        match op:
            case Measure(qubit, bit):
                return [f"bit[{bit}] = measure {self.qubits((qubit,))}"]
            case Reset(qubit):
                return [f"reset {self.qubits((qubit,))}"]
            case Declare(array, length):
                return [f"{array.name}: {array.type.name.lower()}[{length}]"]
            case Assign(target, value):
                return [f"{_text(target)} = {_text(value)}"]
            case If(condition, body):
                return _headed(f"if {_text(condition)}", self.body(body))
            case OneOf(cases):
                return _headed("at most one of", self.body(cases))
            case For(Variable(name=name), rounds, body):
                return _headed(f"for {name} below {_text(rounds)}", self.body(body))
            case For(_, rounds, body):
                return _headed(f"{_text(rounds)} times", self.body(body))
            case Shifted(inner, offsets):
                return [f"{self.op(inner)[0]} moved by {', '.join(map(_text, offsets))}"]
            case Rotate(name, qubit, angle):
                return [f"{name}({_text(angle)}) {self.qubits((qubit,))}"]
            case Section():
                return []

    def borrow(self, op: Borrow) -> list[str]:
        ancilla, number = op.register, op.register.qubits.start // ANCILLA_STRIDE
        if any(other.name == ancilla.name for other in (*self.registers, *self.ancilla_registers.values())):
            ancilla = ancilla._replace(name=f"{ancilla.name}.{number}")
        self.ancilla_registers[number] = ancilla
        lines = _headed(f"borrow {_typed(ancilla)}", self.body(op.body))
        del self.ancilla_registers[number]
        return lines

    def table(self, op: Table) -> list[str]:
        head = f"table on {self.qubits(op.target)}"
        cases = [(value, list(block_lines(block, op.input_codes)), block.label) for value, block in op.blocks]
        if not op.selector:
            ((_, lines, label),) = cases
            return _headed(head, lines, label)
        return _headed(f"{head} by {self.qubits(op.selector)}", _cases(cases))

    def call(self, op: Call) -> str:
        args = (*op.args, range(op.work, op.work + op.callee.work))
        name = self.names.get(op.callee, op.callee.name)
        text = f"{name}({', '.join(self.qubits(arg) for arg in args if arg)})"
        return ("undo " if op.inverse else "call ") + text + (f" in lane {op.lane}" if op.lane else "")

    def controls(self, controls: Qubits) -> str:
        return ", ".join(
            ("!" if control < 0 else "") + self.qubits((qubit_of(control),)) for control in controls
        )

    def qubits(self, qubits: Qubits) -> str:
        """Runs of neighbouring qubits as slices, joined by ++."""
        parts = []
        runs = groupby(enumerate(qubits), lambda item: (self.register_of(item[1]), item[1] - item[0]))
        for (register, _), run in runs:
            places = [qubit - register.qubits.start for _, qubit in run]
            span = f"[{places[0]}]" if len(places) == 1 else f"[{places[0]}:{places[-1] + 1}]"
            parts.append(register.name + ("" if len(places) == len(register.qubits) else span))
        return " ++ ".join(parts) or "()"

    def register_of(self, qubit: int) -> Register:
        if qubit >= ANCILLA_STRIDE:
            return self.ancilla_registers[qubit // ANCILLA_STRIDE]
        return next(register for register in self.registers if qubit in register.qubits)


def _text(value: Value) -> str:
    return infix(value, _atom)


def _atom(value: Value) -> str:
    match value:
        case Constant(number=number):
            return "pi" if value == PI else repr(number)
        case Variable(name=name):
            return name
        case Bit(number=number):
            return f"bit[{number}]"
        case Entry(array=array, index=index):
            return f"{_text(array)}[{_text(index)}]"
        case Result():
            name = value.function.name
        case Operation():
            name = value.type.name.lower() if value.symbol == "cast" else value.symbol
        case _:
            raise TypeError(value)
    return f"{name}({', '.join(map(_text, value.operands))})"


def _headed(head: str, lines: list[str], comment: str = "") -> list[str]:
    first = f"{head}:{'' if lines else ' nothing'}" + (f"  # {comment}" if comment else "")
    return [first, *(_INDENT + line for line in lines)]


def _cases(cases: list[tuple[int, list[str], str]]) -> list[str]:
    return [line for value, lines, comment in cases for line in _headed(f"case {value}", lines, comment)]


def _role(register: Register) -> str:
    return "in" if register.role in IMPLICIT else register.role.value


def _typed(register: Register) -> str:
    if len(register.qubits) == 1 and register.kind in ("bit", "bits"):
        return f"{register.name}: bit"
    return f"{register.name}: {register.kind}[{len(register.qubits)}]"
