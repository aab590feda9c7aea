"""Check the circuit that some options define, in three steps: its pieces, their joins, and the whole."""

from dataclasses import replace
from math import factorial

from ..simulation.from_ir import listing_of
from ..simulation.listing import ReadCircuit
from ..support.errors import InputError
from ..support.limits import MAX_PIECES_N, MAX_SAMPLES, MAX_SIMULATED_GATES
from ..support.memory import collector_paused
from ..support.numeric import int_if_integer
from ..verification.claims.accuracy import EXACT_TOLERANCE
from ..verification.comparison import Comparer
from ..verification.joins.check import Joins
from ..verification.pieces.check import check_pieces
from ..verification.pieces.probe import Subject
from ..verification.pieces.running import PieceRunner
from ..verification.switched_off import with_control_off
from ..verification.verdict import Verdict
from ..verification.whole import WORK_PER_SAMPLE, check
from .options import Options, whole_number
from .transform import Compilation
from .verifying_sampler import verify_sampler

_GATES_PER_SAMPLE = 20_000_000
# The whole circuit is run if n! times its gates is at most this, for each sample.
_WHOLE_PER_SAMPLE = 25_000_000


def verify_pieces(options: Options, samples: int, seed: int) -> Verdict:
    """`samples` is the number of typical shapes of each size; other inputs grow in step with it."""
    samples, seed = whole_number("samples", samples, 1, MAX_SAMPLES), int_if_integer(seed)
    if options.n > MAX_PIECES_N:
        raise InputError(
            f"verify runs the pieces of circuits up to n = {MAX_PIECES_N}, not {options.n}; "
            "`estimate` counts larger ones"
        )
    compilation = Compilation(options)
    subject = Subject(compilation.design.plan, samples, seed)
    runner = PieceRunner(free_phase=options.clifford_t)
    with collector_paused():
        verdict = check_pieces(subject, compilation.source, compilation.lowering, options.epsilon, runner)
        if verdict.status != "failed" and options.semiclassical:
            return verify_sampler(verdict, compilation, subject, runner)
        if verdict.status != "failed":
            verdict = _joined(verdict, Joins(subject, compilation.manifest, runner), compilation)
        if verdict.status == "failed":
            return verdict
        if factorial(options.n) * compilation.cost.gates <= _WHOLE_PER_SAMPLE * samples:
            return _whole(verdict, compilation, samples, seed)
        verdict = replace(verdict, covered=f"{verdict.covered}. The whole was not run gate by gate")
        if options.controlled and verdict:
            return _switched_off(verdict, compilation, samples, seed)
        return verdict


def _joined(verdict: Verdict, joins: Joins, compilation: Compilation) -> Verdict:
    return joins.check(compilation.root).added_to(verdict, joins.covered(compilation.root))


def _whole(verdict: Verdict, compilation: Compilation, samples: int, seed: int) -> Verdict:
    """As `verify FILE` would."""
    circuit = ReadCircuit(listing_of(compilation.main), compilation.measured, None)
    whole = check(circuit, compilation.manifest, samples, seed, _tolerance(compilation))
    return verdict.with_whole_run(whole, "The whole")


def _tolerance(compilation: Compilation) -> float:
    return compilation.options.epsilon / 2 if compilation.cost.error_bound else EXACT_TOLERANCE


def _switched_off(verdict: Verdict, compilation: Compilation, samples: int, seed: int) -> Verdict:
    """Doing nothing keeps a state narrow, so the whole can be run far past the sizes of `verify FILE`."""
    if compilation.cost.gates > min(_GATES_PER_SAMPLE * samples, MAX_SIMULATED_GATES // 2):
        note = "With the control at 0 the whole is too long to run, by a limit that --samples raises"
        return replace(verdict, covered=f"{verdict.covered}. {note}")
    comparer = Comparer(listing_of(compilation.main), compilation.manifest, _tolerance(compilation), seed)
    return with_control_off(verdict, comparer, samples, seed, WORK_PER_SAMPLE * samples / 4)
