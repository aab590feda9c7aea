"""What the names of an OpenQASM program stand for, and the rules on declaring them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...simulation.listing import Listing
from ...support.errors import InputError
from ..evaluation import Budget
from ..recorders import EntryPoint, Recorder

_IN_BOTH = """
    include gate qreg creg measure reset barrier if pi sin cos tan exp sqrt U CX
    x y z h s sdg t tdg rx ry rz cx cy cz ch crz ccx id u1 u2 u3
"""
_IN_2 = "opaque ln cu1 cu3"
_IN_3 = """
    p sx cp crx cry swap cswap cu phase cphase tau euler π τ ℇ
    arccos arcsin arctan ceiling floor log mod popcount rotl rotr real imag
"""
_KEYWORDS_IN_3 = """
    OPENQASM include gate qreg creg measure reset barrier if gphase sizeof
    def cal defcal defcalgrammar extern box let break continue else end return for while in switch case
    default pragma input output const readonly mutable qubit bool bit int uint float angle complex array
    void duration stretch inv pow ctrl negctrl durationof delay true false im
"""
_RESERVED = {2: {*(_IN_BOTH + _IN_2).split()}, 3: {*(_IN_BOTH + _IN_3 + _KEYWORDS_IN_3).split()}}

Step = Callable[[], Any]


class Type(NamedTuple):
    """`kind` is float, int, bit, qubit or result. Only a register or an array has a length.

    A result is a bit of a register. Like a qubit, it stands for its number among all those of the program.
    """

    kind: str
    length: int | None = None
    allowed: range = range(-(2**63), 2**63)  # for an integer


@dataclass(slots=True)
class Variable:
    """No subroutine can call itself, so a variable needs only one place for its value.

    The value of a register is known from the start: a definition numbers its own qubits from 0.
    """

    name: str
    type: Type
    value: Any = None
    writable: bool = False


@dataclass
class Subroutine:
    parameters: list[Variable]
    result: Type | None
    run: Callable[[], tuple[Listing, Any]]  # what it does and returns, once its parameters are set
    runs: dict[tuple[Any, ...], tuple[Listing, Any]] = field(default_factory=dict)  # by classical arguments


class Globals:
    """What the top level and every definition share."""

    def __init__(self, version: int, budget: Budget) -> None:
        self.version, self.budget, self.entry = version, budget, EntryPoint(0)
        self.gates: dict[str, Listing] = {}
        self.subroutines: dict[str, Subroutine] = {}
        self.included = self.has_loops = False
        self.used_too_early: str | None = None  # a standard gate that comes before the include


class Scope:
    """The names of the top level, or of one definition, and the recorder of its current run."""

    def __init__(self, shared: Globals, recorder: Recorder) -> None:
        self.shared, self.recorder = shared, recorder
        self.blocks: list[dict[str, Variable]] = [{}]  # the innermost is last
        # Most statements and operands repeat, and are parsed once for as long as their names mean the same.
        self.statements: dict[str, Step] = {}
        self.operands: dict[str, Any] = {}

    def find(self, name: str) -> Variable:
        for block in reversed(self.blocks):
            if name in block:
                return block[name]
        raise InputError(f"{name:.60} is not declared before it is used")

    def require_free(self, name: str) -> None:
        shared = self.shared
        if name in _RESERVED[shared.version]:
            raise InputError(f"{name} is declared, but the language or its standard gates have that name")
        if shared.version == 2 and not name[0].islower():
            raise InputError(f"{name:.60} is declared, but names in OpenQASM 2 start with a small letter")
        if name in self.blocks[-1] or name in shared.gates or name in shared.subroutines:
            raise InputError(f"{name:.60} is declared twice")

    def declare(self, variable: Variable) -> Variable:
        self.require_free(variable.name)
        self.blocks[-1][variable.name] = variable
        if len(self.blocks) > 1:  # it may hide another
            self._forget()
        return variable

    def enter_block(self) -> None:
        self.blocks.append({})

    def leave_block(self) -> None:
        if self.blocks.pop():
            self._forget()

    def _forget(self) -> None:
        self.statements.clear()
        self.operands.clear()
