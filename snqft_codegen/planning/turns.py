"""Choose how a block turns a qubit by a table of angles."""

from collections.abc import Mapping

from ..angles import tabulated
from ..ir.nodes import Subroutine
from .lowering import pipeline_of
from .measure import Measure
from .request import Request
from .uses import Use

# A longer table of constant angles has no chance against a lookup, in T gates.
_MOST_SYNTHESIZED = 64


def turn_by_table(
    request: Request, error: float, angles: Mapping[int, float], width: int, controlled: bool
) -> Subroutine:
    """RY(2θ) on (address, target). Constant angles are exact, and take the fewest CX gates."""
    if not request.clifford_t and request.angles != "coherent":
        return tabulated.by_constants(angles, width, controlled)
    measure = Measure(request, pipeline_of(request))
    bits = request.bits or tabulated.bits_for(error, 0.5)
    turns = [tabulated.by_lookup(angles, width, bits, measure.objective)]
    if request.clifford_t and len(angles) <= _MOST_SYNTHESIZED:
        turns.insert(0, tabulated.by_constants(angles, width, controlled))
    if len(turns) == 1 or measure.qubits_first:
        return turns[0]
    return min(turns, key=lambda turn: measure.filling(turn, Use(1, controlled)))
