"""Spell a long run of Clifford+T gates on one qubit, such as a synthesised rotation, as decimal digits."""

from collections.abc import Iterable
from functools import cache
from itertools import groupby

from ...ir.builder import Builder
from ...ir.nodes import Call, Gate, Subroutine
from ...ir.tags import SHORTHAND
from ...ir.values import INT, as_value
from ..registers import LONE

_DIGITS = {"h": 1, "t": 2, "tdg": 3, "s": 4, "sdg": 5, "x": 6, "z": 7}
_LONGEST_WORD = 18  # a word must fit a signed 64-bit integer
_FEWEST_GATES = 8  # fewer gates than this read better one by one


def with_words(ops: Iterable[Gate | Call]) -> list[Gate | Call]:
    result: list[Gate | Call] = []
    for target, group in groupby(ops, _only_qubit):
        run = list(group)
        if target is None or len(run) < _FEWEST_GATES:
            result += run
            continue
        digits = [_DIGITS[op.name] for op in run if isinstance(op, Gate)]
        for first in range(0, len(digits), _LONGEST_WORD):
            word = sum(digit * 10**k for k, digit in enumerate(digits[first : first + _LONGEST_WORD]))
            result.append(Call(_word(), (target,), values=(as_value(word),)))
    return result


def _only_qubit(op: Gate | Call) -> tuple[int, ...] | None:
    return op.qubits if isinstance(op, Gate) and op.name in _DIGITS else None


@cache
def _word() -> Subroutine:
    doc = "One gate for each decimal digit. As in a product of operators, the rightmost acts first.\n"
    c = Builder("word", doc + ", ".join(f"{k} is {name}" for name, k in _DIGITS.items()) + ".", SHORTHAND)
    (target,), rest = c.updates("target", 1, LONE), c.let("rest", c.takes("word", INT))
    with c.loop("i", _LONGEST_WORD):
        digit = c.let("digit", rest % 10)
        for name, own in _DIGITS.items():
            with c.provided(digit.equals(own)):
                c.gate(name, target)
        c.assign(rest, rest // 10)
    return c.finish()
