"""A lowered program with what surrounds it in a file."""

from collections.abc import Sequence
from typing import NamedTuple

from ..ir.nodes import Subroutine


class Job(NamedTuple):
    root: Subroutine
    prepared: Sequence[int]  # qubits set to 1 first
    measured: Sequence[int]  # the qubit behind each classical bit
    command: str  # the options that define the circuit, which ties a file to its manifest
    notes: Sequence[str]  # lines for the header comment
    computes_angles: bool
