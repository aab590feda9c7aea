"""Safe evaluation of a program's angle subroutines, for both OpenQASM and QIR."""

import math
import operator
from collections.abc import Callable

from ..support.errors import InputError

_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
}
_MAX_STEPS = 20_000


def calculate(symbol: str, left: float, right: float) -> float:
    if symbol not in _OPERATIONS:
        raise InputError(f"an angle uses the unsupported operator {symbol}")
    try:
        return _OPERATIONS[symbol](left, right)
    except (ArithmeticError, ValueError):
        raise InputError(f"an angle needs {left} {symbol} {right}, which has no value") from None


def finite(angle: float) -> float:
    if not math.isfinite(angle):
        raise InputError("an angle is not a finite number")
    return angle


class Budget:
    """Stops the evaluation of one angle that would not end."""

    def __init__(self) -> None:
        self._steps = 0

    def spend(self) -> None:
        self._steps += 1
        if self._steps > _MAX_STEPS:
            raise InputError(f"an angle takes more than {_MAX_STEPS:,} steps to compute")
