"""The one kind of block."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from itertools import islice, product
from math import prod
from random import Random
from typing import Any, NamedTuple, TypeVar

from ..ir.nodes import Subroutine
from ..ir.tags import Kind, Tag
from ..planning.lowering import Lowering
from ..planning.mixing import may_round
from ..planning.request import Request
from .holdings import Field, Holding, Label

State = dict[int, complex]  # by basis state, qubit 0 least significant
Terms = Iterable[tuple[Sequence[Label], complex]]  # a label for each output, and the amplitude of those
Fields = dict[str, Field]  # under their keys in a manifest
R = TypeVar("R", bound=Request)

_MOST_TERMS = 50_000
_MOST_INPUTS_LISTED = 5_000
_MOST_INPUTS_INVERTED = 720
_TRIES_FOR_EACH_SAMPLE = 16


class Undefined(Exception):
    """The definition does not say what happens, or would take too long to. The message says which."""


def require_few(terms: int) -> None:
    """For a definition to call before it lists up to so many terms."""
    if terms > _MOST_TERMS:
        raise Undefined(f"it spreads a state over more than {_MOST_TERMS:,} basis states")


class Register(NamedTuple):
    """What it holds going in and coming out. None stands for all zeros."""

    before: Holding | None
    after: Holding | None


class Case(NamedTuple):
    start: State
    expected: State


class OutlineStep(NamedTuple):
    """A box in a drawing, and the names of its registers."""

    title: str
    is_block: bool
    changes: set[str]
    reads: set[str]


class Description(ABC):
    """A subclass is a frozen dataclass, which gives `n`, `title`, `registers`, `construct` and `define`.

    The rest follows from those. Qubits that no field lists are 0.
    """

    n: int  # the block concerns S_n
    is_planned = False  # whether `construct` depends on the request
    has_holes = False  # and whether it may then round angles
    is_transform = False  # a transform has an ε and options of its own, and its outputs are what is decoded
    keeps_global_phase = True  # under the gate set of rotations

    def __reduce__(self) -> tuple[Any, ...]:
        """Without what it has cached."""
        return type(self), tuple(getattr(self, name) for name in self.__match_args__)  # type: ignore[attr-defined]

    @property
    @abstractmethod
    def title(self) -> str: ...

    @property
    def registers(self) -> Sequence[Register]:
        """In the order of the construction's parameters. A block may give `inputs` and `outputs` instead."""
        raise NotImplementedError

    @abstractmethod
    def construct(self, request: Request) -> Subroutine: ...

    def define(self, *labels: Label) -> Terms:
        """What becomes of a label for each input. It comes from `symmetric/`, and never from a circuit."""
        raise Undefined("it has no definition on these labels")

    # Registers

    @cached_property
    def inputs(self) -> Fields:
        return self._fields([register.before for register in self.registers])

    @cached_property
    def outputs(self) -> Fields:
        return self._fields([register.after for register in self.registers])

    @cached_property
    def width(self) -> int:
        """Of its registers, without the workspace."""
        fields = (*self.inputs.values(), *self.outputs.values())
        return max((max(field.qubits, default=-1) for field in fields), default=-1) + 1

    @property
    def measured(self) -> Sequence[int]:
        """The qubit behind each classical bit, when the block runs as a program."""
        return [qubit for field in self.outputs.values() for qubit in field.qubits]

    @property
    def classical_registers(self) -> Mapping[str, Sequence[int]]:
        """The bits of each, if the results are split into several."""
        return {}

    def outline(self) -> list[OutlineStep]:
        """Its steps, if a drawing is to show more than one box."""
        return []

    def notes(self, request: Request) -> list[str]:
        """For the comment at the top of a file."""
        lines = [f"The {self.title}. Every qubit that is not listed is 0, in and out."]
        for side, fields in (("Input", self.inputs), ("Output", self.outputs)):
            for key, field in fields.items():
                places = "; ".join(" ".join(map(str, part)) or "none" for part in field.parts)
                lines.append(
                    f"{side} {key}: {field.holds}. The qubits of each number, lowest first: {places}"
                )
        return [*lines, "The amplitudes are right up to one global phase."] if request.clifford_t else lines

    def _fields(self, holdings: Sequence[Holding | None]) -> Fields:
        fields, first = {}, 0
        for register, holds in zip(self.registers, holdings):
            if holds:
                fields[holds.key] = Field.starting_at(first, holds)
            first += max(sum(side.widths) for side in register if side)
        return fields

    # Planning

    def source(self, request: Request) -> Subroutine:
        return self.tagged(self.construct(request))

    def tagged(self, sub: Subroutine) -> Subroutine:
        """So that the breakdown gives it a row."""
        return replace(sub, tag=Tag(Kind.BLOCK, self.n, (self.title,))) if sub.tag.kind is Kind.OTHER else sub

    def rounds(self, request: Request) -> bool:
        """Whether it needs a share of ε."""
        return self.is_transform or (self.has_holes and may_round(request))

    def under(self, request: R, **changes: Any) -> tuple["Description", R]:
        """What to build when some options change."""
        return self, replace(request, **changes)

    def sampled(self, request: Request, lowering: Lowering) -> Subroutine:
        """The lowered program under `semiclassical`, for a block that allows that."""
        raise NotImplementedError

    def computes_at_run_time(self, request: Request) -> bool:
        return False

    @property
    def blocks(self) -> Sequence[Any]:
        """The builds of the blocks that it is made of, which can be checked where the whole cannot."""
        return ()

    # The definition, on basis states

    def state(self, start: int, work: int) -> State:
        """What a run from this basis state ends in. It may raise Undefined after so many steps."""
        return self.column(start)

    def column(self, basis: int) -> State:
        labels = [field.read(basis) for field in self.inputs.values()]
        valid = [label for label in labels if label is not None]
        if len(valid) < len(labels) or self._basis_of(valid) != basis:
            raise Undefined("it is given bits that are no valid input")
        return self._image(valid)

    def inverse_columns(self) -> Callable[[int], State]:
        """Those of the adjoint. A state outside the block's image loses some of its length."""
        if self.input_count > _MOST_INPUTS_INVERTED:
            raise Undefined(f"its inverse is worked out for at most {_MOST_INPUTS_INVERTED:,} inputs")
        rows: dict[int, State] = defaultdict(dict)
        for case in self._every_case(_MOST_TERMS * 20):
            (start,) = case.start
            for basis, amplitude in case.expected.items():
                rows[basis][start] = amplitude.conjugate()
        return rows.__getitem__

    @property
    def input_count(self) -> int:
        return prod(field.holds.count for field in self.inputs.values())

    def cases(self, samples: int, rng: Random) -> tuple[list[Case], bool]:
        """Inputs to check, and whether those are all that there are."""
        if self.input_count <= _MOST_INPUTS_LISTED:
            try:
                return list(self._every_case(_MOST_TERMS * 4)), True
            except Undefined:
                if self.input_count == 1:
                    raise
        cases = list(islice(self._drawn_cases(_TRIES_FOR_EACH_SAMPLE * samples, rng), 2 * samples))
        if not cases:
            raise Undefined("every input that was drawn spreads too widely")
        return cases, False

    def _every_case(self, most_terms: int) -> Iterator[Case]:
        for labels in product(*(field.holds.labels() for field in self.inputs.values())):
            yield (case := Case({self._basis_of(labels): 1}, self._image(labels)))
            if (most_terms := most_terms - len(case.expected)) < 0:
                raise Undefined("its whole matrix is too large")

    def _drawn_cases(self, tries: int, rng: Random) -> Iterator[Case]:
        for _ in range(tries):
            labels = [field.holds.sample(rng) for field in self.inputs.values()]
            try:
                yield Case({self._basis_of(labels): 1}, self._image(labels))
            except Undefined:
                continue

    def _basis_of(self, labels: Sequence[Label]) -> int:
        return sum(field.write(label) for field, label in zip(self.inputs.values(), labels))

    def _image(self, labels: Sequence[Label]) -> State:
        writers = [cache(field.write) for field in self.outputs.values()]  # a label recurs in many terms
        return {
            sum(write(label) for write, label in zip(writers, outputs)): amplitude
            for outputs, amplitude in self.define(*labels)
            if amplitude
        }
