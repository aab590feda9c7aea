"""Apply a matrix, known by its columns, to some qubits of a state."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import compress

import numpy as np

from ...simulation.state import TooWideError
from ..cases import State
from ..pieces.running import spans_of

_MOST_TERMS = 400_000
_FEWEST_PRODUCTS = 200  # in a group, for which arrays are quicker

_Terms = Iterable[tuple[int, complex]]


def applied(
    wires: Sequence[int], state: State, columns_for: Callable[[list[int]], Mapping[int, State]]
) -> State:
    """`wires[i]` is where the matrix's qubit i lies. `columns_for` takes values of those qubits."""
    spans = spans_of(wires)
    mask = sum(ones << wire for _, wire, ones in spans)
    local = {
        seen: sum((seen >> wire & ones) << place for place, wire, ones in spans)
        for seen in {basis & mask: None for basis in state}
    }
    known = columns_for(list(local.values()))
    columns, placed = {value: known[value] for value in local.values()}, dict[int, int]()
    for column in columns.values():
        for end in column:
            if end not in placed:
                placed[end] = sum((end >> place & ones) << wire for place, wire, ones in spans)
    if all(len(column) == 1 for column in columns.values()):  # most steps only permute, or give phases
        moves = {
            seen: (seen ^ placed[e], x) for seen, value in local.items() for e, x in columns[value].items()
        }
        moved: State = {}
        for basis, amplitude in state.items():
            change, entry = moves[basis & mask]
            moved[basis ^ change] = amplitude * entry
        if len(moved) == len(state):
            return moved
    # Long integers are slow to hash, so the terms are summed under the short values of the callee's qubits.
    groups: dict[int, list[tuple[int, complex]]] = defaultdict(list)
    for basis, amplitude in state.items():
        seen = basis & mask
        groups[basis ^ seen].append((local[seen], amplitude))
    entries = sum(map(len, columns.values()))
    is_dense = len(columns) * len(placed) <= 4 * entries
    is_wide = len(state) / len(groups) * entries / len(columns) >= _FEWEST_PRODUCTS
    sums = (
        _by_arrays(groups.values(), columns, placed)
        if is_dense and is_wide
        else _by_terms(groups.values(), columns)
    )
    after: State = {}
    for rest, terms in zip(groups, sums):
        for end, amplitude in terms:
            after[rest | placed[end]] = amplitude
        if len(after) > _MOST_TERMS:
            raise TooWideError(f"the state spread over more than {_MOST_TERMS:,} basis states")
    return after


def _by_terms(vectors: Iterable[_Terms], columns: Mapping[int, State]) -> Iterator[_Terms]:
    for terms in vectors:
        sums: State = defaultdict(complex)
        for value, amplitude in terms:
            for end, entry in columns[value].items():
                sums[end] += amplitude * entry
        yield sums.items()


def _by_arrays(
    vectors: Iterable[_Terms], columns: Mapping[int, State], ends: Collection[int]
) -> Iterator[_Terms]:
    matrix = np.array([[column.get(end, 0) for end in ends] for column in columns.values()], np.complex128)
    row_of = {value: row for row, value in enumerate(columns)}
    for terms in vectors:
        values, amplitudes = zip(*terms)
        sums = (np.array(amplitudes) @ matrix[[row_of[value] for value in values]]).tolist()
        yield compress(zip(ends, sums), sums)
