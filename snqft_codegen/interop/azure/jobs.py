"""Azure Quantum, through its own client. Tried against a local stand-in only, never the live service."""

import os
import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...emit.job import ENTRY_POINT
from ...support.errors import InputError, JobError
from ...support.extras import require
from .devices import Device, choose_device, known_device

CONNECTION_STRING = "AZURE_QUANTUM_CONNECTION_STRING"


@dataclass(frozen=True)
class Order:
    """A job before it is sent. We choose its id, so that a lost reply cannot lose the job.

    The client labels a job as QIR only for an object with `_name` and `_repr_qir_`, not for plain bytes.
    """

    device: Device
    program: bytes
    title: str
    command: str
    shots: int
    settings: dict[str, Any]
    job_id: str = field(default_factory=lambda: str(uuid.uuid4()))

    @property
    def _name(self) -> str:
        return ENTRY_POINT.removeprefix("ENTRYPOINT__")

    def _repr_qir_(self, **_: object) -> bytes:
        return self.program


class Results(NamedTuple):
    payload: bytes  # as the service stored it
    shots: object  # as many as were asked for
    device: str


def open_workspace(resource_id: str | None) -> Any:
    workspace = require("azure.quantum", "azure").Workspace
    connection = os.environ.get(CONNECTION_STRING, "").strip()
    # Given both, the client would quietly send the connection string's key for the other workspace.
    if bool(connection) == bool(resource_id):
        raise InputError(f"name the workspace by exactly one of --resource-id and {CONNECTION_STRING}")
    with _service("open the workspace"):
        try:
            return (
                workspace.from_connection_string(connection)
                if connection
                else workspace(resource_id=resource_id)
            )
        except ValueError:
            source = CONNECTION_STRING if connection else "--resource-id"
            raise InputError(
                f"{source} does not describe a workspace; copy it from the Azure portal"
            ) from None


def find_device(workspace: Any, name: str) -> Device:
    # The public `get_targets` drops the qubit count and profile that the service reports.
    with _service("list the devices"):
        devices = {status.id.lower(): _reported(status) for _, status in workspace._get_target_status()}
    return choose_device(devices, name)


def _reported(status: Any) -> Device:
    known, availability = known_device(status.id), status.current_availability
    return known._replace(
        qubits=status.num_qubits or known.qubits,
        profile=status.target_profile or known.profile,
        availability=getattr(availability, "value", availability),
        queue_seconds=status.average_queue_time,
    )


def upload(workspace: Any, order: Order) -> Any:
    # The client would send its own default profile, whatever the service reported.
    profile = {"target_profile": order.device.profile} if order.device.profile else {}
    with _service(f"confirm job {order.job_id}, so check for it before submitting again"):
        return workspace.get_targets(order.device.name).submit(
            order,
            name=order.title,
            shots=order.shots,
            input_params=order.settings,
            job_id=order.job_id,
            metadata={"command": order.command},
            **profile,
        )


def wait_for_results(workspace: Any, job_id: str, command: str | None) -> Results:
    """Download the raw results, since the client's `get_results` would hide a malformed payload."""
    with _service(f"fetch job {job_id}"):
        job = workspace.get_job(job_id)
        ran = (job.details.metadata or {}).get("command")
        if ran and command and ran != command:
            raise InputError(f"job {job_id} ran {ran!r:.300}, but the manifest is from {command!r:.300}")
        job.wait_until_completed(print_progress=False)
        if job.has_succeeded():
            payload = bytes(job.download_data(job.details.output_data_uri))
            return Results(payload, (job.details.input_params or {}).get("shots"), job.details.target)
    status, problem = job.details.status, job.details.error_data
    reason = f": {problem.code}: {problem.message}" if problem else ""
    raise JobError(_without_secrets(f"job {job_id} ended as {getattr(status, 'value', status)}{reason}"))


@contextmanager
def _service(action: str) -> Iterator[None]:
    """Turn any error of the client into a JobError, without the keys and signed URLs that some quote."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        raise JobError(_without_secrets(f"could not {action}: {type(error).__name__}: {error}")) from None


def _without_secrets(message: str) -> str:
    for key in re.findall(r"(?i)ApiKey=([^;]+)", os.environ.get(CONNECTION_STRING, "")):
        message = message.replace(key.strip(), "***")
    message = re.sub(r"(?i)\b(sig=|ApiKey=|AccountKey=|Bearer )[^\s&;\"']+", r"\1***", message)
    return " ".join(message.split())[:600]
