"""The Schur transform of qubits: one rotation for each, after which it is a letter of the right word.

This is the circuit of Bacon, Chuang and Harrow, "Efficient quantum circuits for Schur and Clebsch-Gordan
transforms". `ones` counts the symbols 1 so far, and `low` the boxes in the second row. Leave out the pairs in
the tableau's columns, and let p ones and q zeros remain, this qubit included. It then turns by atan √(p/q).
"""

import math
from collections.abc import Callable

from ...arithmetic.adders import add_into
from ...ir.builder import Builder
from ...ir.nodes import Qubits, Subroutine, bits_of
from ...ir.tags import Kind, Tag
from . import TurnByTable


def count_bit(c: Builder, bit: int, counter: Qubits, most: int, loose: bool = False) -> None:
    """counter += bit, for a sum of at most `most`. With `loose`, undoing this will cancel any stray signs."""
    *low, top = counter[: most.bit_length()]
    if not low:
        c.cx(bit, top)
        return
    # Margolus's gate negates a value whose two top bits are 1.
    last = "rccx" if loose or most <= 3 << len(low) - 1 else "toffoli"
    with c.ancilla("carries", len(low) - 1) as ancillas:
        carries = (bit, *ancillas)
        ands = list(zip(carries, low, ancillas))
        for qubits in ands:
            c.gate("and", *qubits)
        c.gate(last, low[-1], carries[-1], top)
        for place in reversed(range(len(ands))):
            c.cx(carries[place + 1], low[place + 1])
            c.gate("unand", *ands[place])
    c.cx(bit, low[0])


def by_own_table(m: int, turn: TurnByTable, controlled: bool) -> Subroutine:
    c, ones, low, qubit = _counted(m)
    angles = {
        count | pairs << len(ones): -_angle(count - pairs, m - count - pairs)
        for pairs in range((m + 1) // 2)
        for count in range(pairs, m - pairs + 1)
    }
    c.call(turn(angles, len(ones) + len(low), controlled), (*ones, *low), qubit)
    return c.finish()


def by_ratio(m: int, turn_by_ratio: Callable[[Builder, Qubits, Qubits, Qubits], None]) -> Subroutine:
    """`turn_by_ratio` takes p, q and the target, so that many steps can share its table or its arithmetic."""
    c, ones, low, qubit = _counted(m)

    def unpair(zeros: Qubits) -> None:
        c.x(*bits_of(zeros, m))
        add_into(c, ones, zeros, subtract=True)
        for count in (ones, zeros):
            add_into(c, low, count, subtract=True)

    with c.ancilla("zeros", len(ones)) as zeros, c.conjugated(unpair, zeros):
        c.undo(turn_by_ratio, c, ones, zeros, qubit)
    return c.finish()


def ratio_angles(largest: int, parity: int, width: int) -> dict[int, float]:
    """For p + q of this parity. The address is p, and then q without its lowest bit, which follows."""
    return {
        p | total - p >> 1 << width: _angle(p, total - p)
        for total in range(2 - parity, largest + 1, 2)
        for p in range(total + 1)
    }


def _counted(m: int) -> tuple[Builder, range, range, range]:
    c = Builder(f"couple_{m}", f"Count qubit {m}, and turn it into letter {m}.", Tag(Kind.COUPLE, m))
    ones, low = c.updates("ones", m.bit_length()), c.reads("low", ((m - 1) // 2).bit_length())
    qubit = c.updates("qubit", 1, "bit")
    count_bit(c, qubit[0], ones, m)
    return c, ones, low, qubit


def _angle(p: int, q: int) -> float:
    return math.atan2(math.sqrt(p), math.sqrt(q))
