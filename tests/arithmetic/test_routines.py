"""Gates equal models, and models are close to the functions that they stand for."""

import math
from itertools import combinations, product
from random import Random

import pytest
from outside import distance
from simulate import basis_of, lower, run_classical, run_states

from snqft_codegen.arithmetic import (
    adders,
    constants,
    cordic,
    lookup,
    products,
    rotations,
    sorting,
    superposition,
)
from snqft_codegen.arithmetic.adders import signed
from snqft_codegen.ir.builder import Builder
from snqft_codegen.ir.nodes import Role
from snqft_codegen.simulation.from_ir import listing_of

ROUTINES = {
    "add": lambda w: adders.add(w, w),
    "add short": lambda w: adders.add(w + 2, w),
    "add signed": lambda w: adders.add(w + 2, w, extend_sign=True),
    "add signed with carry": lambda w: adders.add(w + 1, w, extend_sign=True, carry_in=True),
    "add with carry": lambda w: adders.add(w, w, carry_in=True),
    "add keeping carries": lambda w: adders.add_keeping_carries(w + 1, w, False),
    "add keeping carries, with carry": lambda w: adders.add_keeping_carries(w, w, True),
    "add if": lambda w: adders.add_if(w + 1, w),
    "add bit": adders.add_bit,
    "add constant": lambda w: constants.add_constant(w + 1, 0x5B5B5B5B),
    "complement": adders.complement_if,
    "copy if": adders.copy_if,
    "less than": adders.less_than,
    "equal": adders.equal,
    "take if": lookup.take_if,
    "swap if": sorting.swap_if,
    "compare and swap": lambda w: sorting.compare_and_swap(w, w + 1),
    "multiply": lambda w: products.multiply(w, w),
    "divide": lambda w: products.divide(w, w),
    "square root": products.square_root,
    "rotate": lambda w: cordic.rotate(max(w, 3)),
    "rotate twice": lambda w: cordic.rotate(max(w, 3), twice=True),
    "atan2": lambda w: cordic.vectorize(w + 2),
}


def ranges_of(sub):
    return [range(1 if param.role is Role.OUT else 1 << len(param.qubits)) for param in sub.params]


@pytest.mark.parametrize("name", ROUTINES)
@pytest.mark.parametrize("width", [1, 2, 3, 4, 32])
def test_gates_equal_the_model(name, width):
    sub, rng = ROUTINES[name](width), Random(width)
    if width < 32:
        inputs = list(product(*ranges_of(sub)))
    else:
        inputs = [[rng.randrange(values.stop) for values in ranges_of(sub)] for _ in range(200)]
    assert run_classical(sub, inputs) == [sub.model(*values) for values in inputs]


def test_subtraction_is_addition_in_reverse():
    adder = adders.add(4, 3, extend_sign=True, carry_in=True)
    c = Builder("subtract", "")
    c.call(adder, c.reads("a", 3), c.updates("b", 4), c.reads("carry", 1), inverse=True)
    inputs = list(product(range(8), range(16), range(2)))
    expected = [(a, (b - signed(a, 3) - carry) % 16, carry) for a, b, carry in inputs]
    assert run_classical(c.finish(), inputs) == expected == [adder.inverse_model(*v) for v in inputs]


@pytest.mark.parametrize("values", range(2, 19))
def test_comparison_with_a_constant(values):
    for limit in range(1, values):
        c = Builder("compare", "")
        register, flag = c.reads("x", constants.width_for(values)), c.writes("flag", 1)
        with constants.below(c, register, limit, range(limit, values)) as control:
            c.cx(control, *flag)
        assert run_classical(c.finish(), [(x, 0) for x in range(values)]) == [
            (x, x < limit) for x in range(values)
        ]


@pytest.mark.parametrize("values", [5, 64, 65, 100])
def test_reversal_by_increments_and_by_an_adder(values):
    c = Builder("reverse", "")
    constants.reverse(c, c.updates("x", constants.width_for(values)), values)
    inputs = [(x,) for x in range(values)]
    assert run_classical(c.finish(), inputs) == inputs[::-1]


@pytest.mark.parametrize(("count", "key_width", "width"), [(1, 2, 2), (3, 3, 3), (4, 3, 5)])
def test_sorted_insertion(count, key_width, width):
    """Every list with room for one more, and every key that it lacks. A hand of zero changes nothing."""
    rng, keys, inputs, expected = Random(count), range((1 << key_width) - 1, 0, -1), [], []

    def record(key):
        return key and key | rng.getrandbits(width - key_width) << key_width

    def packed(records):
        return sum(value << width * place for place, value in enumerate(records))

    for held in (held for size in range(count) for held in combinations(keys, size)):
        for key in (0, *(key for key in keys if key not in held)):
            records = {k: record(k) for k in (*held, key)}
            inputs.append((packed(records[k] for k in held), key, records[key]))
            expected.append((packed(records[k] for k in sorted(records, reverse=True)), key, 0))
    assert run_classical(sorting.insert(count, key_width, width), inputs) == expected


@pytest.mark.parametrize("width", [1, 3, 32])
def test_division_and_roots_are_exact(width):
    rng, top = Random(width), 1 << width
    for _ in range(500):
        divisor = rng.randint(1, min(top - 1, 1 << rng.randint(0, width)))
        quotient, remainder = rng.randrange(top), rng.randrange(divisor)
        result = products.divide(width, width).model(divisor, quotient * divisor + remainder)
        assert result == (divisor, quotient << width | remainder)
        square = rng.choice([rng.randrange(top * top), quotient**2, max(quotient**2 - 1, 0)])
        assert products.square_root(width).model(square, 0)[1] == math.isqrt(square)


def angle_of(turn, width):
    micro = sum((-1) ** (turn >> j & 1) * 2 * math.atan(2.0**-j) for j in range(2, width))
    return math.pi * (turn & 1) + math.pi / 2 * (turn >> 1 & 1) + micro


def vector_of(x, y, width):
    return complex(signed(x, width), signed(y, width))


@pytest.mark.parametrize("width", [10, 16, 32, 44])
def test_cordic_is_within_its_stated_error(width):
    rng, size = Random(width), 1 << width
    for _ in range(600):
        length = 0.37 * size / rng.choice([1, 1, 1.5, 2 ** rng.randrange(width)])
        angle = rng.choice([rng.uniform(-math.pi, math.pi), rng.randrange(8) * math.pi / 4])
        x, y = (round(length * part) % size for part in (math.cos(angle), math.sin(angle)))
        found, _, turn = cordic.vectorize(width).model(x, y, 0)
        unit = complex(math.cos(angle_of(turn, width)), -math.sin(angle_of(turn, width)))
        assert abs(vector_of(x, y, width) * unit - signed(found, width)) <= cordic.vectoring_error(width)
        for times in (1, 2):
            result = vector_of(*cordic.rotate(width, times == 2).model(turn, y, x)[1:], width)
            assert abs(vector_of(y, x, width) * unit**times - result) <= times * cordic.rotation_error(width)


@pytest.mark.parametrize("values", [*range(2, 18), 91])
def test_the_equal_superposition(values):
    (state,) = run_states(listing_of(lower(superposition.uniform(values))), [{0: 1}])
    assert distance(state, dict.fromkeys(range(values), values**-0.5)) < 1e-12


@pytest.mark.parametrize("size", range(1, 14))
def test_the_network_selects_from_every_list_of_bits(size):
    """By the zero-one principle, it then does so from every list."""
    for wanted in range(1, min(size, 9) + 1):
        network = sorting.selection_network(size, wanted)
        for bits in product((0, 1), repeat=size):
            keys = list(bits)
            for first, second in network:
                if keys[first] < keys[second]:
                    keys[first], keys[second] = keys[second], keys[first]
            assert keys[:wanted] == sorted(bits, reverse=True)[:wanted]


def turn_if(width):
    c = Builder("turn_if", "")
    angle, (target,) = c.reads("theta", width), c.updates("target", 1)
    with c.when(*c.reads("control", 1)):
        c.turn(angle, target)
    return c.finish()


@pytest.mark.parametrize(
    ("sub", "angle"),
    [(rotations.rotate_by_turn(6), lambda v: angle_of(v, 6)), (turn_if(6), lambda v: v * math.pi / 128)],
)
def test_ry_by_a_register(sub, angle):
    inputs = list(product(range(64), range(2)))
    starts = [basis_of(sub, (value, 0, enable)) for value, enable in inputs]
    states = run_states(listing_of(lower(sub)), [{start: 1} for start in starts])
    for (value, enable), start, state in zip(inputs, starts, states):
        theta = angle(value) * enable
        assert distance(state, {start: math.cos(theta), start | 64: math.sin(theta)}) < 1e-12
