"""Check the circuit that some options define, one subroutine at a time."""

from dataclasses import replace

from ..simulation.from_ir import listing_of
from ..support.errors import InputError
from ..support.limits import MAX_PIECES_N, MAX_SAMPLES, MAX_SIMULATED_GATES
from ..support.memory import collector_paused
from ..support.numeric import int_if_integer
from ..verification.claims.accuracy import EXACT_TOLERANCE
from ..verification.comparison import Comparer
from ..verification.pieces.check import check_pieces
from ..verification.pieces.probe import Subject
from ..verification.switched_off import with_control_off
from ..verification.verdict import Verdict
from ..verification.whole import WORK_PER_SAMPLE
from .options import Options, whole_number
from .transform import Compilation

_GATES_PER_SAMPLE = 20_000_000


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
    with collector_paused():
        verdict = check_pieces(subject, compilation.source, compilation.lowering, options.epsilon)
        return (
            _switched_off(verdict, compilation, samples, seed) if options.controlled and verdict else verdict
        )


def _switched_off(verdict: Verdict, compilation: Compilation, samples: int, seed: int) -> Verdict:
    """Doing nothing keeps a state narrow, so the whole can be run far past the sizes of `verify FILE`."""
    if compilation.cost.gates > min(_GATES_PER_SAMPLE * samples, MAX_SIMULATED_GATES // 2):
        note = "With the control at 0 the whole is too long to run, by a limit that --samples raises"
        return replace(verdict, covered=f"{verdict.covered}. {note}")
    tolerance = compilation.options.epsilon / 2 if compilation.cost.error_bound else EXACT_TOLERANCE
    comparer = Comparer(listing_of(compilation.main), compilation.manifest, tolerance, seed)
    return with_control_off(verdict, comparer, samples, seed, WORK_PER_SAMPLE * samples / 4)
