"""Refuse an output that would be too large.

The size of a flat output is its number of gates. That of a nested one is the number of qubits that its calls
list as operands.
"""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from ..angles.methods import Work
from ..constructions.plan import EMBED
from ..constructions.transform import build
from ..ir.nodes import Call, Subroutine
from ..ir.traverse import call_graph
from ..support.errors import InputError
from ..support.limits import MAX_OPERANDS
from .measure import Measure
from .request import Request
from .survey import Survey
from .uses import hole_uses

_SAMPLED_LEVELS = 8


def require_possible_size(request: Request, flat: bool, measure: Measure, survey: Survey) -> None:
    """From lower bounds alone, so that a hopeless request ends before any angle is built."""
    sizes = []
    for construction in survey.constructions:
        sizes.append(least_size(request, flat, measure, survey, construction))
        if sizes[-1] <= _limit(request, flat):
            return
    _require(request, flat, "at least ", min(sizes))


def require_exact_size(request: Request, flat: bool, root: Subroutine, gates: int) -> None:
    calls = (op for sub in call_graph(root) for op in sub.body if isinstance(op, Call))
    _require(request, flat, "", gates if flat else sum(call.callee.qubits for call in calls))


def least_size(request: Request, flat: bool, measure: Measure, survey: Survey, construction: str) -> int:
    least = partial(_least_gates, request) if flat else _least_operands
    return sum(times * least(sub, measure, survey) for sub, times in _samples(request, survey, construction))


def _samples(request: Request, survey: Survey, construction: str) -> Iterator[tuple[Subroutine, int]]:
    """A few levels, each with the number of levels that it stands for, none of which is smaller."""
    if request.part == "embedding" or request.n == 1:
        yield build(survey.plan(survey.only(construction))).root, int(request.n > 1)
        return
    n = request.n
    levels = sorted({max(survey.first, n * k // _SAMPLED_LEVELS) for k in range(1, _SAMPLED_LEVELS + 1)})
    for level, following in pairwise((*levels, n + 1)):
        yield survey.level(construction, level), following - level


def _least_gates(request: Request, sub: Subroutine, measure: Measure, survey: Survey) -> int:
    each_and = 9 if request.uncompute == "measure" else 14

    def gates(work: Work) -> int:
        return each_and * work.ands + work.rotations + 3 * work.turned_bits

    # Half of the gates around the holes, since the shape's code and the passes may yet save some.
    return measure.counter.counts(measure.pipeline.lower(sub)).gates // 2 + sum(
        min(use.times * gates(c.least.each_use) + gates(c.least.once) for c in survey.roughest(hole))
        for hole, use in hole_uses(sub).items()
    )


def _least_operands(sub: Subroutine, measure: Measure, survey: Survey) -> int:
    """A lower bound on the operands that a level lists: its own calls' and its embeddings' workspace."""
    calls = (op for op in measure.pipeline.lower(sub).body if isinstance(op, Call))
    holes = (
        min(c.least.qubits for c in survey.roughest(hole)) for hole in hole_uses(sub) if hole.kind == EMBED
    )
    return sum(call.callee.param_qubits for call in calls) // 2 + sum(holes)


def _limit(request: Request, flat: bool) -> int:
    return request.max_gates if flat else MAX_OPERANDS


def _require(request: Request, flat: bool, qualifier: str, size: int) -> None:
    if size <= _limit(request, flat):
        return
    if flat:
        # Whatever measures is written out in full, in every form but the compact one and the IR.
        nested = "ir" if request.uncompute == "measure" else "qasm3 (without --flat) or ir"
        raise InputError(
            f"flattened, this circuit has {qualifier}{size:,} gates, past --max-gates {request.max_gates:,}; "
            f"raise that, keep the subroutines with --compact or with --target {nested}, "
            "or count it with `estimate`"
        )
    raise InputError(
        f"this circuit's calls list {qualifier}{size:,} qubits, past the limit of {MAX_OPERANDS:,}; "
        "use --compact, a smaller --n or --target ir, or count it with `estimate`"
    )
