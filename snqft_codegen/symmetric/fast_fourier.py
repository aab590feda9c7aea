"""The Fourier transform of a whole function on S_n, one level at a time."""

from collections.abc import Iterator
from functools import cache
from math import sqrt

import numpy as np
from numpy.typing import NDArray

from .partitions import Shape, dimension, partitions, removable_rows, without_box
from .permutations import Permutation, adjacent_swaps, representative
from .tableaux import content, tableaux

Array = NDArray[np.complex128]
# For each shape, an array whose last two axes are the left and the right word, in the order of `tableaux`.
Blocks = dict[Shape, Array]


def fast_fourier(values: Array, transversal: str) -> Blocks:
    """F_n on amplitudes with one axis for each digit, so that their shape is (1, 2, …, n)."""
    blocks: Blocks = {(): values[..., None, None]}
    for level in range(1, values.ndim + 1):
        blocks = induce_blocks(blocks, level, transversal)
    return blocks


def inverse_fast_fourier(blocks: Blocks, n: int, transversal: str) -> Array:
    for level in range(n, 0, -1):
        blocks = restrict_blocks(blocks, level, transversal)
    return blocks[()][..., 0, 0]


def induce_blocks(blocks: Blocks, level: int, transversal: str) -> Blocks:
    """The induction map. It uses up the first axis, which is the level's digit."""
    later = next(iter(blocks.values())).shape[1:-2]
    result = {s: np.zeros((*later, dimension(s), dimension(s)), np.complex128) for s in partitions(level)}
    for shape, smaller, columns, matrices in _branches(level, transversal):
        result[shape][..., columns] = np.einsum("kqp,k...pr->...qr", matrices, blocks[smaller])
    return result


def restrict_blocks(blocks: Blocks, level: int, transversal: str) -> Blocks:
    """The inverse of `induce_blocks`."""
    result: Blocks = {}
    for shape, smaller, columns, matrices in _branches(level, transversal):
        part = np.einsum("kqp,...qr->k...pr", matrices, blocks[shape][..., columns])
        result[smaller] = result.get(smaller, 0) + part
    return result


def _branches(level: int, transversal: str) -> Iterator[tuple[Shape, Shape, list[int], NDArray[np.float64]]]:
    """For each way to take a box off a shape: the words that end there, and those columns of each R(t_k)."""
    for shape in partitions(level):
        matrices = _representatives(shape, transversal)
        for row in removable_rows(shape):
            smaller = without_box(shape, row)
            columns = [place for place, word in enumerate(tableaux(shape)) if word[-1] == row]
            scale = sqrt(dimension(shape) / (level * dimension(smaller)))
            yield shape, smaller, columns, scale * matrices[..., columns]


@cache
def _representatives(shape: Shape, transversal: str) -> NDArray[np.float64]:
    level = sum(shape)
    return np.array([young_matrix(representative(level, k, transversal), shape) for k in range(level)])


def young_matrix(g: Permutation, shape: Shape) -> NDArray[np.float64]:
    """R(g) in Young's orthogonal form. Whole matrices are far quicker than the columns of `fourier.py`."""
    words = tableaux(shape)
    place = {word: index for index, word in enumerate(words)}

    @cache
    def swap(j: int) -> tuple[NDArray[np.float64], NDArray[np.float64], list[int]]:
        stay = 1 / np.array([[content(word, j + 1) - content(word, j)] for word in words])
        partner = [place.get((*w[:j], w[j + 1], w[j], *w[j + 2 :]), index) for index, w in enumerate(words)]
        return stay, np.sqrt(1 - stay**2), partner

    matrix = np.eye(len(words))
    for stay, move, partner in map(swap, adjacent_swaps(g)):
        matrix = stay * matrix + move * matrix[partner]
    return matrix
