import json
import math
import re
from dataclasses import asdict
from pathlib import Path

import pytest

from snqft_codegen import generate, verify
from snqft_codegen.driver.options import Options
from snqft_codegen.verification.verdict import Verdict

KEYS = "ok error dirty tolerance mode inputs covered input_share probability_share cause status advice"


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


def test_the_options_reach_the_check_and_a_failure_exits_1(cli, monkeypatch):
    def failing(*arguments):
        assert arguments == (Options(40, epsilon=1e-3), 3, 7)
        return Verdict(False, 0.5, 0.0, 1e-3, "pieces", 9, "nine inputs", cause="a piece is wrong")

    monkeypatch.setattr("snqft_codegen.driver.verifying_described.verify_pieces", failing)
    outcome = cli("verify", "--n", 40, "--epsilon", 1e-3, "--samples", 3, "--seed", 7)
    assert outcome.status == 1
    assert outcome.out.startswith(
        "FAILED: error 0.5, tolerance 0.001\ncause: a piece is wrong\nnext: do not rely"
    )


def lines_of(outcome):
    return dict(line.split(": ", 1) for line in outcome.out.splitlines())


def test_no_error_is_printed_where_nothing_was_run(cli):
    circuit = generate(7, semiclassical=True, measure="shape")
    circuit.write("f")
    outcome = cli("verify", "f")
    lines = lines_of(outcome)
    assert (outcome.status, list(lines)) == (3, ["INCONCLUSIVE", "cause", "not checked", "next"])
    assert lines["INCONCLUSIVE"] == "no error was measured"
    assert lines["next"].endswith(
        "`snqft-codegen verify --n 7 --keep-shape --semiclassical` (about a minute)"
    )
    printed = json.loads(cli("verify", "f", "--json").out)
    assert (printed["status"], printed["error"], printed["dirty"]) == ("inconclusive", None, None)
    assert set(printed) >= {*KEYS.split()} and math.isnan(verify("f").error)

    options = circuit.manifest["options"] | {"epsilon": 0.25}
    Path("f.json").write_text(json.dumps(circuit.manifest | {"options": options}))
    assert lines_of(cli("verify", "f"))["FAILED"] == "no error was measured"


def test_a_bound_is_not_printed_as_an_error(cli):
    lines = lines_of(cli("verify", "--n", 3, "--angles", "coherent", "--bits", 4))
    assert lines["FAILED"] == "no error was measured" and "more --bits" in lines["next"]


def test_an_ok_on_every_input_is_no_spot_check(cli):
    generate(3).write("f")
    lines = lines_of(cli("verify", "f"))
    assert list(lines) == ["ok", "checked"] and "spot check" not in lines["ok"]
    assert lines["checked"] == "all 6 permutations, against the definition"
    assert not generate(3).verify().spot_check


def test_an_ok_on_samples_says_so_and_what_to_run(cli):
    generate(9).write("f")
    lines = lines_of(cli("verify", "f", "--samples", 1))
    assert list(lines) == ["ok", "checked", "not checked", "next"] and "spot check" in lines["ok"]
    assert "--samples 4 (up to about 1 min" in lines["next"]
    assert not re.search("projected|right word|digit|cases|budget", " ".join(lines.values()))


@pytest.mark.parametrize(
    ("n", "options", "left_out"),
    [
        (7, {"semiclassical": True}, "any other permutation"),
        (2, {"gate_set": "clifford+t", "synthesis": "gradient", "angles": "coherent"}, "phase gradient"),
        pytest.param(6, {"controlled": True}, "control at 0", marks=pytest.mark.slow),
    ],
    ids=str,
)
def test_other_files_whose_check_rests_on_samples(tmp_path, n, options, left_out):
    generate(n, epsilon=0.01, **options).write(tmp_path / "f")
    verdict = verify(tmp_path / "f", samples=1)
    assert verdict.ok and "spot check" in str(verdict) and left_out in verdict.unchecked


def test_pieces_without_the_whole_are_a_spot_check(cli, monkeypatch):
    monkeypatch.setattr("snqft_codegen.driver.verifying_pieces._WHOLE_PER_SAMPLE", 0)
    lines = lines_of(cli("verify", "--n", 3))
    assert "spot check" in lines["ok"] and "the whole circuit" in lines["not checked"]


def test_a_witness_outweighs_what_was_not_finished():
    passed, failed = (Verdict(ok, 0.0, 0.0, 1e-3, "pieces", 9, "nine inputs") for ok in (True, False))
    assert (passed.status, failed.status) == ("ok", "failed")
    assert failed.as_inconclusive("too wide", "run this") == failed
    assert passed.as_inconclusive("too wide", "run this").as_failed("") == failed
