"""Give every ancilla register and every callee's workspace a position behind the parameters.

Positions are handed out as on a stack, so scopes that follow one another reuse the same qubits. Calls in a
lane other than 0 are to run at the same time, so each such lane gets its own qubits, above the stack.
"""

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
    make_call,
    make_gate,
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
    return sub.changed(
        body=tuple(ops), ancilla_registers=0, work=end - sub.param_qubits, widest=tuple(widest)
    )


def _with_lent_work(placed: Subroutine, width: int) -> Subroutine:
    """The same gates, but the first qubits of the workspace are a parameter, which takes a call's `spare`."""
    lent = Register("lent", "bits", Role.OUT, range(placed.param_qubits, placed.param_qubits + width))
    return placed.changed(params=(*placed.params, lent), work=placed.work - width)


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
        self.moved: dict[Qubits, tuple[int, ...]] = {}  # by these shifts; the same qubits often recur
        self.lanes: dict[int, list[int]] = {}  # where in `ops` each lane's calls are

    def place(self, body: Body, top: int) -> None:
        if top > self.peak:
            self.set_peak(top, None, 0)
        ops = self.ops
        for op in body:
            if type(op) is Gate:
                name, operands, angle = op
                moves = max(operands) >= ANCILLA_STRIDE
                ops.append(make_gate((name, self.move(operands), angle)) if moves else op)
            elif type(op) is Call:
                callee, args, inverse, lane, _, spare, _ = op
                if not callee.body:
                    continue  # it may have no qubits either, and OpenQASM has no gate without any
                if spare := spare[: callee.work]:
                    if (key := (callee, len(spare))) not in self.lent:
                        self.lent[key] = _with_lent_work(*key)
                    callee, args = self.lent[key], (*args, spare)
                call = make_call((callee, self.arguments(args), inverse, lane, top, (), ()))
                if lane:
                    self.lanes.setdefault(lane, []).append(len(ops))
                elif (top + callee.work, len(spare)) > (self.peak, self.lent_at_peak):
                    self.set_peak(top + callee.work, call, len(spare))
                ops.append(call)
            elif type(op) is Borrow:
                qubits = op.register.qubits
                number, shift = qubits.start // ANCILLA_STRIDE, top - qubits.start
                if self.shifts.setdefault(number, shift) != shift:
                    self.shifts[number] = shift
                    self.moved.clear()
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

    def move(self, qubits: Qubits) -> tuple[int, ...]:
        moved = self.moved.get(qubits)
        if moved is None:
            shifts = self.shifts
            moved = self.moved[qubits] = tuple(
                [q + shifts[q // ANCILLA_STRIDE] if q >= ANCILLA_STRIDE else q for q in qubits]
            )
        return moved

    def arguments(self, args: tuple[Qubits, ...]) -> tuple[Qubits, ...]:
        placed: list[Qubits] = []
        for qubits in args:
            if type(qubits) is not range or qubits.step != 1:
                placed.append(self.move(qubits))
            elif qubits.start < ANCILLA_STRIDE:
                placed.append(qubits)
            else:
                shift = self.shifts[qubits.start // ANCILLA_STRIDE]
                placed.append(range(qubits.start + shift, qubits.stop + shift))
        return tuple(placed)
