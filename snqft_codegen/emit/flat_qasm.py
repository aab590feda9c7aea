"""OpenQASM 2 or 3 as one list of standard gates with plain numbers, for readers that take no more."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from ..ir.nodes import Call, Gate
from ..ir.printer import named_registers
from ..ir.traverse import elementary_ops
from .job import Job
from .qasm import erasure, real
from .sampler_qasm import sampler_statements
from .templating import render


def emit_flat_qasm(job: Job, version: int) -> Iterator[str]:
    wires = job.wires
    statements = _statements(job, job.flat_gates(), wires, version)
    if job.sampler:

        def unitary(ops: Sequence[Gate | Call]) -> Iterator[str]:
            return _statements(job, job.opened(ops, elementary_ops, ()), wires, version)

        statements = chain(unitary(job.preparation), sampler_statements(job, job.sampler, unitary))
    return render(
        f"flat{version}.qasm.j2",
        job=job,
        registers=named_registers(job.root),
        wires=wires,
        statements=statements,
    )


def _statements(
    job: Job, gates: Iterable[tuple[Gate | Call, Sequence[int]]], wires: list[str], version: int
) -> Iterator[str]:
    """The gate table's names for elementary gates are those of both stdgates.inc and qelib1.inc."""
    for gate, qubits in gates:
        assert isinstance(gate, Gate)
        if gate.name in ("erase", "discard"):
            yield erasure(job, [wires[qubit] for qubit in qubits], version)
            continue
        angle = "" if gate.angle is None else f"({real(float(gate.angle))})"
        yield f"{gate.name}{angle} {', '.join([wires[qubit] for qubit in qubits])};"
