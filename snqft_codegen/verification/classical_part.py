"""Run all that a program with run-time angles does between its levels.

Its qubits hold one basis state. A call is not simulated. We check that the callee is given what it expects,
and leave one term of its output, chosen to follow a given pair of words.
"""

import math
from collections.abc import Iterator, Sequence
from random import Random

from ..angles.run_time import arithmetic_error
from ..arithmetic.constants import width_for
from ..classical.lift import NUMBERS
from ..constructions.plan import Plan
from ..ir.evaluation import Memory, executed
from ..ir.nodes import Call, Gate, Measure, Reset, Subroutine
from ..ir.tags import Kind
from ..ir.traverse import operands
from ..manifest import Manifest
from ..registers.contents import content_width
from ..symmetric.partitions import Shape, addable_rows, most_corners, with_box
from ..symmetric.permutations import from_digits, to_digits
from ..symmetric.tableaux import random_tableau, shape_of
from .cases import Sides
from .joins.finding import Finding, misbuilt, shown
from .joins.level_code import LevelCode
from .joins.walker import Fault
from .pieces.run_time_probes import corner_amplitudes, stored_contents

Trace = list[tuple[Gate | Call | Measure | Reset, Memory]]  # a call comes with the values that it can read


def classical_part(
    plan: Plan, manifest: Manifest, root: Subroutine, shapes: Sequence[Shape], rng: Random
) -> Iterator[Finding]:
    """`shapes` have n − 1 boxes. There is a finding for each lift, with the error of its amplitudes."""
    for shape in shapes:
        name, shot = f"on the way to the shape {shape},", Shot(plan, manifest, shape, rng)
        try:
            shot.run(root)
            yield from (_judged(name, *lift) for lift in shot.lifts)
        except Fault as fault:
            yield misbuilt(f"{name} the program {fault}")
        except (ArithmeticError, LookupError) as error:
            yield misbuilt(f"{name} the program's arithmetic breaks down: {error}")


def _judged(name: str, shape: Shape, numbers: Sequence[float]) -> Finding:
    level, corners = sum(shape) + 1, most_corners(sum(shape))
    for corner, content in enumerate(stored_contents(shape)):
        if math.ldexp(numbers[2 * corner], content_width(level)) != content:
            return misbuilt(f"{name} level {level} computes a wrong content for corner {corner + 1}")
    amplitudes = [1.0] + [0.0] * (corners - 1)
    for right in sorted(range(1, corners), key=lambda corner: -(corner & -corner)):  # down the tree
        left, angle = right & right - 1, numbers[2 * right - 1] * math.pi / 2
        amplitudes[right] = amplitudes[left] * math.sin(angle)
        amplitudes[left] *= math.cos(angle)
    due, allowed = corner_amplitudes(shape), arithmetic_error(sum(shape))
    error = math.dist(amplitudes, due + [0.0] * (corners - len(due)))
    if error <= allowed:
        return Finding(error=error, tolerance=allowed)
    cause = f"{name} the angles of level {level} give amplitudes that are off by {error:.2g}"
    return Finding("failed", cause, error, allowed)


class Shot:
    def __init__(self, plan: Plan, manifest: Manifest, shape: Shape, rng: Random) -> None:
        self._plan, self._manifest, self._sides = plan, manifest, Sides(manifest)
        row = rng.choice(addable_rows(shape))
        self.right = (*random_tableau(shape, rng), row)
        self._left = random_tableau(with_box(shape, row), rng)
        g = tuple(rng.sample(range(plan.n), plan.n))
        self._digits, self._start = to_digits(g, plan.transversal), self._sides.element(g)
        self.restart()

    def restart(self) -> None:
        self._basis, self.level = self._start, 1
        self._memory: Memory = {}
        self.lifts: list[tuple[Shape, Sequence[float]]] = []  # what each level meets

    def run(self, root: Subroutine) -> Trace:
        trace: Trace = []
        for op in executed(root.body, self._memory):
            trace.append((op, dict(self._memory) if isinstance(op, Call) else {}))
            if isinstance(op, Measure):
                self._memory[op.bit] = self.measure(op.qubit)
            elif isinstance(op, Reset):
                self.reset(op.qubit)
            else:
                self.apply(op, self._memory)
        self.require_words([self._memory.get(bit) for bit in range(len(self._manifest.measured))])
        return trace

    def measure(self, qubit: int) -> int:
        return self._basis >> qubit & 1

    def reset(self, qubit: int) -> None:
        self._basis &= ~(1 << qubit)

    def apply(self, op: Gate | Call, memory: Memory) -> None:
        if isinstance(op, Call):
            self._call(op, memory)
        elif op.name == "x":
            self._basis ^= 1 << op.qubits[0]
        else:
            raise Fault(f"has the gate {op.name} between its levels")

    def require_words(self, results: Sequence[int | None]) -> None:
        due = self._sides.words(self._left, self.right)
        if self.level != self._plan.n or results != [due >> q & 1 for q in self._manifest.measured]:
            raise Fault(f"does not report the words {shown(self._left)} and {shown(self.right)}")

    def _call(self, call: Call, memory: Memory) -> None:
        sub, wires = call.callee, operands(call)
        before = sum((self._basis >> wire & 1) << place for place, wire in enumerate(wires))
        if len(set(wires)) < len(wires) or before >> sub.param_qubits:
            raise Fault(f"gives {sub.name} a qubit twice, or a workspace that is not zero")
        if sub.tag.kind is Kind.SAMPLED_LEVEL:
            after = self._induced(call, before, memory)
        else:
            after = before if sub.tag.kind is Kind.PREPARE_GRADIENT else self._converted(call, before)
        self._basis ^= sum(((before ^ after) >> place & 1) << wire for place, wire in enumerate(wires))

    def _induced(self, call: Call, before: int, memory: Memory) -> int:
        """Until the last level, the left word is taken to be the right one."""
        code, m = LevelCode(self._plan, call.callee), self.level + 1
        word, self.level = self.right[: m - 1], m
        if call.inverse or code.n != m or before != code.going_in(word, self._digits[m - 1]):
            raise Fault(f"does not give level {m} its word, its digit and an empty carry")
        numbers = memory[NUMBERS.name][: 2 * most_corners(m - 1) - 1]
        if None in numbers:
            raise Fault(f"does not compute all the numbers of level {m}")
        self.lifts.append((shape_of(word), numbers))
        longer = self._left if m == self._plan.n else self.right[:m]
        return code.coming_out(longer, shape_of(word), self.right[m - 1])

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
