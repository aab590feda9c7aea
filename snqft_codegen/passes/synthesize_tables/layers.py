"""Synthesise a table of one or two blocks, each of two codes, without any switch.

We treat the selector as further bits of the code. Each step of the increment (see `increment.py`) is then a
*layer*: a reflection on one qubit, the pivot, whose angle depends on the other bits. If a block's two codes
differ only in the pivot at some step, that step can apply the block as well, just by taking another angle.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from ...ir.angles import PI, ZERO, Angle, direction
from ...ir.nodes import Block, Body, Table
from .increment import Step, ways_to_increment
from .reflection import layer, walk_for
from .rows import Rows

Angles = dict[int, Angle]  # by the code, with the pivot cleared


class _Path(NamedTuple):
    """How a block's two codes move."""

    block: Block
    selected: int  # the selector's value, in its place above the code
    codes: list[tuple[int, ...]]  # before each step
    signs: tuple[int, ...]  # with which they arrive


def in_layers(table: Table) -> Body | None:
    """None if the table is not of that kind, or if it would need more than one layer beyond the increment."""
    sizes = {len(codes) for _, block in table.blocks for codes in (block.inputs, block.outputs)}
    if not table.input_codes or len(table.blocks) > 2 or len(table.target) > 2 or sizes != {2}:
        return None
    qubits, width = (*table.target, *table.selector), len(table.target)
    ways = sorted(dict.fromkeys(map(tuple, ways_to_increment(width, table.input_codes))), key=len)
    options = (
        option
        for way in ways
        for extra in range(len(ways[0]) + 2 - len(way))
        for pivots in product(range(width), repeat=extra)
        for option in _options(table, [*way, *((pivot, frozenset[int]()) for pivot in pivots)])
    )
    best = min(
        options,
        key=lambda layers: sum(2 * len(walk_for(_classes(a))[0]) + 1 for _, a in layers),
        default=None,
    )
    return None if best is None else tuple(layer(pivot, angles, qubits) for pivot, angles in best)


def _classes(angles: Angles) -> frozenset[frozenset[int]]:
    return frozenset(frozenset(p for p in angles if angles[p] == angle) for angle in angles.values())


def _options(table: Table, steps: Sequence[Step]) -> Iterator[list[tuple[int, Angles]]]:
    choices = [list(_angles(_path(table, value, block, steps), steps)) for value, block in table.blocks]
    for parts in product(*choices):
        yield [
            (pivot, {p: a for part in parts for p, a in part[k].items()})
            for k, (pivot, _) in enumerate(steps)
        ]


def _path(table: Table, value: int, block: Block, steps: Sequence[Step]) -> _Path:
    arriving = [table.input_codes[code - 1] for code in block.inputs]
    codes = [tuple(max(code, ~code) for code in arriving)]
    for pivot, flipped in steps:
        codes.append(tuple(code ^ (code in flipped) << pivot for code in codes[-1]))
    return _Path(block, value << len(table.target), codes, tuple(-1 if code < 0 else 1 for code in arriving))


def _angles(path: _Path, steps: Sequence[Step]) -> Iterator[list[Angles]]:
    """Ways to choose each step's angles for one block.

    The block is applied in a step where its codes differ only in the pivot. That step is a reflection, so if
    the block needs a rotation, another step also negates one code.
    """
    together = [k for k, (pivot, _) in enumerate(steps) if path.codes[k][0] ^ path.codes[k][1] == 1 << pivot]
    apart = [(k, column) for k in range(len(steps)) if k not in together for column in range(2)]
    for mixing, negated in product(together, (None, *apart)):
        layers: list[Angles] = []
        before, after = list(path.signs), [1, 1]
        for k, (pivot, flipped) in enumerate(steps):
            layers.append({})
            for column, code in enumerate(path.codes[k]):
                angle, sign = (PI / 2, 1) if code in flipped else (ZERO, -1 if code >> pivot & 1 else 1)
                if (k, column) == negated:
                    angle, sign = angle + PI, -sign
                layers[-1][path.selected | code & ~(1 << pivot)] = angle
                if k != mixing:
                    (before if k < mixing else after)[column] *= sign
        if (mixed := _mixing_angle(path, mixing, steps[mixing][0], before, after)) is not None:
            layers[mixing] = dict.fromkeys(layers[mixing], mixed)
            yield layers


def _mixing_angle(path: _Path, step: int, pivot: int, before: list[int], after: list[int]) -> Angle | None:
    """None if what is left of the block is a rotation, which no reflection can be."""
    codes, rows = path.block.inputs, Rows(path.block)
    rows.negate(code for code, sign in zip(codes, after) if sign < 0)
    column, row = (path.codes[k][0] >> pivot & 1 for k in (step, step + 1))  # where the pivot is 0
    if rows.determinant_sign() * before[0] * before[1] * (-1) ** (column + row) > 0:
        return None
    return direction(*rows.mix(codes[row], codes[1 - row], codes[column], before[column]))
