"""snqft-codegen run and decode, and the table of results that they share with the Azure commands."""

from pathlib import Path
from typing import Any

import click

from ..driver import running
from ..manifest import read_manifest
from ..results.counts import own_registers, read_counts
from ..results.outcomes import Outcome
from ..results.report import BIT_ORDERS, Report, Row, order_warning, report
from ..support.errors import InputError
from ..support.files import user_path
from .shared import (
    WHOLE,
    circuit_options,
    compile_from,
    json_option,
    n_option,
    plot_option,
    print_json,
    print_notes,
    print_table,
    shots_option,
    show_input,
)

_OUTCOMES_SHOWN = 24


@click.command(epilog="Example: snqft-codegen run --n 5 --measure shape --shots 1000")
@n_option
@shots_option(1000)
@click.option("--seed", type=WHOLE, metavar="S", default=0, show_default=True, help="Picks the shots.")
@circuit_options
@plot_option
@json_option
def run(n: int | None, shots: int, seed: int, plot: Path | None, as_json: bool, **options: Any) -> None:
    """Simulate the transform, and decode the shots.

    An outcome is a shape, which names an irrep, and two tableaux of that shape: left and right, the row
    and the column of a matrix entry. A tableau is printed as the row of box 1, of box 2, and so on.
    """
    compilation = compile_from(n, options)
    result = running.run(compilation, shots, seed)
    show_input(compilation.options)
    show(result, plot, as_json)


@click.command(epilog="Example: snqft-codegen decode counts.json --manifest out/snqft_n6.qasm.json")
@click.argument("counts")
@click.option("--manifest", required=True, metavar="PATH", help="The manifest of the circuit that was run.")
@click.option(
    "--bit-order",
    type=click.Choice(BIT_ORDERS),
    default="auto",
    show_default=True,
    help="Bit 0 is last for qiskit and first for azure; auto goes by the kind of file, and says so.",
)
@click.option("--register", metavar="NAME", help="The register, key or column to read, if there are several.")
@plot_option
@json_option
def decode(
    counts: str, manifest: str, bit_order: str, register: str | None, plot: Path | None, as_json: bool
) -> None:
    """Turn saved results into shapes and tableaux, and score them.

    COUNTS is a file, or - for standard input. `run --help` says how to read the table.
    """
    if counts == manifest == "-":
        raise InputError("standard input can hold the counts or the manifest, but not both; name a file")
    circuit = read_manifest(user_path(manifest))
    readings = read_counts(user_path(counts), register, own_registers(circuit))
    show(report(readings, circuit, bit_order).naming_its_input(), plot, as_json)


def show(result: Report, plot: Path | None, as_json: bool, **more: object) -> None:
    if plot:
        from ..pictures import charts, save

        save(charts.shape_chart(result), plot)
    warning = result.better_bit_order and order_warning(result.better_bit_order)
    print_notes(note for note in result.notes if note != warning)
    if as_json:
        print_json({**more, **result.as_dict()})
    else:
        _print_report(result)
    if warning:  # last, where a long table cannot push it off the screen
        click.secho(f"WARNING: {warning}", err=True, bold=True)


def _print_report(result: Report) -> None:
    detailed = [row for row in result.outcomes if row.outcome != Outcome(row.outcome.shape)]
    for rows in filter(None, (result.shapes, sorted(detailed, key=lambda row: -row.count)[:_OUTCOMES_SHOWN])):
        _print_rows(rows)
    if len(detailed) > _OUTCOMES_SHOWN:
        click.echo(
            f"{len(detailed) - _OUTCOMES_SHOWN:,} rarer outcomes are not shown; --json lists them all."
        )
    if result.postselected_fidelity is not None:
        error = "" if result.postselected_error is None else f" +/- {result.postselected_error:.2g}"
        click.echo(
            f"postselected fidelity: {result.postselected_fidelity:.4g}{error} "
            f"(uniform noise: {result.noise_fidelity:.4g})"
        )
    if result.fidelity is not None:
        click.echo(f"fidelity: {result.fidelity:.4g} (valid share: {result.valid_share:.4g})")
    click.echo(f"invalid: {_amount(result.invalid)} of {_amount(result.total)}")


def _print_rows(rows: list[Row]) -> None:
    def text(key: str, value: Any) -> str:
        if key == "semistandard":
            return " / ".join(" ".join(map(str, row)) for row in value)
        if isinstance(value, tuple):
            return f"({','.join(map(str, value))})" if key == "shape" else " ".join(map(str, value))
        if key == "count":
            return _amount(value)
        return f"{value:.4f}" if isinstance(value, float) else value or ""

    records = [row.as_dict() for row in rows]
    cells = [[text(*entry) for entry in record.items()] for record in records]
    print_table([list(records[0]), *cells], text_columns=len(records[0]) - 3)
    click.echo()


def _amount(count: float) -> str:
    return f"{count:,}" if isinstance(count, int) else f"{count:.6g}"
