"""The Schur transform that some options define, and its manifest."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any

from ..descriptions.description import Description, Undefined
from ..descriptions.modifiers import inverse_of, with_control
from ..descriptions.schur import Schur
from ..ir.builder import Builder
from ..ir.nodes import Call, Measure, Op, Subroutine, bits_of
from ..ir.traverse import call_graph, placed_ops, walk
from ..manifest import Layout, Manifest, qubits_of
from ..passes.measure_early import MeasureEarly
from ..planning.planner import Design
from ..planning.sampling import first_scratch_bit, lower_sampler, run_time_steps
from ..support.errors import InputError
from ..support.limits import MAX_MEASURED_EARLY
from ..symmetric.schur import count_orderings
from .assembly import Assembly
from .header import header
from .options import Options, checked_symbols
from .transform import Compilation

# Above, the Fourier transform would compute its angles, on other registers than the block has.
_LAST_SAMPLED_IN_CIRCUITS = 20


class SchurBuild(Assembly):
    """`alone` says that no circuit around it could run it backwards. `padded` is as for `Schur`."""

    def __init__(self, options: Options, alone: bool = True, padded: bool = False) -> None:
        self._alone = alone
        self.schur = Schur(
            options.n,
            options.width,
            options.compress,
            options.keep_shape,
            padded,
            measures=alone
            and options.uncompute == "measure"
            and not (options.inverse or options.semiclassical),
            samples_shape=options.semiclassical and options.measure == "shape",
        )
        description: Description = inverse_of(self.schur) if options.inverse else self.schur
        super().__init__(with_control(description) if options.controlled else description, options)

    def __reduce__(self) -> tuple[Any, ...]:
        return SchurBuild, (self.options, self._alone, self.schur.padded)

    def replanned(self, options: Options) -> "SchurBuild":
        return self if options == self.options else SchurBuild(options, False, self.schur.padded)

    def changed(self, **changes: Any) -> "SchurBuild":
        return SchurBuild(replace(self.options, **changes), self._alone, self.schur.padded)

    @cached_property
    def in_circuits(self) -> "SchurBuild":
        return SchurBuild(self.options, False, True) if self.schur.of_qubits or self.schur.measures else self

    @property
    def fourier(self) -> Design:
        return self.schur.plan(self.request).fourier

    @property
    def name(self) -> str:
        return self.options.file_name

    @property
    def run_time_angles(self) -> bool:
        return self.options.run_time_angles

    @property
    def can_be_sampled(self) -> bool:
        options = self.options
        return options.takes_symbols and not options.controlled and options.n <= _LAST_SAMPLED_IN_CIRCUITS

    @property
    def most_terms(self) -> int:
        symbols = self.options.prepared_symbols or ()
        return count_orderings(symbols) if self.schur.of_qubits else super().most_terms

    def basis_for(self, symbols: Iterable[int]) -> int:
        return self.schur.inputs["systems"].write(
            checked_symbols(symbols, self.options.n, self.options.width)
        )

    @cached_property
    def prepared(self) -> list[int]:
        basis = self.basis_for(symbols) if (symbols := self.options.prepared_symbols) else 0
        return bits_of(range(basis.bit_length()), basis)

    @cached_property
    def _layouts(self) -> tuple[Layout, Layout]:
        inputs, outputs = (
            {key: f.parts for key, f in side.items()} for side in (self.schur.inputs, self.schur.outputs)
        )
        return (outputs, inputs) if self.options.inverse else (inputs, outputs)

    @cached_property
    def measured(self) -> list[int]:
        _, outputs = self._layouts
        keys = {"all": list(outputs), "shape": ["shape"], "none": []}[self.options.measure]
        return qubits_of({key: outputs[key] for key in keys})

    def _sampled(self) -> Subroutine:
        systems, results = self.source["systems"], {qubit: bit for bit, qubit in enumerate(self.measured)}
        scratch = first_scratch_bit(len(results), self.options.uncompute)
        if self.run_time_angles:
            *first, fourier = placed_ops(tuple(op for op in walk(self.source.body) if isinstance(op, Call)))
            assert isinstance(fourier, Call)
            steps: list[Op | MeasureEarly] = [
                *first,
                *(Measure(q, results[q]) for q in systems if q in results),
            ]
            wires = dict(enumerate(qubit for argument in fourier.args for qubit in argument))
            own = {qubit - len(systems): bit for qubit, bit in results.items()}
            steps += run_time_steps(self.fourier, wires, own, scratch)
            return lower_sampler(steps, self.source, self.lowering, scratch)
        if (gates := self._counter.counts(self.lowering.root).gates) > MAX_MEASURED_EARLY:
            raise InputError(
                f"--semiclassical writes this circuit out gate by gate, and it has {gates:,}, past the "
                f"limit of {MAX_MEASURED_EARLY:,}; use a smaller --n, or drop --semiclassical"
            )
        c = Builder(f"sample_{self.source.name}", f"Sample the {self.title}.")
        c.updates("systems", len(systems), "bits")
        return lower_sampler(
            self.sampling_steps(systems, results, scratch, iter(()), iter(())),
            c.finish(),
            self.lowering,
            scratch,
        )

    @cached_property
    def summary(self) -> dict[str, Any]:
        design = None if self.schur.of_qubits else self.fourier
        rounds = any(sub.error for sub in call_graph(self.source))
        angles = "classical" if self.run_time_angles else "mixed" if rounds else "table"
        return {
            **super().summary,
            "construction": design.construction if design else "clebsch-gordan",
            "levels": design.levels if design else "",
            "angles": angles if self.options.angles == "auto" else self.options.angles,
            **(
                {"synthesis": "gradient" if self.root.own_gradient else "direct"}
                if self.options.clifford_t
                else {}
            ),
            "bits": design.bits if design else 0,
            "methods": design.methods if design else "",
        }

    @property
    def heading(self) -> tuple[str, list[str]]:
        options = self.options
        intro = [
            f"The {self.title}, in the Gelfand-Tsetlin basis and Young's orthogonal form.",
            "After Bacon, Chuang and Harrow,"
            if self.schur.of_qubits
            else "After Krovi, and Burchardt et al.,",
            '"Efficient quantum circuits for Schur and Clebsch-Gordan transforms".'
            if self.schur.of_qubits
            else '"High-dimensional quantum Schur transforms".',
        ]
        return options.command(), header(options, intro, self.root, *self._layouts)

    @cached_property
    def manifest(self) -> Manifest:
        inputs, outputs = self._layouts
        return replace(
            super().manifest,
            n=self.options.n,
            part="transform",
            input=inputs,
            output=outputs,
            options=self.options.stored(),
            cost=self.summary,
            command=self.options.command(),
            control=self.root["control"] if self.options.controlled else (),
        )

    def distribution(self, work: int) -> dict[int, float]:
        if self.options.prepared_symbols is None or self.options.controlled:
            raise Undefined("the file prepares no input")
        return super().distribution(work)

    def require_runnable(self) -> None:
        self.options.require_runnable()


def transform_for(options: Options) -> Compilation | SchurBuild:
    return SchurBuild(options) if options.transform == "schur" else Compilation(options)
