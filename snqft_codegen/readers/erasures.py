"""A measurement inside a circuit, the CZ that may depend on it, and the reset that must follow."""

from collections.abc import Sequence

from ..simulation.erasures import DISCARD, ERASE
from ..simulation.listing import Elementary
from ..support.errors import InputError


class Erasures:
    """Checks the order of those three steps as a reader meets them, and joins them into one gate."""

    def __init__(self) -> None:
        self._qubits: tuple[int, ...] = ()  # so far: the measured one is last

    def measure(self, qubit: int) -> None:
        self.require_finished()
        self._qubits = (qubit,)

    def correct(self, pair: Sequence[int]) -> None:
        if len(self._qubits) != 1:
            raise InputError("a conditional CZ does not come straight after a measurement")
        self._qubits = (*pair, *self._qubits)

    def reset(self, qubit: int) -> Elementary:
        if self._qubits[-1:] != (qubit,):
            raise InputError(f"qubit {qubit} is reset, and has not just been measured")
        qubits, self._qubits = self._qubits, ()
        return Elementary(ERASE if len(qubits) > 1 else DISCARD, qubits)

    def require_finished(self) -> None:
        if self._qubits:
            raise InputError(f"qubit {self._qubits[-1]} is measured inside the circuit, and not then reset")
