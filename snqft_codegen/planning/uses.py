"""How often each hole or subroutine of a circuit runs, counted from its call graph."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ..ir.nodes import Body, Call, Gate, Hole, Subroutine, Switch, When, Within, inner_bodies
from ..ir.traverse import call_graph


class Use(NamedTuple):
    times: int
    controlled: bool


def hole_uses(root: Subroutine) -> dict[Hole, Use]:
    return {sub.hole: use for sub, use in uses(root).items() if sub.hole}


def uses(root: Subroutine) -> dict[Subroutine, Use]:
    times, controlled = Counter({root: 1}), set[Subroutine]()
    for sub in reversed(call_graph(root)):
        for callee, repeats, under_control in calls_in(sub.body, times[sub], sub in controlled):
            times[callee] += repeats
            if under_control:
                controlled.add(callee)
    return {sub: Use(times[sub], sub in controlled) for sub in times}


def calls_in(body: Body, repeats: int, controlled: bool) -> Iterator[tuple[Subroutine, int, bool]]:
    """For each call: its callee, how often it runs, and whether it is under a control."""
    for op in body:
        if type(op) is Call:
            yield op.callee, repeats, controlled
        elif type(op) is Within:
            yield from calls_in(op.outer, 2 * repeats, False)
            yield from calls_in(op.body, repeats, controlled)
        elif type(op) is not Gate:
            tested = isinstance(op, Switch) or (isinstance(op, When) and bool(op.controls))
            for inner in inner_bodies(op):
                yield from calls_in(inner, repeats, controlled or tested)
