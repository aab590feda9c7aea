"""Draw the manual's pictures: the three constructions as blocks, and one Mackey sweep on a tableau.

Run `python benchmarks/figures.py`. It rewrites four files in docs/images.
"""

import io
import math
from collections import defaultdict
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from PIL import Image

from snqft_codegen import generate, plot_circuit
from snqft_codegen.pictures.blocks import COLOURS
from snqft_codegen.pictures.labels import EMBEDDING
from snqft_codegen.symmetric.fourier import embed, induce
from snqft_codegen.symmetric.permutations import representative
from snqft_codegen.symmetric.tableaux import Word, shape_of

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
BLOCKS = {"mackey": 5, "beals": 3, "amplified": 5}
# Small, yet it has idle cells, both kinds of column of A_λ, and detours.
WORD, ENTRY = (0, 1, 0, 1), 3

_BOX, _COLUMN, _ROW = 0.22, 2.55, 1.12  # inches
_BRANCH, _DETOUR = "#c2620a", "#666666"


@dataclass
class Term:
    """One term of the state between two cells. A carry of None is ⋆."""

    letters: Word
    carry: int | None
    factor: float = 1.0
    amplitude: float = 1.0
    detour: bool = False
    next: list["Term"] = field(default_factory=list)

    def ends(self) -> list["Term"]:
        return [end for term in self.next for end in term.ends()] or [self]


def sweep(word: Word, entry: int) -> Term:
    """Every term from cell `entry` on, where ⋆ enters. It is checked against the induction map."""

    def run(term: Term, hands: tuple[int | None, ...]) -> Term:
        if hands:
            hand = hands[0]
            if hand is not None and hand != term.carry:
                after = [Term((*term.letters, hand), term.carry, 1.0, term.amplitude, detour=True)]
            else:
                column = embed(shape_of(term.letters), hand)
                after = [Term((*term.letters, row), row, a, a * term.amplitude) for row, a in column.items()]
            term.next = [run(later, hands[1:]) for later in after]
        return term

    start = run(Term(word[: entry - 1], None), (None, *word[entry - 1 :]))
    n = len(word) + 1
    errors = defaultdict(float, induce(representative(n, n - entry, "insertion"), word))
    for end in start.ends():
        errors[end.letters, end.carry] -= end.amplitude
    if max(map(abs, errors.values())) > 1e-12:
        raise SystemExit(f"the sweep of {word} from position {entry} is not the induction map")
    return start


def sweep_figure(word: Word, entry: int) -> Figure:
    start, n = sweep(word, entry), len(word) + 1
    width, top = _COLUMN * (n - entry + 1) + 2.9, 2.45
    height = top + _ROW * len(start.ends()) + 1.15
    figure = Figure(figsize=(width, height))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
    axes.axis("off")

    _text(axes, 0.15, 0.25, f"One Mackey sweep: level {n}, with i = {entry}", size=11, weight="bold")
    _tableau(axes, 0.5, 0.85, word, None)
    with_star = (*word[: entry - 1], None, *word[entry - 1 :])
    story = (
        f"The left tableau comes in as the word {_spelt(word)}: letter m is the row of box m.\n"
        f"The new box ★ enters at position {entry}, giving {_spelt(with_star)}. Earlier letters stay as "
        "they are.\nEach later cell takes the next letter in its hand, and compares it with the carry, "
        "at first ★."
    )
    _text(axes, 1.1, 0.85, story, linespacing=1.5)
    first = 0.75
    for column, hand in enumerate(with_star[entry - 1 :]):
        x = first + _COLUMN * (column + 0.5)
        _text(axes, x, top - 0.65, f"cell {entry + column}", ha="center", weight="bold", size=10)
        _text(axes, x, top - 0.42, f"hand: {_row(hand)}", ha="center")
        axes.add_patch(Rectangle((x - 0.72, top - 0.85), 1.44, height - top - 0.3, color="#f1f5fa", zorder=0))
    last = first + _COLUMN * (n - entry + 1) + 1.35
    _text(axes, last - 1.35, top - 0.65, "new left", ha="center", weight="bold", size=10)
    _text(axes, last, top - 0.65, "amplitude", ha="center", weight="bold", size=10)
    for row, end in enumerate(start.ends()):
        _text(axes, last, top + _ROW * (row + 0.28), _exact(end.amplitude), ha="center", size=11)
    _tree(axes, start, first, top)

    key = (
        (_BRANCH, "-", f"Hand and carry agree: {EMBEDDING} branches over the rows that the shape λ so far "
         "can grow in, with these factors."),
        (_DETOUR, "--", "They differ: a detour. The hand's letter is written down, and the carry stays."),
    )  # fmt: skip
    for line, (colour, style, text) in enumerate(key):
        y = height - 0.85 + 0.27 * line
        axes.plot((0.2, 0.6), (y, y), style, color=colour, linewidth=1.5)
        _text(axes, 0.75, y, text)
    y = height - 0.31
    axes.add_patch(Rectangle((0.29, y - _BOX / 2), _BOX, _BOX, facecolor=COLOURS["branch"], edgecolor="k"))
    meaning = (
        f"The carry's box, by which the new shape exceeds the old. At the end it is box {n} of the right"
    )
    _text(axes, 0.75, y, f"{meaning} tableau.")
    return figure


def _tree(axes: Any, term: Term, x: float, top: float) -> float:
    """Draws a term and all that follows it, and returns its height."""
    y = top + _ROW * (len(term.ends()) / 2 - 0.15)
    _tableau(axes, x, y - 0.08, term.letters, term.carry)
    below = y + _BOX * len(shape_of(term.letters)) / 2 + 0.05
    _text(axes, x, below, f"carry: {_row(term.carry)}", ha="center", size=8.5)
    for later in term.next:
        to = _tree(axes, later, x + _COLUMN, top)
        top += _ROW * len(later.ends())
        colour, style = (_DETOUR, "--") if later.detour else (_BRANCH, "-")
        axes.plot((x + 0.5, x + _COLUMN - 0.5), (y - 0.08, to - 0.08), style, color=colour, linewidth=1.5)
        text = "detour" if later.detour else _exact(later.factor)
        plate = {"facecolor": "white", "edgecolor": colour, "boxstyle": "round,pad=0.25", "linewidth": 0.6}
        _text(axes, x + _COLUMN * 0.55, y + (to - y) * 0.58 - 0.08, text, ha="center", bbox=plate)
    return y


def _tableau(axes: Any, x: float, y: float, word: Word, carry: int | None) -> None:
    shape = shape_of(word)
    for box, row in enumerate(word):
        column = word[:box].count(row)
        left, up = x + _BOX * (column - shape[0] / 2), y + _BOX * (row - len(shape) / 2)
        colour = COLOURS["branch"] if row == carry and column == shape[row] - 1 else "white"
        axes.add_patch(Rectangle((left, up), _BOX, _BOX, facecolor=colour, edgecolor="k", linewidth=0.8))
        _text(axes, left + _BOX / 2, up + _BOX / 2 + 0.01, str(box + 1), ha="center")


def _text(axes: Any, x: float, y: float, text: str, size: float = 9, **style: Any) -> None:
    axes.text(x, y, text, fontsize=size, va="center", **style)


def _row(row: int | None) -> str:
    return "★" if row is None else f"row {row + 1}"


def _spelt(word: tuple[int | None, ...]) -> str:
    return " ".join(_row(row).removeprefix("row ") for row in word)


def _exact(amplitude: float) -> str:
    """Every amplitude here has a rational square."""
    square = Fraction(amplitude**2).limit_denominator(10**6)
    root = Fraction(math.isqrt(square.numerator), math.isqrt(square.denominator))
    return "−" * (amplitude < 0) + (str(root) if root**2 == square else f"√({square})")


def write(figure: Figure, name: str) -> None:
    """With a palette, which takes a third of the bytes."""
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", dpi=100)
    image = (
        Image.open(buffer).convert("RGB").quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    )
    image.save(IMAGES / f"{name}.png", optimize=True)
    print(f"Wrote docs/images/{name}.png")


if __name__ == "__main__":
    for construction, n in BLOCKS.items():
        write(plot_circuit(generate(n, construction=construction)), construction)
    write(sweep_figure(WORD, ENTRY), "sweep")
