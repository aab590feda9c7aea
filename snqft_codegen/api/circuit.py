"""A compiled circuit, in every form that it can take."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import asdict, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from ..analysis.cost import Cost, Share, cost_of, shares_of
from ..analysis.counts import GateCounter
from ..constructions.transform import Program, build
from ..emit.job import Job
from ..ir.nodes import Call, Gate, Subroutine, bits_of
from ..ir.printer import print_program
from ..manifest import Manifest, group_values, pack, qubits_of
from ..passes.pipeline import Pipeline, passes_for
from ..support.errors import InputError
from ..support.files import write_files
from ..support.memory import collector_paused
from .header import header
from .options import Options, one_of
from .planning import Planner
from .sizes import require_exact_size, require_possible_size

SUFFIXES = {"qasm3": ".qasm", "qir": ".bc", "qir-text": ".ll", "ir": ".ir"}
# The verifier looks at every qubit of every call, which would dominate the time for large circuits.
_LARGEST_CHECKED_N = 8


class Compilation:
    """The stages from options to files. Each runs when it is first needed, and once."""

    def __init__(self, options: Options) -> None:
        self.options = options
        self._pipeline = Pipeline(passes_for(options.optimize), check=options.n <= _LARGEST_CHECKED_N)
        self._counter = GateCounter()

    @cached_property
    @collector_paused()
    def planner(self) -> Planner:
        return Planner(self.options, self._pipeline, self._counter)

    @cached_property
    @collector_paused()
    def program(self) -> Program:
        return build(self.planner.plan)

    @cached_property
    @collector_paused()
    def root(self) -> Subroutine:
        return self._pipeline.lower(self.program.root)

    @cached_property
    def prepared(self) -> list[int]:
        if self.options.permutation is None:
            return []
        g = tuple(int(image) - 1 for image in self.options.permutation)
        layout = self.program.inputs
        basis = pack(layout, group_values(layout, g, self.options.transversal))
        return bits_of(range(basis.bit_length()), basis)

    @cached_property
    def main(self) -> Subroutine:
        """What a file runs: the X gates that prepare the input, then the circuit."""
        root = self.root
        call = Call(root, tuple(param.qubits for param in root.params), work=root.param_qubits)
        return replace(root, name="main", body=(*(Gate("x", (q,)) for q in self.prepared), call), error=0.0)

    @cached_property
    @collector_paused()
    def cost(self) -> Cost:
        return cost_of(self.main, self._counter, self.options.epsilon)

    @property
    def summary(self) -> dict[str, Any]:
        planner = self.planner
        return {**asdict(self.cost), "angles": planner.summary, "bits": planner.bits, "methods": planner.methods}

    def shares(self) -> list[Share]:
        return shares_of(self.main, self._counter)

    @cached_property
    def measured(self) -> list[int]:
        outputs = self.program.outputs
        keys = {"all": list(outputs), "shape": ["shape"], "none": []}[self.options.measure]
        return qubits_of({key: outputs[key] for key in keys})

    @cached_property
    def manifest(self) -> Manifest:
        options = self.options
        stored = asdict(options)
        del stored["max_gates"]
        stored["permutation"] = options.permutation and list(options.permutation)
        return Manifest(
            n=options.n,
            part=options.part,
            transversal=options.transversal,
            qubits=self.root.qubits,
            input=self.program.inputs,
            output=self.program.outputs,
            measured=self.measured,
            options=stored,
            cost=self.summary,
            command=options.command(),
        )

    def require_size(self, flat: bool) -> None:
        """Refuse a form that is too large: before building anything, where a lower bound shows it."""
        require_possible_size(self.options, flat)
        require_exact_size(self.options, flat, self.root, self._counter.counts(self.main).gates)

    def chunks(self, target: str, qir_version: int = 2, dump_ir_after: str | None = None) -> Iterable[bytes]:
        from ..emit.qasm import emit_qasm
        from ..emit.qir import emit_qir_bitcode, emit_qir_text

        one_of("target", target, list(SUFFIXES))
        one_of("qir_version", qir_version, (2, 1))
        if qir_version == 1 and target != "qir-text":
            raise InputError("QIR 1 can be written as text only; add --target qir-text")
        if target == "ir":
            return (line.encode() for line in self.ir_lines(dump_ir_after))
        self.require_size(flat=target != "qasm3" and self.options.angles != "classical")
        program, angles = self.program, self.planner.summary
        notes = header(self.options, angles, self.root, program.inputs, program.outputs)
        job = Job(
            self.root, self.prepared, self.measured, self.options.command(), notes, angles == "classical"
        )
        if target == "qir":
            return (emit_qir_bitcode(job),)
        return (
            text.encode()
            for text in (emit_qasm(job) if target == "qasm3" else emit_qir_text(job, qir_version))
        )

    def ir_lines(self, after: str | None) -> Iterator[str]:
        """The IR as constructed, or as it stands after the named pass."""
        passes = passes_for(self.options.optimize)
        names = [step.name for step in passes]
        if after is not None:
            one_of("dump_ir_after", after, names)
        root = self.program.root
        if after is not None:
            root = Pipeline(passes[: names.index(after) + 1], check=False).lower(root)
        return (line + "\n" for line in print_program(root))

    def write(self, path: Path, chunks: Iterable[bytes]) -> None:
        write_files({path: chunks, manifest_path(path): (self.manifest.as_json().encode(),)})


def manifest_path(path: Path) -> Path:
    return Path(f"{path}.json")


class Circuit:
    """What `generate` returns."""

    def __init__(self, compilation: Compilation) -> None:
        self._compilation = compilation

    @property
    def cost(self) -> Cost:
        return self._compilation.cost

    @property
    def manifest(self) -> dict[str, Any]:
        return self._compilation.manifest.as_dict()

    def qasm3(self) -> str:
        return b"".join(self._compilation.chunks("qasm3")).decode()

    def qir_bitcode(self) -> bytes:
        return b"".join(self._compilation.chunks("qir"))

    def qir_text(self, version: int = 2) -> str:
        return b"".join(self._compilation.chunks("qir-text", version)).decode()

    def ir(self, after: str | None = None) -> str:
        """The IR as constructed, or as it stands after the named pass."""
        return "".join(self._compilation.ir_lines(after))

    def write(self, path: str | os.PathLike[str], target: str = "qasm3", qir_version: int = 2) -> None:
        """Write the circuit, and its manifest at the same path plus `.json`."""
        self._compilation.write(Path(path), self._compilation.chunks(target, qir_version))


def generate(n: int, **options: Any) -> Circuit:
    """The Fourier transform of S_n. The options are the command line's, with `_` for `-`."""
    return Circuit(Compilation(Options(n, **options)))
