"""QIR. The base profile is flat; with computed angles, each subroutine is an LLVM function."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count
from typing import NamedTuple

from ..ir.angles import Angle
from ..ir.gates import GATES, QIR_NAMES, ROTATIONS, elementary
from ..ir.nodes import Call, Gate, Subroutine
from ..ir.printer import qubit_names
from ..ir.traverse import elementary_ops, operands, top_level, unique_names, unitary_subroutines
from .job import Job
from .qir_syntax import TYPES, call, double, pointer
from .sampler_qir import sampler_instructions
from .templating import ARCTANGENT, render


class Function(NamedTuple):
    name: str
    doc: str
    params: list[str]
    instructions: Iterable[str]


def emit_qir_text(job: Job, version: int) -> Iterator[str]:
    writer = QirWriter(job, version)
    if job.computes_angles:
        return writer.module(writer.calls(), writer.functions())
    if job.sampler:
        steps = sampler_instructions(job, job.sampler, writer.types, writer.flat)
        return writer.module(chain(writer.flat(job.preparation), steps), ())
    return writer.module(writer.flat_instructions(), ())


def bitcode_of(text: Iterable[str]) -> bytes:
    import pyqir

    return pyqir.Module.from_ir(pyqir.Context(), "".join(text)).bitcode


def emit_qir_bitcode(job: Job) -> bytes:
    import pyqir

    if job.computes_angles or job.measures or job.sampler:
        return bitcode_of(emit_qir_text(job, 2))

    context = pyqir.Context()
    # Parsing is some twenty times slower than building, so only the frame is parsed.
    module = pyqir.Module.from_ir(context, "".join(QirWriter(job, 2).module((), ())))
    functions = {function.name: function for function in module.functions}
    end_of_gates = functions[job.entry_point].basic_blocks[1].terminator
    assert end_of_gates is not None
    builder = pyqir.Builder(context)
    builder.insert_before(end_of_gates)
    qubits = [pyqir.qubit(context, number) for number in range(job.root.qubits)]
    for gate, wires in job.flat_gates():
        angle = [] if gate.angle is None else [float(gate.angle)]
        builder.call(functions[QIR_NAMES[gate.name]], [*angle, *(qubits[wire] for wire in wires)])
    return module.bitcode


class QirWriter:
    def __init__(self, job: Job, version: int) -> None:
        self.job = job
        self.typed = version == 1
        self.types = TYPES[version]
        self.wires = [pointer(self.types.qubit, number) for number in range(job.root.qubits)]
        # A function that measures is more than some compilers of QIR can take.
        self.names = unique_names(unitary_subroutines(job.root)) if job.computes_angles else {}
        self.numbers = count()

    def module(
        self,
        instructions: Iterable[str],
        functions: Iterable[Function],
        compact: bool = False,
        **values: object,
    ) -> Iterator[str]:
        """`values` are those that the template needs for the compact form."""
        used = {
            "x",
            *(part.name for name in self.job.gates_used for part in elementary(Gate(name, (0, 1, 2)))),
        }
        used |= {"cz" if name == "erase" else GATES[name].inverse for name in used}
        return render(
            "program.ll.j2",
            job=self.job,
            typed=self.typed,
            qubit_type=self.types.qubit,
            result_type=self.types.result,
            text_type="i8*" if self.typed else "ptr",
            measure=self.types.measure,
            pointer=pointer,
            labels=["0_a", *(f"{bit + 1}_a{bit}r" for bit in range(len(self.job.measured)))],
            intrinsics={
                intrinsic: ["double"] * (name in ROTATIONS) + [self.types.qubit] * len(GATES[name].axes)
                for name, intrinsic in QIR_NAMES.items()
                if name in used
            },
            instructions=instructions,
            functions=functions,
            compact=compact,
            **values,
            **ARCTANGENT,
        )

    def flat_instructions(self) -> Iterator[str]:
        for gate, wires in self.job.flat_gates():
            yield from self.instructions(gate, [self.wires[wire] for wire in wires])

    def flat(self, ops: Sequence[Gate | Call]) -> Iterator[str]:
        for gate, wires in self.job.opened(ops, elementary_ops, ()):
            yield from self.instructions(gate, [self.wires[wire] for wire in wires])

    def calls(self) -> Iterator[str]:
        yield from (call(QIR_NAMES["x"], [self.wires[qubit]]) for qubit in self.job.prepared)
        for op, wires in top_level(self.job.root, elementary_ops, self.names):
            yield from self.instructions(op, [self.wires[wire] for wire in wires])

    def functions(self) -> Iterator[Function]:
        """LLVM cannot run a function backwards, so a subroutine called both ways is written twice."""
        needed = {
            (op.callee, op.inverse)
            for op, _ in top_level(self.job.root, elementary_ops, self.names)
            if isinstance(op, Call)
        }
        for sub in reversed(self.names):
            for inverted in (False, True):
                if (sub, inverted) in needed:
                    ops = elementary_ops(sub, inverted)
                    needed.update((op.callee, op.inverse) for op in ops if isinstance(op, Call))
                    params = qubit_names(sub, self.types.qubit + " %{}_{}")
                    doc = f"The inverse of: {sub.doc}" if inverted else sub.doc
                    yield Function(self.function_name(sub, inverted), doc, params, self.body(ops, params))

    def function_name(self, sub: Subroutine, inverted: bool) -> str:
        return f"{self.job.prefix}_{self.names[sub]}{'_inverse' * inverted}"

    def body(self, ops: list[Gate | Call], params: list[str]) -> Iterator[str]:
        self.numbers = count()
        for op in ops:
            yield from self.instructions(op, [params[q] for q in operands(op)])

    def instructions(self, op: Gate | Call, qubits: list[str]) -> Iterator[str]:
        if isinstance(op, Call):
            yield call(self.function_name(op.callee, op.inverse), qubits)
        elif op.name in ("erase", "discard"):
            yield from self.erasure(qubits)
        elif op.angle is None:
            yield call(QIR_NAMES[op.name], qubits)
        else:
            steps, value = self.angle(op.angle)
            yield from (*steps, call(QIR_NAMES[op.name], [f"double {value}", *qubits]))

    def angle(self, angle: Angle) -> tuple[list[str], str]:
        """Any instructions that compute the angle, and the value that holds it."""
        if self.job.computes_angles:
            return _computation(angle, self.numbers, self.job.prefix)
        return [], double(float(angle))

    def erasure(self, qubits: list[str]) -> Iterator[str]:
        """Uncompute an AND, or discard a lone qubit. All these share one result, after the recorded ones."""
        (*pair, target), scratch = qubits, pointer(self.types.result, len(self.job.measured))
        yield call(f"__quantum__qis__{self.types.measure}__body", [target, scratch])
        if pair:
            k = next(self.numbers)
            yield f"%was_one{k} = call i1 @__quantum__rt__read_result({scratch})"
            yield f"br i1 %was_one{k}, label %correct{k}, label %erased{k}\ncorrect{k}:"
            yield call(QIR_NAMES["cz"], pair)
            yield f"br label %erased{k}\nerased{k}:"
        yield call("__quantum__qis__reset__body", [target])


def _computation(angle: Angle, numbers: Iterator[int], prefix: str) -> tuple[list[str], str]:
    """Instructions that compute the angle, and the value that holds it."""
    instructions, total = [], double(math.pi * angle.pi)
    for (name, p, q), factor in angle.terms:
        k = next(numbers)
        instructions += [
            f"%arc{k} = call double @{prefix}_{name}(double {p}.0, double {q}.0)",
            f"%part{k} = fmul double %arc{k}, {double(float(factor))}",
            f"%angle{k} = fadd double {total}, %part{k}",
        ]
        total = f"%angle{k}"
    return instructions, total
