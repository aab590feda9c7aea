"""Young's orthogonal form on a word of contents.

This is the paper's "Applying irreps of generators on a path register". With r the content of box j + 1 less
that of box j, R(σ_j) takes a tableau P to (1/r) P + √(1 − 1/r²) σ_j P. `orient` recodes the two contents so
that P and σ_j P differ in one qubit, the sign of r. The mixer is then a 2 × 2 matrix on that qubit.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, lru_cache

from ..arithmetic.adders import add, add_bit, add_keeping_carries, complement_if
from ..arithmetic.constants import width_for
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from ..ir.tags import Kind, Tag
from ..registers.contents import Contents, content_width, declare, to_contents
from ..registers.row_code import RowCode
from .insertion import Insertion

# Up to here each σ_j has a mixer of its own. Above, eight sizes an octave serve them all.
_LAST_EXACT_SIZE = 32
# A lookup takes one AND for each distance that it has, until QROAM takes over at about this size.
_LAST_EXACT_LOOKUP = 72
_NARROWEST_BY_SUM = 3


def mixer_size(j: int, last_exact_size: int) -> int:
    """The largest distance that the mixer of σ_j is built for."""
    step = 1 if j <= last_exact_size else 1 << width_for(j) - 4
    return -(-j // step) * step


class Young:
    """Builds R(σ_j) and its products, each once."""

    def __init__(self, n: int, mixer: Callable[[int], Subroutine], looks_up: bool = False) -> None:
        self.shapes = RowCode(n)
        self._mixer = mixer
        self._last_exact_size = _LAST_EXACT_LOOKUP if looks_up else _LAST_EXACT_SIZE
        self._runs: dict[tuple[int, int], Subroutine] = {}
        self.insert = Insertion("insert", declare, self.sigma)

    @contextmanager
    def in_contents(self, c: Builder, rows: Qubits, letters: int) -> Iterator[Contents]:
        """For a block that changes a word but not its shape.

        The conversion is no `conjugated`, which a caller's control would skip. On bits that are no tableau it
        leaves ancillas set, so it must not run where that control is 0.
        """
        convert = to_contents(self.shapes, letters)
        with (
            c.ancilla("signs", letters - 1) as signs,
            c.ancilla("shape", len(convert["shape"]), "shape") as shape,
        ):
            c.call(convert, rows, signs, shape)
            yield Contents(rows, signs)
            c.call(convert, rows, signs, shape, inverse=True)

    def ascend(self, c: Builder, word: Contents, first: int, last: int) -> None:
        """Apply σ_first, …, σ_last in this order."""
        for a, b in halves(first, last):
            c.call(self._run(a, b), *word.between(a, b + 1).registers)

    def descend(self, c: Builder, word: Contents, first: int, last: int) -> None:
        """Apply σ_last, …, σ_first in this order."""
        c.undo(self.ascend, c, word, first, last)

    def cycle(self, c: Builder, word: Contents, letters: int, exponent: Qubits) -> None:
        """Apply R of the cycle (1, …, letters), to the power that a register holds."""
        for bit, power in zip(exponent, self._cycle_powers(letters, len(exponent))):
            with c.when(bit):
                c.call(power, *word.between(1, letters).registers)

    def sigma(self, j: int) -> Subroutine:
        if j == 1:
            return _first_sigma()
        return _sigma(j, self._mixer(mixer_size(j, self._last_exact_size)))

    def _cycle_powers(self, letters: int, count: int) -> list[Subroutine]:
        """R of the cycle (1, …, letters) to the powers 1, 2, 4, …"""
        powers: list[Subroutine] = []
        for bit in range(count):
            c = Builder(
                f"cycle_{letters}_power_{1 << bit}",
                f"R of the cycle (1 ... {letters})^{1 << bit}.",
                Tag(Kind.CYCLE),
            )
            word = declare(c, 1, letters)
            if not powers:
                self.descend(c, word, 1, letters - 1)
            elif (1 << bit) % letters:
                c.call(powers[-1], *word.registers)
                c.call(powers[-1], *word.registers)
            powers.append(c.finish())
        return powers

    def _run(self, first: int, last: int) -> Subroutine:
        if first == last:
            return self.sigma(first)
        if (first, last) not in self._runs:
            c = Builder(
                f"sigmas_{first}_to_{last}",
                f"R(sigma_{first}), and so on up to R(sigma_{last}).",
                Tag(Kind.SIGMAS),
            )
            self.ascend(c, declare(c, first, last + 1), first, last)
            self._runs[first, last] = c.finish()
        return self._runs[first, last]


@cache
def _first_sigma() -> Subroutine:
    c = Builder("sigma_1", "R(sigma_1): a sign where box 2 lies below box 1.", Tag(Kind.SIGMA, 1))
    c.gate("z", *declare(c, 1, 2).signs)
    return c.finish()


@lru_cache(maxsize=4096)
def _sigma(j: int, mixer: Subroutine) -> Subroutine:
    c = Builder(
        f"sigma_{j}", f"R(sigma_{j}): Young's orthogonal form on boxes {j} and {j + 1}.", Tag(Kind.SIGMA, j)
    )
    low, signs, _ = declare(c, j, j + 1)
    width = width_for(j)
    if width < width_for(j + 1) or width < _NARROWEST_BY_SUM:
        with c.conjugated(c.call, orient(content_width(j), content_width(j + 1)), low, signs):
            c.call(mixer, low[width:][:width], signs[1:])
        return c.finish()
    with (
        c.ancilla("carries", width) as carries,
        c.conjugated(c.call, orient_by_sum(width), low, signs, carries),
    ):
        c.call(mixer, (low[0], *low[width:-1]), low[-1:])
    return c.finish()


def halves(first: int, last: int) -> list[tuple[int, int]]:
    """Cut a run at the index with the most factors of two, as a segment tree does.

    All the runs of a circuit are then made of O(n log n) subroutines.
    """
    if first >= last:
        return [(first, last)] if first == last else []
    low_bits = (first ^ last).bit_length() - 1
    cut = last >> low_bits << low_bits
    return [(first, cut - 1), (cut, last)]


@cache
def orient(narrow: int, wide: int) -> Subroutine:
    """Recode two contents (a, b) as their mean, |b − a| − 1 and the sign of b − a.

    Exchanging a and b then flips the sign qubit alone. The two letters have `narrow` and `wide` qubits.
    Only the foot of a single column has a content that fits the wider letter alone, and there |r| = 1,
    so it is never exchanged.
    """
    c = Builder(f"orient_{narrow}_{wide}", "Two contents become their mean, and |r| - 1 with the sign of r.")
    low, signs = c.updates("left", narrow + wide - 2, "word"), c.updates("signs", 2, "bits")
    first, second = (*low[: narrow - 1], signs[0]), (*low[narrow - 1 :], signs[1])
    c.call(add(wide, narrow, extend_sign=True), first, second, (), inverse=True)
    c.call(add(narrow, wide - 1, extend_sign=True), second[1:], first, ())
    with c.conjugated(c.x, signs[1]):
        c.call(add_bit(wide - 1), signs[1:], second[:-1], inverse=True)
    c.call(complement_if(wide - 1), signs[1:], second[:-1])
    return c.finish()


@cache
def orient_by_sum(width: int) -> Subroutine:
    """As `orient`, for two letters of this many qubits and a sign, in fewer gates.

    The first letter becomes a + b. Its carries are the same for both orders, so they can be kept. With m half
    of that sum, the second becomes b − m − 1, which needs one bit fewer. Its top bit is then the sign of r,
    and its others give |r| − 1 but for the lowest bit, which follows from the sum's.
    """
    c = Builder(f"orient_by_sum_{width}", "Two contents become their sum, and |r| - 1 with the sign of r.")
    low, signs = c.updates("left", 2 * width, "word"), c.updates("signs", 2, "bits")
    total, half = (*low[:width], signs[0]), low[width:]
    carries = c.scratch(width)
    c.call(add_keeping_carries(width + 1, width + 1, False), (*half, signs[1]), total, (), carries)
    with c.conjugated(c.x, *total[1:]):  # −m − 1 is the complement of m
        c.call(add(width, width), total[1:], half, ())
    # Where the two signs differ, exchanging the contents flips the second. The sign of r makes up for that.
    with c.conjugated(c.cx, carries[-1], signs[0]):
        c.flip(signs[1], signs[0], half[-1])
    # An even r lies one further from 0 where it is negative.
    c.x(total[0])
    with c.ancilla("further") as further, c.computed(c.gate, "and", total[0], half[-1], *further):
        c.call(add_bit(width - 1), further, half[:-1])
    c.call(complement_if(width - 1), half[-1:], half[:-1])
    return c.finish()
