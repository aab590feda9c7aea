"""Turn a qubit by a function of a word's shape: find a key of the shape, turn by that, and clear the key."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import cache
from math import comb

from ..arithmetic.adders import add_into
from ..arithmetic.constants import width_for
from ..arithmetic.lookup import write_in_turn
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine, bits_of
from ..registers.row_code import RowCode, rows_of
from ..registers.tally_code import TallyCode
from ..registers.words import word_width

ShapeCode = RowCode | TallyCode
Key = Callable[[Builder, Qubits], AbstractContextManager[Qubits]]  # from a word to a register


def function_of_shape(n: int, key: Key, turn: Subroutine, is_phase: bool) -> Subroutine:
    """`turn` is RY(2θ) on (key, target). On (|0⟩ − i|1⟩)/√2, that is the phase exp(iθ)."""
    if is_phase:
        c = Builder(f"shape_phase_{n}", "A phase that depends on the word's shape.")
    else:
        c = Builder(f"shape_filter_{n}", "Turn the flag by an angle that depends on the word's shape.")
    word = c.updates("word", word_width(n), "word")
    flag = () if is_phase else c.updates("flag", 1, "bit")

    def prepare(ancilla: Qubits) -> None:
        for qubit in ancilla:
            c.gate("h", qubit)
            c.gate("sdg", qubit)

    with key(c, word) as register, c.ancilla("eigenstate", int(is_phase)) as ancilla:
        with c.conjugated(prepare, ancilla):
            c.call(turn, register, (*flag, *ancilla))
    return c.finish()


@contextmanager
def shape_of_word(code: ShapeCode, n: int, c: Builder, word: Qubits) -> Iterator[Qubits]:
    def count(shape: Qubits) -> None:
        for position in range(1, n + 1):
            code.add_box(c, shape, word, position, n)

    with c.ancilla("shape", code.borrowed(n), "shape") as borrowed:
        with c.conjugated(count, shape := code.register(borrowed, word, n)):
            yield shape


def content_sum_width(n: int) -> int:
    return width_for(2 * comb(n, 2) + 1)


@contextmanager
def content_sum_of_word(n: int, c: Builder, word: Qubits) -> Iterator[Qubits]:
    """Plus n(n − 1)/2, so that it is not negative."""
    with shape_of_word(RowCode(n), n, c, word) as shape, c.ancilla("sum", content_sum_width(n)) as total:
        with c.computed(c.call, _sum_contents(n), shape, total):
            yield total


@cache
def _sum_contents(n: int) -> Subroutine:
    c = Builder(f"content_sum_{n}", f"total = {comb(n, 2)} + the sum of the contents of the shape's boxes.")
    rows = rows_of(c.reads("shape", RowCode(n).width(n), "shape"), n)
    total = c.writes("total", content_sum_width(n))
    c.x(*bits_of(total, comb(n, 2)))
    for row, length in enumerate(rows):
        table = {k: (comb(k, 2) - row * k) % (1 << len(total)) for k in range(n // (row + 1) + 1)}
        with c.ancilla("of_row", len(total)) as own, c.computed(write_in_turn, c, length, table, own, ()):
            add_into(c, own, total)
    return c.finish()
