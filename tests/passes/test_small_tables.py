"""The searches behind small circuits, on cases that the transform itself does not bring."""

from itertools import combinations, permutations
from random import Random

import numpy as np
import pytest
from outside import distance
from simulate import listing_of, lower, run_classical, run_states

from snqft_codegen.arithmetic.adders import carries_out
from snqft_codegen.arithmetic.constants import below
from snqft_codegen.arithmetic.multiplexer import and_by_rotations
from snqft_codegen.arithmetic.recoding import cheapest_recoding
from snqft_codegen.ir.builder import Builder
from snqft_codegen.ir.nodes import Block, Table
from snqft_codegen.manifest import pack
from snqft_codegen.registers.words import letters_of, packed, word_width
from snqft_codegen.symmetric.embedding import embedding_rows
from snqft_codegen.symmetric.fourier import embed
from snqft_codegen.symmetric.partitions import partitions, removable_rows
from snqft_codegen.symmetric.tableaux import tableaux


def check_table(shapes, codes, width, input_codes=()):
    """Each shape's A_λ on its codes, switched on and off."""
    c = Builder("table", "")
    target, selector, (on,) = c.updates("target", width), c.reads("selector", 1), c.reads("on", 1)
    blocks = tuple(
        (k, Block(own, own, tuple(embedding_rows(s)))) for k, (s, own) in enumerate(zip(shapes, codes))
    )
    with c.when(on):
        c.append(Table(selector, target, blocks, input_codes))
    cases = [({code: 1}, {code: 1}) for code in range(2 << width)]
    for k, (shape, own) in enumerate(zip(shapes, codes)):
        for code, removed in zip(own, (None, *removable_rows(shape))):
            arriving = input_codes[code - 1] if input_codes else code
            rest, column = 1 << on | k << width, embed(shape, removed).values()
            start = {rest | max(arriving, ~arriving): np.sign(arriving + 0.5)}
            cases.append((start, {rest | out: value for out, value in zip(own, column)}))
    ends = run_states(listing_of(lower(c.finish())), [start for start, _ in cases])
    assert max(distance(end, expected) for end, (_, expected) in zip(ends, cases)) < 1e-12


@pytest.mark.parametrize("shape", [(3, 1), (4, 2, 1)])
def test_three_or_four_corners_on_any_codes(shape):
    rng, corners = Random(0), len(shape) + 1
    for codes in rng.sample(list(combinations(range(16), corners)), 25):
        check_table([shape], [tuple(rng.sample(codes, corners))], 4)


def test_two_rectangles_however_their_codes_arrive():
    rng = Random(1)
    for input_codes in rng.sample(list(permutations(range(4), 3)), 6):
        signed = tuple(rng.choice([code, ~code]) for code in input_codes)
        check_table([(2,), (1, 1)], [(0, 1), (0, 2)], 2, signed)


@pytest.mark.parametrize("values", range(2, 8))
def test_a_recoding_has_no_signs(values):
    goal = tuple(Random(values).sample(range(8), values))
    reached, gates = cheapest_recoding(3, {goal: 0})
    c = Builder("recode", "")
    c.updates("x", 3)
    for gate in gates:
        c.append(gate)
    assert (
        reached == goal == tuple(code for (code,) in run_classical(c.finish(), [(k,) for k in range(values)]))
    )


def test_a_comparison_with_scattered_larger_values():
    rng = Random(2)
    for limit in range(1, 15):
        larger = sorted(rng.sample(range(limit, 16), rng.randint(1, 16 - limit)))
        c = Builder("compare", "")
        register, flag = c.reads("x", 4), c.writes("flag", 1)
        with below(c, register, limit, larger) as control:
            c.cx(control, *flag)
        values = [*range(limit), *larger]
        assert run_classical(c.finish(), [(x, 0) for x in values]) == [(x, x < limit) for x in values]


@pytest.mark.parametrize("width", range(1, 6))
def test_gates_that_write_a_fresh_flag(width):
    values = range(1 << width)
    if width > 1:
        expected = [(x, x == values[-1]) for x in values]
        assert run_classical(and_by_rotations(width), [(x, 0) for x in values]) == expected
    inputs = [(a, b, carry, 0) for a in values for b in values for carry in (0, 1)]
    assert run_classical(carries_out(width, True), inputs) == [(*v[:3], sum(v) >> width) for v in inputs]


def test_packing_frees_a_qubit_for_each_power_of_two():
    c = Builder("pack", "")
    word, seen = c.updates("word", word_width(9)), c.writes("seen", 3)
    with packed(c, word, 9) as freed:
        assert len(freed) == 3
        c.xor(freed, seen)
    layout = {"word": letters_of(word, 9)}
    inputs = [(pack(layout, {"word": t}), 0) for shape in partitions(9) for t in tableaux(shape)]
    assert run_classical(c.finish(), inputs) == inputs
