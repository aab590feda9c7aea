"""Hold a build's whole program to its description, by simulation."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from random import Random

from ..readers import parse_circuit
from ..simulation.listing import ReadCircuit, ReadSampler
from ..simulation.state import TooWideError
from ..support.errors import InputError
from ..support.memory import collector_paused
from ..verification.claims.accuracy import EXACT_TOLERANCE
from ..verification.described import check_cases, check_distribution
from ..verification.verdict import Verdict
from .build import Build, marginal


def read_back(build: Build, target: str = "qasm3", compact: bool = False) -> ReadCircuit | ReadSampler:
    """The header is that of a transform's file, by which a reader knows how to take it."""
    try:
        chunks = build.chunks(
            target, compact=compact, job=build.job._replace(command=build.options.command())
        )
        return parse_circuit(b"".join(chunks), Path("the emitted program"))
    except InputError as error:
        raise TooWideError(str(error)) from None


def tolerance_for(build: Build) -> float:
    return build.options.epsilon / 2 if build.cost.error_bound else EXACT_TOLERANCE


@collector_paused()
def check_whole(
    build: Build,
    file: ReadCircuit | ReadSampler,
    samples: int,
    seed: int,
    tolerance: float,
    gradient: Sequence[int],
) -> Verdict:
    """Raises Undefined or TooWideError if it cannot be finished."""
    cases, complete = build.description.cases(samples, Random(seed))
    prepared = sum(1 << qubit for qubit in build.prepared)
    cases = [case._replace(start={b ^ prepared: a for b, a in case.start.items()}) for case in cases]
    if isinstance(file, ReadSampler):
        program = file.load(len(build.measured) if build.options.uncompute == "measure" else None)
        if len(cases) > 2 * samples:
            cases, complete = Random(seed).sample(cases, 2 * samples), False
        dues = {next(iter(case.start)): marginal(case.expected, build.measured) for case in cases}
        verdict = check_distribution(program, gradient, dues, tolerance, seed)
        what = "the distribution of its results, over every history of its measurements"
    elif file.measured != list(build.measured):
        return Verdict.before_any_input(tolerance).as_failed("the file measures other qubits than it should")
    else:
        free_phase = build.options.clifford_t or not build.description.keeps_global_phase
        verdict = check_cases(file.listing, gradient, cases, tolerance, free_phase, seed)
        what = "its final state"
    inputs = f"{len(cases):,} random inputs"
    if complete:
        inputs = "zeros" if len(cases) == 1 else f"every valid input ({len(cases):,} runs)"
    checked = f"the emitted program, read back and compared with the definition: {what}, from {inputs}"
    verdict = replace(verdict, covered=checked, checked=checked, input_share=float(complete))
    return verdict if complete else verdict.leaving_out("the other inputs")
