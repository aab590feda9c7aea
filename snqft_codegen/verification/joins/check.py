"""Check all the joins of a circuit whose pieces have passed."""

from collections.abc import Iterator
from functools import cache, cached_property

from ...ir.nodes import Subroutine
from ...ir.traverse import call_graph
from ...manifest import Manifest
from ...support.progress import progress
from ...symmetric.sampling import typical_shapes
from ...symmetric.tableaux import Word, random_tableau
from ..cases import Case, Sides
from ..pieces.probe import Subject
from ..pieces.running import PieceRunner
from .circuit import CircuitWalk, circuit_cases
from .finding import Finding, misbuilt, worst
from .gradient import misuse_of_gradient
from .level_code import LEVELS
from .levels import check_level, level_cases
from .walker import Fault, Walker


class Joins:
    """Remembers what it has found, so a circuit that differs in a few subroutines is quick to check next."""

    def __init__(self, subject: Subject, manifest: Manifest, pieces: PieceRunner) -> None:
        self._subject, self._manifest = subject, manifest
        self.walker = Walker(pieces, subject.random("joins"))
        self._misuse, self._level = cache(misuse_of_gradient), cache(self._check_level)

    def check(self, root: Subroutine, last: Subroutine | None = None) -> Finding:
        """Levels that the circuit shares with `last` are checked after the others."""
        return worst(self._findings(root, set(call_graph(last)) if last else set()))

    def covered(self, root: Subroutine) -> str:
        levels = sum(sub.tag.kind in LEVELS for sub in call_graph(root))
        alone = f"{levels:,} levels alone, and then " if levels else ""
        return f"The joins were followed through {alone}the circuit on {len(self._cases):,} inputs"

    def _findings(self, root: Subroutine, last: set[Subroutine]) -> Iterator[Finding]:
        subs = call_graph(root)
        yield from (misbuilt(cause) for sub in subs if (cause := self._misuse(sub)))
        levels = sorted((sub for sub in subs if sub.tag.kind in LEVELS), key=lambda sub: sub in last)
        yield from map(self._level, progress(levels, "verifying the levels"))
        try:
            walk = CircuitWalk(self.walker, self._subject.plan, self._manifest, root)
        except Fault as fault:
            yield misbuilt(f"{root.name} {fault}")
            return
        yield from (walk.check(*named) for named in progress(self._cases, "verifying the joins"))

    def _check_level(self, form: Subroutine) -> Finding:
        plan, n = self._subject.plan, form.tag.size
        cases = level_cases(plan, form, self._typical[0], self._subject.random(f"level {n}"))
        return check_level(self.walker, plan, form, cases, self._manifest.clifford_t)

    @cached_property
    def _typical(self) -> list[Word]:
        rng = self._subject.random("right words")
        shapes = typical_shapes(self._subject.plan.n, self._subject.samples, rng)
        return [random_tableau(shape, rng) for shape in shapes]

    @cached_property
    def _cases(self) -> list[tuple[str, Case]]:
        rng, sides = self._subject.random("walks"), Sides(self._manifest)
        cases = list(circuit_cases(self._subject.plan, sides, self._typical, rng))
        if self._manifest.control:
            cases += [(name, Case(case.start, case.start, off=True)) for name, case in cases]
        return cases
