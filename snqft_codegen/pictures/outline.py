"""A program as its blocks, on named registers."""

import textwrap
from collections.abc import Iterable, Sequence
from typing import Any

from ..descriptions.description import OutlineStep
from .blocks import draw_panels
from .labels import Label
from .panels import Box, Panel
from .steps import Wire

_LETTERS_IN_A_LINE = 16
_MOST_BOXES = 120


def outline_diagram(title: str, registers: Iterable[str], steps: Sequence[OutlineStep]) -> Any:
    boxes = []
    for step in steps[:_MOST_BOXES]:
        lines = (
            line.replace(" ", "\N{NO-BREAK SPACE}") for line in textwrap.wrap(step.title, _LETTERS_IN_A_LINE)
        )
        label = Label(" ".join(lines), "level" if step.is_block else "coding", "")
        boxes.append(Box(label, frozenset(map(Wire, step.changes)), frozenset(map(Wire, step.reads)), ()))
    wires = {Wire(name): (name.replace("$", r"\$"), "") for name in registers}  # or it would start a formula
    notes = ["A dot marks a register that is only read. The blocks' workspace is not shown."]
    if len(steps) > _MOST_BOXES:
        notes.append(f"The last {len(steps) - _MOST_BOXES:,} steps are left out.")
    return draw_panels([Panel(title, wires, boxes, notes)])
