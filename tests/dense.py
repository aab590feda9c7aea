"""Plain matrices, and a few gadgets, to hold the sparse simulator to."""

import numpy as np

from snqft_codegen.ir.gates import GATES
from snqft_codegen.simulation.listing import Elementary, Listing, Nested

PAULIS = {"x": np.array([[0, 1], [1, 0]]), "y": np.array([[0, -1j], [1j, 0]]), "z": np.diag([1, -1])}
EIGHTHS = {"t": 1, "s": 2, "sdg": -2, "tdg": -1}
FIXED = {
    **PAULIS,
    "h": (PAULIS["x"] + PAULIS["z"]) / np.sqrt(2),
    **{name: np.diag([1, 1j ** (eighths / 2)]) for name, eighths in EIGHTHS.items()},
}


def listing(qubits, ops):
    result = Listing(qubits)
    for op in ops:
        result.append(op)
    return result


def spelt(text):
    return listing(3, (Elementary(name, [*map(int, q)]) for name, *q in map(str.split, text.split(";"))))


FOUR_T_AND = spelt("h 2; t 2; cx 1 2; tdg 2; cx 0 2; t 2; cx 1 2; tdg 2; h 2")
GADGETS = [
    FOUR_T_AND,
    spelt("h 2; t 2; cx 0 2; cx 1 2; cx 2 0; cx 2 1; tdg 0; tdg 1; t 2; cx 2 0; cx 2 1; h 2; s 2"),
    spelt("h 2; cz 0 2; t 2; cx 1 2; h 2"),
    *(
        listing(3, (Elementary(g.name, g.qubits, float(g.angle or 0)) for g in GATES[name].definition))
        for name in ("and", "toffoli")
    ),
]


def dense(circuit, vector, wires, inverse=False):
    states = np.arange(len(vector))
    for op in reversed(circuit.ops) if inverse else circuit.ops:
        qubits = [wires[qubit] for qubit in op.qubits]
        if isinstance(op, Nested):
            vector = dense(op.listing, vector, qubits, inverse != op.inverse)
            continue
        if op.name in ("ry", "rz"):
            matrix = np.cos(op.angle / 2) * np.eye(2) - 1j * np.sin(op.angle / 2) * PAULIS[op.name[1]]
        else:
            matrix = FIXED[op.name.removeprefix("c")]
        matrix, bit = matrix.conj().T if inverse else matrix, states >> qubits[-1] & 1
        moved = matrix[bit, bit] * vector + matrix[bit, 1 - bit] * vector[states ^ 1 << qubits[-1]]
        vector = np.where(states >> qubits[0] & 1, moved, vector) if len(qubits) == 2 else moved
    return vector
