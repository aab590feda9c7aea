"""The node types. A program is a call graph of subroutines, and a subroutine's body is a tuple of nodes.

A qubit is an integer, local to its subroutine:

- The parameters take the numbers from 0, in the order of their declaration.
- An ancilla register has no position until the pass `place-ancillas` puts it behind the parameters.
  Until then, the k-th one is numbered from k · ANCILLA_STRIDE, far above any real qubit.
- In a list of controls, `~qubit` (which is negative) is a control on 0.

A construction is unitary, so that any part of it can be inverted or controlled. The passes reduce it to gates
and calls. A lowered program may hold the classical statements too, which measure, compute, test and loop.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import Enum
from fractions import Fraction
from functools import cached_property, partial
from itertools import compress
from typing import Any, NamedTuple, TypeVar, get_args

from .angles import Angle
from .tags import UNTAGGED, Tag
from .values import Entry, Value, Variable

Qubits = range | tuple[int, ...]
Q = TypeVar("Q", range, tuple[int, ...], Qubits)
ANCILLA_STRIDE = 1 << 32
_DIGIT_VALUES = bytes.maketrans(b"01", bytes((0, 1)))


class IRError(Exception):
    """A malformed program. This is a fault in a construction or a pass, never in a user's input."""


class Role(Enum):
    IN = "in"  # unchanged on return
    INOUT = "inout"
    OUT = "out"  # zero on entry
    # A construction passes no argument for these two. They are declared last, in this order.
    ENABLE = "enable"  # one qubit, which `lower-controls` sets to the AND of the call's controls
    GRADIENT = "gradient"  # the circuit's phase gradient, which `pass-gradient` supplies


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
    """Run a subroutine on the given qubits, forwards or backwards.

    The other fields concern the callee's workspace, which is the ancillas that it needs:

    - `lane`: calls in different lanes get separate workspace, so that they can run at the same time.
      Lane 0, the default, shares one stack.
    - `work`: the caller's qubit at which the workspace starts. `place-ancillas` fills this in.
    - `spare`: qubits of the caller's own registers that are known to be 0 throughout the call.
      They are used as workspace before any new qubit is.

    `values` are the classical arguments, one for each of the callee's `inputs`.
    """

    callee: "Subroutine"
    args: tuple[Qubits, ...]
    inverse: bool = False
    lane: int = 0
    work: int = 0
    spare: Qubits = ()
    values: tuple[Value, ...] = ()


# From a tuple of all the fields, in about half the constructor's time. For the busiest loops.
make_gate: Callable[[tuple[str, tuple[int, ...], Angle | None]], Gate] = partial(tuple.__new__, Gate)
make_call: Callable[[tuple[Any, ...]], Call] = partial(tuple.__new__, Call)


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
    """Compute, act, uncompute: `outer`, then `body`, then the inverse of `outer`.

    To control the whole, it is enough to control `body`, since the other two parts then cancel.
    Normally `body` only reads the qubits that `outer` touches, so that `outer`'s ancillas return to 0.
    With `changes_basis`, `outer` is a change of basis, and `body` may change those qubits too.
    """

    outer: "Body"
    body: "Body"
    changes_basis: bool = False


class Borrow(NamedTuple):
    """Lend `body` qubits in state zero; it returns them in state zero."""

    register: Register
    body: "Body"


class Block(NamedTuple):
    """One case of a `Table`: a real matrix with orthonormal columns, on some basis states of a register.

    A code is a value of the register. Column j is the image of the code `inputs[j]`, and row i is the
    amplitude on the code `outputs[i]`. Every input code is an output code too.

    The entries are kept exact. `rows[i]` is a pair (w, integers), and entry (i, j) is √w · integers[j],
    divided by the length of column j. This is the form of A_λ, where w is the weight of an addable corner.
    """

    inputs: tuple[int, ...]
    outputs: tuple[int, ...]
    rows: tuple[tuple[Fraction, tuple[int, ...]], ...]
    label: str = ""  # for the printed IR


class Table(NamedTuple):
    """Apply to `target` the block that the selector's value names. Values not listed never occur.

    `input_codes` is for a target whose values come in under other codes than the blocks' `inputs`. In a
    Mackey cell, removable row k comes in as k and ⋆ as the last code, while A_λ's block takes them as
    k + 1 and 0. So `input_codes[k]` stands for the blocks' input k + 1, and `input_codes[-1]` for their
    input 0. An entry written as ~code also multiplies that input by −1. If empty, no code is changed.
    """

    selector: Qubits
    target: Qubits
    blocks: tuple[tuple[int, Block], ...]
    input_codes: tuple[int, ...] = ()


class Turn(NamedTuple):
    """RY(2θ) on the target, where the register `angle` holds θ as a binary fraction of π/2.

    With `has_carry`, the first qubit of `angle` is no bit of the fraction, but adds a unit in its last place.
    """

    angle: Qubits
    target: int
    inverse: bool = False
    has_carry: bool = False


class Hole(NamedTuple):
    """A placeholder for an operation whose angles can be provided in several ways.

    A construction leaves holes, and the planner fills each with the cheapest way (see `constructions.plan`).
    """

    kind: str  # "embedding", "lift" or "mixer"
    size: int  # the boxes of the shape; for a mixer, the largest axial distance
    input_codes: tuple[int, ...] = ()  # as in `Table`
    rough: bool = False  # a lift whose error counts only to second order; see `constructions.checks`


class Measure(NamedTuple):
    """Classical bits are numbered from 0: first those of the result register, and then scratch bits."""

    qubit: int
    bit: int


class Reset(NamedTuple):
    """Return to 0 a qubit that has been measured."""

    qubit: int


class Declare(NamedTuple):
    """Make an array. Any subroutine that the program calls may read it."""

    array: Variable
    length: int


class Assign(NamedTuple):
    """The first assignment to a variable makes it, until the end of the body that holds that assignment."""

    target: Variable | Entry
    value: Value


class If(NamedTuple):
    condition: Value
    body: "Body"


class OneOf(NamedTuple):
    """Conditions on plain gates, of which at most one holds in any shot. So only the dearest counts."""

    cases: tuple[If, ...]


class For(NamedTuple):
    """Run the body at least once, counting from 0. With no counter, a file may write each round out."""

    counter: Variable | None
    rounds: Value
    body: "Body"


class Shifted(NamedTuple):
    """A gate or a call, with each operand moved along its register by its offset."""

    op: Gate | Call
    offsets: tuple[Value, ...]


class Rotate(NamedTuple):
    """The gate `ry` or `rz`, by an angle that the program computes."""

    name: str
    qubit: int
    angle: Value


class Section(NamedTuple):
    """Does nothing. What follows was written out from within these subroutines, the outermost first."""

    tags: tuple[Tag, ...]


Statement = Measure | Reset | Declare | Assign | If | OneOf | For | Shifted | Rotate | Section
Op = Gate | Call | When | Switch | Within | Borrow | Table | Turn | Statement
_STATEMENTS = frozenset(get_args(Statement))
Body = tuple[Op, ...]
Model = Callable[..., tuple[int, ...]]


@dataclass(frozen=True, eq=False, repr=False)
class Subroutine:
    """Compared by identity, so that each is lowered, counted and emitted once."""

    name: str
    doc: str
    params: tuple[Register, ...]
    body: Body
    ancilla_registers: int = 0  # how many have been numbered, until they are placed
    work: int = 0  # the width of the workspace, which follows the parameters, once it is placed
    widest: tuple[Register | Call, ...] = ()  # the ancillas and calls that hold that workspace at its peak
    model: Model | None = None  # for arithmetic: the parameters' values on return, from those on entry
    inverse_model: Model | None = None
    error: float = 0.0  # a bound on its distance from the ideal operation; callees have their own
    hole: Hole | None = None  # set if this is only a placeholder
    tag: Tag = UNTAGGED
    scratch: int = 0  # the width of the parameter that it leaves dirty, for the caller to uncompute
    own_gradient: range = range(0)  # for a whole circuit: the phase gradient that it prepares and clears
    inputs: tuple[Variable, ...] = ()  # classical parameters
    result: Value | None = None  # what a classical function returns, after its body

    def __repr__(self) -> str:
        return f"<Subroutine {self.name}>"

    def changed(self, **fields: Any) -> "Subroutine":
        """As `dataclasses.replace`, which is too slow for passes that copy thousands of small subroutines."""
        copy, values = object.__new__(Subroutine), vars(self) | fields
        for name in _CACHED:
            values.pop(name, None)
        object.__setattr__(copy, "__dict__", values)
        return copy

    @property
    def param_qubits(self) -> int:
        return self.params[-1].qubits.stop if self.params else 0

    @property
    def qubits(self) -> int:
        return self.param_qubits + self.work

    @cached_property
    def argument_widths(self) -> list[int]:
        return [len(param.qubits) for param in self.params if param.role not in IMPLICIT]

    @cached_property
    def has_statements(self) -> bool:
        """Whether its own body is more than unitary. It is then lowered already, and no pass changes it."""
        return not _STATEMENTS.isdisjoint(map(type, self.body))

    @cached_property
    def kinds(self) -> set[type]:
        """Of its own operations, at any depth."""
        kinds, bodies = set[type](), [self.body]
        while bodies:
            kinds.update(map(type, body := bodies.pop()))
            for op in body:
                if type(op) is not Gate and type(op) is not Call:
                    bodies += inner_bodies(op)
        return kinds

    @cached_property
    def callees(self) -> Iterable["Subroutine"]:
        """Each once, in the order of their first calls."""
        return tuple(_callees(self.body, {}))

    @cached_property
    def takes_enable(self) -> bool:
        return any(param.role is Role.ENABLE for param in self.params[-2:])

    @cached_property
    def gradient(self) -> range:
        return self.params[-1].qubits if self.params and self.params[-1].role is Role.GRADIENT else range(0)

    def __getitem__(self, name: str) -> range:
        return next(param.qubits for param in self.params if param.name == name)


_CACHED = [name for name, member in vars(Subroutine).items() if isinstance(member, cached_property)]


def _callees(body: Body, found: dict[Subroutine, None]) -> dict[Subroutine, None]:
    for op in body:
        if type(op) is Call:
            found[op.callee] = None
        elif type(op) is not Gate:
            for inner in inner_bodies(op):
                _callees(inner, found)
    return found


def inner_bodies(op: Op) -> tuple[Body, ...]:
    match op:
        case Borrow():
            return (op.body,)
        case Within():
            return op.outer, op.body
        case When():
            return op.body, op.otherwise
        case If() | For():
            return (op.body,)
        case OneOf():
            return (op.cases,)
        case Shifted():
            return ((op.op,),)
        case Switch():
            return tuple(body for _, body in op.cases)
    return ()


def ancilla_register(number: int, name: str, kind: str, width: int) -> Register:
    """A subroutine's ancilla register with this number, counted from 1, before it is placed."""
    return Register(name, kind, Role.OUT, range(number * ANCILLA_STRIDE, number * ANCILLA_STRIDE + width))


def qubit_of(control: int) -> int:
    return control if control >= 0 else ~control


def holds(qubits: Qubits, value: int) -> Iterator[int]:
    """The controls that say a register holds this value."""
    return (qubit if value >> place & 1 else ~qubit for place, qubit in enumerate(qubits))


def bits_of(qubits: Qubits, value: int) -> list[int]:
    """The qubits that are 1 when a register holds this value."""
    digits = f"{value & (1 << len(qubits)) - 1:b}".encode()
    return list(compress(qubits, digits[::-1].translate(_DIGIT_VALUES)))


def split(qubits: Q, width: int) -> list[Q]:
    """An array register as its elements."""
    return [qubits[start : start + width] for start in range(0, len(qubits), width)]
