"""A file that is too large to simulate is compared with the lowered program. Small ones stand in for it."""

import json
import re
from pathlib import Path

import pytest

from snqft_codegen import verify
from snqft_codegen.driver import verifying_files
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.verification import semiclassical
from snqft_codegen.verification.verdict import Verdict

pytestmark = pytest.mark.usefixtures("cli")
slow = pytest.mark.slow
FAULT_TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}
SAMPLER = {"semiclassical": True, "angles": "classical"}
LANGUAGES = ["qasm3", "qir-text"]


@pytest.fixture
def only_compared(monkeypatch):
    too_large = Verdict.before_any_input(1).as_inconclusive("it is too large", "")
    monkeypatch.setattr(verifying_files, "_LONGEST_RUN_FIRST", 0)
    monkeypatch.setattr(verifying_files, "check", lambda *_: too_large)
    monkeypatch.setattr(semiclassical, "why_not_followed", lambda _: "it is too large")


def write(n, target="qasm3", compact=True, **options):
    compilation = Compilation(Options(n, **options))
    compilation.write(Path("f"), compilation.chunks(target, compact=compact))


def edit(pattern, new):
    text, changes = re.subn(pattern, new, Path("f").read_text(), count=1)
    assert changes
    Path("f").write_text(text)


def reverse_a_cx(name):
    """The first in the subroutine of this name, in either language."""
    if "OPENQASM" in Path("f").read_text():
        edit(rf"(def snqft_{name}\(.*\n(?:  .*\n)*? +cx )(.*), (.*);", r"\1\3, \2;")
    else:
        edit(rf"(define .*@snqft_{name}\(.*\n(?:[^}}\n]*\n)*?.*@snqft_cx\()(.*), (.*)\)", r"\1\3, \2)")


@pytest.mark.parametrize("target", LANGUAGES)
@pytest.mark.parametrize(
    ("n", "options"),
    [
        (5, {"compact": False, "encoding": "one-line", "permutation": "2,1,3,5,4"}),
        (4, {"compact": False, "uncompute": "measure", "construction": "beals"}),
        (4, {"compact": False, "angles": "classical", "inverse": True}),
        (5, {"controlled": True, "optimize": "qubits", "prefix": "mine"}),
        (4, FAULT_TOLERANT),
        (3, {"angles": "coherent", "bits": 16, "uncompute": "measure", "construction": "beals"}),
        (4, SAMPLER),
        pytest.param(4, SAMPLER | FAULT_TOLERANT, marks=slow),
        pytest.param(5, {"angles": "coherent", "construction": "amplified", **FAULT_TOLERANT}, marks=slow),
    ],
    ids=str,
)
def test_sound_files_have_no_difference(only_compared, target, n, options):
    write(n, target, **options)
    verdict = verify("f", samples=1)
    assert verdict.ok and verdict.checked.startswith("every subroutine of the file"), verdict


@pytest.mark.parametrize("target", LANGUAGES)
@pytest.mark.parametrize("name", ["embed_3_if", "add_box_4_inverse"])
def test_a_reversed_cx_fails_and_is_named(only_compared, target, name):
    write(5, target, uncompute="measure")
    reverse_a_cx(name)
    verdict = verify("f", samples=1)
    assert (
        verdict.status == "failed" and f"names in {name.removesuffix('_inverse')}. As read" in verdict.cause
    ), verdict


def with_gates(subroutine, gates):
    """At the start of a subroutine, and in a manifest that claims no counts."""
    edit(rf"(def snqft_{subroutine}\(qubit\[\d+\] (\w+).*\n)", r"\1" + gates.replace("Q", r"\2[0]"))
    manifest = json.loads(Path("f.json").read_text())
    manifest["cost"] = {key: manifest["cost"][key] for key in ("angles", "error_bound")}
    Path("f.json").write_text(json.dumps(manifest))


@pytest.mark.parametrize("subroutine", ["embed_4_if", "fourier_5"])
def test_another_design_is_checked_as_read(only_compared, subroutine):
    write(5)
    with_gates(subroutine, "x Q; x Q;\n")
    verdict = verify("f", samples=1)
    assert verdict.ok and f"in {subroutine}, as read" in verdict.checked, verdict
    with_gates(subroutine, "x Q;\n")
    verdict = verify("f", samples=1)
    assert verdict.status == "inconclusive" and "another design" in verdict.cause, verdict


def test_a_difference_that_no_check_reaches_is_not_ok(only_compared, monkeypatch):
    write(5)
    with_gates("fourier_5", "x Q;\n")
    monkeypatch.setattr("snqft_codegen.verification.joins.check.Joins._findings", lambda *_: ())
    assert "no check reaches fourier_5" in verify("f", samples=1).cause


def test_a_difference_at_the_top_level_is_not_ok(only_compared):
    write(4, permutation="2,1,3,4")
    edit(r"\nx ", r"\nz ")
    verdict = verify("f", samples=1)
    assert verdict.status == "inconclusive" and "its top level" in verdict.cause


def test_a_tighter_epsilon_than_the_bounds_is_inconclusive(only_compared):
    write(3, **FAULT_TOLERANT)
    assert "can be held only to" in verify("f", epsilon=1e-11).cause


def test_an_inconclusive_run_of_the_whole_is_followed_by_a_comparison(monkeypatch):
    write(5)
    monkeypatch.setattr("snqft_codegen.verification.whole.MAX_SIMULATED_GATES", 0)
    verdict = verify("f", samples=1)
    assert (verdict.status, verdict.mode) == ("ok", "compared")


@pytest.mark.parametrize(
    ("target", "old", "new"),
    [
        ("qasm3", r"reset carry.*", ""),
        ("qasm3", r"r = rows\[row - 1\] - row", "r = rows[row - 1] - row - 1"),
        ("qir-text", r"%r = sub", "%r = add"),
    ],
)
def test_a_wrong_classical_part_fails(only_compared, target, old, new):
    write(5, target, **SAMPLER)
    edit(old, new)
    assert verify("f", samples=1).status == "failed"


def test_no_lost_reset_is_ok(only_compared):
    write(3, **SAMPLER)
    sound = Path("f").read_text()
    resets = list(re.finditer(r"^reset .*", sound, re.MULTILINE))
    assert len(resets) > 3
    for reset in resets:
        Path("f").write_text(sound[: reset.start()] + sound[reset.end() :])
        assert not verify("f", samples=1).ok, reset[0]


@slow
@pytest.mark.parametrize("target", LANGUAGES)
@pytest.mark.parametrize("n", [30, 50, 100])
def test_large_fault_tolerant_files(n, target):
    write(n, target, **FAULT_TOLERANT)
    verdict = verify("f")
    assert (verdict.status, verdict.mode) == ("ok", "compared"), verdict
    reverse_a_cx("carry_bit")
    verdict = verify("f")
    assert verdict.status == "failed" and "carry_bit" in verdict.cause, verdict
