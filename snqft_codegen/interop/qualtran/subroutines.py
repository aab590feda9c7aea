"""One Bloq for each lowered subroutine."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from qualtran import Bloq, Signature
from qualtran.resource_counting import QubitCount

from ...ir.nodes import Call, Qubits, Register, Subroutine
from ...ir.traverse import directed_ops
from .gates import add_gate, bloqs_for


@dataclass(frozen=True)
class SubroutineBloq(Bloq):
    """A register holds the same number as ours, so Qualtran's bit 0 is our last qubit."""

    sub: Subroutine
    inverse: bool = False

    @cached_property
    def registers(self) -> list[Register]:
        """The parameters that a caller sees. A gradient that is prepared and cleared here is workspace."""
        return [p for p in self.sub.params if p.qubits and p.qubits != self.sub.own_gradient]

    @cached_property
    def signature(self) -> Any:
        return Signature.build(**{register.name: len(register.qubits) for register in self.registers})

    def build_composite_bloq(self, bb: Any, **soquets: Any) -> dict[str, Any]:
        wires = _Wires(bb)
        for register in self.registers:
            wires.put(register.qubits, soquets[register.name])
        for op in directed_ops(self.sub, self.inverse):
            if not isinstance(op, Call):
                add_gate(bb, op, wires)
                continue
            # The callee allocates its own workspace, where we may still hold ancillas that are back at 0.
            wires.free(range(op.work, op.work + op.callee.work))
            callee = SubroutineBloq(op.callee, op.inverse)
            passed = dict(zip(op.callee.params, op.args, strict=True))
            inputs = {register.name: wires.take(passed[register]) for register in callee.registers}
            for register, soquet in zip(callee.registers, bb.add_t(callee, **inputs)):
                wires.put(passed[register], soquet)
        outputs = {register.name: wires.take(register.qubits) for register in self.registers}
        wires.free(tuple(wires))
        return outputs

    def build_call_graph(self, ssa: Any) -> dict[Any, int]:
        """Straight from the body: wiring it up takes far longer."""
        callees: Counter[Any] = Counter()
        for op in directed_ops(self.sub, self.inverse):
            callees.update(
                (SubroutineBloq(op.callee, op.inverse),) if isinstance(op, Call) else bloqs_for(op)
            )
        return dict(callees)

    def my_static_costs(self, cost_key: Any) -> Any:
        """The qubits as we placed them. Qualtran would decompose everything, and choose its own order."""
        return self.sub.qubits if isinstance(cost_key, QubitCount) else NotImplemented

    def adjoint(self) -> "SubroutineBloq":
        return SubroutineBloq(self.sub, not self.inverse)

    def __str__(self) -> str:
        return f"{self.sub.name}_inverse" if self.inverse else self.sub.name


class _Wires(dict[int, Any]):
    """Each qubit's soquet. Workspace is allocated when it is first used."""

    def __init__(self, bb: Any) -> None:
        self._bb = bb

    def __missing__(self, qubit: int) -> Any:
        self[qubit] = self._bb.allocate(1)
        return self[qubit]

    def put(self, qubits: Qubits, soquet: Any) -> None:
        self.update(zip(reversed(qubits), self._bb.split(soquet) if len(qubits) > 1 else [soquet]))

    def take(self, qubits: Qubits) -> Any:
        bits = [self[qubit] for qubit in reversed(qubits)]
        for qubit in qubits:
            del self[qubit]
        return self._bb.join(bits) if len(bits) > 1 else bits[0]

    def free(self, qubits: Qubits) -> None:
        for qubit in qubits:
            if qubit in self:
                self._bb.free(self.pop(qubit))
