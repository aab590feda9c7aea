"""The transform that some options define, and its manifest."""

from collections.abc import Iterable
from dataclasses import asdict
from functools import cached_property
from pathlib import Path
from typing import Any

from ..constructions.transform import Program
from ..ir.builder import Builder
from ..ir.nodes import Subroutine, bits_of
from ..manifest import Layout, Manifest, group_values, pack, qubits_of
from ..planning.lowering import Lowering
from ..planning.outcome import Outcome
from ..planning.planner import Design
from ..planning.sampling import first_scratch_bit, lower_sampler
from ..planning.sizes import require_possible_size
from ..support.errors import InputError
from ..support.files import is_stream, write_files
from ..support.memory import collector_paused
from ..support.progress import stage
from ..support.version import __version__
from .build import Build
from .header import header
from .options import Options
from .sampler import sampling_steps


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

    @property
    def title(self) -> str:
        what = {
            "transform": "Fourier transform of",
            "induction": "induction map to",
            "embedding": "embedding for",
        }
        return f"{'inverse ' * self.options.inverse}{what[self.options.part]} S_{self.options.n}"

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
        steps = sampling_steps(self.design, self._input_wires, results, scratch)
        return lower_sampler(steps, frame, self.lowering, scratch)

    @property
    def name(self) -> str:
        return f"snqft_n{self.options.n}"

    @property
    def heading(self) -> tuple[str, list[str]]:
        program, stages = self.program, self.design.plan.stages
        notes = header(self.options, stages, self.angles, self.root, self.inputs, program.outputs)
        return self.options.command(), notes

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
            **{key: value for key, value in asdict(self.cost).items() if value is not None},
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
        stored = asdict(options)
        del stored["max_gates"]
        if not options.semiclassical:
            del stored["semiclassical"]
        if isinstance(options.permutation, tuple):
            stored["permutation"] = list(options.permutation)
        return Manifest(
            n=options.n,
            part=options.part,
            transversal=options.transversal,
            qubits=self.root.qubits,
            input=self.inputs,
            output=self.program.outputs,
            measured=self.measured,
            options=stored,
            cost=self.summary,
            command=options.command(),
            gradient=self.root.own_gradient,
            control=self.root["control"] if options.controlled else (),
            scratch_bits=self.scratch_bits if options.semiclassical else None,
            version=__version__,
        )

    def require_runnable(self) -> None:
        options = self.options
        if options.measure == "none":
            raise InputError("there is nothing to sample with --measure none; use all or shape")
        if not options.takes_permutation:
            raise InputError("only the forward transform has an input to prepare; drop --inverse and --part")
        if options.prepared is None and options.encoding == "one-line":
            raise InputError("all zeros is no permutation under --encoding one-line; drop --permutation none")
        if options.controlled:
            raise InputError("the control starts at 0, so nothing would happen; drop --controlled")

    def require_size(self, flat: bool) -> None:
        """Refuse a form that is too large: before building anything, where a lower bound shows it."""
        with collector_paused(), stage("planning"):
            require_possible_size(self.options, flat, self._asked.measure, self._asked.survey)
        super().require_size(flat)

    def write(self, path: Path, chunks: Iterable[bytes]) -> None:
        """A stream gets no manifest, since there is no place beside it."""
        beside = {} if is_stream(path) else {manifest_path(path): (self.manifest.as_json().encode(),)}
        write_files({path: chunks, **beside})


def manifest_path(path: Path) -> Path:
    return Path(f"{path}.json")
