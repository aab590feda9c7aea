"""Find the operations that repeat, on the same qubits or on qubits that move evenly along their registers."""

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from ...ir.nodes import Call, For, Gate, Shifted
from ...ir.tags import Kind
from ...ir.values import INT, ZERO, Variable, as_value
from ..registers import LONE, Slicer

_LONGEST_BODY = 48
# A loop has lines of its own, so it must go round this often and spare the reader this many arguments.
# A lone gate is exempt from the second: along a register, it reads as one operation.
_FEWEST_ROUNDS = 3
_FEWEST_ARGUMENTS_SAVED = 12
_COUNTER = Variable(INT, "i")


class Loop(NamedTuple):
    rounds: int
    body: list[tuple[Gate | Call, list[int]]]  # the first round, and how far each operand moves in a round

    def as_statement(self) -> For:
        body = (
            Shifted(op, tuple(stride * _COUNTER if stride else ZERO for stride in strides))
            for op, strides in self.body
        )
        return For(_COUNTER, as_value(self.rounds), tuple(body))


def find_loops(ops: Sequence[Gate | Call], slicer: Slicer) -> Iterator[Gate | Call | Loop]:
    """Greedy: at each operation, take the loop from there that saves the most."""
    finder, position = _Finder(ops, slicer), 0
    while position < len(ops):
        loop = finder.best_loop(position)
        yield loop or ops[position]
        position += loop.rounds * len(loop.body) if loop else 1


def _kind_of(op: Gate | Call, slicer: Slicer) -> Hashable:
    """Operations of one kind differ only in where their single qubits lie within the registers.

    A slice stays where it is, since QDK needs its bounds to be constants.
    """
    if isinstance(op, Gate):
        return op.name, op.angle, *map(slicer.register_of, op.qubits)
    pairs = zip(op.args, op.callee.params)
    return op.callee, op.values, *(slicer.register_of(arg[0]) if p.kind == LONE else arg for arg, p in pairs)


class _Finder:
    def __init__(self, ops: Sequence[Gate | Call], slicer: Slicer) -> None:
        numbers: dict[Hashable, int] = {}
        self.ops = ops
        self.kinds = [numbers.setdefault(_kind_of(op, slicer), len(numbers)) for op in ops]
        self.starts = [op.qubits if isinstance(op, Gate) else [arg[0] for arg in op.args] for op in ops]

    def best_loop(self, first: int) -> Loop | None:
        kinds, most_saved = self.kinds, 0
        best: Loop | None = None
        for length in range(1, min(_LONGEST_BODY, (len(kinds) - first) // _FEWEST_ROUNDS) + 1):
            if not kinds[first] == kinds[first + length] == kinds[first + 2 * length]:
                continue
            if best and length % len(best.body) == 0 and 2 * length <= best.rounds * len(best.body):
                continue  # several rounds of the best loop as one, which ends no later
            rounds = self.rounds(first, length)
            if (rounds - 1) * length > most_saved and self.is_worthwhile(first, length, rounds):
                body = [(self.ops[k], self.strides(k, length)) for k in range(first, first + length)]
                best, most_saved = Loop(rounds, body), (rounds - 1) * length
        return best

    def is_worthwhile(self, first: int, length: int, rounds: int) -> bool:
        op = self.ops[first]
        if rounds < _FEWEST_ROUNDS:
            return False
        if length == 1 and (isinstance(op, Gate) or op.callee.tag.kind is Kind.GATE):
            return True
        return (rounds - 1) * sum(map(len, self.starts[first : first + length])) >= _FEWEST_ARGUMENTS_SAVED

    def rounds(self, first: int, length: int) -> int:
        """How often the `length` operations from `first` come round, moving by the same strides each time."""
        kinds, end = self.kinds, first + 2 * length
        if kinds[first : first + length] != kinds[first + length : end]:
            return 1
        while end < len(kinds) and kinds[end] == kinds[end - length]:
            if self.strides(end - length, length) != self.strides(end - 2 * length, length):
                break
            end += 1
        return (end - first) // length

    def strides(self, position: int, length: int) -> list[int]:
        return [
            after - before for before, after in zip(self.starts[position], self.starts[position + length])
        ]
