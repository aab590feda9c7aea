"""`verify FILE` on programs that measure as they go."""

import json
import re

import pytest

import snqft_codegen as snqft
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation

slow = pytest.mark.slow
RUN_TIME = {"angles": "classical"}
FAULT_TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}


def written(folder, n, target="qasm3", flat=False, compact=False, **options):
    compilation, path = Compilation(Options(n=n, semiclassical=True, **options)), folder / "sampler"
    compilation.write(path, compilation.chunks(target, flat=flat, compact=compact))
    return path


@pytest.mark.parametrize("target", ["qasm3", "qir-text"])
@pytest.mark.parametrize(
    ("n", "options"),
    [
        (1, {}),
        (4, {}),
        (4, {"compact": True, "encoding": "one-line"}),
        (4, {"measure": "shape"}),
        (4, {"uncompute": "measure"}),
        (3, RUN_TIME),
        (3, {**RUN_TIME, "measure": "shape", "encoding": "one-line", "uncompute": "measure"}),
        pytest.param(6, {}, marks=slow),
        pytest.param(5, RUN_TIME, marks=slow),
    ],
    ids=str,
)
def test_exact_files_have_the_definitions_distribution(tmp_path, target, n, options):
    verdict = snqft.verify(written(tmp_path, n, target, **options))
    assert (verdict.status, verdict.mode, verdict.tolerance) == ("ok", "histories", 1e-10), verdict


@pytest.mark.parametrize(
    "options",
    [
        {"flat": True},
        {"target": "qir"},
        FAULT_TOLERANT,
        {**FAULT_TOLERANT, "synthesis": "gradient"},
        {**FAULT_TOLERANT, **RUN_TIME},
        {**FAULT_TOLERANT, **RUN_TIME, "target": "qir"},
    ],
    ids=str,
)
def test_other_forms(tmp_path, options):
    verdict = snqft.verify(written(tmp_path, 3, **options))
    assert verdict.ok, verdict


@pytest.mark.parametrize(
    ("n", "options", "old", "new"),
    [
        (4, {}, r"if \(c\[", "if (!c["),
        (7, {}, r"if \(c\[", "if (!c["),
        (4, {}, r"reset .*", ""),
        (4, {"target": "qir-text"}, r"(label %then\.\d+), (label %after\.\d+)", r"\2, \1"),
        (4, RUN_TIME, r"reset carry.*", ""),
        (4, RUN_TIME, r"r = rows\[row - 1\] - row", "r = rows[row - 1] - row - 1"),
        (4, {**RUN_TIME, "target": "qir-text"}, r"%r = sub", "%r = add"),
    ],
    ids=str,
)
def test_planted_faults_fail(tmp_path, n, options, old, new):
    path = written(tmp_path, n, **options)
    text, changes = re.subn(old, new, path.read_text(), count=1)
    assert changes
    path.write_text(text)
    verdict = snqft.verify(path)
    assert verdict.status == "failed" and "the chance of" in verdict.cause, verdict


def test_a_count_that_a_shot_passes_fails(tmp_path):
    path, beside = written(tmp_path, 3), tmp_path / "sampler.json"
    manifest = json.loads(beside.read_text())
    manifest["cost"]["cx"] -= 1
    beside.write_text(json.dumps(manifest))
    assert "but one shot runs" in snqft.verify(path).cause


def test_larger_files_get_drawn_histories_or_say_why_not(tmp_path):
    verdict = snqft.verify(written(tmp_path, 7), samples=3)
    assert (verdict.status, verdict.mode) == ("ok", "drawn histories"), verdict
    verdict = snqft.verify(written(tmp_path, 7, measure="shape"))
    assert verdict.status == "inconclusive" and "verify --n 7" in verdict.advice


@slow
@pytest.mark.parametrize("target", ["qasm3", "qir"])
def test_a_large_file_with_run_time_angles_is_compared(tmp_path, target):
    verdict = snqft.verify(written(tmp_path, 12, target, **RUN_TIME))
    assert (verdict.status, verdict.mode) == ("ok", "compared"), verdict
