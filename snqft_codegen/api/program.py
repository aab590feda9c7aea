"""What every program offers. A block is a program too, which runs from zeros and measures its outputs."""

import os
import warnings
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..cost.totals import Cost
from ..descriptions.description import Undefined
from ..driver.build import Build
from ..driver.options import one_of
from ..driver.physical import physical_estimate
from ..driver.running import prepare_order
from ..interop.azure.jobs import upload
from ..interop.qdk.physical import DEFAULT_ERROR_BUDGET, QUBIT_MODELS
from ..ir.printer import named_registers
from ..results.by_register import tally_registers
from ..results.counts import own_registers, read_results, read_shot
from ..results.formats.registers import OwnRegisters, Registers
from ..results.order import BIT_ORDERS
from ..results.outcomes import Outcome
from ..results.readings import ProgramBits, Reading
from ..results.report import Report, decode_shot, report
from ..support.errors import InputError
from ..support.files import user_path
from ..support.limits import MAX_DEFINITION_WORK
from ..support.numeric import as_seed, int_if_integer
from ..support.wording import worded
from .verifying import DEFAULT_SAMPLES

if TYPE_CHECKING:
    from ..verification.verdict import Verdict

# A larger circuit takes seconds to build, which merely printing it should not set off.
_LARGEST_BUILT_TO_PRINT = 16


class Program:
    """A whole circuit, with its measurements, as `compile` returns it.

    It can be written (`write`, `qasm3`, `qir_bitcode`, `to_qiskit`), costed (`cost`, `physical`),
    checked (`verify`) and sent to Azure Quantum (`submit`). `decode`, `score` and `counts` read its shots.

    >>> import snqft_codegen as sn
    >>> sn.uniform_superposition(3).decode("001").permutation
    (2, 1, 3)
    """

    def __init__(self, build: Build) -> None:
        self._build = build

    @property
    def cost(self) -> Cost:
        """The counts of the emitted circuit: `qubits`, `gates`, `cx`, `toffoli`, `t`, `depth` and more."""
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

    @property
    def manifest(self) -> dict[str, Any]:
        """Which qubits hold what, and which are measured. `write` saves it for the `decode` command."""
        return self._build.manifest.as_dict()

    def physical(
        self, qubit_model: str = next(iter(QUBIT_MODELS)), error_budget: float = DEFAULT_ERROR_BUDGET
    ) -> dict[str, Any]:
        """Physical qubits and run time, by QDK's estimator, under the keys that `estimate --physical` adds.

        They are for the Clifford+T form of the circuit, with ANDs undone by measurement.
        `error_budget` is the chance that error correction fails in a run.
        """
        return physical_estimate(self._build, qubit_model, error_budget)

    def verify(self, *, samples: int = DEFAULT_SAMPLES, seed: Any = 0) -> "Verdict":
        """Read the emitted program back, and compare it with its blocks' definitions and Qiskit's matrices.

        The verdict's `status` is "ok", "failed" or "inconclusive". A program too wide to simulate has each of
        its blocks checked alone, and is at best inconclusive. The Fourier transform is checked in pieces.
        Where there are too many inputs to run them all, `samples` and `seed` pick some.
        """
        from ..driver.verifying_described import verify_build

        return verify_build(self._build, samples, as_seed(seed))

    def to_qiskit(self) -> Any:
        """The compiled gates and measurements as a QuantumCircuit, with any input that the file prepares."""
        from ..interop.qiskit.circuits import to_circuit

        self._build.require_constant_angles("to_qiskit")
        self._build.require_size(flat=self._build.is_flat)
        return to_circuit(self._build.job)

    def decode(self, bits: object, bit_order: str = "auto", *, register: str | None = None) -> Outcome | None:
        """What one shot of all the classical bits means, or None if no correct run gives it.

        The outcome has the `shape`, `left` and `right` of the last transform whose outputs are measured, or
        else another block's `permutation` or `word`. Other measured bits are in `bits`.

        Unless `bit_order` says otherwise, a string or a number has bit 0 last, and a list has it first.
        `register` names the one to read, where the shot has several.
        """
        one_of("bit_order", bit_order, BIT_ORDERS)
        self._warn_if_misplaced([read_shot(int_if_integer(bits), register)])
        return decode_shot(int_if_integer(bits), self._build.manifest, bit_order, register)

    def score(
        self, results: object, bit_order: str = "auto", *, register: str | None = None, expected: Any = None
    ) -> dict[str, Any]:
        """Many shots, tallied and compared with the ideal distribution, under the keys of `decode --json`.

        `results` is the path of a file that `decode` reads, what such a file holds, or a toolkit's result.
        The ideal distribution is the program's own, or `expected`: a dict of probabilities, whose keys are
        strings of bits, outcomes or shapes. With shapes, only the shapes are compared.
        """
        found = self._report(results, bit_order, register, expected).naming_its_input()
        return {**found.as_dict(), "notes": [worded(note) for note in found.notes]}

    def _report(self, results: object, bit_order: str, register: str | None, expected: Any = None) -> Report:
        one_of("bit_order", bit_order, BIT_ORDERS)
        manifest = self._build.manifest
        readings = read_results(results, register, own_registers(manifest))
        self._warn_if_misplaced(readings)
        if not manifest.is_fourier and manifest.distribution is None and expected is None:
            with suppress(Undefined):
                manifest = replace(manifest, distribution=self._build.distribution(MAX_DEFINITION_WORK))
        return report(readings, manifest, bit_order, expected)

    def _warn_if_misplaced(self, readings: Sequence[Reading]) -> None:
        """Only a block can be put into another circuit."""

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
        own = build.description.classical_registers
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
        """Write the program, and its manifest to the same path plus `.json`.

        `target` is "qasm3", "qasm2", "qir" (bitcode), "qir-text" or "ir". The other arguments are those of
        `qasm3` and `qir_text`.
        """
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
