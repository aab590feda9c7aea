"""Recognise runs of gates that together are a Toffoli up to phases, by multiplying their matrices.

Nothing is taken from a gate's name, so a faulty definition is simulated as it stands.
"""

from collections.abc import Sequence
from math import pi
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .coins import FORK, JOIN
from .erasures import DEMAND_ZERO, FLIP, KEEP_ZERO
from .listing import Elementary, Nested
from .matrices import ROUNDING, matrix_of
from .opcodes import CX, CZ, MATRIX
from .unitaries import then

_TWO_QUBIT_KINDS = {"cx": CX, "cz": CZ}
_LONGEST_RUN = 15
# A run that starts with more gates than this on one qubit is a synthesised rotation. There are so many
# different ones that they would fill the trie.
_LONGEST_START = 3
_TOFFOLI = np.eye(8)[[0, 1, 2, 3, 4, 5, 7, 6]]  # the target is bit 0


class Toffoli(NamedTuple):
    """`phases` pairs values of (target, first, second), as bits 0 to 2, with their factor: −1, i or −i."""

    target: int
    first: int
    second: int
    phases: tuple[tuple[int, complex], ...]


class _Prefix:
    """A node in the trie of runs seen so far."""

    def __init__(self, matrix: NDArray[np.complex128]) -> None:
        self.matrix = matrix
        self.longer: dict[tuple[str, tuple[int, ...], float], _Prefix] = {}
        factors = (_TOFFOLI * matrix).sum(axis=0).round()
        is_toffoli = np.abs(matrix - _TOFFOLI * factors).max() < ROUNDING
        self.phases = tuple((v, f) for v, f in enumerate(factors.tolist()) if f != 1) if is_toffoli else None

    def then(self, gate: Elementary, places: tuple[int, ...]) -> "_Prefix":
        key = gate.name, places, gate.angle
        if key not in self.longer:
            kind = _TWO_QUBIT_KINDS.get(gate.name, MATRIX)
            entries = matrix_of(gate) if kind == MATRIX else None
            self.longer[key] = _Prefix(then(self.matrix, kind, places[-1], places[0], places[0], entries))
        return self.longer[key]


class Fuser:
    def __init__(self) -> None:
        self._empty = _Prefix(np.eye(8, dtype=np.complex128))

    def fuse(self, ops: Sequence[Elementary | Nested]) -> list[Elementary | Nested | Toffoli]:
        fused: list[Elementary | Nested | Toffoli] = []
        ops = [op for op in ops if not (isinstance(op, Elementary) and op.name == "rz" and op.angle == 0)]
        position = 0
        while position < len(ops):
            toffoli, length = self._match(ops, position)
            fused.append(toffoli or ops[position])
            position += length
        return fused

    def _match(self, ops: Sequence[Elementary | Nested], start: int) -> tuple[Toffoli | None, int]:
        prefix = self._empty
        places: dict[int, int] = {}
        for length, gate in enumerate(ops[start : start + _LONGEST_RUN], 1):
            if isinstance(gate, Nested) or (gate.name == "ry" and abs(abs(gate.angle) - pi / 4) > 1e-9):
                break
            if gate.name in (FLIP, DEMAND_ZERO, KEEP_ZERO, FORK, JOIN):
                break
            if length == 1 and gate.name in ("x", "y", "z", "cx", "cz", "rz"):
                break
            local = tuple([places.setdefault(qubit, len(places)) for qubit in gate.qubits])
            if len(places) > 3 or (len(places) == 1 and length > _LONGEST_START):
                break
            prefix = prefix.then(gate, local)
            if prefix.phases is not None:
                target, first, second = places
                return Toffoli(target, first, second, prefix.phases), length
        return None, 1
