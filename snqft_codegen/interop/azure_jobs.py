"""Azure Quantum, through its own client. Tried against a local stand-in only, never the live service."""

import os
import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..emit.qir import ENTRY_POINT
from ..support.errors import InputError, JobError
from ..support.extras import require

CONNECTION_STRING = "AZURE_QUANTUM_CONNECTION_STRING"


class Device(NamedTuple):
    name: str
    qubits: int | None
    profile: str | None


# From azure-quantum 3.13. What the service reports about a device takes precedence.
_KNOWN = (
    (r"quantinuum\.\w+\.h2-.*", 56, "Adaptive_RI"),
    (r"quantinuum\.\w+\.helios-1.*", 98, "Adaptive_RIF"),
    (r"ionq\.simulator", 29, "Base"),
    (r"ionq\.qpu\.aria-.*", 25, "Base"),
    (r"ionq\.qpu\.forte-.*", 35, "Base"),
    (r"rigetti\.sim\.qvm", 20, "Base"),
    (r"rigetti\.qpu\.cepheus-1-108q", 108, "Base"),
)
# Microsoft's page on the provider: past this, the H2 emulators run stabilizer circuits only.
_H2_EMULATOR, _H2_EMULATOR_QUBITS = r"quantinuum\.sim\.h2-\de", 32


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
    job_id: str = field(default_factory=lambda: str(uuid.uuid4()))

    @property
    def _name(self) -> str:
        return ENTRY_POINT.removeprefix("ENTRYPOINT__")

    def _repr_qir_(self, **_: object) -> bytes:
        return self.program


class Results(NamedTuple):
    payload: bytes  # as the service stored it
    shots: object  # as many as were asked for


def known_device(name: str) -> Device:
    for pattern, qubits, profile in _KNOWN:
        if re.fullmatch(pattern, name.lower()):
            return Device(name, qubits, profile)
    return Device(name, None, None)


def require_fit(device: Device, qubits: int, computes_angles: bool) -> None:
    if device.name.lower().startswith("pasqal."):
        raise InputError(f"{device.name} does not take QIR; choose a gate-based device")
    if device.qubits is not None and qubits > device.qubits:
        raise InputError(
            f"the circuit needs {qubits} qubits and {device.name} has {device.qubits}; "
            "use a larger device or a smaller --n; --optimize qubits gives the narrowest circuit"
        )
    if re.fullmatch(_H2_EMULATOR, device.name.lower()) and qubits > _H2_EMULATOR_QUBITS:
        raise InputError(
            f"the circuit needs {qubits} qubits and {device.name} emulates {_H2_EMULATOR_QUBITS} "
            "for circuits with rotations; use a larger device or a smaller --n"
        )
    if computes_angles and device.profile != "Adaptive":
        raise InputError(
            "--angles classical needs the full Adaptive profile, with functions and floats, and "
            f"{device.name} offers {device.profile or 'no known profile'}; "
            "--angles table gives the same circuit"
        )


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
        statuses = {status.id.lower(): status for _, status in workspace._get_target_status()}
    if name.lower() not in statuses:
        raise InputError(f"the workspace has no device {name!r:.80}; it has: {', '.join(statuses) or 'none'}")
    status, known = statuses[name.lower()], known_device(name)
    return Device(status.id, status.num_qubits or known.qubits, status.target_profile or known.profile)


def upload(workspace: Any, order: Order) -> Any:
    # The client would send its own default profile, whatever the service reported.
    profile = {"target_profile": order.device.profile} if order.device.profile else {}
    with _service(f"confirm job {order.job_id}, so check for it before submitting again"):
        return workspace.get_targets(order.device.name).submit(
            order,
            name=order.title,
            shots=order.shots,
            job_id=order.job_id,
            metadata={"command": order.command},
            **profile,
        )


def wait_for_results(workspace: Any, job_id: str, command: str | None) -> Results:
    """The client's `get_results` would hide a malformed payload."""
    with _service(f"fetch job {job_id}"):
        job = workspace.get_job(job_id)
        ran = (job.details.metadata or {}).get("command")
        if ran and command and ran != command:
            raise InputError(f"job {job_id} ran {ran!r:.300}, but the manifest is from {command!r:.300}")
        job.wait_until_completed(print_progress=False)
        if job.has_succeeded():
            payload = bytes(job.download_data(job.details.output_data_uri))
            return Results(payload, (job.details.input_params or {}).get("shots"))
    status, problem = job.details.status, job.details.error_data
    reason = f": {problem.code}: {problem.message}" if problem else ""
    raise JobError(_without_secrets(f"job {job_id} ended as {getattr(status, 'value', status)}{reason}"))


@contextmanager
def _service(action: str) -> Iterator[None]:
    """The client raises many kinds of error, and some quote signed URLs."""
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
