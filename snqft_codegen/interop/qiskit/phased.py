"""Subroutines with a global phase, which the IR does not record but a control makes observable."""

import math
from collections.abc import Sequence
from contextlib import AbstractContextManager
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ...ir.angles import PI, nearest
from ...ir.builder import Builder
from ...ir.nodes import Call, Gate, Subroutine, bits_of
from ...ir.traverse import walk
from ...support.errors import InputError
from ...support.limits import MAX_NESTING, MAX_SIMULATED_GATES

TOO_LARGE = (
    f"the circuit expands past the limit of {MAX_SIMULATED_GATES:,} gates or "
    f"{MAX_NESTING} levels of nesting, so it cannot be simulated or compiled"
)
ROUNDING = 1e-14
_EXTENTS: WeakKeyDictionary[Subroutine, tuple[int, int]] = WeakKeyDictionary()


class Phased(NamedTuple):
    """The unitary exp(i `phase`) · `sub`. The phase is NaN if it has unbound parameters."""

    sub: Subroutine
    phase: float = 0.0


class PhasedBuilder(Builder):
    """Builds a subroutine on one register, `qubits`, and adds up its global phase."""

    def __init__(self, width: int, phase: float = 0.0) -> None:
        super().__init__("user_gate", "A gate of the Qiskit circuit.")
        self.qubits, self.phase = self.updates("q", width, "bits"), phase

    def phased(self) -> Phased:
        sub = self.finish()
        size, nesting = extent(sub)
        if size > MAX_SIMULATED_GATES or nesting > MAX_NESTING:
            raise InputError(TOO_LARGE)
        return Phased(sub, self.phase)

    def apply(self, callee: Phased, qubits: Sequence[int], inverse: bool = False) -> None:
        self.append(Call(callee.sub, (tuple(qubits),), inverse))
        self.phase += -callee.phase if inverse else callee.phase

    def rotate(self, axis: str, qubit: int, radians: float) -> None:
        """A multiple of π/4 is recognised as exact, since it needs no synthesis."""
        if not math.isfinite(radians):
            raise InputError(f"a gate has the angle {radians}; angles must be finite")
        if abs(radians) > math.tau:  # a rotation has period 4π
            radians = 2 * math.atan2(math.sin(radians / 2), math.cos(radians / 2))
        eighths = round(radians / (math.pi / 4))
        is_exact = abs(radians - eighths * math.pi / 4) < ROUNDING
        if angle := PI * eighths / 4 if is_exact else nearest(radians):
            self.append(Gate(axis, (qubit,), angle))

    def matching(self, qubits: Sequence[int], value: int) -> AbstractContextManager[None]:
        """X gates around the block, so that inside it the qubits are all 1 where they held `value`."""
        return self.conjugated(self.x, *bits_of(tuple(qubits), ~value))

    def apply_if(self, controls: Sequence[int], callee: Phased, qubits: Sequence[int] = ()) -> None:
        """Where all controls are 1. The callee's phase becomes an RZ, which needs their AND on one qubit."""
        if callee.phase and len(controls) > 1:
            with self.ancilla("flag") as (flag,), self.computed(self.gate, "and", *controls[:2], flag):
                self.apply_if((flag, *controls[2:]), callee, qubits)
            return
        with self.when(*controls):
            self.apply(Phased(callee.sub), qubits)
        self.rotate("rz", controls[0], callee.phase)
        self.phase += callee.phase / 2

    def phase_if(self, qubits: Sequence[int], radians: float) -> None:
        """A phase where all the qubits are 1."""
        if not qubits:
            self.phase += radians
        elif abs(abs(radians) - math.pi) < ROUNDING:
            with self.when(*qubits[:-1]):
                self.gate("z", qubits[-1])
        else:
            self.apply_if(qubits, PhasedBuilder(0, radians).phased())


def extent(sub: Subroutine) -> tuple[int, int]:
    """The number of gates and calls that one run executes, and the depth to which the calls nest."""
    if sub not in _EXTENTS:
        ops = [op for op in walk(sub.body) if isinstance(op, Gate | Call)]
        inner = [extent(op.callee) for op in ops if isinstance(op, Call)]
        _EXTENTS[sub] = len(ops) + sum(size for size, _ in inner), max((n + 1 for _, n in inner), default=0)
    return _EXTENTS[sub]


def power(base: Phased, exponent: int) -> Phased:
    """By repeated squaring, so that an exponent past the limit is refused at once."""
    c = PhasedBuilder(base.sub.qubits)
    for place in range(abs(exponent).bit_length()):
        if place:
            square = PhasedBuilder(base.sub.qubits)
            square.apply(base, c.qubits)
            square.apply(base, c.qubits)
            base = square.phased()
        if abs(exponent) >> place & 1:
            c.apply(base, c.qubits, exponent < 0)
    return c.phased()


def controlled(base: Phased, count: int, value: int) -> Phased:
    """With `count` new qubits in front, which must hold `value`."""
    if not count:
        return base
    if math.isnan(base.phase):
        raise InputError("a controlled gate's global phase has unbound parameters; assign them first")
    c = PhasedBuilder(count + base.sub.qubits)
    with c.matching(c.qubits[:count], value):
        c.apply_if(c.qubits[:count], base, c.qubits[count:])
    return c.phased()
