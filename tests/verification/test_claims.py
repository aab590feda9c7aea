"""The manifest is held to the file, and cannot excuse it."""

import json
import re
from dataclasses import asdict
from pathlib import Path

import pytest

from snqft_codegen import InputError, generate, verify
from snqft_codegen.driver.options import Options
from snqft_codegen.verification.claims.header import UNSTATED, spelled

COHERENT = {"angles": "coherent", "embedding": "arrowhead"}
pytestmark = pytest.mark.usefixtures("cli")


def edit(pattern, new, count=1):
    text, changes = re.subn(pattern, new, Path("f").read_text(), count=count, flags=re.MULTILINE)
    assert changes
    Path("f").write_text(text)


def forge(**changes):
    manifest = json.loads(Path("f.json").read_text())
    for key, value in changes.items():
        manifest[key] = manifest[key] | value if isinstance(value, dict) else value
    Path("f.json").write_text(json.dumps(manifest))


def turn(by):
    """An extra rotation at the end of a flat file, which moves every state by half its angle."""
    edit(r"^c\[0\] =", f"ry({by:.12f}) left[0];\nc[0] =")


def strip_header():
    edit(r"^//.*\n", "", count=0)


@pytest.mark.parametrize(
    "changes",
    [
        {"options": {"epsilon": 0.5}, "cost": {"error_bound": 0.1}},
        {"options": {"bits": 4}, "cost": {"error_bound": 0.1}},
        {"cost": {"error_bound": 1e-7, "angles": "coherent", "bits": 30}, "command": None},
    ],
)
def test_a_manifest_cannot_make_an_exact_circuit_inexact(changes):
    generate(3).write("f", flat=True)
    turn(2e-8)
    forge(**changes)
    verdict = verify("f")
    assert (verdict.ok, verdict.tolerance, verdict.error) == (False, 1e-10, pytest.approx(1e-8, rel=1e-3))
    assert "but the angles are exact" in verdict.cause


@pytest.mark.parametrize(("options", "tolerance"), [({"epsilon": 1e-2}, 5e-3), ({"bits": 14}, 2**-7)])
def test_a_manifest_cannot_raise_a_coherent_circuits_tolerance(options, tolerance):
    generate(2, **COHERENT, **options).write("f", flat=True)
    assert verify("f").ok
    turn(0.04)
    forge(options={"epsilon": 0.9}, cost={"error_bound": 0.4})
    verdict = verify("f")
    assert verdict.error > verdict.tolerance == tolerance
    assert '"epsilon" is 0.9, but the file\'s header has' in verdict.cause


def test_bitcode_is_held_to_its_command():
    generate(3).write("f", "qir")
    forge(options={"epsilon": 0.5}, cost={"error_bound": 0.1, "angles": "mixed"})
    verdict = verify("f")
    assert (verdict.ok, verdict.tolerance) == (False, 5e-7)
    assert "header allows 5e-07" in verdict.cause


def test_without_a_header_only_the_user_can_allow_an_error(cli):
    generate(3).write("f", flat=True)
    strip_header()
    assert verify("f").ok
    turn(2e-8)
    forge(cost={"error_bound": 1e-7, "angles": "coherent"})
    outcome = cli("verify", "f")
    assert outcome.status == 2 and "lost its header" in outcome.err and "--epsilon" in outcome.err
    generate(2, **COHERENT, epsilon=0.1).write("f", flat=True)
    strip_header()
    assert [cli("verify", "f", *more).status for more in ((), ("--epsilon", 0.1))] == [2, 0]


def test_epsilon_is_what_the_user_demands(cli):
    generate(3).write("f", flat=True)
    edit(r"ry\((-\S+)\)", lambda found: f"ry({float(found[1]) + 1e-6})")
    manifest = json.loads(Path("f.json").read_text())
    Path("f.json").write_text(json.dumps(manifest | {"cost": {}}))
    assert [cli("verify", "f", "--epsilon", epsilon).status for epsilon in (1e-5, 1e-8)] == [0, 1]
    assert verify("f", epsilon=1e-5).tolerance == 5e-6
    for epsilon in (0, 1, float("nan"), "1e-3"):
        with pytest.raises(InputError, match=r"^epsilon must be"):
            verify("f", epsilon=epsilon)


@pytest.mark.parametrize(
    "key", ["qubits", "gates", "cx", "toffoli", "ands", "and_uncomputations", "rotations", "t", "depth"]
)
def test_a_right_circuit_with_a_wrong_cost_fails(key):
    circuit = generate(3, inverse=True)
    circuit.write("f")
    true = getattr(circuit.cost, key)
    for claimed in (true - 1, true + 1):
        forge(cost={key: claimed})
        verdict = verify("f")
        assert not verdict.ok and verdict.error < 1e-10
        # A few more rotations might be true, but not with the same T count.
        named = (
            '"t"' if (key, claimed) == ("rotations", true + 1) else f'"{key}" is {claimed}, but the file has'
        )
        assert verdict.cause.startswith(f"the circuit passes, but its manifest is wrong: {named}")


@pytest.mark.parametrize("target", ["qasm2", "qir"])
def test_every_format_is_recounted(cli, target):
    generate(3).write("f", target)
    forge(cost={"cx": "few", "depth": 1, "depth_is_exact": False})
    outcome = cli("verify", "f")
    assert outcome.status == 1 and outcome.out.startswith("FAILED")
    assert f'"cx" is \'few\', but the file has {generate(3).cost.cx}; "depth" is 1,' in outcome.out


def test_a_planted_gate_is_a_wrong_circuit_first(cli):
    generate(3).write("f")
    edit(r"^c\[0\] =", "cx left[0], right[0];\nc[0] =")
    outcome = cli("verify", "f", "--json")
    verdict = json.loads(outcome.out)
    assert outcome.status == 1 and verdict["error"] > 0.1
    first, _, counts = verdict["cause"].partition("The manifest disagrees with it too")
    assert "manifest" not in first and '"cx" is' in counts


def swapped_words():
    output = generate(3).manifest["output"]
    return {"left": output["right"], "right": output["left"]}


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"transversal": "cyclic"}, '"transversal" is cyclic in the manifest, and insertion'),
        ({"options": {"n": 4}}, '"n" is 4 in the manifest, and 3'),
        ({"options": {"optimize": "gates"}}, '"optimize" is gates in the manifest, and none'),
        ({"options": {"construction": "beals"}}, '"construction" is beals in the manifest, and mackey'),
        ({"options": {"permutation": [2, 1, 3]}}, '"permutation" is 2,1,3 in the manifest'),
        ({"output": swapped_words()}, 'register 2 of the output "left" is on qubits'),
    ],
)
def test_a_manifest_that_contradicts_the_header_is_refused(cli, changes, cause):
    generate(3, construction="mackey", optimize="none").write("f")
    forge(**changes)
    outcome = cli("verify", "f")
    assert outcome.status == 2 and cause in outcome.err


def test_measurements_cannot_vanish_from_both(cli):
    generate(3).write("f")
    edit(r"^(bit|c)\[.*\n", "", count=0)
    forge(measured=[])
    assert "header has --measure all" in cli("verify", "f").err


def test_options_of_another_release_are_compared_too():
    circuit = generate(3)
    circuit.write("f")
    more = " --later-choice a+b --later-flag"
    edit(r"^// snqft-codegen .*", rf"\g<0>{more}")
    later = {"later_choice": "a+b", "later_flag": True, "later_default": 7, "construction": "auto"}
    forge(command=circuit.manifest["command"] + more, options=later)
    assert verify("f").ok
    forge(options={"later_choice": "c"})
    with pytest.raises(InputError, match='"later_choice" is c in the manifest'):
        verify("f")


@pytest.mark.parametrize("option", ["--epsilon 7", "--epsilon nan", "--epsilon", "--bits 0.5", "--bits 1"])
def test_an_impossible_header_is_refused(option):
    generate(2).write("f")
    edit(r"^// snqft-codegen .*", rf"\g<0> {option}")
    with pytest.raises(InputError, match="impossible `epsilon` or `bits`"):
        verify("f")


def test_a_command_leaves_out_only_what_the_format_implies():
    options = Options(3)
    for name, implied in UNSTATED.items():
        assert spelled(asdict(options)[name]) == implied or f"--{name}" in options.command()


def test_the_depth_of_toffolis_in_an_inverse_that_measures(tmp_path):
    options = {"construction": "amplified", "optimize": "qubits", "uncompute": "measure", "inverse": True}
    generate(4, **options).write(tmp_path / "inverse.qasm")
    assert verify(tmp_path / "inverse.qasm").status == "ok"
