"""A request's best circuit: planned, lowered, and under `--synthesis auto` tried both ways."""

from dataclasses import replace
from functools import cached_property

from ..support.limits import MAX_TABLE_N
from .lowering import Lowering, pipeline_of
from .measure import Measure
from .planner import Design, Planner
from .request import Request
from .survey import Survey

# Direct synthesis can win only where preparing the gradient is at least this part of the cost.
_GRADIENT_SHARE = 0.05
_NEAR_TIE = 1.3
_LAST_N_FOR_FEWEST_QUBITS = 12


class Outcome:
    """Each stage runs when it is first needed, and once."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.measure = Measure(request, pipeline_of(request))
        self.survey = Survey(request, self.measure)

    @cached_property
    def design(self) -> Design:
        return Planner(self.request, self.measure, self.survey).design()

    @cached_property
    def lowering(self) -> Lowering:
        return Lowering(self.request, self.design.program.root, self.measure.counter)

    @property
    def synthesis(self) -> str:
        """How the rotations became T gates. With a gradient, `auto` still synthesises constants directly."""
        return "gradient" if self.lowering.with_rotations.own_gradient else "direct"

    def best(self) -> "Outcome":
        """This outcome, or the one with direct synthesis if `--synthesis auto` finds that cheaper.

        The two are compared by estimated T counts. Only a near tie is settled by synthesising both.
        """
        request, measure = self.request, self.measure
        if not request.clifford_t or request.synthesis != "auto":
            return self
        whole, core = self.lowering.with_rotations, measure.pipeline.lower(self.design.program.root)
        slight = core.gradient and measure.gates(core) > (1 - _GRADIENT_SHARE) * measure.gates(whole)
        if slight and request.optimize in ("gates", "volume", "none"):
            return self
        direct = Outcome(replace(request, synthesis="direct"))
        guesses = {outcome: measure.rank(outcome.lowering.with_rotations) for outcome in (self, direct)}
        best = min(guesses, key=guesses.__getitem__)
        if measure.qubits_first or max(guesses.values())[0] > _NEAR_TIE * guesses[best][0]:
            return best
        return min(guesses, key=lambda outcome: measure.rank(outcome.lowering.root))

    def contenders(self) -> list["Outcome"]:
        """For `--optimize volume`: this outcome, which is narrow, and those of other aims that may beat it.

        Volume is a product, so no choice can be made for it part by part. Whole circuits are compared.
        """
        request = self.request
        aims = ["gates"]
        # With long tables, the last few qubits cost several times the gates.
        if request.n <= _LAST_N_FOR_FEWEST_QUBITS or request.angles == "coherent":
            aims.append("qubits")
        # A wavefront multiplies Mackey's workspace, which is harmless only beside that of computed lifts.
        if request.n > MAX_TABLE_N and request.construction != "mackey" and not request.semiclassical:
            aims.append("depth")
        outcomes = [self.best(), *(Outcome(replace(request, optimize=aim)).best() for aim in aims)]
        if request.semiclassical:
            return outcomes  # a sampler's qubits are known only once it is lowered
        guesses = [self.measure.rank(outcome.lowering.with_rotations)[0] for outcome in outcomes]
        return [outcome for outcome, guess in zip(outcomes, guesses) if guess <= _NEAR_TIE * min(guesses)]
