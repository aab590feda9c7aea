"""The equal superposition of a shape's standard tableaux, prepared from zero.

Of the d_μ tableaux of a shape μ, d_ν have their last box in the corner that leaves ν. So we write the letters
from the last to the first, each with amplitude √(d_ν/d_μ), and keep μ in a register. The amplitudes multiply
to 1/√d. The circuit has one case for each shape inside the given one.

At the end the boxes go back into μ. For a word of the given shape we could drop μ, which is then known. But
the inverse meets words of other shapes, and must clear μ for those too.
"""

from fractions import Fraction

from ..arithmetic.constants import width_for
from ..arithmetic.indexed import increment_at
from ..ir.builder import Builder
from ..ir.nodes import Block, Subroutine, Table, bits_of
from ..registers.words import letter, word_width
from ..support.errors import InputError
from ..support.limits import MAX_INNER_SHAPES
from ..symmetric.partitions import Shape, dimension, removable_rows, without_box


def all_tableaux(shape: Shape) -> Subroutine:
    n, by_size = sum(shape), _shapes_inside(shape)
    c = Builder(f"tableaux_{n}", f"|0> -> the equal superposition of the tableaux of shape {shape}.")
    word = c.writes("word", word_width(n), "word")
    if len(shape) == 1:
        return c.finish()
    # The first row is left out of the register, since the number of boxes and the other rows give it.
    widths = [0, *(length.bit_length() for length in shape[1:])]
    starts = [sum(widths[:row]) for row in range(len(shape))]

    def code(inner: Shape) -> int:
        return sum(length << start for length, start in zip(inner[1:], starts[1:]))

    heights = {m: max(map(len, by_size[m])) for m in range(2, n + 1)}
    letters = {m: letter(word, m)[: width_for(height)] for m, height in heights.items()}
    with (
        c.ancilla("shape", sum(widths)) as register,
        c.conjugated(c.x, *bits_of(register, code(shape))),
    ):
        rows = [register[start : start + width] for start, width in zip(starts, widths)]
        for m in range(n, 1, -1):
            c.append(Table(register, letters[m], tuple((code(mu), _last_box(mu)) for mu in by_size[m])))
            if m > 2:
                c.undo(increment_at, c, rows[: heights[m]], letters[m])
        for m in range(3, n + 1):
            increment_at(c, rows[: heights[m]], letters[m])
    return c.finish()


def _last_box(shape: Shape) -> Block:
    """From 0 to the rows that can hold the last box. A block's outputs include its input, so 0 is listed."""
    shares = {0: Fraction(0)}
    for row in removable_rows(shape):
        shares[row] = Fraction(dimension(without_box(shape, row)), dimension(shape))
    return Block((0,), tuple(shares), tuple((share, (1,)) for share in shares.values()), f"mu = {shape}")


def _shapes_inside(shape: Shape) -> dict[int, list[Shape]]:
    """By their number of boxes."""
    by_size, count = {sum(shape): [shape]}, 1
    for m in range(sum(shape), 1, -1):
        by_size[m - 1] = sorted({without_box(mu, row) for mu in by_size[m] for row in removable_rows(mu)})
        if (count := count + len(by_size[m - 1])) > MAX_INNER_SHAPES:
            raise InputError(
                f"more than the limit of {MAX_INNER_SHAPES:,} shapes fit inside this one; "
                "average over basis states from random_tableau instead"
            )
    return by_size
