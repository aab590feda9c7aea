"""Permutations as people type them, and as they are shown back."""

import re
import warnings
from collections.abc import Iterator, Mapping, Sequence, Set
from typing import Any

from ..support.errors import InputError
from ..support.numeric import as_integer_lists, as_integers
from ..support.wording import by_caller

_CYCLE = re.compile(r"\(([^()]*)\)")


def parse_permutation(given: Any, n: int) -> tuple[int, ...]:
    """g(1) … g(n), from one-line notation, from disjoint cycles, or from a SymPy permutation."""
    try:
        images = _images(given, n)
        _require_from_one(images)
        if sorted(images) != list(range(1, n + 1)):
            raise ValueError(f"it must list each of 1 to {n} exactly once")
    except (TypeError, ValueError) as reason:
        raise InputError(
            f"{given!r:.80} is not a permutation of {n} points: {reason}; "
            "write the images, as in '2 3 1', or disjoint cycles, as in '(1 2 3)'"
            + by_caller(command="", python=" or [(1, 2, 3)]")
        ) from None
    return tuple(images)


def in_both_notations(images: Sequence[int]) -> str:
    return f"images {_spaced(images)}, cycles {in_cycles(images)}"


def in_cycles(images: Sequence[int]) -> str:
    text, seen = "", set()
    for start in range(1, len(images) + 1):
        cycle = [start]
        while start not in seen and images[cycle[-1] - 1] != start:
            cycle.append(images[cycle[-1] - 1])
        seen.update(cycle)
        text += f"({_spaced(cycle)})" * (len(cycle) > 1)
    return text or "()"


def ambiguities(given: Any, n: int) -> list[str]:
    """A note for each other permutation that an accepted text, or list of cycles, may have meant."""
    if isinstance(given, str) and "(" in given:
        shown, others = given.strip(), _other_readings(given, n)
    elif cycles := as_integer_lists(given):
        shown, others = given, _other_readings_of_lists(cycles, isinstance(given[0], list), n)
    else:
        return []
    taken = list(parse_permutation(given, n))
    return [
        f"{shown!r:.80} was read as {reading}: {in_both_notations(taken)}. "
        f"If {meaning}, write '{_spaced(other)}'"
        for reading, meaning, other in others
        if other != taken
    ]


def warn_if_ambiguous(given: object, n: int) -> None:
    for note in ambiguities(given, n):
        warnings.warn(note, stacklevel=3)


def is_sympy_permutation(given: object) -> bool:
    return type(given).__module__.startswith("sympy.combinatorics") and hasattr(given, "list")


def _other_readings_of_lists(
    cycles: list[list[int]], as_sympy_lists: bool, n: int
) -> Iterator[tuple[str, str, list[int]]]:
    if len(cycles) == 1 and len(cycles[0]) == n and cycles[0][0] != 1:
        yield "one cycle", "it holds a list of images", cycles[0]
    if as_sympy_lists and max(map(max, cycles)) < n:
        shifted = [[point + 1 for point in cycle] for cycle in cycles]
        yield "cycles on points from 1", "it is SymPy's cyclic_form, from 0", _from_cycles(shifted, n)


def _other_readings(text: str, n: int) -> Iterator[tuple[str, str, list[int]]]:
    groups = _CYCLE.findall(text)
    cycles = [_numbers(group, n) for group in groups]
    first = cycles[0]
    if len(cycles) == 1 and len(first) == n and ("," in text or first[0] != 1):
        yield "one cycle", "it is a tuple of images", first
    # SymPy shows a permutation's size by a leading cycle that holds its last point alone.
    if len(first) == 1 and max(point for cycle in cycles for point in cycle) == first[0] < n:
        shifted = [[point + 1 for point in cycle] for cycle in cycles]
        yield "cycles on points from 1", "SymPy printed it, counting from 0", _from_cycles(shifted, n)
    by_digit = [list(map(int, str(cycle[0]))) if len(cycle) == 1 else cycle for cycle in cycles]
    points = [point for cycle in by_digit for point in cycle]
    if 0 not in points and len(set(points)) == len(points):
        yield "cycles of whole numbers", "each digit is a point", _from_cycles(by_digit, n)


def _images(given: Any, n: int) -> list[int]:
    if is_sympy_permutation(given):
        # SymPy counts from 0, and leaves out the fixed points at the end.
        moved = [int(image) + 1 for image in given.list(-1)]
        return moved + list(range(len(moved) + 1, n + 1))
    if isinstance(given, Mapping | Set):
        raise TypeError("a mapping or a set does not list the images in order")
    if not isinstance(given, str):
        entries = list(given)
        if (listed := as_integer_lists(entries)) is not None:
            return _from_cycles(listed, n)
        if (images := as_integers(entries)) is None:
            raise TypeError("it holds something other than whole numbers")
        return images
    if "(" not in given:
        text = given.strip()
        return _numbers(text[1:-1] if text[:1] + text[-1:] == "[]" else text, n)
    cycles = [_numbers(cycle, n) for cycle in _CYCLE.findall(given)]
    _require_from_one([point for cycle in cycles for point in cycle])
    if _CYCLE.sub("", given).strip():
        raise ValueError("it has text outside its cycles")
    return _from_cycles(cycles, n)


def _require_from_one(points: list[int]) -> None:
    if 0 in points:
        raise ValueError("points count from 1 here, not from 0, so add 1 to each")


def _from_cycles(cycles: list[list[int]], n: int) -> list[int]:
    points = [point for cycle in cycles for point in cycle]
    _require_from_one(points)
    if not all(1 <= point <= n for point in points):
        spaces = ", and from n = 10 points need spaces between them" * (n > 9)
        raise ValueError(f"a cycle holds a point outside 1 to {n}{spaces}")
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


def _spaced(points: Sequence[int]) -> str:
    return " ".join(map(str, points))
