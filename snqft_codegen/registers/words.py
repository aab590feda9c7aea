"""How a word lies on qubits: the paper's "Yamanouchi words".

Letter m, like digit m, takes m values, so it has ⌈log₂ m⌉ qubits.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from ..arithmetic.constants import width_for
from ..ir.builder import Builder
from ..ir.nodes import Qubits


def word_width(letters: int) -> int:
    widest = width_for(letters)
    return letters * widest - (1 << widest) + 1


def prefix(word: Qubits, letters: int) -> Qubits:
    return word[: word_width(letters)]


def letter(word: Qubits, position: int) -> Qubits:
    """The register of one letter, counting from 1."""
    return word[word_width(position - 1) : word_width(position)]


def letters_of(word: Qubits, letters: int) -> list[Qubits]:
    return [letter(word, position) for position in range(1, letters + 1)]


@contextmanager
def packed(c: Builder, tableau: Qubits, letters: int) -> Iterator[Qubits]:
    """Compress a valid tableau, and give the `with` block the qubits that this leaves at 0.

    Letter m = 2^k + 1 uses its top qubit only for row 2^k, counting from 0. That row can occur only if the
    letters before it form one column, and then letter m cannot be row 1. So in that case we store row 2^k as
    row 1, which frees the top qubit.
    """
    positions = [(1 << k) + 1 for k in range(width_for(letters) - 1, 0, -1)]

    def pack() -> None:
        for position in positions:
            low, *_, top = letter(tableau, position)
            c.cx(top, low)
            c.flip(top, low, *letter(tableau, position - 1))

    with c.conjugated(pack):
        yield tuple(letter(tableau, position)[-1] for position in positions)
