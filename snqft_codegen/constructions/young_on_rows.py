"""Young's orthogonal form on a short word, whose letters stay rows. `young.py` is for long ones.

R(σ_j) mixes the two orders of letters j and j + 1, by an angle that depends on those and on the shape before
them. We recode the letters so that the two orders differ in one qubit, the *pivot*. R(σ_j) is then a
reflection of the pivot, B† X B for a multiplexed rotation B, and only the X needs a control.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import cache
from typing import NamedTuple

from ..arithmetic.constants import width_for
from ..arithmetic.sparse_multiplexer import rotate_by_table
from ..ir.builder import Builder
from ..ir.nodes import Gate, Qubits, Subroutine, qubit_of
from ..registers.tally_code import TallyCode
from ..registers.words import letter
from ..symmetric.partitions import addable_rows, partitions, with_box

_SHAPES = TallyCode(own_word=True)


def descend(
    c: Builder,
    word: Qubits,
    first: int,
    last: int,
    where: Callable[[int], AbstractContextManager[None]] = lambda _: nullcontext(),
) -> None:
    """Apply σ_last, …, σ_first in this order, each σ_j inside `where(j)`."""
    if first > last:
        return
    boxes = last - 1

    def from_last_to(j: int, shape: Qubits) -> None:
        """The shape has j − 1 letters in it."""
        if j < last:
            with c.conjugated(_SHAPES.add_box, c, shape, word, j, boxes):
                from_last_to(j + 1, shape)
        if j >= first:
            with where(j):
                c.call(_sigma(j), letter(word, j), letter(word, j + 1), shape[: _SHAPES.width(j - 1)])

    with c.ancilla("shape", _SHAPES.borrowed(boxes), "shape") as borrowed:
        from_last_to(1, _SHAPES.register(borrowed, word, boxes))


class _Order(NamedTuple):
    """Two letters after a shape. A code is the value of all the parameters of σ_j."""

    code: int
    exchanged: int  # the code of the other order
    distance: int  # the axial distance r


@cache
def _sigma(j: int) -> Subroutine:
    c = Builder(f"sigma_{j}_on_rows", f"R(sigma_{j}): Young's orthogonal form on boxes {j} and {j + 1}.")
    first, second = (
        c.updates("first", width_for(j), "letter"),
        c.updates("second", width_for(j + 1), "letter"),
    )
    shape = c.reads("shape", _SHAPES.width(j - 1), "tallies")
    if j == 1:
        c.gate("z", *second)
        return c.finish()
    orders, pivot = list(_orders(j)), first[-1]
    gates = _simplified(_recoding(first, second), orders, pivot)
    angles = _angles(gates, orders, pivot)
    assert angles

    def change_basis() -> None:
        for gate in gates:
            c.append(gate)
        rotate_by_table(c, range(shape.stop), angles, pivot, close=False, period=math.tau)

    with c.conjugated(change_basis):
        c.x(pivot)
    return c.finish()


def _orders(j: int) -> Iterator[_Order]:
    narrow, wide = width_for(j), width_for(j + 1)
    for shape in partitions(j - 1):
        known = _SHAPES.encode(shape) << narrow + wide
        for a in addable_rows(shape):
            for b in addable_rows(larger := with_box(shape, a)):
                distance = (with_box(larger, b)[b] - b) - (larger[a] - a)
                yield _Order(known | b << narrow | a, known | a << narrow | b, distance)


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


def _simplified(gates: list[Gate], orders: Sequence[_Order], pivot: int) -> list[Gate]:
    """Few rows occur in a short word, so some gates are not needed, or can do with one control."""
    for place in reversed(range(len(gates))):
        *controls, target = gates[place].qubits
        for simpler in ([], *([Gate("cx", (qubit_of(control), target))] for control in controls)):
            if _angles(trial := [*gates[:place], *simpler, *gates[place + 1 :]], orders, pivot):
                gates = trial
                break
    return gates


def _angles(gates: Sequence[Gate], orders: Sequence[_Order], pivot: int) -> dict[int, float] | None:
    """Those of B, by the other qubits. None if this recoding does not serve."""
    angles: dict[int, float] = {}
    for code, exchanged, distance in orders:
        (code, sign), (partner, other_sign) = _recoded(gates, code), _recoded(gates, exchanged)
        if abs(distance) > 1 and code ^ partner != 1 << pivot:
            return None
        # B† X B is sin φ Z + cos φ X.
        along_z = (-1 if code >> pivot & 1 else 1) / distance
        angle = math.atan2(along_z, sign * other_sign * math.sqrt(1 - along_z**2))
        if angles.setdefault(code & ~(1 << pivot), angle) != angle:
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
