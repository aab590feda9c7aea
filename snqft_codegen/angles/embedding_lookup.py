"""A_λ by one network of rotations for all shapes of a size, with each angle looked up by the shape.

A_λ is defined in the paper's "The embedding operation". We first convert the carry to unary, with one qubit
for each corner. A layer of the network rotates disjoint pairs of corners. Exactly one of the unary qubits is
1, so at most one pair matters on any branch. The whole layer is therefore a single turn, by the angle of
that pair.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache, reduce
from operator import and_, or_

from ..arithmetic.constants import width_for
from ..arithmetic.objective import Objective
from ..constructions.plan import ShapeCode
from ..ir.builder import Builder
from ..ir.nodes import Subroutine, bits_of, holds
from ..ir.tags import Kind, Tag
from ..symmetric.brickwork import brickwork
from ..symmetric.embedding import embedding_rows
from ..symmetric.partitions import Shape, addable_rows, most_corners, partitions, removable_rows
from .shape_reader import Reader, Values, reading

_NO_PAIR = -1


def lookup_error(boxes: int, bits: int) -> float:
    """Each layer rounds its angle to nearest, and a little more is allowed for the doubles."""
    corners = most_corners(boxes)
    return (corners if corners > 2 else 1) * 0.85 / 2.0**bits


@lru_cache(maxsize=64)
def embedding(code: ShapeCode, boxes: int, in_sweep: bool, bits: int, objective: Objective) -> Subroutine:
    """With the registers and conventions of `tables.embedding`."""
    c = Builder(
        f"embed_{boxes + 1}",
        f"A_lambda on the carry, by looked-up angles, for each shape of size {boxes}.",
        Tag(Kind.EMBEDDING, boxes),
    )
    register = c.reads("shape", code.width(boxes), "shape")
    carry = c.updates("carry", width_for(boxes + 1), "letter")
    shapes = {code.encode(shape): shape for shape in partitions(boxes)}
    outputs = {key: addable_rows(shape) for key, shape in shapes.items()}
    inputs = {key: [boxes, *removable_rows(shape)] for key, shape in shapes.items()} if in_sweep else outputs
    layers, signs = _network(shapes, bits)
    with (
        reading(c, register, c.enable(), shapes, objective) as reader,
        c.ancilla("corner", most_corners(boxes)) as corners,
    ):
        _to_unary(reader, inputs, carry, corners)
        for layer in layers:
            _turn_pairs(reader, layer, corners, bits)
        with c.ancilla("negative", len(corners)) as negative, c.computed(reader.write, signs, negative):
            for pair in zip(negative, corners):
                c.gate("cz", *pair)
        c.undo(_to_unary, reader, outputs, carry, corners)
    return c.finish(error=lookup_error(boxes, bits))


def _network(shapes: Mapping[int, Shape], bits: int) -> tuple[list[dict[int, dict[int, int]]], Values]:
    """For each layer and each pair in it, the shapes' angles; and each shape's signs, as bits."""
    unit = math.pi / 2 / 2**bits
    layers: dict[int, dict[int, dict[int, int]]] = defaultdict(lambda: defaultdict(dict))
    negative = {}
    for key, shape in shapes.items():
        rows = [[math.sqrt(weight) * entry for entry in row] for weight, row in embedding_rows(shape)]
        lengths = [math.hypot(*column) for column in zip(*rows)]
        angles, signs = brickwork([[x / length for x, length in zip(row, lengths)] for row in rows], unit / 2)
        negative[key] = sum(1 << place for place, sign in enumerate(signs) if sign < 0)
        for (layer, pair), angle in angles.items():
            if units := min(max(round(angle / unit), 0), (2 << bits) - 1):
                layers[layer][pair][key] = units
    return [dict(sorted(layers[layer].items())) for layer in sorted(layers)], negative


def _to_unary(reader: Reader, rows: Mapping[int, list[int]], carry: range, corners: range) -> None:
    """Set the qubit of the corner that the carry names, and clear the carry."""
    c = reader.c
    by_corner = [{key: own[k] for key, own in rows.items() if k < len(own)} for k in range(len(corners))]
    for corner, values in zip(corners, by_corner):
        with _loaded(reader, values, len(carry), with_presence=True) as (common, varying, present):
            with c.computed(c.xor, tuple(varying.values()), tuple(carry[place] for place in varying)):
                c.flip(corner, *present, *holds(carry, common))
    for corner, values in zip(corners, by_corner):
        with _loaded(reader, values, len(carry), with_presence=False) as (common, varying, _):
            c.cx(corner, *bits_of(carry, common))
            for place, bit in varying.items():
                c.flip(carry[place], corner, bit)


@contextmanager
def _loaded(
    reader: Reader, values: Values, width: int, with_presence: bool
) -> Iterator[tuple[int, dict[int, int], range]]:
    """Load the shape's value into ancillas, leaving out the bits that are the same for every shape.

    Yields the bits that are always 1, and the qubit for each bit that varies. With `with_presence`, it also
    yields a qubit that is 1 if the shape has a value at all.
    """
    common = reduce(and_, values.values())
    places = bits_of(range(width), reduce(or_, values.values()) ^ common)
    packed = {
        key: sum((value >> place & 1) << k for k, place in enumerate(places)) | with_presence << len(places)
        for key, value in values.items()
    }
    with (
        reader.c.ancilla("row", len(places) + with_presence) as row,
        reader.c.computed(reader.write, packed, row),
    ):
        yield common, dict(zip(places, row)), row[len(places) :]


def _turn_pairs(reader: Reader, angles: Mapping[int, Values], corners: range, bits: int) -> None:
    c, (first, *others) = reader.c, angles
    target = corners[first + 1]

    def gather() -> None:
        """Make each pair's first qubit say whether the pair holds the 1, and the target which half does."""
        for pair in angles:
            c.cx(corners[pair + 1], corners[pair])
        for pair in others:
            c.cx(corners[pair + 1], target)
        for pair in others:
            c.gate("unand", corners[pair], target, corners[pair + 1])

    with c.conjugated(gather), _angle(reader, angles, corners, bits + 1) as angle:
        c.gate("cz", angle[-1], target)
        c.cx(angle[-1], target)
        c.turn(angle[:-1], target)


@contextmanager
def _angle(reader: Reader, angles: Mapping[int, Values], corners: range, width: int) -> Iterator[range]:
    """Load the angle of the pair that holds the 1, or 0 if no pair does.

    There are two ways, and we take the one with fewer ANDs. Either each pair writes its own angle, under a
    control. Or the first pair's angle is written with no control, and every other case writes a correction.
    """
    c, (first, *others) = reader.c, angles
    base: Values = angles[first]
    corrections: dict[int, Values] = {
        pair: {key: base.get(key, 0) ^ angles[pair].get(key, 0) for key in {**base, **angles[pair]}}
        for pair in others
    }
    if 2 * len(angles) < len(corners):
        corrections[_NO_PAIR] = base
    if sum(reader.ands_if(v, width) for v in angles.values()) <= sum(
        reader.ands_if(v, width) for v in corrections.values()
    ):
        base, corrections = {}, {**angles}
    sizes = [reader.scratch_if(values, width) for values in corrections.values()]

    def load(angle: range, unpaired: range, scratch: range) -> None:
        reader.write(base, angle)
        c.x(*unpaired)
        for pair in angles:
            c.cx(corners[pair], *unpaired)
        for (pair, values), size in zip(corrections.items(), sizes):
            reader.write_if(unpaired[0] if pair == _NO_PAIR else corners[pair], values, angle, scratch[:size])
            scratch = scratch[size:]

    with (
        c.ancilla("theta", width, "angle") as angle,
        c.ancilla("unpaired", int(_NO_PAIR in corrections)) as unpaired,
        c.ancilla("scratch", sum(sizes)) as scratch,
        c.computed(load, angle, unpaired, scratch),
    ):
        yield angle
