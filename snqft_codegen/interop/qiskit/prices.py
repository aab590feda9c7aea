"""A quick estimate of a gate's cost, to choose among circuits for it. No reported figure comes from it."""

from collections.abc import Iterable
from weakref import WeakKeyDictionary

from ...ir.gates import T_GATES, elementary, needs_synthesis
from ...ir.nodes import Body, Borrow, Call, Gate, Subroutine, Within
from ...passes.lower_controls import lower_controls
from .phased import Phased

_T_PER_ROTATION = 60  # about what synthesis takes at the default ε
_PRICES: WeakKeyDictionary[Subroutine, tuple[int, int]] = WeakKeyDictionary()


def cheapest(circuits: Iterable[Phased], clifford_t: bool) -> Phased:
    """The first with the fewest T gates, or else CX gates. The other count breaks a tie."""

    def counts(circuit: Phased) -> tuple[int, int]:
        cx, t = _price(circuit.sub)
        return (t, cx) if clifford_t else (cx, t)

    first, *others = circuits
    return min(first, *others, key=counts) if others else first


def _price(sub: Subroutine) -> tuple[int, int]:
    if sub not in _PRICES:
        _PRICES[sub] = _count(lower_controls(sub).body)
    return _PRICES[sub]


def _count(body: Body) -> tuple[int, int]:
    """The CX gates and the T gates."""
    parts: list[tuple[int, int]] = []
    for op in body:
        match op:
            case Gate():
                parts += ((len(gate.qubits) - 1, _t_gates(gate)) for gate in elementary(op))
            case Call():
                parts.append(_price(op.callee))
            case Within():
                outer = _count(op.outer)
                parts += (outer, _count(op.body), outer)
            case Borrow():
                parts.append(_count(op.body))
    return sum(cx for cx, _ in parts), sum(t for _, t in parts)


def _t_gates(gate: Gate) -> int:
    if gate.angle is None:
        return int(gate.name in T_GATES)
    return _T_PER_ROTATION if needs_synthesis(gate) else int(gate.angle.pi.denominator == 4)
