"""Write values that depend on the shape, for a routine that needs several of them in turn."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from ..arithmetic.adders import copy_if
from ..arithmetic.lookup import decode, write, write_in_turn
from ..arithmetic.objective import Objective
from ..ir.builder import Builder
from ..ir.nodes import Qubits

Values = Mapping[int, int]  # by the shape's code; 0 where left out

# A flag for each shape at least halves a lookup's ANDs, but the shapes multiply fast. We keep flags for
# shapes of up to this many boxes, of which there are 627. More would outweigh the rest of the circuit.
LAST_FLAGGED_SIZE = 20


class Reader(NamedTuple):
    """Looks up values by the shape, in one of two ways.

    With `flags`, the shape has been decoded into one qubit for each possible shape, and a lookup takes no
    AND. Without, each lookup takes an AND for each shape, but few qubits.
    """

    c: Builder
    shape: Qubits
    enable: int
    codes: Collection[int]
    flags: Mapping[int, int] | None

    def write(self, values: Values, target: Qubits) -> None:
        """target ^= the shape's value, if enabled."""
        if self.flags is None:
            self._in_turn(values, target)
        else:
            write(self.c, {self.flags[code]: value for code, value in values.items() if value}, target)

    def ands_if(self, values: Values, width: int) -> int:
        """What `write_if` takes: an AND for each shape that has a value, or for each bit."""
        return min(sum(map(bool, values.values())), width) if self.flags is not None else len(self.codes)

    def scratch_if(self, values: Values, width: int) -> int:
        ands = self.ands_if(values, width)
        return 0 if self.flags is None else ands if ands < width else 2 * width

    def write_if(self, control: int, values: Values, target: Qubits, scratch: range) -> None:
        """Like `write`, under one more control. It leaves `scratch_if` qubits of scratch dirty."""
        c, width = self.c, len(target)
        if self.flags is None:
            self._in_turn(values, target, control)
        elif len(scratch) < width:
            entries = dict(zip(scratch, filter(values.get, values)))
            for both, code in entries.items():
                c.gate("and", self.flags[code], control, both)
            write(c, {both: values[code] for both, code in entries.items()}, target)
        else:
            self.write(values, scratch[:width])
            c.call(copy_if(width), (control,), scratch[:width], scratch[width:])
            c.xor(scratch[width:], target)

    def _in_turn(self, values: Values, target: Qubits, *controls: int) -> None:
        table = {code: values.get(code, 0) for code in self.codes}
        write_in_turn(self.c, self.shape, table, target, (self.enable, *controls))


@contextmanager
def reading(
    c: Builder, shape: Qubits, enable: int, codes: Collection[int], objective: Objective
) -> Iterator[Reader]:
    if objective is Objective.QUBITS:
        yield Reader(c, shape, enable, codes, None)
        return
    flags: dict[int, int] = {}

    def find(spare: range) -> None:
        flags.update(
            {code: flag for flag, (code,) in decode(c, shape, codes, (enable,), spare=spare).items()}
        )

    with c.ancilla("is_shape", len(codes)) as spare, c.computed(find, spare):
        yield Reader(c, shape, enable, codes, flags)
