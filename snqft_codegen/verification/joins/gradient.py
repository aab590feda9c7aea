"""Who is given which qubits of the phase gradient. Only its top qubits, in order, are a shorter gradient."""

from ...ir.nodes import Call, Gate, Role, Subroutine
from ...ir.tags import Kind
from ...ir.traverse import operands


def gradient_of(sub: Subroutine) -> range:
    return sub.own_gradient or next((p.qubits for p in sub.params if p.role is Role.GRADIENT), range(0))


def misuse_of_gradient(sub: Subroutine) -> str:
    """What is wrong with this subroutine's own calls and gates, or nothing.

    A turn adds into the gradient, and is checked as a piece. Anything else may only hand the gradient on.
    """
    gradient, body = gradient_of(sub), sub.body
    if sub.tag.kind is Kind.TURN_BY_GRADIENT:
        return ""
    if sub.own_gradient:
        if not (_prepares(body[0], gradient, inverse=False) and _prepares(body[-1], gradient, inverse=True)):
            return f"{sub.name} does not prepare its phase gradient first and clear it last"
        body = body[1:-1]
    for op in body:
        wanted = gradient_of(op.callee) if isinstance(op, Call) else range(0)
        if not gradient and not wanted:
            continue
        assert isinstance(op, Call | Gate)
        name, wires = (op.callee.name, operands(op)) if isinstance(op, Call) else (op.name, op.qubits)
        given = list(wires[wanted.start : wanted.stop])
        if wanted and given != list(gradient[-len(wanted) :]):
            return (
                f"{sub.name} gives {name} its qubits {given[0]} to {given[-1]} as a phase gradient, but "
                f"they are not the top {len(wanted)} of its own in order, so the angles come out wrong"
            )
        if len(set(gradient).intersection(wires)) > len(wanted):
            return f"{sub.name} gives {name} a qubit of the phase gradient as an ordinary qubit"
    return ""


def _prepares(op: object, gradient: range, inverse: bool) -> bool:
    return (
        isinstance(op, Call)
        and (op.callee.tag.kind, op.inverse) == (Kind.PREPARE_GRADIENT, inverse)
        and list(operands(op)[: op.callee.param_qubits]) == list(gradient)
    )
