"""Take a file with run-time angles along the same words as the lowered program, and compare their calls."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from ..ir.evaluation import Memory, arrays_read, executed
from ..ir.nodes import Call, Gate, Measure, Reset, Subroutine
from ..ir.tags import Kind
from ..ir.traverse import call_graph, directed_body, inverse, operands
from ..manifest import Manifest
from ..simulation.listing import Elementary, Listing, Nested, Program
from ..symmetric.partitions import Shape
from ..symmetric.tableaux import Word, shape_of
from .as_read import AsRead, Unaligned
from .classical_part import Shot, Trace
from .joins.finding import Finding, misbuilt
from .joins.levels import check_level, level_cases
from .joins.walker import Fault, Walker
from .pieces.probe import Subject


def in_step(
    subject: Subject,
    manifest: Manifest,
    root: Subroutine,
    shapes: Sequence[Shape],
    file: Program,
    read: AsRead,
    walker: Walker,
) -> Iterator[Finding]:
    """A level that differs is followed as it was read. This stops at the first that does not pass."""
    plan, rng = subject.plan, subject.random("file")
    measures_alike = True
    for shape in shapes:
        shot = Shot(plan, manifest, shape, rng)
        try:
            device = _Follower(shot, shot.run(root), read)
            shot.restart()
            device.finish(file.run(device))
        except Fault as fault:
            yield misbuilt(f"on the way to the shape {shape}, the program {fault}")
            return
        measures_alike &= device.readout == device.due_readout
        for level, word in device.differing:
            # Its angles are for this shape alone.
            cases = [c for c in level_cases(plan, level, word, rng) if shape_of(c.word) == shape_of(word)]
            yield (found := check_level(walker, plan, level, cases, manifest.clifford_t))
            if found.status != "ok":
                return
    # A lost reset shows only after an outcome of 1, which none of these shots may have had.
    if not measures_alike:
        raise Unaligned("the measurements and resets of its top level")


class _Follower:
    """The device that the file runs on. Gates wait for the next measurement or reset."""

    def __init__(self, shot: Shot, trace: Trace, read: AsRead) -> None:
        self._shot, self._read, self._measured = shot, read, 0
        self._waiting: list[Elementary | Nested] = []
        self.differing: list[tuple[Subroutine, Word]] = []  # levels, each with the word that it is given
        self.readout: list[tuple[type, int]] = []  # the file's measurements and resets, with their qubits
        self.due_readout = [(type(op), op.qubit) for op, _ in trace if isinstance(op, Measure | Reset)]
        # With each call: the measurements before it, and the gates and calls since the last of any kind.
        self._calls: deque[tuple[Call, Memory, int, int]] = deque()
        measured = since = 0
        for op, memory in trace:
            if isinstance(op, Call):
                self._calls.append((op, memory, measured, since))
            measured += isinstance(op, Measure)
            since = since + 1 if isinstance(op, Gate | Call) else 0

    def apply(self, op: Elementary | Nested) -> None:
        self._waiting.append(op)

    def measure(self, qubit: int) -> int:
        due = [entry for entry in self._calls if entry[2] == self._measured]
        if due and arrays_read(due[-1][0].callee):
            self._gather(due[-1][0], due[-1][1], due[-1][3])
        self._flush()
        self._measured += 1
        self.readout.append((Measure, qubit))
        return self._shot.measure(qubit)

    def reset(self, qubit: int) -> None:
        self._flush()
        self.readout.append((Reset, qubit))
        self._shot.reset(qubit)

    def finish(self, results: Sequence[int]) -> None:
        self._flush()
        self._shot.require_words(results)
        if self._calls:
            raise Unaligned("its top level")

    def _gather(self, call: Call, memory: Memory, start: int) -> None:
        """The reader of QIR runs in place each function that reads an array. Make the level a call again."""
        bound, ops = _bound(call, memory), self._waiting[start:]
        if not ops or (isinstance(ops[-1], Nested) and self._read.is_like(bound, ops[-1])):
            return
        self._read.written_out |= set(call_graph(bound.callee)) - set(call_graph(call.callee))
        wires = operands(call)
        places = {wire: place for place, wire in enumerate(wires)}
        if not all(wire in places for op in ops for wire in op.qubits):
            raise Unaligned(call.callee.name)
        own = [op._replace(qubits=[places[wire] for wire in op.qubits]) for op in ops]
        self._waiting[start:] = [Nested(Listing(len(wires), own), wires)]

    def _flush(self) -> None:
        for op in self._waiting:
            if isinstance(op, Elementary):
                self._shot.apply(Gate(op.name, tuple(op.qubits)), {})
                continue
            if not self._calls:
                raise Unaligned("its top level")
            unbound, memory, _, _ = self._calls.popleft()
            lowered = _bound(unbound, memory)
            call = self._read.call(lowered, op)
            if call.callee is not lowered.callee and call.callee.tag.kind is Kind.SAMPLED_LEVEL:
                self.differing.append((call.callee, self._shot.right[: self._shot.level]))
            self._shot.apply(call, memory)
        self._waiting = []


def _bound(call: Call, memory: Memory) -> Call:
    if not (arrays := arrays_read(call.callee)):
        return call
    values = tuple((array.name, memory[array.name]) for array in arrays)
    return call._replace(callee=_with_plain_gates(call.callee, call.inverse, values))


@lru_cache(maxsize=4096)
def _with_plain_gates(sub: Subroutine, backwards: bool, arrays: tuple[tuple[str, object], ...]) -> Subroutine:
    """Unlike `Binder`'s, these come in a file's order: statements run forwards even in an inverse."""
    memory: Memory = {}
    memory.update(arrays)
    ops = executed(directed_body(sub, backwards), memory)
    body = tuple(_bound(op, memory) if isinstance(op, Call) else op for op in ops)
    return replace(sub, body=inverse(body) if backwards else body)
