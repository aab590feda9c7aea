"""Push controls down to the gates that need them, and combine many controls into one with ANDs.

After this pass no `When` is left. A controlled call becomes a call of the callee's controlled version, which
takes the control as its `enable` qubit. A *flag* here is an ancilla that holds the AND of some controls.
"""

from collections.abc import Callable
from itertools import islice
from weakref import WeakKeyDictionary

from ..arithmetic.adders import copy_if
from ..arithmetic.multiplexer import and_by_rotations
from ..ir.angles import PI
from ..ir.gates import settle
from ..ir.nodes import (
    Body,
    Borrow,
    Call,
    Gate,
    IRError,
    Op,
    Register,
    Role,
    Subroutine,
    Turn,
    When,
    Within,
    ancilla_register,
    qubit_of,
)

Controls = tuple[int, ...]

_FLIPS = ("x", "loose_x", "cx", "and", "unand", "rccx", "toffoli")
# Z and H are reflections, so each equals RY(−θ) X RY(θ) for this θ. Then only the X needs the control.
_TURN_TO_X = {"z": PI / 2, "h": PI / 4}
# Past this many controls, a chain of Toffolis takes fewer CX gates than a multiplexer.
_MOST_MULTIPLEXED = 6
_VARIANTS: WeakKeyDictionary[Subroutine, Subroutine] = WeakKeyDictionary()


def lower_controls(sub: Subroutine, few_qubits: bool = False, clifford_t: bool = False) -> Subroutine:
    lowering = _Lowering(sub, few_qubits, clifford_t)
    body = lowering.body(sub.body, ())
    return sub.changed(body=body, ancilla_registers=lowering.ancilla_registers)


def controlled(sub: Subroutine) -> Subroutine:
    """The subroutine with one more parameter, which switches it on."""
    if not sub.takes_enable and sub not in _VARIANTS:
        enable = Register("enable", "bit", Role.ENABLE, range(sub.param_qubits, sub.param_qubits + 1))
        body = (When((enable.qubits[0],), sub.body),)
        params = (*sub.params, enable)
        _VARIANTS[sub] = Subroutine(
            f"{sub.name}_if", sub.doc, params, body, sub.ancilla_registers, error=sub.error, tag=sub.tag
        )
    return _VARIANTS.get(sub, sub)


class _Lowering:
    def __init__(self, sub: Subroutine, few_qubits: bool, clifford_t: bool) -> None:
        self.ancilla_registers = sub.ancilla_registers
        self.params = range(sub.param_qubits)
        self.few_qubits = few_qubits
        self.multiplexes = range(3, _MOST_MULTIPLEXED + 1) if few_qubits and not clifford_t else range(0)

    def body(self, body: Body, controls: Controls) -> Body:
        if len(controls) > 1 and body and not self.uses_controls_once(body):
            return self.with_flag(controls, lambda flag: self.body(body, (flag,)))
        lowered: list[Op] = []
        for op in body:
            # Most gates and calls are lowered already, so they take a short cut.
            if type(op) is Gate and not controls and op.name != "loose_x" and min(op.qubits) >= 0:
                lowered.append(op)
            elif type(op) is Borrow:
                lowered.append(Borrow(op.register, self.body(op.body, controls)))
            elif type(op) is Call and not controls and not op.callee.takes_enable:
                lowered.append(op)
            else:
                lowered += self.op(op, controls)
        return tuple(lowered)

    def uses_controls_once(self, body: Body) -> bool:
        """If so, a flag for the controls would save nothing."""
        op = body[0]
        if len(body) > 1 or isinstance(op, Call | Turn):
            return False
        if isinstance(op, Gate):
            return op.angle is None
        return not (isinstance(op, When) and op.otherwise) or self.few_qubits

    def op(self, op: Op, controls: Controls) -> Body:
        match op:
            case Gate():
                return self.gate(op, controls)
            case Call():
                return self.call(op, controls)
            case Turn():
                return self.turn(op, *controls) if controls else (op,)
            case Within():
                # Lowering may borrow idle qubits that the other part uses. The verifier allows that only in
                # a change of basis, so we mark it as one.
                return (Within(self.body(op.outer, ()), self.body(op.body, controls), changes_basis=True),)
            case When() if not op.otherwise:
                return self.body(op.body, controls + op.controls)
            case When():
                return self.branch(op, controls)
        raise IRError(f"{type(op).__name__} must be lowered before controls are")

    def branch(self, op: When, controls: Controls) -> Body:
        """Lower a `When` that has two sides. Under a further control, the two sides share one AND."""
        (test,) = op.controls
        if not controls or self.few_qubits:
            return self.body(op.body, (*controls, test)) + self.body(op.otherwise, (*controls, ~test))
        (control,) = controls
        return self.with_ancilla(
            lambda flag: (
                *_positive(Gate("and", (control, test, flag))),
                *self.both_sides(op, control, flag, test),
                *_positive(Gate("unand", (control, ~test, flag))),
            )
        )

    def both_sides(self, op: When, control: int, flag: int, first: int) -> Body:
        """Run both sides of `op`, given flag = control AND `first`, where `first` is its test or the
        negation.

        This is unary iteration (Babbush et al., "Encoding electronic spectra in quantum circuits with linear
        T complexity"). A CX from the control turns the flag of one side into the flag of the other.
        """
        sides = (op.body, op.otherwise) if first == op.controls[0] else (op.otherwise, op.body)
        change = _positive(Gate("cx", (control, flag)))
        forks = [
            side[0] for side in sides if len(side) == 1 and isinstance(side[0], When) and side[0].otherwise
        ]
        if len(forks) < 2 or forks[0].controls != forks[1].controls:
            return (*self.body(sides[0], (flag,)), *change, *self.body(sides[1], (flag,)))
        # Both sides branch again, on the same qubit. Then one Toffoli turns the last inner flag of the first
        # side into the first inner flag of the second, in place of an uncomputation and a new AND.
        (test,) = forks[0].controls
        return self.with_ancilla(
            lambda inner: (
                *_positive(Gate("and", (flag, test, inner))),
                *self.both_sides(forks[0], flag, inner, test),
                *_positive(Gate("rccx", (control, ~test, inner))),
                *change,
                *self.both_sides(forks[1], flag, inner, ~test),
                *_positive(Gate("unand", (flag, test, inner))),
            )
        )

    def call(self, op: Call, controls: Controls) -> Body:
        def enabled(flag: int) -> Body:
            return (op._replace(callee=controlled(op.callee), args=(*op.args, (flag,))),)

        if not controls:
            return self.with_ancilla(lambda flag: (Within((Gate("x", (flag,)),), enabled(flag)),))
        return _as_positive(controls, enabled(qubit_of(controls[0])))

    def turn(self, op: Turn, control: int) -> Body:
        """A controlled turn is a plain turn by a copy of the angle, which is 0 where the control fails."""
        copy = self.ancilla("angle", len(op.angle))
        mask = _as_positive(
            (control,), (Call(copy_if(len(op.angle)), ((qubit_of(control),), op.angle, copy.qubits)),)
        )
        return (Borrow(copy, (Within(mask, (op._replace(angle=copy.qubits),), changes_basis=True),)),)

    def gate(self, gate: Gate, controls: Controls) -> Body:
        if (not controls and gate.name != "loose_x") or gate == settle(gate.qubits[0]):
            return _positive(gate)
        if gate.name == "discard":  # where the controls fail, its qubit is 0 and nothing happens
            return (gate,)
        *own, target = gate.qubits
        if gate.name in _FLIPS:
            return self.flip((*controls, *own), target, "rccx" if gate.name == "loose_x" else "toffoli")
        if gate.name in ("s", "sdg", "t", "tdg"):
            # These put a phase on |1⟩, so the target is in effect one more control.
            return self.with_flag((*controls, target), lambda flag: (Gate(gate.name, (flag,)),))
        flip = self.flip(controls, target)
        if gate.name == "cz":
            return self.gate(Gate("z", (target,)), (*controls, *own))
        if gate.name in _TURN_TO_X:
            return (Within((Gate("ry", (target,), _TURN_TO_X[gate.name]),), flip, changes_basis=True),)
        if gate.angle is None:
            raise IRError(f"gate {gate.name} has no controlled form")
        half = Gate(gate.name, (target,), gate.angle / 2)
        return (Within((half,), flip, changes_basis=True), *flip)

    def flip(self, controls: Controls, target: int, last: str = "toffoli") -> Body:
        """An X under any number of controls. `last` is the kind of Toffoli that acts on the target."""
        if len(controls) <= 2:
            return _positive(Gate(("x", "cx", last)[len(controls)], (*controls, target)))
        if len(controls) in self.multiplexes and last == "toffoli":
            return self.with_flag(controls, lambda flag: (Gate("cx", (flag, target)),))
        if self.few_qubits:
            busy = {target, *map(qubit_of, controls)}
            idle = list(islice((qubit for qubit in self.params if qubit not in busy), len(controls) - 2))
            if len(idle) == len(controls) - 2:
                return _flip_through_idle_qubits(controls, idle, target)
        return self.with_flag(controls[:2], lambda flag: self.flip((flag, *controls[2:]), target, last))

    def with_flag(self, controls: Controls, use: Callable[[int], Body]) -> Body:
        """Run `use` on a qubit that is 1 exactly where all the controls hold."""
        if len(controls) > 2 and not self.few_qubits:
            return self.with_flag(controls[:2], lambda flag: self.with_flag((flag, *controls[2:]), use))
        return self.with_ancilla(lambda flag: (Within(self.set_flag(controls, flag), use(flag), True),))

    def set_flag(self, controls: Controls, flag: int) -> Body:
        if len(controls) == 2:
            return _positive(Gate("and", (*controls, flag)))
        if len(controls) in self.multiplexes:
            qubits = tuple(map(qubit_of, controls))
            return _as_positive(controls, (Call(and_by_rotations(len(controls)), (qubits, (flag,))),))
        return self.flip(controls, flag)

    def with_ancilla(self, use: Callable[[int], Body]) -> Body:
        flag = self.ancilla("flag", 1)
        return (Borrow(flag, use(flag.qubits[0])),)

    def ancilla(self, name: str, width: int) -> Register:
        self.ancilla_registers += 1
        return ancilla_register(self.ancilla_registers, name, "bits" if width > 1 else "bit", width)


def _positive(gate: Gate) -> Body:
    """The gate without negated controls."""
    if min(gate.qubits) >= 0:
        return (gate,)
    plain = Gate(gate.name, tuple(map(qubit_of, gate.qubits)))
    if gate.name == "cx":
        return (plain, Gate("x", gate.qubits[1:]))
    return _as_positive(gate.qubits, (plain,))


def _as_positive(controls: Controls, body: Body) -> Body:
    """Surround the body with X gates on those controls that are controls on 0."""
    flips = tuple(Gate("x", (~control,)) for control in controls if control < 0)
    return (*flips, *body, *flips)


def _flip_through_idle_qubits(controls: Controls, idle: list[int], target: int) -> Body:
    """A multi-controlled X that borrows qubits in any state, and restores them.

    This is lemma 7.2 of Barenco et al., "Elementary gates for quantum computation".
    """
    first, second, *rest = map(qubit_of, controls)
    top, *middle = reversed([Gate("toffoli", qubits) for qubits in zip(rest, idle, (*idle[1:], target))])
    chain = (*middle, Gate("toffoli", (first, second, idle[0])), *reversed(middle))
    return _as_positive(controls, (top, *chain, top, *chain))
