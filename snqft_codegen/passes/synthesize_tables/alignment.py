"""Recode three or four codes so that they differ in two qubits only, by the cheapest CX and Margolus gates.

The search describes a qubit by its *column*: the list of the bits that it has in each of the codes. X gates
are free, so a column and its complement count as the same.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from heapq import heappop, heappush
from itertools import combinations, permutations, product
from typing import NamedTuple

from ...ir.nodes import Body, Gate, Qubits

Columns = tuple[int, ...]
_ALIGNED: Columns = (0,)
_COSTS: dict[Columns, int] = {}


class Move(NamedTuple):
    """Flip a bit by one other, or by the AND of two, where ~place stands for that bit's complement."""

    target: int
    controls: tuple[int, ...]

    def on(self, code: int) -> tuple[int, int]:
        """The new code, and its sign."""
        first, *second = (code >> place & 1 if place >= 0 else ~code >> ~place & 1 for place in self.controls)
        if second == [0]:
            return code, -1 if first and code >> self.target & 1 else 1
        return code ^ first << self.target, 1


class Alignment(NamedTuple):
    cx: int
    moves: tuple[Move, ...]
    places: tuple[int, int]
    corners: dict[int, int]  # what each code holds in those two
    signs: dict[int, int]

    def gates(self, target: Qubits) -> Body:
        def qubit(place: int) -> int:
            return target[place] if place >= 0 else ~target[~place]

        names = ("cx", "rccx")
        return tuple(
            Gate(names[len(m.controls) - 1], (*map(qubit, m.controls), target[m.target])) for m in self.moves
        )


@cache
def align(codes: tuple[int, ...]) -> Alignment:
    now, signs, moves = list(codes), dict.fromkeys(codes, 1), []
    while cost := _cost(_canonical(*now)):
        move = next(m for price, m, after in _moves(now) if price + _cost(_canonical(*after)) == cost)
        for position, code in enumerate(codes):
            now[position], sign = move.on(now[position])
            signs[code] *= sign
        moves.append(move)
    low, high = (place for place, column in enumerate(_columns(now)) if column)
    corners = {code: moved >> low & 1 | (moved >> high & 1) << 1 for code, moved in zip(codes, now)}
    return Alignment(_cost(_canonical(*codes)), tuple(moves), (low, high), corners, signs)


def _columns(codes: Sequence[int]) -> list[int]:
    offsets = [code ^ codes[0] for code in codes[1:]]
    return [
        sum((x >> place & 1) << k for k, x in enumerate(offsets)) for place in range(max(codes).bit_length())
    ]


@cache
def _canonical(*codes: int) -> Columns:
    """Codes with the same columns in another order, and without those that are constant."""
    columns = sorted(filter(None, _columns(codes)))
    return tuple(
        sum((column << 1 >> k & 1) << place for place, column in enumerate(columns))
        for k in range(len(codes))
    )


def _moves(codes: list[int]) -> Iterator[tuple[int, Move, list[int]]]:
    """The highest qubits are cleared first, so that neighbouring blocks tend to keep the same two."""
    places = [place for place, column in enumerate(_columns(codes)) if column][::-1]
    options = [(1, Move(target, (control,))) for target, control in permutations(places, 2)]
    for target in places if len(codes) > 3 else ():
        for a, b in combinations((place for place in places if place != target), 2):
            options += ((3, Move(target, controls)) for controls in product((a, ~a), (b, ~b)))
    return ((price, move, [move.on(code)[0] for code in codes]) for price, move in options)


def _cost(start: Columns) -> int:
    """By Dijkstra's search, which goes no further from a form whose cost an earlier search has found."""
    queue, seen = [(0, start)], set()
    while start not in _COSTS:
        cost, codes = heappop(queue)
        if max(codes) < 4:
            _COSTS[start] = cost
        elif codes in _COSTS:
            heappush(queue, (cost + _COSTS[codes], _ALIGNED))
        elif codes not in seen:
            seen.add(codes)
            for price, after in _neighbours(codes):
                if after not in seen:
                    heappush(queue, (cost + price, after))
    return _COSTS[start]


@cache
def _neighbours(codes: Columns) -> set[tuple[int, Columns]]:
    return {(price, _canonical(*after)) for price, _, after in _moves(list(codes))}
