"""Spell out each compute/uncompute pair."""

from dataclasses import replace

from ..ir.nodes import Body, Subroutine, Within
from ..ir.traverse import inverse, rewrite


def lower_scopes(sub: Subroutine) -> Subroutine:
    return replace(sub, body=rewrite(sub.body, Within, _spell_out))


def _spell_out(scope: Within) -> Body:
    return (*scope.outer, *scope.body, *inverse(scope.outer)) if scope.body else ()
