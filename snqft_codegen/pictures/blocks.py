"""The circuit as blocks: one wire a register or letter, and one named box a step. Lengths are in inches."""

import textwrap
from collections.abc import Iterator
from itertools import groupby
from math import ceil
from typing import Any

from ..constructions.plan import Plan
from ..constructions.transform import Program
from . import new_figure
from .captions import KEY
from .labels import EMBEDDING
from .panels import Box, Panel, panels
from .steps import Wire

COLOURS = {
    "level": "#cfe2f6",
    "branch": "#fcd9ae",
    "young": "#e2d9f5",
    "erase": "#f6d5df",
    "shape": "#d5edcf",
    "coding": "#e9e9e9",
}
_PITCH, _BOX_HEIGHT, _GAP = 0.4, 0.34, 0.12
_MARGIN, _LINE = 0.15, 0.19
_LONGEST_STRIP, _LEAST_WIDTH = 12.5, 7.5
_FONT = 9
_LETTER = 0.074  # the width of an average letter at that size


def block_diagram(plan: Plan, program: Program, title: str) -> Any:
    shown = panels(plan, program, title)
    return draw_panels(shown, KEY if shown[0].boxes else "")


def draw_panels(shown: list[Panel], key: str = "") -> Any:
    left, right = (
        max((_LETTER * len(ends[side]) for panel in shown for ends in panel.wires.values()), default=0) + 0.25
        for side in (0, 1)
    )
    longest = max(_length(strip) for panel in shown for strip in _strips(panel.boxes))
    sheet = _Sheet(max(_LEAST_WIDTH, left + longest + right + _MARGIN), left)
    for panel in shown:
        sheet.panel(panel)
    sheet.paragraph(key, style="italic")
    return sheet.finish()


class _Sheet:
    """Filled from the top down, and cut to length at the end."""

    def __init__(self, width: float, left: float) -> None:
        self.figure = new_figure(width, 1)
        self.figure.set_layout_engine("none")
        self.axes = self.figure.add_axes((0, 0, 1, 1))
        self.width, self.left, self.y = width, left, _MARGIN

    def finish(self) -> Any:
        self.figure.set_figheight(self.y + _MARGIN)
        self.axes.set(xlim=(0, self.width), ylim=(self.y + _MARGIN, 0))
        self.axes.axis("off")
        return self.figure

    def panel(self, panel: Panel) -> None:
        self.axes.text(_MARGIN, self.y, panel.title, va="top", fontsize=_FONT + 2, weight="bold")
        self.y += 0.3
        strips = _strips(panel.boxes)
        for number, strip in enumerate(strips):
            self.strip(panel, strip, number == 0, number == len(strips) - 1)
        for note in panel.notes:
            self.paragraph(note)
        self.y += 0.25

    def paragraph(self, text: str, style: str = "normal") -> None:
        # The formula's source is longer than what it prints.
        columns = int((min(self.width, 9.5) - 2 * _MARGIN) / (0.93 * _LETTER))
        for line in textwrap.wrap(text.replace(EMBEDDING, "A_λ"), columns):
            self.y += _LINE
            shown = line.replace("A_λ", EMBEDDING)
            self.axes.text(_MARGIN, self.y - 0.04, shown, fontsize=_FONT, color="#333333", style=style)

    def strip(self, panel: Panel, boxes: list[Box], first: bool, last: bool) -> None:
        heights = {wire: self.y + _PITCH * (row + 0.5) for row, wire in enumerate(panel.wires)}
        end = self.left + _length(boxes)
        self.axes.hlines(list(heights.values()), self.left, end, color="#777777", linewidth=0.9, zorder=0)
        for wire, (start, finish) in panel.wires.items():
            name = start if first else f"{start.removesuffix(' |0⟩')} …"
            self.axes.text(self.left - 0.06, heights[wire], name, ha="right", va="center", fontsize=_FONT)
            self.axes.text(end + 0.06, heights[wire], finish if last else "…", va="center", fontsize=_FONT)
        x = self.left + _GAP
        for box in boxes:
            self.box(box, x + _width(box) / 2, heights)
            x += _width(box) + _GAP
        self.y += _PITCH * len(heights) + (0.05 if last else 0.25)

    def box(self, box: Box, x: float, heights: dict[Wire, float]) -> None:
        touched = sorted(heights[wire] for wire in box.changes | box.reads)
        self.axes.vlines(x, touched[0], touched[-1], color="k", linewidth=1, zorder=1)
        dots = sorted(heights[wire] for wire in box.reads)
        self.axes.plot([x] * len(dots), dots, "ko", markersize=4.5)
        for top, bottom in _runs(box, heights):
            self.axes.bar(
                x,
                bottom - top + _BOX_HEIGHT,
                _width(box),
                top - _BOX_HEIGHT / 2,
                color=COLOURS[box.label.family],
                edgecolor="k",
                linewidth=0.8,
                zorder=2,
            )
            lines = _lines(box)
            size = _FONT + (2 if _is_symbol(lines) else 0)
            text = "\n".join(lines)
            self.axes.text(
                x, (top + bottom) / 2, text, ha="center", va="center", fontsize=size, linespacing=1
            )


def _runs(box: Box, heights: dict[Wire, float]) -> Iterator[tuple[float, float]]:
    """A box is drawn in parts, so that it never covers a wire that it leaves alone."""
    for changed, wires in groupby(heights, box.changes.__contains__):
        if changed:
            run = [heights[wire] for wire in wires]
            yield run[0], run[-1]


def _lines(box: Box) -> list[str]:
    return box.label.text.split(" ")


def _letters(line: str) -> int:
    return len(line.replace(EMBEDDING, "Aλ"))


def _is_symbol(lines: list[str]) -> bool:
    return len(lines) == 1 and _letters(lines[0]) <= 3


def _width(box: Box) -> float:
    return max(0.34, _LETTER * max(map(_letters, _lines(box))) + 0.16)


def _length(boxes: list[Box]) -> float:
    return _GAP + sum(_width(box) + _GAP for box in boxes)


def _strips(boxes: list[Box]) -> list[list[Box]]:
    """A long panel is folded, into strips with equally many boxes."""
    each = ceil(len(boxes) / ceil(_length(boxes) / _LONGEST_STRIP))
    return [boxes[start : start + each] for start in range(0, len(boxes), each)] if boxes else [[]]
