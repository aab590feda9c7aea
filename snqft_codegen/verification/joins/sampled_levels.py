"""Hold each level of a sampler with run-time angles to the induction map."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from ...ir.evaluation import Binder, possible_ops
from ...ir.nodes import Call, Subroutine
from ...ir.tags import Kind
from ...ir.traverse import call_graph
from ...support.progress import progress
from ...symmetric.partitions import Shape
from ...symmetric.sampling import plancherel_word
from ...symmetric.tableaux import shape_of
from ..pieces.probe import Subject
from ..pieces.run_time_probes import numbers_for
from ..pieces.running import PieceRunner
from .finding import Finding, misbuilt
from .gradient import misuse_of_gradient
from .levels import LevelCase, check_level, level_cases
from .walker import Walker


def sampled_levels(
    subject: Subject, root: Subroutine, pieces: PieceRunner, free_phase: bool
) -> Iterator[Finding]:
    """`root` is the sampler's. A level is bound to the numbers for each case's shape."""
    root = replace(root, body=tuple(possible_ops(root)))
    subs, first = call_graph(root)[:-1], root.body[0]
    if root.own_gradient and isinstance(first, Call):  # a sampler need not clear its gradient
        root = replace(root, body=(*root.body, first._replace(inverse=True)))
    yield from (misbuilt(cause) for sub in (*subs, root) if (cause := misuse_of_gradient(sub)))
    walker, bind, plan = Walker(pieces, subject.random("joins")), Binder(), subject.plan
    typical = plancherel_word(plan.n, subject.random("right words"))
    for form in progress([s for s in subs if s.tag.kind is Kind.SAMPLED_LEVEL], "verifying the levels"):
        by_shape: dict[Shape, list[LevelCase]] = defaultdict(list)
        for case in level_cases(plan, form, typical, subject.random(f"level {form.tag.size}")):
            by_shape[shape_of(case.word)].append(case)
        for shape, cases in by_shape.items():
            yield check_level(walker, plan, bind(form, numbers_for(shape)), cases, free_phase)
