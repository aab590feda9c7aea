"""Write a lookup's entries once, though they are XORed in and out, and in both of its directions."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from ...ir.nodes import Call, Gate, Subroutine
from ...ir.printer import named_registers
from .steps import XorConstant, fan_of, steps_of

# Fewer constants than this read better where they are used.
_FEWEST_CONSTANTS = 6

_Ops = Sequence[Gate | Call]


class SharedEntries:
    """CX gates commute if no control is also a target, so a run of them is its own inverse."""

    def __init__(self) -> None:
        self._subroutines: dict[tuple[Subroutine, tuple[tuple[int, ...], ...]], Subroutine] = {}

    def called_in(self, sub: Subroutine, ops: Iterable[Gate | Call]) -> Iterable[Gate | Call]:
        """These operations of `sub`, with a call in place of each long run of commuting XORs."""
        if sub in self._subroutines.values():
            return ops
        runs = groupby(ops, lambda op: fan_of(op) is not None)
        return (op for are_xors, run in runs for op in (self._split(sub, list(run)) if are_xors else run))

    def _split(self, sub: Subroutine, xors: _Ops) -> Iterator[Gate | Call]:
        """The longest run goes first, so that the cuts fall in the same places in either direction."""
        start, stop = _longest_commuting(xors) if _holds_constants(sub, xors) else (0, 0)
        if not _holds_constants(sub, xors[start:stop]):
            yield from xors
            return
        yield from self._split(sub, xors[:start])
        yield self._call(sub, xors[start:stop])
        yield from self._split(sub, xors[stop:])

    def _call(self, sub: Subroutine, xors: _Ops) -> Call:
        key = sub, tuple(sorted(fan_of(op) or () for op in xors))
        if key not in self._subroutines:
            doc = f"XOR constants of {sub.name} into place, each under its control. This is its own inverse."
            self._subroutines[key] = Subroutine(
                f"{sub.name}_xors", doc, sub.params, tuple(xors), work=sub.work
            )
        return Call(
            self._subroutines[key], tuple(param.qubits for param in sub.params), work=sub.param_qubits
        )


def _holds_constants(sub: Subroutine, xors: _Ops) -> bool:
    steps = steps_of(xors, named_registers(sub))
    return sum(isinstance(step.action, XorConstant) for step in steps) >= _FEWEST_CONSTANTS


def _longest_commuting(xors: _Ops) -> tuple[int, int]:
    """The bounds of the longest run in which no qubit is both a control and a target."""
    fans = [fan_of(op) or () for op in xors]
    controls: Counter[int] = Counter()
    targets: Counter[int] = Counter()
    start, best = 0, (0, 0)
    for stop, (control, *flipped) in enumerate(fans, 1):
        while targets[control] or any(controls[qubit] for qubit in flipped):
            controls[fans[start][0]] -= 1
            targets.subtract(fans[start][1:])
            start += 1
        controls[control] += 1
        targets.update(flipped)
        if stop - start > best[1] - best[0]:
            best = start, stop
    return best
