"""Move the last item of a row to a place that a register holds, by exchanges of neighbours.

One flag walks down a tree over the place, so that each exchange takes one AND to switch on.
"""

from collections.abc import Callable
from typing import Generic, Protocol, Self, TypeVar

from ..arithmetic.constants import width_for
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from ..ir.tags import Kind, Tag


class Row(Protocol):
    """Items numbered from 1."""

    def between(self, first: int, last: int) -> Self: ...

    @property
    def registers(self) -> tuple[Qubits, ...]: ...


R = TypeVar("R", bound=Row)


class Insertion(Generic[R]):
    """`declare` makes parameters for a stretch of items, and `exchange(j)` acts on items j and j + 1."""

    def __init__(
        self, name: str, declare: Callable[[Builder, int, int], R], exchange: Callable[[int], Subroutine]
    ) -> None:
        self._name, self._declare, self.exchange = name, declare, exchange
        self._stretches: dict[tuple[int, int], Subroutine] = {}

    def __call__(self, c: Builder, row: R, items: int, place: Qubits) -> None:
        """The cycle (place + 1, …, items): exchange j for j from items − 1 down, while j > place."""
        with c.ancilla("here") as here, c.computed(c.x, *here), c.ancilla("moving") as moving:
            c.x(*moving)
            self._steps(c, row, range(items), place, here, moving)

    def _steps(self, c: Builder, row: R, steps: range, place: Qubits, here: range, moving: range) -> None:
        """`here` says that the place is one of these steps. At that step, `moving` ends."""
        if len(steps) == 1:
            c.xor(here, moving)
            if j := steps[0]:
                with c.when(*moving):
                    c.call(self.exchange(j), *row.between(j, j + 1).registers)
            return
        top = width_for(len(steps)) - 1
        with c.ancilla("half") as half:
            c.gate("and", *here, place[top], *half)
            self._stretch(c, row, steps[1 << top :], place, half, moving)
            c.xor(here, half)
            self._stretch(c, row, steps[: 1 << top], place, half, moving)
            c.gate("unand", *here, ~place[top], *half)

    def _stretch(self, c: Builder, row: R, steps: range, place: Qubits, here: range, moving: range) -> None:
        """Rows of every length share the stretches whose length is a power of two."""
        if len(steps) < 4 or len(steps).bit_count() > 1:
            self._steps(c, row, steps, place, here, moving)
            return
        first, last, width = steps.start or 1, steps.stop, width_for(len(steps))
        if (first, last) not in self._stretches:
            doc = f"Exchange j and j + 1, for j from {last - 1} down to {first}, until j reaches the place."
            s = Builder(f"{self._name}_{last - 1}_to_{first}", doc, Tag(Kind.INSERTION))
            part, low_bits = self._declare(s, first, last), s.reads("place", width)
            self._steps(s, part, steps, low_bits, s.reads("here", 1, "bit"), s.updates("moving", 1, "bit"))
            self._stretches[first, last] = s.finish()
        c.call(self._stretches[first, last], *row.between(first, last).registers, place[:width], here, moving)
