"""`verify --n` and `run` on semiclassical programs."""

from dataclasses import replace
from random import Random

import pytest

import snqft_codegen as snqft
from snqft_codegen.constructions import semiclassical
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.running import run
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.ir.nodes import Call, Reset
from snqft_codegen.symmetric.sampling import extreme_shapes, typical_shapes
from snqft_codegen.verification.classical_part import classical_part
from snqft_codegen.verification.joins import sampled_levels
from snqft_codegen.verification.joins.finding import worst
from snqft_codegen.verification.pieces import run_time_probes
from snqft_codegen.verification.pieces.probe import Subject
from snqft_codegen.verification.pieces.running import PieceRunner

slow = pytest.mark.slow
RUN_TIME = {"angles": "classical"}
FAULT_TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}


def compiled(n, **options):
    return Compilation(Options(n=n, semiclassical=True, **options))


def classical_findings(compilation, shapes, root=None):
    root = root or compilation.root
    return list(classical_part(compilation.design.plan, compilation.manifest, root, shapes, Random(0)))


@pytest.mark.parametrize(
    ("n", "options", "whole"),
    [
        (1, {}, True),
        (4, {}, True),
        (3, {**RUN_TIME, "encoding": "one-line"}, True),
        (6, {**RUN_TIME, "transversal": "cyclic", "measure": "shape"}, False),
        pytest.param(10, {}, True, marks=slow),
        pytest.param(100, FAULT_TOLERANT, False, marks=slow),
    ],
    ids=str,
)
def test_sound_programs_pass(n, options, whole):
    verdict = snqft.generate(n, semiclassical=True, **options).verify()
    assert verdict.ok, verdict
    assert ("The emitted program was run" in verdict.covered) == whole


@pytest.mark.parametrize("n", [12, pytest.param(100, marks=slow)])
def test_the_classical_functions_give_the_weights(n):
    shapes = [*typical_shapes(n - 1, 2, Random(0)), *extreme_shapes(n - 1)]
    findings = classical_findings(compiled(n, **RUN_TIME), shapes)
    assert [finding.status for finding in findings] == ["ok"] * (n - 1) * len(shapes)
    assert 0 < max(finding.error for finding in findings) < 1e-14


def test_wrong_steps_between_the_levels_fail():
    compilation = compiled(7, **RUN_TIME)
    body = compilation.root.body
    no_resets = [op for op in body if not isinstance(op, Reset)]
    miswired = [
        op._replace(args=(tuple(op.args[0])[::-1], *op.args[1:])) if isinstance(op, Call) else op
        for op in body
    ]
    for ops in (no_resets, miswired):
        found = worst(
            classical_findings(compilation, [(3, 2, 1)], replace(compilation.root, body=tuple(ops)))
        )
        assert "does not give level" in found.cause


def test_levels_and_lifts_fail_on_wrong_numbers(monkeypatch):
    right = run_time_probes.numbers_for

    def wrong(shape):
        return {"numbers": tuple(x + 1e-6 * (k % 2) for k, x in enumerate(right(shape)["numbers"]))}

    for module in (run_time_probes, sampled_levels):
        monkeypatch.setattr(module, "numbers_for", wrong)
    compilation = compiled(4, **RUN_TIME)
    subject = Subject(compilation.design.plan, 1, 0)
    findings = sampled_levels.sampled_levels(subject, compilation.root, PieceRunner(), False)
    assert worst(findings).status == "failed"
    assert "u_up" in snqft.generate(4, semiclassical=True, **RUN_TIME).verify().cause


@pytest.mark.parametrize(
    "options", [{}, {**RUN_TIME, "uncompute": "measure", "encoding": "one-line"}], ids=str
)
def test_run_samples_the_definition(options):
    compilation = compiled(4, permutation=(2, 4, 1, 3), **options)
    found = run(compilation, 100_000, 0).as_dict()
    assert found == run(compilation, 100_000, 0).as_dict()
    assert found["fidelity"] > 0.9995


@pytest.mark.parametrize(
    ("name", "fault", "cause"),
    [
        # Seven letters take 4 bits for a content, and the first levels fewer.
        ("find_lift", lambda right: lambda c, corners, _: right(c, corners, 4), "level 2 computes a wrong"),
        (
            "find_lift",
            lambda right: lambda c, corners, width: right(c, min(corners, 2), width),
            "all the numbers",
        ),
        (
            "row_of_content",
            lambda right: lambda rows, letter, m: right(rows, letter + 1, m),
            "does not report",
        ),
        ("row_of_corner", lambda right: lambda rows, corner: right(rows, corner // 2), "the program"),
    ],
)
def test_a_wrong_classical_statement_fails(monkeypatch, name, fault, cause):
    monkeypatch.setattr(semiclassical, name, fault(getattr(semiclassical, name)))
    verdict = snqft.generate(7, semiclassical=True, **RUN_TIME).verify(samples=1)
    assert verdict.status == "failed" and cause in verdict.cause, verdict
