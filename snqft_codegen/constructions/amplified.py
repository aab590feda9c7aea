"""The amplified construction: level n erases its digit by exact amplitude amplification, in about √n passes.

It is not in the paper. The idea is Nate Stemen's ("A subcubic quantum Fourier transform for the symmetric
group"). It uses the paper's U↑ and R(σ_j), from the appendix "Beals' implementation".

One attempt W applies U↑ and R(t_i), which is the level but for the place p = i − 1 that is left behind. It
then undoes a uniform superposition on the place, which gives place 0 the same amplitude whatever p was. A
spare qubit lowers that amplitude to exactly sin(π/2L), for an odd L. "Success" is place = spare = 0.

Since the amplitude is the same for every input, amplification needs no knowledge of the input: W, and
then (L − 1)/2 rounds of two reflections, W† and W, make success certain.
docs/internals/amplified.md has the proof.
"""

from functools import cache
from itertools import count
from math import pi, sin

from ..arithmetic.adders import less_than
from ..arithmetic.constants import width_for
from ..arithmetic.superposition import uniform
from ..ir.angles import damping
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine, bits_of, holds
from ..ir.tags import Kind, Tag
from ..registers.contents import Contents, declare
from .checks import check_input, check_success, level_error
from .lifted import LevelRegisters, u_up
from .places import to_place
from .plan import Plan


def induce(c: Builder, plan: Plan, level: LevelRegisters) -> None:
    n, word, digit, view, carry = level
    needs_cycle = to_place(c, digit, n, plan.transversal)
    if needs_cycle:  # only for cyclic digits that were not converted beforehand
        plan.young.cycle(c, word, n - 1, digit)
    attempt = _attempt(plan, n)
    repeat = _repeat(attempt, n)
    roughness = plan.lift(n - 1).roughness
    with c.ancilla("spare") as spare:
        if roughness:
            empty = (*word.letter(n), *carry, *spare)
            c.call(check_input(n, len(empty)), digit, empty)
        registers = *word.registers, digit, view, carry, spare
        c.call(attempt, *registers)
        for _ in range(passes(n) // 2):
            c.call(repeat, *registers)
        if roughness:
            c.call(check_success(n, len(digit) + 1, level_error(roughness, passes(n))), (*digit, *spare))


@cache
def passes(n: int) -> int:
    """The least odd L from 3 with sin(π/2L) ≤ 1/√n."""
    return next(odd for odd in count(3, 2) if _most_values(odd) >= n)


def _most_values(passes: int) -> int:
    """The most places that so many passes can erase. The margin guards 1/sin²(π/6) = 4 against rounding."""
    return int(sin(pi / 2 / passes) ** -2 + 1e-9)


def _values(n: int) -> int:
    """How many places the uniform superposition has.

    Any number from n to 1/sin²(π/2L) works. Each factor of two in it is a Hadamard in place of rotations,
    so we take the one that is divisible by the highest power of two.
    """
    return max(range(n, min(_most_values(passes(n)), 1 << width_for(n)) + 1), key=lambda k: k & -k)


def _attempt(plan: Plan, n: int) -> Subroutine:
    """Where place and spare come out 0, this is the level times sin(π/2L), whatever the input."""
    c = Builder(
        f"attempt_{n}",
        f"W: add box {n}, move it to its place, and try to erase the place.",
        Tag(Kind.ATTEMPT, n),
    )
    lift = plan.lift(n - 1)
    word, place = declare(c, 1, n), c.updates("place", width_for(n), "letter")
    view = c.reads("view", len(lift.content.params[0].qubits), "bits")
    carry, (spare,) = c.updates("carry", len(lift.superpose["carry"]), "letter"), c.updates("spare", 1, "bit")
    c.call(u_up(lift.superpose, lift.content, starred=False), (), view, carry, word.letter(n))
    plan.young.insert(c, word, n, place)
    c.call(_damp(_values(n), passes(n)), (spare,))
    c.call(uniform(_values(n)), place, inverse=True)
    return c.finish()


@cache
def _damp(values: int, passes: int) -> Subroutine:
    c = Builder(
        f"damp_{values}_for_{passes}",
        f"Lower the chance of success until {passes} passes make it certain.",
        Tag(Kind.DAMPING, values, (passes,)),
    )
    c.ry(damping(values, passes) * 2, *c.updates("spare", 1, "bit"))
    return c.finish()


def _repeat(attempt: Subroutine, n: int) -> Subroutine:
    c = Builder(
        f"amplify_{n}",
        "Reflect about success, undo W, reflect about the inputs, and redo W.",
        Tag(Kind.AMPLIFICATION_ROUND, n),
    )
    registers = [c.updates(param.name, len(param.qubits), param.kind) for param in attempt.params]
    left, signs, place, _, carry, spare = registers
    slot = Contents(left, signs).letter(n)
    c.call(_negate_unless_zero(len(place) + 1), (*place, *spare))
    with c.conjugated(c.call, attempt, *registers, inverse=True):
        _negate_inputs(c, n, place, (*slot, *carry, *spare))
    return c.finish()


def _negate_inputs(c: Builder, n: int, place: Qubits, empty: Qubits) -> None:
    """Negate the states that W can start from: a place below n, and 0 on all of `empty`."""
    if _values(n) == n:
        c.call(_negate_zero(len(empty)), empty)
        return
    with c.ancilla("last", len(place)) as last, c.computed(c.x, *bits_of(last, n - 1)):
        c.call(_negate_zero_up_to(len(place), len(empty)), last, place, empty)


@cache
def _negate_zero_up_to(width: int, empty_width: int) -> Subroutine:
    c = Builder(
        f"negate_zero_{empty_width}_up_to_{width}",
        "Negate where place <= last, and the rest is 0.",
        Tag(Kind.NEGATE_ZERO_UP_TO, empty_width, (width,)),
    )
    last, place, empty = c.reads("last", width), c.reads("place", width), c.reads("empty", empty_width)
    with c.ancilla("beyond") as beyond, c.computed(c.call, less_than(width), last, place, beyond):
        c.call(_negate_zero(empty_width + 1), (*empty, *beyond))
    return c.finish()


@cache
def _negate_zero(width: int) -> Subroutine:
    c = Builder(
        f"negate_zero_{width}", "Negate the state in which every qubit is 0.", Tag(Kind.NEGATE_ZERO, width)
    )
    *others, last = c.reads("qubits", width, "bits")
    with c.conjugated(c.x, last), c.when(*holds(tuple(others), 0)):
        c.gate("z", last)
    return c.finish()


@cache
def _negate_unless_zero(width: int) -> Subroutine:
    """The reflection about success.

    Negating success alone would leave the level with a global sign (−1)^((L−1)/2). So we negate
    everything else, by adding Z X Z X = −1.
    """
    c = Builder(
        f"negate_unless_zero_{width}",
        "Negate every state but that in which every qubit is 0.",
        Tag(Kind.NEGATE_UNLESS_ZERO, width),
    )
    qubits = c.reads("qubits", width, "bits")
    c.call(_negate_zero(width), qubits)
    c.gate("z", qubits[0])
    with c.conjugated(c.x, qubits[0]):
        c.gate("z", qubits[0])
    return c.finish()
