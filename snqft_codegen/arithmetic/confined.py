"""An equal superposition that takes no value out of its range, for a register that arithmetic reads next."""

from ..ir.angles import direction
from ..ir.builder import Builder
from ..ir.nodes import Qubits, holds
from .constants import width_for


def confined_uniform(c: Builder, register: Qubits, values: int) -> None:
    """From 0 to the equal superposition of 0 … values − 1. Larger values stay as they are."""
    if values == 1:
        return
    width = width_for(values)
    *low, top = register[:width]
    half = 1 << len(low)
    with c.when(*holds(register[width:], 0)):
        if values == 2 * half:
            for qubit in register[:width]:
                c.gate("h", qubit)
            return
        with c.when(*holds(tuple(low), 0)):
            c.ry(direction(half, values - half) * 2, top)
        with c.when(~top):
            for qubit in low:
                c.gate("h", qubit)
        with c.when(top):
            confined_uniform(c, tuple(low), values - half)
