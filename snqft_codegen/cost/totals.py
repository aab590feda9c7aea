"""The cost of a lowered program, in all and by subroutine."""

import math
from collections import Counter
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from ..ir.evaluation import every_branch
from ..ir.nodes import If, Measure, Section, Subroutine
from ..ir.traverse import call_graph, final_measurements, unique_names
from .counts import Counts, GateCounter, calls_of, t_count
from .depth import Depths


@dataclass(frozen=True)
class Cost:
    """Counted on the circuit as it is emitted. docs/internals/benchmarks.md has the terms."""

    qubits: int
    gates: int
    cx: int
    toffoli: int
    ands: int
    and_uncomputations: int
    rotations: int
    t: int
    depth: int
    depth_is_exact: bool
    error_bound: float
    measurements: int = 0  # those inside the circuit
    t_is_estimate: bool = True
    t_depth: int | None = None  # exact where `depth` is; None where `t` is an estimate
    conditions: int | None = None  # in a semiclassical program, the tests that decide on gates

    def as_dict(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if value is not None}

    def __str__(self) -> str:
        at_most = "" if self.depth_is_exact else "at most "
        lines = {
            "qubits": f"{self.qubits:,}",
            "gates": f"{self.gates:,}",
            "cx": f"{self.cx:,}",
            "toffoli": f"{self.toffoli:,}",
            "rotations": f"{self.rotations:,}",
            "t": f"about {self.t:,}" if self.t_is_estimate else f"{self.t:,}",
            "measurements": f"{self.measurements:,}",
            **({} if self.conditions is None else {"conditions": f"{self.conditions:,}"}),
            "depth": f"{at_most}{self.depth:,}",
            **({} if self.t_depth is None else {"t_depth": f"{at_most}{self.t_depth:,}"}),
            "error_bound": f"{self.error_bound:.2g}",
        }
        width = max(map(len, lines.values()))
        return "\n".join(f"{name:13}{value:>{width}}" for name, value in lines.items())

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(str(self))


class Share(NamedTuple):
    """A subroutine's part of the cost: over all its calls, with its callees and (`own_`) without."""

    name: str
    calls: int
    cx: int
    toffoli: int
    own_cx: int
    own_toffoli: int


def cost_of(root: Subroutine, counts: Counts, depths: Depths, epsilon: float, clifford_t: bool) -> Cost:
    depth, exact = depths.best_known(root, counts.gates)
    return Cost(
        qubits=root.qubits,
        gates=counts.gates,
        cx=counts.cx,
        toffoli=counts.toffoli,
        ands=counts.ands,
        and_uncomputations=counts.and_uncomputations,
        rotations=counts.rotations,
        t=t_count(counts, epsilon),
        depth=depth,
        depth_is_exact=exact,
        error_bound=error_bound(root),
        measurements=counts.measurements,
        t_is_estimate=not clifford_t,
        t_depth=Depths(only_t=True).best_known(root, counts.gates)[0] if clifford_t else None,
    )


def early_measurements(main: Subroutine) -> int:
    """Those into the program's bits that some gate follows."""
    inside, _ = final_measurements(tuple(op for op in main.body if not isinstance(op, Section)))
    return sum(isinstance(op, Measure) for op in inside)


def condition_count(main: Subroutine) -> int:
    """The tests of a classical value that decide on gates, without those that undo an AND."""
    runs = ((sub, times) for (sub, _), times in executions(main).items() if sub.has_statements)
    return sum(times for sub, times in runs for op in every_branch(sub.body, {}) if isinstance(op, If))


def error_bound(root: Subroutine) -> float:
    return math.fsum(sub.error * times for (sub, _), times in executions(root).items())


def shares_of(root: Subroutine, counter: GateCounter) -> list[Share]:
    """Largest own CX count first."""
    totals: dict[Subroutine, list[int]] = {sub: [0] * 5 for sub in call_graph(root)}
    for (sub, inverted), times in executions(root).items():
        whole, own = counter.counts(sub, inverted), counter.own_counts(sub, inverted)
        for place, value in enumerate((1, whole.cx, whole.toffoli, own.cx, own.toffoli)):
            totals[sub][place] += times * value
    shares = [Share(name, *totals[sub]) for sub, name in unique_names(totals).items()]
    return sorted(shares, key=lambda share: -share.own_cx)


def executions(root: Subroutine) -> Counter[tuple[Subroutine, bool]]:
    """How often each subroutine runs, forwards and backwards."""
    executions = Counter({(root, False): 1})
    for sub in reversed(call_graph(root)):
        for inverted in (False, True):
            if runs := executions.get((sub, inverted)):
                for (callee, back), times in calls_of(sub).items():
                    executions[callee, back != inverted] += times * runs
    return executions
