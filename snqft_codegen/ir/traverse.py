"""Generic walks over bodies and call graphs."""

from collections import Counter
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from functools import cache
from itertools import chain
from typing import cast
from weakref import WeakKeyDictionary

from .gates import MEASURED, elementary, inverse_gate
from .nodes import (
    Assign,
    Body,
    Borrow,
    Call,
    For,
    Gate,
    If,
    IRError,
    Measure,
    OneOf,
    Op,
    Rotate,
    Shifted,
    Subroutine,
    Switch,
    Table,
    Turn,
    When,
    Within,
    inner_bodies,
    make_call,
)
from .values import Result, Value, parts_of

_MEASURES: WeakKeyDictionary[Subroutine, bool] = WeakKeyDictionary()


def map_bodies(op: Op, change: Callable[[Body], Body]) -> Op:
    """The operation with `change` applied to each body directly inside it."""
    match op:
        case Borrow():
            return Borrow(op.register, change(op.body))
        case Within():
            return Within(change(op.outer), change(op.body), op.changes_basis)
        case When():
            return When(op.controls, change(op.body), change(op.otherwise))
        case Switch():
            return Switch(op.selector, tuple((value, change(body)) for value, body in op.cases))
        case If() | For():
            return op._replace(body=change(op.body))
        case OneOf():
            return OneOf(tuple(case._replace(body=change(case.body)) for case in op.cases))
        case Shifted():
            (inner,) = placed_ops(change((op.op,)))
            return Shifted(inner, op.offsets)
    return op


def rewrite(body: Body, kind: type, replace: Callable[..., Iterable[Op]]) -> Body:
    """Replace every operation of one kind, at any depth, innermost first."""
    untouched = {Gate, Call} - {kind}

    def visit(ops: Body) -> Body:
        if untouched.issuperset(map(type, ops)):
            return ops
        result: list[Op] = []
        for op in ops:
            own = type(op)
            if own is not Gate and own is not Call:
                op = map_bodies(op, visit)
            if own is kind:
                result += replace(op)
            else:
                result.append(op)
        return tuple(result)

    return visit(body)


def rewritten(sub: Subroutine, kind: type, change: Callable[..., Iterable[Op]]) -> Subroutine:
    """The subroutine with its body rewritten. Most hold no operation of that kind, and need no copy."""
    if kind not in sub.kinds:
        return sub
    return sub.changed(body=rewrite(sub.body, kind, change))


def walk(body: Body) -> Iterator[Op]:
    """Every operation at any depth, without entering callees."""
    for op in body:
        yield op
        if type(op) is not Gate and type(op) is not Call:
            for inner in inner_bodies(op):
                yield from walk(inner)


def inverse(body: Body) -> Body:
    return tuple([inverse_gate(op) if type(op) is Gate else _inverse_op(op) for op in reversed(body)])


def _inverse_op(op: Op) -> Op:
    match op:
        case Call():
            return make_call((op.callee, op.args, not op.inverse, *op[3:]))
        case Turn():
            return op._replace(inverse=not op.inverse)
        case Within():
            return op._replace(body=inverse(op.body))
        case Table():
            raise IRError("a table is inverted by calling its subroutine in reverse")
    return map_bodies(op, inverse)


def directed_body(sub: Subroutine, inverted: bool) -> Body:
    """Classical statements cannot run backwards. So a subroutine that has any must be written so that it is
    undone by the same statements in the same order, with each gate and call inverted.
    """
    if not inverted:
        return sub.body
    return _inverted_in_place(sub.body) if sub.has_statements else inverse(sub.body)


def _inverted_in_place(body: Body) -> Body:
    ops: list[Op] = []
    for op in body:
        if isinstance(op, Rotate):
            ops.append(op._replace(angle=-1.0 * op.angle))
        elif isinstance(op, Gate | Call):
            ops += inverse((op,))
        else:
            ops.append(map_bodies(op, _inverted_in_place))
    return tuple(ops)


def values_in(sub: Subroutine) -> Iterator[Value]:
    """Every classical value in its own body and its result, down to their smallest parts."""
    values = [] if sub.result is None else [sub.result]
    for op in walk(sub.body):
        if type(op) is Call:
            values += op.values
        elif type(op) is not Gate:
            values += _own_values(op)
    return chain.from_iterable(map(parts_of, values))


def _own_values(op: Op) -> tuple[Value, ...]:
    match op:
        case Assign(target, value):
            return target, value
        case If(value) | For(_, value) | Rotate(_, _, value):
            return (value,)
        case Shifted():
            return op.offsets
    return ()


def functions_behind(values: Iterable[Value]) -> list[Subroutine]:
    """The classical functions that computing these values calls, callees first."""
    found: dict[Subroutine, None] = {}
    for function in dict.fromkeys(value.function for value in values if isinstance(value, Result)):
        found |= dict.fromkeys((*functions_behind(values_in(function)), function))
    return list(found)


def final_measurements(body: Body) -> tuple[Body, Body]:
    """A body without the measurements that it ends in, and those."""
    end = len(body)
    while end and isinstance(body[end - 1], Measure):
        end -= 1
    return body[:end], body[end:]


def call_graph(root: Subroutine) -> list[Subroutine]:
    """Every subroutine reachable from the root, callees before their callers."""
    order: dict[Subroutine, None] = {}

    def visit(sub: Subroutine) -> None:
        for callee in sub.callees:
            if callee not in order:
                visit(callee)
        order[sub] = None

    visit(root)
    return list(order)


def unique_names(subs: Iterable[Subroutine]) -> dict[Subroutine, str]:
    """A different name for each subroutine.

    Where several have the same name, each adds the width of a register that tells them apart. If there is no
    such register, they are numbered.
    """
    names = {sub: sub.name for sub in subs}
    namesakes: dict[str, list[Subroutine]] = {}
    for sub in names:
        namesakes.setdefault(sub.name, []).append(sub)
    for group in namesakes.values():
        for params in zip(*(sub.params for sub in group)):
            if len({len(param.qubits) for param in params}) == len(group) > 1:
                names |= {sub: f"{sub.name}_{p.name}{len(p.qubits)}" for sub, p in zip(group, params)}
                break
    uses: Counter[str] = Counter()
    for sub, name in names.items():
        uses[name] += 1
        names[sub] = name if uses[name] == 1 else f"{name}_v{uses[name]}"
    return names


def operands(op: Gate | Call) -> list[int]:
    """A gate's qubits; or every qubit a placed call passes, workspace included, in the callee's order."""
    if isinstance(op, Gate):
        return list(op.qubits)
    return [*chain.from_iterable(op.args), *range(op.work, op.work + op.callee.work)]


def placed_ops(body: Body) -> Iterator[Gate | Call]:
    """The operations of a fully lowered body."""
    if scopes := set(map(type, body)) - {Gate, Call}:
        raise IRError(f"{min(scope.__name__ for scope in scopes)} is not lowered")
    return cast(Iterator[Gate | Call], iter(body))


def elementary_ops(sub: Subroutine, inverted: bool) -> list[Gate | Call]:
    """A lowered body as calls and elementary gates; if inverted, in the order that `inv @` gives."""
    return as_elementary(directed_ops(sub, inverted), sub, inverted)


def as_elementary(ops: Iterable[Gate | Call], sub: Subroutine, inverted: bool) -> list[Gate | Call]:
    """The same, for some of the operations that the subroutine runs in this direction."""
    under_inv = inverted and not measures(sub)  # one that measures is written out, and never under `inv @`
    parts: list[Gate | Call] = []
    for op in ops:
        if isinstance(op, Call):
            parts.append(op)
        elif under_inv:
            parts += map(inverse_gate, reversed(elementary(inverse_gate(op))))
        else:
            parts += elementary(op)
    return parts


def directed_ops(sub: Subroutine, inverted: bool) -> list[Gate | Call]:
    """A lowered body, forwards or backwards, with each AND and Toffoli still one gate."""
    return list(placed_ops(inverse(sub.body) if inverted else sub.body))


def flatten(root: Subroutine) -> Iterator[tuple[Gate, list[int]]]:
    """Stream a lowered program's elementary gates, each with the qubits that it really acts on."""
    return cast(Iterator[tuple[Gate, list[int]]], top_level(root, elementary_ops, ()))


def top_level(
    root: Subroutine,
    ops_of: Callable[[Subroutine, bool], Sequence[Gate | Call]],
    whole: Container[Subroutine],
) -> Iterator[tuple[Gate | Call, list[int]]]:
    """Stream a lowered program's operations, each with the qubits of the whole circuit that it acts on.

    A call is replaced by its callee's operations, unless the callee is in `whole`.
    """
    ops_of = cache(ops_of)
    call = Call(root, (range(root.param_qubits),), work=root.param_qubits)
    stack: list[tuple[Iterator[Gate | Call], list[int]]] = [(iter([call]), list(range(root.qubits)))]
    while stack:
        ops, wires = stack[-1]
        for op in ops:
            if not isinstance(op, Call):
                yield op, [wires[qubit] for qubit in op.qubits]
            elif op.callee in whole:
                yield op, [wires[qubit] for qubit in operands(op)]
            else:
                stack.append((iter(ops_of(op.callee, op.inverse)), [wires[qubit] for qubit in operands(op)]))
                break
        else:
            stack.pop()


def measures(sub: Subroutine) -> bool:
    """Whether a lowered subroutine measures, in either direction."""
    if sub not in _MEASURES:
        _MEASURES[sub] = any(map(_measures, walk(sub.body)))
    return _MEASURES[sub]


def _measures(op: Op) -> bool:
    if type(op) is Gate:
        return op.name in MEASURED
    return measures(op.callee) if type(op) is Call else type(op) is Measure
