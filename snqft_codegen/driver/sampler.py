"""The steps by which a planned transform is sampled, alone or inside a user's circuit."""

from collections.abc import Iterator, Mapping

from ..constructions.semiclassical import run_time_body
from ..ir.nodes import Borrow, Call, Op, Qubits
from ..ir.traverse import placed_ops
from ..passes.measure_early import MeasureEarly
from ..planning.planner import Design


def sampling_steps(
    design: Design,
    wires: Mapping[int, int],
    results: Mapping[int, int],
    first_scratch: int,
    spare: Qubits = (),
) -> Iterator[Op | MeasureEarly]:
    """`results` gives the bit for each output qubit that is wanted.

    `wires` maps qubits of the design's root to the program's. With run-time angles it must have them all.
    With tables it has the input alone, and the others come from `spare` or are new.
    """
    root, _, outputs = design.program
    if not design.plan.run_time_angles:
        yield MeasureEarly(root, wires, results, spare)
        return
    # The input's conversion stands in the scope of an ancilla register, which here has no qubits.
    ops = [inner for op in root.body for inner in (op.body if isinstance(op, Borrow) else (op,))]
    calls = [
        op._replace(args=tuple(tuple(wires[qubit] for qubit in argument) for argument in op.args))
        for op in placed_ops(tuple(ops))
        if isinstance(op, Call)
    ]
    yield from run_time_body(calls, outputs, results, first_scratch)
