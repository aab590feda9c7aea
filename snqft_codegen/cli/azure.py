"""snqft-codegen submit and fetch"""

import json
import re
import shlex
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path
from typing import Any

import click

from ..driver import running
from ..driver.build import Build, manifest_path
from ..interop.azure import devices as azure_devices
from ..interop.azure import jobs as azure_jobs
from ..interop.azure.settings import parse_settings
from ..manifest import Manifest, read_manifest
from ..results.counts import parse_counts
from ..results.report import report
from ..results.scores import Scores
from ..support.errors import InputError, JobError
from ..support.files import decode_text, user_path, write_files
from .results import show
from .shared import (
    circuit_options,
    compile_from,
    json_option,
    n_option,
    plot_option,
    print_json,
    print_notes,
    shots_option,
    show_input,
)

_workspace_option = click.option(
    "--resource-id", metavar="ID", help=f"The workspace, unless {azure_jobs.CONNECTION_STRING} names it."
)


@click.command(epilog="Example: snqft-codegen submit --n 4 --device quantinuum.sim.h2-1e --dry-run")
@n_option
@click.option("--device", required=True, metavar="NAME", help="An Azure Quantum target.")
@shots_option(100)
@click.option(
    "--setting",
    multiple=True,
    metavar="KEY=VALUE",
    help="For the provider, as in error-mitigation.debias=false. May be repeated.",
)
@_workspace_option
@click.option("--dry-run", is_flag=True, help="Check what can be checked offline, and send nothing.")
@click.option("--no-wait", is_flag=True, help="Stop once the job is queued; `fetch` gets its results.")
@circuit_options
@plot_option
@json_option
def submit(
    n: int | None,
    device: str,
    shots: int,
    setting: tuple[str, ...],
    resource_id: str | None,
    dry_run: bool,
    no_wait: bool,
    plot: Path | None,
    as_json: bool,
    **options: Any,
) -> None:
    """Send the transform to Azure Quantum, wait, and decode the results."""
    compilation = compile_from(n, options)
    running.require_submittable(compilation, shots)
    settings = parse_settings(setting)
    if dry_run:
        _dry_run(compilation, device, shots, settings, as_json)
        return

    workspace = azure_jobs.open_workspace(resource_id)
    order = running.prepare_order(compilation, workspace, device, shots, settings)
    show_input(compilation.options)
    state = {"availability": order.device.availability, "queue_seconds": order.device.queue_seconds}
    if order.device.queue_seconds is not None:
        wait = timedelta(seconds=order.device.queue_seconds)
        click.echo(f"The average wait in the queue of {order.device.name} is {wait}.", err=True)
    notes = azure_devices.cautions(order.device, shots, settings)
    print_notes(notes)
    job_id, path = order.job_id, _job_path(order.job_id, ".ll")
    compilation.write(path, (order.program,))
    click.echo(f"job {job_id}", err=as_json)
    again = shlex.join(
        ["snqft-codegen", "fetch", job_id, *(["--resource-id", resource_id] if resource_id else [])]
    )
    click.echo(f"Saved {path} and {manifest_path(path)}. To get the results later: {again}", err=True)
    with _failure_as_json(job_id, as_json):
        azure_jobs.upload(workspace, order)
    if not no_wait:
        _fetch(workspace, job_id, compilation.manifest, plot, as_json, **state)
    elif as_json:
        print_json({"job_id": job_id, "manifest": str(manifest_path(path)), **state, "notes": notes})


def _dry_run(compilation: Build, name: str, shots: int, settings: dict[str, Any], as_json: bool) -> None:
    device, cost = azure_devices.known_device(name), compilation.cost
    running.require_device(compilation, device, shots, settings)
    notes = azure_devices.cautions(device, shots, settings)
    # No refusal, since a workspace may have devices newer than our list.
    if name.lower() not in azure_devices.NAMES:
        notes.insert(0, f"{name} is not a known device" + azure_devices.suggestion(name, azure_devices.NAMES))
    fit = f"which has {device.qubits}" if device.qubits else "whose size is not known offline"
    click.echo(
        f"Would send {shots:,} shots of {cost.cx:,} CX on {cost.qubits} qubits to {name}, {fit}.", err=True
    )
    show_input(compilation.options)
    if settings:
        click.echo(f"Settings: {json.dumps(settings)}", err=True)
    print_notes(notes)
    if as_json:
        order = {"job_id": None, "device": name, "shots": shots, "settings": settings}
        print_json({**order, **compilation.summary, "notes": notes})


@click.command(epilog="Example: snqft-codegen fetch JOB_ID")
@click.argument("job_id")
@click.option("--manifest", metavar="PATH", help="[default: the one that submit saved in out/]")
@_workspace_option
@plot_option
@json_option
def fetch(
    job_id: str, manifest: str | None, resource_id: str | None, plot: Path | None, as_json: bool
) -> None:
    """Wait for a submitted job, then save and decode its results."""
    default = manifest_path(_job_path(job_id, ".ll"))
    saved = read_manifest(user_path(manifest or default))
    _fetch(azure_jobs.open_workspace(resource_id), job_id, saved, plot, as_json)


def _fetch(
    workspace: Any, job_id: str, manifest: Manifest, plot: Path | None, as_json: bool, **more: object
) -> None:
    path = _job_path(job_id, ".results.json")
    with _failure_as_json(job_id, as_json):
        payload, shots, device = azure_jobs.wait_for_results(workspace, job_id, manifest.command)
        write_files({path: (payload,)})
        try:
            result = report(parse_counts(decode_text(payload, path), path), manifest)
        except InputError as error:
            raise JobError(f"the results of job {job_id}, saved as {path}, are malformed: {error}") from None
    if isinstance(result.total, int) and shots not in (None, result.total):
        result.notes.append(f"{shots} shots were asked for, and {result.total} came back")
    meaningless = azure_devices.is_syntax_checker(device)
    more = {"job_id": job_id, "results": str(path), "meaningless": meaningless, **more}
    if not meaningless:
        show(result, plot, as_json, **more)
        return
    # A table, a chart or a score of zeros would pass for a result once it is parted from its warning.
    verdict = f"{device} accepted the program. It only checks syntax, so its all-zero results are meaningless"
    if plot:
        print_notes([f"{plot} was not drawn, as there is nothing to show"])
    if as_json:
        print_json({**more, **result.as_dict(), **Scores()._asdict(), "notes": [verdict]})
    else:
        click.echo(f"{verdict}.")


@contextmanager
def _failure_as_json(job_id: str, as_json: bool) -> Iterator[None]:
    try:
        yield
    except JobError as error:
        if as_json:
            print_json({"job_id": job_id, "error": str(error)})
        raise


def _job_path(job_id: str, suffix: str) -> Path:
    if not re.fullmatch(r"[\w-]{1,100}", job_id, re.ASCII):
        raise InputError(f"{job_id!r:.80} is not a job id; use the one that submit printed")
    return Path("out") / f"job_{job_id}{suffix}"
