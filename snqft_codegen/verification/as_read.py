"""Compare a file with the lowered program, and put what differs in that program's place.

A body is a row of calls, with a gap of gates before each and after the last. A call of the file that reaches
past a gap is paired with the call there. Any other is a shorthand, and is opened. A wrong pairing cannot hide
a fault: whatever is returned has the file's gates, and is the lowered subroutine only if that has them too.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import groupby

from ..ir.angles import nearest
from ..ir.gates import ROTATIONS, elementary
from ..ir.nodes import Call, Gate, Subroutine
from ..ir.traverse import call_graph, directed_ops, elementary_ops, inverse, measures, operands, rewrite
from ..simulation.erasures import ERASE, ERASURES
from ..simulation.listing import Elementary, Listing, Nested
from .pieces.coverage import Summed

_SAME_ANGLE = 1e-14  # a file may compute an angle, and so round it differently
_MOST_UNPAIRED = 100  # the gates of a call that may be taken as its caller's own
_LOOKAHEAD = 3  # calls, in case the file lacks some

Gap = list[Elementary]
Expansion = Callable[[Subroutine, bool], Sequence[Gate | Call]]


class Unaligned(Exception):
    """The file's calls are too unlike those of the subroutine that the message names."""


class AsRead:
    def __init__(self, main: Listing | None = None) -> None:
        """`main` shows which subroutines the file writes out. Without it, none are."""
        self._is_flat = main is not None and not main.nesting
        called = {op.listing for op in main.ops if isinstance(op, Nested)} if main else ()
        self._opens_measuring = main is not None and not any(each.holds(ERASURES) for each in called)
        self._gates, self._share = cache(self._count_lowered), Summed(lambda sub: sub.error)
        self._count, self._is_opened = cache(self._count_gates), cache(self._opens)
        self._read, self._first_used = cache(self._try), cache(self._in_order_of_use)
        self._places: dict[Listing, tuple[int, ...]] = {}  # as last found right
        self._origins: dict[Subroutine, tuple[Subroutine, bool]] = {}  # with the direction that was read
        self._changed: set[Subroutine] = set()  # in their own gates or calls
        self._variants: dict[tuple[int, bool], dict[Subroutine, None]] = defaultdict(dict)
        self.written_out: set[Subroutine] = set()  # any others that the file has no calls of
        self.differing: dict[Subroutine, None] = {}  # those changed ones that the file runs

    def program(self, main: Subroutine, listing: Listing) -> Subroutine:
        return self._adopted(self._compare(main, False, Nested(listing, range(listing.qubits)), exact=False))

    def call(self, call: Call, op: Nested) -> Call:
        if not (found := self._paired(call, op, exact=False)):
            raise Unaligned(call.callee.name)
        return found._replace(callee=self._adopted(found.callee))

    def is_like(self, call: Call, op: Nested) -> bool:
        """By length, in either direction: undoing an AND by measurement takes fewer gates than doing it."""
        lengths = (self._gates(call.callee, backwards) for backwards in (call.inverse, not call.inverse))
        return any(abs(self._count(op.listing) - gates) <= gates / 4 + 1 for gates in lengths)

    def variants(self, form: Subroutine) -> list[Subroutine]:
        """What the file has in place of a piece, in either direction. Nothing, if it has the piece itself."""
        read = [each for way in (False, True) for each in self._in_place_of(form, way)]
        if not read and self.differing:  # a probe may wrap several subroutines in one of its own
            read = [self._wrapping(form, way) for way in (False, True)]
        return [each for each in read if each is not form]

    def _wrapping(self, form: Subroutine, backwards: bool) -> Subroutine:
        def as_read(call: Call) -> tuple[Call]:
            read = self._in_place_of(call.callee, call.inverse != backwards)
            return (call._replace(callee=read[0]) if read else call,)

        body = rewrite(form.body, Call, as_read)
        return form if body == form.body else replace(form, body=body)

    def _in_place_of(self, sub: Subroutine, backwards: bool) -> list[Subroutine]:
        """By its body, since a subroutine is copied when its caller supplies its workspace."""
        return [
            each if each.params == sub.params else replace(sub, body=each.body, error=each.error)
            for each in self._variants[id(sub.body), backwards]
        ]

    def _adopted(self, top: Subroutine) -> Subroutine:
        """Only now is it known which of the pairings that were tried are in use."""
        for sub in call_graph(top) if top in self._origins else ():
            if origin := self._origins.get(sub):
                self._variants[id(origin[0].body), origin[1]][sub] = None
            if sub in self._changed:
                self.differing[sub] = None
        return top

    def _try(self, sub: Subroutine, backwards: bool, op: Nested, exact: bool) -> Subroutine | None:
        try:
            return self._compare(sub, backwards, op, exact)
        except Unaligned:
            return None

    def _compare(self, sub: Subroutine, backwards: bool, op: Nested, exact: bool) -> Subroutine:
        """`op` is on the subroutine's own qubits. With `exact`, any difference is given up at once."""
        due_gaps, due_calls = self._body(sub, backwards, directed_ops)
        gaps, calls = self._aligned(sub, due_gaps, due_calls, op, exact)
        same = [self._as_lowered(call) for call in calls] == due_calls and (
            all(map(_same_gates, gaps, due_gaps))
            # A Toffoli is its own inverse, so a file may spell it from either end.
            or all(map(_same_gates, gaps, self._body(sub, backwards, elementary_ops)[0]))
        )
        if same:
            self._places[op.listing] = tuple(op.qubits)
            if calls == due_calls:
                return sub
        if exact:
            raise Unaligned(sub.name)
        body = _as_gates(gaps[0])
        for call, gap in zip(calls, gaps[1:]):
            body += call, *_as_gates(gap)
        # It answers for the errors of the callees that have become its own gates.
        error = max(sub.error, self._share(sub) - sum(self._share(call.callee) for call in calls))
        read = replace(sub, body=inverse(tuple(body)) if backwards else tuple(body), error=error)
        self._origins[read] = sub, backwards
        if not same:
            self._changed.add(read)
        return read

    def _as_lowered(self, call: Call) -> Call:
        return call._replace(callee=self._origins[call.callee][0]) if call.callee in self._origins else call

    def _body(self, sub: Subroutine, backwards: bool, ops_of: Expansion) -> tuple[list[Gap], list[Call]]:
        gaps: list[Gap] = [[]]
        calls: list[Call] = []

        def add(sub: Subroutine, backwards: bool, wires: Sequence[int] | None) -> None:
            for op in ops_of(sub, backwards):
                if isinstance(op, Gate):
                    for name, own, angle in elementary(op):
                        qubits = own if wires is None else tuple([wires[qubit] for qubit in own])
                        gaps[-1].append(Elementary(name, qubits, float(angle or 0)))
                    continue
                call = op if wires is None else _wired(op, [wires[qubit] for qubit in operands(op)])
                if self._is_opened(op.callee):
                    add(op.callee, op.inverse, operands(call))
                else:
                    calls.append(call)
                    gaps.append([])

        add(sub, backwards, None)
        return gaps, calls

    def _opens(self, sub: Subroutine) -> bool:
        """Whether a file may have its gates in place of a call. CX gates from one qubit may be a constant."""
        if self._is_flat or sub in self.written_out or self._gates(sub, False) <= 1:
            return True
        if self._opens_measuring and measures(sub):
            return True
        return all(isinstance(op, Gate) and (op.name, op.qubits[0]) == ("cx", 0) for op in sub.body)

    def _aligned(
        self, sub: Subroutine, due_gaps: list[Gap], due_calls: list[Call], whole: Nested, exact: bool
    ) -> tuple[list[Gap], list[Call]]:
        gaps: list[Gap] = [[]]
        calls: list[Call] = []
        stack, position = [_inside(whole)], 0
        while stack:
            for op in stack[-1]:
                if isinstance(op, Elementary):
                    gaps[-1].append(op)
                    continue
                if not self._count(op.listing):  # no gate, however many calls it expands to
                    continue
                beyond = len(gaps[-1]) + self._count(op.listing) - len(due_gaps[position])
                ahead = due_calls[position : position + (1 if exact else _LOOKAHEAD)] if beyond > 0 else []
                pairs = ((step, self._paired(call, op, exact)) for step, call in enumerate(ahead, 1))
                step, call = next((pair for pair in pairs if pair[1]), (0, None))
                if call is None:
                    if min(beyond, self._count(op.listing)) > (0 if exact else _MOST_UNPAIRED):
                        raise Unaligned(sub.name)
                    stack.append(_inside(op))
                    break
                position += step
                calls.append(call)
                gaps.append([])
            else:
                stack.pop()
        return gaps, calls

    def _paired(self, call: Call, op: Nested, exact: bool) -> Call | None:
        """The file's call as one of the same subroutine, if it is much like that."""
        if not self.is_like(call, op):
            return None
        place_of = dict(zip(operands(call), range(call.callee.qubits)))
        places = tuple([place_of.get(wire, -1) for wire in op.qubits])
        inner, fits = op._replace(qubits=places), -1 not in places
        if fits and self._read(call.callee, call.inverse, inner, True):
            return call
        if exact:
            return None
        if miswired := self._rewired(call, op, places):
            return miswired
        read = self._read(call.callee, call.inverse, inner, False) if fits else None
        return call._replace(callee=read) if read else None

    def _rewired(self, call: Call, op: Nested, as_called: tuple[int, ...]) -> Call | None:
        """If the callee is right, and the call gives it other qubits or runs it the other way."""
        callee, declared = call.callee, tuple(range(call.callee.qubits))
        for backwards in (call.inverse, not call.inverse):
            # OpenQASM numbers a callee's qubits as its parameters do, and the reader of QIR by first use.
            known = self._places.get(op.listing, ())
            for places in (as_called, known, declared, self._first_used(callee, backwards)):
                if len(places) != len(op.qubits) or not set(places) <= set(declared):
                    continue
                if self._read(callee, backwards, op._replace(qubits=places), True):
                    given, taken = dict(zip(places, op.qubits)), set(op.qubits)
                    idle = (wire for wire in operands(call) if wire not in taken)
                    wires = [given[place] if place in given else next(idle) for place in declared]
                    return _wired(call._replace(inverse=backwards), wires)
        return None

    def _in_order_of_use(self, sub: Subroutine, backwards: bool) -> tuple[int, ...]:
        used: dict[int, None] = {}
        for op in elementary_ops(sub, backwards):
            wires = operands(op)
            own = self._first_used(op.callee, op.inverse) if isinstance(op, Call) else range(len(wires))
            used |= dict.fromkeys(wires[place] for place in own)
        return tuple(used)

    def _count_lowered(self, sub: Subroutine, backwards: bool) -> int:
        ops = directed_ops(sub, backwards)
        return sum(
            self._gates(op.callee, op.inverse) if isinstance(op, Call) else len(elementary(op)) for op in ops
        )

    def _count_gates(self, listing: Listing) -> int:
        return sum(self._count(op.listing) if isinstance(op, Nested) else 1 for op in listing.ops)


def _inside(call: Nested) -> Iterator[Elementary | Nested]:
    wires, ops = call.qubits, call.listing.ops
    for op in (each.inverted() for each in reversed(ops)) if call.inverse else ops:
        qubits = tuple([wires[qubit] for qubit in op.qubits])
        if isinstance(op, Nested):
            yield Nested(op.listing, qubits, op.inverse)
        else:
            yield Elementary(op.name, qubits, op.angle)


def _wired(call: Call, wires: Sequence[int]) -> Call:
    callee = call.callee
    work = wires[callee.param_qubits :]
    if work and list(work) != list(range(work[0], work[0] + len(work))):
        raise Unaligned(callee.name)
    args = tuple(tuple(wires[param.qubits.start : param.qubits.stop]) for param in callee.params)
    return call._replace(args=args, work=work[0] if work else 0)


def _as_gates(gap: Gap) -> list[Gate | Call]:
    """An erasure has no inverse. It is an H and an AND undone by measurement, which has one."""
    gates: list[Gate | Call] = []
    for name, qubits, angle in gap:
        if name != ERASE:
            gates.append(Gate(name, tuple(qubits), nearest(angle) if name in ROTATIONS else None))
            continue
        hadamard = Gate("h", (qubits[-1],))
        if gates[-1:] == [hadamard]:
            gates.pop()
        else:
            gates.append(hadamard)
        gates.append(Gate("unand_m", tuple(qubits)))
    return gates


def _same_gates(read: Gap, due: Gap) -> bool:
    if read == due:
        return True
    pairs = zip(_up_to_order(read), _up_to_order(due), strict=True)
    try:
        return all(a == b and abs(first - second) <= _SAME_ANGLE for (a, first), (b, second) in pairs)
    except ValueError:  # one has more
        return False


def _up_to_order(gap: Gap) -> Iterator[tuple[object, float]]:
    """Each gate and its angle; but for a run of CX gates, the bits that it sums into each qubit."""
    for are_cx, run in groupby(gap, lambda gate: gate.name == "cx"):
        if not are_cx:
            yield from ((gate[:2], gate.angle) for gate in run)
            continue
        sums: dict[int, int] = {}
        for _, (control, target), _ in run:
            sums[target] = sums.get(target, 1 << target) ^ sums.get(control, 1 << control)
        yield sums, 0.0
