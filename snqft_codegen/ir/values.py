"""Classical values: typed expressions, which Python's operators build.

`rows[row] - row` is a `Value`, and computes nothing until the program runs. Python's own `==` compares two
expressions, so the program's test of equality is the method `equals`.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .nodes import Subroutine


class Type(Enum):
    """An integer has 64 bits and a sign, and a real is a double. A plural is an array."""

    BOOL = auto()
    INT = auto()
    REAL = auto()
    QUBIT = auto()
    INTS = auto()
    REALS = auto()
    QUBITS = auto()


BOOL, INT, REAL, QUBIT, INTS, REALS, QUBITS = Type
ELEMENTS = {INTS: INT, REALS: REAL, QUBITS: QUBIT}
COMPARISONS = ("==", "<", "<=", ">", ">=")
# How tightly each operator binds, in OpenQASM and in the printed IR.
_BINDING = {"&&": 1, **dict.fromkeys(COMPARISONS, 2), "+": 3, "-": 3, "*": 4, "/": 4, "%": 4, "!": 5}


@dataclass(frozen=True)
class Value:
    """Both operands have one type. `//` and `%` are for integers that are not negative, and `&` and `~` are
    for truth values.
    """

    type: Type

    def __add__(self, other: "Operand") -> "Value":
        return _operate("+", self, other)

    def __radd__(self, other: float) -> "Value":
        return _operate("+", other, self)

    def __sub__(self, other: "Operand") -> "Value":
        return _operate("-", self, other)

    def __rsub__(self, other: float) -> "Value":
        return _operate("-", other, self)

    def __mul__(self, other: "Operand") -> "Value":
        return _operate("*", self, other)

    def __rmul__(self, other: float) -> "Value":
        return _operate("*", other, self)

    def __truediv__(self, other: "Operand") -> "Value":
        return _operate("/", self, other)

    __floordiv__ = __truediv__

    def __mod__(self, other: "Operand") -> "Value":
        return _operate("%", self, other)

    def __lt__(self, other: "Operand") -> "Value":
        return _operate("<", self, other)

    def __le__(self, other: "Operand") -> "Value":
        return _operate("<=", self, other)

    def __gt__(self, other: "Operand") -> "Value":
        return _operate(">", self, other)

    def __ge__(self, other: "Operand") -> "Value":
        return _operate(">=", self, other)

    def equals(self, other: "Operand") -> "Value":
        return _operate("==", self, other)

    def __and__(self, other: "Value") -> "Value":
        return _operate("&&", self, other)

    def __invert__(self) -> "Value":
        return Operation(BOOL, "!", (self,))

    def __getitem__(self, index: "Operand") -> "Entry":
        return Entry(ELEMENTS[self.type], self, as_value(index))

    def __bool__(self) -> bool:
        raise TypeError("a value is known only when the program runs; test it with `Builder.provided`")

    def to(self, kind: Type) -> "Value":
        """A truth value as 0 or 1; or an integer as a real, or as the qubit of that number."""
        return Operation(kind, "cast", (self,))

    @property
    def length(self) -> "Value":
        """Of an array. Whoever declares the array chooses it."""
        return Operation(INT, "length", (self,))


Operand = Value | int | float


@dataclass(frozen=True)
class Constant(Value):
    number: int | float


@dataclass(frozen=True)
class Variable(Value):
    name: str


@dataclass(frozen=True)
class Entry(Value):
    array: Value
    index: Value


@dataclass(frozen=True)
class Bit(Value):
    """What was last measured into a classical bit."""

    number: int


@dataclass(frozen=True)
class Operation(Value):
    symbol: str
    operands: tuple[Value, ...]


@dataclass(frozen=True)
class Result(Value):
    """What a classical function returns."""

    function: "Subroutine"
    operands: tuple[Value, ...]


def as_value(operand: Operand) -> Value:
    if isinstance(operand, Value):
        return operand
    return Constant(REAL if isinstance(operand, float) else INT, operand)


ZERO, ONE, PI = as_value(0), as_value(1), as_value(math.pi)


def _operate(symbol: str, first: Operand, second: Operand) -> Value:
    left, right = as_value(first), as_value(second)
    if left.type is not right.type:
        raise TypeError(f"{symbol} is given {left.type.name} and {right.type.name}")
    # Sums of bits and offsets along a register are full of terms that change nothing.
    if (symbol, left) in (("+", ZERO), ("*", ONE)):
        return right
    if (symbol, right) in (("+", ZERO), ("*", ONE), ("/", ONE)):
        return left
    match symbol, right:
        case "+", Operation(symbol="*", operands=(Constant(number=factor), rest)) if factor < 0:
            return left - -factor * rest
    return Operation(BOOL if symbol in COMPARISONS else left.type, symbol, (left, right))


def parts_of(value: Value) -> Iterator[Value]:
    """The value, and all those that it is made from."""
    yield value
    if isinstance(value, Entry):
        yield from (value.array, *parts_of(value.index))
    elif isinstance(value, Operation | Result):
        for operand in value.operands:
            yield from parts_of(operand)


def infix(value: Value, atom: Callable[[Value], str], binding: int = 0) -> str:
    """As text, with no more brackets than it needs. `atom` spells everything that is not an operator."""
    if not (isinstance(value, Operation) and value.symbol in _BINDING):
        return atom(value)
    own, (*left, right) = _BINDING[value.symbol], value.operands
    text = f"{infix(left[0], atom, own)} {value.symbol} " if left else value.symbol
    text += infix(right, atom, own + 1)
    return f"({text})" if own < binding else text
