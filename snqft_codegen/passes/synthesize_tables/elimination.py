"""Reduce a block to the identity by reflections, in exact arithmetic.

A row is kept as √weight times integers. Mixing two such rows gives two more of the same form, so
every angle has a rational cos² and no rounding enters the circuit.
"""

from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from itertools import combinations
from math import gcd, prod
from typing import NamedTuple

from ...ir.angles import Angle, direction
from ...ir.nodes import Block, Body, Gate, Op, Qubits, When, Within
from .reflection import Route, reflection, route, separating_bits

Row = tuple[Fraction, tuple[int, ...]]


class _Step(NamedTuple):
    """Clear code `cleared` in the column that ends at code `goal`, by mixing it into code `kept`."""

    goal: int
    kept: int
    cleared: int
    path: Route
    negates: frozenset[int]


def synthesize_block(block: Block, target: Qubits, signs: Mapping[int, int]) -> Body:
    """The block as reflections, for inputs that arrive multiplied by `signs`."""
    steps = _schedule(block.inputs, block.outputs)
    rows = dict(zip(block.outputs, block.rows))
    ops: list[Op] = []
    if len(block.inputs) == len(block.outputs):
        # Every column's sign is free but the last one's, which the determinant settles.
        reached = prod(-((-1) ** len(step.negates)) for step in steps)
        wanted = prod(signs.get(code, 1) for code in block.inputs)
        if reached * _determinant_sign([rows[code][1] for code in block.inputs]) != wanted:
            flip, negated = _odd_sign_flip(block.outputs, target)
            ops.append(flip)
            _negate(rows, negated)
    for done, step in enumerate(steps, 1):
        sign = 1
        if step.kept == step.goal:
            sign = signs.get(step.goal, 1) * (-1) ** sum(step.goal in s.negates for s in steps[done:])
        angle = _mix(rows, step, block.inputs.index(step.goal), sign)
        _negate(rows, step.negates)
        ops.append(reflection(step.path, angle, target))
    return tuple(reversed(ops))


@cache
def _schedule(inputs: tuple[int, ...], codes: tuple[int, ...]) -> list[_Step]:
    """Gather each column along a cheapest spanning tree of the codes that are not finished yet."""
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


def _mix(rows: dict[int, Row], step: _Step, column: int, sign: int) -> Angle:
    """Reflect two rows so that one holds their whole column, with this sign. Returns the angle."""
    (kept_weight, kept), (cleared_weight, cleared) = rows[step.kept], rows[step.cleared]
    p, q = sign * kept[column], sign * cleared[column]
    if p == q == 0:
        p = 1
    # The two weights over a common denominator.
    a = kept_weight.numerator * cleared_weight.denominator
    b = cleared_weight.numerator * kept_weight.denominator
    denominator = kept_weight.denominator * cleared_weight.denominator * (a * p * p + b * q * q)
    rows[step.kept] = _reduced(1, denominator, [a * p * x + b * q * y for x, y in zip(kept, cleared)])
    rows[step.cleared] = _reduced(a * b, denominator, [q * x - p * y for x, y in zip(kept, cleared)])
    cos = a * p * abs(p)
    return direction(-cos if step.kept >> step.path.pivot & 1 else cos, b * q * abs(q))


def _reduced(numerator: int, denominator: int, entries: list[int]) -> Row:
    common = gcd(*entries) or 1
    return Fraction(numerator * common**2, denominator), tuple(entry // common for entry in entries)


def _negate(rows: dict[int, Row], codes: frozenset[int]) -> None:
    for code in codes:
        weight, entries = rows[code]
        rows[code] = weight, tuple(-entry for entry in entries)


def _determinant_sign(matrix: list[tuple[int, ...]]) -> int:
    """By Bareiss's fraction-free elimination, whose last pivot is the determinant."""
    rows, sign, previous = [list(row) for row in matrix], 1, 1
    while rows:
        position = next(i for i, row in enumerate(rows) if row[0])
        pivot = rows.pop(position)
        sign *= (-1) ** position
        rows = [[(a * pivot[0] - b * row[0]) // previous for a, b in zip(row[1:], pivot[1:])] for row in rows]
        previous = pivot[0]
    return sign if previous > 0 else -sign


def _odd_sign_flip(codes: tuple[int, ...], target: Qubits) -> tuple[Op, frozenset[int]]:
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
