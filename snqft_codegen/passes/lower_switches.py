"""Turn each switch into a decision tree that tests only the bits that tell its cases apart."""

from collections.abc import Sequence
from dataclasses import replace

from ..ir.nodes import Body, Qubits, Subroutine, Switch, When
from ..ir.traverse import rewrite


def lower_switches(sub: Subroutine) -> Subroutine:
    return replace(sub, body=rewrite(sub.body, Switch, lambda op: _tree(op.selector, op.cases)))


def _tree(selector: Qubits, cases: Sequence[tuple[int, Body]]) -> Body:
    if len(cases) == 1 or not any(body for _, body in cases):
        return cases[0][1]

    # Every tree has one test fewer than it has leaves; the most even split needs the fewest ancillas.
    def imbalance(place: int) -> int:
        return abs(2 * sum(value >> place & 1 for value, _ in cases) - len(cases))

    place = min(reversed(range(len(selector))), key=imbalance)
    ones = _tree(selector, [case for case in cases if case[0] >> place & 1])
    zeros = _tree(selector, [case for case in cases if not case[0] >> place & 1])
    return (When((selector[place],), ones, zeros) if ones else When((~selector[place],), zeros),)
