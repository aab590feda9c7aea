"""Each pass keeps the meaning of random small programs.

The meaning comes from an interpreter that follows the nodes' definitions and shares nothing with the passes.
"""

from fractions import Fraction
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from interpreter import Interpreter
from outside import distance

from snqft_codegen.ir.angles import PI, direction
from snqft_codegen.ir.builder import Builder
from snqft_codegen.ir.nodes import Block, Gate, Table
from snqft_codegen.passes.pipeline import Pipeline, passes_for
from snqft_codegen.passes.target import Target
from snqft_codegen.symmetric.embedding import embedding_rows
from snqft_codegen.symmetric.partitions import addable_rows, partitions


def write_random(c, qubits, rng, depth):
    for _ in range(rng.randint(1, 7 if depth < 2 else 4)):
        order = rng.sample(qubits, len(qubits))
        kind = rng.randrange(12 if depth and len(qubits) > 2 else 5)
        first, rest = order[0], order[1:]

        def inner(free):
            write_random(c, free, rng, depth - 1)

        if kind == 0:
            c.gate(rng.choice("xzh"), first)
        elif kind == 1:
            c.ry(rng.choice([PI, PI / 4, -PI / 4, direction(2, 5), -direction(2, 5)]), first)
        elif kind == 2 and rest:
            c.cx(rng.choice([rest[0], ~rest[0]]), first)
        elif kind == 3:
            c.flip(first, *(rng.choice([q, ~q]) for q in rest[: rng.randint(0, 4)]))
        elif kind <= 4:
            c.x(first)
        elif kind == 5:
            count = rng.randint(1, len(order) - 1)
            with c.when(*(rng.choice([q, ~q]) for q in order[:count])):
                inner(order[count:])
        elif kind == 6:
            with c.conjugated(inner, order):
                inner(order)
        elif kind == 7:
            with c.ancilla("flag") as (flag,), c.computed(c.flip, flag, *order[:2]), c.when(flag):
                inner(order[2:])
        elif kind == 8:
            c.switch(tuple(order[:2]), range(4), lambda _, free=order[2:]: inner(free))
        elif kind == 9:
            c.turn(tuple(rest[:2]), first)
        else:
            callee = Builder("callee", "")
            write_random(callee, list(callee.updates("q", len(rest))), rng, depth - 1)
            c.call(callee.finish(), tuple(rest), inverse=rng.random() < 0.5, lane=rng.randrange(3))


def random_block(rng, modulus):
    shape = rng.choice(partitions(rng.randint(1, 7)))
    rows = embedding_rows(shape)
    if rng.random() < 0.2:
        # Zero entries, and a determinant of either sign.
        size = len(rows)
        rows = [
            (Fraction(1), tuple(rng.choice([1, -1]) * (j == i) for j in range(size)))
            for i in rng.sample(range(size), size)
        ]
    codes = rng.sample(range(modulus), len(addable_rows(shape)))
    inputs = rng.choice([rng.sample(codes, 1), rng.sample(codes, len(codes)), codes, codes])
    return Block(tuple(inputs), tuple(codes), tuple((weight, row[: len(inputs)]) for weight, row in rows))


def random_program(rng):
    """A program and a state that is legal for it: a table on legal codes, then anything."""
    c = Builder("random", "")
    qubits = c.updates("q", 6)
    modulus = rng.randint(5, 8)
    blocks = tuple((value, random_block(rng, modulus)) for value in rng.sample(range(4), rng.randint(1, 4)))
    shifted = rng.random() < 0.5
    with c.when(qubits[5]):
        c.append(Table(qubits[3:5], qubits[:3], blocks, tuple(range(modulus)) * shifted))
    write_random(c, list(qubits), rng, 2)
    legal = [32 | value << 3 | (code - shifted) % modulus for value, block in blocks for code in block.inputs]
    legal += rng.sample(range(32), 3)
    return c.finish(), {frozenset(q for q in qubits if basis >> q & 1): rng.gauss(0, 1) for basis in legal}


PASSES = [("gates", position) for position in range(len(passes_for(Target("gates"))))] + [
    ("qubits", 2),
    ("qubits", 6),
]


@pytest.mark.parametrize(
    ("optimize", "position"), PASSES, ids=[f"{o}-{passes_for(Target(o))[p].name}" for o, p in PASSES]
)
@given(seed=st.integers(0, 1 << 32))
def test_pass_keeps_the_meaning(optimize, position, seed):
    program, state = random_program(Random(seed))
    before, after = (
        Pipeline(passes_for(Target(optimize))[:count]).lower(program) for count in (position, position + 1)
    )
    assert distance(Interpreter().run(before, state), Interpreter().run(after, state)) < 1e-11


def test_gates_cancel_past_what_commutes():
    c = Builder("redundant", "")
    a, b, target = c.updates("q", 3)
    c.cx(a, target)
    c.cx(b, target)
    c.gate("z", a)
    c.cx(a, target)
    c.ry(PI / 8, b)
    c.ry(PI / 8, b)
    lowered = Pipeline(passes_for(Target("gates"))).lower(c.finish())
    assert lowered.body == (Gate("cx", (b, target)), Gate("z", (a,)), Gate("ry", (b,), PI / 4))
