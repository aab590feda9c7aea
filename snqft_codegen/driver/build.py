"""The stages from a circuit as constructed to its cost and its files."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain
from math import factorial
from pathlib import Path
from typing import Any

from ..constructions.glossary import glossary
from ..cost.breakdown import Breakdown, breakdown_of
from ..cost.counts import Counts, GateCounter
from ..cost.depth import Depths
from ..cost.totals import Cost, Share, condition_count, cost_of, early_measurements, error_bound, shares_of
from ..descriptions.description import Description, State
from ..emit.compact import Compact, CompactByPointer
from ..emit.forms import Flat, Functions, Gates
from ..emit.job import Job
from ..emit.qasm import emit_qasm
from ..emit.qir.module import emit_qir_bitcode, emit_qir_text
from ..ir.nodes import Call, Gate, Measure, Op, Subroutine
from ..ir.printer import print_subroutines
from ..ir.traverse import call_graph
from ..manifest import Manifest
from ..passes.measure_early import MeasureEarly
from ..passes.pipeline import LAST_PASS, Pipeline, passes_for
from ..planning.lowering import Lowering
from ..planning.sizes import require_exact_size
from ..support.errors import InputError
from ..support.files import is_stream, write_files
from ..support.limits import MAX_TABLE_N
from ..support.memory import collector_paused
from ..support.numeric import int_if_integer
from ..support.progress import stage
from .header import tosses_coins
from .options import Options, one_of

SUFFIXES = {"qasm3": ".qasm", "qasm2": ".qasm", "qir": ".bc", "qir-text": ".ll", "ir": ".ir"}
_CHANCE_DIGITS = 13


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
    def description(self) -> Description: ...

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
    @abstractmethod
    def manifest(self) -> Manifest: ...

    @abstractmethod
    def replanned(self, options: Options) -> "Build":
        """The same block under other options."""

    @abstractmethod
    def gains_by_gradient(self, options: Options) -> bool | None:
        """Whether a phase gradient pays for its own preparation. None if it makes no difference."""

    def changed(self, **changes: Any) -> "Build":
        return self.replanned(replace(self.options, **changes))

    @property
    def title(self) -> str:
        return self.description.title

    @property
    def aim(self) -> str:
        """What it was lowered to keep small."""
        return self.options.optimize

    @property
    def can_be_sampled(self) -> bool:
        return False

    def sampling_steps(
        self,
        given: Sequence[int],
        results: Mapping[int, int],
        first_scratch: int,
        spare: Iterator[int],
        new_qubits: Iterator[int],
    ) -> Iterator[Op | MeasureEarly]:
        """Run it on the `given` qubits of a program, and measure each output qubit in `results` to its bit.

        `spare` are further qubits that are 0.
        """
        inputs = (qubit for field in self.description.inputs.values() for qubit in field.qubits)
        yield MeasureEarly(self.source, dict(zip(inputs, given)), results, spare)

    @property
    def name(self) -> str:
        return f"snqft_{self.source.name}"

    @property
    def prepared(self) -> Sequence[int]:
        return ()

    @property
    def measured(self) -> Sequence[int]:
        return self.description.measured

    def distribution(self, work: int) -> dict[int, float]:
        """The chance of each value of the classical bits, by the definition. Raises Undefined."""
        start = sum(1 << qubit for qubit in self.prepared)
        return marginal(self.description.state(start, work), self.measured)

    @property
    def most_terms(self) -> int:
        """A bound on the basis states that a run from the prepared input spreads over."""
        return factorial(self.options.n)

    @property
    def in_circuits(self) -> "Build":
        """What `append_to` appends."""
        return self

    @property
    def summary(self) -> dict[str, Any]:
        rounding = {"rounding": "random" if tosses_coins(self.root) else "nearest"}
        return self.cost.as_dict() | (rounding if self.options.uncompute == "measure" else {})

    @cached_property
    @collector_paused()
    @stage("lowering to gates")
    def root(self) -> Subroutine:
        """The lowered circuit. A semiclassical one holds its own measurements."""
        return self._sampled() if self.options.semiclassical else self.lowering.root

    @abstractmethod
    def _sampled(self) -> Subroutine: ...

    @property
    @abstractmethod
    def run_time_angles(self) -> bool: ...

    @property
    def is_flat(self) -> bool:
        """Whether even nested OpenQASM has to write the gates out, as it does around measurements."""
        return self.options.uncompute == "measure" or self.options.semiclassical

    @cached_property
    def main(self) -> Subroutine:
        """All that a file runs: the X gates that prepare the input, the circuit and its measurements."""
        root, body = self.root, self.root.body
        if not self.options.semiclassical:
            call = Call(root, tuple(param.qubits for param in root.params), work=root.param_qubits)
            body = (call, *(Measure(qubit, bit) for bit, qubit in enumerate(self.measured)))
        return replace(root, body=(*(Gate("x", (qubit,)) for qubit in self.prepared), *body), error=0.0)

    @cached_property
    @collector_paused()
    @stage("counting gates")
    def cost(self) -> Cost:
        options = self.options
        cost = cost_of(self.main, self.counts, self._depths, options.epsilon, options.clifford_t)
        if not options.semiclassical:
            return cost
        return replace(
            cost,
            measurements=cost.measurements + early_measurements(self.main),
            conditions=cost.measurements + condition_count(self.main),
            depth_is_exact=False,  # every conditional gate is taken to run
            error_bound=error_bound(self.lowering.root),  # measuring early adds no error to the plan's
        )

    @cached_property
    @stage("counting gates")
    def counts(self) -> Counts:
        return self._counter.counts(self.main)

    @cached_property
    @collector_paused()
    @stage("counting gates")
    def breakdown(self) -> Breakdown:
        return breakdown_of(self.root, self._counter, self.options.epsilon, self.options.clifford_t)

    def shares(self) -> list[Share]:
        return shares_of(self.root, self._counter)

    @property
    def scratch_bits(self) -> int:
        bits = (op.bit + 1 - len(self.measured) for op in self.main.body if isinstance(op, Measure))
        return max(int(self.counts.measurements > 0), *bits, 0)

    @cached_property
    def job(self) -> Job:
        options = self.options
        computes_angles = options.angles == "classical" and not options.semiclassical
        results = len(self.measured)
        return Job(self.main, results, self.scratch_bits, *self.heading, computes_angles, options.prefix)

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

    def require_reversible(self, what: str) -> None:
        if self.options.semiclassical:
            raise InputError(f"{what} needs a circuit that measures only at its end; drop --semiclassical")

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
        job: Job | None = None,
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
        if target == "ir" and not (compact or flat):
            return _encoded(self.ir_lines(dump_ir_after))
        form = self._form(job, target, flat, compact)
        match target:
            case "qasm3" | "qasm2":
                return _encoded(emit_qasm(form, 3 if target == "qasm3" else 2))
            case "qir-text":
                return _encoded(emit_qir_text(form, qir_version))
            case "qir":
                return (emit_qir_bitcode(form),)
        raise NotImplementedError(f"the target {target} has no emitter")

    @collector_paused()
    def _form(self, job: Job | None, target: str, flat: bool, compact: bool) -> Flat:
        """Every refusal comes before `self.job`, which builds the circuit."""
        # No gate of OpenQASM can hold a condition, so run-time angles always take the compact form.
        if compact or self.run_time_angles:
            if target in ("qasm2", "ir"):
                raise InputError(
                    f"--compact is for --target qasm3, qir or qir-text; leave it out for {target}"
                )
            # No size is refused: the file grows with the call graph, which has to be built in any case.
            return (Compact if target == "qasm3" else CompactByPointer)(job or self.job)
        if flat and target not in ("qasm3", "qasm2"):
            raise InputError(f"--flat is for --target qasm3 or qasm2; leave it out for {target}")
        computes_angles = self.options.angles == "classical"
        if (flat or target == "qasm2") and computes_angles:
            option = "--flat" if target == "qasm3" else "--target qasm2"
            raise InputError(
                f"{option} writes angles as plain numbers, so it cannot hold --angles classical; "
                "--angles table gives the same circuit"
            )
        kind = Flat
        if target == "qasm3" and not flat:
            kind = Gates
        elif computes_angles:  # QIR's base profile has no functions, so only these files keep any
            kind = Functions
        self.require_size(flat=kind is Flat or self.is_flat)
        return kind(job or self.job)

    def ir_lines(self, after: str | None) -> Iterator[str]:
        """The IR as constructed, or as it stands after the named pass; and the classical part, if any."""
        passes = passes_for(self.lowering.target)
        names = [step.name for step in passes]
        root = self.source
        if after is not None:
            one_of("dump_ir_after", after, [*names, LAST_PASS] if self.options.clifford_t else names)
        if after == LAST_PASS:
            root = self.root
        elif after is not None:
            root = Pipeline(passes[: names.index(after) + 1], check=False).lower(root)
        subs = call_graph(root)
        if self.options.semiclassical and root is not self.root:
            subs.append(self.root)
        if self.options.angles == "classical" or self.run_time_angles:
            subs[:0] = self.job.functions
        terms = [f"# {line}" for line in glossary(subs)]
        if terms:
            terms.append("")
        return (line + "\n" for line in chain(terms, print_subroutines(subs)))

    def write(self, path: Path, chunks: Iterable[bytes]) -> None:
        """A stream gets no manifest, since there is no place beside it."""
        beside = {} if is_stream(path) else {manifest_path(path): (self.manifest.as_json().encode(),)}
        write_files({path: chunks, **beside})


def marginal(state: State, measured: Sequence[int]) -> dict[int, float]:
    """Rounded, so that a manifest is the same on every machine."""
    chances: dict[int, float] = defaultdict(float)
    for basis, amplitude in state.items():
        bits = sum((basis >> qubit & 1) << bit for bit, qubit in enumerate(measured))
        chances[bits] += abs(amplitude) ** 2
    return {bits: chance for bits in sorted(chances) if (chance := round(chances[bits], _CHANCE_DIGITS))}


def manifest_path(path: Path) -> Path:
    return Path(f"{path}.json")


def _encoded(texts: Iterable[str]) -> Iterator[bytes]:
    return (text.encode() for text in texts)
