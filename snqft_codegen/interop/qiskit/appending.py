"""Place a block on a circuit's registers."""

import operator
from collections.abc import Mapping, Sequence, Set
from itertools import count
from typing import Any

from qiskit.circuit import AncillaRegister, CircuitError, QuantumCircuit, QuantumRegister, Qubit

from ...support.errors import InputError
from .blocks import BlockGate
from .holdings import warn_of_mismatches

_WORKSPACE = "snqft_work"
_SCRATCH_REGISTERS = ("gradient", "work")  # 0 going in and coming out


def append_on_registers(
    circuit: Any, gate: BlockGate, widths: Mapping[str, int], given: Mapping[str, Any]
) -> dict[str, Any]:
    """Everything is checked before the circuit changes."""
    if not isinstance(circuit, QuantumCircuit):
        raise InputError(f"append_to takes a QuantumCircuit, not a {type(circuit).__name__}")
    # A block that needs no workspace returns an empty one, which asks nothing of the next block.
    given = {
        name: qubits
        for name, qubits in given.items()
        if name not in _SCRATCH_REGISTERS or not (isinstance(qubits, list) and not qubits)
    }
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
    own = [name for name in widths if name not in _SCRATCH_REGISTERS]
    numbers = {name: [circuit.find_bit(qubit).index for qubit in chosen[name]] for name in own}
    warn_of_mismatches(circuit, gate.block.description, numbers, set(given))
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


def measures_otherwise(circuit: Any, wires: Sequence[int], assumed: Sequence[int], width: int) -> bool:
    """Whether shots of this circuit would be misread, by taking bit i for the block's qubit `assumed[i]`.

    `wires` are the circuit's qubits that the block is on. Those past `width` are its workspace.
    """
    behind = {
        circuit.find_bit(step.clbits[0]).index: circuit.find_bit(step.qubits[0]).index
        for step in circuit.data
        if step.name == "measure"
    }
    # A circuit that measures nothing may have been run as a copy, from `measure_all(inplace=False)`.
    bits = circuit.num_clbits if behind else circuit.num_qubits
    behind = behind or {qubit: qubit for qubit in range(bits)}
    own = ((bit, qubit) for bit, qubit in enumerate(assumed) if 0 <= qubit < width)
    return bits == len(assumed) and any(behind.get(bit) != wires[qubit] for bit, qubit in own)
