"""What a lowered call graph holds, and how much of it the probes reached."""

from collections.abc import Callable, Container

from ...cost.counts import calls_of
from ...ir.evaluation import possible_ops
from ...ir.gates import elementary
from ...ir.nodes import Gate, Subroutine
from ...ir.traverse import call_graph


class Summed:
    """A quantity over everything that one call of a subroutine executes."""

    def __init__(self, own: Callable[[Subroutine], float]) -> None:
        self._own = own
        self._sums: dict[Subroutine, float] = {}

    def __call__(self, sub: Subroutine) -> float:
        if sub not in self._sums:
            inner = sum(times * self(callee) for (callee, _), times in calls_of(sub).items())
            self._sums[sub] = self._own(sub) + inner
        return self._sums[sub]


class Coverage:
    def __init__(self, root: Subroutine, reached: Container[Subroutine]) -> None:
        self._root, self._reached = root, reached
        self._circuit = call_graph(root)
        self._unreached = [sub for sub in self._circuit if sub not in reached]

    @property
    def missed(self) -> list[str]:
        """The subroutines that should have been run, and were not."""
        return [sub.name for sub in self._unreached if sub.error or holds_rotations(sub)]

    @property
    def run(self) -> str:
        everything = Summed(_own_gates)(self._root)
        others = Summed(lambda sub: 0 if sub in self._reached else _own_gates(sub))(self._root)
        # Rounded down, so that 100% means all.
        percent = (everything - others) * 10_000 // everything / 100 if everything else 100
        return (
            f"{len(self._circuit) - len(self._unreached):,} of the {len(self._circuit):,} subroutines, "
            f"which hold {percent:g}% of the gates that the circuit executes"
        )


def _gates(sub: Subroutine) -> list[Gate]:
    return [op for op in possible_ops(sub) if isinstance(op, Gate)]


def _own_gates(sub: Subroutine) -> int:
    return sum(len(elementary(gate)) for gate in _gates(sub))


def holds_rotations(sub: Subroutine) -> bool:
    """Whether its own gates include an H or a rotation. Those inside a Toffoli do not count."""
    return any(gate.name == "h" or gate.angle for gate in _gates(sub))
