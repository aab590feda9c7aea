"""Any superposition of listed permutations."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from ..api.block import Block, Transversal, block_of, checked_group
from ..api.written_forms import elements_of
from ..constructions import group_states
from ..descriptions.description import Description, Register, Terms, require_few
from ..descriptions.holdings import Digits, Field, Label
from ..driver.permutation_text import parse_permutation, warn_if_ambiguous
from ..ir.nodes import Subroutine
from ..planning.block_synthesis import cheapest
from ..planning.request import Request
from ..support.errors import InputError
from ..support.limits import MAX_LISTED_PERMUTATIONS
from ..support.numeric import as_number


@dataclass(frozen=True, eq=False)
class GroupState(Description):
    n: int
    amplitudes: Mapping[Label, complex]  # none is 0, and they need not be normalised
    transversal: str
    is_planned = True

    @property
    def title(self) -> str:
        listed = "one permutation" if len(self.amplitudes) == 1 else f"{len(self.amplitudes):,} permutations"
        return f"state of {listed} of S_{self.n}"

    @cached_property
    def registers(self) -> Sequence[Register]:
        own, other = Digits(self.n, "insertion"), Digits(self.n, "cyclic")
        twins = ((other.label(tuple(own.numbers(g))) or (), value) for g, value in self.amplitudes.items())
        either = all(self.amplitudes.get(twin) == value for twin, value in twins)
        return [Register(None, Digits(self.n, self.transversal, either))]

    def construct(self, request: Request) -> Subroutine:
        field = Field.starting_at(0, Digits(self.n, self.transversal))
        amplitudes = {field.write(g): value for g, value in self.amplitudes.items()}
        circuits = [tree := group_states.listed(self.n, amplitudes)]
        is_small = len(amplitudes) * self.width <= group_states.MOST_BITS_LISTED
        if is_small and len(amplitudes) > 2 and not any(value.imag for value in amplitudes.values()):
            reals = {code: value.real for code, value in amplitudes.items()}
            circuits.append(group_states.bit_by_bit(tree.name, tree.doc, "group", self.n, reals))
        return cheapest(request, circuits)

    def define(self, *labels: Label) -> Terms:
        require_few(len(self.amplitudes))
        scale = max(max(abs(a.real), abs(a.imag)) for a in self.amplitudes.values())  # lest the norm overflow
        norm = math.hypot(*(abs(value / scale) for value in self.amplitudes.values()))
        return (([g], value / scale / norm) for g, value in self.amplitudes.items())


def group_state(
    n: int, permutations: Mapping[Any, complex] | Iterable[Any], *, transversal: Transversal = "insertion"
) -> Block:
    """From zero to the sum of f(g)|g>, normalised.

    Args:
        permutations: a dict of f, or a list of the permutations where f is 1, or a SymPy group.
        transversal: what the digits mean, as for `generate`.

    Registers:
        group: 0 going in, and a permutation's digits coming out.

    >>> group_state(4, ["1234", "(1 2)(3 4)"]).registers["group"]
    5
    """
    n = checked_group(n, transversal)
    pairs = (
        permutations.items()
        if isinstance(permutations, Mapping)
        else ((g, 1) for g in elements_of(permutations))
    )
    amplitudes: dict[Label, complex] = {}
    for permutation, amplitude in pairs:
        g = tuple(image - 1 for image in parse_permutation(permutation, n))
        warn_if_ambiguous(permutation, n)
        if (number := as_number(amplitude)) is None:
            raise InputError(
                f"the amplitude of {permutation!r:.60} must be a finite number, not {amplitude!r:.40}"
            )
        if g in amplitudes:
            raise InputError(f"the permutation {permutation!r:.60} is listed twice")
        if len(amplitudes) == MAX_LISTED_PERMUTATIONS:
            raise InputError(f"group_state takes at most {MAX_LISTED_PERMUTATIONS:,} permutations")
        amplitudes[g] = number
    if not (nonzero := {g: amplitude for g, amplitude in amplitudes.items() if amplitude}):
        raise InputError("a state needs a permutation whose amplitude is not 0")
    return block_of(GroupState(n, nonzero, transversal))


EXAMPLES = [
    partial(group_state, 4, ["1234", "(1 2)(3 4)"]),
    partial(group_state, 3, {"231": 1j, "132": -2, "321": 0.5}, transversal="cyclic"),
    partial(group_state, 4, {"2314": 1, "1324": -2, "3214": 0.5, "4321": -1, "4312": 3, "1234": 1}),
]
