"""`verify FILE` on Clifford+T and measuring files: sound ones pass, and planted faults do not."""

import json
import re
from functools import cache

import pytest
from marks import slow

from snqft_codegen import generate, verify
from snqft_codegen.support.errors import InputError

KINDS = {
    "measuring": {"uncompute": "measure"},
    "inverse": {"uncompute": "measure", "inverse": True},
    "classical": {"uncompute": "measure", "angles": "classical"},
    "direct": {"gate_set": "clifford+t", "synthesis": "direct"},
    "gradient": {"gate_set": "clifford+t", "synthesis": "gradient"},
    "short": {"gate_set": "clifford+t", "synthesis": "gradient", "epsilon": 0.1},
    "both": {"gate_set": "clifford+t", "synthesis": "gradient", "uncompute": "measure"},
}


@cache
def circuit_of(kind):
    return generate(4, **KINDS[kind])


@pytest.fixture
def check(tmp_path):
    """Verify a file, once a pattern's first match is replaced and the manifest changed."""

    def run(kind, target="qasm2", pattern=None, replacement="", change=None):
        path, manifest_path = tmp_path / "f", tmp_path / "f.json"
        circuit_of(kind).write(path, target.removeprefix("flat "), flat=target.startswith("flat"))
        if pattern:
            text, replaced = re.subn(pattern, replacement, path.read_text(), count=1)
            assert replaced
            path.write_text(text)
        if change:
            change(manifest := json.loads(manifest_path.read_text()))
            manifest_path.write_text(json.dumps(manifest))
        return verify(path)

    return run


def is_wrong(verdict, cause=""):
    """By simulation, and not only by the recount."""
    return not verdict.ok and verdict.error > verdict.tolerance and cause in verdict.cause


@pytest.mark.parametrize(
    ("kind", "target"),
    [
        *(("measuring", target) for target in ("qasm3", "flat qasm3", "qasm2", "qir-text")),
        ("inverse", "qasm3"),
        ("classical", "qasm3"),
        ("classical", "qir"),
        ("direct", "qasm2"),
        ("short", "qasm3"),
        ("both", "qasm2"),
        *slow(("gradient", "qasm3"), ("both", "qir")),
        *slow(("both", "qasm3"), ("both", "flat qasm3"), ("direct", "qasm3"), ("gradient", "qir")),
    ],
)
def test_sound_files_pass_and_the_verdict_says_how(check, kind, target):
    verdict, options = check(kind, target), KINDS[kind]
    assert verdict.ok and verdict.input_share == 1
    assert verdict.tolerance == (options.get("epsilon", 1e-6) / 2 if "gate_set" in options else 1e-10)
    assert ("global phase" in verdict.covered) == ("gate_set" in options)
    assert ("histories" in verdict.covered) == ("uncompute" in options)
    assert ("phase gradient" in verdict.covered) == (options.get("synthesis") == "gradient")


@pytest.mark.parametrize(
    ("n", "options"),
    [
        (6, {"inverse": True}),
        (3, {"bits": 40, "synthesis": "direct"}),
        *slow((9, {}), (6, {"synthesis": "direct"}), (5, {"construction": "amplified"})),
        *slow((6, {"part": "embedding"}), (5, {"part": "induction"}), (3, {"angles": "coherent"})),
    ],
)
def test_other_circuits_pass(tmp_path, n, options):
    generate(n, gate_set="clifford+t", uncompute="measure", **options).write(tmp_path / "f", "qasm2")
    assert verify(tmp_path / "f", samples=1).ok


def test_only_clifford_t_may_have_a_global_phase_and_it_is_one_for_all_inputs(check):
    end, minus = r"(?=measure \S+ -> c\[0\])", "x left[0]; z left[0]; x left[0]; z left[0];"
    assert check("direct", "qasm2", end, minus).error < 5e-7
    assert is_wrong(check("measuring", "qasm2", end, minus), "only signs are wrong")
    assert is_wrong(check("direct", "qasm2", r"(?<=creg c\[10\];)", "t right[0];"))


def test_the_phase_that_the_first_pass_finds_holds_for_the_others(tmp_path):
    from snqft_codegen.manifest import read_manifest
    from snqft_codegen.readers import read_circuit
    from snqft_codegen.verification.cases import Case
    from snqft_codegen.verification.comparison import Comparer

    circuit_of("direct").write(tmp_path / "f", "qasm2")
    comparer = Comparer(read_circuit(tmp_path / "f").listing, read_manifest(tmp_path / "f.json"), 5e-7)
    case = comparer.sides.projected((1, 0, 2, 3), (0, 0, 1, 1))
    assert not comparer.failing(comparer.compare([case], 1e9))
    negated = Case(case.start, {basis: -value for basis, value in case.expected.items()}, *case[2:])
    assert comparer.failing(comparer.compare([negated], 1e9))


@pytest.mark.parametrize(
    ("kind", "cause"), [("measuring", "depends on the outcome"), ("inverse", "backwards")]
)
def test_any_one_dropped_correction_fails(check, kind, cause):
    for earlier in range(circuit_of(kind).cost.measurements):
        pattern = rf"(?s)\A((?:.*?\nif ){{{earlier}}}.*?\n)if [^\n]*"
        assert is_wrong(check(kind, "qasm2", pattern, r"\1"), cause)


@pytest.mark.parametrize(
    ("kind", "target", "pattern", "replacement"),
    [
        ("measuring", "qasm3", r"if \(.*", ""),
        ("classical", "qasm3", r"if \(.*", ""),
        ("both", "qasm2", r"if \(.*", ""),
        ("measuring", "qir-text", r"(then\.0:\n).*", r"\1"),
        ("measuring", "qasm2", r"(== 1\) cz )\S+,", r"\1right[0],"),
        ("measuring", "qasm2", r"h \S+\n(measure \S+ -> scratch)", r"\1"),
        ("measuring", "qasm2", r"(h (\S+);\nmeasure \S+ -> scratch)", r"x \2; \1"),
    ],
)
def test_a_wrong_erasure_fails(check, kind, target, pattern, replacement):
    assert is_wrong(check(kind, target, pattern, replacement), "depends on the outcome")


@pytest.mark.parametrize(
    ("kind", "target", "pattern", "replacement", "reason"),
    [
        ("measuring", "qasm2", r"reset .*", "", r"line \d+, qubit \d+ is measured inside .* not then reset"),
        ("measuring", "qasm3", r"reset .*", "", r"line \d+, .* not then reset"),
        ("classical", "qasm3", r"(?s)(.*)\nreset [^\n]*", r"\1", "not then reset"),
        ("measuring", "qir-text", r"call void @__quantum__qis__reset.*", "", "not then reset"),
        ("measuring", "flat qasm3", r"reset .*", "reset left[0];", "has not just been measured"),
        ("measuring", "qasm2", r"(measure .*\n)(if .*\n)", r"\2\1", "not come straight after a measurement"),
        ("measuring", "qasm2", r"(if .*\n)", r"\1\1", "not come straight after a measurement"),
        ("measuring", "qasm2", r"scratch == 1", "scratch == 0", "not a statement"),
        ("measuring", "qasm3", r"if \(scratch", "if (c", "only the one bit of scratch"),
        ("measuring", "qasm3", r"\{ cz", "{ cx", "other than one CZ"),
        ("measuring", "qasm3", r"(bit\[10\] c;\n)(.*\n)", r"\2\1", "no measurement writes bit 0"),
        ("measuring", "qir-text", r"(label %then\.0), (label %after\.0)", r"\2, \1", "other than apply one"),
        ("measuring", "qir-text", r"br i1 %bit_2,", "br i1 %bit,", "measurement just before"),
        ("measuring", "qir-text", r"(read_result\(ptr inttoptr \(i64) 10", r"\1 0", "other than the last"),
        ("measuring", "qir-text", "adaptive_profile", "base_profile", "base profile"),
        ("direct", "qasm2", r"\nt ", "\nrz(0.7853981633974483) ", "clifford\\+t. does not allow"),
    ],
)
def test_an_invalid_file_is_refused(check, kind, target, pattern, replacement, reason):
    with pytest.raises(InputError, match=reason):
        check(kind, target, pattern, replacement)


@pytest.mark.parametrize(
    ("pattern", "replacement", "cause"),
    [
        (r"\ntdg gradient\[20\];", "", r"preparation is off by 0\.\d+, and its clearing by \S+e-0[89]"),
        (r"(?s)(.*)\nt gradient\[20\];", r"\1", r"off by \S+e-0[89], and its clearing by 0\.\d+"),
        (r"\ncx \S+, gradient\[20\];", "", "it is wrong on"),
        (r"(\ncx \S+, (gradient\[20\]);)", r"\1 x \2;", "it is wrong on"),
        (r"(\ncx \S+, (gradient\[20\]);)", r"\1 z \2;", "it is wrong on"),
        (r"\ns (work\S+);\n(cz \S+, \1;)", r"\n\2", "it is wrong on"),
    ],
)
def test_a_fault_in_the_gradient_or_its_adder_fails(check, pattern, replacement, cause):
    verdict = check("both", "qasm2", pattern, replacement)
    assert is_wrong(verdict) and re.search(cause, verdict.cause)


def test_a_gate_that_spreads_the_gradient_leaves_only_the_recount_as_a_witness(check):
    verdict = check("both", "qasm2", r"(\ncx \S+, (gradient\[20\]);)", r"\1 h \2;")
    assert verdict.status == "failed" and verdict.cause.startswith("the simulation was inconclusive, but")


@pytest.mark.parametrize("key", ["t", "rotations", "measurements", "cx", "t_depth", "and_uncomputations"])
def test_each_cost_is_recounted(check, key):
    kind, target = (
        ("measuring", "qasm3") if key in ("measurements", "cx", "and_uncomputations") else ("direct", "qasm2")
    )
    verdict = check(kind, target, change=lambda m: m["cost"].update({key: m["cost"][key] + 1}))
    assert not verdict.ok and f'its manifest is wrong: "{key}" is' in verdict.cause


@pytest.mark.parametrize(
    ("kind", "change", "reason"),
    [
        ("measuring", lambda m: m["options"].update(gate_set="clifford+t"), '"gate_set" is clifford'),
        ("both", lambda m: m.pop("gradient"), "the phase gradient is on qubits"),
        ("both", lambda m: m["gradient"].append(0), "shares a qubit"),
        ("both", lambda m: m.update(gradient=[1000]), "list of distinct qubits"),
    ],
)
def test_the_manifest_cannot_change_how_a_file_is_treated(check, kind, change, reason):
    with pytest.raises(InputError, match=reason):
        check(kind, change=change)


def test_a_file_that_promises_to_be_unitary_may_not_measure(check):
    def as_unitary(manifest):
        manifest["options"]["uncompute"], manifest["command"] = "unitary", None

    with pytest.raises(InputError, match='only uncompute="measure" allows'):
        check("measuring", "qasm2", " --uncompute measure", "", as_unitary)
