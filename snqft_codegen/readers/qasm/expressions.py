"""Expressions of OpenQASM 3, as functions. Each is checked where it stands, even if it never runs."""

import math
import operator
from collections import ChainMap
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from openqasm3 import ast

from ...simulation.listing import Listing, Nested
from ...support.errors import InputError
from ...support.limits import MAX_SIMULATED_QUBITS
from ..erasures import Outcome, Recorder
from ..evaluation import Budget, calculate, finite, quotient, remainder, shift_count
from .declarations import Declarations
from .grammar import unsupported

_COMPARISONS = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_ON_INTEGERS: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": quotient,
    "%": remainder,
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
    "<<": lambda value, count: value << shift_count(count),
    ">>": lambda value, count: value >> shift_count(count),
    "**": lambda value, count: value ** shift_count(count),
}
_INTEGER_IN_ANGLE = "an integer in an angle (consumers disagree on those; write 2.0 for 2)"


class Frame(NamedTuple):
    """One run of the top level or of a subroutine."""

    values: dict[object, Any]
    recorder: Recorder


class Type(NamedTuple):
    """`kind` is float, int, bit, qubit or void. Only a register or an array has a length."""

    kind: str
    length: int | None = None
    allowed: range = range(-(2**63), 2**63)  # for an integer


class Expression(NamedTuple):
    kind: str
    many: bool  # a register or an array, whose value is a sequence
    value: Callable[[Frame], Any]


@dataclass(eq=False)
class Variable:
    """It is its own key in a frame, so that one in an inner block can hide another of its name."""

    name: str
    type: Type
    writable: bool = True
    constant: Any = None


@dataclass
class Subroutine:
    parameters: list[Variable]
    result: Type
    body: Callable[[Frame], Any] | None = None  # None while its definition is being read
    # What it does and returns for each set of classical arguments.
    runs: dict[tuple[Any, ...], tuple[Listing, Any]] = field(default_factory=dict)


class Expressions:
    """The expressions of one scope: the top level, or the body of a definition."""

    def __init__(self, declared: Declarations, budget: Budget, outer: "Expressions | None" = None) -> None:
        self.declared, self.budget, self.at_top = declared, budget, outer is None
        self.subroutines: dict[str, Subroutine] = outer.subroutines if outer else {}
        self.constants: dict[str, Variable] = outer.constants if outer else {}  # the global ones
        self.variables: ChainMap[str, Variable] = ChainMap({}, self.constants)

    def is_register(self, kind: str, name: str) -> bool:
        return self.at_top and name not in self.variables and name in self.declared.registers[kind]

    def type(self, what: str, node: object) -> Type:
        match node:
            case ast.FloatType(size=size):
                if size and (bits := self.size(size)) != 64:
                    raise InputError(
                        f"{what} is float[{bits}], and the precision of an angle needs float[64]"
                    )
                return Type("float")
            case ast.IntType(size=size) | ast.UintType(size=size):
                count = 1 << (self.size(size) if size else 64)
                least = -count // 2 if isinstance(node, ast.IntType) else 0
                return Type("int", None, range(least, least + count))
            case ast.BoolType():
                return Type("bit")
            case ast.BitType(size=size):
                return Type("bit", self.size(size) if size else None)
            case ast.ArrayType(dimensions=[size]) | ast.ArrayReferenceType(dimensions=[size]):
                if (element := self.type(what, node.base_type)).length is None:
                    return element._replace(length=self.size(size))
        raise InputError(f"{what} must have the type float[64], an integer, a bit or an array of those")

    def size(self, node: ast.Expression) -> int:
        size: int = self.constant(self.one("int", node))
        if not 0 < size <= MAX_SIMULATED_QUBITS:
            raise InputError(f"a size is {size}, where the limits are 1 and {MAX_SIMULATED_QUBITS:,} qubits")
        return size

    def constant(self, value: Callable[[Frame], Any]) -> Any:
        try:
            return value(Frame({}, Recorder(Listing(0))))
        except KeyError:
            raise InputError("a size or a constant depends on a variable") from None

    def one(self, kind: str, node: ast.QASMNode) -> Callable[[Frame], Any]:
        found = self.compile(node, "qubit" if kind == "qubit" else "number")
        if (kind, found.kind) == ("float", "int"):
            raise unsupported(node, _INTEGER_IN_ANGLE)
        if (found.kind, found.many) != (kind, False):
            raise InputError(f"an operand is not one {kind}, where one is needed")
        return found.value

    def fitted(self, name: str, wanted: Type, node: ast.QASMNode) -> Callable[[Frame], Any]:
        """The value for a variable, a parameter or a result of this type."""
        if isinstance(node, ast.ArrayLiteral):
            parts = [self.one(wanted.kind, part) for part in node.values]
            found = Expression(wanted.kind, True, lambda frame: [part(frame) for part in parts])
        else:
            found = self.compile(node, "qubit" if wanted.kind == "qubit" else "number")
        kinds = {found.kind, wanted.kind}
        if (len(kinds) > 1 and kinds != {"int", "bit"}) or found.many != (wanted.length is not None):
            raise InputError(f"{name:.60} has the type {wanted.kind}, and is given a value of another type")
        allowed = range(2) if wanted.kind == "bit" else wanted.allowed
        if wanted.length is None and "int" not in kinds:
            return found.value

        def fit(frame: Frame) -> Any:
            value = found.value(frame)
            if found.many and len(value) != wanted.length:
                raise InputError(f"{name:.60} has a size of {wanted.length}, and is given {len(value)}")
            if "int" in kinds:
                for number in value if found.many else (value,):
                    if int(known(number)) not in allowed:
                        raise InputError(f"{name:.60} is given {number}, which its type cannot hold")
            return list(value) if found.many and wanted.kind != "qubit" else value

        return fit

    def compile(self, node: ast.QASMNode, role: str = "number") -> Expression:
        """`role` only words the refusal of an unknown name."""
        match node:
            case ast.IntegerLiteral(value=literal) | ast.BooleanLiteral(value=literal):
                kind = "int" if isinstance(node, ast.IntegerLiteral) else "bit"
                return Expression(kind, False, lambda _: literal)
            case ast.FloatLiteral(value=number):
                return Expression("float", False, lambda _: number)
            case ast.Identifier(name=name):
                return self._named(name, role)
            case ast.IndexedIdentifier(name=whole, indices=[[index]]):
                return self._indexed(whole, index, role)
            case ast.IndexExpression(collection=collection, index=[index]):
                return self._indexed(collection, index, role)
            case ast.Concatenation():
                return self._joined(node)
            case ast.UnaryExpression():
                return self._unary(node)
            case ast.BinaryExpression():
                return self._binary(node)
            case ast.Cast():
                return self._cast(node)
            case ast.FunctionCall():
                return self._call(node.name.name, node.arguments)
            case ast.QuantumMeasurement():
                qubit = self.one("qubit", node.qubit)
                return Expression("bit", False, lambda frame: frame.recorder.measure(qubit(frame)))
        raise unsupported(node)

    def range(self, node: ast.RangeDefinition) -> Callable[[Frame], Sequence[int]]:
        if node.start is None or node.end is None:
            raise unsupported(node, "a range with an open end")
        first, last = self.one("int", node.start), self.one("int", node.end)
        stride = self.one("int", node.step or ast.IntegerLiteral(1))

        def numbers(frame: Frame) -> Sequence[int]:
            if not (step := stride(frame)):
                raise InputError("a range has a step of 0")
            return range(first(frame), last(frame) + (1 if step > 0 else -1), step)

        return numbers

    def _named(self, name: str, role: str) -> Expression:
        if variable := self.variables.get(name):
            kind, many, constant = variable.type.kind, variable.type.length is not None, variable.constant
            if constant is not None:
                return Expression(kind, many, lambda _: constant)
            return Expression(kind, many, lambda frame: frame.values[variable])
        if self.is_register("qubit", name):
            register = self.declared.registers["qubit"][name]
            return Expression("qubit", True, lambda _: register)
        if name == "pi":
            return Expression("float", False, lambda _: math.pi)
        raise InputError(f"{name:.60} is not declared as a {role} before it is used")

    def _indexed(self, whole: ast.Expression, index: ast.QASMNode, role: str) -> Expression:
        name = whole.name if isinstance(whole, ast.Identifier) else "a register"
        if role == "qubit" and isinstance(whole, ast.Identifier) and name not in self.variables:
            if not self.is_register("qubit", name):
                shown = getattr(index, "value", "...")
                raise InputError(f"{name:.60}[{shown}] is not declared: no qubit register has that name here")
        elif self.is_register("bit", name):
            bit = self.one("int", index)
            return Expression("bit", False, lambda frame: self.declared.read_bit((name, bit(frame))))
        kind, many, values = self.compile(whole, role)
        if not many:
            raise InputError(f"{name:.60} is indexed, and is not a register or an array")
        if not isinstance(index, ast.RangeDefinition):
            place = self.one("int", index)

            def element(frame: Frame) -> Any:
                items = values(frame)
                return items[inside(name, items, place(frame))]

            return Expression(kind, False, element)
        places = self.range(index)

        def part(frame: Frame) -> Any:
            items, chosen = values(frame), places(frame)
            if not chosen:
                raise InputError(f"a slice of {name:.60} is empty")
            first, last = inside(name, items, chosen[0]), inside(name, items, chosen[-1])
            if last - first + 1 == len(chosen):
                return items[first : last + 1]
            return [items[place] for place in chosen]

        return Expression(kind, True, part)

    def _joined(self, node: ast.Concatenation) -> Expression:
        parts, waiting = [], list[ast.Expression]([node])
        while waiting:  # not by recursion, since a thousand parts may be joined
            if isinstance(part := waiting.pop(), ast.Concatenation):
                waiting += part.rhs, part.lhs
            else:
                parts.append(self.compile(part, "qubit"))
        if any(part.kind != "qubit" for part in parts):
            raise InputError("++ joins something other than qubits")

        def joined(frame: Frame) -> list[int]:
            qubits: list[int] = []
            for _, many, value in parts:
                qubits += value(frame) if many else (value(frame),)
            if len(set(qubits)) != len(qubits):
                raise InputError("++ joins a qubit to itself")
            return qubits

        return Expression("qubit", True, joined)

    def _number(self, node: ast.Expression) -> Expression:
        kind, many, value = found = self.compile(node)
        if many or kind not in ("float", "int", "bit"):
            raise InputError("it computes with something that is not one number")
        return Expression(kind, False, lambda frame: known(value(frame))) if kind == "bit" else found

    def _unary(self, node: ast.UnaryExpression) -> Expression:
        kind, _, value = self._number(node.expression)
        if node.op.name == "-" and kind != "bit":
            return Expression(kind, False, lambda frame: -value(frame))
        if node.op.name == "!":
            return Expression("bit", False, lambda frame: not value(frame))
        raise unsupported(node)

    def _binary(self, node: ast.BinaryExpression) -> Expression:
        symbol, (kind, _, left), (other, _, right) = node.op.name, *map(self._number, (node.lhs, node.rhs))
        if (kind == "float") != (other == "float"):
            raise unsupported(node, _INTEGER_IN_ANGLE)
        if compare := _COMPARISONS.get(symbol):
            return Expression("bit", False, lambda frame: compare(left(frame), right(frame)))
        if kind == "float":
            return Expression(kind, False, lambda frame: calculate(symbol, left(frame), right(frame)))
        if symbol == "&&":
            return Expression("bit", False, lambda frame: bool(left(frame) and right(frame)))
        if symbol == "||":
            return Expression("bit", False, lambda frame: bool(left(frame) or right(frame)))
        operate = _ON_INTEGERS[symbol]

        def integer(frame: Frame) -> int:
            if not -(2**63) <= (value := operate(left(frame), right(frame))) < 2**64:
                raise InputError(f"the operator {symbol} overflows 64 bits")
            return value

        return Expression("int", False, integer)

    def _cast(self, node: ast.Cast) -> Expression:
        wanted, value = self.type("a cast", node.type), self._number(node.argument).value
        if wanted.length is not None:
            raise unsupported(node, "a cast to a register")

        def cast(frame: Frame) -> float:
            number = finite(value(frame))
            if wanted.kind == "int" and int(number) not in wanted.allowed:
                raise InputError(f"a cast is given {number}, which its type cannot hold")
            return {"float": float, "int": int, "bit": bool}[wanted.kind](number)  # type: ignore[no-any-return]

        return Expression(wanted.kind, False, cast)

    def _call(self, name: str, nodes: Sequence[ast.Expression]) -> Expression:
        if not (callee := self.subroutines.get(name)):
            raise InputError(f"{name:.60} is not declared as a subroutine before it is called")
        if len(nodes) != len(callee.parameters):
            raise InputError(
                f"{name:.60} is given {len(nodes)} arguments, and takes {len(callee.parameters)}"
            )
        quantum: list[tuple[Variable, Callable[[Frame], Any]]] = []
        classical = quantum.copy()
        for formal, node in zip(callee.parameters, nodes):
            group = quantum if formal.type.kind == "qubit" else classical
            group.append((formal, self.fitted(formal.name, formal.type, node)))
        budget = self.budget

        def call(frame: Frame) -> Any:
            qubits: list[int] = []
            for formal, actual in quantum:
                qubits += actual(frame) if formal.type.length else (actual(frame),)
            values = {formal: actual(frame) for formal, actual in classical}
            key = tuple(tuple(value) if type(value) is list else value for value in values.values())
            budget.spend(1 + len(qubits) // 16)
            if key not in callee.runs:
                callee.runs[key] = _run(name, callee, values)
                if qubits and not values:
                    self.declared.subroutines[name] = callee.runs[key][0]
            listing, result = callee.runs[key]
            if qubits:
                frame.recorder.apply(Nested(listing, qubits))
            return result

        return Expression(callee.result.kind, callee.result.length is not None, call)


def _run(name: str, callee: Subroutine, classical: dict[Variable, Any]) -> tuple[Listing, Any]:
    """Its qubits are numbered from 0, in the order of its parameters."""
    if not callee.body:
        raise InputError("a size or a constant calls the subroutine that it stands in")
    listing = Listing(0, name=name)
    frame = Frame({**classical}, Recorder(listing))  # type: ignore[dict-item]
    for formal in callee.parameters:
        if formal.type.kind == "qubit":
            first = listing.qubits
            listing.qubits += formal.type.length or 1
            frame.values[formal] = range(first, listing.qubits) if formal.type.length else first
    result = callee.body(frame)
    frame.recorder.require_finished()
    return listing, result


def known(bit: Any) -> Any:
    if isinstance(bit, Outcome):
        raise InputError("it computes with a measured bit, which may only decide on one CZ")
    return bit


def inside(name: str, items: Sequence[object], place: int) -> int:
    if not 0 <= place < len(items):
        raise InputError(
            f"{name:.60}[{place}] is not declared: it is out of range for a size of {len(items)}"
        )
    return place
