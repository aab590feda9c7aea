"""Multiplication, division and square roots of unsigned integers.

The models follow the circuits step by step, so they hold for every input, overflow included.
"""

from functools import cache

from ..ir.builder import Builder
from ..ir.nodes import Subroutine
from .adders import add_if, add_into, add_or_subtract, copy_if


@cache
def multiply(a_width: int, b_width: int) -> Subroutine:
    """Schoolbook: a_width · (2·b_width − 1) Toffolis."""
    c = Builder(f"multiply_{a_width}_by_{b_width}", "product = a * b.")
    a, b = c.reads("a", a_width), c.reads("b", b_width)
    product = c.writes("product", a_width + b_width)
    c.call(copy_if(a_width), b[:1], a, product[:a_width])
    for place in range(1, b_width):
        c.call(add_if(a_width + 1, a_width), b[place : place + 1], a, product[place : place + a_width + 1])
    return c.finish(lambda a, b, _: (a, b, a * b))


@cache
def divide(quotient_width: int, divisor_width: int) -> Subroutine:
    """Non-restoring and in place: about (quotient_width + 2) · divisor_width Toffolis.

    The quotient must fit: the dividend's top `divisor_width` bits are less than the divisor.
    """
    name = f"divide_{quotient_width}_by_{divisor_width}"
    c = Builder(name, "Turn the dividend into the remainder (low bits) and the quotient (high bits).")
    divisor = c.reads("divisor", divisor_width)
    value = c.updates("value", quotient_width + divisor_width)
    for place in reversed(range(quotient_width)):
        top = place + divisor_width
        if place == quotient_width - 1:
            add_into(c, divisor, value[place:], subtract=True)
        else:
            add_or_subtract(c, value[top + 1 : top + 2], divisor, value[place : top + 1])
        c.x(value[top])  # the partial remainder's sign, inverted, is this bit of the quotient
    odd = value[divisor_width : divisor_width + 1]
    with c.computed(c.x, *odd):
        c.call(add_if(divisor_width, divisor_width), odd, divisor, value[:divisor_width])

    def model(divisor: int, value: int) -> tuple[int, int]:
        subtract = 1
        for place in reversed(range(quotient_width)):
            value = _add_within(value, place, divisor_width + 1, -divisor if subtract else divisor)
            value ^= 1 << place + divisor_width
            subtract = value >> place + divisor_width & 1
        return divisor, _add_within(value, 0, divisor_width, 0 if subtract else divisor)

    return c.finish(model)


@cache
def square_root(width: int) -> Subroutine:
    """Non-restoring: about width²/2 Toffolis. The radicand is below 4^width, and is left as scratch."""
    c = Builder(f"square_root_{width}", "root = floor(sqrt(radicand)); the radicand is left as scratch.")
    radicand = c.updates("radicand", 2 * width + 1)
    root = c.writes("root", width)
    with c.ancilla("low", 2) as (one, negative), c.computed(c.x, one):
        for place in reversed(range(width)):
            window, found = radicand[2 * place : place + width + 2], root[place + 1 :]
            if not found:
                add_into(c, (one,), window, subtract=True)
            else:
                # Subtract 4·found + 1; but if the last step went below zero, add 4·found + 3.
                with c.ancilla("subtract") as subtract, c.computed(c.cx, found[0], *subtract):
                    with c.conjugated(c.cx, ~found[0], negative):
                        add_or_subtract(c, subtract, (one, negative, *found), window)
            c.cx(~window[-1], root[place])

    def model(radicand: int, root: int) -> tuple[int, int]:
        for place in reversed(range(width)):
            step = 4 * root + 3 if place < width - 1 and not root & 1 else -(4 * root + 1)
            radicand = _add_within(radicand, 2 * place, width - place + 2, step)
            root = 2 * root + 1 - (radicand >> place + width + 1 & 1)
        return radicand, root

    return c.finish(model)


def _add_within(value: int, start: int, width: int, addend: int) -> int:
    """Add to one window of the value's bits, wrapping round inside it."""
    mask = (1 << width) - 1 << start
    return value & ~mask | (value + (addend << start)) & mask
