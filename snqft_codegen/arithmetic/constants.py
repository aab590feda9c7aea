"""Arithmetic between a register and a number known at compile time."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache

from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine, bits_of, holds
from .adders import add_into

# In a wider register, an adder is cheaper than an increment for each digit of a typical constant.
_WIDEST_BY_INCREMENTS = 6


def width_for(values: int) -> int:
    """The number of qubits that hold 0 … values−1."""
    return (values - 1).bit_length() if values > 0 else 0


def increment(c: Builder, register: Qubits, flip: str = "x") -> None:
    """register += 1, wrapping round."""
    if len(register) > 1:
        with c.when(register[0]):
            increment(c, register[1:], flip)
    if register:
        c.gate(flip, register[0])


@cache
def add_constant(width: int, constant: int) -> Subroutine:
    """One increment or decrement for each digit of the constant's signed binary form."""
    constant %= 1 << width
    c = Builder(f"add_constant_{constant}_in_{width}", f"value += {constant}, modulo 2^{width}.")
    value = c.updates("value", width)
    rest = constant
    for place in range(width):
        if rest % 4 == 3:
            c.undo(increment, c, value[place:])
            rest += 1
        elif rest % 2:
            increment(c, value[place:])
        rest //= 2
    return c.finish(lambda value: ((value + constant) % (1 << width),))


def reverse(c: Builder, register: Qubits, values: int, lane: int = 0) -> None:
    """x → values − 1 − x."""
    c.x(*register)
    adder = add_constant if len(register) <= _WIDEST_BY_INCREMENTS else _add_loaded
    c.call(adder(len(register), values), register, lane=lane)


@cache
def _add_loaded(width: int, constant: int) -> Subroutine:
    c = Builder(f"add_constant_{constant}_in_{width}", f"value += {constant}, modulo 2^{width}.")
    value = c.updates("value", width)
    with c.ancilla("constant", width) as addend, c.computed(c.x, *bits_of(addend, constant)):
        add_into(c, addend, value)
    return c.finish(lambda value: ((value + constant) % (1 << width),))


def increment_modulo(c: Builder, register: Qubits, modulus: int) -> None:
    """x → (x + 1) mod modulus, for x below the modulus.

    Only modulus − 1 has all of its own 1 bits set. We turn it into all ones, which the increment wraps to 0.
    """
    with c.when(*bits_of(register, modulus - 1)):
        c.x(*bits_of(register, ~(modulus - 1)))
    increment(c, register)


@contextmanager
def below(c: Builder, register: Qubits, limit: int, larger: Sequence[int]) -> Iterator[int]:
    """A control that holds where register < limit, given the only larger values that it can have.

    The block may change the register's low bits, so long as the comparison keeps its outcome.
    """
    patterns = _patterns(register, limit, larger)
    if len(patterns) == 1 and len(patterns[0]) == 1:
        yield ~patterns[0][0]
        return

    def compare(flag: int) -> None:
        for position, controls in enumerate(patterns):
            if position == 0 and len(controls) == 2:
                c.gate("and", *controls, flag)
            else:
                # A stray sign arises only where the value is too large. There the block changes nothing, so
                # undoing this gate meets the same values and cancels the sign.
                with c.when(*controls):
                    c.gate("loose_x", flag)
        c.x(flag)

    with c.ancilla("below") as (flag,), c.conjugated(compare, flag):
        yield flag


def _patterns(register: Qubits, limit: int, larger: Sequence[int]) -> list[list[int]]:
    """Tests of a few bits each, such that each larger value passes exactly one, and a smaller none."""
    places = range(len(register))
    covers = (
        list(_cover(register, limit, larger, order, pick))
        for order in (places, places[::-1])
        for pick in (min, max)
    )
    best = min(covers, key=lambda cover: sum(max(6 * len(tests) - 9, 1) for tests in cover))
    return sorted(best, key=lambda controls: len(controls) != 2)


def _cover(
    register: Qubits, limit: int, larger: Sequence[int], order: range, pick: Callable[[int, int], int]
) -> Iterator[list[int]]:
    """Find such tests greedily.

    Take a larger value that no test covers yet, and start from the test of all its bits. Drop each bit whose
    removal lets in no value below the limit, and none that is already covered. A set of values is held as
    the bits of an integer.
    """
    left, barred = sum(1 << value for value in larger), (1 << limit) - 1
    while left:
        value = pick(left & -left, left).bit_length() - 1
        passing, tests = 1 << value, dict(enumerate(holds(register, value)))
        for place in order:
            wider = passing | (passing >> (1 << place) if tests[place] >= 0 else passing << (1 << place))
            if not wider & barred:
                passing = wider
                del tests[place]
        yield list(tests.values())
        left, barred = left & ~passing, barred | left & passing
