"""A block as a Qiskit gate that still knows what it is."""

from typing import Any

from qiskit.circuit import ControlledGate, Gate, QuantumCircuit

from .circuits import to_gate


class BlockGate(Gate):  # type: ignore[misc]
    """Its definition is built only when Qiskit asks for it. `compile` takes the block instead.

    Qiskit lets anyone change a definition in place, so ask `is_still_its_block` before relying on `block`.
    """

    def __init__(self, block: Any, inverted: bool = False) -> None:
        name = f"{block.options.prefix}_{block.root.name}"
        super().__init__(f"{name}_dg" if inverted else name, block.root.qubits, [])
        self.block, self.inverted = block, inverted

    def _define(self) -> None:
        self.definition = to_gate(self.block.root, self.block.options.prefix, self.inverted).definition

    def inverse(self, annotated: bool = False) -> Any:
        if annotated or not is_still_its_block(self):
            return super().inverse(annotated=annotated)
        return BlockGate(self.block, not self.inverted)

    def reverse_ops(self) -> Any:
        """Qiskit takes a gate whose definition is not yet built for one with nothing to reverse."""
        if self._definition is None:
            self._define()
        return super().reverse_ops()

    def as_made(self) -> "BlockGate":
        """A new gate of the same block, without whatever has been done to this one."""
        return BlockGate(self.block, self.inverted)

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
