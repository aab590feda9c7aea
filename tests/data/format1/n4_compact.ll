; The Fourier transform of S_4: <Q,R|F|g> = sqrt(d/4!) R(g)[Q,R] in Young's orthogonal form.
; Mackey construction, table angles. After Bruinsma, Grinko and Ozols,
; "Quantum Fourier transform for the symmetric group".
; Registers are listed least significant qubit first. Every other qubit is 0, in and out.
; There is no reset: all qubits are taken to start at 0.
; Input digits: digit m, from 0 to m-1, picks t_m in g = t_n ... t_2 (insertion transversal)
;   2: right[0] (#5)
;   3: right[1] (#6) right[2] (#7)
;   4: right[3] (#8) right[4] (#9)
; Output left: the tableau Q; letter m holds the row of box m, from 0
;   2: left[0] (#0)
;   3: left[1] (#1) left[2] (#2)
;   4: left[3] (#3) left[4] (#4)
; Output right: the tableau R, likewise
;   2: right[0] (#5)
;   3: right[1] (#6) right[2] (#7)
;   4: right[3] (#8) right[4] (#9)
;
; A register is a pointer into a table of qubit numbers, and %work.5 is the register %work from place 5 on.
; Terms used below. A function with a qubit `enable` acts only where that is 1.
;   level m: the paper's induction map from S_(m-1) to S_m. Its digit stands for the index i
;   word: a tableau's Yamanouchi word; letter m is the row, from 0, of box m (the paper says cell)
;   sweep: a Mackey level, as one pass along the left word. The new box, star, enters at position i
;   cell m: step m of the sweep: the paper's embedding A_lambda, or a detour, where nothing mixes
;   carry: the row of the box by which the new shape exceeds the old. Until star enters it stands for i
;   hand: the old letter that is moving one place right, XOR the carry; not 0 means a detour
;   slot: the qubits of letter m
source_filename = "snqft-codegen --n 4"

@0 = internal constant [4 x i8] c"0_a\00"
@1 = internal constant [6 x i8] c"1_a0r\00"
@2 = internal constant [6 x i8] c"2_a1r\00"
@3 = internal constant [6 x i8] c"3_a2r\00"
@4 = internal constant [6 x i8] c"4_a3r\00"
@5 = internal constant [6 x i8] c"5_a4r\00"
@6 = internal constant [6 x i8] c"6_a5r\00"
@7 = internal constant [6 x i8] c"7_a6r\00"
@8 = internal constant [6 x i8] c"8_a7r\00"
@9 = internal constant [6 x i8] c"9_a8r\00"
@10 = internal constant [7 x i8] c"10_a9r\00"

define i64 @ENTRYPOINT__main() #0 {
entry:
  call void @__quantum__rt__initialize(ptr null)
  br label %gates

gates:
  %left = alloca i64, i64 5
  call void @snqft.number(ptr %left, i64 0, i64 5)
  %right = alloca i64, i64 5
  call void @snqft.number(ptr %right, i64 5, i64 5)
  %work = alloca i64, i64 3
  call void @snqft.number(ptr %work, i64 10, i64 3)
  call void @snqft_fourier_4(ptr %left, ptr %right, ptr %work)
  br label %measurements

measurements:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 5 to ptr), ptr inttoptr (i64 5 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 6 to ptr), ptr inttoptr (i64 6 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 7 to ptr), ptr inttoptr (i64 7 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 8 to ptr), ptr inttoptr (i64 8 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 9 to ptr), ptr inttoptr (i64 9 to ptr))
  br label %output

output:
  call void @__quantum__rt__array_record_output(i64 10, ptr @0)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 0 to ptr), ptr @1)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 1 to ptr), ptr @2)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 2 to ptr), ptr @3)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 3 to ptr), ptr @4)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 4 to ptr), ptr @5)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 5 to ptr), ptr @6)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 6 to ptr), ptr @7)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 7 to ptr), ptr @8)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 8 to ptr), ptr @9)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 9 to ptr), ptr @10)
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

; The gate rz, on registers of one qubit.
define void @snqft.rz(double %angle, ptr %target) {
entry:
  %target.number = load i64, ptr %target
  %target.qubit = inttoptr i64 %target.number to ptr
  call void @__quantum__qis__rz__body(double %angle, ptr %target.qubit)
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

; A_lambda for each shape of size 1: star, stored as |0>, or a removable row becomes the addable rows.
define void @snqft_embed_2_recoded(ptr %carry) {
entry:
  call void @snqft.h(ptr %carry)
  ret void
}

; Cell 2, the last: A_lambda unless this is a detour; the hand becomes letter 2.
define void @snqft_last_cell_2_recoded(ptr %carry, ptr %hand) {
entry:
  call void @snqft_embed_2_recoded(ptr %carry)
  call void @snqft.cx(ptr %carry, ptr %hand)
  ret void
}

; Level 2, the induction map: the left word grows, and the digit becomes letter 2 of the right.
define void @snqft_induce_2(ptr %left, ptr %digit) {
entry:
  call void @snqft_last_cell_2_recoded(ptr %digit, ptr %left)
  ret void
}

; Digit k becomes a code for the index i = 3 - k. For i = 1 to 3: [1, 0, 3].
define void @snqft_place_of_digit_3(ptr %digit) {
entry:
  %digit.1 = getelementptr i64, ptr %digit, i64 1
  call void @snqft.cx(ptr %digit, ptr %digit.1)
  call void @snqft.x(ptr %digit)
  call void @snqft.x(ptr %digit.1)
  call void @snqft.z(ptr %digit.1)
  ret void
}

; A_lambda for each shape of size 1: star, stored as |0>, or a removable row becomes the addable rows.
define void @snqft_embed_2_recoded_if(ptr %carry, ptr %enable) {
entry:
  call void @snqft.ry(double 0x3FE921FB54442D18, ptr %carry)
  call void @snqft.cx(ptr %enable, ptr %carry)
  call void @snqft.ry(double 0xBFE921FB54442D18, ptr %carry)
  ret void
}

; One bit of a cell's swap: hand ^= started and (slot ^ carry).
define void @snqft_take_difference(ptr %started, ptr %slot, ptr %carry, ptr %hand) {
entry:
  call void @snqft.ry(double 0x3FE921FB54442D18, ptr %hand)
  call void @snqft.cx(ptr %started, ptr %hand)
  call void @snqft.ry(double 0x3FE921FB54442D18, ptr %hand)
  call void @snqft.cx(ptr %slot, ptr %hand)
  call void @snqft.cx(ptr %carry, ptr %hand)
  call void @snqft.ry(double 0xBFE921FB54442D18, ptr %hand)
  call void @snqft.cx(ptr %started, ptr %hand)
  call void @snqft.ry(double 0xBFE921FB54442D18, ptr %hand)
  ret void
}

; Cell 2: A_lambda unless this is a detour; then swap the hand with letter 2.
define void @snqft_cell_2_recoded(ptr %carry, ptr %hand, ptr %slot, ptr %enable) {
entry:
  call void @snqft_embed_2_recoded_if(ptr %carry, ptr %enable)
  call void @snqft_take_difference(ptr %enable, ptr %slot, ptr %carry, ptr %hand)
  call void @snqft.cx(ptr %hand, ptr %slot)
  ret void
}

; Run cell 2 where star has entered, i <= 2, which is carry < 2.
define void @snqft_step_2_in_level_3(ptr %carry, ptr %hand, ptr %slot) {
entry:
  %carry.1 = getelementptr i64, ptr %carry, i64 1
  call void @snqft.x(ptr %carry.1)
  call void @snqft_cell_2_recoded(ptr %carry, ptr %hand, ptr %slot, ptr %carry.1)
  call void @snqft.x(ptr %carry.1)
  ret void
}

; A_lambda for each shape of size 2: star, stored as -|3>, or a removable row becomes the addable rows.
define void @snqft_embed_3_recoded_if(ptr %shape, ptr %carry, ptr %enable) {
entry:
  %carry.1 = getelementptr i64, ptr %carry, i64 1
  call void @snqft.ry(double 0x3FE921FB54442D18, ptr %carry.1)
  call void @snqft.cx(ptr %carry, ptr %carry.1)
  call void @snqft.ry(double 0xBFDE91F42805715C, ptr %carry.1)
  call void @snqft.cx(ptr %shape, ptr %carry.1)
  call void @snqft.ry(double 0x3FF4357AB42372E3, ptr %carry.1)
  call void @snqft.cx(ptr %enable, ptr %carry.1)
  call void @snqft.ry(double 0xBFF4357AB42372E3, ptr %carry.1)
  call void @snqft.cx(ptr %shape, ptr %carry.1)
  call void @snqft.ry(double 0x3FDE91F42805715C, ptr %carry.1)
  call void @snqft.cx(ptr %carry, ptr %carry.1)
  call void @snqft.ry(double 0xBFE921FB54442D18, ptr %carry.1)
  call void @snqft.ry(double 0x3FF17D7E4A42D0C1, ptr %carry)
  call void @snqft.cx(ptr %shape, ptr %carry)
  call void @snqft.ry(double 0x3FF17D7E4A42D0C1, ptr %carry)
  call void @snqft.cx(ptr %enable, ptr %carry)
  call void @snqft.ry(double 0xBFF17D7E4A42D0C1, ptr %carry)
  call void @snqft.cx(ptr %shape, ptr %carry)
  call void @snqft.ry(double 0xBFF17D7E4A42D0C1, ptr %carry)
  ret void
}

; Cell 3, the last: A_lambda unless this is a detour; the hand becomes letter 3.
define void @snqft_last_cell_3_recoded(ptr %shape, ptr %carry, ptr %hand) {
entry:
  call void @snqft.x(ptr %hand)
  call void @snqft_embed_3_recoded_if(ptr %shape, ptr %carry, ptr %hand)
  call void @snqft.x(ptr %hand)
  call void @snqft.cx(ptr %carry, ptr %hand)
  %carry.1 = getelementptr i64, ptr %carry, i64 1
  %hand.1 = getelementptr i64, ptr %hand, i64 1
  call void @snqft.cx(ptr %carry.1, ptr %hand.1)
  ret void
}

; Level 3, the induction map: the left word grows, and the digit becomes letter 3 of the right.
define void @snqft_induce_3(ptr %left, ptr %digit) {
entry:
  call void @snqft_place_of_digit_3(ptr %digit)
  %left.1 = getelementptr i64, ptr %left, i64 1
  call void @snqft_step_2_in_level_3(ptr %digit, ptr %left.1, ptr %left)
  call void @snqft_last_cell_3_recoded(ptr %left, ptr %digit, ptr %left.1)
  ret void
}

; Digit k becomes a code for the index i = 4 - k. For i = 1 to 4: [1, 0, 2, 3].
define void @snqft_place_of_digit_4(ptr %digit) {
entry:
  %digit.1 = getelementptr i64, ptr %digit, i64 1
  call void @snqft.cx(ptr %digit.1, ptr %digit)
  call void @snqft.x(ptr %digit)
  call void @snqft.x(ptr %digit.1)
  ret void
}

; Run cell 2 where star has entered, i <= 2, which is carry < 2.
define void @snqft_step_2_in_level_4(ptr %carry, ptr %hand, ptr %slot) {
entry:
  %carry.1 = getelementptr i64, ptr %carry, i64 1
  call void @snqft.x(ptr %carry.1)
  call void @snqft_cell_2_recoded(ptr %carry, ptr %hand, ptr %slot, ptr %carry.1)
  call void @snqft.x(ptr %carry.1)
  ret void
}

; A_lambda for each shape of size 2: star, stored as |2>, or a removable row becomes the addable rows.
define void @snqft_embed_3_if(ptr %shape, ptr %carry, ptr %enable) {
entry:
  call void @snqft.ry(double 0x3FE921FB54442D18, ptr %carry)
  %carry.1 = getelementptr i64, ptr %carry, i64 1
  call void @snqft.cx(ptr %carry.1, ptr %carry)
  call void @snqft.ry(double 0x3FE921FB54442D18, ptr %carry)
  call void @snqft.cx(ptr %enable, ptr %carry)
  call void @snqft.ry(double 0xBFE921FB54442D18, ptr %carry)
  call void @snqft.cx(ptr %carry.1, ptr %carry)
  call void @snqft.ry(double 0xBFE921FB54442D18, ptr %carry)
  call void @snqft.ry(double 0xBFE921FB54442D18, ptr %carry.1)
  call void @snqft.cx(ptr %carry, ptr %carry.1)
  call void @snqft.ry(double 0x3FF17D7E4A42D0C1, ptr %carry.1)
  call void @snqft.cx(ptr %shape, ptr %carry.1)
  call void @snqft.ry(double 0x3FF4357AB42372E3, ptr %carry.1)
  call void @snqft.cx(ptr %enable, ptr %carry.1)
  call void @snqft.ry(double 0xBFF4357AB42372E3, ptr %carry.1)
  call void @snqft.cx(ptr %shape, ptr %carry.1)
  call void @snqft.ry(double 0xBFF17D7E4A42D0C1, ptr %carry.1)
  call void @snqft.cx(ptr %carry, ptr %carry.1)
  call void @snqft.ry(double 0x3FE921FB54442D18, ptr %carry.1)
  call void @snqft.ry(double 0x3FF17D7E4A42D0C1, ptr %carry)
  call void @snqft.cx(ptr %shape, ptr %carry)
  call void @snqft.ry(double 0x3FF17D7E4A42D0C1, ptr %carry)
  call void @snqft.cx(ptr %enable, ptr %carry)
  call void @snqft.ry(double 0xBFF17D7E4A42D0C1, ptr %carry)
  call void @snqft.cx(ptr %shape, ptr %carry)
  call void @snqft.ry(double 0xBFF17D7E4A42D0C1, ptr %carry)
  ret void
}

; Cell 3: A_lambda unless this is a detour; then swap the hand with letter 3.
define void @snqft_cell_3(ptr %shape, ptr %carry, ptr %hand, ptr %slot, ptr %enable) {
entry:
  call void @snqft.cx(ptr %enable, ptr %hand)
  call void @snqft_embed_3_if(ptr %shape, ptr %carry, ptr %hand)
  call void @snqft.cx(ptr %enable, ptr %hand)
  call void @snqft.cx(ptr %hand, ptr %slot)
  call void @snqft_take_difference(ptr %enable, ptr %slot, ptr %carry, ptr %hand)
  %slot.1 = getelementptr i64, ptr %slot, i64 1
  %carry.1 = getelementptr i64, ptr %carry, i64 1
  %hand.1 = getelementptr i64, ptr %hand, i64 1
  call void @snqft_take_difference(ptr %enable, ptr %slot.1, ptr %carry.1, ptr %hand.1)
  call void @snqft.cx(ptr %hand, ptr %slot)
  call void @snqft.cx(ptr %hand.1, ptr %slot.1)
  ret void
}

; Run cell 3 where star has entered, i <= 3, which is carry < 3.
define void @snqft_step_3_in_level_4(ptr %shape, ptr %carry, ptr %hand, ptr %slot, ptr %work) {
entry:
  %carry.1 = getelementptr i64, ptr %carry, i64 1
  call void @snqft.and(ptr %carry, ptr %carry.1, ptr %work)
  call void @snqft.x(ptr %work)
  call void @snqft_cell_3(ptr %shape, ptr %carry, ptr %hand, ptr %slot, ptr %work)
  call void @snqft.x(ptr %work)
  call void @snqft.unand(ptr %carry, ptr %carry.1, ptr %work)
  ret void
}

; Add box 3 to the shape, which is kept as a few counts of letters.
define void @snqft_add_box_3(ptr %shape, ptr %row) {
entry:
  call void @snqft.cx(ptr %row, ptr %shape)
  ret void
}

; A_lambda for each shape of size 3: star, stored as |3>, or a removable row becomes the addable rows.
define void @snqft_embed_4_if(ptr %shape, ptr %carry, ptr %enable, ptr %work) {
entry:
  call void @snqft.cx(ptr %enable, ptr %carry)
  %carry.1 = getelementptr i64, ptr %carry, i64 1
  call void @snqft.ry(double 0x3FE921FB54442D18, ptr %carry.1)
  call void @snqft.cx(ptr %carry, ptr %carry.1)
  call void @snqft.ry(double 0xBFE921FB54442D18, ptr %carry.1)
  call void @snqft.cx(ptr %enable, ptr %carry.1)
  call void @snqft.ry(double 0x3FE921FB54442D18, ptr %carry.1)
  call void @snqft.cx(ptr %carry, ptr %carry.1)
  call void @snqft.ry(double 0xBFE921FB54442D18, ptr %carry.1)
  %shape.1 = getelementptr i64, ptr %shape, i64 1
  call void @snqft.and(ptr %enable, ptr %shape.1, ptr %work)
  call void @snqft.cx(ptr %carry, ptr %carry.1)
  call void @snqft.ry(double 0xBFF0C152382D7365, ptr %carry)
  call void @snqft.cx(ptr %work, ptr %carry)
  call void @snqft.ry(double 0x3FF0C152382D7365, ptr %carry)
  call void @snqft.cx(ptr %carry, ptr %carry.1)
  call void @snqft.x(ptr %carry)
  call void @snqft.ry(double 0x3FF921FB54442D18, ptr %carry)
  call void @snqft.cx(ptr %work, ptr %carry)
  call void @snqft.ry(double 0xBFF921FB54442D18, ptr %carry)
  call void @snqft.x(ptr %carry)
  call void @snqft.cx(ptr %enable, ptr %work)
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft.and(ptr %work, ptr %shape, ptr %work.1)
  call void @snqft.rz(double 0xBFF921FB54442D18, ptr %carry)
  call void @snqft.h(ptr %carry)
  call void @snqft.rz(double 0xBFF921FB54442D18, ptr %carry.1)
  call void @snqft.cx(ptr %carry, ptr %carry.1)
  call void @snqft.rz(double 0x3FF921FB54442D18, ptr %carry.1)
  call void @snqft.h(ptr %carry)
  call void @snqft.rz(double 0x4006E01C8144E5DA, ptr %carry)
  call void @snqft.cx(ptr %work.1, ptr %carry)
  call void @snqft.rz(double 0xBFEEF0B38AF7EDC8, ptr %carry)
  call void @snqft.ry(double 0x3FF1D6BDE2526955, ptr %carry)
  call void @snqft.cx(ptr %work.1, ptr %carry)
  call void @snqft.ry(double 0xBFF1D6BDE2526955, ptr %carry)
  call void @snqft.rz(double 0xBFFE47DF3D0DD4D0, ptr %carry)
  call void @snqft.ry(double 0x3FF49E3DAE459E9C, ptr %carry.1)
  call void @snqft.cx(ptr %work.1, ptr %carry.1)
  call void @snqft.ry(double 0xBFEEF0B38AF7EDC8, ptr %carry.1)
  call void @snqft.rz(double 0x3FF1D6BDE2526955, ptr %carry.1)
  call void @snqft.cx(ptr %work.1, ptr %carry.1)
  call void @snqft.rz(double 0xBFF1D6BDE2526955, ptr %carry.1)
  call void @snqft.ry(double 0xBFD4978FA3269EE1, ptr %carry.1)
  call void @snqft.h(ptr %carry)
  call void @snqft.rz(double 0xBFF921FB54442D18, ptr %carry.1)
  call void @snqft.cx(ptr %carry, ptr %carry.1)
  call void @snqft.rz(double 0x3FF921FB54442D18, ptr %carry.1)
  call void @snqft.h(ptr %carry)
  call void @snqft.rz(double 0x3FF921FB54442D18, ptr %carry)
  call void @snqft.cx(ptr %work, ptr %work.1)
  call void @snqft.ry(double 0x3FE0C152382D7365, ptr %carry)
  call void @snqft.cx(ptr %work.1, ptr %carry)
  call void @snqft.ry(double 0xBFE0C152382D7365, ptr %carry)
  call void @snqft.x(ptr %shape)
  call void @snqft.unand(ptr %work, ptr %shape, ptr %work.1)
  call void @snqft.x(ptr %shape)
  call void @snqft.x(ptr %shape.1)
  call void @snqft.unand(ptr %enable, ptr %shape.1, ptr %work)
  call void @snqft.x(ptr %shape.1)
  ret void
}

; Cell 4, the last: A_lambda unless this is a detour; the hand becomes letter 4.
define void @snqft_last_cell_4(ptr %shape, ptr %carry, ptr %hand, ptr %work) {
entry:
  call void @snqft.x(ptr %hand)
  %hand.1 = getelementptr i64, ptr %hand, i64 1
  call void @snqft.x(ptr %hand.1)
  call void @snqft.and(ptr %hand, ptr %hand.1, ptr %work)
  call void @snqft.x(ptr %hand)
  call void @snqft.x(ptr %hand.1)
  %work.1 = getelementptr i64, ptr %work, i64 1
  call void @snqft_embed_4_if(ptr %shape, ptr %carry, ptr %work, ptr %work.1)
  call void @snqft.x(ptr %hand.1)
  call void @snqft.x(ptr %hand)
  call void @snqft.unand(ptr %hand, ptr %hand.1, ptr %work)
  call void @snqft.x(ptr %hand.1)
  call void @snqft.x(ptr %hand)
  call void @snqft.cx(ptr %carry, ptr %hand)
  %carry.1 = getelementptr i64, ptr %carry, i64 1
  call void @snqft.cx(ptr %carry.1, ptr %hand.1)
  ret void
}

; The inverse of: Add box 3 to the shape, which is kept as a few counts of letters.
define void @snqft_add_box_3_inverse(ptr %shape, ptr %row) {
entry:
  call void @snqft.cx(ptr %row, ptr %shape)
  ret void
}

; Level 4, the induction map: the left word grows, and the digit becomes letter 4 of the right.
define void @snqft_induce_4(ptr %left, ptr %digit, ptr %work) {
entry:
  call void @snqft_place_of_digit_4(ptr %digit)
  %left.3 = getelementptr i64, ptr %left, i64 3
  call void @snqft_step_2_in_level_4(ptr %digit, ptr %left.3, ptr %left)
  %left.1 = getelementptr i64, ptr %left, i64 1
  call void @snqft_step_3_in_level_4(ptr %left, ptr %digit, ptr %left.3, ptr %left.1, ptr %work)
  call void @snqft_add_box_3(ptr %left, ptr %left.1)
  %join.1 = alloca i64, i64 2
  call void @snqft.copy(ptr %join.1, i64 0, ptr %left, i64 0, i64 1)
  call void @snqft.copy(ptr %join.1, i64 1, ptr %left, i64 2, i64 1)
  call void @snqft_last_cell_4(ptr %join.1, ptr %digit, ptr %left.3, ptr %work)
  call void @snqft_add_box_3_inverse(ptr %left, ptr %left.1)
  ret void
}

; The Fourier transform of S_4.
define void @snqft_fourier_4(ptr %left, ptr %right, ptr %work) {
entry:
  call void @snqft_induce_2(ptr %left, ptr %right)
  %right.1 = getelementptr i64, ptr %right, i64 1
  call void @snqft_induce_3(ptr %left, ptr %right.1)
  %right.3 = getelementptr i64, ptr %right, i64 3
  call void @snqft_induce_4(ptr %left, ptr %right.3, ptr %work)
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

declare void @__quantum__rt__initialize(ptr)
declare void @__quantum__qis__x__body(ptr)
declare void @__quantum__qis__z__body(ptr)
declare void @__quantum__qis__h__body(ptr)
declare void @__quantum__qis__ry__body(double, ptr)
declare void @__quantum__qis__rz__body(double, ptr)
declare void @__quantum__qis__cx__body(ptr, ptr)
declare void @__quantum__qis__mz__body(ptr, ptr writeonly) #1
declare void @__quantum__rt__array_record_output(i64, ptr)
declare void @__quantum__rt__result_record_output(ptr, ptr)

attributes #0 = { "entry_point" "output_labeling_schema"="snqft_codegen" "qir_profiles"="adaptive_profile" "required_num_qubits"="13" "required_num_results"="10" }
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
