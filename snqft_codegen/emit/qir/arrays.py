"""The functions that fill a compact file's arrays of qubits."""

from ...ir.builder import Builder
from ...ir.nodes import Subroutine
from ...ir.values import INT, QUBIT, QUBITS


def _number() -> Subroutine:
    c = Builder("number", "Make a register of the qubits that are numbered from %first.")
    register, number = c.takes("register", QUBITS), c.let("number", c.takes("first", INT))
    with c.loop("i", c.takes("width", INT)) as i:
        # The number is carried round the loop, since only a constant or a phi may be cast to a qubit.
        c.assign(register[i], number.to(QUBIT))
        c.assign(number, number + 1)
    return c.finish()


def _copy() -> Subroutine:
    c = Builder(
        "copy", "Copy qubits of a register, from place %first on, into another, from place %start on."
    )
    joined, start = c.takes("joined", QUBITS), c.takes("start", INT)
    register, first = c.takes("register", QUBITS), c.takes("first", INT)
    with c.loop("i", c.takes("width", INT)) as i:
        c.assign(joined[start + i], register[first + i])
    return c.finish()


NUMBER, COPY = _number(), _copy()
