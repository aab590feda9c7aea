"""The figure that `--optimize` names, for a subroutine or a whole circuit."""

from operator import mul

from ..angles.methods import Work
from ..arithmetic.objective import Objective
from ..constructions.plan import Filling, Lift
from ..cost.counts import GateCounter, t_per_rotation
from ..cost.depth import Depths
from ..ir.builder import Builder
from ..ir.nodes import IMPLICIT, Subroutine
from ..passes.pipeline import Pipeline
from .request import Request
from .uses import Use


def objective_of(request: Request) -> Objective:
    if request.optimize == "qubits":
        return Objective.QUBITS
    return Objective.ANDS if request.clifford_t else Objective.CX


class Measure:
    """Prices subroutines: in CX gates, in T gates under Clifford+T, or in depth.

    The qubits of a circuit are not the sum of those of its parts. So under `--optimize qubits` and `volume`
    the parts are still priced in gates, and their workspace is compared separately.
    """

    def __init__(self, request: Request, pipeline: Pipeline) -> None:
        self.pipeline, self.counter, self.depths = pipeline, GateCounter(), Depths()
        self.qubits_first, self._by_depth = request.optimize == "qubits", request.optimize == "depth"
        self.by_volume = request.optimize == "volume"
        self.weighs_qubits = self.qubits_first or self.by_volume
        self.objective = objective_of(request)
        self._probes: dict[tuple[Subroutine, bool], Subroutine] = {}
        # Rotations are synthesised only once all are known, so until then their T gates are a guess.
        self._t_per_rotation = t_per_rotation(20 * request.n**2, request.epsilon) if request.clifford_t else 0
        measures = request.uncompute == "measure"
        if request.clifford_t:
            each_and = 4 if measures else 8
            turned_bit = self._t_per_rotation if request.synthesis == "direct" else each_and
            self._prices: tuple[float, ...] = each_and, 0, self._t_per_rotation, turned_bit
        else:
            self._prices = 4 if measures else 6, 1, 0, 2

    def price(self, source: Subroutine) -> float:
        sub = self.pipeline.lower(source)
        if self._by_depth:
            return self.depths.bound(sub) + 2 * self._t_per_rotation * self.counter.counts(sub).rotations
        return self.gates(sub)

    def gates(self, lowered: Subroutine) -> float:
        counts = self.counter.counts(lowered)
        return counts.t_gates + self._t_per_rotation * counts.rotations if self._t_per_rotation else counts.cx

    def least(self, work: Work) -> float:
        """The price of a method's rough counts."""
        price: float = sum(map(mul, self._prices, work))
        return price / 4 + work.rotations / 2 if self._by_depth else price

    def rank(self, root: Subroutine) -> tuple[float, ...]:
        """A key by which to compare whole lowered circuits, from the figures that are reported. Less is
        better.
        """
        gates, counts = self.gates(root), self.counter.counts(root)
        if self._by_depth:
            depth, _ = self.depths.best_known(root, counts.gates)
            return depth + 2 * self._t_per_rotation * counts.rotations, gates
        if self.by_volume:
            return root.qubits * gates, gates
        return (root.qubits, gates) if self.qubits_first else (gates, root.qubits)

    def filling(self, filling: Filling, use: Use) -> tuple[float, int]:
        """The price of all its uses, and the workspace that it needs."""
        if not isinstance(filling, Lift):
            probe = self.probe(filling, use.controlled)
            return use.times * self.price(probe), self.pipeline.lower(probe).work
        superpose, content, corner, prepare, weight_cache, *_ = filling
        parts = [(use.times, self.probe(superpose, use.controlled)), (use.times + 1, content), (1, corner)]
        held = 0
        if prepare:
            parts.append((2, prepare))
            held += len(prepare["angles"]) + prepare.scratch
        if weight_cache:
            parts.append((1, weight_cache.grow()))
            held += weight_cache.width
        work = max(self.pipeline.lower(sub).work for _, sub in parts)
        return sum(times * self.price(sub) for times, sub in parts), held + work

    def probe(self, sub: Subroutine, controlled: bool) -> Subroutine:
        """A subroutine that only calls `sub`, as the circuit will. Lowering it does work that is reused
        later.
        """
        if (sub, controlled) not in self._probes:
            c = Builder("probe", "")
            arguments = [c.updates(p.name, len(p.qubits)) for p in sub.params if p.role not in IMPLICIT]
            with c.when(*c.reads("control", int(controlled))):
                c.call(sub, *arguments)
            self._probes[sub, controlled] = c.finish()
        return self._probes[sub, controlled]
