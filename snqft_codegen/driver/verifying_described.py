"""Write any build's program, read it back, and hold it to its description."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from random import Random

from ..descriptions.description import Undefined
from ..ir.traverse import final_measurements
from ..readers import parse_circuit
from ..simulation.listing import ReadCircuit, ReadSampler
from ..simulation.state import TooWideError
from ..support.errors import InputError
from ..support.limits import MAX_DEFINITION_WORK, MAX_SAMPLES, MAX_SIMULATED_GATES
from ..support.memory import collector_paused
from ..support.numeric import int_if_integer
from ..verification.as_read import AsRead, Unaligned
from ..verification.claims.accuracy import EXACT_TOLERANCE
from ..verification.described import check_cases, check_distribution
from ..verification.verdict import Verdict
from .build import Build
from .options import whole_number
from .transform import Compilation
from .verifying_files import verify_circuit
from .verifying_pieces import verify_pieces

_NO_MORE = (
    "that the blocks are joined rightly, and the gates between them: each block was checked, and no more"
)


def verify_build(build: Build, samples: int, seed: int) -> Verdict:
    if isinstance(build, Compilation):
        return _as_emitted(verify_pieces(build.options, samples, seed), build, samples, seed)
    samples, seed = whole_number("samples", samples, 1, MAX_SAMPLES), int_if_integer(seed)
    try:
        return verify_whole(build, samples, seed)
    except (Undefined, TooWideError) as reason:
        cause = f"the whole could not be simulated: {reason}"
    unfinished = Verdict.before_any_input(_tolerance(build))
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
    file = parse_circuit(b"".join(transform.chunks("qasm3", compact=True)), Path("the emitted program"))
    assert isinstance(file, ReadCircuit)
    read = AsRead(file.listing)
    with suppress(Unaligned):
        read.program(replace(transform.main, body=final_measurements(transform.main.body)[0]), file.listing)
        if not read.differing and file.measured == transform.measured:
            unchecked = verdict.unchecked.replace("any file", "any file but the compact OpenQASM")
            return replace(verdict, checked=f"{verdict.checked}; the emitted program", unchecked=unchecked)
    return verify_circuit(file, transform.manifest, samples, seed, None)


@collector_paused()
def verify_whole(build: Build, samples: int, seed: int, target: str = "qasm3") -> Verdict:
    """Raises Undefined or TooWideError if it cannot be finished."""
    if build.counts.gates > MAX_SIMULATED_GATES:
        raise TooWideError(f"it has more than {MAX_SIMULATED_GATES:,} gates")
    gradient, tolerance, description = build.root.own_gradient, _tolerance(build), build.description
    if build.options.semiclassical:
        due, file = build.distribution(MAX_DEFINITION_WORK), _read_back(build, target)
        assert isinstance(file, ReadSampler)
        program = file.load(len(build.measured) if build.options.uncompute == "measure" else None)
        what = "the distribution of its results, over every history of its measurements"
        return _said(check_distribution(program, gradient, due, 0, tolerance, seed), what)
    cases, complete = description.cases(samples, Random(seed))
    file = _read_back(build, target)
    assert isinstance(file, ReadCircuit)
    if file.measured != list(build.measured):
        return Verdict.before_any_input(tolerance).as_failed("the file measures other qubits than it should")
    prepared = sum(1 << qubit for qubit in build.prepared)
    cases = [case._replace(start={b ^ prepared: a for b, a in case.start.items()}) for case in cases]
    free_phase = build.options.clifford_t or not description.keeps_global_phase
    verdict = check_cases(file.listing, gradient, cases, tolerance, free_phase, seed)
    if len(cases) == 1 and complete:
        return _said(replace(verdict, input_share=1.0), "its final state, from zeros")
    if complete:
        return _said(replace(verdict, input_share=1.0), f"every valid input ({len(cases):,} runs)")
    return _said(verdict, f"{len(cases):,} random inputs").leaving_out("the other inputs")


def _read_back(build: Build, target: str) -> ReadCircuit | ReadSampler:
    """The header is that of a transform's file, by which a reader knows how to take it."""
    try:
        chunks = build.chunks(target, job=build.job._replace(command=build.options.command()))
        return parse_circuit(b"".join(chunks), Path("the emitted program"))
    except InputError as error:
        raise TooWideError(str(error)) from None


def _said(verdict: Verdict, what: str) -> Verdict:
    checked = f"the emitted program, read back and compared with the definition: {what}"
    return replace(verdict, covered=checked, checked=checked)


def _tolerance(build: Build) -> float:
    return build.options.epsilon / 2 if build.cost.error_bound else EXACT_TOLERANCE
