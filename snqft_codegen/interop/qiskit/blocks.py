"""A block as a Qiskit gate that still knows what it is, and placing it on a circuit's registers."""

import operator
from collections.abc import Mapping, Set
from itertools import count
from typing import Any

from qiskit.circuit import (
    AncillaRegister,
    CircuitError,
    ControlledGate,
    Gate,
    QuantumCircuit,
    QuantumRegister,
    Qubit,
)

from ...ir.nodes import Subroutine
from ...support.errors import InputError
from .circuits import to_gate

_WORKSPACE = "snqft_work"
_SCRATCH_REGISTERS = ("gradient", "work")  # 0 going in and coming out


class BlockGate(Gate):  # type: ignore[misc]
    """Its definition is built only when Qiskit asks for it. `compile` takes the block instead.

    Qiskit lets anyone change a definition in place, so ask `is_still_its_block` before relying on `block`.
    """

    def __init__(self, block: Any, root: Subroutine, prefix: str, inverted: bool = False) -> None:
        name = f"{prefix}_{root.name}"
        super().__init__(f"{name}_dg" if inverted else name, root.qubits, [])
        self.block, self.inverted, self._root, self._prefix = block, inverted, root, prefix

    def _define(self) -> None:
        self.definition = to_gate(self._root, self._prefix, self.inverted).definition

    def inverse(self, annotated: bool = False) -> Any:
        if annotated or not is_still_its_block(self):
            return super().inverse(annotated=annotated)
        return BlockGate(self.block, self._root, self._prefix, not self.inverted)

    def reverse_ops(self) -> Any:
        """Qiskit takes a gate whose definition is not yet built for one with nothing to reverse."""
        if self._definition is None:
            self._define()
        return super().reverse_ops()

    def as_made(self) -> "BlockGate":
        """A new gate of the same block, without whatever has been done to this one."""
        return BlockGate(self.block, self._root, self._prefix, self.inverted)

    def __copy__(self) -> "BlockGate":
        twin = object.__new__(type(self))
        twin.__dict__.update(self.__dict__)
        return twin

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickled, it is an ordinary gate."""
        return Gate, (self.name, self.num_qubits, [], self.label), {"_definition": self.definition}


def is_still_its_block(gate: Any) -> bool:
    """Whether this is a block's gate, or Qiskit's `ControlledGate` of one, and does just what that says.

    An edit at any depth leaves no mark, so a definition that has been built is compared with a new one.
    """
    if isinstance(gate, BlockGate):
        made = gate.as_made()
        if gate._definition is None:
            return bool(gate.num_qubits == made.num_qubits)
    elif isinstance(gate, ControlledGate) and isinstance(gate.base_gate, BlockGate) and gate._definition:
        made = gate.base_gate.as_made().control(
            gate.num_ctrl_qubits, ctrl_state=gate.ctrl_state, annotated=False
        )
    else:
        return False
    return same_gate(made, gate, {})


def same_gate(made: Any, gate: Any, alike: dict[tuple[int, int], object]) -> bool:
    """Qiskit's `==` forgives small changes of angle, and compares a subroutine again at each of its calls.

    `alike` holds the pairs already compared, which keeps them alive, so that their ids stay their own.
    """
    if (id(made), id(gate)) in alike:
        return True
    if type(made) is not type(gate) or made.num_qubits != gate.num_qubits:
        return False
    if hasattr(made, "__array__"):  # Qiskit's `Operator` prefers a gate's matrix to its definition
        return made is gate or _same_matrix(made, gate)
    if getattr(made, "definition", None) is None:
        return bool(made == gate)
    alike[id(made), id(gate)] = made, gate
    ours, theirs = made.definition, gate.definition
    return (
        isinstance(theirs, QuantumCircuit)
        and (ours.qubits, ours.global_phase, len(ours)) == (theirs.qubits, theirs.global_phase, len(theirs))
        and all(
            our.qubits == their.qubits and same_gate(our.operation, their.operation, alike)
            for our, their in zip(ours.data, theirs.data)
        )
    )


def _same_matrix(made: Any, gate: Any) -> bool:
    return not gate.is_parameterized() and bool((made.to_matrix() == gate.to_matrix()).all())


def append_on_registers(
    circuit: Any, gate: Gate, widths: Mapping[str, int], given: Mapping[str, Any]
) -> dict[str, Any]:
    """Everything is checked before the circuit changes."""
    if not isinstance(circuit, QuantumCircuit):
        raise InputError(f"append_to takes a QuantumCircuit, not a {type(circuit).__name__}")
    chosen: dict[str, Any] = {}
    owners: dict[Qubit, str] = {}
    for name, register in given.items():
        if name not in widths:
            means_right = name == "group" and "right" in widths
            hint = "; the transform takes its digits in `right`" if means_right else ""
            raise InputError(f"this block has no register {name!r}; it has {', '.join(widths)}{hint}")
        qubits = _qubits(circuit, name, register)
        if len(qubits) < widths[name] or (len(qubits) > widths[name] and name not in _SCRATCH_REGISTERS):
            raise InputError(f"register {name!r} needs {widths[name]} qubits, and was given {len(qubits)}")
        for qubit in qubits:
            if owners.get(qubit) == name:
                raise InputError(f"register {name!r} was given the same qubit twice")
            if qubit in owners:
                raise InputError(f"registers {owners[qubit]!r} and {name!r} were given the same qubit")
            owners[qubit] = name
        chosen[name] = register if isinstance(register, QuantumRegister) else qubits

    free = [
        q
        for r in circuit.qregs
        if isinstance(r, AncillaRegister) and r.name.startswith(_WORKSPACE)
        for q in r
    ]
    free = [qubit for qubit in free if qubit not in owners]
    for name, width in ((name, width) for name, width in widths.items() if name not in given):
        if name not in _SCRATCH_REGISTERS:
            chosen[name] = _added(circuit, QuantumRegister, width, name)
            continue
        if width > len(free):
            free += _added(circuit, AncillaRegister, width - len(free), _WORKSPACE)
        chosen[name], free = free[:width], free[width:]
    circuit.append(
        gate, [qubit for name, width in widths.items() for qubit in chosen[name][:width]], copy=False
    )
    return {name: chosen[name] for name in widths}


def _qubits(circuit: Any, name: str, register: Any) -> list[Qubit]:
    """Qubits, their numbers, or registers of them."""
    if isinstance(register, Qubit):
        try:
            circuit.find_bit(register)
        except CircuitError:
            raise InputError(
                f"register {name!r} was given qubits that are not in the circuit; add them first"
            ) from None
        return [register]
    if hasattr(register, "__index__") and not (hasattr(register, "__len__") or isinstance(register, bool)):
        register = operator.index(register)
        if not 0 <= register < circuit.num_qubits:
            raise InputError(
                f"register {name!r} was given qubit {register}, and the circuit has {circuit.num_qubits}"
            )
        return [circuit.qubits[register]]
    if isinstance(register, str | Set | Mapping) or not hasattr(register, "__len__"):
        raise InputError(
            f"register {name!r} takes a QuantumRegister or a list of qubits, not {register!r:.60}"
        )
    return [qubit for part in register for qubit in _qubits(circuit, name, part)]


def _added(circuit: Any, kind: Any, width: int, name: str) -> Any:
    taken = {register.name for register in (*circuit.qregs, *circuit.cregs)}
    register = kind(
        width, next(free for k in count(1) if (free := f"{name}_{k}" if k > 1 else name) not in taken)
    )
    circuit.add_register(register)
    return register
