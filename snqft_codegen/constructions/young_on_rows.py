"""Young's orthogonal form on a short word, whose letters stay rows. `young.py` is for long ones.

R(σ_j) mixes the two orders of letters j and j + 1, by an angle that depends on those and on the shape before
them. On the pivot of `letter_pairs.py` that is a reflection:
B† X B for a multiplexed rotation B, and only the X needs a control.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import cache, partial

from ..arithmetic.constants import width_for
from ..arithmetic.sparse_multiplexer import rotate_by_table
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from ..registers.tally_code import TallyCode
from ..registers.words import letter
from ..symmetric.partitions import addable_rows, partitions, with_box
from .letter_pairs import Order, pivoted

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
    (gates, angles), pivot = pivoted(first, second, list(_orders(j))), first[-1]

    def change_basis() -> None:
        for gate in gates:
            c.append(gate)
        rotate_by_table(c, range(shape.stop), angles, pivot, close=False, period=math.tau)

    with c.conjugated(change_basis):
        c.x(pivot)
    return c.finish()


def _orders(j: int) -> Iterator[Order]:
    narrow, wide = width_for(j), width_for(j + 1)
    for shape in partitions(j - 1):
        known = _SHAPES.encode(shape) << narrow + wide
        for a in addable_rows(shape):
            for b in addable_rows(larger := with_box(shape, a)):
                distance = (with_box(larger, b)[b] - b) - (larger[a] - a)
                exchanged = known | a << narrow | b if abs(distance) > 1 else None
                yield Order(known | b << narrow | a, exchanged, partial(_angle, distance))


def _angle(distance: int, bit: int, sign: int) -> float:
    """B† X B is sin φ Z + cos φ X."""
    along_z = (-1 if bit else 1) / distance
    return math.atan2(along_z, sign * math.sqrt(1 - along_z**2))
