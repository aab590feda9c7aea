"""Characters, random tableaux, their superposition, and the decoding of single registers."""

import math
from collections import Counter
from itertools import permutations, product

import numpy as np
import outside
import pytest
import sympy
from qiskit import QuantumCircuit

import snqft_codegen as snqft


def test_characters_are_the_coefficients_in_frobenius_formula():
    ring, *x = sympy.ring("x:5", sympy.ZZ)
    vandermonde = math.prod(x[i] - x[j] for i in range(5) for j in range(i + 1, 5))
    for cycles in snqft.partitions(5):
        polynomial = vandermonde * math.prod((sum(v**k for v in x) for k in cycles), start=ring.one)
        for shape in snqft.partitions(5):
            powers = tuple(length + 4 - row for row, length in enumerate((*shape, 0, 0, 0, 0)[:5]))
            assert snqft.character(shape, cycles[::-1]) == polynomial.get(powers, 0)


def test_large_characters():
    assert snqft.character((1023, 1), [2] * 500 + [1] * 24) == 23
    assert snqft.character([1] * 1024, (1024,)) == -1
    assert snqft.character((500, 500), [2] * 500) == math.comb(500, 250)
    shape = range(40, 0, -1)
    assert snqft.character(shape, [2] + [1] * 818) == 0  # it is its own conjugate
    assert snqft.character(np.array([2, 1]), [sympy.Integer(3)]) == -1


def test_random_tableaux_are_uniform_and_repeatable():
    draws = Counter(snqft.random_tableau((4, 2, 1), seed) for seed in range(7000))
    assert sorted(draws) == snqft.tableaux((4, 2, 1))
    assert sum((count - 200) ** 2 / 200 for count in draws.values()) < 66  # χ² of 34 degrees, at 0.1%
    large = snqft.random_tableau([32] * 32, np.int64(5))
    assert large == snqft.random_tableau([32] * 32, 5) != snqft.random_tableau([32] * 32)
    assert snqft.decode_tableau(1024, snqft.encode_tableau(large)) == large


def wanted_state(shape):
    tableaux = snqft.tableaux(shape)
    return {int(snqft.encode_tableau(t), 2): len(tableaux) ** -0.5 for t in tableaux}


@pytest.mark.parametrize(
    "shape",
    [*(s for n in range(2, 7) for s in snqft.partitions(n)), (4, 3, 2), (30, 1), (2, *[1] * 17)],
    ids=str,
)
def test_the_superposition_has_every_tableau_equally(shape):
    snqft.tableau_superposition(shape).append_to(circuit := QuantumCircuit())
    state = {int(bits, 2): amplitude for bits, amplitude in snqft.amplitudes(circuit).items()}
    assert outside.distance(state, wanted_state(shape)) < 1e-12


def test_the_superposition_under_a_control_in_qirrunner():
    block = snqft.tableau_superposition((2, 2, 1))
    circuit = QuantumCircuit(1 + block.cost.qubits)
    circuit.h(0)
    circuit.append(block.to_gate().control(annotated=True), circuit.qubits)
    state = outside.qirrunner_state(snqft.compile(circuit).qir_bitcode())
    wanted = {0: 1} | {2 * word + 1: amplitude for word, amplitude in wanted_state((2, 2, 1)).items()}
    assert outside.distance({basis: a / state[0] for basis, a in state.items()}, wanted) < 1e-9


def decoded(decode, width, **options):
    found = {bits: decode(4, bits, **options) for bits in map("".join, product("01", repeat=width))}
    return {bits: label for bits, label in found.items() if label is not None}


def test_decoding_inverts_encoding_and_accepts_no_other_code():
    tableaux = [t for shape in snqft.partitions(4) for t in snqft.tableaux(shape)]
    assert decoded(snqft.decode_tableau, 5) == {snqft.encode_tableau(t): t for t in tableaux}
    assert decoded(snqft.decode_shape, 7) == {snqft.encode_shape(s): s for s in snqft.partitions(4)}
    for transversal in ("insertion", "cyclic"):
        assert decoded(snqft.decode_permutation, 5, transversal=transversal) == {
            snqft.encode_permutation(4, g, transversal=transversal): g for g in permutations((1, 2, 3, 4))
        }


def test_bits_may_be_a_list_a_number_empty_or_lost():
    assert {snqft.decode_tableau(3, bits) for bits in ("001", [1, 0, 0], np.int8(1), "0x1")} == {(1, 2, 1)}
    assert snqft.decode_tableau(1, "") == snqft.decode_permutation(1, "") == (1,)
    assert snqft.decode_tableau(3, None) is None and snqft.decode_tableau(3, [1, "Loss", 0]) is None


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: snqft.character((2, 1), (2,)), "a 1 for each fixed point"),
        (lambda: snqft.character((2, 1), (4, -1)), "sum to 3"),
        (lambda: snqft.character([32] * 32, [2] * 512), "limit of 200,000"),
        (lambda: snqft.random_tableau((2, 1), 0.5), "seed"),
        (lambda: snqft.tableau_superposition([10] * 10), "limit of 20,000"),
        (lambda: snqft.tableau_superposition((1,)), "^shape must have from 2"),
        (lambda: snqft.decode_tableau(3, "0001"), "has 3 bits, not 4"),
        (lambda: snqft.decode_permutation(3, 8), "has 3 bits, not 4"),
    ],
)
def test_mistakes_are_named(call, cause):
    with pytest.raises(snqft.InputError, match=cause):
        call()
