import json
import re
from pathlib import Path

import pytest

from snqft_codegen import generate, verify


def tamper(cli, change, *options):
    assert cli("--n", 4, "-o", "f", *options).status == 0
    assert cli("verify", "f").status == 0
    text = Path("f").read_text()
    assert change(text) != text
    Path("f").write_text(change(text))
    outcome = cli("verify", "f", "--json")
    return outcome.status, json.loads(outcome.out)


def test_a_slightly_changed_angle_fails(cli):
    def change(text):
        angle = re.search(r"ry\((\S+)\) \w+;  // .*atan", text)[1]
        return text.replace(angle, repr(float(angle) + 1e-8), 1)

    status, verdict = tamper(cli, change)
    assert (status, verdict["ok"]) == (1, False)
    assert 1e-10 < verdict["error"] < 1e-7


def test_a_changed_integer_fails(cli):
    def change(text):
        return text.replace("snqft_atan_sqrt(1.0, 2.0)", "snqft_atan_sqrt(1.0, 3.0)", 1)

    assert tamper(cli, change, "--angles", "classical")[0] == 1


def test_a_gate_dropped_from_qir_fails(cli):
    def change(text):
        return re.sub(r"  call void @__quantum__qis__cx__body.*\n", "", text, count=1)

    assert tamper(cli, change, "--target", "qir-text")[0] == 1


def test_an_ancilla_left_set_fails(cli):
    status, verdict = tamper(cli, lambda text: text.replace("c[0] =", "x work[0];\nc[0] ="))
    assert (status, verdict["dirty"]) == (1, pytest.approx(1))


def test_a_global_sign_fails(cli):
    sign = "x left[0]; z left[0]; x left[0]; z left[0];\n"
    status, verdict = tamper(cli, lambda text: text.replace("c[0] =", sign + "c[0] ="))
    assert (status, verdict["error"]) == (1, pytest.approx(2))


def test_a_wrong_preparation_fails(cli):
    assert (
        tamper(cli, lambda text: re.sub(r"\nx right.*", "", text, count=1), "--permutation", "2341")[0] == 1
    )


def test_every_dropped_line_of_a_gate_body_is_noticed(tmp_path):
    path = tmp_path / "f.qasm"
    generate(3).write(path)
    lines = path.read_text().splitlines()
    gates = [number for number, line in enumerate(lines) if line.startswith("  ") and "rz(0.0)" not in line]
    assert len(gates) > 60
    for number in gates:
        path.write_text("\n".join(lines[:number] + lines[number + 1 :]))
        assert not verify(path).ok, lines[number]


def test_projection_notices_a_fault(tmp_path):
    path = tmp_path / "f.qasm"
    generate(8).write(path)
    assert verify(path).mode == "projected"
    path.write_text(re.sub(r"  snqft_rccx slot_2, enable_0, hand_2;\n", "  z carry_0;\n", path.read_text()))
    assert not verify(path).ok
