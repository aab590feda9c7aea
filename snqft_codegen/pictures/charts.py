"""Measured shapes, and costs."""

from collections.abc import Mapping, Sequence
from typing import Any

from ..cost.breakdown import Row
from ..results.report import Report
from ..support.errors import InputError
from ..support.wording import by_caller
from . import new_figure

_MOST_BARS = 30


def shape_chart(report: Report) -> Any:
    """A bar for each measured shape, above its Young diagram."""
    commonest = sorted(report.shapes, key=lambda row: -row.count)[:_MOST_BARS]
    rows = [row for row in report.shapes if row in commonest]
    if not rows:
        raise InputError(
            "these results hold no shapes to plot" + by_caller(command="; drop --plot", python="")
        )
    shapes = [row.outcome.shape or () for row in rows]
    box = 0.85 / max(max(shape[0], len(shape)) for shape in shapes)
    slots = len(rows) + bool(report.invalid)
    figure = new_figure(max(5, 1 + 0.9 * slots), 4)
    bars, diagrams = figure.subplots(2, 1, sharex=True, height_ratios=(3, 1))
    bars.bar(range(len(rows)), [row.observed for row in rows], 0.7, label="observed")
    if exact := {place: row.exact for place, row in enumerate(rows) if row.exact is not None}:
        bars.plot(list(exact), list(exact.values()), "k_", markersize=28, markeredgewidth=2, label="exact")
    if report.invalid:
        bars.bar(len(rows), report.invalid / report.total, 0.7, color="tab:red", label="invalid")
    shown = f", the {len(rows)} commonest of {len(report.shapes)}" if len(rows) < len(report.shapes) else ""
    title = f"Shapes of size {sum(shapes[0])}{shown}"
    # Noise gives the right bars too, so they must not stand alone.
    if (score := report.postselected_fidelity) is not None:
        title += f"\nvalid shots score {score:.3g}; uniform noise scores {report.noise_fidelity:.3g}"
    bars.set(ylabel="probability", title=title, xticks=[])
    bars.legend()
    for place, shape in enumerate(shapes):
        for row, length in enumerate(shape):
            spans = [(place + (column - shape[0] / 2) * box, box) for column in range(length)]
            diagrams.broken_barh(
                spans, (-(row + 1) * box, box), facecolor="#dbe7f3", edgecolor="k", linewidth=0.6
            )
    diagrams.set(xlim=(-0.6, slots - 0.4), ylim=(-0.9, 0.02))
    diagrams.axis("off")
    return figure


def cost_chart(rows: Sequence[Mapping[str, Any]], by_kind: Sequence[Row]) -> Any:
    """Plot the costs against n, or by kind of work if there is only one n."""
    figure = new_figure(7, 4)
    axes = figure.subplots()
    if len(rows) == 1:
        by_t = not rows[0]["t_is_estimate"]
        upwards = by_kind[::-1]
        axes.barh([row.name for row in upwards], [row.t if by_t else row.cx for row in upwards])
        axes.set(xlabel="T gates" if by_t else "CX gates", title=f"Where they go, n = {rows[0]['n']}")
        return figure
    rows = sorted(rows, key=lambda row: row["n"])
    sizes = [row["n"] for row in rows]
    for key in ("t", "cx", "depth", "toffoli", "qubits", "physical_qubits"):
        if key in rows[0]:
            axes.loglog(sizes, [row[key] or float("nan") for row in rows], "o-", label=key.replace("_", " "))
    axes.set_xticks(sizes, map(str, sizes))
    axes.set_xticks([], minor=True)
    axes.set(xlabel="n", title="Cost of the circuit")
    figure.legend(loc="outside right upper")
    return figure
