import json
from dataclasses import asdict

import pytest

from snqft_codegen import generate
from snqft_codegen.driver.options import Options
from snqft_codegen.verification.verdict import Verdict


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "name a FILE to verify, or give --n"),
        ("--construction beals", "name a FILE to verify, or give --n"),
        ("f --n 3", "not both"),
        ("f --angles auto", "--angles goes with --n"),
        ("f --keep-shape --epsilon 0.1", "--keep-shape goes with --n"),
        ("--n 3 --manifest f.json", "--manifest belongs to a FILE"),
        ("--n 3 --samples 0", "--samples must be"),
        ("f --epsilon 2", "--epsilon must be"),
    ],
)
def test_bad_input(cli, arguments, cause):
    outcome = cli("verify", *arguments.split())
    assert (outcome.status, outcome.out, outcome.err.count("\n")) == (2, "", 1) and cause in outcome.err


def test_the_command_and_the_method_check_the_pieces(cli):
    outcome = cli("verify", "--n", 4, "--construction", "beals", "--samples", 2, "--seed", 5, "--json")
    verdict = generate(4, construction="beals").verify(samples=2, seed=5)
    assert verdict.ok and (outcome.status, json.loads(outcome.out)) == (0, asdict(verdict))


@pytest.mark.parametrize(
    ("shares", "printed"),
    [
        ((1.0, 0.25), "100% of the inputs, 25% of the probability"),
        ((3e-12, 0.99999), "3.0e-12 of the inputs, on shapes that carry over 99.9% of the probability"),
    ],
)
def test_a_failure_is_printed_with_its_cause_and_shares(cli, monkeypatch, shares, printed):
    def failing(*arguments):
        assert arguments == (Options(40, epsilon=1e-3), 3, 7)
        return Verdict(False, 0.5, 0.0, 1e-3, "pieces", 9, "nine inputs", *shares, "a piece is wrong")

    monkeypatch.setattr("snqft_codegen.driver.verifying_pieces.verify_pieces", failing)
    outcome = cli("verify", "--n", 40, "--epsilon", 1e-3, "--samples", 3, "--seed", 7)
    assert outcome.status == 1
    assert outcome.out.splitlines() == [
        "FAILED: error 0.5, tolerance 0.001",
        "cause: a piece is wrong",
        "pieces: nine inputs",
        f"share covered: {printed}",
    ]


def test_an_inconclusive_check_exits_3_and_says_what_to_run(cli, monkeypatch):
    verdict = Verdict(True, 0.0, 0.0, 1e-3, "pieces", 9, "nine inputs").as_inconclusive(
        "too wide", "run this"
    )
    monkeypatch.setattr("snqft_codegen.driver.verifying_pieces.verify_pieces", lambda *_: verdict)
    outcome = cli("verify", "--n", 40)
    lines = outcome.out.splitlines()
    assert (outcome.status, lines[0].split(":")[0], lines[-1]) == (3, "INCONCLUSIVE", "next: run this")
    printed = json.loads(cli("verify", "--n", 40, "--json").out)
    assert (printed["status"], printed["ok"]) == ("inconclusive", False) and Verdict(**printed) == verdict


def test_a_witness_outweighs_what_was_not_finished():
    passed, failed = (Verdict(ok, 0.0, 0.0, 1e-3, "pieces", 9, "nine inputs") for ok in (True, False))
    assert (passed.status, failed.status) == ("ok", "failed")
    assert failed.as_inconclusive("too wide", "run this") == failed
    assert passed.as_inconclusive("too wide", "run this").as_failed("") == failed
