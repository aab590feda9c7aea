"""S_n acting on a tableau or on n quantum systems, by a fixed g or by the one in a register of digits.

g = t_n ⋯ t_2, so t_2 acts first.
"""

from functools import cache
from typing import NamedTuple

from ..arithmetic.constants import reverse
from ..arithmetic.thresholds import thresholds
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from ..registers.one_line import recode
from ..registers.words import letter, word_width
from ..symmetric.permutations import Permutation, from_digits, to_digits
from . import young_on_rows
from .insertion import Insertion, R
from .young import Young

_LAST_BY_THRESHOLDS = 8  # above, a flag that walks down a tree takes fewer gates and qubits


def representation(n: int, transversal: str, young: Young) -> Subroutine:
    """In whichever irreducible representation the word belongs to."""
    c = Builder(f"represent_{n}", "|g>|word> -> |g> R(g)|word>.")
    group, rows = c.updates("group", word_width(n), "word"), c.updates("word", word_width(n), "word")
    with young.in_contents(c, rows, n) as word:
        _act(c, young.insert, group, word, n, transversal)
    return c.finish()


def representation_of(g: Permutation, young: Young) -> Subroutine:
    """One R(σ_j) for each inversion of g. The letters after the last that g moves are left alone."""
    c = Builder(f"represent_fixed_{len(g)}", "|word> -> R(g)|word>, for one fixed g.")
    rows = c.updates("word", word_width(len(g)), "word")
    if letters := last_moved(g):
        with young.in_contents(c, rows[: word_width(letters)], letters) as word:
            for m, digit in enumerate(to_digits(g[:letters], "insertion"), 1):
                young.descend(c, word, m - digit, m - 1)
    return c.finish()


def representation_on_rows(n: int, transversal: str) -> Subroutine:
    """As `representation`, for a short word."""
    c = Builder(f"represent_{n}", "|g>|word> -> |g> R(g)|word>.")
    group, word = c.updates("group", word_width(n), "word"), c.updates("word", word_width(n), "word")
    for m in range(2, n + 1):
        if transversal == "insertion":
            with thresholds(c, letter(group, m), m) as at_least:
                young_on_rows.descend(c, word, 1, m - 1, lambda j, m=m: at_least(m - j))  # type: ignore[misc]
            continue
        for place, bit in enumerate(letter(group, m)):
            with c.when(bit):
                _by_inversions(c, word, from_digits([0] * (m - 1) + [1 << place], "cyclic"))
    return c.finish()


def representation_on_rows_of(g: Permutation) -> Subroutine:
    c = Builder(f"represent_fixed_{len(g)}", "|word> -> R(g)|word>, for one fixed g.")
    _by_inversions(c, c.updates("word", word_width(len(g)), "word"), g)
    return c.finish()


def _by_inversions(c: Builder, word: Qubits, g: Permutation) -> None:
    for m, digit in enumerate(to_digits(g, "insertion"), 1):
        young_on_rows.descend(c, word, m - digit, m - 1)


def last_moved(g: Permutation) -> int:
    return max((point + 1 for point, image in enumerate(g) if point != image), default=0)


class Systems(NamedTuple):
    qubits: Qubits
    width: int
    first: int = 1

    def between(self, first: int, last: int) -> "Systems":
        start, stop = (first - self.first) * self.width, (last + 1 - self.first) * self.width
        return Systems(self.qubits[start:stop], self.width, first)

    @property
    def registers(self) -> tuple[Qubits]:
        return (self.qubits,)


def permute(n: int, width: int, transversal: str) -> Subroutine:
    c = Builder(f"permute_{n}", f"Move system j to place g(j), for {n} systems of width {width}.")
    group, systems = c.updates("group", word_width(n), "word"), c.updates("systems", n * width, "bits")
    _act(c, swaps_of(width), group, Systems(systems, width), n, transversal)
    return c.finish()


def swaps_of(width: int) -> Insertion[Systems]:
    def declare(c: Builder, first: int, last: int) -> Systems:
        return Systems(c.updates("systems", (last + 1 - first) * width, "bits"), width, first)

    return Insertion("swaps", declare, lambda _: _swap(width))


@cache
def _swap(width: int) -> Subroutine:
    c = Builder(f"swap_systems_{width}", "Exchange two systems.")
    both = c.updates("systems", 2 * width, "bits")
    with c.conjugated(c.xor, both[:width], both[width:]):
        c.xor(both[width:], both[:width])
    return c.finish()


def _act(c: Builder, insert: Insertion[R], group: range, row: R, n: int, transversal: str) -> None:
    """The recoding takes a caller's control, since it leaves ancillas set on bits that are no digits."""
    recode(c, group, n, transversal, "insertion")
    for m in range(2, n + 1):
        move_last(c, insert, row, m, letter(group, m))
    c.undo(recode, c, group, n, transversal, "insertion")


def move_last(c: Builder, insert: Insertion[R], row: R, m: int, digit: Qubits) -> None:
    """Item m passes as many others as the digit says."""
    if m > _LAST_BY_THRESHOLDS:
        with c.computed(reverse, c, digit, m):
            insert(c, row, m, digit)
        return
    with thresholds(c, digit, m) as at_least:
        for j in range(m - 1, 0, -1):
            with at_least(m - j):
                c.call(insert.exchange(j), *row.between(j, j + 1).registers)
