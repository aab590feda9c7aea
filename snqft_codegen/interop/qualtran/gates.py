"""Our gates as Bloqs, chosen so that Qualtran counts them as we do."""

import math
from collections.abc import MutableMapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from qualtran import Bloq, Signature
from qualtran.bloqs import basic_gates as basic
from qualtran.bloqs.mcmt import And
from qualtran.resource_counting import GateCounts, QECGatesCost
from qualtran.resource_counting.classify_bloqs import bloq_is_rotation

from ...ir.gates import GATES, MEASURED, needs_synthesis
from ...ir.nodes import Gate

Wires = MutableMapping[int, Any]

_PLAIN = {
    "x": basic.XGate(),
    "y": basic.YGate(),
    "z": basic.ZGate(),
    "h": basic.Hadamard(),
    "s": basic.SGate(),
    "sdg": basic.SGate().adjoint(),
    "t": basic.TGate(),
    "tdg": basic.TGate().adjoint(),
    "cx": basic.CNOT(),
    "cz": basic.CZ(),
}
_ROTATIONS = {"ry": basic.Ry, "rz": basic.Rz}


def bloqs_for(gate: Gate) -> Sequence[Any]:
    """The Bloqs that make up a gate, in order. Each takes all the gate's qubits, one to a register."""
    if gate.angle is None:
        return _named(gate.name)
    rotation = _ROTATIONS[gate.name]
    if needs_synthesis(gate):
        bloq = rotation(float(gate.angle))
        return (bloq if bloq_is_rotation(bloq) else FineRotation(bloq),)
    # Qualtran knows only a few multiples of π/4 to be exact.
    eighths = int(gate.angle.pi * 4)
    steps = [4] * (abs(eighths) // 4) + [step for step in (2, 1) if abs(eighths) & step]
    return [rotation(math.copysign(step * math.pi / 4, eighths)) for step in steps]


@cache
def _named(name: str) -> tuple[Any]:
    if name == "discard":
        return (Discard(),)
    return (_PLAIN[name] if name in _PLAIN else ToffoliForm(name),)


def add_gate(bb: Any, gate: Gate, wires: Wires) -> None:
    for bloq in bloqs_for(gate):
        inputs = {register.name: wires[qubit] for register, qubit in zip(bloq.signature, gate.qubits)}
        wires.update(zip(gate.qubits, bb.add_t(bloq, **inputs)))


@dataclass(frozen=True)
class FineRotation(Bloq):
    """A rotation so near a multiple of π/4 that Qualtran would take it for exact, and not count it."""

    rotation: Any

    @property
    def signature(self) -> Any:
        return self.rotation.signature

    def build_composite_bloq(self, bb: Any, q: Any) -> dict[str, Any]:
        return {"q": bb.add(self.rotation, q=q)}

    def my_static_costs(self, cost_key: Any) -> Any:
        return GateCounts(rotation=1) if isinstance(cost_key, QECGatesCost) else NotImplemented

    def adjoint(self) -> "FineRotation":
        return FineRotation(self.rotation.adjoint())

    def __str__(self) -> str:
        return str(self.rotation)


@dataclass(frozen=True)
class Discard(Bloq):
    """Measure a qubit that should be 0, and reset it. It stays allocated."""

    @cached_property
    def signature(self) -> Any:
        return Signature.build(q=1)

    def build_composite_bloq(self, bb: Any, q: Any) -> dict[str, Any]:
        bb.free(q)
        return {"q": bb.allocate(1)}

    def my_static_costs(self, cost_key: Any) -> Any:
        return GateCounts(measurement=1) if isinstance(cost_key, QECGatesCost) else NotImplemented

    def on_classical_vals(self, q: int) -> dict[str, int]:
        return {"q": 0}

    def adjoint(self) -> "Discard":
        return self

    def __str__(self) -> str:
        return "discard"


@dataclass(frozen=True)
class ToffoliForm(Bloq):
    """An AND, its uncomputation or a Toffoli, by its name in the gate table. Its target stays allocated."""

    name: str

    @cached_property
    def signature(self) -> Any:
        return Signature.build(first=1, second=1, target=1)

    @property
    def _role(self) -> str:
        return GATES[self.name].role

    def build_composite_bloq(self, bb: Any, first: Any, second: Any, target: Any) -> dict[str, Any]:
        if self._role == "and":
            bb.free(target)
            (first, second), target = bb.add(And(), ctrl=[first, second])
        elif self.name in MEASURED:
            first, second = bb.add(And().adjoint(), ctrl=[first, second], target=target)
            target = bb.allocate(1)
        else:  # Qualtran's And† always measures, so a unitary one is spelled out too
            wires = dict(enumerate((first, second, target)))
            for gate in GATES[self.name].definition:
                add_gate(bb, gate, wires)
            first, second, target = wires.values()
        return {"first": first, "second": second, "target": target}

    def build_call_graph(self, ssa: Any) -> Any:
        if self._role == "rccx":
            return {basic.Toffoli(): 1}
        if self._role == "toffoli":  # Qualtran prices one at 4 T gates, and a unitary one has 7
            return {basic.Toffoli(): 1, basic.TGate(): 3}
        return super().build_call_graph(ssa)

    def on_classical_vals(self, first: int, second: int, target: int) -> dict[str, int]:
        result = target ^ first & second
        if {"and": target, "unand": result}.get(self._role):
            raise ValueError(f"{self} cannot act on {first}, {second}, {target}")
        return {"first": first, "second": second, "target": result}

    def adjoint(self) -> "ToffoliForm":
        return ToffoliForm(GATES[self.name].inverse)

    def __str__(self) -> str:
        return self._role
