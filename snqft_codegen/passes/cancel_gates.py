"""Cancel gates against their inverses and merge rotations, looking past whatever commutes."""

import math
from collections import defaultdict

from ..ir.gates import GATES
from ..ir.nodes import Call, Gate, Subroutine
from ..ir.traverse import placed_ops

_LOOK_BACK = 16


def cancel_gates(sub: Subroutine) -> Subroutine:
    kept: list[Gate | Call | None] = []
    # For each qubit, the surviving gates on it since the last call, by position.
    history: dict[int, list[int]] = defaultdict(list)
    # A gate can only cancel one on the same qubits. That is rare, so `history` catches up only then.
    operands: set[tuple[int, ...]] = set()
    recorded = 0
    for op in placed_ops(sub.body):
        if type(op) is not Gate:
            if operands:
                history.clear()
                operands.clear()
            recorded = len(kept) + 1
        elif op.qubits not in operands:
            operands.add(op.qubits)
        else:
            _record(kept, recorded, history)
            recorded = len(kept)
            if _absorb(op, kept, history):
                continue
        kept.append(op)
    body = tuple(filter(None, kept))
    return sub if len(body) == len(sub.body) else sub.changed(body=body)


def _record(kept: list[Gate | Call | None], start: int, history: dict[int, list[int]]) -> None:
    for position, gate in enumerate(kept[start:], start):
        assert isinstance(gate, Gate)
        for qubit in gate.qubits:
            history[qubit].append(position)


def _absorb(gate: Gate, kept: list[Gate | Call | None], history: dict[int, list[int]]) -> bool:
    """Merge the gate into an earlier one, if there is one that it can reach."""
    position = _partner(gate, kept, history)
    if position is None:
        return False
    earlier = kept[position]
    assert isinstance(earlier, Gate)
    if earlier.angle is not None and gate.angle is not None and (total := earlier.angle + gate.angle):
        # QDK reduces angles modulo 2π, so it would lose the sign of a whole turn.
        if abs(math.remainder(float(total), math.tau)) < 1e-9:
            return False
        kept[position] = Gate(gate.name, gate.qubits, total)
        return True
    kept[position] = None
    for qubit in gate.qubits:
        entries = history[qubit]
        del entries[next(i for i in reversed(range(len(entries))) if entries[i] == position)]
    return True


def _partner(gate: Gate, kept: list[Gate | Call | None], history: dict[int, list[int]]) -> int | None:
    """The position of an earlier gate that this one cancels or merges with, and can commute back to."""
    info = GATES[gate.name]
    for position in history[gate.qubits[-1]][: -_LOOK_BACK - 1 : -1]:
        earlier = kept[position]
        assert isinstance(earlier, Gate)
        if earlier.name == info.inverse and earlier.qubits == gate.qubits:
            clear = all(_only_controls_since(position, q, kept, history[q]) for q in gate.qubits[:-1])
            return position if clear else None
        axis = _axis(earlier, gate.qubits[-1])
        if axis == "-" or axis != info.axes[-1]:
            break
    return None


def _only_controls_since(
    position: int, qubit: int, kept: list[Gate | Call | None], entries: list[int]
) -> bool:
    """Whether every later gate on this qubit commutes with Z there, as a control does."""
    for later in reversed(entries):
        if later <= position:
            break
        if _axis(kept[later], qubit) != "Z":
            return False
    return True


def _axis(gate: Gate | Call | None, qubit: int) -> str:
    assert isinstance(gate, Gate)
    return GATES[gate.name].axes[gate.qubits.index(qubit)]
