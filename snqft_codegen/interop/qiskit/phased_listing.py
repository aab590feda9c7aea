"""Listings that keep their global phase, and so can be controlled, inverted and repeated exactly."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from math import isnan, pi

from ...ir.gates import GATES
from ...simulation.fusion import Fuser, Toffoli
from ...simulation.listing import Elementary, Listing, Nested
from ...support.errors import InputError
from ...support.limits import MAX_NESTING, MAX_SIMULATED_GATES

_PHASE_GATES = {"z": pi, "s": pi / 2, "sdg": -pi / 2, "t": pi / 4, "tdg": -pi / 4}
GATE_NAMES = ("x", "cx", "cz", "h", "ry", "rz", *_PHASE_GATES)


class PhasedListing(Listing):
    """Its unitary is exp(i `phase`) times that of its gates, with the callees' phases counted in `phase`.

    The phase is NaN where it is not known. `qubits` grows past the operands by scratch qubits, which are 0
    going in and coming out.
    """

    def __init__(self, operands: int, phase: float = 0.0) -> None:
        super().__init__(operands)
        self.phase = phase
        self._free = operands  # the first scratch qubit that is not in use

    def append(self, op: Elementary | Nested) -> None:
        try:
            super().append(op)
        except InputError:
            raise InputError(
                f"the circuit expands past the limit of {MAX_SIMULATED_GATES:,} gates or "
                f"{MAX_NESTING} levels of nesting, so it cannot be simulated or compiled"
            ) from None

    def gate(self, name: str, *qubits: int, angle: float = 0.0) -> None:
        self.append(Elementary(name, qubits, angle))

    def call(self, callee: "PhasedListing", qubits: Sequence[int], inverse: bool = False) -> None:
        self.append(Nested(callee, [*qubits, *self._scratch(callee.qubits - len(qubits))], inverse))
        self.phase += -callee.phase if inverse else callee.phase

    def shift_phase(self, qubit: int, angle: float) -> None:
        """Multiply by exp(i `angle`) where the qubit is 1."""
        self.gate("rz", qubit, angle=angle)
        self.phase += angle / 2

    def rotate_if(self, control: int, axis: str, target: int, angle: float) -> None:
        for half in (angle / 2, -angle / 2):
            self.gate(axis, target, angle=half)
            self.gate("cx", control, target)

    @contextmanager
    def flag(self, qubits: Sequence[int], value: int) -> Iterator[int]:
        """A qubit that is 1 just where `qubits`, least significant first, hold the value."""
        start, scratch = len(self.ops), self._scratch(len(qubits) - 1)
        for place, qubit in enumerate(qubits):
            if not value >> place & 1:
                self.gate("x", qubit)
        for operands in zip([qubits[0], *scratch], qubits[1:], scratch):
            self.append(Nested(_TOFFOLI, operands))
        computed = self.ops[start:]
        self._free += len(scratch)
        yield scratch[-1] if scratch else qubits[0]
        self._free -= len(scratch)
        for op in reversed(computed):
            self.append(op)

    def _scratch(self, count: int) -> range:
        self.qubits = max(self.qubits, self._free + count)
        return range(self._free, self._free + count)


_TOFFOLI = Listing(3)
for _part in GATES["toffoli"].definition:
    _TOFFOLI.append(Elementary(_part.name, _part.qubits))


def power(base: PhasedListing, operands: int, exponent: int) -> PhasedListing:
    """By squaring, so that an exponent past the limit is refused at once."""
    result, qubits = PhasedListing(operands), range(operands)
    for place in range(abs(exponent).bit_length()):
        if place:
            root, base = base, PhasedListing(operands)
            base.call(root, qubits)
            base.call(root, qubits)
        if abs(exponent) >> place & 1:
            result.call(base, qubits, exponent < 0)
    return result


class Controller:
    """Controls each listing once, however often it is called. Qiskit's own `control` flattens the gate."""

    def __init__(self) -> None:
        self._fuser = Fuser()
        self._known: dict[Listing, PhasedListing] = {}

    def control(self, base: PhasedListing, operands: int, controls: int, value: int) -> PhasedListing:
        """The controls come first, and must hold the value."""
        if not controls:
            return base
        if isnan(base.phase):
            raise InputError("a controlled gate's global phase has unbound parameters; assign them first")
        result = PhasedListing(controls + operands)
        with result.flag(range(controls), value) as flag:
            result.call(self._gates_of(base), [flag, *range(controls, controls + operands)])
            result.shift_phase(flag, base.phase)
        return result

    def _gates_of(self, base: Listing) -> PhasedListing:
        """The gates alone, without the phase, under a new qubit 0."""
        if base not in self._known:
            result = PhasedListing(base.qubits + 1)
            # Fused first, since the simulator is quick only while a Toffoli stays a Toffoli.
            for op in self._fuser.fuse(base.ops):
                if isinstance(op, Toffoli):
                    _control_toffoli(result, op.target + 1, op.first + 1, op.second + 1, op.phases)
                elif isinstance(op, Nested):
                    result.call(self._gates_of(op.listing), [0, *(q + 1 for q in op.qubits)], op.inverse)
                else:
                    _control_gate(result, op.name, [q + 1 for q in op.qubits], op.angle)
            self._known[base] = result
        return self._known[base]


def _control_toffoli(
    listing: PhasedListing, target: int, first: int, second: int, phases: Sequence[tuple[int, complex]]
) -> None:
    for value, factor in phases:
        with listing.flag([0, target, first, second], value << 1 | 1) as flag:
            if factor == -1:
                listing.gate("z", flag)
            else:
                listing.shift_phase(flag, factor.imag * pi / 2)
    with listing.flag([0, first, second], 0b111) as flag:
        listing.gate("cx", flag, target)


def _control_gate(listing: PhasedListing, name: str, qubits: Sequence[int], angle: float) -> None:
    if name == "x":
        listing.gate("cx", 0, *qubits)
    elif name == "cx":
        listing.append(Nested(_TOFFOLI, [0, *qubits]))
    elif name == "cz":
        with listing.flag([0, *qubits], 0b111) as flag:
            listing.gate("z", flag)
    elif name == "h":
        _control_gate(listing, "z", qubits, 0)
        _control_gate(listing, "ry", qubits, pi / 2)
    elif name in _PHASE_GATES:
        with listing.flag([0, *qubits], 0b11) as flag:
            listing.shift_phase(flag, _PHASE_GATES[name])
    else:
        listing.rotate_if(0, name, qubits[0], angle)
