"""The choices of the blocks around the Fourier transform, which has a planner of its own."""

from collections.abc import Sequence
from dataclasses import replace

from ..cost.counts import GateCounter
from ..ir.nodes import Subroutine
from ..passes.look_up_tables import forks, worth_looking_up
from ..passes.synthesize_rotations import distinct_rotations
from ..support.limits import MAX_SYNTHESIZED_ANGLES
from .lowering import Lowering, pipeline_of
from .measure import Measure
from .request import Request

# With more forks than this, lookups save so much that the tables need not be written out to compare.
_MOST_FORKS_COMPARED = 500


def cheapest(request: Request, circuits: Sequence[Subroutine]) -> Subroutine:
    """Of several circuits for one operation, the best by `--optimize`, and the first of equals."""
    if len(circuits) == 1:
        return circuits[0]
    measure = Measure(request, pipeline_of(request))

    def rank(circuit: Subroutine) -> tuple[float, ...]:
        probe = measure.probe(circuit, request.controlled)
        return measure.rank(Lowering(request, probe, measure.counter).with_rotations)

    return min(circuits, key=rank)


def gains_by_lookups(request: Request, block: Subroutine) -> bool:
    """Whether looking up its tables pays for a phase gradient, by estimated costs."""
    size = sum(map(forks, worth_looking_up(block)))
    if size > _MOST_FORKS_COMPARED and request.optimize != "qubits":
        return True
    measure = Measure(request, pipeline_of(request))
    looked_up, direct = (
        measure.rank(Lowering(replace(request, synthesis=way), block, measure.counter).with_rotations)
        for way in ("auto", "direct")
    )
    return looked_up < direct


def feasible_lowering(request: Request, source: Subroutine, counter: GateCounter) -> Lowering:
    """A constant angle takes fewer T gates by a sequence of its own. But only so many can be found."""
    lowering = Lowering(request, source, counter)
    chooses = request.clifford_t and request.synthesis == "auto"
    if chooses and len(distinct_rotations(lowering.with_rotations)) > MAX_SYNTHESIZED_ANGLES:
        return Lowering(replace(request, synthesis="gradient"), source, counter)
    return lowering
