"""Routines that an address on qubits steers: lookups, indexed access and multiplexed rotations."""

import math
from itertools import accumulate, product
from random import Random

import pytest
from outside import distance
from simulate import basis_of, lower, run_classical, run_states

from snqft_codegen.arithmetic.constants import width_for
from snqft_codegen.arithmetic.indexed import increment_at, read_at
from snqft_codegen.arithmetic.lookup import lookup, select
from snqft_codegen.arithmetic.multiplexer import exact_shares, multiplex, rounded_shares
from snqft_codegen.arithmetic.objective import Objective
from snqft_codegen.cost.counts import GateCounter
from snqft_codegen.ir.angles import direction
from snqft_codegen.ir.builder import Builder
from snqft_codegen.ir.nodes import split
from snqft_codegen.simulation.from_ir import listing_of


def random_table(entries, address_width, width):
    rng = Random(entries)
    return {key: rng.getrandbits(width) for key in sorted(rng.sample(range(1 << address_width), entries))}


def reader(table, address_width, width, objective, gated=True):
    return lookup("table", "", table, address_width, width, objective, gated)


@pytest.mark.parametrize("objective", Objective)
@pytest.mark.parametrize("gated", [False, True])
@pytest.mark.parametrize(
    ("entries", "address_width", "width"),
    [(1, 0, 3), (1, 2, 3), (2, 1, 1), (8, 3, 40), (21, 5, 7), (40, 12, 9), (100, 7, 3), (33, 6, 230)],
)
def test_a_lookup_reads_every_entry(entries, address_width, width, gated, objective):
    table = random_table(entries, address_width, width)
    inputs = [(key, active, 0, 0) for key in table for active in range(1 + gated)]
    outputs = run_classical(reader(table, address_width, width, objective, gated), inputs)
    assert [output[:3] for output in outputs] == [
        (key, active, table[key] * (active or not gated)) for key, active, *_ in inputs
    ]


def test_a_lookup_too_long_to_keep_its_flags():
    table = random_table(1101, 11, 5)
    sub = reader(table, 11, 5, Objective.CX)
    assert len(sub["scratch"]) < 100
    outputs = run_classical(sub, [(key, 1, 0, 0) for key in table])
    assert [value for _, _, value, _ in outputs] == list(table.values())


@pytest.mark.parametrize("objective", Objective)
def test_an_inactive_lookup_reads_zero_even_where_the_table_has_a_gap(objective):
    outputs = run_classical(
        reader(random_table(45, 7, 4), 7, 4, objective), [(key, 0, 0, 0) for key in range(128)]
    )
    assert [value for _, _, value, _ in outputs] == [0] * 128


def test_each_aim_wins_at_its_own_measure():
    costs = {}
    for objective in Objective:
        sub = lower(reader(random_table(256, 8, 24), 8, 24, objective), check=False)
        counts = GateCounter().counts(sub)
        costs[objective] = {
            Objective.CX: counts.cx,
            Objective.ANDS: counts.toffoli,
            Objective.QUBITS: sub.qubits,
        }
    for objective in Objective:
        assert all(
            costs[objective][objective] < costs[other][objective]
            for other in Objective
            if other is not objective
        )


@pytest.mark.parametrize("count", [2, 3, 6, 8])
def test_selection(count):
    c, rng = Builder("select", ""), Random(count)
    index, registers = c.reads("index", width_for(count)), c.updates("registers", 5 * count)
    c.scratch(0)
    select(c, index, split(registers, 5))
    inputs = [(index, rng.getrandbits(5 * count), 0) for index in range(count) for _ in range(8)]
    outputs = run_classical(c.finish(), inputs)
    assert [after & 31 for _, after, _ in outputs] == [held >> 5 * index & 31 for index, held, _ in inputs]


@pytest.mark.parametrize("count", [1, 2, 5, 16, 17, 37])
def test_indexed_access(count):
    """The registers narrow as the rows of a shape do, and the last few have no qubits."""
    rng, widths = Random(count), [((count * 3 // 4 + 1) // row).bit_length() for row in range(1, count + 1)]
    starts = [0, *accumulate(widths)]
    c = Builder("read_then_increment", "")
    joined, index = c.updates("registers", starts[-1]), c.reads("index", width_for(count))
    registers = [joined[start : start + width] for start, width in zip(starts, widths)]
    read_at(c, registers, index, c.updates("target", widths[0]))
    increment_at(c, registers, index)

    def model(held, index, target):
        value = held >> starts[index] & (1 << widths[index]) - 1
        return held ^ (value ^ (value + 1) % (1 << widths[index])) << starts[index], index, target ^ value

    inputs = [(rng.getrandbits(starts[-1]), i, rng.getrandbits(widths[0])) for i in [*range(count)] * 6]
    assert run_classical(c.finish(), inputs) == [model(*values) for values in inputs]


@pytest.mark.parametrize("exact", [True, False])
@pytest.mark.parametrize("count", [*range(1, 14), 16, 23, 29])
def test_the_multiplexer_turns_by_each_angle(count, exact):
    rng = Random(count)
    angles = [direction(rng.randint(-20, 20), rng.randint(1, 20)) for _ in range(count)]
    c = Builder("multiplex", "")
    address, (target,) = c.reads("address", width_for(count)), c.updates("target", 1)
    multiplex(c, address, exact_shares(angles) if exact else rounded_shares([*map(float, angles)]), target)
    sub, inputs = c.finish(), list(product(range(count), range(2)))
    assert GateCounter().counts(lower(sub)).cx < count + len(address)
    states = run_states(listing_of(lower(sub)), [{basis_of(sub, values): 1} for values in inputs])
    for (key, bit), state in zip(inputs, states):
        half = float(angles[key]) / 2
        stays, moves = basis_of(sub, (key, bit)), basis_of(sub, (key, 1 - bit))
        assert distance(state, {stays: math.cos(half), moves: (-1) ** bit * math.sin(half)}) < 1e-12
