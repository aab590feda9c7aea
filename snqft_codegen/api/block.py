"""What every building block offers, and what every whole program does."""

import os
import warnings
from collections.abc import Mapping, Sequence
from typing import Any

from ..cost.totals import Cost
from ..driver.build import Build
from ..driver.options import one_of
from ..driver.running import prepare_order
from ..interop.azure.jobs import upload
from ..ir.printer import named_registers
from ..results.by_register import ProgramBits, tally_registers
from ..results.counts import read_results
from ..results.formats.registers import OwnRegisters, Registers
from ..results.order import BIT_ORDERS
from ..support.errors import InputError
from ..support.extras import require
from ..support.files import user_path
from ..support.numeric import int_if_integer
from ..support.wording import worded

# A larger circuit takes seconds to build, which merely printing it should not set off.
_LARGEST_BUILT_TO_PRINT = 16


class Built:
    def __init__(self, build: Build) -> None:
        self._build = build

    @property
    def cost(self) -> Cost:
        return self._build.cost

    @property
    def breakdown(self) -> dict[str, Any]:
        """Where the cost goes: `by_kind`, `by_level` and `qubits_by_use`, as in `estimate --json`."""
        return self._build.breakdown.as_json()

    @property
    def registers(self) -> dict[str, int]:
        """Each register's width, in the order of the qubits. `work` is zero going in and coming out.

        A semiclassical circuit reuses its qubits, and leaves them in any state.
        """
        root = self._build.root
        return {**{r.name: len(r.qubits) for r in named_registers(root)}, "work": root.work}

    def __repr__(self) -> str:
        build = self._build
        if build.options.n > _LARGEST_BUILT_TO_PRINT and "cost" not in vars(build):
            return f"<{build.title}>"
        registers = ", ".join(f"{name}[{width}]" for name, width in self.registers.items() if width)
        dearest = f"{self.cost.cx:,} CX" if self.cost.t_is_estimate else f"{self.cost.t:,} T"
        return f"<{build.title} on {registers}: {dearest}>"


class Block(Built):
    """A unitary on named registers, to build circuits from."""

    def append_to(self, circuit: Any, **registers: Any) -> dict[str, Any]:
        """Append the unitary alone to a Qiskit circuit, on the registers or lists of qubits that are named.

        Those not named are added to the circuit, and all blocks share one workspace. Returns them all.
        """
        from ..interop.qiskit.blocks import append_on_registers

        return append_on_registers(circuit, self._gate("append_to"), self.registers, registers)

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
        return BlockGate(self._build, self._build.root, self._build.options.prefix)


class Program(Built):
    """A whole circuit, with its measurements."""

    def __init__(self, build: Build, classical_registers: Registers | None = None) -> None:
        super().__init__(build)
        self._classical_registers = classical_registers

    def counts(
        self, results: object, of: Any = None, bit_order: str = "auto", *, register: str | None = None
    ) -> dict[Any, float]:
        """How often a classical register holds each string of bits, bit 0 last. Lost shots count under None.

        `of` is a register of the Qiskit circuit or its name; by default, all the bits are read as one. With a
        list of registers, each key is a tuple of strings. The other arguments are those of `plot_shapes`.
        """
        one_of("bit_order", bit_order, BIT_ORDERS)
        build = self._build
        if not build.measured:
            raise InputError("this program measures nothing, so it has no counts")
        several, every_bit = isinstance(of, list | tuple), range(len(build.measured))
        own = self._classical_registers or {}
        registers = own or {"c": every_bit}
        names = [] if of is None else _register_names(of if several else [of], registers)
        asked = [every_bit] if of is None else [registers[name] for name in names]
        early = build.scratch_bits if build.options.semiclassical else None
        bits = ProgramBits(build.measured, self.cost.qubits, early, build.scratch_bits)
        readings = read_results(results, register, OwnRegisters(own, len(every_bit), next(iter(names), None)))
        counts, notes = tally_registers(readings, bits, own, asked, bit_order)
        for note in notes:
            warnings.warn(worded(note), stacklevel=2)
        return {key if several or key is None else key[0]: count for key, count in counts.items()}

    def qasm3(self, *, flat: bool = False, compact: bool = False) -> str:
        """With `flat`, standard gates and plain numbers only: no gate definitions or modifiers.

        With `compact`, a `def` for each subroutine, on whole registers. QDK reads that, and Qiskit does not.
        """
        return b"".join(self._build.chunks("qasm3", flat=flat, compact=compact)).decode()

    def qasm2(self) -> str:
        """OpenQASM 2, which is always flat."""
        return b"".join(self._build.chunks("qasm2")).decode()

    def qir_bitcode(self, *, compact: bool = False) -> bytes:
        """With `compact`, a function for each subroutine, on whole registers."""
        return b"".join(self._build.chunks("qir", compact=compact))

    def qir_text(self, version: int = 2, *, compact: bool = False) -> str:
        """With `compact`, a function for each subroutine, on whole registers."""
        one_of("version", int_if_integer(version), (2, 1))
        return b"".join(self._build.chunks("qir-text", version, compact=compact)).decode()

    def ir(self, after: str | None = None) -> str:
        """The IR as constructed, or as it stands after the named pass."""
        return "".join(self._build.ir_lines(after))

    def write(
        self,
        path: str | os.PathLike[str],
        target: str = "qasm3",
        qir_version: int = 2,
        *,
        flat: bool = False,
        compact: bool = False,
    ) -> None:
        """Write the program. A transform's manifest goes to the same path plus `.json`."""
        self._build.write(
            user_path(path), self._build.chunks(target, qir_version, flat=flat, compact=compact)
        )

    def submit(
        self, workspace: Any, device: str, shots: int = 100, settings: Mapping[str, object] | None = None
    ) -> Any:
        """Send the program to a device of an `azure.quantum.Workspace`, and return the client's job.

        `settings` are the provider's own, and go with the job.
        """
        order = prepare_order(self._build, workspace, device, int_if_integer(shots), settings)
        return upload(workspace, order)


def _register_names(given: Sequence[Any], registers: Registers) -> list[str]:
    names = [str(getattr(register, "name", register)) for register in given]
    for name in names:
        if name not in registers:
            raise InputError(
                f"the program has no classical register {name!r:.40}; it has {', '.join(registers):.200}"
            )
    return names
