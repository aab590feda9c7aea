"""Choose the construction of each level, and fill its holes.

Mackey's tables are the cheapest at first, but grow with the number of partitions. Amplified levels grow
the most slowly. So the planner prices Mackey's levels one by one, and changes over at the first that an
amplified level beats. Changing over has a price of its own, so a near tie is settled by building both.

A "price" is the figure that `--optimize` names (see `measure.py`). Building a table to learn its price is
slow, so lower bounds (see `survey.py`) and extrapolation come first, to rule out what cannot win.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from itertools import groupby
from typing import NamedTuple

from ..angles.methods import Setting
from ..angles.shape_reader import LAST_FLAGGED_SIZE
from ..arithmetic.objective import Objective
from ..constructions.plan import EMBED, Plan, ShapeCode, Stage
from ..constructions.transform import Program, build
from ..ir.nodes import Hole
from ..registers.tally_code import TallyCode
from ..support.limits import MAX_TABLE_N
from ..support.progress import progress
from .filling import Choice, Filler, worth_building
from .measure import Measure
from .request import Request
from .survey import Stages, Survey
from .uses import hole_uses

_EARLY, _LATE = "mackey", "amplified"
# Up to this n, every construction is tried. Above it Beals cannot win: each of its levels applies both
# σ_j and U↑ more often than an amplified level does.
_LAST_N_TO_TRY_ALL = 7
# Mackey alone is built and compared if its extrapolated price is within this factor of the best so far.
_NEAR_TIE = 1.15
# Up to this n it is built in any case. That is quick, and the first few levels are a poor guide to the next.
_LAST_N_TO_TRY_MACKEY = 16
# A long table is built only if each of its entries saves n times this share of the whole circuit's price.
# That gives up a few per cent of the gates, and keeps `estimate` within seconds.
_SAVING_PER_ENTRY = 8e-8


class Design(NamedTuple):
    """The planner's result: the plan, the method chosen for each hole, and the circuit built from them."""

    plan: Plan
    choices: list[Choice]
    program: Program

    @property
    def construction(self) -> str:
        """That of the last level."""
        return self.plan.stages[-1].construction

    @property
    def levels(self) -> str:
        """For example "mackey 2-21, amplified 22-100"."""
        return ", ".join(f"{name} {min(first, last)}-{last}" for name, first, last in self.plan.stages)

    @property
    def methods(self) -> str:
        """For example "embedding: table 1-26, arrowhead 27-99"."""
        kinds = []
        for kind, choices in groupby(self.choices, lambda choice: choice.hole.kind):
            runs = [list(run) for _, run in groupby(choices, lambda choice: choice.candidate.method.name)]
            spans = (f"{run[0].candidate.method.name} {run[0].hole.size}-{run[-1].hole.size}" for run in runs)
            kinds.append(f"{kind}: {', '.join(spans)}")
        return "; ".join(kinds)

    @property
    def angles(self) -> str:
        kinds = {
            choice.candidate.method.family if choice.candidate.bits else "table" for choice in self.choices
        }
        return "mixed" if len(kinds) > 1 else kinds.pop() if kinds else "table"

    @property
    def bits(self) -> int:
        """The longest word's fraction bits; 0 if every angle is exact."""
        return max((choice.candidate.bits for choice in self.choices), default=0)


def _growth(prices: list[float]) -> float:
    """The mean ratio of a level's price to the one before, over the last three. A price may be 0."""
    return float((prices[-1] / max(prices[-4], 1)) ** (1 / 3))


class Planner:
    def __init__(self, request: Request, measure: Measure, survey: Survey) -> None:
        self._request, self._measure, self._survey = request, measure, survey
        self._has_tables = request.angles != "coherent"
        # An embedding reads the shape many times, so its lookups are cheap only with a flag for each shape.
        flagged = self._has_tables and measure.objective is Objective.ANDS
        self._highest_mackey_level = LAST_FLAGGED_SIZE + 1 if flagged else MAX_TABLE_N
        self._filler: Callable[[Stages, ShapeCode], Filler] = cache(self._new_filler)
        self._saving_per_entry = cache(self._find_saving_per_entry)

    def design(self) -> Design:
        survey, n = self._survey, self._request.n
        if len(survey.constructions) == 1 or n == 1:
            return self._design(survey.only(survey.constructions[0]))
        mackey_may_win = self._has_tables and n <= self._highest_mackey_level
        # Exact tables take next to no workspace, where Clifford+T's lookups take much.
        narrowest = self._measure.qubits_first or (self._measure.by_volume and not self._request.clifford_t)
        if mackey_may_win and narrowest:
            return self._design(survey.only(_EARLY))  # it needs no signs, and a far shorter shape register

        last, projected = self._last_mackey_level()
        best = self._design(self._changing_over(last, n))
        for name in survey.constructions:
            if survey.only(name) == best.plan.stages:
                continue
            price = self._measure.price(best.program.root)
            if n <= _LAST_N_TO_TRY_ALL:
                promising = self._measure.weighs_qubits or survey.least_of(name) < price
            else:
                is_near = n <= _LAST_N_TO_TRY_MACKEY or projected < _NEAR_TIE * price
                promising = name == _EARLY and mackey_may_win and is_near
            if promising:
                best = min(
                    best,
                    self._design(survey.only(name)),
                    key=lambda d: self._measure.rank(self._measure.pipeline.lower(d.program.root)),
                )
        return best

    def _changing_over(self, last: int, n: int) -> Stages:
        stages = Stage(_EARLY, self._survey.first, last), Stage(_LATE, last + 1, n)
        return tuple(stage for stage in stages if stage.first <= stage.last)

    def _last_mackey_level(self) -> tuple[int, float]:
        """The last level that Mackey builds more cheaply; and a guess at the price of Mackey alone.

        Each level is tested twice: on an expected price, and only if that wins, on the price as built.
        Extrapolations are scaled down a little, so that a doubtful case gets built and not dismissed.
        """
        survey, n = self._survey, self._request.n
        top = min(n, self._highest_mackey_level)
        prices: list[float] = []
        for m in progress(range(survey.first, top + 1), "choosing levels"):
            expected = survey.least(survey.level(_EARLY, m))
            if m > _LAST_N_TO_TRY_ALL + 2 and len(prices) > 3:
                expected = prices[-1] * _growth(prices) * 0.95
            entries = min(
                (c.method.entries(m - 1) for c in survey.roughest(Hole(EMBED, m - 1)) if c.method.entries),
                default=0,
            )
            if not self._beats_amplified_level(m, expected, entries):
                break
            price = self._mackey_price(m) - sum(prices)
            if not self._beats_amplified_level(m, price, 0):
                break
            if self._measure.by_volume and self._widens_circuit(m):
                break
            prices.append(price)
        last = survey.first + len(prices) - 1 if survey.first <= top else n - 1
        if len(prices) < 4:
            return last, 0.0
        growth = _growth(prices) * 0.98
        return last, sum(prices) + sum(prices[-1] * growth**step for step in range(1, top - last + 1))

    def _mackey_price(self, last: int) -> float:
        """The price of Mackey's levels up to `last` together. Depths of levels that overlap do not add."""
        stages = self._most_mackey
        plan = self._survey.plan(stages, self._code(stages), self._filler(stages, self._code(stages)).fill)
        plan = replace(
            plan, n=last, stages=self._survey.only(_EARLY, last), stored_as=plan.transversal, keep_shape=False
        )
        return self._measure.price(build(plan).root)

    @property
    def _most_mackey(self) -> Stages:
        """The stages in which Mackey's levels are priced. If all of those win, no table is built twice."""
        n = self._request.n
        return self._changing_over(min(n, self._highest_mackey_level), min(n, MAX_TABLE_N))

    def _widens_circuit(self, level: int) -> bool:
        """Whether this level of Mackey's needs more workspace than the last amplified level does."""
        survey, n = self._survey, self._request.n
        filler = self._filler(self._most_mackey, self._code(self._most_mackey))
        embeddings = (hole for hole in filler.holes if hole.kind == EMBED and hole.size < level)
        # Besides its fillings, an amplified level has its own ancillas and a sign for each letter.
        room = self._measure.pipeline.lower(survey.level(_LATE, n)).work + n
        room += self._filler(survey.only(_LATE), survey.rows).ceiling
        return any(filler.choose(hole).qubits > room for hole in embeddings)

    def _beats_amplified_level(self, n: int, price: float, entries: int) -> bool:
        """Whether level n at this price beats an amplified one, by enough to pay for a table's entries."""
        survey = self._survey
        worth = partial(worth_building, entries, saving_per_entry=partial(self._saving_per_entry, _LATE))
        level = survey.level(_LATE, n)
        least = survey.least(level)
        if worth(least - price):
            return True
        if entries and not worth(4 * least):  # in practice an amplified level costs under 4 times its bound
            return False
        filler, high = self._filler(survey.only(_LATE), survey.rows), self._measure.price(level)
        for hole, use in hole_uses(level).items():
            high += filler.choose(hole).price * use.times / filler.uses[hole].times
        return worth(high - price)

    def _design(self, stages: Stages) -> Design:
        """Try the cheaper shape register first, and fall back on row lengths if arithmetic must read it."""
        for code in dict.fromkeys((self._code(stages), self._survey.rows)):
            filler = self._filler(stages, code)
            embeddings = (filler.choose(hole) for hole in filler.holes if hole.kind == EMBED)
            if code is self._survey.rows or all(choice.candidate.method.entries for choice in embeddings):
                break
        choices = [filler.choose(hole) for hole in progress(filler.holes, "choosing angles")]
        plan = self._survey.plan(stages, code, filler.fill)
        return Design(plan, choices, build(plan))

    def _code(self, stages: Stages) -> ShapeCode:
        """How the shape is stored. Tallies are cheaper to update than row lengths; only tables read them."""
        request, sweeps = self._request, stages[0].construction == _EARLY and stages[0].last <= MAX_TABLE_N
        if sweeps and self._has_tables and request.optimize != "none" and request.part != "embedding":
            return TallyCode(own_word=not self._survey.plan(stages).wavefront)
        return self._survey.rows

    def _new_filler(self, stages: Stages, code: ShapeCode) -> Filler:
        """Build the circuit with its holes open, to count how often each runs."""
        skeleton = replace(self._survey.plan(stages), n=stages[-1].last)
        skeleton = replace(skeleton, stored_as=skeleton.transversal, keep_shape=False)
        setting = Setting(code, self._survey.rows, self._request.part != "embedding", self._measure.objective)
        saving_per_entry = partial(self._saving_per_entry, stages[-1].construction)
        whole = None
        if self._measure.weighs_qubits and skeleton.n < self._request.n:
            whole = self._filler(self._survey.only(_LATE), self._survey.rows)
        uses = hole_uses(build(skeleton).root)
        return Filler(self._request, self._measure, setting, uses, saving_per_entry, whole)

    def _find_saving_per_entry(self, construction: str) -> float:
        """What each entry of a table must save. The circuit's price is taken as n times its last level's."""
        n = self._request.n
        if self._request.part != "transform":
            return 0.0
        return _SAVING_PER_ENTRY * n * n * self._survey.least(self._survey.level(construction, n))
