"""Reduce a block to the identity by reflections between two codes."""

from collections.abc import Mapping
from functools import cache
from itertools import combinations
from math import prod
from typing import NamedTuple

from ...ir.angles import direction
from ...ir.nodes import Block, Body, Op, Qubits
from .reflection import Route, reflection, route
from .rows import Rows
from .signs import odd_sign_flip


class _Step(NamedTuple):
    """Clear code `cleared` in the column that ends at code `goal`, by mixing it into code `kept`."""

    goal: int
    kept: int
    cleared: int
    path: Route
    negates: frozenset[int]


def cx_by_reflections(block: Block) -> int:
    return sum(step.path.cx for step in _schedule(block.inputs, block.outputs))


def by_reflections(block: Block, target: Qubits, signs: Mapping[int, int]) -> Body:
    """For inputs that arrive multiplied by `signs`."""
    steps, rows = _schedule(block.inputs, block.outputs), Rows(block)
    ops: list[Op] = []
    if len(block.inputs) == len(block.outputs):
        # Every column's sign is free but the last one's, which the determinant settles.
        reached = prod(-((-1) ** len(step.negates)) for step in steps)
        if reached * rows.determinant_sign() != prod(signs.get(code, 1) for code in block.inputs):
            flip, negated = odd_sign_flip(block.outputs, target)
            ops.append(flip)
            rows.negate(negated)
    for done, step in enumerate(steps, 1):
        sign = 1
        if step.kept == step.goal:
            sign = signs.get(step.goal, 1) * (-1) ** sum(step.goal in s.negates for s in steps[done:])
        cos, sin = rows.mix(step.kept, step.cleared, step.goal, sign)
        rows.negate(step.negates)
        ops.append(
            reflection(step.path, direction(-cos if step.kept >> step.path.pivot & 1 else cos, sin), target)
        )
    return tuple(reversed(ops))


@cache
def _schedule(inputs: tuple[int, ...], codes: tuple[int, ...]) -> list[_Step]:
    """The order of the reflections, which depends on the codes alone.

    One column at a time, all its amplitude is moved into one code. It moves along a minimum spanning tree of
    the codes that are not finished, where an edge costs the CX gates of its reflection.
    """
    routes = {pair: route(*pair, codes) for pair in combinations(sorted(codes), 2)}
    routes.update({(second, first): path for (first, second), path in routes.items()})
    remaining, steps = list(codes), []
    while len(remaining) > 1 and (goals := [code for code in remaining if code in inputs]):
        # Finishing the most awkward code first leaves cheaper trees for the other columns.
        goal = max(goals, key=lambda g: sum(routes[g, other].cx for other in remaining if other != g))
        remaining.remove(goal)
        tree, outside, edges = [goal], remaining.copy(), []
        while outside:
            edges.append(min(((a, b) for a in tree for b in outside), key=lambda edge: routes[edge].cx))
            outside.remove(edges[-1][1])
            tree.append(edges[-1][1])
        for edge in reversed(edges):
            negates = frozenset(c for c in codes if c not in edge and c >> routes[edge].pivot & 1)
            steps.append(_Step(goal, *edge, routes[edge], negates))
    return steps
