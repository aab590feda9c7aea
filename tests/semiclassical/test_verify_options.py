"""`verify --n` and `run` on semiclassical programs."""

import re
from functools import partial
from random import Random

import pytest

import snqft_codegen as snqft
from snqft_codegen.driver import verifying_sampler
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.running import run
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.ir.nodes import Call
from snqft_codegen.ir.sampler import Reset
from snqft_codegen.symmetric.sampling import extreme_shapes, typical_shapes
from snqft_codegen.verification import bound_numbers
from snqft_codegen.verification.classical_part import classical_part
from snqft_codegen.verification.joins.finding import worst
from snqft_codegen.verification.joins.sampled_levels import sampled_levels
from snqft_codegen.verification.pieces.probe import Subject
from snqft_codegen.verification.pieces.running import PieceRunner

slow = pytest.mark.slow
RUN_TIME = {"angles": "classical"}
FAULT_TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}


def compiled(n, **options):
    return Compilation(Options(n=n, semiclassical=True, **options))


def classical_findings(compilation, shapes, sampler=None):
    read_back = partial(verifying_sampler.read_back, compilation.job)
    plan, sampler = compilation.design.plan, sampler or compilation.sampler
    return list(classical_part(plan, compilation.manifest, sampler, read_back, shapes, Random(0)))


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
def test_emitted_subroutines_give_the_weights(n):
    shapes = [*typical_shapes(n - 1, 2, Random(0)), *extreme_shapes(n - 1)]
    findings = classical_findings(compiled(n, **RUN_TIME), shapes)
    assert [finding.status for finding in findings] == ["ok"] * 2 * len(shapes)
    assert 0 < max(finding.error for finding in findings) < 1e-14


@pytest.mark.parametrize(
    ("emitter", "old", "new"),
    [
        ("emit_compact_qasm", "float[64] weight = 1.0;", "float[64] weight = 1.0 + 1.0e-9 * float(own);"),
        ("emit_compact_qasm", "- row - 1 + modulus", "- row + modulus"),
        ("emit_compact_qasm", "content = letter + 1", "content = letter"),
        ("emit_compact_qasm", "ry(-numbers", "ry(numbers"),
        ("emit_compact_qir", "%past_r, 1", "%past_r, 2"),
    ],
)
def test_a_wrong_formula_fails(monkeypatch, emitter, old, new):
    emit = getattr(verifying_sampler, emitter)
    monkeypatch.setattr(verifying_sampler, emitter, lambda *args: ["".join(emit(*args)).replace(old, new)])
    assert worst(classical_findings(compiled(7, **RUN_TIME), [(3, 2, 1)])).status == "failed"


def test_wrong_steps_between_the_levels_fail():
    compilation = compiled(7, **RUN_TIME)
    sampler = compilation.sampler
    no_resets = [step for step in sampler.steps if not isinstance(step, Reset)]
    miswired = [
        step._replace(args=(tuple(step.args[0])[::-1], *step.args[1:])) if isinstance(step, Call) else step
        for step in sampler.steps
    ]
    for steps in (no_resets, miswired):
        found = worst(classical_findings(compilation, [(3, 2, 1)], sampler._replace(steps=tuple(steps))))
        assert "does not give level" in found.cause


def test_levels_and_lifts_fail_on_wrong_numbers(monkeypatch):
    right = bound_numbers.numbers_for
    monkeypatch.setattr(
        bound_numbers, "numbers_for", lambda shape: [x + 1e-6 * (k % 2) for k, x in enumerate(right(shape))]
    )
    compilation = compiled(4, **RUN_TIME)
    subject = Subject(compilation.design.plan, 1, 0)
    assert worst(sampled_levels(subject, compilation.root, PieceRunner(), False)).status == "failed"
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
    ("emitter", "modulus"),
    [
        ("emit_compact_qasm", r"(_lift_number\(\w+, i, )\d+"),
        ("emit_compact_qir", r"(call .*_find_lift\(.*i64 )\d+"),
    ],
)
def test_a_lift_with_the_last_levels_modulus_fails(monkeypatch, emitter, modulus):
    """Seven letters take 4 bits for a content, and the first levels fewer."""
    emit = getattr(verifying_sampler, emitter)
    monkeypatch.setattr(
        verifying_sampler, emitter, lambda *args: [re.sub(modulus, r"\g<1>16", "".join(emit(*args)))]
    )
    verdict = snqft.generate(7, semiclassical=True, **RUN_TIME).verify(samples=1)
    assert verdict.status == "failed" and "level 2 computes a wrong content" in verdict.cause, verdict
