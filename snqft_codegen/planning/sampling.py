"""Lower a semiclassical program, with the passes and the ε that its unitary parts were planned with."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from heapq import nlargest
from itertools import chain, count

from ..constructions.semiclassical import run_time_body
from ..cost.counts import GateCounter
from ..ir.evaluation import every_branch
from ..ir.nodes import Body, Borrow, Call, Declare, If, Measure, Op, Qubits, Register, Role, Subroutine, Table
from ..ir.traverse import call_graph, flatten, operands, placed_ops
from ..ir.values import Variable
from ..passes.lower_controls import controlled
from ..passes.measure_early import MeasureEarly, measure_early
from ..passes.pipeline import pipeline_for
from .lowering import Lowering
from .planner import Design


def first_scratch_bit(results: int, uncompute: str) -> int:
    """The bit straight after the results is for undoing ANDs by measurement."""
    return results + (uncompute == "measure")


def run_time_steps(
    design: Design, wires: Mapping[int, int], results: Mapping[int, int], first_scratch: int
) -> Body:
    """Of a transform that computes its angles. `wires` has the program's qubit for each of the design's."""
    root, _, outputs = design.program
    # The input's conversion stands in the scope of an ancilla register, which here has no qubits.
    ops = [inner for op in root.body for inner in (op.body if isinstance(op, Borrow) else (op,))]
    calls = [
        op._replace(args=tuple(tuple(wires[qubit] for qubit in argument) for argument in op.args))
        for op in placed_ops(tuple(ops))
        if isinstance(op, Call)
    ]
    return run_time_body(calls, outputs, results, first_scratch)


def lower_sampler(
    steps: Iterable[Op | MeasureEarly], frame: Subroutine, lowering: Lowering, first_scratch: int
) -> Subroutine:
    """`frame` has the name and the registers that the steps use. `lowering` has seen every call of theirs."""
    whole = lowering.root
    gradient = range(frame.param_qubits, frame.param_qubits + len(whole.own_gradient))
    workspace = count(gradient.stop)
    lengths: dict[Variable, int] = {}  # several transforms share their arrays
    body: list[Op] = []

    def gradient_for(callee: Subroutine) -> range:
        return gradient[len(gradient) - len(callee.gradient) :]

    if gradient:  # it is never cleared, since everything that matters is measured
        prepare = whole.body[0]
        assert isinstance(prepare, Call)
        body.append(Call(prepare.callee, (gradient,)))
    for step in steps:
        if isinstance(step, Declare):
            lengths[step.array] = max(step.length, lengths.get(step.array, 0))
        elif isinstance(step, MeasureEarly):
            task = step._replace(callee=lowering.part(step.callee))
            cases_of = partial(_cases_of, lowering, _tables(step.callee, lowering))
            zeros = chain(step.spare, workspace)
            body += measure_early(task, cases_of, gradient_for(task.callee), zeros, first_scratch)
        elif not isinstance(step, Call):
            body.append(step)
        elif (callee := lowering.part(step.callee)).body:
            args: tuple[Qubits, ...] = (*step.args, gradient_for(callee)) if callee.gradient else step.args
            body.append(Call(callee, args, step.inverse, work=gradient.stop))
    return _framed(frame, (*(Declare(*array) for array in lengths.items()), *body), gradient)


def _framed(frame: Subroutine, body: tuple[Op, ...], gradient: range) -> Subroutine:
    """The qubits that the body uses beyond the frame's registers and the gradient are the workspace."""
    ops = [op for op in every_branch(body, {}) if not isinstance(op, If)]
    used = chain(*map(operands, ops), (op.qubit for op in body if isinstance(op, Measure)))
    work = max(max(used, default=-1) + 1 - gradient.stop, 0)
    widest = tuple(nlargest(1, (op for op in ops if type(op) is Call), key=lambda call: call.callee.work))
    params = frame.params
    if gradient:
        params += (Register("gradient", "phase", Role.OUT, gradient),)
    return Subroutine(frame.name, frame.doc, params, body, work=work, widest=widest, own_gradient=gradient)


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
