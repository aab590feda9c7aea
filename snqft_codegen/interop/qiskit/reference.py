"""What a Qiskit circuit should do: its blocks by their definitions, and its other gates by Qiskit's matrices.

Programs are checked and scored against this, so it shares nothing with `reading.py`.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from qiskit.circuit import (
    AnnotatedOperation,
    Barrier,
    ControlledGate,
    ControlModifier,
    Delay,
    InverseModifier,
    Measure,
    Reset,
    library,
)
from qiskit.exceptions import QiskitError
from qiskit.quantum_info import Operator

from ...descriptions.description import Description, State, Undefined
from ...descriptions.modifiers import inverse_of
from .blocks import BlockGate, is_still_its_block
from .unrolling import steps_of

_WIDEST_MATRIX = 8
_NEGLIGIBLE = 1e-14
# In steps, of which multiplying one amplitude takes one.
_WORK_TO_DEFINE_A_TERM, _WORK_TO_READ_A_GATE = 30, 50

Columns = Callable[[int], State]


class _Context(NamedTuple):
    """A gate acts only on the basis states that have this value under this mask."""

    mask: int = 0
    value: int = 0
    inverse: bool = False

    def under(self, controls: Sequence[int], value: int) -> "_Context":
        mask, ones = sum(1 << qubit for qubit in controls), _spread(value, controls)
        return self._replace(mask=self.mask | mask, value=self.value | ones)


def final_state(circuit: Any, work: int) -> State:
    """From zeros, before the measurements, up to a global phase. Raises Undefined past so many steps."""
    run = _Run(work)
    try:
        run.circuit(circuit, range(circuit.num_qubits), _Context())
    except (QiskitError, TypeError) as error:
        raise Undefined(f"Qiskit gives no matrix for one of its gates ({error})") from None
    return run.state


class _Run:
    def __init__(self, work: int) -> None:
        self.state: State = {0: 1}
        self._work = work
        self._columns = cache(self._columns_of)

    def circuit(self, circuit: Any, wires: Sequence[int], context: _Context) -> None:
        steps = steps_of(circuit)
        for step in reversed(steps) if context.inverse else steps:
            self.gate(
                step.operation, [wires[circuit.find_bit(qubit).index] for qubit in step.qubits], context
            )
        if context.mask and circuit.global_phase:
            self._multiply(np.array([[cmath.exp(1j * float(circuit.global_phase))]]), (), context)

    def gate(self, gate: Any, wires: Sequence[int], context: _Context) -> None:
        self._spend(_WORK_TO_READ_A_GATE)
        if isinstance(gate, Barrier | Delay | Measure | Reset):  # `compile` allows a reset only of a 0
            return
        if isinstance(gate, BlockGate) and is_still_its_block(gate):
            self._block(gate.block.description, gate.inverted != context.inverse, wires, context)
        elif isinstance(gate, AnnotatedOperation):
            self._annotated(gate.base_op, gate.modifiers, wires, context)
        elif (matrix := _matrix_of(gate)) is not None:
            self._multiply(matrix, wires, context)
        elif isinstance(gate, ControlledGate) and gate.base_gate.num_qubits + gate.num_ctrl_qubits == len(
            wires
        ):
            count = gate.num_ctrl_qubits
            self.gate(gate.base_gate, wires[count:], context.under(wires[:count], gate.ctrl_state))
        elif getattr(gate, "definition", None) is not None:
            self.circuit(gate.definition, wires, context)
        elif len(wires) <= _WIDEST_MATRIX:
            self._multiply(Operator(gate).data, wires, context)
        else:
            raise Undefined(f"{gate.name} has no definition, and is too wide for its matrix")

    def _annotated(
        self, base: Any, modifiers: Sequence[Any], wires: Sequence[int], context: _Context
    ) -> None:
        if not modifiers:
            self.gate(base, wires, context)
            return
        *inner, last = modifiers
        if isinstance(last, ControlModifier):
            count = last.num_ctrl_qubits
            self._annotated(base, inner, wires[count:], context.under(wires[:count], last.ctrl_state))
            return
        power = -1.0 if isinstance(last, InverseModifier) else float(last.power)
        if not power.is_integer():
            self._multiply(Operator(AnnotatedOperation(base, list(modifiers))).data, wires, context)
            return
        for _ in range(abs(int(power))):
            self._annotated(base, inner, wires, context._replace(inverse=context.inverse != (power < 0)))

    def _block(self, block: Description, inverse: bool, wires: Sequence[int], context: _Context) -> None:
        workspace = sum(1 << qubit for qubit in wires[block.width :])
        try:
            if any(basis & workspace for basis in self.state):
                raise Undefined("its workspace is not 0")
            self._apply(self._columns(block, inverse), wires[: block.width], context)
        except Undefined as reason:
            raise Undefined(f"at the {block.title}, {reason}") from None

    def _columns_of(self, block: Description, inverse: bool) -> Columns:
        if inverse:
            block = inverse_of(block)

        def column(basis: int) -> State:
            found = block.column(basis)
            self._spend(_WORK_TO_DEFINE_A_TERM * len(found))
            return found

        return cache(column)

    def _multiply(self, matrix: Any, wires: Sequence[int], context: _Context) -> None:
        """The matrix may lack its last columns, if the gate says nothing of those."""
        matrix = matrix.conj().T if context.inverse else matrix

        def column(basis: int) -> State:
            entries = matrix[:, basis].tolist() if basis < matrix.shape[1] else ()
            return {row: entry for row, entry in enumerate(entries) if abs(entry) > _NEGLIGIBLE}

        self._apply(column, wires, context)

    def _apply(self, columns: Columns, wires: Sequence[int], context: _Context) -> None:
        @cache
        def placed(seen: int) -> list[tuple[int, complex]]:
            own = sum((seen >> wire & 1) << place for place, wire in enumerate(wires))
            return [(_spread(basis, wires), entry) for basis, entry in columns(own).items()]

        after: State = defaultdict(complex)
        mask = sum(1 << wire for wire in wires)
        for basis, amplitude in self.state.items():
            seen = basis & mask
            terms = placed(seen) if basis & context.mask == context.value else [(seen, 1)]
            self._spend(len(terms))
            for end, entry in terms:
                after[basis ^ seen | end] += amplitude * entry
        self.state = {basis: value for basis, value in after.items() if abs(value) > _NEGLIGIBLE}
        if not math.isclose(math.hypot(*map(abs, self.state.values())), 1):
            raise Undefined("a gate meets a state of which its definition says nothing")

    def _spend(self, work: int) -> None:
        self._work -= work
        if self._work < 0:
            raise Undefined("the state is too wide, or the circuit too long, to work out")


def _matrix_of(gate: Any) -> Any:
    """Qiskit's circuit for a state or an isometry may be wrong, so those are taken as the user gave them."""
    if isinstance(gate, library.StatePreparation) and len(gate.params) == 1 << gate.num_qubits:
        state = np.array(gate.params, np.complex128)[:, None] / np.linalg.norm(gate.params)
        return state.conj().T if gate._inverse else state
    if isinstance(gate, library.Isometry):
        return gate.iso_data
    if isinstance(gate, library.PauliEvolutionGate):  # it stands for its product formula
        return None
    is_narrow = gate.num_qubits <= _WIDEST_MATRIX or isinstance(gate, library.UnitaryGate)
    return Operator(gate).data if hasattr(gate, "__array__") and is_narrow else None


def _spread(value: int, wires: Sequence[int]) -> int:
    return sum((value >> place & 1) << wire for place, wire in enumerate(wires))
