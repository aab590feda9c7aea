"""Check a file: by simulating it whole, or by comparing it with the lowered program that its header names."""

from collections.abc import Callable, Mapping
from dataclasses import fields, replace
from functools import partial
from math import inf
from typing import Any

from ..cost.totals import error_bound
from ..ir.nodes import Call
from ..ir.traverse import final_measurements
from ..manifest import Manifest, qubits_of
from ..simulation.listing import Program, ReadCircuit, ReadSampler
from ..support.errors import InputError
from ..support.limits import MAX_VERIFY_N
from ..support.memory import collector_paused
from ..verification import advice
from ..verification.as_read import AsRead, Unaligned
from ..verification.claims.accuracy import tolerance_of
from ..verification.claims.audit import audit
from ..verification.claims.header import read_header
from ..verification.claims.identity import require_same_program
from ..verification.pieces.check import named
from ..verification.semiclassical import check_sampler, load_program
from ..verification.verdict import Verdict
from ..verification.whole import check
from .options import Options
from .schur import SchurBuild
from .transform import Compilation
from .verifying_pieces import PiecesAndJoins
from .verifying_schur import verify_schur

# Past this many gates and calls, a run of the whole takes minutes and covers little, so it comes second.
_LONGEST_RUN_FIRST = 5_000_000
_WORDS = {"True": True, "False": False, "None": None}
_NUMBERS: dict[str, Callable[[str], Any]] = {"n": int, "bits": int, "width": int, "epsilon": float}


def verify_circuit(
    circuit: ReadCircuit, manifest: Manifest, samples: int, seed: int, epsilon: float | None
) -> Verdict:
    findings = audit(circuit, manifest, epsilon)
    if not manifest.is_fourier:
        return findings.added_to(_of_schur(circuit, manifest, samples, seed, findings.tolerance))
    whole, by_parts = (
        partial(method, circuit, manifest, samples, seed, findings.tolerance) for method in (check, compared)
    )
    if circuit.listing.size > _LONGEST_RUN_FIRST and manifest.n <= MAX_VERIFY_N:
        return findings.added_to(_or_else(by_parts(), whole))
    return findings.added_to(_or_else(whole(), by_parts))


def verify_sampler_file(
    file: ReadSampler, manifest: Manifest, samples: int, seed: int, epsilon: float | None
) -> Verdict:
    if not manifest.is_fourier:
        header = read_header(file.command, file.notes)
        require_same_program(file.command, header, manifest)
        tolerance = tolerance_of(header, manifest, exact=False) if epsilon is None else epsilon / 2
        return _of_schur(file, manifest, samples, seed, tolerance)
    whole = check_sampler(file, manifest, samples, seed, epsilon)
    if manifest.cost.get("angles") != "classical" or manifest.n > MAX_VERIFY_N:
        return whole
    return _or_else(whole, partial(compared, file, manifest, samples, seed, whole.tolerance))


def _of_schur(
    file: ReadCircuit | ReadSampler, manifest: Manifest, samples: int, seed: int, tolerance: float
) -> Verdict:
    build = SchurBuild(_options(read_header(file.command, file.notes).options))
    return verify_schur(build, file, samples, seed, tolerance, manifest.gradient)


def _or_else(first: Verdict, other: Callable[[], Verdict]) -> Verdict:
    if first.status != "inconclusive":
        return first
    if (second := other()).status != "inconclusive":
        return second
    return replace(first, cause=f"{first.cause}. Besides, {second.cause}")


@collector_paused()
def compared(
    file: ReadCircuit | ReadSampler, manifest: Manifest, samples: int, seed: int, tolerance: float
) -> Verdict:
    """The manifest must have been found to match the file."""

    def unfinished(cause: str) -> Verdict:
        step = advice.for_a_file(manifest.n, file.command, 4 * samples)
        return Verdict.before_any_input(tolerance).as_inconclusive(cause, step)

    try:
        compilation = Compilation(_options(read_header(file.command, file.notes).options))
        has_same_registers = _has_registers_of(compilation, manifest)
    except (InputError, ValueError) as refusal:
        return unfinished(f"the circuit that its header names cannot be built to compare it with: {refusal}")
    if not has_same_registers or (isinstance(file, ReadSampler) and not compilation.run_time_angles):
        return unfinished("its qubits are not those of the circuit that this release builds for its options")
    if (bound := error_bound(compilation.lowering.root)) > tolerance * (1 + 1e-9):
        return unfinished(f"its subroutines can be held only to {bound:.2g} in all")
    checks = PiecesAndJoins(compilation, manifest, samples, seed)
    loaded = load_program(file, manifest) if isinstance(file, ReadSampler) else file.listing
    try:
        if isinstance(loaded, Program):
            read = AsRead()
            verdict = checks.of_sampler_file(loaded, read)
        else:
            read = AsRead(loaded)
            main = replace(compilation.main, body=final_measurements(compilation.main.body)[0])
            main = read.program(main, loaded)
            calls = [op.callee for op in main.body if isinstance(op, Call)]
            if main in read.differing:
                raise Unaligned("its top level")
            is_whole = len(calls) == 1 and calls[0].params == compilation.root.params
            if read.differing and not is_whole:
                raise Unaligned(named(sub.name for sub in read.differing))
            verdict = checks.run(inf, calls[0] if read.differing else compilation.root, read)
    except InputError as refusal:
        return unfinished(f"it could not be followed: {refusal}")
    except Unaligned as where:
        return unfinished(
            f"it is too unlike the circuit that this release builds to compare them, in {where}"
        )
    return _of_a_file(verdict, read, checks, manifest)


def _of_a_file(verdict: Verdict, read: AsRead, checks: PiecesAndJoins, manifest: Manifest) -> Verdict:
    differing = named(sub.name for sub in read.differing)
    difference = f"the file differs from the circuit that its header names in {differing}"
    if verdict.status == "failed":
        verdict = replace(verdict, mode="compared", unchecked="the rest of the file")
        if not differing:
            return verdict
        verdict = replace(verdict, cause=f"{difference}. As read, {verdict.cause}")
        if manifest.cost.get("gates") == checks.compilation.counts.gates:
            return verdict
        # Another design may share out the work or the error differently, and yet be right as a whole.
        cause = f"{verdict.cause}. That is no witness, since its manifest describes another design"
        return replace(verdict, status="inconclusive", cause=cause, advice="write the file again")
    how = f"{difference}, as read" if differing else "every subroutine of the file is that of its circuit"
    verdict = replace(
        verdict,
        mode="compared",
        checked=f"{how}; {verdict.checked}",
        unchecked="the parts on other inputs, and the whole circuit gate by gate",
    )
    if checks.compilation.run_time_angles:
        verdict = verdict.leaving_out("the file after other outcomes; the manifest's counts")
    if unreached := named(sub.name for sub in checks.not_reached(read.differing)):
        return verdict.as_inconclusive(
            f"{difference}, and no check reaches {unreached}", "write the file again"
        )
    return verdict


def _options(stated: Mapping[str, str]) -> Options:
    stated = dict(stated)
    if stated.pop("no_compress", None):
        stated["compress"] = "False"
    if "n" not in stated or not stated.keys() <= {field.name for field in fields(Options)}:
        raise InputError("the command is missing, or has an unknown option")
    values: dict[str, Any] = {}
    for name, text in stated.items():
        is_word = text in _WORDS and name != "prefix"
        values[name] = _WORDS[text] if is_word else _NUMBERS.get(name, str)(text)
    return Options(**values)


def _has_registers_of(compilation: Compilation, manifest: Manifest) -> bool:
    root, layouts = compilation.root, (compilation.inputs, compilation.program.outputs)
    return (
        (root.qubits, list(root.own_gradient)) == (manifest.qubits, list(manifest.gradient))
        and compilation.measured == list(manifest.measured)
        and list(map(qubits_of, layouts)) == [qubits_of(manifest.input), qubits_of(manifest.output)]
    )
