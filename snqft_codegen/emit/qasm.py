"""OpenQASM 3: one named gate for each subroutine."""

import math
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ..constructions.glossary import glossary
from ..ir.angles import PI, Angle, signed_sum
from ..ir.gates import GATES, MEASURED
from ..ir.nodes import Body, Call, Gate, Subroutine
from ..ir.printer import named_registers, qubit_names
from ..ir.traverse import (
    call_graph,
    directed_ops,
    operands,
    placed_ops,
    top_level,
    unique_names,
)
from ..support.progress import progress
from .job import Job
from .sampler_qasm import sampler_statements
from .templating import ARCTANGENT, render

_MOST_TERMS_SHOWN = 4


class _Definition(NamedTuple):
    name: str
    doc: str
    qubits: list[str]
    statements: Iterator[str]


def emit_qasm(job: Job) -> Iterator[str]:
    """An OpenQASM gate cannot measure, so a subroutine that measures is written out at the top level."""
    names = {sub: f"{job.prefix}_{name}" for sub, name in unique_names(job.definable).items()}
    wires, used = job.wires, job.gates_used

    def define(name: str, doc: str, qubits: list[str], body: Body) -> _Definition:
        statements = (
            _statement(job, op, [qubits[q] for q in operands(op)], names) for op in placed_ops(body)
        )
        return _Definition(name, doc, qubits, statements)

    def definitions() -> Iterator[_Definition]:
        for name, info in GATES.items():
            if info.role and name in used and not _erases(name):
                yield define(
                    f"{job.prefix}_{info.role}", info.doc, ["first", "second", "target"], info.definition
                )
        for sub, name in names.items():
            yield define(name, sub.doc, qubit_names(sub, "{}_{}"), sub.body)

    def lines(ops: Iterable[tuple[Gate | Call, list[int]]]) -> Iterator[str]:
        return (_statement(job, op, [wires[qubit] for qubit in qubits], names) for op, qubits in ops)

    def statements() -> Iterator[str]:
        if job.sampler:
            return sampler_statements(
                job, job.sampler, lambda ops: lines(job.opened(ops, directed_ops, names))
            )
        return lines(progress(top_level(job.root, directed_ops, names), "gates"))

    return render(
        "circuit.qasm.j2",
        job=job,
        glossary=glossary(call_graph(job.root)),
        definitions=definitions(),
        registers=named_registers(job.root),
        wires=wires,
        statements=statements(),
        **ARCTANGENT,
    )


def erasure(job: Job, qubits: Sequence[str], version: int = 3) -> str:
    """Measure the last qubit and reset it, in a form that Qiskit, Aer and QDK all run.

    If it is an AND's target, the two qubits before it get the correction of the phase.
    """
    (*pair, target), bit = qubits, f"{job.namespace}scratch"
    cz = f"cz {', '.join(pair)};"
    if version == 2:
        measure, correct = f"measure {target} -> {bit}[0];", f"if ({bit} == 1) {cz}"
    else:
        measure, correct = f"{bit}[0] = measure {target};", f"if ({bit}[0]) {{ {cz} }}"
    return "\n".join([measure, *[correct] * bool(pair), f"reset {target};"])


def _erases(name: str) -> bool:
    return name in MEASURED and GATES[name].role == "unand"


def _statement(job: Job, op: Gate | Call, qubits: list[str], names: dict[Subroutine, str]) -> str:
    wires = ", ".join(qubits)
    if isinstance(op, Call):
        return f"{'inv @ ' * op.inverse}{names[op.callee]} {wires};"
    if _erases(op.name):
        return f"h {qubits[2]};\n{erasure(job, qubits)}"
    if op.name == "discard":
        return erasure(job, qubits)
    if role := GATES[op.name].role:
        return f"{job.prefix}_{role} {wires};"
    return standard_gate(job, op.name, op.angle, qubits)


def standard_gate(job: Job, name: str, angle: Angle | None, qubits: Sequence[str]) -> str:
    wires = ", ".join(qubits)
    if angle is None:
        return f"{name} {wires};"
    if not angle:
        return f"{name}(0.0) {wires};  // an identity, which keeps QDK's sparse simulator sparse"
    # QDK reduces every angle modulo 2π, which would turn a negative one into a stray sign.
    angle -= PI * (4 * round(float(angle) / (4 * math.pi)))
    modifier = ""
    if float(angle) < 0:
        modifier, angle = "inv @ ", -angle
    if job.computes_angles:
        return f"{modifier}{name}({_expression(angle, job.prefix)}) {wires};"
    exact = f"  // {angle}" * (len(angle.terms) <= _MOST_TERMS_SHOWN)
    return f"{modifier}{name}({real(float(angle))}) {wires};{exact}"


def _expression(angle: Angle, prefix: str) -> str:
    parts = [(angle.pi, "pi")] if angle.pi else []
    parts += [(factor, f"{prefix}_{name}({p}.0, {q}.0)") for (name, p, q), factor in angle.terms]
    return signed_sum([(factor, _scaled(abs(factor), name)) for factor, name in parts])


def _scaled(factor: Fraction, name: str) -> str:
    """Every number is written as a real, since consumers disagree about integer division."""
    text = name if factor.numerator == 1 else f"{factor.numerator}.0 * {name}"
    return text if factor.denominator == 1 else f"{text} / {factor.denominator}.0"


def real(value: float) -> str:
    """Always with a decimal point, which strict OpenQASM 2 demands even of 1e-05."""
    text = repr(value)
    return text if "." in text else text.replace("e", ".0e")
