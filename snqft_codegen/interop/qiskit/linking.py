"""Put planned blocks in place of their placeholders, and take the qubits that are only workspace out."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from ...ir.angles import PI
from ...ir.builder import Builder
from ...ir.nodes import Body, Borrow, Call, Gate, Op, Qubits, Subroutine, When, Within, bits_of
from ...ir.traverse import walk
from ...simulation.fusion import Fuser, Toffoli
from ...simulation.listing import Elementary
from .phased import extent

_LONGEST_INLINED = 16
_GATE_OF_FACTOR = {-1: "z", 1j: "s", -1j: "sdg"}

Placeholders = Mapping[Subroutine, tuple[Any, bool]]  # each one's block, and whether that is inverted


class Usage(NamedTuple):
    """A subroutine's qubits that gates or blocks' registers lie on, and those that are only workspace."""

    busy: set[int]
    idle: set[int]


def usage_of(sub: Subroutine, blocks: Placeholders, known: dict[Subroutine, Usage]) -> Usage:
    if sub in known:
        return known[sub]
    if sub in blocks or not blocks:
        width = blocks[sub][0].source.param_qubits if blocks else sub.qubits
        return known.setdefault(sub, Usage(set(range(width)), set(range(width, sub.qubits))))
    busy, lent = set[int](), set[int]()
    for op in walk(sub.body):
        if isinstance(op, Call):
            inner = usage_of(op.callee, blocks, known)
            busy.update(op.args[0][place] for place in inner.busy)
            lent.update(op.args[0][place] for place in inner.idle)
        elif isinstance(op, Gate | When):
            busy.update(op.qubits if isinstance(op, Gate) else op.controls)
    return known.setdefault(sub, Usage(busy.intersection(range(sub.qubits)), lent - busy))


class Scope(NamedTuple):
    """Where a body is copied to. An idle qubit has no wire."""

    c: Builder
    wires: Mapping[int, int]
    controlled: bool = False
    zeros: Qubits = ()  # what any call may use as its workspace

    def moved(self, qubits: Qubits) -> tuple[int, ...]:
        return tuple([self.wires[qubit] for qubit in qubits])


class Linker:
    """`planned` gives the source of a block, with or without a control. Short gates are inlined."""

    def __init__(
        self, blocks: Placeholders, planned: Callable[[Any, bool], Subroutine], as_it_stands: bool
    ) -> None:
        self._blocks, self._planned, self._as_it_stands = blocks, planned, as_it_stands
        self._copies: dict[tuple[Subroutine, bool], Subroutine] = {}
        self._usages: dict[Subroutine, Usage] = {}
        self._fuser = Fuser()

    def copy(self, body: Body, scope: Scope) -> None:
        c = scope.c
        for op in self._with_toffolis(body) if scope.controlled else body:
            match op:
                case Gate(name, qubits, angle):
                    if angle and not (scope.controlled or self._as_it_stands):
                        angle -= PI * 2 * round(angle.pi / 2)  # a whole turn is only a global phase
                    if angle is None or angle:
                        c.append(Gate(name, scope.moved(qubits), angle))
                case Call(inverse=True):
                    c.undo(self._call, op.callee, op.args[0], scope)
                case Call():
                    self._call(op.callee, op.args[0], scope)
                case When():
                    with c.when(*scope.moved(op.controls)):
                        self.copy(op.body, scope._replace(controlled=True))
                case Within():
                    with c.conjugated(self.copy, op.outer, scope._replace(controlled=False)):
                        self.copy(op.body, scope)
                case Borrow(register):
                    with c.ancilla(register.name, len(register.qubits)) as ancillas:
                        wires = {**scope.wires, **dict(zip(register.qubits, ancillas))}
                        self.copy(op.body, scope._replace(wires=wires))

    def _call(self, sub: Subroutine, qubits: Sequence[int], scope: Scope) -> None:
        wires = {place: scope.wires[qubit] for place, qubit in enumerate(qubits) if qubit in scope.wires}
        if sub not in self._blocks and extent(sub)[0] <= _LONGEST_INLINED and not self._as_it_stands:
            self.copy(sub.body, scope._replace(wires=wires))
            return
        busy, idle = map(sorted, usage_of(sub, self._blocks, self._usages))
        arguments = tuple(wires[place] for place in busy)
        spare = (*(wires[place] for place in idle if place in wires), *scope.zeros)
        if sub in self._blocks:
            self._call_block(sub, arguments, spare, scope)
            return
        if (sub, scope.controlled) not in self._copies:
            own = Builder(sub.name, sub.doc)
            self.copy(
                sub.body, Scope(own, dict(zip(busy, own.updates("q", len(busy), "bits"))), scope.controlled)
            )
            self._copies[sub, scope.controlled] = own.finish()
        scope.c.call(self._copies[sub, scope.controlled], arguments, spare=spare)

    def _call_block(self, sub: Subroutine, qubits: Qubits, spare: Qubits, scope: Scope) -> None:
        block, inverted = self._blocks[sub]
        source, params = self._planned(block, scope.controlled), block.source.params

        def split(qubits: Qubits) -> list[Qubits]:
            return [qubits[param.qubits.start : param.qubits.stop] for param in params]

        if len(source.params) == len(params):
            scope.c.call(source, *split(qubits), inverse=inverted, spare=spare)
            return
        # This transform was planned with a control as its last parameter. A wrapper declares that
        # as its `enable`, so that `lower-controls` passes it the AND of the enclosing controls.
        if (sub, True) not in self._copies:
            own = Builder("user_controlled", "A controlled transform of the Qiskit circuit.")
            registers = split(own.updates("q", len(qubits), "bits"))
            own.call(source, *registers, (own.enable(),), inverse=inverted)
            self._copies[sub, True] = own.finish()
        scope.c.call(self._copies[sub, True], qubits, spare=spare)

    def _with_toffolis(self, body: Body) -> Iterator[Op]:
        """The body, with each run of gates that is a Toffoli up to phases written as that.

        Controlling such a run gate by gate would cost far more, and would slow the sparse simulator.
        """
        for fusible, run in groupby(body, lambda op: isinstance(op, Gate) and op.name != "toffoli"):
            if not fusible:
                yield from run
                continue
            pairs = [(Elementary(g.name, g.qubits, float(g.angle or 0)), g) for g in run if type(g) is Gate]
            gates = dict(pairs)
            for op in self._fuser.fuse([elementary for elementary, _ in pairs]):
                if isinstance(op, Elementary):
                    yield gates[op]
                elif isinstance(op, Toffoli):
                    for value, factor in op.phases:
                        flips = tuple(Gate("x", (qubit,)) for qubit in bits_of(op[:3], ~value))
                        phase = When((op.first, op.second), (Gate(_GATE_OF_FACTOR[factor], (op.target,)),))
                        yield Within(flips, (phase,), changes_basis=True)
                    yield Gate("toffoli", (op.first, op.second, op.target))
