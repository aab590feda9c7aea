"""Step 3 of the Schur transform for a long word, which holds contents: U↑ backwards, on a strip.

Cut the strip into runs of consecutive contents. The box that came last ends some run a, with the weight

    p_a ∝ ∏_b (h_a − r_b) / ∏_{b≠a} (h_a − h_b),

where h_b is run b's last content, and r_b is one below its first. These are a lift's weights, with the h as
addable corners and the r as removable ones, but for one more r. So we list them as a lift's weight cache
does, and let the lift find its angles. Undoing its superposition then erases which box came last.
"""

from collections.abc import Callable, Sequence
from functools import cache

from ...arithmetic.adders import copy_if, less_than
from ...arithmetic.constants import add_constant
from ...arithmetic.objective import Objective
from ...arithmetic.polynomial import EXTRA_BITS
from ...arithmetic.sorting import swap_if
from ...constructions.lifted import prepared_view
from ...constructions.young import halves
from ...ir.builder import Builder
from ...ir.nodes import Qubits, Subroutine, split
from ...ir.tags import Kind, Tag
from ...registers.contents import Contents, declare
from ...symmetric.partitions import most_corners
from ..corner_tree import View, as_key, tree_lift
from .corners import Room
from .lift import layout_for, lift_error, prepare, view_keys
from .log_weights import Layout, add_term, reach_for

_LARGEST_SQUARED = 0.1  # the largest error for which the second-order bound holds


def strip_error(n: int, bits: int, measures: bool) -> float:
    """For one box. An erasure that is measured fails with the square of its error, or else is exact."""
    error = lift_error(n, bits)
    return 1.07 * error**2 if measures and error <= _LARGEST_SQUARED else error


def fewest_bits(n: int) -> int:
    """A weight can be as small as 1/n², and must not round to below zero."""
    return 2 * n.bit_length() + 2


class _Sweep:
    """Visit each pair of neighbouring boxes. Stretches are subroutines, which the boxes of a word share.

    `visit` takes the builder, the first box's position, the two letters, their two flags, and the shared
    register. `shared_width` is how much of that it needs, by the position.
    """

    def __init__(
        self,
        name: str,
        doc: str,
        visit: Callable[[Builder, int, Contents, range, range], None],
        shared_width: Callable[[int], int],
        descends: bool,
    ) -> None:
        self._name, self._doc, self._visit = name, doc, visit
        self._shared_width, self._descends = shared_width, descends
        self.over = cache(self._build)

    def _build(self, first: int, last: int) -> Subroutine:
        c = Builder(f"{self._name}_{first}_to_{last}", self._doc)
        word, inside = declare(c, first, last + 1), c.updates("inside", last + 2 - first, "bits")
        shared = c.updates("shared", self._shared_width(last), "bits")
        if first == last:
            self._visit(c, first, word, inside, shared)
            return c.finish()
        for a, b in reversed(halves(first, last)) if self._descends else halves(first, last):
            registers = *word.between(a, b + 1).registers, inside[a - first : b + 2 - first]
            c.call(self.over(a, b), *registers, shared[: self._shared_width(b)])
        return c.finish()


class Strips:
    """With `measures`, the erased register is measured and reset. That step must then never run backwards."""

    def __init__(
        self, n: int, most_rows: int, bits: int, objective: Objective, controlled: bool, measures: bool
    ) -> None:
        self._n, self._most_rows, self._bits = n, most_rows, bits
        self._controlled, self._measures = controlled, measures
        self._layout = layout_for(n, bits, objective)._replace(rarest=n * n)
        self._key = key = self._layout.room.content_width
        doc = "Flag the boxes of the last box's strip."
        self._mark = _Sweep("mark_strip", doc, _mark, lambda box: box - 1, descends=True)
        doc = "Move the new box down its strip, past the boxes of larger content."
        self._sink = _Sweep("sink_box", doc, _sink, lambda _: key, descends=True)
        doc = "List where the strip's runs of consecutive contents start and end."
        self._list = _Sweep(
            "list_runs", doc, self._push, lambda box: self._runs(box + 1) * (2 * key + 1), False
        )

    def step(self, m: int) -> Subroutine:
        doc = f"Put box {m} in its place in its strip, and erase which box came last."
        c = Builder(f"compress_{m}", doc, Tag(Kind.COMPRESS_CONTENTS, m))
        word, same = declare(c, 1, m), c.updates("same", m - 2, "bits")
        on = (c.enable(),) if self._controlled else ()
        layout, from_second = self._layout, word.between(2, m).registers
        view = View(Room(self._runs(m), (m + 1).bit_length()), self._bits + EXTRA_BITS)
        lift = tree_lift(view, m - 1, 0.0, prepare(layout, view))._replace(keys=view_keys(layout, view))

        def mark(inside: range) -> None:
            """Switched off, the strip has no boxes, so that nothing is listed."""
            c.flip(inside[-1], *on)
            c.call(self._mark.over(2, m - 1), *from_second, inside[1:], same)

        with (
            c.ancilla("inside", m) as inside,
            c.conjugated(mark, inside),
            c.ancilla("new", len(word.letter(m)), "int") as new,
        ):
            with c.when(*on):
                c.xor(word.letter(m), new)
            with c.ancilla("key", self._key) as key, c.conjugated(as_key, c, new, key):
                c.call(self._sink.over(2, m - 1), *from_second, inside[1:], key)
            with (
                c.ancilla("weights", layout.width) as weights,
                c.conjugated(self._weigh, c, m, word, inside, weights),
                prepared_view(c, lift, (), weights) as angles,
                c.ancilla("carry", view.depth, "letter") as carry,
                c.when(*on),
            ):
                c.call(lift.corner, angles, new, carry)
                c.call(lift.content, angles, carry, new)
                c.call(lift.superpose, angles, carry, inverse=True)
                for qubit in carry if self._measures else ():
                    c.gate("discard", qubit)
        return c.finish(error=strip_error(self._n, self._bits, self._measures))

    def _runs(self, boxes: int) -> int:
        """Each ends in a removable corner."""
        return min(most_corners(boxes) - 1, self._most_rows)

    def _weigh(self, c: Builder, m: int, word: Contents, inside: range, weights: range) -> None:
        layout, runs = self._layout, self._runs(m)
        top, *lower = layout.corners(layout.addable(weights, runs + 1))
        starts = split(layout.removable(weights, runs), self._key)
        records = tuple(
            qubit for end, start in zip(lower, starts) for qubit in (*start, *end.key, *end.present)
        )
        c.call(self._list.over(1, m - 1), *word.registers, inside, records)
        with c.ancilla("key", self._key) as key, c.computed(as_key, c, word.letter(m), key):
            c.call(copy_if(self._key), inside[-1:], key, top.key)
        c.xor(inside[-1:], top.present)
        c.call(_add_costs(layout, runs, reach_for(m)), weights)

    def _push(self, c: Builder, box: int, word: Contents, inside: range, records: range) -> None:
        """Where a run starts after this box, list its r, and the h of the run before it if there is one."""
        width = self._key

        def find(end: range, start: range, joined: int) -> None:
            if box > 1:
                as_key(c, word.letter(box), end)
            as_key(c, word.letter(box + 1), start)
            c.call(add_constant(width, -1), start)
            with c.computed(c.xor, start, end):
                c.flip(joined, inside[0], *(~qubit for qubit in end))
            c.cx(joined, *inside)  # the flags now say whether a run ends, and whether one starts

        with (
            c.ancilla("keys", 2 * width) as keys,
            c.ancilla("joined") as joined,
            c.conjugated(find, keys[:width], keys[width:], *joined),
            c.ancilla("hand", 2 * width + 1) as hand,
        ):
            c.call(copy_if(width), inside[1:], keys[width:], hand[:width])
            c.call(copy_if(width), inside[:1], keys[:width], hand[width:-1])
            c.xor(inside[:1], hand[-1:])
            for record in split(records, len(hand)):
                c.call(swap_if(len(hand)), inside[1:], record, hand)


def _mark(c: Builder, box: int, word: Contents, inside: range, same: range) -> None:
    c.gate("and", inside[1], same[-1], inside[0])


def _sink(c: Builder, box: int, word: Contents, inside: range, new: range) -> None:
    """The larger box that was passed is still larger afterwards, which clears the flag."""
    first, second = word.letter(box), word.letter(box + 1)

    def flip_if_larger(letter: Qubits, flag: Sequence[int]) -> None:
        with c.ancilla("key", len(new)) as key, c.ancilla("one") as one:
            with c.conjugated(as_key, c, letter, key), c.conjugated(c.x, *one):
                c.call(less_than(len(new) + 1), (*new, *one), (*key, inside[0]), tuple(flag))

    with c.ancilla("passes") as passes:
        flip_if_larger(first, passes)
        # The later letter may have one more bit, which repeats the sign of any content that both can hold.
        with c.conjugated(c.cx, second[-1], *second[len(first) - 1 : -1]):
            c.call(swap_if(len(first)), passes, first, (*second[: len(first) - 1], second[-1]))
        flip_if_larger(second, passes)


@cache
def _add_costs(layout: Layout, runs: int, reach: int) -> Subroutine:
    """As many h are missing as r, so the terms of the empty entries cancel."""
    c = Builder(f"weigh_runs_{runs}_{reach}", "Each run's cost, -log2 sqrt(p) but for a constant.")
    weights = c.updates("weights", layout.width, "bits")
    ends = layout.corners(layout.addable(weights, runs))
    starts = split(layout.removable(weights, runs), layout.room.content_width)
    for end in ends:
        for other in (other for other in ends if other is not end):
            c.call(add_term(layout, reach, False), other.key, *end)
        for start in starts:
            c.call(add_term(layout, reach, False), start, *end, inverse=True)
    return c.finish()
