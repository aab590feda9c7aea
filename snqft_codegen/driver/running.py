"""Run the transform: on a local simulator, or on Azure Quantum."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from math import factorial
from random import Random
from typing import Any

from ..emit.forms import Gates
from ..emit.job import PREFIX
from ..emit.qasm import emit_qasm
from ..interop.azure import jobs as azure_jobs
from ..interop.azure.devices import Device, require_fit
from ..interop.azure.settings import nested_settings
from ..interop.qdk.sampling import sample
from ..ir.traverse import final_measurements
from ..results.readings import Reading, drawn
from ..results.report import Report, report
from ..support import limits
from ..support.errors import InputError
from .build import Build
from .options import whole_number

# What synthesised rotations leak spreads widely. An amplitude this far below the largest is never drawn.
_FAINT = 1e-7
_HISTORIES_WORK = 200e9  # in the units of the simulator's meter


def run(compilation: Build, shots: int, seed: int) -> Report:
    options, terms = compilation.options, compilation.most_terms
    require_runnable(compilation, shots)
    whole_number("seed", seed, 0, 1 << 63)
    # QDK follows one history of measurements, and holds every leak and every value of a phase gradient.
    by_qdk = not options.clifford_t and options.uncompute == "unitary" and not options.semiclassical
    most = limits.MAX_RUN_STEPS if by_qdk else limits.MAX_OWN_RUN_STEPS
    if terms > factorial(limits.MAX_RUN_N) or compilation.cost.gates * terms > most:
        raise InputError(
            f"run holds all n! amplitudes, so it stops at n = {limits.MAX_RUN_N}, or once gates times n! "
            f"passes {most:,}; use a smaller --n, or check a larger circuit with `verify`"
        )
    if options.semiclassical:
        return report(_followed(compilation, shots, seed), compilation.manifest)
    if not by_qdk:
        return report(_simulated(compilation, shots, seed), compilation.manifest)
    unmeasured = replace(compilation.main, body=final_measurements(compilation.main.body)[0])
    qasm = "".join(emit_qasm(Gates(compilation.job._replace(main=unmeasured, results=0))))
    return report(sample(qasm, compilation.measured, shots, seed), compilation.manifest)


def _simulated(compilation: Build, shots: int, seed: int) -> list[Reading]:
    from ..simulation.from_ir import listing_of
    from ..simulation.gradient import unwrap
    from ..simulation.sampling import distribution

    gradient, measured = compilation.manifest.gradient, compilation.measured
    found = distribution(unwrap(listing_of(compilation.main), gradient).core, gradient, _FAINT)
    chances: dict[int | None, float] = {None: found.lost + found.discarded}
    for basis, chance in sorted(found.chances.items()):
        bits = sum((basis >> qubit & 1) << bit for bit, qubit in enumerate(measured))
        chances[bits] = chances.get(bits, 0) + chance
    return drawn(chances, len(measured), shots, seed)


def _followed(compilation: Build, shots: int, seed: int) -> list[Reading]:
    """Run the program, sharing the shots out between the outcomes at each measurement."""
    from ..simulation.from_ir import program_of
    from ..simulation.histories import Histories, at_random
    from ..simulation.state import TooWideError

    width, counts = len(compilation.measured), Counter[int]()
    program = program_of(compilation.main, width)
    histories = Histories(program, compilation.manifest.gradient, Random(0), _FAINT, _HISTORIES_WORK)
    try:
        for history in histories.follow({0: 1}, at_random(seed), shots):
            counts[sum(bit << place for place, bit in enumerate(history.results))] += history.shots
    except TooWideError:
        raise InputError(
            f"run follows each history of measurements apart, and reached its limit of work after "
            f"{counts.total():,} shots; use fewer --shots or a smaller --n"
        ) from None
    return [Reading(bits, width, "list", times) for bits, times in sorted(counts.items())]


def prepare_order(
    build: Build, workspace: Any, device_name: str, shots: int, settings: Mapping[str, object] | None = None
) -> azure_jobs.Order:
    """Every check that comes before an upload."""
    require_submittable(build, shots)
    parameters = nested_settings(settings)
    if build.options.prefix != PREFIX:
        raise InputError(
            "--prefix is for files that are combined, and Azure Quantum takes one program; drop it"
        )
    job, device = build.job, azure_jobs.find_device(workspace, device_name)
    require_device(build, device, shots, parameters)
    # As QDK does: typed pointers, but for the one profile that has functions.
    program = b"".join(build.chunks("qir-text", 2 if _computes_angles(build) else 1))
    return azure_jobs.Order(device, program, build.name, job.command, shots, parameters)


def require_submittable(build: Build, shots: int) -> None:
    require_runnable(build, shots)
    if not build.run_time_angles:  # such a program keeps its subroutines
        build.require_size(flat=True)


def require_device(build: Build, device: Device, shots: int, settings: Mapping[str, Any]) -> None:
    qubits, measures = build.root.qubits, build.counts.measurements > 0
    require_fit(
        device, qubits, shots, _computes_angles(build), measures, settings, build.options.semiclassical
    )


def _computes_angles(build: Build) -> bool:
    return build.job.computes_angles or build.run_time_angles


def require_runnable(build: Build, shots: int) -> None:
    whole_number("shots", shots, 1, limits.MAX_SHOTS)
    build.require_runnable()
