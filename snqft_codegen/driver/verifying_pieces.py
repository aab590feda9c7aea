"""Check the circuit that some options define, in three steps: its pieces, their joins, and the whole."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from math import factorial, inf
from pathlib import Path

from ..ir.nodes import Subroutine
from ..manifest import Manifest
from ..readers import parse_circuit
from ..simulation.from_ir import listing_of
from ..simulation.listing import Program, ReadCircuit, ReadSampler
from ..support.errors import InputError
from ..support.limits import MAX_PIECES_N, MAX_SAMPLES, MAX_SIMULATED_GATES
from ..support.memory import collector_paused
from ..support.numeric import int_if_integer
from ..symmetric.partitions import Shape
from ..symmetric.sampling import extreme_shapes, typical_shapes
from ..verification.as_read import AsRead
from ..verification.classical_part import classical_part
from ..verification.comparison import Comparer
from ..verification.in_step import in_step
from ..verification.joins.check import Joins
from ..verification.joins.finding import worst
from ..verification.joins.sampled_levels import sampled_levels
from ..verification.pieces.check import check_pieces
from ..verification.pieces.probe import Subject
from ..verification.pieces.running import PieceRunner
from ..verification.semiclassical import check_sampler, why_not_followed
from ..verification.switched_off import with_control_off
from ..verification.verdict import Verdict
from ..verification.whole import WORK_PER_SAMPLE, check
from .options import Options, whole_number
from .transform import Compilation
from .verifying_whole import tolerance_for

_GATES_PER_SAMPLE = 20_000_000
# The whole circuit is run if n! times its gates is at most this, for each sample.
_WHOLE_PER_SAMPLE = 25_000_000
# With run-time angles the whole is only a further check, and is run while it is this cheap.
_WHOLE_SAMPLER_TO = 5


class PiecesAndJoins:
    """The first two steps, which a large file gets as well."""

    def __init__(self, compilation: Compilation, manifest: Manifest, samples: int, seed: int) -> None:
        self.compilation, self._manifest = compilation, manifest
        self._subject = Subject(compilation.design.plan, samples, seed)
        self._runner = PieceRunner(free_phase=compilation.options.clifford_t)
        self._joins = Joins(self._subject, manifest, self._runner)

    def run(self, epsilon: float, root: Subroutine, read: AsRead | None = None) -> Verdict:
        """`root` is the circuit whose joins are followed. A sampler by tables has none to follow."""
        compilation, subject, runner = self.compilation, self._subject, self._runner
        variants = read.variants if read and read.differing else None
        verdict = check_pieces(subject, compilation.source, compilation.lowering, epsilon, runner, variants)
        if verdict.status == "failed":
            return verdict
        if not compilation.options.semiclassical:
            found = self._joins.check(root, last=compilation.root)
            return found.added_to(verdict, self._joins.covered(root))
        if not compilation.run_time_angles:
            return verdict
        shapes, rng = self._shapes(), subject.random("classical part")
        findings = chain(
            classical_part(subject.plan, self._manifest, root, shapes, rng),
            sampled_levels(subject, root, runner, compilation.options.clifford_t),
        )
        return worst(findings).added_to(
            verdict,
            f"The joins were followed through {subject.plan.n - 1:,} levels alone. "
            f"The classical part was run along words to {len(shapes):,} shapes",
        )

    def of_sampler_file(self, file: Program, read: AsRead) -> Verdict:
        root, subject = self.compilation.root, self._subject
        found = worst(in_step(subject, self._manifest, root, self._shapes(), file, read, self._joins.walker))
        if found.status == "failed":
            return found.added_to(Verdict.before_any_input(found.tolerance), "")
        return found.added_to(self.run(inf, root, read), "The file was run along the same shapes")

    def not_reached(self, subs: Iterable[Subroutine]) -> Iterator[Subroutine]:
        """By their bodies, since a subroutine is copied when its caller supplies its workspace."""
        reached = {id(sub.body) for sub in (*self._runner.reached, *self._joins.walker.followed)}
        return (sub for sub in subs if id(sub.body) not in reached)

    def _shapes(self) -> list[Shape]:
        boxes, rng = self._subject.plan.n - 1, self._subject.random("shapes to reach")
        typical = typical_shapes(boxes, (self._subject.samples + 3) // 4, rng)
        return list(dict.fromkeys((*typical, *extreme_shapes(boxes))))


def verify_pieces(options: Options, samples: int, seed: int) -> Verdict:
    """`samples` is the number of typical shapes of each size; other inputs grow in step with it."""
    samples, seed = whole_number("samples", samples, 1, MAX_SAMPLES), int_if_integer(seed)
    if options.n > MAX_PIECES_N:
        raise InputError(
            f"verify runs the pieces of circuits up to n = {MAX_PIECES_N}, not {options.n}; "
            "`estimate` counts larger ones"
        )
    compilation = Compilation(options)
    with collector_paused():
        checks = PiecesAndJoins(compilation, compilation.manifest, samples, seed)
        verdict = checks.run(options.epsilon, compilation.root)
        if verdict.status == "failed":
            return verdict
        if options.semiclassical:
            return _whole_sampler(verdict, compilation, samples, seed)
        if factorial(options.n) * compilation.cost.gates <= _WHOLE_PER_SAMPLE * samples:
            return _whole(verdict, compilation, samples, seed)
        verdict = replace(verdict, covered=f"{verdict.covered}. The whole was not run gate by gate")
        if options.controlled and verdict:
            return _switched_off(verdict, compilation, samples, seed)
        return verdict


def _whole_sampler(verdict: Verdict, compilation: Compilation, samples: int, seed: int) -> Verdict:
    if compilation.run_time_angles and compilation.options.n > _WHOLE_SAMPLER_TO:
        return replace(verdict, covered=f"{verdict.covered}. The whole was not run gate by gate")
    if obstacle := why_not_followed(compilation.manifest):
        advice = "check it with --measure all, or at a smaller n (about a minute)"
        return verdict.as_inconclusive(obstacle, advice)
    file = parse_circuit(b"".join(compilation.chunks("qasm3")), Path("the emitted program"))
    assert isinstance(file, ReadSampler)
    whole = check_sampler(file, compilation.manifest, samples, seed)
    return verdict.with_whole_run(whole, "The emitted program")


def _whole(verdict: Verdict, compilation: Compilation, samples: int, seed: int) -> Verdict:
    """As `verify FILE` would."""
    circuit = ReadCircuit(listing_of(compilation.main), compilation.measured, None)
    whole = check(circuit, compilation.manifest, samples, seed, tolerance_for(compilation))
    return verdict.with_whole_run(whole, "The whole")


def _switched_off(verdict: Verdict, compilation: Compilation, samples: int, seed: int) -> Verdict:
    """Doing nothing keeps a state narrow, so the whole can be run far past the sizes of `verify FILE`."""
    if compilation.cost.gates > min(_GATES_PER_SAMPLE * samples, MAX_SIMULATED_GATES // 2):
        note = "With the control at 0 the whole is too long to run, by a limit that --samples raises"
        return replace(verdict, covered=f"{verdict.covered}. {note}")
    comparer = Comparer(listing_of(compilation.main), compilation.manifest, tolerance_for(compilation), seed)
    return with_control_off(verdict, comparer, samples, seed, WORK_PER_SAMPLE * samples / 4)
