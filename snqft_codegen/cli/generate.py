"""The main job, which needs no command name."""

import sys
from typing import Any

import click
from click.core import ParameterSource

from ..driver.build import SUFFIXES, manifest_path
from ..passes.pipeline import PASS_NAMES
from ..support.errors import InputError
from ..support.files import descriptor_of, is_stream, user_path
from ..support.version import __version__
from .shared import ONE_SHOT, circuit_options, compile_from, json_option, n_option, print_json, show_input

_EXAMPLES = """\b
Examples:
  snqft-codegen --n 6 --target qasm3
  snqft-codegen --n 6 --target qasm2
  snqft-codegen --n 5 --target qir --permutation '(1 2 3)(4 5)'
  snqft-codegen --n 4 --angles classical -o -
  snqft-codegen --n 100 --gate-set clifford+t --uncompute measure --compact
  snqft-codegen --transform schur --n 4 --width 2
  snqft-codegen verify out/snqft_n6.qasm
  snqft-codegen estimate --n 10
"""


@click.group(
    invoke_without_command=True, epilog=_EXAMPLES, context_settings={"help_option_names": ["-h", "--help"]}
)
@n_option
@click.option(
    "--target", type=click.Choice(list(SUFFIXES)), default="qasm3", show_default=True, help="Format."
)
@click.option(
    "--flat", is_flag=True, help="OpenQASM with no gate definitions or modifiers, as qasm2 always is."
)
@click.option(
    "--compact", is_flag=True, help="A def or function for each subroutine, on whole registers. For large n."
)
@click.option("--output", "-o", metavar="PATH", help="File, or - for standard output.  [default: in out/]")
@circuit_options
@click.option(
    "--qir-version",
    type=click.Choice([2, 1]),
    default=2,
    show_default=True,
    help="Opaque pointers, or the typed-pointer text that Azure Quantum takes (qir-text only).",
)
@click.option(
    "--dump-ir-after",
    type=click.Choice(PASS_NAMES),
    help="Show the IR after this pass: as the output of --target ir, otherwise on standard error.",
)
@json_option
@click.version_option(__version__)
@click.pass_context
def generate(
    context: click.Context,
    /,
    n: int | None,
    target: str,
    flat: bool,
    compact: bool,
    output: str | None,
    qir_version: int,
    dump_ir_after: str | None,
    as_json: bool,
    **options: Any,
) -> None:
    """Write the quantum Fourier transform of the symmetric group S_n, and a manifest of its registers."""
    if context.invoked_subcommand:
        if any(context.get_parameter_source(name) is ParameterSource.COMMANDLINE for name in context.params):
            raise InputError(f"options go after the command: snqft-codegen {context.invoked_subcommand} ...")
        return
    compilation = compile_from(n, options)
    path = user_path(output or f"out/{compilation.name}{SUFFIXES[target]}")
    to_standard_output = output == "-" or descriptor_of(path) == 1
    if to_standard_output and as_json:
        raise InputError(f"--json and --output {output} both need standard output; name a file")
    if output is not None and output[-1:] in ("", "/"):
        raise InputError(f"--output must name a file, not {output!r}")
    chunks = compilation.chunks(target, qir_version, dump_ir_after, flat, compact)
    if dump_ir_after and target != "ir":
        sys.stderr.writelines(compilation.ir_lines(dump_ir_after))
    if to_standard_output:
        sys.stdout.buffer.writelines(chunks)
        if compilation.options.permutation:
            show_input(compilation.options)
        return
    compilation.write(path, chunks)
    suffix = path.suffix.lower()
    if suffix != SUFFIXES[target] and (others := [name for name in SUFFIXES if SUFFIXES[name] == suffix]):
        click.echo(f"note: {path} holds {target}; for a {suffix} file, pass --target {others[0]}", err=True)
    cost = compilation.cost
    manifest = None if is_stream(path) else str(manifest_path(path))
    if as_json:
        print_json({"output": str(path), "manifest": manifest, **compilation.summary})
    dearest = f"{cost.cx:,} CX" if cost.t_is_estimate else f"{cost.t:,} T, {cost.cx:,} CX"
    measurements = f"{cost.measurements:,} measurements inside, " if cost.measurements else ""
    measurements += f"{cost.conditions:,} conditions, " if cost.conditions else ""
    angles = f"{compilation.summary['angles']} angles"
    if compilation.run_time_angles:
        angles += ", computed at run time (compact form)"
    click.echo(
        f"Wrote {path} and {manifest or 'no manifest'}\n"
        f"{cost.qubits:,} qubits, {cost.gates:,} gates ({dearest}), {measurements}"
        f"{compilation.summary['construction']} construction, {angles}",
        err=True,
    )
    if compilation.options.semiclassical:
        click.echo(ONE_SHOT, err=True)
    show_input(compilation.options)
