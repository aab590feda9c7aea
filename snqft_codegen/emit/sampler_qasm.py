"""The top level of a sampler in OpenQASM 3, in spellings that Qiskit and QDK read alike.

A condition tests one bit of a register, since the two disagree on the order of the bits in an integer.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence

from ..ir.nodes import Call, Gate
from ..ir.sampler import (
    AddContent,
    AddCorner,
    FindLift,
    Measure,
    Reset,
    Sampler,
    StartShape,
    WriteLength,
    WriteRow,
    conditions_of,
)
from .job import Job, level_comments

Unitary = Callable[[Sequence[Gate | Call]], Iterable[str]]  # the statements for operations on the root


def sampler_statements(job: Job, sampler: Sampler, unitary: Unitary) -> Iterator[str]:
    wires, own, prefix, last_row = job.wires, job.namespace, job.prefix, sampler.largest_shape

    def bit(number: int) -> str:
        return (
            f"{own}c[{number}]" if number < sampler.results else f"{own}scratch[{number - sampler.results}]"
        )

    def integer(bits: range) -> str:
        return " + ".join(f"{1 << k} * " * bool(k) + f"int({bit(number)})" for k, number in enumerate(bits))

    def add_box(row: str) -> Iterator[str]:
        yield f"{own}row = {row};"
        # QDK cannot compile an assignment to an entry whose index was measured.
        yield f"for int i in [0:{last_row}] {{ {own}rows[i] = {own}rows[i] + int({own}row == i); }}"

    def write(value: str, qubits: Sequence[int]) -> Iterator[str]:
        return (f"if ({value} / {1 << k} % 2 == 1) {{ x {wires[q]}; }}" for k, q in enumerate(qubits))

    if last_row:
        yield f"array[int[32], {last_row + 1}] {own}rows;"
        yield f"array[float[64], {sampler.numbers}] {own}numbers;"
        yield f"int[32] {own}row = 0;"
    for step in level_comments(sampler.steps):
        match step:
            case str():
                yield f"// {step}"
            case Gate() | Call():
                yield from unitary([step])
            case Measure(qubit, number):
                yield f"{bit(number)} = measure {wires[qubit]};"
            case Reset(qubit):
                yield f"reset {wires[qubit]};"
            case StartShape():
                yield f"for int i in [0:{last_row}] {{ {own}rows[i] = int(i == 0); }}"
            case FindLift(corners, width):
                entry = f"{prefix}_lift_number({own}rows, i, {1 << width})"
                yield f"for int i in [0:{2 * corners - 2}] {{ {own}numbers[i] = {entry}; }}"
            case AddCorner(bits):
                yield from add_box(f"{prefix}_row_of_corner({own}rows, {integer(bits)})")
            case AddContent(bits):
                yield from add_box(f"{prefix}_row_of_content({own}rows, {integer(bits)}, {1 << len(bits)})")
            case WriteRow(qubits):
                yield from write(f"{own}row", qubits)
            case WriteLength(row, qubits):
                yield from write(f"{own}rows[{row}]", qubits)
            case _:
                for tested, value, body in conditions_of(step):
                    yield _branch(f"{'!' * (not value)}{bit(tested)}", list(unitary(body)))


def _branch(condition: str, lines: list[str]) -> str:
    if len(lines) == 1 and "//" not in lines[0]:
        return f"if ({condition}) {{ {lines[0]} }}"
    return "\n".join([f"if ({condition}) {{", *(f"  {line}" for line in lines), "}"])
