"""Share out the work among the cases, by their forecast alone. Nothing here knows how a case came out."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .cases import Case
from .forecast import Load

# Half of what the simulator can hold, since a forecast is rough.
_PLANNED_SHARE_OF_CAPACITY = 0.5
_FIRST_BATCH_WORK, _BATCH_WORK = 2e7, 1e9


class Planned(NamedTuple):
    case: Case
    load: Load


class Batch(NamedTuple):
    """Cases that go through the circuit in one pass, and the work that is forecast for them."""

    cases: list[Case]
    work: float


class Budget:
    """`pass_work` is what a pass costs however few cases it carries. `capacity` is in basis states."""

    def __init__(self, work: float, pass_work: float, capacity: int) -> None:
        self.pass_work, self.widest = pass_work, _PLANNED_SHARE_OF_CAPACITY * capacity
        self.left = self._round_left = work - pass_work
        self.trimmed = False  # whether any case was made smaller or left out for want of work

    def start_round(self, rounds_left: int) -> None:
        """The rounds share equally what is left."""
        self._round_left = self.left / rounds_left

    def allows(self, load: Load, parts: float) -> bool:
        """Whether a case fits in memory, and in one of so many parts of what its round has left."""
        fits = load.work * parts <= self._round_left and load.width <= self.widest
        self.trimmed |= not fits
        return fits

    def batches(self, planned: Iterable[Planned]) -> Iterator[Batch]:
        """Charge for each case before the next is chosen, and group them into passes."""
        cases: list[Case] = []
        work = width = 0.0
        # Batches start small, so that a fault shows early, and then grow.
        full = _FIRST_BATCH_WORK
        for case, load in planned:
            # A pass through a long circuit is slow however few cases it carries, so its batches are larger.
            if cases and (work >= max(full, 4 * self.pass_work) or width + load.width > self.widest):
                yield Batch(cases, work)
                cases, work, width, full = [], 0.0, 0.0, min(4 * full, _BATCH_WORK)
                self._spend(self.pass_work)
            cases.append(case)
            work, width = work + load.work, width + load.width
            self._spend(load.work)
        if cases:
            yield Batch(cases, work)

    def _spend(self, work: float) -> None:
        self.left -= work
        self._round_left -= work
