"""The work that a simulation does, counted from its steps and its width and never from a clock."""

from collections.abc import Callable
from math import inf

# A state this narrow costs little more than one basis state, so it is never cut.
_FREE_WIDTH = 4000
# Work is in units of about a nanosecond on the machine of docs/benchmarks.md.
_GATE = 200
_GATE_PER_BRANCH = 0.03


def affordable_width(steps: int, work: float) -> int:
    """The most branches that could go through so many steps, were those all as cheap as a CX."""
    return max(_FREE_WIDTH, int(work / (_GATE_PER_BRANCH * max(steps, 1))))


def least_work(steps: int) -> float:
    return _GATE * steps


class Meter:
    """`work` is what the state's width has cost, and `overhead` what the steps have cost besides."""

    def __init__(self, allowance: float = inf, advance: Callable[[int], object] | None = None) -> None:
        self.work = self.overhead = 0.0
        self._allowance = self._next_cut = allowance
        self._widest = 1 << 62
        self._advance = advance

    def gates(self, count: int, width: int) -> None:
        self.overhead += _GATE * count
        self.work += _GATE_PER_BRANCH * count * width
        if self._advance:
            self._advance(count)

    def hold(self, groups: int, width: int) -> None:
        self.overhead += 2000 + 600 * groups
        self.work += 0.05 * groups * width

    def scale(self, width: int) -> None:
        self.overhead += 8000
        self.work += 3 * width

    def fold(self, qubits: int, width: int) -> None:
        self.overhead += 30_000 + 1000 * qubits
        self.work += (30 + 2 * qubits) * width

    def mix(self, qubits: int, rows: int, members: int, width: int) -> None:
        self.overhead += 150_000 + 200 * qubits + 2000 * rows
        self.work += (2 + 0.03 * qubits + 0.3 * rows) * width + (100 + 1.5 * rows) * members

    def multiply(self, size: int, matrices: int, vectors: int, born: int, width: int) -> None:
        self.overhead += 100_000 + 15_000 * matrices
        self.work += 0.3 * matrices * width + (20 + 15 * size) * vectors + 200 * born

    def permute(self, size: int, width: int) -> None:
        self.overhead += 2000 * size
        self.work += 0.15 * size * width

    def widest(self, width: int) -> int:
        """The branches that may stay. Past the allowance they are cut to a quarter, and again and again."""
        if self.work > self._next_cut:
            self._next_cut = self.work + self._allowance / 8
            self._widest = max(_FREE_WIDTH, min(self._widest, width) // 4)
        return self._widest
