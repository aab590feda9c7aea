"""The counts of uses, the lower bounds and the budget of ε that the planner's choices rest on."""

import math
from collections import Counter

import pytest
from marks import slow

from snqft_codegen import generate
from snqft_codegen.angles.methods import METHODS, Setting
from snqft_codegen.constructions.plan import Lift
from snqft_codegen.constructions.transform import build
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.ir.nodes import Call
from snqft_codegen.ir.traverse import call_graph
from snqft_codegen.planning.candidates import Candidate
from snqft_codegen.planning.filling import least_price
from snqft_codegen.planning.lowering import pipeline_of
from snqft_codegen.planning.measure import Measure
from snqft_codegen.planning.sizes import least_size
from snqft_codegen.planning.survey import Survey
from snqft_codegen.planning.uses import Use, hole_uses
from snqft_codegen.registers.row_code import RowCode
from snqft_codegen.registers.tally_code import TallyCode
from snqft_codegen.verification.pieces.check import check_pieces
from snqft_codegen.verification.pieces.probe import Subject

VARIANTS = [
    {"construction": "mackey"},
    {"construction": "mackey", "transversal": "cyclic", "optimize": "none"},
    {"construction": "mackey", "part": "induction", "transversal": "cyclic"},
    {"construction": "mackey", "part": "embedding"},
    {"construction": "beals"},
    {"construction": "beals", "transversal": "cyclic"},
    {"construction": "beals", "part": "induction"},
    {"construction": "amplified"},
    *slow(
        {"construction": "amplified", "part": "induction", "transversal": "cyclic"},
        {"construction": "mackey", "optimize": "depth", "inverse": True},
    ),
]
every_variant = pytest.mark.parametrize("options", VARIANTS, ids=lambda o: "-".join(map(str, o.values())))


def survey_of(options):
    measure = Measure(options, pipeline_of(options))
    return measure, Survey(options, measure)


def executions(root):
    """By following every call of the lowered circuit, where a scope's uncomputation is written out."""
    counted = Counter([root])
    for op in root.body:
        if isinstance(op, Call):
            counted += executions(op.callee)
    return counted


@every_variant
def test_the_budget_knows_how_often_each_operation_runs(options):
    compilation = Compilation(Options(7, angles="table", **options))
    _, survey = survey_of(compilation.options)
    planned = hole_uses(build(survey.plan(compilation.design.plan.stages)).root)
    ran, found = executions(compilation.root), {}
    for hole, _, filling, *_ in compilation.design.choices:
        sub = filling.superpose if isinstance(filling, Lift) else filling
        forms = [form for form in compilation.outcome.lowering.forms_of(sub) if ran[form]]
        found[hole] = Use(sum(ran[form] for form in forms), any(form.takes_enable for form in forms))
    assert found and found == planned


@every_variant
@pytest.mark.parametrize("angles", ["table", pytest.param("coherent", marks=pytest.mark.slow)])
def test_lower_bounds_hold_and_the_budget_is_kept(options, angles):
    for n in (2, 5, 8):
        compilation = Compilation(Options(n, angles=angles, epsilon=1e-2, **options))
        request, name = compilation.options, options["construction"]
        measure, survey = survey_of(request)
        calls = [op for sub in call_graph(compilation.root) for op in sub.body if isinstance(op, Call)]
        assert least_size(request, True, measure, survey, name) <= compilation.cost.gates
        assert least_size(request, False, measure, survey, name) <= sum(call.callee.qubits for call in calls)
        assert survey.least_of(name) <= measure.rank(compilation.root)[0]
        assert compilation.cost.error_bound <= 5e-3


@pytest.mark.parametrize(
    ("kind", "method"),
    [(kind, method) for kind, methods in METHODS.items() for method in methods],
    ids=lambda value: getattr(value, "name", value),
)
@pytest.mark.parametrize(
    ("size", "bits", "optimize"),
    [
        (2, 4, "gates"),
        *slow((5, 8, "depth"), (9, 6, "qubits")),
        *slow(*((size, 30, optimize) for size in (3, 16, 70) for optimize in ("gates", "depth", "qubits"))),
    ],
)
def test_no_method_beats_its_lower_bounds(kind, method, size, bits, optimize):
    size = min(size, 18 if method.entries else method.largest)
    measure, _ = survey_of(Options(size + 1, optimize=optimize))
    rows, least = RowCode(size + 1), method.least(size, bits)
    shapes = TallyCode(own_word=True) if method.entries else rows
    filling = method.build(Setting(shapes, rows, True, measure.objective), size, bits)
    for use in (Use(1, False), Use(50, True)):
        price, qubits = measure.filling(filling, use)
        assert least_price(measure, Candidate(method, bits, 0, least), use.times) <= price
        assert least.qubits <= qubits


@pytest.mark.parametrize("epsilon", [1e-12, 0.99])
@pytest.mark.parametrize(
    ("n", "options"),
    [
        (3, {"construction": "amplified", "angles": "coherent"}),
        *slow(
            (21, {"construction": "beals", "angles": "coherent"}),
            (9, {"angles": "coherent"}),
            (
                9,
                {"construction": "mackey", "angles": "coherent", "transversal": "cyclic", "optimize": "none"},
            ),
            (36, {}),
        ),
    ],
)
def test_the_budget_is_kept_at_both_ends(n, options, epsilon):
    assert 0 < generate(n, epsilon=epsilon, **options).cost.error_bound <= epsilon / 2


@pytest.mark.parametrize(("n", "bits", "used"), [(3, 4, 4), (10, 4, 5), *slow((6, 96, 96))])
def test_bits_are_taken_as_given_unless_an_angle_would_round_below_zero(n, bits, used):
    circuit = generate(n, construction="amplified", angles="coherent", bits=bits)
    assert circuit.manifest["cost"]["bits"] == used
    assert 0 < circuit.cost.error_bound < n**4 / 2**bits


@pytest.mark.parametrize(("n", "bits"), [(3, 4), *slow((9, 4), (3, 96))])
def test_the_pieces_keep_their_bounds_at_both_ends(n, bits):
    """`verify` itself would stop at the sum of the bounds, which four bits take past any ε."""
    compilation = Compilation(Options(n, "amplified", "coherent", bits=bits))
    subject = Subject(compilation.design.plan, 1, 0)
    verdict = check_pieces(subject, compilation.program.root, compilation.outcome.lowering, math.inf)
    assert verdict.ok, verdict.cause


def test_a_lookup_is_not_asked_for_more_bits_than_a_double_has():
    methods = {
        bits: generate(9, construction="beals", bits=bits).manifest["cost"]["methods"] for bits in (8, 47)
    }
    assert "lookup" in methods[8].partition("lift")[2]
    assert "lookup" not in methods[47].partition("lift")[2]
