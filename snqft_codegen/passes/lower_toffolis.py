"""Make each Toffoli an AND and a CX. Once the AND is undone by measurement, that takes 4 T gates, not 7."""

from dataclasses import replace

from ..ir.nodes import ANCILLA_STRIDE, Borrow, Gate, Op, Register, Role, Subroutine
from ..ir.traverse import rewrite


def lower_toffolis(sub: Subroutine) -> Subroutine:
    both = (
        sub.ancilla_registers + 1
    ) * ANCILLA_STRIDE  # none of these ancilla registers lies inside another, so they can share a number
    register = Register("both", "bit", Role.OUT, range(both, both + 1))

    def through_an_and(gate: Gate) -> tuple[Op]:
        if gate.name != "toffoli":
            return (gate,)
        *controls, target = gate.qubits
        steps = Gate("and", (*controls, both)), Gate("cx", (both, target)), Gate("unand", (*controls, both))
        return (Borrow(register, steps),)

    return replace(
        sub, body=rewrite(sub.body, Gate, through_an_and), ancilla_registers=sub.ancilla_registers + 1
    )
