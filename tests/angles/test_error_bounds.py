"""The constants that docs/internals/precision.md derives, each against the arithmetic that it describes."""

import cmath
import math
from random import Random

import numpy as np
import pytest
from embedding_model import hard_shapes
from models import run_models

from snqft_codegen.angles.coherent import givens, lift
from snqft_codegen.angles.coherent.corners import Room, find_corners
from snqft_codegen.angles.coherent.weights import sqrt_w, sqrt_z, z_scale
from snqft_codegen.arithmetic import cordic
from snqft_codegen.arithmetic.objective import Objective
from snqft_codegen.registers.row_code import RowCode
from snqft_codegen.support.limits import MAX_BITS, MIN_BITS
from snqft_codegen.symmetric.embedding import corner_contents
from snqft_codegen.symmetric.partitions import most_corners

WORDS = range(MIN_BITS + 2, MAX_BITS + 3)


def weights_of(shape):
    addable, removable = corner_contents(shape)
    w = [math.prod(a - r for r in removable) / math.prod(a - b for b in addable if b != a) for a in addable]
    z = [
        -math.prod(r - a for a in addable) / math.prod(r - s for s in removable if s != r) for r in removable
    ]
    return w, z


@pytest.mark.parametrize("width", [6, 10, 17, 32, 44])
def test_a_cordic_step_of_k_shears_is_within_its_share(width):
    rng, worst = Random(width), 0
    for j in range(2, width):
        turn = cmath.exp(-2j * math.atan(2.0**-j))
        for _ in range(200):
            vector = cmath.rect(0.375 * 2**width * rng.choice([1, rng.random()]), rng.uniform(0, math.tau))
            x, y = int(vector.real), int(vector.imag)
            error = abs(complex(*cordic._sheared(width, j, False, x, y)) - complex(x, y) * turn)
            worst = max(worst, error / (len(cordic._shears(width, j)) + 1))
    assert 0.15 < worst <= 0.52


def test_the_steps_and_the_negations_fit_the_error_of_a_rotation():
    for width in WORDS:
        steps = sum(len(cordic._shears(width, j)) + 1 for j in range(2, width))
        assert 1 + math.sqrt(2) + 0.52 * steps <= cordic.rotation_error(width)


def test_the_steps_of_an_atan2_that_leave_x_alone_fit_their_share():
    for width in WORDS:
        rho = cordic.rotation_error(width)
        small = [2.0**-j for j in range(2, width) if cordic._is_small(width, j)]
        if width >= 10:
            assert sum(5 * a * a * 2**width + 2 * a * (rho + 1) + 0.6 for a in small) <= 1.8 * len(small)
        else:
            assert givens.decomposition(Room.for_boxes(1), width - 2).error > 2


@pytest.mark.parametrize("boxes", [3, 10, 21])
def test_an_entry_of_the_embedding_is_within_five_units(boxes):
    bits, room = 12, Room.for_boxes(boxes)
    root_bits, errors = bits + z_scale(room) + 2, []
    for shape in hard_shapes(boxes, Random(boxes), 1).values():
        contents = run_models(find_corners(boxes), (RowCode(boxes).encode(shape), 0, 0, 0))[2]
        (w, z), (addable, removable) = weights_of(shape), corner_contents(shape)
        roots_w = [run_models(sqrt_w(room, i, root_bits), (contents, 0, 0))[1] for i in range(len(w))]
        roots_z = [run_models(sqrt_z(room, j, root_bits), (contents, 0, 0))[1] for j in range(len(z) - 1)]
        assert roots_w == pytest.approx(np.sqrt(w) * 2**root_bits, abs=3)
        assert roots_z == pytest.approx(np.sqrt(z[:-1]) * 2 ** (root_bits - z_scale(room)), abs=3)
        for i, j in np.ndindex(len(roots_w), len(roots_z)):
            gap = abs(addable[i] - removable[j])
            entry = run_models(givens._entry(room, bits), (roots_w[i], roots_z[j], gap, 0, 0, 0))[4]
            errors.append(abs(entry - math.sqrt(w[i] * z[j]) / gap * 2**bits))
    assert 0 < max(errors) <= givens._ENTRY_ERROR - 1  # negating it takes the last unit


def test_an_orthogonal_matrix_that_is_nearly_triangular_is_near_the_identity():
    rng, ratios = np.random.default_rng(0), []
    for _ in range(2000):
        size = rng.integers(2, 9)
        noise = rng.normal(size=(size, size)) * (rng.random((size, size)) < rng.random())
        q, _ = np.linalg.qr(np.eye(size) + noise * rng.uniform(0, 0.3))
        u = q * np.sign(np.diag(q))
        if 1e-6 < (eta := np.linalg.norm(np.tril(u, -1))) < 0.4:
            assert np.linalg.norm(np.triu(u, 1)) <= eta / (1 - eta)
            assert np.diag(u).min() >= 1 - eta
            ratios.append(np.linalg.norm(u - np.eye(size)) / eta)
    assert len(ratios) > 500 and max(ratios) < 2.8


@pytest.mark.parametrize(("boxes", "bits"), [(6, 5), (30, 7), pytest.param(30, 16, marks=pytest.mark.slow)])
def test_each_step_of_the_lifts_bound(boxes, bits):
    layout, rng = lift.layout_for(boxes, bits, Objective.ANDS), Random(bits)
    join = lift.join(layout, bits, is_root=False)
    last_place, unit = 2.0**-layout.fraction, 2.0**-bits
    for shape in hard_shapes(boxes, rng, 3).values():
        cache, (w, _) = layout.encode(shape), weights_of(shape)
        corners = layout.corners(layout.addable(range(layout.width), len(w)))
        costs = [cache >> corner.cost.start & (1 << layout.cost_width) - 1 for corner in corners]
        assert np.array(costs) * last_place == pytest.approx(-np.log2(w) / 2, abs=unit / 4)
    for _ in range(100):
        costs = [int(rng.uniform(0.6, math.log2(boxes + 1) / 2) / last_place) for _ in "lr"]
        both, _, _, angle = run_models(join, (*costs, 1, 0))
        left, right = (2 ** -(cost * last_place) for cost in costs)
        assert abs(both * last_place + math.log2(math.hypot(left, right))) < 1.1 * unit
        assert abs(angle * math.pi / 2 / 2 ** len(join["theta"]) - math.atan2(right, left)) < 2 * unit
    height = (most_corners(boxes) - 1).bit_length()
    assert (math.log(2) * (0.25 + 1.1 * (height - 1)) + 2 * height) * unit <= lift.lift_error(boxes, bits)
