"""Convert between Python integers that serve as rows of bits, and NumPy arrays."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Bits = NDArray[np.uint8]
Places = NDArray[np.intp]
Numbers = NDArray[np.integer[Any]]

_WEIGHTS = (1 << np.arange(8, dtype=np.uint8))[:, None]


def unpack(rows: Sequence[int], width: int) -> Bits:
    return np.unpackbits(_bytes(rows, width), axis=1, count=width, bitorder="little")


def pack(bits: Bits) -> list[int]:
    packed = np.packbits(np.ascontiguousarray(bits), axis=1, bitorder="little")
    raw, size = packed.tobytes(), packed.shape[1]
    return [int.from_bytes(raw[row * size : (row + 1) * size], "little") for row in range(len(bits))]


def ones(row: int) -> Places:
    return np.flatnonzero(unpack([row], row.bit_length())[0].view(np.bool_))


def gather(rows: Sequence[int], width: int, places: Places) -> Bits:
    """The bits of each row at these places."""
    bits = _bytes(rows, width).take(places >> 3, axis=1)
    bits &= _WEIGHTS[places & 7, 0]
    found: Bits = np.not_equal(bits, 0).view(np.uint8)
    return found


def numbers(bits: Bits) -> Bits:
    """Read each column of up to eight rows as a number, with the first row least significant."""
    found: Bits = np.bitwise_or.reduce(bits * _WEIGHTS[: len(bits)])
    return found


def fingerprints(bits: Bits, salts: NDArray[np.uint64]) -> NDArray[np.uint64]:
    """A random linear hash of each column, which takes one salt for every eight rows."""
    keys = np.zeros(bits.shape[1], np.uint64)
    for start, salt in zip(range(0, len(bits), 8), salts):
        keys += numbers(bits[start : start + 8]).astype(np.uint64) * salt
    return keys


def _bytes(rows: Sequence[int], width: int) -> Bits:
    size = (width + 7) // 8
    raw = b"".join([row.to_bytes(size, "little") for row in rows])
    return np.frombuffer(raw, np.uint8).reshape(len(rows), size)
