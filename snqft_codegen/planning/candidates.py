"""The methods that a request allows for a hole, each with the bits that it needs."""

from itertools import count
from typing import NamedTuple

from ..angles.methods import METHODS, Least, Method
from ..constructions.plan import EMBED, LIFT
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
            bits = _bits(request, hole.kind, method, largest if method.shares_bits else hole.size, allowance)
            if bits <= method.most_bits:
                error = method.error(hole.size, bits) if method.error else 0.0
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


def _bits(request: Request, kind: str, method: Method, size: int, allowance: float) -> int:
    if method.error is None:
        return 0
    # The smallest angle of a lift or a mixer must not round to below zero.
    fewest = MIN_BITS if kind == EMBED else max(MIN_BITS, (size + 1).bit_length() + 1)
    if request.bits:
        return max(request.bits, fewest)
    if method.error(size, MAX_BITS * 2) > allowance:
        raise InputError(
            "doubles are too coarse to compute the angles at run time to this --epsilon; raise it"
        )
    # One more bit at best halves the error, so no fewer bits than `start` can be enough.
    start = fewest + max(0, int(method.error(size, fewest) / allowance).bit_length() - 1)
    return next(bits for bits in count(start) if method.error(size, bits) <= allowance)
