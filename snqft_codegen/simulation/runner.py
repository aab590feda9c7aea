"""Run a listing on a sparse state. Postselection is done as early as possible, to keep the state narrow."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .blocks import Block
from .instructions import Compiler, Key, with_flushes
from .listing import Listing
from .opcodes import (
    BLOCK,
    COINS,
    CX,
    CZ,
    EVENT,
    FLUSH,
    MATRIX,
    NESTED,
    PHASE,
    RESUME,
    TOFFOLI,
    ZERO,
    Instruction,
    X,
)
from .state import SparseState

Postselection = Mapping[int, Sequence[int]]  # for a qubit, the value it must end with in each run

_METERED_STEPS = 500


class _Ending(NamedTuple):
    """Where a qubit gets its final value, and so can be postselected.

    `position` is the last instruction other than a plain X to change it. `flipped` says whether the X gates
    after that flip it.
    """

    position: int | None
    flipped: bool


class Runner:
    def __init__(self) -> None:
        self._compiler = Compiler()
        self._endings: dict[Key, list[_Ending]] = {}

    def run(
        self,
        listing: Listing,
        state: SparseState,
        inverse: bool = False,
        postselect: Postselection | None = None,
    ) -> None:
        self._run_postselected((listing, inverse), state, list(range(listing.qubits)), postselect or {})

    def steps(self, listing: Listing, inverse: bool = False) -> int:
        """How many instructions one run executes. It is the total for a progress bar."""
        return self._compiler.steps((listing, inverse))

    def left_alone(self, listing: Listing) -> dict[int, bool]:
        """The qubits whose value nothing but a plain X changes, and whether each ends flipped."""
        endings = enumerate(self._ending((listing, False)))
        return {qubit: ending.flipped for qubit, ending in endings if ending.position is None}

    def _run_postselected(
        self, key: Key, state: SparseState, wires: list[int], postselect: Postselection
    ) -> None:
        code = self._compiler.code(key)
        due: dict[int, dict[int, list[int]]] = {}
        for qubit, values in postselect.items():
            position, flipped = self._ending(key)[qubit]
            due.setdefault(-1 if position is None else position, {})[qubit] = [v ^ flipped for v in values]
        start = 0
        for position, now in sorted(due.items()):
            if position >= 0 and code[position][0] == NESTED:
                self._execute(code[start:position], state, wires)
                _, _, callee, qubits, _ = code[position]
                inner = {qubits.index(qubit): values for qubit, values in now.items()}
                self._run_postselected(callee, state, [wires[qubit] for qubit in qubits], inner)
            else:
                self._execute(code[start : position + 1], state, wires)
                for qubit, values in now.items():
                    state.project(wires[qubit], values)
            start = position + 1
        self._execute(code[start:], state, wires)

    def _execute(self, code: list[Instruction], state: SparseState, wires: list[int]) -> None:
        if len(code) > _METERED_STEPS:
            for start in range(0, len(code), _METERED_STEPS):
                self._execute(code[start : start + _METERED_STEPS], state, wires)
            return
        state.meter.gates(len(code), state.width)
        columns = state.columns
        for kind, target, first, second, extra in code:
            if kind == CX:
                columns[wires[target]] ^= columns[wires[first]]
            elif kind == TOFFOLI:
                a, b, t = columns[wires[first]], columns[wires[second]], columns[wires[target]]
                for value, factor in extra:
                    everywhere = state.everywhere
                    where = (
                        (t if value & 1 else t ^ everywhere)
                        & (a if value & 2 else a ^ everywhere)
                        & (b if value & 4 else b ^ everywhere)
                    )
                    if where:
                        state.scale(where, factor)
                columns[wires[target]] = t ^ (a & b)
            elif kind == X:
                columns[wires[target]] ^= state.everywhere
            elif kind == ZERO:
                if columns[wires[target]]:
                    state.demand_zero(wires[target], discards=bool(extra))
            elif kind == NESTED:
                self._execute(self._compiler.code(first), state, [wires[qubit] for qubit in second])
            elif kind == MATRIX:
                state.apply(wires[target], extra)
            elif kind == FLUSH:
                state.flush(wires[target])
            elif kind == RESUME:
                state.resume(wires[target])
            elif kind == PHASE:
                state.phase(wires[target], state.everywhere, *extra)
            elif kind == EVENT:
                state.add_event(columns[wires[first]], extra)
            elif kind == BLOCK:
                self._execute_block(first, [wires[qubit] for qubit in second], state, wires)
            elif kind == COINS:
                (state.fork if extra else state.join)([wires[qubit] for qubit in second])
            elif kind == CZ:
                state.phase(wires[target], columns[wires[first]], 1, -1)
            else:
                a, b = columns[wires[first]], columns[wires[second]]
                for value, factor in extra:
                    where = state.everywhere & (a if value & 2 else ~a) & (b if value & 4 else ~b)
                    state.phase(wires[target], where, *((1, factor) if value & 1 else (factor, 1)))
                columns[wires[target]] ^= a & b

    def _execute_block(self, block: Block, touched: list[int], state: SparseState, wires: list[int]) -> None:
        register = [wires[qubit] for qubit in block.register]
        if state.begin_block(register, touched):
            self._execute(block.outside, state, wires)
            state.end_block(register, block.product)
        else:
            self._execute(list(with_flushes(block.original)), state, wires)

    def _ending(self, key: Key) -> list[_Ending]:
        if key not in self._endings:
            endings = [_Ending(None, False)] * key[0].qubits
            for position, (kind, target, first, second, _) in enumerate(self._compiler.code(key)):
                if kind == NESTED:
                    for qubit, inner in zip(second, self._ending(first)):
                        if inner.position is not None:
                            endings[qubit] = _Ending(position, False)
                        elif inner.flipped:
                            endings[qubit] = endings[qubit]._replace(flipped=not endings[qubit].flipped)
                elif kind == BLOCK:
                    for inner_kind, qubit, _, _, _ in first.original:
                        _note(endings, position, inner_kind, qubit)
                else:
                    for qubit in second if kind == COINS else (target,):
                        _note(endings, position, kind, qubit)
            self._endings[key] = endings
        return self._endings[key]


def _note(endings: list[_Ending], position: int, kind: int, target: int) -> None:
    if kind == X:
        # Inside a block, an X that follows a change comes before the projection.
        if endings[target].position != position:
            endings[target] = endings[target]._replace(flipped=not endings[target].flipped)
    elif kind not in (FLUSH, RESUME, PHASE, CZ, ZERO):
        endings[target] = _Ending(position, False)
