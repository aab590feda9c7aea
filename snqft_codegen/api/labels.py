"""The labels of basis states, counted from 1, and their bits. Those have qubit 0 last, as in Qiskit."""

from collections.abc import Sequence
from random import Random
from typing import Any, Literal

from ..driver.options import CHOICES, one_of, whole_number
from ..driver.permutation_text import parse_permutation, warn_if_ambiguous
from ..manifest import pack, unpack
from ..registers.row_code import from_rows, rows_of, shape_width
from ..registers.words import letters_of, word_width
from ..results.counts import read_shot
from ..results.diagrams import diagram
from ..support.errors import InputError
from ..support.limits import MAX_LISTED_BOXES, MAX_LISTED_LABELS, MAX_N
from ..support.numeric import as_integer, as_seed, int_if_integer
from ..symmetric import characters
from ..symmetric import partitions as shapes
from ..symmetric import tableaux as words
from ..symmetric.partitions import Shape
from ..symmetric.permutations import from_digits, to_digits
from ..symmetric.sampling import hook_walk_tableau
from .written_forms import checked_cycle_type, checked_shape, checked_word


class Tableau(tuple[int, ...]):
    """The row of each box, from 1. It prints as a diagram."""

    __slots__ = ()

    def __str__(self) -> str:
        return "\n".join(diagram(self))

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(diagram(self)[0])
        for line in diagram(self)[1:]:
            printer.break_()
            printer.text(line)


def partitions(n: int) -> list[Shape]:
    """Every shape of n boxes, as its row lengths, the single row first.

    >>> partitions(3)
    [(3,), (2, 1), (1, 1, 1)]
    """
    n = whole_number("n", n, 1, MAX_N)
    _require_few(shapes.count_partitions(n), MAX_LISTED_LABELS, f"shapes of size {n}")
    return list(shapes.partitions(n))


def tableaux(shape: Any) -> list[Tableau]:
    """Every standard tableau of a shape, in lexicographic order.

    >>> tableaux((2, 1))
    [(1, 1, 2), (1, 2, 1)]
    """
    checked = checked_shape(shape)
    most = min(MAX_LISTED_LABELS, MAX_LISTED_BOXES // sum(checked))
    _require_few(shapes.dimension(checked), most, "tableaux of this shape")
    return [Tableau(row + 1 for row in word) for word in words.list_tableaux(checked)]


def dimension(shape: Any) -> int:
    """The number of standard tableaux of a shape.

    >>> dimension((3, 2))
    5
    """
    return shapes.dimension(checked_shape(shape))


def character(shape: Any, cycle_type: Any) -> int:
    """The trace of R_λ(g). `cycle_type` lists the lengths of g's cycles, fixed points included.

    >>> character((3, 1), (2, 1, 1))
    1
    """
    rows = checked_shape(shape)
    return characters.character(rows, checked_cycle_type(cycle_type, sum(rows)))


def content_sum(shape: Any) -> int:
    """The sum of column − row over a shape's boxes: the eigenvalue of the sum of all transpositions.

    >>> content_sum((3, 1))
    2
    """
    return shapes.content_sum(checked_shape(shape))


def random_tableau(shape: Any, seed: Any = None) -> Tableau:
    """A standard tableau, each equally likely. The same seed gives the same one.

    >>> sorted(random_tableau((2, 1), seed=1))
    [1, 1, 2]
    """
    rows, number = checked_shape(shape), as_seed(seed)
    if number is not None and as_integer(number) is None:
        raise InputError(f"seed must be a whole number, a random generator or None, not {seed!r:.40}")
    return Tableau(row + 1 for row in hook_walk_tableau(rows, Random(number)))


def encode_tableau(rows: Sequence[int] | Sequence[Sequence[int]]) -> str:
    """A word register's bits, for a tableau by rows, [[1, 2], [3]], or by each box's row, [1, 1, 2].

    >>> encode_tableau([[1, 2], [3]])
    '010'
    """
    return _word_bits(checked_word(rows))


def encode_permutation(
    n: int, permutation: Any, *, transversal: Literal["insertion", "cyclic"] = "insertion"
) -> str:
    """The bits of a register of digits.

    >>> encode_permutation(3, "(1 2)")
    '001'
    """
    one_of("transversal", transversal, CHOICES["transversal"])
    n = whole_number("n", n, 1, MAX_N)
    images = parse_permutation(permutation, n)
    warn_if_ambiguous(permutation, n)
    return _word_bits(to_digits(tuple(image - 1 for image in images), transversal))


def encode_shape(shape: Any) -> str:
    """The bits of a transform's `shape` register.

    >>> encode_shape((2, 1))
    '0110'
    """
    n = sum(lengths := checked_shape(shape))
    rows = rows_of(from_rows(range(shape_width(n)), n), n)
    return bit_string(pack({"shape": rows}, {"shape": lengths}), shape_width(n))


def decode_tableau(n: int, bits: object) -> Tableau | None:
    """The tableau that a word register's bits hold, or None if they hold none.

    >>> decode_tableau(3, "010")
    (1, 1, 2)
    """
    n = whole_number("n", n, 1, MAX_N)
    word = _fields(bits, letters_of(range(word_width(n)), n), f"a tableau of {n} boxes")
    return Tableau(row + 1 for row in word) if word and words.is_tableau(word) else None


def decode_permutation(
    n: int, bits: object, *, transversal: Literal["insertion", "cyclic"] = "insertion"
) -> tuple[int, ...] | None:
    """The images of the permutation that a register of digits holds, or None if it holds none.

    >>> decode_permutation(3, "001")
    (2, 1, 3)
    """
    one_of("transversal", transversal, CHOICES["transversal"])
    n = whole_number("n", n, 1, MAX_N)
    digits = _fields(bits, letters_of(range(word_width(n)), n), f"a permutation of {n} points")
    if not digits or any(digit > m for m, digit in enumerate(digits)):
        return None
    return tuple(image + 1 for image in from_digits(digits, transversal))


def decode_shape(n: int, bits: object) -> Shape | None:
    """The shape that a `shape` register's bits hold, or None if they hold none.

    >>> decode_shape(3, "0110")
    (2, 1)
    """
    n = whole_number("n", n, 1, MAX_N)
    rows = _fields(bits, rows_of(from_rows(range(shape_width(n)), n), n), f"a shape of {n} boxes")
    if not rows or sum(rows) != n or list(rows) != sorted(rows, reverse=True):
        return None
    return tuple(filter(None, rows))


def _fields(bits: object, fields: Sequence[Sequence[int]], what: str) -> tuple[int, ...] | None:
    """The number in each field of a register. None for a shot that was lost."""
    width = sum(map(len, fields))
    if bits is None:
        return None
    reading = read_shot([] if isinstance(bits, str) and not bits else int_if_integer(bits))
    found = max(width, (reading.value or 0).bit_length()) if reading.width is None else reading.width
    if found != width:
        raise InputError(f"{what} has {width} bits, not {found}; pass the bits of that register alone")
    return None if reading.value is None else unpack({"fields": fields}, reading.value)["fields"]


def _word_bits(letters: Sequence[int]) -> str:
    width = word_width(len(letters))
    return bit_string(pack({"word": letters_of(range(width), len(letters))}, {"word": letters}), width)


def _require_few(count: int, most: int, what: str) -> None:
    if count > most:
        raise InputError(f"there are more {what} than the limit of {most:,} for a list")


def bit_string(value: int, width: int) -> str:
    return f"{value | 1 << width:b}"[1:]
