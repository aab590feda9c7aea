"""Simulate a phase-gradient register without storing its 2^m basis states.

Its state is Σ e^(−iφ_k) |k⟩, with φ_k = (π/2) k / 2^m on m qubits. The one-qubit gates that prepare and
clear it are checked separately. Between them the register is sampled: each branch holds a random k.

Suppose that some gates take k to k′ with a factor c. They preserve the gradient exactly if c e^(i(φ_k′ −
φ_k)) is the same for all k, and that value is the phase that they kick back. If it depends on k, the
branches no longer interfere as they should, and the check fails.
"""

import math
from cmath import rect
from collections.abc import Iterator, Sequence
from random import Random
from typing import NamedTuple

import numpy as np

from . import bits
from .buffer import Group
from .erasures import DISCARD
from .listing import Elementary, Listing, Nested
from .matrices import IDENTITY, Matrix, matrix_of, product
from .meter import Meter
from .mixing import Event
from .state import SparseState, TooWideError


class Unwrapped(NamedTuple):
    """The gates between preparation and clearing, and how far each of those is from ideal, up to a phase."""

    core: Listing
    preparation: float
    clearing: float

    @property
    def error(self) -> float:
        return self.preparation + self.clearing


def unwrap(listing: Listing, gradient: Sequence[int]) -> Unwrapped:
    if not gradient:
        return Unwrapped(listing, 0.0, 0.0)
    ops, preparation = _peel(listing.ops[::-1], gradient, backwards=False)
    ops, clearing = _peel(ops[::-1], gradient, backwards=True)
    return Unwrapped(Listing(listing.qubits, ops, listing.size, listing.nesting), preparation, clearing)


def without_preparation(
    ops: Sequence[Elementary | Nested], gradient: Sequence[int]
) -> tuple[list[Elementary | Nested], float]:
    """For a program that never clears its gradient. Also gives the preparation's distance from ideal."""
    stack, distance = _peel(list(reversed(ops)), gradient, backwards=False)
    return stack[::-1], distance


def _peel(
    stack: list[Elementary | Nested], gradient: Sequence[int], backwards: bool
) -> tuple[list[Elementary | Nested], float]:
    """Pop the gradient's one-qubit gates off the stack, until a gate joins it to another qubit.

    Returns the other gates, and how far the popped ones are from preparing the ideal gradient.
    """
    matrices, passed = dict.fromkeys(gradient, IDENTITY), []
    while stack:
        op = stack.pop()
        if matrices.keys().isdisjoint(op.qubits):
            passed.append(op)
        elif isinstance(op, Nested):
            inner = [part._replace(qubits=[op.qubits[q] for q in part.qubits]) for part in op.listing.ops]
            inner = [part.inverted() for part in reversed(inner)] if op.inverse else inner
            stack += inner if backwards else reversed(inner)
        elif len(op.qubits) == 1 and op.name != DISCARD:
            (qubit,) = op.qubits
            matrices[qubit] = product(matrix_of(op.inverted() if backwards else op), matrices[qubit])
        else:
            stack.append(op)
            break
    return stack + passed[::-1], _distance(list(matrices.values()))


def _distance(matrices: Sequence[Matrix]) -> float:
    """The distance between the ideal gradient and the state that these one-qubit matrices make of zeros.

    It is built up from the small errors, since 1 − overlap would lose them to rounding.
    """
    missed = 0.0
    for phase, (zero, _, one, _) in zip(_phases(len(matrices)), matrices):
        missed += (1 - missed) * abs(zero - one * rect(1, phase)) ** 2 / 2
    return math.sqrt(2 * missed / (1 + math.sqrt(max(1 - missed, 0))))


def _phases(width: int) -> list[float]:
    return [math.ldexp(math.pi / 2, place - width) for place in range(width)]


class GradientState(SparseState):
    """The gradient's qubits are 0 in the branches that go in and come out, and stand for the ideal state."""

    def __init__(
        self,
        qubits: int,
        branches: Sequence[tuple[int, int, complex]],
        gradient: Sequence[int],
        rng: Random,
        cutoff: float = 0,
        meter: Meter | None = None,
        resumed: bool = False,
    ) -> None:
        """With `resumed`, the branches come from `suspended`."""
        super().__init__(qubits + len(gradient), branches, cutoff, meter)
        self._gradient, self._rng = gradient, rng
        self._drawn = slice(qubits, None)  # columns that remember each k
        if not resumed:
            self._draw()

    def suspended(self) -> Iterator[tuple[int, int, complex]]:
        """The branches with their values of k, for a stop that may fall in the middle of an addition."""
        return super().branches()

    def branches(self) -> Iterator[tuple[int, int, complex]]:
        self._flush_all()
        self._kick_back()
        return super().branches()

    def begin_block(self, register: Sequence[int], touched: Sequence[int]) -> bool:
        # A block that touches the gradient could end inside an addition.
        return super().begin_block(register, touched) and set(self._gradient).isdisjoint(touched)

    def _empty_buffer(self, keep_frame: bool) -> None:
        # A frame might have to be applied in the middle of an addition, where k′ is not yet known.
        super()._empty_buffer(keep_frame and not self._gradient)

    def _mix(self, qubit: int, groups: list[Group]) -> None:
        if qubit in self._gradient:
            raise TooWideError("a gate spread the state over the values of the phase gradient")
        self._kick_back()
        super()._mix(qubit, groups)
        self._draw()

    def _mix_register(self, register: Sequence[int], events: list[Event]) -> None:
        self._kick_back()
        super()._mix_register(register, events)
        self._draw()

    def _average(self, coins: Sequence[int]) -> None:
        self._kick_back()
        super()._average(coins)
        self._draw()

    def _draw(self) -> None:
        self._set([self._rng.getrandbits(self.width) for _ in self._gradient])

    def _kick_back(self) -> None:
        """Turn the change in each branch's k since `_draw` into a phase, and set the register to 0."""
        now, before = [self.columns[qubit] for qubit in self._gradient], self.columns[self._drawn]
        if now != before:
            change = (bits.unpack(now, self.width) - bits.unpack(before, self.width)).view(np.int8)
            self._amplitudes *= np.exp(1j * np.einsum("i,ij", _phases(len(now)), change))
            self.meter.kick_back(len(now), self.width)
        self._set([0] * len(now))

    def _set(self, columns: list[int]) -> None:
        self.columns[self._drawn] = columns
        for qubit, column in zip(self._gradient, columns):
            self.columns[qubit] = column
