"""A Qiskit circuit as IR, up to a global phase. Its blocks stay calls."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import count, pairwise
from typing import Any, NamedTuple

from qiskit.circuit import (
    AnnotatedOperation,
    ControlledGate,
    ControlModifier,
    InverseModifier,
    QuantumCircuit,
)
from qiskit.circuit.library import CCXGate

from ...ir.angles import PI, Angle, nearest
from ...ir.builder import Builder
from ...ir.nodes import Gate, Subroutine
from ...simulation.erasures import ERASE
from ...simulation.listing import Elementary, Listing, Nested
from ...support.errors import InputError
from .blocks import is_still_its_block
from .phased_listing import Controller, PhasedListing
from .reading import Part, Reader, require_circuit

_LONGEST_INLINED = 16
_ROUNDING = 1e-14


class Form(NamedTuple):
    """A block, and whether the circuit puts it under a control."""

    block: Any
    controlled: bool


class _Use(PhasedListing):
    """A block, after controls that must hold these values; or, with no block, a Toffoli."""

    def __init__(
        self, qubits: int, block: Any = None, inverted: bool = False, controls: Sequence[int] = ()
    ) -> None:
        super().__init__(qubits)
        self.block, self.inverted, self.controls = block, inverted, controls

    @property
    def form(self) -> Form:
        return Form(self.block, bool(self.controls))

    def under(self, controls: int, value: int) -> "_Use":
        values = [value >> place & 1 for place in range(controls)]
        return _Use(controls + self.qubits, self.block, self.inverted, (*values, *self.controls))


def _as_use(gate: Any) -> _Use | None:
    if is_still_its_block(gate):
        base = gate.base_gate if isinstance(gate, ControlledGate) else gate
        plain = _Use(base.num_qubits, base.block, base.inverted)
        return plain if base is gate else plain.under(gate.num_ctrl_qubits, gate.ctrl_state)
    if isinstance(gate, AnnotatedOperation) and (use := _as_use(gate.base_op)):
        for modifier in gate.modifiers:
            if isinstance(modifier, ControlModifier):
                use = use.under(modifier.num_ctrl_qubits, modifier.ctrl_state)
            elif isinstance(modifier, InverseModifier):
                use.inverted = not use.inverted
            else:
                return None
        return use
    return None


class _BlockController(Controller):
    def _gates_of(self, base: Listing) -> PhasedListing:
        if isinstance(base, _Use) and base not in self._known:
            self._known[base] = base.under(1, 1)
        return super()._gates_of(base)


class _BlockReader(Reader):
    def __init__(self) -> None:
        super().__init__(_BlockController())
        self.names: dict[Listing, str] = {}

    def read(self, gate: Any) -> Part:
        if use := _Use(3) if isinstance(gate, CCXGate) and gate.ctrl_state == 3 else _as_use(gate):
            return Part(use, set(range(gate.num_qubits)), set())
        part = super().read(gate)
        self.names.setdefault(part.listing, re.sub("[^A-Za-z0-9]", "", gate.name)[:40])
        return part


class Imported:
    """It keeps nothing of Qiskit's, so it pickles, and later changes to the circuit do not reach it."""

    def __init__(self, circuit: QuantumCircuit) -> None:
        require_circuit(circuit)
        reader, self._measured = _BlockReader(), dict[int, int]()
        self._listing, self._names = reader.circuit(circuit, self._measured).listing, reader.names
        self._qubits, self._bits = circuit.num_qubits, circuit.num_clbits if self._measured else 0
        if any(isinstance(op, Elementary) and op.name == ERASE for op in self._listing.ops):
            raise InputError(
                "this circuit measures to undo its ANDs; "
                'append unitary blocks, and compile with uncompute="measure"'
            )
        if not self._listing.ops and not self._measured:
            raise InputError("this circuit is empty")
        self._uses: dict[Listing, Counter[Form]] = {}
        self.uses = self._count(self._listing)

    def _count(self, listing: Listing) -> Counter[Form]:
        """How often each block runs."""
        if listing not in self._uses:
            uses = self._uses[listing] = Counter(
                [listing.form] if isinstance(listing, _Use) and listing.block else []
            )
            for op in listing.ops:
                uses.update(self._count(op.listing) if isinstance(op, Nested) else ())
        return self._uses[listing]

    @property
    def repeated(self) -> set[Form]:
        """The blocks that run straight on their own output, as under `power` or `repeat`."""
        return {
            form
            for listing in self._uses
            for op, following in pairwise(listing.ops)
            if isinstance(op, Nested) and op == following and self._lone_operands(op.listing)
            for form in self._uses[op.listing]
        }

    def _lone_operands(self, listing: Listing) -> set[int]:
        """The qubits of the listing's only block, if nothing else in it touches them. Controls aside."""
        if isinstance(listing, _Use):
            return set(range(len(listing.controls), listing.qubits))
        calls = [op for op in listing.ops if isinstance(op, Nested) and self._uses[op.listing]]
        if len(calls) != 1:
            return set()
        own = {calls[0].qubits[place] for place in self._lone_operands(calls[0].listing)}
        return own if all(op is calls[0] or own.isdisjoint(op.qubits) for op in listing.ops) else set()

    @property
    def measured(self) -> list[int]:
        """The qubit behind each classical bit."""
        idle = count(self._qubits)
        return [self._measured[bit] if bit in self._measured else next(idle) for bit in range(self._bits)]

    def as_subroutine(self, builds: Mapping[Form, Any]) -> Subroutine:
        """Each form is a call of its build's source. A controlled form may take its control last."""
        sources = {form: build.source for form, build in builds.items()}
        c = Builder("circuit", "The Qiskit circuit.")
        qubits = c.updates("q", self._qubits, "bits")
        # Every bit of a result is a measurement, so one that the circuit never writes gets an idle qubit.
        c.reads("idle", self._bits - len(self._measured), "bits")
        with c.ancilla("scratch", self._listing.qubits - len(qubits)) as scratch:
            _Writer(sources, self._names).write(c, self._listing, (*qubits, *scratch))
        return c.finish()


class _Writer:
    def __init__(self, sources: Mapping[Form, Subroutine], names: Mapping[Listing, str]) -> None:
        self._sources, self._names = sources, names
        self._subs: dict[Listing, Subroutine] = {}

    def write(self, c: Builder, listing: Listing, wires: Sequence[int]) -> None:
        if isinstance(listing, _Use):
            self._use(c, listing, wires)
        for op in listing.ops:
            qubits = tuple(wires[qubit] for qubit in op.qubits)
            if isinstance(op, Nested) and op.inverse:
                c.undo(self._call, c, op.listing, qubits)
            elif isinstance(op, Nested):
                self._call(c, op.listing, qubits)
            elif op.name not in ("ry", "rz"):
                c.gate(op.name, *qubits)
            elif angle := _angle(op.angle):
                c.append(Gate(op.name, qubits, angle))

    def _call(self, c: Builder, listing: Listing, qubits: tuple[int, ...]) -> None:
        if listing.size <= _LONGEST_INLINED:
            self.write(c, listing, qubits)
            return
        if listing not in self._subs:
            own = Builder(f"user_{self._names.get(listing) or 'gate'}", "A gate of the Qiskit circuit.")
            self.write(own, listing, own.updates("q", listing.qubits, "bits"))
            self._subs[listing] = own.finish()
        c.call(self._subs[listing], qubits)

    def _use(self, c: Builder, use: _Use, wires: Sequence[int]) -> None:
        """The qubits that the circuit set aside as the block's workspace serve as that, so far as they go."""
        controls = [wire if value else ~wire for wire, value in zip(wires, use.controls)]
        own = tuple(wires[len(controls) :])
        if use.block is None:
            c.flip(own[-1], *controls, *own[:-1])
            return
        source, params = self._sources[use.form], use.block.source.params
        arguments = [own[param.qubits.start : param.qubits.stop] for param in params]
        call = partial(
            c.call, source, *arguments, inverse=use.inverted, spare=own[sum(map(len, arguments)) :]
        )
        if len(source.params) == len(params):
            with c.when(*controls):
                call()
        elif len(controls) == 1 and controls[0] >= 0:
            call(tuple(controls))
        else:
            with c.ancilla("control") as control, c.computed(c.flip, *control, *controls):
                call(control)


def _angle(value: float) -> Angle:
    """A multiple of π/4 is recognised, since it needs no synthesis. Whole turns are a global phase."""
    value = math.remainder(value, math.tau)
    eighths = round(value / (math.pi / 4))
    return PI * eighths / 4 if abs(value - eighths * math.pi / 4) < _ROUNDING else nearest(value)
