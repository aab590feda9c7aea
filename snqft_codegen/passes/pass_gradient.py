"""Give the phase gradient to every call that needs it, through one more parameter of its caller."""

from ..ir.nodes import Call, Register, Role, Subroutine, make_call
from ..ir.traverse import rewrite


def pass_gradient(sub: Subroutine) -> Subroutine:
    width = max((len(callee.gradient) for callee in sub.callees), default=0)
    if not width:
        return sub
    gradient = Register("gradient", "phase", Role.GRADIENT, range(sub.param_qubits, sub.param_qubits + width))

    def supply(call: Call) -> tuple[Call]:
        needed = len(call.callee.gradient)
        return (
            make_call((call.callee, (*call.args, gradient.qubits[-needed:]), *call[2:])) if needed else call,
        )

    return sub.changed(params=(*sub.params, gradient), body=rewrite(sub.body, Call, supply))
