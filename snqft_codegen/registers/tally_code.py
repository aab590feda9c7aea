"""A shape as a few counts of its word's letters, which are far cheaper to update than row lengths.

For a bit mask, the *tally* is the number of letters whose row has all the bits of that mask. It depends on
the shape alone. A table needs only to tell the shapes apart, so we keep just enough bits of just enough
tallies for that. Each kept bit is called a feature.
"""

from dataclasses import dataclass
from functools import cache

from ..arithmetic.constants import increment, width_for
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine, bits_of
from ..ir.tags import Kind, Tag
from ..symmetric.partitions import Shape, partitions
from .words import letter

Feature = tuple[int, int]  # a mask, and a bit of its tally


@dataclass(frozen=True)
class TallyCode:
    """`own_word` promises that the shape is later cleared from the very letters that it was counted from.

    That allows two savings. Adding a box may leave stray signs, since clearing it cancels them. And a mask
    of one bit needs no qubit for the low bit of its tally: that is kept in the top qubit of the first letter
    that can have this bit.
    """

    own_word: bool

    def width(self, boxes: int) -> int:
        return len(_features(boxes))

    def encode(self, shape: Shape) -> int:
        return _encode(shape, _features(sum(shape)))

    def borrowed(self, boxes: int) -> int:
        return sum(not self._in_word(feature) for feature in _features(boxes))

    def register(self, borrowed: Qubits, word: Qubits, boxes: int) -> Qubits:
        spare = iter(borrowed)
        return tuple(
            letter(word, feature[0] + 1)[-1] if self._in_word(feature) else next(spare)
            for feature in _features(boxes)
        )

    def add_box(
        self, c: Builder, shape: Qubits, word: Qubits, position: int, boxes: int, lane: int = 0
    ) -> None:
        """Count one letter, in the register for shapes of `boxes` boxes."""
        live = {
            (mask, bit): qubit
            for (mask, bit), qubit in zip(_features(boxes), shape)
            if 1 << bit <= _largest_tally(mask, position) and qubit not in letter(word, position)
        }
        adder = _count_letter(position, tuple(live), self.own_word)
        c.call(adder, tuple(live.values()), letter(word, position), lane=lane)

    def _in_word(self, feature: Feature) -> bool:
        mask, bit = feature
        return self.own_word and bit == 0 and mask.bit_count() == 1


@cache
def _count_letter(position: int, features: tuple[Feature, ...], loose: bool) -> Subroutine:
    c = Builder(
        f"add_box_{position}",
        f"Add box {position} to the shape, which is kept as a few counts of letters.",
        Tag(Kind.COUNT_LETTER, position),
    )
    shape = c.updates("shape", len(features), "tallies")
    row = c.reads("row", width_for(position), "letter")
    for mask in dict.fromkeys(mask for mask, _ in features):
        with c.when(*bits_of(row, mask)):
            tally = tuple(qubit for qubit, feature in zip(shape, features) if feature[0] == mask)
            increment(c, tally, "loose_x" if loose else "x")
    return c.finish()


@cache
def _features(boxes: int) -> tuple[Feature, ...]:
    """The features for one box fewer, and then more until all shapes differ.

    We choose greedily: each time, the further bits of one tally that separate the most shapes for their
    cost.
    """
    if boxes < 2:
        return ()
    chosen = _features(boxes - 1)
    while confused := _confused(partitions(boxes), chosen):
        shapes = [shape for group in confused for shape in group]
        before = sum(len(group) - 1 for group in confused)
        options = []
        for mask in range(1, boxes):
            have = sum(feature[0] == mask for feature in chosen)
            for bits in range(have + 1, _largest_tally(mask, boxes).bit_length() + 1):
                extra = tuple((mask, bit) for bit in range(have, bits))
                after = sum(len(group) - 1 for group in _confused(shapes, chosen + extra))
                cost = 2 * len(extra) + (0 if have else 2 * mask.bit_count() - 3)
                options.append(((after - before) / cost, extra))
        chosen += min(options)[1]
    return chosen


def _confused(shapes: tuple[Shape, ...] | list[Shape], features: tuple[Feature, ...]) -> list[list[Shape]]:
    """The groups of shapes that these features do not tell apart."""
    groups: dict[int, list[Shape]] = {}
    for shape in shapes:
        groups.setdefault(_encode(shape, features), []).append(shape)
    return [group for group in groups.values() if len(group) > 1]


def _encode(shape: Shape, features: tuple[Feature, ...]) -> int:
    tallies = {mask: _tally(shape, mask) for mask in {mask for mask, _ in features}}
    return sum((tallies[mask] >> bit & 1) << place for place, (mask, bit) in enumerate(features))


def _tally(shape: Shape, mask: int) -> int:
    return sum(length for row, length in enumerate(shape) if row & mask == mask)


@cache
def _largest_tally(mask: int, boxes: int) -> int:
    return max(_tally(shape, mask) for shape in partitions(boxes))
