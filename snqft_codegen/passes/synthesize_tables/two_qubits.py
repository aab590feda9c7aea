"""Synthesise a block of three or four codes as a rotation of two qubits.

One CX changes to the magic basis, in which every rotation of four dimensions is a pair of one-qubit gates.
There, a layer of plane rotations is an RY on one qubit and an RZ on the other. Three layers in a row are
thus the Euler angles of a one-qubit gate, whose controlled form takes two CX gates. The angles stay exact.
"""

from collections.abc import Mapping
from math import prod

from ...ir.angles import PI, ZERO, Angle, direction
from ...ir.nodes import Block, Body, Gate, Op, Qubits, Within
from .alignment import align
from .rows import Rows
from .signs import odd_sign_flip

# For each layer: the bit that its planes differ in, and its angle where the other bit is 0, and 1.
Layer = tuple[int, list[Angle]]


def cx_in_two_qubits(codes: tuple[int, ...]) -> int:
    return 2 * align(codes).cx + 2 + 4 * (len(codes) - 2)


def in_two_qubits(block: Block, target: Qubits, signs: Mapping[int, int]) -> Body:
    """For inputs that arrive multiplied by `signs`."""
    codes, rows, alignment = block.inputs, Rows(block), align(block.inputs)
    last: Body = ()
    negative = rows.determinant_sign() != prod(signs.get(code, 1) for code in codes)
    if negative:
        flip, negated = odd_sign_flip(codes, target) if len(codes) == 4 else (None, frozenset(codes))
        rows.negate(negated)
        last = (flip,) if flip else ()
    rows.negate(code for code in codes if alignment.signs[code] < 0)
    wanted = {code: signs.get(code, 1) * alignment.signs[code] for code in codes}
    layers = _layers(rows, {corner: code for code, corner in alignment.corners.items()}, wanted)
    qubits = [target[place] for place in alignment.places]
    body: list[Op] = []
    for bit, qubit in enumerate(qubits):
        turns = [("ry", a + b) if across == bit else ("rz", a - b) for across, (a, b) in layers]
        if negative and not last and bit:
            turns[1] = turns[1][0], turns[1][1] + PI * 2  # a whole turn negates all three codes
        body += _controllable(turns[:3], qubit)
        if len(turns) > 3:
            no_turn = turns[-2][0], ZERO
            body += _controllable([no_turn, turns[-1], no_turn], qubit)
    return (Within((*alignment.gates(target), *_magic(*qubits)), tuple(body), changes_basis=True), *last)


def _layers(rows: Rows, code_at: Mapping[int, int], wanted: Mapping[int, int]) -> list[Layer]:
    """The plane rotations, in the order of application.

    Picture the four values of two qubits as the corners of a square. Each rotation mixes the two ends of one
    side, so that they differ in one bit.
    """
    first = next((corner for corner in range(4) if corner not in code_at), 0)
    # Each step names its layer, the corner kept, the corner cleared and the column, relative to the first.
    steps = [(0, 0, 1, 0), (0, 2, 3, 0), (1, 0, 2, 0)] if first in code_at else []
    steps += [(1, 3, 1, 2), (2, 2, 3, 2), (3, 3, 1, 3)]
    layers: dict[int, Layer] = {}
    for layer, *corners in steps:
        kept, cleared, column = (corner ^ first for corner in corners)
        sign = wanted[code_at[column]] if kept == column else 1
        angle = direction(*rows.mix(code_at[kept], code_at[cleared], code_at[column], sign))
        rows.negate([code_at[cleared]])  # which makes that reflection a rotation
        bit = (kept ^ cleared) >> 1
        layers.setdefault(layer, (bit, [ZERO, ZERO]))[1][kept >> 1 - bit & 1] = (
            -angle if kept >> bit & 1 else angle
        )
    return list(layers.values())[::-1]


def _magic(low: int, high: int) -> Body:
    """A controlled Y, with its control in the Y basis too."""
    turned = (Gate("rz", (low,), -PI / 2), Gate("h", (low,)), Gate("rz", (high,), -PI / 2))
    return (Within(turned, (Gate("cx", (low, high)),), changes_basis=True),)


def _controllable(turns: list[tuple[str, Angle]], qubit: int) -> Body:
    """Three rotations as two X gates in turned bases (Barenco et al. 1995, lemma 4.3)."""
    (outer, first), (inner, middle), (_, last) = turns
    bases = [(outer, (first - last) / 2)], [(outer, -last), (inner, -middle / 2)]
    return tuple(
        Within(
            tuple(Gate(axis, (qubit,), a) for axis, a in basis if a),
            (Gate("x", (qubit,)),),
            changes_basis=True,
        )
        for basis in bases
    )
