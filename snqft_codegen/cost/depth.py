"""Circuit depth in CX and one-qubit gates: exact by flattening, or bounded from the call graph."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import count
from operator import itemgetter
from typing import NamedTuple

from ..ir.evaluation import possible_ops
from ..ir.gates import GATES, T_GATES, elementary
from ..ir.nodes import Call, Gate, Subroutine
from ..ir.traverse import elementary_ops, measures, placed_ops, top_level

_NEVER = 1 << 200
_MOST_SINGLE_QUBITS = 1500
_MOST_GATES_FOR_EXACT_DEPTH = 2_000_000


def exact_depth(root: Subroutine, only_t: bool = False) -> int:
    ready = [0] * root.qubits
    for gate, qubits in top_level(root, _elementary_ops, ()):
        assert type(gate) is Gate
        first, last, middle = qubits[0], qubits[-1], qubits[len(qubits) // 2]
        time = max(ready[first], ready[middle], ready[last]) + (not only_t or gate.name in T_GATES)
        ready[first] = ready[middle] = ready[last] = time
    return max(ready, default=0)


def _elementary_ops(sub: Subroutine, inverted: bool) -> list[Gate | Call]:
    return elementary_ops(_unconditional(sub), inverted)


def _unconditional(sub: Subroutine) -> Subroutine:
    """Every conditional gate is taken to run, so a depth with conditions is only a bound."""
    return replace(sub, body=tuple(possible_ops(sub))) if sub.has_statements else sub


class _Profile(NamedTuple):
    """A schedule's length, and when it first and last uses each argument (None if it never does)."""

    depth: int
    spans: Sequence[tuple[int, int] | None]

    def reversed(self) -> "_Profile":
        spans = [span and (self.depth - span[1], self.depth - span[0]) for span in self.spans]
        return _Profile(self.depth, spans)


class Depths:
    """Remembers each subroutine's schedule. With `only_t`, every gate but T and T† takes no time."""

    def __init__(self, only_t: bool = False) -> None:
        self._only_t = only_t
        self._profiles: dict[tuple[Subroutine, bool], _Profile] = {}
        self._exact = cache(exact_depth)

    def best_known(self, root: Subroutine, gates: int) -> tuple[int, bool]:
        """The depth, and whether it is exact."""
        exact = gates <= _MOST_GATES_FOR_EXACT_DEPTH
        return self._exact(root, self._only_t) if exact else self.bound(root), exact

    def bound(self, root: Subroutine) -> int:
        """The depth of one valid schedule, in which each call runs as a rigid block.

        A call starts once every argument will be free by the time the callee first uses it, so calls
        overlap wherever they use different registers at the same moment.
        """
        return self._profile(root, False).depth

    def _profile(self, sub: Subroutine, inverted: bool) -> _Profile:
        if (sub, inverted) not in self._profiles:
            # An AND and its erasure take different times; any other schedule can just be reversed.
            if inverted and not measures(sub):
                self._profiles[sub, True] = self._profile(sub, False).reversed()
            else:
                plain = _unconditional(sub)
                self._profiles[sub, inverted] = _schedule(plain, inverted, self._profile, self._only_t)
        return self._profiles[sub, inverted]


def _schedule(
    sub: Subroutine, inverted: bool, profile_of: Callable[[Subroutine, bool], _Profile], only_t: bool
) -> _Profile:
    """Start each operation as early as its qubits allow, with each call as a rigid block."""
    own = [*(param.qubits for param in sub.params), range(sub.param_qubits, sub.qubits)]
    # A long body, such as a table, addresses its qubits one by one. Looking for runs would not pay there.
    by_qubit = len(sub.body) > sub.qubits // 2 and sub.qubits < _MOST_SINGLE_QUBITS
    segment: Sequence[int] | Mapping[int, int] = (
        list(range(sub.qubits + 1)) if by_qubit else _segments(sub, own)
    )
    first, ready, depth = [_NEVER] * len(segment), [0] * len(segment), 0
    unused = set(range(len(segment) - 1))  # the last cut starts no run
    # This loop sees every operation of the call graph, so each case is written out for speed.
    for op in placed_ops(sub.body[::-1] if inverted else sub.body):
        start = 0
        if isinstance(op, Gate):
            length, uses = _gate_profile(op.name, inverted, only_t)
            for operand, begin, _ in uses:
                if (time := ready[segment[op.qubits[operand]]] - begin) > start:
                    start = time
            for operand, begin, end in uses:
                place = segment[op.qubits[operand]]
                ready[place] = start + end
                if place in unused:
                    unused.remove(place)
                    first[place] = start + begin
        else:
            length, callee_spans = profile_of(op.callee, op.inverse != inverted)
            used = []
            for argument, span in zip((*op.args, range(op.work, op.work + op.callee.work)), callee_spans):
                if span:
                    places: Sequence[int]
                    if isinstance(argument, range):
                        places = range(segment[argument.start], segment[argument.stop])
                        latest = max(ready[places.start : places.stop])
                    else:
                        places = argument if by_qubit else [segment[qubit] for qubit in argument]
                        latest = max(itemgetter(*places)(ready)) if len(places) > 1 else ready[places[0]]
                    if latest - span[0] > start:
                        start = latest - span[0]
                    used.append((places, span))
            for places, (begin, end) in used:
                end += start
                if isinstance(places, range):
                    ready[places.start : places.stop] = [end] * len(places)
                else:
                    for place in places:
                        ready[place] = end
                if unused and not unused.isdisjoint(places):
                    for place in unused.intersection(places):
                        unused.remove(place)
                        first[place] = start + begin
        if start + length > depth:
            depth = start + length
    spans = []
    for register in own:
        run = slice(segment[register.start], segment[register.stop])
        begin = min(first[run], default=_NEVER)
        spans.append(None if begin == _NEVER else (begin, max(ready[run])))
    return _Profile(depth, spans)


def _segments(sub: Subroutine, registers: list[range]) -> dict[int, int]:
    """Cut the qubits into runs that every operation uses wholly or not at all, and number the runs.

    The schedule then keeps one time for each run, and not for each qubit. The keys are the runs' first
    qubits.
    """
    single: set[int] = set()
    runs = set(registers)
    for op in placed_ops(sub.body):
        if isinstance(op, Gate):
            single.update(op.qubits)
            continue
        runs.add(range(op.work, op.work + op.callee.work))
        for argument in op.args:
            if isinstance(argument, range):
                runs.add(argument)
            else:
                single.update(argument)
    cuts = single.union([qubit + 1 for qubit in single], [r.start for r in runs], [r.stop for r in runs])
    cuts.update([r.start for r in registers], [r.stop for r in registers])
    return dict(zip(sorted(cuts), count()))


@cache
def _gate_profile(name: str, inverted: bool, only_t: bool) -> tuple[int, list[tuple[int, int, int]]]:
    """The gate's depth; and each operand, with when it is first and last used."""
    operands = range(len(GATES[name].axes))
    first: dict[int, int] = {}
    ready = dict.fromkeys(operands, 0)
    for part in elementary(Gate(GATES[name].inverse if inverted else name, tuple(operands))):
        start = max(ready[qubit] for qubit in part.qubits)
        for qubit in part.qubits:
            first.setdefault(qubit, start)
            ready[qubit] = start + (not only_t or part.name in T_GATES)
    return max(ready.values()), [(qubit, first[qubit], ready[qubit]) for qubit in first]
