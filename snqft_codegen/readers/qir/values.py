"""The values of a running QIR function: numbers, pointers, and qubits whose numbers are left open."""

from typing import Any, NamedTuple

from ...support.errors import InputError
from .text import constant

_NUMBERS = frozenset((int, bool, float))


class Unshareable(Exception):
    """What a function does depends on which qubits it is given, or it writes to its caller's memory."""


class Place(NamedTuple):
    """A qubit's number, known only as an argument, or as an entry of the array that one points to."""

    parameter: int
    entry: int | None


class Pointer(NamedTuple):
    """Memory is a list of 64-bit entries, or the number of a parameter.

    The latter stands for the caller's array, which a shared function never sees.
    """

    memory: list[Any] | int
    entry: int


class Values(dict[str, Any]):
    """Those of one run of a function, by the text of the operand. A constant joins them when it is used."""

    def __missing__(self, text: str) -> Any:
        value = self[text] = constant(text)
        return value


def number(value: Any) -> Any:
    """The value, for an instruction that has to know it."""
    if type(value) in _NUMBERS:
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
    memory[entry] = value


def _checked(pointer: Any, further: int) -> tuple[list[Any] | int, int]:
    if type(pointer) is not Pointer:
        raise InputError("it uses a qubit or a number as memory")
    memory, entry = pointer.memory, pointer.entry + further
    if not isinstance(memory, int) and not 0 <= entry < len(memory):
        raise InputError(
            f"it uses entry {entry} of an array, which is out of range for a size of {len(memory)}"
        )
    return memory, entry
