"""A Qiskit circuit as IR, global phase included. Each distinct gate object becomes one subroutine."""

import re
from collections.abc import Sequence
from dataclasses import replace
from math import nan
from typing import Any, NamedTuple

from qiskit.circuit import (
    AnnotatedOperation,
    Barrier,
    ClassicalRegister,
    ControlFlowOp,
    ControlledGate,
    ControlModifier,
    Delay,
    Gate,
    IfElseOp,
    InverseModifier,
    Measure,
    ParameterExpression,
    QuantumCircuit,
    Reset,
)
from qiskit.circuit.library import CCXGate, CZGate, Initialize, PermutationGate, UnitaryGate
from qiskit.exceptions import QiskitError
from qiskit.quantum_info import Clifford, Operator

from ...ir.nodes import Subroutine
from ...simulation.erasures import DISCARD, ERASE
from ...support.errors import InputError
from .blocks import is_still_its_block
from .meanings import MAX_MATRIX_QUBITS, circuits_for, initial_states, lists_amplitudes
from .phased import Phased, PhasedBuilder, controlled, power
from .prices import cheapest
from .unrolling import steps_of

_FIXED_GATES = ("x", "cx", "cz", "h", "z", "s", "sdg", "t", "tdg")
# In place of a qubit, for a bit that was last written by an erasure, or by a level's check.
SCRATCH, CHECKED = -1, -2


class Part(NamedTuple):
    """A gate or a circuit as read. The sets let a reset be accepted on a qubit that no gate has touched."""

    unitary: Phased
    touched: set[int]
    resets: set[int]  # these must still be 0 on entry, so that resetting them does nothing


class Reader:
    """With `keep_blocks`, a block's gate is read as an empty placeholder, and not from its definition.

    Of several circuits for one gate it takes that with the fewest CX gates, or with `clifford_t`, T gates.
    """

    def __init__(self, keep_blocks: bool, clifford_t: bool = False) -> None:
        self._keep_blocks, self._clifford_t = keep_blocks, clifford_t
        self._of_plain_gates: Reader = Reader(False, clifford_t) if keep_blocks else self
        self._known: dict[int, tuple[Any, Part]] = {}  # keeps each gate alive, so that its id stays its own
        self.blocks: dict[Subroutine, tuple[Any, bool]] = {}  # a placeholder's block, and if it is inverted

    def circuit(self, circuit: Any, measured: dict[int, int] | None = None) -> Part:
        """Measurements are accepted only with `measured`, which receives the qubit behind each bit."""
        c = PhasedBuilder(circuit.num_qubits, _phase(circuit.global_phase))
        touched, resets, collapsed = set[int](), set[int](), set[int]()
        data, resume = steps_of(circuit), 0
        for position, instruction in enumerate(data):
            if position < resume:
                continue
            gate, name = instruction.operation, instruction.name
            qubits = [circuit.find_bit(qubit).index for qubit in instruction.qubits]
            # A user's gate may have any name.
            standard = name if instruction.is_standard_gate() else None
            if isinstance(gate, Measure) and measured is not None:
                bit = circuit.find_bit(instruction.clbits[0]).index
                erased = [circuit.find_bit(qubit).index for qubit in _erasure(data[position : position + 3])]
                if erased and collapsed.isdisjoint(erased):
                    c.gate(ERASE, *erased)
                    measured[bit], resume = SCRATCH, position + 3
                elif qubits[0] not in collapsed and _is_check(data, position):
                    c.gate(DISCARD, *qubits)
                    measured[bit], resume = CHECKED, position + 2
                else:
                    measured[bit] = qubits[0]
                    collapsed.add(qubits[0])
            elif standard == "id" or isinstance(gate, Barrier | Delay):
                continue
            elif standard == "global_phase":
                c.phase += _phase(gate.params[0])
            elif not collapsed.isdisjoint(qubits):
                raise InputError(f"{name} follows a measurement of its qubit; measure at the end only")
            elif any(map(_is_unbound, getattr(gate, "params", ()))):
                raise InputError(f"{name} has unbound parameters; assign them first")
            elif standard in _FIXED_GATES:
                c.gate(name, *qubits)
                touched.update(qubits)
            elif standard in ("ry", "rz"):
                c.rotate(name, qubits[0], float(gate.params[0]))
                touched.update(qubits)
            elif standard == "u":
                theta, phi, lam = map(float, gate.params)
                for axis, angle in (("rz", lam), ("ry", theta), ("rz", phi)):
                    c.rotate(axis, qubits[0], angle)
                c.phase += (phi + lam) / 2
                touched.update(qubits)
            else:
                part = self._operation(gate)
                if any(qubits[place] in touched for place in part.resets):
                    raise InputError(
                        f"{name} resets a qubit that a gate has acted on; "
                        "reset and initialize must come first"
                    )
                resets.update(qubits[place] for place in part.resets)
                touched.update(qubits[place] for place in part.touched)
                c.apply(part.unitary, qubits)
        return Part(c.phased(), touched, resets)

    def _operation(self, gate: Any) -> Part:
        if id(gate) not in self._known:
            if self._keep_blocks and is_still_its_block(gate):
                part = Part(self._placeholder(gate), set(range(gate.num_qubits)), set())
            else:
                (sub, phase), touched, resets = self._read(gate)
                name = re.sub("[^A-Za-z0-9]", "", gate.name)[:40] or "gate"
                part = Part(Phased(replace(sub, name=f"user_{name}"), phase), touched, resets)
            self._known[id(gate)] = gate, part
        return self._known[id(gate)][1]

    def _placeholder(self, gate: Any) -> Phased:
        if isinstance(gate, ControlledGate):
            return controlled(self._placeholder(gate.base_gate), gate.num_ctrl_qubits, gate.ctrl_state)
        empty = PhasedBuilder(gate.num_qubits).phased()
        self.blocks[empty.sub] = gate.block, gate.inverted
        return empty

    def _read(self, gate: Any) -> Part:
        c, qubits = PhasedBuilder(gate.num_qubits), set(range(gate.num_qubits))
        if isinstance(gate, Reset):
            return Part(c.phased(), set(), qubits)
        if isinstance(gate, CCXGate) and gate.ctrl_state == 3:
            c.gate("toffoli", *c.qubits)
            return Part(c.phased(), qubits, set())
        if isinstance(gate, AnnotatedOperation):
            return Part(self._annotated(gate), qubits, set())
        if isinstance(gate, Initialize) and lists_amplitudes(gate):
            return Part(cheapest(initial_states(gate, self._plain), self._clifford_t), qubits, qubits)
        if circuits := circuits_for(gate, self._plain):
            return Part(cheapest(circuits, self._clifford_t), qubits, set())
        return self.circuit(_definition(gate))

    def _plain(self, source: Any) -> Phased:
        """A gate or a circuit, with any block in it taken as its gates."""
        if not isinstance(source, QuantumCircuit):
            gate, source = source, QuantumCircuit(source.num_qubits)
            source.append(gate, source.qubits, copy=False)
        return self._of_plain_gates.circuit(source).unitary

    def _annotated(self, gate: Any) -> Phased:
        base = self._operation(gate.base_op)
        if base.resets:
            raise InputError(
                f"{gate.base_op.name} resets a qubit, so it has no inverse, power or controlled form; "
                "StatePreparation is the unitary form of initialize"
            )
        unitary = base.unitary
        for count, modifier in enumerate(gate.modifiers, 1):
            if isinstance(modifier, ControlModifier):
                unitary = controlled(unitary, modifier.num_ctrl_qubits, modifier.ctrl_state)
            elif isinstance(modifier, InverseModifier):
                unitary = power(unitary, -1)
            elif _is_unbound(modifier.power):
                raise InputError(f"a power of {gate.base_op.name} has unbound parameters; assign them first")
            elif float(modifier.power).is_integer():
                unitary = power(unitary, int(modifier.power))
            elif (width := unitary.sub.qubits) <= MAX_MATRIX_QUBITS:
                so_far = AnnotatedOperation(gate.base_op, gate.modifiers[:count])
                unitary = self._operation(UnitaryGate(Operator(so_far))).unitary
            else:
                raise InputError(
                    f"a fractional power of {gate.base_op.name} needs its matrix on {width} qubits, and the "
                    f"limit is {MAX_MATRIX_QUBITS}; use a whole power"
                )
        return unitary


def _erasure(steps: Sequence[Any]) -> list[Any]:
    """If these are a measurement, a CZ where it gave 1 and a reset: the CZ's qubits and the measured one."""
    if len(steps) < 3 or not all(
        map(isinstance, (step.operation for step in steps), (Measure, IfElseOp, Reset))
    ):
        return []
    measure, branch, reset = steps
    body, *otherwise = branch.operation.blocks
    bit, condition = measure.clbits[0], branch.operation.condition
    if otherwise or not isinstance(condition, tuple) or reset.qubits != measure.qubits:
        return []
    tested = list(condition[0]) if isinstance(condition[0], ClassicalRegister) else [condition[0]]
    if (tested, condition[1]) != ([bit], 1) or [step.operation for step in body.data] != [CZGate()]:
        return []
    pair = [branch.qubits[body.find_bit(qubit).index] for qubit in body.data[0].qubits]
    return [] if measure.qubits[0] in pair else [*pair, *measure.qubits]


def _is_check(data: Sequence[Any], position: int) -> bool:
    """Whether this measurement is followed by its qubit's reset, and writes the bit that erasures use."""
    measure, *following = data[position : position + 2]
    return any(
        isinstance(step.operation, Reset) and step.qubits == measure.qubits for step in following
    ) and any(step.clbits == measure.clbits and _erasure(data[k : k + 3]) for k, step in enumerate(data))


def _definition(gate: Any) -> Any:
    if isinstance(gate, ControlFlowOp):
        raise InputError(
            f"{gate.name} is not made of unitary gates: of control flow, only box and for_loop are taken"
        )
    if isinstance(gate, Clifford):
        return gate.to_circuit()
    if isinstance(gate, PermutationGate):
        return _swaps(list(gate.pattern))
    try:
        if getattr(gate, "definition", None) is not None:
            return gate.definition
        if isinstance(gate, Gate) and hasattr(gate, "__array__"):
            circuit = QuantumCircuit(gate.num_qubits)
            circuit.unitary(gate.to_matrix(), circuit.qubits)
            return circuit
    except (QiskitError, ValueError) as error:
        raise InputError(f"Qiskit cannot turn {gate.name} into gates: {error}") from None
    raise InputError(f"{gate.name} is not made of unitary gates, so it cannot be simulated or compiled")


def _swaps(pattern: list[int]) -> Any:
    """Qubit `pattern[k]` moves to place k."""
    circuit, held = QuantumCircuit(len(pattern)), list(range(len(pattern)))
    for place, wanted in enumerate(pattern):
        if (source := held.index(wanted, place)) != place:
            circuit.swap(place, source)
            held[place], held[source] = wanted, held[place]
    return circuit


def _is_unbound(value: object) -> bool:
    return isinstance(value, ParameterExpression) and bool(value.parameters)


def _phase(value: Any) -> float:
    """An unbound phase is no obstacle to probabilities, until it comes under a control."""
    return nan if _is_unbound(value) else float(value)
