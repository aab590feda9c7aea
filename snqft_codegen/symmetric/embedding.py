"""The embedding A_λ in exact arithmetic.

With a_i and r_j the contents of λ's addable and removable corners,
A[i, ⋆] = √w_i and A[i, j] = √(w_i z_j) / (a_i − r_j).
"""

from fractions import Fraction
from math import prod

from .partitions import Shape, removable_rows


def corner_contents(shape: Shape) -> tuple[list[int], list[int]]:
    """The addable and the removable contents, each descending."""
    rows, lengths = removable_rows(shape), (*shape, 0)
    return (
        [lengths[0], *[lengths[row + 1] - row - 1 for row in rows]],
        [shape[row] - 1 - row for row in rows],
    )


def successor_weights(shape: Shape) -> list[Fraction]:
    """w_i, the share of the induced representation that adding corner i takes."""
    return [Fraction(*ratio) for ratio in weight_ratios(*corner_contents(shape))]


def weight_ratios(addable: list[int], removable: list[int]) -> list[tuple[int, int]]:
    """Each w_i as a numerator and a denominator, not in lowest terms."""
    ratios = []
    for a in addable:
        above = below = 1
        for r in removable:
            above *= a - r
        for b in addable:
            if b != a:
                below *= a - b
        ratios.append((above, below))
    return ratios


def embedding_rows(shape: Shape) -> list[tuple[Fraction, tuple[int, ...]]]:
    """Row i of A_λ as (weight, integers): √weight times the integers, but for the column scales √z_j."""
    addable, removable = corner_contents(shape)
    rows = []
    for a, weight in zip(addable, successor_weights(shape)):
        common = abs(prod(a - r for r in removable))
        rows.append((weight / common**2, (common, *(common // (a - r) for r in removable))))
    return rows
