"""What a routine keeps small, where it can be built in more than one way."""

from enum import Enum


class Objective(Enum):
    CX = "cx"
    ANDS = "ands"
    QUBITS = "qubits"
