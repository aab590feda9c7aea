"""A lowered program with what surrounds it in a file."""

from collections.abc import Sequence
from typing import NamedTuple

from ..classical.arctangent import computed
from ..ir.angles import Angle
from ..ir.nodes import Gate, Subroutine
from ..ir.traverse import call_graph, functions_behind, values_in
from ..ir.values import Value, as_value, parts_of

# Qiskit and Aer take a gate that bears a library gate's name to be that gate.
PREFIX = "snqft"
ENTRY_POINT = "ENTRYPOINT__main"  # the form that Azure's client takes for granted


def namespace(prefix: str) -> str:
    """What the names of registers start with. A file that is to stand alone keeps them short."""
    return "" if prefix == PREFIX else f"{prefix}_"


class Job(NamedTuple):
    """Everything that an emitter needs."""

    main: Subroutine  # all that the file runs, from preparing the input to the last measurement
    results: int = 0  # the width of the result register
    scratch_bits: int = 0  # those after it. ANDs are undone by measuring into the first
    command: str = ""  # the options that define the circuit, which ties a file to its manifest
    notes: Sequence[str] = ()  # lines for the header comment
    computes_angles: bool = False  # whether a constant angle is left for the program to work out
    prefix: str = PREFIX

    @property
    def namespace(self) -> str:
        return namespace(self.prefix)

    @property
    def entry_point(self) -> str:
        return ENTRY_POINT if self.prefix == PREFIX else f"{self.prefix}_main"

    @property
    def functions(self) -> list[Subroutine]:
        """The classical functions that the program calls, callees first."""
        subs = call_graph(self.main)
        values = [value for sub in subs if sub.has_statements for value in values_in(sub)]
        if self.computes_angles:
            angles = dict.fromkeys(op.angle for sub in subs for op in sub.body if isinstance(op, Gate))
            values += (part for angle in angles if angle for part in parts_of(computed(angle)))
        return functions_behind(values)

    def value_of(self, angle: Angle) -> Value:
        return computed(angle) if self.computes_angles and angle.terms else as_value(float(angle))
