"""Spell a long run of Clifford+T gates on one qubit, such as a synthesised rotation, as decimal digits."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from .loops import Loop
from .steps import Argument, Primitive, Step

DIGITS = {"h": 1, "t": 2, "tdg": 3, "s": 4, "sdg": 5, "x": 6, "z": 7}
# A word must fit a signed 64-bit integer.
_LONGEST_WORD = 18
# Fewer gates than this read better one by one.
_FEWEST_GATES = 8


class Word(NamedTuple):
    """As in a product of operators, the rightmost digit acts first."""

    target: Argument
    digits: str


def with_words(body: Iterable[Step | Loop]) -> Iterator[Step | Loop | Word]:
    for target, group in groupby(body, _only_qubit):
        items = list(group)
        gates = [gate for item in items for gate in _gates(item)] if target else []
        if target is None or len(gates) < _FEWEST_GATES:
            yield from items
            continue
        for first in range(0, len(gates), _LONGEST_WORD):
            word = gates[first : first + _LONGEST_WORD]
            yield Word(target, "".join(str(DIGITS[gate]) for gate in reversed(word)))


def _only_qubit(item: Step | Loop) -> Argument | None:
    """The qubit, if the item holds only gates that have a digit, all on the same one."""
    steps = item.body if isinstance(item, Loop) else (item,)
    if not all(isinstance(step.action, Primitive) and step.action.name in DIGITS for step in steps):
        return None
    target, *others = {step.arguments[0] for step in steps}
    return None if others or target[0].stride else target


def _gates(item: Step | Loop) -> list[str]:
    steps = item.body * item.rounds if isinstance(item, Loop) else (item,)
    return [step.action.name for step in steps if isinstance(step.action, Primitive)]
