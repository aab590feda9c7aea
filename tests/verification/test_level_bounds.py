"""The error bound that a level with a rough lift states is held to the lift's rounded angles."""

import math

import pytest
from forcing import force_methods

from snqft_codegen import generate
from snqft_codegen.constructions import amplified

ROUGH = {"construction": "amplified", "uncompute": "measure", "bits": 10, "epsilon": 0.5}


def understate(monkeypatch, level):
    check = amplified.check_success
    monkeypatch.setattr(
        amplified, "check_success", lambda n, width, error: check(n, width, 1e-12 if n == level else error)
    )


@pytest.fixture(autouse=True)
def without_the_whole(monkeypatch):
    """As at a large n."""
    monkeypatch.setattr("snqft_codegen.driver.verifying_pieces._WHOLE_PER_SAMPLE", 0)


def test_the_error_is_that_of_the_rounded_angle(monkeypatch):
    """Level 3 splits √(1/3) from √(2/3), by an angle that is rounded to 10 bits of a quarter turn."""
    force_methods(monkeypatch, lift="lookup", mixer="table")
    assert generate(3, **ROUGH).verify(samples=1).ok
    understate(monkeypatch, 3)
    verdict = generate(3, **ROUGH).verify(samples=1)
    assert verdict.status == "failed" and "can put level 3 off by" in verdict.cause, verdict

    exact, step = math.asin(3**-0.5), math.pi / 2 / 2**10
    scale = math.sin(round(exact / step) * step) / math.sin(exact)
    failure = math.cos(3 * math.asin(scale / 2)) ** 2
    assert verdict.error == pytest.approx((1 + 1.25**0.5) / 2 * failure, rel=1e-3)


def test_a_level_that_shares_its_lift_with_a_later_one(monkeypatch):
    force_methods(monkeypatch, lift="coherent", mixer="table")
    circuit = generate(6, **ROUGH)
    plan = circuit._compilation.design.plan
    assert plan.lift(4)[:4] == plan.lift(5)[:4]
    understate(monkeypatch, 5)
    assert "can put level 5 off by" in generate(6, **ROUGH).verify(samples=1).cause
