"""The integers and numbers of other libraries give just what Python's own do."""

import math
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pytest
import sympy
from qiskit import QuantumCircuit

import snqft_codegen as snqft


class Index:
    """An integer with nothing but `__index__`: no arithmetic and no comparison."""

    def __init__(self, value):
        self._value = value

    def __index__(self):
        return self._value


def compiled(block, **options):
    block.append_to(circuit := QuantumCircuit())
    return snqft.compile(circuit, **options).qasm3()


def placed(i):
    snqft.uniform_superposition(3).append_to(circuit := QuantumCircuit(4), group=[i(3), i(1), i(0)])
    return snqft.amplitudes(circuit)


def verified(i, path):
    snqft.generate(3).write(path)
    return snqft.verify(path, samples=i(2), seed=i(1))


TAKING_INTEGERS = {
    "generate": lambda i: snqft.generate(i(3), bits=i(12), max_gates=i(10**6)).manifest,
    "permutation": lambda i: snqft.generate(3, permutation=[i(2), i(3), i(1)]).qasm3(),
    "encode": lambda i: snqft.generate(3).encode((i(2), i(3), i(1))),
    "decode": lambda i: snqft.generate(2).decode(i(1)),
    "qir_text": lambda i: snqft.generate(2).qir_text(i(1)),
    "verify": lambda i: snqft.generate(3).verify(samples=i(1), seed=i(1)),
    "partitions": lambda i: snqft.partitions(i(4)),
    "tableaux": lambda i: snqft.tableaux([i(3), i(1)]),
    "dimension": lambda i: snqft.dimension((i(3), i(1))),
    "encode_shape": lambda i: snqft.encode_shape([i(3), i(1)]),
    "encode_tableau": lambda i: snqft.encode_tableau([i(1), i(2), i(1)]),
    "encode_permutation": lambda i: snqft.encode_permutation(i(3), [i(2), i(3), i(1)]),
    "cycles": lambda i: snqft.encode_permutation(i(3), "(1 3)"),
    "young_subgroup": lambda i: compiled(snqft.uniform_superposition(i(3), young_subgroup=[i(2), i(1)])),
    "group_state": lambda i: compiled(snqft.group_state(i(3), {(i(2), i(1), i(3)): i(1), "123": i(2)})),
    "permute": lambda i: compiled(snqft.permute(i(3), i(2))),
    "representation": lambda i: compiled(snqft.representation(i(3))),
    "compile": lambda i: compiled(snqft.generate(3), bits=i(12), max_gates=i(10**6)),
    "append_to": placed,
}
INTEGERS = [sympy.Integer, np.int64, Index]


@pytest.mark.parametrize("call", TAKING_INTEGERS)
def test_any_integer(call):
    """Compared as text, which also shows a foreign integer that was passed through."""
    expected = repr(TAKING_INTEGERS[call](int))
    assert [repr(TAKING_INTEGERS[call](kind)) for kind in INTEGERS] == [expected] * len(INTEGERS)


def test_any_integer_in_verifying_a_file(tmp_path):
    assert verified(Index, tmp_path / "a.qasm") == verified(int, tmp_path / "a.qasm")


@pytest.mark.parametrize(
    "shape", [sympy.Tuple(3, 1), sympy.Matrix([3, 1]), np.array([3, 1], np.uint8), range(3, 0, -2)]
)
def test_any_sequence_as_a_shape(shape):
    assert snqft.tableaux(shape) == [(1, 1, 1, 2), (1, 1, 2, 1), (1, 2, 1, 1)]


@pytest.mark.parametrize("one", [True, np.True_, sympy.true, 1.0, sympy.Float(1), "1", None])
@pytest.mark.parametrize(
    "call",
    [
        snqft.generate,
        lambda one: snqft.dimension([2, one]),
        lambda one: snqft.encode_tableau([one, 2]),
        lambda one: snqft.encode_permutation(2, [2, one]),
        lambda one: snqft.uniform_superposition(3, young_subgroup=[2, one]),
        lambda one: snqft.uniform_superposition(2).append_to(QuantumCircuit(2), group=[one]),
    ],
)
def test_what_only_looks_like_an_integer_is_refused(call, one):
    with pytest.raises(snqft.InputError):
        call(one)


@pytest.mark.parametrize("shape", [np.int64(3), np.array(3), {3: -1}, {3, 1}, sympy.FiniteSet(3, 1), b"\3\1"])
def test_a_shape_needs_rows_in_order(shape):
    with pytest.raises(snqft.InputError, match="is not a shape"):
        snqft.dimension(shape)


@pytest.mark.parametrize(
    ("amplitude", "value"),
    [
        (1 / sympy.sqrt(2), 0.5**0.5),
        (sympy.exp(2 * sympy.pi * sympy.I / 3), complex(-0.5, 0.75**0.5)),
        (Fraction(-1, 3), -1 / 3),
        (Decimal("0.25"), 0.25),
        (mpmath.mpc(1, -2), 1 - 2j),
        (np.complex64(0.5j), 0.5j),
    ],
)
def test_any_number_as_an_amplitude(amplitude, value):
    snqft.group_state(2, {"12": 1, "21": amplitude}).append_to(circuit := QuantumCircuit())
    norm = math.hypot(1, abs(value))
    assert snqft.amplitudes(circuit) == pytest.approx({"0": 1 / norm, "1": value / norm}, abs=1e-12)


@pytest.mark.parametrize(
    "epsilon", [sympy.Rational(1, 1000), Fraction(1, 1000), Decimal("0.001"), mpmath.mpf("0.001")]
)
def test_any_number_as_epsilon(epsilon):
    assert repr(snqft.generate(3, epsilon=epsilon).manifest) == repr(snqft.generate(3, epsilon=1e-3).manifest)
    assert compiled(snqft.generate(3), epsilon=epsilon) == compiled(snqft.generate(3), epsilon=1e-3)


@pytest.mark.parametrize(
    "value", ["0.1", sympy.Symbol("x"), sympy.oo, sympy.zoo, Decimal("sNaN"), 10**400, [0.1]], ids=type
)
def test_what_is_no_finite_number_is_refused(value):
    with pytest.raises(snqft.InputError, match="finite number"):
        snqft.group_state(2, {"21": value})
    with pytest.raises(snqft.InputError, match="epsilon"):
        snqft.generate(2, epsilon=value)


def test_a_complex_epsilon_is_refused():
    with pytest.raises(snqft.InputError, match="epsilon"):
        snqft.generate(2, epsilon=(1 + sympy.I) / 1000)
