"""Parse the statements that may stand in a block into functions, called steps."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ...simulation.gates import STANDARD_GATES
from ...simulation.listing import Elementary, Nested
from ...support.errors import InputError
from ...support.limits import MAX_SIMULATED_QUBITS
from ..evaluation import finite
from ..recorders import Outcome
from .expressions import REAL, Expression, fitted, fixed, inclusive, indexed, parse, place_in, single
from .names import Scope, Step, Type, Variable
from .source import NAME, Source, Unwritten

SIZE = r"\[\s*([0-9]{1,18})\s*\]"
TYPE = r"(?:array\s*\[[^][]*(?:\[[^][]*\][^][]*)?\]|(?:u?int|float|bool|bit|qubit)\b(?:\s*\[[^][]*\])?)"
_OPERAND = re.compile(rf"\s*{NAME}\s*(?:\[.*\]\s*)?", re.DOTALL)

Form = tuple[re.Pattern[str], Callable[..., Any]]  # a statement's pattern, and what takes its groups
Steps = Iterable[tuple[int, Step]]  # each with the position of its statement


def form(pattern: str, parser: Callable[..., Any]) -> Form:
    """A space in the pattern stands for any white space, or none."""
    return re.compile(pattern.replace(" ", r"\s*"), re.DOTALL), parser


def type_named(text: str, name: str) -> Type:
    if array := re.fullmatch(rf"array\s*\[\s*((?:int|float)\b\s*(?:{SIZE})?)\s*,\s*(\d{{1,18}})\s*\]", text):
        return type_named(array[1], name)._replace(length=_length(array[3]))
    found = re.fullmatch(rf"(\w+)\s*(?:{SIZE})?", text)
    match found.groups() if found else None:
        case "float", None | "64":
            return Type("float")
        case "float", bits:
            raise InputError(f"{name:.60} is float[{bits}], and the precision of an angle needs float[64]")
        case "int" | "uint" as kind, None | "32" | "64" as bits:
            count = 1 << int(bits or 64)
            least = -count // 2 if kind == "int" else 0
            return Type("int", None, range(least, least + count))
        case "bit" | "bool", None:
            return Type("bit")
        case "qubit", size:
            return Type("qubit", _length(size) if size else None)
    raise Unwritten(f"{name:.60} has the type {text:.60}")


def _length(text: str) -> int:
    if not 0 < int(text) <= MAX_SIMULATED_QUBITS:
        raise InputError(f"a size is {text}, where the limits are 1 and {MAX_SIMULATED_QUBITS:,} qubits")
    return int(text)


def _nothing() -> None:
    """The step of a statement that has done all its work once it is parsed."""


class Statements:
    """Takes the statements of one scope from the source. They must have one of the given forms."""

    def __init__(self, source: Source, scope: Scope, forms: Sequence[Form]) -> None:
        self.source, self.scope, self._forms = source, scope, forms

    def take(self) -> Step | None:
        """The next statement, or None at the end of a block."""
        position = self.source.position
        try:
            piece = self.source.take()
            if step := self.scope.statements.get(piece):
                return step
            if piece == "}":
                return None
            for pattern, parser in self._forms:
                if found := pattern.fullmatch(piece):
                    step = parser(self, *found.groups()) or _nothing
                    if parser in _REPEATABLE:
                        self.scope.statements[piece] = step
                    return step
            raise Unwritten("" if piece.endswith((";", "{")) else "a semicolon is missing")
        except InputError as error:
            raise self.source.located(error, position) from None

    def body(self) -> Steps:
        """The statements up to the end of the block."""
        steps, position = [], self.source.position
        while step := self.take():
            steps.append((position, step))
            position = self.source.position
        return steps

    def run(self, steps: Steps) -> None:
        for position, step in steps:
            try:
                step()
            except InputError as error:
                raise self.source.located(error, position) from None

    def _block(self, *variables: Variable) -> Steps:
        self.scope.enter_block()
        for variable in variables:
            self.scope.declare(variable)
        steps = self.body()
        self.scope.leave_block()
        return steps

    def _qubit(self, text: str) -> Expression:
        found: Expression | None = self.scope.operands.get(text)
        if not found:
            if not _OPERAND.fullmatch(text):
                raise Unwritten
            found = self.scope.operands[text] = single("qubit", parse(self.scope, text))
        return found

    # Quantum statements

    def gate(self, inverse: str | None, name: str, angle: str | None, operands: str) -> Step:
        scope, shared, texts = self.scope, self.scope.shared, operands.split(",")
        if defined := shared.gates.get(name):
            takes = defined.qubits, 0
        elif standard := STANDARD_GATES.get(name):
            takes = standard.qubits, int(standard.takes_angle)
            if not shared.included:
                shared.used_too_early = shared.used_too_early or name
        else:
            raise Unwritten(f"no gate {name:.60} is defined before it")
        given = len(texts), int(angle is not None)
        if given != takes:
            raise Unwritten(
                f"{name:.60} is given {given[0]} qubits and {given[1]} angles, "
                f"and takes {takes[0]} and {takes[1]}"
            )
        qubits = [self._qubit(text) for text in texts]
        turn = None if angle is None else single("float", parse(scope, angle))

        def operation(wires: list[int]) -> Elementary | Nested:
            if defined:
                return Nested(defined, wires, bool(inverse))
            op = Elementary(name, wires, finite(turn.value()) if turn else 0.0)
            return op.inverted() if inverse else op

        wires = [qubit.constant for qubit in qubits]
        if None in wires or (turn and turn.constant is None):
            return lambda: scope.recorder.apply(operation([qubit.value() for qubit in qubits]))
        op = operation(wires)
        return lambda: scope.recorder.apply(op)

    def call(self, text: str) -> Step:
        return parse(self.scope, text).value

    def reset(self, operand: str) -> Step:
        scope, qubit = self.scope, self._qubit(operand).value
        return lambda: scope.recorder.reset(qubit())

    def measure(self, name: str, index: str, operand: str) -> Step:
        shared, qubit, place = self.scope.shared, self._qubit(operand).value, parse(self.scope, index)
        register = indexed(self.scope, name, place)
        if register.type.kind != "result":
            raise InputError(f"{name:.60} is measured into, and is not a register of bits")
        bit = register.value[fixed(place_in(register, place))]
        return lambda: shared.entry.measure_into(qubit(), bit)

    def measure_in_2(self, operand: str, name: str, index: str) -> Step:
        return self.measure(name, index, operand)

    def measure_into_new(self, name: str, operand: str) -> Step:
        scope, qubit = self.scope, self._qubit(operand).value
        return _setter(scope.declare(Variable(name, Type("bit"))), lambda: scope.recorder.measure(qubit()))

    def alias(self, name: str, joined: str) -> None:
        qubits: list[int] = []
        for text in joined.split("++"):
            part = parse(self.scope, text)
            if part.kind != "qubit" or not part.length:
                raise Unwritten("it joins something other than registers and their slices")
            qubits += fixed(part)
        if len(set(qubits)) != len(qubits):
            raise InputError("++ joins a qubit to itself")
        self.scope.declare(Variable(name, Type("qubit", _length(str(len(qubits)))), qubits))

    # Classical statements

    def declaration(self, type_name: str, name: str, text: str | None) -> Step:
        kind = type_named(type_name, name)
        if kind.kind == "qubit" or (text is None) != bool(kind.length):
            raise Unwritten("an array must be declared without a value, and any other variable with one")
        if text is None:
            zeros = [0.0 if kind.kind == "float" else 0] * (kind.length or 0)
            value: Step = zeros.copy
        else:
            value = fitted(name, kind, parse(self.scope, text))
        return _setter(self.scope.declare(Variable(name, kind, writable=True)), value)

    def assignment(self, name: str, index: str | None, symbol: str, text: str) -> Step:
        variable = self.scope.find(name)
        if not variable.writable:
            raise InputError(f"{name:.60} is assigned, and may only be read")
        found = parse(self.scope, text)  # alone first, so that the brackets below cannot pair with its own
        if symbol and index is not None:
            raise Unwritten
        if symbol:
            found = parse(self.scope, f"{name} {symbol} ({text})")
        if index is None and not variable.type.length:
            return _setter(variable, fitted(name, variable.type, found))
        if index is None:
            raise Unwritten("it assigns a whole array")
        value = fitted(name, variable.type._replace(length=None), found)
        place = place_in(variable, parse(self.scope, index)).value
        return lambda: variable.value.__setitem__(place(), value())

    def branch(self, text: str) -> Step:
        scope, condition = self.scope, single("bit", parse(self.scope, text)).value
        operands = self.source.lone_cz()
        taken = self._block()
        otherwise = self._block() if self.source.take_else() else []
        pair = [self._qubit(operand).value for operand in operands.split(",")] if operands else []

        def step() -> None:
            if not (bit := condition()):
                if otherwise:
                    self.run(otherwise)
            elif type(bit) is not Outcome:
                self.run(taken)
            elif pair and not otherwise:
                scope.recorder.correct(bit, [qubit() for qubit in pair])
            else:
                raise InputError("a branch on a measured bit does other than one CZ")

        return step

    def branch_in_2(self, name: str, first: str, second: str) -> Step:
        """OpenQASM 2 tests whole registers, and has no blocks."""
        if self.scope.find(name).type != Type("result", 1):
            raise InputError(f"a gate depends on {name:.60}, and only the one bit of scratch may be tested")
        scope, outcome = self.scope, parse(self.scope, f"{name}[0]").value
        pair = [self._qubit(first).constant, self._qubit(second).constant]
        return lambda: scope.recorder.correct(outcome(), pair)

    def loop(self, type_name: str, name: str, bounds: str) -> Step:
        shared, first = self.scope.shared, self.source.pieces
        shared.has_loops = True
        counter = Variable(name, type_named(type_name, name))
        parts = [parse(self.scope, bound) for bound in bounds.split(":")]
        for end in (parts[0], parts[-1]):
            fixed(end)
            fitted(name, counter.type, end)()
        turns = inclusive(*(fixed(single("int", part)) for part in parts))
        steps = self._block(counter)
        cost = max(0, (turns.stop - turns.start) // turns.step + 1) * (self.source.pieces - first)

        def step() -> None:
            shared.budget.spend(cost)
            for counter.value in turns:
                self.run(steps)

        return step


def _setter(variable: Variable, value: Step) -> Step:
    def step() -> None:
        variable.value = value()

    return step


# With these the same text gives the same step, since they declare nothing and open no block.
_REPEATABLE = {
    Statements.gate,
    Statements.call,
    Statements.reset,
    Statements.measure,
    Statements.measure_in_2,
    Statements.branch_in_2,
}

_NOT_A_GATE = r"(?!(?:reset|return|let|gate|def|if|for|qubit|bit|bool|u?int|float|include|output)\b)"
GATE = form(rf"(inv @ )?{_NOT_A_GATE}({NAME})(?: \((.*)\) |\s+)([A-Za-z_][^=();]*+);", Statements.gate)
FORMS_IN_3 = [
    GATE,
    form(r"if \((.*)\) \{", Statements.branch),
    form(rf"(?!return\b)({NAME} \(.*\)) ;", Statements.call),
    form(rf"let\s+({NAME}) =(.*);", Statements.alias),
    form(r"reset\s(.*);", Statements.reset),
    form(rf"({NAME}) \[([^][]*)\] = measure\s(.*);", Statements.measure),
    form(rf"bit\s+({NAME}) = measure\s(.*);", Statements.measure_into_new),
    form(rf"for\s+({TYPE}) ({NAME})\s+in \[([^:]*(?::[^:]*){{1,2}})\] \{{", Statements.loop),
    form(rf"({TYPE}) ({NAME}) (?:=(.*))?;", Statements.declaration),
    form(rf"({NAME}) (?:\[([^=]*)\])? ([-+]?)=(.*);", Statements.assignment),
]
_QUBIT_IN_2 = rf"{NAME} \[ [0-9]+ \]"
FORMS_IN_2 = [
    form(rf"reset\s+({_QUBIT_IN_2}) ;", Statements.reset),
    form(rf"()({NAME})(?: \( (-? {REAL}) \) |\s+)({_QUBIT_IN_2}(?: , {_QUBIT_IN_2})*) ;", Statements.gate),
    form(rf"measure\s+({_QUBIT_IN_2}) -> ({NAME}) {SIZE} ;", Statements.measure_in_2),
    form(rf"if \( ({NAME}) == 1 \) cz\s+({_QUBIT_IN_2}) , ({_QUBIT_IN_2}) ;", Statements.branch_in_2),
]
