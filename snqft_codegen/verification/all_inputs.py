"""Cases that hold every valid input: one by one, or all in one random superposition."""

from collections.abc import Callable
from functools import partial
from itertools import permutations, product
from math import tau
from random import Random

import numpy as np

from ..symmetric.fast_fourier import (
    Array,
    Blocks,
    fast_fourier,
    induce_blocks,
    inverse_fast_fourier,
    restrict_blocks,
)
from ..symmetric.fourier import fourier
from ..symmetric.partitions import dimension, partitions
from ..symmetric.permutations import from_digits
from ..symmetric.tableaux import tableaux
from .budget import Batch, Budget
from .cases import Case, Sides, State
from .forecast import Forecast

_EXHAUSTIVE_TO = {"transform": 5, "induction": 6, "embedding": 20}
_SUPERPOSED_TO = {"transform": 8, "induction": 8, "embedding": 0}


def complete_check(sides: Sides, forecast: Forecast, budget: Budget, rng: Random) -> tuple[str, Batch] | None:
    """The most searching mode that the size and the budget allow, and its cases. None if there is none."""
    alone, together = forecast.all_inputs(superposed=False), forecast.all_inputs(superposed=True)
    if sides.n <= _EXHAUSTIVE_TO[sides.part] and budget.allows(alone, 1):
        return "exhaustive", Batch(_one_by_one(sides), alone.work)
    if can_be_complete(sides) and sides.part != "embedding" and budget.allows(together, 1):
        return "superposed", Batch([superposed(sides, rng)], together.work)
    return None


def can_be_complete(sides: Sides) -> bool:
    return sides.n <= max(_EXHAUSTIVE_TO[sides.part], _SUPERPOSED_TO[sides.part])


def _one_by_one(sides: Sides) -> list[Case]:
    n = sides.n
    if sides.part == "transform":
        return [
            Case({sides.element(g): 1}, {sides.words(*pair): value for pair, value in fourier(g).items()})
            for g in permutations(range(n))
        ]
    if sides.part == "induction":
        words = [tableaux(shape) for shape in partitions(n - 1)]
        return [sides.induced(*values) for same in words for values in product(range(n), same, same)]
    return [case for shape in partitions(n - 1) for case in sides.embedded(shape)]


def superposed(sides: Sides, rng: Random) -> Case:
    """The circuit is linear, so a fault on any input shows. All amplitudes have modulus 1."""
    n = sides.n
    inputs, forward, backward = (_transform if sides.part == "transform" else _induction)(sides)
    outputs = [sides.words(*pair) for shape in partitions(n) for pair in product(tableaux(shape), repeat=2)]
    phases = np.exp(1j * tau * np.array([rng.random() for _ in inputs]))

    def pull_back(state: State) -> State:
        blocks = _split(np.array([state.get(basis, 0) for basis in outputs], np.complex128), n)
        return dict(zip(inputs, backward(blocks).ravel().tolist()))

    expected = dict(zip(outputs, _joined(forward(phases), n).tolist()))
    return Case(dict(zip(inputs, phases.tolist())), expected, pull_back=pull_back)


# The inputs in order, the map on their amplitudes, and its inverse.
_Definition = tuple[list[int], Callable[[Array], Blocks], Callable[[Blocks], Array]]


def _transform(sides: Sides) -> _Definition:
    sizes, transversal = range(1, sides.n + 1), sides.transversal
    one_line = "images" in sides.before
    return (
        [
            sides.going_in(images=from_digits(k, transversal)) if one_line else sides.going_in(digits=k)
            for k in product(*map(range, sizes))
        ],
        lambda values: fast_fourier(values.reshape(tuple(sizes)), transversal),
        partial(inverse_fast_fourier, n=sides.n, transversal=transversal),
    )


def _induction(sides: Sides) -> _Definition:
    n, transversal = sides.n, sides.transversal
    pairs = [pair for shape in partitions(n - 1) for pair in product(tableaux(shape), repeat=2)]
    return (
        [sides.going_in(digit=[k], left=left, right=right) for k in range(n) for left, right in pairs],
        lambda values: induce_blocks(_split(values.reshape(n, -1), n - 1), n, transversal),
        lambda blocks: _joined(restrict_blocks(blocks, n, transversal), n - 1),
    )


def _split(values: Array, boxes: int) -> Blocks:
    """The last axis runs over all pairs of words."""
    sizes = [dimension(shape) for shape in partitions(boxes)]
    parts = np.split(values, np.cumsum(np.square(sizes))[:-1], axis=-1)
    return {s: part.reshape(*values.shape[:-1], d, d) for s, d, part in zip(partitions(boxes), sizes, parts)}


def _joined(blocks: Blocks, boxes: int) -> Array:
    return np.concatenate([blocks[s].reshape(*blocks[s].shape[:-2], -1) for s in partitions(boxes)], axis=-1)
