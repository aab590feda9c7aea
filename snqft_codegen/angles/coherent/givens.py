"""The paper's decomposition of A_λ: build the matrix in registers, and reduce it by Givens rotations.

See the paper's appendix "Low-level description of the embedding operation". It takes O(d³) steps for d
corners. We clear the matrix one row at a time, so that the rotations for corners that a shape lacks come
after all the others.
"""

from functools import cache
from math import sqrt

from ...arithmetic.adders import add_into
from ...arithmetic.cordic import rotate, rotation_ands, vectoring_error, vectorize
from ...arithmetic.products import divide, multiply
from ...ir.builder import Builder
from ...ir.nodes import Subroutine, split
from .corners import Room
from .unary import Decomposition, triangle
from .weights import roots, sqrt_w, sqrt_z, z_scale

_ENTRY_ERROR = 5  # in units of the last place


def decomposition(room: Room, bits: int) -> Decomposition:
    d, word = room.corners, bits + 2
    pairs = triangle(d)
    # docs/internals/precision.md derives this: Givens reduction is backward stable, and A_λ is orthogonal.
    column_error = _ENTRY_ERROR * sqrt(d) + len(pairs) * vectoring_error(word)
    least_ands = rotation_ands(word) * (len(pairs) + 2 * sum(d - 2 - j for j, _ in pairs)) // 2
    error = 5 * sqrt(d) * column_error / 2**bits
    return Decomposition(word, [], pairs, error, least_ands, lambda clean: _angles(room, bits, clean))


@cache
def _angles(room: Room, bits: int, clean: bool) -> Subroutine:
    d, word, root_bits = room.corners, bits + 2, bits + z_scale(room) + 2
    c = Builder(f"givens_angles_{room.suffix}_{bits}", "Build A_lambda, and record the turns that reduce it.")
    contents = c.reads("contents", room.contents_width)
    turns = split(c.writes("turns", len(triangle(d)) * word, "turn"), word)
    a, r = room.contents(contents)
    root_w = roots(c, room, contents, sqrt_w, d, root_bits, clean)
    root_z = roots(c, room, contents, sqrt_z, d - 2, root_bits, clean)

    # The last column follows from the others, so it is never built.
    matrix = [[c.scratch(word) for _ in range(d - 1)] for _ in range(d)]
    for i, row in enumerate(matrix):
        c.xor(root_w[i][-bits:], row[0])
        for j, entry in enumerate(row[1:]):
            larger, smaller = (a[i], r[j]) if i <= j else (r[j], a[i])
            c.call_with_scratch(_entry(room, bits), root_w[i], root_z[j], larger, smaller, entry, clean=clean)
            if i > j:
                c.x(*entry)

    for (j, k), turn in zip(triangle(d), turns):
        c.call(vectorize(word), matrix[j][j], matrix[k][j], turn)
        for column in range(j + 1, d - 1):
            c.call(rotate(word), turn, matrix[j][column], matrix[k][column])
    return c.finish()


@cache
def _entry(room: Room, bits: int) -> Subroutine:
    root_bits, content_width = bits + z_scale(room) + 2, room.content_width
    c = Builder(f"entry_{room.row_width}_{bits}", "entry = sqrt(w) * sqrt(z) / (larger - smaller).")
    root_w, root_z = c.reads("root_w", root_bits, "fixed"), c.reads("root_z", root_bits, "fixed")
    larger, smaller = c.reads("larger", content_width), c.reads("smaller", content_width)
    entry = c.writes("entry", bits + 2, "fixed")
    product = c.scratch(2 * root_bits)
    c.call(multiply(root_bits, root_bits), root_w, root_z, product)
    dividend = (*product[root_bits + 2 :], *c.scratch(content_width + 1 - z_scale(room)))
    with c.computed(add_into, c, smaller, larger, True):
        c.call(divide(bits + 1, content_width), larger, dividend)
    c.xor(dividend[content_width:], entry)
    return c.finish()
