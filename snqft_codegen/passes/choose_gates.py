"""Give ANDs and Toffolis the form that the target takes, and spell exact rotations in Clifford+T gates."""

from functools import cache

from ..ir.gates import GATES, RZ_BY_EIGHTHS, form_of, needs_synthesis
from ..ir.nodes import Call, Gate, Subroutine, make_gate
from ..ir.traverse import placed_ops
from .target import Target

# RY by k·π/4, up to a global phase: the gates to apply for each k.
_RY_BY_EIGHTHS = ["", "sdg h t h s", "z h", "z h sdg h t h s", "y", "y sdg h t h s", "h z", "sdg h tdg h s"]


@cache
def _forms(clifford_t: bool, measures: bool) -> dict[str, str]:
    """For each gate that the target takes under another name, that name."""
    return {name: form for name in GATES if (form := form_of(name, clifford_t, measures)) != name}


def choose_gates(sub: Subroutine, target: Target) -> Subroutine:
    body: list[Gate | Call] = []
    forms = _forms(target.clifford_t, target.measures)
    for op in placed_ops(sub.body):
        if type(op) is not Gate:
            body.append(op)
        elif op.angle is None:
            body.append(make_gate((forms[op.name], op.qubits, None)) if op.name in forms else op)
        elif target.clifford_t and not needs_synthesis(op):
            spelling = (_RY_BY_EIGHTHS if op.name == "ry" else RZ_BY_EIGHTHS)[int(op.angle.pi * 4) % 8]
            body += (Gate(name, op.qubits) for name in spelling.split())
        else:
            body.append(op)
    return sub.changed(body=tuple(body))
