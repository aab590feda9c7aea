"""Probes for U↑, and for the memory that its angles are computed from."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from ...constructions.lifted import prepared_view, u_up
from ...constructions.plan import Lift
from ...ir.builder import Builder
from ...ir.nodes import Subroutine
from ...registers.contents import content_width, encode_content
from ...symmetric.fourier import embed
from ...symmetric.partitions import Shape, addable_rows, partitions, row_length, with_box
from ...symmetric.sampling import extreme_shapes
from .probe import Amplitudes, Probe, Subject, Values, classical
from .shapes import sampled_shapes


def _sizes(subject: Subject) -> Iterator[tuple[int, Lift, bool]]:
    """Each lift of the circuit with its number of boxes, and whether a star controls it."""
    if subject.plan.run_time_angles:  # those lifts have probes of their own
        return
    for construction, first, last in subject.plan.stages:
        for boxes in range(max(first - 1, 1), last):
            if not (lift := subject.plan.lift(boxes)).superpose.hole:
                yield boxes, lift, construction == "beals"


def _next_content(shape: Shape, row: int) -> int:
    return encode_content(row_length(shape, row) - row, sum(shape) + 1)


def weight_caches(subject: Subject) -> Iterator[Probe]:
    """Against the bit-exact model. A subroutine that several sizes share is run at the largest."""
    plan, recalls, grows, rows = subject.plan, {}, {}, {}
    for boxes, lift, _ in _sizes(subject):
        if cache := lift.weight_cache:
            grows[cache.grow()] = rows[cache.row_of_new_box()] = boxes, cache.encode
            # A run of levels that keep the cache fills it at its start, and clears it at its end.
            for size, neighbour in ((boxes, boxes - 1), (boxes + 1, boxes + 1)):
                if not plan.lift(neighbour).weight_cache:
                    recalls[cache.recall(size)] = size, cache.encode

    def additions(boxes: int, encode: Callable[[Shape], int]) -> Iterator[tuple[int, int, int, int]]:
        """The cache before and after, and the new box's content and row."""
        for shape in sampled_shapes(subject, boxes):
            for row in addable_rows(shape):
                yield encode(shape), encode(with_box(shape, row)), _next_content(shape, row), row

    for sub, (boxes, encode) in recalls.items():
        codes = {plan.young.shapes.encode(shape): encode(shape) for shape in sampled_shapes(subject, boxes)}
        yield classical(sub, {(code, 0): (code, weights) for code, weights in codes.items()})
    for sub, sizes in grows.items():
        yield classical(sub, {(old, box): (new, box) for old, new, box, _ in additions(*sizes)})
    for sub, sizes in rows.items():
        yield classical(sub, {(new, box, 0): (new, 0, row) for _, new, box, row in additions(*sizes)})


def lifts(subject: Subject) -> Iterator[Probe]:
    """Probes for U↑. A subroutine that several sizes share is run once, mostly on shapes of the largest."""
    sharing: dict[tuple[object, ...], list[tuple[int, Lift, bool]]] = defaultdict(list)
    for boxes, lift, starred in _sizes(subject):
        sharing[lift[:4]].append((boxes, lift, starred))
    for *others, (boxes, lift, starred) in sharing.values():
        shapes = _shapes(subject, boxes, lift)
        if lift.roughness:  # each level has a bound of its own, which is worked out from its shapes
            shapes += [shape for size, _, _ in others for shape in _few_shapes(subject, size)]
        yield _lift(subject, boxes, shapes, lift, starred)
        if subject.plan.controlled and not starred:  # the circuit's control then switches it, as a star does
            yield _lift(subject, boxes, shapes, lift, True)


def _shapes(subject: Subject, boxes: int, lift: Lift) -> list[Shape]:
    """A table has gates of its own for each shape, so it is run on all of them. Arithmetic is sampled."""
    return list(sampled_shapes(subject, boxes) if lift.weight_cache else partitions(boxes))


def _few_shapes(subject: Subject, boxes: int) -> list[Shape]:
    return [*sampled_shapes(subject, boxes)[: subject.samples], *extreme_shapes(boxes)]


def _lift(subject: Subject, boxes: int, shapes: Sequence[Shape], lift: Lift, starred: bool) -> Probe:
    code, weight_cache = subject.plan.young.shapes, lift.weight_cache
    # A lift reads either the weight cache or the shape.
    stored = {(0, weight_cache.encode(s)) if weight_cache else (code.encode(s), 0): s for s in shapes}

    def define(values: Values) -> Amplitudes:
        shape, star = stored[values[0], values[1]], values[2]
        column = embed(shape, None) if star or not starred else {0: 1.0}
        return {(*values[:3], _next_content(shape, row)): value for row, value in column.items()}

    cases: dict[str, list[Values]] = {
        f"shape {shape}": [(*values, star, 0) for star in range(1 + starred)]
        for values, shape in stored.items()
    }
    levels = {f"shape {shape}": sum(shape) + 1 for shape in shapes}
    sub = _from_the_shape(lift, code.width(boxes), content_width(boxes + 1), starred)
    return Probe(sub, cases, define, roughness=lift.roughness, levels=levels)


def _from_the_shape(lift: Lift, shape_width: int, slot_width: int, starred: bool) -> Subroutine:
    prepare = lift.prepare
    c = Builder(
        lift.superpose.name + (f" with {prepare.name}" if prepare else ""), "Put a box in every corner."
    )
    shape, weight_cache = (
        c.reads("shape", shape_width),
        c.updates("weights", lift.weight_cache.width if lift.weight_cache else 0),
    )
    star, slot = c.reads("star", int(starred)), c.writes("slot", slot_width)
    with (
        prepared_view(c, lift, () if lift.weight_cache else shape, weight_cache) as view,
        c.ancilla("carry", len(lift.superpose["carry"])) as carry,
    ):
        c.call(u_up(lift.superpose, lift.content, starred), star, view, carry, slot)
        c.call(lift.corner, view, slot, carry, inverse=True)
    return c.finish()
