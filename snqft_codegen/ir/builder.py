"""Write a subroutine as ordinary Python, with `with` blocks for its scopes."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import ParamSpec

from .angles import Angle
from .nodes import (
    Assign,
    Body,
    Borrow,
    For,
    Gate,
    If,
    IRError,
    Model,
    Op,
    Qubits,
    Register,
    Role,
    Subroutine,
    Switch,
    Turn,
    When,
    Within,
    ancilla_register,
    make_call,
    make_gate,
)
from .tags import UNTAGGED, Tag
from .traverse import inverse
from .values import INT, Entry, Operand, Result, Type, Value, Variable, as_value

P = ParamSpec("P")


class Builder:
    def __init__(self, name: str, doc: str, tag: Tag = UNTAGGED) -> None:
        self._name, self._doc, self._tag = name, doc, tag
        self._params: list[Register] = []
        self._inputs: list[Variable] = []
        self._ops: list[Op] = []
        self._ancilla_registers = 0
        self._has_scratch = False

    def finish(
        self,
        model: Model | None = None,
        inverse_model: Model | None = None,
        error: float = 0.0,
        result: Value | None = None,
    ) -> Subroutine:
        return Subroutine(
            self._name,
            self._doc,
            tuple(self._params),
            tuple(self._ops),
            self._ancilla_registers,
            model=model,
            inverse_model=inverse_model,
            error=error,
            tag=self._tag,
            scratch=len(self._params[-1].qubits) if self._has_scratch else 0,
            inputs=tuple(self._inputs),
            result=result,
        )

    # Parameters

    def reads(self, name: str, width: int, kind: str = "uint") -> range:
        return self._declare(name, kind, Role.IN, width)

    def updates(self, name: str, width: int, kind: str = "uint") -> range:
        return self._declare(name, kind, Role.INOUT, width)

    def writes(self, name: str, width: int, kind: str = "uint") -> range:
        """A parameter that is zero on entry."""
        return self._declare(name, kind, Role.OUT, width)

    def enable(self) -> int:
        """A control qubit that the routine applies by hand, to just those gates that need it.

        It is 1 where all the controls of a call hold. Declare it after the other parameters.
        """
        return self._declare("enable", "bit", Role.ENABLE, 1)[0]

    def gradient(self, width: int) -> range:
        """The top qubits of the phase gradient, which no caller passes. Declare this last."""
        return self._declare("gradient", "phase", Role.GRADIENT, width)

    def scratch(self, width: int) -> range:
        """More qubits that start at 0 and may be left dirty, since the caller will uncompute this routine.

        Together they form the last parameter. `scratch(0)` declares that parameter without adding to it.
        """
        if not self._has_scratch:
            self.writes("scratch", 0, "bits")
            self._has_scratch = True
        held = self._params[-1].qubits
        self._params[-1] = self._params[-1]._replace(qubits=range(held.start, held.stop + width))
        return range(held.stop, held.stop + width)

    def _declare(self, name: str, kind: str, role: Role, width: int) -> range:
        if self._has_scratch:
            raise IRError(f"{self._name} declares {name} after its scratch, which must come last")
        start = self._params[-1].qubits.stop if self._params else 0
        self._params.append(Register(name, kind, role, range(start, start + width)))
        return self._params[-1].qubits

    # Operations

    def append(self, op: Op) -> None:
        self._ops.append(op)

    def gate(self, name: str, *qubits: int) -> None:
        self._ops.append(make_gate((name, qubits, None)))

    def x(self, *qubits: int) -> None:
        self._ops += [make_gate(("x", (qubit,), None)) for qubit in qubits]

    def cx(self, control: int, *targets: int) -> None:
        for target in targets:
            self._ops.append(make_gate(("cx", (control, target), None)))

    def xor(self, source: Qubits, target: Qubits) -> None:
        """target ^= source, on the bits that both have."""
        self._ops += [make_gate(("cx", pair, None)) for pair in zip(source, target)]

    def flip(self, target: int, *controls: int) -> None:
        """Flip the target where every control holds."""
        self._ops.append(When(controls, (Gate("x", (target,)),)))

    def ry(self, angle: Angle, qubit: int) -> None:
        if angle:
            self._ops.append(Gate("ry", (qubit,), angle))

    def turn(self, angle: Qubits, qubit: int) -> None:
        self._ops.append(Turn(angle, qubit))

    def call(
        self, callee: Subroutine, *args: Qubits, inverse: bool = False, lane: int = 0, spare: Qubits = ()
    ) -> None:
        if list(map(len, args)) != (expected := callee.argument_widths):
            raise IRError(f"{self._name} passes widths {list(map(len, args))} to {callee.name}{expected}")
        if callee.body:
            self._ops.append(make_call((callee, args, inverse, lane, 0, spare, ())))

    def call_with_scratch(self, callee: Subroutine, *args: Qubits, clean: bool = False) -> None:
        """Call a routine whose last two parameters are its result and its scratch.

        Its scratch becomes part of our own. With `clean`, we copy the result out and uncompute the call
        instead, which takes twice the gates but frees the scratch at once.
        """
        if not clean:
            self.call(callee, *args, self.scratch(callee.scratch))
            return
        *inputs, result = args
        with self.ancilla("result", len(result)) as copy, self.ancilla("scratch", callee.scratch) as scratch:
            with self.computed(self.call, callee, *inputs, copy, scratch):
                self.xor(copy, result)

    def switch(self, selector: Qubits, values: Iterable[int], case: Callable[[int], None]) -> None:
        """Run `case(value)` where the selector holds that value. No other value may occur."""
        self._ops.append(Switch(selector, tuple((value, self._record(case, value)) for value in values)))

    def undo(self, action: Callable[P, object], *args: P.args, **kwargs: P.kwargs) -> None:
        self._ops += inverse(self._record(action, *args, **kwargs))

    # Classical statements

    def takes(self, name: str, kind: Type) -> Variable:
        self._inputs.append(Variable(kind, name))
        return self._inputs[-1]

    def let(self, name: str, value: Operand) -> Variable:
        variable = Variable(as_value(value).type, name)
        self.assign(variable, value)
        return variable

    def assign(self, target: Variable | Entry, value: Operand) -> None:
        self._ops.append(Assign(target, as_value(value)))

    def provided(self, condition: Value) -> AbstractContextManager[None]:
        return self._scope(lambda body: If(condition, body))

    def repeated(self, rounds: int) -> AbstractContextManager[None]:
        return self._scope(lambda body: For(None, as_value(rounds), body))

    @contextmanager
    def loop(self, name: str, rounds: Operand) -> Iterator[Variable]:
        counter = Variable(INT, name)
        with self._scope(lambda body: For(counter, as_value(rounds), body)):
            yield counter

    # Scopes

    def when(self, *controls: int) -> AbstractContextManager[None]:
        return self._scope(lambda body: When(controls, body))

    def computed(
        self, action: Callable[P, object], *args: P.args, **kwargs: P.kwargs
    ) -> AbstractContextManager[None]:
        """Run the action on entry and its inverse on exit. The block only reads what it touches."""
        outer = self._record(action, *args, **kwargs)
        return self._scope(lambda body: Within(outer, body))

    def conjugated(
        self, action: Callable[P, object], *args: P.args, **kwargs: P.kwargs
    ) -> AbstractContextManager[None]:
        """Like `computed`, but the action is a change of basis, in which the block may write."""
        outer = self._record(action, *args, **kwargs)
        return self._scope(lambda body: Within(outer, body, changes_basis=True))

    @contextmanager
    def ancilla(self, name: str, width: int = 1, kind: str = "bits") -> Iterator[range]:
        self._ancilla_registers += 1
        register = ancilla_register(self._ancilla_registers, name, kind, width)
        outside, self._ops = self._ops, []
        yield register.qubits
        outside.append(Borrow(register, tuple(self._ops)))
        self._ops = outside

    @contextmanager
    def _scope(self, close: Callable[[Body], Op]) -> Iterator[None]:
        outside, self._ops = self._ops, []
        yield
        outside.append(close(tuple(self._ops)))
        self._ops = outside

    def _record(self, action: Callable[P, object], *args: P.args, **kwargs: P.kwargs) -> Body:
        outside, self._ops = self._ops, []
        action(*args, **kwargs)
        recorded, self._ops = tuple(self._ops), outside
        return recorded


def function(doc: str, **inputs: Type) -> Callable[[Callable[..., Value]], Callable[..., Value]]:
    """Make a classical function of the IR from a Python function that takes a builder and those inputs.

    Calling what is returned gives the value that the program will compute.
    """

    def decorate(write: Callable[..., Value]) -> Callable[..., Value]:
        c = Builder(write.__name__, doc)
        result = write(c, *(c.takes(name, kind) for name, kind in inputs.items()))
        sub = c.finish(result=result)

        def call(*arguments: Operand) -> Value:
            values = tuple(map(as_value, arguments))
            if [value.type for value in values] != list(inputs.values()):
                raise IRError(f"{sub.name} is given values of the wrong types")
            return Result(result.type, sub, values)

        return call

    return decorate
