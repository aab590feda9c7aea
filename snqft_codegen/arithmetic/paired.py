"""Read one of several registers by an index, for half an AND a bit of each, after preparing them once.

With x_i a flag for index i, and d_i the XOR of registers i and 0, the result is register 0 plus the sum of
the x_i d_i. Winograd's identity for inner products gives two of those terms for one AND a bit:

    x_i d_i + x_j d_j = (x_i + d_j)(x_j + d_i) + d_i d_j,   since x_i x_j = 0.

The products d_i d_j do not depend on the index, so `pair_up` adds them to register 0 beforehand.
"""

from functools import cache

from ..ir.builder import Builder
from ..ir.nodes import Subroutine, split
from .adders import complement_if
from .constants import width_for
from .lookup import decode


@cache
def pair_up(count: int, width: int) -> Subroutine:
    c = Builder(f"pair_up_{count}_of_{width}", "Prepare registers for reading them two at a time.")
    first, *others = split(c.updates("registers", count * width, "bits"), width)
    for register in others:
        c.xor(first, register)
    for one, other in zip(others[::2], others[1::2]):
        for a, b, bit in zip(one, other, first):
            c.flip(bit, a, b)
    return c.finish()


@cache
def choose_paired(count: int, width: int) -> Subroutine:
    """The first register becomes the one that the index names. The others are left as scratch."""
    c = Builder(f"choose_paired_{count}_of_{width}", "Bring the indexed register to the front.")
    index = c.reads("index", width_for(count))
    registers = split(c.updates("registers", count * width, "bits"), width)
    c.scratch(0)
    flags = {i: flag for flag, (i,) in decode(c, index, range(count), ()).items()}
    for i in range(1, count, 2):
        partner = (flags[i],) * width  # with no register i + 1, both its flag and its difference are 0
        if i + 1 < count:
            c.call(complement_if(width), (flags[i + 1],), registers[i])
            c.call(complement_if(width), (flags[i],), registers[i + 1])
            partner = tuple(registers[i + 1])
        for a, b, product, bit in zip(registers[i], partner, c.scratch(width), registers[0]):
            c.gate("and", a, b, product)
            c.cx(product, bit)
    return c.finish()
