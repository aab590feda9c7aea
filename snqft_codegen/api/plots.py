"""The command line's pictures, as matplotlib figures."""

import warnings
from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from ..descriptions.description import OutlineStep
from ..driver.build import Build
from ..driver.transform import Compilation
from ..driver.user_circuit import UserCircuit
from ..ir.nodes import Role
from ..results.report import order_warning
from ..support.errors import InputError
from ..support.limits import MAX_DRAW_N
from ..support.wording import by_caller, worded
from .program import Program


def plot_circuit(circuit: Program) -> Any:
    """A matplotlib figure: the Fourier transform as `draw` shows it, or a program as its blocks.

    >>> import snqft_codegen as sn
    >>> figure = plot_circuit(sn.generate(4))
    """
    build = _build_of(circuit)
    return _levels(build) if isinstance(build, Compilation) else _outline(build)


def _outline(build: Build) -> Any:
    from ..pictures.outline import outline_diagram

    title = build.title[0].upper() + build.title[1:]
    if isinstance(description := build.description, UserCircuit):
        from ..interop.qiskit.outline import outline

        return outline_diagram(title, *outline(description.imported.snapshot.circuit))
    names = [param.name for param in build.source.params]
    reads = {param.name for param in build.source.params if param.role is Role.IN}
    changes = set(names) - reads or reads
    steps = description.outline() or [OutlineStep(build.title, True, changes, reads - changes)]
    return outline_diagram(title, names, steps)


def _levels(compilation: Compilation) -> Any:
    from ..pictures import blocks, labels

    if compilation.options.semiclassical:
        raise InputError(
            "a drawing shows no measurements or conditions; drop --semiclassical to draw the unitary "
            f"circuit, or list the steps with {by_caller(command='--target ir', python='ir()')}"
        )
    if compilation.options.n > MAX_DRAW_N:
        raise InputError(f"a drawing is legible up to n = {MAX_DRAW_N}; a smaller --n has the same structure")
    title = compilation.title.replace(f"_{compilation.options.n}", labels.subscript(compilation.options.n))
    return blocks.block_diagram(compilation.design.plan, compilation.program, title[0].upper() + title[1:])


def plot_costs(circuits: Program | Iterable[Program]) -> Any:
    """The costs of several circuits against n, or of one by kind, as `estimate --plot` shows them.

    The n of a compiled program is that of its largest block.

    >>> import snqft_codegen as sn
    >>> figure = plot_costs(sn.generate(n) for n in (3, 4, 5))
    """
    from ..pictures import charts

    builds = [_build_of(circuit) for circuit in (circuits if isinstance(circuits, Iterable) else [circuits])]
    if not builds:
        raise InputError("there is nothing to plot; give at least one result of `generate` or `compile`")
    rows = [{"n": build.options.n, **asdict(build.cost)} for build in builds]
    return charts.cost_chart(rows, builds[0].breakdown.by_kind)


def plot_shapes(
    circuit: Program,
    results: object,
    bit_order: str = "auto",
    *,
    register: str | None = None,
    expected: Any = None,
) -> Any:
    """The measured shapes beside their exact probabilities. The arguments are those of `score`.

    >>> import snqft_codegen as sn
    >>> figure = plot_shapes(sn.generate(2), {"00": 48, "11": 52})
    """
    from ..pictures import charts

    _build_of(circuit)
    found = circuit._report(results, bit_order, register, expected)
    misread = [order_warning(found.better_bit_order)] if found.better_bit_order else []
    for note in (*found.choices, *misread):
        warnings.warn(worded(note), stacklevel=2)
    return charts.shape_chart(found)


def _build_of(circuit: object) -> Build:
    if not isinstance(circuit, Program):
        raise InputError(
            f"expected a block, or a result of `generate` or `compile`, not a {type(circuit).__name__}"
        )
    return circuit._build
