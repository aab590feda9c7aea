"""What the qubits of a Qiskit circuit hold, going by the blocks that wrote them last."""

import warnings
from collections.abc import Collection, Iterator, Sequence
from typing import Any, NamedTuple

from qiskit.circuit import Barrier, ControlledGate, Delay, Gate, Instruction, Measure

from ...descriptions.description import Description, Fields
from ...descriptions.holdings import Field, Numbers
from ...descriptions.modifiers import inverse_of
from .blocks import BlockGate, is_still_its_block


class Step(NamedTuple):
    block: Description | None  # None for a gate of the user's own
    qubits: Sequence[int]  # a block's, without its workspace; or those that another gate may change


class Held(NamedTuple):
    """A block's output on the circuit's qubits. With no field, a user's gate has changed the qubit."""

    writer: str = ""
    field: Field | None = None


def steps_backwards(circuit: Any, wires: Sequence[int], known: dict[int, bool]) -> Iterator[Step]:
    for instruction in reversed(circuit.data):
        gate, qubits = instruction.operation, [wires[circuit.find_bit(q).index] for q in instruction.qubits]
        if isinstance(gate, Barrier | Delay | Measure):
            continue
        if not _holds_a_block(gate, known):
            yield Step(None, qubits[gate.num_ctrl_qubits :] if isinstance(gate, ControlledGate) else qubits)
        elif isinstance(gate, BlockGate):
            block = inverse_of(gate.block.description) if gate.inverted else gate.block.description
            yield Step(block, qubits[: block.width])
        else:
            yield from steps_backwards(gate._definition, qubits, known)


def _holds_a_block(gate: Any, known: dict[int, bool]) -> bool:
    """Whether it is one, or is a circuit with one that was made a gate. `known` has the answers, by id."""
    if type(gate) not in (BlockGate, Gate, Instruction):
        return False
    if id(gate) not in known:
        if isinstance(gate, BlockGate):
            known[id(gate)] = is_still_its_block(gate)
        else:
            steps = () if gate._definition is None else gate._definition.data
            known[id(gate)] = any(_holds_a_block(step.operation, known) for step in steps)
    return known[id(gate)]


def held_on(circuit: Any, qubits: Collection[int]) -> dict[int, Held]:
    """A qubit that is known to be 0 is left out."""
    held, unknown = dict[int, Held](), set(qubits)
    for block, written in steps_backwards(circuit, range(circuit.num_qubits), {}) if unknown else ():
        if unknown.isdisjoint(written):
            continue
        if block is None:
            held |= dict.fromkeys(unknown.intersection(written), Held())
        else:
            for field in (field.moved(written) for field in block.outputs.values()):
                held |= dict.fromkeys(unknown.intersection(field.qubits), Held(block.title, field))
        unknown.difference_update(written)
        if not unknown:
            break
    return held


def warn_of_mismatches(
    circuit: Any, block: Description, registers: dict[str, list[int]], given: set[str]
) -> None:
    """Before the block is appended. `registers` are its own in order, of which the user has named `given`."""
    wires = [qubit for qubits in registers.values() for qubit in qubits]
    held = held_on(circuit, [qubit for name in given & registers.keys() for qubit in registers[name]])
    expected = {
        qubit: field for f in block.inputs.values() for field in [f.moved(wires)] for qubit in field.qubits
    }
    for name, qubits in registers.items():
        found = [(qubit, held[qubit]) for qubit in qubits if qubit in held]
        if any(field is None for _, (_, field) in found):
            continue
        for qubit, (writer, field) in found:
            if field and (advice := _advice(field, expected.get(qubit), block.title)):
                warnings.warn(f"`{name}` holds {field.holds}, from the {writer}, but {advice}", stacklevel=4)
                break


def _advice(held: Field, wanted: Field | None, title: str) -> str:
    """Nothing, if all is well or nothing is known."""
    if isinstance(held.holds, Numbers) or (wanted and isinstance(wanted.holds, Numbers)):
        return ""
    if wanted is None:
        return f"the {title} expects it to be 0; leave it out, and a new register is added"
    if not held.holds.serves_as(wanted.holds):
        option = wanted.holds.mended_by(held.holds)
        remedy = f"give it {option}" if option else "pass another register"
        return f"the {title} expects {wanted.holds}; {remedy}"
    if any(ours != theirs for ours, theirs in zip(held.qubits, wanted.qubits)):
        return f"the {title} is given those qubits in other places; pass the whole register, in its order"
    return ""


def measured_outputs(circuit: Any, measured: Sequence[int]) -> Fields:
    """What the measured qubits hold: the labels of one block, and any other bits that need not be 0.

    The block is the last transform with an output that is still there, or else the last other block with one.
    """
    held = held_on(circuit, measured)
    blocks = [step for step in steps_backwards(circuit, range(circuit.num_qubits), {}) if step.block]
    fields: Fields = {}
    for block, wires in sorted(blocks, key=lambda step: not (step.block and step.block.is_transform)):
        outputs = {key: field.moved(wires) for key, field in block.outputs.items()} if block else {}
        if fields := {key: field for key, field in outputs.items() if _is_held(field, held)}:
            break
    labelled = {qubit for field in fields.values() for qubit in field.qubits}
    unlabelled = held.keys() - labelled if fields else set(measured)
    if others := [[qubit] for qubit in dict.fromkeys(measured) if qubit in unlabelled]:
        fields["bits"] = Field(Numbers(len(others)), others)
    return fields


def _is_held(field: Field, held: dict[int, Held]) -> bool:
    is_label = bool(field.qubits) and field.holds.key != "bits"
    return is_label and all(qubit in held and held[qubit].field == field for qubit in field.qubits)
