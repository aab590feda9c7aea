"""What a check covers, and that its verdict says so truly."""

import sys
from math import factorial
from random import Random

import pytest
from marks import slow

from snqft_codegen import generate, verify
from snqft_codegen.manifest import parse_manifest, unpack
from snqft_codegen.symmetric.partitions import dimension, partitions
from snqft_codegen.verification import whole
from snqft_codegen.verification.budget import Budget
from snqft_codegen.verification.cases import Sides
from snqft_codegen.verification.coverage import Coverage
from snqft_codegen.verification.forecast import Forecast
from snqft_codegen.verification.some_inputs import sampler_for


@pytest.fixture
def checked(tmp_path):
    def run(n, samples=1, seed=0, **options):
        path = tmp_path / str(n)
        if not path.exists():
            generate(n, **options).write(path, flat=n <= 10)
        return verify(path, samples=samples, seed=seed)

    return run


def sides_of(n, **options):
    return Sides(parse_manifest(generate(n, **options).manifest, "it"))


@pytest.mark.parametrize("options", [{}, {"part": "induction"}])
def test_every_input_is_run_at_8(checked, options):
    verdict = checked(8, **options)
    assert (verdict.ok, verdict.mode, verdict.inputs) == (True, "superposed", 40320)
    assert (verdict.input_share, verdict.probability_share, verdict.cause) == (1, 1, "")


def test_the_default_cases_reach_every_shape_and_every_cell():
    n, manifest = 11, parse_manifest(generate(11).manifest, "it")
    sides, forecast = Sides(manifest), Forecast(manifest, steps=5000)
    budget = Budget(8 * whole.WORK_PER_SAMPLE, forecast.pass_work, capacity=2_000_000)
    batches = budget.batches(sampler_for(sides, forecast, budget, 8, Random(0)).cases())
    cases = [case for batch in batches for case in batch.cases]
    assert {case.shape for case in cases} == set(partitions(n))
    typical = [case for case in cases if dimension(case.shape) > 700]
    digits = (unpack(sides.before, basis)["digits"] for case in typical for basis in case.start)
    seen = {(level, digit) for values in digits for level, digit in enumerate(values, 1)}
    assert seen == {(level, digit) for level in range(1, n + 1) for digit in range(level)}


def test_shares_count_each_input_and_shape_once():
    sides, identity = sides_of(4), (0, 1, 2, 3)
    coverage = Coverage(sides, "projected")
    for g, right in [(identity, (0, 0, 1, 1)), (identity, (0, 1, 0, 1)), ((1, 0, 2, 3), (0, 0, 0, 1))]:
        coverage.add(sides.projected(g, right))
    assert (coverage.input_share, coverage.probability_share) == pytest.approx((2 / 24, 13 / 24))
    assert "carry 54.2% of the probability" in str(coverage) and "those carry 29.2%" in str(coverage)


@pytest.mark.parametrize(
    ("n", "options"),
    [
        (9, {"transversal": "cyclic", "encoding": "one-line", "inverse": True, "keep_shape": True}),
        (10, {"part": "induction", "inverse": True}),
        *slow(
            (11, {"construction": "beals", "angles": "table"}),
            (11, {"construction": "beals", "angles": "table", "transversal": "cyclic"}),
            (12, {"optimize": "depth"}),
        ),
    ],
)
def test_one_sample_reaches_typical_shapes(checked, n, options):
    verdict = checked(n, **options)
    assert verdict.ok and verdict.probability_share > 0.3
    assert 0 < verdict.input_share < 1


@pytest.mark.slow
def test_the_default_samples_of_a_large_embedding_carry_most_of_the_probability(checked):
    verdict = checked(21, samples=8, part="embedding")
    assert (verdict.ok, verdict.mode) == (True, "sampled") and verdict.probability_share > 0.5


def test_a_verdict_depends_on_the_seed_alone(checked):
    assert checked(9) == checked(9) != checked(9, seed=1)


def test_too_little_work_for_every_input_plans_samples_and_says_so(checked, monkeypatch):
    monkeypatch.setattr(whole, "COMPLETE_WORK", 1.5e7)
    monkeypatch.setattr(whole, "WORK_PER_SAMPLE", 1.5e7)
    verdict = checked(7)
    assert (verdict.ok, verdict.mode) == (True, "projected")
    assert verdict.input_share == verdict.inputs / factorial(7) < 0.1
    assert "not every input was planned" in verdict.covered and "thinner cases" in verdict.covered


def test_a_long_pass_shows_progress_on_a_terminal(checked, monkeypatch, capsys):
    monkeypatch.setattr("snqft_codegen.support.progress._QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    checked(4)
    assert "verifying, pass 1" in capsys.readouterr().err
