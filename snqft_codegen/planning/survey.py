"""Lower bounds on a request's cost, from its circuits with their holes unfilled. No angle is built here."""

from collections.abc import Callable
from functools import cached_property

from ..constructions.plan import Filling, Plan, ShapeCode, Stage
from ..constructions.registry import CONSTRUCTIONS
from ..constructions.transform import build
from ..ir.nodes import Hole, Subroutine
from ..registers.row_code import RowCode
from .candidates import Candidate, candidates
from .filling import least_price
from .measure import Measure
from .request import Request
from .uses import hole_uses

Stages = tuple[Stage, ...]


class Survey:
    def __init__(self, request: Request, measure: Measure) -> None:
        self._request, self._measure = request, measure
        self.rows = RowCode(request.n - (request.part == "embedding"))
        self.first = 2 if request.part == "transform" else request.n
        self._open: dict[str, Plan] = {}
        self._levels: dict[tuple[str, int], Subroutine] = {}

    @cached_property
    def constructions(self) -> list[str]:
        """Those that the request allows."""
        request = self._request
        if request.construction != "auto":
            return [request.construction]
        if request.semiclassical:
            return ["amplified" if request.run_time_angles else "mackey"]
        needs_embedding = request.part == "embedding" or request.embedding != "auto"
        return [name for name, entry in CONSTRUCTIONS.items() if entry.embeds or not needs_embedding]

    def only(self, construction: str, last: int | None = None) -> Stages:
        return (Stage(construction, self.first, last or self._request.n),)

    def plan(
        self,
        stages: Stages,
        shapes: ShapeCode | None = None,
        fill: Callable[[Hole], Filling | None] = lambda _: None,
    ) -> Plan:
        request = self._request
        whole = request.part == "transform"
        wavefront = whole and request.optimize == "depth" and CONSTRUCTIONS[stages[0].construction].embeds
        # Past S_2, converting the digits costs far less than the paper's cyclic correction does.
        pays = whole and request.n > 2 and request.optimize != "none"
        corrects = not all(CONSTRUCTIONS[stage.construction].takes_cyclic_digits for stage in stages)
        recoded = corrects and (pays or wavefront or request.encoding == "one-line")
        return Plan(
            n=request.n,
            stages=stages,
            shapes=shapes or self.rows,
            transversal="insertion" if recoded else request.transversal,
            stored_as="one-line" if request.encoding == "one-line" else request.transversal,
            part=request.part,
            keep_shape=request.keep_shape,
            inverse=request.inverse,
            controlled=request.controlled,
            wavefront=wavefront,
            # Lending relies on the words being tableaux. A controlled circuit cannot assume that, since with
            # its control at 0 it must leave every basis state alone.
            lends=whole
            and request.optimize == "qubits"
            and not (request.controlled or request.semiclassical),
            own_codes=request.angles != "coherent"
            and not request.clifford_t
            and request.optimize in ("gates", "qubits", "volume"),
            clifford_t=request.clifford_t,
            semiclassical=request.semiclassical,
            run_time_angles=request.run_time_angles,
            rough_lifts=request.uncompute == "measure"
            and not request.semiclassical
            and CONSTRUCTIONS[stages[-1].construction].takes_rough_lifts,
            fill=fill,
        )

    def level(self, construction: str, n: int) -> Subroutine:
        if (construction, n) not in self._levels:
            plan = self._open.setdefault(construction, self.plan(self.only(construction)))
            self._levels[construction, n] = CONSTRUCTIONS[construction].level(plan, n)
        return self._levels[construction, n]

    def roughest(self, hole: Hole) -> list[Candidate]:
        """The hole's candidates at their lowest precision, as if one use could take all of ε."""
        return candidates(self._request, hole, self._request.angle_error, hole.size)

    def least(self, sub: Subroutine) -> float:
        """Only roughly a bound, since the fillings and the shape's code may save gates around the holes."""
        holes = (
            min(least_price(self._measure, candidate, use.times) for candidate in self.roughest(hole))
            for hole, use in hole_uses(sub).items()
        )
        return self._measure.price(sub) + sum(holes)

    def least_of(self, construction: str) -> float:
        """A lower bound on the whole circuit's price.

        It counts only half of the gates around the holes, to allow for the savings that `least` ignores. In
        a wavefront the levels overlap in time, so it counts only the last.
        """
        plan = self.plan(self.only(construction))
        sub = self.level(construction, plan.n) if plan.wavefront else build(plan).root
        return self.least(sub) - self._measure.price(sub) / 2
