"""States of a register of digits, prepared from zero."""

import cmath
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import reduce
from operator import and_

from ..arithmetic.confined import confined_uniform
from ..arithmetic.constants import width_for
from ..arithmetic.sparse_multiplexer import prepare_by_table
from ..arithmetic.superposition import uniform
from ..ir.angles import nearest
from ..ir.builder import Builder
from ..ir.nodes import Gate, Subroutine, bits_of
from ..registers.one_line import recode
from ..registers.words import letter, word_width
from ..support.errors import InputError
from ..support.limits import MAX_STATE_DEPTH

_ROUNDING = 1e-15
# `bit_by_bit` is tried up to this many values times qubits.
MOST_BITS_LISTED = 5_000


def young_subgroup(parts: Sequence[int], transversal: str) -> Subroutine:
    """An insertion digit counts the earlier images that are larger, and those all lie in the same part."""
    n = sum(parts)
    groups = " x ".join(f"S_{part}" for part in parts)
    c = Builder(f"superpose_{n}", f"|0> -> the equal superposition of {groups}.")
    group = c.writes("group", word_width(n), "word")
    for m, values in enumerate((k for part in parts for k in range(1, part + 1)), 1):
        if len(parts) > 1 and transversal != "insertion":  # recoding needs valid digits, on any input
            confined_uniform(c, letter(group, m), values)
        else:
            c.call(uniform(values), letter(group, m)[: width_for(values)])
    if len(parts) > 1:
        recode(c, group, n, "insertion", transversal)
    return c.finish()


def listed(n: int, amplitudes: Mapping[int, complex]) -> Subroutine:
    """From the register's values and their amplitudes, none of them 0, up to their norm."""
    c = Builder(f"state_on_s{n}", f"|0> -> a superposition of {len(amplitudes)} permutations.")
    group = c.writes("group", word_width(n), "word")
    scale = max(max(abs(a.real), abs(a.imag)) for a in amplitudes.values())  # lest the norm overflow
    tree = _Tree({value: a / scale for value, a in amplitudes.items()}, sorted(amplitudes))
    if abs(phase := math.remainder(tree.phase, math.tau)) > _ROUNDING:
        c.append(Gate("rz", (group[0],), nearest(-2 * phase)))
    tree.prepare(c, group, 0)
    return c.finish()


def bit_by_bit(name: str, doc: str, register: str, n: int, amplitudes: Mapping[int, float]) -> Subroutine:
    """Any real state of a word or of digits, with no workspace: one multiplexed rotation for each qubit."""
    c = Builder(name, doc)
    qubits = c.writes(register, word_width(n), "word")
    scale = max(map(abs, amplitudes.values()))  # lest a norm overflow
    for place, qubit in enumerate(qubits):
        halves: dict[int, tuple[list[float], list[float]]] = defaultdict(lambda: ([], []))
        for value, amplitude in amplitudes.items():
            halves[value & (1 << place) - 1][value >> place & 1].append(amplitude / scale)
        prepare_by_table(c, qubits[:place], {low: _fork(*pair) for low, pair in halves.items()}, qubit)
    return c.finish()


def _fork(zeros: list[float], ones: list[float]) -> float:
    """A value gets its sign at the fork that sets it apart from all others."""
    if not (zeros and ones):
        return math.pi if ones else 0.0
    cosine, sine = (half[0] if len(half) == 1 else math.hypot(*half) for half in (zeros, ones))
    return 2 * math.atan2(sine, cosine)


class _Tree:
    """Values split at the bit that parts them most evenly, which keeps the tests shallow."""

    def __init__(self, amplitudes: Mapping[int, complex], values: list[int], depth: int = 0) -> None:
        if depth > MAX_STATE_DEPTH:
            raise InputError(
                f"telling these permutations apart takes more than the limit of {MAX_STATE_DEPTH} nested "
                "tests; list fewer of them"
            )
        self.shared, self.place = reduce(and_, values), -1
        if len(values) == 1:
            self.norm, self.phase = cmath.polar(amplitudes[values[0]])
            return
        self.place = _most_even_bit(values)
        self.halves = [
            _Tree(amplitudes, [v for v in values if v >> self.place & 1 == bit], depth + 1) for bit in (0, 1)
        ]
        low, high = self.halves
        # Half a turn between the halves is a sign, which the RY can give.
        self.twist = math.remainder(high.phase - low.phase, math.pi)
        sign = math.cos(high.phase - low.phase - self.twist)
        self.angle = 2 * math.atan2(math.copysign(high.norm, sign), low.norm)
        self.norm, self.phase = math.hypot(low.norm, high.norm), low.phase + self.twist / 2

    def prepare(self, c: Builder, register: range, known: int) -> None:
        """`known` are the bits that are already set."""
        c.x(*bits_of(register, self.shared ^ known))
        if self.place < 0:
            return
        bit = register[self.place : self.place + 1]
        c.ry(nearest(self.angle), *bit)
        if abs(self.twist) > _ROUNDING:
            c.append(Gate("rz", tuple(bit), nearest(self.twist)))
        c.switch(bit, range(2), lambda k: self.halves[k].prepare(c, register, self.shared | k << self.place))


def _most_even_bit(values: list[int]) -> int:
    width = max(values).bit_length()
    digits = "".join(f"{value:0{width}b}" for value in values)
    return width - 1 - min(range(width), key=lambda k: abs(2 * digits[k::width].count("1") - len(values)))
