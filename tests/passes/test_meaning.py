"""Each pass keeps the meaning of random small programs.

The meaning comes from an interpreter that follows the nodes' definitions and shares nothing with the passes.
"""

import math
from collections import defaultdict
from fractions import Fraction
from itertools import chain
from random import Random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from outside import distance

from snqft_codegen.ir.angles import PI, direction
from snqft_codegen.ir.builder import Builder
from snqft_codegen.ir.nodes import Block, Borrow, Call, Gate, Switch, Table, Turn, When, Within
from snqft_codegen.passes.pipeline import Pipeline, passes_for
from snqft_codegen.passes.target import Target
from snqft_codegen.symmetric.embedding import embedding_rows
from snqft_codegen.symmetric.partitions import addable_rows, partitions

MATRICES = {
    "z": np.diag([1, -1]),
    "h": np.array([[1, 1], [1, -1]]) / math.sqrt(2),
    "t": np.diag([1, 1j**0.5]),
    "tdg": np.diag([1, (-1j) ** 0.5]),
}


class Interpreter:
    """States map the set of qubits that are 1 to an amplitude."""

    def __init__(self):
        self.frames = 0

    def run(self, sub, state):
        return self.body(sub.body, state, lambda qubit: qubit, (), False)

    def body(self, body, state, wire, controls, inverse):
        for op in reversed(body) if inverse else body:
            state = self.op(op, state, wire, controls, inverse)
        return state

    def op(self, op, state, wire, controls, inverse):
        def tests(literals):
            return (*controls, *((wire(c), True) if c >= 0 else (wire(~c), False) for c in literals))

        match op:
            case Gate():
                return self.gate(op, state, tests(op.qubits[:-1]), wire(op.qubits[-1]), inverse)
            case When():
                state = self.body(op.body, state, wire, tests(op.controls), inverse)
                return self.body(op.otherwise, state, wire, tests([~c for c in op.controls]), inverse)
            case Switch():
                for value, case in op.cases:
                    literals = [q if value >> k & 1 else ~q for k, q in enumerate(op.selector)]
                    state = self.body(case, state, wire, tests(literals), inverse)
                return state
            case Within():
                state = self.body(op.outer, state, wire, controls, False)
                state = self.body(op.body, state, wire, controls, inverse)
                return self.body(op.outer, state, wire, controls, True)
            case Borrow():
                return self.body(op.body, state, wire, controls, inverse)
            case Call():
                passed = [*chain(*op.args), *range(op.work, op.work + op.callee.work)]
                wires = dict(enumerate(map(wire, passed)))
                self.frames += 1
                frame = self.frames
                return self.body(
                    op.callee.body, state, lambda q: wires.get(q, (frame, q)), controls, inverse != op.inverse
                )
            case Turn():
                for place, qubit in enumerate(op.angle):
                    step = Gate("ry", (op.target,), PI / 2 ** (len(op.angle) - place))
                    state = self.gate(step, state, tests([qubit]), wire(op.target), inverse != op.inverse)
                return state
            case Table():
                return self.table(op, state, wire, controls)

    def gate(self, gate, state, controls, target, inverse):
        matrix = MATRICES.get(gate.name, np.array([[0, 1], [1, 0]]))
        if gate.name == "rz":
            matrix = np.diag(np.exp(np.array([-0.5j, 0.5j]) * float(gate.angle)))
        if gate.name == "ry":
            half = float(gate.angle) / 2
            matrix = np.array([[math.cos(half), -math.sin(half)], [math.sin(half), math.cos(half)]])
        matrix = matrix.conj().T if inverse else matrix
        result = defaultdict(complex)
        for ones, amplitude in state.items():
            if all((qubit in ones) == value for qubit, value in controls):
                if gate.name in ("and", "unand"):
                    assert (target in ones) == ((gate.name == "unand") != inverse)
                result[ones - {target}] += amplitude * matrix[0, int(target in ones)]
                result[ones | {target}] += amplitude * matrix[1, int(target in ones)]
            else:
                result[ones] += amplitude
        return {ones: amplitude for ones, amplitude in result.items() if abs(amplitude) > 1e-14}

    def table(self, table, state, wire, controls):
        result, target = defaultdict(complex), list(map(wire, table.target))
        for ones, amplitude in state.items():
            if not all((qubit in ones) == value for qubit, value in controls):
                result[ones] += amplitude
                continue
            block = dict(table.blocks)[sum((wire(q) in ones) << k for k, q in enumerate(table.selector))]
            code = sum((q in ones) << k for k, q in enumerate(target))
            place = block.inputs.index(
                (table.input_codes.index(code) + 1) % len(table.input_codes) if table.input_codes else code
            )
            column = np.array([math.sqrt(weight) * row[place] for weight, row in block.rows])
            for output, entry in zip(block.outputs, column / np.linalg.norm(column)):
                bits = {q for k, q in enumerate(target) if output >> k & 1}
                result[ones - set(target) | bits] += amplitude * entry
        return result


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
