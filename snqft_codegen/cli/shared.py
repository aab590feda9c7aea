"""Options and printing that several commands have in common."""

import json
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click
from click.core import ParameterSource

from ..driver.options import CHOICES, Options, flag
from ..driver.permutation_text import ambiguities, in_both_notations
from ..driver.schur import SchurBuild, transform_for
from ..driver.transform import Compilation
from ..pictures import require_drawable
from ..support.errors import InputError
from ..support.files import user_path
from ..support.limits import MAX_N

F = TypeVar("F", bound=Callable[..., Any])


class _WholeNumber(click.types.IntParamType):
    name = "whole number"


WHOLE: Any = _WholeNumber()
ONE_SHOT = "The counts are the most that one shot can execute."

_HELP = {
    "transform": "The Fourier transform of S_n, or the Schur transform of n systems.",
    "width": "For schur: the qubits of one system.",
    "symbols": "For schur: the input to prepare, as 0,1,1,3, or none.  [default: all 0]",
    "compress": "For schur: --no-compress leaves out the last step, which only the left tableau needs.",
    "construction": "One of the paper's two, the amplified one, or the best for --optimize.",
    "angles": "Exact constants; exact integers and subroutines; arithmetic on qubits; or the cheapest.",
    "epsilon": "Diamond-norm error of rounded angles and synthesis together.",
    "bits": "Fraction bits of coherent angles, instead of deriving them from --epsilon.",
    "embedding": "How Mackey's A_lambda becomes rotations, where its angles are computed on qubits.",
    "gate_set": "Rotations by any angle, or only Clifford and T gates.",
    "synthesis": "Under clifford+t: each rotation alone, by a phase gradient, or the cheapest.",
    "uncompute": "Undo ANDs by gates, or by measurement and a classical control.",
    "rounding": "Of an angle that is looked up. random tosses coins, and needs --uncompute measure.",
    "optimize": "What every auto keeps small. gates: CX, or T under clifford+t. volume: those times qubits.",
    "transversal": "The coset representatives t_m in g = t_n ... t_2; the input's digit m picks t_m.",
    "encoding": "How the permutation is stored.",
    "inverse": "The inverse circuit.",
    "controlled": "Add a qubit `control`; where it is 0, nothing happens.",
    "semiclassical": "Measure as early as possible, and feed the outcomes forward.",
    "keep_shape": "Leave the shape, which names the irrep, in a register of its own.",
    "permutation": "Input to prepare: '2 3 1', '(1 2 3)' or none.  [default: identity]",
    "measure": "Every output register, the shape alone, or nothing.",
    "part": "The whole transform, its last step from S_(n-1) to S_n, or Mackey's A_lambda alone.",
    "prefix": "The start of every name that the file defines.",
    "max_gates": "Ceiling on a flattened output.",
}
_TYPES: dict[str, Any] = {
    "epsilon": float,
    "bits": WHOLE,
    "max_gates": WHOLE,
    "permutation": str,
    "symbols": str,
    "width": WHOLE,
    "prefix": str,
}

n_option = click.option("--n", "-n", type=WHOLE, metavar="N", help=f"The group S_n, from 1 to {MAX_N}.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
plot_option = click.option(
    "--plot",
    metavar="FILE",
    callback=lambda _context, _option, name: None if name is None else picture_path(name),
    help="Also draw the result, as .png, .svg or .pdf.",
)


def picture_path(name: str) -> Path:
    path = user_path(name)
    require_drawable(path)
    return path


def shots_option(default: int) -> Callable[[F], F]:
    return click.option("--shots", type=WHOLE, metavar="S", default=default, show_default=True)


def circuit_options(command: F) -> F:
    """Every option that defines a circuit, but --n."""
    for name, text in reversed(_HELP.items()):
        default = getattr(Options, name)
        if isinstance(default, bool):
            spelled = f"{flag(name)}/{flag(f'no_{name}')}" if default else flag(name)
            option = click.option(spelled, is_flag=True, default=default, help=text)
        else:
            kind = click.Choice(CHOICES[name]) if name in CHOICES else _TYPES[name]
            metavar = "INTEGER" if kind is WHOLE else None
            option = click.option(
                flag(name), type=kind, default=default, show_default=True, metavar=metavar, help=text
            )
        command = option(command)
    return command


def compile_from(n: int | None, options: dict[str, Any]) -> Compilation | SchurBuild:
    if n is None:
        raise InputError("--n is required, as in --n 6; see --help")
    return transform_for(Options(n, **options))


def is_given(name: str) -> bool:
    return click.get_current_context().get_parameter_source(name) is not ParameterSource.DEFAULT


def show_input(options: Options) -> None:
    """What the circuit starts from, and what else the typed text may have meant."""
    if options.takes_symbols:
        symbols = options.prepared_symbols
        click.echo(
            f"Input: {' '.join(map(str, symbols)) if options.symbols and symbols else 'all 0':.200}", err=True
        )
    if options.prepared is None:
        text = "none is prepared"
    else:
        text = in_both_notations(options.prepared) if options.permutation else "the identity"
    if options.takes_permutation:
        click.echo(f"Input: {text}", err=True)
    print_notes(ambiguities(click.get_current_context().params["permutation"], options.n))


def print_notes(notes: Iterable[str]) -> None:
    for note in notes:
        click.echo(f"note: {note}", err=True)


def print_json(data: object) -> None:
    click.echo(json.dumps(data, indent=2))


def print_table(rows: Sequence[Sequence[object]], text_columns: int = 1) -> None:
    """The first columns are aligned on the left, and the others, which hold numbers, on the right."""
    cells = [[f"{value:,}" if type(value) is int else str(value) for value in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    for row in cells:
        padded = (c.ljust(w) if k < text_columns else c.rjust(w) for k, (c, w) in enumerate(zip(row, widths)))
        click.echo("  ".join(padded).rstrip())
