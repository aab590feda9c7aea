"""A user's Qiskit circuit in the IR: which blocks it calls, and the subroutine that the passes lower.

Transforms are planned only after the whole circuit is read, since they share its error budget. So the reader
leaves a placeholder for each block, and `Imported.as_subroutine` puts the planned block in its place.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import count, groupby, pairwise
from typing import Any, NamedTuple

from qiskit.circuit import QuantumCircuit

from ...ir.angles import PI
from ...ir.builder import Builder
from ...ir.nodes import Body, Borrow, Call, Gate, Op, Qubits, Subroutine, When, Within, bits_of
from ...ir.tags import Kind, Tag
from ...ir.traverse import operands, walk
from ...planning.uses import calls_in
from ...simulation.erasures import ERASE
from ...simulation.fusion import Fuser, Toffoli
from ...simulation.listing import Elementary
from ...support.errors import InputError
from .phased import extent
from .reading import Reader

_LONGEST_INLINED = 16
_GATE_OF_FACTOR = {-1: "z", 1j: "s", -1j: "sdg"}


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


class Imported:
    """It keeps nothing of Qiskit's, so it pickles, and later changes to the circuit do not reach it.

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
        """The qubit behind each classical bit."""
        idle, known = count(self._root.qubits), self.qubit_of_bit
        return [known[bit] if bit in known else next(idle) for bit in range(self._bits)]

    def as_subroutine(self, builds: Mapping[Form, Any]) -> Subroutine:
        """Each placeholder becomes a call of its build's source."""
        c = Builder("circuit", "The Qiskit circuit.", Tag(Kind.USER_CIRCUIT))
        qubits = c.updates("q", self._root.qubits, "bits")
        # Every bit of a result is a measurement, so one that the circuit never writes gets an idle qubit.
        c.reads("idle", self._bits - len(self.qubit_of_bit), "bits")
        linker = _Linker(self._blocks, builds, self._as_it_stands)
        linker.copy(c, self._root.body, dict(enumerate(qubits)), controlled=False)
        return c.finish()


def _moved(qubits: Qubits, wires: Mapping[int, int]) -> tuple[int, ...]:
    return tuple([wires[qubit] for qubit in qubits])


class _Linker:
    """Copies the IR as read, with blocks in place of their placeholders and with short gates inlined."""

    def __init__(
        self, blocks: Mapping[Subroutine, tuple[Any, bool]], builds: Mapping[Form, Any], as_it_stands: bool
    ) -> None:
        self._blocks, self._builds, self._as_it_stands = blocks, builds, as_it_stands
        self._copies: dict[tuple[Subroutine, bool], Subroutine] = {}
        self._fuser = Fuser()

    def copy(self, c: Builder, body: Body, wires: dict[int, int], controlled: bool) -> None:
        """`wires` maps the body's qubits to those of `c`."""
        for op in self._with_toffolis(body) if controlled else body:
            match op:
                case Gate(name, qubits, angle):
                    if angle and not (controlled or self._as_it_stands):
                        angle -= PI * 2 * round(angle.pi / 2)  # a whole turn is only a global phase
                    if angle is None or angle:
                        c.append(Gate(name, _moved(qubits, wires), angle))
                case Call(inverse=True):
                    c.undo(self._call, c, op.callee, _moved(op.args[0], wires), controlled)
                case Call():
                    self._call(c, op.callee, _moved(op.args[0], wires), controlled)
                case When():
                    with c.when(*_moved(op.controls, wires)):
                        self.copy(c, op.body, wires, True)
                case Within():
                    with c.conjugated(self.copy, c, op.outer, wires, False):
                        self.copy(c, op.body, wires, controlled)
                case Borrow(register):
                    with c.ancilla(register.name, len(register.qubits)) as ancillas:
                        self.copy(c, op.body, wires | dict(zip(register.qubits, ancillas)), controlled)

    def _call(self, c: Builder, sub: Subroutine, qubits: tuple[int, ...], controlled: bool) -> None:
        if sub in self._blocks:
            self._call_block(c, sub, qubits, controlled)
        elif extent(sub)[0] <= _LONGEST_INLINED and not self._as_it_stands:
            self.copy(c, sub.body, dict(enumerate(qubits)), controlled)
        else:
            if (sub, controlled) not in self._copies:
                own = Builder(sub.name, sub.doc)
                self.copy(own, sub.body, dict(enumerate(own.updates("q", len(qubits), "bits"))), controlled)
                self._copies[sub, controlled] = own.finish()
            c.call(self._copies[sub, controlled], qubits)

    def _call_block(self, c: Builder, sub: Subroutine, qubits: tuple[int, ...], controlled: bool) -> None:
        block, inverted = self._blocks[sub]
        source, params = self._builds[Form(block, controlled)].source, block.source.params

        def call(c: Builder, qubits: tuple[int, ...], *control: tuple[int]) -> None:
            # The qubits behind the block's registers were set aside as its workspace, and serve as that.
            arguments = [qubits[param.qubits.start : param.qubits.stop] for param in params]
            c.call(source, *arguments, *control, inverse=inverted, spare=qubits[sum(map(len, arguments)) :])

        if len(source.params) == len(params):
            call(c, qubits)
            return
        # This transform was planned with a control as its last parameter. A wrapper declares that
        # as its `enable`, so that `lower-controls` passes it the AND of the enclosing controls.
        if (sub, True) not in self._copies:
            own = Builder("user_controlled", "A controlled transform of the Qiskit circuit.")
            call(own, tuple(own.updates("q", len(qubits), "bits")), (own.enable(),))
            self._copies[sub, True] = own.finish()
        c.call(self._copies[sub, True], qubits)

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
