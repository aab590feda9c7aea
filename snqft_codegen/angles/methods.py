"""Every way to fill each kind of hole. A new way to provide angles is one more entry in `METHODS`, if
`planning/candidates.py` allows its family.

Each comes with lower bounds on its cost, so that the planner never builds a hopeless one. The bounds only
rule things out. No reported figure comes from them.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from ..arithmetic.constants import width_for
from ..arithmetic.objective import Objective
from ..constructions.plan import EMBED, LIFT, MIX, Filling, ShapeCode
from ..registers.row_code import RowCode
from ..support.limits import MAX_BITS, MAX_N, MAX_TABLE_N
from ..symmetric.partitions import count_partitions, most_corners
from . import embedding_lookup, lift_lookup, mixers, run_time, tables
from .coherent import embedding, lift
from .coherent.corners import Room


class Setting(NamedTuple):
    """What a method needs to know of the circuit around its hole."""

    shapes: ShapeCode  # what an embedding reads
    rows: RowCode
    in_sweep: bool  # whether the carry has a Mackey level's codes; see `tables.embedding`
    objective: Objective
    input_codes: tuple[int, ...] = ()  # the hole's
    rough: bool = False  # likewise


class Work(NamedTuple):
    """Rough counts of operations, which the planner turns into a price."""

    ands: int = 0  # each with its uncomputation
    cx: int = 0
    rotations: int = 0
    turned_bits: int = 0


class Least(NamedTuple):
    """Lower bounds on a method's cost: for each use, once for each level, and in workspace."""

    each_use: Work
    once: Work = Work()
    qubits: int = 0


class Method(NamedTuple):
    """One way to fill a hole. Its functions take the hole's size and, where it matters, the fraction bits."""

    name: str
    family: str  # "exact", "constant" (as doubles), "lookup", "coherent" or "run time"
    build: Callable[[Setting, int, int], Filling]
    least: Callable[[int, int], Least]
    error: Callable[[int, int], float] | None = None
    entries: Callable[[int], int] | None = None  # the length of its table, which is slow to build if long
    largest: int = MAX_N
    most_bits: int = MAX_BITS
    shares_bits: bool = False  # whether holes of every size must take the same number of bits
    roughness: Callable[[int, int], float] | None = None  # in place of `error`, for a rough lift
    tosses: bool = False  # whether it rounds by coins, which takes measurements


@cache
def _lift_reflections(boxes: int) -> int:
    """The reflections in a lift's table: one for each removable corner of each shape.

    The shapes that have a row of length a are as many as the shapes of a fewer boxes. We leave out one
    reflection for each shape, in case its angle happens to be free.
    """
    return sum(map(count_partitions, range(boxes))) - count_partitions(boxes)


@cache
def _embedding_reflections(boxes: int) -> int:
    """An embedding's table has one more reflection for each pair of a shape's removable corners."""
    return _lift_reflections(boxes) + sum(
        count_partitions(boxes - a - b) for b in range(boxes) for a in range(1, min(b, boxes - b + 1))
    )


def _least_table(boxes: int, reflections: int) -> Least:
    return Least(Work(ands=max(count_partitions(boxes) - 2, 0), cx=reflections, rotations=2 * reflections))


def _coherent_embedding(name: str) -> Method:
    decomposition = cache(embedding.METHODS[name])

    def build(setting: Setting, boxes: int, bits: int) -> Filling:
        capacity, clean = setting.rows.capacity(boxes), setting.objective is Objective.QUBITS
        return embedding.embedding(boxes, capacity, setting.in_sweep, name, bits, clean)

    def least(boxes: int, bits: int) -> Least:
        parts = decomposition(Room.for_boxes(boxes), bits)
        turn_bits = (len(parts.before) + len(parts.after)) * parts.word
        return Least(Work(2 * parts.least_ands, 8 * parts.least_ands, turn_bits // 2), qubits=2 * turn_bits)

    return Method(
        name, "coherent", build, least, lambda boxes, b: decomposition(Room.for_boxes(boxes), b).error
    )


def _least_tree(boxes: int, bits: int, once: Work) -> Least:
    corners = most_corners(boxes)
    depth = width_for(corners)
    selected = (corners - 1 - depth) * bits
    return Least(Work(selected, 4 * selected, turned_bits=depth * bits), once, (corners - 1) * bits)


def _least_lift_lookup(boxes: int, bits: int) -> Least:
    return _least_tree(boxes, bits, Work(count_partitions(boxes) // 2, _lift_reflections(boxes) * bits // 4))


def _least_coherent_lift(boxes: int, bits: int) -> Least:
    ands = (2 * most_corners(boxes) - 3) * bits * bits * 2 // 3
    return _least_tree(boxes, bits, Work(ands, 8 * ands))


def _least_mixer_lookup(farthest: int, bits: int) -> Least:
    ands = min(farthest - 1, int((farthest * bits) ** 0.5))
    return Least(Work(ands, farthest * bits // 4, turned_bits=bits), qubits=bits)


_LAST_SHAPE = MAX_TABLE_N - 1
_MOST_BITS_FROM_DOUBLES = 46

# In the order in which the kinds take their share of ε. What one leaves, the next may use.
METHODS: dict[str, list[Method]] = {
    MIX: [
        Method(
            "table",
            "exact",
            lambda _, farthest, __: mixers.by_table(farthest),
            lambda farthest, _: Least(Work(cx=2 * farthest - 2, rotations=2 * (farthest - 2))),
            largest=_LAST_SHAPE,
        ),
        Method(
            "masked table",
            "constant",
            lambda _, farthest, __: mixers.by_masked_table(farthest),
            lambda farthest, _: Least(Work(width_for(farthest), farthest, farthest - 1), qubits=1),
        ),
        Method(
            "lookup",
            "lookup",
            lambda setting, farthest, bits: mixers.by_lookup(farthest, bits, setting.objective),
            _least_mixer_lookup,
            lambda _, bits: mixers.lookup_error(bits),
        ),
        Method(
            "lookup with coins",
            "lookup",
            lambda setting, farthest, bits: mixers.by_lookup(farthest, bits, setting.objective, tosses=True),
            _least_mixer_lookup,
            lambda _, bits: mixers.tossed_lookup_error(bits),
            tosses=True,
        ),
        Method(
            "arcsine",
            "coherent",
            lambda setting, farthest, bits: mixers.by_arcsine(width_for(farthest), bits, setting.objective),
            lambda farthest, bits: Least(
                Work(ands := bits * (2 * width_for(farthest) + bits // 4), 6 * ands, 0, bits), qubits=4 * bits
            ),
            lambda _, bits: mixers.arcsine_error(bits),
        ),
    ],
    EMBED: [
        Method(
            "table",
            "exact",
            lambda setting, boxes, _: tables.embedding(
                setting.shapes, boxes, setting.in_sweep, setting.input_codes
            ),
            lambda boxes, _: _least_table(boxes, _embedding_reflections(boxes)),
            entries=_embedding_reflections,
            largest=_LAST_SHAPE,
        ),
        Method(
            "lookup",
            "lookup",
            lambda s, boxes, bits: embedding_lookup.embedding(s.shapes, boxes, s.in_sweep, bits, s.objective),
            lambda boxes, bits: Least(
                Work(count_partitions(boxes) - 1, turned_bits=(most_corners(boxes) - 1) * bits), qubits=bits
            ),
            embedding_lookup.lookup_error,
            entries=lambda boxes: 2 * count_partitions(boxes),
            largest=_LAST_SHAPE,
            most_bits=_MOST_BITS_FROM_DOUBLES,
        ),
        *map(_coherent_embedding, embedding.METHODS),
    ],
    LIFT: [
        Method(
            "table",
            "exact",
            lambda setting, boxes, _: tables.lift(setting.rows, boxes),
            lambda boxes, _: _least_table(boxes, _lift_reflections(boxes)),
            entries=_lift_reflections,
            largest=_LAST_SHAPE,
        ),
        Method(
            "lookup",
            "lookup",
            lambda s, boxes, bits: lift_lookup.lift(s.rows, boxes, bits, s.objective, s.rough),
            _least_lift_lookup,
            lift_lookup.lookup_error,
            roughness=lift_lookup.roughness,
            entries=count_partitions,
            largest=_LAST_SHAPE,
            most_bits=_MOST_BITS_FROM_DOUBLES,
        ),
        Method(
            "coherent",
            "coherent",
            lambda s, boxes, bits: lift.lift(s.rows, boxes, bits, s.objective, s.rough),
            _least_coherent_lift,
            lift.lift_error,
            roughness=lift.roughness,
            shares_bits=True,
        ),
        # The first puts each angle into an RY, and the second rounds it into a register.
        *(
            Method(
                "classical",
                "run time",
                lambda _, boxes, bits: run_time.lift(boxes, bits),
                lambda boxes, bits: Least(Work(turned_bits=width_for(most_corners(boxes)) * bits)),
                error,
            )
            for error in (None, run_time.lift_error)
        ),
    ],
}
