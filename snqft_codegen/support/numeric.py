"""The numbers of any library, such as SymPy, NumPy or mpmath, as Python's own."""

import cmath
import operator
from collections.abc import Mapping
from typing import Any


def as_integer(value: Any) -> int | None:
    """None for what is no integer. Python would take True for 1, but here it is more likely a slip."""
    try:
        return None if isinstance(value, bool) else operator.index(value)
    except TypeError:
        return None


def as_integers(values: Any) -> list[int] | None:
    """None unless these are integers in an order of their own, as in a list or an array."""
    if isinstance(values, str | bytes | Mapping) or not hasattr(values, "__getitem__"):
        return None
    try:
        integers = [as_integer(value) for value in values]
    except TypeError:  # one NumPy number has `__getitem__`, and no entries
        return None
    return None if None in integers else [integer for integer in integers if integer is not None]


def as_integer_lists(values: Any) -> list[list[int]] | None:
    """None unless these are lists of integers in a list, as in [(1, 2), (3, 4)]. Empty ones are left out."""
    if not (isinstance(values, list | tuple) or getattr(values, "ndim", None) == 2):
        return None
    lists = [as_integers(entry) for entry in values]
    return None if not lists or None in lists else [integers for integers in lists if integers]


def as_seed(value: Any) -> Any:
    """A number drawn from a random generator, Python's or NumPy's. Anything else is as `int_if_integer`."""
    if hasattr(value, "getrandbits"):
        return value.getrandbits(63)
    if hasattr(value, "bytes") and hasattr(value, "standard_normal"):
        return int.from_bytes(value.bytes(8)) >> 1
    return int_if_integer(value)


def as_number(value: Any) -> complex | None:
    """None for what is no finite number. Text is none, though `complex` would read it."""
    try:
        number = None if isinstance(value, str) else complex(value)
    except (TypeError, ValueError, OverflowError):
        return None
    return number if number is not None and cmath.isfinite(number) else None


def int_if_integer(value: Any) -> Any:
    """For an argument that may also be something else, or that is checked further on."""
    integer = as_integer(value)
    return value if integer is None else integer
