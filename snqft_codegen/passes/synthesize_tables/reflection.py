"""One reflection between two codes of a register, with all codes that cannot occur as don't-cares."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cache, reduce
from itertools import combinations, count, islice, permutations, product
from operator import or_
from typing import NamedTuple

from ...ir.angles import PI, Angle, combination
from ...ir.nodes import Body, Gate, Op, Qubits, Within, bits_of

_QUARTER_TURN = PI / 2
_PAIR = frozenset({0})

Classes = frozenset[frozenset[int]]
# The hops, and for each class the shares whose signed sum is 1 at its points and 0 at the others.
Walk = tuple[tuple[int, ...], dict[frozenset[int], tuple[Fraction, ...]]]


class Route(NamedTuple):
    """How to apply a reflection to just two codes.

    First, CX gates from the `pivot` bit make the two codes differ in that bit alone. Then come rotations of
    the pivot, with a CX from one of the `hops` bits between each and the next, as in a multiplexed rotation.
    Each rotation takes its fraction in `shares` of the angle. On our pair they add up to the whole angle,
    and on every other code to 0. Such a bystander is not mixed, but it is negated if its pivot bit is 1.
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
        hops, solved = walk_for(frozenset(filter(None, (_PAIR, frozenset(offsets - _PAIR)))))
        shares = solved[_PAIR]
        cx = 2 * (difference.bit_count() - 1 + len(hops)) + 1
        pair = first ^ (difference if first >> pivot & 1 else 0)
        signed = tuple(-s if _odd(parity & pair) else s for s, parity in zip(shares, _parities(hops)))
        options.append(Route(cx, pivot, difference, hops, signed))
    return min(options)


def reflection(path: Route, angle: Angle, target: Qubits) -> Op:
    """[[cos, sin], [sin, −cos]] on the pair, the code whose pivot bit is 0 first."""
    pivot = target[path.pivot]
    gather = [Gate("cx", (pivot, qubit)) for qubit in bits_of(target, path.difference) if qubit != pivot]
    return _turned_x(
        gather, pivot, [target[hop] for hop in path.hops], [angle * share for share in path.shares]
    )


def layer(pivot: int, angles: Mapping[int, Angle], target: Qubits) -> Op:
    """A reflection across the pivot for each of the codes, which are given with that bit cleared."""
    classes = {
        frozenset(code for code in angles if angles[code] == angle): angle for angle in angles.values()
    }
    hops, solved = walk_for(frozenset(classes))
    shares = [combination(weights, classes.values()) for weights in zip(*map(solved.__getitem__, classes))]
    return _turned_x([], target[pivot], [target[hop] for hop in hops], shares)


def _turned_x(basis: list[Gate], pivot: int, hops: Sequence[int], shares: Sequence[Angle]) -> Op:
    """B† X B on the pivot, where B is `basis` followed by the multiplexed rotation."""
    for step, share in enumerate(shares):
        if step:
            basis.append(Gate("cx", (hops[step - 1], pivot)))
        if turn := (-share if step else _QUARTER_TURN - share):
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
def walk_for(classes: Classes) -> Walk:
    """The shortest sequence of CX controls with which a multiplexed rotation can tell the classes apart.

    A class is a set of codes that are to get the same angle.
    """
    options = []
    apart = frozenset(a ^ b for first, second in combinations(classes, 2) for a in first for b in second)
    for places in separating_bits(apart):
        packed = {
            some: frozenset(sum((x >> p & 1) << i for i, p in enumerate(places)) for x in some)
            for some in classes
        }
        hops, solved = _shortest_walk(frozenset(packed.values()), len(places))
        options.append((tuple(places[hop] for hop in hops), {some: solved[packed[some]] for some in classes}))
    return min(options, key=lambda walk: (len(walk[0]), walk[0]))


@cache
def _shortest_walk(classes: Classes, bits: int) -> Walk:
    """The shortest start of a Gray code, under any order of the bits, that can do the job."""
    gray = [(step & -step).bit_length() - 1 for step in range(1, 1 << bits)]
    orders, points = list(islice(permutations(range(bits)), 24)), sorted(set().union(*classes))
    for length, order in product(range(bits, 1 << bits), orders):
        hops = tuple(order[bit] for bit in gray[:length])
        signs = [[-1 if _odd(p & x) else 1 for p in _parities(hops)] for x in points]
        solved = {}
        for some in classes:
            if (shares := _solve([[*row, x in some] for row, x in zip(signs, points)])) is None:
                break
            solved[some] = shares
        else:
            return hops, solved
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
