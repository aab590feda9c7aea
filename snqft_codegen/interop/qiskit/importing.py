"""A user's Qiskit circuit in the IR: which blocks it calls, and the subroutine that the passes lower.

Transforms are planned only after the whole circuit is read, since they share its error budget. So the reader
leaves a placeholder for each block, and `Imported.as_subroutine` puts the planned block in its place.
"""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import count, pairwise
from typing import Any, NamedTuple

from qiskit.circuit import QuantumCircuit

from ...ir.builder import Builder
from ...ir.nodes import Call, Gate, Op, Qubits, Subroutine, When
from ...ir.tags import Kind, Tag
from ...ir.traverse import operands, walk
from ...planning.uses import calls_in
from ...simulation.erasures import ERASE
from ...support.errors import InputError
from .holdings import measured_outputs
from .linking import Linker, Scope, usage_of
from .reading import Reader
from .snapshot import Snapshot


class Form(NamedTuple):
    """A block, and whether the circuit puts it under a control."""

    block: Any
    controlled: bool
    sampled: bool = False


class Sampled(NamedTuple):
    """A transform whose outputs are only measured or discarded, and the circuit's qubits that it has."""

    form: Form
    registers: Qubits
    workspace: Qubits

    @property
    def given(self) -> list[int]:
        """Those that hold its input."""
        fields = self.form.block.description.inputs.values()
        return [self.registers[qubit] for field in fields for qubit in field.qubits]


class Placement(NamedTuple):
    """Where the circuit's qubits lie in the program. One that is only blocks' workspace has no wire."""

    wires: dict[int, int]
    width: int
    zeros: Qubits  # the places below `width` that are left over, which all blocks borrow


class Imported:
    """It pickles, and gates that are appended to the circuit later do not reach it.

    `as_it_stands` is for simulation. Blocks are then read from their definitions, like any other gate, and
    the circuit is exactly exp(i `phase`) times the subroutine. Otherwise it is that up to a global phase.
    With `clifford_t`, a gate that has several circuits gets the one with the fewest T gates.
    """

    def __init__(self, circuit: QuantumCircuit, as_it_stands: bool = False, clifford_t: bool = False) -> None:
        if not isinstance(circuit, QuantumCircuit):
            raise InputError(
                f"expected a QuantumCircuit, as from `to_qiskit()`, not a {type(circuit).__name__}"
            )
        reader = Reader(keep_blocks=not as_it_stands, clifford_t=clifford_t)
        self.qubit_of_bit: dict[int, int] = {}
        self._root, self.phase = reader.circuit(circuit, self.qubit_of_bit).unitary
        self._blocks, self._as_it_stands = reader.blocks, as_it_stands
        self._bits = circuit.num_clbits if self.qubit_of_bit else 0
        self.classical_registers = {
            register.name: [circuit.find_bit(bit).index for bit in register] for register in circuit.cregs
        }
        self._uses: dict[tuple[Subroutine, bool], Counter[Form]] = {}
        self.uses = self._count(self._root, False)
        self.sampled: list[Sampled] = []
        if not as_it_stands:
            self.snapshot = Snapshot(circuit)
            self.outputs = measured_outputs(
                circuit, [self.qubit_of_bit[b] for b in sorted(self.qubit_of_bit)]
            )

    def set_aside_sampled(self, can_sample: Callable[[Any], bool]) -> None:
        """Move to `sampled` each call of such a block after which nothing acts on its registers."""
        repeats = Counter(self.qubit_of_bit.values())
        in_use = {qubit for qubit, times in repeats.items() if times > 1}
        kept: list[Op] = []
        for op in reversed(self._root.body):
            if isinstance(op, Call) and op.callee in self._blocks:
                (block, inverted), (qubits,) = self._blocks[op.callee], op.args
                registers = qubits[: block.source.param_qubits]
                workspace = qubits[block.source.param_qubits :]
                if inverted == op.inverse and can_sample(block) and in_use.isdisjoint(registers):
                    taken = in_use.union(*(other.workspace for other in self.sampled))
                    free = tuple(qubit for qubit in workspace if qubit not in taken)
                    self.sampled.insert(0, Sampled(Form(block, False, True), registers, free))
                else:
                    kept.append(op)
                in_use.update(registers)  # its workspace is 0 again afterwards
                continue
            kept.append(op)
            for inner in walk((op,)):
                in_use.update(inner.controls if isinstance(inner, When) else ())
                in_use.update(operands(inner) if isinstance(inner, Gate | Call) else ())
        self._root = replace(self._root, body=tuple(reversed(kept)))
        self.uses = self._count(self._root, False) + Counter(transform.form for transform in self.sampled)

    def require_compilable(self) -> None:
        if any(isinstance(op, Gate) and op.name == ERASE for op in self._root.body):
            raise InputError(
                "this circuit measures to undo its ANDs; "
                'append unitary blocks, and compile with uncompute="measure"'
            )
        if not self._root.body and not self.qubit_of_bit:
            raise InputError("this circuit is empty")

    def _count(self, sub: Subroutine, controlled: bool) -> Counter[Form]:
        """How often each block runs in one run of `sub`."""
        if (sub, controlled) not in self._uses:
            uses = Counter([Form(self._blocks[sub][0], controlled)] if sub in self._blocks else [])
            for callee, _, under_control in calls_in(sub.body, 1, controlled):
                uses.update(self._count(callee, under_control))
            self._uses[sub, controlled] = uses
        return self._uses[sub, controlled]

    @property
    def repeated(self) -> set[Form]:
        """The blocks that run straight on their own output, as under `power` or `repeat`."""
        return {
            form
            for sub, controlled in list(self._uses)
            for op, following in pairwise(sub.body)
            if isinstance(op, Call) and op == following and self._lone_operands(op.callee)
            for form in self._count(op.callee, controlled)
        }

    def _lone_operands(self, sub: Subroutine) -> set[int]:
        """The qubits of the subroutine's only block, if nothing else in it acts on them."""
        if sub in self._blocks:
            return set(range(sub.qubits))
        ops = [op for op in walk(sub.body) if isinstance(op, Gate | Call)]
        calls = [op for op in ops if isinstance(op, Call) and self._count(op.callee, False)]
        if len(calls) != 1:
            return set()
        own = {calls[0].args[0][place] for place in self._lone_operands(calls[0].callee)}
        others = (op.qubits if isinstance(op, Gate) else op.args[0] for op in ops if op is not calls[0])
        return own if all(map(own.isdisjoint, others)) else set()

    @property
    def measured(self) -> list[int]:
        """The qubit behind each classical bit. With samplers these are only labels: the circuit's numbers."""
        known = self.qubit_of_bit
        unwritten = count(self._root.qubits if self.sampled else self.placement.width)
        return [known[bit] if bit in known else next(unwritten) for bit in range(self._bits)]

    @cached_property
    def placement(self) -> Placement:
        """Ask for this after `set_aside_sampled`."""
        busy, idle = usage_of(self._root, self._blocks, {})
        measured = set(self.qubit_of_bit.values())
        sampled = {qubit for transform in self.sampled for qubit in transform.registers}
        busy = busy.union(*(transform.given for transform in self.sampled))
        idle = idle.union(sampled, *(transform.workspace for transform in self.sampled)) - busy
        wires = {
            qubit: qubit for qubit in range(self._root.qubits) if qubit not in idle and qubit not in sampled
        }
        # What a sampler takes in is gone before the end, so it can lie anywhere.
        free = (wire for wire in count() if wire not in wires)
        wires |= dict(zip(sorted(sampled - idle), free))
        width = max((*wires.values(), *(() if self.sampled else measured)), default=0) + 1
        zeros = sorted(set(range(width)).difference(wires.values()))
        if self.sampled and not zeros and not set(self.measured) <= sampled | wires.keys():
            return Placement(wires, width + 1, (width,))  # for the bits that are always 0
        return Placement(wires, width, tuple(zeros))

    def as_subroutine(self, builds: Mapping[Form, Any]) -> Subroutine:
        """Each placeholder becomes a call of its build's source."""
        wires, width, zeros = self.placement
        c = Builder("circuit", "The Qiskit circuit.", Tag(Kind.USER_CIRCUIT))
        c.updates("q", width, "bits")
        # Every bit of a result is a measurement, so one that the circuit never writes gets an idle qubit.
        c.reads("idle", 0 if self.sampled else self._bits - len(self.qubit_of_bit), "bits")
        linker = Linker(self._blocks, lambda *form: builds[Form(*form)].source, self._as_it_stands)
        linker.copy(self._root.body, Scope(c, wires, zeros=zeros))
        return c.finish()
