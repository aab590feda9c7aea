"""The Schur transform, in the Gelfand–Tsetlin basis and Young's orthogonal form.

A semistandard tableau is given by its symbols in rising order, and by its *standardisation*: the word in
which box m holds the m-th smallest symbol, with equal symbols numbered from left to right. The boxes of one
symbol form a *strip*. docs/internals/schur.md derives the formulas.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import pairwise
from math import factorial, prod, sqrt

from .fourier import Vector, exchange
from .partitions import Shape, addable_rows, dimension
from .permutations import adjacent_swaps
from .tableaux import Word, is_tableau, shape_of

Symbols = tuple[int, ...]
Rows = tuple[tuple[int, ...], ...]


def schur(symbols: Symbols, compressed: bool = True) -> dict[tuple[Word, Word], float]:
    """The transform of a basis state, keyed by (left, right)."""
    n, rising = len(symbols), tuple(sorted(symbols))
    unsort = adjacent_swaps(tuple(sorted(range(n), key=symbols.__getitem__)))
    state: dict[tuple[Word, Word], float] = {}
    for word in standardisations(rising):
        scale, invariant = sqrt(dimension(shape_of(word)) / count_orderings(symbols)), expanded(word, rising)
        for right, amplitude in reduce(exchange, unsort, invariant).items():
            for left, share in ({word: 1.0} if compressed else invariant).items():
                state[left, right] = state.get((left, right), 0.0) + scale * share * amplitude
    return state


def expanded(word: Word, rising: Symbols) -> Vector:
    """The unit vector that belongs to a semistandard tableau, and that exchanges of equal symbols fix."""
    vector = {word: 1.0}
    for m in range(len(word), 1, -1):
        length = strip_length(rising, m)
        vector = {
            order: amplitude * share
            for tidy, amplitude in vector.items()
            for order, share in last_boxes(tidy, m, length).items()
        }
    return vector


def strip_length(rising: Symbols, m: int) -> int:
    """Of the strip that box m is in, counted from 1, up to that box."""
    return rising[:m].count(rising[m - 1])


def last_boxes(word: Word, m: int, length: int) -> Vector:
    """The strip that ends at box m is in rising order. Move each box to its end, with the amplitude √p_j."""
    start, vector = m - length, {}
    strip = contents_of(word[:m])[start:]
    for j, own in enumerate(strip, start):
        if j + 1 == m or word[j] != word[j + 1]:  # otherwise a factor is 0
            weight = prod(1 + 1 / (own - other) for other in strip if other != own) / length
            vector[(*word[:j], *word[j + 1 : m], word[j], *word[m:])] = sqrt(weight)
    return vector


def contents_of(word: Word) -> list[int]:
    lengths, contents = Counter[int](), []
    for row in word:
        contents.append(lengths[row] - row)
        lengths[row] += 1
    return contents


def coupling_sine(m: int, ones: int, low: int) -> float:
    """For qubit m, from 1. `ones` counts that qubit too, and `low` the earlier boxes in the second row."""
    return sqrt((ones - low) / (m - 2 * low))


def standardisations(rising: Symbols) -> list[Word]:
    """Those of all semistandard tableaux with these symbols."""
    words: list[Word] = [(0,)]
    for previous, symbol in pairwise(rising):
        words = [
            (*word, row)
            for word in words
            for row in addable_rows(shape_of(word))
            if symbol != previous or row <= word[-1]
        ]
    return words


def semistandard(word: Word, rising: Symbols) -> Rows | None:
    """Its rows. None unless the word is the standardisation of a tableau with these symbols."""
    boxes = [(symbol, -row) for symbol, row in zip(rising, word)]
    if not is_tableau(word) or boxes != sorted(boxes):
        return None
    return tuple(tuple(s for s, row in zip(rising, word) if row == wanted) for wanted in range(max(word) + 1))


def standardised(rows: Sequence[Sequence[int]]) -> tuple[Word, Symbols]:
    boxes = sorted((symbol, column, row) for row, own in enumerate(rows) for column, symbol in enumerate(own))
    return tuple(row for *_, row in boxes), tuple(symbol for symbol, *_ in boxes)


def of_qubits(shape: Shape, ones: int) -> Rows | None:
    """The one semistandard tableau of zeros and so many ones, if there is one."""
    top, low = (*shape, 0)[:2]
    if len(shape) > 2 or not low <= ones <= top:
        return None
    return tuple(filter(None, ((0,) * (top + low - ones) + (1,) * (ones - low), (1,) * low)))


def count_semistandard(shape: Shape, symbols: int) -> int:
    """By the hook-content formula."""
    boxes = (symbols + column - row for row, length in enumerate(shape) for column in range(length))
    return dimension(shape) * prod(boxes) // factorial(sum(shape))


def semistandard_tableaux(shape: Shape, symbols: int) -> list[Rows]:
    """In the lexicographic order of their rows."""
    heights = [sum(length > column for length in shape) for column in range(shape[0])]
    tableaux: list[Rows] = [()]
    for row, length in enumerate(shape):
        tableaux = [(*rows, ()) for rows in tableaux]
        for column in range(length):
            stop = symbols - (heights[column] - row - 1)  # the boxes below need larger symbols
            tableaux = [
                (*above, (*own, symbol))
                for *above, own in tableaux
                for symbol in range(max(own[-1] if own else 0, above[-1][column] + 1 if above else 0), stop)
            ]
    return tableaux


def count_orderings(symbols: Symbols) -> int:
    return factorial(len(symbols)) // prod(map(factorial, Counter(symbols).values()))


def orderings(symbols: Symbols) -> Iterator[Symbols]:
    pending: list[tuple[Symbols, Counter[int]]] = [((), Counter(symbols))]
    while pending:
        start, rest = pending.pop()
        if len(rest) <= 1:
            yield (*start, *rest.elements())
        else:
            pending += (((*start, symbol), rest - Counter([symbol])) for symbol in rest)
