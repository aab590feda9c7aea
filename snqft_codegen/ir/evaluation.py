"""What the classical statements mean: run them, and see which gates come out."""

import operator
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any
from weakref import WeakKeyDictionary

from .angles import nearest
from .nodes import (
    Assign,
    Body,
    Call,
    Declare,
    For,
    Gate,
    If,
    Measure,
    OneOf,
    Reset,
    Rotate,
    Shifted,
    Subroutine,
)
from .traverse import placed_ops, values_in
from .values import ELEMENTS, INT, REAL, Bit, Constant, Entry, Operation, Result, Value, Variable

# A variable's value is kept under its name, and a measured bit's under its number. An array is a tuple.
Memory = dict[str | int, Any]

_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "%": operator.mod,
    "==": operator.eq,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "&&": operator.and_,
    "!": operator.not_,
    "length": len,
}
_ANY_ANGLE = nearest(1.0)  # one that counts as a rotation
_ARRAYS_READ: WeakKeyDictionary[Subroutine, tuple[Variable, ...]] = WeakKeyDictionary()


def evaluate(value: Value, memory: Memory) -> Any:
    if type(value) is Variable:
        return memory[value.name]
    if type(value) is Constant:
        return value.number
    if type(value) is Bit:
        return bool(memory[value.number])
    if type(value) is Entry:
        return evaluate(value.array, memory)[evaluate(value.index, memory)]
    assert isinstance(value, Operation | Result)
    operands = [evaluate(operand, memory) for operand in value.operands]
    if isinstance(value, Result):
        return _returned(value.function, *operands)
    if value.symbol == "cast":
        return float(*operands) if value.type is REAL else int(*operands)
    if value.symbol == "/" and value.type is INT:
        return operands[0] // operands[1]
    return _OPERATORS[value.symbol](*operands)


@lru_cache(maxsize=4096)
def _returned(function: Subroutine, *arguments: Any) -> Any:
    memory: Memory = {variable.name: value for variable, value in zip(function.inputs, arguments)}
    assert not list(executed(function.body, memory)) and function.result is not None
    return evaluate(function.result, memory)


def executed(body: Body, memory: Memory) -> Iterator[Gate | Call | Measure | Reset]:
    """What one shot does to its qubits. After a measurement, the caller puts its outcome in `memory`."""
    for op in body:
        match op:
            case Assign(Variable(name=name), value):
                memory[name] = evaluate(value, memory)
            case Assign(Entry(array=Variable(name=name), index=index), value):
                entries = list(memory[name])
                entries[evaluate(index, memory)] = evaluate(value, memory)
                memory[name] = tuple(entries)
            case If(condition, inner) if evaluate(condition, memory):
                yield from executed(inner, memory)
            case Gate() | Call() | Measure() | Reset():
                yield op
            case OneOf(cases):
                yield from executed(cases, memory)
            case For():
                for _ in _rounds(op, memory):
                    yield from executed(op.body, memory)
            case Declare(array, length):
                memory[array.name] = (None,) * length
            case Shifted():
                yield _moved(op, memory)
            case Rotate(name, qubit, angle):
                yield Gate(name, (qubit,), nearest(evaluate(angle, memory)))


def _rounds(loop: For, memory: Memory) -> Iterator[None]:
    for count in range(evaluate(loop.rounds, memory)):
        if loop.counter is not None:
            memory[loop.counter.name] = count
        yield


def _moved(shifted: Shifted, memory: Memory) -> Gate | Call:
    op, offsets = shifted.op, [evaluate(offset, memory) for offset in shifted.offsets]
    if isinstance(op, Gate):
        return op._replace(qubits=tuple(map(operator.add, op.qubits, offsets)))
    return op._replace(args=tuple(tuple(qubit + by for qubit in arg) for arg, by in zip(op.args, offsets)))


def possible_ops(sub: Subroutine) -> Iterator[Gate | Call]:
    """The gates and calls of a lowered body, if every condition held."""
    if not sub.has_statements:
        return placed_ops(sub.body)
    return (op for op in every_branch(sub.body, {}) if isinstance(op, Gate | Call))


def every_branch(body: Body, counters: Memory) -> Iterator[Gate | Call | If]:
    """As `possible_ops`, but with each test before what it decides on."""
    for op in body:
        match op:
            case Gate() | Call():
                yield op
            case If():
                yield from (op, *every_branch(op.body, counters))
            case OneOf(cases):
                yield from every_branch(cases, counters)
            case For(rounds=Constant()):  # any other loop runs over an array, and holds no gates
                for _ in _rounds(op, counters):
                    yield from every_branch(op.body, counters)
            case Shifted():
                yield _moved(op, counters)
            case Rotate(name, qubit):
                yield Gate(name, (qubit,), _ANY_ANGLE)


def arrays_read(sub: Subroutine) -> tuple[Variable, ...]:
    """The arrays of the program that a subroutine on qubits reads, itself or through its callees."""
    if sub not in _ARRAYS_READ:
        own = values_in(sub) if sub.has_statements else ()
        arrays = [value for value in own if isinstance(value, Variable) and value.type in ELEMENTS]
        for callee in sub.callees:
            arrays += arrays_read(callee)
        _ARRAYS_READ[sub] = tuple(dict.fromkeys(arrays))
    return _ARRAYS_READ[sub]


class Binder:
    """Gives a subroutine the plain gates that it runs while the program's arrays hold given values.

    Subroutines that come out the same for two sets of values are shared, and so are simulated once.
    """

    def __init__(self) -> None:
        self._by_values: dict[tuple[Any, ...], Subroutine] = {}
        self._by_body: dict[tuple[Subroutine, Body], Subroutine] = {}

    def __call__(self, sub: Subroutine, memory: Memory) -> Subroutine:
        if not (arrays := arrays_read(sub)):
            return sub
        key = sub, *(memory[array.name] for array in arrays)
        if key not in self._by_values:
            body = tuple(
                op._replace(callee=self(op.callee, memory)) if isinstance(op, Call) else op
                for op in executed(sub.body, dict(memory))
            )
            self._by_values[key] = self._by_body.setdefault((sub, body), replace(sub, body=body))
        return self._by_values[key]
