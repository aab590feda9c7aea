"""Classical code in both languages, in spellings that the emitters do not use."""

import pytest

from snqft_codegen import InputError
from snqft_codegen.readers.qasm.program import read_qasm
from snqft_codegen.readers.qir.module import read_qir


def gates(listing, qubits=range(100)):
    found = []
    for op in listing.ops:
        own = [qubits[qubit] for qubit in op.qubits]
        if hasattr(op, "listing"):
            found += gates(op.listing, own)
        else:
            found.append((op.name, *own, op.angle) if op.angle else (op.name, *own))
    return found


def qasm(body):
    return f'OPENQASM 3.0;\ninclude "stdgates.inc";\nqubit[10] q;\n{body}\n'


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("x q[1 + 2 * 3 - 2 - 1]; x q[-7 / 2 + 4]; x q[-7 % 2 + 8];", [("x", 4), ("x", 1), ("x", 7)]),
        ("x q[16 >> 1 + 1]; x q[6 & 1 + 2];", [("x", 4), ("x", 2)]),
        ("for int i in [5:-2:1] { x q[i]; }", [("x", 5), ("x", 3), ("x", 1)]),
        ("x q[4]; for int i in [1:0] { h q[0]; }", [("x", 4)]),
        ("int k = 1; for int i in [0:2] { x q[k]; k += k; }", [("x", 1), ("x", 2), ("x", 4)]),
        ("int i = 1; x q[i]; for int i in [2:2] { x q[i]; } x q[i];", [("x", 1), ("x", 2), ("x", 1)]),
        (
            "int i = 1; if (i > 0 && !(i == 1)) { x q[0]; } else { int i = 2; h q[i]; } z q[i];",
            [("h", 2), ("z", 1)],
        ),
        ("let r = q[7:8] ++ q[0:2:4]; cx r[1], r[3];", [("cx", 8, 2)]),
        ("int n = 3; ry(float(n) / 2.0) q[n];", [("ry", 3, 1.5)]),
        (
            "def f(qubit[2] r, readonly array[int[32], 2] a) { cx r[a[0]], r[a[1]]; }"
            "array[int[32], 2] a; a[0] = 0; a[1] = 1; f(q[4:5], a); a[0] = 1; a[1] = 0; f(q[4:5], a);",
            [("cx", 4, 5), ("cx", 5, 4)],
        ),
        (
            "def f(qubit a, qubit[2] r) {"
            "bit m = measure a; if (m) { cz r[0], r[1]; } reset a; }"
            "f(q[0], q[3:4]);",
            [("erase", 3, 4, 0)],
        ),
    ],
)
def test_openqasm_is_run(body, expected):
    assert gates(read_qasm(qasm(body)).listing) == expected


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("while (true) { }", "line 4, 'while .* is not a statement that snqft-codegen writes"),
        ("for int i in [0:4000000000000] { }", "pass the limit of"),
        ("def f(qubit a) {\n x q[0]; }", r"line 5, q\[0\] is not declared"),
        ("for int i in [0:1] { }\nx q[i];", "line 5, i is not declared"),
        ("def f(qubit a, qubit b) { } f(q[0], q[0]);", "same qubit twice"),
        ("let r = q[0:1] ++ q[1:2];", "joins a qubit to itself"),
        ("def f() -> int { return f(); }", "f is not declared as a subroutine before"),
        ("def f(qubit lone) { x lone[0]; }", "lone is indexed"),
        ("int[32] i = 0x80000000;", "cannot hold"),
        ("if (1 > 0) { qubit[1] r; }", "only stand at the top level"),
        ("x q[0]; }", "closes no block"),
        ("x q[1 / 0];", "divided by zero"),
        ("def f(readonly array[int, 1] a) { a[0] = 2; }", "may only be read"),
        ("int n = 1; let r = q[0:n];", "depends on a variable"),
        ("bit m = measure q[0]; int k = int(m);", "computes with a measured bit"),
        (
            "bit a = measure q[0]; reset q[0]; bit b = measure q[0]; if (a) { cz q[1], q[2]; }",
            "just before it",
        ),
        ("def f(qubit a) {\n\n x a\n}", "line 6, .* a semicolon is missing"),
    ],
)
def test_openqasm_is_refused(monkeypatch, body, cause):
    monkeypatch.setattr("snqft_codegen.readers.evaluation.MAX_READ_STEPS", 1000)
    with pytest.raises(InputError, match=cause):
        read_qasm(qasm(body))


def qir(body, functions=""):
    return f"""
define i64 @main() #0 {{
entry:
  call void @__quantum__rt__initialize(ptr null)
  {body}
  ret i64 0
}}
define void @x(i64 %number) {{
  %qubit = inttoptr i64 %number to ptr
  call void @__quantum__qis__x__body(ptr %qubit)
  ret void
}}
{functions}
declare void @__quantum__rt__initialize(ptr)
declare void @__quantum__qis__x__body(ptr)
declare void @__quantum__qis__ry__body(double, ptr)
attributes #0 = {{ "entry_point" "output_labeling_schema" "qir_profiles"="adaptive_profile"
  "required_num_qubits"="10" "required_num_results"="0" }}
!llvm.module.flags = !{{!0, !1, !2, !3, !4, !5, !6, !7, !8}}
!0 = !{{i32 1, !"qir_major_version", i32 2}}
!1 = !{{i32 7, !"qir_minor_version", i32 0}}
!2 = !{{i32 1, !"dynamic_qubit_management", i1 false}}
!3 = !{{i32 1, !"dynamic_result_management", i1 false}}
!4 = !{{i32 1, !"ir_functions", i1 true}}
!5 = !{{i32 5, !"float_computations", !{{!"double"}}}}
!6 = !{{i32 5, !"int_computations", !{{!"i64"}}}}
!7 = !{{i32 7, !"backwards_branching", i2 3}}
!8 = !{{i32 1, !"arrays", i1 true}}
"""


@pytest.mark.parametrize(
    ("body", "qubit"),
    [
        ("%a = sdiv i64 -7, 2  %q = add i64 %a, 4", 1),
        ("%q = lshr i64 -1, 61", 7),
        ("%a = mul i64 4611686018427387904, 4  %q = add i64 %a, 3", 3),
        ("%a = icmp slt i64 1, -1  %q = select i1 %a, i64 2, i64 6", 6),
        ("%a = sitofp i64 -5 to double  %b = fcmp ogt double %a, -2.0  %q = zext i1 %b to i64", 0),
        ("%a = fcmp olt double 1.0, 2.0  %q = zext i1 %a to i64", 1),
        ("%a = alloca i64  store i64 5, ptr %a  %q = load i64, ptr %a", 5),
        (
            "br label %loop  loop: %q = phi i64 [1, %entry], [%r, %loop]"
            "  %r = phi i64 [8, %entry], [%q, %loop]"
            "  %more = icmp eq i64 %q, 1  br i1 %more, label %loop, label %done  done:",
            8,
        ),
    ],
)
def test_qir_is_run(body, qubit):
    assert gates(read_qir(qir(f"{body} call void @x(i64 %q)")).listing) == [("x", qubit)]


@pytest.mark.parametrize(
    ("instruction", "flipped", "shared"),
    [("load i64, ptr %a", [2, 2, 3, 3], True), ("mul i64 %n, 2", [2, 4, 3, 6], False)],
)
def test_a_qir_function_is_shared_unless_it_needs_its_qubits_numbers(instruction, flipped, shared):
    function = f"""define void @f(ptr %a) {{
      %n = load i64, ptr %a  %m = {instruction}  call void @x(i64 %n)  call void @x(i64 %m)  ret void
    }}"""
    calls = "%a = alloca i64 " + "".join(
        f"store i64 {qubit}, ptr %a  call void @f(ptr %a)" for qubit in (2, 3)
    )
    listing = read_qir(qir(calls, function)).listing
    assert gates(listing) == [("x", qubit) for qubit in flipped]
    assert (len(listing.ops) == 2 and listing.ops[0].listing is listing.ops[1].listing) == shared


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("br label %loop  loop: br label %loop  done:", "pass the limit of"),
        ("%a = alloca i64  %q = load i64, ptr %a", "nothing has written"),
        ("%q = udiv i64 4, 2", "an instruction that snqft-codegen does not write: udiv"),
        (
            "%b = alloca [3 x i64]  %a = getelementptr i64, ptr %b, i64 3  %q = load i64, ptr %a",
            "out of range",
        ),
        ("%a = alloca i64, i64 99999999999", "past the limit"),
        ("%q = srem i64 1, 0", "divided by zero"),
        ("call void @x(i64 10)", "is only 10"),
        ("call void @x(i8 1)", "has i8 where the function has i64"),
    ],
)
def test_qir_is_refused(monkeypatch, body, cause):
    monkeypatch.setattr("snqft_codegen.readers.evaluation.MAX_READ_STEPS", 1000)
    with pytest.raises(InputError, match=cause):
        read_qir(qir(body))
