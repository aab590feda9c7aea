"""Step 3, for a short word: remove the superposition of each strip's orders, by tables.

Before box m, the strip's earlier boxes are in rising order, and any box may have come last. That box moves
down by exchanges of neighbours. At the place where it may belong, a rotation merges it with the rising order.
`angles/coherent/strip.py` does the same for a long word.
"""

import math
from collections.abc import Iterator
from functools import partial

from ...ir.builder import Builder
from ...ir.nodes import Qubits, Subroutine, holds, split
from ...ir.tags import Kind, Tag
from ...registers.words import letter, word_width
from ...symmetric.partitions import partitions
from ...symmetric.schur import last_boxes
from ...symmetric.tableaux import Word, tableaux
from ..letter_pairs import Order, pivoted
from . import TurnByTable


def find_equal_neighbours(width: int, n: int) -> Subroutine:
    """From symbol 3. A strip with box 1 is one row, as it is without that box, so symbol 1 is not read."""
    c = Builder(f"equal_neighbours_{n}", "Flag each symbol that equals the one before it.", Tag(Kind.STRIPS))
    symbols = split(c.updates("symbols", n * width, "bits"), width)
    for before, symbol, flag in zip(symbols[1:], symbols[2:], c.writes("same", n - 2, "bits")):
        with c.conjugated(c.xor, before, symbol):
            if width == 2:
                c.gate("and", *holds(symbol, 0), flag)
            else:
                c.flip(flag, *holds(symbol, 0))
    return c.finish()


def by_tables(m: int, most_rows: int, turn: TurnByTable) -> Subroutine:
    doc = f"Put box {m} in its place in its strip, and remove the superposition of its places."
    c = Builder(f"compress_{m}", doc, Tag(Kind.COMPRESS_ROWS, m))
    word, same = c.updates("word", word_width(m), "word"), c.reads("same", m - 2, "bits")

    def find_strip(inside: Qubits) -> None:
        for box in reversed(range(m - 3)):
            c.gate("and", inside[box + 1], same[box], inside[box])

    with c.ancilla("inside", m - 3) as earlier:
        inside = (*earlier, same[-1])  # for the boxes from 2 to m − 1
        with c.computed(find_strip, inside):
            for box in range(m - 1, 1, -1):
                _merge(c, word, inside, m, box, most_rows, turn)
    return c.finish()


def _merge(
    c: Builder, word: range, inside: Qubits, m: int, box: int, most_rows: int, turn: TurnByTable
) -> None:
    first, second = letter(word, box), letter(word, box + 1)
    gates, angles = pivoted(first, second, list(_orders(m, box, most_rows)))
    address = (*word[: first[-1]], *word[first[-1] + 1 :], *inside[: box - 2])
    below = (1 << first[-1]) - 1
    table = {code & below | code >> 1 & ~below: angle for code, angle in angles.items()}

    def recode() -> None:
        for gate in gates:
            c.append(gate)

    with c.conjugated(recode), c.when(inside[box - 2]):
        c.call(turn(table, len(address), True), address, first[-1:])


def _orders(m: int, box: int, most_rows: int) -> Iterator[Order]:
    """Those that occur where this box is in the strip. A code has the word, then the earlier flags."""
    for word in (word for shape in partitions(m) if len(shape) <= most_rows for word in tableaux(shape)):
        for start in range(box, 1, -1):
            if list(word[start - 1 :]) != sorted(word[start - 1 :], reverse=True):
                break
            code = partial(_code, (1 << box - 2) - (1 << start - 2))
            amplitudes, unmerged = last_boxes(word, m, m + 1 - start), 0.0
            for source in range(start, box + 1):
                if word[source - 1] == word[source]:
                    continue
                own = amplitudes[_moved(word, source, m)]
                unmerged += own**2
                merged = math.sqrt(1 - unmerged) if source == box else 0.0
                angle = partial(_angle, math.atan2(own, merged))
                yield Order(code(_moved(word, source, box + 1)), code(_moved(word, source, box)), angle)
            if word[box - 1] == word[box]:
                yield Order(code(word), None, partial(_angle, 0.0))


def _moved(word: Word, source: int, place: int) -> Word:
    """With one box moved to a later place. Both count from 1."""
    return (*word[: source - 1], *word[source:place], word[source - 1], *word[place:])


def _code(flags: int, word: Word) -> int:
    return sum(row << word_width(box) for box, row in enumerate(word)) | flags << word_width(len(word))


def _angle(angle: float, bit: int, sign: int) -> float:
    return -sign * angle if bit else sign * angle
