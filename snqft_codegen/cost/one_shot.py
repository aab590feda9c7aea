"""The counts of a sampler: the most that one shot can execute."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import dropwhile

from ..ir.nodes import Call, Gate, Subroutine
from ..ir.sampler import Measure, Sampler, Section, Step, WriteLength, WriteRow, conditions_of, unitary_ops
from ..ir.tags import Kind
from .counts import Counts, GateCounter, total
from .totals import executions


def sure_or_dearest(steps: Iterable[Step]) -> Iterator[list[tuple[Gate | Call, ...]]]:
    """For each step that has gates, the bodies of which one shot runs at most one."""
    for step in steps:
        if isinstance(step, WriteRow | WriteLength):
            yield [tuple(Gate("x", (qubit,)) for qubit in step.qubits)]
        elif conditions := conditions_of(step):
            yield [condition.body for condition in conditions]
        elif ops := tuple(unitary_ops([step])):
            yield [ops]


def most_in_one_shot(sampler: Sampler, steps: Iterable[Step], counter: GateCounter) -> Counts:
    """Every condition is taken to hold, but for those that exclude each other. There the largest counts."""
    certain: list[Gate | Call] = []
    largest = []
    for bodies in sure_or_dearest(steps):
        if len(bodies) == 1:
            certain += bodies[0]
        else:
            largest.append((largest_counts(sampler, bodies, counter), 1))
    return total([(counter.counts(replace(sampler.root, body=tuple(certain))), 1), *largest])


def largest_counts(sampler: Sampler, bodies: list[tuple[Gate | Call, ...]], counter: GateCounter) -> Counts:
    """Of each count, the largest that any of these bodies has."""
    counts = (counter.counts(replace(sampler.root, body=body)) for body in bodies)
    return Counts(*map(max, zip(*counts)))


def dearest_shot(sampler: Sampler, counter: GateCounter) -> Subroutine:
    """The gates of the sampler, but of conditions that exclude each other only the one with the most CX."""

    def cx(body: tuple[Gate | Call, ...]) -> int:
        return counter.counts(replace(sampler.root, body=body)).cx

    choices = sure_or_dearest(sampler.steps)
    chosen = (max(bodies, key=cx) if len(bodies) > 1 else bodies[0] for bodies in choices)
    return replace(sampler.root, body=tuple(op for body in chosen for op in body))


def early_measurements(sampler: Sampler) -> int:
    """Those that some gate follows."""
    before_the_last = dropwhile(lambda step: isinstance(step, Measure | Section), reversed(sampler.steps))
    return sum(isinstance(step, Measure) for step in before_the_last)


def condition_count(sampler: Sampler) -> int:
    """The tests of a classical value that decide on a gate, without those that undo an AND."""
    tests = sum(len(conditions_of(step)) for step in sampler.steps)
    tests += sum(len(step.qubits) for step in sampler.steps if isinstance(step, WriteRow | WriteLength))
    runs = executions(sampler.root).items()
    return tests + sum(times * len(sub.body) for (sub, _), times in runs if sub.tag.kind is Kind.LOAD_NUMBER)
