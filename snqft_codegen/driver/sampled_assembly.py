"""A user's circuit in which some transforms are sampled semiclassically.

Nothing acts on those transforms' outputs, so they can move to the end. The program is then the rest of the
circuit, which is unitary; its measurements; and one sampler after another.
"""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import chain, count
from typing import TYPE_CHECKING, Any

from ..ir.builder import Builder
from ..ir.nodes import Call, Measure, Op, Subroutine
from ..manifest import qubits_of
from ..passes.measure_early import MeasureEarly
from ..planning.sampling import first_scratch_bit, lower_sampler
from ..support.version import COMPILED_HEADING
from .assembly import Assembly
from .options import Options
from .sampler import sampling_steps

if TYPE_CHECKING:
    from ..interop.qiskit.importing import Form, Imported, Sampled


class SampledAssembly(Assembly):
    def __init__(self, imported: "Imported", builds: Mapping["Form", Any], options: Options) -> None:
        self._imported, self._builds = imported, builds
        self._rest = imported.as_subroutine(builds)
        parts = [self._rest, *(builds[transform.form].source for transform in imported.sampled)]
        super().__init__("compiled circuit", partial(_one_after_another, parts), options, imported.measured)

    def __reduce__(self) -> tuple[Any, ...]:
        return SampledAssembly, (self._imported, self._builds, self.options)

    @property
    def run_time_angles(self) -> bool:
        return any(self._builds[transform.form].run_time_angles for transform in self._imported.sampled)

    @property
    def heading(self) -> tuple[str, list[str]]:
        return COMPILED_HEADING, [
            "Classical bit i of the result is that of the Qiskit circuit, and has the same distribution.",
            "So is qubit i, until the transforms at the end. They measure early, and reuse their qubits.",
        ]

    def _sampled(self) -> Subroutine:
        rest, transforms = self._rest, self._imported.sampled
        outputs = {qubit for transform in transforms for qubit in transform.registers}
        steps: list[Op | MeasureEarly] = [Call(rest, tuple(param.qubits for param in rest.params))]
        steps += (Measure(qubit, bit) for bit, qubit in enumerate(self.measured) if qubit not in outputs)
        scratch = first_scratch_bit(len(self.measured), self.options.uncompute)
        new_qubits = count(rest.qubits)
        # A sampler by tables may leave the workspace set, so those come last.
        for transform in sorted(transforms, key=lambda t: not self._builds[t.form].run_time_angles):
            steps += self._steps(transform, scratch, new_qubits)
        c = Builder("sampled_circuit", "The Qiskit circuit.")
        for param in rest.params:
            c.updates(param.name, len(param.qubits), param.kind)
        c.updates("extra", next(new_qubits) - rest.qubits, "bits")
        return lower_sampler(steps, c.finish(), self.lowering, scratch)

    def _steps(
        self, transform: "Sampled", scratch: int, new_qubits: Iterator[int]
    ) -> Iterator[Op | MeasureEarly]:
        form, registers, workspace = transform
        design = self._builds[form].design
        given = [registers[qubit] for qubit in qubits_of(form.block.program.inputs)]
        wires = dict(zip(qubits_of(design.program.inputs), given))
        spare = tuple(qubit for qubit in (*registers, *workspace) if qubit not in wires.values())
        if design.plan.run_time_angles:
            zeros = chain(spare, new_qubits)
            wires |= {qubit: next(zeros) for qubit in range(design.program.root.qubits) if qubit not in wires}
        results = {registers.index(q): bit for bit, q in enumerate(self.measured) if q in registers}
        return sampling_steps(design, wires, results, scratch, spare)


def _one_after_another(parts: list[Subroutine]) -> Subroutine:
    """It runs what the program runs, so it shares out ε and sizes the phase gradient. It is never emitted."""
    c = Builder("circuit", "The unitary parts of the Qiskit circuit.")
    qubits = c.updates("q", max(part.param_qubits for part in parts), "bits")
    for part in parts:
        c.call(part, *(qubits[param.qubits.start : param.qubits.stop] for param in part.params))
    return c.finish()
