"""A program that a consumer would refuse or misread is refused, with its cause."""

import re
from functools import cache
from pathlib import Path

import pyqir
import pytest

from snqft_codegen import InputError, generate
from snqft_codegen.readers import read_circuit
from snqft_codegen.readers.qasm.program import read_qasm
from snqft_codegen.readers.qir.module import read_qir

STORED = Path(__file__).parents[1] / "data" / "format1"

# Written out, so that the faults below stay where they are when the circuits change.
FLAT = """// snqft-codegen --n 2
//   2: left[0] (#0)
OPENQASM 3.0;
include "stdgates.inc";
qubit[1] left;
qubit[2] right;
bit[2] c;
cx left[0], right[1];
c[0] = measure left[0];
c[1] = measure right[0];
"""
NESTED = """OPENQASM 3.0;
include "stdgates.inc";
def half(float[64] v) -> float[64] { return v / 2.0; }
def mean(float[64] a, float[64] b) -> float[64] {
  float[64] total = a + b;
  total = half(total);
  return total;
}
gate inner one { ry(mean(1.0, 2.0)) one; }
gate outer one, two { inner one; cx one, two; }
qubit[2] q;
outer q[0], q[1];
"""


def planted(text, old, new):
    assert old in text
    return text.replace(old, new, 1)


def as_version_2(text):
    text = re.sub(r"qubit\[(\d+)\] (\w+)", r"qreg \2[\1]", text)
    text = re.sub(r"bit\[(\d+)\] (\w+)", r"creg \2[\1]", text)
    text = re.sub(r"(\S+) = (measure \S+);", r"\2 -> \1;", text)
    return text.replace("3.0;", "2.0;").replace("stdgates", "qelib1")


READERS = {3: read_qasm, 2: lambda text: read_qasm(as_version_2(text))}
INCLUDE = 'include "stdgates.inc";\n'


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("c[1] =", "d[1] =", "line 10, d[1] is not declared"),
        ("c[1] =", "left[0] =", "left is measured into, and is not a register of bits"),
        ("c[1] =", "c[2] =", "c[2] is not declared: it is out of range"),
        ("bit[2] c", "bit[1] c", "line 10, c[1] is not declared: it is out of range"),
        ("bit[2] c;", "", "c[0] is not declared"),
        ("c[1] =", "c[0] =", "result 0 is written twice"),
        ("measure left[0]", "measure c[0]", "is not one qubit"),
        ("right[1];", "right[2];", "line 8, right[2] is not declared: it is out of range"),
        ("qubit[2] right;", "x right[0]; qubit[2] right;", "line 6, right[0] is not declared"),
        (INCLUDE, "", 'the gate cx, which is not declared: include "'),
        (f"{INCLUDE}qubit[1] left;", f"qubit[1] left; h left[0]; {INCLUDE}", "the gate h, which is not"),
        (INCLUDE, INCLUDE * 2, "included twice"),
        ("stdgates", "gates", '"gates.inc" is included'),
        ("bit[2] c;", "bit[2] c; qubit[1] c;", "c is declared twice"),
        ("bit[2] c;", "bit[2] c; qubit[1] left;", "left is declared twice"),
        ("bit[2] c;", "bit[2] c; qubit[1] s;", "s is declared, but the language"),
        ("bit[2] c;", "bit[2] c; qubit[0] none;", "none is declared with no qubits"),
        ("qubit[1] left;\nqubit[2] right;", "qubit[2] right; qubit[1] left;", "lists left[0] as qubit 0"),
        ("OPENQASM 3.0", "OPENQASM 4.1", "version line"),
        ("c[1] =", "x left[0]; c[1] =", "a gate follows a measurement"),
    ],
)
def test_both_versions_of_openqasm_are_held_to_the_declarations(reader, old, new, cause):
    assert READERS[reader](FLAT).measured == [0, 1]
    with pytest.raises(InputError, match=re.escape(cause)):
        READERS[reader](planted(FLAT, old, new))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("float[64] v", "float[32] v", "line 3, v is float[32]"),
        ("float[64] total", "float[32] total", "line 5, total is float[32]"),
        ("-> float[64]", "-> float[32]", "the result of half is float[32]"),
        ("float[64] a", "int a", "it has an integer in an angle"),
        ("float[64] a", "qubit a", "line 5, + is given something other than two numbers"),
        ("float[64] a", "angle a", "a parameter has no known type"),
        (" -> float[64]", "", "the result of half must have the type"),
        ("mean(1.0, 2.0)", "mean(1.0)", "line 9, mean is given 1 arguments, and takes 2"),
        ("half(total)", "half(total, a)", "line 6, half is given 2 arguments, and takes 1"),
        ("float[64] b", "float[64] a", "a is declared twice"),
        ("  total = half", "  float[64] total = half", "total is declared twice"),
        ("float[64] total", "total", "line 5, total is not declared"),
        ("a + b", "a + total", "line 5, total is not declared"),
        ("v / 2.0", "mean(v, 0.0)", "mean is not declared as a subroutine before"),
        ("qubit[2]", "def unused() -> float[64] { return w; } qubit[2]", "w is not declared"),
        ("  return total;\n", "", "mean does not end by returning"),
        ("def mean", "def half", "half is declared twice"),
        ("gate outer", "gate inner", "inner is declared twice"),
        ("gate inner", "gate half", "half is declared twice"),
        ("gate inner", "gate swap", "swap is declared, but the language"),
        ("qubit[2] q", "qubit[2] outer", "outer is declared twice"),
        ("one, two {", "one, one {", "one is declared twice"),
        ("one, two {", "one, two, inner {", "inner is declared twice"),
        ("one, two {", "one, two, cx {", "cx is declared, but the language"),
        ("inner one;", "later one;", "no gate later is defined before it"),
        ("inner one;", "inner three;", "three is not declared"),
        ("inner one;", "inner one[0];", "one is indexed"),
        ("inner one;", "inner(1.0) one;", "inner is given 1 qubits and 1 angles, and takes 1 and 0"),
        ("q[0], q[1]", "q[0]", "outer is given 1 qubits and 0 angles, and takes 2 and 0"),
        ("cx one", "cx[10ns] one", "line 10, 'cx[10ns] one, two' is not a statement"),
        ("gate outer", "@mine\ngate outer", "line 10, '@mine gate outer"),
        ("OPENQASM 3.0;", "// OPENQASM 3.0;", "version line"),
    ],
)
def test_definitions_are_checked(old, new, cause):
    assert read_qasm(NESTED).definitions["inner"].ops[0].angle == 1.5
    with pytest.raises(InputError, match=re.escape(cause)):
        read_qasm(planted(NESTED, old, new))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (planted(FLAT, "OPENQASM 3.0;", ""), "no version line"),
        (planted(NESTED, "3.0", "2.0"), '"stdgates.inc" is included, where OpenQASM 2 has "qelib1.inc"'),
        (planted(as_version_2(FLAT), "2.0", "3.0"), '"qelib1.inc" is included, where OpenQASM 3'),
        (planted(as_version_2(FLAT), "2.0", "2"), "must say 3.0 or 2.0"),
        (planted(as_version_2(FLAT), "cx ", "cx\xa0"), r"line 8, the character '\xa0'"),
        (planted(FLAT, "cx ", "cx\xa0"), r"line 8, the character '\xa0'"),
    ],
    ids=["no version", "3 as 2", "2 as 3", "2 without a point", "odd space in 2", "odd space in 3"],
)
def test_the_version_and_the_alphabet(tmp_path, text, cause):
    (tmp_path / "f").write_text(text, "utf-8")
    with pytest.raises(InputError, match=re.escape(cause)):
        read_circuit(tmp_path / "f")


@cache
def qir(profile):
    """The stored files as LLVM prints them. Both have 7 qubits and 6 results."""
    if profile == "base":
        return str(pyqir.Module.from_bitcode(pyqir.Context(), (STORED / "n3.bc").read_bytes()))
    return str(pyqir.Module.from_ir(pyqir.Context(), (STORED / "n3.ll").read_text()))


FIVE = r"inttoptr \(i64 5 to ptr\)"
ANY_PROFILE = [
    ('qubits"="7"', 'qubits"="6"', 'it uses qubit 6, but "required_num_qubits" is only 6'),
    ('results"="6"', 'results"="5"', 'it uses result 5, but "required_num_results" is only 5'),
    ('results"="6"', 'results"="-1"', 'must state "required_num_results"'),
    ('"required_num_qubits"="7"', "", 'must state "required_num_qubits"'),
    (r'"\w+_profile"', '"custom"', '"qir_profiles" must be'),
    ('"output_labeling_schema"', '"other"', 'lacks the attribute "output_labeling_schema"'),
    ('"irreversible"', "nounwind", 'lacks the attribute "irreversible"'),
    (r'major_version", i32 \d', 'major_version", i32 9', '"qir_major_version" must be'),
    ('qubit_management", i1 false', 'qubit_management", i1 true', '"dynamic_qubit_management" must be'),
    ("ret i64 0", "ret i64 1", "does not return 0"),
    (r"main\(\)", "main(ptr %q)", "take no arguments"),
    ("  call void @__quantum__rt__initialize.*", "", "does not start by calling"),
    (
        r"(declare void @__quantum__qis__ry__body\()double",
        r"\1float",
        "must be declared as void (double, ptr)",
    ),
    (r"(call void @__quantum__qis__cx__body\().*?, ", r"\1", "is given 1 arguments, and takes 2"),
    (r"(call void @__quantum__qis__ry__body\()double \S+", r"\1float 0.5,", "not a double"),
    (f"  call .*result_record_output.ptr {FIVE}.*", "", "6 results and records 5, so output records are"),
    ("(  call .*record_output.*\n)+", "", "6 results and records 0"),
    ("  call .*array_record_output.*", "", "before array_record_output"),
    (r"array_record_output\(i64 6", "array_record_output(i64 7", "announces 7 results, and 6 follow"),
    ("(  call .*result_record.*\n)(.*\n)", r"\2\1", "record 0 gives result 1"),
    (f"  call .*__mz?__body.*{FIVE}.*", "", "result 5, which no measurement has written"),
    (f"(__mz?__body.*, ptr ){FIVE}", r"\1null", "result 0 is written twice"),
    (r"ptr @6\)", "ptr @5)", "a label of its own"),
    (r"ptr @6\)", "ptr null)", "a label of its own"),
]
ADAPTIVE = [
    (r"declare (void @__quantum__qis__x__body.*)", r"define \1 {\n  ret void\n}", "with no body"),
    ("adaptive_profile", "base_profile", "the base profile, which allows no functions"),
    ('"ir_functions", i1 true', '"ir_functions", i1 false', '"ir_functions" must be'),
    ('!"double"', '!"float"', '"float_computations" does not list "double"'),
    (r"(call double @snqft_atan_sqrt\(.*?), .*", r"\1)", "is given 1 arguments, and takes 2"),
    (r"(call double @snqft_atan_sqrt\()double \S+", r"\1i64 1,", "not computed from floating-point"),
    (r"(call void @snqft_fourier_3\().*?, ", r"\1", "is given 6 arguments, and takes 7"),
    ("\ndeclare", "\ndefine float @short(float %v) {\n  ret float %v\n}\ndeclare", "take and return double"),
    (
        "(  %mean =.*\n)(.*)",
        r"\1  br i1 true, label %a, label %b\na:\n\2\nb:\n\2",
        'needs the module flag "multiple_return_points"',
    ),
    ("  %mean =", "  %short = fadd float 1.0, 1.0\n  %mean =", "a value that is not a double"),
]


@pytest.mark.parametrize(
    ("profile", "pattern", "new", "cause"),
    [
        *((profile, *fault) for profile in ("base", "adaptive") for fault in ANY_PROFILE),
        *(("adaptive", *fault) for fault in ADAPTIVE),
        ("base", "  ret i64", "  %sum = fadd double 1.0, 1.0\n  ret i64", "allows no arithmetic"),
    ],
)
def test_qir_is_held_to_what_it_declares(profile, pattern, new, cause):
    assert read_qir(qir(profile)).measured == list(range(6))
    text, changes = re.subn(pattern, new, qir(profile), count=1)
    assert changes
    for source in (text, pyqir.Module.from_ir(pyqir.Context(), text).bitcode):
        with pytest.raises(InputError, match=re.escape(cause)):
            read_qir(source)


def test_attributes_that_llvm_adds_do_no_harm():
    assert read_qir(planted(qir("base"), '{ "entry_point"', '{ nounwind "entry_point"')).listing.qubits == 7


@pytest.mark.parametrize("target", ["qasm3", "qasm2", "qir-text"])
def test_swapped_measurements_are_called_so(cli, target):
    generate(3).write("f", target)
    lines = Path("f").read_text().splitlines()
    first, second = [k for k, line in enumerate(lines) if re.search(r"measure \w+\[|call.*__mz__", line)][:2]
    qubit = re.compile(r"(?<=measure )\w+\[\d+\]|inttoptr \(i64 \d+ to ptr\)")
    lines[first], lines[second] = (
        qubit.sub(qubit.search(lines[other])[0], lines[own], count=1)
        for own, other in ((first, second), (second, first))
    )
    Path("f").write_text("\n".join(lines))
    outcome = cli("verify", "f")
    assert outcome.status == 2 and "measurements are swapped: bit 0 reads" in outcome.err
    assert "truncated" not in outcome.err
