"""A lift whose angles and contents the program computes, from a shape that it has measured.

It draws the corner down the tree of `corner_tree.py`, by the numbers that `classical/lift.py` computes.
"""

import math
from functools import cache, partial

from ..arithmetic.constants import width_for
from ..classical.lift import NUMBERS, QUARTER_TURN
from ..constructions.plan import Lift
from ..ir.builder import Builder
from ..ir.nodes import Gate, Qubits, Rotate, Shifted, Subroutine
from ..ir.tags import Kind, Tag
from ..ir.values import ZERO
from ..registers.contents import content_width
from ..symmetric.partitions import most_corners
from .mixers import lookup_error


def arithmetic_error(boxes: int) -> float:
    """From computing in doubles. docs/internals/precision.md derives it."""
    corners = most_corners(boxes)
    return width_for(corners) * (corners + 8) / 2.0**51


def lift_error(boxes: int, bits: int) -> float:
    """With `bits`, each level of the tree also rounds its angle to nearest."""
    rounding = width_for(most_corners(boxes)) * lookup_error(bits) if bits else 0.0
    return arithmetic_error(boxes) + rounding


def lift(boxes: int, bits: int) -> Lift:
    """With no `bits`, an angle goes straight into an RY. Otherwise it is loaded into a register."""
    corners = most_corners(boxes)
    # Nothing turns a content back into a corner, since the carry is measured.
    unused = Builder("corner_of_content", "").finish()
    return Lift(
        _superpose(corners, bits, lift_error(boxes, bits)),
        _content(corners, content_width(boxes + 1)),
        unused,
    )


@cache
def _superpose(corners: int, bits: int, error: float) -> Subroutine:
    doc = "|0> -> sum of sqrt(w_a) |a>, by the angles that the program has computed."
    c = Builder(f"successors_of_{corners}", doc, Tag(Kind.SUCCESSORS, corners, (bits,)))
    c.reads("view", 0)
    carry = c.updates("carry", width_for(corners), "letter")

    def at_each_node(place: int, act: partial[None]) -> None:
        """The carry's higher bits name a node. One with no corner in its right half has no angle."""

        def case(prefix: int) -> None:
            if (right := (2 * prefix + 1) << place) < corners:
                act(2 * right - 1)

        nodes = math.ceil(corners / (2 << place))
        c.switch(carry[place + 1 :], range(nodes), case)

    for place in reversed(range(len(carry))):
        if bits:
            with c.ancilla("theta", bits, "angle") as angle:
                with c.computed(at_each_node, place, partial(_load, c, angle)):
                    c.turn(angle, carry[place])
        else:
            at_each_node(place, partial(_rotate, c, carry[place]))
    return c.finish(error=error)


def _load(c: Builder, register: Qubits, index: int) -> None:
    c.call(_load_number(len(register), index), register)


def _rotate(c: Builder, qubit: int, index: int) -> None:
    """RY(2θ) as X RY(−θ) X RY(θ), so that only the X gates need the node's control."""
    with c.conjugated(c.call, _ry_by_number(index), (qubit,)):
        c.x(qubit)
    c.x(qubit)


@cache
def _content(corners: int, width: int) -> Subroutine:
    doc = "The content of the corner that the carry names."
    c = Builder(f"content_of_corner_{corners}", doc, Tag(Kind.CONTENT_OF_CORNER))
    c.reads("view", 0)
    carry, content = c.reads("carry", width_for(corners), "letter"), c.updates("content", width, "int")
    c.switch(carry, range(corners), lambda corner: _load(c, content, 2 * corner))
    return c.finish()


@cache
def _load_number(width: int, index: int) -> Subroutine:
    doc = f"target ^= numbers[{index}] as a binary fraction, rounded to nearest."
    c = Builder(f"load_number_{index}", doc)
    target, enable = c.updates("target", width, "bits"), c.enable()
    rest = c.let("rest", NUMBERS[index] + 0.5 ** (width + 1))
    with c.loop("i", width) as i:  # each doubling brings up the next binary digit, the highest first
        c.assign(rest, 2.0 * rest)
        with c.provided(rest >= 1.0):
            c.append(Shifted(Gate("cx", (enable, target[0])), (ZERO, width - 1 - i)))
            c.assign(rest, rest - 1.0)
    return c.finish()


@cache
def _ry_by_number(index: int) -> Subroutine:
    c = Builder(f"ry_by_number_{index}", f"RY(numbers[{index}] * pi / 2).")
    (target,) = c.updates("target", 1, "bit")
    c.append(Rotate("ry", target, NUMBERS[index] * QUARTER_TURN))
    return c.finish()
