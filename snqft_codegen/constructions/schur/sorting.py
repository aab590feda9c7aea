"""Step 1: sort the symbols by insertion, and leave the permutation as digits.

Symbol m may go to any place among its equals. We put a register into the equal superposition of those places,
and let it move the symbol. The number of symbols that it passes is digit m, and nothing else is left behind.
"""

import math
from collections import defaultdict
from functools import cache

from ...arithmetic.adders import add_into
from ...arithmetic.constants import reverse, width_for
from ...ir.builder import Builder
from ...ir.nodes import Qubits, Subroutine, holds, split
from ...ir.tags import Kind, Tag
from ..actions import Systems, move_last, swaps_of
from . import TurnByTable

# Up to here all of a symbol's comparisons are held at once, for one table to read. That halves their gates.
_MOST_HELD = 8


class Sorter:
    def __init__(self, width: int, turn: TurnByTable, controlled: bool, few_qubits: bool) -> None:
        self._width, self._turn, self._controlled = width, turn, controlled
        self._most_held = 0 if few_qubits else _MOST_HELD
        self._swaps = swaps_of(width)
        self._uniform_up_to = cache(self._build_uniform)

    def step(self, m: int) -> Subroutine:
        doc = f"Insert symbol {m} among the sorted ones before it; the digit counts those that it passes."
        c = Builder(f"sort_{m}", doc, Tag(Kind.SORT, m))
        systems, digit = (
            c.updates("systems", m * self._width, "bits"),
            c.updates("digit", width_for(m), "letter"),
        )
        if m <= self._most_held:
            self._digit_by_table(c, split(systems, self._width), digit)
        else:
            self._digit_by_counts(c, systems, digit)
        move_last(c, self._swaps, Systems(systems, self._width), m, digit)
        return c.finish()

    def _digit_by_table(self, c: Builder, systems: list[range], digit: range) -> None:
        *earlier, new = systems
        compare = _compare(self._width)
        with c.ancilla("comparisons", len(earlier) * compare.scratch) as scratch:
            parts = split(scratch, compare.scratch)

            def compare_all() -> None:
                for symbol, part in zip(earlier, parts):
                    c.call(compare, new, symbol, part)

            flags = tuple(flag for part in parts for flag in part[-2:])
            with c.conjugated(compare_all):
                for place in reversed(range(len(digit))):
                    address = (*flags, *digit[place + 1 :])
                    angles = _digit_angles(len(earlier), place)
                    c.call(
                        self._turn(angles, len(address), self._controlled), address, digit[place : place + 1]
                    )

    def _digit_by_counts(self, c: Builder, systems: range, digit: range) -> None:
        earlier, new = systems[: -self._width], systems[-self._width :]

        def count(smaller: range, equal: range) -> None:
            _count(c, earlier, new, smaller, equal)
            add_into(c, smaller, equal, subtract=True)

        with (
            c.ancilla("smaller", len(digit)) as smaller,
            c.ancilla("equal", len(digit)) as equal,
            c.conjugated(count, smaller, equal),
        ):
            c.call(self._uniform_up_to(len(digit)), equal, digit)
            add_into(c, smaller, digit)
        reverse(c, digit, len(systems) // self._width)

    def _build_uniform(self, width: int) -> Subroutine:
        """From the top bit down. Once the value has fallen below the bound, its other bits are free."""
        c = Builder(f"uniform_up_to_{width}", "|0> -> the equal superposition of 0 ... bound.")
        bound, value = c.updates("bound", width), c.updates("value", width)

        def find_tight(place: int, tight: int) -> None:
            with c.computed(c.xor, value[place + 1 :], bound[place + 1 :]):
                c.flip(tight, *holds(bound[place + 1 :], 0))

        for place in reversed(range(width)):
            half = 1 << place
            angles = dict.fromkeys(range(2 * half), math.pi / 4)
            angles |= {
                2 * half + low: math.atan(math.sqrt(max(low + 1 - half, 0) / half)) for low in range(2 * half)
            }
            with c.ancilla("tight") as tight, c.conjugated(find_tight, place, *tight):
                turn = self._turn(angles, place + 2, self._controlled)
                c.call(turn, (*bound[: place + 1], *tight), value[place : place + 1])
        return c.finish()


def _digit_angles(count: int, place: int) -> dict[int, float]:
    """For one bit of the digit, by the flags of `count` comparisons and by the higher bits."""
    ways: dict[int, list[int]] = defaultdict(lambda: [0, 0])
    for larger in range(count + 1):
        for equal in range(count + 1 - larger):
            results = [0b10] * (count - larger - equal) + [0b01] * equal
            flags = sum(result << 2 * symbol for symbol, result in enumerate(results))
            for digit in range(larger, larger + equal + 1):
                ways[flags | digit >> place + 1 << 2 * count][digit >> place & 1] += 1
    return {key: math.atan2(math.sqrt(ones), math.sqrt(zeros)) for key, (zeros, ones) in ways.items()}


@cache
def _compare(width: int) -> Subroutine:
    """The first bit from the top at which they differ decides, so at most one of the `wins` is set."""
    doc = "The last two bits of scratch say if the symbol equals the new one, and if it is smaller."
    c = Builder(f"compare_symbols_{width}", doc)
    new, symbol = c.reads("new", width), c.updates("symbol", width)
    wins, agrees, (smaller,) = c.scratch(width - 1), c.scratch(width - 1), c.scratch(1)
    c.xor(new, symbol)
    c.x(*symbol)
    above = symbol[-1]  # 1 where all the higher bits agree
    c.gate("and", ~above, new[-1], smaller)
    for place, agreeing, win in zip(reversed(range(width - 1)), agrees, wins):
        c.gate("and", above, symbol[place], agreeing)
        with c.conjugated(c.cx, agreeing, above):
            c.gate("and", above, new[place], win)
        c.cx(win, smaller)
        above = agreeing
    return c.finish()


def _count(c: Builder, earlier: range, new: Qubits, smaller: Qubits, at_most: Qubits) -> None:
    """Count the sorted symbols below the new one, and those not above it.

    The comparisons hold up to some symbol and fail from there on. So bit k of a count is the parity of every
    2^k-th of them, and nothing needs adding.
    """
    width = len(new)
    while earlier:
        bits = (len(earlier) // width).bit_length()
        c.call(
            _count_block(width, bits, bits), earlier[: width << bits - 1], new, smaller[:bits], at_most[:bits]
        )
        earlier = earlier[width << bits - 1 :]


@cache
def _count_block(width: int, bits: int, last_bits: int) -> Subroutine:
    """For 2^(bits − 1) symbols. The last of them counts in `last_bits` bits."""
    c = Builder(f"count_among_{1 << bits - 1}_of_{width}", "Count the smaller symbols, and those not larger.")
    symbols, new = c.updates("symbols", width << bits - 1, "bits"), c.reads("new", width)
    smaller, at_most = c.updates("smaller", last_bits), c.updates("at_most", last_bits)
    if bits > 1:
        for half, own in zip(split(symbols, len(symbols) // 2), (bits - 1, last_bits)):
            c.call(_count_block(width, bits - 1, own), half, new, smaller[:own], at_most[:own])
        return c.finish()
    compare = _compare(width)
    with (
        c.ancilla("comparison", compare.scratch) as scratch,
        c.conjugated(c.call, compare, new, symbols, scratch),
    ):
        c.cx(scratch[-1], *smaller, *at_most)
        c.cx(scratch[-2], *at_most)
    return c.finish()
