"""Replace each table by a switch whose cases are sequences of two-code reflections.

Each reflection is an X in a turned basis, so that controlling it costs one CX. It also changes the
signs of some bystander codes; those are known in advance, and the angles make up for them.
"""

from dataclasses import replace

from ...ir.nodes import Body, Subroutine, Switch, Table
from ...ir.traverse import rewrite
from .elimination import synthesize_block
from .increment import increment_steps


def synthesize_tables(sub: Subroutine) -> Subroutine:
    return replace(sub, body=rewrite(sub.body, Table, _synthesize))


def _synthesize(table: Table) -> Body:
    increment, signs = increment_steps(table.target, table.modulus) if table.modulus else ((), {})
    cases = tuple((value, synthesize_block(block, table.target, signs)) for value, block in table.blocks)
    return (*increment, Switch(table.selector, cases))
