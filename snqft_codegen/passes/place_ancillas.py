"""Give every ancilla register and every callee's workspace a position behind the parameters.

Positions are handed out as on a stack, so scopes that follow one another reuse the same qubits. Calls in a
lane other than 0 are to run at the same time, so each such lane gets its own qubits, above the stack.
"""

from dataclasses import replace

from ..ir.nodes import (
    ANCILLA_STRIDE,
    Body,
    Borrow,
    Call,
    Gate,
    IRError,
    Op,
    Qubits,
    Register,
    Role,
    Subroutine,
)


def place_ancillas(sub: Subroutine) -> Subroutine:
    placement = _Placement(sub.param_qubits)
    placement.place(sub.body, sub.param_qubits)
    ops, end = placement.ops, placement.peak
    widest = placement.widest()
    for positions in placement.lanes.values():
        start, calls = end, []
        for position in positions:
            call = ops[position]
            assert isinstance(call, Call)
            ops[position] = call = Call(call.callee, call.args, call.inverse, call.lane, start)
            calls.append(call)
        widest.append(largest := max(calls, key=lambda call: call.callee.work))
        end += largest.callee.work
    return replace(
        sub, body=tuple(ops), ancilla_registers=0, work=end - sub.param_qubits, widest=tuple(widest)
    )


def _with_lent_work(placed: Subroutine, width: int) -> Subroutine:
    """The same gates, but the first qubits of the workspace are a parameter, which takes a call's `spare`."""
    lent = Register("lent", "bits", Role.OUT, range(placed.param_qubits, placed.param_qubits + width))
    return replace(placed, params=(*placed.params, lent), work=placed.work - width)


class _Placement:
    def __init__(self, first_free: int) -> None:
        self.ops: list[Op] = []
        self.first_free = self.peak = first_free
        self.held: tuple[Register, ...] = ()
        # At the peak: the ancillas held, the call that runs if any, and how many qubits that call is lent.
        self.held_at_peak: tuple[Register, ...] = ()
        self.call_at_peak: Call | None = None
        self.lent_at_peak = 0
        self.lent: dict[tuple[Subroutine, int], Subroutine] = {}
        self.shifts = {0: 0}  # what to add to the qubits of each ancilla register
        self.lanes: dict[int, list[int]] = {}  # where in `ops` each lane's calls are

    def place(self, body: Body, top: int) -> None:
        if top > self.peak:
            self.set_peak(top, None, 0)
        for op in body:
            if type(op) is Gate:
                moves = max(op.qubits) >= ANCILLA_STRIDE
                self.ops.append(Gate(op.name, self.moved(op.qubits), op.angle) if moves else op)
            elif isinstance(op, Call):
                if not op.callee.body:
                    continue  # it may have no qubits either, and OpenQASM has no gate without any
                if spare := op.spare[: op.callee.work]:
                    if (key := (op.callee, len(spare))) not in self.lent:
                        self.lent[key] = _with_lent_work(*key)
                    op = op._replace(callee=self.lent[key], args=(*op.args, spare))
                call = Call(op.callee, tuple(map(self.argument, op.args)), op.inverse, op.lane, top)
                if op.lane:
                    self.lanes.setdefault(op.lane, []).append(len(self.ops))
                elif (top + op.callee.work, len(spare)) > (self.peak, self.lent_at_peak):
                    self.set_peak(top + op.callee.work, call, len(spare))
                self.ops.append(call)
            elif isinstance(op, Borrow):
                qubits = op.register.qubits
                self.shifts[qubits.start // ANCILLA_STRIDE] = top - qubits.start
                self.held += (op.register,)
                self.place(op.body, top + len(qubits))
                self.held = self.held[:-1]
            else:
                raise IRError(f"{type(op).__name__} must be lowered before ancillas are placed")

    def set_peak(self, peak: int, call: Call | None, lent: int) -> None:
        self.peak, self.held_at_peak, self.call_at_peak, self.lent_at_peak = peak, self.held, call, lent

    def widest(self) -> list[Register | Call]:
        """What fills the stack at its peak, from the bottom up."""
        filling: list[Register | Call] = []
        top = self.first_free
        for name, kind, role, qubits in self.held_at_peak:
            filling.append(Register(name, kind, role, range(top, top + len(qubits))))
            top += len(qubits)
        return [*filling, self.call_at_peak] if self.call_at_peak else filling

    def moved(self, qubits: Qubits) -> tuple[int, ...]:
        shifts = self.shifts
        return tuple(
            [
                qubit + shifts[qubit // ANCILLA_STRIDE] if qubit >= ANCILLA_STRIDE else qubit
                for qubit in qubits
            ]
        )

    def argument(self, qubits: Qubits) -> Qubits:
        if not isinstance(qubits, range) or qubits.step != 1:
            register = max(qubits, default=0) // ANCILLA_STRIDE
            if not register:
                return tuple(qubits)
            if min(qubits) // ANCILLA_STRIDE != register:
                return self.moved(qubits)
            shift = self.shifts[register]
            return tuple([qubit + shift for qubit in qubits])
        if qubits.start < ANCILLA_STRIDE:
            return qubits
        shift = self.shifts[qubits.start // ANCILLA_STRIDE]
        return range(qubits.start + shift, qubits.stop + shift)
