"""A Qiskit circuit as blocks on its registers, with each run of other gates as one step."""

from collections.abc import Sequence
from typing import Any

from qiskit.circuit import AncillaRegister, Barrier, ControlledGate, Delay, Measure

from ...descriptions.description import OutlineStep
from ...descriptions.modifiers import inverse_of
from ...ir.nodes import Role
from .blocks import BlockGate

_LOOSE = "other qubits"


def outline(circuit: Any) -> tuple[list[str], list[OutlineStep]]:
    """The registers that some step uses, and the steps."""
    names = {qubit: register.name for register in circuit.qregs for qubit in register}
    steps: list[OutlineStep] = []
    for instruction in circuit.data:
        gate, places = instruction.operation, [names.get(qubit, _LOOSE) for qubit in instruction.qubits]
        if isinstance(gate, Barrier | Delay) or not places:
            continue
        if isinstance(getattr(gate, "base_gate", gate), BlockGate):
            steps.append(_block_step(gate, places))
            continue
        step = OutlineStep("measure" if isinstance(gate, Measure) else "gates", False, {*places}, set())
        if steps and steps[-1].title == step.title:
            step.changes.update(steps.pop().changes)
        steps.append(step)
    used = {name for step in steps if step.is_block for name in (*step.changes, *step.reads)}
    hidden = {r.name for r in circuit.qregs if isinstance(r, AncillaRegister)} - used
    hidden -= {name for step in steps if step.title == "gates" for name in step.changes}
    steps = [step._replace(changes=step.changes - hidden) for step in steps if step.changes - hidden]
    shown = {name for step in steps for name in (*step.changes, *step.reads)}
    return [name for name in (*(r.name for r in circuit.qregs), _LOOSE) if name in shown], steps


def _block_step(gate: Any, places: Sequence[str]) -> OutlineStep:
    controls = gate.num_ctrl_qubits if isinstance(gate, ControlledGate) else 0
    gate = gate.base_gate if controls else gate
    step = OutlineStep("", True, set(), set(places[:controls]))
    for param in gate.block.source.params:
        touched = step.reads if param.role is Role.IN else step.changes
        touched.update(places[controls + qubit] for qubit in param.qubits)
    title = (inverse_of(gate.block.description) if gate.inverted else gate.block.description).title
    return step._replace(
        title=title, changes=step.changes or step.reads, reads=step.reads - (step.changes or step.reads)
    )
