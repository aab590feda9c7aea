"""Negate an odd number of codes, for a block whose determinant has the wrong sign for its reflections."""

from ...ir.nodes import Gate, Op, Qubits, When, Within
from .reflection import separating_bits


def odd_sign_flip(codes: tuple[int, ...], target: Qubits) -> tuple[Op, frozenset[int]]:
    """A cheap operation that negates an odd number of the codes, and which codes those are."""
    options = []
    for code in codes:
        isolating = separating_bits(frozenset(other ^ code for other in codes) - {0})[0]
        for places in (*((place,) for place in range(len(target))), isolating or (0,)):
            mask = sum(1 << place for place in places)
            negated = frozenset(other for other in codes if not (other ^ code) & mask)
            if len(negated) % 2:
                options.append((places, code, negated))
    places, code, negated = min(options, key=lambda option: len(option[0]))
    *controls, last = (target[place] for place in places)
    zeros = tuple(Gate("x", (target[place],)) for place in places if not code >> place & 1)
    return Within(zeros, (When(tuple(controls), (Gate("z", (last,)),)),), changes_basis=True), negated
