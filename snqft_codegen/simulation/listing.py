"""The simulator's input: nested lists of elementary gates, with floats for angles."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from ..support.errors import InputError
from ..support.limits import MAX_NESTING
from .gates import INVERSES


class Elementary(NamedTuple):
    name: str
    qubits: Sequence[int]
    angle: float = 0.0

    def inverted(self) -> "Elementary":
        return Elementary(INVERSES.get(self.name, self.name), self.qubits, -self.angle)


class Nested(NamedTuple):
    """A call. `qubits[i]` is the caller's qubit that the callee knows as qubit i."""

    listing: "Listing"
    qubits: Sequence[int]
    inverse: bool = False

    def inverted(self) -> "Nested":
        return self._replace(inverse=not self.inverse)


@dataclass(eq=False)
class Listing:
    """A subroutine as the simulator takes it: gates, and calls to other listings, on qubits from 0.

    `size` counts its gates and calls with every call expanded, and `nesting` is the depth of its calls.
    `append` keeps both up to date, so that a huge expansion is known before anything runs.
    """

    qubits: int
    ops: list[Elementary | Nested] = field(default_factory=list)
    size: int = 0
    nesting: int = 0
    name: str = ""  # of the gate, def or function that a reader took it from

    def append(self, op: Elementary | Nested) -> None:
        if len(set(op.qubits)) != len(op.qubits):
            raise InputError("a gate is given the same qubit twice")
        self.size += 1
        if isinstance(op, Nested):
            self.size += op.listing.size
            self.nesting = max(self.nesting, op.listing.nesting + 1)
        if self.nesting > MAX_NESTING:
            raise InputError(f"its calls pass the limit of {MAX_NESTING} levels of nesting")
        self.ops.append(op)

    def holds(self, names: Collection[str]) -> bool:
        """Whether it or anything that it calls has a gate of one of these names."""
        seen, waiting = {self}, [self]
        while waiting:
            for op in waiting.pop().ops:
                if isinstance(op, Elementary):
                    if op.name in names:
                        return True
                elif op.listing not in seen:
                    seen.add(op.listing)
                    waiting.append(op.listing)
        return False


class ReadCircuit(NamedTuple):
    """What a reader finds in a file. `measured[i]` is the qubit that is measured into bit i."""

    listing: Listing
    measured: list[int]
    command: str | None  # from the header, if the file still has it
    notes: Sequence[str] = ()  # the header's comment lines, which bitcode does not keep
    definitions: Mapping[str, Listing] = {}  # OpenQASM's gates, and its subroutines on qubits alone
    has_loops: bool = False


class Device(Protocol):
    """What a program that acts on its measurements runs on. An erasure comes as one gate."""

    def apply(self, op: Elementary | Nested) -> None: ...

    def measure(self, qubit: int) -> int: ...

    def reset(self, qubit: int) -> None: ...


class Program(NamedTuple):
    qubits: int
    run: Callable[[Device], list[int]]  # one shot, which gives the bits of the result


class ReadSampler(NamedTuple):
    """A semiclassical file, of which only the header has been read.

    `load` takes the number of the bit that erasures measure into, if there are any.
    """

    command: str
    notes: Sequence[str]
    load: Callable[[int | None], Program]
