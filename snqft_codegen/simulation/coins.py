"""Follow all the tosses of the coins that round an angle at once, by the mean of what they do.

Coins that are forgotten might as well have been held in superposition, and be measured in the X basis at the
end. The outcome 0 leaves the mean of the operations. The others leave a mixture, whose weight is their
spread: that is discarded, and so adds to the trace distance.

Only the last coin that shows 1 matters, so k coins need k + 1 branches and not 2^k. That holds only if the
gates are exactly those of `arithmetic/coins.py`, with a fresh coin for each bit. Any others are left as they
are, and then fail as erasures.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from .erasures import DEMAND_ZERO, ERASE, FLIP
from .listing import Elementary, Listing, Nested

Ops = Sequence[Elementary | Nested]

# Stand for `fork` and `join` of `SparseState`. Inverting a listing leaves their names as they are.
FORK, JOIN = "fork", "join"
# On (bit, carry, coin, copy).
_TOSS = (("cx", (1, 0)), ("h", (1,)), ("h", (2,)), ("cx", (2, 3)), (ERASE, (0, 1, 3)), ("h", (1,)))
_UNTOSS = (("h", (1,)), (ERASE, (0, 1, 2)), ("h", (1,)), ("cx", (1, 0)))
_ERASURE_IN_TOSS = [name for name, _ in _TOSS].index(ERASE)
# A faulty rounding looks like a part of one in every caller, so only this limit ends the writing out.
_LONGEST_PART = 2000


class _Found(NamedTuple):
    qubits: tuple[int, ...]
    end: int  # the position after it


class Averager:
    """A file may spread one rounding over several subroutines, so those are written out in their caller."""

    def __init__(self) -> None:
        self._part = cache(self._ops_if_part)

    def averaged(self, listing: Listing, backwards: bool = False) -> Ops:
        """With `backwards`, the result is to be inverted: the coins are then tossed at its end."""
        ops = [inner for op in listing.ops for inner in self._written_out(op)]
        result: list[Elementary | Nested] = []
        done = 0
        for position in coin_measurements(ops):
            start = position - _ERASURE_IN_TOSS
            if start >= done and _match(ops, start, _TOSS) and (found := _rounding(ops, start, backwards)):
                result += (*ops[done:start], *found[0])
                done = found[1]
        return [*result, *ops[done:]]

    def _written_out(self, op: Elementary | Nested) -> Ops:
        if isinstance(op, Nested) and not op.inverse and (part := self._part(op.listing)):
            return [inner._replace(qubits=[op.qubits[place] for place in inner.qubits]) for inner in part]
        return (op,)

    def _ops_if_part(self, listing: Listing) -> Ops:
        if len(listing.ops) > _LONGEST_PART:
            return ()
        ops = self.averaged(listing)
        return ops if len(ops) <= _LONGEST_PART and any(True for _ in coin_measurements(ops)) else ()


def coin_measurements(ops: Ops) -> Iterator[int]:
    """The positions of the erasures that do not follow a Hadamard on their qubit."""
    for position, (before, op) in enumerate(pairwise(ops), 1):
        if isinstance(op, Elementary) and op.name == ERASE and tuple(before.qubits) != (op.qubits[-1],):
            yield position


def _match(ops: Ops, position: int, pattern: Sequence[tuple[str, tuple[int, ...]]]) -> _Found | None:
    wires: dict[int, int] = {}
    for step, (name, places) in enumerate(pattern, position):
        gate = ops[step] if step < len(ops) else None
        if not isinstance(gate, Elementary) or gate.name != name:
            return None
        if any(wires.setdefault(place, qubit) != qubit for place, qubit in zip(places, gate.qubits)):
            return None
    qubits = tuple(wires[place] for place in sorted(wires))
    return _Found(qubits, position + len(pattern)) if len(set(qubits)) == len(qubits) else None


def _rounding(ops: Ops, position: int, backwards: bool) -> tuple[Ops, int] | None:
    """Tosses, then gates that see only the carry, and then the same tosses undone."""
    tosses = []
    while found := _match(ops, position, _TOSS):
        tosses.append(found.qubits)
        position = found.end
    bits, carries, coins, copies = zip(*tosses)
    hidden, between = {*bits, *coins}, []
    if len(set(carries)) > 1 or len(hidden) < 2 * len(tosses) or not hidden.isdisjoint(copies):
        return None
    while position < len(ops) and not _match(ops, position, _UNTOSS):
        if not hidden.isdisjoint(ops[position].qubits):
            return None
        between.append(ops[position])
        position += 1
    for toss in reversed(tosses):
        if not (found := _match(ops, position, _UNTOSS)) or found.qubits != toss[:3]:
            return None
        position = found.end
    takes = [
        gate
        for bit, carry, coin, _ in tosses
        for gate in (Elementary("cx", (carry, bit)), Elementary(FLIP, (coin, bit, carry)))
    ]
    fresh = [Elementary(DEMAND_ZERO, (qubit,)) for qubit in dict.fromkeys((*coins, *copies))]
    before = [*fresh, Elementary(FORK, coins[::-1]), *takes]
    after = [*takes[::-1], Elementary(JOIN, coins[::-1])]
    if backwards:
        before, after = after[::-1], before[::-1]
    return [*before, *between, *after], position
