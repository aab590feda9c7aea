"""The methods that a request allows for a hole, each with the bits that it needs."""

from itertools import count
from typing import NamedTuple

from ..angles.methods import METHODS, Least, Method
from ..constructions.plan import EMBED
from ..ir.nodes import Hole
from ..support.limits import MIN_BITS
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
    # In Clifford+T each constant angle is synthesised alone, which is slow, or loaded alone, which is dear.
    if request.clifford_t and (request.synthesis == "gradient" or hole.size > _LAST_SYNTHESIZED_TABLE):
        lookups = any(candidate.method.family == "lookup" for candidate in found)
        return [candidate for candidate in found if candidate.bits or not lookups]
    return found


def _allowed(request: Request, hole: Hole, method: Method) -> bool:
    if hole.input_codes:
        return method.family == "exact"
    if method.family == "lookup" and request.clifford_t:
        return request.angles != "coherent"  # no table is exact there, and this is one more way to hold it
    if hole.kind == EMBED and method.family == "lookup":
        return False  # it saves rotations, not CX gates
    if hole.kind == EMBED and method.family == "coherent" and request.embedding not in ("auto", method.name):
        return False
    return method.family in _FAMILIES[request.angles]


def _bits(request: Request, kind: str, method: Method, size: int, allowance: float) -> int:
    if method.error is None:
        return 0
    # The smallest angle of a lift or a mixer must not round to below zero.
    fewest = MIN_BITS if kind == EMBED else max(MIN_BITS, (size + 1).bit_length() + 1)
    if request.bits:
        return max(request.bits, fewest)
    # Every bound at most halves with each bit, which gives a place to start from.
    start = fewest + max(0, int(method.error(size, fewest) / allowance).bit_length() - 1)
    return next(bits for bits in count(start) if method.error(size, bits) <= allowance)
