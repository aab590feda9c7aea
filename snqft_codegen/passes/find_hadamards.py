"""Write `h` for a run of gates on one qubit whose product is exactly a Hadamard, phase included."""

from ..ir.angles import PI, ZERO
from ..ir.nodes import Body, Gate, Op, Subroutine

# Each of these is Z and then RY by this angle.
_REFLECTIONS = {"z": ZERO, "h": PI / 2, "x": PI}
# Once rotations are merged, a reflection has at most one on each side.
_LENGTHS = (3, 2)


def find_hadamards(sub: Subroutine) -> Subroutine:
    if "ry" not in [op.name for op in sub.body if type(op) is Gate]:
        return sub
    body: list[Op] = []
    start = 0
    while start < len(sub.body):
        op, after = sub.body[start], sub.body[min(start + 1, len(sub.body) - 1)]
        length = 0
        if type(op) is Gate and type(after) is Gate and op.qubits == after.qubits and len(op.qubits) == 1:
            length = next((k for k in _LENGTHS if _is_hadamard(sub.body[start : start + k])), 0)
        body.append(Gate("h", op.qubits) if length and isinstance(op, Gate) else op)
        start += length or 1
    return sub.changed(body=tuple(body))


def _is_hadamard(run: Body) -> bool:
    gates: list[Gate] = []
    for op in run:
        if type(op) is not Gate or not (op.name == "ry" or op.name in _REFLECTIONS):
            return False
        gates.append(op)
    reflections = sum(gate.angle is None for gate in gates)
    if reflections % 2 == 0 or any(gate.qubits != gates[0].qubits for gate in gates):
        return False
    # The product so far is RY(angle), after a Z if it reflects. Moving a Z past RY negates the angle.
    angle = ZERO
    for gate in gates:
        if gate.angle is None:
            angle = _REFLECTIONS[gate.name] - angle
        else:
            angle += gate.angle
    return not angle.terms and angle.pi % 4 == _REFLECTIONS["h"].pi
