"""Uncomputation by measurement, followed through every history of outcomes at once.

H on t, a measurement with outcome m, CZ on a and b if m is 1, and a reset take |a, b, t⟩ to
(−1)^(m (t ⊕ ab)) |a, b, 0⟩ / √2. Where t = ab, both outcomes give the same state. The other branches are
orthogonal to those over the two outcomes, so their whole weight adds to the mean square error.
An erasure is thus a Toffoli and a demand that t is then 0, and in that form it also runs backwards.

A measurement and a reset with neither the H nor the CZ discard a qubit that should be 0. Only that outcome
is followed. The other leaves a mixture, so its weight adds to the trace distance, and is kept apart.
"""

from collections.abc import Sequence

from .listing import Elementary, Nested

# Both measure their last qubit and reset it. The first has the conditional CZ.
ERASE, DISCARD = ERASURES = "erase", "discard"
FLIP, DEMAND_ZERO, KEEP_ZERO = "ccx", "zero", "keep zero"


def without_measurements(ops: Sequence[Elementary | Nested]) -> list[Elementary | Nested]:
    result: list[Elementary | Nested] = []
    for op in ops:
        if isinstance(op, Nested) or op.name not in ERASURES:
            result.append(op)
            continue
        target, last = op.qubits[-1:], result[-1] if result else None
        if isinstance(last, Elementary) and last.name == "h" and last.qubits[0] == target[0]:
            result.pop()
        elif op.name == DISCARD:
            result.append(Elementary(KEEP_ZERO, target))
            continue
        else:
            result.append(Elementary("h", target))
        if op.name == ERASE:
            result.append(Elementary(FLIP, op.qubits))
        result.append(Elementary(DEMAND_ZERO, target))
    return result
