"""Safe evaluation of a program's classical arithmetic, for both OpenQASM and QIR."""

import math

from ..support.errors import InputError
from ..support.limits import MAX_READ_STEPS, MAX_READ_STEPS_PER_BYTE


def ratio(left: float, right: float) -> float:
    if not right:
        raise InputError(f"an angle needs {left} / {right}, which has no value")
    return left / right


def power(left: float, right: float) -> float:
    try:
        return math.pow(left, right)
    except (ArithmeticError, ValueError):
        raise InputError(f"an angle needs {left} ** {right}, which has no value") from None


def finite(angle: float) -> float:
    if not math.isfinite(angle):
        raise InputError("an angle is not a finite number")
    return angle


def quotient(left: int, right: int) -> int:
    """Rounded towards zero, as both languages do and Python does not."""
    if left >= 0 < right:
        return left // right
    if not right:
        raise InputError("an integer is divided by zero")
    return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


def remainder(left: int, right: int) -> int:
    if left >= 0 < right:
        return left % right
    return left - right * quotient(left, right)


def shifted_right(value: int, count: int) -> int:
    if not 0 <= count < 64:
        raise InputError(f"an integer is shifted by {count} places")
    return value >> count


class Budget:
    """Stops a program that would not end. A longer text is allowed more steps."""

    def __init__(self, characters: int) -> None:
        self._left = self._allowed = MAX_READ_STEPS + MAX_READ_STEPS_PER_BYTE * characters

    def renew(self) -> None:
        self._left = self._allowed

    def spend(self, steps: int = 1) -> None:
        self._left -= steps
        if self._left < 0:
            raise InputError(
                f"its loops and calls pass the limit of {self._allowed:,} steps for a file of its size, "
                "so one of them may never end"
            )
