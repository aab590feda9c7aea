"""Shapes and tableaux drawn as the transform's output draws them, and the shapes that it seldom does."""

from math import factorial, isqrt
from random import Random

from .partitions import (
    Shape,
    addable_rows,
    dimension,
    most_corners,
    partitions,
    removable_rows,
    with_box,
    without_box,
)
from .tableaux import Word, shape_of

_LISTED_TO = 30


def plancherel(shape: Shape) -> float:
    """The probability of a shape in the output, whatever the permutation."""
    return dimension(shape) ** 2 / factorial(sum(shape))


def plancherel_word(boxes: int, rng: Random, start: Word = ()) -> Word:
    """A tableau drawn with probability d/n!, from among those that begin with `start`."""
    word, shape = list(start), shape_of(start)
    while len(word) < boxes:
        rows = addable_rows(shape)
        word += rng.choices(rows, [dimension(with_box(shape, row)) / dimension(shape) for row in rows])
        shape = with_box(shape, word[-1])
    return tuple(word)


def uniform_tableau(shape: Shape, rng: Random) -> Word:
    letters: list[int] = []
    while shape:
        rows = removable_rows(shape)
        letters += rng.choices(rows, [dimension(without_box(shape, row)) / dimension(shape) for row in rows])
        shape = without_box(shape, letters[-1])
    return tuple(reversed(letters))


def hook_walk_tableau(shape: Shape, rng: Random) -> Word:
    """Exactly uniform, and quick at any size, since it needs no dimension (Greene, Nijenhuis and Wilf).

    From a random box, jump to a random box of its hook until a corner is reached. The last letter goes there.
    """
    letters = []
    while shape:
        row, column = 0, rng.randrange(sum(shape))
        while column >= shape[row]:
            row, column = row + 1, column - shape[row]
        while True:
            arm, leg = shape[row] - column - 1, sum(length > column for length in shape[row + 1 :])
            if not arm + leg:
                break
            step = rng.randrange(arm + leg) + 1
            row, column = (row, column + step) if step <= arm else (row + step - arm, column)
        letters.append(row)
        shape = without_box(shape, row)
    return tuple(reversed(letters))


def typical_shapes(boxes: int, count: int, rng: Random) -> list[Shape]:
    """Up to `count` shapes, drawn from the Plancherel measure without replacement."""
    if boxes <= _LISTED_TO:
        return sorted(partitions(boxes), key=lambda shape: rng.expovariate(plancherel(shape)))[:count]
    return list(dict.fromkeys(shape_of(plancherel_word(boxes, rng)) for _ in range(count)))


def extreme_shapes(boxes: int) -> list[Shape]:
    """The row, the column, the even hook, two equal rows, the squarest, and the one with most corners."""
    if not boxes:
        return [()]
    side = isqrt(boxes)
    starts = [
        (1,),
        (1,) * boxes,
        (1,) * (boxes // 2 + 1),
        (boxes // 2,) * 2 if boxes > 1 else (1,),
        (boxes // side,) * side,
        tuple(range(most_corners(boxes) - 1, 0, -1)),
    ]
    return list(dict.fromkeys((rows[0] + boxes - sum(rows), *rows[1:]) for rows in starts))


def thin_shapes(boxes: int, largest: int) -> list[Shape]:
    """Shapes with a long first row or column, and a dimension of at most `largest`."""
    shapes: set[Shape] = {(boxes,) if boxes else ()}
    for rest in (shape for size in range(min(boxes, 9)) for shape in partitions(size)):
        length = boxes - sum(rest)
        if length >= max(rest, default=0):
            shapes.add((length, *rest))
        if length >= len(rest):
            shapes.add((*(row + 1 for row in rest), *(1,) * (length - len(rest))))
    return sorted(shape for shape in shapes if dimension(shape) <= largest)
