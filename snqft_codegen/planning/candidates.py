"""The methods that a request allows for a hole, each with the bits that it needs."""

from bisect import bisect_left
from collections.abc import Callable
from functools import cache, lru_cache
from itertools import count
from typing import NamedTuple

from ..angles.methods import METHODS, Least, Method
from ..constructions.amplified import passes
from ..constructions.checks import level_error
from ..constructions.plan import EMBED, LIFT, MIX
from ..ir.nodes import Hole
from ..support.errors import InputError
from ..support.limits import MAX_BITS, MIN_BITS
from .request import Request

_FAMILIES = {
    "auto": ("exact", "constant", "lookup", "coherent"),
    "table": ("exact", "constant"),
    "classical": ("exact",),
    "coherent": ("coherent",),
}
_LAST_SYNTHESIZED_TABLE = 12


class Candidate(NamedTuple):
    method: Method
    bits: int
    error: float
    least: Least


def candidates(request: Request, hole: Hole, allowance: float, largest: int) -> list[Candidate]:
    """`allowance` is the error of one use, and `largest` the size of the largest hole of this kind."""
    found = []
    for method in METHODS[hole.kind]:
        if hole.size <= method.largest and _allowed(request, hole, method):
            bound, size = _error_of_a_use(hole.rough, method), largest if method.shares_bits else hole.size
            bits = _bits(request.bits, hole.kind, bound, size, allowance) if bound else 0
            if bits <= method.most_bits:
                error = bound(hole.size, bits) if bound else 0.0
                found.append(Candidate(method, bits, error, method.least(hole.size, bits)))
    # In Clifford+T, each constant angle of a table needs its own synthesis, which is slow to compile, or its
    # own addition into the gradient, which takes many gates. So drop such tables if a lookup can serve.
    if request.clifford_t and (request.synthesis == "gradient" or hole.size > _LAST_SYNTHESIZED_TABLE):
        lookups = any(candidate.method.family == "lookup" for candidate in found)
        return [candidate for candidate in found if candidate.bits or not lookups]
    return found


def _allowed(request: Request, hole: Hole, method: Method) -> bool:
    if hole.input_codes:
        return method.family == "exact"
    if method.tosses and not request.may_toss:
        return False
    must_toss = request.rounding == "random" and request.may_toss and hole.kind == MIX
    if must_toss and method.family == "lookup" and not method.tosses:
        return False
    if method.family == "run time" or (hole.kind == LIFT and request.run_time_angles):
        rounds = method.error is not None
        return method.family == "run time" and request.run_time_angles and rounds == request.clifford_t
    if method.family == "lookup" and request.clifford_t:
        # No table is exact in Clifford+T, so there a lookup counts as one more way to store a table.
        return request.angles != "coherent"
    if hole.kind == EMBED and method.family == "lookup":
        return False  # it saves rotations, not CX gates
    if hole.kind == EMBED and method.family == "coherent" and request.embedding not in ("auto", method.name):
        return False
    return method.family in _FAMILIES["auto" if request.run_time_angles else request.angles]


@cache
def _error_of_a_use(rough: bool, method: Method) -> Callable[[int, int], float] | None:
    """By the size and the bits. The error of a level with a rough lift is spread over its passes."""
    roughness = method.roughness
    if not (rough and roughness):
        return method.error
    return lambda boxes, bits: level_error(roughness(boxes, bits), passes(boxes + 1)) / passes(boxes + 1)


@lru_cache(maxsize=256)  # holes that share their bits all ask the same
def _bits(
    fixed: int | None, kind: str, error: Callable[[int, int], float], size: int, allowance: float
) -> int:
    # The smallest angle of a lift or a mixer must not round to below zero.
    fewest = MIN_BITS if kind == EMBED else max(MIN_BITS, (size + 1).bit_length() + 1)
    if fixed:
        return max(fixed, fewest)
    if error(size, MAX_BITS * 2) > allowance:
        raise InputError(
            "doubles are too coarse to compute the angles at run time to this --epsilon; raise it"
        )
    # Doubling brackets the answer, so that no bound is worked out for far more bits than are needed.
    enough = next(fewest << k for k in count() if error(size, fewest << k) <= allowance)
    return bisect_left(range(enough), True, fewest, key=lambda bits: error(size, bits) <= allowance)
