"""Circuit depth in CX and one-qubit gates: exact by flattening, or bounded from the call graph."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache
from itertools import count, groupby
from operator import itemgetter
from typing import NamedTuple, cast
from weakref import WeakKeyDictionary

from ..ir.evaluation import possible_ops
from ..ir.gates import GATES, T_GATES, elementary
from ..ir.nodes import Call, Gate, Qubits, Subroutine, make_gate
from ..ir.traverse import elementary_ops, measures, placed_ops, top_level

_NEVER = 1 << 200
_UNUSED = -1  # in place of the time at which a run is free, until something has used it
_MOST_SINGLE_QUBITS = 1500
_LONGEST_SCATTERED_ARGUMENT = 128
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


# When a schedule first and last uses each argument; None if it never does.
_Spans = Sequence[tuple[int, int] | None]
# A call on numbered runs: the callee, whether it runs backwards, its arguments with its workspace, and how
# many times in a row it is made.
_Step = tuple[Subroutine, bool, Sequence[Qubits], int]


class _Layout(NamedTuple):
    """A body on runs of qubits that every operation uses wholly or not at all, so a run needs one time."""

    steps: list[Gate | _Step]
    registers: list[range]  # the parameters and the workspace
    runs: int


# One layout serves both directions, and both the depth and the T depth.
_LAYOUTS: WeakKeyDictionary[Subroutine, _Layout] = WeakKeyDictionary()


class Depths:
    """Remembers each subroutine's schedule. With `only_t`, every gate but T and T† takes no time."""

    def __init__(self, only_t: bool = False) -> None:
        self._only_t = only_t
        self._profiles: dict[tuple[Subroutine, bool], _Spans] = {}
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
        return _length(self._profile(root, False))

    def _profile(self, sub: Subroutine, inverted: bool) -> _Spans:
        spans = self._profiles.get((sub, inverted))
        if spans is None:
            # An AND and its erasure take different times; any other schedule can just be reversed.
            if inverted and not measures(sub):
                length = _length(forwards := self._profile(sub, False))
                spans = [span and (length - span[1], length - span[0]) for span in forwards]
            else:
                if sub not in _LAYOUTS:
                    _LAYOUTS[sub] = _layout(_unconditional(sub))
                spans = _schedule(_LAYOUTS[sub], inverted, self._profile, self._only_t)
            self._profiles[sub, inverted] = spans
        return spans


def _length(spans: _Spans) -> int:
    return max((span[1] for span in spans if span), default=0)


def _longest_hold(spans: _Spans) -> int:
    return max((span[1] - span[0] for span in spans if span), default=0)


def _schedule(
    layout: _Layout, inverted: bool, profile_of: Callable[[Subroutine, bool], _Spans], only_t: bool
) -> _Spans:
    """Start each operation as early as its qubits allow, with each call as a rigid block."""
    first, ready = [_NEVER] * layout.runs, [_UNUSED] * layout.runs
    gate_spans = _gate_spans(inverted, only_t)
    cx_time = gate_spans["cx"][0][1]
    # This loop sees every operation of the call graph, so the commonest are written out for speed.
    for step in reversed(layout.steps) if inverted else layout.steps:
        start = 0
        if type(step) is Gate:
            name, operands, _ = step
            if name == "cx":
                a, b = operands
                if ready[a] >= 0 <= ready[b]:
                    ready[a] = ready[b] = (ready[a] if ready[a] > ready[b] else ready[b]) + cx_time
                    continue
            elif len(operands) == 1 and ready[operands[0]] >= 0:
                ready[operands[0]] += gate_spans[name][0][1]
                continue
            times = gate_spans[name]
            for run, (begin, _) in zip(operands, times):
                if ready[run] - begin > start:
                    start = ready[run] - begin
            for run, (begin, end) in zip(operands, times):
                if ready[run] < 0:
                    first[run] = start + begin
                ready[run] = start + end
            continue
        callee, backwards, arguments, repeats = cast(_Step, step)
        spans = profile_of(callee, backwards != inverted)
        for runs, span in zip(arguments, spans):
            if span:
                if len(runs) == 1:
                    latest = ready[runs[0]]
                elif type(runs) is range:
                    latest = max(ready[runs.start : runs.stop])
                else:
                    latest = max(itemgetter(*runs)(ready))
                if latest - span[0] > start:
                    start = latest - span[0]
        # Each repeat waits for the argument that the call holds the longest.
        last_start = start if repeats == 1 else start + (repeats - 1) * _longest_hold(spans)
        for runs, span in zip(arguments, spans):
            if span:
                end = last_start + span[1]
                if type(runs) is range and _UNUSED not in ready[runs.start : runs.stop]:
                    ready[runs.start : runs.stop] = [end] * len(runs)
                    continue
                for run in runs:
                    if ready[run] < 0:
                        first[run] = start + span[0]
                    ready[run] = end
    own: list[tuple[int, int] | None] = []
    for register in layout.registers:
        places = slice(register.start, register.stop)
        begin = min(first[places], default=_NEVER)
        own.append(None if begin == _NEVER else (begin, max(ready[places])))
    return own


def _layout(sub: Subroutine) -> _Layout:
    own = [*(param.qubits for param in sub.params), range(sub.param_qubits, sub.qubits)]
    steps: list[Gate | _Step] = []
    for op, repeats in groupby(placed_ops(sub.body)):
        if isinstance(op, Gate):
            steps += cast(Iterable[Gate], repeats)
        else:
            work = range(op.work, op.work + op.callee.work)
            steps.append((op.callee, op.inverse, (*op.args, work), len(list(repeats))))
    # A long body, such as a table, addresses its qubits one by one. Looking for runs would not pay there.
    if len(steps) > sub.qubits // 2 and sub.qubits < _MOST_SINGLE_QUBITS:
        return _Layout(steps, own, sub.qubits)
    # A long argument may be passed many times, so each is looked at once.
    arguments = {id(arg): arg for step in steps if not isinstance(step, Gate) for arg in step[2]}
    gates = [step.qubits for step in steps if isinstance(step, Gate)]
    run_from = dict(zip(sorted(_cuts([*own, *gates, *arguments.values()])), count()))

    def runs_of(qubits: Qubits) -> Qubits:
        if isinstance(qubits, range):
            return range(run_from[qubits.start], run_from[qubits.stop])
        return tuple(map(run_from.__getitem__, filter(run_from.__contains__, qubits)))

    runs = {key: runs_of(argument) for key, argument in arguments.items()}
    steps = [
        make_gate((step.name, tuple([run_from[qubit] for qubit in step.qubits]), None))
        if isinstance(step, Gate)
        else (step[0], step[1], [runs[id(argument)] for argument in step[2]], step[3])
        for step in steps
    ]
    registers = [range(run_from[register.start], run_from[register.stop]) for register in own]
    return _Layout(steps, registers, len(run_from) - 1)  # the last cut starts no run


def _cuts(groups: list[Qubits]) -> set[int]:
    """The qubits at which a run must start, if each group is to consist of whole runs."""
    cuts: set[int] = set()
    single: set[int] = set()
    for group in groups:
        if isinstance(group, range):
            cuts.add(group.start)
            cuts.add(group.stop)
        elif len(group) <= _LONGEST_SCATTERED_ARGUMENT:
            single.update(group)
        else:
            cuts |= set(group).symmetric_difference([qubit + 1 for qubit in group])
    return cuts.union(single, [qubit + 1 for qubit in single])


@cache
def _gate_spans(inverted: bool, only_t: bool) -> dict[str, list[tuple[int, int]]]:
    """For each gate, when each operand is first and last used. Only a last operand may go unused."""
    spans = {}
    for name, info in GATES.items():
        operands = range(len(info.axes))
        first: dict[int, int] = {}
        ready = dict.fromkeys(operands, 0)
        for part in elementary(Gate(name, tuple(operands))):
            start = max(ready[qubit] for qubit in part.qubits)
            for qubit in part.qubits:
                first.setdefault(qubit, start)
                ready[qubit] = start + (not only_t or part.name in T_GATES)
        spans[name] = [(first[qubit], ready[qubit]) for qubit in operands if qubit in first]
    return {name: spans[info.inverse] for name, info in GATES.items() if info.inverse} if inverted else spans
