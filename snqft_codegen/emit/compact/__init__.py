"""The compact forms: every subroutine is kept, on whole registers, and what repeats is written once.

idioms.py, entries.py and constants.py shorten lookups, loops.py finds loops, and words.py and `_sweep` serve
QIR, whose lines are long.

In a loop only single qubits move, since QDK needs the bounds of a slice to be constants. A `def` takes
`qubit[1]` for a qubit that is later joined, since QDK joins only arrays. In QIR a register is a pointer into
an array of qubits: an argument may be joined from several slices, so its first qubit does not determine it.
"""

from collections.abc import Hashable, Iterable
from dataclasses import replace
from functools import cache

from ...ir.builder import Builder
from ...ir.gates import GATES
from ...ir.nodes import Call, Gate, Op, Register, Shifted, Subroutine
from ...ir.tags import SHORTHAND, Kind
from ...ir.traverse import walk
from ...ir.values import INT, as_value
from ..forms import Flat, Run, call_of, definition_of
from ..job import Job
from ..registers import LONE, Slicer
from .constants import with_constants
from .entries import SharedEntries
from .idioms import with_idioms
from .loops import Loop, find_loops
from .words import with_words

# A shorter body costs little to repeat, and its callers read better with its own name.
_FEWEST_OPS_SHARED = 24


class Compact(Flat):
    """For OpenQASM."""

    whole_registers = True

    def __init__(self, job: Job) -> None:
        self._entries = SharedEntries()
        self._by_content: dict[Hashable, Subroutine] = {}
        super().__init__(job)

    def keeps(self, sub: Subroutine) -> bool:
        return True

    def spelt(self, run: Run, sub: Subroutine, inverse: bool) -> Iterable[Gate | Call]:
        if sub.tag.kind is Kind.GATE:
            return run
        if sub is not self.job.main and sub.tag.kind is not Kind.SHORTHAND:
            run = self.shortened(run, sub)
        return (self.gate(op, sub) if isinstance(op, Gate) else op for op in run)

    def shortened(self, run: Run, sub: Subroutine) -> Run:
        return with_constants(self._entries.called_in(sub, with_idioms(run)), sub)

    def gate(self, gate: Gate, sub: Subroutine) -> Gate | Call:
        return call_of(gate) if GATES[gate.name].role or gate.name == "discard" else gate

    def loop(self, loop: Loop) -> Op:
        return loop.as_statement()

    def finished(self, written: Subroutine) -> Subroutine:
        content = written.doc, written.params, written.body
        if len(written.body) < _FEWEST_OPS_SHARED:
            return self._looped(written)
        if content not in self._by_content:
            self._by_content[content] = self._looped(written)
        return self._by_content[content]

    def _looped(self, written: Subroutine) -> Subroutine:
        slicer, body = Slicer(written.params), written.body
        if not written.has_statements:
            items = find_loops([op for op in body if isinstance(op, Gate | Call)], slicer)
            body = tuple(self.loop(item) if isinstance(item, Loop) else item for item in items)
        return replace(written, params=_with_lone_qubits(written, slicer), body=body)


class CompactByPointer(Compact):
    """For QIR, where a register is a pointer into an array of qubits, and so is each operand of a gate."""

    def shortened(self, run: Run, sub: Subroutine) -> Run:
        return super().shortened(with_words(run), sub)

    def gate(self, gate: Gate, sub: Subroutine) -> Gate | Call:
        """A gate's own function loads its qubits, which spares each caller those lines."""
        if sub is self.job.main and not GATES[gate.name].role and gate.name != "discard":
            return gate
        values = () if gate.angle is None else (self.job.value_of(gate.angle),)
        return call_of(gate)._replace(values=values)

    def loop(self, loop: Loop) -> Op:
        """Most loops hold one gate. A loop takes many lines in LLVM, so these share a function's."""
        (op, strides), *others = loop.body
        if others or not isinstance(op, Call) or op.callee.tag.kind is not Kind.GATE or op.values:
            return loop.as_statement()
        sweep = self.written(_sweep(list(GATES)[op.callee.tag.size]), False)
        return Call(sweep, op.args, values=tuple(map(as_value, (*strides, loop.rounds))))


@cache
def _sweep(name: str) -> Subroutine:
    gate = definition_of(name)
    doc = f"The gate {gate.name}, so many times. Each operand moves along its register by its stride."
    c = Builder(f"{gate.name}_sweep", doc, SHORTHAND)
    qubits = tuple(c.updates(param.name, 1, LONE)[0] for param in gate.params)
    strides = [c.takes(f"{param.name}_stride", INT) for param in gate.params]
    with c.loop("i", c.takes("rounds", INT)) as i:
        c.append(Shifted(Gate(name, qubits), tuple(i * stride for stride in strides)))
    return c.finish()


def _with_lone_qubits(sub: Subroutine, slicer: Slicer) -> tuple[Register, ...]:
    """OpenQASM joins only arrays, so a register of one qubit stays an array if a callee takes it in one."""
    arrays = {place for place, param in enumerate(sub.params) if len(param.qubits) > 1}
    calls = (op for op in walk(sub.body) if isinstance(op, Call))
    for argument in {arg for op in calls for arg, p in zip(op.args, op.callee.params) if p.kind != LONE}:
        arrays.update(part.register for part in slicer.slices(argument))
    return tuple(p if place in arrays else p._replace(kind=LONE) for place, p in enumerate(sub.params))
