"""A Qiskit circuit as a listing for the sparse simulator, global phase included."""

from collections.abc import Sequence
from math import nan
from typing import Any, NamedTuple

from qiskit.circuit import (
    AnnotatedOperation,
    Barrier,
    ClassicalRegister,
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
from qiskit.circuit.library import CZGate, Initialize, PermutationGate, UnitaryGate
from qiskit.exceptions import QiskitError
from qiskit.quantum_info import Clifford, Operator

from ...simulation.erasures import ERASE
from ...support.errors import InputError
from .matrix_listings import from_state, from_unitary
from .phased_listing import GATE_NAMES, Controller, PhasedListing, power

# A dense matrix becomes about 4^n rotations. Past this, Qiskit's shorter synthesis has to do.
_MAX_MATRIX_QUBITS = 6
SCRATCH = -1  # in place of a qubit, for a bit that was last written by an erasure


class Part(NamedTuple):
    listing: PhasedListing
    touched: set[int]
    resets: set[int]  # these must still be 0 on entry, so that resetting them does nothing


def read_circuit(circuit: Any) -> tuple[PhasedListing, dict[int, int]]:
    """The gates and erasures, and the qubit that each classical bit measures at the end."""
    require_circuit(circuit)
    measured: dict[int, int] = {}
    return Reader().circuit(circuit, measured).listing, measured


def require_circuit(circuit: object) -> None:
    if not isinstance(circuit, QuantumCircuit):
        raise InputError(f"expected a QuantumCircuit, as from `to_qiskit()`, not a {type(circuit).__name__}")


class Reader:
    def __init__(self, controller: Controller | None = None) -> None:
        self._known: dict[int, tuple[Any, Part]] = {}  # keeps each gate alive, so that its id stays its own
        self._controller = controller or Controller()

    def circuit(self, circuit: Any, measured: dict[int, int] | None = None) -> Part:
        listing = PhasedListing(circuit.num_qubits, _phase(circuit.global_phase))
        part, collapsed = Part(listing, set(), set()), set[int]()
        data, resume = list(circuit.data), 0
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
                    listing.gate(ERASE, *erased)
                    measured[bit], resume = SCRATCH, position + 3
                else:
                    measured[bit] = qubits[0]
                    collapsed.add(qubits[0])
            elif standard == "id" or isinstance(gate, Barrier | Delay):
                continue
            elif standard == "global_phase":
                listing.phase += _phase(gate.params[0])
            elif not collapsed.isdisjoint(qubits):
                raise InputError(f"{name} follows a measurement of its qubit; measure at the end only")
            elif any(map(_is_unbound, getattr(gate, "params", ()))):
                raise InputError(f"{name} has unbound parameters; assign them first")
            elif standard in GATE_NAMES:
                listing.gate(name, *qubits, angle=float(gate.params[0]) if gate.params else 0.0)
                part.touched.update(qubits)
            elif standard == "u":
                theta, phi, lam = map(float, gate.params)
                for axis, angle in (("rz", lam), ("ry", theta), ("rz", phi)):
                    listing.gate(axis, *qubits, angle=angle)
                listing.phase += (phi + lam) / 2
                part.touched.update(qubits)
            else:
                _call(part, self._operation(gate), qubits, name)
        return part

    def _operation(self, gate: Any) -> Part:
        if id(gate) not in self._known:
            self._known[id(gate)] = gate, self.read(gate)
        return self._known[id(gate)][1]

    def read(self, gate: Any) -> Part:
        if isinstance(gate, Reset):
            return Part(PhasedListing(1), set(), {0})
        qubits = set(range(gate.num_qubits))
        if isinstance(gate, AnnotatedOperation):
            return Part(self._annotated(gate), qubits, set())
        # A label or a number has fewer parameters than amplitudes, and an exact definition.
        if isinstance(gate, Initialize) and len(gate.params) == 1 << gate.num_qubits:
            return Part(from_state(gate.params), qubits, qubits)
        if isinstance(gate, UnitaryGate) and 0 < gate.num_qubits <= _MAX_MATRIX_QUBITS:
            return Part(from_unitary(gate.to_matrix()), qubits, set())
        return self.circuit(_definition(gate))

    def _annotated(self, gate: Any) -> PhasedListing:
        base, width = self._operation(gate.base_op), gate.base_op.num_qubits
        if base.resets:
            raise InputError(
                f"{gate.base_op.name} resets a qubit, so it has no inverse, power or controlled form; "
                "StatePreparation is the unitary form of initialize"
            )
        listing = base.listing
        for count, modifier in enumerate(gate.modifiers, 1):
            if isinstance(modifier, ControlModifier):
                controls = modifier.num_ctrl_qubits
                listing = self._controller.control(listing, width, controls, modifier.ctrl_state)
                width += controls
            elif isinstance(modifier, InverseModifier):
                listing = power(listing, width, -1)
            elif _is_unbound(modifier.power):
                raise InputError(f"a power of {gate.base_op.name} has unbound parameters; assign them first")
            elif float(modifier.power).is_integer():
                listing = power(listing, width, int(modifier.power))
            elif width <= _MAX_MATRIX_QUBITS:
                so_far = AnnotatedOperation(gate.base_op, gate.modifiers[:count])
                listing = self._operation(UnitaryGate(Operator(so_far))).listing
            else:
                raise InputError(
                    f"a fractional power of {gate.base_op.name} needs its matrix on {width} qubits, and the "
                    f"limit is {_MAX_MATRIX_QUBITS}; use a whole power"
                )
        return listing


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


def _call(caller: Part, callee: Part, qubits: list[int], name: str) -> None:
    resets = {qubits[place] for place in callee.resets}
    if not resets.isdisjoint(caller.touched):
        raise InputError(
            f"{name} resets a qubit that a gate has acted on; reset and initialize must come first"
        )
    caller.resets.update(resets)
    caller.touched.update(qubits[place] for place in callee.touched)
    caller.listing.call(callee.listing, qubits)


def _definition(gate: Any) -> Any:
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
