"""Make each Toffoli an AND and a CX. Once the AND is undone by measurement, that takes 4 T gates, not 7."""

from ..ir.nodes import Borrow, Gate, Op, Subroutine, ancilla_register
from ..ir.traverse import rewrite


def lower_toffolis(sub: Subroutine) -> Subroutine:
    # None of these ancillas is borrowed while another is, so they can all share one number.
    register = ancilla_register(sub.ancilla_registers + 1, "both", "bit", 1)
    (both,) = register.qubits

    def through_an_and(gate: Gate) -> tuple[Op]:
        if gate.name != "toffoli":
            return (gate,)
        *controls, target = gate.qubits
        steps = Gate("and", (*controls, both)), Gate("cx", (both, target)), Gate("unand", (*controls, both))
        return (Borrow(register, steps),)

    return sub.changed(
        body=rewrite(sub.body, Gate, through_an_and), ancilla_registers=sub.ancilla_registers + 1
    )
