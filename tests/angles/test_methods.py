"""Each way to fill a mixer or a lift: alone, and in a whole transform."""

import math
from itertools import product
from random import Random

import outside
import pytest
from embedding_model import hard_shapes
from forcing import force_methods
from marks import slow
from simulate import basis_of, lower, run_classical, run_states

from snqft_codegen import generate, verify
from snqft_codegen.angles.coherent import lift
from snqft_codegen.angles.methods import METHODS, Setting
from snqft_codegen.arithmetic.constants import width_for
from snqft_codegen.arithmetic.objective import Objective
from snqft_codegen.ir.builder import Builder
from snqft_codegen.registers.contents import encode_content
from snqft_codegen.registers.row_code import RowCode
from snqft_codegen.simulation.from_ir import listing_of
from snqft_codegen.symmetric.embedding import corner_contents, successor_weights
from snqft_codegen.symmetric.partitions import addable_rows, partitions, with_box

MIXERS = {method.name: method for method in METHODS["mixer"]}


@pytest.mark.parametrize(
    ("name", "farthest", "bits", "objective"),
    [
        *(
            (name, farthest, 0, Objective.CX)
            for name in ("table", "masked table")
            for farthest in (2, 7, 16, 29)
        ),
        ("masked table", 104, 0, Objective.CX),
        *(("lookup", farthest, 12, objective) for farthest in (2, 31, 127) for objective in Objective),
        ("arcsine", 2, 4, Objective.QUBITS),
        ("arcsine", 7, 12, Objective.CX),
        ("arcsine", 128, 9, Objective.ANDS),
        *slow(("arcsine", 1024, 32, Objective.CX), ("lookup", 1024, 32, Objective.CX)),
    ],
)
def test_the_mixer_is_youngs_reflection_at_every_distance(name, farthest, bits, objective):
    method = MIXERS[name]
    mixer = method.build(Setting(None, None, True, objective), farthest, bits)
    assert mixer.error == (method.error(farthest, bits) if bits else 0) < 2 / 2**bits
    c = Builder("switched", "")
    registers = c.reads("distance", width_for(farthest)), c.updates("sign", 1)
    with c.when(*c.reads("control", 1)):
        c.call(mixer, *registers)
    sub, inputs = c.finish(), list(product(range(farthest), range(2), range(2)))
    states = run_states(listing_of(lower(sub)), [{basis_of(sub, values): 1} for values in inputs])
    for (gap, sign, on), state in zip(inputs, states):
        r, stays, moves = gap + 1, basis_of(sub, (gap, sign, on)), basis_of(sub, (gap, 1 - sign, on))
        exact = {stays: (-1) ** sign / r, moves: math.sqrt(1 - r**-2)} if on else {stays: 1}
        # At distance 1 any leak would leave a word that is no tableau.
        assert outside.distance(state, exact) <= (mixer.error if on and gap and bits else 1e-12)


@pytest.mark.parametrize(
    ("boxes", "objective"),
    [
        (1, Objective.CX),
        (2, Objective.ANDS),
        (6, Objective.QUBITS),
        (7, Objective.CX),
        *slow((15, Objective.CX)),
    ],
)
def test_the_memory_is_recalled_and_grown_bit_for_bit(boxes, objective):
    code = RowCode(boxes + 2)
    weight_cache, shapes = lift.lift(code, boxes, 6, objective).weight_cache, partitions(boxes)
    recalled = run_classical(weight_cache.recall(boxes), [(code.encode(shape), 0) for shape in shapes])
    assert recalled == [(code.encode(shape), weight_cache.encode(shape)) for shape in shapes]
    steps = [
        (shape, with_box(shape, row), encode_content(content, boxes + 1))
        for shape in shapes
        for row, content in zip(addable_rows(shape), corner_contents(shape)[0])
    ]
    grown = run_classical(
        weight_cache.grow(), [(weight_cache.encode(shape), content) for shape, _, content in steps]
    )
    assert grown == [(weight_cache.encode(larger), content) for _, larger, content in steps]


@pytest.mark.parametrize("boxes", [5, 99, 999])
@pytest.mark.parametrize("bits", [12, 32])
def test_the_memory_holds_each_weights_logarithm_within_a_quarter(boxes, bits):
    layout = lift.layout_for(boxes, bits, Objective.CX)
    for shape in hard_shapes(boxes, Random(boxes), 3).values():
        weight_cache, weights = layout.encode(shape), successor_weights(shape)
        for corner, weight in zip(layout.corners(layout.addable(range(layout.width), len(weights))), weights):
            cost = weight_cache >> corner.cost.start & (1 << len(corner.cost)) - 1
            assert abs(cost / 2**layout.fraction + math.log2(weight) / 2) <= 0.25 / 2**bits


@pytest.mark.parametrize(
    ("construction", "optimize", "lift_name", "mixer_name"),
    [
        ("amplified", "gates", "lookup", "masked table"),
        ("amplified", "qubits", "table", "lookup"),
        ("beals", "gates", "lookup", "lookup"),
        *slow(("beals", "qubits", "lookup", "masked table"), ("amplified", "depth", "lookup", "arcsine")),
    ],
)
@pytest.mark.parametrize("n", [4, *slow(6)])
def test_a_transform_by_these_methods(
    tmp_path, monkeypatch, n, construction, optimize, lift_name, mixer_name
):
    force_methods(monkeypatch, lift=lift_name, mixer=mixer_name)
    circuit = generate(n, construction=construction, optimize=optimize, epsilon=1e-4)
    assert (
        circuit.manifest["cost"]["methods"] == f"mixer: {mixer_name} 2-{n - 1}; lift: {lift_name} 1-{n - 1}"
    )
    circuit.write(tmp_path / "f")
    verdict = verify(tmp_path / "f")
    assert verdict.ok and verdict.input_share == 1
    assert 1e-10 < verdict.error <= circuit.cost.error_bound <= 5e-5
    assert circuit.verify(samples=1).ok


@pytest.mark.parametrize("construction", ["amplified", "beals"])
def test_masked_tables_are_exact(tmp_path, monkeypatch, construction):
    force_methods(monkeypatch, mixer="masked table")
    circuit = generate(5, construction=construction, angles="table")
    assert "mix_masked_4" in circuit.ir()
    circuit.write(tmp_path / "f", "qir")
    verdict = verify(tmp_path / "f")
    assert (verdict.ok, verdict.mode, verdict.tolerance) == (True, "exhaustive", 1e-10)
