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
