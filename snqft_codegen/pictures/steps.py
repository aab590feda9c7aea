"""Follow a circuit's registers through its calls, so that every panel of a picture knows them as wires."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from ..ir.nodes import (
    Body,
    Borrow,
    Call,
    Gate,
    IRError,
    Op,
    Register,
    Role,
    Subroutine,
    When,
    Within,
    qubit_of,
)
from ..ir.tags import UNTAGGED, Kind, Tag
from ..ir.traverse import inverse, walk
from ..registers.words import letters_of


class Wire(NamedTuple):
    register: str
    letter: int = 0


Wires = frozenset[Wire]
SHAPE = Wire("shape")
NONE: Wires = frozenset()

# The ancilla registers that get a wire. Any other is workspace.
_ANCILLAS = {name: Wire(name) for name in ("carry", "star", "spare", "angles", "weights", "content", "shape")}
_ANCILLAS["shapes"] = SHAPE


class Step(NamedTuple):
    """A call, or a gate that stands between calls."""

    op: Call | Gate
    changes: Wires
    reads: Wires
    controls: Wires
    scope: "Scope"

    @property
    def tag(self) -> Tag:
        return self.op.callee.tag if isinstance(self.op, Call) else UNTAGGED

    @property
    def backwards(self) -> bool:
        return isinstance(self.op, Call) and self.op.inverse

    @property
    def shape_shares(self) -> Wires:
        """The letters whose own qubits it takes as part of the shape."""
        pairs = zip(self.op.callee.params, self.op.args) if isinstance(self.op, Call) else ()
        wires = self.scope.own(qubit for param, qubits in pairs if _is_shape(param) for qubit in qubits)
        return frozenset(wire for wire in wires if wire.register == "left")

    def inside(self) -> list["Step"]:
        assert isinstance(self.op, Call)
        callee, scope = self.op.callee, Scope({})
        for param, qubits in zip(callee.params, self.op.args):
            for formal, actual in zip(param.qubits, qubits):
                if wire := self.scope.wire(param, actual):
                    scope.wires[formal] = wire
                else:
                    scope.flags[formal] = self.scope.sources((actual,))
        body = inverse(callee.body) if self.op.inverse else callee.body
        if not callee.takes_enable:
            return list(scope.steps(body, self.controls))
        scope.flags[callee["enable"][0]] = self.controls
        return list(scope.steps(body, NONE))


class Scope:
    """One run of a subroutine. A flag in the workspace stands for the wires that it was computed from."""

    def __init__(self, wires: Mapping[int, Wire]) -> None:
        self.wires = dict(wires)
        self.flags: dict[int, Wires] = {}

    def own(self, qubits: Iterable[int]) -> Wires:
        return frozenset(self.wires[qubit] for qubit in qubits if qubit in self.wires)

    def sources(self, controls: Iterable[int]) -> Wires:
        qubits = list(map(qubit_of, controls))
        return self.own(qubits).union(*(self.flags.get(qubit, NONE) for qubit in qubits))

    def wire(self, param: Register, qubit: int) -> Wire | None:
        """The wire to draw a qubit on. A letter's qubit that is passed as part of the shape counts as
        shape.
        """
        wire = self.wires.get(qubit)
        return SHAPE if wire and wire.register == "left" and _is_shape(param) else wire

    def steps(self, body: Body, controls: Wires) -> Iterator[Step]:
        for op in body:
            match op:
                case Call():
                    yield self._call(op, controls)
                case Gate():
                    *own, target = op.qubits
                    if target in self.wires:
                        yield Step(op, self.own((target,)), self.sources(own), controls, self)
                    else:
                        self.flags[target] = self.sources(op.qubits) | controls
                case When():
                    for branch in (op.body, op.otherwise):
                        yield from self.steps(branch, controls | self.sources(op.controls))
                case Borrow():
                    self._lend(op.register)
                    yield from self.steps(op.body, controls)
                case Within():
                    yield from self._within(op, controls)
                case _:
                    raise IRError(f"a {type(op).__name__} cannot be drawn; its subroutine is one box")

    def _lend(self, ancilla: Register) -> None:
        if ancilla.name == "signs":  # one more qubit for each letter
            self.wires |= {qubit: Wire("left", m) for m, qubit in enumerate(ancilla.qubits, 2)}
        elif ancilla.name in _ANCILLAS:
            self.wires |= dict.fromkeys(ancilla.qubits, _ANCILLAS[ancilla.name])

    def _call(self, op: Call, controls: Wires) -> Step:
        changes, reads = set[Wire](), set[Wire]()
        for param, qubits in zip(op.callee.params, op.args):
            (reads if param.role is Role.IN else changes).update(
                filter(None, (self.wire(param, qubit) for qubit in qubits))
            )
            reads.update(*(self.flags.get(qubit, NONE) for qubit in qubits))
        return Step(op, frozenset(changes), frozenset(reads), controls, self)

    def _within(self, op: Within, controls: Wires) -> Iterator[Step]:
        outer = list(self.steps(op.outer, NONE))
        if any(isinstance(step.op, Call) for step in outer):
            yield from (*outer, *self.steps(op.body, controls), *self.steps(inverse(op.outer), NONE))
            return
        # A few gates around a block count as part of it, unless they only free qubits for it to work in.
        reads = NONE if any(map(_takes_spare, walk(op.body))) else NONE.union(*(s.reads for s in outer))
        yield from (step._replace(reads=step.reads | reads) for step in self.steps(op.body, controls))


def root_wires(root: Subroutine, n: int) -> dict[int, Wire]:
    wires: dict[int, Wire] = {}
    for param in root.params:
        if param.kind == "word":
            for m, qubits in enumerate(letters_of(param.qubits, n), 1):
                wires |= dict.fromkeys(qubits, Wire(param.name, m))
        else:
            name = "kept shape" if param.name == "shape" and param.role is Role.OUT else param.name
            wires |= dict.fromkeys(param.qubits, Wire(name))
    return wires


def opened(steps: Iterable[Step], *kinds: Kind) -> Iterator[Step]:
    """With each call of these kinds replaced by what it does, at any depth."""
    for step in steps:
        if step.tag.kind in kinds:
            yield from opened(step.inside(), *kinds)
        else:
            yield step


def _is_shape(param: Register) -> bool:
    return param.kind in ("shape", "tallies")


def _takes_spare(op: Op) -> bool:
    return isinstance(op, Call) and bool(op.spare)
