"""Run all that a sampler with run-time angles does between its levels, as it is emitted.

The program is emitted with a marker in place of each call, and read back. It then runs on a device that holds
one basis state. At a marker, the device checks that the callee is given what it expects, and leaves one term
of the callee's output, chosen to follow a given pair of words. Just before each level, the program shows
the numbers that it has computed, by calling each subroutine that reads one.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product
from random import Random

from ..angles.run_time import arithmetic_error, ry_by_number
from ..arithmetic.constants import width_for
from ..constructions.plan import Plan
from ..ir.nodes import Call, Gate, Subroutine
from ..ir.sampler import FindLift, Sampler, Step, unitary_ops
from ..ir.tags import Kind
from ..ir.traverse import call_graph, operands
from ..manifest import Manifest
from ..registers.contents import content_width
from ..simulation.listing import Elementary, Nested, Program
from ..symmetric.partitions import Shape, addable_rows, most_corners, with_box
from ..symmetric.permutations import from_digits, to_digits
from ..symmetric.tableaux import random_tableau, shape_of
from .bound_numbers import NUMBER_READERS, corner_amplitudes, stored_contents
from .cases import Sides
from .joins.finding import Finding, misbuilt, shown, worst
from .joins.level_code import LevelCode
from .joins.walker import Fault

# Gates that no step of the real program has, outside its calls.
_CALL, _SHOWN = Gate("h", (0,)), Gate("z", (0,))
# A sampler as each language has it, by the name of the language.
ReadBack = Callable[[Sampler], Iterable[tuple[str, Program]]]
Shown = list[list[Elementary]]  # what each reader of a level's numbers did


def classical_part(
    plan: Plan,
    manifest: Manifest,
    sampler: Sampler,
    read_back: ReadBack,
    shapes: Sequence[Shape],
    rng: Random,
) -> Iterator[Finding]:
    """`shapes` have n − 1 boxes. A finding's error is that of the lift whose amplitudes are worst.

    Every level's lift is computed on the way to the first shape. That is slow, so the rest get the last.
    """
    calls = [step for step in sampler.steps if isinstance(step, Call)]
    levels = [call.callee for call in calls if call.callee.tag.kind is Kind.SAMPLED_LEVEL]
    for checked, ends in ((levels, shapes[:1]), (levels[-1:], shapes[1:])):
        readers = {level.tag.size: _readers(level, level.tag.size - 1) for level in checked}
        try:
            steps = tuple(_marked(sampler.steps, readers))
        except Fault as fault:
            yield misbuilt(f"{sampler.root.name} {fault}")
            return
        root = replace(sampler.root, body=tuple(unitary_ops(steps)))
        for (language, program), shape in product(read_back(sampler._replace(root=root, steps=steps)), ends):
            name = f"in {language}, on the way to the shape {shape},"
            device = _Device(plan, manifest, calls, shape, rng)
            try:
                device.require_results(program.run(device))
            except Fault as fault:
                yield misbuilt(f"{name} the program {fault}")
                continue
            yield worst(_judged(name, *device.lifts[m], readers[m]) for m in readers)


def _judged(name: str, shape: Shape, gates: Shown, readers: Sequence[Call]) -> Finding:
    level, allowed = sum(shape) + 1, arithmetic_error(sum(shape))
    try:
        error = _lift_error(shape, readers, gates)
    except Fault as fault:
        return misbuilt(f"{name} level {level} {fault}")
    if error <= allowed:
        return Finding(error=error, tolerance=allowed)
    cause = f"{name} the angles of level {level} give amplitudes that are off by {error:.2g}"
    return Finding("failed", cause, error, allowed)


def _readers(level: Subroutine, boxes: int) -> list[Call]:
    """A rotation by each number, which shows it unrounded. Then the level's own readers, both ways."""
    plain = [Call(ry_by_number(index), ((0,),)) for index in range(2 * most_corners(boxes) - 1)]
    return plain + [
        Call(sub, tuple(param.qubits for param in sub.params), inverse)
        for sub in call_graph(level)
        if sub.tag.kind in NUMBER_READERS
        for inverse in (False, True)
    ]


def _marked(steps: Iterable[Step], readers: Mapping[int, Sequence[Call]]) -> Iterator[Step]:
    """A lift is computed only for the levels that have readers."""
    before = None
    for step in steps:
        if isinstance(step, Call):
            kind, m, _ = step.callee.tag
            if kind is Kind.SAMPLED_LEVEL:
                lift = FindLift(most_corners(m - 1), content_width(m))
                if before != lift:
                    raise Fault(f"does not compute the numbers of level {m} just before it")
                if m in readers:
                    yield lift
                    yield from (op for reader in readers[m] for op in (reader, _SHOWN))
            yield _CALL
        elif not isinstance(step, FindLift):
            yield step
        before = step


def _lift_error(shape: Shape, readers: Sequence[Call], gates: Shown) -> float:
    numbers: dict[int, float] = {}
    for (sub, _, inverse, *_), done in zip(readers, gates):
        index, target = sub.tag.size, sub["target"]
        if sub.tag.kind is Kind.RY_BY_NUMBER:
            found = sum(gate.angle for gate in done) / (-math.pi / 2 if inverse else math.pi / 2)
            valid, slack = [gate.name for gate in done] == ["ry"], 0.0
        else:
            found = sum(math.ldexp(1, gate.qubits[-1] - len(target)) for gate in done)
            valid = len({(gate.name, *gate.qubits) for gate in done} & _loads(sub)) == len(done)
            slack = math.ldexp(0.5, -len(target)) + math.ulp(1)
        if not valid or abs(found - numbers.setdefault(index, found)) > slack:
            raise Fault(f"has {sub.name} act by {found!r}, where its number is {numbers.get(index)!r}")
    for corner, content in enumerate(stored_contents(shape)):
        if abs(math.ldexp(numbers[2 * corner], content_width(sum(shape) + 1)) - content) > 1e-9:
            raise Fault(f"computes a wrong content for corner {corner + 1}")
    corners = most_corners(sum(shape))
    amplitudes = [1.0] + [0.0] * (corners - 1)
    for right in sorted(range(1, corners), key=lambda corner: -(corner & -corner)):  # down the tree
        left, angle = right & right - 1, numbers[2 * right - 1] * math.pi / 2
        amplitudes[left], amplitudes[right] = (
            amplitudes[left] * math.cos(angle),
            amplitudes[left] * math.sin(angle),
        )
    due = corner_amplitudes(shape)
    return math.dist(amplitudes, due + [0.0] * (corners - len(due)))


def _loads(sub: Subroutine) -> set[tuple[object, ...]]:
    return {("cx", sub.params[-1].qubits[0], qubit) for qubit in sub["target"]}


class _Device:
    def __init__(
        self, plan: Plan, manifest: Manifest, calls: Sequence[Call], shape: Shape, rng: Random
    ) -> None:
        self._plan, self._manifest, self._sides, self._calls = plan, manifest, Sides(manifest), iter(calls)
        row = rng.choice(addable_rows(shape))
        self._right, self._left = (
            (*random_tableau(shape, rng), row),
            random_tableau(with_box(shape, row), rng),
        )
        g = tuple(rng.sample(range(plan.n), plan.n))
        self._digits, self._basis = to_digits(g, plan.transversal), self._sides.element(g)
        self._level = 1
        self._showing: list[Elementary] = []
        self._shown: Shown = []
        self.lifts: dict[int, tuple[Shape, Shown]] = {}  # by level, with the shape that it meets

    def apply(self, op: Elementary | Nested) -> None:
        if isinstance(op, Nested):
            for inner in op.listing.ops:
                self.apply(inner._replace(qubits=[op.qubits[qubit] for qubit in inner.qubits]))
        elif op.name == "x":
            self._basis ^= 1 << op.qubits[0]
        elif op.name == _CALL.name:
            self._call(next(self._calls))
        elif op.name == _SHOWN.name:
            self._shown.append(self._showing)
            self._showing = []
        else:
            self._showing.append(op)

    def measure(self, qubit: int) -> int:
        return self._basis >> qubit & 1

    def reset(self, qubit: int) -> None:
        self._basis &= ~(1 << qubit)

    def require_results(self, results: Sequence[int]) -> None:
        due = self._sides.words(self._left, self._right)
        if self._level != self._plan.n or list(results) != [due >> q & 1 for q in self._manifest.measured]:
            raise Fault(f"does not report the words {shown(self._left)} and {shown(self._right)}")

    def _call(self, call: Call) -> None:
        sub, wires = call.callee, operands(call)
        before = sum((self._basis >> wire & 1) << place for place, wire in enumerate(wires))
        if len(set(wires)) < len(wires) or before >> sub.param_qubits:
            raise Fault(f"gives {sub.name} a qubit twice, or a workspace that is not zero")
        if sub.tag.kind is Kind.SAMPLED_LEVEL:
            after = self._induced(call, before)
        else:
            after = before if sub.tag.kind is Kind.PREPARE_GRADIENT else self._converted(call, before)
        self._basis ^= sum(((before ^ after) >> place & 1) << wire for place, wire in enumerate(wires))

    def _induced(self, call: Call, before: int) -> int:
        """Until the last level, the left word is taken to be the right one."""
        code, m = LevelCode(self._plan, call.callee), self._level + 1
        word, self._level = self._right[: m - 1], m
        if call.inverse or code.n != m or before != code.going_in(word, self._digits[m - 1]):
            raise Fault(f"does not give level {m} its word, its digit and an empty carry")
        self.lifts[m], self._shown = (shape_of(word), self._shown), []
        longer = self._left if m == self._plan.n else self._right[:m]
        return code.coming_out(longer, shape_of(word), self._right[m - 1])

    def _converted(self, call: Call, before: int) -> int:
        kind, n, details = call.callee.tag
        if kind is not Kind.TO_DIGITS:
            raise Fault(f"calls {call.callee.name}, which is neither a level nor a conversion")
        width = width_for(n)
        values = tuple(before >> place * width & (1 << width) - 1 for place in range(n))
        if any(v > m for m, v in enumerate(values)) if call.inverse else sorted(values) != list(range(n)):
            raise Fault(f"gives {call.callee.name} an invalid input")
        converted = (from_digits if call.inverse else to_digits)(values, str(details[0]))
        return sum(value << place * width for place, value in enumerate(converted))
