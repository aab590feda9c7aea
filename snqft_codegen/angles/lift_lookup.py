"""A lift whose angles are looked up by the shape, once for each level. `corner_tree.py` applies them."""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache

from ..arithmetic.lookup import lookup
from ..arithmetic.objective import Objective
from ..constructions.plan import Lift
from ..ir.builder import Builder
from ..ir.tags import Kind, Tag
from ..registers.row_code import RowCode
from ..symmetric.embedding import corner_contents, weight_ratios
from ..symmetric.partitions import Shape, partitions
from .coherent.corners import Room
from .corner_tree import View, leverage, nodes, tree_lift
from .shape_reader import LAST_FLAGGED_SIZE


def lookup_error(boxes: int, bits: int) -> float:
    """Each level of the tree rounds its angle to nearest, and a little more is allowed for the doubles."""
    return View(Room.for_boxes(boxes), bits).depth * 0.85 / 2.0**bits


def roughness(boxes: int, bits: int) -> float:
    return math.expm1(leverage(boxes) * 0.85 / 2.0**bits)


@lru_cache(maxsize=32)
def lift(code: RowCode, boxes: int, bits: int, objective: Objective, rough: bool = False) -> Lift:
    view = View(Room.for_boxes(boxes), bits)
    shapes = partitions(boxes)
    table = dict(zip(map(code.encode, shapes), _entries(shapes, view)))
    doc = f"The corners and the angles between them, for each shape of size {boxes}."
    if objective is Objective.ANDS and boxes > LAST_FLAGGED_SIZE:
        objective = Objective.QUBITS
    reader = lookup(
        f"successor_table_{boxes + 1}", doc, table, code.width(boxes), view.width, objective, gated=False
    )
    c = Builder(
        f"successor_angles_{boxes + 1}",
        "From the shape, its corners and the angles of U-up.",
        Tag(Kind.LIFT_ANGLES),
    )
    shape, weight_cache = c.reads("shape", code.width(boxes), "shape"), c.reads("weights", 0)
    angles = c.writes("angles", view.width, "bits")
    # Any flags are kept for the level, which halves the cost of the lookup.
    c.call(reader, shape, weight_cache, angles, c.scratch(reader.scratch))
    if rough:
        return tree_lift(view, boxes, 0.0, c.finish())._replace(roughness=roughness(boxes, bits))
    return tree_lift(view, boxes, lookup_error(boxes, bits), c.finish())


def _entries(shapes: Iterable[Shape], view: View) -> Iterator[int]:
    """The value of the view's register for each shape."""
    keys, angles = ([part[0] for part in parts] for parts in view.parts(range(view.width)))
    offset = (1 << view.room.row_width) - 1  # that of `Room.contents`
    trees = [list(nodes(corners)) for corners in range(view.room.corners + 1)]
    for shape in shapes:
        addable, removable = corner_contents(shape)
        weights = [above / below for above, below in weight_ratios(addable, removable)]
        entry = 0
        for content, key in zip(addable, keys):
            entry |= (content + offset) << key
        for left, right in trees[len(addable)]:
            quarter_turns = math.atan(math.sqrt(weights[right] / weights[left])) / (math.pi / 2)
            entry |= round(math.ldexp(quarter_turns, view.bits)) << angles[right - 1]
            weights[left] += weights[right]
        yield entry
