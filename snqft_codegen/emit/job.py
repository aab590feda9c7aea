"""A lowered program with what surrounds it in a file."""

from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..ir.gates import GATES
from ..ir.nodes import Call, Gate, Subroutine
from ..ir.printer import qubit_names
from ..ir.sampler import Sampler, Section, Step
from ..ir.tags import LEVELS
from ..ir.traverse import call_graph, flatten, top_level, unitary_subroutines
from ..support.progress import progress

# Qiskit and Aer take a gate that bears a library gate's name to be that gate.
PREFIX = "snqft"
ENTRY_POINT = "ENTRYPOINT__main"  # the form that Azure's client takes for granted


def namespace(prefix: str) -> str:
    """What the names of registers start with. A file that is to stand alone keeps them short."""
    return "" if prefix == PREFIX else f"{prefix}_"


class Job(NamedTuple):
    """Everything that an emitter needs. A new output format is a function from this to text or bytes."""

    root: Subroutine
    prepared: Sequence[int]  # qubits set to 1 first
    measured: Sequence[int]  # the qubit behind each classical bit
    command: str  # the options that define the circuit, which ties a file to its manifest
    notes: Sequence[str]  # lines for the header comment
    computes_angles: bool
    measures: bool = False  # inside the circuit, to uncompute ANDs
    prefix: str = PREFIX
    sampler: Sampler | None = None  # if set, its steps are the program, and they fill every classical bit

    @property
    def final_measurements(self) -> Sequence[int]:
        return () if self.sampler else self.measured

    @property
    def preparation(self) -> list[Gate]:
        return [Gate("x", (qubit,)) for qubit in self.prepared]

    @property
    def scratch_bits(self) -> int:
        return max(int(self.measures), self.sampler.scratch_bits if self.sampler else 0)

    @property
    def run_time_angles(self) -> bool:
        return bool(self.sampler and self.sampler.largest_shape)

    @property
    def definable(self) -> list[Subroutine]:
        """The subroutines that can be a gate, since they do not measure."""
        subs = unitary_subroutines(self.root) if self.measures else call_graph(self.root)
        return [sub for sub in subs if not (self.sampler and sub is self.root)]

    def opened(
        self,
        ops: Sequence[Gate | Call],
        ops_of: Callable[[Subroutine, bool], Sequence[Gate | Call]],
        whole: Container[Subroutine],
    ) -> Iterator[tuple[Gate | Call, list[int]]]:
        """As `top_level`, for some operations on the root's qubits."""
        return top_level(replace(self.root, body=tuple(ops)), ops_of, whole)

    @property
    def namespace(self) -> str:
        return namespace(self.prefix)

    @property
    def wires(self) -> list[str]:
        return qubit_names(self.root, self.namespace + "{}[{}]")

    @property
    def entry_point(self) -> str:
        return ENTRY_POINT if self.prefix == PREFIX else f"{self.prefix}_main"

    @property
    def gates_used(self) -> set[str]:
        """The names of the program's gates and their inverses, since a subroutine may run backwards."""
        used = {op.name for sub in call_graph(self.root) for op in sub.body if isinstance(op, Gate)}
        return used | {GATES[name].inverse for name in used}

    @property
    def angle_functions(self) -> set[str]:
        gates = (op for sub in call_graph(self.root) for op in sub.body if isinstance(op, Gate))
        return {arc.function for gate in gates if gate.angle for arc, _ in gate.angle.terms}

    def flat_gates(self) -> Iterator[tuple[Gate, Sequence[int]]]:
        """Stream the preparation and the circuit as elementary gates, each with the qubits it acts on."""
        yield from ((gate, gate.qubits) for gate in self.preparation)
        yield from progress(flatten(self.root), "gates")


def level_comments(steps: Iterable[Step]) -> Iterator[Step | str]:
    """The steps, with a comment in place of the section that starts each level, and with no other section."""
    last = 0
    for step in steps:
        if not isinstance(step, Section):
            yield step
        elif (level := next((tag.size for tag in step.tags if tag.kind in LEVELS), last)) != last:
            yield f"Level {(last := level)}"
