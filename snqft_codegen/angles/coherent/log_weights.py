"""The corners of the shape and the logarithms of their weights, kept from one level to the next.

With ℓ(t) = ½ log₂|t| rounded, and ℓ(0) = 0, an addable corner x has the cost

    −log₂ √w = Σ ℓ(x − a_i) − Σ ℓ(x − r_j).

Adding a box of content c adds ℓ(x−c−1) − 2ℓ(x−c) + ℓ(x−c+1) to that, rounding and all. So the weight cache
depends on the shape alone, and a level needs O(d) lookups to update it, where starting afresh needs d².
"""

from functools import cache
from math import log2
from typing import NamedTuple

from ...arithmetic.adders import add_bit, add_if, add_into, complement_if, copy_if, equal
from ...arithmetic.constants import add_constant
from ...arithmetic.lookup import lookup
from ...arithmetic.objective import Objective
from ...arithmetic.reals import tabulate
from ...arithmetic.sorting import insert, swap_if
from ...ir.builder import Builder
from ...ir.nodes import Qubits, Subroutine, bits_of, split
from ...ir.tags import Kind, Tag
from ...registers.row_code import rows_of, shape_width
from ...symmetric.embedding import corner_contents
from ...symmetric.partitions import Shape, most_corners
from ..corner_tree import as_key
from .corners import Room, flip_if_different


class Corner(NamedTuple):
    key: range
    present: range
    cost: range


class Layout(NamedTuple):
    """How the weight cache lies on qubits: a list of removable corners, and then one of addable corners.

    Both descend by key, which is the content plus the offset of `Room.contents`. An addable corner also has
    a flag and its cost. The entries for corners that a shape lacks are all zero.
    """

    largest: int  # boxes
    fraction: int
    objective: Objective
    rarest: int = 0  # one over the least weight, if that is not a lift's 1/n

    @property
    def room(self) -> Room:
        return Room.for_boxes(self.largest)

    @property
    def most_cost(self) -> float:
        """That of the least weight; the rest allows for rounding."""
        return log2(self.rarest or self.largest + 1) / 2 + 0.25

    @property
    def cost_width(self) -> int:
        """With room for the sign of a difference."""
        return self.fraction + max(1, int(self.most_cost).bit_length()) + 1

    @property
    def width(self) -> int:
        return self.room.contents_width + self.room.corners * (1 + self.cost_width)

    @property
    def record_width(self) -> int:
        return self.room.content_width + 1 + self.cost_width

    def addable(self, weight_cache: range, count: int) -> range:
        return weight_cache[(self.room.corners - 1) * self.room.content_width :][: count * self.record_width]

    def removable(self, weight_cache: range, count: int) -> range:
        return weight_cache[: count * self.room.content_width]

    def encode(self, shape: Shape) -> int:
        """The weight cache for a shape, bit for bit."""
        addable, removable = corner_contents(shape)
        logarithm = {0: 0, **half_logarithms(reach_for(self.largest), self.fraction)}
        raised, weight_cache = (1 << self.room.row_width) - 1, range(self.width)
        value = sum(r + raised << self.room.content_width * place for place, r in enumerate(removable))
        for a, corner in zip(addable, self.corners(self.addable(weight_cache, len(addable)))):
            cost = sum(logarithm[abs(a - b)] for b in addable) - sum(logarithm[abs(a - r)] for r in removable)
            value |= a + raised << corner.key.start | 1 << corner.present.start
            value |= cost % (1 << self.cost_width) << corner.cost.start
        return value

    def corners(self, records: range) -> list[Corner]:
        key = self.room.content_width
        return [Corner(r[:key], r[key : key + 1], r[key + 1 :]) for r in split(records, self.record_width)]


def reach_for(boxes: int) -> int:
    """A bound on the difference of two contents, in a shape of this size or one box larger.

    It is rounded up to one of four values for each power of two, so that levels share their lookup tables.
    """
    step = 1 << max((boxes + 2).bit_length() - 3, 0)
    return -(-(boxes + 3) // step) * step


@cache
def recall(layout: Layout, capacity: int, reach: int) -> Subroutine:
    """Fill the cache from the shape. From the last row up, each corner goes to the front of its list."""
    count, width = most_corners(capacity), layout.room.content_width
    c = Builder(
        f"recall_corners_{capacity}",
        "From the shape, its corners and the costs of their weights.",
        Tag(Kind.RECALL_WEIGHTS),
    )
    lengths = [*rows_of(c.reads("shape", shape_width(capacity), "shape"), capacity), ()]
    weight_cache = c.writes("weights", layout.width, "bits")
    corners = layout.corners(layout.addable(weight_cache, count))
    removable = layout.removable(weight_cache, count - 1)
    # The first corner is the only one with no removable corner above it.
    lists = _joined(
        [r for a, above in zip(corners[1:], split(removable, width)) for r in (a.key, above, a.present)]
    )
    with c.ancilla("row", width - 1) as complement:
        for row in range(capacity, 0, -1):
            above, own = lengths[row - 1][:width], lengths[row][:width]
            with c.computed(c.x, *bits_of(complement, ~row)):
                c.call(_push_corner(count - 1, width, len(above), len(own)), above, own, complement, lists)
    c.x(*corners[0].key[:-1], *corners[0].present)
    add_into(c, lengths[0], corners[0].key)
    for corner in corners:
        others = [other.key for other in corners if other is not corner]
        c.call(_add_cost(layout, reach, len(others), width), _joined(others), removable, *corner)
    return c.finish()


@cache
def _push_corner(count: int, width: int, above_width: int, own_width: int) -> Subroutine:
    c = Builder(
        f"push_corner_{above_width}_{own_width}",
        "If the row is shorter than the one above, list its corners.",
    )
    above, own = c.reads("above", above_width), c.reads("own", own_width)
    row, records = c.reads("complemented_row", width - 1), c.updates("lists", count * (2 * width + 1), "bits")

    with (
        c.ancilla("shorter") as shorter,
        c.computed(flip_if_different, c, own, above, *shorter),
        c.ancilla("hand", 2 * width + 1) as hand,
    ):
        for key, length in ((hand[:width], own), (hand[width:-1], above)):
            c.call(copy_if(width - 1), shorter, row, key[:-1])
            if length:
                c.call(add_if(width, len(length)), shorter, length, key)
        c.xor(shorter, hand[-1:])
        for record in split(records, len(hand)):
            c.call(swap_if(len(hand)), shorter, record, hand)
    return c.finish()


@cache
def grow(layout: Layout, before: int, after: int, reach: int, letter_width: int) -> Subroutine:
    """`before` and `after` are the most addable corners that the shape can have."""
    c = Builder(
        f"grow_corners_{after}_{reach}",
        "Update the corners and their costs for one more box.",
        Tag(Kind.GROW_WEIGHTS),
    )
    weight_cache = c.updates("weights", layout.width, "bits")
    content = c.reads("content", letter_width, "int")
    width, size = layout.room.content_width, layout.record_width
    staying = layout.addable(weight_cache, before - 1)
    old_removable = layout.removable(weight_cache, before - 1)
    add_cost = _add_cost(layout, reach, before - 1, size)

    def load(box: Corner, *neighbours: Corner) -> None:
        c.x(*box.present)
        for corner, step in zip((box, *neighbours), (0, 1, -1)):
            as_key(c, content, corner.key)
            c.call(add_constant(width, step), corner.key)

    def update_costs(box: Corner, right: Corner, below: Corner) -> None:
        """Clear the box's cost, find its neighbours', and add the box's effect to every other corner's."""
        if layout.objective is Objective.ANDS:
            new = box.key, box.cost, right.present, right.cost, below.present, below.cost
            # The two lists are equally long, so one flag says whether both have an entry.
            for corner, key in zip(layout.corners(staying), split(old_removable, width)):
                c.call(_all_terms(layout, reach, True), *corner, *new)
                c.call(_all_terms(layout, reach, False), key, corner.present, (), *new, inverse=True)
            return
        c.call(add_cost, staying, old_removable, *box, inverse=True)
        for corner in layout.corners(staying):
            c.call(add_term(layout, reach, True), box.key, *corner)
        for corner in (right, below):
            c.call(add_cost, staying, old_removable, *corner)

    def put_addable(corner: Corner, count: int) -> None:
        c.call(_insert_if(count, width, size), layout.addable(weight_cache, count), *corner)

    def put_removable(corner: Corner, count: int) -> None:
        c.call(
            _insert_if(count, width, width),
            layout.removable(weight_cache, count),
            corner.key,
            corner.present,
            (),
        )

    with c.ancilla("hands", 3 * size) as hands:
        box, *neighbours = layout.corners(hands)
        with c.conjugated(load, box, *neighbours):
            c.undo(put_addable, box, before)
            # Consider the contents c + 1 and c − 1 beside the new box. If the shape had a removable corner
            # there, it has it no longer. Otherwise, it gains an addable corner there.
            for corner in neighbours:
                c.x(*corner.present)
                c.call(_among(before - 1, width, width), old_removable, corner.key, corner.present)
                c.cx(*corner.present, corner.cost[layout.fraction - 1])  # ℓ(2) = ½, for the other neighbour
            update_costs(box, *neighbours)
            for corner in neighbours:
                with c.conjugated(c.x, *corner.present):
                    c.undo(put_removable, corner, before - 1)
            put_removable(box, after - 1)
            for corner in neighbours:
                put_addable(corner, after)
                c.call(
                    _among(after, width, size),
                    layout.addable(weight_cache, after),
                    corner.key,
                    corner.present,
                )
    return c.finish()


@cache
def _insert_if(count: int, key_width: int, width: int) -> Subroutine:
    c = Builder(
        f"insert_in_{count}_of_{width}_if", "If present, the corner joins the list, which takes its cost."
    )
    records, key = c.updates("list", count * width, "bits"), c.reads("key", key_width)
    present, cost = c.reads("present", 1, "bit"), c.updates("cost", max(width - key_width - 1, 0), "fixed")
    with (
        c.ancilla("masked", key_width) as masked,
        c.computed(c.call, copy_if(key_width), present, key, masked),
    ):
        with c.ancilla("hand", width - len(cost)) as hand:
            c.xor((*masked, *present), hand)
            c.call(insert(count, key_width, width), records, masked, (*hand, *cost))
    return c.finish()


@cache
def _among(count: int, key_width: int, width: int) -> Subroutine:
    c = Builder(f"among_{count}_of_{width}", "flag ^= whether the key is in the list.")
    records = c.reads("list", count * width, "bits")
    key = c.reads("key", key_width)
    flag = c.updates("flag", 1, "bit")
    for record in split(records, width):
        c.call(equal(key_width), key, record[:key_width], flag)
    return c.finish()


@cache
def _add_cost(layout: Layout, reach: int, count: int, width: int) -> Subroutine:
    """Add Σ ℓ(x − a_i) − Σ ℓ(x − r_j) to the cost of the corner x.

    Both lists have equally many empty entries. Their terms cancel, whatever the lookup returns for them.
    """
    c = Builder(f"add_cost_{count}_{reach}", "Add up a corner's cost, from the other corners.")
    key = layout.room.content_width
    lists = (
        split(c.reads("addable", count * width, "bits"), width),
        split(c.reads("removable", count * key), key),
    )
    corner = c.reads("key", key), c.reads("present", 1, "bit"), c.updates("cost", layout.cost_width, "fixed")
    for records, subtract in zip(lists, (False, True)):
        for record in records:
            c.call(add_term(layout, reach, False), record[:key], *corner, inverse=subtract)
    return c.finish()


@cache
def add_term(layout: Layout, reach: int, curvature: bool) -> Subroutine:
    what = "l(t-1) - 2 l(t) + l(t+1)" if curvature else "l(t)"
    name = f"{'curvature' if curvature else 'logarithm'}_{reach}_{layout.fraction}"
    c = Builder(f"add_{name}", f"cost += {what} if active, where t = |x - y| and l = log2 / 2.")
    x, y = (c.reads(key, layout.room.content_width) for key in "xy")
    active, cost = c.reads("active", 1, "bit"), c.updates("cost", layout.cost_width, "fixed")
    table = half_logarithms(reach, layout.fraction)
    if curvature:
        table = {t: 2 * table[t] - table[t - 1] - table[t + 1] for t in range(2, reach - 1)}
    table = {t: value % (1 << len(cost)) for t, value in table.items()}
    bits, value_width = min((reach - 1).bit_length(), len(y) - 1), max(table.values()).bit_length()
    table = {t: value for t, value in table.items() if t < 1 << bits}
    reader = lookup(name, f"|{what}|.", table, bits, value_width, layout.objective, gated=True)

    def read(value: range, scratch: range) -> None:
        c.call(reader, _distance(c, x, y, bits), active, value, scratch)

    with (
        c.ancilla("term", value_width, "fixed") as term,
        c.ancilla("scratch", reader.scratch) as scratch,
    ):
        with c.computed(read, term, scratch):
            add_into(c, term, cost, subtract=curvature)
    return c.finish()


def _distance(c: Builder, x: range, y: range, bits: int) -> range:
    """Turn y into |y − x|, on so many bits. The next bit becomes the sign of y − x."""
    distance, sign = y[:bits], y[bits : bits + 1]
    add_into(c, x[: bits + 1], y[: bits + 1], subtract=True)
    c.call(complement_if(bits), sign, distance)
    c.call(add_bit(bits), sign, distance)
    return distance


@cache
def _all_terms(layout: Layout, reach: int, addable: bool) -> Subroutine:
    """All that one corner x adds to the costs around the new box c, for the ANDs of a single lookup.

    With t = |x − c|, the box's term is ℓ(t). Its neighbour on x's side has ℓ(t − 1), and the other ℓ(t + 1).
    """
    name = f"logarithms_{reach}_{layout.fraction}" + ("_with_curvature" if addable else "")
    c = Builder(f"add_{name}", "Move a corner's term from the new box's cost to its two neighbours'.")
    key_width, cost_width = layout.room.content_width, layout.cost_width
    key, present = c.reads("key", key_width), c.reads("present", 1, "bit")
    own_cost = c.updates("cost", cost_width if addable else 0, "fixed")
    box, box_cost = c.reads("box", key_width), c.updates("box_cost", cost_width, "fixed")
    neighbours = [
        (c.reads(f"has_{side}", 1, "bit")[0], c.updates(f"{side}_cost", cost_width, "fixed"))
        for side in ("right", "below")
    ]
    log = {0: 0, **half_logarithms(reach, layout.fraction)}
    bits = min((reach - 1).bit_length(), key_width - 1)
    width = min(max(log.values()).bit_length(), cost_width)
    table = {}
    for t in range(1, min(reach - 1, 1 << bits)):
        curvature = 2 * log[t] - log[t - 1] - log[t + 1] if addable and t > 1 else 0
        fields = log[t], log[t - 1], log[t + 1], log[t - 1] & log[t + 1], curvature
        table[t] = sum(field % (1 << width) << place * width for place, field in enumerate(fields))
    all_width = (5 if addable else 4) * width
    reader = lookup(name, "l(t) and its neighbours.", table, bits, all_width, layout.objective, gated=True)

    def read(values: range, scratch: range) -> None:
        c.call(reader, _distance(c, box, key, bits), present, values, scratch)

    def choose(has: int, is_near: int, flags: range, term: range) -> None:
        """`near` or `far` if the neighbour exists, for one AND a bit by Winograd's identity (see
        `lookup`).
        """
        c.gate("and", has, is_near, flags[0])
        c.xor((has, flags[0]), (flags[1], flags[1]))
        c.call(complement_if(width), flags[:1], far)
        c.call(complement_if(width), flags[1:], near)
        for qubits in zip(far, near, term):
            c.gate("and", *qubits)
        c.xor(both, term)

    with c.ancilla("values", all_width) as values, c.ancilla("scratch", reader.scratch) as scratch:
        middle, near, far, both = split(values, width)[:4]
        with c.computed(read, values, scratch):
            add_into(c, middle, box_cost, subtract=True)
            add_into(c, values[4 * width :], own_cost, subtract=True)
            for (has, cost), is_near in zip(neighbours, (~key[bits], key[bits])):
                with c.ancilla("flags", 2) as flags, c.ancilla("term", width, "fixed") as term:
                    with c.computed(choose, has, is_near, flags, term):
                        add_into(c, term, cost)
    return c.finish()


@cache
def half_logarithms(reach: int, fraction: int) -> dict[int, int]:
    return tabulate(lambda mp, t: mp.log(t, 2) / 2, range(1, reach), fraction)


def _joined(registers: list[range]) -> Qubits:
    return tuple(qubit for register in registers for qubit in register)
