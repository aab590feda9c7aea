"""Check that a subroutine is well formed, and that it keeps to the roles of its registers.

A read-only register must be unchanged on return. It may change in between, so the verifier rejects a change
only where nothing could undo it. The rest depends on values: whether two writes really cancel, whether an
output register is 0 on entry, and whether an ancilla returns to 0. tests/ir/test_roles.py simulates that.
"""

from collections import Counter
from collections.abc import Iterable
from itertools import chain

from .gates import GATES, ROTATIONS
from .nodes import (
    Body,
    Borrow,
    Call,
    Gate,
    IRError,
    Op,
    Role,
    Subroutine,
    Switch,
    Table,
    Turn,
    When,
    Within,
    inner_bodies,
    qubit_of,
)
from .traverse import operands, walk


def verify(sub: Subroutine) -> None:
    try:
        _check(sub.body, set(range(sub.qubits)))
    except IRError as error:
        raise IRError(f"in {sub.name}: {error}") from None


def verify_roles(sub: Subroutine) -> None:
    """For a subroutine as it was written. The passes move its writes about, but keep their effect."""
    # A qubit is changed for good if exactly one operation writes it, and no change of basis does too.
    bases = (op.outer for op in walk(sub.body) if type(op) is Within and op.changes_basis)
    once = {qubit for qubit, writes in Counter(_written(sub.body)).items() if writes == 1}
    changed = once.difference(*map(_written, bases))
    for param in sub.params:
        if param.role in (Role.IN, Role.ENABLE) and not changed.isdisjoint(param.qubits):
            raise IRError(f"in {sub.name}: {param.name} is read-only, but is changed and never restored")


def _check(body: Body, usable: set[int]) -> None:
    """`usable` is every qubit in scope, less those that an enclosing control occupies."""
    for op in body:
        qubits = _operands(op)
        if len(set(qubits)) != len(qubits):
            raise IRError(f"{_describe(op)} uses a qubit twice")
        if not usable.issuperset(qubits):
            raise IRError(f"{_describe(op)} uses a qubit that is out of scope or controls it")
        _check_own_rules(op)
        if isinstance(op, Borrow):
            _check(op.body, usable.union(op.register.qubits))
        else:
            for inner in inner_bodies(op):
                _check(inner, usable.difference(qubits))


def _check_own_rules(op: Op) -> None:
    match op:
        case Gate():
            if op.name not in GATES or len(op.qubits) != len(GATES[op.name].axes) or op.qubits[-1] < 0:
                raise IRError(f"{_describe(op)} does not match the gate table")
            if (op.angle is None) == (op.name in ROTATIONS):
                raise IRError("a rotation takes an angle, and no other gate does")
        case Call():
            widths = [len(param.qubits) for param in op.callee.params]
            if list(map(len, op.args)) != widths[: max(len(op.args), len(op.callee.argument_widths))]:
                raise IRError(f"{_describe(op)} has arguments of the wrong widths")
        case When() if op.otherwise and len(op.controls) != 1:
            raise IRError("`otherwise` needs exactly one control")
        case Within() if not op.changes_basis:
            touched = set(chain.from_iterable(map(_operands, walk(op.outer))))
            if touched.intersection(_written(op.body)):
                raise IRError("a body changes a qubit that its uncomputation reads")


def _operands(op: Op) -> list[int]:
    match op:
        case Gate():
            return list(map(qubit_of, op.qubits))
        case Call():
            return operands(op) if op.work else [*chain.from_iterable(op.args)]  # it may be unplaced
        case When():
            return list(map(qubit_of, op.controls))
        case Switch():
            return list(op.selector)
        case Table():
            return [*op.selector, *op.target]
        case Turn():
            return [*op.angle, op.target]
    return []


def _written(body: Body) -> Iterable[int]:
    """Each qubit that an operation writes, once for each such operation. What is uncomputed is left out."""
    for op in body:
        match op:
            case Gate() if GATES[op.name].axes[-1] != "Z":
                yield op.qubits[-1]
            case Call():
                for param, arg in zip(op.callee.params, op.args):
                    yield from arg if param.role in (Role.INOUT, Role.OUT) else ()
            case Table():
                yield from op.target
            case Turn():
                yield op.target
            case Within():
                yield from _written(op.body)
            case _:
                for inner in inner_bodies(op):
                    yield from _written(inner)


def _describe(op: Op) -> str:
    if isinstance(op, Call):
        return f"the call of {op.callee.name}"
    return f"gate {op.name}" if isinstance(op, Gate) else type(op).__name__
