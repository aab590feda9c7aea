"""The equal superposition of a register's first values."""

from functools import cache

from ..ir.angles import direction
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from ..ir.tags import Kind, Tag
from .constants import width_for


@cache
def uniform(values: int) -> Subroutine:
    c = Builder(
        f"uniform_{values}",
        f"|0> -> the equal superposition of 0 ... {values - 1}.",
        Tag(Kind.UNIFORM, values),
    )
    register = c.updates("value", width_for(values))
    twos = (values & -values).bit_length() - 1
    for qubit in register[:twos]:
        c.gate("h", qubit)
    _odd(c, register[twos:], values >> twos)
    return c.finish()


def _odd(c: Builder, register: Qubits, values: int) -> None:
    if values == 1:
        return
    *low, top = register[: width_for(values)]
    c.ry(direction(1 << len(low), values - (1 << len(low))) * 2, top)
    with c.when(~top):
        for qubit in low:
            c.gate("h", qubit)
    with c.when(top):
        _odd(c, tuple(low), values - (1 << len(low)))
