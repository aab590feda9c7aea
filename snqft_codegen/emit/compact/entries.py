"""Write a lookup's entries once, though they are XORed in and out, and in both of its directions."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from ...ir.nodes import Call, Gate, Subroutine
from ...ir.printer import named_registers
from ...ir.tags import SHORTHAND
from ..registers import Slicer
from .constants import FEWEST_BITS_SET, Fan, by_constants, fan_of, with_constants

# Fewer constants than this read better where they are used.
_FEWEST_CONSTANTS = 6

_Xors = Sequence[tuple[Gate | Call, Fan]]


class SharedEntries:
    """CX gates commute if no control is also a target, so a run of them is its own inverse."""

    def __init__(self) -> None:
        self._subroutines: dict[tuple[Subroutine, tuple[Fan, ...]], Subroutine] = {}

    def called_in(self, sub: Subroutine, ops: Iterable[Gate | Call]) -> Iterator[Gate | Call]:
        """These operations of `sub`, with a call in place of each long run of commuting XORs."""
        for are_xors, group in groupby(((op, fan_of(op) or ()) for op in ops), lambda pair: bool(pair[1])):
            run = list(group)
            yield from self._split(sub, run) if are_xors else (op for op, _ in run)

    def _split(self, sub: Subroutine, xors: _Xors) -> Iterator[Gate | Call]:
        """The longest run goes first, so that the cuts fall in the same places in either direction."""
        start, stop = _longest_commuting([fan for _, fan in xors]) if _holds_constants(xors) else (0, 0)
        if not _holds_constants(xors[start:stop]):
            yield from (op for op, _ in xors)
            return
        yield from self._split(sub, xors[:start])
        yield self._call(sub, xors[start:stop])
        yield from self._split(sub, xors[stop:])

    def _call(self, sub: Subroutine, xors: _Xors) -> Call:
        key = sub, tuple(sorted(fan for _, fan in xors))
        if key not in self._subroutines:
            doc = f"XOR constants of {sub.name} into place, each under its control. This is its own inverse."
            body = min(with_constants((op for op, _ in xors), sub), _by_targets(key[1], sub), key=len)
            self._subroutines[key] = Subroutine(
                f"{sub.name}_xors", doc, sub.params, tuple(body), work=sub.work, tag=SHORTHAND
            )
        return Call(self._subroutines[key], tuple(p.qubits for p in sub.params), work=sub.param_qubits)


def _by_targets(fans: Iterable[Fan], sub: Subroutine) -> list[Gate | Call]:
    """A table of many narrow entries is far shorter column by column."""
    controls, slicer = defaultdict(list), Slicer(named_registers(sub))
    for control, *targets in fans:
        for target in targets:
            controls[target].append(control)
    return [op for hub in sorted(controls) for op in by_constants(hub, controls[hub], slicer, inwards=True)]


def _holds_constants(xors: _Xors) -> bool:
    rows = groupby((fan for _, fan in xors), lambda fan: fan[0])
    bits_set = (sum(len(fan) - 1 for fan in fans) for _, fans in rows)
    return sum(bits >= FEWEST_BITS_SET for bits in bits_set) >= _FEWEST_CONSTANTS


def _longest_commuting(fans: Sequence[Fan]) -> tuple[int, int]:
    """The bounds of the longest run in which no qubit is both a control and a target."""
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
