"""Plan a circuit whose only holes are the mixers of Young's form. It has no levels to choose."""

from collections.abc import Callable
from dataclasses import replace

from ..angles.methods import Setting
from ..constructions.plan import Plan
from ..constructions.young import Young
from ..ir.nodes import Subroutine
from ..registers.row_code import RowCode
from ..support.limits import MAX_TABLE_N
from .filling import Filler
from .lowering import pipeline_of
from .measure import Measure
from .request import Request
from .uses import hole_uses


def may_round(request: Request) -> bool:
    """Whether the mixers need a share of ε. Small circuits of rotations stay exact, unless told otherwise."""
    return request.clifford_t or request.angles == "coherent" or request.n > MAX_TABLE_N


def with_mixers(request: Request, construct: Callable[[Young], Subroutine]) -> Subroutine:
    """Build it with its holes open, to count their uses, and then with the cheapest method in each."""
    if request.angles == "auto" and not may_round(request):
        request = replace(request, angles="table")
    rows, measure = RowCode(request.n), Measure(request, pipeline_of(request))
    skeleton = Plan(request.n, stages=(), shapes=rows, clifford_t=request.clifford_t)
    uses = {
        hole: use._replace(controlled=use.controlled or request.controlled)
        for hole, use in hole_uses(construct(skeleton.young)).items()
    }
    setting = Setting(rows, rows, in_sweep=False, objective=measure.objective)
    filler = Filler(request, measure, setting, uses, saving_per_entry=lambda: 0.0)
    return construct(replace(skeleton, fill=filler.fill).young)
