"""A block that acts on a tableau. Like a transform, it is planned for a gate set and an ε."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from ..constructions.young import Young
from ..ir.nodes import Subroutine
from ..planning.lowering import pipeline_of
from ..planning.measure import Measure
from ..planning.mixing import with_mixers
from ..support.limits import MAX_TABLE_N
from .assembly import Assembly
from .options import Options


class Representation(Assembly):
    """`act` must pickle, as a `partial` of a module's function does."""

    def __init__(self, title: str, act: Callable[[Young], Subroutine], options: Options) -> None:
        self._act, self._measure = act, Measure(options, pipeline_of(options))
        super().__init__(title, partial(with_mixers, options, self._measure, act), options)

    def __reduce__(self) -> tuple[Any, ...]:
        return Representation, (self.title, self._act, self.options)

    def replanned(self, options: Options) -> "Representation":
        return self if options == self.options else Representation(self.title, self._act, options)

    def gains_by_gradient(self) -> bool:
        """Whether a phase gradient pays for its own preparation, by estimated T counts."""
        if self.options.n > MAX_TABLE_N:
            return True
        direct, rank = self.replanned(replace(self.options, synthesis="direct")), self._measure.rank
        return rank(self.lowering.with_rotations) < rank(direct.lowering.with_rotations)
