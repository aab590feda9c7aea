"""Find stretches of code whose gates mix only a few qubits, the *register*, and multiply them out.

In a stretch the register controls nothing outside it, and a gate on it has at most one control outside.
With P the product of the register's own gates so far, a gate G under such a control is the *event* P† G P,
on the branches where the control is set. All the events can then come first, and the whole product P last.
In a table P only permutes, and a branch meets one shape's events, so the state is mixed just once.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from .matrices import ROUNDING
from .opcodes import CX, CZ, EVENT, MATRIX, NESTED, STRETCH, TOFFOLI, ZERO, Instruction
from .unitaries import CLEAR, SET, Array, Packed, leak, rounded, then

_MOST_QUBITS = 5
_LONGEST = 20_000
# With fewer visits than this, or more events for each, holding one qubit at a time is as quick.
_FEWEST_VISITS = 4
_EVENTS_PER_VISIT = 2
# A stretch ends where its product all but permutes, as approximate rotations leave it.
_LEAK = 0.01
_LONGEST_WAIT = 300  # matrices, for such a place


class Stretch(NamedTuple):
    register: tuple[int, ...]
    outside: list[Instruction]  # the gates on other qubits, and the events in their places
    product: Packed
    original: Sequence[Instruction]


class _Extent(NamedTuple):
    """A visit is a run of matrices on one qubit with nothing reading it. `visits` are where they start."""

    register: tuple[int, ...]
    end: int
    visits: list[int]


def with_stretches(code: Sequence[Instruction]) -> Iterator[Instruction]:
    """A stretch's second operand lists all the qubits that it touches, as a call's does."""
    position = failures = 0
    while position < len(code):
        if code[position][0] != MATRIX:
            yield code[position]
            position += 1
            continue
        register, end, visits = _extent(code, position)
        enough = len(visits) >= _FEWEST_VISITS
        if enough and (stretch := _multiplied(code[position:end], register)):
            end, failures = position + len(stretch.original), 0
            if _pays(stretch, sum(visit < end for visit in visits)):
                touched = {qubit for instruction in stretch.original for qubit in instruction[1:4]}
                yield STRETCH, 0, stretch, sorted(touched.union(register)), None
                position = end
                continue
        else:
            # Ever longer steps keep the search from being quadratic where it cannot succeed.
            failures = failures + 1 if enough else 0
            end = [*visits, end][min(1 + failures // 4, len(visits))]
        yield from code[position:end]
        position = end


def _pays(stretch: Stretch, visits: int) -> bool:
    mixing = [matrix.mixes for kind, _, _, _, matrix in stretch.outside if kind == EVENT]
    return visits >= _FEWEST_VISITS and len(mixing) <= _EVENTS_PER_VISIT * visits and any(mixing)


def _extent(code: Sequence[Instruction], start: int) -> _Extent:
    """As far as the last matrix that a small enough register can take in."""
    register: set[int] = set()
    brings: dict[int, set[int]] = defaultdict(set)  # the qubits that would have to join with each
    measured: set[int] = set()
    found, end, visits, visited = register, start, [], None
    for position in range(start, min(start + _LONGEST, len(code))):
        kind, target, first, second, _ = code[position]
        joining: Sequence[int] = ()
        if kind == NESTED or (kind == ZERO and target in register):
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


def _multiplied(code: Sequence[Instruction], register: tuple[int, ...]) -> Stretch | None:
    """The longest start of the code that would leave a branch with no events all but unmixed."""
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
    return Stretch(register, outside.up_to(mark), Packed.of(product), code[:length])


class _Open(NamedTuple):
    """An event that later ones may still join."""

    place: int
    control: int
    matrix: Array


class _Outside:
    """Events in a row from one unchanged control meet the same branches, so they become one."""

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
