"""A thin layer above the IR, for programs that measure early and act on the outcomes.

The IR itself is unitary, so that any part of it can be inverted or controlled. A sampler is a plain list of
steps, which can be neither: unitary operations, measurements, resets, conditions and classical statements.

Classical bits are numbered from 0: first those of the result register, and then scratch bits.

A program that computes its angles at run time has two more variables, both arrays. `rows` is the shape so
far, as row lengths. `numbers` holds fractions from 0 to 1, which subroutines with the tags `LOAD_NUMBER` and
`RY_BY_NUMBER` read. The classical statements are written out in `templates/run_time.*.j2`.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from .nodes import Call, Gate, Qubits, Subroutine
from .tags import Tag


class Measure(NamedTuple):
    qubit: int
    bit: int


class Reset(NamedTuple):
    """Return to 0 a qubit that has been measured."""

    qubit: int


class If(NamedTuple):
    """Run a body where one classical bit has this value. The body neither measures nor tests another bit."""

    bit: int
    value: bool
    body: tuple[Gate | Call, ...]


class OneOf(NamedTuple):
    """Conditions of which at most one holds in any shot."""

    cases: tuple[If, ...]


class StartShape(NamedTuple):
    """Set `rows` to the shape of one box."""


class FindLift(NamedTuple):
    """Fill `numbers` from `rows`, for a lift with room for so many corners.

    Entry 2k is the content of addable corner k as a letter stores it, divided by 2^`content_width`. Entry
    2k − 1 is the angle, in quarter turns, of the node of the corner tree whose right half starts at corner k.
    """

    corners: int
    content_width: int


class AddCorner(NamedTuple):
    """Add a box to `rows`, in the addable corner whose index these bits hold."""

    bits: range


class AddContent(NamedTuple):
    """Add to `rows` the box whose content these bits hold, as a letter stores it."""

    bits: range


class WriteRow(NamedTuple):
    """Put on qubits that are 0 the row of the box that was added last."""

    qubits: Qubits


class WriteLength(NamedTuple):
    """Put on qubits that are 0 the length of one row."""

    row: int
    qubits: Qubits


class Section(NamedTuple):
    """Does nothing. The steps that follow come from within these subroutines, the outermost first."""

    tags: tuple[Tag, ...]


class MeasureEarly(NamedTuple):
    """Run a unitary subroutine and measure some of its qubits. `passes/measure_early` turns this into steps.

    `inputs` maps the subroutine's qubits that do not start at 0 to the program's. `results` maps those to
    measure to their bits. `spare` are qubits of the program that are 0, and may be left in any state.
    """

    callee: Subroutine
    inputs: Mapping[int, int]
    results: Mapping[int, int]
    spare: Qubits = ()


Classical = StartShape | FindLift | AddCorner | AddContent | WriteRow | WriteLength
Step = Gate | Call | Measure | Reset | If | OneOf | Section | Classical | MeasureEarly


class Sampler(NamedTuple):
    """A lowered program. `root` has its registers, and as its body every unitary operation of the steps."""

    root: Subroutine
    steps: tuple[Step, ...]
    results: int  # the width of the result register
    error: float  # a bound on the error of one shot, like `Subroutine.error`
    largest_shape: int = 0  # the most boxes in `rows`; 0 if no angle is computed at run time

    @property
    def scratch_bits(self) -> int:
        bits = (step.bit for step in self.steps if isinstance(step, Measure))
        return max(max(bits, default=-1) + 1 - self.results, 0)

    @property
    def numbers(self) -> int:
        """The length of that array."""
        return max((2 * step.corners - 1 for step in self.steps if isinstance(step, FindLift)), default=0)


def conditions_of(step: Step) -> tuple[If, ...]:
    return step.cases if isinstance(step, OneOf) else (step,) if isinstance(step, If) else ()


def unitary_ops(steps: Iterable[Step]) -> Iterator[Gate | Call]:
    """Those under conditions too."""
    for step in steps:
        if isinstance(step, Gate | Call):
            yield step
        for condition in conditions_of(step):
            yield from condition.body
