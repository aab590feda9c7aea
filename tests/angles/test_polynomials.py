"""The three functions that are evaluated piecewise: gates against the model, and the model against mpmath."""

from random import Random

import mpmath
import pytest
from marks import slow
from simulate import run_classical

from snqft_codegen.angles.coherent import lift
from snqft_codegen.angles.mixers import ARCSINE
from snqft_codegen.arithmetic.objective import Objective
from snqft_codegen.arithmetic.polynomial import EXTRA_BITS, Argument, piecewise

# Written apart from the product's own.
EXACT = {
    ARCSINE: lambda x: mpmath.asin(x) / (mpmath.pi / 2),
    lift.ANGLE: lambda x: mpmath.acot(mpmath.power(2, x)) / (mpmath.pi / 2),
    lift.SAVING: lambda x: mpmath.log(mpmath.hypot(1, mpmath.power(2, -x))) / mpmath.ln2,
}
every_function = pytest.mark.parametrize("function", EXACT, ids=lambda function: function.name)


def argument_and_range(function, bits, objective):
    """As a circuit for the largest n that allows so few bits has them."""
    n = min(1000, (1 << bits - 1) - 1)
    if function is ARCSINE:
        return Argument(bits + 1, bits + 2, 0.5), range((1 << bits + 2) // n, 1 << bits + 1)
    layout = lift.layout_for(n - 1, bits, objective)
    x = Argument(layout.cost_width - 1, layout.fraction, layout.most_cost)
    return x, range(int(x.end * 2**x.fraction))


def points(values, count):
    """All if they are few. Else random ones, and round ones with their neighbours, where stretches end."""
    if values.stop <= count:
        return values
    rng, width = Random(count), values.stop.bit_length()
    drawn = [rng.randrange(values.start, values.stop) for _ in range(count // 3)]
    ends = [x >> (low := width - rng.randint(1, 9)) << low for x in drawn]
    return [x for x in (values[0], values[-1], *drawn, *ends, *(x - 1 for x in ends)) if x in values]


@every_function
@pytest.mark.parametrize(
    ("bits", "objective"),
    [
        (4, Objective.CX),
        (8, Objective.QUBITS),
        (16, Objective.ANDS),
        (32, Objective.CX),
        *slow((44, Objective.QUBITS), (96, Objective.CX)),
    ],
)
def test_the_model_is_within_a_last_place(function, bits, objective):
    x, values = argument_and_range(function, bits, objective)
    model = piecewise(function, x, bits, objective).model
    with mpmath.workprec(bits + 60):
        for value in points(values, 900):
            exact = EXACT[function](mpmath.ldexp(2 * value + 1, -x.fraction - 1))
            assert abs(mpmath.ldexp(exact, bits + EXTRA_BITS) - model(value)) <= 1 << EXTRA_BITS, value


@every_function
@pytest.mark.parametrize("objective", Objective)
@pytest.mark.parametrize("bits", [4, 11, *slow(32)])
def test_gates_equal_the_model(function, bits, objective):
    x, values = argument_and_range(function, bits, objective)
    circuit, model = piecewise(function, x, bits, objective)
    inputs = [(value, active, 0, 0) for value in points(values, 300) for active in (0, 1)]
    inputs.append(((1 << x.width) - 1, 0, 0, 0))
    assert [output[:3] for output in run_classical(circuit, inputs)] == [
        (value, active, model(value) if active else 0) for value, active, *_ in inputs
    ]


@every_function
def test_the_bound_on_the_taylor_coefficients(function):
    places = (0, 0.25, 0.5) if function is ARCSINE else (0, 0.3, 0.7, 1.5, 4)
    for place in places:
        for k, coefficient in list(enumerate(mpmath.taylor(EXACT[function], place, 12)))[2:]:
            assert abs(coefficient) <= function.coefficient(k, 1), (place, k)
