"""Act on the one register of a list that an index names. Other indices never occur."""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import accumulate, chain
from typing import NamedTuple

from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from .constants import increment, width_for


class Action(NamedTuple):
    verb: str  # for the subroutines' names and comments
    apply: Callable[[Builder, Qubits, Qubits], None]  # to one register and the target
    changes_register: bool


_READ = Action("read", Builder.xor, changes_register=False)
_INCREMENT = Action("increment", lambda c, register, _: increment(c, register), changes_register=True)

# Longer lists are halved down to short ones, and parts with the same widths share a subroutine.
_LONGEST_SWITCH, _LONGEST_PART = 16, 4


def read_at(c: Builder, registers: Sequence[Qubits], index: Qubits, target: Qubits) -> None:
    """target ^= registers[index]."""
    _at(c, _READ, registers, index, target)


def increment_at(c: Builder, registers: Sequence[Qubits], index: Qubits) -> None:
    _at(c, _INCREMENT, registers, index, ())


def _at(
    c: Builder,
    action: Action,
    registers: Sequence[Qubits],
    index: Qubits,
    target: Qubits,
    longest: int = _LONGEST_SWITCH,
) -> None:
    if len(registers) <= longest:
        c.switch(index, range(len(registers)), lambda value: action.apply(c, registers[value], target))
        return
    top = width_for(len(registers)) - 1

    def half(value: int) -> None:
        part = registers[value << top : value + 1 << top]
        if any(part):
            sub = _part(action, tuple(map(len, part)), top, len(target))
            c.call(sub, tuple(chain.from_iterable(part)), index[:top], target)

    c.switch(index[top : top + 1], range(2), half)


@cache
def _part(action: Action, widths: tuple[int, ...], index_width: int, target_width: int) -> Subroutine:
    c = Builder(
        f"{action.verb}_one_of_{len(widths)}", f"{action.verb.title()} the register that the index names."
    )
    joined = (c.updates if action.changes_register else c.reads)("registers", sum(widths), "bits")
    registers = [joined[end - width : end] for end, width in zip(accumulate(widths), widths)]
    _at(c, action, registers, c.reads("index", index_width), c.updates("target", target_width), _LONGEST_PART)
    return c.finish()
