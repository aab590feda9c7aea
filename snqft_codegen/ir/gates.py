"""The compiler's gate table, which the verifier, the passes, the emitters and the counts all read.

The simulator has a table of its own, `simulation.gates`, so that it can judge this one.
"""

from functools import cache
from itertools import product
from typing import NamedTuple

from .angles import PI, ZERO
from .nodes import Gate, make_gate


class GateInfo(NamedTuple):
    """`axes` gives, for each operand, the Pauli operator the gate commutes with there, or "-"."""

    axes: str
    inverse: str
    definition: tuple[Gate, ...] = ()
    doc: str = ""
    role: str = ""  # for a form of an AND or a Toffoli: which it is, and what files call it


def _turn(eighths: int) -> Gate:
    return Gate("ry", (2,), PI * eighths / 4)


def _gates(text: str) -> tuple[Gate, ...]:
    words = (gate.split() for gate in text.split(";"))
    return tuple(Gate(name, tuple(map(int, qubits))) for name, *qubits in words)


def settle(qubit: int) -> Gate:
    """An identity, RZ(0), that makes the sparse simulators of QDK and qirrunner apply a qubit's last RY.

    They postpone an RY until the qubit is next used. An AND ends in an RY, so each uncomputed ancilla would
    stay in superposition, and the simulated state would double with each of them.
    """
    return Gate("rz", (qubit,), ZERO)


# A Toffoli but for a minus sign on |101⟩ (Margolus). It is real, and its own inverse.
_MARGOLUS = (
    *(_turn(1), Gate("cx", (1, 2)), _turn(1)),
    Gate("cx", (0, 2)),
    *(_turn(-1), Gate("cx", (1, 2)), _turn(-1)),
)
_TOFFOLI = _gates(
    "h 2; cx 1 2; tdg 2; cx 0 2; t 2; cx 1 2; tdg 2; cx 0 2; t 1; t 2; h 2; cx 0 1; t 0; tdg 1; cx 0 1"
)

# The same matrix as Margolus's gate, in Clifford+T gates.
_MARGOLUS_T = _gates("s 2; h 2; t 2; cx 1 2; tdg 2; cx 0 2; t 2; cx 1 2; tdg 2; h 2; sdg 2")
_BY_MEASUREMENT = _gates("h 2; erase 0 1 2")

GATES = {
    "x": GateInfo("X", "x"),
    "y": GateInfo("Y", "y"),
    "z": GateInfo("Z", "z"),
    "h": GateInfo("-", "h"),
    "s": GateInfo("Z", "sdg"),
    "sdg": GateInfo("Z", "s"),
    "t": GateInfo("Z", "tdg"),
    "tdg": GateInfo("Z", "t"),
    "ry": GateInfo("Y", "ry"),
    "rz": GateInfo("Z", "rz"),
    "cx": GateInfo("ZX", "cx"),
    "cz": GateInfo("ZZ", "cz"),
    # Measure the third qubit; if it was 1, apply CZ to the others; reset it. It has no inverse.
    "erase": GateInfo("ZZ-", ""),
    # Measure a qubit that should be 0, and reset it. A subroutine that runs backwards does that too.
    "discard": GateInfo("-", "discard", doc="Measure a qubit that should be 0, and reset it."),
    # On (bit, carry, coin, copy). The coin is measured through a copy, so that it keeps its value until it is
    # used again. An erasure's CZ, between Hadamards, is a CX where the coin shows 1.
    "toss": GateInfo(
        "----",
        "untoss",
        _gates("cx 1 0; h 1; h 2; cx 2 3; erase 0 1 3; h 1"),
        "Toss a coin. If it shows 1, the carry takes the bit's value.",
        "toss",
    ),
    "untoss": GateInfo(
        "----", "toss", _gates("h 1; erase 0 1 2; h 1; cx 1 0"), "Undo a toss, and reset its coin.", "untoss"
    ),
    "and": GateInfo("ZZ-", "unand", (settle(2), *_MARGOLUS), "AND of two qubits into a third that is 0."),
    "unand": GateInfo("ZZ-", "and", (*_MARGOLUS, settle(2)), "Return the result of an AND to 0."),
    "rccx": GateInfo("ZZ-", "rccx", _MARGOLUS, "Toffoli up to a sign that cancels or never arises."),
    "toffoli": GateInfo("ZZX", "toffoli", _TOFFOLI, "Exact Toffoli."),
    # An X that may become Margolus's gate when it is controlled. Use it only where its exact inverse later
    # runs on the same values, which cancels that gate's stray sign.
    "loose_x": GateInfo("X", "loose_x"),
}


@cache
def form_of(name: str, clifford_t: bool, measures: bool) -> str:
    """The name under which the table holds this gate's definition for a target.

    The suffix `_t` marks a definition in Clifford+T gates, and `_m` an AND that is uncomputed by
    measurement.
    """
    in_t, measured = clifford_t and name in ("and", "unand", "rccx"), measures and name in ("and", "unand")
    return name + "_t" * in_t + "_m" * measured


def _add_forms() -> None:
    for role, clifford_t, measures in product(
        ("and", "unand", "rccx", "toffoli"), (False, True), (False, True)
    ):
        info = GATES[role]._replace(role=role, inverse=form_of(GATES[role].inverse, clifford_t, measures))
        if measures and role == "unand":
            info = info._replace(definition=_BY_MEASUREMENT)
        elif clifford_t and role != "toffoli":
            info = info._replace(definition=_MARGOLUS_T)
        GATES[form_of(role, clifford_t, measures)] = info


_add_forms()
MEASURED = {form_of(role, clifford_t, True) for role in ("and", "unand") for clifford_t in (False, True)}
MEASURED |= {"erase", "discard", "toss", "untoss"}
ROTATIONS = ("ry", "rz")
T_GATES = ("t", "tdg")
# RZ by k·π/4, up to a global phase: the gates to apply for each k.
RZ_BY_EIGHTHS = ["", "t", "s", "s t", "z", "z t", "sdg", "tdg"]

# `cx`, not the `cnot` that pyqir's helper writes: QDK's base-profile tools refuse that.
QIR_NAMES = {
    name: f"__quantum__qis__{name}__body" for name in ("x", "y", "z", "h", "s", "t", "ry", "rz", "cx", "cz")
}
QIR_NAMES |= {f"{name}dg": f"__quantum__qis__{name}__adj" for name in ("s", "t")}


def needs_synthesis(gate: Gate) -> bool:
    """Whether it is a rotation by other than a multiple of π/4."""
    return gate.angle is not None and (bool(gate.angle.terms) or gate.angle.pi.denominator not in (1, 2, 4))


def inverse_gate(gate: Gate) -> Gate:
    if gate.angle is not None:
        return make_gate((gate.name, gate.qubits, -gate.angle))
    name = GATES[gate.name].inverse
    return gate if name == gate.name else make_gate((name, gate.qubits, None))


def elementary(gate: Gate) -> tuple[Gate, ...]:
    """The gate as CX and one-qubit gates."""
    definition = GATES[gate.name].definition
    if not definition:
        return (gate,)
    return tuple(
        Gate(part.name, tuple(gate.qubits[operand] for operand in part.qubits), part.angle)
        for part in definition
    )
