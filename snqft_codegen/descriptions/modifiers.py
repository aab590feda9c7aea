"""The inverse and the controlled form of any block."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from random import Random

from ..ir.builder import Builder
from ..ir.nodes import Call, Qubits, Role, Subroutine
from ..planning.request import Request
from .description import Case, Description, Fields, OutlineStep, State
from .holdings import Field, Numbers


@dataclass(frozen=True)
class _Modified(Description):
    inner: Description

    def __post_init__(self) -> None:
        for name in ("n", "is_planned", "has_holes", "is_transform"):
            object.__setattr__(self, name, getattr(self.inner, name))


class Inverse(_Modified):
    @property
    def title(self) -> str:
        return f"inverse {self.inner.title}"

    @cached_property
    def inputs(self) -> Fields:
        return self.inner.outputs

    @cached_property
    def outputs(self) -> Fields:
        """A register that a block prepares comes back to 0 only from that very state."""
        fields = dict(self.inner.inputs)
        if not self.is_transform:
            listed = {qubit for field in fields.values() for qubit in field.qubits}
            if others := [[qubit] for qubit in range(self.width) if qubit not in listed]:
                fields["prepared"] = Field(Numbers(len(others)), others)
        return fields

    @cached_property
    def width(self) -> int:
        return self.inner.width

    def outline(self) -> list[OutlineStep]:
        return [step._replace(title=f"{step.title}, undone") for step in reversed(self.inner.outline())]

    def construct(self, request: Request) -> Subroutine:
        sub = self.inner.source(request)
        params = tuple(p._replace(role=Role.INOUT) if p.role is Role.OUT else p for p in sub.params)
        call = Call(sub, tuple(param.qubits for param in params), inverse=True)
        return Subroutine(f"inverse_{sub.name}", f"The inverse of {sub.name}.", params, (call,))

    def column(self, basis: int) -> State:
        return self._columns(basis)

    @cached_property
    def _columns(self) -> Callable[[int], State]:
        return self.inner.inverse_columns()

    def inverse_columns(self) -> Callable[[int], State]:
        return self.inner.column

    def cases(self, samples: int, rng: Random) -> tuple[list[Case], bool]:
        cases, complete = self.inner.cases(samples, rng)
        return [Case(case.expected, case.start) for case in cases], complete


@dataclass(frozen=True)
class Controlled(_Modified):
    """It acts where all of its controls are 1, and elsewhere leaves every basis state alone."""

    controls: int = 1

    @property
    def title(self) -> str:
        return f"controlled {self.inner.title}"

    @cached_property
    def inputs(self) -> Fields:
        return {**self.inner.inputs, "control": Field.starting_at(self.inner.width, Numbers(self.controls))}

    @cached_property
    def outputs(self) -> Fields:
        return {**self.inner.outputs, "control": self.inputs["control"]}

    def outline(self) -> list[OutlineStep]:
        return [step._replace(reads=step.reads | {"control"}) for step in self.inner.outline()]

    def construct(self, request: Request) -> Subroutine:
        sub = self.inner.source(replace(request, controlled=True))
        c = Builder(f"controlled_{sub.name}", f"Where every control is 1: {sub.doc}")
        own = [param for param in sub.params if param.qubits.stop <= self.inner.width]
        registers: list[Qubits] = [c.updates(param.name, len(param.qubits), param.kind) for param in own]
        controls = c.reads("control", self.controls, "bits")
        if len(own) == len(sub.params):
            with c.when(*controls):
                c.call(sub, *registers)
        elif self.controls == 1:  # a transform is planned with one control of its own
            c.call(sub, *registers, controls)
        else:
            with c.ancilla("all") as flag, c.computed(c.flip, *flag, *controls):
                c.call(sub, *registers, flag)
        return c.finish()

    def column(self, basis: int) -> State:
        return self._switched(self.inner.column, basis)

    def inverse_columns(self) -> Callable[[int], State]:
        columns = self.inner.inverse_columns()
        return lambda basis: self._switched(columns, basis)

    def cases(self, samples: int, rng: Random) -> tuple[list[Case], bool]:
        cases, complete = self.inner.cases(samples, rng)
        on = [Case(self._turned_on(case.start), self._turned_on(case.expected)) for case in cases]
        # Switched off, it must also leave alone bits that are no valid input.
        bases = [next(iter(case.start)) for case in cases[:samples]]
        bases += (rng.getrandbits(self.inner.width) for _ in range(samples))
        off = [basis | rng.randrange((1 << self.controls) - 1) << self.inner.width for basis in bases]
        return on + [Case({basis: 1}, {basis: 1}) for basis in off], complete

    @property
    def _all_on(self) -> int:
        return (1 << self.controls) - 1 << self.inner.width

    def _switched(self, column: Callable[[int], State], basis: int) -> State:
        if ~basis & self._all_on:
            return {basis: 1}
        return self._turned_on(column(basis ^ self._all_on))

    def _turned_on(self, state: State) -> State:
        return {basis | self._all_on: amplitude for basis, amplitude in state.items()}


def inverse_of(description: Description) -> Description:
    if isinstance(description, Controlled):
        return replace(description, inner=inverse_of(description.inner))
    return description.inner if isinstance(description, Inverse) else Inverse(description)


def with_control(description: Description) -> Description:
    if isinstance(description, Controlled):
        return replace(description, controls=description.controls + 1)
    return Controlled(description)
