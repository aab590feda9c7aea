"""Whole algorithms under the noise of trapped ions, as the guide to hardware reports them."""

import runpy
from pathlib import Path

import pytest

import snqft_codegen as snqft

ROOT = Path(__file__).parent.parent.parent


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "benchmarks")
    return runpy.run_path(str(ROOT / "benchmarks" / "hardware.py"))


@pytest.mark.parametrize(("semiclassical", "cx"), [(False, 45), (True, 34)])
def test_the_kronecker_measurement_on_s3_is_small_and_beats_noise(script, semiclassical, cx):
    program = snqft.compile(script["kronecker_measurement"](), semiclassical=semiclassical)
    assert script["operations"](script["for_ions"](program))["cx"] <= program.cost.cx == cx <= 120

    scores = script["ion_scores"](program, 300)
    # Two orthogonal vectors are half antisymmetric, which is the sign, and miss the invariant vector.
    assert [row["exact"] for row in scores["shapes"]] == pytest.approx([0, 1 / 2, 1 / 2])
    assert 0.9 < scores["valid_share"] < 1
    assert scores["postselected_fidelity"] > 0.95 > 0.5 > scores["noise_fidelity"]


def test_a_far_worse_device_scores_as_noise(script):
    program = snqft.compile(script["kronecker_measurement"](), semiclassical=True)
    scores = script["ion_scores"](program, 300, script["ION_ERRORS"] | {"cx": 0.5})
    assert scores["valid_share"] < 0.6
    assert scores["postselected_fidelity"] == pytest.approx(scores["noise_fidelity"], abs=0.2)


def test_the_table_has_the_counts_of_the_kronecker_measurement(script):
    counted = script["ion_row"]("Kronecker, S_3", script["kronecker_measurement"]())[:4]
    page = (ROOT / "docs" / "guide" / "hardware.md").read_text(encoding="utf-8")
    assert script["table"](counted, []).splitlines()[0] in page, "run benchmarks/hardware.py ions"
