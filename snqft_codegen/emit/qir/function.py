"""One subroutine, or the entry point, as LLVM instructions.

LLVM assigns each value once. So a variable is whichever value was last assigned to it, and a `phi` picks
between two of those where a branch or a loop ends.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count

from ...ir.gates import QIR_NAMES
from ...ir.nodes import (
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
    Reset,
    Rotate,
    Section,
    Shifted,
    Subroutine,
)
from ...ir.traverse import walk
from ...ir.values import (
    ELEMENTS,
    QUBITS,
    REAL,
    ZERO,
    Bit,
    Constant,
    Entry,
    Operation,
    Result,
    Type,
    Value,
    Variable,
    as_value,
)
from ..forms import Flat
from ..registers import LONE, LocalNames, Slice, Slicer
from .arrays import COPY, NUMBER
from .syntax import CASTS, INSTRUCTIONS, Spelling, double, pointer

RESET, READ = "__quantum__qis__reset__body", "__quantum__rt__read_result"


@dataclass
class Uses:
    """What the functions printed so far have used. The module's declarations and flags follow from it."""

    types: set[Type] = field(default_factory=set)  # computed with, or passed to a function of our own
    intrinsics: set[str] = field(default_factory=set)
    helpers: dict[Subroutine, str] = field(default_factory=dict)
    loops: bool = False


class Function:
    def __init__(self, form: Flat, spelling: Spelling, uses: Uses, sub: Subroutine | None = None) -> None:
        """With no subroutine, it is the entry point."""
        self.form, self.spelling, self.types, self.uses, self.sub = form, spelling, spelling.types, uses, sub
        self.registers = sub.params if sub else form.registers
        self.slicer, self.numbers = Slicer(self.registers), count()
        self.block = "entry" if sub or spelling.typed else "gates"
        self.taken = LocalNames(("entry", "gates", "measurements", "output"))
        self.pending: list[str] = []  # lines that are written but not yet handed out
        # The value that each variable has, and each pointer that has been worked out, where the code now is.
        self.known: dict[Value | tuple[Slice, ...], str] = {}
        self.arrays = [Variable(QUBITS, register.name) for register in self.registers]
        self.wires = [pointer(spelling.qubit, qubit) for qubit in range(0 if sub else form.job.main.qubits)]
        self.params: list[str] = []
        if sub and not form.whole_registers:
            names = (f"{r.name}_{place}" for r in self.registers for place in range(len(r.qubits)))
            self.wires = [f"{spelling.qubit} %{self.taken.fresh(name)}" for name in names]
            self.params, self.arrays = list(self.wires), []
        for variable in (*self.arrays, *sub.inputs) if sub else ():
            self.known[variable] = f"%{self.taken.fresh(variable.name)}"
            self.params.append(self.passed(variable))

    def lines(self, body: Iterable[Op]) -> Iterator[str]:
        for op in body:
            if type(op) is Gate and op.angle is None and self.wires:  # most of a flat file
                yield f"call void @{QIR_NAMES[op.name]}({', '.join([self.wires[q] for q in op.qubits])})"
            else:
                self.statement(op)
                yield from self.handed_out()

    def definition(self) -> Iterator[str]:
        assert self.sub
        yield from self.lines(self.sub.body)
        returned = "void" if self.sub.result is None else self.passed(self.sub.result)
        yield from (*self.handed_out(), f"ret {returned}")

    def numbered_registers(self) -> list[str]:
        """The entry point's registers, for a form whose functions take them whole."""
        for array, register in zip(self.arrays, self.registers):
            self.allocate(array, len(register.qubits))
            self.call_helper(NUMBER, array, register.qubits.start, len(register.qubits))
        return self.handed_out()

    def handed_out(self) -> list[str]:
        lines, self.pending = self.pending, []
        return lines

    # Statements

    def statement(self, op: Op) -> None:
        match op:
            case Gate() | Call():
                self.operation(op, ())
            case Shifted(inner, offsets):
                self.operation(inner, offsets)
            case Rotate(name, qubit, angle):
                self.call(QIR_NAMES[name], self.typed(angle), self.qubit(qubit))
            case Measure(qubit, bit):
                self.call(self.spelling.measure, self.qubit(qubit), pointer(self.spelling.result, bit))
            case Reset(qubit):
                self.uses.intrinsics.add(RESET)
                self.call(RESET, self.qubit(qubit))
            case Declare(array, length):
                self.allocate(array, length)
            case Assign(Variable() as variable, value):
                self.known[variable] = self.value(value, variable.name)
            case Assign(Entry(array=array, index=index), value):
                stored, slot = self.passed(value), self.slot(array, index)
                self.pending.append(f"store {stored}, {slot}")
            case If(condition, body):
                self.branch(condition, body)
            case For(None, rounds, body):  # written out, so that an angle needs no backward branch
                self.statements(body * self.form.constant(rounds))
            case For(Variable() as counter, rounds, body):
                self.loop(counter, rounds, body)
            case Section((level,)):
                self.pending.append(f"; Level {level.size}")
            case _:
                raise IRError(f"{type(op).__name__} is not lowered")

    def statements(self, body: Body) -> None:
        for op in body:
            self.statement(op)

    def operation(self, op: Gate | Call, offsets: Sequence[Value]) -> None:
        if isinstance(op, Gate):
            angle = [] if op.angle is None else [self.typed(self.form.job.value_of(op.angle))]
            qubits = map(self.qubit, op.qubits, offsets or [ZERO] * len(op.qubits))
            self.call(QIR_NAMES[op.name], *angle, *qubits)
            return
        if self.form.whole_registers:
            arguments = list(map(self.register, op.args, offsets or [ZERO] * len(op.args)))
        else:
            arguments = [self.wires[qubit] for argument in op.args for qubit in argument]
        self.call(self.form.definitions[op.callee], *arguments, *map(self.passed, op.values))

    def call(self, name: str, *arguments: str) -> None:
        self.pending.append(f"call void @{name}({', '.join(arguments)})")

    def call_helper(self, helper: Subroutine, *arguments: Value | int) -> None:
        """A helper has a dot in its name, so that no subroutine can clash with it."""
        name = self.uses.helpers.setdefault(helper, f"{self.form.job.prefix}.{helper.name}")
        self.call(name, *(self.passed(as_value(argument)) for argument in arguments))

    def branch(self, condition: Value, body: Body) -> None:
        k = next(self.numbers)
        targets = [f"label %then.{k}", f"label %after.{k}"]
        if isinstance(condition, Operation) and condition.symbol == "!":
            (condition,), targets = condition.operands, targets[::-1]
        test = self.typed(condition)
        before, origin = dict(self.known), self.block
        self.enter(f"then.{k}", f"br {test}, {', '.join(targets)}")
        self.statements(body)
        inside, last, self.known = self.known, self.block, before
        self.enter(f"after.{k}")
        for variable in self.assigned(body):
            sources = f"[ {before[variable]}, %{origin} ], [ {inside[variable]}, %{last} ]"
            self.known[variable] = self.new(variable.name, f"phi {self.types[variable.type]} {sources}")

    def loop(self, counter: Variable, rounds: Value, body: Body) -> None:
        k, self.uses.loops = next(self.numbers), True
        for call in (op for op in walk(body) if isinstance(op, Call) and self.form.whole_registers):
            for argument, param in zip(call.args, call.callee.params):
                if param.kind != LONE:  # a join takes memory, so it must not be made in every round
                    self.register(argument)
        carried = {variable: self.known[variable] for variable in self.assigned(body)} | {counter: "0"}
        origin, outside = self.block, dict(self.known)
        self.enter(f"loop.{k}")
        phis = {variable: f"%{self.taken.fresh(variable.name)}" for variable in carried}
        self.known.update(phis.items())
        position = len(self.pending)
        self.statements((*body, Assign(counter, counter + 1)))
        more = self.typed(counter < rounds, "more")
        self.pending[position:position] = [
            f"{phi} = phi {self.types[variable.type]} [ {carried[variable]}, %{origin} ], "
            f"[ {self.known[variable]}, %{self.block} ]"
            for variable, phi in phis.items()
        ]
        self.known = outside | {variable: self.known[variable] for variable in carried if variable != counter}
        self.enter(f"done.{k}", f"br {more}, label %loop.{k}, label %done.{k}")

    def assigned(self, body: Body) -> list[Variable]:
        """The variables from outside the body that it assigns to."""
        targets = (op.target for op in walk(body) if isinstance(op, Assign))
        return list(dict.fromkeys(v for v in targets if isinstance(v, Variable) and v in self.known))

    def enter(self, label: str, branch: str = "") -> None:
        self.pending.append(f"{branch or f'br label %{label}'}\n{label}:")
        self.block = label

    # Qubits

    def qubit(self, qubit: int, offset: Value = ZERO) -> str:
        if self.wires:
            return self.wires[qubit]
        loaded = self.new("qubit", f"load {self.spelling.qubit}, {self.register((qubit,), offset)}")
        return f"{self.spelling.qubit} {loaded}"

    def register(self, qubits: Qubits, offset: Value = ZERO) -> str:
        """A pointer to these qubits. If they are not neighbours, they are copied into a new array."""
        parts = self.slicer.slices(qubits)
        array, start = self.arrays[parts[0].register], parts[0].start
        if offset != ZERO:
            return self.slot(array, start + offset)
        key = parts if len(parts) > 1 else (parts[0]._replace(width=1),)
        if key not in self.known and len(parts) == 1:
            self.known[key] = self.slot(array, as_value(start), f"{array.name}.{start}")
        elif key not in self.known:
            joined, filled = Variable(QUBITS, f"join.{next(self.numbers)}"), 0
            self.allocate(joined, len(qubits))
            for part in parts:
                self.call_helper(COPY, joined, filled, self.arrays[part.register], part.start, part.width)
                filled += part.width
            self.known[key] = self.passed(joined)
        return self.known[key]

    # Classical values

    def allocate(self, array: Variable, length: int) -> None:
        self.known[array] = self.new(
            array.name, f"alloca {self.spelling.array(ELEMENTS[array.type], length)}"
        )

    def slot(self, array: Value, index: Value, name: str = "slot") -> str:
        if index == ZERO:
            return self.passed(array)
        element, operands = self.types[ELEMENTS[array.type]], f"{self.passed(array)}, {self.typed(index)}"
        return f"{self.types[array.type]} {self.new(name, f'getelementptr {element}, {operands}')}"

    def new(self, name: str, instruction: str) -> str:
        value = f"%{self.taken.fresh(name)}"
        self.pending.append(f"{value} = {instruction}")
        return value

    def passed(self, value: Value) -> str:
        """As `typed`, where even a constant needs the module to allow its type."""
        self.uses.types.add(value.type)
        return self.typed(value)

    def typed(self, value: Value, name: str = "value") -> str:
        return f"{self.types[value.type]} {self.value(value, name)}"

    def value(self, value: Value, name: str = "value") -> str:
        """Write the instructions that compute it. The last one's result gets a name like `name`."""
        kind = self.types[value.type]
        match value:
            case Constant(number=number):
                return double(number) if value.type is REAL else str(number)
            case Bit(number=bit):
                self.uses.intrinsics.add(READ)
                return self.new("bit", f"call i1 @{READ}({pointer(self.spelling.result, bit)})")
            case Entry(array=array, index=index):
                return self.new(name, f"load {kind}, {self.slot(array, index)}")
            case Result(function=function, operands=operands):
                arguments = ", ".join(map(self.passed, operands))
                return self.new(name, f"call {kind} @{self.form.definitions[function]}({arguments})")
            case Operation(symbol="length"):
                return str(self.form.constant(value))
            case Operation(symbol="cast", operands=(operand,)):
                self.uses.types.add(value.type)
                return self.new(name, f"{CASTS[value.type]} {self.passed(operand)} to {kind}")
            case Operation(symbol="!", operands=(operand,)):
                return self.new(name, f"xor {self.typed(operand)}, true")
            case Operation(symbol=symbol, operands=(left, right)):
                operands_text = f"{self.passed(left)}, {self.value(right)}"
                return self.new(name, f"{INSTRUCTIONS[left.type][symbol]} {operands_text}")
        return self.known[value]
