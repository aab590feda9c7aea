"""What every block offers, besides what a program does."""

import warnings
from collections.abc import Sequence
from typing import Any, Literal

from ..descriptions.description import Description
from ..descriptions.modifiers import inverse_of, with_control
from ..driver.assembly import Assembly
from ..driver.options import CHOICES, Options, one_of, whole_number
from ..results.outcomes import decoder_for
from ..results.readings import Reading
from ..support.extras import require
from ..support.limits import MAX_N
from .program import Program

Transversal = Literal["insertion", "cyclic"]


class Block(Program):
    """A unitary on named registers, to build circuits from.

    `append_to` puts it into a Qiskit circuit, which `compile` then lowers. `inverse` and `controlled` give
    other blocks. It is also a `Program`, which runs from zeros and measures its outputs.

    >>> import snqft_codegen as sn
    >>> from qiskit import QuantumCircuit
    >>> circuit = QuantumCircuit()
    >>> group = sn.uniform_superposition(3).append_to(circuit)["group"]
    >>> list(sn.permute(3).controlled().append_to(circuit, group=group))
    ['group', 'systems', 'control', 'work']
    """

    _last_placed: tuple[Any, list[int]] | None = None  # the circuit, and the qubit of each of the block's

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_last_placed"}

    def append_to(self, circuit: Any, **registers: Any) -> dict[str, Any]:
        """Append the unitary alone to a Qiskit circuit, on the registers or lists of qubits that are named.

        Those not named are added to the circuit, and all blocks share one workspace. Returns them all.
        It warns if another block has left a register holding something that this one does not expect.
        """
        from ..interop.qiskit.appending import append_on_registers

        self._build.require_unitary("append_to")
        block = Block(self._build.in_circuits)
        chosen = append_on_registers(circuit, block._gate("append_to"), block.registers, registers)
        wires = [circuit.find_bit(qubit).index for qubit in circuit.data[-1].qubits]
        self._last_placed = (circuit, wires) if block._build is self._build else (circuit, [-1] * len(wires))
        return chosen

    def inverse(self) -> "Block":
        """The block that undoes this one, on the same registers."""
        self._build.require_reversible("inverse")
        return Block(Assembly(inverse_of(self._build.description), self._build.options))

    def controlled(self) -> "Block":
        """The block that acts only where all of `control` is 1. It adds that register, or a qubit to it."""
        self._build.require_reversible("controlled")
        return Block(Assembly(with_control(self._build.in_circuits.description), self._build.options))

    def to_gate(self) -> Any:
        """The unitary alone, as a Qiskit gate on all of `registers`."""
        self._build.require_unitary("to_gate")
        self._build.require_size(flat=False)
        return self._gate("to_gate")

    def to_bloq(self) -> Any:
        """The unitary alone, as a Qualtran Bloq on `registers`, but for `work` and `gradient`."""
        if self._build.options.semiclassical:  # a Bloq can undo ANDs by measurement, but holds no condition
            self._build.require_unitary("to_bloq")
        require("qualtran", "qualtran")
        from ..interop.qualtran.subroutines import SubroutineBloq

        return SubroutineBloq(self._build.root)

    def _gate(self, caller: str) -> Any:
        from ..interop.qiskit.blocks import BlockGate

        self._build.require_unitary(caller)
        return BlockGate(self._build)

    def _warn_if_misplaced(self, readings: Sequence[Reading]) -> None:
        if self._last_placed is None:
            return
        from ..interop.qiskit.appending import measures_otherwise

        qubits = decoder_for(self._build.manifest, readings).qubits
        if measures_otherwise(*self._last_placed, qubits, self._build.description.width):
            warnings.warn(
                "this block was appended to a circuit whose bits are in another order than its own. If these "
                "shots are of that circuit, they are misread; use compile(circuit).decode or .score",
                stacklevel=3,
            )


def block_of(description: Description) -> Block:
    build = Assembly(description, Options(description.n))
    _ = build.source  # so that a block past a limit is refused where it is made
    return Block(build)


def checked_group(n: object, transversal: object) -> int:
    one_of("transversal", transversal, CHOICES["transversal"])
    return whole_number("n", n, 2, MAX_N)
