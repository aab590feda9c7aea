"""Choose how each operation gets its angles: the way with the lowest counted T cost."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from ..analysis.counts import GateCounter, t_count, t_per_rotation
from ..constructions.plan import Plan, Routine, ShapeCode
from ..constructions.tally_code import TallyCode
from ..constructions.transform import build
from ..ir.builder import Builder
from ..ir.nodes import Role, Subroutine
from ..passes.pipeline import Pipeline
from ..support.limits import MAX_TABLE_N
from ..support.progress import progress
from .candidates import Candidate, Need, Needs
from .options import Options


class Choice(NamedTuple):
    need: Need
    candidate: Candidate
    routine: Routine


class Planner:
    def __init__(self, options: Options, pipeline: Pipeline, counter: GateCounter) -> None:
        self._options, self._pipeline, self._counter = options, pipeline, counter
        self._needs = Needs(options)
        self._rotation_cost = t_per_rotation(options.n**4, options.epsilon)
        self._scores: dict[tuple[Subroutine, bool], float] = {}
        # For each kind, how far the last table built exceeded its lower bound. Larger ones exceed it more.
        self._table_excess: dict[str, float] = {}
        self.choices, self.plan = self._decide()

    @property
    def summary(self) -> str:
        methods = {choice.candidate.method for choice in self.choices}
        if self._options.angles != "auto":
            return self._options.angles
        return "table" if methods <= {"table"} else "mixed" if "table" in methods else "coherent"

    @property
    def methods(self) -> str:
        """For example "embedding: table 1-26, arrowhead 27-99"."""
        kinds = []
        for kind, choices in groupby(self.choices, lambda choice: choice.need.kind):
            runs = [list(run) for _, run in groupby(choices, lambda choice: choice.candidate.method)]
            spans = (f"{run[0].candidate.method} {run[0].need.size}-{run[-1].need.size}" for run in runs)
            kinds.append(f"{kind}: {', '.join(spans)}")
        return "; ".join(kinds)

    @property
    def bits(self) -> int:
        """The longest word's fraction bits; 0 if every angle is exact."""
        return max((choice.candidate.bits for choice in self.choices), default=0)

    def _decide(self) -> tuple[list[Choice], Plan]:
        """Tallies make a cheaper shape register than row lengths, but only tables can read them."""
        options, rows = self._options, self._needs.rows
        tallies_possible = (
            options.construction == "mackey"
            and options.part != "embedding"
            and options.optimize != "none"
            and options.angles != "coherent"
            and options.n <= MAX_TABLE_N
        )
        outcomes = []
        if tallies_possible and (outcome := self._choose_all(TallyCode(own_word=not self._needs.wavefront))):
            outcomes.append(outcome)
        if not outcomes or self._tables_lost:
            outcomes += filter(None, [self._choose_all(rows)])
        if len(outcomes) == 1:
            return outcomes[0]
        return min(outcomes, key=lambda outcome: self._total(outcome[1]))

    def _choose_all(self, code: ShapeCode) -> tuple[list[Choice], Plan] | None:
        """With tallies every embedding must be a table; None if one of them is hopeless."""
        choices = []
        self._tables_lost, self._table_excess = False, {}
        for need in progress(self._needs.all, "choosing angles"):
            choice = self._cheapest(need, self._needs.candidates(need), code)
            if isinstance(code, TallyCode) and need.kind == "embedding" and choice.candidate.method != "table":
                table = self._needs.table(need)
                if self._least(need, table) > 1.25 * self._score(choice):
                    return None
                choice, self._tables_lost = Choice(need, table, table.build(code)), True
            choices.append(choice)
        return choices, self._plan(choices, code)

    def _cheapest(self, need: Need, candidates: Sequence[Candidate], code: ShapeCode) -> Choice:
        if len(candidates) == 1:
            return Choice(need, candidates[0], candidates[0].build(code))
        scored: list[tuple[float, Choice]] = []
        for candidate in sorted(candidates, key=lambda candidate: self._least(need, candidate)):
            if all(self._least(need, candidate) < score for score, _ in scored):
                choice = Choice(need, candidate, candidate.build(code))
                scored.append((self._score(choice), choice))
                if candidate.method == "table" and candidate.least_rotations > 100:
                    least = candidate.least_rotations * self._rotation_cost
                    self._table_excess[need.kind] = 0.95 * scored[-1][0] / least
        return min(scored, key=lambda entry: entry[0])[1]

    def _least(self, need: Need, candidate: Candidate) -> float:
        excess = self._table_excess.get(need.kind, 1) if candidate.method == "table" else 1
        return excess * (8 * candidate.least_ands + self._rotation_cost * candidate.least_rotations)

    def _score(self, choice: Choice) -> float:
        """The T cost of one use."""
        apply, prepare = choice.routine
        shared = 2 * self._t_cost(prepare, controlled=False) / choice.need.uses if prepare else 0
        return shared + self._t_cost(apply, controlled=self._options.part != "embedding")

    def _t_cost(self, sub: Subroutine, controlled: bool) -> float:
        # Counted as the circuit will call it, so that the lowered form is the one used later.
        if (sub, controlled) not in self._scores:
            c = Builder("probe", "")
            arguments = [c.updates(p.name, len(p.qubits)) for p in sub.params if p.role is not Role.ENABLE]
            with c.when(*c.reads("control", int(controlled))):
                c.call(sub, *arguments)
            counts = self._counter.counts(self._pipeline.lower(c.finish()))
            self._scores[sub, controlled] = counts.t_gates + self._rotation_cost * counts.rotations
        return self._scores[sub, controlled]

    def _total(self, plan: Plan) -> int:
        return t_count(self._counter.counts(self._pipeline.lower(build(plan).root)), self._options.epsilon)

    def _plan(self, choices: list[Choice], code: ShapeCode) -> Plan:
        options = self._options

        def routines(kind: str) -> dict[int, Routine]:
            return {choice.need.size: choice.routine for choice in choices if choice.need.kind == kind}

        return Plan(
            n=options.n,
            construction=options.construction,
            transversal=self._needs.transversal,
            stored_as="one-line" if options.encoding == "one-line" else options.transversal,
            part=options.part,
            keep_shape=options.keep_shape,
            inverse=options.inverse,
            wavefront=self._needs.wavefront,
            shapes=code,
            embeddings={boxes: routine.apply for boxes, routine in routines("embedding").items()},
            lifts=routines("lift"),
            mixers={j: routine.apply for j, routine in routines("mixer").items()},
        )
