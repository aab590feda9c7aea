"""Gate counts of a lowered program, from its call graph: the most that one shot can execute.

Every condition is taken to hold, but for those that exclude each other. There the largest count is taken.
"""

import math
from collections import Counter
from dataclasses import replace
from functools import cache
from operator import mul
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ..ir.evaluation import possible_ops
from ..ir.gates import GATES, T_GATES, needs_synthesis
from ..ir.nodes import Call, Gate, OneOf, Subroutine

_ROTATION = "rotation"
_CALLS: WeakKeyDictionary[Subroutine, Counter[tuple[Subroutine, bool]]] = WeakKeyDictionary()


class Counts(NamedTuple):
    gates: int
    cx: int
    toffoli: int
    ands: int
    and_uncomputations: int
    rotations: int
    t_gates: int  # those that are exact: T, T† and RY by an odd multiple of π/4
    lone_t_gates: int  # those of them outside ANDs and Toffolis
    measurements: int


_NOTHING = Counts(*[0] * len(Counts._fields))


def t_per_rotation(rotations: int, epsilon: float) -> float:
    """Ross and Selinger's 3·log₂(1/δ), with ε/2 shared equally among the rotations."""
    return 3 * math.log2(2 * max(rotations, 1) / epsilon)


def t_count(counts: Counts, epsilon: float) -> int:
    return counts.t_gates + math.ceil(counts.rotations * t_per_rotation(counts.rotations, epsilon))


class GateCounter:
    """Remembers each subroutine, so that a program costs the size of its call graph to count."""

    def __init__(self) -> None:
        self._counts: dict[tuple[Subroutine, bool], Counts] = {}
        self._kinds: dict[Subroutine, list[list[Counter[str]]]] = {}
        self._own: dict[tuple[Subroutine, bool], Counts] = {}

    def counts(self, sub: Subroutine, inverse: bool = False) -> Counts:
        counts = self._counts.get((sub, inverse))
        if counts is None:
            parts = [(self.counts(callee, back != inverse), k) for (callee, back), k in calls_of(sub).items()]
            counts = self._counts[sub, inverse] = total([(self.own_counts(sub, inverse), 1), *parts])
        return counts

    def own_counts(self, sub: Subroutine, inverse: bool) -> Counts:
        """Without its callees."""
        if (sub, inverse) not in self._own:
            if sub not in self._kinds:
                self._kinds[sub] = _gates_by_kind(sub)
            choices = [_largest([_sum_of(case, inverse) for case in cases]) for cases in self._kinds[sub]]
            self._own[sub, inverse] = total([(counts, 1) for counts in choices])
        return self._own[sub, inverse]


def _gates_by_kind(sub: Subroutine) -> list[list[Counter[str]]]:
    """Lists of cases, of which a shot runs at most one each. All the other gates form a list of one."""
    if not sub.has_statements:
        return [[_kinds_in(sub)]]
    others = tuple(op for op in sub.body if not isinstance(op, OneOf))
    choices = [op.cases for op in sub.body if isinstance(op, OneOf)]
    bodies = [[others]] + [[case.body for case in cases] for cases in choices]
    return [[_kinds_in(replace(sub, body=body)) for body in cases] for cases in bodies]


def _kinds_in(sub: Subroutine) -> Counter[str]:
    gates = [op for op in possible_ops(sub) if type(op) is Gate]
    return Counter([gate.name if gate.angle is None else _kind(gate) for gate in gates])


def _sum_of(kinds: Counter[str], inverse: bool) -> Counts:
    return total([(_one(kind, inverse), times) for kind, times in kinds.items()])


def _largest(cases: list[Counts]) -> Counts:
    return cases[0] if len(cases) == 1 else Counts(*map(max, zip(*cases)))


def total(parts: list[tuple[Counts, int]]) -> Counts:
    if not parts:
        return _NOTHING
    if len(parts) == 1 and parts[0][1] == 1:
        return parts[0][0]
    rows, weights = zip(*parts)
    return Counts(*[sum(map(mul, column, weights)) for column in zip(*rows)])


@cache
def _one(kind: str, inverse: bool) -> Counts:
    name = GATES[kind].inverse if inverse and kind in GATES else kind
    parts = Counter(map(_kind, GATES[name].definition) if name in GATES else ()) or Counter([name])
    role = GATES[name].role if name in GATES else ""
    return Counts(
        gates=parts.total(),
        cx=parts["cx"] + parts["cz"] + parts["erase"],
        toffoli=int(role in ("and", "rccx", "toffoli")),
        ands=int(role == "and"),
        and_uncomputations=int(role == "unand"),
        rotations=parts[_ROTATION],
        t_gates=sum(parts[t] for t in T_GATES),
        lone_t_gates=int(name in T_GATES),
        measurements=parts["erase"] + parts["discard"],
    )


def calls_of(sub: Subroutine) -> Counter[tuple[Subroutine, bool]]:
    calls = _CALLS.get(sub)
    if calls is None:
        calls = _CALLS[sub] = Counter(
            [(op.callee, op.inverse) for op in possible_ops(sub) if type(op) is Call]
        )
    return calls


def _kind(gate: Gate) -> str:
    """The gate's name. A rotation counts as what it costs: a Clifford, a T, or one to synthesise."""
    if gate.angle is None:
        return gate.name
    if needs_synthesis(gate):
        return _ROTATION
    return "t" if gate.angle.pi.denominator == 4 else gate.name
