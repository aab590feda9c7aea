"""A lowered program with what surrounds it in a file."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..ir.gates import GATES
from ..ir.nodes import Gate, Subroutine
from ..ir.printer import qubit_names
from ..ir.traverse import call_graph, flatten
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
        yield from ((Gate("x", (qubit,)), (qubit,)) for qubit in self.prepared)
        yield from progress(flatten(self.root), "gates")
