"""Replace each remaining rotation by a call of a Clifford+T sequence.

All controls have been lowered by now, so the phase by which a sequence is off is a global one.
"""

from collections.abc import Mapping
from dataclasses import replace

from ...ir.builder import Builder
from ...ir.nodes import Call, Gate, Subroutine
from ...ir.tags import Kind, Tag
from ...ir.traverse import call_graph, placed_ops
from .gridsynth import approximate

Sequences = Mapping[tuple[str, float], Subroutine]


def distinct_rotations(root: Subroutine) -> list[tuple[str, float]]:
    gates = (op for sub in call_graph(root) for op in sub.body if isinstance(op, Gate))
    return sorted({(gate.name, abs(float(gate.angle))) for gate in gates if gate.angle})


def sequences_for(root: Subroutine, error: float) -> Sequences:
    """For each rotation's name and size, gates within this error of it in the operator norm."""
    wanted = distinct_rotations(root)
    found = approximate([angle for _, angle in wanted], error)
    return {key: _sequence(*key, names, distance) for key, (names, distance) in zip(wanted, found)}


def _sequence(axis: str, angle: float, names: list[str], distance: float) -> Subroutine:
    name = f"approximate_{axis}_{angle:.6f}".replace(".", "_")
    c = Builder(
        name,
        f"{axis.upper()}({angle!r}), to within {distance:.1e} and a phase.",
        Tag(Kind.APPROXIMATE_ROTATION, 1, (axis, angle)),
    )
    (target,) = c.updates("target", 1, "bit")
    for gate in ("sdg", "h", *names, "h", "s") if axis == "ry" else names:
        c.gate(gate, target)
    if not names:
        c.x(target, target)  # a gate must have a body, and this one has an error to account for
    return c.finish(error=distance)


def synthesize_rotations(sub: Subroutine, sequences: Sequences) -> Subroutine:
    def call(gate: Gate, angle: float) -> Call:
        return Call(sequences[gate.name, abs(angle)], (gate.qubits,), inverse=angle < 0)

    ops = placed_ops(sub.body)
    return replace(
        sub, body=tuple(call(op, float(op.angle)) if isinstance(op, Gate) and op.angle else op for op in ops)
    )
