"""A failure needs a witness, and ok needs every planned case. Anything else is inconclusive."""

import json
import re
from itertools import product
from pathlib import Path

import pytest
from marks import slow

from snqft_codegen import InputError, generate, verify
from snqft_codegen.driver.options import CHOICES
from snqft_codegen.manifest import parse_manifest
from snqft_codegen.readers.qasm.program import read_qasm
from snqft_codegen.verification import whole
from snqft_codegen.verification.claims.accuracy import EXACT_TOLERANCE
from snqft_codegen.verification.comparison import Comparer
from snqft_codegen.verification.verdict import Verdict

pytestmark = pytest.mark.usefixtures("cli", "only_simulated")


@pytest.fixture
def only_simulated(monkeypatch):
    """The comparison with the lowered program, which would follow, has tests of its own."""
    unfinished = Verdict.before_any_input(1).as_inconclusive("it was not compared", "")
    monkeypatch.setattr("snqft_codegen.driver.verifying_files.compared", lambda *_: unfinished)


def edit(pattern, new):
    text, changes = re.subn(pattern, new, Path("f").read_text(), count=1)
    assert changes
    Path("f").write_text(text)


def hold_at_most(monkeypatch, branches):
    """The simulator gives up wider states, and the plan does not know."""
    monkeypatch.setattr("snqft_codegen.simulation.state.capacity", lambda _: branches)


@pytest.fixture
def passes(monkeypatch):
    """The cases of each pass through a circuit."""
    seen, compare = [], Comparer.compare
    monkeypatch.setattr(Comparer, "compare", lambda *given: seen.append(given[1]) or compare(*given))
    return seen


def test_cases_that_are_given_up_change_the_verdict_and_not_the_plan(monkeypatch, passes):
    def planned():
        return {(*case.start, case.right) for cases in passes for case in cases}

    generate(9).write("f")
    roomy, plan = verify("f", samples=1), planned()
    passes.clear()
    hold_at_most(monkeypatch, 300)
    tight = verify("f", samples=1)
    assert (roomy.status, tight.status) == ("ok", "inconclusive") and planned() == plan
    assert tight.inputs < roomy.inputs and "given up" in tight.cause


def test_samples_do_not_make_up_for_a_complete_check_that_was_given_up(monkeypatch):
    generate(7).write("f")
    hold_at_most(monkeypatch, 5000)
    assert verify("f", samples=1).status == "inconclusive"


def test_a_circuit_on_which_nothing_finishes_has_not_failed(cli, monkeypatch):
    generate(4, construction="beals").write("f")
    hold_at_most(monkeypatch, 0)
    outcome = cli("verify", "f")
    assert outcome.status == 3 and outcome.out.startswith("INCONCLUSIVE: no error was measured")
    assert "`snqft-codegen verify --n 4 --construction beals`" in outcome.out


def test_a_circuit_too_long_is_not_started_and_the_advice_works(monkeypatch, passes):
    generate(9).write("f")
    monkeypatch.setattr(whole, "WORK_PER_SAMPLE", 1e6)
    verdict = verify("f")
    assert (verdict.status, passes) == ("inconclusive", []) and "too long" in verdict.cause
    assert verify("f", samples=int(re.search(r"samples=(\d+)", verdict.advice)[1])).ok


def test_a_false_claim_fails_even_if_nothing_could_be_run(monkeypatch):
    circuit = generate(9)
    circuit.write("f")
    Path("f.json").write_text(json.dumps(circuit.manifest | {"cost": circuit.manifest["cost"] | {"cx": 1}}))
    monkeypatch.setattr(whole, "WORK_PER_SAMPLE", 1e6)
    verdict = verify("f")
    assert (verdict.status, verdict.advice) == ("failed", "") and '"cx" is 1' in verdict.cause


@pytest.mark.parametrize("lost", [1, 1000])
def test_cases_given_up_with_the_control_off_are_inconclusive(monkeypatch, lost):
    generate(6, controlled=True).write("f")
    compare = Comparer.compare
    monkeypatch.setattr(Comparer, "compare", lambda *given: compare(*given)[lost * given[1][0].off :])
    verdict = verify("f")
    assert verdict.status == "inconclusive" and verdict.cause.startswith("with the control at 0")


def test_amplitudes_that_the_simulator_dropped_are_no_witness(monkeypatch):
    generate(3).write("f")
    outcome = Comparer._outcome
    monkeypatch.setattr(Comparer, "_outcome", lambda *given: outcome(*given[:3], 1e-9, *given[4:]))
    assert verify("f").status == "inconclusive"


@pytest.mark.parametrize(
    ("n", "construction", "samples"),
    [
        (9, "amplified", 1),
        *slow(*product((12, 16, 20), ["auto"], [8]), *product((12, 16), ["amplified"], [8])),
    ],
)
def test_sound_files_are_ok(n, construction, samples):
    generate(n, construction=construction).write("f")
    verdict = verify("f", samples=samples)
    assert verdict.status == "ok" and verdict.probability_share > 0.08


@pytest.mark.slow
@pytest.mark.parametrize("angles", CHOICES["angles"])
@pytest.mark.parametrize("construction", CHOICES["construction"])
@pytest.mark.parametrize("n", [9, 16, 22, 30])
def test_no_sound_file_fails(n, construction, angles):
    try:
        generate(n, construction=construction, angles=angles).write("f")
    except InputError as refusal:
        pytest.skip(f"it cannot be written: {refusal}")
    verdict = verify("f", samples=1)
    # A sound file may be too long for one sample, but a case that is given up was forecast wrongly.
    assert verdict.ok or (verdict.status, verdict.inputs) == ("inconclusive", 0), verdict
    assert "given up" not in verdict.cause


@pytest.mark.slow
@pytest.mark.parametrize("n", [12, 16])
@pytest.mark.parametrize(
    ("pattern", "new"),
    [
        (r"(gate snqft_amplify_{n} .*\n)", r"\1  z place_3;\n"),  # a sign on the places from 8
        (r"(gate snqft_attempt_{n} .*\n)", r"\1  rz(1.0e-4) place_0;\n"),
        (r"(gate snqft_amplify_{n} .*\n).*\n", r"\1"),  # no reflection about success
        (r"(gate snqft_attempt_7 .*\n)", r"\1  cx place_2, place_0;\n"),
    ],
)
def test_a_fault_in_an_amplified_level_has_a_witness(n, pattern, new):
    generate(n, construction="amplified").write("f")
    edit(pattern.format(n=n), new)
    verdict = verify("f", samples=1)
    assert verdict.status == "failed" and verdict.cause.startswith("it is wrong on")


@pytest.mark.slow
def test_a_tiny_angle_that_spreads_the_state_is_not_ok():
    """The fault is inside a table, and too small for an overlap to show.

    The costs are not audited, since the recount would notice the extra gate.
    """
    circuit = generate(12)
    pattern = r"(gate snqft_embed_10_if .*\n(?:  .*\n){600,}?)(  snqft_and \w+, \w+, (\w+);)"
    text, changes = re.subn(pattern, r"\1  ry(2.0e-5) \3;\n\2", circuit.qasm3())
    assert changes == 1
    manifest = parse_manifest(circuit.manifest, "the manifest")
    assert not whole.check(read_qasm(text), manifest, 1, 0, EXACT_TOLERANCE, locate=False).ok
