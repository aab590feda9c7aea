"""A circuit that is lowered as it is constructed: a block, or a user's circuit whose blocks are planned."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from ..ir.nodes import Subroutine
from ..planning.block_synthesis import feasible_lowering
from ..planning.lowering import Lowering
from ..support.progress import stage
from ..support.version import COMPILED_HEADING
from .build import Build
from .header import failure_notes
from .options import Options


class Assembly(Build):
    """`construct` must pickle, as a `partial` of a module's function does."""

    def __init__(
        self, title: str, construct: Callable[[], Subroutine], options: Options, measured: Sequence[int] = ()
    ) -> None:
        super().__init__(options)
        self._title, self._construct, self._measured = title, construct, measured
        with stage("constructing"):
            self._source = construct()

    def __reduce__(self) -> tuple[Any, ...]:
        return Assembly, (self._title, self._construct, self.options, self._measured)

    @property
    def title(self) -> str:
        return self._title

    @property
    def source(self) -> Subroutine:
        return self._source

    @property
    def measured(self) -> Sequence[int]:
        return self._measured

    @cached_property
    @stage("lowering to gates")
    def lowering(self) -> Lowering:
        return feasible_lowering(self.options, self._source, self._counter)

    @property
    def heading(self) -> tuple[str, list[str]]:
        return COMPILED_HEADING, [
            "Qubit i and classical bit i are those of the Qiskit circuit. Further qubits are 0, in and out.",
            "The amplitudes are right up to one global phase.",
            *failure_notes(self.options, self.root),
        ]
