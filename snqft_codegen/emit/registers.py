"""Find qubits in a subroutine's registers, and give registers and variables names of their own."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..ir.nodes import Qubits, Register

LONE = "qubit"  # the kind of a parameter that is one qubit, and not an array of one


class Slice(NamedTuple):
    """Neighbouring qubits of one register."""

    register: int  # its place among the registers
    start: int
    width: int


class Slicer:
    def __init__(self, registers: Sequence[Register]) -> None:
        self.spans = [register.qubits for register in registers]
        self._starts = [span.start for span in self.spans]

    def register_of(self, qubit: int) -> int:
        return bisect_right(self._starts, qubit) - 1

    def slices(self, qubits: Qubits) -> tuple[Slice, ...]:
        slices = []
        for run in runs_of(qubits):
            while run:
                register = self.register_of(run.start)
                span = self.spans[register]
                width = min(run.stop, span.stop) - run.start
                slices.append(Slice(register, run.start - span.start, width))
                run = run[width:]
        return tuple(slices)


def runs_of(qubits: Qubits) -> list[range]:
    if isinstance(qubits, range) and qubits.step == 1:
        return [qubits]
    runs: list[range] = []
    for qubit in qubits:
        if runs and runs[-1].stop == qubit:
            runs[-1] = range(runs[-1].start, qubit + 1)
        else:
            runs.append(range(qubit, qubit + 1))
    return runs


class LocalNames:
    """Hands out the names of one function's registers and variables, each once."""

    def __init__(self, reserved: Iterable[str] = ()) -> None:
        self._uses = dict.fromkeys(reserved, 1)

    def fresh(self, wanted: str) -> str:
        name = wanted
        while name in self._uses:
            self._uses[wanted] += 1
            name = f"{wanted}_{self._uses[wanted]}"
        self._uses[name] = 1
        return name
