"""The arithmetic of gates that mix branches.

A branch's *key* is a hash of its run and of all its qubits but the mixed ones. So a gate combines exactly
those branches that have the same key.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import bits
from .buffer import Group
from .unitaries import Array, Packed

Keys = NDArray[np.uint64]
Sizes = NDArray[np.float64]
Event = tuple[int, Packed]  # a set of branches, and the matrix to apply to them (see blocks.py)

# In multiplications. BLAS would share a larger product among threads, which only slows one this thin.
_LARGEST_PRODUCT = 1 << 15


class NewBranches(NamedTuple):
    """New branches, each its parent with another value in the mixed qubits."""

    parents: bits.Places
    values: bits.Numbers
    amplitudes: Array


def in_pairs(
    keys: Keys, bit: bits.Bits, before: Array, groups: Sequence[Group], sizes: Sequence[int]
) -> tuple[Array, Array]:
    """Mix one qubit. Returns each branch's new amplitude, and that of its partner if this is a new branch.

    A branch's partner differs from it in that qubit alone.
    """
    order = np.argsort(keys)
    keys = keys[order]
    twins = np.flatnonzero(keys[1:] == keys[:-1])
    first, second = order[twins], order[twins + 1]
    partners = np.zeros_like(before)
    partners[first], partners[second] = before[second], before[first]
    entries = np.array([group[1:] for group in groups]).ravel()
    matrix = np.repeat(np.arange(0, len(entries), 4), sizes)
    across = entries[matrix + 2 - bit] * before
    across[first] = across[second] = 0
    return entries[matrix + 3 * bit] * before + entries[matrix + 1 + bit] * partners, across


def averaged(keys: Keys, chances: Sizes, before: Array) -> tuple[Array, Sizes]:
    """Project each key's branches onto the roots of their chances, which sum to 1 if none is absent.

    Returns the amplitudes, with each key's on one of its branches; and the weight that is left out. That is
    added up from its small parts, since a difference of norms would lose it to rounding.
    """
    _, leaders, rows = np.unique(keys, return_index=True, return_inverse=True)
    roots, means = np.sqrt(chances), np.zeros(len(leaders), np.complex128)
    np.add.at(means, rows, roots * before)
    spread = np.abs(before - roots * means[rows]) ** 2
    spread[leaders] += np.abs(means) ** 2 * (1 - np.bincount(rows, chances))
    after = np.zeros_like(before)
    after[leaders] = means
    return after, spread


class Vectors:
    """One dense vector over a register's values for each key."""

    def __init__(self, keys: Keys, values: bits.Bits, before: Array, size: int) -> None:
        distinct, rows = np.unique(keys, return_inverse=True)
        self._leaders = np.empty(len(distinct), np.intp)  # one branch for each vector
        self._leaders[rows] = np.arange(len(rows))
        self._rows, self._taken = rows, rows * size + values
        self._entries = np.zeros((len(distinct), size), np.complex128)
        self._entries.ravel()[self._taken] = before

    def multiply(self, events: Sequence[Event], members: bits.Places, width: int) -> int:
        """`members` are the branches' places in the state. Returns how many products of a vector it took."""
        row_at, leading = np.zeros(width, np.intp), np.zeros((1, width), np.uint8)
        row_at[members], leading[0, members[self._leaders]] = self._rows, 1
        (leaders,), products = bits.pack(leading), 0
        for where, packed in events:
            rows, matrix = row_at[bits.ones(where & leaders)], packed.dense().T
            step = _LARGEST_PRODUCT // matrix.size
            for start in range(0, len(rows), step):
                some = rows[start : start + step]
                self._entries[some] = self._entries.take(some, axis=0) @ matrix
            products += len(rows)
        return products

    def read(self, noise: Sizes) -> tuple[Array, NewBranches]:
        flat, size = self._entries.ravel(), self._entries.shape[1]
        after = flat[self._taken]
        flat[self._taken] = 0
        new = np.flatnonzero(np.abs(self._entries) > noise[self._leaders, None])
        return after, NewBranches(self._leaders[new // size], new % size, flat[new])
