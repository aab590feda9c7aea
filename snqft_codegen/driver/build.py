"""The stages from a circuit as constructed to its cost and its files."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain
from pathlib import Path

from ..constructions.glossary import glossary
from ..cost.counts import Counts, GateCounter
from ..cost.depth import Depths
from ..cost.totals import Cost, Share, cost_of, shares_of
from ..emit.compact.qasm import emit_compact_qasm
from ..emit.compact.qir import emit_compact_qir
from ..emit.flat_qasm import emit_flat_qasm
from ..emit.job import Job
from ..emit.qasm import emit_qasm
from ..emit.qir import bitcode_of, emit_qir_bitcode, emit_qir_text
from ..ir.nodes import Call, Gate, Subroutine
from ..ir.printer import print_program
from ..ir.traverse import call_graph
from ..passes.pipeline import LAST_PASS, Pipeline, passes_for
from ..planning.lowering import Lowering
from ..planning.sizes import require_exact_size
from ..support.errors import InputError
from ..support.files import write_files
from ..support.memory import collector_paused
from ..support.numeric import int_if_integer
from .options import Options, one_of

SUFFIXES = {"qasm3": ".qasm", "qasm2": ".qasm", "qir": ".bc", "qir-text": ".ll", "ir": ".ir"}


class Build(ABC):
    """Each stage runs when it is first needed, and once.

    A build pickles as what it was made from. Its subroutines cannot travel: they hold closures, and are
    told apart by identity, so a copy of a shared one would be emitted beside the original.
    """

    def __init__(self, options: Options) -> None:
        self.options = options
        self._counter, self._depths = GateCounter(), Depths()

    @property
    @abstractmethod
    def title(self) -> str: ...

    @property
    @abstractmethod
    def source(self) -> Subroutine: ...

    @property
    @abstractmethod
    def lowering(self) -> Lowering: ...

    @property
    @abstractmethod
    def heading(self) -> tuple[str, list[str]]:
        """What wrote the file, and the lines of its header comment."""

    @property
    def name(self) -> str:
        return f"snqft_{self.source.name}"

    @property
    def prepared(self) -> Sequence[int]:
        return ()

    @property
    def measured(self) -> Sequence[int]:
        return ()

    @cached_property
    @collector_paused()
    def root(self) -> Subroutine:
        return self.lowering.root

    @cached_property
    def main(self) -> Subroutine:
        """What a file runs: the X gates that prepare the input, then the circuit."""
        root = self.root
        call = Call(root, tuple(param.qubits for param in root.params), work=root.param_qubits)
        return replace(root, name="main", body=(*(Gate("x", (q,)) for q in self.prepared), call), error=0.0)

    @cached_property
    @collector_paused()
    def cost(self) -> Cost:
        options = self.options
        return cost_of(self.main, self._counter, self._depths, options.epsilon, options.clifford_t)

    @property
    def counts(self) -> Counts:
        return self._counter.counts(self.main)

    def shares(self) -> list[Share]:
        return shares_of(self.main, self._counter)

    @cached_property
    def job(self) -> Job:
        computes_angles, measures = self.options.angles == "classical", self.counts.measurements > 0
        return Job(
            self.root,
            self.prepared,
            self.measured,
            *self.heading,
            computes_angles,
            measures,
            self.options.prefix,
        )

    def require_size(self, flat: bool) -> None:
        require_exact_size(self.options, flat, self.root, self.counts.gates)

    def require_runnable(self) -> None:
        if not self.measured:
            raise InputError("the circuit measures nothing, so there is nothing to sample")

    def require_unitary(self, what: str) -> None:
        if self.options.uncompute == "measure":
            raise InputError(f"{what} needs a unitary circuit, and --uncompute measure measures; use unitary")

    def chunks(
        self,
        target: str,
        qir_version: int = 2,
        dump_ir_after: str | None = None,
        flat: bool = False,
        compact: bool = False,
    ) -> Iterable[bytes]:
        one_of("target", target, list(SUFFIXES))
        qir_version = int_if_integer(qir_version)
        one_of("qir_version", qir_version, (2, 1))
        if qir_version == 1 and target != "qir-text":
            raise InputError("QIR 1 can be written as text only; add --target qir-text")
        for name, value in (("flat", flat), ("compact", compact)):
            if not isinstance(value, bool):
                raise InputError(f"{name} must be True or False, not {value!r}")
        if target == "qasm2" and not self.options.prefix[0].islower():
            raise InputError("OpenQASM 2 needs a --prefix that starts with a small letter")
        if compact and flat:
            raise InputError("--compact keeps the subroutines and --flat writes them out; choose one")
        if compact:
            return self._compact(target, qir_version)
        if flat or target == "qasm2":
            return _encoded(self._flat_qasm(target))
        if target == "ir":
            return _encoded(self.ir_lines(dump_ir_after))
        keeps_subroutines = target == "qasm3" or self.options.angles == "classical"
        self.require_size(flat=not keeps_subroutines or self.options.uncompute == "measure")
        match target:
            case "qasm3":
                return _encoded(emit_qasm(self.job))
            case "qir-text":
                return _encoded(emit_qir_text(self.job, qir_version))
            case "qir":
                return (emit_qir_bitcode(self.job),)
        raise NotImplementedError(f"the target {target} has no emitter")

    @collector_paused()
    def _compact(self, target: str, qir_version: int) -> Iterable[bytes]:
        """No size is refused: the file grows with the call graph, which has to be built in any case."""
        match target:
            case "qasm3":
                return _encoded(emit_compact_qasm(self.job))
            case "qir-text":
                return _encoded(emit_compact_qir(self.job, qir_version))
            case "qir":
                return (bitcode_of(emit_compact_qir(self.job, qir_version)),)
        raise InputError(f"--compact is for --target qasm3, qir or qir-text; leave it out for {target}")

    def _flat_qasm(self, target: str) -> Iterator[str]:
        if target not in ("qasm3", "qasm2"):
            raise InputError(f"--flat is for --target qasm3 or qasm2; leave it out for {target}")
        if self.options.angles == "classical":
            option = "--flat" if target == "qasm3" else "--target qasm2"
            raise InputError(
                f"{option} writes angles as plain numbers, so it cannot hold --angles classical; "
                "--angles table gives the same circuit"
            )
        self.require_size(flat=True)
        return emit_flat_qasm(self.job, 3 if target == "qasm3" else 2)

    def ir_lines(self, after: str | None) -> Iterator[str]:
        """The IR as constructed, or as it stands after the named pass."""
        passes = passes_for(self.lowering.target)
        names = [step.name for step in passes]
        root = self.source
        if after is not None:
            one_of("dump_ir_after", after, names + [LAST_PASS] * self.options.clifford_t)
            root = (
                self.root
                if after == LAST_PASS
                else Pipeline(passes[: names.index(after) + 1], check=False).lower(root)
            )
        terms = [f"# {line}" for line in glossary(call_graph(root))]
        return (line + "\n" for line in chain(terms, [""] * bool(terms), print_program(root)))

    def write(self, path: Path, chunks: Iterable[bytes]) -> None:
        write_files({path: chunks})


def _encoded(texts: Iterable[str]) -> Iterator[bytes]:
    return (text.encode() for text in texts)
