"""Standard tableaux as Yamanouchi words: letter m is the row of box m."""

from collections.abc import Sequence
from functools import cache
from random import Random

from .partitions import Shape, addable_rows, removable_rows, with_box, without_box

Word = tuple[int, ...]


def is_tableau(word: Sequence[int]) -> bool:
    shape: Shape = ()
    for row in word:
        if row not in addable_rows(shape):
            return False
        shape = with_box(shape, row)
    return True


def shape_of(word: Sequence[int]) -> Shape:
    lengths = [0] * (max(word, default=-1) + 1)
    for row in word:
        lengths[row] += 1
    return tuple(lengths)


def content(word: Word, box: int) -> int:
    """Column minus row of the box at this position of the word."""
    return word[:box].count(word[box]) - word[box]


@cache
def tableaux(shape: Shape) -> tuple[Word, ...]:
    return tuple(list_tableaux(shape))


def list_tableaux(shape: Shape) -> list[Word]:
    """Every standard tableau of a shape, in lexicographic order. A long word is too deep for recursion."""
    endings: dict[Shape, list[Word]] = {shape: [()]}
    for _ in range(sum(shape)):
        shorter, endings = endings, {}
        for rest, words in shorter.items():
            for row in removable_rows(rest):
                endings.setdefault(without_box(rest, row), []).extend((row, *word) for word in words)
    return sorted(endings[()])


def random_tableau(shape: Shape, rng: Random) -> Word:
    """Any tableau of the shape can come out, though not uniformly."""
    letters = []
    while shape:
        letters.append(rng.choice(removable_rows(shape)))
        shape = without_box(shape, letters[-1])
    return tuple(reversed(letters))


def count_tableaux(n: int) -> int:
    """Of all shapes: as many as involutions, in which the last point is fixed or paired with another."""
    fewer, count = 1, 1
    for others in range(1, n):
        fewer, count = count, count + others * fewer
    return count
