"""Some of a state's branches, taken out of its columns as arrays while a few qubits are mixed."""

from collections.abc import Sequence
from itertools import count

import numpy as np

from . import bits
from .unitaries import Array

_POWERS_OF_I = np.array([1, 1j, -1, -1j])


class Selection:
    def __init__(
        self,
        columns: Sequence[int],
        width: int,
        qubits: Sequence[int],
        sets: Sequence[int],
        signs: tuple[int, int],
    ) -> None:
        """Select the branches in the disjoint `sets`, in that order, to mix `qubits`.

        `signs` are the sets of branches that are still to be multiplied by i, and by −1.
        """
        places = [bits.ones(where) for where in sets]
        self.members, self.sizes, self.where = np.concatenate(places), list(map(len, places)), sum(sets)
        parts = [column & self.where for column in columns]
        own = [parts[qubit] for qubit in qubits]
        for qubit in qubits:
            parts[qubit] = 0
        # Most workspace depends on the shape alone, so many qubits have the same column.
        varying: dict[int, int] = {}
        self._row_of = {
            qubit: -1 if part == self.where else varying.setdefault(part, len(varying))
            for qubit, part in enumerate(parts)
            if part
        }
        self._row_of.update(zip(qubits, count(len(varying))))
        rows = bits.gather([*varying, *own, *signs], width, self.members)
        self._rows, self.others, self.distinct = rows[:-2], rows[: len(varying)], len(rows)
        self.values = bits.numbers(rows[len(varying) : -2])  # of the mixed qubits
        self.factors = powers_of_i(rows[-2], rows[-1])

    def append(self, columns: list[int], width: int, parents: bits.Places, values: bits.Numbers) -> None:
        """Add copies of these members to the columns, with other values in the mixed qubits."""
        rows = self._rows.take(parents, axis=1)
        for place, row in enumerate(rows[len(self.others) :]):
            row[:] = values >> place & 1
        tails = [tail << width for tail in (*bits.pack(rows), (1 << len(parents)) - 1)]
        for qubit, place in self._row_of.items():
            columns[qubit] |= tails[place]


def powers_of_i(times_i: bits.Bits, negated: bits.Bits) -> Array:
    return _POWERS_OF_I.take(times_i + 2 * negated)
