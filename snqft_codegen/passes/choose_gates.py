"""Give ANDs and Toffolis the form that the target takes, and spell exact rotations in Clifford+T gates."""

from ..ir.gates import RZ_BY_EIGHTHS, form_of, needs_synthesis
from ..ir.nodes import Call, Gate, Subroutine
from ..ir.traverse import placed_ops
from .target import Target

# RY by k·π/4, up to a global phase: the gates to apply for each k.
_RY_BY_EIGHTHS = ["", "sdg h t h s", "z h", "z h sdg h t h s", "y", "y sdg h t h s", "h z", "sdg h tdg h s"]


def choose_gates(sub: Subroutine, target: Target) -> Subroutine:
    body: list[Gate | Call] = []
    for op in placed_ops(sub.body):
        if isinstance(op, Call):
            body.append(op)
        elif op.angle is None:
            name = form_of(op.name, target.clifford_t, target.measures)
            body.append(op if name == op.name else Gate(name, op.qubits))
        elif target.clifford_t and not needs_synthesis(op):
            spelling = (_RY_BY_EIGHTHS if op.name == "ry" else RZ_BY_EIGHTHS)[int(op.angle.pi * 4) % 8]
            body += (Gate(name, op.qubits) for name in spelling.split())
        else:
            body.append(op)
    return sub.changed(body=tuple(body))
