"""Run a classical subroutine on one input through its callees' models, far past the reach of simulation."""

from collections import defaultdict
from collections.abc import Sequence

from snqft_codegen.ir.nodes import (
    ANCILLA_STRIDE,
    Body,
    Borrow,
    Call,
    Gate,
    IRError,
    Qubits,
    Subroutine,
    When,
    Within,
    qubit_of,
)
from snqft_codegen.ir.traverse import inverse


def run_models(sub: Subroutine, values: Sequence[int], inverted: bool = False) -> tuple[int, ...]:
    """The parameters' values on return."""
    if model := sub.inverse_model if inverted else sub.model:
        return model(*values)
    frame = _Frame()
    for param, value in zip(sub.params, values, strict=True):
        frame.xor(param.qubits, value)
    frame.run(inverse(sub.body) if inverted else sub.body)
    return tuple(frame.read(param.qubits) for param in sub.params)


class _Frame:
    def __init__(self) -> None:
        self.words: dict[int, int] = defaultdict(int)  # the parameters, and each ancilla register

    def run(self, body: Body) -> None:
        for op in body:
            match op:
                case Gate(name="x" | "cx" | "and" | "unand" | "toffoli"):
                    self.xor(op.qubits[-1:], self.holds(op.qubits[:-1]))
                case Gate(name="rz") if not op.angle:
                    pass
                case Call():
                    before = [self.read(argument) for argument in op.args]
                    for argument, old, new in zip(op.args, before, run_models(op.callee, before, op.inverse)):
                        self.xor(argument, old ^ new)
                case When():
                    self.run(op.body if self.holds(op.controls) else op.otherwise)
                case Within():
                    self.run((*op.outer, *op.body, *inverse(op.outer)))
                case Borrow():
                    self.run(op.body)
                    if self.read(op.register.qubits):
                        raise IRError(f"{op.register.name} is returned dirty")
                case _:
                    raise IRError(f"{op!r:.60} has no classical model")

    def holds(self, controls: Qubits) -> bool:
        return all(self.read((qubit_of(control),)) == (control >= 0) for control in controls)

    def read(self, qubits: Qubits) -> int:
        if isinstance(qubits, range):
            return (
                self.words[qubits.start // ANCILLA_STRIDE] >> qubits.start % ANCILLA_STRIDE
                & (1 << len(qubits)) - 1
            )
        return sum(self.read(run) << place for place, run in _runs(qubits))

    def xor(self, qubits: Qubits, value: int) -> None:
        for place, run in _runs(qubits) if value else ():
            self.words[run.start // ANCILLA_STRIDE] ^= (
                value >> place & (1 << len(run)) - 1
            ) << run.start % ANCILLA_STRIDE


def _runs(qubits: Qubits) -> list[tuple[int, range]]:
    """Stretches of neighbouring qubits, each with its place in the register."""
    if isinstance(qubits, range):
        return [(0, qubits)]
    starts = [place for place, qubit in enumerate(qubits) if not place or qubit != qubits[place - 1] + 1]
    return [(a, range(qubits[a], qubits[a] + b - a)) for a, b in zip(starts, [*starts[1:], len(qubits)])]
