"""Partitions (Young diagrams) and their corners."""

from functools import cache
from math import factorial, isqrt, prod

Shape = tuple[int, ...]


@cache
def partitions(boxes: int) -> tuple[Shape, ...]:
    """Every shape with this many boxes, the single row first."""
    if boxes == 0:
        return ((),)
    return tuple(
        (first, *rest)
        for first in range(boxes, 0, -1)
        for rest in partitions(boxes - first)
        if not rest or rest[0] <= first
    )


@cache
def count_partitions(boxes: int) -> int:
    ways = [1] + [0] * boxes
    for length in range(1, boxes + 1):
        for total in range(length, boxes + 1):
            ways[total] += ways[total - length]
    return ways[boxes]


def addable_rows(shape: Shape) -> list[int]:
    """Rows that can take one more box, from the top."""
    return [0, *(row + 1 for row in removable_rows(shape))]


def removable_rows(shape: Shape) -> list[int]:
    """Rows whose last box can be taken away, from the top."""
    return [row for row, (length, below) in enumerate(zip(shape, (*shape[1:], 0))) if length > below]


def with_box(shape: Shape, row: int) -> Shape:
    return (*shape[:row], row_length(shape, row) + 1, *shape[row + 1 :])


def without_box(shape: Shape, row: int) -> Shape:
    return shape[:row] if shape[row] == 1 else (*shape[:row], shape[row] - 1, *shape[row + 1 :])


def row_length(shape: Shape, row: int) -> int:
    return shape[row] if row < len(shape) else 0


def most_corners(boxes: int) -> int:
    """The largest number of addable corners among shapes with this many boxes."""
    return (1 + isqrt(8 * boxes + 1)) // 2


@cache
def dimension(shape: Shape) -> int:
    """The number of standard tableaux, by the hook length formula."""
    heights = [0] * row_length(shape, 0)
    for height, length in enumerate(shape, 1):
        heights[:length] = [height] * length
    hooks = (
        length - column + heights[column] - row - 1
        for row, length in enumerate(shape)
        for column in range(length)
    )
    return factorial(sum(shape)) // prod(hooks)


def content_sum(shape: Shape) -> int:
    """The sum of its boxes' contents, which is the eigenvalue of the sum of all transpositions."""
    return sum(length * (length - 1) // 2 - row * length for row, length in enumerate(shape))
