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
    verdict = json.loads(outcome.out)
    assert verdict["error"] > verdict["tolerance"], "only the recount noticed"
    return outcome.status, verdict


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
    assert len(gates) > 45
    for number in gates:
        path.write_text("\n".join(lines[:number] + lines[number + 1 :]))
        # The recount alone would fail it, so look at what the simulation found.
        assert verify(path).error > 1e-3, lines[number]


def test_projection_notices_a_fault(tmp_path):
    path = tmp_path / "f.qasm"
    generate(9).write(path)
    verdict = verify(path, samples=1)
    assert (verdict.ok, verdict.mode) == (True, "projected")
    text, changes = re.subn(
        r"  snqft_take_difference enable_0, slot_2, .*\n", "  z carry_0;\n", path.read_text()
    )
    assert changes
    path.write_text(text)
    assert verify(path, samples=1).error > 1e-3


by_flat_form = pytest.mark.parametrize("target", ["qasm3", "qasm2"])


@by_flat_form
def test_a_slightly_changed_angle_in_a_flat_file_fails(cli, target):
    def change(text):
        angle = re.search(r"ry\((-\S+)\)", text)[1]
        return text.replace(angle, repr(float(angle) + 1e-8), 1)

    status, verdict = tamper(cli, change, "--flat", "--target", target)
    assert status == 1 and 1e-10 < verdict["error"] < 1e-7


@by_flat_form
def test_a_flat_file_may_be_laid_out_afresh(tmp_path, target):
    path = tmp_path / "f"
    generate(3).write(path, target, flat=True)
    path.write_text(path.read_text().replace(";\n", " ; // a; b\r\n").replace("], ", "],\n"), "utf-16")
    assert verify(path).ok


def test_a_flat_file_may_hold_modifiers_and_comments(tmp_path):
    path = tmp_path / "f"
    generate(3).write(path, flat=True)
    path.write_text(path.read_text().replace("ry(-", "/* x left[0]; */ inv @ ry("))
    assert verify(path).ok


@by_flat_form
def test_a_truncated_flat_file_is_called_so(cli, target):
    generate(3).write("f", target, flat=True)
    whole = Path("f").read_bytes()
    for length in range(0, len(whole) - 2, 53):
        Path("f").write_bytes(whole[:length])
        outcome = cli("verify", "f")
        assert outcome.status == 2 and "truncated" in outcome.err, length


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("swap q[0], q[1];", "'swap q[0], q[1]' is not a statement"),
        ("ry(pi/4) q[0];", "'ry(pi/4) q[0]' is not a statement"),
        ("ry q[0];", "'ry q[0]' is not a statement"),
        ("cx q[0];", "'cx q[0]' is not a statement"),
        ("ry(1.0e999) q[0];", "an angle is not a finite number"),
        ("x q[2];", "q[2] is not declared"),
        ("measure q[0] -> d[0];", "d[0] is not declared"),
        ("cx q[0], q[0];", "a gate is given the same qubit twice"),
        ("qreg c[1];", "c is declared twice"),
        ("qreg r[99999999999];", "the registers pass the limit"),
        ("measure q[0] -> c[0]; x q[0];", "a gate follows a measurement"),
    ],
)
def test_foreign_openqasm_2_is_refused_by_line(cli, line, cause):
    Path("f").write_text(f"// A comment\nOPENQASM 2.0;\nqreg q[2];\ncreg c[2];\nx q[0];\n\n{line}\n")
    outcome = cli("verify", "f")
    assert outcome.status == 2 and f"on line 7, {cause}" in outcome.err


# With LLVM 20, the first is a segmentation fault and the second asks for more than 12 GB.
@pytest.mark.parametrize(("byte", "bit"), [(1938, 6), (244, 4)])
def test_bitcode_that_crashes_llvm_is_refused(cli, byte, bit):
    data = bytearray((Path(__file__).parents[1] / "data" / "format1" / "n3.bc").read_bytes())
    data[byte] ^= 1 << bit
    Path("f.bc").write_bytes(data)
    outcome = cli("verify", "f.bc")
    assert (outcome.status, outcome.err.count("\n")) == (2, 1) and "truncated" in outcome.err
    assert [path.name for path in Path().iterdir()] == ["f.bc"]
