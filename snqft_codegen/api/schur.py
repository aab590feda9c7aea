"""The Schur transform, and the labels of its outputs."""

from collections.abc import Sequence
from typing import Any

from ..driver.options import Options, whole_number
from ..driver.schur import SchurBuild
from ..support.errors import InputError
from ..support.limits import MAX_LISTED_BOXES, MAX_LISTED_LABELS, MAX_SYSTEM_WIDTH
from ..symmetric import schur as definition
from .circuit import Circuit
from .written_forms import checked_shape


def schur(
    n: int,
    width: int = 1,
    *,
    symbols: Sequence[int] | str | None = None,
    compress: bool = True,
    **options: Any,
) -> Circuit:
    """The Schur transform of n systems, from their symbols to a semistandard tableau T and a standard one R.

    Exchanges of systems then act on R alone, in Young's orthogonal form. A unitary on every system acts on T
    alone, in the Gelfand–Tsetlin basis. A decoded shot has `shape`, `semistandard` and `right`.

    Args:
        width: the qubits of each system, whose symbols run from 0 to 2^width − 1.
        symbols: the basis input that the file prepares. It is all zeros unless it is "none".
        compress: False leaves T spread over `left`, which is cheaper, and enough if T is not read.
        options: those of `generate`, but for the ones about permutations and parts.

    Registers:
        systems: the input. Coming out, the symbols in rising order; for qubits, 0.
        right: 0 going in, and R coming out.
        left: 0 going in. Coming out, the standard tableau whose box m holds T's m-th smallest symbol.
        ones: for qubits, in place of `left`. Coming out, how many symbols are 1.

    >>> schur(2, symbols=[1, 1]).decode("100").semistandard
    ((1, 1),)
    """
    for name in options.keys() - (vars(Options(1)).keys() - {"transform"}):
        raise InputError(f"schur has no option {name!r}; it has those of `generate`")
    checked = Options(n, transform="schur", width=width, symbols=symbols, compress=compress, **options)
    return Circuit(SchurBuild(checked))


def semistandard_tableaux(shape: Any, dimension: int) -> list[definition.Rows]:
    """Every tableau of a shape whose rows never fall and whose columns rise, in symbols below `dimension`.

    >>> semistandard_tableaux((2, 1), 2)
    [((0, 0), (1,)), ((0, 1), (1,))]
    """
    rows, symbols = checked_shape(shape), whole_number("dimension", dimension, 1, 1 << MAX_SYSTEM_WIDTH)
    most = min(MAX_LISTED_LABELS, MAX_LISTED_BOXES // sum(rows) ** 2 + 1000)
    if definition.count_semistandard(rows, symbols) > most:
        raise InputError(f"there are more semistandard tableaux than the limit of {most:,} for a list")
    return definition.semistandard_tableaux(rows, symbols)
