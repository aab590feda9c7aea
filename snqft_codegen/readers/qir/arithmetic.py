"""LLVM's classical instructions, turned into functions of the values computed so far."""

import math
import operator
import re
from collections.abc import Callable
from typing import Any

from ...support.errors import InputError
from ...support.limits import MAX_SIMULATED_QUBITS
from ..evaluation import Budget, calculate, finite, quotient, remainder, shift_count
from .profile import Profile
from .text import Operand, Text, Values, entries_of, items, typed
from .values import Place, Pointer, Unshareable, load, moved, number, store

_FLAGS = re.compile(r"(?:(?:nsw|nuw|nusw|exact|disjoint|nneg|inbounds|samesign|volatile) )*")
_ON_FLOATS = {"fadd": "+", "fsub": "-", "fmul": "*", "fdiv": "/"}
_ON_SIGNED: dict[str, Callable[[int, int], int]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "sdiv": quotient,
    "srem": remainder,
    "and": operator.and_,
    "or": operator.or_,
    "xor": operator.xor,
    "shl": lambda value, count: value << shift_count(count),
    "ashr": lambda value, count: value >> shift_count(count),
}
_ON_UNSIGNED = {"udiv": quotient, "urem": remainder, "lshr": _ON_SIGNED["ashr"]}
_COMPARISONS = {name: getattr(operator, name) for name in ("eq", "ne", "lt", "le", "gt", "ge")}
_CASTS = ("inttoptr", "ptrtoint", "zext", "sext", "trunc", "sitofp", "uitofp", "fptosi")


class Arithmetic:
    def __init__(self, text: Text, profile: Profile, budget: Budget) -> None:
        self._text, self._profile, self._budget = text, profile, budget

    def compile(self, opcode: str, rest: str) -> Operand:
        rest, operand = _FLAGS.sub("", rest, count=1), self._text.operand
        if not self._profile.adaptive:
            raise InputError(
                f"it holds {opcode}, but it declares the base profile, which allows no arithmetic"
            )
        if opcode in (*_ON_FLOATS, *_ON_SIGNED, *_ON_UNSIGNED, "icmp", "fcmp"):
            predicate, rest = rest.split(" ", 1) if opcode.endswith("cmp") else ("", rest)
            first, second = items(rest)
            kind, first = typed(first)
            self.require(kind)
            if predicate:
                return _comparison(kind, predicate, operand(first), operand(second))
            return _binary(opcode, kind, operand(first), operand(second))
        if opcode in _CASTS:
            source, _, target = items(rest)[0].rpartition(" to ")
            kind, source = typed(source)
            self.require(kind, target)
            return _cast(opcode, kind, target, operand(source))
        if opcode == "fneg":
            kind, source = typed(rest)
            self.require(kind)
            value = operand(source)
            return lambda values: -number(value(values))
        if opcode == "select":
            condition, yes, no = (operand(typed(item)[1]) for item in items(rest))
            return lambda values: yes(values) if number(condition(values)) else no(values)
        if opcode == "getelementptr":
            return self._text.address(rest)
        if opcode in ("alloca", "load", "store"):
            return self._memory(opcode, *items(rest))
        raise InputError(f"it holds an instruction that snqft-codegen does not write: {opcode}")

    def require(self, *kinds: str) -> None:
        """That the module may compute with these types."""
        for kind in kinds:
            if kind == "double":
                if self._profile.floats_refused:
                    raise InputError(f"it computes an angle, but {self._profile.floats_refused}")
            elif not re.fullmatch(r"ptr|i\d\d?", kind):
                raise InputError(
                    "it computes a value that is not a double, which the precision of an angle needs"
                )
            elif kind not in ("ptr", "i1") and f'!"{kind}"' not in self._profile.integers:
                raise InputError(f'its module flag "int_computations" does not list "{kind}"')

    def _memory(self, opcode: str, first: str, second: str = "i64 1") -> Operand:
        argument = self._text.operand(typed(second)[1])
        if opcode == "store":
            kind, source = typed(first)
            entries_of(kind)
            value = self._text.operand(source)
            return lambda values: store(argument(values), value(values))
        entries = entries_of(first)

        def allocate(values: Values) -> Pointer:
            if not 0 <= (count := entries * number(argument(values))) <= MAX_SIMULATED_QUBITS:
                raise InputError(
                    f"an array has {count:,} entries, past the limit of {MAX_SIMULATED_QUBITS:,}"
                )
            self._budget.spend(count // 16)
            return Pointer([None] * count, 0)

        def read(values: Values) -> Any:
            value = load(argument(values))
            if (first == "double") != (type(value) is float):
                if type(value) is Place:
                    raise Unshareable
                raise InputError(f"it loads {first} from memory that holds another type")
            return value

        return allocate if opcode == "alloca" else read


def _wrapper(kind: str) -> Callable[[int], int]:
    """An integer is kept with its sign, except that i1 is 0 or 1."""
    mask = _mask(kind)
    half = 0 if kind == "i1" else mask // 2 + 1
    return lambda value: ((value + half) & mask) - half


def _mask(kind: str) -> int:
    return (1 << (64 if kind == "ptr" else int(kind[1:]))) - 1


def _signed(kind: str, value: int) -> int:
    return -value if kind == "i1" else value


def _binary(opcode: str, kind: str, left: Operand, right: Operand) -> Operand:
    if symbol := _ON_FLOATS.get(opcode):
        return lambda values: calculate(symbol, left(values), right(values))
    wrap, mask = _wrapper(kind), _mask(kind) if opcode in _ON_UNSIGNED else -1
    operate = _ON_UNSIGNED.get(opcode) or _ON_SIGNED[opcode]

    def compute(values: Values) -> Any:
        a, b = left(values), right(values)
        if type(a) is int and type(b) is int:
            return wrap(operate(a & mask, b & mask))
        if opcode == "add" and type(b) is Place:
            a, b = b, a
        if opcode in ("add", "sub") and type(a) is Place and kind == "i64":
            return moved(a, operate(0, number(b)))
        return operate(number(a), number(b))

    return compute


def _comparison(kind: str, predicate: str, left: Operand, right: Operand) -> Operand:
    if not (compare := _COMPARISONS.get(predicate[-2:])) or predicate == "true":
        raise InputError(f"it holds a comparison that snqft-codegen does not write: {predicate}")

    def compute(values: Values) -> int:
        a, b = number(left(values)), number(right(values))
        if kind == "double":
            return int(predicate[0] == "u" if math.isnan(a) or math.isnan(b) else compare(a, b))
        if predicate[0] == "u":
            return int(compare(a & _mask(kind), b & _mask(kind)))
        return int(compare(_signed(kind, a), _signed(kind, b)))

    return compute


def _cast(opcode: str, kind: str, target: str, source: Operand) -> Operand:
    if {kind, target} == {"i64", "ptr"}:
        return source

    def compute(values: Values) -> float:
        value = number(source(values))
        if opcode == "fptosi":
            value = int(finite(value))
        else:
            value = _signed(kind, value) if opcode in ("sext", "sitofp") else value & _mask(kind)
        return float(value) if target == "double" else _wrapper(target)(value)

    return compute
