"""The classical functions, run from the IR, against mathematics that shares nothing with them."""

import math
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from snqft_codegen.classical.arctangent import atan_sqrt, computed, square_root
from snqft_codegen.classical.shape import ROWS, row_of_corner, weight
from snqft_codegen.constructions.amplified import passes
from snqft_codegen.ir.angles import PI, damping, direction
from snqft_codegen.ir.builder import Builder
from snqft_codegen.ir.evaluation import evaluate
from snqft_codegen.ir.nodes import IRError
from snqft_codegen.ir.values import INT, REAL, Variable, infix
from snqft_codegen.symmetric.partitions import addable_rows, partitions, with_box


@given(st.floats(0, 4))
def test_square_root(square):
    assert evaluate(square_root(square), {}) == pytest.approx(math.sqrt(square), abs=2**-48)


@given(st.integers(1, 10**15), st.integers(1, 10**15))
def test_arctangent(p, q):
    p, q = sorted((p, q))
    assert evaluate(atan_sqrt(float(p), float(q)), {}) == pytest.approx(
        math.atan(math.sqrt(p / q)), abs=1e-15
    )


def test_an_exact_angle_comes_out_as_its_value():
    angles = [damping(values, passes(values)) for values in range(2, 1025)]
    angles += [PI * Fraction(-3, 7), direction(-2, 5) * Fraction(3, 4) - direction(11, -1), PI * 0]
    for angle in angles:
        # A small damping angle is defined by its cosine, which is the amplitude that the circuit needs.
        value, due = evaluate(computed(angle), {}), float(angle)
        assert math.cos(value) == pytest.approx(math.cos(due), abs=1e-15) and abs(value - due) < 1e-12


def hooks(shape):
    below = lambda row, column: sum(length > column for length in shape[row + 1 :])  # noqa: E731
    return math.prod(length - k + below(row, k) for row, length in enumerate(shape) for k in range(length))


@pytest.mark.parametrize("shape", partitions(7), ids=str)
def test_a_weight_is_the_ratio_of_the_hook_products(shape):
    memory = {"rows": (*shape, *[0] * (9 - len(shape)))}
    for corner, row in enumerate(addable_rows(shape)):
        assert evaluate(row_of_corner(ROWS, corner), memory) == row
        assert evaluate(weight(ROWS, row), memory) == pytest.approx(
            hooks(shape) / hooks(with_box(shape, row))
        )


def test_text_has_the_brackets_that_the_order_of_operations_needs():
    a, b, c = (Variable(INT, name) for name in "abc")
    values = [a - (b - c), a - b - c, a * (b // c), (a + b) % c, ~a.equals(b) & (a < c), a + -2 * b]
    texts = [infix(value, lambda atom: getattr(atom, "name", None) or str(atom.number)) for value in values]
    assert texts == [
        "a - (b - c)",
        "a - b - c",
        "a * (b / c)",
        "(a + b) % c",
        "!(a == b) && a < c",
        "a - 2 * b",
    ]


def test_types_are_checked_as_a_function_is_written():
    real = Builder("f", "").takes("real", REAL)
    with pytest.raises(TypeError, match="REAL and INT"):
        real + 1
    with pytest.raises(TypeError, match="provided"):
        bool(real > 0.0)
    with pytest.raises(IRError, match="wrong types"):
        square_root(2)
