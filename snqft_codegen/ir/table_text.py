"""A table's blocks as text: where each basis state goes, with exact amplitudes."""

from collections.abc import Iterator
from fractions import Fraction
from math import isqrt

from .angles import signed_sum
from .nodes import Block


def block_lines(block: Block, input_codes: tuple[int, ...]) -> Iterator[str]:
    for column, code in enumerate(block.inputs):
        signed_squares = [weight * row[column] * abs(row[column]) for weight, row in block.rows]
        length = sum(map(abs, signed_squares))
        terms = [
            (square, f"{_root(abs(square) / length)} |{output}>")
            for square, output in zip(signed_squares, block.outputs)
            if square
        ]
        yield f"{ket(input_codes[code - 1] if input_codes else code)} -> {signed_sum(terms)}"


def ket(code: int) -> str:
    """A basis state as text. As in `Table.input_codes`, ~code stands for −|code⟩."""
    return f"|{code}>" if code >= 0 else f"-|{~code}>"


def _root(square: Fraction) -> str:
    root = Fraction(isqrt(square.numerator), isqrt(square.denominator))
    return str(root) if root * root == square else f"sqrt({square})"
