"""Turn each switch into a decision tree that tests only the bits that tell its cases apart."""

from collections.abc import Sequence

from ..ir.nodes import Body, Qubits, Subroutine, Switch, When
from ..ir.traverse import rewritten

Cases = Sequence[tuple[str, Body]]


def lower_switches(sub: Subroutine) -> Subroutine:
    return rewritten(sub, Switch, _lower)


def _lower(switch: Switch) -> Body:
    width = len(switch.selector)
    return _tree(switch.selector[::-1], [(f"{value:0{width}b}", body) for value, body in switch.cases])


def _tree(bits: Qubits, cases: Cases, place: int | None = None) -> Body:
    """A tree of `When` nodes for the cases. Their values are strings of binary digits, for quick counting.

    Every tree has one test fewer than it has cases, so we choose by two other measures. We test the bit that
    splits the cases most evenly, since a shallow tree needs the fewest ancillas. And where we can, both
    halves test the same bit next, since `lower-controls` then saves an AND. `place` is that shared bit.
    """
    if len(cases) == 1 or not any(body for _, body in cases):
        return cases[0][1]
    if place is None:
        imbalances = _imbalances(cases)
        place = imbalances.index(min(imbalances))
    halves = [[case for case in cases if case[0][place] == digit] for digit in "10"]
    shared = None
    if min(map(len, halves)) > 1:
        both = [
            (a + b, k)
            for k, (a, b) in enumerate(zip(*map(_imbalances, halves)))
            if a < len(halves[0]) and b < len(halves[1])
        ]
        shared = min(both)[1] if both else None
    ones, zeros = (_tree(bits, half, shared) for half in halves)
    return (When((bits[place],), ones, zeros) if ones else When((~bits[place],), zeros),)


def _imbalances(cases: Cases) -> list[int]:
    """For each bit, by how many the cases with a 1 there outnumber those with a 0, or the reverse."""
    digits, width = "".join([value for value, _ in cases]), len(cases[0][0])
    return [abs(2 * digits[k::width].count("1") - len(cases)) for k in range(width)]
