"""What a block picture shows: the whole circuit, its last level, and one part of that level."""

from collections.abc import Callable, Iterable, Mapping
from itertools import groupby
from typing import NamedTuple

from ..constructions.plan import Plan
from ..constructions.transform import Program
from ..ir.nodes import Call
from ..ir.tags import Kind
from . import captions
from .labels import ADDS_BOX, CYCLE, FIND_SHAPE, REPRESENTATION, TO_PLACE, Label, label, label_of, subscript
from .steps import NONE, Scope, Step, Wire, Wires, opened, root_wires

_STARTED = Wire("started")


class Box(NamedTuple):
    label: Label
    changes: Wires
    reads: Wires
    steps: tuple[Step, ...]


class Panel(NamedTuple):
    title: str
    wires: dict[Wire, captions.Ends]  # from the top
    boxes: list[Box]
    notes: list[str]


def panels(plan: Plan, program: Program, title: str) -> list[Panel]:
    """Built forwards, and mirrored for the inverse."""
    root, inputs, outputs = program
    if plan.inverse:
        (call,) = root.body
        assert isinstance(call, Call)
        root, inputs, outputs = call.callee, outputs, inputs
    wires = root_wires(root, plan.n)
    boxes = _boxes(Scope(wires).steps(root.body, NONE), _in_whole)
    ends = captions.whole_wires(plan, wires, inputs)
    idle = [wire for wire in wires.values() if wire.letter]
    found = [_panel(title, ends, boxes, captions.whole_notes(plan), idle)]
    if levels := [box for box in boxes if box.label.text == f"level {plan.n}"]:
        found += _LEVELS[plan.stages[-1].construction](
            plan, list(opened(levels[0].steps, Kind.MACKEY_LEVEL, Kind.LIFTED_LEVEL))
        )
    if not plan.inverse:
        return found
    whole, *parts = map(_mirrored, found)
    return [
        whole._replace(notes=[captions.INVERSE_NOTE, *whole.notes]),
        *(part._replace(title=f"{part.title}, undone") for part in parts),
    ]


def _mackey(plan: Plan, steps: list[Step]) -> list[Panel]:
    n = plan.n

    def name(step: Step) -> Label:
        clears = step.tag.kind in ADDS_BOX and step.backwards
        return FIND_SHAPE.inverted() if clears else label_of(step) or TO_PLACE

    boxes = _boxes(steps, name)
    shared = NONE.union(*(step.shape_shares for step in steps))
    level = _panel(
        f"Level {n}, by Mackey: one sweep along the left word",
        captions.sweep_wires(n, shared),
        boxes,
        captions.sweep_notes(n, shared),
    )
    m = max(n - 1, 2)  # the last cell has no letter to swap with
    (cell,) = (box for box in boxes if box.label.text == f"cell {m}")
    (call,) = (step for step in opened(cell.steps, Kind.STEP, Kind.RECODED_STEP) if isinstance(step.op, Call))
    rest = label("swap", "coding") if m < n else label("copy row", "coding")
    inside = (call._replace(controls=frozenset({_STARTED})) if m < n else call).inside()
    boxes = _boxes(inside, lambda step: label_of(step) or rest)
    return [
        level,
        _panel(f"Cell {m}", captions.cell_wires(n, m, plan.controlled), boxes, captions.cell_notes(n, m)),
    ]


def _beals(plan: Plan, steps: list[Step]) -> list[Panel]:
    n = plan.n
    boxes = _boxes(
        steps, lambda step: REPRESENTATION if step.tag.kind in (Kind.SIGMA, Kind.SIGMAS) else _lifted(step)
    )
    visits = (position for position, box in enumerate(boxes) if box.label.text == "V")
    for k, position in enumerate(visits, 1):
        text = f"V{subscript(k)}"
        boxes[position] = boxes[position]._replace(label=label(text, boxes[position].label.family, text))
    wires = captions.lifted_wires(n)
    level = _panel(
        f"Level {n}, by Beals: a visit to each coset representative", wires, boxes, captions.beals_notes(n)
    )
    first = next(box for box in boxes if box.label == REPRESENTATION)
    sigmas = _boxes(opened(first.steps, Kind.SIGMAS), _lifted)
    names = captions.unchanged(wires)
    return [level, _panel("The R between V₁ and V₂", names, sigmas, captions.YOUNG_NOTES)]


def _amplified(plan: Plan, steps: list[Step]) -> list[Panel]:
    n, wires = plan.n, captions.lifted_wires(plan.n)
    boxes = _boxes(opened(steps, Kind.AMPLIFICATION_ROUND), _lifted)
    level = _panel(f"Level {n}, by amplitude amplification", wires, boxes, captions.amplified_notes(n))
    attempt = next(box for box in boxes if box.label.text == "W")
    inside = _boxes(opened(attempt.steps, Kind.ATTEMPT, Kind.INSERTION), _lifted)
    names = captions.unchanged(wires) | {Wire("right", n): ("index i", "")}
    return [level, _panel("One attempt W", names, inside, captions.attempt_notes(n))]


_LEVELS = {"mackey": _mackey, "beals": _beals, "amplified": _amplified}


def _in_whole(step: Step) -> Label:
    """The label of a step in the top panel.

    Levels that overlap in time have no subroutine each. A call's lane then gives its level, and a single
    gate belongs to the level whose digit it changes.
    """
    lane = step.op.lane if isinstance(step.op, Call) else max(wire.letter for wire in step.changes)
    if lane:
        return label(f"level {lane}", "level")
    return FIND_SHAPE if step.tag.kind in ADDS_BOX else _named(step)


def _lifted(step: Step) -> Label:
    if found := label_of(step):
        return found
    registers = {wire.register for wire in step.changes | step.reads}
    if "carry" in registers:
        return label("move", "coding", "move back")
    return label("X", "erase", "X") if "star" in registers else TO_PLACE


def _named(step: Step) -> Label:
    return label_of(step) or label(step.op.callee.name if isinstance(step.op, Call) else "", "coding")


def _boxes(steps: Iterable[Step], name: Callable[[Step], Label]) -> list[Box]:
    """Merge neighbouring steps with one label into a box. A box that only changes signs covers what it
    reads.
    """
    boxes = []
    for found, run in groupby(steps, name):
        own = tuple(run)
        changes, reads = NONE.union(*(s.changes for s in own)), NONE.union(*(s.reads for s in own))
        changes = changes or reads
        boxes.append(Box(found, changes, reads.union(*(s.controls for s in own)) - changes, own))
    return boxes


def _panel(
    title: str,
    ends: Mapping[Wire, captions.Ends],
    boxes: list[Box],
    notes: list[str],
    idle: Iterable[Wire] = (),
) -> Panel:
    used = frozenset(idle).union(*(box.changes | box.reads for box in boxes))
    wires = {wire: names for wire, names in ends.items() if wire in used}
    cycle = [captions.CYCLE_NOTE] if any(box.label == CYCLE for box in boxes) else []
    return Panel(title, wires, boxes, notes + cycle + captions.wire_notes(wires))


def _mirrored(panel: Panel) -> Panel:
    wires = {wire: captions.swapped(ends) for wire, ends in panel.wires.items()}
    boxes = [box._replace(label=box.label.inverted()) for box in reversed(panel.boxes)]
    return panel._replace(wires=wires, boxes=boxes)
