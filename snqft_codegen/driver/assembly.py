"""The build of any description but the Fourier transform's, whose planner also chooses how it is lowered."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import Any

from ..descriptions.description import Description, Undefined
from ..descriptions.holdings import Digits, Numbers, Sorted
from ..ir.nodes import Subroutine
from ..manifest import PROGRAM, Layout, Manifest
from ..passes.look_up_tables import worth_looking_up
from ..planning.block_synthesis import feasible_lowering, gains_by_lookups
from ..planning.lowering import Lowering, pipeline_of
from ..planning.measure import Measure
from ..support.limits import MAX_LISTED_OUTCOMES, MAX_TABLE_N
from ..support.progress import stage
from ..support.version import COMPILED_HEADING, __version__
from .build import Build
from .header import caveats
from .options import Options

# In steps of the definition, of which a million take about a second. Writing a file must stay quick.
_WORK_FOR_A_MANIFEST = 2_000_000
_STORED_OPTIONS = (
    "epsilon",
    "gate_set",
    "synthesis",
    "uncompute",
    "optimize",
    "prefix",
    "semiclassical",
    "rounding",
)


class Assembly(Build):
    def __init__(self, description: Description, options: Options) -> None:
        super().__init__(options)
        self._description = description
        self._planned = cache(self._plan)

    def __reduce__(self) -> tuple[Any, ...]:
        return Assembly, (self._description, self.options)

    @property
    def description(self) -> Description:
        return self._description

    @stage("constructing")
    def _plan(self, options: Options) -> Lowering:
        return feasible_lowering(options, self.description.source(options), self._counter)

    @cached_property
    def request(self) -> Options:
        """The options that it is built by. Under `--synthesis auto`, a phase gradient must pay for itself."""
        options = self.options
        chooses = options.clifford_t and options.synthesis == "auto" and self.description.has_holes
        return (
            replace(options, synthesis="direct")
            if chooses and not self.gains_by_gradient(options)
            else options
        )

    @cached_property
    def source(self) -> Subroutine:
        return self.lowering.source

    @cached_property
    def lowering(self) -> Lowering:
        return self._planned(self.request)

    def _sampled(self) -> Subroutine:
        return self.description.sampled(self.options, self.lowering)

    @property
    def run_time_angles(self) -> bool:
        return self.description.computes_at_run_time(self.options)

    def replanned(self, options: Options) -> "Assembly":
        return self if options == self.options else Assembly(self.description, options)

    def changed(self, **changes: Any) -> "Assembly":
        return Assembly(*self.description.under(self.options, **changes))

    def gains_by_gradient(self, options: Options) -> bool | None:
        if not self.description.has_holes:
            source = self.replanned(options).source if self.description.is_planned else self.source
            return gains_by_lookups(options, source) if worth_looking_up(source) else None
        if options.n > MAX_TABLE_N:
            return True
        rank = Measure(options, pipeline_of(options)).rank
        own, direct = self._planned(options), self._planned(replace(options, synthesis="direct"))
        return rank(own.with_rotations) < rank(direct.with_rotations)

    @property
    def heading(self) -> tuple[str, list[str]]:
        return COMPILED_HEADING, [
            *self.description.notes(self.options),
            *([] if self.options.semiclassical else caveats(self.options, self.root)),
        ]

    @cached_property
    def manifest(self) -> Manifest:
        options, outputs = self.options, self.description.outputs
        digits = (field.holds for field in outputs.values() if isinstance(field.holds, Digits))
        sizes = (field.holds.n for field in outputs.values() if not isinstance(field.holds, Numbers))
        stored = {name: getattr(options, name) for name in _STORED_OPTIONS}
        if any(isinstance(field.holds, Sorted) and not field.holds.compressed for field in outputs.values()):
            stored["compress"] = False
        return Manifest(
            n=next(sizes, options.n),
            part=PROGRAM,
            transversal=next(digits, Digits(1)).transversal,
            qubits=self.root.qubits,
            input=_layout(self.description.inputs),
            output=_layout(outputs),
            measured=self.measured,
            options=stored,
            cost=self.summary,
            gradient=self.root.own_gradient,
            scratch_bits=self.scratch_bits if options.semiclassical else None,
            version=__version__,
            registers=self.description.classical_registers,
            distribution=self._short_distribution(),
        )

    def _short_distribution(self) -> dict[int, float] | None:
        try:
            chances = self.distribution(_WORK_FOR_A_MANIFEST) if self.measured else {}
        except Undefined:
            return None
        return chances if 0 < len(chances) <= MAX_LISTED_OUTCOMES else None


def _layout(fields: Any) -> Layout:
    """All qubits that hold no label are listed together, as `bits`."""
    layout: dict[str, Sequence[Sequence[int]]] = {}
    bits: list[int] = []
    for key, field in fields.items():
        if field.holds.key == "bits":
            bits += field.qubits
        else:
            layout[key] = field.parts
    return {**layout, "bits": [bits]} if bits else layout
