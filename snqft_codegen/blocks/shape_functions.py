"""A phase, or a filter, that depends on a tableau's shape."""

import math
from cmath import exp
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Literal

from ..angles import tabulated
from ..api.block import Block, block_of
from ..api.written_forms import checked_shape
from ..constructions import shape_functions
from ..descriptions.description import Description, Register, State, Terms
from ..descriptions.holdings import Label, Numbers, Tableau
from ..driver.options import one_of, whole_number
from ..ir.nodes import Subroutine
from ..planning.request import Request
from ..planning.turns import turn_by_table
from ..registers.row_code import RowCode
from ..registers.tally_code import TallyCode
from ..support.errors import InputError
from ..support.limits import MAX_N, MAX_TABLE_N
from ..support.numeric import as_integer, as_number
from ..symmetric.partitions import content_sum, partitions
from ..symmetric.tableaux import shape_of

By = Literal["shape", "content_sum"]
Function = Callable[[Any], Any] | Mapping[Any, Any]

_LAST_TALLIED = 24  # past this, the search for tallies takes seconds
_ROUNDING = 1e-12


@dataclass(frozen=True, eq=False)
class ShapeFunction(Description):
    """Up to MAX_TABLE_N the angles are listed by shape, and above that by content sum."""

    n: int
    angles: Mapping[Any, float]  # the phase, or the arccosine of the amplitude
    is_phase: bool
    backwards: bool = False  # only the definition goes by this
    is_planned = has_holes = True

    @property
    def title(self) -> str:
        return f"{'phase' if self.is_phase else 'filter'} by shapes of {self.n} boxes"

    @property
    def registers(self) -> Sequence[Register]:
        word, flag = Register(Tableau(self.n), Tableau(self.n)), Register(Numbers(1), Numbers(1))
        return [word] if self.is_phase else [word, flag]

    def construct(self, request: Request) -> Subroutine:
        key, turn = self._by_shape(request) if self._lists_shapes else self._by_content_sum(request)
        return shape_functions.function_of_shape(self.n, key, turn, self.is_phase)

    def define(self, *labels: Label) -> Terms:
        word, *flag = labels
        angle = self.angles[shape_of(word) if self._lists_shapes else content_sum(shape_of(word))]
        angle = -angle if self.backwards else angle
        if self.is_phase:
            return [([word], exp(1j * angle))]
        ((bit,),) = flag
        return [([word, (bit,)], math.cos(angle)), ([word, (1 - bit,)], (-1) ** bit * math.sin(angle))]

    def inverse_columns(self) -> Callable[[int], State]:
        return replace(self, backwards=True).column

    @property
    def _lists_shapes(self) -> bool:
        return isinstance(next(iter(self.angles)), tuple)

    def _by_shape(self, request: Request) -> tuple[shape_functions.Key, Subroutine]:
        code = TallyCode(own_word=True) if self.n <= _LAST_TALLIED else RowCode(self.n)
        angles, width = (
            {code.encode(shape): angle for shape, angle in self.angles.items()},
            code.width(self.n),
        )
        turn = turn_by_table(request, request.angle_error, angles, width, request.controlled)
        return partial(shape_functions.shape_of_word, code, self.n), turn

    def _by_content_sum(self, request: Request) -> tuple[shape_functions.Key, Subroutine]:
        width, largest = shape_functions.content_sum_width(self.n), math.comb(self.n, 2)
        bits = request.bits or tabulated.bits_for(request.angle_error, 2 * (width + 1))
        turn = tabulated.by_lines({key + largest: angle for key, angle in self.angles.items()}, width, bits)
        return partial(shape_functions.content_sum_of_word, self.n), turn


def shape_phase(n: int, angle: Function, *, by: By = "shape") -> Block:
    """Multiply a tableau of shape λ by exp(i · angle(λ)).

    Args:
        angle: a function, or a dict in which what is missing is 0.
        by: whether it takes a "shape", up to n = 30, or the shape's "content_sum", at any n. Above n = 30 it
            is asked for every whole number from −n(n−1)/2 to n(n−1)/2, and the block is right to ε.

    Registers:
        word: a tableau of n boxes, which stays.

    >>> list(shape_phase(4, lambda total: 0.1 * total, by="content_sum").registers)
    ['word', 'work']
    """
    n = whole_number("n", n, 2, MAX_N)
    return block_of(ShapeFunction(n, _tabulate(n, angle, by, "angle", math.inf), is_phase=True))


def shape_filter(n: int, amplitude: Function, *, by: By = "shape") -> Block:
    """Leave a flag at 0 with the real amplitude(λ), from −1 to 1, beside a tableau of shape λ.

    Args:
        amplitude, by: as for `shape_phase`. With amplitudes of 0 and 1, it is a projector.

    Registers:
        word: a tableau of n boxes, which stays.
        flag: one qubit, which is turned by RY(2 arccos(amplitude)). Measure it, and keep the shots with 0.

    >>> list(shape_filter(4, {(3, 1): 1, (2, 2): 0.5}).registers)
    ['word', 'flag', 'work']
    """
    n = whole_number("n", n, 2, MAX_N)
    amplitudes = _tabulate(n, amplitude, by, "amplitude", 1 + _ROUNDING)
    angles = {key: math.acos(min(max(value, -1), 1)) for key, value in amplitudes.items()}
    return block_of(ShapeFunction(n, angles, is_phase=False))


def _tabulate(n: int, function: Function, by: str, what: str, largest: float) -> dict[Any, float]:
    one_of("by", by, ("shape", "content_sum"))
    if by == "shape" and n > MAX_TABLE_N:
        raise InputError(f'a table of shapes stops at n = {MAX_TABLE_N}; give a function by="content_sum"')
    if isinstance(function, Mapping):
        listed = _listed(n, function, by)
        function = lambda key: listed.get(key, 0)  # noqa: E731
    elif not callable(function):
        raise InputError(f"the {what} must be a function or a dict, not {function!r:.40}")

    def value_at(key: Any) -> float:
        value = function(key)
        is_truth = type(value).__name__ in ("bool", "bool_")  # as a projector's test gives
        number = value if type(value) is float else as_number(int(value) if is_truth else value)
        if number is None or number.imag or not (math.isfinite(number.real) and abs(number) <= largest):
            allowed = "a finite real number" if largest == math.inf else "a real number from -1 to 1"
            raise InputError(
                f"the {what} of the {by.replace('_', ' ')} {key} must be {allowed}, not {value!r:.40}"
            )
        return number.real

    if by == "shape":
        return {shape: value_at(shape) for shape in partitions(n)}
    if n > MAX_TABLE_N:
        return {total: value_at(total) for total in range(-math.comb(n, 2), math.comb(n, 2) + 1)}
    values = {total: value_at(total) for total in sorted(set(map(content_sum, partitions(n))))}
    return {shape: values[content_sum(shape)] for shape in partitions(n)}


def _listed(n: int, given: Mapping[Any, Any], by: str) -> dict[Any, Any]:
    listed: dict[Any, Any] = {}
    for written, value in given.items():
        key: Any = as_integer(written)
        if by == "content_sum" and (key is None or abs(key) > math.comb(n, 2)):
            raise InputError(f"the key {written!r:.60} is no content sum of a shape of {n} boxes")
        if by == "shape" and (key is not None or sum(key := checked_shape(written)) != n):
            raise InputError(f"the key {written!r:.60} is no shape of {n} boxes")
        if key in listed:
            raise InputError(f"the key {written!r:.60} is listed twice")
        listed[key] = value
    return listed


EXAMPLES = [
    partial(shape_phase, 4, {(4,): 0.3, (3, 1): -7, (2, 1, 1): 2}),
    partial(shape_phase, 5, lambda total: 0.37 * total, by="content_sum"),
    partial(shape_filter, 4, {(3, 1): 1, (2, 2): -0.6, (4,): -1}),
    partial(shape_filter, 5, lambda total: (1 / 5 + 2 * total / 25) ** 3, by="content_sum"),
]
