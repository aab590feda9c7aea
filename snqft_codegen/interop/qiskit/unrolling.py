"""The control flow that depends on no measurement, written out as plain steps."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from qiskit.circuit import BoxOp, CircuitInstruction, ForLoopOp
from qiskit.circuit.library import GlobalPhaseGate

from ...support.errors import InputError

_MOST_ADDED_STEPS = 1_000_000


def steps_of(circuit: Any) -> list[Any]:
    """The circuit's instructions, with the body of each `box` and `for_loop` in its place."""
    most = len(circuit.data) + _MOST_ADDED_STEPS
    steps = list(islice(_unrolled(circuit), most + 1))
    if len(steps) > most:
        raise InputError(
            f"the circuit's loops expand past {_MOST_ADDED_STEPS:,} steps; "
            "make the body a gate, and repeat it by `power` with annotated=True"
        )
    return steps


def _unrolled(circuit: Any) -> Iterator[Any]:
    for step in circuit.data:
        if not step.is_control_flow() or not isinstance(step.operation, BoxOp | ForLoopOp):
            yield step
            continue
        for body in _passes(step.operation):
            outer = dict(zip((*body.qubits, *body.clbits), (*step.qubits, *step.clbits)))
            yield CircuitInstruction(GlobalPhaseGate(body.global_phase))
            for inner in _unrolled(body):
                yield inner.replace(
                    qubits=[outer[bit] for bit in inner.qubits], clbits=[outer[bit] for bit in inner.clbits]
                )


def _passes(operation: Any) -> Iterator[Any]:
    if isinstance(operation, BoxOp):
        yield operation.body
        return
    values, counter, body = operation.params
    for value in values:
        yield body.assign_parameters({counter: value}) if counter in set(body.parameters) else body
