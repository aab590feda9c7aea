"""What is known of Azure Quantum's devices, and whether a job suits one."""

import re
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from typing import Any, NamedTuple

from ...support.errors import InputError
from ...support.limits import MAX_TABLE_N


class Device(NamedTuple):
    name: str
    qubits: int | None = None
    profile: str | None = None
    shots: int | None = None  # the most in one job
    availability: str | None = None
    queue_seconds: int | None = None


_USUAL_SHOTS = 10_000
# From azure-quantum 3.13, but for Forte's qubits: Microsoft's page on IonQ says 36, and the client 35.
# What the service reports about a device takes precedence.
_KNOWN = (
    (r"quantinuum\.qpu\.h2-.*", 56, "Adaptive_RI", _USUAL_SHOTS),
    (r"quantinuum\.\w+\.h2-.*", 56, "Adaptive_RI", None),
    (r"quantinuum\.qpu\.helios-1.*", 98, "Adaptive_RIF", _USUAL_SHOTS),
    (r"quantinuum\.\w+\.helios-1.*", 98, "Adaptive_RIF", None),
    (r"ionq\.simulator", 29, "Base", None),
    (r"ionq\.qpu\.aria-.*", 25, "Base", _USUAL_SHOTS),
    (r"ionq\.qpu\.forte-.*", 36, "Base", _USUAL_SHOTS),
    (r"rigetti\.sim\.qvm", 20, "Base", _USUAL_SHOTS),
    (r"rigetti\.qpu\.cepheus-1-108q", 108, "Base", _USUAL_SHOTS),
)
NAMES = (
    *(f"quantinuum.qpu.{model}" for model in ("h2-1", "h2-2", "helios-1")),
    *(f"quantinuum.sim.{model}{kind}" for model in ("h2-1", "h2-2", "helios-1") for kind in ("e", "sc")),
    *(f"ionq.qpu.{model}" for model in ("aria-1", "forte-1", "forte-enterprise-1")),
    "ionq.simulator",
    "rigetti.sim.qvm",
    "rigetti.qpu.cepheus-1-108q",
)
# Microsoft's page on the provider: past this, the H2 emulators run stabilizer circuits only.
_H2_EMULATOR, _H2_EMULATOR_QUBITS = r"quantinuum\.sim\.h2-\de", 32
# IonQ's guide "Simulation with Noise Models": a model has its machine's qubits, up to the simulator's 29.
_NOISE_MODEL_QUBITS = {"harmony": 11, "aria-1": 25, "aria-2": 25, "forte-1": 29, "forte-enterprise-1": 29}


def known_device(name: str) -> Device:
    for pattern, qubits, profile, shots in _KNOWN:
        if re.fullmatch(pattern, name.lower()):
            return Device(name, qubits, profile, shots)
    return Device(name)


def is_syntax_checker(name: str) -> bool:
    return bool(re.fullmatch(r"quantinuum\.sim\..*sc", name.lower()))


def suggestion(name: str, names: Iterable[str]) -> str:
    """A question to end a sentence with, or nothing. People often give the last part alone, as in H2-1E."""
    spellings = {spelling: full for full in names for spelling in (full, full.rpartition(".")[2])}
    nearest = get_close_matches(name.lower()[:100], spellings, n=1)
    return f"; did you mean {spellings[nearest[0]]}?" if nearest else ""


def choose_device(devices: Mapping[str, Device], name: str) -> Device:
    """From a workspace's devices, by their names in lower case."""
    device = devices.get(name.lower())
    if device is None:
        raise InputError(
            f"the workspace has no device {name!r:.80}; it has: {', '.join(devices) or 'none'}"
            + suggestion(name, devices)
        )
    if device.availability == "Unavailable":
        others = [other.name for other in devices.values() if other.availability != "Unavailable"]
        raise InputError(
            f"{device.name} is unavailable, and takes no jobs now; try later"
            + (f", or use one of: {', '.join(others)}" if others else "")
        )
    return device


def require_fit(
    device: Device,
    qubits: int,
    shots: int,
    computes_angles: bool,
    measures: bool,
    settings: Mapping[str, Any],
    semiclassical: bool = False,
) -> None:
    if device.name.lower().startswith("pasqal."):
        raise InputError(f"{device.name} does not take QIR; choose a gate-based device")
    offer = f"{device.name} offers {device.profile or 'no known profile'}"
    if (measures or semiclassical) and not (device.profile or "").startswith("Adaptive"):
        option = "--semiclassical" if semiclassical else "--uncompute measure"
        remedies = ["drop --semiclassical"] if semiclassical else []
        if measures:
            remedies.append("use --uncompute unitary")
        raise InputError(
            f"{option} needs an Adaptive profile, which can branch on a measurement, and {offer}; "
            + " and ".join(remedies)
        )
    if computes_angles and device.profile != "Adaptive":
        same = f"distribution, up to n = {MAX_TABLE_N}" if semiclassical else "circuit"
        raise InputError(
            f"--angles classical needs the full Adaptive profile, with functions and floats, and {offer}; "
            f"--angles table gives the same {same}"
        )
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
    model = _noise_model(device, settings)
    if qubits > _NOISE_MODEL_QUBITS.get(model, qubits):
        raise InputError(
            f"the circuit needs {qubits} qubits and the noise model {model} has "
            f"{_NOISE_MODEL_QUBITS[model]}; use noise.model=forte-1, no noise model or a smaller --n"
        )
    if device.shots is not None and shots > device.shots:
        raise InputError(
            f"{device.name} takes at most {device.shots:,} shots a job, not {shots:,}; "
            "lower --shots, and submit several jobs for more"
        )


def _noise_model(device: Device, settings: Mapping[str, Any]) -> str:
    """Only IonQ's simulator takes one."""
    noise = settings.get("noise") if device.name.lower() == "ionq.simulator" else None
    return str(noise.get("model", "ideal")).lower() if isinstance(noise, Mapping) else "ideal"


def cautions(device: Device, shots: int, settings: Mapping[str, Any]) -> list[str]:
    """What is worth knowing before the job is paid for, and is no reason to refuse it."""
    notes = []
    if device.availability == "Degraded":
        notes.append(f"{device.name} is degraded: it takes jobs, but may not be running them now")
    if is_syntax_checker(device.name):
        notes.append(f"{device.name} only checks that the program compiles; its results will be all zeros")
    if device.shots is None and shots > _USUAL_SHOTS:
        notes.append(
            f"the shot limit of {device.name} is not known; most devices refuse more than {_USUAL_SHOTS:,}"
        )
    model = _noise_model(device, settings)
    if model != "ideal" and model not in _NOISE_MODEL_QUBITS:
        notes.append(
            f"the noise model {model!r:.80} is not known, nor how many qubits it has"
            + suggestion(model, _NOISE_MODEL_QUBITS)
        )
    if device.name.lower().startswith("ionq.qpu") and "debias" not in settings.get("error-mitigation", {}):
        notes.append(
            "IonQ debiases by default, which raises a job's minimum price; "
            "--setting error-mitigation.debias=false turns that off"
        )
    return notes
