"""The simulator's gate table: the standard gates that a file may use, and what each does.

The readers use this table too. It shares nothing with the compiler's, `ir.gates`, so that a mistake in
that one shows as a wrong circuit and is not repeated by the check.
"""

from cmath import exp
from collections.abc import Callable
from math import cos, pi, sin, sqrt
from typing import NamedTuple

Matrix = tuple[complex, complex, complex, complex]  # 2 by 2, in row order


class StandardGate(NamedTuple):
    inverse: str  # the gate that undoes it, once the angle is negated
    intrinsic: str  # its function in QIR
    matrix: Callable[[float], Matrix]  # on the last qubit, where the others are 1; it takes the angle
    qubits: int = 1
    takes_angle: bool = False


def _ry(angle: float) -> Matrix:
    return cos(angle / 2), -sin(angle / 2), sin(angle / 2), cos(angle / 2)


def _rz(angle: float) -> Matrix:
    return exp(-0.5j * angle), 0.0, 0.0, exp(0.5j * angle)


STANDARD_GATES = {
    "x": StandardGate("x", "__quantum__qis__x__body", lambda _: (0.0, 1.0, 1.0, 0.0)),
    "y": StandardGate("y", "__quantum__qis__y__body", lambda _: (0.0, -1j, 1j, 0.0)),
    "z": StandardGate("z", "__quantum__qis__z__body", lambda _: (1.0, 0.0, 0.0, -1.0)),
    "h": StandardGate(
        "h", "__quantum__qis__h__body", lambda _: (sqrt(0.5), sqrt(0.5), sqrt(0.5), -sqrt(0.5))
    ),
    "s": StandardGate("sdg", "__quantum__qis__s__body", lambda _: (1.0, 0.0, 0.0, 1j)),
    "sdg": StandardGate("s", "__quantum__qis__s__adj", lambda _: (1.0, 0.0, 0.0, -1j)),
    "t": StandardGate("tdg", "__quantum__qis__t__body", lambda _: (1.0, 0.0, 0.0, exp(1j * pi / 4))),
    "tdg": StandardGate("t", "__quantum__qis__t__adj", lambda _: (1.0, 0.0, 0.0, exp(-1j * pi / 4))),
    "ry": StandardGate("ry", "__quantum__qis__ry__body", _ry, takes_angle=True),
    "rz": StandardGate("rz", "__quantum__qis__rz__body", _rz, takes_angle=True),
    "cx": StandardGate("cx", "__quantum__qis__cx__body", lambda _: (0.0, 1.0, 1.0, 0.0), qubits=2),
    "cz": StandardGate("cz", "__quantum__qis__cz__body", lambda _: (1.0, 0.0, 0.0, -1.0), qubits=2),
}
INVERSES = {name: gate.inverse for name, gate in STANDARD_GATES.items()}
ROTATIONS = tuple(name for name, gate in STANDARD_GATES.items() if gate.takes_angle)
T_GATES = ("t", "tdg")
