"""The constructions, by name."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from . import amplified, beals, lifted, mackey, semiclassical
from .plan import Plan


class Construction(NamedTuple):
    level: Callable[[Plan, int], Subroutine]
    levels: Callable[[Builder, Plan, range, Qubits, Qubits], None]  # a run of them, on the two words
    takes_cyclic_digits: bool = False  # at no extra cost
    embeds: bool = False
    takes_rough_lifts: bool = False
    sampled_level: Callable[[Plan, int], Subroutine] | None = None  # with angles computed at run time


def _lifted(induce: lifted.Induce, takes_cyclic_digits: bool = False) -> Construction:
    level = partial(lifted.level, induce)
    sampled = partial(semiclassical.level, induce)
    return Construction(level, partial(lifted.levels, level), takes_cyclic_digits, sampled_level=sampled)


CONSTRUCTIONS = {
    "mackey": Construction(mackey.induce, mackey.levels, embeds=True),
    "beals": _lifted(beals.induce, takes_cyclic_digits=True),
    "amplified": _lifted(amplified.induce)._replace(takes_rough_lifts=True),
}
