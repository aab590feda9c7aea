"""The entry point of a sampler in adaptive QIR. It measures only there, and only qubits with constant
numbers.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count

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
from .qir_syntax import Types, call, pointer
from .sampler_qasm import Unitary


def sampler_instructions(job: Job, sampler: Sampler, types: Types, unitary: Unitary) -> Iterator[str]:
    names, prefix, rows = count(), job.prefix, f"{types.integers} %rows"
    row = ""  # the value that holds the row of the last box
    flag = ""  # and the one that holds the bit that was read or computed last

    def read(bit: int) -> Iterator[str]:
        nonlocal flag
        flag = f"%bit.{next(names)}"
        yield f"{flag} = call i1 @__quantum__rt__read_result({pointer(types.result, bit)})"

    def branch(value: bool, body: Sequence[Gate | Call]) -> Iterator[str]:
        """On the flag."""
        k = next(names)
        targets = [f"label %then.{k}", f"label %after.{k}"]
        yield f"br i1 {flag}, {', '.join(targets if value else targets[::-1])}\nthen.{k}:"
        yield from unitary(body)
        yield f"br label %after.{k}\nafter.{k}:"

    def add_box(function: str, bits: range, *more: str) -> Iterator[str]:
        nonlocal row
        total = "0"
        for place, bit in enumerate(bits):
            yield from read(bit)
            yield f"{flag}.value = select i1 {flag}, i64 {1 << place}, i64 0"
            yield f"{flag}.sum = add i64 {total}, {flag}.value"
            total = f"{flag}.sum"
        row = f"%row.{next(names)}"
        yield f"{row} = call i64 @{prefix}_{function}({', '.join((rows, f'i64 {total}', *more))})"
        yield call(f"{prefix}_add_to_row", [rows, f"i64 {row}"])

    def write(value: str, qubits: Iterable[int]) -> Iterator[str]:
        nonlocal flag
        for place, qubit in enumerate(qubits):
            flag = f"%bit.{next(names)}"
            yield f"{flag}.value = and i64 {value}, {1 << place}"
            yield f"{flag} = icmp ne i64 {flag}.value, 0"
            yield from branch(True, [Gate("x", (qubit,))])

    if sampler.largest_shape:
        yield f"%rows = alloca i64, i64 {sampler.largest_shape + 1}"
        yield f"%numbers = alloca double, i64 {sampler.numbers}"
    for step in level_comments(sampler.steps):
        match step:
            case str():
                yield f"; {step}"
            case Gate() | Call():
                yield from unitary([step])
            case Measure(qubit, bit):
                operands = [pointer(types.qubit, qubit), pointer(types.result, bit)]
                yield call(f"__quantum__qis__{types.measure}__body", operands)
            case Reset(qubit):
                yield call("__quantum__qis__reset__body", [pointer(types.qubit, qubit)])
            case StartShape():
                yield call(f"{prefix}_start_shape", [rows])
            case FindLift(corners, width):
                sizes = f"i64 {2 * corners - 1}", f"i64 {1 << width}"
                yield call(f"{prefix}_find_lift", [rows, f"{types.doubles} %numbers", *sizes])
            case AddCorner(bits):
                yield from add_box("row_of_corner", bits)
            case AddContent(bits):
                yield from add_box("row_of_content", bits, f"i64 {1 << len(bits)}")
            case WriteRow(qubits):
                yield from write(row, qubits)
            case WriteLength(index, qubits):
                length = f"%length.{next(names)}"
                yield f"{length} = call i64 @{prefix}_length({rows}, i64 {index})"
                yield from write(length, qubits)
            case _:
                for tested, value, body in conditions_of(step):
                    yield from read(tested)
                    yield from branch(value, body)
