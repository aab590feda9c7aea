"""Fill each hole of a circuit by the method that costs least, within a share of ε."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import NamedTuple

from ..angles.methods import METHODS, Setting
from ..angles.shape_reader import LAST_FLAGGED_SIZE
from ..arithmetic.objective import Objective
from ..constructions.plan import LIFT, MIX, Filling, Lift
from ..ir.nodes import Hole
from .candidates import Candidate, candidates
from .measure import Measure
from .request import Request
from .uses import Use

_FREE_ENTRIES = 80
_LEAST_SHARE = 1 / 64
# A bit more in a lift costs about three times what its lower bound says, and a mixer's bound is tight. A lift
# also leaves part of its share unused, which passes on to the mixers. So its price counts this many times.
_WEIGHT_OF_A_LIFT = 5


class Choice(NamedTuple):
    hole: Hole
    candidate: Candidate
    filling: Filling
    price: float  # of all its uses
    qubits: int


def worth_building(entries: int, saving: float, saving_per_entry: Callable[[], float]) -> bool:
    """Whether a table saves enough to be built.

    A long table is slow to compile, so it must save at least `saving_per_entry` for each of its entries.
    """
    return saving > 0 and (entries <= _FREE_ENTRIES or saving > entries * saving_per_entry())


def least_price(measure: Measure, candidate: Candidate, times: int) -> float:
    return times * measure.least(candidate.least.each_use) + measure.least(candidate.least.once)


class Filler:
    """Chooses each hole's method when it is first asked for. `saving_per_entry` is as in `worth_building`.

    If the holes are only those of a circuit's first levels, `whole` fills its last, which set the workspace.
    """

    def __init__(
        self,
        request: Request,
        measure: Measure,
        setting: Setting,
        uses: Mapping[Hole, Use],
        saving_per_entry: Callable[[], float],
        whole: "Filler | None" = None,
    ) -> None:
        self._whole = whole
        self._request, self._measure, self._setting = request, measure, setting
        self.uses, self._saving_per_entry = uses, saving_per_entry
        self._holes = {
            kind: holes for kind in METHODS if (holes := sorted(h for h in uses if h.kind == kind))
        }
        self._allowances: dict[str, float] = {}
        self._chosen: dict[Hole, Choice] = {}
        self._built: dict[tuple[Hole, str], Choice] = {}
        # For each table method: the last size built, and the ratio of its price to its lower bound.
        # We expect a larger table to exceed its bound by nearly as much.
        self._excess: dict[tuple[str, str], tuple[int, float]] = {}

    @property
    def holes(self) -> list[Hole]:
        return [hole for holes in self._holes.values() for hole in holes]

    def fill(self, hole: Hole) -> Filling | None:
        return self.choose(hole).filling if hole in self.uses else None

    def choose(self, hole: Hole) -> Choice:
        if hole not in self._chosen:
            self._chosen[hole] = self._cheapest(hole)
        return self._chosen[hole]

    def _candidates(self, hole: Hole, allowance: float | None = None) -> list[Candidate]:
        allowance = allowance or self._allowance(hole.kind)
        return candidates(self._request, hole, allowance, self._holes[hole.kind][-1].size)

    def _cheapest(self, hole: Hole) -> Choice:
        """Build the candidates in order of expected price, and skip those that cannot beat the best so far.

        Where qubits count, any filling within `ceiling` beats any beyond it, and price decides the
        rest.
        """
        found = sorted(self._candidates(hole), key=lambda candidate: self._expected(hole, candidate))
        if self._follows_cache(hole):
            found = [candidate for candidate in found if candidate.method.shares_bits]
        ceiling = self.ceiling if self._measure.weighs_qubits else float("inf")
        found = [candidate for candidate in found if candidate.least.qubits <= ceiling] or found

        def rank(choice: Choice) -> tuple[float, float]:
            qubits_too_many = max(choice.qubits - ceiling, 0)
            return qubits_too_many, choice.price

        best: Choice | None = None
        for candidate in found:
            beaten = best and best.qubits <= ceiling and best.price <= self._expected(hole, candidate)
            if not beaten and self._worth_trying(hole, candidate, found, ceiling):
                choice = self._build(hole, candidate)
                if best is None or rank(choice) < rank(best):
                    best = choice
        assert best
        return best

    def _follows_cache(self, hole: Hole) -> bool:
        """Once a lift keeps a weight cache, the later ones do too: building it again would cost more."""
        before = self._chosen.get(hole._replace(size=hole.size - 1))
        return bool(before and isinstance(before.filling, Lift) and before.filling.weight_cache)

    def _worth_trying(self, hole: Hole, candidate: Candidate, found: list[Candidate], ceiling: float) -> bool:
        """Whether to build this candidate. A table must save enough over the best method without one."""
        rivals = [other for other in found if not other.method.entries]
        if not (rivals and candidate.method.entries):
            return True
        entries, expected = candidate.method.entries(hole.size), self._expected(hole, candidate)
        if hole.kind == LIFT and self._request.clifford_t and hole.size <= LAST_FLAGGED_SIZE:
            entries = 0  # these are lookups of a few hundred entries, with no rotations to work out
        if worth_building(entries, self._expected(hole, rivals[0]) - expected, self._saving_per_entry):
            return True
        rival = self._build(hole, rivals[0])
        return rival.qubits > ceiling or worth_building(
            entries, rival.price - expected, self._saving_per_entry
        )

    def _build(self, hole: Hole, candidate: Candidate) -> Choice:
        key = hole, candidate.method.name
        if key not in self._built:
            filling = self._filling(hole, candidate)
            price, qubits = self._measure.filling(filling, self.uses[hole])
            if isinstance(filling, Lift) and filling.weight_cache and not self._follows_cache(hole):
                # The cache is built once and cleared once. Each level that will use it bears a part of that.
                levels_left = self._holes[hole.kind][-1].size + 1 - hole.size
                price += 2 * self._measure.price(filling.weight_cache.recall(hole.size)) / levels_left
            self._built[key] = Choice(hole, candidate, filling, price, qubits)
            if candidate.method.entries and candidate.method.entries(hole.size) > 50:
                excess = price / least_price(self._measure, candidate, self.uses[hole].times)
                self._excess[hole.kind, candidate.method.name] = hole.size, 0.9 * excess
        return self._built[key]

    def _filling(self, hole: Hole, candidate: Candidate) -> Filling:
        setting = self._setting._replace(input_codes=hole.input_codes, rough=hole.rough)
        if self._measure.by_volume and hole.kind == LIFT:
            # A lift is prepared once a level, so it adds far more to the qubits than to the gates.
            setting = setting._replace(objective=Objective.QUBITS)
        return candidate.method.build(setting, hole.size, candidate.bits)

    def _expected(self, hole: Hole, candidate: Candidate) -> float:
        """The candidate's lower bound, scaled by how far a smaller table of its method exceeded its own
        bound.
        """
        size, excess = self._excess.get((hole.kind, candidate.method.name), (0, 1.0))
        least = least_price(self._measure, candidate, self.uses[hole].times)
        return excess * least if size <= hole.size else least

    @cached_property
    def ceiling(self) -> int:
        """The least workspace with which the largest hole of every kind can be filled.

        The circuit needs that many qubits anyway, so the other holes may use them at no cost.
        """
        if self._whole:
            return self._whole.ceiling
        ceiling = 0
        for *_, hole in self._holes.values():
            fewest = 1 << 62
            for candidate in sorted(
                self._candidates(hole, self._even_allowance), key=lambda c: c.least.qubits
            ):
                if candidate.least.qubits < fewest:
                    _, qubits = self._measure.filling(self._filling(hole, candidate), self.uses[hole])
                    fewest = min(fewest, qubits)
            ceiling = max(ceiling, fewest)
        return ceiling

    @property
    def _even_allowance(self) -> float:
        return self._request.angle_error / sum(use.times for use in self.uses.values())

    def _allowance(self, kind: str) -> float:
        """The error that one use of a hole of this kind may have.

        Each kind takes a share of what the earlier kinds have left of ε. The total price is least if the
        shares are in proportion to what one more bit of precision costs each kind.
        """
        if kind not in self._allowances:
            # What one kind leaves goes to the next. Exact mixers leave everything, so they come first. Under
            # Clifford+T they are rounded and run the most, so there they come last.
            kinds = sorted(self._holes, key=lambda other: other == MIX and self._request.clifford_t)
            earlier, later = kinds[: kinds.index(kind)], kinds[kinds.index(kind) + 1 :]
            spent = sum(self.uses[h].times * self._most_error(h) for k in earlier for h in self._holes[k])
            # With --bits nothing is budgeted, and more than all may have been spent.
            share = max(self._request.angle_error - spent, 1e-300)
            if later:
                own, others = self._price_of_a_bit(kind), sum(map(self._price_of_a_bit, later))
                share *= min(max(own / (own + others or 1), _LEAST_SHARE), 1 - _LEAST_SHARE)
            self._allowances[kind] = share / sum(self.uses[hole].times for hole in self._holes[kind])
        return self._allowances[kind]

    def _most_error(self, hole: Hole) -> float:
        """Mixers are quick to choose. For any other hole, take the worst candidate and build nothing."""
        if hole.kind == MIX:
            return self.choose(hole).candidate.error
        return max(candidate.error for candidate in self._candidates(hole))

    def _price_of_a_bit(self, kind: str) -> float:
        """What halving the error adds to the price of all holes of this kind, averaged over four halvings."""

        def least(hole: Hole, allowance: float) -> float:
            return min(
                least_price(self._measure, c, self.uses[hole].times)
                for c in self._candidates(hole, allowance)
            )

        allowance = self._even_allowance
        price = sum(least(hole, allowance / 16) - least(hole, allowance) for hole in self._holes[kind]) / 4
        return _WEIGHT_OF_A_LIFT * price if kind == LIFT else price
