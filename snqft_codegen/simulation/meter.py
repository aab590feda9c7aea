"""The work that a simulation does, counted from its steps and its width and never from a clock."""

from collections.abc import Callable
from math import inf

# A state this narrow costs little more than one basis state, so no narrower limit is ever set.
_FREE_WIDTH = 4000
# Work is in units of about a nanosecond on the machine of docs/internals/benchmarks.md.
_GATE = 200
_GATE_PER_BRANCH = 0.03


def affordable_width(steps: int, work: float) -> int:
    """The most branches that `work` pays for through so many steps, if each step cost as little as a CX."""
    return max(_FREE_WIDTH, int(work / (_GATE_PER_BRANCH * max(steps, 1))))


def least_work(steps: int) -> float:
    return _GATE * steps


class Meter:
    """Estimates the time of each kind of operation on the state, and limits the width to fit an allowance.

    `work` is the part of the cost that grows with the width, and `overhead` is the rest.
    """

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

    def buffer(self, groups: int, width: int) -> None:
        self.overhead += 2000 + 600 * groups
        self.work += 0.05 * groups * width

    def scale(self, width: int) -> None:
        self.overhead += 8000
        self.work += 3 * width

    def kick_back(self, qubits: int, width: int) -> None:
        self.overhead += 30_000 + 1000 * qubits
        self.work += (30 + 2 * qubits) * width

    def mix(self, qubits: int, rows: int, members: int, width: int) -> None:
        self.overhead += 150_000 + 200 * qubits + 2000 * rows
        self.work += (2 + 0.03 * qubits + 0.3 * rows) * width + (100 + 1.5 * rows) * members

    def multiply(self, size: int, matrices: int, vectors: int, created: int, width: int) -> None:
        self.overhead += 100_000 + 15_000 * matrices
        self.work += 0.3 * matrices * width + (20 + 15 * size) * vectors + 200 * created

    def permute(self, size: int, width: int) -> None:
        self.overhead += 2000 * size
        self.work += 0.15 * size * width

    def widest(self, width: int) -> int:
        """The most branches allowed now.

        There is no limit until the allowance is spent. Then the limit is a quarter of the width, and it is
        quartered again after each further eighth of the allowance.
        """
        if self.work > self._next_cut:
            self._next_cut = self.work + self._allowance / 8
            self._widest = max(_FREE_WIDTH, min(self._widest, width) // 4)
        return self._widest
