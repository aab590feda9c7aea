"""Gate fusion: find blocks of code that mix only a few qubits, the *register*, and multiply them out.

Within a block, the register controls nothing outside it, and a gate on it has at most one control outside.
Let P be the product so far of the gates that lie wholly inside the register. A gate G with an outside
control is recorded as an *event*: the matrix P† G P, for the branches where that control is 1. The block
then equals all its events in order, followed by the final P.

This pays off for a table of rotations. There P is only a permutation, and each branch gets the events of
one shape alone, so the whole table mixes the state just once.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from .matrices import ROUNDING
from .opcodes import BLOCK, CX, CZ, EVENT, MATRIX, ON_MANY_QUBITS, TOFFOLI, ZERO, Instruction
from .unitaries import CLEAR, SET, Array, Packed, leak, rounded, then

_MOST_QUBITS = 5
_LONGEST = 20_000
# With fewer visits (see `_Extent`) than this, or more events a visit, the one-qubit buffer is as quick.
_FEWEST_VISITS = 4
_EVENTS_PER_VISIT = 2
# A block may end only where P is a permutation with phases, up to entries of this size. Approximate
# rotations leave such small entries.
_LEAK = 0.01
_LONGEST_WAIT = 300  # give up after this many MATRIX instructions with no place to end


class Block(NamedTuple):
    register: tuple[int, ...]
    outside: list[Instruction]  # the gates on other qubits, and the events in their places
    product: Packed
    original: Sequence[Instruction]


class _Extent(NamedTuple):
    """How far a block could reach, and on which register.

    A *visit* is a run of MATRIX instructions on one qubit that nothing reads in between. Without a block,
    each visit would mix the state once. `visits` lists the positions where they start.
    """

    register: tuple[int, ...]
    end: int
    visits: list[int]


def with_blocks(code: Sequence[Instruction]) -> Iterator[Instruction]:
    """Replace runs of code by BLOCK instructions, where that is quicker."""
    position = failures = 0
    while position < len(code):
        if code[position][0] != MATRIX:
            yield code[position]
            position += 1
            continue
        register, end, visits = _extent(code, position)
        enough = len(visits) >= _FEWEST_VISITS
        if enough and (block := _multiplied(code[position:end], register)):
            end, failures = position + len(block.original), 0
            if _is_worthwhile(block, sum(visit < end for visit in visits)):
                touched = {qubit for instruction in block.original for qubit in instruction[1:4]}
                yield BLOCK, 0, block, sorted(touched.union(register)), None
                position = end
                continue
        else:
            # Ever longer steps keep the search from being quadratic where it cannot succeed.
            failures = failures + 1 if enough else 0
            end = [*visits, end][min(1 + failures // 4, len(visits))]
        yield from code[position:end]
        position = end


def _is_worthwhile(block: Block, visits: int) -> bool:
    mixing = [matrix.mixes for kind, _, _, _, matrix in block.outside if kind == EVENT]
    return visits >= _FEWEST_VISITS and len(mixing) <= _EVENTS_PER_VISIT * visits and any(mixing)


def _extent(code: Sequence[Instruction], start: int) -> _Extent:
    """Grow the register from `start` on, up to the last MATRIX instruction before it gets too large."""
    register: set[int] = set()
    brings: dict[int, set[int]] = defaultdict(set)  # the qubits that would have to join with each
    measured: set[int] = set()
    found, end, visits, visited = register, start, [], None
    for position in range(start, min(start + _LONGEST, len(code))):
        kind, target, first, second, _ = code[position]
        joining: Sequence[int] = ()
        if kind in ON_MANY_QUBITS or (kind == ZERO and target in register):
            break
        if kind == ZERO:
            measured.add(target)
        elif kind == MATRIX:
            joining = (target,)
        elif kind == CX:
            brings[first].add(target)
            joining = (target,) if first in register else ()
        elif kind == TOFFOLI:
            brings[first].add(target)
            brings[second].add(target)
            if first in register or second in register:
                joining = (target,)
            else:
                brings[target].update((first, second))
                joining = (first, second) if target in register else ()
        if not register.issuperset(joining):
            register = _closure(register, joining, brings)
            if len(register) > _MOST_QUBITS or register & measured:
                break
        if kind == MATRIX:
            if target != visited:
                visits.append(position)
            found, end, visited = register, position + 1, target
        elif visited != target and visited in (first, second):
            visited = None
    return _Extent(tuple(sorted(found)), end, visits)


def _closure(register: set[int], joining: Sequence[int], brings: dict[int, set[int]]) -> set[int]:
    grown, waiting = set(register), list(joining)
    while waiting and len(grown) <= _MOST_QUBITS:
        if (qubit := waiting.pop()) not in grown:
            grown.add(qubit)
            waiting += brings[qubit]
    return grown


def _multiplied(code: Sequence[Instruction], register: tuple[int, ...]) -> Block | None:
    """Fuse the longest prefix of the code whose product P is nearly a permutation with phases."""
    places = {qubit: place for place, qubit in enumerate(register)}
    product = np.eye(1 << len(register), dtype=np.complex128)
    outside, waited, best = _Outside(), 0, None
    for length, instruction in enumerate(code, 1):
        kind, target, first, second, extra = instruction
        if kind == CZ and first in places:
            target, first, second = first, target, target
        if target not in places:
            outside.add(instruction)
        elif first in places and second in places:
            product = then(product, kind, places[target], places[first], places[second], extra)
        else:
            gate = kind, places[target], places.get(first, SET), places.get(second, SET), extra
            controlled = then(product, *gate)
            if extra:  # a Toffoli may have phases where its control is clear too
                product = then(
                    product, kind, gate[1], places.get(first, CLEAR), places.get(second, CLEAR), extra
                )
            outside.add_event(second if first in places else first, product.conj().T @ controlled)
        if kind == MATRIX:
            waited += 1
            if (leaked := leak(product)) < _LEAK:
                # Rounding would otherwise build up over the whole table.
                product = rounded(product) if leaked < ROUNDING else product
                best, waited = (length, product, outside.mark()), 0
            elif waited > _LONGEST_WAIT:
                break
    if best is None:
        return None
    length, product, mark = best
    return Block(register, outside.up_to(mark), Packed.of(product), code[:length])


class _Open(NamedTuple):
    """The latest event, into which further gates with the same control can still be multiplied."""

    place: int
    control: int
    matrix: Array


class _Outside:
    """Collects a block's events and its gates on other qubits.

    Consecutive events with the same, unchanged control act on the same branches, so they are merged.
    """

    def __init__(self) -> None:
        self._code: list[Instruction] = []
        self._open: _Open | None = None

    def add(self, instruction: Instruction) -> None:
        if self._open and self._open.control == instruction[1]:
            self._close()
        self._code.append(instruction)

    def add_event(self, control: int, matrix: Array) -> None:
        if self._open and self._open.control == control:
            self._open = _Open(self._open.place, control, matrix @ self._open.matrix)
        else:
            self._close()
            self._open = _Open(len(self._code), control, matrix)
            self._code.append((EVENT, control, control, control, None))

    def mark(self) -> tuple[int, _Open | None]:
        return len(self._code), self._open

    def up_to(self, mark: tuple[int, _Open | None]) -> list[Instruction]:
        length, self._open = mark
        self._close()
        return self._code[:length]

    def _close(self) -> None:
        if self._open:
            place, control, matrix = self._open
            self._code[place] = EVENT, control, control, control, Packed.of(matrix)
        self._open = None
