"""Recode two neighbouring letters of a word, so that their two orders differ in one qubit: the *pivot*.

A rotation of the pivot, multiplexed by the other qubits, then mixes the two orders.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..ir.nodes import Gate, Qubits, qubit_of


class Order(NamedTuple):
    """One state that occurs. A code is a value of the two letters and of whatever the angle depends on."""

    code: int
    exchanged: int | None  # the code of the other order, unless the two are not to be mixed
    angle: Callable[[int, int], float]  # of the pivot's bit, and of the sign between the two recoded orders


def pivoted(first: Qubits, second: Qubits, orders: Sequence[Order]) -> tuple[list[Gate], dict[int, float]]:
    """The gates that recode, and the angles by the recoded value with the pivot, `first[-1]`, at 0.

    Few rows occur in a short word, so some gates are not needed, or can do with one control.
    """
    gates, pivot = _recoding(first, second), first[-1]
    for place in reversed(range(len(gates))):
        *controls, target = gates[place].qubits
        for simpler in ([], *([Gate("cx", (qubit_of(control), target))] for control in controls)):
            if _angles(trial := [*gates[:place], *simpler, *gates[place + 1 :]], orders, pivot):
                gates = trial
                break
    angles = _angles(gates, orders, pivot)
    assert angles
    return gates, angles


def _recoding(first: Qubits, second: Qubits) -> list[Gate]:
    """The second letter becomes the XOR of both, which the two orders share. It says where they differ.

    A cascade makes them differ in the top bit of the first letter, and that bit then clears the other
    differences. Rows that take two more boxes have no top bit, so no two of those end a pivot apart.
    """
    cascade = [Gate("rccx", (first[k], ~second[k + 1], first[k + 1])) for k in range(len(first) - 1)]
    return [
        *(Gate("cx", pair) for pair in zip(first, second)),
        *cascade,
        *reversed(cascade[:-1]),
        *(Gate("rccx", (first[-1], differs, bit)) for bit, differs in zip(first[:-1], second)),
    ]


def _angles(gates: Sequence[Gate], orders: Sequence[Order], pivot: int) -> dict[int, float] | None:
    """None if this recoding does not serve."""
    angles: dict[int, float] = {}
    for code, exchanged, angle_for in orders:
        code, sign = _recoded(gates, code)
        partner, other_sign = (code ^ 1 << pivot, sign) if exchanged is None else _recoded(gates, exchanged)
        angle = angle_for(code >> pivot & 1, sign * other_sign)
        if code ^ partner != 1 << pivot or angles.setdefault(code & ~(1 << pivot), angle) != angle:
            return None
    return angles


def _recoded(gates: Sequence[Gate], code: int) -> tuple[int, int]:
    """And the sign that Margolus's gates leave on it, which the angles make up for."""
    sign = 1
    for _, (*controls, target), _ in gates:
        holding = [code >> qubit_of(control) & 1 != (control < 0) for control in controls]
        if holding == [True, False] and code >> target & 1:
            sign = -sign
        code ^= all(holding) << target
    return code, sign
