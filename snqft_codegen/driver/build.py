"""The stages from a circuit as constructed to its cost and its files."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain
from pathlib import Path

from ..constructions.glossary import glossary
from ..cost.breakdown import Breakdown, breakdown_of
from ..cost.counts import Counts, GateCounter
from ..cost.depth import Depths
from ..cost.one_shot import condition_count, dearest_shot, early_measurements, most_in_one_shot
from ..cost.totals import Cost, Share, cost_of, shares_of
from ..emit.compact.qasm import emit_compact_qasm
from ..emit.compact.qir import emit_compact_qir
from ..emit.flat_qasm import emit_flat_qasm
from ..emit.job import Job
from ..emit.qasm import emit_qasm
from ..emit.qir import bitcode_of, emit_qir_bitcode, emit_qir_text
from ..ir.nodes import Call, Gate, Subroutine
from ..ir.printer import print_program, print_steps
from ..ir.sampler import Sampler
from ..ir.traverse import call_graph
from ..passes.pipeline import LAST_PASS, Pipeline, passes_for
from ..planning.lowering import Lowering
from ..planning.sizes import require_exact_size
from ..support.errors import InputError
from ..support.files import write_files
from ..support.limits import MAX_TABLE_N
from ..support.memory import collector_paused
from ..support.numeric import int_if_integer
from ..support.progress import stage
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

    @property
    def sampler(self) -> Sampler | None:
        """The program, if it measures early. `root` then only gathers its registers and its gates."""
        return None

    @cached_property
    @collector_paused()
    @stage("lowering to gates")
    def root(self) -> Subroutine:
        return self.sampler.root if self.sampler else self.lowering.root

    @property
    def run_time_angles(self) -> bool:
        return self.options.run_time_angles

    @property
    def is_flat(self) -> bool:
        """Whether even nested OpenQASM has to write the gates out, as it does around measurements."""
        return self.options.uncompute == "measure" or self.options.semiclassical

    @cached_property
    def main(self) -> Subroutine:
        """What a file runs: the X gates that prepare the input, then the circuit."""
        return self._after_preparation(self.root)

    def _after_preparation(self, root: Subroutine) -> Subroutine:
        call = Call(root, tuple(param.qubits for param in root.params), work=root.param_qubits)
        return replace(root, name="main", body=(*(Gate("x", (q,)) for q in self.prepared), call), error=0.0)

    @cached_property
    @collector_paused()
    @stage("counting gates")
    def cost(self) -> Cost:
        options = self.options
        cost = cost_of(self.main, self.counts, self._depths, options.epsilon, options.clifford_t)
        if not (sampler := self.sampler):
            return cost
        return replace(
            cost,
            measurements=cost.measurements + early_measurements(sampler),
            conditions=cost.measurements + condition_count(sampler),
            depth_is_exact=False,  # every conditional gate is taken to run
            error_bound=sampler.error,
        )

    @cached_property
    @stage("counting gates")
    def counts(self) -> Counts:
        if not self.sampler:
            return self._counter.counts(self.main)
        steps = (*(Gate("x", (qubit,)) for qubit in self.prepared), *self.sampler.steps)
        return most_in_one_shot(self.sampler, steps, self._counter)

    @cached_property
    @collector_paused()
    @stage("counting gates")
    def breakdown(self) -> Breakdown:
        options = self.options
        return breakdown_of(self.sampler or self.root, self._counter, options.epsilon, options.clifford_t)

    def shares(self) -> list[Share]:
        root = dearest_shot(self.sampler, self._counter) if self.sampler else self.root
        return shares_of(self._after_preparation(root), self._counter)

    @cached_property
    def job(self) -> Job:
        computes_angles = self.options.angles == "classical" and not self.sampler
        return Job(
            self.root,
            self.prepared,
            self.measured,
            *self.heading,
            computes_angles,
            self.counts.measurements > 0,
            self.options.prefix,
            self.sampler,
        )

    def require_size(self, flat: bool) -> None:
        require_exact_size(self.options, flat, self.root, self.counts.gates)

    def require_runnable(self) -> None:
        if not self.measured:
            raise InputError("the circuit measures nothing, so there is nothing to sample")

    def require_unitary(self, what: str) -> None:
        if self.options.semiclassical:
            raise InputError(
                f"{what} needs a unitary circuit; give `semiclassical` to `compile` in its place"
            )
        if self.options.uncompute == "measure":
            raise InputError(f"{what} needs a unitary circuit, and --uncompute measure measures; use unitary")

    def require_constant_angles(self, what: str) -> None:
        if self.run_time_angles:
            raise InputError(
                f"{what} cannot hold angles that are computed at run time; use --angles table, "
                f"which goes up to n = {MAX_TABLE_N}"
            )

    @stage("writing")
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
        if target == "qasm2" and self.options.semiclassical:
            raise InputError("OpenQASM 2 cannot test a single bit, which --semiclassical needs; use qasm3")
        if flat:
            self.require_constant_angles("--flat")
        # Only a subroutine can hold a condition, so run-time angles always take the compact form.
        if compact or (self.run_time_angles and target != "ir"):
            return self._compact(target, qir_version)
        if flat or target == "qasm2":
            return _encoded(self._flat_qasm(target))
        if target == "ir":
            return _encoded(self.ir_lines(dump_ir_after))
        keeps_subroutines = target == "qasm3" or self.options.angles == "classical"
        self.require_size(flat=not keeps_subroutines or self.is_flat)
        match target:
            case "qasm3":
                return _encoded(emit_qasm(self.job))
            case "qir-text":
                return _encoded(emit_qir_text(self.job, qir_version))
            case "qir":
                return (emit_qir_bitcode(self.job),)
        raise NotImplementedError(f"the target {target} has no emitter")

    @collector_paused()
    @stage("writing")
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
        steps = print_steps(self.sampler) if self.sampler else ()
        terms = [f"# {line}" for line in glossary(call_graph(root))]
        return (line + "\n" for line in chain(terms, [""] * bool(terms), print_program(root), steps))

    def write(self, path: Path, chunks: Iterable[bytes]) -> None:
        write_files({path: chunks})


def _encoded(texts: Iterable[str]) -> Iterator[bytes]:
    return (text.encode() for text in texts)
