"""Change the codes of a few values with the fewest CX gates, by Dijkstra's search.

Margolus's gate is half the price of a Toffoli, but negates one basis state. Since only a few codes occur,
that state often does not, and the search can then use the cheaper gate.
"""

from collections.abc import Iterator, Mapping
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
                after = (*columns[:target], column, *columns[target + 1 :])
                if up_to_x(after) not in seen:
                    heappush(queue, (cost + price, after, (), gates + more))


def _steps(columns: Columns, every: int) -> Iterator[tuple[int, int, int, list[Gate]]]:
    """The price, the qubit that changes, its new column and the gates."""
    for target, control in permutations(range(len(columns)), 2):
        yield 1, target, columns[target] ^ columns[control], [Gate("cx", (control, target))]
    for target, a, b in permutations(range(len(columns)), 3):
        for first, second in product((a, ~a), (b, ~b)):
            x, y = (columns[c] if c >= 0 else columns[~c] ^ every for c in (first, second))
            own, qubits = columns[target], (first, second, target)
            if not x & ~y & own:
                yield 3, target, own ^ x & y, [Gate("rccx", qubits)]
            elif not x & ~y & ~own:
                yield 3, target, own ^ every ^ x & y, [Gate("x", (target,)), Gate("rccx", qubits)]
            elif a < b:
                yield 6, target, own ^ x & y, [Gate("toffoli", qubits)]
