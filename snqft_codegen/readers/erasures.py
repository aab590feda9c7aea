"""A measurement inside a circuit, the CZ that may depend on it, and the reset that must follow."""

from collections.abc import Sequence

from ..simulation.erasures import DISCARD, ERASE
from ..simulation.listing import Device, Elementary, Listing, Nested
from ..support.errors import InputError


class Outcome:
    """A measured bit whose value is left open, since an erasure is checked for both values at once."""


class Recorder:
    """Takes a program's steps into a listing. It checks the order of an erasure's three, and joins them.

    The interpreters go on with whatever `measure` returns. If that were 0 or 1 they would compute with it,
    so a recorder that chooses outcomes can follow one history through a program.
    """

    def __init__(self, listing: Listing) -> None:
        self.listing = listing
        self._qubits: tuple[int, ...] = ()  # of the erasure so far: the measured one is last
        self._outcome: Outcome | None = None

    def apply(self, op: Elementary | Nested) -> None:
        self.require_finished()
        self.listing.append(op)

    def measure(self, qubit: int) -> Outcome | int:
        self.require_finished()
        self._qubits, self._outcome = (qubit,), Outcome()
        return self._outcome

    def require_latest(self, outcome: object) -> None:
        if outcome is not self._outcome:
            raise InputError("a branch does not depend on the measurement just before it")

    def correct(self, outcome: object, pair: Sequence[int]) -> None:
        if len(self._qubits) != 1:
            raise InputError("a conditional CZ does not come straight after a measurement")
        self.require_latest(outcome)
        self._qubits = (*pair, *self._qubits)

    def reset(self, qubit: int) -> None:
        if self._qubits[-1:] != (qubit,):
            raise InputError(f"qubit {qubit} is reset, and has not just been measured")
        qubits, self._qubits = self._qubits, ()
        self.apply(Elementary(ERASE if len(qubits) > 1 else DISCARD, qubits))

    def require_finished(self) -> None:
        if self._qubits:
            raise InputError(f"qubit {self._qubits[-1]} is measured inside the circuit, and not then reset")


class Feeder(Recorder):
    """Hands a semiclassical program's steps to a device. It joins an erasure's, as a recorder does."""

    def __init__(self, device: Device, erasure_bit: int | None = None) -> None:
        super().__init__(Listing(0))
        self.device, self.erasure_bit = device, erasure_bit

    def apply(self, op: Elementary | Nested) -> None:
        self.require_finished()
        self.device.apply(op)

    def observe(self, qubit: int) -> int:
        self.require_finished()
        return self.device.measure(qubit)

    def measure_into(self, qubit: int, bit: int) -> Outcome | int:
        return self.measure(qubit) if bit == self.erasure_bit else self.observe(qubit)

    def reset(self, qubit: int) -> None:
        if self._qubits:
            super().reset(qubit)
        else:
            self.device.reset(qubit)
