"""A_λ in O(d²) steps, from the arrowhead matrix that it diagonalises.

With H = [[0, √zᵀ], [√z, diag(r)]], A H Aᵀ = diag(a). Chasing rotations reduce both sides to the same
tridiagonal matrix, so A = Q(a, √w) · S · (1 ⊕ Q(r, √z))ᵀ. docs/reference/large-n.md has the derivation.
"""

from functools import cache

from ...arithmetic.adders import add_into
from ...arithmetic.cordic import add_shifted, rotate, rotation_ands, vectorize
from ...ir.builder import Builder
from ...ir.nodes import Qubits, Subroutine, split
from .corners import Room
from .unary import Decomposition, triangle
from .weights import roots, sqrt_w, sqrt_z


def decomposition(room: Room, bits: int) -> Decomposition:
    d, word = room.corners, bits + room.row_width + 1
    before = [(j + 1, k + 1) for j, k in triangle(d - 1)]
    steps = (d - 1) ** 2
    least_ands = rotation_ands(word) * (steps + 2 * max(steps - 2, 0)) // 2
    # Measured, not proved: benchmarks/precision.py shows the margin.
    error = 32 * d / 2**bits
    return Decomposition(
        word, before, triangle(d), error, least_ands, lambda clean: _angles(room, bits, clean)
    )


@cache
def _angles(room: Room, bits: int, clean: bool) -> Subroutine:
    d, word = room.corners, bits + room.row_width + 1
    c = Builder(f"arrowhead_angles_{room.suffix}_{bits}", "Record the turns of both tridiagonalisations.")
    contents = c.reads("contents", room.contents_width)
    turns = split(c.writes("turns", (d - 1) ** 2 * word, "turn"), word)
    a, r = room.contents(contents)
    first = len(triangle(d - 1))
    for sqrt, nodes, recorded in ((sqrt_z, r, turns[:first]), (sqrt_w, a, turns[first:])):
        if recorded:
            border = [
                (*root, *c.scratch(2)) for root in roots(c, room, contents, sqrt, len(nodes), word - 2, clean)
            ]
            _tridiagonalise(c, nodes, border, recorded, bits)
    return c.finish()


def _tridiagonalise(
    c: Builder, nodes: list[range], border: list[tuple[int, ...]], turns: list[range], bits: int
) -> None:
    """Bring in one node at a time, and chase the bulge that it makes down to the last row."""
    word, unused = len(turns[0]), iter(turns)
    # The diagonal is stored halved, so that the difference of two entries is half their true difference.
    diagonal = [c.scratch(word) for _ in nodes]
    beside: list[Qubits] = []
    for k, node in enumerate(nodes):
        c.xor(node, diagonal[k][bits - 1 :])
        u: Qubits = border[k]
        v = c.scratch(word if k else 0)
        for j in range(k):
            turn = next(unused)
            c.call(vectorize(word), beside[j], u, turn)
            if j == len(nodes) - 2:
                return  # that was the last angle, and only the angles are wanted
            c.call(_rotate_block(word), turn, diagonal[j], diagonal[k], v)
            u = v
            if j + 1 < k:
                v = c.scratch(word)
                c.call(rotate(word), turn, beside[j + 1], v)
        beside.append(u)


@cache
def _rotate_block(word: int) -> Subroutine:
    c = Builder(f"rotate_block_{word}", "Conjugate [[2 first, v], [v, 2 second]] by the recorded rotation.")
    turn = c.reads("turn", word, "turn")
    first, second, v = (c.updates(name, word, "fixed") for name in ("first", "second", "v"))

    def to_difference_and_mean() -> None:
        add_into(c, second, first, subtract=True)
        add_shifted(c, first, 1, second)

    with c.conjugated(to_difference_and_mean):
        c.call(rotate(word, twice=True), turn, first, v)
    return c.finish()
