"""The Schur transform, as a block. `planning/schur.py` chooses its steps from `constructions/schur/`."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from ..arithmetic.constants import reverse
from ..constructions import actions, group_states
from ..constructions.schur.compression import find_equal_neighbours
from ..constructions.schur.coupling import count_bit
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine
from ..ir.tags import Kind, Tag
from ..manifest import qubits_of
from ..planning.request import Request
from ..planning.schur import SchurPlan
from ..registers.contents import Contents, to_contents
from ..registers.row_code import RowCode
from ..registers.words import letter, prefix
from ..symmetric.partitions import Shape
from ..symmetric.schur import Symbols, count_orderings, orderings, schur
from ..symmetric.tableaux import Word, shape_of
from .description import Description, Fields, OutlineStep, State, Terms, Undefined, require_few
from .holdings import Field, Holding, Label, Ones, Rows, Sorted, Systems, Tableau

_WORK_FOR_A_TERM = 30  # for each box


@dataclass(frozen=True)
class Schur(Description):
    """Forwards, with no control."""

    n: int
    system_width: int
    compress: bool = True
    keep_shape: bool = False
    padded: bool = False  # for qubits: `right` and `shape` are registers as the other blocks take them
    measures: bool = False  # compression may measure whether it failed, so this must not be inverted
    samples_shape: bool = False  # only the distribution of the shape need be right
    is_planned = has_holes = is_transform = True

    @property
    def title(self) -> str:
        return f"Schur transform of {self.n} " + (
            "qubits" if self.of_qubits else f"systems of width {self.system_width}"
        )

    @property
    def of_qubits(self) -> bool:
        return self.system_width == 1

    @cached_property
    def inputs(self) -> Fields:
        return {"systems": Field.starting_at(0, Systems(self.n, self.system_width))}

    @cached_property
    def _added(self) -> Fields:
        """The registers after `systems`, which are 0 going in."""
        n, is_narrow = self.n, self.of_qubits and not self.padded
        holdings: dict[str, Holding] = (
            {"ones": Ones(1, n.bit_length())} if self.of_qubits else {"left": Tableau(n)}
        )
        if not is_narrow:
            holdings["right"] = Tableau(n)
        if self.keep_shape:
            holdings["shape"] = Rows(n, 2 if is_narrow else None)
        fields, first = {}, n * self.system_width
        for name, holds in holdings.items():
            fields[name] = Field.starting_at(first, holds)
            first += sum(holds.widths)
        return fields

    @cached_property
    def outputs(self) -> Fields:
        if not self.of_qubits:
            return {
                "symbols": Field.starting_at(0, Sorted(self.n, self.system_width, self.compress)),
                **self._added,
            }
        return {"right": Field.starting_at(1, Tableau(self.n, 2)), **self._added}

    def outline(self) -> list[OutlineStep]:
        if self.of_qubits:
            return [
                OutlineStep(f"couple qubit {m}", True, {"systems", "ones"}, set())
                for m in range(1, self.n + 1)
            ]
        steps = [
            OutlineStep("sort", True, {"systems", "right"}, set()),
            OutlineStep(f"Fourier transform of S_{self.n}", True, set(self._added), set()),
            OutlineStep("compress", True, {"left"}, {"systems"}),
        ]
        return steps if self.compress else steps[:2]

    # The definition

    def labels_of(self, left: Word, right: Word, rising: Symbols) -> list[Label]:
        """For the outputs, in their order."""
        shape: Shape = shape_of(right)
        known = {"symbols": rising, "left": left, "right": right, "ones": (sum(rising),), "shape": shape}
        return [known[key] for key in self.outputs]

    def basis_of(self, labels: Sequence[Label]) -> int:
        return sum(field.write(label) for field, label in zip(self.outputs.values(), labels))

    def define(self, *labels: Label) -> Terms:
        (symbols,) = labels
        require_few(self._work(symbols) // self.n)
        rising = tuple(sorted(symbols))
        for words, amplitude in schur(symbols, self.compress or self.of_qubits).items():
            yield self.labels_of(*words, rising), amplitude

    def state(self, start: int, work: int) -> State:
        if _WORK_FOR_A_TERM * self._work(self.inputs["systems"].read(start) or ()) > work:
            raise Undefined("its output has too many terms")
        return self.column(start)

    def _work(self, symbols: Symbols) -> int:
        terms = count_orderings(symbols)
        return self.n * (terms if self.compress or self.of_qubits else terms * min(terms, self.n**2))

    def inverse_columns(self) -> Callable[[int], State]:
        systems = self.inputs["systems"]

        @cache
        def rows_for(rising: Symbols) -> dict[int, State]:
            require_few(count_orderings(rising) ** 2)
            rows: dict[int, State] = defaultdict(dict)
            for start in map(systems.write, orderings(rising)):
                for basis, amplitude in self.column(start).items():
                    rows[basis][start] = amplitude
            return rows

        def column(basis: int) -> State:
            if not self.of_qubits:
                return rows_for(systems.read(basis) or ())[basis]
            (ones,) = self.outputs["ones"].read(basis) or ()
            return rows_for(tuple(int(m < ones) for m in range(self.n)))[basis]

        return column

    # The construction

    @cached_property
    def plan(self) -> Callable[[Request], SchurPlan]:
        return cache(
            lambda request: SchurPlan(request, self.n, self.system_width, self.keep_shape, self.measures)
        )

    def declare(self, c: Builder) -> dict[str, range]:
        widths = {name: len(field.qubits) for name, field in (self.inputs | self._added).items()}
        return {name: c.updates(name, width, "bits") for name, width in widths.items()}

    def construct(self, request: Request) -> Subroutine:
        c = Builder(
            f"schur_{self.n}_width_{self.system_width}", f"The {self.title}.", Tag(Kind.SCHUR, self.n)
        )
        plan = self.plan(request)
        if request.run_time_angles and not self.of_qubits:
            return self._for_sampler(c, plan)
        registers = self.declare(c)
        control = c.reads("control", 1, "bit") if request.controlled else ()
        if self.of_qubits:
            self._couple(c, plan, registers, control)
            return c.finish()
        systems, left, right, *_ = registers.values()
        with c.when(*control):
            # Switched off, the left word need not be 0, so it cannot lend its qubits.
            self._find_permutation(c, plan, systems, right, () if control else left)
        if self.n > 1 or self.keep_shape:
            with c.ancilla("idle", int(self.n == 1)) as idle:
                others = (*list(registers.values())[1:], *filter(None, (idle, control)))
                fourier = plan.fourier.program.root
                c.call(
                    fourier, *others[:2], others[2] if self.keep_shape else (), *others[2 + self.keep_shape :]
                )
        if self.compress and self.n > 2:
            self._compress(c, plan, systems, left, control)
        return c.finish()

    def _find_permutation(
        self, c: Builder, plan: SchurPlan, systems: range, digits: Qubits, zeros: Qubits
    ) -> None:
        n, width = self.n, self.system_width
        if self.samples_shape and n > 1:  # phase estimation gives the same shapes, with no comparisons
            c.call(group_states.young_subgroup([n], "insertion"), digits, spare=zeros)
            c.call(actions.permute(n, width, "insertion"), digits, systems, spare=zeros)
            return
        for m in range(2, n + 1):
            c.call(plan.sorter.step(m), systems[: m * width], letter(digits, m), spare=zeros)

    def _for_sampler(self, c: Builder, plan: SchurPlan) -> Subroutine:
        """The unitary parts of a program that computes its angles. The Fourier transform comes last."""
        fourier, inputs, _ = plan.fourier.program
        systems = c.updates("systems", self.n * self.system_width, "bits")
        qubits = c.updates("sampled", fourier.param_qubits, "bits")
        self._find_permutation(c, plan, systems, tuple(qubits[place] for place in qubits_of(inputs)), ())
        c.call(fourier, *(qubits[param.qubits.start : param.qubits.stop] for param in fourier.params))
        return c.finish()

    def _compress(self, c: Builder, plan: SchurPlan, symbols: range, left: range, control: Qubits) -> None:
        n, last = self.n, plan.last_on_rows
        with (
            c.ancilla("same", n - 2) as same,
            c.conjugated(c.call, find_equal_neighbours(self.system_width, n), symbols, same),
            c.when(*control),
        ):
            for m in range(3, last + 1):
                c.call(plan.compress(m), prefix(left, m), same[: m - 2])
            if last == n:
                return
            convert = to_contents(RowCode(n), n)
            with (
                c.ancilla("signs", n - 1) as signs,
                c.ancilla("shape", len(convert["shape"]), "shape") as shape,
            ):
                c.call(convert, left, signs, shape)
                for m in range(last + 1, n + 1):
                    c.call(plan.compress(m), *Contents(left, signs).between(1, m).registers, same[: m - 2])
                c.call(convert, left, signs, shape, inverse=True)

    def _couple(self, c: Builder, plan: SchurPlan, registers: dict[str, range], control: Qubits) -> None:
        n, qubits, ones = self.n, registers["systems"], registers["ones"]

        def move(source: Qubits, target: Qubits) -> None:
            with c.when(*control):
                c.xor(source, target)
                c.xor(target[: len(source)], source)

        def count(m: int, low: Qubits) -> None:
            """Switched off, letters that are counted and then taken off again need no control."""
            with c.when(*control if self.keep_shape else ()):
                if self.keep_shape or 2 < m < n:
                    count_bit(c, qubits[m - 1], low, m // 2, loose=not self.keep_shape)

        move(qubits[:1], ones)
        with c.ancilla("low", 0 if self.keep_shape else max(((n - 1) // 2).bit_length() - 1, 0)) as higher:
            # If the count is cleared again, letter 2 can serve as its lowest bit meanwhile.
            rows = [tuple(part) for part in self._added["shape"].parts] if self.keep_shape else []
            low = (*rows, (), ())[1] if rows else (*qubits[1:2], *higher)
            for m in range(2, n + 1):
                step = plan.couple(m)
                with c.when(*control):
                    registers_read = ones[: len(step["ones"])], low[: len(step["low"])]
                    c.call(step, *registers_read, qubits[m - 1 : m], spare=() if control else qubits[:1])
                count(m, low)
            for m in () if rows else range(n, 1, -1):
                c.undo(count, m, low)
        if rows:
            with c.when(*control):
                c.xor(low, rows[0])
                reverse(c, rows[0], n + 1)
        for m in range(2, n + 1) if self.padded else ():
            move(qubits[m - 1 : m], letter(registers["right"], m))
