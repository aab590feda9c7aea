"""`verify FILE` on compact files: sound ones pass, and planted faults do not."""

import json
import re
from functools import cache

import pytest
from marks import slow

from snqft_codegen import InputError, generate, verify
from snqft_codegen.readers import read_circuit

KINDS = {
    "default": {},
    "fault-tolerant": {"gate_set": "clifford+t", "synthesis": "gradient", "uncompute": "measure"},
    "amplified": {"construction": "amplified"},
    "classical": {"angles": "classical"},
    "inverse": {"inverse": True, "uncompute": "measure"},
    "controlled": {"controlled": True},
}


@cache
def circuit_of(n, kind):
    return generate(n, **KINDS[kind])


@pytest.fixture
def written(tmp_path):
    def write(n, kind, target):
        circuit_of(n, kind).write(tmp_path / "f", target, compact=True)
        return tmp_path / "f"

    return write


def replace(path, pattern, replacement):
    text, changes = re.subn(pattern, replacement, path.read_text(), count=1)
    assert changes
    path.write_text(text)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("n", "target"), [(4, "qasm3"), (4, "qir"), *slow((8, "qasm3"), (8, "qir-text"))])
def test_sound_files_pass(written, n, kind, target):
    verdict = verify(written(n, kind, target))
    assert verdict.ok, verdict.cause
    # All inputs at once pass the work budget for the amplified circuit at n = 8, so there they are sampled.
    assert verdict.input_share == 1 or (n, kind) == (8, "amplified")
    assert ("histories" in verdict.covered) == ("uncompute" in KINDS[kind])


@pytest.mark.parametrize(
    ("target", "pattern", "replacement"),
    [
        ("qasm3", r"(in \[0:)\d+(\] \{\s+snqft_carry_bit)", r"\g<1>9\2"),
        ("qasm3", r"(snqft_last_cell_3\(.*left)\[1:2\]", r"\1[2:-1:1]"),
        ("qasm3", r"if \(\w+\) \{ cz .*", ""),
        ("qir-text", r"(?s)(call void @snqft_carry_bit\(.*?icmp slt i64 \S+) \d+", r"\1 9"),
        ("qir-text", r"(%left\.1 = getelementptr ptr, ptr %left, i64) 1", r"\1 3"),
        ("qir-text", r"(then\.\d+:\n(?:  %.*\n)*).*cz.*", r"\1"),
    ],
    ids=[f"{fault} in {form}" for form in ("OpenQASM", "QIR") for fault in ("loop bound", "slice", "no cz")],
)
def test_a_planted_fault_fails_the_simulation(written, target, pattern, replacement):
    replace(path := written(4, "fault-tolerant", target), pattern, replacement)
    verdict = verify(path)
    assert verdict.status == "failed" and verdict.error > verdict.tolerance


@pytest.mark.parametrize(
    ("target", "pattern", "replacement", "cause"),
    [
        ("qasm3", r"left\[1:2\]", "left[0:2]", r"line \d+, \w+ has a size of 2, and is given 3"),
        ("qasm3", r"left\[1:2\]", "left[98:99]", "out of range"),
        ("qasm3", r"reset target;", "", "not then reset"),
        ("qasm3", r"\{ cz ", "{ cx ", "other than one CZ"),
        ("qir-text", r"(%left = alloca \[)\d+", r"\g<1>1", "out of range"),
        ("qir-text", r"call void @__quantum__qis__reset.*", "", "not then reset"),
        ("qir-text", '"backwards_branching"', '"other"', "has a loop"),
        ("qir-text", '"arrays"', '"other"', 'needs the module flag "arrays"'),
        ("qir-text", '"int_computations"', '"other"', 'does not list "i64"'),
    ],
)
def test_an_invalid_file_is_refused(written, target, pattern, replacement, cause):
    replace(path := written(4, "fault-tolerant", target), pattern, replacement)
    with pytest.raises(InputError, match=cause):
        read_circuit(path)


@pytest.mark.parametrize(
    ("target", "key"),
    [
        ("qir", "t"),
        ("qir", "measurements"),
        ("qasm3", "cx"),
        ("qasm3", "ands"),
        ("qasm3", "and_uncomputations"),
    ],
)
def test_costs_are_recounted(written, target, key):
    path = written(3, "fault-tolerant", target)
    manifest = json.loads(path.with_suffix(".json").read_text())
    manifest["cost"][key] += 1
    path.with_suffix(".json").write_text(json.dumps(manifest))
    assert f'"{key}" is {manifest["cost"][key]:,}, but' in verify(path).cause
