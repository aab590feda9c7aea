"""The command line's pictures, as matplotlib figures."""

import warnings
from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from ..driver.options import one_of
from ..driver.transform import Compilation
from ..results.counts import read_results
from ..results.report import BIT_ORDERS, order_warning, report
from ..support.errors import InputError
from ..support.limits import MAX_DRAW_N
from ..support.wording import by_caller, worded
from .block import Built
from .circuit import Circuit


def plot_circuit(circuit: Circuit) -> Any:
    """The transform as blocks, as `draw` shows it."""
    from ..pictures import blocks, labels

    compilation = _compilation_of(circuit)
    if compilation.options.semiclassical:
        raise InputError(
            "a drawing shows no measurements or conditions; drop --semiclassical to draw the unitary "
            f"circuit, or list the steps with {by_caller(command='--target ir', python='ir()')}"
        )
    if compilation.options.n > MAX_DRAW_N:
        raise InputError(f"a drawing is legible up to n = {MAX_DRAW_N}; a smaller --n has the same structure")
    title = compilation.title.replace(f"_{compilation.options.n}", labels.subscript(compilation.options.n))
    return blocks.block_diagram(compilation.design.plan, compilation.program, title[0].upper() + title[1:])


def plot_costs(circuits: Built | Iterable[Built]) -> Any:
    """The costs of several circuits against n, or of one by kind, as `estimate --plot` shows them.

    The n of a compiled program is that of its largest block.
    """
    from ..pictures import charts

    builds = []
    for circuit in circuits if isinstance(circuits, Iterable) else [circuits]:
        if not isinstance(circuit, Built):
            raise InputError(
                f"expected a block, or a result of `generate` or `compile`, not a {type(circuit).__name__}"
            )
        builds.append(circuit._build)
    if not builds:
        raise InputError("there is nothing to plot; give at least one result of `generate` or `compile`")
    rows = [{"n": build.options.n, **asdict(build.cost)} for build in builds]
    return charts.cost_chart(rows, builds[0].breakdown.by_kind)


def plot_shapes(
    circuit: Circuit, results: object, bit_order: str = "auto", *, register: str | None = None
) -> Any:
    """The measured shapes beside their exact probabilities.

    `results` is the path of a file that `decode` reads, what such a file holds, or a toolkit's result.
    `register` names the one to read, where there are several.
    """
    from ..pictures import charts

    one_of("bit_order", bit_order, BIT_ORDERS)
    manifest = _compilation_of(circuit).manifest
    readings = read_results(results, register)
    found = report(readings, manifest, bit_order)
    misread = [order_warning(found.better_bit_order)] if found.better_bit_order else []
    for note in (*readings[0].origin.notes, *misread):
        warnings.warn(worded(note), stacklevel=2)
    return charts.shape_chart(found)


def _compilation_of(circuit: object) -> Compilation:
    if not isinstance(circuit, Circuit):
        raise InputError(f"expected a result of `generate`, not a {type(circuit).__name__}")
    return circuit._compilation
