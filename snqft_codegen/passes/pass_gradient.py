"""Give the phase gradient to every call that needs it, through one more parameter of its caller."""

from ..ir.nodes import Call, Register, Role, Subroutine
from ..ir.traverse import callees, rewrite


def pass_gradient(sub: Subroutine) -> Subroutine:
    width = max((len(callee.gradient) for callee in callees(sub)), default=0)
    if not width:
        return sub
    gradient = Register("gradient", "phase", Role.GRADIENT, range(sub.param_qubits, sub.param_qubits + width))

    def supply(call: Call) -> tuple[Call]:
        needed = len(call.callee.gradient)
        return (call._replace(args=(*call.args, gradient.qubits[-needed:])) if needed else call,)

    return sub.changed(params=(*sub.params, gradient), body=rewrite(sub.body, Call, supply))
