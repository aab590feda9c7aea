"""Where a lowered program's gates and qubits go. Each breakdown sums to the totals."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any, NamedTuple, TypeVar

from ..ir.evaluation import possible_ops
from ..ir.nodes import Call, Op, Register, Section, Subroutine
from ..ir.tags import LEVELS, Kind, Tag
from ..ir.traverse import operands
from .counts import Counts, GateCounter, calls_of, t_count, total
from .purposes import CONVERSIONS, purpose_within

Key = TypeVar("Key")
# Registers of these are listed by name. Those of any other subroutine are lumped together as workspace.
_FRAMES = (Kind.USER_CIRCUIT, Kind.BLOCK, Kind.SCHUR, Kind.TRANSFORM, *LEVELS)


class Row(NamedTuple):
    name: str
    cx: int
    toffoli: int
    t: int


class Breakdown(NamedTuple):
    by_kind: list[Row]  # the dearest first: by T under Clifford+T, and otherwise by CX
    by_level: list[Row]
    qubits_by_use: dict[str, int]

    def as_json(self) -> dict[str, Any]:
        return {
            "by_kind": [row._asdict() for row in self.by_kind],
            "by_level": [row._asdict() for row in self.by_level],
            "qubits_by_use": dict(self.qubits_by_use),
        }


def breakdown_of(program: Subroutine, counter: GateCounter, epsilon: float, clifford_t: bool) -> Breakdown:
    kinds = _split(program, counter, CONVERSIONS, purpose_within, _count_by_kind)
    levels = _split(program, counter, 0, _level_within, _count_by_level)
    named = {f"level {n}" if n else "outside the levels": levels[n] for n in sorted(levels)}
    return Breakdown(
        sorted(_rows(kinds, epsilon), key=lambda row: (-row.t if clifford_t else 0, -row.cx, row.name)),
        _rows(named, epsilon),
        _qubits_by_use(program),
    )


def _rows(parts: dict[str, Counts], epsilon: float) -> list[Row]:
    """Where T is an estimate, the rotations' T is shared out by rounding running sums, which loses none."""
    whole = total([(counts, 1) for counts in parts.values()])
    estimated = t_count(whole, epsilon) - whole.t_gates
    rows, rotations, given = [], 0, 0
    for name, counts in parts.items():
        rotations += counts.rotations
        share = estimated * rotations // max(whole.rotations, 1) - given
        given += share
        rows.append(Row(name, counts.cx, counts.toffoli, counts.t_gates + share))
    return [row for row in rows if row.cx or row.toffoli or row.t]


def _split(
    program: Subroutine,
    counter: GateCounter,
    outside: Key,
    within: Callable[[Key, Tag], Key],
    count: Callable[[Subroutine, Key, GateCounter], Iterator[tuple[Key, Counts, int]]],
) -> dict[Key, Counts]:
    """Add up by row. `within` gives a callee's row from its caller's, and `count` splits one call graph."""
    parts: defaultdict[Key, list[tuple[Counts, int]]] = defaultdict(list)
    for start, ops in _sections(program, outside, within).items():
        for key, counts, times in count(replace(program, body=tuple(ops)), start, counter):
            parts[key].append((counts, times))
    return {key: total(counts) for key, counts in parts.items()}


def _sections(program: Subroutine, outside: Key, within: Callable[[Key, Tag], Key]) -> dict[Key, list[Op]]:
    """The program's own operations, by the row of the subroutines that they were written out from."""
    sections: defaultdict[Key, list[Op]] = defaultdict(list)
    key = within(outside, program.tag)
    for op in program.body:
        if isinstance(op, Section):
            key = reduce(within, op.tags, outside)
        else:
            sections[key].append(op)
    return sections


def _count_by_kind(root: Subroutine, purpose: str, counter: GateCounter) -> Iterator[tuple[str, Counts, int]]:
    """An adder serves several purposes, so we count each subroutine's runs for each purpose."""
    runs: defaultdict[Subroutine, Counter[tuple[str, bool]]] = defaultdict(Counter)
    runs[root][purpose, False] = 1
    for sub in reversed(_callees_first(root, {})):
        for (own, inverted), times in runs.pop(sub).items():
            yield own, counter.own_counts(sub, inverted), times
            for (callee, back), calls in calls_of(sub).items():
                runs[callee][purpose_within(own, callee.tag), back != inverted] += times * calls


def _callees_first(sub: Subroutine, order: dict[Subroutine, None]) -> dict[Subroutine, None]:
    """Like `call_graph`, but from the calls that counting has gathered, so no gate is looked at again."""
    for callee, _ in calls_of(sub):
        if callee not in order:
            _callees_first(callee, order)
    order[sub] = None
    return order


def _level_within(level: int, tag: Tag) -> int:
    """0 stands for no level."""
    return tag.size if tag.kind in LEVELS else level


def _count_by_level(root: Subroutine, level: int, counter: GateCounter) -> Iterator[tuple[int, Counts, int]]:
    if level:
        yield level, counter.counts(root), 1
        return
    runs = Counter({(root, False): 1})
    for sub in reversed(_callees_first(root, {})):
        for inverted in (False, True):
            if not (times := runs[sub, inverted]):
                continue
            yield 0, counter.own_counts(sub, inverted), times
            for op in possible_ops(sub):
                if type(op) is not Call:
                    continue
                # A wavefront has no subroutine for a level. It runs level n in lane n.
                lane = op.lane if sub.tag.kind is Kind.TRANSFORM else 0
                if inner := _level_within(lane, op.callee.tag):
                    yield inner, counter.counts(op.callee, op.inverse != inverted), times
                else:
                    runs[op.callee, op.inverse != inverted] += times


def _qubits_by_use(root: Subroutine) -> dict[str, int]:
    """Follow the calls that need the most workspace. A lent qubit counts as what it is lent for."""
    uses = ["workspace"] * root.qubits

    def visit(sub: Subroutine, wires: Sequence[int], purpose: str) -> None:
        is_frame = sub is root or sub.tag.kind in _FRAMES
        has_own_params = sub is root or sub.tag.kind in (Kind.BLOCK, Kind.SCHUR, Kind.TRANSFORM)
        for held in (*(sub.params if has_own_params else ()), *sub.widest):
            if isinstance(held, Register):
                for qubit in held.qubits:
                    uses[wires[qubit]] = held.name if is_frame else f"workspace for {purpose}"
            else:
                inner = [wires[qubit] for qubit in operands(held)]
                visit(held.callee, inner, purpose_within(purpose, held.callee.tag))

    visit(root, range(root.qubits), purpose_within(CONVERSIONS, root.tag))
    return dict(Counter(uses).most_common())
