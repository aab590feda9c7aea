"""Increment modulo m, up to signs that the table's blocks then absorb."""

from ...ir.angles import PI
from ...ir.nodes import Body, Gate, Op, Qubits, When, Within, bits_of


def increment_steps(target: Qubits, modulus: int) -> tuple[Body, dict[int, int]]:
    """The operations, and the sign with which each result comes out."""
    places = range(len(target))
    # Only m − 1 has all of its own bits. Filling in the others makes the increment wrap it to 0.
    flips = [(place, modulus - 1) for place in bits_of(places, ~(modulus - 1))]
    flips += [(place, (1 << place) - 1) for place in reversed(places)]
    ops: list[Op] = []
    signs = dict.fromkeys(range(modulus), 1)
    for place, mask in flips:
        qubit, controls = target[place], bits_of(target, mask)
        basis: Body = ()
        if controls:
            # The last control enters as in a Margolus gate: where it alone fails, a Z acts instead.
            turn = Gate("ry", (qubit,), PI / 4)
            basis = (turn, Gate("cx", (controls.pop(), qubit)), turn)
            negated = mask ^ (1 << mask.bit_length() - 1) | 1 << place
            signs = {v: -s if v & (mask | 1 << place) == negated else s for v, s in signs.items()}
        ops.append(Within(basis, (When(tuple(controls), (Gate("x", (qubit,)),)),), changes_basis=True))
        signs = {value ^ (value & mask == mask) << place: sign for value, sign in signs.items()}
    return tuple(ops), signs
