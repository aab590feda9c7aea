"""Shapes, cycle types, tableaux and groups in the forms that people write, and that SymPy gives.

SymPy's objects are known by their attributes, so that it is never imported.
"""

import warnings
from collections.abc import Iterable, Mapping
from typing import Any

from ..driver.permutation_text import is_sympy_permutation, parse_permutation
from ..support.errors import InputError
from ..support.limits import MAX_LISTED_PERMUTATIONS, MAX_N
from ..support.numeric import as_integer_lists, as_integers
from ..symmetric import schur
from ..symmetric.partitions import Shape
from ..symmetric.tableaux import Word, is_tableau, shape_of


def listed_parts(given: Any) -> list[int] | None:
    """The numbers of a sequence, or of SymPy's IntegerPartition."""
    return as_integers(given.partition if hasattr(given, "as_ferrers") else given)


def checked_shape(given: Any) -> Shape:
    rows = _repeated_parts(given) if isinstance(given, Mapping) else listed_parts(given)
    if not (rows and min(rows) >= 0 and rows == sorted(rows, reverse=True) and 0 < sum(rows) <= MAX_N):
        raise InputError(
            f"{given!r:.80} is not a shape of 1 to {MAX_N:,} boxes; "
            "list its rows' lengths, longest first, as in (3, 1)"
        )
    # SymPy's `partitions` puts the longest first, so its dicts never look like numbered rows.
    if isinstance(given, Mapping) and len(given) > 1 and list(given) == list(range(1, len(given) + 1)):
        other = list(given.values())
        if other == sorted(other, reverse=True):
            warnings.warn(
                f"{given!r:.80} was read as how many rows have each length: the shape {tuple(rows)}. "
                f"If it gives each row's length, write {tuple(other)}",
                stacklevel=3,
            )
    return tuple(filter(None, rows))


def checked_cycle_type(given: Any, n: int) -> list[int]:
    if is_sympy_permutation(given) or as_integer_lists(given):
        return _cycle_lengths(parse_permutation(given, n))
    if not isinstance(given, Mapping):
        lengths = listed_parts(given)
    elif lengths := _repeated_parts(given):
        lengths += [1] * (n - sum(lengths))  # SymPy leaves out the fixed points at the end
    if not lengths or min(lengths) < 1 or sum(lengths) != n:
        raise InputError(
            f"cycle_type must list the lengths of the cycles, with a 1 for each fixed point, so that they "
            f"sum to {n}, not {given!r:.80}"
        )
    return lengths


def checked_word(given: Any) -> list[int]:
    """The row of each box of a tableau, from 0."""
    if (rows := as_integer_lists(given)) is not None:
        boxes = sorted((box, row) for row, entries in enumerate(rows) for box in entries)
        sound = [box for box, _ in boxes] == list(range(1, len(boxes) + 1))
        word = [row for _, row in boxes] if sound and all(row == sorted(row) for row in rows) else None
    else:
        word = None if (numbers := as_integers(given)) is None else [row - 1 for row in numbers]
    if word is None or not is_tableau(word):
        raise InputError(
            f"{given!r:.80} is not a standard tableau; give its rows, as in [[1, 2], [3]], "
            "or list each box's row, as in [1, 1, 2]"
        )
    return word


def checked_tableaux(semistandard: Any, standard: Any, width: int) -> tuple[Word, Word, schur.Symbols]:
    """The standardisation of the first, the word of the second, and the symbols in rising order."""
    rows = as_integer_lists(semistandard) or []
    left, rising = schur.standardised(rows)
    if not left or len(left) > MAX_N or schur.semistandard(left, rising) != tuple(map(tuple, rows)):
        raise InputError(
            f"{semistandard!r:.80} is not a semistandard tableau; give its rows, which never fall, "
            "with columns that rise, as in [[0, 0], [1]]"
        )
    if rising[0] < 0 or rising[-1] >> width:
        raise InputError(
            f"a symbol of {semistandard!r:.80} is negative, or does not fit in a width of {width}"
        )
    if shape_of(right := tuple(checked_word(standard))) != shape_of(left):
        raise InputError(f"the two tableaux must have one shape, not {shape_of(left)} and {shape_of(right)}")
    return left, right, rising


def elements_of(given: Any) -> Iterable[Any]:
    """The members of a collection, or of SymPy's PermutationGroup."""
    if hasattr(given, "generate_schreier_sims"):
        if given.order() > MAX_LISTED_PERMUTATIONS:
            raise InputError(
                f"group_state takes at most {MAX_LISTED_PERMUTATIONS:,} permutations, "
                f"and this group has {int(given.order()):,}"
            )
        given = given.generate()
    if isinstance(given, str) or not isinstance(given, Iterable):
        raise InputError("group_state takes a dict of permutations and amplitudes, or a list of permutations")
    return given


def _repeated_parts(times_by_length: Mapping[Any, Any]) -> list[int] | None:
    """Longest first, from a dict such as SymPy's `cycle_structure`."""
    lengths, times = as_integers(list(times_by_length)), as_integers(list(times_by_length.values()))
    if not lengths or not times or min(lengths) < 1 or min(times) < 0 or sum(times) > MAX_N:
        return None
    return sorted((length for length, count in zip(lengths, times) for _ in range(count)), reverse=True)


def _cycle_lengths(images: tuple[int, ...]) -> list[int]:
    lengths, unseen = [], set(images)
    while unseen:
        point, length = unseen.pop(), 1
        while (point := images[point - 1]) in unseen:
            unseen.remove(point)
            length += 1
        lengths.append(length)
    return lengths
