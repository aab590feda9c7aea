"""Change the codes of a few values with the fewest CX gates, by Dijkstra's search.

Margolus's gate is half the price of a Toffoli, but negates one basis state. Since only a few codes occur,
that state often does not, and the search can then use the cheaper gate.
"""

from collections.abc import Iterator, Mapping
from functools import cache
from heapq import heappop, heappush
from itertools import permutations, product

from ..ir.nodes import Gate

Columns = tuple[int, ...]  # for each qubit, its bit in the code of each value
Codes = tuple[int, ...]


def cheapest_recoding(width: int, goals: Mapping[Codes, int]) -> tuple[Codes, list[Gate]]:
    """From the codes 0, 1, … to one of the goals, each of which has a price of its own."""
    values = len(next(iter(goals)))
    every = (1 << values) - 1

    def columns_of(codes: Codes) -> Columns:
        return tuple(sum((code >> place & 1) << k for k, code in enumerate(codes)) for place in range(width))

    def up_to_x(columns: Columns) -> Columns:
        return tuple(column ^ every if column & 1 else column for column in columns)

    wanted = {up_to_x(columns_of(codes)): codes for codes in goals}
    queue: list[tuple[int, Columns, Codes, list[Gate]]] = [(0, columns_of(tuple(range(values))), (), [])]
    seen = set()
    least: dict[Columns, int] = {}  # the cheapest way found so far
    while True:
        cost, columns, reached, gates = heappop(queue)
        if reached:
            wrong = [
                place for place, pair in enumerate(zip(columns, columns_of(reached))) if pair[0] != pair[1]
            ]
            return reached, [*gates, *(Gate("x", (place,)) for place in wrong)]
        if (key := up_to_x(columns)) not in seen:
            seen.add(key)
            if key in wanted:
                heappush(queue, (cost + goals[wanted[key]], columns, wanted[key], gates))
            for price, target, column, more in _steps(columns, every):
                after = (*key[:target], column ^ every if column & 1 else column, *key[target + 1 :])
                if cost + price <= least.get(after, cost + price):
                    least[after] = cost + price
                    changed = (*columns[:target], column, *columns[target + 1 :])
                    heappush(queue, (cost + price, changed, (), gates + more))


def _steps(columns: Columns, every: int) -> Iterator[tuple[int, int, int, list[Gate]]]:
    """The price, the qubit that changes, its new column and the gates."""
    for target, control in permutations(range(len(columns)), 2):
        yield 1, target, columns[target] ^ columns[control], [Gate("cx", (control, target))]
    # The index ~k, which is negative, finds the complement of column k.
    holds = (*columns, *(column ^ every for column in reversed(columns)))
    for (first, second, target), margolus, after_x, toffoli in _doubly_controlled(len(columns)):
        x, y, own = holds[first], holds[second], columns[target]
        if not x & ~y & own:
            yield 3, target, own ^ x & y, margolus
        elif not x & ~y & ~own:
            yield 3, target, own ^ every ^ x & y, after_x
        elif toffoli:
            yield 6, target, own ^ x & y, toffoli


@cache
def _doubly_controlled(width: int) -> list[tuple[tuple[int, ...], list[Gate], list[Gate], list[Gate]]]:
    """Two controls and a target, with Margolus's gate, the same after an X, and for one order a Toffoli."""
    found: list[tuple[tuple[int, ...], list[Gate], list[Gate], list[Gate]]] = []
    for target, a, b in permutations(range(width), 3):
        for qubits in product((a, ~a), (b, ~b), (target,)):
            margolus, toffoli = Gate("rccx", qubits), [Gate("toffoli", qubits)] if a < b else []
            found.append((qubits, [margolus], [Gate("x", (target,)), margolus], toffoli))
    return found
