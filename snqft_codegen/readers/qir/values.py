"""The values of a running QIR function: numbers, pointers, and qubits whose numbers are left open."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from ...support.errors import InputError


class Unshareable(Exception):
    """What a function does depends on which qubits it is given, or it writes to its caller's memory."""


@dataclass(frozen=True, slots=True)
class Place:
    """A qubit's number, known only as an argument, or as an entry of the array that one points to."""

    parameter: int
    entry: int | None
    offset: int = 0


class Pointer(NamedTuple):
    """Memory is a list of 64-bit entries, a tuple if it is constant, or the number of a parameter.

    The last stands for the caller's array, which a shared function never sees.
    """

    memory: list[Any] | tuple[Any, ...] | int
    entry: int


def moved(value: Any, by: int) -> Any:
    if type(value) is Place:
        return Place(value.parameter, value.entry, value.offset + by) if by else value
    return number(value) + by if by else value


def number(value: Any) -> Any:
    """The value, for an instruction that has to know it."""
    if type(value) in (int, float):
        return value
    if type(value) is Place:
        raise Unshareable
    raise InputError("it computes with an address, or with a measured bit, which may only decide on one CZ")


def load(pointer: Any, further: int = 0) -> Any:
    memory, entry = _checked(pointer, further)
    if isinstance(memory, int):
        return Place(memory, entry)
    if memory[entry] is None:
        raise InputError("it loads from memory that nothing has written")
    return memory[entry]


def store(pointer: Any, value: Any) -> None:
    memory, entry = _checked(pointer, 0)
    if isinstance(memory, int):
        raise Unshareable
    if isinstance(memory, tuple):
        raise InputError("it stores into a constant")
    memory[entry] = value


def _checked(pointer: Any, further: int) -> tuple[list[Any] | tuple[Any, ...] | int, int]:
    if type(pointer) is not Pointer:
        raise InputError("it uses a qubit or a number as memory")
    memory, entry = pointer.memory, pointer.entry + further
    if not isinstance(memory, int) and not 0 <= entry < len(memory):
        raise InputError(
            f"it uses entry {entry} of an array, which is out of range for a size of {len(memory)}"
        )
    return memory, entry
