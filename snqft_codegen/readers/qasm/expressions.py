"""Parse expressions into functions. Each is checked where it stands, even if it never runs."""

import math
import operator
import re
from collections.abc import Callable
from typing import Any, NamedTuple

from ...simulation.listing import Nested
from ...support.errors import InputError
from ..evaluation import power, quotient, ratio, remainder, shifted_right
from ..recorders import Outcome
from .names import Scope, Step, Type, Variable
from .source import Unwritten

REAL = r"(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_TOKEN = re.compile(rf"{REAL}|\w+|\*\*|\+\+|>>|&&|[<>=!]=|\S")
_INTEGER = re.compile(r"0x[0-9a-fA-F]{1,16}|0|[1-9][0-9]{0,18}")
_WEAKEST_FIRST = ("&&", "&", "== !=", "< <= > >=", ">>", "+ -", "* / %", "", "**")
_BINDING = {symbol: rank for rank, symbols in enumerate(_WEAKEST_FIRST, 1) for symbol in symbols.split()}
_UNARY_BINDING = _BINDING["**"] - 1
_COMPARISONS = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_INTEGER_IN_ANGLE = "it has an integer in an angle (consumers disagree on those; write 2.0 for 2)"


def _known(bit: Any) -> bool:
    if isinstance(bit, Outcome):
        raise InputError("it computes with a measured bit, which may only decide on one CZ")
    return bool(bit)


def _in_64_bits(value: int) -> int:
    if not -(2**63) <= value < 2**63:
        raise InputError("an integer overflows 64 bits")
    return value


_OPERATORS: dict[str, dict[str, Callable[[Any, Any], Any]]] = {
    "bit": {"&&": lambda left, right: _known(left) & _known(right)},
    "float": {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": ratio, "**": power},
    "int": {
        "+": lambda left, right: _in_64_bits(left + right),
        "-": lambda left, right: _in_64_bits(left - right),
        "*": lambda left, right: _in_64_bits(left * right),
        "/": quotient,
        "%": remainder,
        "&": operator.and_,
        ">>": shifted_right,
    },
}
# By the token before the operand, and the operand's kind: the kind of the result, and the function.
_UNARY: dict[tuple[str, str], tuple[str, Callable[[Any], Any]]] = {
    ("-", "int"): ("int", operator.neg),
    ("-", "float"): ("float", operator.neg),
    ("!", "bit"): ("bit", lambda bit: not _known(bit)),
    ("int", "bit"): ("int", lambda bit: int(_known(bit))),
    ("float", "int"): ("float", float),
}


class Expression(NamedTuple):
    kind: str
    value: Step
    length: int | None = None
    constant: Any = None  # the value, if it is known already


def constant(kind: str, value: Any, length: int | None = None) -> Expression:
    return Expression(kind, lambda: value, length, value)


def parse(scope: Scope, text: str) -> Expression:
    parser = _Parser(scope, text)
    found = parser.expression()
    parser.expect("")
    return found


def single(kind: str, found: Expression) -> Expression:
    if (kind, found.kind) == ("float", "int"):
        raise Unwritten(_INTEGER_IN_ANGLE)
    if found.kind != kind or found.length is not None:
        raise InputError(f"an operand is not one {kind}, where one is needed")
    return found


def fixed(found: Expression) -> Any:
    if found.constant is None:
        raise Unwritten("a bound, or the place of a joined qubit, depends on a variable")
    return found.constant


def inclusive(first: int, *others: int) -> range:
    """From `first:last` or `first:step:last`."""
    *steps, last = others
    step = steps[0] if steps else 1
    if not step:
        raise InputError("a range has a step of 0")
    return range(first, last + (1 if step > 0 else -1), step)


def fitted(name: str, wanted: Type, found: Expression) -> Step:
    """The value for a variable, a parameter or a result of this type."""
    if found.kind != wanted.kind or (found.length is None) != (wanted.length is None):
        raise InputError(f"{name:.60} has the type {wanted.kind}, and is given a value of another type")
    if found.length != wanted.length:
        raise InputError(f"{name:.60} has a size of {wanted.length}, and is given {found.length}")
    if wanted.kind != "int":
        return found.value
    value, least, limit = found.value, wanted.allowed.start, wanted.allowed.stop

    def fit(number: int) -> int:
        if not least <= number < limit:
            raise InputError(f"{name:.60} is given {number}, which its type cannot hold")
        return number

    if wanted.length:
        return lambda: [fit(number) for number in value()]
    return lambda: fit(value())


def place_in(variable: Variable, index: Expression) -> Expression:
    """An index, which is refused if it is out of range."""
    name, length = variable.name, variable.type.length
    if length is None:
        raise InputError(f"{name:.60} is indexed, and is not a register or an array")

    def checked(place: int) -> int:
        if not 0 <= place < length:
            raise InputError(
                f"{name:.60}[{place}] is not declared: it is out of range for a size of {length}"
            )
        return place

    return _applied("int", checked, single("int", index))


def _applied(kind: str, function: Callable[[Any], Any], operand: Expression) -> Expression:
    if operand.constant is not None:
        return constant(kind, function(operand.constant))
    value = operand.value
    return Expression(kind, lambda: function(value()))


def _binary(symbol: str, first: Expression, second: Expression) -> Expression:
    if {first.kind, second.kind} == {"int", "float"}:
        raise Unwritten(_INTEGER_IN_ANGLE)
    if first.kind not in _OPERATORS or first.kind != second.kind or first.length or second.length:
        raise InputError(f"{symbol} is given something other than two numbers of one type")
    if symbol in _COMPARISONS and first.kind != "bit":
        kind, operate = "bit", _COMPARISONS[symbol]
    elif symbol in _OPERATORS[first.kind]:
        kind, operate = first.kind, _OPERATORS[first.kind][symbol]
    else:
        raise Unwritten(f"it applies {symbol} to the type {first.kind}")
    left, right, known = first.value, second.value, second.constant
    if known is None:
        return Expression(kind, lambda: operate(left(), right()))
    if first.constant is None:
        return Expression(kind, lambda: operate(left(), known))
    return constant(kind, operate(first.constant, known))


class _Parser:
    def __init__(self, scope: Scope, text: str) -> None:
        self._scope = scope
        self._tokens = ["", *reversed(_TOKEN.findall(text))]  # a stack, with the text's end at the bottom

    def expect(self, token: str) -> None:
        if self._tokens.pop() != token:
            raise Unwritten

    def _take(self, token: str) -> bool:
        return self._tokens[-1] == token and bool(self._tokens.pop())

    def expression(self, weakest: int = 1) -> Expression:
        """Up to the first operator that binds less strongly than `weakest`."""
        found = self._term()
        while (binding := _BINDING.get(self._tokens[-1], 0)) >= weakest:
            symbol = self._tokens.pop()
            # Only a power groups to the right.
            found = _binary(symbol, found, self.expression(binding if symbol == "**" else binding + 1))
        return found

    def _list(self, separator: str, closing: str) -> list[Expression]:
        parts = [self.expression()]
        while self._take(separator):
            parts.append(self.expression())
        self.expect(closing)
        return parts

    def _term(self) -> Expression:
        token = self._tokens.pop()
        if token in ("-", "!", "int", "float"):
            if token.isalpha() and self._tokens[-1] != "(":
                raise Unwritten
            operand = self._term() if token.isalpha() else self.expression(_UNARY_BINDING)
            if (token, operand.kind) not in _UNARY or operand.length:
                raise Unwritten(f"it applies {token} to the type {operand.kind}")
            return _applied(*_UNARY[token, operand.kind], operand)
        if token == "pi":
            return constant("float", math.pi)
        if token.isidentifier():
            return self._call(token) if self._take("(") else self._variable(token)
        if token == "(":
            found = self.expression()
            self.expect(")")
            if found.kind not in _OPERATORS:
                raise Unwritten
            return found
        if _INTEGER.fullmatch(token):
            return constant("int", int(token, 0))
        if "." in token and token != ".":  # the only other token with a point is a real number
            return constant("float", float(token))
        raise Unwritten

    def _variable(self, name: str) -> Expression:
        if not self._take("["):
            variable = self._scope.find(name)
            kind, length, _ = variable.type
            if kind == "qubit":
                return constant(kind, variable.value, length)
            return Expression(kind, lambda: variable.value, length)
        indices = self._list(":", "]")
        variable = indexed(self._scope, name, indices[0])
        kind, shared = variable.type.kind, self._scope.shared
        if len(indices) > 1:
            return _slice(variable, indices)
        place = place_in(variable, indices[0])
        if kind == "qubit":
            return _applied(kind, variable.value.__getitem__, place)
        index = place.value
        if kind == "result":
            return Expression("bit", lambda: shared.entry.read(variable.value[index()]))
        return Expression(kind, lambda: variable.value[index()])

    def _call(self, name: str) -> Expression:
        scope, budget = self._scope, self._scope.shared.budget
        if not (callee := scope.shared.subroutines.get(name)):
            raise InputError(f"{name:.60} is not declared as a subroutine before it is called")
        given = [] if self._take(")") else self._list(",", ")")
        if len(given) != len(callee.parameters):
            raise InputError(
                f"{name:.60} is given {len(given)} arguments, and takes {len(callee.parameters)}"
            )
        quantum: list[tuple[Variable, Step]] = []
        classical: list[tuple[Variable, Step]] = []
        for formal, actual in zip(callee.parameters, given):
            group = quantum if formal.type.kind == "qubit" else classical
            group.append((formal, fitted(formal.name, formal.type, actual)))

        def call() -> Any:
            qubits: list[int] = []
            for formal, actual in quantum:
                qubits += actual() if formal.type.length else (actual(),)
            values = tuple(
                [tuple(actual()) if formal.type.length else actual() for formal, actual in classical]
            )
            budget.spend(1 + len(qubits) // 16)
            if values not in callee.runs:
                for (formal, _), value in zip(classical, values):
                    formal.value = value
                callee.runs[values] = callee.run()
            listing, result = callee.runs[values]
            if qubits:
                scope.recorder.apply(Nested(listing, qubits))
            return result

        return Expression(callee.result.kind if callee.result else "void", call)


def indexed(scope: Scope, name: str, index: Expression) -> Variable:
    """As `Scope.find`, but a refusal shows the index."""
    try:
        return scope.find(name)
    except InputError:
        shown = "..." if index.constant is None else index.constant
        raise InputError(f"{name:.60}[{shown}] is not declared: nothing has that name here") from None


def _slice(register: Variable, bounds: list[Expression]) -> Expression:
    if register.type.kind != "qubit" or len(bounds) > 3:
        raise Unwritten
    places = inclusive(*(fixed(single("int", bound)) for bound in bounds))
    if not places:
        raise InputError(f"a slice of {register.name:.60} is empty")
    for end in (bounds[0], bounds[-1]):
        place_in(register, end)
    return constant("qubit", [register.value[place] for place in places], len(places))
