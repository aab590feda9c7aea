"""snqft-codegen draw"""

from typing import Any

import click

from ..api.circuit import Circuit
from ..api.plots import plot_circuit
from .shared import circuit_options, compile_from, json_option, n_option, picture_path, print_json


@click.command(epilog="Example: snqft-codegen draw --n 4 --construction beals -o beals.svg")
@n_option
@click.option("--output", "-o", metavar="FILE", help="A .png, .svg or .pdf file.  [default: in out/]")
@circuit_options
@json_option
def draw(n: int | None, output: str | None, as_json: bool, **options: Any) -> None:
    """Draw the circuit as blocks: its levels, the last of them, and one part of that."""
    from ..pictures import save

    compilation = compile_from(n, options)
    path = picture_path(output or f"out/{compilation.name}.png")
    save(plot_circuit(Circuit(compilation)), path)
    click.echo(f"Wrote {path}", err=True)
    if as_json:
        print_json({"output": str(path)})
