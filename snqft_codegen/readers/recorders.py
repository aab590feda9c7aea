"""Where the gates, measurements and resets of a running program go, in either language.

An *erasure* is a measurement inside a circuit, the CZ that may depend on it, and the reset that must follow.
"""

from collections.abc import Sequence

from ..simulation.erasures import DISCARD, ERASE
from ..simulation.listing import Device, Elementary, Listing, Nested
from ..support.errors import InputError


class Outcome:
    """A measured bit whose value is left open, since an erasure is checked for both values at once."""


class Recorder:
    """Takes a program's steps into a listing. It checks the order of an erasure's three, and joins them."""

    def __init__(self, listing: Listing) -> None:
        self.listing = listing
        self._qubits: tuple[int, ...] = ()  # of the erasure so far: the measured one is last
        self._outcome: Outcome | None = None

    def apply(self, op: Elementary | Nested) -> None:
        self.require_finished()
        self.listing.append(op)

    def measure(self, qubit: int) -> Outcome:
        self.require_finished()
        self._qubits, self._outcome = (qubit,), Outcome()
        return self._outcome

    def latest(self) -> Outcome:
        if not self._outcome:
            raise InputError("a branch does not come straight after a measurement")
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


class EntryPoint(Recorder):
    """The top level, which also measures into numbered bits.

    With no device, the program is a circuit: such a measurement ends it, and has no outcome. With one,
    the program is a sampler: its steps go to the device, which gives the outcomes of one history.
    """

    def __init__(self, qubits: int, erasure_bit: int | None = None, device: Device | None = None) -> None:
        super().__init__(Listing(qubits))
        self.erasure_bit, self._device = erasure_bit, device
        self.measured: dict[int, int] = {}  # the qubit behind each bit
        self.outcomes: dict[int, int] = {}
        self.ended = False

    def apply(self, op: Elementary | Nested) -> None:
        if self.ended:
            raise InputError("a gate follows a measurement or an output record")
        self.require_finished()
        if self._device is not None:
            self._device.apply(op)
        else:
            self.listing.append(op)

    def measure_into(self, qubit: int, bit: int) -> None:
        if bit == self.erasure_bit:
            self.measure(qubit)
            return
        if self._device is not None:
            self.require_finished()
            self.outcomes[bit] = self._device.measure(qubit)
        elif bit in self.measured:
            raise InputError(f"result {bit} is written twice, so a measurement is lost")
        else:
            self.ended = True
        self.measured[bit] = qubit

    def read(self, bit: int) -> Outcome | int:
        if bit == self.erasure_bit:
            return self.latest()
        if self._device is None:
            raise InputError(
                "it reads a result other than the last: only the one bit of scratch may be tested"
            )
        if bit not in self.outcomes:
            raise InputError(f"no measurement writes bit {bit} before it is read, so it may be truncated")
        return self.outcomes[bit]

    def reset(self, qubit: int) -> None:
        if self._device is not None and not self._qubits:
            self._device.reset(qubit)
        else:
            super().reset(qubit)
