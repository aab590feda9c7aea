"""Measure each qubit of a lowered circuit as early as it can be, and feed the outcome forward.

This is Griffiths and Niu's idea ("Semiclassical Fourier transform for quantum computation"), for any circuit.
A qubit is *settled* once nothing later puts it in superposition, or flips it under a control that is not
settled itself. Measuring it then changes no probability, and a gate that it controls needs one control fewer.

1. `settling.py` flattens the circuit and walks it backwards, to find what is settled at each gate.
2. `feed_forward.py` walks it forwards, and replaces settled controls by conditions on measured bits.
3. `allocation.py` gives the result its qubits and classical bits, reusing those that are free again.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from ...ir.nodes import Op, Subroutine
from .allocation import allocated
from .feed_forward import FeedForward
from .settling import CasesOf, settled_gates


class MeasureEarly(NamedTuple):
    """A task: run a unitary subroutine, and measure some of its qubits.

    `inputs` maps the subroutine's qubits that do not start at 0 to the program's. `results` maps those to
    measure to their bits. `spare` are qubits of the program that are 0, and may be left in any state.
    """

    callee: Subroutine
    inputs: Mapping[int, int]
    results: Mapping[int, int]
    spare: Iterable[int] = ()


def measure_early(
    task: MeasureEarly, cases_of: CasesOf, gradient: range, zeros: Iterator[int], first_scratch_bit: int
) -> list[Op]:
    """`task` has a lowered callee. `zeros` gives as many more of the program's qubits as are needed."""
    inputs = {**task.inputs, **dict(zip(task.callee.gradient, gradient))}
    forward = FeedForward(inputs, task.results)
    for item in settled_gates(task.callee, task.results.keys(), cases_of):
        forward.take(item)
    return allocated(forward.finish(), inputs, zeros, first_scratch_bit)
