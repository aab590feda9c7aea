"""The transform that some options define, and its manifest."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain
from typing import Any

from ..constructions.transform import Program
from ..descriptions.description import Description
from ..descriptions.fourier import PART_TITLES, Fourier, FourierPart
from ..descriptions.modifiers import inverse_of, with_control
from ..ir.builder import Builder
from ..ir.nodes import Op, Subroutine, bits_of
from ..manifest import Layout, Manifest, group_values, pack, qubits_of
from ..passes.measure_early import MeasureEarly
from ..planning.lowering import Lowering
from ..planning.outcome import Outcome
from ..planning.planner import Design
from ..planning.sampling import first_scratch_bit, lower_sampler, run_time_steps
from ..planning.sizes import require_possible_size
from ..support.errors import InputError
from ..support.memory import collector_paused
from ..support.progress import stage
from ..support.version import __version__
from .build import Build
from .header import fourier_intro, header
from .options import Options


class Compilation(Build):
    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self._asked = Outcome(options)
        self._counter, self._depths = self._asked.measure.counter, self._asked.measure.depths

    def __reduce__(self) -> tuple[Any, ...]:
        return Compilation, (self.options,)

    @cached_property
    @collector_paused()
    @stage("planning")
    def outcome(self) -> Outcome:
        if self.options.optimize == "volume":
            return min(self._asked.contenders(), key=self._volume_with)
        return self._asked.best()

    def _volume_with(self, outcome: Outcome) -> int:
        trial = Compilation(self.options)
        trial.outcome = outcome
        return trial.root.qubits * (trial.counts.t_gates if self.options.clifford_t else trial.counts.cx)

    @property
    @collector_paused()
    @stage("planning")
    def design(self) -> Design:
        return self.outcome.design

    @property
    def program(self) -> Program:
        return self.design.program

    @property
    def angles(self) -> str:
        if self.run_time_angles:
            return "classical"
        return self.design.angles if self.options.angles == "auto" else self.options.angles

    @cached_property
    def description(self) -> Description:
        options = self.options
        described: Description = Fourier(options.n, options.transversal, options.encoding, options.keep_shape)
        if options.part != "transform":
            described = FourierPart(options.n, options.part, self.source.param_qubits - options.controlled)
        if options.inverse:
            described = inverse_of(described)
        return with_control(described) if options.controlled else described

    @property
    def title(self) -> str:
        """It needs no planning, unlike the description of a part."""
        what = f"{PART_TITLES[self.options.part]} S_{self.options.n}"
        return f"inverse {what}" if self.options.inverse else what

    @property
    def run_time_angles(self) -> bool:
        return self.options.run_time_angles

    @property
    def aim(self) -> str:
        return self.outcome.request.optimize

    @property
    def can_be_sampled(self) -> bool:
        return self.options.takes_permutation and not self.options.controlled

    def replanned(self, options: Options) -> "Compilation":
        return self if options == self.options else Compilation(options)

    def gains_by_gradient(self, options: Options) -> bool:
        return self.outcome.request.synthesis != "direct"

    @property
    def source(self) -> Subroutine:
        return self.program.root

    @property
    def lowering(self) -> Lowering:
        return self.outcome.lowering

    @cached_property
    def _input_wires(self) -> dict[int, int]:
        """Where the input's qubits lie in the file. A sampler by tables puts them first, and has no
        others.
        """
        if self.options.semiclassical and not self.run_time_angles:
            return {qubit: wire for wire, qubit in enumerate(qubits_of(self.program.inputs))}
        return {qubit: qubit for qubit in range(self.source.param_qubits)}

    @property
    def inputs(self) -> Layout:
        wires, inputs = self._input_wires, self.program.inputs
        return {key: [[wires[q] for q in register] for register in inputs[key]] for key in inputs}

    def _sampled(self) -> Subroutine:
        frame = self.source
        if not self.run_time_angles:
            c = Builder(f"sample_{self.options.n}", f"Fourier sampling on S_{self.options.n}.")
            c.updates(next(iter(self.inputs)), max(len(self._input_wires), 1))
            frame = c.finish()
        results = {qubit: bit for bit, qubit in enumerate(self.measured)}
        scratch = first_scratch_bit(len(results), self.options.uncompute)
        given = qubits_of(self.inputs)
        others = iter(sorted({*self._input_wires.values()} - {*given}))
        steps = self.sampling_steps(given, results, scratch, others, iter(()))
        return lower_sampler(steps, frame, self.lowering, scratch)

    def sampling_steps(
        self,
        given: Sequence[int],
        results: Mapping[int, int],
        first_scratch: int,
        spare: Iterator[int],
        new_qubits: Iterator[int],
    ) -> Iterator[Op | MeasureEarly]:
        root, inputs, _ = self.program
        wires = dict(zip(qubits_of(inputs), given))
        if not self.run_time_angles:
            yield MeasureEarly(root, wires, results, spare)
            return
        zeros = chain(spare, new_qubits)
        wires |= {qubit: next(zeros) for qubit in range(root.qubits) if qubit not in wires}
        yield from run_time_steps(self.design, wires, results, first_scratch)

    @property
    def name(self) -> str:
        return self.options.file_name

    @property
    def heading(self) -> tuple[str, list[str]]:
        intro = fourier_intro(self.options, self.design.plan.stages, self.angles)
        return self.options.command(), header(
            self.options, intro, self.root, self.inputs, self.program.outputs
        )

    def basis_for(self, images: Iterable[int | str]) -> int:
        """The input basis state that holds a permutation, given by its images from 1."""
        if not self.options.takes_permutation:
            raise InputError("only the forward transform takes a permutation as its input")
        layout, g = self.inputs, tuple(int(image) - 1 for image in images)
        return pack(layout, group_values(layout, g, self.options.transversal))

    @cached_property
    def prepared(self) -> list[int]:
        """Even the identity needs preparing, where it is stored as its images."""
        basis = self.basis_for(self.options.prepared) if self.options.prepared else 0
        return bits_of(range(basis.bit_length()), basis)

    @property
    def summary(self) -> dict[str, Any]:
        design = self.design
        return {
            **super().summary,
            "construction": design.construction,
            "levels": design.levels,
            "angles": self.angles,
            **({"synthesis": self.outcome.synthesis} if self.options.clifford_t else {}),
            "bits": design.bits,
            "methods": design.methods,
        }

    @cached_property
    def measured(self) -> list[int]:
        outputs = self.program.outputs
        keys = {"all": list(outputs), "shape": ["shape"], "none": []}[self.options.measure]
        return qubits_of({key: outputs[key] for key in keys})

    @cached_property
    def manifest(self) -> Manifest:
        options = self.options
        return Manifest(
            n=options.n,
            part=options.part,
            transversal=options.transversal,
            qubits=self.root.qubits,
            input=self.inputs,
            output=self.program.outputs,
            measured=self.measured,
            options=options.stored(),
            cost=self.summary,
            command=options.command(),
            gradient=self.root.own_gradient,
            control=self.root["control"] if options.controlled else (),
            scratch_bits=self.scratch_bits if options.semiclassical else None,
            version=__version__,
        )

    def require_runnable(self) -> None:
        self.options.require_runnable()

    def require_size(self, flat: bool) -> None:
        """Refuse a form that is too large: before building anything, where a lower bound shows it."""
        with collector_paused(), stage("planning"):
            require_possible_size(self.options, flat, self._asked.measure, self._asked.survey)
        super().require_size(flat)
