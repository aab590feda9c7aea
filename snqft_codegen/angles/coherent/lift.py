"""The angles of U↑, computed from the logarithms of the weights.

They are those of the paper's "Creating a superposition of successors", for the tree in `corner_tree.py`. We
call −log₂ √w the *cost* of a corner, or of a set of corners, whose weight is w. If the costs of a node's two
halves differ by Δ, the node's angle is atan(2^−Δ). The node's own cost is then the smaller of the two, minus
½ log₂(1 + 4^−|Δ|). Both functions are piecewise polynomials, and nothing is ever divided.
"""

from functools import cache
from math import exp, expm1, log, pi

from ...arithmetic.adders import add_if, add_into, complement_if
from ...arithmetic.constants import width_for
from ...arithmetic.objective import Objective
from ...arithmetic.polynomial import EXTRA_BITS, Argument, Smooth, piecewise
from ...constructions.plan import Lift, WeightCache
from ...ir.builder import Builder
from ...ir.nodes import Subroutine
from ...ir.tags import Kind, Tag
from ...registers.contents import content_width
from ...registers.row_code import RowCode
from ...symmetric.partitions import most_corners
from ..corner_tree import View, leverage, nodes, tree_lift
from .corners import Room
from .log_weights import Layout, grow, reach_for, recall
from .new_row import row_of_new_box

# docs/internals/precision.md derives the bounds on the coefficients. The angle is in quarter turns.
_RADIUS = pi / 2 / log(2)
ANGLE = Smooth("split_angle", lambda mp, x: 2 * mp.atan(2**-x) / mp.pi, 2 / pi, _RADIUS)
SAVING = Smooth("joint_cost", lambda mp, x: mp.log(1 + 4**-x, 2) / 2, 1.8, _RADIUS)
# In a rough lift an error in a cost weighs far less than one in an angle, so the costs take fewer bits.
_SPARED_BITS = 2
_MANY_CORNERS = 12


def lift_error(boxes: int, bits: int) -> float:
    return 2.8 * width_for(most_corners(boxes)) / 2.0**bits


def roughness(boxes: int, bits: int) -> float:
    of_costs = 2 * log(2) * (0.3 + 1.1 * (width_for(most_corners(boxes)) - 1)) * 2**_SPARED_BITS
    unit = 2.0**-bits
    return expm1((2 * leverage(boxes) * exp(of_costs * unit) + of_costs) * unit)


def layout_for(largest: int, bits: int, objective: Objective) -> Layout:
    return Layout(largest, bits + EXTRA_BITS + width_for(most_corners(largest)), objective)


def _cost_bits(layout: Layout) -> int:
    """Those for which `layout_for` made it."""
    return layout.fraction - EXTRA_BITS - width_for(layout.room.corners)


def lift(code: RowCode, boxes: int, bits: int, objective: Objective, rough: bool = False) -> Lift:
    """Every level of a circuit must take the same bits, since they share the weight cache."""
    # The least saving is about 1/2n, and must not round to below zero.
    cost_bits = min(bits, max(bits - _SPARED_BITS, code.total.bit_length() + 1)) if rough else bits
    layout = layout_for(code.total, cost_bits, objective)
    view = View(Room.for_boxes(boxes), bits + EXTRA_BITS, paired=objective is Objective.ANDS)
    reach, corners = reach_for(boxes), view.room.corners
    after, letter_width = most_corners(boxes + 1), content_width(boxes + 1)
    weight_cache = WeightCache(
        layout.width,
        layout.encode,
        lambda size: recall(layout, code.capacity(size), reach_for(size)),
        lambda: grow(layout, corners, after, reach, letter_width),
        lambda: row_of_new_box(layout, after, letter_width),
    )
    built = tree_lift(
        view, boxes, 0.0 if rough else lift_error(boxes, bits), prepare(layout, view), weight_cache
    )
    return built._replace(keys=view_keys(layout, view), roughness=roughness(boxes, bits) if rough else 0.0)


@cache
def prepare(layout: Layout, view: View) -> Subroutine:
    name = f"successor_angles_{view.room.suffix}_{view.bits}"
    c = Builder(
        name,
        "The angles of U-up, from each corner's cost -log2 sqrt(w), which is left as scratch.",
        Tag(Kind.LIFT_ANGLES),
    )
    c.reads("shape", 0, "shape")  # the cache has all that is needed
    corners = layout.corners(layout.addable(c.updates("weights", layout.width, "bits"), view.room.corners))
    shared = view_keys(layout, view)
    register = (*shared, *c.writes("angles", view.width - len(shared), "bits"))
    _, angles = view.parts(register)
    c.scratch(0)
    tree = list(nodes(len(corners)))
    # A register that only pads a layer is 0 until the angles are paired.
    padding = tuple(qubit for angle in angles[len(tree) :] for qubit in angle)
    # Only the last levels have so many angles that their workspace sets the circuit's width.
    is_widest = layout.objective is Objective.ANDS and len(corners) >= max(
        layout.room.corners - 1, _MANY_CORNERS
    )
    for left, right in tree:
        node = join(layout, view.bits - EXTRA_BITS, (left, right) == tree[-1], narrow=is_widest)
        halves = corners[left].cost, corners[right].cost
        c.call(node, *halves, corners[right].present, angles[right - 1], spare=padding)
    view.pair_keys(c, register)
    view.pair_angles(c, register)
    return c.finish()


@cache
def view_keys(layout: Layout, view: View) -> tuple[int, ...]:
    """Where in the weight cache the view's keys lie. They may be narrower than the cache's own."""
    corners = layout.corners(layout.addable(range(layout.width), view.room.corners))
    return tuple(qubit for key, _, _ in corners for qubit in (*key[: view.room.row_width], key[-1]))


@cache
def join(layout: Layout, bits: int, is_root: bool, narrow: bool = False) -> Subroutine:
    doc = "The angle between two halves." + ("" if is_root else " The left cost becomes that of both.")
    c = Builder(f"{'split' if is_root else 'join'}_halves_{bits}", doc)
    left, right = (c.updates(name, layout.cost_width, "fixed") for name in ("left", "right"))
    present, angle = c.reads("present", 1, "bit"), c.writes("theta", bits + EXTRA_BITS, "angle")
    difference = Argument(layout.cost_width - 1, layout.fraction, layout.most_cost)
    to_angle = piecewise(ANGLE, difference, bits, layout.objective, keeps_flags=not narrow).circuit
    to_saving = piecewise(SAVING, difference, _cost_bits(layout), layout.objective).circuit
    size, sign = right[:-1], right[-1:]

    add_into(c, left, right, subtract=True)
    with c.ancilla("swapped") as swapped, c.computed(c.gate, "and", *sign, *present, *swapped):
        if not is_root:
            c.call(add_if(len(left), len(right)), swapped, right, left)
        c.call(complement_if(len(size)), sign, size)
        c.call_with_scratch(to_angle, size, present, angle, clean=True)
        c.call(complement_if(len(angle)), swapped, angle)
    if not is_root:
        with (
            c.ancilla("saving", _cost_bits(layout) + EXTRA_BITS, "fixed") as saving,
            c.ancilla("scratch", to_saving.scratch) as scratch,
        ):
            with c.computed(c.call, to_saving, size, present, saving, scratch):
                add_into(c, saving, left[layout.fraction - len(saving) :], subtract=True)
    return c.finish()
