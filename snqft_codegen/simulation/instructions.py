"""Compile a listing to the few kinds of instruction that the runner's inner loop knows."""

from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import groupby

from .blocks import with_blocks
from .coins import FORK, JOIN, Averager
from .erasures import DEMAND_ZERO, FLIP, KEEP_ZERO, without_measurements
from .fusion import Fuser, Toffoli
from .listing import Elementary, Listing, Nested
from .matrices import ROUNDING, Matrix, matrix_of, product
from .opcodes import (
    BLOCK,
    BUFFERED_TOFFOLI,
    COINS,
    CX,
    CZ,
    FLUSH,
    MATRIX,
    NESTED,
    ON_MANY_QUBITS,
    PHASE,
    RESUME,
    TOFFOLI,
    ZERO,
    Instruction,
    X,
)

Key = tuple[Listing, bool]  # a listing, and whether it runs backwards

_LONGEST_INLINED = 64
_KINDS = {"cx": CX, "cz": CZ, FLIP: TOFFOLI, DEMAND_ZERO: ZERO, KEEP_ZERO: ZERO, FORK: COINS, JOIN: COINS}


class Compiler:
    def __init__(self) -> None:
        self._fuser, self._averager = Fuser(), Averager()
        self._inlined: dict[Key, list[Instruction]] = {}
        self._compiled: dict[Key, list[Instruction]] = {}
        self._steps: dict[Key, int] = {}

    def code(self, key: Key) -> list[Instruction]:
        """The listing's instructions. All its qubits must be flushed on entry, and are so on return."""
        code = self._compiled.get(key)
        if code is None:
            code = self._compiled[key] = list(with_flushes(with_blocks(self._inline(key))))
        return code

    def steps(self, key: Key) -> int:
        """How many instructions one run executes, with those of its callees."""
        if key not in self._steps:
            code = self.code(key)
            calls = (callee for kind, _, callee, _, _ in code if kind == NESTED)
            outside = (block.outside for kind, _, block, _, _ in code if kind == BLOCK)
            self._steps[key] = len(code) + sum(map(self.steps, calls)) + sum(map(len, outside))
        return self._steps[key]

    def _inline(self, key: Key) -> list[Instruction]:
        if key not in self._inlined:
            listing, inverse = key
            ops = without_measurements(self._averager.averaged(listing, inverse))
            ops = [op.inverted() for op in reversed(ops)] if inverse else ops
            code: list[Instruction] = []
            for qubit, run in groupby(self._fuser.fuse(ops), _only_qubit):
                if qubit is not None:
                    matrices = [matrix_of(op) for op in run if isinstance(op, Elementary)]
                    code += _one_qubit(qubit, reduce(product, reversed(matrices)))
                else:
                    for op in run:
                        code += self._several_qubits(op)
            self._inlined[key] = code
        return self._inlined[key]

    def _several_qubits(self, op: Elementary | Nested | Toffoli) -> list[Instruction]:
        if isinstance(op, Toffoli):
            return [(TOFFOLI, op.target, op.first, op.second, op.phases)]
        if isinstance(op, Elementary) and _KINDS[op.name] == COINS:
            return [(COINS, 0, None, op.qubits, op.name == FORK)]
        if isinstance(op, Elementary):
            *controls, target = op.qubits
            first, second = (controls[0], controls[-1]) if controls else (target, target)
            return [(_KINDS[op.name], target, first, second, True if op.name == KEEP_ZERO else ())]
        inner = self._inline((op.listing, op.inverse))
        if len(inner) > _LONGEST_INLINED or any(instruction[0] in ON_MANY_QUBITS for instruction in inner):
            return [(NESTED, 0, (op.listing, op.inverse), op.qubits, None)]
        wires = op.qubits
        return [(kind, wires[target], wires[a], wires[b], extra) for kind, target, a, b, extra in inner]


def _only_qubit(op: Elementary | Nested | Toffoli) -> int | None:
    return op.qubits[0] if isinstance(op, Elementary) and op.name not in _KINDS else None


def _one_qubit(qubit: int, matrix: Matrix) -> Iterator[Instruction]:
    a, b, c, d = matrix
    if min(abs(a), abs(b)) >= ROUNDING:
        yield MATRIX, qubit, qubit, qubit, matrix
        return
    flips = abs(a) < ROUNDING
    phases = (c, b) if flips else (a, d)
    if any(abs(phase - 1) >= ROUNDING for phase in phases):
        yield PHASE, qubit, qubit, qubit, phases
    if flips:
        yield X, qubit, qubit, qubit, None


def with_flushes(code: Iterable[Instruction]) -> Iterator[Instruction]:
    """Insert FLUSH before a qubit with pending gates is read, and RESUME before it is changed.

    Working out here which qubits may have such gates spares the inner loop a test at every gate.
    """
    unflushed: set[int] = set()
    current = None  # the unflushed qubit that is known to have the buffer, and so to have no frame
    for instruction in code:
        kind, target, first, second, extra = instruction
        if kind == MATRIX:
            unflushed.add(current := target)
        elif unflushed:
            if kind == CZ and first == current:
                target, first, second = first, target, target
            read = second if kind in ON_MANY_QUBITS else () if kind in (X, PHASE) else (first, second)
            for qubit in sorted(unflushed.intersection(read)):
                yield FLUSH, qubit, 0, 0, None
                unflushed.remove(qubit)
                current = None
            if kind in ON_MANY_QUBITS:
                current = None
            elif target in unflushed:
                if target != current:
                    yield RESUME, target, 0, 0, None
                current, kind = target, BUFFERED_TOFFOLI if kind == TOFFOLI and extra else kind
            instruction = kind, target, first, second, extra
        yield instruction
    for qubit in sorted(unflushed, key=lambda qubit: qubit != current):
        yield FLUSH, qubit, 0, 0, None
