"""Lower a sampler's steps, with the passes and the share of ε that its unitary parts were planned with."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from heapq import nlargest
from itertools import chain, count

from ..cost.counts import GateCounter
from ..cost.totals import error_bound
from ..ir.nodes import Call, Register, Role, Subroutine, Table
from ..ir.sampler import Measure, MeasureEarly, Sampler, Step, unitary_ops
from ..ir.tags import Kind
from ..ir.traverse import call_graph, flatten, operands
from ..passes.lower_controls import controlled
from ..passes.measure_early import measure_early
from ..passes.pipeline import pipeline_for
from .lowering import Lowering


def first_scratch_bit(results: int, uncompute: str) -> int:
    """The bit straight after the results is for undoing ANDs by measurement."""
    return results + (uncompute == "measure")


def lower_sampler(
    steps: Iterable[Step], frame: Subroutine, lowering: Lowering, results: int, first_scratch: int
) -> Sampler:
    """`frame` has the name and the registers that the steps use. `lowering` has seen every call of theirs."""
    whole = lowering.root
    gradient = range(frame.param_qubits, frame.param_qubits + len(whole.own_gradient))
    lowered: list[Step] = []
    if gradient:  # it is never cleared, since everything that matters is measured
        prepare = whole.body[0]
        assert isinstance(prepare, Call)
        lowered.append(Call(prepare.callee, (gradient,)))
    workspace = count(gradient.stop)
    for step in steps:
        if isinstance(step, Call):
            callee = lowering.part(step.callee)
            own = gradient[len(gradient) - len(callee.gradient) :]
            call = Call(callee, (*step.args, *[own] * bool(own)), step.inverse, work=gradient.stop)
            lowered += [call] * bool(callee.body)
        elif isinstance(step, MeasureEarly):
            task = step._replace(callee=lowering.part(step.callee))
            own = gradient[len(gradient) - len(task.callee.gradient) :]
            cases_of = partial(_cases_of, lowering, _tables(step.callee, lowering))
            lowered += measure_early(task, cases_of, own, chain(step.spare, workspace), first_scratch)
        else:
            lowered.append(step)

    body = tuple(unitary_ops(lowered))
    used = chain(
        chain.from_iterable(map(operands, body)), (s.qubit for s in lowered if isinstance(s, Measure))
    )
    params = (*frame.params, *[Register("gradient", "phase", Role.OUT, gradient)] * bool(gradient))
    work = max(max(used, default=-1) + 1 - gradient.stop, 0)
    calls = (op for op in body if type(op) is Call)
    widest = tuple(nlargest(1, calls, key=lambda call: call.callee.work))
    root = Subroutine(frame.name, frame.doc, params, body, work=work, widest=widest, own_gradient=gradient)
    sizes = (
        op.callee.tag.size for op in body if type(op) is Call and op.callee.tag.kind is Kind.SAMPLED_LEVEL
    )
    return Sampler(root, tuple(lowered), results, error_bound(whole), max(sizes, default=0))


def _tables(source: Subroutine, lowering: Lowering) -> dict[Subroutine, Subroutine]:
    """The subroutines that are one table with several cases, by their lowered forms.

    Under Clifford+T there are none, since a case alone has other angles than those that were synthesised.
    """
    tables = (
        sub
        for sub in call_graph(source)
        if len(sub.body) == 1 and isinstance(sub.body[0], Table) and len(sub.body[0].blocks) > 1
    )
    return {} if lowering.target.clifford_t else {f: sub for sub in tables for f in lowering.forms_of(sub)}


def _cases_of(
    lowering: Lowering, tables: Mapping[Subroutine, Subroutine], form: Subroutine
) -> dict[int, Subroutine]:
    """Each case of a table alone, if running one of them takes fewer CX than running the whole."""
    if form not in tables:
        return {}
    (table,) = tables[form].body
    assert isinstance(table, Table)
    # A case runs under a condition, where nothing may be measured.
    pipeline = pipeline_for(lowering.target._replace(measures=False))
    cases = {
        code: replace(tables[form], body=(table._replace(selector=(), blocks=((0, block),)),))
        for code, block in table.blocks
    }
    lowered = {code: pipeline.lower(controlled(c) if form.takes_enable else c) for code, c in cases.items()}
    # A small table is a few multiplexed rotations, and costs little once the CX from its selector are free.
    selector = form.params[0].qubits
    as_it_is = sum(gate.name == "cx" and qubits[0] not in selector for gate, qubits in flatten(form))
    dearest = max(GateCounter().counts(case).cx for case in lowered.values())
    return lowered if dearest < as_it_is else {}
