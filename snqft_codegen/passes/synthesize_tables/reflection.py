"""One reflection between two codes of a register, with all codes that cannot occur as don't-cares."""

from fractions import Fraction
from functools import cache, reduce
from itertools import combinations, count, islice, permutations, product
from operator import or_
from typing import NamedTuple

from ...ir.angles import PI, Angle
from ...ir.nodes import Body, Gate, Op, Qubits, Within, bits_of

_QUARTER_TURN = PI / 2


class Route(NamedTuple):
    """How to single out two codes.

    CX gates from the `pivot` bit make them differ in that bit alone. Rotations of the pivot,
    separated by CX gates from the `hops` bits, then add up to the full angle on this pair and to
    nothing on any other code. A bystander is left alone, but negated if its pivot bit is 1.
    """

    cx: int
    pivot: int
    difference: int
    hops: tuple[int, ...]
    shares: tuple[Fraction, ...]


def route(first: int, second: int, codes: tuple[int, ...]) -> Route:
    """The cheapest route between two of the codes."""
    difference = first ^ second
    options = []
    for pivot in _places(difference):
        # In the new basis, how each bystander differs from the pair.
        offsets = {code ^ first ^ (difference if (code ^ first) >> pivot & 1 else 0) for code in codes}
        hops, shares = _indicator(frozenset(offsets - {0}))
        cx = 2 * (difference.bit_count() - 1 + len(hops)) + 1
        pair = first ^ (difference if first >> pivot & 1 else 0)
        signed = tuple(-s if _odd(parity & pair) else s for s, parity in zip(shares, _parities(hops)))
        options.append(Route(cx, pivot, difference, hops, signed))
    return min(options)


def reflection(path: Route, angle: Angle, target: Qubits) -> Op:
    """[[cos, sin], [sin, −cos]] on the pair, the code whose pivot bit is 0 first."""
    pivot = target[path.pivot]
    basis = [Gate("cx", (pivot, qubit)) for qubit in bits_of(target, path.difference) if qubit != pivot]
    for step, share in enumerate(path.shares):
        if step:
            basis.append(Gate("cx", (target[path.hops[step - 1]], pivot)))
        if turn := (angle * -share if step else angle * -share + _QUARTER_TURN):
            basis.append(Gate("ry", (pivot,), turn))
    flip: Body = (Gate("x", (pivot,)),)
    return Within(tuple(basis), flip, changes_basis=True)


def separating_bits(offsets: frozenset[int]) -> list[tuple[int, ...]]:
    """The smallest sets of places in which every offset has a 1."""
    places = _places(reduce(or_, offsets, 0))
    for size in count():
        masks = ((chosen, sum(1 << place for place in chosen)) for chosen in combinations(places, size))
        if found := [chosen for chosen, mask in masks if all(offset & mask for offset in offsets)]:
            return found
    raise AssertionError("the offsets are not zero, so all places together separate them")


@cache
def _indicator(offsets: frozenset[int]) -> tuple[tuple[int, ...], tuple[Fraction, ...]]:
    """Hops and shares whose signed sum is 1 at offset 0 and 0 at the given offsets."""
    options = []
    for places in separating_bits(offsets):
        packed = frozenset(sum((offset >> p & 1) << i for i, p in enumerate(places)) for offset in offsets)
        hops, shares = _shortest_walk(packed, len(places))
        options.append((len(hops), tuple(places[hop] for hop in hops), shares))
    return min(options)[1:]


@cache
def _shortest_walk(offsets: frozenset[int], bits: int) -> tuple[tuple[int, ...], tuple[Fraction, ...]]:
    """The shortest start of a Gray code, under any order of the bits, that can do the job."""
    gray = [(step & -step).bit_length() - 1 for step in range(1, 1 << bits)]
    orders = list(islice(permutations(range(bits)), 24))
    for length, order in product(range(bits, 1 << bits), orders):
        hops = tuple(order[bit] for bit in gray[:length])
        parities = _parities(hops)
        equations = [[-1 if _odd(p & x) else 1 for p in parities] + [x == 0] for x in (0, *sorted(offsets))]
        if (shares := _solve(equations)) is not None:
            return hops, shares
    raise AssertionError("a whole Gray code spans every function")


def _solve(equations: list[list[int]]) -> tuple[Fraction, ...] | None:
    """One solution of an augmented integer system, its free unknowns zero."""
    unknowns = len(equations[0]) - 1
    pivots: dict[int, list[int]] = {}
    for row in equations:
        for column, pivot in pivots.items():
            row = _eliminate(row, pivot, column)
        leading = next((column for column, entry in enumerate(row) if entry), None)
        if leading == unknowns:
            return None
        if leading is not None:
            pivots = {column: _eliminate(pivot, row, leading) for column, pivot in pivots.items()}
            pivots[leading] = row
    return tuple(
        Fraction(pivots[k][-1], pivots[k][k]) if k in pivots else Fraction(0) for k in range(unknowns)
    )


def _eliminate(row: list[int], pivot: list[int], column: int) -> list[int]:
    return [a * pivot[column] - b * row[column] for a, b in zip(row, pivot)] if row[column] else row


def _parities(hops: tuple[int, ...]) -> list[int]:
    parities = [0]
    for hop in hops:
        parities.append(parities[-1] ^ 1 << hop)
    return parities


def _odd(bits: int) -> bool:
    return bits.bit_count() % 2 == 1


def _places(bits: int) -> list[int]:
    return bits_of(range(bits.bit_length()), bits)
