"""snqft-codegen estimate"""

import csv
import sys
from pathlib import Path
from typing import Any, NamedTuple

import click

from ..constructions.plan import EMBED, LIFT, MIX
from ..cost.breakdown import Breakdown
from ..driver.options import Options
from ..driver.physical import physical_estimate, require_estimable
from ..driver.schur import transform_for
from ..interop.qdk.physical import DEFAULT_ERROR_BUDGET, QUBIT_MODELS
from ..support.errors import InputError
from ..support.memory import collector_paused, spare_from_collector
from ..support.progress import progress
from ..support.workers import answers, worker_count
from .shared import (
    ONE_SHOT,
    WHOLE,
    circuit_options,
    is_given,
    json_option,
    plot_option,
    print_json,
    print_table,
)

_EXAMPLES = """\b
Examples:
  snqft-codegen estimate --n 6
  snqft-codegen estimate --n 10,20,50 --construction beals --csv
  snqft-codegen estimate --n 20 --gate-set clifford+t --uncompute measure
  snqft-codegen estimate --n 100 --physical
"""


class _Estimate(NamedTuple):
    row: dict[str, Any]
    details: dict[str, Any]  # what only --json shows
    breakdown: Breakdown | None  # the table and the plot show it for a single n


@click.command(epilog=_EXAMPLES)
@click.option(
    "--n",
    "-n",
    "sizes",
    multiple=True,
    required=True,
    metavar="N[,N...]",
    help="One or more sizes, which are counted on several cores.",
)
@circuit_options
@click.option(
    "--physical", is_flag=True, help="Add the Clifford+T circuit's physical qubits and run time, from QDK."
)
@click.option(
    "--qubit-model",
    type=click.Choice(list(QUBIT_MODELS)),
    default=next(iter(QUBIT_MODELS)),
    show_default=True,
    help="With --physical: the hardware's speed and error rate.",
)
@click.option(
    "--error-budget",
    type=float,
    default=DEFAULT_ERROR_BUDGET,
    show_default=True,
    help="With --physical: the chance that error correction fails in a run.",
)
@plot_option
@json_option
@click.option("--csv", "as_csv", is_flag=True, help="Print one CSV row for each n.")
def estimate(
    sizes: tuple[str, ...],
    physical: bool,
    qubit_model: str,
    error_budget: float,
    plot: Path | None,
    as_json: bool,
    as_csv: bool,
    **options: Any,
) -> None:
    """Count qubits and gates from the call graph, without writing the circuit.

    For one n it also shows where the gates and the qubits go. `--json` adds each level and each subroutine.
    """
    if as_json and as_csv:
        raise InputError("choose one of --json and --csv")
    if is_given("error_budget") and not physical:
        raise InputError("--error-budget is for the physical estimate; add --physical")
    if physical:
        require_estimable(qubit_model, error_budget)
    words = [word for text in sizes for word in text.replace(",", " ").split() or [text]]
    requests = [Options(WHOLE(word), **options) for word in words]

    def count(request: Options) -> _Estimate:
        compilation = transform_for(request)
        with collector_paused():  # once for all stages, or it would scan the circuit after each
            row, details = {"n": request.n, **compilation.summary}, {}
            breakdown = compilation.breakdown if len(requests) == 1 and (plot or not as_csv) else None
            if as_json:
                subroutines = [share._asdict() for share in compilation.shares()]
                details = {**compilation.breakdown.as_json(), "subroutines": subroutines}
            if request is requests[-1]:  # no later size needs its memory
                spare_from_collector()
        if physical:
            uncompute = request.uncompute if is_given("uncompute") else "measure"
            row |= physical_estimate(compilation, qubit_model, error_budget, uncompute)
        return _Estimate(row, details, breakdown)

    # QDK is loaded by now, and may run threads of its own, which a fork would lose.
    with answers(count, requests, 0 if physical else worker_count(len(requests))) as found:
        estimates = [next(found) for _ in progress(requests, "estimating")]
    rows, breakdown = [each.row for each in estimates], estimates[0].breakdown
    if plot:
        from ..pictures import charts, save

        save(charts.cost_chart(rows, breakdown.by_kind if breakdown else ()), plot)
    if as_json:
        full = [each.row | each.details for each in estimates]
        print_json(full if len(full) > 1 else full[0])
    elif as_csv:
        writer = csv.DictWriter(sys.stdout, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
    else:
        _print_tables(rows, breakdown)


def _print_tables(rows: list[dict[str, Any]], breakdown: Breakdown | None) -> None:
    first = rows[0]
    hidden = {"depth_is_exact", "t_is_estimate", "levels", "methods"}
    if not any(row["measurements"] for row in rows):
        hidden.add("measurements")
    keys = [key for key in first if key not in hidden]
    end = keys.index("physical_circuit") if "physical_circuit" in keys else len(keys)
    _print_figures(rows, keys[:end])
    for row in rows:
        if "," in row["levels"]:
            click.echo(f"n = {row['n']}, by level: {row['levels']}")
        if row["methods"] and row["angles"] not in ("table", "classical"):
            click.echo(f"n = {row['n']}, by size: {_in_the_papers_terms(row['methods'])}")
    if "conditions" in first:
        click.echo(ONE_SHOT)
    if first["t_is_estimate"]:
        click.echo("t prices each rotation by a formula; --gate-set clifford+t counts real T gates")
    if keys[end:]:
        click.echo(f"\nOn a surface code, for the circuit with {first['physical_circuit']}:")
        _print_figures(rows, ["n", *keys[end + 1 :]])
    if breakdown:
        _print_breakdown(first, breakdown)


def _print_breakdown(totals: dict[str, Any], breakdown: Breakdown) -> None:
    minimised, t_heading = ("cx", "t (estimate)") if totals["t_is_estimate"] else ("t", "t")
    if breakdown.by_kind:
        whole = max(totals[minimised], 1)
        lines = [(*row, f"{getattr(row, minimised) / whole:.1%}") for row in breakdown.by_kind]
        click.echo()
        print_table([("gates for", "cx", "toffoli", t_heading, f"share of {minimised}"), *lines])
    click.echo()
    print_table([("at the widest moment", "qubits"), *breakdown.qubits_by_use.items()])


def _in_the_papers_terms(methods: str) -> str:
    for kind, gate in ((EMBED, "A_lambda"), (LIFT, "U-up"), (MIX, "R(sigma)")):
        methods = methods.replace(f"{kind}:", f"angles of {gate}:")
    return methods


def _print_figures(rows: list[dict[str, Any]], keys: list[str]) -> None:
    def shown(row: dict[str, Any], key: str) -> str:
        value = row[key]
        text = (
            f"{value:,}" if isinstance(value, int) else f"{value:.3g}" if isinstance(value, float) else value
        )
        return f"<= {text}" if key in ("depth", "t_depth") and not row["depth_is_exact"] else text

    labels = {"t": "t (estimate)"} if rows[0]["t_is_estimate"] else {}
    print_table([[labels.get(key, key), *(shown(row, key) for row in rows)] for key in keys])
