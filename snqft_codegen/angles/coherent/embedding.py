"""A_λ: find the corners, compute the angles, rotate the carry, uncompute.

This follows the paper's appendix "Low-level description of the embedding operation".
"""

from functools import cache

from ...arithmetic.constants import increment_modulo, width_for
from ...ir.builder import Builder
from ...ir.nodes import Subroutine, split
from ...ir.tags import Kind, Tag
from ...registers.row_code import shape_width
from . import arrowhead, givens
from .corners import Room, find_corners
from .unary import apply_turns, in_unary

METHODS = {"givens": givens.decomposition, "arrowhead": arrowhead.decomposition}


def embedding(boxes: int, capacity: int, in_sweep: bool, method: str, bits: int, clean: bool) -> Subroutine:
    """With the registers and conventions of `tables.embedding`."""
    c = Builder(
        f"embed_{boxes + 1}",
        f"A_lambda on the carry, for any shape lambda of size {boxes}.",
        Tag(Kind.EMBEDDING, boxes),
    )
    shape = c.reads("shape", shape_width(capacity), "shape")
    carry = c.updates("carry", width_for(boxes + 1), "letter")
    if in_sweep:
        increment_modulo(c, carry, boxes + 1)
    c.call(_embed(capacity, len(carry), method, bits, clean), shape, carry)
    return c.finish()


@cache
def embedding_angles(capacity: int, method: str, bits: int, clean: bool) -> Subroutine:
    room = Room.for_boxes(capacity)
    decompose = METHODS[method](room, bits).angles(clean)
    c = Builder(f"decompose_{capacity}_{method}_{bits}", "From the shape, its corners and A_lambda's turns.")
    shape = c.reads("shape", shape_width(capacity), "shape")
    places, turns = c.writes("places", room.places_width), c.writes("turns", len(decompose["turns"]), "turn")
    contents = c.scratch(room.contents_width)
    c.call_with_scratch(find_corners(capacity), shape, places, contents)
    c.call_with_scratch(decompose, contents, turns)
    return c.finish()


@cache
def _embed(capacity: int, width: int, method: str, bits: int, clean: bool) -> Subroutine:
    room = Room.for_boxes(capacity)
    parts, angles = METHODS[method](room, bits), embedding_angles(capacity, method, bits, clean)
    c = Builder(
        f"embed_{capacity}_{method}_{bits}",
        f"A_lambda by computed angles, up to size {capacity}.",
        Tag(Kind.COMPUTED_EMBEDDING, capacity),
    )
    shape = c.reads("shape", shape_width(capacity), "shape")
    carry = c.updates("carry", width, "letter")
    enable = c.enable()
    with (
        c.ancilla("places", room.places_width) as places,
        c.ancilla("turns", len(angles["turns"]), "turn") as recorded,
        c.ancilla("scratch", angles.scratch) as scratch,
        c.computed(c.call, angles, shape, places, recorded, scratch),
        in_unary(c, room, places, carry, enable) as corners,
    ):
        turns, (_, present) = split(recorded, parts.word), room.places(places)
        c.undo(apply_turns, c, parts.before, turns, present, corners)
        for last in range(1, room.corners, 2):
            with c.when(*(~following for following in present[last : last + 1])):
                c.gate("z", corners[last])
        apply_turns(c, parts.after, turns[len(parts.before) :], present, corners)
    return c.finish(error=parts.error)
