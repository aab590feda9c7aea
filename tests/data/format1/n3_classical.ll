; The Fourier transform of S_3: <Q,R|F|g> = sqrt(d/3!) R(g)[Q,R] in Young's orthogonal form.
; Mackey construction, classical angles. After Bruinsma, Grinko and Ozols,
; "Quantum Fourier transform for the symmetric group".
; Registers are listed least significant qubit first. Every other qubit is 0, in and out.
; There is no reset: all qubits are taken to start at 0.
; Input digits: digit m, from 0 to m-1, picks t_m in g = t_n ... t_2 (insertion transversal)
;   2: right[0] (#3)
;   3: right[1] (#4) right[2] (#5)
; Output left: the tableau Q; letter m holds the row of box m, from 0
;   2: left[0] (#0)
;   3: left[1] (#1) left[2] (#2)
; Output right: the tableau R, likewise
;   2: right[0] (#3)
;   3: right[1] (#4) right[2] (#5)
source_filename = "snqft-codegen --n 3 --angles classical"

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
  call void @snqft_fourier_3(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 5 to ptr))
  br label %measurements

measurements:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 5 to ptr), ptr inttoptr (i64 5 to ptr))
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

; The Fourier transform of S_3.
define void @snqft_fourier_3(ptr %left_0, ptr %left_1, ptr %left_2, ptr %right_0, ptr %right_1, ptr %right_2) {
entry:
  call void @snqft_induce_2(ptr %left_0, ptr %right_0)
  call void @snqft_induce_3(ptr %left_0, ptr %left_1, ptr %left_2, ptr %right_1, ptr %right_2)
  ret void
}

; Level 3, the induction map: the left word grows, and the digit becomes letter 3 of the right.
define void @snqft_induce_3(ptr %left_0, ptr %left_1, ptr %left_2, ptr %digit_0, ptr %digit_1) {
entry:
  call void @snqft_place_of_digit_3(ptr %digit_0, ptr %digit_1)
  call void @snqft_step_2_in_level_3(ptr %digit_0, ptr %digit_1, ptr %left_1, ptr %left_0)
  call void @snqft_last_cell_3_recoded(ptr %left_0, ptr %digit_0, ptr %digit_1, ptr %left_1, ptr %left_2)
  ret void
}

; Cell 3, the last: A_lambda unless this is a detour; the hand becomes letter 3.
define void @snqft_last_cell_3_recoded(ptr %shape_0, ptr %carry_0, ptr %carry_1, ptr %hand_0, ptr %hand_1) {
entry:
  call void @__quantum__qis__x__body(ptr %hand_0)
  call void @snqft_embed_3_recoded_if(ptr %shape_0, ptr %carry_0, ptr %carry_1, ptr %hand_0)
  call void @__quantum__qis__x__body(ptr %hand_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %hand_0)
  call void @__quantum__qis__cx__body(ptr %carry_1, ptr %hand_1)
  ret void
}

; A_lambda for each shape of size 2: star, stored as -|3>, or a removable row becomes the addable rows.
define void @snqft_embed_3_recoded_if(ptr %shape_0, ptr %carry_0, ptr %carry_1, ptr %enable_0) {
entry:
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %carry_1)
  %arc0 = call double @snqft_atan_sqrt(double 1.0, double 2.0)
  %part0 = fmul double %arc0, 0.500000
  %angle0 = fadd double 0xBFE921FB54442D18, %part0
  call void @__quantum__qis__ry__body(double %angle0, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %carry_1)
  %arc1 = call double @snqft_atan_sqrt(double 1.0, double 2.0)
  %part1 = fmul double %arc1, -0.500000
  %angle1 = fadd double 0x3FF921FB54442D18, %part1
  call void @__quantum__qis__ry__body(double %angle1, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_1)
  %arc2 = call double @snqft_atan_sqrt(double 1.0, double 2.0)
  %part2 = fmul double %arc2, 0.500000
  %angle2 = fadd double 0xBFF921FB54442D18, %part2
  call void @__quantum__qis__ry__body(double %angle2, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %carry_1)
  %arc3 = call double @snqft_atan_sqrt(double 1.0, double 2.0)
  %part3 = fmul double %arc3, -0.500000
  %angle3 = fadd double 0x3FE921FB54442D18, %part3
  call void @__quantum__qis__ry__body(double %angle3, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %carry_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %carry_1)
  %arc4 = call double @snqft_atan_sqrt(double 1.0, double 2.0)
  %part4 = fmul double %arc4, 0.500000
  %angle4 = fadd double 0x3FE921FB54442D18, %part4
  call void @__quantum__qis__ry__body(double %angle4, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %carry_0)
  %arc5 = call double @snqft_atan_sqrt(double 1.0, double 2.0)
  %part5 = fmul double %arc5, 0.500000
  %angle5 = fadd double 0x3FE921FB54442D18, %part5
  call void @__quantum__qis__ry__body(double %angle5, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_0)
  %arc6 = call double @snqft_atan_sqrt(double 1.0, double 2.0)
  %part6 = fmul double %arc6, -0.500000
  %angle6 = fadd double 0xBFE921FB54442D18, %part6
  call void @__quantum__qis__ry__body(double %angle6, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %carry_0)
  %arc7 = call double @snqft_atan_sqrt(double 1.0, double 2.0)
  %part7 = fmul double %arc7, -0.500000
  %angle7 = fadd double 0xBFE921FB54442D18, %part7
  call void @__quantum__qis__ry__body(double %angle7, ptr %carry_0)
  ret void
}

; Run cell 2 where star has entered, i <= 2, which is carry < 2.
define void @snqft_step_2_in_level_3(ptr %carry_0, ptr %carry_1, ptr %hand_0, ptr %slot_0) {
entry:
  call void @__quantum__qis__x__body(ptr %carry_1)
  call void @snqft_cell_2_recoded(ptr %carry_0, ptr %hand_0, ptr %slot_0, ptr %carry_1)
  call void @__quantum__qis__x__body(ptr %carry_1)
  ret void
}

; Cell 2: A_lambda unless this is a detour; then swap the hand with letter 2.
define void @snqft_cell_2_recoded(ptr %carry_0, ptr %hand_0, ptr %slot_0, ptr %enable_0) {
entry:
  call void @snqft_embed_2_recoded_if(ptr %carry_0, ptr %enable_0)
  call void @snqft_take_difference(ptr %enable_0, ptr %slot_0, ptr %carry_0, ptr %hand_0)
  call void @__quantum__qis__cx__body(ptr %hand_0, ptr %slot_0)
  ret void
}

; One bit of a cell's swap: hand ^= started and (slot ^ carry).
define void @snqft_take_difference(ptr %started_0, ptr %slot_0, ptr %carry_0, ptr %hand_0) {
entry:
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %hand_0)
  call void @__quantum__qis__cx__body(ptr %started_0, ptr %hand_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %hand_0)
  call void @__quantum__qis__cx__body(ptr %slot_0, ptr %hand_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %hand_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %hand_0)
  call void @__quantum__qis__cx__body(ptr %started_0, ptr %hand_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %hand_0)
  ret void
}

; A_lambda for each shape of size 1: star, stored as |0>, or a removable row becomes the addable rows.
define void @snqft_embed_2_recoded_if(ptr %carry_0, ptr %enable_0) {
entry:
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %carry_0)
  ret void
}

; Digit k becomes a code for the index i = 3 - k. For i = 1 to 3: [1, 0, 3].
define void @snqft_place_of_digit_3(ptr %digit_0, ptr %digit_1) {
entry:
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %digit_1)
  call void @__quantum__qis__x__body(ptr %digit_0)
  call void @__quantum__qis__x__body(ptr %digit_1)
  call void @__quantum__qis__z__body(ptr %digit_1)
  ret void
}

; Level 2, the induction map: the left word grows, and the digit becomes letter 2 of the right.
define void @snqft_induce_2(ptr %left_0, ptr %digit_0) {
entry:
  call void @snqft_last_cell_2_recoded(ptr %digit_0, ptr %left_0)
  ret void
}

; Cell 2, the last: A_lambda unless this is a detour; the hand becomes letter 2.
define void @snqft_last_cell_2_recoded(ptr %carry_0, ptr %hand_0) {
entry:
  call void @snqft_embed_2_recoded(ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %hand_0)
  ret void
}

; A_lambda for each shape of size 1: star, stored as |0>, or a removable row becomes the addable rows.
define void @snqft_embed_2_recoded(ptr %carry_0) {
entry:
  call void @__quantum__qis__h__body(ptr %carry_0)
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

declare void @__quantum__rt__initialize(ptr)
declare void @__quantum__qis__x__body(ptr)
declare void @__quantum__qis__z__body(ptr)
declare void @__quantum__qis__h__body(ptr)
declare void @__quantum__qis__ry__body(double, ptr)
declare void @__quantum__qis__cx__body(ptr, ptr)
declare void @__quantum__qis__mz__body(ptr, ptr writeonly) #1
declare void @__quantum__rt__array_record_output(i64, ptr)
declare void @__quantum__rt__result_record_output(ptr, ptr)

attributes #0 = { "entry_point" "output_labeling_schema"="snqft_codegen" "qir_profiles"="adaptive_profile" "required_num_qubits"="6" "required_num_results"="6" }
attributes #1 = { "irreversible" }

!llvm.module.flags = !{!0, !1, !2, !3, !4, !5}

!0 = !{i32 1, !"qir_major_version", i32 2}
!1 = !{i32 7, !"qir_minor_version", i32 0}
!2 = !{i32 1, !"dynamic_qubit_management", i1 false}
!3 = !{i32 1, !"dynamic_result_management", i1 false}
!4 = !{i32 1, !"ir_functions", i1 true}
!5 = !{i32 5, !"float_computations", !6}
!6 = !{!"double"}
