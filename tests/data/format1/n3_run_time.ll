; The Fourier transform of S_3: <Q,R|F|g> = sqrt(d/3!) R(g)[Q,R] in Young's orthogonal form.
; Amplified construction, classical angles. After Bruinsma, Grinko and Ozols,
; "Quantum Fourier transform for the symmetric group".
; Semiclassical: it measures early, and feeds the outcomes forward (after Griffiths and Niu).
; Registers are listed least significant bit first. Every other qubit starts at 0.
; The outputs are bits of the result register. Any other bit is scratch.
; Input digits: digit m, from 0 to m-1, picks t_m in g = t_n ... t_2 (insertion transversal)
;   2: left[1] (#1)
;   3: digit[0] (#5) digit[1] (#6)
; Output left: the tableau Q; letter m holds the row of box m, from 0
;   2: c[0]
;   3: c[1] c[2]
; Output right: the tableau R, likewise
;   2: c[3]
;   3: c[4] c[5]
;
; A register is a pointer into a table of qubit numbers, and %work.5 is the register %work from place 5 on.
; Terms used below. A function with a qubit `enable` acts only where that is 1.
;   level m: the paper's induction map from S_(m-1) to S_m. Its digit stands for the index i
;   word: a tableau's Yamanouchi word; letter m is the row, from 0, of box m (the paper says cell)
;   carry: the corner where U-up puts the new box. It ends as the right word's new letter
;   slot: the qubits of the left word's new letter
;   view: what U-up reads: the shape lambda, or the angles that were found from it
;   signs: one more qubit a letter, since during these levels a letter holds its box's content
;   place: i - 1, where i is the position at which the new box enters the word
;   W: one attempt at a level. It succeeds where place and spare come out 0
source_filename = "snqft-codegen --n 3 --angles classical --semiclassical"

@0 = internal constant [4 x i8] c"0_a\00"
@1 = internal constant [6 x i8] c"1_a0r\00"
@2 = internal constant [6 x i8] c"2_a1r\00"
@3 = internal constant [6 x i8] c"3_a2r\00"
@4 = internal constant [6 x i8] c"4_a3r\00"
@5 = internal constant [6 x i8] c"5_a4r\00"
@6 = internal constant [6 x i8] c"6_a5r\00"

define i64 @ENTRYPOINT__main() #0 {
entry:
  call void @__quantum__rt__initialize(ptr null)
  br label %gates

gates:
  %left = alloca i64, i64 3
  call void @snqft.number(ptr %left, i64 0, i64 3)
  %signs = alloca i64, i64 2
  call void @snqft.number(ptr %signs, i64 3, i64 2)
  %digit = alloca i64, i64 2
  call void @snqft.number(ptr %digit, i64 5, i64 2)
  %carry = alloca i64, i64 1
  call void @snqft.number(ptr %carry, i64 7, i64 1)
  %work = alloca i64, i64 7
  call void @snqft.number(ptr %work, i64 8, i64 7)
  %rows = alloca i64, i64 4
  %numbers = alloca double, i64 3
  call void @snqft_start_shape(ptr %rows)
  ; Level 2
  call void @snqft_find_lift(ptr %rows, ptr %numbers, i64 3, i64 4)
  %left.1 = getelementptr i64, ptr %left, i64 1
  call void @snqft_induce_2(ptr %left, ptr %signs, ptr %left.1, ptr %carry, ptr %work, ptr %numbers)
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 7 to ptr), ptr inttoptr (i64 6 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 7 to ptr))
  %bit.0 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 6 to ptr))
  %bit.0.value = select i1 %bit.0, i64 1, i64 0
  %bit.0.sum = add i64 0, %bit.0.value
  %row.1 = call i64 @snqft_row_of_corner(ptr %rows, i64 %bit.0.sum)
  call void @snqft_add_to_row(ptr %rows, i64 %row.1)
  %bit.2.value = and i64 %row.1, 1
  %bit.2 = icmp ne i64 %bit.2.value, 0
  br i1 %bit.2, label %then.3, label %after.3
then.3:
  %left.1_2 = getelementptr i64, ptr %left, i64 1
  call void @snqft.x(ptr %left.1_2)
  br label %after.3
after.3:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 1 to ptr))
  ; Level 3
  call void @snqft_find_lift(ptr %rows, ptr %numbers, i64 3, i64 8)
  call void @snqft_induce_3(ptr %left, ptr %signs, ptr %digit, ptr %carry, ptr %work, ptr %numbers)
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 7 to ptr), ptr inttoptr (i64 6 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 7 to ptr))
  %bit.4 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 6 to ptr))
  %bit.4.value = select i1 %bit.4, i64 1, i64 0
  %bit.4.sum = add i64 0, %bit.4.value
  %row.5 = call i64 @snqft_row_of_corner(ptr %rows, i64 %bit.4.sum)
  call void @snqft_add_to_row(ptr %rows, i64 %row.5)
  %bit.6.value = and i64 %row.5, 1
  %bit.6 = icmp ne i64 %bit.6.value, 0
  br i1 %bit.6, label %then.7, label %after.7
then.7:
  call void @snqft.x(ptr %digit)
  br label %after.7
after.7:
  %bit.8.value = and i64 %row.5, 2
  %bit.8 = icmp ne i64 %bit.8.value, 0
  br i1 %bit.8, label %then.9, label %after.9
then.9:
  %digit.1 = getelementptr i64, ptr %digit, i64 1
  call void @snqft.x(ptr %digit.1)
  br label %after.9
after.9:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 5 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 5 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 6 to ptr), ptr inttoptr (i64 5 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 6 to ptr))
  call void @snqft_start_shape(ptr %rows)
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 6 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 7 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 3 to ptr))
  %bit.10 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 6 to ptr))
  %bit.10.value = select i1 %bit.10, i64 1, i64 0
  %bit.10.sum = add i64 0, %bit.10.value
  %bit.11 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 7 to ptr))
  %bit.11.value = select i1 %bit.11, i64 2, i64 0
  %bit.11.sum = add i64 %bit.10.sum, %bit.11.value
  %row.12 = call i64 @snqft_row_of_content(ptr %rows, i64 %bit.11.sum, i64 4)
  call void @snqft_add_to_row(ptr %rows, i64 %row.12)
  %bit.13.value = and i64 %row.12, 1
  %bit.13 = icmp ne i64 %bit.13.value, 0
  br i1 %bit.13, label %then.14, label %after.14
then.14:
  call void @snqft.x(ptr %digit)
  br label %after.14
after.14:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 5 to ptr), ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 5 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 6 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 7 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 8 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 4 to ptr))
  %bit.15 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 6 to ptr))
  %bit.15.value = select i1 %bit.15, i64 1, i64 0
  %bit.15.sum = add i64 0, %bit.15.value
  %bit.16 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 7 to ptr))
  %bit.16.value = select i1 %bit.16, i64 2, i64 0
  %bit.16.sum = add i64 %bit.15.sum, %bit.16.value
  %bit.17 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 8 to ptr))
  %bit.17.value = select i1 %bit.17, i64 4, i64 0
  %bit.17.sum = add i64 %bit.16.sum, %bit.17.value
  %row.18 = call i64 @snqft_row_of_content(ptr %rows, i64 %bit.17.sum, i64 8)
  call void @snqft_add_to_row(ptr %rows, i64 %row.18)
  %bit.19.value = and i64 %row.18, 1
  %bit.19 = icmp ne i64 %bit.19.value, 0
  br i1 %bit.19, label %then.20, label %after.20
then.20:
  call void @snqft.x(ptr %digit)
  br label %after.20
after.20:
  %bit.21.value = and i64 %row.18, 2
  %bit.21 = icmp ne i64 %bit.21.value, 0
  br i1 %bit.21, label %then.22, label %after.22
then.22:
  %digit.1_2 = getelementptr i64, ptr %digit, i64 1
  call void @snqft.x(ptr %digit.1_2)
  br label %after.22
after.22:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 5 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 5 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 6 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 6 to ptr))
  br label %measurements

measurements:
  br label %output

output:
  call void @__quantum__rt__array_record_output(i64 6, ptr @0)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 0 to ptr), ptr @1)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 1 to ptr), ptr @2)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 2 to ptr), ptr @3)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 3 to ptr), ptr @4)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 4 to ptr), ptr @5)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 5 to ptr), ptr @6)
  ret i64 0
}

; The gate x, on registers of one qubit.
define void @snqft.x(ptr %target) {
entry:
  %target.number = load i64, ptr %target
  %target.qubit = inttoptr i64 %target.number to ptr
  call void @__quantum__qis__x__body(ptr %target.qubit)
  ret void
}

; The gate z, on registers of one qubit.
define void @snqft.z(ptr %target) {
entry:
  %target.number = load i64, ptr %target
  %target.qubit = inttoptr i64 %target.number to ptr
  call void @__quantum__qis__z__body(ptr %target.qubit)
  ret void
}

; The gate h, on registers of one qubit.
define void @snqft.h(ptr %target) {
entry:
  %target.number = load i64, ptr %target
  %target.qubit = inttoptr i64 %target.number to ptr
  call void @__quantum__qis__h__body(ptr %target.qubit)
  ret void
}

; The gate ry, on registers of one qubit.
define void @snqft.ry(double %angle, ptr %target) {
entry:
  %target.number = load i64, ptr %target
  %target.qubit = inttoptr i64 %target.number to ptr
  call void @__quantum__qis__ry__body(double %angle, ptr %target.qubit)
  ret void
}

; The gate cx, on registers of one qubit.
define void @snqft.cx(ptr %control, ptr %target) {
entry:
  %control.number = load i64, ptr %control
  %control.qubit = inttoptr i64 %control.number to ptr
  %target.number = load i64, ptr %target
  %target.qubit = inttoptr i64 %target.number to ptr
  call void @__quantum__qis__cx__body(ptr %control.qubit, ptr %target.qubit)
  ret void
}

; AND of two qubits into a third that is 0.
define void @snqft.and(ptr %first, ptr %second, ptr %target) {
entry:
  %first.number = load i64, ptr %first
  %first.qubit = inttoptr i64 %first.number to ptr
  %second.number = load i64, ptr %second
  %second.qubit = inttoptr i64 %second.number to ptr
  %target.number = load i64, ptr %target
  %target.qubit = inttoptr i64 %target.number to ptr
  call void @__quantum__qis__rz__body(double 0.000000, ptr %target.qubit)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %target.qubit)
  call void @__quantum__qis__cx__body(ptr %second.qubit, ptr %target.qubit)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %target.qubit)
  call void @__quantum__qis__cx__body(ptr %first.qubit, ptr %target.qubit)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %target.qubit)
  call void @__quantum__qis__cx__body(ptr %second.qubit, ptr %target.qubit)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %target.qubit)
  ret void
}

; Return the result of an AND to 0.
define void @snqft.unand(ptr %first, ptr %second, ptr %target) {
entry:
  %first.number = load i64, ptr %first
  %first.qubit = inttoptr i64 %first.number to ptr
  %second.number = load i64, ptr %second
  %second.qubit = inttoptr i64 %second.number to ptr
  %target.number = load i64, ptr %target
  %target.qubit = inttoptr i64 %target.number to ptr
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %target.qubit)
  call void @__quantum__qis__cx__body(ptr %second.qubit, ptr %target.qubit)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %target.qubit)
  call void @__quantum__qis__cx__body(ptr %first.qubit, ptr %target.qubit)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %target.qubit)
  call void @__quantum__qis__cx__body(ptr %second.qubit, ptr %target.qubit)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %target.qubit)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %target.qubit)
  ret void
}

; Exact Toffoli.
define void @snqft.toffoli(ptr %first, ptr %second, ptr %target) {
entry:
  %first.number = load i64, ptr %first
  %first.qubit = inttoptr i64 %first.number to ptr
  %second.number = load i64, ptr %second
  %second.qubit = inttoptr i64 %second.number to ptr
  %target.number = load i64, ptr %target
  %target.qubit = inttoptr i64 %target.number to ptr
  call void @__quantum__qis__h__body(ptr %target.qubit)
  call void @__quantum__qis__cx__body(ptr %second.qubit, ptr %target.qubit)
  call void @__quantum__qis__t__adj(ptr %target.qubit)
  call void @__quantum__qis__cx__body(ptr %first.qubit, ptr %target.qubit)
  call void @__quantum__qis__t__body(ptr %target.qubit)
  call void @__quantum__qis__cx__body(ptr %second.qubit, ptr %target.qubit)
  call void @__quantum__qis__t__adj(ptr %target.qubit)
  call void @__quantum__qis__cx__body(ptr %first.qubit, ptr %target.qubit)
  call void @__quantum__qis__t__body(ptr %second.qubit)
  call void @__quantum__qis__t__body(ptr %target.qubit)
  call void @__quantum__qis__h__body(ptr %target.qubit)
  call void @__quantum__qis__cx__body(ptr %first.qubit, ptr %second.qubit)
  call void @__quantum__qis__t__body(ptr %first.qubit)
  call void @__quantum__qis__t__adj(ptr %second.qubit)
  call void @__quantum__qis__cx__body(ptr %first.qubit, ptr %second.qubit)
  ret void
}

; RY(numbers[1] * pi / 2).
define void @snqft_ry_by_number_1(ptr %target, ptr %numbers) {
entry:
  %slot = getelementptr double, ptr %numbers, i64 1
  %number = load double, ptr %slot
  %angle = fmul double %number, 0x3FF921FB54442D18
  call void @snqft.ry(double %angle, ptr %target)
  ret void
}

; The inverse of: RY(numbers[1] * pi / 2).
define void @snqft_ry_by_number_1_inverse(ptr %target, ptr %numbers) {
entry:
  %slot = getelementptr double, ptr %numbers, i64 1
  %number = load double, ptr %slot
  %angle = fmul double %number, 0xBFF921FB54442D18
  call void @snqft.ry(double %angle, ptr %target)
  ret void
}

; |0> -> sum of sqrt(w_a) |a>, by the angles that the program has computed.
define void @snqft_successors_of_2(ptr %carry, ptr %numbers) {
entry:
  call void @snqft_ry_by_number_1(ptr %carry, ptr %numbers)
  call void @snqft.x(ptr %carry)
  call void @snqft_ry_by_number_1_inverse(ptr %carry, ptr %numbers)
  call void @snqft.x(ptr %carry)
  ret void
}

; target ^= numbers[2] as a binary fraction, rounded to nearest.
define void @snqft_load_number_2_target2(ptr %target, ptr %enable, ptr %numbers) {
entry:
  %slot = getelementptr double, ptr %numbers, i64 2
  %number = load double, ptr %slot
  %rounded = fadd double %number, 0.125000
  call void @snqft.load(ptr %target, ptr %enable, double %rounded, i64 2)
  ret void
}

; target ^= numbers[0] as a binary fraction, rounded to nearest.
define void @snqft_load_number_0_target2(ptr %target, ptr %enable, ptr %numbers) {
entry:
  %slot = getelementptr double, ptr %numbers, i64 0
  %number = load double, ptr %slot
  %rounded = fadd double %number, 0.125000
  call void @snqft.load(ptr %target, ptr %enable, double %rounded, i64 2)
  ret void
}

; The content of the corner that the carry names.
define void @snqft_content_of_corner_2_content2(ptr %carry, ptr %content, ptr %numbers) {
entry:
  call void @snqft_load_number_2_target2(ptr %content, ptr %carry, ptr %numbers)
  call void @snqft.x(ptr %carry)
  call void @snqft_load_number_0_target2(ptr %content, ptr %carry, ptr %numbers)
  call void @snqft.x(ptr %carry)
  ret void
}

; U-up: put the new box in every addable corner.
define void @snqft_u_up_of_2_0_slot2(ptr %carry, ptr %slot, ptr %numbers) {
entry:
  call void @snqft_successors_of_2(ptr %carry, ptr %numbers)
  call void @snqft_content_of_corner_2_content2(ptr %carry, ptr %slot, ptr %numbers)
  ret void
}

; R(sigma_1): a sign where box 2 lies below box 1.
define void @snqft_sigma_1_if(ptr %left, ptr %signs, ptr %enable) {
entry:
  call void @snqft.ry(double 0x3FF921FB54442D18, ptr %signs)
  call void @snqft.cx(ptr %enable, ptr %signs)
  call void @snqft.ry(double 0xBFF921FB54442D18, ptr %signs)
  ret void
}

; Lower the chance of success until 3 passes make it certain.
define void @snqft_damp_2_for_3(ptr %spare) {
entry:
  call void @snqft.ry(double 0x3FF921FB54442D18, ptr %spare)
  ret void
}

; The inverse of: |0> -> the equal superposition of 0 ... 1.
define void @snqft_uniform_2_inverse(ptr %value) {
entry:
  call void @snqft.h(ptr %value)
  ret void
}

; W: add box 2, move it to its place, and try to erase the place.
define void @snqft_attempt_2(ptr %left, ptr %signs, ptr %place, ptr %carry, ptr %spare, ptr %work, ptr %numbers) {
entry:
  %join.1 = alloca i64, i64 2
  call void @snqft.copy(ptr %join.1, i64 0, ptr %left, i64 0, i64 1)
  call void @snqft.copy(ptr %join.1, i64 1, ptr %signs, i64 0, i64 1)
  call void @snqft_u_up_of_2_0_slot2(ptr %carry, ptr %join.1, ptr %numbers)
  call void @snqft.x(ptr %work)
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft.x(ptr %work.1)
  %work.2 = getelementptr i64, ptr %work, i64 2
  call void @snqft.and(ptr %work, ptr %place, ptr %work.2)
  call void @snqft.cx(ptr %work.2, ptr %work.1)
  call void @snqft_sigma_1_if(ptr %left, ptr %signs, ptr %work.1)
  call void @snqft.cx(ptr %work, ptr %work.2)
  call void @snqft.cx(ptr %work.2, ptr %work.1)
  call void @snqft.x(ptr %place)
  call void @snqft.unand(ptr %work, ptr %place, ptr %work.2)
  call void @snqft.x(ptr %place)
  call void @snqft.x(ptr %work)
  call void @snqft_damp_2_for_3(ptr %spare)
  call void @snqft_uniform_2_inverse(ptr %place)
  ret void
}

; Negate the state in which every qubit is 0.
define void @snqft_negate_zero_2(ptr %qubits) {
entry:
  %qubits.1 = getelementptr i64, ptr %qubits, i64 1
  call void @snqft.x(ptr %qubits.1)
  call void @snqft.ry(double 0x3FF921FB54442D18, ptr %qubits.1)
  call void @snqft.cx(ptr %qubits, ptr %qubits.1)
  call void @snqft.h(ptr %qubits.1)
  call void @snqft.x(ptr %qubits.1)
  ret void
}

; Negate every state but that in which every qubit is 0.
define void @snqft_negate_unless_zero_2(ptr %qubits) {
entry:
  call void @snqft_negate_zero_2(ptr %qubits)
  call void @snqft.z(ptr %qubits)
  call void @snqft.x(ptr %qubits)
  call void @snqft.z(ptr %qubits)
  call void @snqft.x(ptr %qubits)
  ret void
}

; |0> -> the equal superposition of 0 ... 1.
define void @snqft_uniform_2(ptr %value) {
entry:
  call void @snqft.h(ptr %value)
  ret void
}

; The inverse of: Lower the chance of success until 3 passes make it certain.
define void @snqft_damp_2_for_3_inverse(ptr %spare) {
entry:
  call void @snqft.ry(double 0xBFF921FB54442D18, ptr %spare)
  ret void
}

; The inverse of: R(sigma_1): a sign where box 2 lies below box 1.
define void @snqft_sigma_1_if_inverse(ptr %left, ptr %signs, ptr %enable) {
entry:
  call void @snqft.ry(double 0x3FF921FB54442D18, ptr %signs)
  call void @snqft.cx(ptr %enable, ptr %signs)
  call void @snqft.ry(double 0xBFF921FB54442D18, ptr %signs)
  ret void
}

; The inverse of: target ^= numbers[0] as a binary fraction, rounded to nearest.
define void @snqft_load_number_0_target2_inverse(ptr %target, ptr %enable, ptr %numbers) {
entry:
  %slot = getelementptr double, ptr %numbers, i64 0
  %number = load double, ptr %slot
  %rounded = fadd double %number, 0.125000
  call void @snqft.load(ptr %target, ptr %enable, double %rounded, i64 2)
  ret void
}

; The inverse of: target ^= numbers[2] as a binary fraction, rounded to nearest.
define void @snqft_load_number_2_target2_inverse(ptr %target, ptr %enable, ptr %numbers) {
entry:
  %slot = getelementptr double, ptr %numbers, i64 2
  %number = load double, ptr %slot
  %rounded = fadd double %number, 0.125000
  call void @snqft.load(ptr %target, ptr %enable, double %rounded, i64 2)
  ret void
}

; The inverse of: The content of the corner that the carry names.
define void @snqft_content_of_corner_2_content2_inverse(ptr %carry, ptr %content, ptr %numbers) {
entry:
  call void @snqft.x(ptr %carry)
  call void @snqft_load_number_0_target2_inverse(ptr %content, ptr %carry, ptr %numbers)
  call void @snqft.x(ptr %carry)
  call void @snqft_load_number_2_target2_inverse(ptr %content, ptr %carry, ptr %numbers)
  ret void
}

; The inverse of: |0> -> sum of sqrt(w_a) |a>, by the angles that the program has computed.
define void @snqft_successors_of_2_inverse(ptr %carry, ptr %numbers) {
entry:
  call void @snqft.x(ptr %carry)
  call void @snqft_ry_by_number_1(ptr %carry, ptr %numbers)
  call void @snqft.x(ptr %carry)
  call void @snqft_ry_by_number_1_inverse(ptr %carry, ptr %numbers)
  ret void
}

; The inverse of: U-up: put the new box in every addable corner.
define void @snqft_u_up_of_2_0_slot2_inverse(ptr %carry, ptr %slot, ptr %numbers) {
entry:
  call void @snqft_content_of_corner_2_content2_inverse(ptr %carry, ptr %slot, ptr %numbers)
  call void @snqft_successors_of_2_inverse(ptr %carry, ptr %numbers)
  ret void
}

; The inverse of: W: add box 2, move it to its place, and try to erase the place.
define void @snqft_attempt_2_inverse(ptr %left, ptr %signs, ptr %place, ptr %carry, ptr %spare, ptr %work, ptr %numbers) {
entry:
  call void @snqft_uniform_2(ptr %place)
  call void @snqft_damp_2_for_3_inverse(ptr %spare)
  call void @snqft.x(ptr %work)
  call void @snqft.x(ptr %place)
  %work.2 = getelementptr i64, ptr %work, i64 2
  call void @snqft.and(ptr %work, ptr %place, ptr %work.2)
  call void @snqft.x(ptr %place)
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft.cx(ptr %work.2, ptr %work.1)
  call void @snqft.cx(ptr %work, ptr %work.2)
  call void @snqft_sigma_1_if_inverse(ptr %left, ptr %signs, ptr %work.1)
  call void @snqft.cx(ptr %work.2, ptr %work.1)
  call void @snqft.unand(ptr %work, ptr %place, ptr %work.2)
  call void @snqft.x(ptr %work.1)
  call void @snqft.x(ptr %work)
  %join.1 = alloca i64, i64 2
  call void @snqft.copy(ptr %join.1, i64 0, ptr %left, i64 0, i64 1)
  call void @snqft.copy(ptr %join.1, i64 1, ptr %signs, i64 0, i64 1)
  call void @snqft_u_up_of_2_0_slot2_inverse(ptr %carry, ptr %join.1, ptr %numbers)
  ret void
}

; Negate the state in which every qubit is 0.
define void @snqft_negate_zero_4(ptr %qubits, ptr %work) {
entry:
  %qubits.3 = getelementptr i64, ptr %qubits, i64 3
  call void @snqft.x(ptr %qubits.3)
  call void @snqft.ry(double 0x3FF921FB54442D18, ptr %qubits.3)
  call void @snqft.x(ptr %qubits)
  %qubits.1 = getelementptr i64, ptr %qubits, i64 1
  call void @snqft.x(ptr %qubits.1)
  call void @snqft.and(ptr %qubits, ptr %qubits.1, ptr %work)
  %qubits.2 = getelementptr i64, ptr %qubits, i64 2
  call void @snqft.x(ptr %qubits.2)
  call void @snqft.toffoli(ptr %work, ptr %qubits.2, ptr %qubits.3)
  call void @snqft.x(ptr %qubits.2)
  call void @snqft.unand(ptr %qubits, ptr %qubits.1, ptr %work)
  call void @snqft.x(ptr %qubits.1)
  call void @snqft.x(ptr %qubits)
  call void @snqft.ry(double 0xBFF921FB54442D18, ptr %qubits.3)
  call void @snqft.x(ptr %qubits.3)
  ret void
}

; Reflect about success, undo W, reflect about the inputs, and redo W.
define void @snqft_amplify_2(ptr %left, ptr %signs, ptr %place, ptr %carry, ptr %spare, ptr %work, ptr %numbers) {
entry:
  %join.1 = alloca i64, i64 2
  call void @snqft.copy(ptr %join.1, i64 0, ptr %place, i64 0, i64 1)
  call void @snqft.copy(ptr %join.1, i64 1, ptr %spare, i64 0, i64 1)
  call void @snqft_negate_unless_zero_2(ptr %join.1)
  call void @snqft_attempt_2_inverse(ptr %left, ptr %signs, ptr %place, ptr %carry, ptr %spare, ptr %work, ptr %numbers)
  %join.2 = alloca i64, i64 4
  call void @snqft.copy(ptr %join.2, i64 0, ptr %left, i64 0, i64 1)
  call void @snqft.copy(ptr %join.2, i64 1, ptr %signs, i64 0, i64 1)
  call void @snqft.copy(ptr %join.2, i64 2, ptr %carry, i64 0, i64 1)
  call void @snqft.copy(ptr %join.2, i64 3, ptr %spare, i64 0, i64 1)
  call void @snqft_negate_zero_4(ptr %join.2, ptr %work)
  call void @snqft_attempt_2(ptr %left, ptr %signs, ptr %place, ptr %carry, ptr %spare, ptr %work, ptr %numbers)
  ret void
}

; Level 2: the left word grows, the digit is erased, and the carry names the corner that was added.
define void @snqft_induce_2(ptr %left, ptr %signs, ptr %digit, ptr %carry, ptr %work, ptr %numbers) {
entry:
  call void @snqft.x(ptr %digit)
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft_attempt_2(ptr %left, ptr %signs, ptr %digit, ptr %carry, ptr %work, ptr %work.1, ptr %numbers)
  call void @snqft_amplify_2(ptr %left, ptr %signs, ptr %digit, ptr %carry, ptr %work, ptr %work.1, ptr %numbers)
  ret void
}

; value += 3, modulo 2^2.
define void @snqft_add_constant_3_in_2(ptr %value) {
entry:
  call void @snqft.x(ptr %value)
  %value.1 = getelementptr i64, ptr %value, i64 1
  call void @snqft.cx(ptr %value, ptr %value.1)
  ret void
}

; target ^= numbers[2] as a binary fraction, rounded to nearest.
define void @snqft_load_number_2_target3(ptr %target, ptr %enable, ptr %numbers) {
entry:
  %slot = getelementptr double, ptr %numbers, i64 2
  %number = load double, ptr %slot
  %rounded = fadd double %number, 0.062500
  call void @snqft.load(ptr %target, ptr %enable, double %rounded, i64 3)
  ret void
}

; target ^= numbers[0] as a binary fraction, rounded to nearest.
define void @snqft_load_number_0_target3(ptr %target, ptr %enable, ptr %numbers) {
entry:
  %slot = getelementptr double, ptr %numbers, i64 0
  %number = load double, ptr %slot
  %rounded = fadd double %number, 0.062500
  call void @snqft.load(ptr %target, ptr %enable, double %rounded, i64 3)
  ret void
}

; The content of the corner that the carry names.
define void @snqft_content_of_corner_2_content3(ptr %carry, ptr %content, ptr %numbers) {
entry:
  call void @snqft_load_number_2_target3(ptr %content, ptr %carry, ptr %numbers)
  call void @snqft.x(ptr %carry)
  call void @snqft_load_number_0_target3(ptr %content, ptr %carry, ptr %numbers)
  call void @snqft.x(ptr %carry)
  ret void
}

; U-up: put the new box in every addable corner.
define void @snqft_u_up_of_2_0_slot3(ptr %carry, ptr %slot, ptr %numbers) {
entry:
  call void @snqft_successors_of_2(ptr %carry, ptr %numbers)
  call void @snqft_content_of_corner_2_content3(ptr %carry, ptr %slot, ptr %numbers)
  ret void
}

; Flip the target where both controls are 1, by way of a spare qubit that starts and ends at 0.
define void @snqft_xor_product(ptr %first, ptr %second, ptr %target, ptr %spare) {
entry:
  call void @snqft.and(ptr %first, ptr %second, ptr %spare)
  call void @snqft.cx(ptr %spare, ptr %target)
  call void @snqft.unand(ptr %first, ptr %second, ptr %spare)
  ret void
}

; The inverse of: target += bit, modulo 2^2.
define void @snqft_add_bit_to_2_inverse(ptr %bit, ptr %target, ptr %work) {
entry:
  call void @snqft.cx(ptr %bit, ptr %target)
  %target.1 = getelementptr i64, ptr %target, i64 1
  call void @snqft_xor_product(ptr %bit, ptr %target, ptr %target.1, ptr %work)
  ret void
}

; The inverse of: target += source, modulo 2^3.
define void @snqft_add_int2_to_3_inverse(ptr %source, ptr %target, ptr %work) {
entry:
  call void @snqft.cx(ptr %source, ptr %target)
  call void @snqft.and(ptr %source, ptr %target, ptr %work)
  %source.1 = getelementptr i64, ptr %source, i64 1
  call void @snqft.cx(ptr %source.1, ptr %work)
  %target.1 = getelementptr i64, ptr %target, i64 1
  call void @snqft.cx(ptr %source.1, ptr %target.1)
  %target.2 = getelementptr i64, ptr %target, i64 2
  call void @snqft.cx(ptr %source.1, ptr %target.2)
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft_add_bit_to_2_inverse(ptr %work, ptr %target.1, ptr %work.1)
  call void @snqft.cx(ptr %source.1, ptr %work)
  call void @snqft.cx(ptr %source.1, ptr %target.1)
  call void @snqft.cx(ptr %source.1, ptr %target.2)
  call void @snqft.unand(ptr %source, ptr %target, ptr %work)
  ret void
}

; target += source, modulo 2^2.
define void @snqft_add_int2_to_2(ptr %source, ptr %target, ptr %work) {
entry:
  call void @snqft.and(ptr %source, ptr %target, ptr %work)
  %source.1 = getelementptr i64, ptr %source, i64 1
  %target.1 = getelementptr i64, ptr %target, i64 1
  call void @snqft.cx(ptr %source.1, ptr %target.1)
  call void @snqft.cx(ptr %work, ptr %target.1)
  call void @snqft.unand(ptr %source, ptr %target, ptr %work)
  call void @snqft.cx(ptr %source, ptr %target)
  ret void
}

; Flip every bit of the target where the flag is set.
define void @snqft_complement_2(ptr %flag, ptr %target) {
entry:
  call void @snqft.cx(ptr %flag, ptr %target)
  %target.1 = getelementptr i64, ptr %target, i64 1
  call void @snqft.cx(ptr %flag, ptr %target.1)
  ret void
}

; Two contents become their mean, and |r| - 1 with the sign of r.
define void @snqft_orient_2_3(ptr %left, ptr %signs, ptr %work) {
entry:
  %join.1 = alloca i64, i64 2
  call void @snqft.copy(ptr %join.1, i64 0, ptr %left, i64 0, i64 1)
  call void @snqft.copy(ptr %join.1, i64 1, ptr %signs, i64 0, i64 1)
  %join.2 = alloca i64, i64 3
  call void @snqft.copy(ptr %join.2, i64 0, ptr %left, i64 1, i64 2)
  call void @snqft.copy(ptr %join.2, i64 2, ptr %signs, i64 1, i64 1)
  call void @snqft_add_int2_to_3_inverse(ptr %join.1, ptr %join.2, ptr %work)
  %join.3 = alloca i64, i64 2
  call void @snqft.copy(ptr %join.3, i64 0, ptr %left, i64 2, i64 1)
  call void @snqft.copy(ptr %join.3, i64 1, ptr %signs, i64 1, i64 1)
  call void @snqft_add_int2_to_2(ptr %join.3, ptr %join.1, ptr %work)
  %signs.1 = getelementptr i64, ptr %signs, i64 1
  call void @snqft.x(ptr %signs.1)
  %left.1 = getelementptr i64, ptr %left, i64 1
  call void @snqft_add_bit_to_2_inverse(ptr %signs.1, ptr %left.1, ptr %work)
  call void @snqft.x(ptr %signs.1)
  call void @snqft_complement_2(ptr %signs.1, ptr %left.1)
  ret void
}

; The 2 by 2 block of R(sigma), for axial distances |r| up to 2, by exact angles.
define void @snqft_mix_2_if(ptr %distance, ptr %sign, ptr %enable) {
entry:
  call void @snqft.ry(double 0x3FF0C152382D7365, ptr %sign)
  call void @snqft.cx(ptr %distance, ptr %sign)
  call void @snqft.ry(double 0x3FE0C152382D7365, ptr %sign)
  call void @snqft.cx(ptr %enable, ptr %sign)
  call void @snqft.ry(double 0xBFE0C152382D7365, ptr %sign)
  call void @snqft.cx(ptr %distance, ptr %sign)
  call void @snqft.ry(double 0xBFF0C152382D7365, ptr %sign)
  ret void
}

; The inverse of: Flip every bit of the target where the flag is set.
define void @snqft_complement_2_inverse(ptr %flag, ptr %target) {
entry:
  %target.1 = getelementptr i64, ptr %target, i64 1
  call void @snqft.cx(ptr %flag, ptr %target.1)
  call void @snqft.cx(ptr %flag, ptr %target)
  ret void
}

; target += bit, modulo 2^2.
define void @snqft_add_bit_to_2(ptr %bit, ptr %target, ptr %work) {
entry:
  %target.1 = getelementptr i64, ptr %target, i64 1
  call void @snqft_xor_product(ptr %bit, ptr %target, ptr %target.1, ptr %work)
  call void @snqft.cx(ptr %bit, ptr %target)
  ret void
}

; The inverse of: target += source, modulo 2^2.
define void @snqft_add_int2_to_2_inverse(ptr %source, ptr %target, ptr %work) {
entry:
  call void @snqft.cx(ptr %source, ptr %target)
  call void @snqft.and(ptr %source, ptr %target, ptr %work)
  %target.1 = getelementptr i64, ptr %target, i64 1
  call void @snqft.cx(ptr %work, ptr %target.1)
  %source.1 = getelementptr i64, ptr %source, i64 1
  call void @snqft.cx(ptr %source.1, ptr %target.1)
  call void @snqft.unand(ptr %source, ptr %target, ptr %work)
  ret void
}

; target += source, modulo 2^3.
define void @snqft_add_int2_to_3(ptr %source, ptr %target, ptr %work) {
entry:
  call void @snqft.and(ptr %source, ptr %target, ptr %work)
  %source.1 = getelementptr i64, ptr %source, i64 1
  call void @snqft.cx(ptr %source.1, ptr %work)
  %target.1 = getelementptr i64, ptr %target, i64 1
  call void @snqft.cx(ptr %source.1, ptr %target.1)
  %target.2 = getelementptr i64, ptr %target, i64 2
  call void @snqft.cx(ptr %source.1, ptr %target.2)
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft_add_bit_to_2(ptr %work, ptr %target.1, ptr %work.1)
  call void @snqft.cx(ptr %source.1, ptr %work)
  call void @snqft.cx(ptr %source.1, ptr %target.1)
  call void @snqft.cx(ptr %source.1, ptr %target.2)
  call void @snqft.unand(ptr %source, ptr %target, ptr %work)
  call void @snqft.cx(ptr %source, ptr %target)
  ret void
}

; The inverse of: Two contents become their mean, and |r| - 1 with the sign of r.
define void @snqft_orient_2_3_inverse(ptr %left, ptr %signs, ptr %work) {
entry:
  %signs.1 = getelementptr i64, ptr %signs, i64 1
  %left.1 = getelementptr i64, ptr %left, i64 1
  call void @snqft_complement_2_inverse(ptr %signs.1, ptr %left.1)
  call void @snqft.x(ptr %signs.1)
  call void @snqft_add_bit_to_2(ptr %signs.1, ptr %left.1, ptr %work)
  call void @snqft.x(ptr %signs.1)
  %join.1 = alloca i64, i64 2
  call void @snqft.copy(ptr %join.1, i64 0, ptr %left, i64 2, i64 1)
  call void @snqft.copy(ptr %join.1, i64 1, ptr %signs, i64 1, i64 1)
  %join.2 = alloca i64, i64 2
  call void @snqft.copy(ptr %join.2, i64 0, ptr %left, i64 0, i64 1)
  call void @snqft.copy(ptr %join.2, i64 1, ptr %signs, i64 0, i64 1)
  call void @snqft_add_int2_to_2_inverse(ptr %join.1, ptr %join.2, ptr %work)
  %join.3 = alloca i64, i64 3
  call void @snqft.copy(ptr %join.3, i64 0, ptr %left, i64 1, i64 2)
  call void @snqft.copy(ptr %join.3, i64 2, ptr %signs, i64 1, i64 1)
  call void @snqft_add_int2_to_3(ptr %join.2, ptr %join.3, ptr %work)
  ret void
}

; R(sigma_2): Young's orthogonal form on boxes 2 and 3.
define void @snqft_sigma_2_if(ptr %left, ptr %signs, ptr %enable, ptr %work) {
entry:
  call void @snqft_orient_2_3(ptr %left, ptr %signs, ptr %work)
  %left.1 = getelementptr i64, ptr %left, i64 1
  %signs.1 = getelementptr i64, ptr %signs, i64 1
  call void @snqft_mix_2_if(ptr %left.1, ptr %signs.1, ptr %enable)
  call void @snqft_orient_2_3_inverse(ptr %left, ptr %signs, ptr %work)
  ret void
}

; The inverse of: |0> -> the equal superposition of 0 ... 3.
define void @snqft_uniform_4_inverse(ptr %value) {
entry:
  %value.1 = getelementptr i64, ptr %value, i64 1
  call void @snqft.h(ptr %value.1)
  call void @snqft.h(ptr %value)
  ret void
}

; W: add box 3, move it to its place, and try to erase the place.
define void @snqft_attempt_3(ptr %left, ptr %signs, ptr %place, ptr %carry, ptr %spare, ptr %work, ptr %numbers) {
entry:
  %join.1 = alloca i64, i64 3
  call void @snqft.copy(ptr %join.1, i64 0, ptr %left, i64 1, i64 2)
  call void @snqft.copy(ptr %join.1, i64 2, ptr %signs, i64 1, i64 1)
  call void @snqft_u_up_of_2_0_slot3(ptr %carry, ptr %join.1, ptr %numbers)
  call void @snqft.x(ptr %work)
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft.x(ptr %work.1)
  %place.1 = getelementptr i64, ptr %place, i64 1
  %work.2 = getelementptr i64, ptr %work, i64 2
  call void @snqft.and(ptr %work, ptr %place.1, ptr %work.2)
  call void @snqft.cx(ptr %work.2, ptr %work.1)
  %work.3 = getelementptr i64, ptr %work, i64 3
  call void @snqft_sigma_2_if(ptr %left, ptr %signs, ptr %work.1, ptr %work.3)
  call void @snqft.cx(ptr %work, ptr %work.2)
  call void @snqft.and(ptr %work.2, ptr %place, ptr %work.3)
  call void @snqft.cx(ptr %work.3, ptr %work.1)
  call void @snqft_sigma_1_if(ptr %left, ptr %signs, ptr %work.1)
  call void @snqft.cx(ptr %work.2, ptr %work.3)
  call void @snqft.cx(ptr %work.3, ptr %work.1)
  call void @snqft.x(ptr %place)
  call void @snqft.unand(ptr %work.2, ptr %place, ptr %work.3)
  call void @snqft.x(ptr %place)
  call void @snqft.x(ptr %place.1)
  call void @snqft.unand(ptr %work, ptr %place.1, ptr %work.2)
  call void @snqft.x(ptr %place.1)
  call void @snqft.x(ptr %work)
  call void @snqft_uniform_4_inverse(ptr %place)
  ret void
}

; Negate the state in which every qubit is 0.
define void @snqft_negate_zero_3(ptr %qubits) {
entry:
  %qubits.2 = getelementptr i64, ptr %qubits, i64 2
  call void @snqft.x(ptr %qubits.2)
  call void @snqft.ry(double 0x3FF921FB54442D18, ptr %qubits.2)
  call void @snqft.x(ptr %qubits)
  %qubits.1 = getelementptr i64, ptr %qubits, i64 1
  call void @snqft.x(ptr %qubits.1)
  call void @snqft.toffoli(ptr %qubits, ptr %qubits.1, ptr %qubits.2)
  call void @snqft.x(ptr %qubits)
  call void @snqft.x(ptr %qubits.1)
  call void @snqft.ry(double 0xBFF921FB54442D18, ptr %qubits.2)
  call void @snqft.x(ptr %qubits.2)
  ret void
}

; Negate every state but that in which every qubit is 0.
define void @snqft_negate_unless_zero_3(ptr %qubits) {
entry:
  call void @snqft_negate_zero_3(ptr %qubits)
  call void @snqft.z(ptr %qubits)
  call void @snqft.x(ptr %qubits)
  call void @snqft.z(ptr %qubits)
  call void @snqft.x(ptr %qubits)
  ret void
}

; |0> -> the equal superposition of 0 ... 3.
define void @snqft_uniform_4(ptr %value) {
entry:
  call void @snqft.h(ptr %value)
  %value.1 = getelementptr i64, ptr %value, i64 1
  call void @snqft.h(ptr %value.1)
  ret void
}

; The inverse of: The 2 by 2 block of R(sigma), for axial distances |r| up to 2, by exact angles.
define void @snqft_mix_2_if_inverse(ptr %distance, ptr %sign, ptr %enable) {
entry:
  call void @snqft.ry(double 0x3FF0C152382D7365, ptr %sign)
  call void @snqft.cx(ptr %distance, ptr %sign)
  call void @snqft.ry(double 0x3FE0C152382D7365, ptr %sign)
  call void @snqft.cx(ptr %enable, ptr %sign)
  call void @snqft.ry(double 0xBFE0C152382D7365, ptr %sign)
  call void @snqft.cx(ptr %distance, ptr %sign)
  call void @snqft.ry(double 0xBFF0C152382D7365, ptr %sign)
  ret void
}

; The inverse of: R(sigma_2): Young's orthogonal form on boxes 2 and 3.
define void @snqft_sigma_2_if_inverse(ptr %left, ptr %signs, ptr %enable, ptr %work) {
entry:
  call void @snqft_orient_2_3(ptr %left, ptr %signs, ptr %work)
  %left.1 = getelementptr i64, ptr %left, i64 1
  %signs.1 = getelementptr i64, ptr %signs, i64 1
  call void @snqft_mix_2_if_inverse(ptr %left.1, ptr %signs.1, ptr %enable)
  call void @snqft_orient_2_3_inverse(ptr %left, ptr %signs, ptr %work)
  ret void
}

; The inverse of: target ^= numbers[0] as a binary fraction, rounded to nearest.
define void @snqft_load_number_0_target3_inverse(ptr %target, ptr %enable, ptr %numbers) {
entry:
  %slot = getelementptr double, ptr %numbers, i64 0
  %number = load double, ptr %slot
  %rounded = fadd double %number, 0.062500
  call void @snqft.load(ptr %target, ptr %enable, double %rounded, i64 3)
  ret void
}

; The inverse of: target ^= numbers[2] as a binary fraction, rounded to nearest.
define void @snqft_load_number_2_target3_inverse(ptr %target, ptr %enable, ptr %numbers) {
entry:
  %slot = getelementptr double, ptr %numbers, i64 2
  %number = load double, ptr %slot
  %rounded = fadd double %number, 0.062500
  call void @snqft.load(ptr %target, ptr %enable, double %rounded, i64 3)
  ret void
}

; The inverse of: The content of the corner that the carry names.
define void @snqft_content_of_corner_2_content3_inverse(ptr %carry, ptr %content, ptr %numbers) {
entry:
  call void @snqft.x(ptr %carry)
  call void @snqft_load_number_0_target3_inverse(ptr %content, ptr %carry, ptr %numbers)
  call void @snqft.x(ptr %carry)
  call void @snqft_load_number_2_target3_inverse(ptr %content, ptr %carry, ptr %numbers)
  ret void
}

; The inverse of: U-up: put the new box in every addable corner.
define void @snqft_u_up_of_2_0_slot3_inverse(ptr %carry, ptr %slot, ptr %numbers) {
entry:
  call void @snqft_content_of_corner_2_content3_inverse(ptr %carry, ptr %slot, ptr %numbers)
  call void @snqft_successors_of_2_inverse(ptr %carry, ptr %numbers)
  ret void
}

; The inverse of: W: add box 3, move it to its place, and try to erase the place.
define void @snqft_attempt_3_inverse(ptr %left, ptr %signs, ptr %place, ptr %carry, ptr %spare, ptr %work, ptr %numbers) {
entry:
  call void @snqft_uniform_4(ptr %place)
  call void @snqft.x(ptr %work)
  %place.1 = getelementptr i64, ptr %place, i64 1
  call void @snqft.x(ptr %place.1)
  %work.2 = getelementptr i64, ptr %work, i64 2
  call void @snqft.and(ptr %work, ptr %place.1, ptr %work.2)
  call void @snqft.x(ptr %place.1)
  call void @snqft.x(ptr %place)
  %work.3 = getelementptr i64, ptr %work, i64 3
  call void @snqft.and(ptr %work.2, ptr %place, ptr %work.3)
  call void @snqft.x(ptr %place)
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft.cx(ptr %work.3, ptr %work.1)
  call void @snqft.cx(ptr %work.2, ptr %work.3)
  call void @snqft_sigma_1_if_inverse(ptr %left, ptr %signs, ptr %work.1)
  call void @snqft.cx(ptr %work.3, ptr %work.1)
  call void @snqft.unand(ptr %work.2, ptr %place, ptr %work.3)
  call void @snqft.cx(ptr %work, ptr %work.2)
  call void @snqft_sigma_2_if_inverse(ptr %left, ptr %signs, ptr %work.1, ptr %work.3)
  call void @snqft.cx(ptr %work.2, ptr %work.1)
  call void @snqft.unand(ptr %work, ptr %place.1, ptr %work.2)
  call void @snqft.x(ptr %work.1)
  call void @snqft.x(ptr %work)
  %join.1 = alloca i64, i64 3
  call void @snqft.copy(ptr %join.1, i64 0, ptr %left, i64 1, i64 2)
  call void @snqft.copy(ptr %join.1, i64 2, ptr %signs, i64 1, i64 1)
  call void @snqft_u_up_of_2_0_slot3_inverse(ptr %carry, ptr %join.1, ptr %numbers)
  ret void
}

; out = majority(carry, a, b), leaving the carry XORed into a and b.
define void @snqft_carry_bit(ptr %carry, ptr %a, ptr %b, ptr %out) {
entry:
  call void @snqft.cx(ptr %carry, ptr %a)
  call void @snqft.cx(ptr %carry, ptr %b)
  call void @snqft.and(ptr %a, ptr %b, ptr %out)
  call void @snqft.cx(ptr %carry, ptr %out)
  ret void
}

; The inverse of: out = majority(carry, a, b), leaving the carry XORed into a and b.
define void @snqft_carry_bit_inverse(ptr %carry, ptr %a, ptr %b, ptr %out) {
entry:
  call void @snqft.cx(ptr %carry, ptr %out)
  call void @snqft.unand(ptr %a, ptr %b, ptr %out)
  call void @snqft.cx(ptr %carry, ptr %b)
  call void @snqft.cx(ptr %carry, ptr %a)
  ret void
}

; flag ^= a < b.
define void @snqft_less_than_2(ptr %a, ptr %b, ptr %flag, ptr %work) {
entry:
  call void @snqft.x(ptr %a)
  %a.1 = getelementptr i64, ptr %a, i64 1
  call void @snqft.x(ptr %a.1)
  call void @snqft.and(ptr %a, ptr %b, ptr %work)
  %b.1 = getelementptr i64, ptr %b, i64 1
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft_carry_bit(ptr %work, ptr %a.1, ptr %b.1, ptr %work.1)
  call void @snqft.cx(ptr %work.1, ptr %flag)
  call void @snqft_carry_bit_inverse(ptr %work, ptr %a.1, ptr %b.1, ptr %work.1)
  call void @snqft.unand(ptr %a, ptr %b, ptr %work)
  call void @snqft.x(ptr %a.1)
  call void @snqft.x(ptr %a)
  ret void
}

; Negate the state in which every qubit is 0.
define void @snqft_negate_zero_6(ptr %qubits, ptr %work) {
entry:
  %qubits.5 = getelementptr i64, ptr %qubits, i64 5
  call void @snqft.x(ptr %qubits.5)
  call void @snqft.ry(double 0x3FF921FB54442D18, ptr %qubits.5)
  call void @snqft.x(ptr %qubits)
  %qubits.1 = getelementptr i64, ptr %qubits, i64 1
  call void @snqft.x(ptr %qubits.1)
  call void @snqft.and(ptr %qubits, ptr %qubits.1, ptr %work)
  %qubits.2 = getelementptr i64, ptr %qubits, i64 2
  call void @snqft.x(ptr %qubits.2)
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft.and(ptr %work, ptr %qubits.2, ptr %work.1)
  %qubits.3 = getelementptr i64, ptr %qubits, i64 3
  call void @snqft.x(ptr %qubits.3)
  %work.2 = getelementptr i64, ptr %work, i64 2
  call void @snqft.and(ptr %work.1, ptr %qubits.3, ptr %work.2)
  %qubits.4 = getelementptr i64, ptr %qubits, i64 4
  call void @snqft.x(ptr %qubits.4)
  call void @snqft.toffoli(ptr %work.2, ptr %qubits.4, ptr %qubits.5)
  call void @snqft.x(ptr %qubits.4)
  call void @snqft.unand(ptr %work.1, ptr %qubits.3, ptr %work.2)
  call void @snqft.x(ptr %qubits.3)
  call void @snqft.unand(ptr %work, ptr %qubits.2, ptr %work.1)
  call void @snqft.x(ptr %qubits.2)
  call void @snqft.unand(ptr %qubits, ptr %qubits.1, ptr %work)
  call void @snqft.x(ptr %qubits.1)
  call void @snqft.x(ptr %qubits)
  call void @snqft.ry(double 0xBFF921FB54442D18, ptr %qubits.5)
  call void @snqft.x(ptr %qubits.5)
  ret void
}

; The inverse of: flag ^= a < b.
define void @snqft_less_than_2_inverse(ptr %a, ptr %b, ptr %flag, ptr %work) {
entry:
  call void @snqft.x(ptr %a)
  %a.1 = getelementptr i64, ptr %a, i64 1
  call void @snqft.x(ptr %a.1)
  call void @snqft.and(ptr %a, ptr %b, ptr %work)
  %b.1 = getelementptr i64, ptr %b, i64 1
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft_carry_bit(ptr %work, ptr %a.1, ptr %b.1, ptr %work.1)
  call void @snqft.cx(ptr %work.1, ptr %flag)
  call void @snqft_carry_bit_inverse(ptr %work, ptr %a.1, ptr %b.1, ptr %work.1)
  call void @snqft.unand(ptr %a, ptr %b, ptr %work)
  call void @snqft.x(ptr %a.1)
  call void @snqft.x(ptr %a)
  ret void
}

; Negate where place <= last, and the rest is 0.
define void @snqft_negate_zero_5_up_to_2(ptr %last, ptr %place, ptr %empty, ptr %work) {
entry:
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft_less_than_2(ptr %last, ptr %place, ptr %work, ptr %work.1)
  %join.1 = alloca i64, i64 6
  call void @snqft.copy(ptr %join.1, i64 0, ptr %empty, i64 0, i64 5)
  call void @snqft.copy(ptr %join.1, i64 5, ptr %work, i64 0, i64 1)
  call void @snqft_negate_zero_6(ptr %join.1, ptr %work.1)
  call void @snqft_less_than_2_inverse(ptr %last, ptr %place, ptr %work, ptr %work.1)
  ret void
}

; Reflect about success, undo W, reflect about the inputs, and redo W.
define void @snqft_amplify_3(ptr %left, ptr %signs, ptr %place, ptr %carry, ptr %spare, ptr %work, ptr %numbers) {
entry:
  %join.1 = alloca i64, i64 3
  call void @snqft.copy(ptr %join.1, i64 0, ptr %place, i64 0, i64 2)
  call void @snqft.copy(ptr %join.1, i64 2, ptr %spare, i64 0, i64 1)
  call void @snqft_negate_unless_zero_3(ptr %join.1)
  call void @snqft_attempt_3_inverse(ptr %left, ptr %signs, ptr %place, ptr %carry, ptr %spare, ptr %work, ptr %numbers)
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft.x(ptr %work.1)
  %join.2 = alloca i64, i64 5
  call void @snqft.copy(ptr %join.2, i64 0, ptr %left, i64 1, i64 2)
  call void @snqft.copy(ptr %join.2, i64 2, ptr %signs, i64 1, i64 1)
  call void @snqft.copy(ptr %join.2, i64 3, ptr %carry, i64 0, i64 1)
  call void @snqft.copy(ptr %join.2, i64 4, ptr %spare, i64 0, i64 1)
  %work.2 = getelementptr i64, ptr %work, i64 2
  call void @snqft_negate_zero_5_up_to_2(ptr %work, ptr %place, ptr %join.2, ptr %work.2)
  call void @snqft.x(ptr %work.1)
  call void @snqft_attempt_3(ptr %left, ptr %signs, ptr %place, ptr %carry, ptr %spare, ptr %work, ptr %numbers)
  ret void
}

; Level 3: the left word grows, the digit is erased, and the carry names the corner that was added.
define void @snqft_induce_3(ptr %left, ptr %signs, ptr %digit, ptr %carry, ptr %work, ptr %numbers) {
entry:
  call void @snqft.x(ptr %digit)
  %digit.1 = getelementptr i64, ptr %digit, i64 1
  call void @snqft.x(ptr %digit.1)
  call void @snqft_add_constant_3_in_2(ptr %digit)
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft_attempt_3(ptr %left, ptr %signs, ptr %digit, ptr %carry, ptr %work, ptr %work.1, ptr %numbers)
  call void @snqft_amplify_3(ptr %left, ptr %signs, ptr %digit, ptr %carry, ptr %work, ptr %work.1, ptr %numbers)
  ret void
}

; Make a register of the qubits that are numbered from %first.
define void @snqft.number(ptr %register, i64 %first, i64 %width) {
entry:
  br label %loop
loop:
  %place = phi i64 [ 0, %entry ], [ %next, %advance ]
  %number = add i64 %first, %place
  %slot = getelementptr i64, ptr %register, i64 %place
  store i64 %number, ptr %slot
  br label %advance
advance:
  %next = add i64 %place, 1
  %more = icmp slt i64 %next, %width
  br i1 %more, label %loop, label %done
done:
  ret void
}

; Copy %width qubits of a register, from place %first on, into a joined register, from place %start on.
define void @snqft.copy(ptr %joined, i64 %start, ptr %register, i64 %first, i64 %width) {
entry:
  br label %loop
loop:
  %place = phi i64 [ 0, %entry ], [ %next, %advance ]
  %origin = add i64 %first, %place
  %source = getelementptr i64, ptr %register, i64 %origin
  %number = load i64, ptr %source
  %position = add i64 %start, %place
  %slot = getelementptr i64, ptr %joined, i64 %position
  store i64 %number, ptr %slot
  br label %advance
advance:
  %next = add i64 %place, 1
  %more = icmp slt i64 %next, %width
  br i1 %more, label %loop, label %done
done:
  ret void
}

; Where the control is 1, flip each qubit of the target whose bit of the constant is 1.
; The control is qubit %row of %controls, and the target is %width qubits of %targets, from place %first on.
define void @snqft.xor(ptr %controls, i64 %row, ptr %targets, i64 %first, i64 %constant, i64 %width) {
entry:
  br label %loop
loop:
  %place = phi i64 [ 0, %entry ], [ %next, %advance ]
  %shifted = lshr i64 %constant, %place
  %bit = and i64 %shifted, 1
  %is_one = icmp eq i64 %bit, 1
  br i1 %is_one, label %flip, label %advance
flip:
  %control = getelementptr i64, ptr %controls, i64 %row
  %position = add i64 %first, %place
  %slot = getelementptr i64, ptr %targets, i64 %position
  call void @snqft.cx(ptr %control, ptr %slot)
  br label %advance
advance:
  %next = add i64 %place, 1
  %more = icmp slt i64 %next, %width
  br i1 %more, label %loop, label %done
done:
  ret void
}

; Every angle is a sum of multiples of pi and of atan(sqrt(p/q)), for integers 0 < p < q.
; The adaptive profile has only the four float operations, so these functions use no others.

; One step of Newton's method for the square root of %square.
define double @snqft_improve_root(double %square, double %guess) {
entry:
  %other = fdiv double %square, %guess
  %sum = fadd double %guess, %other
  %mean = fmul double %sum, 0.5
  ret double %mean
}

; The square root of a number up to 2. Starting from 1, each step at least halves the error.
define double @snqft_sqrt(double %square) {
entry:
  %root0 = call double @snqft_improve_root(double %square, double 1.0)
  %root1 = call double @snqft_improve_root(double %square, double %root0)
  %root2 = call double @snqft_improve_root(double %square, double %root1)
  %root3 = call double @snqft_improve_root(double %square, double %root2)
  %root4 = call double @snqft_improve_root(double %square, double %root3)
  %root5 = call double @snqft_improve_root(double %square, double %root4)
  %root6 = call double @snqft_improve_root(double %square, double %root5)
  %root7 = call double @snqft_improve_root(double %square, double %root6)
  %root8 = call double @snqft_improve_root(double %square, double %root7)
  %root9 = call double @snqft_improve_root(double %square, double %root8)
  %root10 = call double @snqft_improve_root(double %square, double %root9)
  %root11 = call double @snqft_improve_root(double %square, double %root10)
  %root12 = call double @snqft_improve_root(double %square, double %root11)
  %root13 = call double @snqft_improve_root(double %square, double %root12)
  %root14 = call double @snqft_improve_root(double %square, double %root13)
  %root15 = call double @snqft_improve_root(double %square, double %root14)
  %root16 = call double @snqft_improve_root(double %square, double %root15)
  %root17 = call double @snqft_improve_root(double %square, double %root16)
  %root18 = call double @snqft_improve_root(double %square, double %root17)
  %root19 = call double @snqft_improve_root(double %square, double %root18)
  %root20 = call double @snqft_improve_root(double %square, double %root19)
  %root21 = call double @snqft_improve_root(double %square, double %root20)
  %root22 = call double @snqft_improve_root(double %square, double %root21)
  %root23 = call double @snqft_improve_root(double %square, double %root22)
  %root24 = call double @snqft_improve_root(double %square, double %root23)
  %root25 = call double @snqft_improve_root(double %square, double %root24)
  %root26 = call double @snqft_improve_root(double %square, double %root25)
  %root27 = call double @snqft_improve_root(double %square, double %root26)
  %root28 = call double @snqft_improve_root(double %square, double %root27)
  %root29 = call double @snqft_improve_root(double %square, double %root28)
  %root30 = call double @snqft_improve_root(double %square, double %root29)
  %root31 = call double @snqft_improve_root(double %square, double %root30)
  %root32 = call double @snqft_improve_root(double %square, double %root31)
  %root33 = call double @snqft_improve_root(double %square, double %root32)
  %root34 = call double @snqft_improve_root(double %square, double %root33)
  %root35 = call double @snqft_improve_root(double %square, double %root34)
  %root36 = call double @snqft_improve_root(double %square, double %root35)
  %root37 = call double @snqft_improve_root(double %square, double %root36)
  %root38 = call double @snqft_improve_root(double %square, double %root37)
  %root39 = call double @snqft_improve_root(double %square, double %root38)
  %root40 = call double @snqft_improve_root(double %square, double %root39)
  %root41 = call double @snqft_improve_root(double %square, double %root40)
  %root42 = call double @snqft_improve_root(double %square, double %root41)
  %root43 = call double @snqft_improve_root(double %square, double %root42)
  %root44 = call double @snqft_improve_root(double %square, double %root43)
  %root45 = call double @snqft_improve_root(double %square, double %root44)
  %root46 = call double @snqft_improve_root(double %square, double %root45)
  %root47 = call double @snqft_improve_root(double %square, double %root46)
  ret double %root47
}

; tan(a/2), from tan(a).
define double @snqft_halve_angle(double %tangent) {
entry:
  %square = fmul double %tangent, %tangent
  %secant_squared = fadd double %square, 1.0
  %secant = call double @snqft_sqrt(double %secant_squared)
  %divisor = fadd double %secant, 1.0
  %half = fdiv double %tangent, %divisor
  ret double %half
}

; The arctangent of a small number, by its Taylor series.
define double @snqft_atan_series(double %tangent) {
entry:
  %square = fmul double %tangent, %tangent
  %total17 = fdiv double 1.0, 17.0
  %term15 = fdiv double 1.0, 15.0
  %rest15 = fmul double %square, %total17
  %total15 = fsub double %term15, %rest15
  %term13 = fdiv double 1.0, 13.0
  %rest13 = fmul double %square, %total15
  %total13 = fsub double %term13, %rest13
  %term11 = fdiv double 1.0, 11.0
  %rest11 = fmul double %square, %total13
  %total11 = fsub double %term11, %rest11
  %term9 = fdiv double 1.0, 9.0
  %rest9 = fmul double %square, %total11
  %total9 = fsub double %term9, %rest9
  %term7 = fdiv double 1.0, 7.0
  %rest7 = fmul double %square, %total9
  %total7 = fsub double %term7, %rest7
  %term5 = fdiv double 1.0, 5.0
  %rest5 = fmul double %square, %total7
  %total5 = fsub double %term5, %rest5
  %term3 = fdiv double 1.0, 3.0
  %rest3 = fmul double %square, %total5
  %total3 = fsub double %term3, %rest3
  %term1 = fdiv double 1.0, 1.0
  %rest1 = fmul double %square, %total3
  %total1 = fsub double %term1, %rest1
  %angle = fmul double %tangent, %total1
  ret double %angle
}

; atan(sqrt(numerator / denominator)).
define double @snqft_atan_sqrt(double %numerator, double %denominator) {
entry:
  %ratio = fdiv double %numerator, %denominator
  %tangent0 = call double @snqft_sqrt(double %ratio)
  %tangent1 = call double @snqft_halve_angle(double %tangent0)
  %tangent2 = call double @snqft_halve_angle(double %tangent1)
  %tangent3 = call double @snqft_halve_angle(double %tangent2)
  %small = call double @snqft_atan_series(double %tangent3)
  %angle = fmul double %small, 8.0
  ret double %angle
}

; The shape so far is the array %rows, of row lengths. Rows and corners are counted from 0, at the top.

; Make it the shape of one box.
define void @snqft_start_shape(ptr %rows) {
entry:
  br label %loop
loop:
  %row = phi i64 [ 0, %entry ], [ %row.next, %advance ]
  %slot = getelementptr i64, ptr %rows, i64 %row
  %is_first = icmp eq i64 %row, 0
  %length = zext i1 %is_first to i64
  store i64 %length, ptr %slot
  br label %advance
advance:
  %row.next = add i64 %row, 1
  %more = icmp sle i64 %row.next, 3
  br i1 %more, label %loop, label %done
done:
  ret void
}

define i64 @snqft_length(ptr %rows, i64 %row) {
entry:
  %slot = getelementptr i64, ptr %rows, i64 %row
  %length = load i64, ptr %slot
  ret i64 %length
}

define void @snqft_add_to_row(ptr %rows, i64 %row) {
entry:
  %slot = getelementptr i64, ptr %rows, i64 %row
  %length = load i64, ptr %slot
  %longer = add i64 %length, 1
  store i64 %longer, ptr %slot
  ret void
}

; The content of the next box in this row.
define i64 @snqft_next_content(ptr %rows, i64 %row) {
entry:
  %length = call i64 @snqft_length(ptr %rows, i64 %row)
  %content = sub i64 %length, %row
  ret i64 %content
}

; Whether a box can be added to this row.
define i1 @snqft_is_addable(ptr %rows, i64 %row) {
entry:
  %is_first = icmp eq i64 %row, 0
  %previous = sub i64 %row, 1
  %above = select i1 %is_first, i64 0, i64 %previous
  %length = call i64 @snqft_length(ptr %rows, i64 %row)
  %length_above = call i64 @snqft_length(ptr %rows, i64 %above)
  %is_shorter = icmp slt i64 %length, %length_above
  %addable = or i1 %is_first, %is_shorter
  ret i1 %addable
}

; The row of an addable corner, or 0 if the shape has too few corners.
define i64 @snqft_row_of_corner(ptr %rows, i64 %corner) {
entry:
  br label %loop
loop:
  %row = phi i64 [ 0, %entry ], [ %row.next, %advance ]
  %found = phi i64 [ 0, %entry ], [ %found.next, %advance ]
  %passed = phi i64 [ 0, %entry ], [ %passed.next, %advance ]
  %addable = call i1 @snqft_is_addable(ptr %rows, i64 %row)
  %is_next = icmp eq i64 %passed, %corner
  %is_it = and i1 %addable, %is_next
  %found.next = select i1 %is_it, i64 %row, i64 %found
  %step = zext i1 %addable to i64
  %passed.next = add i64 %passed, %step
  br label %advance
advance:
  %row.next = add i64 %row, 1
  %more = icmp sle i64 %row.next, 3
  br i1 %more, label %loop, label %done
done:
  ret i64 %found.next
}

; The row whose next box has a content, which is given as a letter stores it: less 1, modulo %modulus.
define i64 @snqft_row_of_content(ptr %rows, i64 %letter, i64 %modulus) {
entry:
  %twice = mul i64 %letter, 2
  %is_negative = icmp sge i64 %twice, %modulus
  %wrap = select i1 %is_negative, i64 %modulus, i64 0
  %signed = sub i64 %letter, %wrap
  %content = add i64 %signed, 1
  br label %loop
loop:
  %row = phi i64 [ 0, %entry ], [ %row.next, %advance ]
  %found = phi i64 [ 0, %entry ], [ %found.next, %advance ]
  %own = call i64 @snqft_next_content(ptr %rows, i64 %row)
  %is_it = icmp eq i64 %own, %content
  %found.next = select i1 %is_it, i64 %row, i64 %found
  br label %advance
advance:
  %row.next = add i64 %row, 1
  %more = icmp sle i64 %row.next, 3
  br i1 %more, label %loop, label %done
done:
  ret i64 %found.next
}

; The weight of the addable corner in this row. With a its content, that is the product of a - r over the
; removable contents r, divided by the product of a - b over the other addable contents b.
define double @snqft_weight(ptr %rows, i64 %own) {
entry:
  %a = call i64 @snqft_next_content(ptr %rows, i64 %own)
  br label %loop
loop:
  %row = phi i64 [ 0, %entry ], [ %row.next, %advance ]
  %weight = phi double [ 1.0, %entry ], [ %weight.next, %advance ]
  %addable = call i1 @snqft_is_addable(ptr %rows, i64 %row)
  br i1 %addable, label %corner, label %advance
corner:
  %is_first = icmp eq i64 %row, 0
  %previous = sub i64 %row, 1
  %above = select i1 %is_first, i64 0, i64 %previous
  %past_r = call i64 @snqft_next_content(ptr %rows, i64 %above)
  %r = sub i64 %past_r, 1
  %from_r = sub i64 %a, %r
  %factor = select i1 %is_first, i64 1, i64 %from_r
  %b = call i64 @snqft_next_content(ptr %rows, i64 %row)
  %from_b = sub i64 %a, %b
  %is_own = icmp eq i64 %row, %own
  %divisor = select i1 %is_own, i64 1, i64 %from_b
  %factor.real = sitofp i64 %factor to double
  %divisor.real = sitofp i64 %divisor to double
  %product = fmul double %weight, %factor.real
  %quotient = fdiv double %product, %divisor.real
  br label %advance
advance:
  %weight.next = phi double [ %weight, %loop ], [ %quotient, %corner ]
  %row.next = add i64 %row, 1
  %more = icmp sle i64 %row.next, 3
  br i1 %more, label %loop, label %done
done:
  ret double %weight.next
}

; The sum of the weights of %count corners, from %first on. Corners that the shape lacks have none.
define double @snqft_weight_of_corners(ptr %rows, i64 %first, i64 %count) {
entry:
  %end = add i64 %first, %count
  br label %loop
loop:
  %row = phi i64 [ 0, %entry ], [ %row.next, %advance ]
  %total = phi double [ 0.0, %entry ], [ %total.next, %advance ]
  %corner = phi i64 [ 0, %entry ], [ %corner.next, %advance ]
  %addable = call i1 @snqft_is_addable(ptr %rows, i64 %row)
  %step = zext i1 %addable to i64
  %corner.next = add i64 %corner, %step
  %started = icmp sge i64 %corner, %first
  %not_ended = icmp slt i64 %corner, %end
  %in_range = and i1 %started, %not_ended
  %counts = and i1 %addable, %in_range
  br i1 %counts, label %weigh, label %advance
weigh:
  %weight = call double @snqft_weight(ptr %rows, i64 %row)
  %sum = fadd double %total, %weight
  br label %advance
advance:
  %total.next = phi double [ %total, %loop ], [ %sum, %weigh ]
  %row.next = add i64 %row, 1
  %more = icmp sle i64 %row.next, 3
  br i1 %more, label %loop, label %done
done:
  ret double %total.next
}

; The corners are the leaves of a binary tree. This is the angle, in quarter turns, at the node whose halves
; have %half corners each and meet just before corner %right.
define double @snqft_split_angle(ptr %rows, i64 %right, i64 %half) {
entry:
  %left = sub i64 %right, %half
  %first = call double @snqft_weight_of_corners(ptr %rows, i64 %left, i64 %half)
  %second = call double @snqft_weight_of_corners(ptr %rows, i64 %right, i64 %half)
  %has_second = fcmp ogt double %second, 0.0
  br i1 %has_second, label %split, label %none
split:
  %is_steep = fcmp ogt double %second, %first
  %smaller = select i1 %is_steep, double %first, double %second
  %larger = select i1 %is_steep, double %second, double %first
  %radians = call double @snqft_atan_sqrt(double %smaller, double %larger)
  %shallow = fdiv double %radians, 0x3FF921FB54442D18
  %steep = fsub double 1.0, %shallow
  %quarters = select i1 %is_steep, double %steep, double %shallow
  ret double %quarters
none:
  ret double 0.0
}

; Entry 2k of the array %numbers is corner k's content, as a letter stores it, over %modulus.
; Entry 2k - 1 is the angle at the node whose second half starts at corner k.
define double @snqft_lift_number(ptr %rows, i64 %index, i64 %modulus) {
entry:
  %raised = add i64 %index, 1
  %corner = sdiv i64 %raised, 2
  %parity = and i64 %index, 1
  %is_angle = icmp eq i64 %parity, 1
  br i1 %is_angle, label %angle, label %content
angle:
  %negated = sub i64 0, %corner
  %half = and i64 %corner, %negated  ; the largest power of two that divides the corner's index
  %quarters = call double @snqft_split_angle(ptr %rows, i64 %corner, i64 %half)
  ret double %quarters
content:
  %row = call i64 @snqft_row_of_corner(ptr %rows, i64 %corner)
  %next = call i64 @snqft_next_content(ptr %rows, i64 %row)
  %mask = sub i64 %modulus, 1
  %lowered = add i64 %next, %mask
  %letter = and i64 %lowered, %mask
  %letter.real = sitofp i64 %letter to double
  %modulus.real = sitofp i64 %modulus to double
  %fraction = fdiv double %letter.real, %modulus.real
  ret double %fraction
}

; Fill the first %count entries of %numbers.
define void @snqft_find_lift(ptr %rows, ptr %numbers, i64 %count, i64 %modulus) {
entry:
  br label %loop
loop:
  %index = phi i64 [ 0, %entry ], [ %next, %loop ]
  %number = call double @snqft_lift_number(ptr %rows, i64 %index, i64 %modulus)
  %slot = getelementptr double, ptr %numbers, i64 %index
  store double %number, ptr %slot
  %next = add i64 %index, 1
  %more = icmp slt i64 %next, %count
  br i1 %more, label %loop, label %done
done:
  ret void
}

; Where the control is 1, flip the target by the first %width binary digits of a fraction, the highest last.
define void @snqft.load(ptr %target, ptr %control, double %fraction, i64 %width) {
entry:
  br label %loop
loop:
  %left = phi i64 [ %width, %entry ], [ %place, %advance ]
  %rest = phi double [ %fraction, %entry ], [ %rest.next, %advance ]
  %place = sub i64 %left, 1
  %doubled = fmul double %rest, 2.0
  %is_one = fcmp oge double %doubled, 1.0
  br i1 %is_one, label %flip, label %advance
flip:
  %slot = getelementptr i64, ptr %target, i64 %place
  call void @snqft.cx(ptr %control, ptr %slot)
  %lowered = fsub double %doubled, 1.0
  br label %advance
advance:
  %rest.next = phi double [ %doubled, %loop ], [ %lowered, %flip ]
  %more = icmp sgt i64 %place, 0
  br i1 %more, label %loop, label %done
done:
  ret void
}

declare void @__quantum__rt__initialize(ptr)
declare void @__quantum__qis__x__body(ptr)
declare void @__quantum__qis__z__body(ptr)
declare void @__quantum__qis__h__body(ptr)
declare void @__quantum__qis__t__body(ptr)
declare void @__quantum__qis__ry__body(double, ptr)
declare void @__quantum__qis__rz__body(double, ptr)
declare void @__quantum__qis__cx__body(ptr, ptr)
declare void @__quantum__qis__t__adj(ptr)
declare void @__quantum__qis__mz__body(ptr, ptr writeonly) #1
declare void @__quantum__qis__reset__body(ptr) #1
declare i1 @__quantum__rt__read_result(ptr readonly)
declare void @__quantum__rt__array_record_output(i64, ptr)
declare void @__quantum__rt__result_record_output(ptr, ptr)

attributes #0 = { "entry_point" "output_labeling_schema"="snqft_codegen" "qir_profiles"="adaptive_profile" "required_num_qubits"="15" "required_num_results"="9" }
attributes #1 = { "irreversible" }

!llvm.module.flags = !{!0, !1, !2, !3, !4, !5, !7, !9, !10}

!0 = !{i32 1, !"qir_major_version", i32 2}
!1 = !{i32 7, !"qir_minor_version", i32 0}
!2 = !{i32 1, !"dynamic_qubit_management", i1 false}
!3 = !{i32 1, !"dynamic_result_management", i1 false}
!4 = !{i32 1, !"ir_functions", i1 true}
!5 = !{i32 5, !"float_computations", !6}
!6 = !{!"double"}
!7 = !{i32 5, !"int_computations", !8}
!8 = !{!"i64"}
!9 = !{i32 7, !"backwards_branching", i2 1}
!10 = !{i32 1, !"arrays", i1 true}
