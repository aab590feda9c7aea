"""Files as users hand them back: stored by a release, saved by another program, damaged or mixed up."""

import json
from pathlib import Path

import pytest

from snqft_codegen import __version__, generate, verify

STORED = Path(__file__).parent.parent / "data" / "format1"


# Each later sample, with a piece of text that shows it to be of its kind.
KINDS = {
    "n3_clifford_t.qasm": b"tdg ",
    "n3_gradient.qasm": b"] gradient;",
    "n3_controlled.qasm": b"] control;",
    "n3_flat.qasm": b"\ncx ",
    "n3_flat2.qasm": b"OPENQASM 2.0;",
    "n4_measuring.qasm": b"bit[1] scratch;",
    "n4_measuring.ll": b"read_result(ptr)",
    "n4_measuring.bc": b"read_result",
    "n3_classical.qasm": b"def snqft_atan_sqrt",
    "n4_semiclassical.qasm": b"if (c[",
    "n3_run_time.qasm": b"def snqft_lift_number",
    "n3_run_time.ll": b"@snqft_find_lift",
    "n3_run_time_clifford_t.qasm": b"def snqft_load_number",
    "n4_compact.qasm": b"def snqft_and(",
    "n4_compact.ll": b"@snqft.number",
    "n4_compact_clifford_t.qasm": b"bit outcome = measure",
}


@pytest.mark.parametrize("name", sorted(path.stem for path in STORED.glob("*.json")))
def test_files_stored_in_format_1_still_verify(cli, name):
    assert KINDS.get(name, b"") in (STORED / name).read_bytes()
    assert cli("verify", STORED / name).status == 0


def test_a_stored_measuring_manifest_still_decodes(cli):
    Path("counts").write_text(json.dumps({"1 " + "0" * 10: 3}))
    outcome = cli("decode", "counts", "--manifest", STORED / "n4_measuring.qasm.json", "--json")
    (row,) = json.loads(outcome.out)["outcomes"]
    assert (row["left"], row["right"], row["exact"]) == ([1] * 4, [1] * 4, pytest.approx(1 / 24))


@pytest.mark.parametrize(
    "name", ["n3.qasm", "n3.bc", "n3.ll", "n3_clifford_t.qasm", "n3_gradient.qasm", "n3_flat.qasm"]
)
def test_manifests_stored_in_format_1_still_decode(cli, name):
    Path("counts").write_text('{"010001": 3}')
    (row,) = json.loads(cli("decode", "counts", "--manifest", STORED / f"{name}.json", "--json").out)[
        "outcomes"
    ]
    assert (row["left"], row["right"], row["exact"]) == ([1, 2, 1], [1, 1, 2], pytest.approx(0.25))


@pytest.mark.parametrize("target", ["qasm3", "qir-text"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_windows_text_reads_the_same(tmp_path, target, encoding):
    generate(3, permutation="312").write(tmp_path / "f", target)
    before = verify(tmp_path / "f")
    for path in tmp_path.iterdir():
        path.write_bytes(path.read_text().replace("\n", "\r\n").encode(encoding))
    assert verify(tmp_path / "f") == before and before.ok


@pytest.mark.slow
@pytest.mark.parametrize("target", ["qasm3", "qir-text", "qir"])
@pytest.mark.parametrize("name", ["f", "f.json"])
def test_a_truncated_file_is_called_so(cli, target, name):
    generate(3).write("f", target)
    whole = Path(name).read_bytes()
    for length in range(0, len(whole) - 8, len(whole) // 23):
        Path(name).write_bytes(whole[:length])
        outcome = cli("verify", "f")
        assert (outcome.status, outcome.err.count("\n")) == (2, 1)
        assert "truncated" in outcome.err or "not complete" in outcome.err, length


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("f", b"\x89PNG\r\n\x1a\n\xff", "not UTF-8"),
        ("f", b'{"format": 1}', "neither OpenQASM 3 nor QIR"),
        ("f", b'OPENQASM 2.0;\ninclude "qelib1.inc";\nqreg q[2];\nswap q[0], q[1];', "on line 4, 'swap"),
        ("f", b"OPENQASM 3.0;\nqubit[7] q;\nswap q[0], q[1];", "no gate swap is defined"),
        ("f", b"define void @main() {\n  ret void\n}", "QIR entry point"),
        ("f", b"; a\0b\ndefine void @main() {\n  ret void\n}", "zero byte"),
        ("f.json", b'{"format": "1"}', '"format" must be a whole number'),
        ("f.json", b'{"name": "some-package"}', 'no "format" entry'),
        ("f.json", b'{"format": 2}', "a newer snqft-codegen"),
        ("f.json", b'{"format": 1, "n": 3}', 'no "part" entry'),
    ],
)
def test_a_foreign_file_is_named(cli, name, content, cause):
    generate(3).write("f")
    Path(name).write_bytes(content)
    outcome = cli("verify", "f")
    assert outcome.status == 2 and cause in outcome.err


@pytest.mark.parametrize("target", ["qasm3", "qir"])
@pytest.mark.parametrize("other", [{"n": 4}, {"n": 3, "permutation": "213"}, {"n": 3, "inverse": True}])
def test_another_circuits_manifest_is_refused(cli, target, other):
    generate(3).write("f", target)
    generate(**other).write("other")
    outcome = cli("verify", "f", "--manifest", "other.json")
    assert outcome.status == 2 and "does not match the circuit" in outcome.err


def test_bitcode_with_a_damaged_name_is_refused(cli):
    generate(3).write("f", "qir")
    Path("f").write_bytes(Path("f").read_bytes().replace(b"__cx__", b"__c\xff__"))
    outcome = cli("verify", "f")
    assert outcome.status == 2 and "damaged" in outcome.err


def test_the_manifest_records_the_version(cli):
    assert cli("--n", 3, "-o", "f").status == 0
    manifest = json.loads(Path("f.json").read_text())
    assert (manifest["format"], manifest["version"]) == (1, __version__)
    assert cli("--version").out.split()[-1] == __version__ and __version__ not in Path("f").read_text()
    Path("f.json").write_text(json.dumps(manifest | {"version": "99.0.0"}))
    assert cli("verify", "f").status == 0
    Path("f.json").write_text(json.dumps(manifest | {"version": 3}))
    assert '"version" must be text' in cli("verify", "f").err
