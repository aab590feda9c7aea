"""Spell out each compute/uncompute pair."""

from ..ir.nodes import Body, Subroutine, Within
from ..ir.traverse import inverse, rewritten


def lower_scopes(sub: Subroutine) -> Subroutine:
    return rewritten(sub, Within, _spell_out)


def _spell_out(scope: Within) -> Body:
    return (*scope.outer, *scope.body, *inverse(scope.outer)) if scope.body else ()
