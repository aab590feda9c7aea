"""snqft-codegen verify"""

import math
from dataclasses import asdict
from typing import Any

import click

from ..api import verifying
from ..api.circuit import Circuit
from ..driver.options import flag
from ..support.errors import InputError
from .shared import WHOLE, circuit_options, compile_from, is_given, json_option, n_option, print_json

_EXAMPLES = """\b
Examples:
  snqft-codegen verify out/snqft_n6.qasm
  snqft-codegen verify out/snqft_n6.qasm --epsilon 1e-9
  snqft-codegen verify --n 50 --construction beals
"""
_EXIT_STATUS = {"ok": 0, "failed": 1, "inconclusive": 3}


@click.command(epilog=_EXAMPLES)
@click.argument("file", required=False)
@click.option("--manifest", metavar="PATH", help="[default: FILE.json]")
@click.option(
    "--samples",
    type=WHOLE,
    metavar="K",
    default=verifying.DEFAULT_SAMPLES,
    show_default=True,
    help="Inputs to try, where there are too many to try them all.",
)
@click.option("--seed", type=WHOLE, metavar="S", default=0, show_default=True, help="Picks the samples.")
@n_option
@circuit_options
@json_option
def verify(
    file: str | None,
    manifest: str | None,
    samples: int,
    seed: int,
    n: int | None,
    as_json: bool,
    **options: Any,
) -> int:
    """Check an emitted FILE against the definition, or a circuit piece by piece.

    A FILE is held to the error that its header promises, or to --epsilon if you give it.
    The FILE - is standard input, and needs --manifest.
    In place of a FILE, give --n and any other options that define a circuit.
    The exit status is 0 for ok, 1 for failed, and 3 if the check was inconclusive.
    """
    if file is None:
        if n is None:
            raise InputError("name a FILE to verify, or give --n to check a circuit piece by piece")
        if manifest is not None:
            raise InputError("--manifest belongs to a FILE; --n needs none")
        verdict = Circuit(compile_from(n, options)).verify(samples=samples, seed=seed)
    else:
        if n is not None:
            raise InputError("give a FILE or --n, not both")
        given = {name: value for name, value in options.items() if is_given(name)}
        epsilon = given.pop("epsilon", None)
        if given:
            raise InputError(
                f"{flag(min(given))} goes with --n; a FILE already has its options, so leave it out"
            )
        verdict = verifying.verify(file, manifest=manifest, samples=samples, seed=seed, epsilon=epsilon)
    if as_json:
        # JSON has no NaN.
        unmeasured = [key for key in ("error", "dirty") if math.isnan(getattr(verdict, key))]
        print_json(asdict(verdict) | dict.fromkeys(unmeasured))
    else:
        click.echo(verdict)
    return _EXIT_STATUS[verdict.status]
