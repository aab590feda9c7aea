"""Characters, by the Murnaghan–Nakayama rule.

A shape is a row of beads, held as the bits of an integer: the k-th row from the bottom puts a bead at its
length plus k. Taking away a rim hook of r boxes moves one bead down by r places, to an empty one.
"""

from collections import Counter
from collections.abc import Iterator, Sequence

from ..support.errors import InputError
from ..support.limits import MAX_CHARACTER_SHAPES
from .partitions import Shape, dimension


def character(shape: Shape, cycles: Sequence[int]) -> int:
    terms, met = {sum(1 << length + k for k, length in enumerate(reversed(shape))): 1}, 0
    # Long cycles have the fewest rim hooks, so they go first. The fixed points then count tableaux.
    for cycle in sorted((cycle for cycle in cycles if cycle > 1), reverse=True):
        smaller: Counter[int] = Counter()
        for beads, factor in terms.items():
            for rest, sign in _without_rim_hook(beads, cycle):
                smaller[rest] += sign * factor
            if met + len(smaller) > MAX_CHARACTER_SHAPES:
                raise InputError(
                    f"this character is a sum over more than the limit of {MAX_CHARACTER_SHAPES:,} shapes; "
                    "fewer rows, or fewer cycles longer than 1, need fewer"
                )
        met += len(smaller)
        terms = {beads: factor for beads, factor in smaller.items() if factor}
    return sum(factor * dimension(_shape_of(beads)) for beads, factor in terms.items())


def _without_rim_hook(beads: int, boxes: int) -> Iterator[tuple[int, int]]:
    """Each shape that can remain, and its sign: −1 for each bead that is jumped over."""
    for low in _places(beads >> boxes & ~beads):
        jumped = (beads >> low & (1 << boxes) - 1).bit_count()
        yield beads ^ 1 << low ^ 1 << low + boxes, -1 if jumped % 2 else 1


def _shape_of(beads: int) -> Shape:
    return tuple(place - k for k, place in enumerate(_places(beads)) if place > k)[::-1]


def _places(bits: int) -> Iterator[int]:
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1
