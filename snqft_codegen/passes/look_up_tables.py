"""Prepare a block's states from angles that are looked up, where a `Table` has many cases.

Written out, each case has rotations of its own, and each of those takes a long Clifford+T sequence. Looked
up, a case takes about one AND, and all cases share one turn for each bit of the target. The transform does
the same for its lifts, which its planner chooses.
"""

import math
from collections import defaultdict
from fractions import Fraction

from ..arithmetic.lookup import lookup
from ..arithmetic.objective import Objective
from ..arithmetic.reals import precision
from ..ir.builder import Builder
from ..ir.nodes import Block, Call, Op, Subroutine, Table
from ..ir.tags import Kind
from ..ir.traverse import rewritten, walk

# A turn costs about as much as the rotations of this many forks.
_FORKS_PER_TURN = 2
# Past this, a flag for each entry would outweigh the block's other qubits many times.
_MOST_FLAGGED = 600


def worth_looking_up(sub: Subroutine) -> list[Table]:
    if sub.tag.kind is not Kind.BLOCK:
        return []
    return [op for op in walk(sub.body) if isinstance(op, Table) and _pays(op)]


def forks(table: Table) -> int:
    """How often a case's amplitude splits in two. Each takes at least one rotation, if it is written out."""
    return sum(sum(bool(weight) for weight, _ in block.rows) - 1 for _, block in table.blocks)


def rounding_error(table: Table, bits: int) -> float:
    """Each bit of the target has a turn, whose angle is rounded to nearest in units of (π/2) / 2^bits."""
    return len(table.target) * math.pi / 4 / 2.0**bits


def look_up_tables(sub: Subroutine, bits: int, few_qubits: bool) -> Subroutine:
    def call(table: Table) -> tuple[Op]:
        if not _pays(table):
            return (table,)
        return (Call(_preparation(table, bits, few_qubits), (table.selector, table.target)),)

    return rewritten(sub, Table, call) if sub.tag.kind is Kind.BLOCK else sub


def _pays(table: Table) -> bool:
    prepares = not table.input_codes and all(_prepares(block) for _, block in table.blocks)
    return prepares and forks(table) > _FORKS_PER_TURN * len(table.target)


def _prepares(block: Block) -> bool:
    """Whether it takes 0 to a state with no negative amplitude, and promises nothing else."""
    return block.inputs == (0,) and all(integers == (1,) for _, integers in block.rows)


def _preparation(table: Table, bits: int, few_qubits: bool) -> Subroutine:
    name = f"prepare_one_of_{len(table.blocks)}"
    c = Builder(name, "|0> -> the state that the selector names, by angles that are looked up.")
    selector, target = c.reads("selector", len(table.selector)), c.updates("target", len(table.target))
    for place in reversed(range(len(target))):
        angles, address = _angles(table, place, bits), (*selector, *target[place + 1 :])
        objective = Objective.QUBITS if few_qubits or len(angles) > _MOST_FLAGGED else Objective.ANDS
        doc = f"The angle of bit {place}, in quarter turns."
        reader = lookup(f"{name}_angle_{place}", doc, angles, len(address), bits + 1, objective, gated=False)
        with (
            c.ancilla("theta", bits + 1, "angle") as angle,
            c.ancilla("scratch", reader.scratch) as scratch,
            c.computed(c.call, reader, address, (), angle, scratch),
        ):
            c.turn(angle[:bits], target[place])
            c.cx(angle[bits], target[place])  # a whole quarter turn takes 0 to 1
    return c.finish(error=rounding_error(table, bits))


def _angles(table: Table, place: int, bits: int) -> dict[int, int]:
    """For this bit of the target, by the selector and the higher bits."""
    both, ones = defaultdict[int, Fraction](Fraction), defaultdict[int, Fraction](Fraction)
    for case, block in table.blocks:
        for code, (weight, _) in zip(block.outputs, block.rows):
            if weight:
                address = case | code >> place + 1 << len(table.selector)
                both[address] += weight
                ones[address] += weight * (code >> place & 1)
    return {address: _angle(ones[address] / both[address], bits) for address in both}


def _angle(share: Fraction, bits: int) -> int:
    """The one whose sine squared is this share."""
    with precision(bits) as mp:
        angle = mp.atan2(mp.sqrt(share.numerator), mp.sqrt(share.denominator - share.numerator))
        return int(mp.nint(mp.ldexp(2 * angle / mp.pi, bits)))
