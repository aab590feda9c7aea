"""Azure Quantum, through its own client. Tried against a local stand-in only, never the live service."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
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


class _Program(NamedTuple):
    """The client labels a job as QIR only for an object of this form; plain bytes would be mislabelled."""

    text: bytes

    @property
    def _name(self) -> str:
        return ENTRY_POINT.removeprefix("ENTRYPOINT__")

    def _repr_qir_(self, **_: object) -> bytes:
        return self.text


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
            "try --optimize qubits, a smaller --n or a larger device"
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


def upload(workspace: Any, device: Device, program: bytes, name: str, shots: int) -> Any:
    with _service("submit the job"):
        return workspace.get_targets(device.name).submit(_Program(program), name=name, shots=shots)


def wait_for_results(workspace: Any, job_id: str) -> bytes:
    """The results as the service stored them. `get_results` would hide a malformed payload."""
    with _service(f"fetch job {job_id}"):
        job = workspace.get_job(job_id)
        job.wait_until_completed(print_progress=False)
        if job.has_succeeded():
            return bytes(job.download_data(job.details.output_data_uri))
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
