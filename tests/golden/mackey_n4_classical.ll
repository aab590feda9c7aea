; The Fourier transform of S_4: <Q,R|F|g> = sqrt(d/4!) R(g)[Q,R] in Young's orthogonal form.
; Mackey construction, classical angles. After Bruinsma, Grinko and Ozols,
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
source_filename = "snqft-codegen --n 4 --construction mackey --angles classical"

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
  call void @snqft_fourier_4(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 5 to ptr), ptr inttoptr (i64 6 to ptr), ptr inttoptr (i64 7 to ptr), ptr inttoptr (i64 8 to ptr), ptr inttoptr (i64 9 to ptr), ptr inttoptr (i64 10 to ptr), ptr inttoptr (i64 11 to ptr), ptr inttoptr (i64 12 to ptr))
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

; The arctangent of a small number, by its Taylor series.
define double @snqft_atan_series(double %tangent) {
entry:
  %square = fmul double %tangent, %tangent
  %total = fdiv double 1.000000, 17.000000
  %value = fdiv double 1.000000, 15.000000
  %value_2 = fmul double %square, %total
  %total_2 = fsub double %value, %value_2
  %value_3 = fdiv double 1.000000, 13.000000
  %value_4 = fmul double %square, %total_2
  %total_3 = fsub double %value_3, %value_4
  %value_5 = fdiv double 1.000000, 11.000000
  %value_6 = fmul double %square, %total_3
  %total_4 = fsub double %value_5, %value_6
  %value_7 = fdiv double 1.000000, 9.000000
  %value_8 = fmul double %square, %total_4
  %total_5 = fsub double %value_7, %value_8
  %value_9 = fdiv double 1.000000, 7.000000
  %value_10 = fmul double %square, %total_5
  %total_6 = fsub double %value_9, %value_10
  %value_11 = fdiv double 1.000000, 5.000000
  %value_12 = fmul double %square, %total_6
  %total_7 = fsub double %value_11, %value_12
  %value_13 = fdiv double 1.000000, 3.000000
  %value_14 = fmul double %square, %total_7
  %total_8 = fsub double %value_13, %value_14
  %value_15 = fdiv double 1.000000, 1.000000
  %value_16 = fmul double %square, %total_8
  %total_9 = fsub double %value_15, %value_16
  %value_17 = fmul double %tangent, %total_9
  ret double %value_17
}

; The square root of a number from 0 to 4, by Newton's method.
define double @snqft_square_root(double %square) {
entry:
  %value = fdiv double %square, 1.000000
  %value_2 = fadd double 1.000000, %value
  %root = fmul double 0.500000, %value_2
  %value_3 = fdiv double %square, %root
  %value_4 = fadd double %root, %value_3
  %root_2 = fmul double 0.500000, %value_4
  %value_5 = fdiv double %square, %root_2
  %value_6 = fadd double %root_2, %value_5
  %root_3 = fmul double 0.500000, %value_6
  %value_7 = fdiv double %square, %root_3
  %value_8 = fadd double %root_3, %value_7
  %root_4 = fmul double 0.500000, %value_8
  %value_9 = fdiv double %square, %root_4
  %value_10 = fadd double %root_4, %value_9
  %root_5 = fmul double 0.500000, %value_10
  %value_11 = fdiv double %square, %root_5
  %value_12 = fadd double %root_5, %value_11
  %root_6 = fmul double 0.500000, %value_12
  %value_13 = fdiv double %square, %root_6
  %value_14 = fadd double %root_6, %value_13
  %root_7 = fmul double 0.500000, %value_14
  %value_15 = fdiv double %square, %root_7
  %value_16 = fadd double %root_7, %value_15
  %root_8 = fmul double 0.500000, %value_16
  %value_17 = fdiv double %square, %root_8
  %value_18 = fadd double %root_8, %value_17
  %root_9 = fmul double 0.500000, %value_18
  %value_19 = fdiv double %square, %root_9
  %value_20 = fadd double %root_9, %value_19
  %root_10 = fmul double 0.500000, %value_20
  %value_21 = fdiv double %square, %root_10
  %value_22 = fadd double %root_10, %value_21
  %root_11 = fmul double 0.500000, %value_22
  %value_23 = fdiv double %square, %root_11
  %value_24 = fadd double %root_11, %value_23
  %root_12 = fmul double 0.500000, %value_24
  %value_25 = fdiv double %square, %root_12
  %value_26 = fadd double %root_12, %value_25
  %root_13 = fmul double 0.500000, %value_26
  %value_27 = fdiv double %square, %root_13
  %value_28 = fadd double %root_13, %value_27
  %root_14 = fmul double 0.500000, %value_28
  %value_29 = fdiv double %square, %root_14
  %value_30 = fadd double %root_14, %value_29
  %root_15 = fmul double 0.500000, %value_30
  %value_31 = fdiv double %square, %root_15
  %value_32 = fadd double %root_15, %value_31
  %root_16 = fmul double 0.500000, %value_32
  %value_33 = fdiv double %square, %root_16
  %value_34 = fadd double %root_16, %value_33
  %root_17 = fmul double 0.500000, %value_34
  %value_35 = fdiv double %square, %root_17
  %value_36 = fadd double %root_17, %value_35
  %root_18 = fmul double 0.500000, %value_36
  %value_37 = fdiv double %square, %root_18
  %value_38 = fadd double %root_18, %value_37
  %root_19 = fmul double 0.500000, %value_38
  %value_39 = fdiv double %square, %root_19
  %value_40 = fadd double %root_19, %value_39
  %root_20 = fmul double 0.500000, %value_40
  %value_41 = fdiv double %square, %root_20
  %value_42 = fadd double %root_20, %value_41
  %root_21 = fmul double 0.500000, %value_42
  %value_43 = fdiv double %square, %root_21
  %value_44 = fadd double %root_21, %value_43
  %root_22 = fmul double 0.500000, %value_44
  %value_45 = fdiv double %square, %root_22
  %value_46 = fadd double %root_22, %value_45
  %root_23 = fmul double 0.500000, %value_46
  %value_47 = fdiv double %square, %root_23
  %value_48 = fadd double %root_23, %value_47
  %root_24 = fmul double 0.500000, %value_48
  %value_49 = fdiv double %square, %root_24
  %value_50 = fadd double %root_24, %value_49
  %root_25 = fmul double 0.500000, %value_50
  %value_51 = fdiv double %square, %root_25
  %value_52 = fadd double %root_25, %value_51
  %root_26 = fmul double 0.500000, %value_52
  %value_53 = fdiv double %square, %root_26
  %value_54 = fadd double %root_26, %value_53
  %root_27 = fmul double 0.500000, %value_54
  %value_55 = fdiv double %square, %root_27
  %value_56 = fadd double %root_27, %value_55
  %root_28 = fmul double 0.500000, %value_56
  %value_57 = fdiv double %square, %root_28
  %value_58 = fadd double %root_28, %value_57
  %root_29 = fmul double 0.500000, %value_58
  %value_59 = fdiv double %square, %root_29
  %value_60 = fadd double %root_29, %value_59
  %root_30 = fmul double 0.500000, %value_60
  %value_61 = fdiv double %square, %root_30
  %value_62 = fadd double %root_30, %value_61
  %root_31 = fmul double 0.500000, %value_62
  %value_63 = fdiv double %square, %root_31
  %value_64 = fadd double %root_31, %value_63
  %root_32 = fmul double 0.500000, %value_64
  %value_65 = fdiv double %square, %root_32
  %value_66 = fadd double %root_32, %value_65
  %root_33 = fmul double 0.500000, %value_66
  %value_67 = fdiv double %square, %root_33
  %value_68 = fadd double %root_33, %value_67
  %root_34 = fmul double 0.500000, %value_68
  %value_69 = fdiv double %square, %root_34
  %value_70 = fadd double %root_34, %value_69
  %root_35 = fmul double 0.500000, %value_70
  %value_71 = fdiv double %square, %root_35
  %value_72 = fadd double %root_35, %value_71
  %root_36 = fmul double 0.500000, %value_72
  %value_73 = fdiv double %square, %root_36
  %value_74 = fadd double %root_36, %value_73
  %root_37 = fmul double 0.500000, %value_74
  %value_75 = fdiv double %square, %root_37
  %value_76 = fadd double %root_37, %value_75
  %root_38 = fmul double 0.500000, %value_76
  %value_77 = fdiv double %square, %root_38
  %value_78 = fadd double %root_38, %value_77
  %root_39 = fmul double 0.500000, %value_78
  %value_79 = fdiv double %square, %root_39
  %value_80 = fadd double %root_39, %value_79
  %root_40 = fmul double 0.500000, %value_80
  %value_81 = fdiv double %square, %root_40
  %value_82 = fadd double %root_40, %value_81
  %root_41 = fmul double 0.500000, %value_82
  %value_83 = fdiv double %square, %root_41
  %value_84 = fadd double %root_41, %value_83
  %root_42 = fmul double 0.500000, %value_84
  %value_85 = fdiv double %square, %root_42
  %value_86 = fadd double %root_42, %value_85
  %root_43 = fmul double 0.500000, %value_86
  %value_87 = fdiv double %square, %root_43
  %value_88 = fadd double %root_43, %value_87
  %root_44 = fmul double 0.500000, %value_88
  %value_89 = fdiv double %square, %root_44
  %value_90 = fadd double %root_44, %value_89
  %root_45 = fmul double 0.500000, %value_90
  %value_91 = fdiv double %square, %root_45
  %value_92 = fadd double %root_45, %value_91
  %root_46 = fmul double 0.500000, %value_92
  %value_93 = fdiv double %square, %root_46
  %value_94 = fadd double %root_46, %value_93
  %root_47 = fmul double 0.500000, %value_94
  %value_95 = fdiv double %square, %root_47
  %value_96 = fadd double %root_47, %value_95
  %root_48 = fmul double 0.500000, %value_96
  ret double %root_48
}

; tan(a/2), from tan(a). The square root is near 1, so it takes few steps.
define double @snqft_halve_angle(double %tangent) {
entry:
  %value = fmul double %tangent, %tangent
  %square = fadd double 1.000000, %value
  %value_2 = fdiv double %square, 1.000000
  %value_3 = fadd double 1.000000, %value_2
  %root = fmul double 0.500000, %value_3
  %value_4 = fdiv double %square, %root
  %value_5 = fadd double %root, %value_4
  %root_2 = fmul double 0.500000, %value_5
  %value_6 = fdiv double %square, %root_2
  %value_7 = fadd double %root_2, %value_6
  %root_3 = fmul double 0.500000, %value_7
  %value_8 = fdiv double %square, %root_3
  %value_9 = fadd double %root_3, %value_8
  %root_4 = fmul double 0.500000, %value_9
  %value_10 = fdiv double %square, %root_4
  %value_11 = fadd double %root_4, %value_10
  %root_5 = fmul double 0.500000, %value_11
  %value_12 = fdiv double %square, %root_5
  %value_13 = fadd double %root_5, %value_12
  %root_6 = fmul double 0.500000, %value_13
  %value_14 = fdiv double %square, %root_6
  %value_15 = fadd double %root_6, %value_14
  %root_7 = fmul double 0.500000, %value_15
  %value_16 = fadd double 1.000000, %root_7
  %value_17 = fdiv double %tangent, %value_16
  ret double %value_17
}

; atan(sqrt(numerator / denominator)).
define double @snqft_atan_sqrt(double %numerator, double %denominator) {
entry:
  %value = fdiv double %numerator, %denominator
  %tangent = call double @snqft_square_root(double %value)
  %tangent_2 = call double @snqft_halve_angle(double %tangent)
  %tangent_3 = call double @snqft_halve_angle(double %tangent_2)
  %tangent_4 = call double @snqft_halve_angle(double %tangent_3)
  %value_2 = call double @snqft_atan_series(double %tangent_4)
  %value_3 = fmul double 8.000000, %value_2
  ret double %value_3
}

; A_lambda for each shape of size 1: star, stored as |0>, or a removable row becomes the addable rows.
define void @snqft_embed_2_recoded(ptr %carry_0) {
entry:
  call void @__quantum__qis__h__body(ptr %carry_0)
  ret void
}

; Cell 2, the last: A_lambda unless this is a detour; the hand becomes letter 2.
define void @snqft_last_cell_2_recoded(ptr %carry_0, ptr %hand_0) {
entry:
  call void @snqft_embed_2_recoded(ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %hand_0)
  ret void
}

; Level 2, the induction map: the left word grows, and the digit becomes letter 2 of the right.
define void @snqft_induce_2(ptr %left_0, ptr %digit_0) {
entry:
  call void @snqft_last_cell_2_recoded(ptr %digit_0, ptr %left_0)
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

; A_lambda for each shape of size 1: star, stored as |0>, or a removable row becomes the addable rows.
define void @snqft_embed_2_recoded_if(ptr %carry_0, ptr %enable_0) {
entry:
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %carry_0)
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

; Cell 2: A_lambda unless this is a detour; then swap the hand with letter 2.
define void @snqft_cell_2_recoded(ptr %carry_0, ptr %hand_0, ptr %slot_0, ptr %enable_0) {
entry:
  call void @snqft_embed_2_recoded_if(ptr %carry_0, ptr %enable_0)
  call void @snqft_take_difference(ptr %enable_0, ptr %slot_0, ptr %carry_0, ptr %hand_0)
  call void @__quantum__qis__cx__body(ptr %hand_0, ptr %slot_0)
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

; A_lambda for each shape of size 2: star, stored as -|3>, or a removable row becomes the addable rows.
define void @snqft_embed_3_recoded_if(ptr %shape_0, ptr %carry_0, ptr %carry_1, ptr %enable_0) {
entry:
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %carry_1)
  %value = fmul double -1.000000, 0x400921FB54442D18
  %value_2 = fdiv double %value, 4.000000
  %value_3 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_4 = fdiv double %value_3, 2.000000
  %value_5 = fadd double %value_2, %value_4
  call void @__quantum__qis__ry__body(double %value_5, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %carry_1)
  %value_6 = fdiv double 0x400921FB54442D18, 2.000000
  %value_7 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_8 = fdiv double %value_7, 2.000000
  %value_9 = fsub double %value_6, %value_8
  call void @__quantum__qis__ry__body(double %value_9, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_1)
  %value_10 = fmul double -1.000000, 0x400921FB54442D18
  %value_11 = fdiv double %value_10, 2.000000
  %value_12 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_13 = fdiv double %value_12, 2.000000
  %value_14 = fadd double %value_11, %value_13
  call void @__quantum__qis__ry__body(double %value_14, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %carry_1)
  %value_15 = fdiv double 0x400921FB54442D18, 4.000000
  %value_16 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_17 = fdiv double %value_16, 2.000000
  %value_18 = fsub double %value_15, %value_17
  call void @__quantum__qis__ry__body(double %value_18, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %carry_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %carry_1)
  %value_19 = fdiv double 0x400921FB54442D18, 4.000000
  %value_20 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_21 = fdiv double %value_20, 2.000000
  %value_22 = fadd double %value_19, %value_21
  call void @__quantum__qis__ry__body(double %value_22, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %carry_0)
  %value_23 = fdiv double 0x400921FB54442D18, 4.000000
  %value_24 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_25 = fdiv double %value_24, 2.000000
  %value_26 = fadd double %value_23, %value_25
  call void @__quantum__qis__ry__body(double %value_26, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_0)
  %value_27 = fmul double -1.000000, 0x400921FB54442D18
  %value_28 = fdiv double %value_27, 4.000000
  %value_29 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_30 = fdiv double %value_29, 2.000000
  %value_31 = fsub double %value_28, %value_30
  call void @__quantum__qis__ry__body(double %value_31, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %carry_0)
  %value_32 = fmul double -1.000000, 0x400921FB54442D18
  %value_33 = fdiv double %value_32, 4.000000
  %value_34 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_35 = fdiv double %value_34, 2.000000
  %value_36 = fsub double %value_33, %value_35
  call void @__quantum__qis__ry__body(double %value_36, ptr %carry_0)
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

; Level 3, the induction map: the left word grows, and the digit becomes letter 3 of the right.
define void @snqft_induce_3(ptr %left_0, ptr %left_1, ptr %left_2, ptr %digit_0, ptr %digit_1) {
entry:
  call void @snqft_place_of_digit_3(ptr %digit_0, ptr %digit_1)
  call void @snqft_step_2_in_level_3(ptr %digit_0, ptr %digit_1, ptr %left_1, ptr %left_0)
  call void @snqft_last_cell_3_recoded(ptr %left_0, ptr %digit_0, ptr %digit_1, ptr %left_1, ptr %left_2)
  ret void
}

; Digit k becomes a code for the index i = 4 - k. For i = 1 to 4: [1, 0, 2, 3].
define void @snqft_place_of_digit_4(ptr %digit_0, ptr %digit_1) {
entry:
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %digit_0)
  call void @__quantum__qis__x__body(ptr %digit_0)
  call void @__quantum__qis__x__body(ptr %digit_1)
  ret void
}

; Run cell 2 where star has entered, i <= 2, which is carry < 2.
define void @snqft_step_2_in_level_4(ptr %carry_0, ptr %carry_1, ptr %hand_0, ptr %slot_0) {
entry:
  call void @__quantum__qis__x__body(ptr %carry_1)
  call void @snqft_cell_2_recoded(ptr %carry_0, ptr %hand_0, ptr %slot_0, ptr %carry_1)
  call void @__quantum__qis__x__body(ptr %carry_1)
  ret void
}

; A_lambda for each shape of size 2: star, stored as |2>, or a removable row becomes the addable rows.
define void @snqft_embed_3_if(ptr %shape_0, ptr %carry_0, ptr %carry_1, ptr %enable_0) {
entry:
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %carry_1, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %carry_1, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %carry_1)
  %value = fdiv double 0x400921FB54442D18, 4.000000
  %value_2 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_3 = fdiv double %value_2, 2.000000
  %value_4 = fadd double %value, %value_3
  call void @__quantum__qis__ry__body(double %value_4, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %carry_1)
  %value_5 = fdiv double 0x400921FB54442D18, 2.000000
  %value_6 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_7 = fdiv double %value_6, 2.000000
  %value_8 = fsub double %value_5, %value_7
  call void @__quantum__qis__ry__body(double %value_8, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_1)
  %value_9 = fmul double -1.000000, 0x400921FB54442D18
  %value_10 = fdiv double %value_9, 2.000000
  %value_11 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_12 = fdiv double %value_11, 2.000000
  %value_13 = fadd double %value_10, %value_12
  call void @__quantum__qis__ry__body(double %value_13, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %carry_1)
  %value_14 = fmul double -1.000000, 0x400921FB54442D18
  %value_15 = fdiv double %value_14, 4.000000
  %value_16 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_17 = fdiv double %value_16, 2.000000
  %value_18 = fsub double %value_15, %value_17
  call void @__quantum__qis__ry__body(double %value_18, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %carry_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %carry_1)
  %value_19 = fdiv double 0x400921FB54442D18, 4.000000
  %value_20 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_21 = fdiv double %value_20, 2.000000
  %value_22 = fadd double %value_19, %value_21
  call void @__quantum__qis__ry__body(double %value_22, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %carry_0)
  %value_23 = fdiv double 0x400921FB54442D18, 4.000000
  %value_24 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_25 = fdiv double %value_24, 2.000000
  %value_26 = fadd double %value_23, %value_25
  call void @__quantum__qis__ry__body(double %value_26, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_0)
  %value_27 = fmul double -1.000000, 0x400921FB54442D18
  %value_28 = fdiv double %value_27, 4.000000
  %value_29 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_30 = fdiv double %value_29, 2.000000
  %value_31 = fsub double %value_28, %value_30
  call void @__quantum__qis__ry__body(double %value_31, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %carry_0)
  %value_32 = fmul double -1.000000, 0x400921FB54442D18
  %value_33 = fdiv double %value_32, 4.000000
  %value_34 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_35 = fdiv double %value_34, 2.000000
  %value_36 = fsub double %value_33, %value_35
  call void @__quantum__qis__ry__body(double %value_36, ptr %carry_0)
  ret void
}

; Cell 3: A_lambda unless this is a detour; then swap the hand with letter 3.
define void @snqft_cell_3(ptr %shape_0, ptr %carry_0, ptr %carry_1, ptr %hand_0, ptr %hand_1, ptr %slot_0, ptr %slot_1, ptr %enable_0) {
entry:
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %hand_0)
  call void @snqft_embed_3_if(ptr %shape_0, ptr %carry_0, ptr %carry_1, ptr %hand_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %hand_0)
  call void @__quantum__qis__cx__body(ptr %hand_0, ptr %slot_0)
  call void @snqft_take_difference(ptr %enable_0, ptr %slot_0, ptr %carry_0, ptr %hand_0)
  call void @snqft_take_difference(ptr %enable_0, ptr %slot_1, ptr %carry_1, ptr %hand_1)
  call void @__quantum__qis__cx__body(ptr %hand_0, ptr %slot_0)
  call void @__quantum__qis__cx__body(ptr %hand_1, ptr %slot_1)
  ret void
}

; Run cell 3 where star has entered, i <= 3, which is carry < 3.
define void @snqft_step_3_in_level_4(ptr %shape_0, ptr %carry_0, ptr %carry_1, ptr %hand_0, ptr %hand_1, ptr %slot_0, ptr %slot_1, ptr %work_0) {
entry:
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %carry_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %carry_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %work_0)
  call void @snqft_cell_3(ptr %shape_0, ptr %carry_0, ptr %carry_1, ptr %hand_0, ptr %hand_1, ptr %slot_0, ptr %slot_1, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %carry_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %carry_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  ret void
}

; Add box 3 to the shape, which is kept as a few counts of letters.
define void @snqft_add_box_3(ptr %shape_0, ptr %row_0, ptr %row_1) {
entry:
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_0)
  ret void
}

; A_lambda for each shape of size 3: star, stored as |3>, or a removable row becomes the addable rows.
define void @snqft_embed_4_if(ptr %shape_0, ptr %shape_1, ptr %carry_0, ptr %carry_1, ptr %enable_0, ptr %work_0, ptr %work_1) {
entry:
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %carry_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %carry_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %carry_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %carry_1)
  call void @__quantum__qis__ry__body(double 0xBFF0C152382D7365, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0x3FF0C152382D7365, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %carry_1)
  call void @__quantum__qis__x__body(ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0x3FF921FB54442D18, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0xBFF921FB54442D18, ptr %carry_0)
  call void @__quantum__qis__x__body(ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__rz__body(double 0xBFF921FB54442D18, ptr %carry_0)
  call void @__quantum__qis__h__body(ptr %carry_0)
  call void @__quantum__qis__rz__body(double 0xBFF921FB54442D18, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %carry_1)
  call void @__quantum__qis__rz__body(double 0x3FF921FB54442D18, ptr %carry_1)
  call void @__quantum__qis__h__body(ptr %carry_0)
  %value = fmul double 3.000000, 0x400921FB54442D18
  %value_2 = fdiv double %value, 4.000000
  %value_3 = call double @snqft_atan_sqrt(double 1.000000, double 9.000000)
  %value_4 = fdiv double %value_3, 2.000000
  %value_5 = fadd double %value_2, %value_4
  %value_6 = call double @snqft_atan_sqrt(double 2.000000, double 3.000000)
  %value_7 = fdiv double %value_6, 2.000000
  %value_8 = fadd double %value_5, %value_7
  call void @__quantum__qis__rz__body(double %value_8, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %carry_0)
  %value_9 = fmul double -1.000000, 0x400921FB54442D18
  %value_10 = fdiv double %value_9, 4.000000
  %value_11 = call double @snqft_atan_sqrt(double 1.000000, double 9.000000)
  %value_12 = fdiv double %value_11, 2.000000
  %value_13 = fadd double %value_10, %value_12
  %value_14 = call double @snqft_atan_sqrt(double 2.000000, double 3.000000)
  %value_15 = fdiv double %value_14, 2.000000
  %value_16 = fsub double %value_13, %value_15
  call void @__quantum__qis__rz__body(double %value_16, ptr %carry_0)
  %value_17 = fdiv double 0x400921FB54442D18, 4.000000
  %value_18 = call double @snqft_atan_sqrt(double 3.000000, double 5.000000)
  %value_19 = fdiv double %value_18, 2.000000
  %value_20 = fadd double %value_17, %value_19
  call void @__quantum__qis__ry__body(double %value_20, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %carry_0)
  %value_21 = fmul double -1.000000, 0x400921FB54442D18
  %value_22 = fdiv double %value_21, 4.000000
  %value_23 = call double @snqft_atan_sqrt(double 3.000000, double 5.000000)
  %value_24 = fdiv double %value_23, 2.000000
  %value_25 = fsub double %value_22, %value_24
  call void @__quantum__qis__ry__body(double %value_25, ptr %carry_0)
  %value_26 = fmul double -1.000000, 0x400921FB54442D18
  %value_27 = fdiv double %value_26, 2.000000
  %value_28 = call double @snqft_atan_sqrt(double 1.000000, double 9.000000)
  %value_29 = fsub double %value_27, %value_28
  call void @__quantum__qis__rz__body(double %value_29, ptr %carry_0)
  %value_30 = fdiv double 0x400921FB54442D18, 4.000000
  %value_31 = call double @snqft_atan_sqrt(double 1.000000, double 9.000000)
  %value_32 = fdiv double %value_31, 2.000000
  %value_33 = fadd double %value_30, %value_32
  %value_34 = call double @snqft_atan_sqrt(double 2.000000, double 3.000000)
  %value_35 = fdiv double %value_34, 2.000000
  %value_36 = fadd double %value_33, %value_35
  call void @__quantum__qis__ry__body(double %value_36, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %carry_1)
  %value_37 = fmul double -1.000000, 0x400921FB54442D18
  %value_38 = fdiv double %value_37, 4.000000
  %value_39 = call double @snqft_atan_sqrt(double 1.000000, double 9.000000)
  %value_40 = fdiv double %value_39, 2.000000
  %value_41 = fadd double %value_38, %value_40
  %value_42 = call double @snqft_atan_sqrt(double 2.000000, double 3.000000)
  %value_43 = fdiv double %value_42, 2.000000
  %value_44 = fsub double %value_41, %value_43
  call void @__quantum__qis__ry__body(double %value_44, ptr %carry_1)
  %value_45 = fdiv double 0x400921FB54442D18, 4.000000
  %value_46 = call double @snqft_atan_sqrt(double 3.000000, double 5.000000)
  %value_47 = fdiv double %value_46, 2.000000
  %value_48 = fadd double %value_45, %value_47
  call void @__quantum__qis__rz__body(double %value_48, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %carry_1)
  %value_49 = fmul double -1.000000, 0x400921FB54442D18
  %value_50 = fdiv double %value_49, 4.000000
  %value_51 = call double @snqft_atan_sqrt(double 3.000000, double 5.000000)
  %value_52 = fdiv double %value_51, 2.000000
  %value_53 = fsub double %value_50, %value_52
  call void @__quantum__qis__rz__body(double %value_53, ptr %carry_1)
  %value_54 = call double @snqft_atan_sqrt(double 1.000000, double 9.000000)
  %value_55 = fmul double -1.000000, %value_54
  call void @__quantum__qis__ry__body(double %value_55, ptr %carry_1)
  call void @__quantum__qis__h__body(ptr %carry_0)
  call void @__quantum__qis__rz__body(double 0xBFF921FB54442D18, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %carry_1)
  call void @__quantum__qis__rz__body(double 0x3FF921FB54442D18, ptr %carry_1)
  call void @__quantum__qis__h__body(ptr %carry_0)
  call void @__quantum__qis__rz__body(double 0x3FF921FB54442D18, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE0C152382D7365, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0xBFE0C152382D7365, ptr %carry_0)
  call void @__quantum__qis__x__body(ptr %shape_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %shape_0)
  call void @__quantum__qis__x__body(ptr %shape_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %shape_1)
  ret void
}

; Cell 4, the last: A_lambda unless this is a detour; the hand becomes letter 4.
define void @snqft_last_cell_4(ptr %shape_0, ptr %shape_1, ptr %carry_0, ptr %carry_1, ptr %hand_0, ptr %hand_1, ptr %work_0, ptr %work_1, ptr %work_2) {
entry:
  call void @__quantum__qis__x__body(ptr %hand_0)
  call void @__quantum__qis__x__body(ptr %hand_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %hand_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %hand_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %hand_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %hand_0)
  call void @__quantum__qis__x__body(ptr %hand_1)
  call void @snqft_embed_4_if(ptr %shape_0, ptr %shape_1, ptr %carry_0, ptr %carry_1, ptr %work_0, ptr %work_1, ptr %work_2)
  call void @__quantum__qis__x__body(ptr %hand_1)
  call void @__quantum__qis__x__body(ptr %hand_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %hand_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %hand_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %hand_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %hand_1)
  call void @__quantum__qis__x__body(ptr %hand_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %hand_0)
  call void @__quantum__qis__cx__body(ptr %carry_1, ptr %hand_1)
  ret void
}

; The inverse of: Add box 3 to the shape, which is kept as a few counts of letters.
define void @snqft_add_box_3_inverse(ptr %shape_0, ptr %row_0, ptr %row_1) {
entry:
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_0)
  ret void
}

; Level 4, the induction map: the left word grows, and the digit becomes letter 4 of the right.
define void @snqft_induce_4(ptr %left_0, ptr %left_1, ptr %left_2, ptr %left_3, ptr %left_4, ptr %digit_0, ptr %digit_1, ptr %work_0, ptr %work_1, ptr %work_2) {
entry:
  call void @snqft_place_of_digit_4(ptr %digit_0, ptr %digit_1)
  call void @snqft_step_2_in_level_4(ptr %digit_0, ptr %digit_1, ptr %left_3, ptr %left_0)
  call void @snqft_step_3_in_level_4(ptr %left_0, ptr %digit_0, ptr %digit_1, ptr %left_3, ptr %left_4, ptr %left_1, ptr %left_2, ptr %work_0)
  call void @snqft_add_box_3(ptr %left_0, ptr %left_1, ptr %left_2)
  call void @snqft_last_cell_4(ptr %left_0, ptr %left_2, ptr %digit_0, ptr %digit_1, ptr %left_3, ptr %left_4, ptr %work_0, ptr %work_1, ptr %work_2)
  call void @snqft_add_box_3_inverse(ptr %left_0, ptr %left_1, ptr %left_2)
  ret void
}

; The Fourier transform of S_4.
define void @snqft_fourier_4(ptr %left_0, ptr %left_1, ptr %left_2, ptr %left_3, ptr %left_4, ptr %right_0, ptr %right_1, ptr %right_2, ptr %right_3, ptr %right_4, ptr %work_0, ptr %work_1, ptr %work_2) {
entry:
  call void @snqft_induce_2(ptr %left_0, ptr %right_0)
  call void @snqft_induce_3(ptr %left_0, ptr %left_1, ptr %left_2, ptr %right_1, ptr %right_2)
  call void @snqft_induce_4(ptr %left_0, ptr %left_1, ptr %left_2, ptr %left_3, ptr %left_4, ptr %right_3, ptr %right_4, ptr %work_0, ptr %work_1, ptr %work_2)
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

!llvm.module.flags = !{!0, !1, !2, !3, !4, !5}

!0 = !{i32 1, !"qir_major_version", i32 2}
!1 = !{i32 7, !"qir_minor_version", i32 0}
!2 = !{i32 1, !"dynamic_qubit_management", i1 false}
!3 = !{i32 1, !"dynamic_result_management", i1 false}
!4 = !{i32 1, !"ir_functions", i1 true}
!5 = !{i32 5, !"float_computations", !{!"double"}}
