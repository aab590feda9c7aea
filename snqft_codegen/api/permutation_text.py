"""Permutations as people type them."""

import operator
import re
from collections.abc import Mapping, Sequence, Set

from ..support.errors import InputError

_CYCLE = re.compile(r"\(([^()]*)\)")


def parse_permutation(given: str | Sequence[int], n: int) -> tuple[int, ...]:
    """g(1) … g(n), from one-line notation or from disjoint cycles."""
    try:
        if isinstance(given, Mapping | Set):
            raise TypeError("a mapping or a set does not list the images in order")
        if not isinstance(given, str):
            images = [operator.index(image) for image in given]
        elif "(" in given:
            images = _from_cycles(given, n)
        else:
            text = given.strip()
            images = _numbers(text[1:-1] if text[:1] + text[-1:] == "[]" else text, n)
        if sorted(images) != list(range(1, n + 1)):
            raise ValueError(f"it must list each of 1 to {n} exactly once")
    except (TypeError, ValueError) as reason:
        raise InputError(
            f"{given!r:.80} is not a permutation of {n} points: {reason}; "
            "write the images, as in '2 3 1', or disjoint cycles, as in '(1 2 3)'"
        ) from None
    return tuple(images)


def _from_cycles(text: str, n: int) -> list[int]:
    if _CYCLE.sub("", text).strip():
        raise ValueError("it has text outside its cycles")
    cycles = [_numbers(cycle, n) for cycle in _CYCLE.findall(text)]
    points = [point for cycle in cycles for point in cycle]
    if not all(1 <= point <= n for point in points):
        raise ValueError(f"a cycle holds a point outside 1 to {n}")
    if len(set(points)) != len(points):
        raise ValueError("a point occurs twice in its cycles")
    images = list(range(1, n + 1))
    for cycle in cycles:
        for point, image in zip(cycle, cycle[1:] + cycle[:1]):
            images[point - 1] = image
    return images


def _numbers(text: str, n: int) -> list[int]:
    words = text.replace(",", " ").split()
    if len(words) == 1 and n <= 9:
        words = list(words[0])
    if not all(re.fullmatch("[0-9]{1,9}", word) for word in words):
        raise ValueError("it holds something other than whole numbers")
    return [int(word) for word in words]
