"""S_n acting on a tableau or on n quantum systems, by a fixed g or by the one in a register of digits.

g = t_n ⋯ t_2, so t_2 acts first.
"""

from functools import cache
from typing import NamedTuple

from ..arithmetic.constants import reverse
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from ..registers.one_line import recode
from ..registers.words import letter, word_width
from ..symmetric.permutations import Permutation, to_digits
from .insertion import Insertion, R
from .young import Young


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
    if letters := max((point + 1 for point, image in enumerate(g) if point != image), default=0):
        with young.in_contents(c, rows[: word_width(letters)], letters) as word:
            for m, digit in enumerate(to_digits(g[:letters], "insertion"), 1):
                young.descend(c, word, m - digit, m - 1)
    return c.finish()


class _Systems(NamedTuple):
    qubits: Qubits
    width: int
    first: int = 1

    def between(self, first: int, last: int) -> "_Systems":
        start, stop = (first - self.first) * self.width, (last + 1 - self.first) * self.width
        return _Systems(self.qubits[start:stop], self.width, first)

    @property
    def registers(self) -> tuple[Qubits]:
        return (self.qubits,)


def permute(n: int, width: int, transversal: str) -> Subroutine:
    def declare(c: Builder, first: int, last: int) -> _Systems:
        return _Systems(c.updates("systems", (last + 1 - first) * width, "bits"), width, first)

    c = Builder(f"permute_{n}", f"Move system j to place g(j), for {n} systems of width {width}.")
    group, systems = c.updates("group", word_width(n), "word"), declare(c, 1, n)
    _act(c, Insertion("swaps", declare, lambda _: _swap(width)), group, systems, n, transversal)
    return c.finish()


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
        with c.computed(reverse, c, letter(group, m), m):
            insert(c, row, m, letter(group, m))
    c.undo(recode, c, group, n, transversal, "insertion")
