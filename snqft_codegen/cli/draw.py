"""snqft-codegen draw"""

from typing import Any

import click

from ..support.errors import InputError
from ..support.limits import MAX_DRAW_N
from .shared import circuit_options, compile_from, json_option, n_option, picture_path, print_json


@click.command(epilog="Example: snqft-codegen draw --n 4 --construction beals -o beals.svg")
@n_option
@click.option("--output", "-o", metavar="FILE", help="A .png, .svg or .pdf file.  [default: in out/]")
@circuit_options
@json_option
def draw(n: int | None, output: str | None, as_json: bool, **options: Any) -> None:
    """Draw the circuit as blocks: its levels, and the inside of the last one."""
    from ..interop.pictures import blocks, save

    compilation = compile_from(n, options)
    if compilation.options.n > MAX_DRAW_N:
        raise InputError(f"a drawing is legible up to n = {MAX_DRAW_N}; a smaller --n has the same structure")
    path = picture_path(output or f"out/snqft_n{n}.png")
    save(blocks.block_diagram(compilation.program.root), path)
    click.echo(f"Wrote {path}", err=True)
    if as_json:
        print_json({"output": str(path)})
