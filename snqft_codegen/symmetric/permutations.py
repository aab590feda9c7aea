"""Permutations in one-line notation, and their digits g = t_n ⋯ t_1."""

from collections.abc import Sequence
from functools import lru_cache

Permutation = tuple[int, ...]


def compose(g: Permutation, h: Permutation) -> Permutation:
    """(gh)(x) = g(h(x))."""
    return tuple(g[x] for x in h)


def invert(g: Permutation) -> Permutation:
    return tuple(sorted(range(len(g)), key=g.__getitem__))


def representative(level: int, digit: int, transversal: str) -> Permutation:
    """The coset representative t_level that a digit selects, as an element of S_level."""
    if transversal == "cyclic":
        return tuple((x + digit) % level for x in range(level))
    last = level - 1 - digit
    return (*range(last), *range(last + 1, level), last)


def digit_for(level: int, image: int, transversal: str) -> int:
    """The digit whose representative sends the last point of S_level to `image`."""
    return (image + 1) % level if transversal == "cyclic" else level - 1 - image


def to_digits(g: Permutation, transversal: str) -> tuple[int, ...]:
    digits: list[int] = []
    for level in range(len(g), 0, -1):
        digits.append(digit_for(level, g[-1], transversal))
        g = compose(invert(representative(level, digits[-1], transversal)), g)[:-1]
    return tuple(reversed(digits))


def from_digits(digits: Sequence[int], transversal: str) -> Permutation:
    g: Permutation = ()
    for level, digit in enumerate(digits, 1):
        g = compose(representative(level, digit, transversal), (*g, level - 1))
    return g


@lru_cache(maxsize=64)
def adjacent_swaps(g: Permutation) -> tuple[int, ...]:
    """Positions j such that applying σ_j (exchange j and j+1), in this order, gives g."""
    images, swaps = list(g), []
    for end in range(len(g) - 1, 0, -1):
        for j in range(images.index(end), end):
            images[j], images[j + 1] = images[j + 1], images[j]
            swaps.append(j)
    return tuple(swaps)
