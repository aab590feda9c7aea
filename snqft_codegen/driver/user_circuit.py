"""A user's Qiskit circuit as a description: it starts from zeros, and its definition is that of its steps.

Nothing acts on the outputs of a transform that is sampled, so it can move to the end. A semiclassical program
is then the rest of the circuit, which is unitary; its measurements; and one sampler after another.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, count
from random import Random
from typing import TYPE_CHECKING, Any

from ..descriptions.description import Case, Description, Fields, R, State
from ..ir.builder import Builder
from ..ir.nodes import Call, Measure, Op, Subroutine
from ..ir.tags import Kind, Tag
from ..passes.measure_early import MeasureEarly
from ..planning.lowering import Lowering
from ..planning.request import Request
from ..planning.sampling import first_scratch_bit, lower_sampler
from ..support.errors import InputError
from ..support.limits import MAX_DEFINITION_WORK
from ..support.progress import stage
from .assembly import Assembly
from .build import Build
from .options import Options
from .sharing import planned

if TYPE_CHECKING:
    from ..interop.qiskit.importing import Form, Imported, Sampled


def assemble(circuit: Any, given: Mapping[str, Any]) -> Assembly:
    """`given` holds the options that the user set, by their names in `Options`."""
    return Assembly(*_described(circuit, given))


@stage("compiling")
def _described(circuit: Any, given: Mapping[str, Any]) -> tuple["UserCircuit", Options]:
    from ..interop.qiskit.importing import Imported

    imported = Imported(circuit)
    transforms = [form.block for form in imported.uses if form.block.description.is_transform]
    if given.get("gate_set", transforms[0].options.gate_set if transforms else None) == "clifford+t":
        imported = Imported(circuit, clifford_t=True)  # of a gate's circuits, it takes that with the fewest T
    imported.require_compilable()
    if given.get("semiclassical") is True:
        imported.set_aside_sampled(lambda block: block.can_be_sampled)
        if not (imported.sampled and imported.measured):
            raise InputError(
                "semiclassical=True needs a circuit that measures, and a forward transform, appended to it "
                "directly, whose outputs are then only measured or discarded"
            )
    whole, builds = planned(imported.uses, given)
    for form in imported.repeated:
        # A second run meets states that are not valid inputs. What a transform does to those depends
        # on its plan and on where its workspace lies, so the result could differ from Qiskit's.
        if form.block in transforms and (builds[form] is not form.block or form.block.root.work):
            raise InputError(
                f"the circuit takes a power of the {form.block.title}, whose outputs are not among its "
                "inputs; to compile the gates as they stand, `transpile` it to basis gates first"
            )
    return UserCircuit(whole.n, imported, builds, given), whole


@dataclass(frozen=True, eq=False)
class UserCircuit(Description):
    n: int
    imported: "Imported"
    builds: Mapping["Form", Build]  # its blocks, as planned for it
    given: Mapping[str, Any]
    title = "compiled circuit"
    keeps_global_phase = False

    @cached_property
    def inputs(self) -> Fields:
        return {}

    @cached_property
    def outputs(self) -> Fields:
        return self.imported.outputs

    @property
    def measured(self) -> Sequence[int]:
        return self.imported.measured

    @property
    def classical_registers(self) -> Mapping[str, Sequence[int]]:
        return self.imported.classical_registers

    @property
    def blocks(self) -> Sequence[Build]:
        return list(dict.fromkeys(self.builds.values()))

    def notes(self, request: Request) -> list[str]:
        if request.semiclassical:
            return [
                "Classical bit i of the result is that of the Qiskit circuit, and has the same distribution.",
                "So is qubit i, but for the workspace and the transforms at the end. Those measure early.",
            ]
        return [
            "Qubit i and classical bit i are those of the Qiskit circuit, but for its blocks' workspace.",
            "That is shared, and cut to what is needed. It is 0, in and out.",
            "The amplitudes are right up to one global phase.",
        ]

    def computes_at_run_time(self, request: Request) -> bool:
        return any(self.builds[transform.form].run_time_angles for transform in self.imported.sampled)

    def under(self, request: R, **changes: Any) -> tuple[Description, R]:
        return _described(self.imported.snapshot.circuit, {**self.given, **changes})  # type: ignore[return-value]

    def state(self, start: int, work: int) -> State:
        from ..interop.qiskit.reference import final_state

        return final_state(self.imported.snapshot.circuit, work)

    def cases(self, samples: int, rng: Random) -> tuple[list[Case], bool]:
        return [Case({0: 1}, self.state(0, MAX_DEFINITION_WORK))], True

    def construct(self, request: Request) -> Subroutine:
        """With samplers, this only runs what the program runs, to share out ε and size the phase gradient."""
        if not self.imported.sampled:
            return self._rest
        parts = [self._rest, *(self.builds[transform.form].source for transform in self.imported.sampled)]
        c = Builder("circuit", "The unitary parts of the Qiskit circuit.", Tag(Kind.USER_CIRCUIT))
        qubits = c.updates("q", max(part.param_qubits for part in parts), "bits")
        for part in parts:
            c.call(part, *(qubits[param.qubits.start : param.qubits.stop] for param in part.params))
        return c.finish()

    @cached_property
    def _rest(self) -> Subroutine:
        return self.imported.as_subroutine(self.builds)

    def sampled(self, request: Request, lowering: Lowering) -> Subroutine:
        rest, imported = self._rest, self.imported
        outputs = {qubit for transform in imported.sampled for qubit in transform.registers}
        steps: list[Op | MeasureEarly] = [Call(rest, tuple(param.qubits for param in rest.params))]
        wires, _, zeros = imported.placement
        for bit, qubit in enumerate(self.measured):
            if qubit not in outputs:
                steps.append(Measure(wires[qubit] if qubit in wires else zeros[0], bit))
        scratch = first_scratch_bit(len(self.measured), request.uncompute)
        idle, new_qubits = iter(zeros), count(rest.qubits)
        # A sampler by tables may leave the workspace set, so those come last.
        for transform in sorted(imported.sampled, key=lambda t: not self.builds[t.form].run_time_angles):
            steps += self._steps(transform, scratch, idle, new_qubits)
        c = Builder("sampled_circuit", "The Qiskit circuit.")
        for param in rest.params:
            c.updates(param.name, len(param.qubits), param.kind)
        c.updates("extra", next(new_qubits) - rest.qubits, "bits")
        return lower_sampler(steps, c.finish(), lowering, scratch)

    def _steps(
        self, transform: "Sampled", scratch: int, idle: Iterator[int], new_qubits: Iterator[int]
    ) -> Iterator[Op | MeasureEarly]:
        form, registers, workspace = transform
        wires = self.imported.placement.wires
        given = [wires[qubit] for qubit in transform.given]
        own = [
            wires[qubit] for qubit in (*registers, *workspace) if qubit in wires and wires[qubit] not in given
        ]
        results = {registers.index(q): bit for bit, q in enumerate(self.measured) if q in registers}
        return self.builds[form].sampling_steps(given, results, scratch, chain(own, idle), new_qubits)
