"""snqft-codegen verify"""

from dataclasses import asdict

import click

from ..api import verifying
from .shared import WHOLE, json_option, print_json


@click.command(epilog="Example: snqft-codegen verify out/snqft_n6.qasm")
@click.argument("file")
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
@json_option
def verify(file: str, manifest: str | None, samples: int, seed: int, as_json: bool) -> int:
    """Simulate an emitted file and compare it with the definition."""
    verdict = verifying.verify(file, manifest=manifest, samples=samples, seed=seed)
    if as_json:
        print_json(asdict(verdict))
    else:
        word = "ok" if verdict.ok else "FAILED"
        click.echo(f"{word}: error {verdict.error:.2g}, tolerance {verdict.tolerance:.2g}")
        click.echo(f"{verdict.mode}: {verdict.covered}")
        if verdict.dirty > verdict.tolerance:
            click.echo(f"ancillas are left set, with amplitude {verdict.dirty:.2g}")
    return 0 if verdict.ok else 1
