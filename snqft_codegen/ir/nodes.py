"""The node types.

Qubits are integers local to their subroutine. Parameters are numbered from 0 in order. Each ancilla
loan numbers its qubits from a multiple of LOAN, until placement moves them behind the parameters.
Where a qubit is a control, `~qubit` means "when it is 0".
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from .angles import Angle
from .tags import UNTAGGED, Tag

Qubits = range | tuple[int, ...]
ANCILLA_STRIDE = 1 << 32


class IRError(Exception):
    """A malformed program. This is a fault in a construction or a pass, never in a user's input."""


class Role(Enum):
    IN = "in"  # unchanged on return
    INOUT = "inout"
    OUT = "out"  # zero on entry
    ENABLE = "enable"  # the last parameter; filled by the caller's controls, not by an argument
    GRADIENT = "gradient"  # after even that; a pass hands the one phase gradient down to it


IMPLICIT = (Role.ENABLE, Role.GRADIENT)


class Register(NamedTuple):
    name: str
    kind: str
    role: Role
    qubits: range


class Gate(NamedTuple):
    """A gate from the gate table: controls first, then the target."""

    name: str
    qubits: tuple[int, ...]
    angle: Angle | None = None


class Call(NamedTuple):
    """Calls in different lanes get different workspace. `work` is where it starts, once placed.

    `spare` qubits are 0 for the length of the call, and placement makes them part of that workspace.
    """

    callee: "Subroutine"
    args: tuple[Qubits, ...]
    inverse: bool = False
    lane: int = 0
    work: int = 0
    spare: Qubits = ()


class When(NamedTuple):
    """Run `body` where every control holds. With a single control, `otherwise` runs elsewhere."""

    controls: tuple[int, ...]
    body: "Body"
    otherwise: "Body" = ()


class Switch(NamedTuple):
    """Run the case that the selector's value names. Values not listed never occur."""

    selector: Qubits
    cases: tuple[tuple[int, "Body"], ...]


class Within(NamedTuple):
    """`outer`, then `body`, then the inverse of `outer`. A control applies to the body alone.

    The body must leave alone what `outer` touches, unless `outer` is a change of basis.
    """

    outer: "Body"
    body: "Body"
    changes_basis: bool = False


class Borrow(NamedTuple):
    """Lend `body` qubits in state zero; it returns them in state zero."""

    register: Register
    body: "Body"


class Block(NamedTuple):
    """A real isometry from the `inputs` codes to the `outputs` codes, which include them.

    Row i is √weight times the integers, once each column is scaled to length one.
    """

    inputs: tuple[int, ...]
    outputs: tuple[int, ...]
    rows: tuple[tuple[Fraction, tuple[int, ...]], ...]
    label: str = ""  # for the printed IR


class Table(NamedTuple):
    """Apply to `target` the block that the selector's value names. Values not listed never occur.

    With arrivals, the target holds arrivals[k] for the blocks' code k + 1, and the last of them for code
    0. One written as ~code comes with a minus sign.
    """

    selector: Qubits
    target: Qubits
    blocks: tuple[tuple[int, Block], ...]
    input_codes: tuple[int, ...] = ()


class Turn(NamedTuple):
    """Rotate the target's two amplitudes by the fraction of a quarter turn that a register holds."""

    angle: Qubits
    target: int
    inverse: bool = False


class Hole(NamedTuple):
    """An operation that holds angles, before the planner has chosen how to build it."""

    kind: str
    size: int
    input_codes: tuple[int, ...] = ()  # as in a table, where a level has codes of its own


Op = Gate | Call | When | Switch | Within | Borrow | Table | Turn
Body = tuple[Op, ...]
Model = Callable[..., tuple[int, ...]]


@dataclass(frozen=True, eq=False, repr=False)
class Subroutine:
    """Compared by identity, so that each is lowered, counted and emitted once."""

    name: str
    doc: str
    params: tuple[Register, ...]
    body: Body
    ancilla_registers: int = 0  # how many multiples of LOAN are taken
    work: int = 0  # qubits behind the parameters, once placed
    model: Model | None = None  # the parameters' values on return, from those on entry
    inverse_model: Model | None = None
    error: float = 0.0  # bound on the distance from the ideal operation, its callees' aside
    hole: Hole | None = None  # what this only stands in for
    tag: Tag = UNTAGGED

    def __repr__(self) -> str:
        return f"<Subroutine {self.name}>"

    @property
    def param_qubits(self) -> int:
        return self.params[-1].qubits.stop if self.params else 0

    @property
    def qubits(self) -> int:
        return self.param_qubits + self.work

    @cached_property
    def argument_widths(self) -> list[int]:
        return [len(param.qubits) for param in self.params if param.role not in IMPLICIT]

    @property
    def takes_enable(self) -> bool:
        return any(param.role is Role.ENABLE for param in self.params[-2:])

    @property
    def gradient(self) -> range:
        return self.params[-1].qubits if self.params and self.params[-1].role is Role.GRADIENT else range(0)

    def __getitem__(self, name: str) -> range:
        return next(param.qubits for param in self.params if param.name == name)


def qubit_of(control: int) -> int:
    return control if control >= 0 else ~control


def holds(qubits: Qubits, value: int) -> Iterator[int]:
    """The controls that say a register holds this value."""
    return (qubit if value >> place & 1 else ~qubit for place, qubit in enumerate(qubits))


def bits_of(qubits: Qubits, value: int) -> list[int]:
    """The qubits that are 1 when a register holds this value."""
    return [qubit for place, qubit in enumerate(qubits) if value >> place & 1]


def split(qubits: range, width: int) -> list[range]:
    """An array register as its elements."""
    return [qubits[start : start + width] for start in range(0, len(qubits), width)]
