"""Replace each `Table` by a `Switch` with one case for each block, built so that controls are cheap.

A *code* is a value of the target register. A block is reduced to the identity by reflections that each mix
two codes, like Givens rotations. Each reflection is written as B† X B for a change of basis B, so that only
the X needs the case's control. A block of three or four codes may be cheaper as one rotation of two qubits
(`two_qubits.py`).

A reflection also negates some of the codes that it does not mix, which we call *bystanders*. These signs are
known at compile time, and the later angles are chosen to make up for them.
"""

from collections.abc import Mapping
from functools import partial

from ...ir.nodes import Block, Body, Qubits, Subroutine, Switch, Table
from ...ir.traverse import rewritten
from .elimination import by_reflections, cx_by_reflections
from .increment import increment_steps
from .layers import in_layers
from .two_qubits import cx_in_two_qubits, in_two_qubits


def synthesize_tables(sub: Subroutine, clifford_t: bool = False) -> Subroutine:
    return rewritten(sub, Table, partial(_synthesize, clifford_t=clifford_t))


def _synthesize(table: Table, clifford_t: bool) -> Body:
    # Layers save CX gates at the price of more rotations.
    if not clifford_t and (layers := in_layers(table)):
        return layers
    increment, signs = (
        increment_steps(table.target, table.input_codes, clifford_t) if table.input_codes else ((), {})
    )
    cases = tuple((value, _case(block, table.target, signs)) for value, block in table.blocks)
    return (*increment, Switch(table.selector, cases))


def _case(block: Block, target: Qubits, signs: Mapping[int, int]) -> Body:
    codes = block.inputs
    fits = (
        codes == block.outputs
        and len(codes) in (3, 4)
        and cx_in_two_qubits(codes) <= cx_by_reflections(block)
    )
    return (in_two_qubits if fits else by_reflections)(block, target, signs)
