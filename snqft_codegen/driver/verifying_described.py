"""Write any build's program, read it back, and hold it to its description."""

from contextlib import suppress
from dataclasses import replace

from ..descriptions.description import Undefined
from ..ir.traverse import final_measurements
from ..simulation.listing import ReadCircuit
from ..simulation.state import TooWideError
from ..support.limits import MAX_SAMPLES, MAX_SIMULATED_GATES
from ..support.memory import collector_paused
from ..support.numeric import int_if_integer
from ..verification.as_read import AsRead, Unaligned
from ..verification.verdict import Verdict
from .build import Build
from .options import whole_number
from .schur import SchurBuild
from .transform import Compilation
from .verifying_files import verify_circuit
from .verifying_pieces import verify_pieces
from .verifying_schur import verify_schur
from .verifying_whole import check_whole, read_back, tolerance_for

_NO_MORE = (
    "that the blocks are joined rightly, and the gates between them: each block was checked, and no more"
)


def verify_build(build: Build, samples: int, seed: int) -> Verdict:
    if isinstance(build, Compilation):
        return _as_emitted(verify_pieces(build.options, samples, seed), build, samples, seed)
    samples, seed = whole_number("samples", samples, 1, MAX_SAMPLES), int_if_integer(seed)
    try:
        if isinstance(build, SchurBuild):
            file = read_back(build, compact=not build.options.semiclassical)
            return verify_schur(build, file, samples, seed, tolerance_for(build), build.root.own_gradient)
        return verify_whole(build, samples, seed)
    except (Undefined, TooWideError) as reason:
        cause = f"the whole could not be simulated: {reason}"
    unfinished = Verdict.before_any_input(tolerance_for(build))
    checked = []
    for part in build.description.blocks:
        verdict = verify_build(part, samples, seed)
        if verdict.status == "failed":
            return verdict.as_failed(f"in the {part.title}, {verdict.cause}")
        checked.append(f"the {part.title} ({verdict.status})")
    if checked:
        listed = "each block alone: " + ", ".join(checked)
        unfinished = replace(unfinished, covered=listed, checked=listed, unchecked=_NO_MORE, mode="blocks")
    return unfinished.as_inconclusive(cause, "verify the same circuit at a smaller n")


@collector_paused()
def _as_emitted(verdict: Verdict, transform: Compilation, samples: int, seed: int) -> Verdict:
    """Extend a verdict on the pieces to the file. That of a sampler has been run already, if it can be."""
    if not verdict or transform.options.semiclassical:
        return verdict
    file = read_back(transform, compact=True)
    assert isinstance(file, ReadCircuit)
    read = AsRead(file.listing)
    with suppress(Unaligned):
        read.program(replace(transform.main, body=final_measurements(transform.main.body)[0]), file.listing)
        if not read.differing and file.measured == transform.measured:
            unchecked = verdict.unchecked.replace("any file", "any file but the compact OpenQASM")
            return replace(verdict, checked=f"{verdict.checked}; the emitted program", unchecked=unchecked)
    return verify_circuit(file, transform.manifest, samples, seed, None)


def verify_whole(build: Build, samples: int, seed: int, target: str = "qasm3") -> Verdict:
    """Raises Undefined or TooWideError if it cannot be finished."""
    if build.counts.gates > MAX_SIMULATED_GATES:
        raise TooWideError(f"it has more than {MAX_SIMULATED_GATES:,} gates")
    return check_whole(
        build, read_back(build, target), samples, seed, tolerance_for(build), build.root.own_gradient
    )
