"""Scoring shots from Python."""

import json
import re

import pytest

import snqft_codegen as snqft

COUNTS = {"010001": 9, "111111": 1}


def test_score_gives_what_the_command_prints(cli, tmp_path):
    fourier = snqft.generate(3, permutation="231")
    scores = fourier.score(COUNTS)
    # The one valid outcome has probability (2 / 3!) (√3 / 2)².
    assert (scores["valid_share"], scores["postselected_fidelity"]) == pytest.approx((0.9, 0.25))

    fourier.write(tmp_path / "s3.qasm")
    (tmp_path / "counts.json").write_text(json.dumps(COUNTS))
    printed = cli("decode", "counts.json", "--manifest", "s3.qasm.json", "--json").out
    assert 'bit_order="azure"' in scores["notes"][0]
    assert json.loads(re.sub(r"--bit-order (\w+)", r'bit_order=\\"\1\\"', printed)) == json.loads(
        json.dumps(scores)
    )
    assert fourier.score(tmp_path / "counts.json") == scores


def test_score_takes_a_bit_order_and_a_register():
    fourier = snqft.generate(3, permutation="231")
    assert fourier.score({"100010": 9, "111111": 1}, "azure")["postselected_fidelity"] == pytest.approx(0.25)
    registers = {"c": {"111111": 10}, "mine": COUNTS}
    assert fourier.score(registers, register="mine")["valid_share"] == pytest.approx(0.9)
    with pytest.raises(snqft.InputError, match="bit"):
        fourier.score(COUNTS, "backwards")
