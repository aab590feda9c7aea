"""Check a Schur transform, or its file: whole while that is quick, and otherwise step by step."""

from collections.abc import Sequence
from dataclasses import replace
from math import inf
from random import Random

from ..descriptions.description import Undefined
from ..ir.nodes import Call, Subroutine
from ..ir.tags import Kind
from ..ir.traverse import final_measurements
from ..manifest import Manifest
from ..simulation.from_ir import listing_of
from ..simulation.gradient import unwrap
from ..simulation.listing import ReadCircuit, ReadSampler
from ..simulation.state import TooWideError
from ..support.limits import MAX_PIECES_N
from ..support.memory import collector_paused
from ..verification.as_read import AsRead, Unaligned
from ..verification.joins.check import Joins
from ..verification.joins.walker import Walker
from ..verification.pieces.check import MODE, check_pieces, named
from ..verification.pieces.probe import Subject
from ..verification.pieces.running import PieceRunner
from ..verification.schur_steps import SchurWalk, random_paths
from ..verification.verdict import Verdict
from .schur import SchurBuild
from .verifying_whole import check_whole

_LAST_WHOLE, _LAST_WHOLE_FOR_QUBITS = 6, 12


@collector_paused()
def verify_schur(
    build: SchurBuild,
    file: ReadCircuit | ReadSampler,
    samples: int,
    seed: int,
    tolerance: float,
    gradient: Sequence[int],
) -> Verdict:
    """The file must have the build's registers. `gradient` is where it has its phase gradient."""
    options, unfinished = build.options, Verdict.before_any_input(tolerance)
    cause = "a semiclassical Schur transform is followed only while it is small"
    if options.n <= (_LAST_WHOLE_FOR_QUBITS if build.schur.of_qubits else _LAST_WHOLE):
        try:
            return check_whole(build, file, samples, seed, tolerance, gradient)
        except (Undefined, TooWideError) as reason:
            cause = f"the whole could not be simulated: {reason}"
    if isinstance(file, ReadSampler):
        return unfinished.as_inconclusive(cause, "verify it at a smaller n, or without --semiclassical")
    if options.n > MAX_PIECES_N:
        return unfinished.as_inconclusive(f"the steps are run up to n = {MAX_PIECES_N}", "verify a smaller n")
    if build.cost.error_bound > tolerance * (1 + 1e-9):
        cause = f"its steps can be held only to {build.cost.error_bound:.2g} in all"
        return unfinished.as_inconclusive(cause, "write it with a smaller --epsilon")
    read = AsRead(file.listing)
    try:
        main = read.program(replace(build.main, body=final_measurements(build.main.body)[0]), file.listing)
        calls = [op.callee for op in main.body if isinstance(op, Call)]
        if main in read.differing or (
            read.differing and [sub.params for sub in calls] != [build.root.params]
        ):
            raise Unaligned("its top level")
    except Unaligned as where:
        cause = f"it is too unlike the circuit that this release builds to compare them, in {where}"
        return unfinished.as_inconclusive(cause, "write the file again, with --compact")
    verdict = _by_steps(build, calls[0] if read.differing else build.root, read, samples, seed)
    if read.differing:
        difference = f"the file differs from its circuit in {named(sub.name for sub in read.differing)}"
        if verdict.status == "failed":
            return replace(verdict, cause=f"{difference}. As read, {verdict.cause}")
        return verdict.as_inconclusive(f"{difference}, though no input showed it", "double --samples")
    return verdict


def _by_steps(build: SchurBuild, root: Subroutine, read: AsRead, samples: int, seed: int) -> Verdict:
    options = build.options
    runner = PieceRunner(free_phase=options.clifford_t)
    walker = Walker(runner, Random(seed))
    walk = SchurWalk(walker, root, options.inverse, options.clifford_t)
    paths = random_paths(build.schur, samples, options.controlled, Random(seed))
    found = walk.check(paths)
    checked = f"the emitted program's steps one by one, along {len(paths):,} random paths"
    verdict = Verdict(True, found.error, 0.0, found.tolerance, MODE, len(paths), checked, checked=checked)
    verdict = found.added_to(verdict, "").leaving_out("other inputs, and the whole circuit gate by gate")
    if gradient := root.own_gradient:
        prepare = root.body[0]
        assert isinstance(prepare, Call)
        error = unwrap(listing_of(prepare.callee), range(len(gradient))).preparation
        if error > walker.share(prepare.callee) + found.tolerance:
            return verdict.as_failed(f"the phase gradient is off by {error:.2g}")
    called = [step.sub for step in walk.steps if step.sub.tag.kind is Kind.TRANSFORM]
    if not verdict or not called:
        return verdict

    design = build.fourier
    subject, (source, inputs, outputs) = Subject(design.plan, samples, seed), design.program
    control = source["control"] if options.controlled else ()
    layout = Manifest(
        options.n,
        "transform",
        "insertion",
        called[0].qubits,
        inputs,
        outputs,
        (),
        {"gate_set": options.gate_set},
        {},
        control=control,
    )
    fourier = check_pieces(
        subject, source, build.lowering, inf, runner, read.variants if read.differing else None
    )
    if fourier.status != "failed":
        joins = Joins(subject, layout, runner)
        fourier = joins.check(called[0]).added_to(fourier, joins.covered(called[0]))
    if not fourier:
        return replace(fourier, cause=f"in the Fourier transform, {fourier.cause}")
    return replace(verdict, checked=f"{verdict.checked}; in its Fourier transform, {fourier.checked}")
