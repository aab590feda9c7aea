"""The matrix that a coherent embedding applies, from the turns that the bit-exact models give."""

from math import isqrt
from random import Random

import numpy as np
from models import run_models
from numpy.typing import NDArray

from snqft_codegen.angles.coherent.corners import Room
from snqft_codegen.angles.coherent.embedding import METHODS, embedding_angles
from snqft_codegen.arithmetic.cordic import turn_angles
from snqft_codegen.registers.row_code import RowCode
from snqft_codegen.symmetric.fourier import embed
from snqft_codegen.symmetric.partitions import Shape, addable_rows, most_corners, removable_rows, with_box


def model_error(shape: Shape, method: str, bits: int) -> float:
    """The distance from A_λ in the operator norm, for the circuit of a transform one box larger."""
    exact = [list(embed(shape, removed).values()) for removed in (None, *removable_rows(shape))]
    return float(np.linalg.norm(_modelled(shape, method, bits) - np.transpose(exact), 2))


def _modelled(shape: Shape, method: str, bits: int) -> NDArray[np.float64]:
    boxes = sum(shape)
    room = Room.for_boxes(boxes)
    parts, angles = METHODS[method](room, bits), embedding_angles(boxes, method, bits, False)
    _, places, turns, _ = run_models(angles, (RowCode(boxes).encode(shape), 0, 0, 0))
    keys, present = room.places(angles["places"])
    places <<= angles["places"].start
    rows = [
        ~(places >> key.start) % (1 << len(key)) for key, flag in zip(keys, present) if places >> flag & 1
    ]
    if [0, *rows] != addable_rows(shape):
        raise AssertionError(f"the circuit finds corners in rows {rows} of {shape}")

    exact_weights, offset = turn_angles(parts.word)
    weights, size, products = list(map(float, exact_weights)), len(rows) + 1, []
    for pairs in (parts.before, parts.after):
        product = np.eye(size)
        for j, k in pairs:
            angle = float(offset) + sum(weight for bit, weight in enumerate(weights) if turns >> bit & 1)
            turns >>= parts.word
            if k < size:
                cos, sin = np.cos(angle), np.sin(angle)
                product[:, [j, k]] = product[:, [j, k]] @ [[cos, -sin], [sin, cos]]
        products.append(product)
    products[1][:, -1] *= (-1) ** (size + 1)
    matrix: NDArray[np.float64] = products[1] @ products[0].T
    return matrix


def random_shape(boxes: int, rng: Random) -> Shape:
    """Grown at an evenly chosen corner each time, so it is often far from typical."""
    shape: Shape = ()
    for _ in range(boxes):
        shape = with_box(shape, rng.choice(addable_rows(shape)))
    return shape


def hard_shapes(boxes: int, rng: Random, randoms: int) -> dict[str, Shape]:
    """Shapes of exactly this size, at the extremes of corner count and spacing, and some random ones."""

    def filled(*rows: int) -> Shape:
        return (rows[0] + boxes - sum(rows), *rows[1:])

    def two_staircases(steps: int) -> Shape:
        """One at the end of the first rows and one at the foot of the first columns, far apart."""
        reach = boxes // (2 * steps) - steps
        top = [reach + step for step in range(steps, 0, -1)]
        return filled(*top, *(steps,) * (reach - steps), *range(steps, 0, -1))

    height = max(h for h in range(1, isqrt(boxes) + 1) if boxes % h == 0)
    shapes = {
        "row": (boxes,),
        "column": (1,) * boxes,
        "rectangle": (boxes // height,) * height,
        "staircase": filled(*range(most_corners(boxes) - 1, 0, -1)),
        "hook": filled(1, *(1,) * (boxes // 2)),
    }
    shapes.update((f"clusters of {k}", two_staircases(k)) for k in (2, 4, 10) if boxes >= 6 * k * k)
    shapes.update((f"random {k}", random_shape(boxes, rng)) for k in range(randoms))
    return shapes
