; The Fourier transform of S_3: <Q,R|F|g> = sqrt(d/3!) R(g)[Q,R] in Young's orthogonal form.
; Beals construction, classical angles. After Bruinsma, Grinko and Ozols,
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
source_filename = "snqft-codegen --n 3 --construction beals --angles classical"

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
  call void @snqft_fourier_3(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 5 to ptr), ptr inttoptr (i64 6 to ptr), ptr inttoptr (i64 7 to ptr), ptr inttoptr (i64 8 to ptr), ptr inttoptr (i64 9 to ptr), ptr inttoptr (i64 10 to ptr), ptr inttoptr (i64 11 to ptr), ptr inttoptr (i64 12 to ptr), ptr inttoptr (i64 13 to ptr), ptr inttoptr (i64 14 to ptr), ptr inttoptr (i64 15 to ptr), ptr inttoptr (i64 16 to ptr), ptr inttoptr (i64 17 to ptr), ptr inttoptr (i64 18 to ptr), ptr inttoptr (i64 19 to ptr), ptr inttoptr (i64 20 to ptr), ptr inttoptr (i64 21 to ptr), ptr inttoptr (i64 22 to ptr), ptr inttoptr (i64 23 to ptr))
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

; Add a box in the given row, making a shape of size up to 1.
define void @snqft_add_box_1(ptr %shape_0) {
entry:
  call void @__quantum__qis__x__body(ptr %shape_0)
  ret void
}

; Turn each row of a word into its box's content; find the shape.
define void @snqft_to_contents_1(ptr %shape_0) {
entry:
  call void @snqft_add_box_1(ptr %shape_0)
  ret void
}

; V_k: exchange star and the index k, stored as digit 1, where no new box has been added.
define void @snqft_v_digit_1_in_1(ptr %digit_0, ptr %star_0, ptr %new_box_0, ptr %new_box_1, ptr %new_box_2, ptr %work_0, ptr %work_1) {
entry:
  call void @__quantum__qis__cx__body(ptr %star_0, ptr %digit_0)
  call void @__quantum__qis__x__body(ptr %new_box_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %new_box_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %new_box_2)
  call void @__quantum__qis__h__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %star_0)
  call void @__quantum__qis__t__adj(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %star_0)
  call void @__quantum__qis__t__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %star_0)
  call void @__quantum__qis__t__adj(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %star_0)
  call void @__quantum__qis__t__body(ptr %new_box_2)
  call void @__quantum__qis__t__body(ptr %star_0)
  call void @__quantum__qis__h__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %new_box_2)
  call void @__quantum__qis__t__body(ptr %work_1)
  call void @__quantum__qis__t__adj(ptr %new_box_2)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %new_box_2)
  call void @__quantum__qis__x__body(ptr %new_box_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %new_box_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %new_box_0)
  call void @__quantum__qis__cx__body(ptr %star_0, ptr %digit_0)
  ret void
}

; |0> -> sum of sqrt(w_a) |a> over the addable rows a, for each shape of size 1.
define void @snqft_successors_2_if(ptr %shape_0, ptr %carry_0, ptr %enable_0) {
entry:
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %carry_0)
  ret void
}

; The inverse of: Undo carry_bit, but leave the sum bit in b.
define void @snqft_sum_bit_inverse(ptr %carry_0, ptr %a_0, ptr %b_0, ptr %out_0) {
entry:
  call void @__quantum__qis__cx__body(ptr %a_0, ptr %b_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %a_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %b_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %a_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %b_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %out_0)
  ret void
}

; The inverse of: out = majority(carry, a, b), leaving the carry XORed into a and b.
define void @snqft_carry_bit_inverse(ptr %carry_0, ptr %a_0, ptr %b_0, ptr %out_0) {
entry:
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %b_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %a_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %b_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %b_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %a_0)
  ret void
}

; The inverse of: target += source + carry, modulo 2^2.
define void @snqft_add_uint1_to_2_with_carry_inverse(ptr %source_0, ptr %target_0, ptr %target_1, ptr %carry_0, ptr %work_0) {
entry:
  call void @snqft_sum_bit_inverse(ptr %carry_0, ptr %source_0, ptr %target_0, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %target_1)
  call void @snqft_carry_bit_inverse(ptr %carry_0, ptr %source_0, ptr %target_0, ptr %work_0)
  ret void
}

; The content of the next box in this row.
define void @snqft_content_of_row_1(ptr %shape_0, ptr %row_0, ptr %content_0, ptr %content_1, ptr %work_0, ptr %work_1) {
entry:
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__h__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %content_0)
  call void @__quantum__qis__t__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %content_0)
  call void @__quantum__qis__t__body(ptr %shape_0)
  call void @__quantum__qis__t__body(ptr %content_0)
  call void @__quantum__qis__h__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_0)
  call void @__quantum__qis__t__body(ptr %row_0)
  call void @__quantum__qis__t__adj(ptr %shape_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_0)
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__x__body(ptr %work_0)
  call void @snqft_add_uint1_to_2_with_carry_inverse(ptr %row_0, ptr %content_0, ptr %content_1, ptr %work_0, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %work_0)
  ret void
}

; U-up: where the index is star, put the new box in every addable corner.
define void @snqft_u_up_2(ptr %star_0, ptr %view_0, ptr %carry_0, ptr %slot_0, ptr %slot_1, ptr %work_0, ptr %work_1) {
entry:
  call void @snqft_successors_2_if(ptr %view_0, ptr %carry_0, ptr %star_0)
  call void @snqft_content_of_row_1(ptr %view_0, ptr %carry_0, ptr %slot_0, ptr %slot_1, ptr %work_0, ptr %work_1)
  ret void
}

; The inverse of: R(sigma_1): a sign where box 2 lies below box 1.
define void @snqft_sigma_1_if_inverse(ptr %left_0, ptr %signs_0, ptr %enable_0) {
entry:
  call void @__quantum__qis__ry__body(double 0x3FF921FB54442D18, ptr %signs_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %signs_0)
  call void @__quantum__qis__ry__body(double 0xBFF921FB54442D18, ptr %signs_0)
  ret void
}

; out = majority(carry, a, b), leaving the carry XORed into a and b.
define void @snqft_carry_bit(ptr %carry_0, ptr %a_0, ptr %b_0, ptr %out_0) {
entry:
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %a_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %b_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %b_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %a_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %b_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %out_0)
  ret void
}

; Undo carry_bit, but leave the sum bit in b.
define void @snqft_sum_bit(ptr %carry_0, ptr %a_0, ptr %b_0, ptr %out_0) {
entry:
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %b_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %a_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %b_0, ptr %out_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %out_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %out_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %a_0)
  call void @__quantum__qis__cx__body(ptr %a_0, ptr %b_0)
  ret void
}

; target += source + carry, modulo 2^2.
define void @snqft_add_uint1_to_2_with_carry(ptr %source_0, ptr %target_0, ptr %target_1, ptr %carry_0, ptr %work_0) {
entry:
  call void @snqft_carry_bit(ptr %carry_0, ptr %source_0, ptr %target_0, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %target_1)
  call void @snqft_sum_bit(ptr %carry_0, ptr %source_0, ptr %target_0, ptr %work_0)
  ret void
}

; The inverse of: The content of the next box in this row.
define void @snqft_content_of_row_1_inverse(ptr %shape_0, ptr %row_0, ptr %content_0, ptr %content_1, ptr %work_0, ptr %work_1) {
entry:
  call void @__quantum__qis__x__body(ptr %work_0)
  call void @snqft_add_uint1_to_2_with_carry(ptr %row_0, ptr %content_0, ptr %content_1, ptr %work_0, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %work_0)
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_0)
  call void @__quantum__qis__t__body(ptr %shape_0)
  call void @__quantum__qis__t__adj(ptr %row_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_0)
  call void @__quantum__qis__h__body(ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %shape_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %content_0)
  call void @__quantum__qis__t__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %content_0)
  call void @__quantum__qis__t__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %content_0)
  call void @__quantum__qis__h__body(ptr %content_0)
  call void @__quantum__qis__x__body(ptr %row_0)
  ret void
}

; The inverse of: |0> -> sum of sqrt(w_a) |a> over the addable rows a, for each shape of size 1.
define void @snqft_successors_2_if_inverse(ptr %shape_0, ptr %carry_0, ptr %enable_0) {
entry:
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %carry_0)
  ret void
}

; The inverse of: U-up: where the index is star, put the new box in every addable corner.
define void @snqft_u_up_2_inverse(ptr %star_0, ptr %view_0, ptr %carry_0, ptr %slot_0, ptr %slot_1, ptr %work_0, ptr %work_1) {
entry:
  call void @snqft_content_of_row_1_inverse(ptr %view_0, ptr %carry_0, ptr %slot_0, ptr %slot_1, ptr %work_0, ptr %work_1)
  call void @snqft_successors_2_if_inverse(ptr %view_0, ptr %carry_0, ptr %star_0)
  ret void
}

; V_k: exchange star and the index k, stored as digit 0, where no new box has been added.
define void @snqft_v_digit_0_in_1(ptr %digit_0, ptr %star_0, ptr %new_box_0, ptr %new_box_1, ptr %new_box_2, ptr %work_0, ptr %work_1) {
entry:
  call void @__quantum__qis__x__body(ptr %digit_0)
  call void @__quantum__qis__x__body(ptr %new_box_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %new_box_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %new_box_2)
  call void @__quantum__qis__h__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %star_0)
  call void @__quantum__qis__t__adj(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %star_0)
  call void @__quantum__qis__t__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %star_0)
  call void @__quantum__qis__t__adj(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %star_0)
  call void @__quantum__qis__t__body(ptr %new_box_2)
  call void @__quantum__qis__t__body(ptr %star_0)
  call void @__quantum__qis__h__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %new_box_2)
  call void @__quantum__qis__t__body(ptr %work_1)
  call void @__quantum__qis__t__adj(ptr %new_box_2)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %new_box_2)
  call void @__quantum__qis__x__body(ptr %new_box_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %new_box_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %new_box_0)
  call void @__quantum__qis__x__body(ptr %digit_0)
  ret void
}

; Add a box in the given row, making a shape of size up to 2.
define void @snqft_add_box_2(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %row_0) {
entry:
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_1)
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__h__body(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %shape_2)
  call void @__quantum__qis__t__adj(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_2)
  call void @__quantum__qis__t__body(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %shape_2)
  call void @__quantum__qis__t__adj(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_2)
  call void @__quantum__qis__t__body(ptr %shape_0)
  call void @__quantum__qis__t__body(ptr %shape_2)
  call void @__quantum__qis__h__body(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_0)
  call void @__quantum__qis__t__body(ptr %row_0)
  call void @__quantum__qis__t__adj(ptr %shape_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_0)
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_0)
  call void @__quantum__qis__x__body(ptr %shape_0)
  ret void
}

; Level 2, the induction map: the left word grows, and the digit becomes letter 2 of the right.
define void @snqft_induce_2(ptr %left_0, ptr %signs_0, ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %digit_0, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3) {
entry:
  call void @snqft_v_digit_1_in_1(ptr %digit_0, ptr %work_1, ptr %left_0, ptr %signs_0, ptr %work_0, ptr %work_2, ptr %work_3)
  call void @snqft_u_up_2(ptr %work_1, ptr %shape_0, ptr %work_0, ptr %left_0, ptr %signs_0, ptr %work_2, ptr %work_3)
  call void @snqft_sigma_1_if_inverse(ptr %left_0, ptr %signs_0, ptr %work_1)
  call void @snqft_u_up_2_inverse(ptr %work_1, ptr %shape_0, ptr %work_0, ptr %left_0, ptr %signs_0, ptr %work_2, ptr %work_3)
  call void @snqft_v_digit_0_in_1(ptr %digit_0, ptr %work_1, ptr %left_0, ptr %signs_0, ptr %work_0, ptr %work_2, ptr %work_3)
  call void @snqft_u_up_2(ptr %work_1, ptr %shape_0, ptr %work_0, ptr %left_0, ptr %signs_0, ptr %work_2, ptr %work_3)
  call void @__quantum__qis__x__body(ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %digit_0)
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %work_0)
  call void @snqft_add_box_2(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %digit_0)
  ret void
}

; V_k: exchange star and the index k, stored as digit 2, where no new box has been added.
define void @snqft_v_digit_2_in_2(ptr %digit_0, ptr %digit_1, ptr %star_0, ptr %new_box_0, ptr %new_box_1, ptr %new_box_2, ptr %new_box_3, ptr %new_box_4, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4) {
entry:
  call void @__quantum__qis__cx__body(ptr %star_0, ptr %digit_1)
  call void @__quantum__qis__x__body(ptr %digit_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %new_box_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %new_box_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__x__body(ptr %new_box_2)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %work_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__x__body(ptr %new_box_3)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %new_box_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %work_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %new_box_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__x__body(ptr %new_box_4)
  call void @__quantum__qis__h__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %new_box_4, ptr %star_0)
  call void @__quantum__qis__t__adj(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %star_0)
  call void @__quantum__qis__t__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %new_box_4, ptr %star_0)
  call void @__quantum__qis__t__adj(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %star_0)
  call void @__quantum__qis__t__body(ptr %new_box_4)
  call void @__quantum__qis__t__body(ptr %star_0)
  call void @__quantum__qis__h__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %new_box_4)
  call void @__quantum__qis__t__body(ptr %work_4)
  call void @__quantum__qis__t__adj(ptr %new_box_4)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %new_box_4)
  call void @__quantum__qis__x__body(ptr %new_box_4)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %new_box_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %work_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %new_box_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_4)
  call void @__quantum__qis__x__body(ptr %new_box_3)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %work_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_3)
  call void @__quantum__qis__x__body(ptr %new_box_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_2)
  call void @__quantum__qis__x__body(ptr %new_box_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %new_box_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %digit_0)
  call void @__quantum__qis__cx__body(ptr %star_0, ptr %digit_1)
  ret void
}

; |0> -> sum of sqrt(w_a) |a> over the addable rows a, for each shape of size 2.
define void @snqft_successors_3_if(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %carry_0, ptr %carry_1, ptr %enable_0, ptr %work_0) {
entry:
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_2, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_2, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  %value = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  call void @__quantum__qis__ry__body(double %value, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %carry_0)
  %value_2 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_3 = fmul double -1.000000, %value_2
  call void @__quantum__qis__ry__body(double %value_3, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %work_0)
  %value_4 = fdiv double 0x400921FB54442D18, 2.000000
  %value_5 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_6 = fsub double %value_4, %value_5
  call void @__quantum__qis__ry__body(double %value_6, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %carry_1)
  %value_7 = fmul double -1.000000, 0x400921FB54442D18
  %value_8 = fdiv double %value_7, 2.000000
  %value_9 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_10 = fadd double %value_8, %value_9
  call void @__quantum__qis__ry__body(double %value_10, ptr %carry_1)
  call void @__quantum__qis__x__body(ptr %shape_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_2, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_2, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %shape_2)
  ret void
}

; The inverse of: target += source + carry, modulo 2^3.
define void @snqft_add_uint2_to_3_with_carry_inverse(ptr %source_0, ptr %source_1, ptr %target_0, ptr %target_1, ptr %target_2, ptr %carry_0, ptr %work_0, ptr %work_1) {
entry:
  call void @snqft_sum_bit_inverse(ptr %carry_0, ptr %source_0, ptr %target_0, ptr %work_0)
  call void @snqft_sum_bit_inverse(ptr %work_0, ptr %source_1, ptr %target_1, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %target_2)
  call void @snqft_carry_bit_inverse(ptr %work_0, ptr %source_1, ptr %target_1, ptr %work_1)
  call void @snqft_carry_bit_inverse(ptr %carry_0, ptr %source_0, ptr %target_0, ptr %work_0)
  ret void
}

; The content of the next box in this row.
define void @snqft_content_of_row_2(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %row_0, ptr %row_1, ptr %content_0, ptr %content_1, ptr %content_2, ptr %work_0, ptr %work_1, ptr %work_2) {
entry:
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__h__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %content_0)
  call void @__quantum__qis__t__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %content_0)
  call void @__quantum__qis__t__body(ptr %shape_1)
  call void @__quantum__qis__t__body(ptr %content_0)
  call void @__quantum__qis__h__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_1)
  call void @__quantum__qis__t__body(ptr %work_0)
  call void @__quantum__qis__t__adj(ptr %shape_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_1)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %work_0)
  call void @__quantum__qis__h__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %content_0)
  call void @__quantum__qis__t__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %content_0)
  call void @__quantum__qis__t__body(ptr %shape_0)
  call void @__quantum__qis__t__body(ptr %content_0)
  call void @__quantum__qis__h__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_0)
  call void @__quantum__qis__t__body(ptr %work_0)
  call void @__quantum__qis__t__adj(ptr %shape_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_0)
  call void @__quantum__qis__h__body(ptr %content_1)
  call void @__quantum__qis__cx__body(ptr %shape_2, ptr %content_1)
  call void @__quantum__qis__t__adj(ptr %content_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %content_1)
  call void @__quantum__qis__t__body(ptr %content_1)
  call void @__quantum__qis__cx__body(ptr %shape_2, ptr %content_1)
  call void @__quantum__qis__t__adj(ptr %content_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %content_1)
  call void @__quantum__qis__t__body(ptr %shape_2)
  call void @__quantum__qis__t__body(ptr %content_1)
  call void @__quantum__qis__h__body(ptr %content_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_2)
  call void @__quantum__qis__t__body(ptr %work_0)
  call void @__quantum__qis__t__adj(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_2)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__x__body(ptr %work_0)
  call void @snqft_add_uint2_to_3_with_carry_inverse(ptr %row_0, ptr %row_1, ptr %content_0, ptr %content_1, ptr %content_2, ptr %work_0, ptr %work_1, ptr %work_2)
  call void @__quantum__qis__x__body(ptr %work_0)
  ret void
}

; U-up: where the index is star, put the new box in every addable corner.
define void @snqft_u_up_3(ptr %star_0, ptr %view_0, ptr %view_1, ptr %view_2, ptr %carry_0, ptr %carry_1, ptr %slot_0, ptr %slot_1, ptr %slot_2, ptr %work_0, ptr %work_1, ptr %work_2) {
entry:
  call void @snqft_successors_3_if(ptr %view_0, ptr %view_1, ptr %view_2, ptr %carry_0, ptr %carry_1, ptr %star_0, ptr %work_0)
  call void @snqft_content_of_row_2(ptr %view_0, ptr %view_1, ptr %view_2, ptr %carry_0, ptr %carry_1, ptr %slot_0, ptr %slot_1, ptr %slot_2, ptr %work_0, ptr %work_1, ptr %work_2)
  ret void
}

; Flip every bit of the target where the flag is set.
define void @snqft_complement_3(ptr %flag_0, ptr %target_0, ptr %target_1, ptr %target_2) {
entry:
  call void @__quantum__qis__cx__body(ptr %flag_0, ptr %target_0)
  call void @__quantum__qis__cx__body(ptr %flag_0, ptr %target_1)
  call void @__quantum__qis__cx__body(ptr %flag_0, ptr %target_2)
  ret void
}

; The inverse of: target += bit, modulo 2^2.
define void @snqft_add_bit_to_2_inverse(ptr %bit_0, ptr %target_0, ptr %target_1, ptr %work_0) {
entry:
  call void @__quantum__qis__cx__body(ptr %bit_0, ptr %target_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %bit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %target_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %bit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  ret void
}

; The inverse of: Flip every bit of the target where the flag is set.
define void @snqft_complement_3_inverse(ptr %flag_0, ptr %target_0, ptr %target_1, ptr %target_2) {
entry:
  call void @__quantum__qis__cx__body(ptr %flag_0, ptr %target_2)
  call void @__quantum__qis__cx__body(ptr %flag_0, ptr %target_1)
  call void @__quantum__qis__cx__body(ptr %flag_0, ptr %target_0)
  ret void
}

; The inverse of: target += source, modulo 2^3.
define void @snqft_add_int2_to_3_inverse(ptr %source_0, ptr %source_1, ptr %target_0, ptr %target_1, ptr %target_2, ptr %work_0, ptr %work_1) {
entry:
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %target_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @snqft_complement_3(ptr %source_1, ptr %work_0, ptr %target_1, ptr %target_2)
  call void @snqft_add_bit_to_2_inverse(ptr %work_0, ptr %target_1, ptr %target_2, ptr %work_1)
  call void @snqft_complement_3_inverse(ptr %source_1, ptr %work_0, ptr %target_1, ptr %target_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  ret void
}

; target += source, modulo 2^2.
define void @snqft_add_int2_to_2(ptr %source_0, ptr %source_1, ptr %target_0, ptr %target_1, ptr %work_0) {
entry:
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_1, ptr %target_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %target_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %target_0)
  ret void
}

; Flip every bit of the target where the flag is set.
define void @snqft_complement_2(ptr %flag_0, ptr %target_0, ptr %target_1) {
entry:
  call void @__quantum__qis__cx__body(ptr %flag_0, ptr %target_0)
  call void @__quantum__qis__cx__body(ptr %flag_0, ptr %target_1)
  ret void
}

; Two contents become their mean, and |r| - 1 with the sign of r.
define void @snqft_orient_2_3(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %work_0, ptr %work_1) {
entry:
  call void @snqft_add_int2_to_3_inverse(ptr %left_0, ptr %signs_0, ptr %left_1, ptr %left_2, ptr %signs_1, ptr %work_0, ptr %work_1)
  call void @snqft_add_int2_to_2(ptr %left_2, ptr %signs_1, ptr %left_0, ptr %signs_0, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %signs_1)
  call void @snqft_add_bit_to_2_inverse(ptr %signs_1, ptr %left_1, ptr %left_2, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %signs_1)
  call void @snqft_complement_2(ptr %signs_1, ptr %left_1, ptr %left_2)
  ret void
}

; The inverse of: The 2 by 2 block of R(sigma), for axial distances |r| up to 2, by exact angles.
define void @snqft_mix_2_if_inverse(ptr %distance_0, ptr %sign_0, ptr %enable_0) {
entry:
  call void @__quantum__qis__ry__body(double 0x3FF0C152382D7365, ptr %sign_0)
  call void @__quantum__qis__cx__body(ptr %distance_0, ptr %sign_0)
  call void @__quantum__qis__ry__body(double 0x3FE0C152382D7365, ptr %sign_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %sign_0)
  call void @__quantum__qis__ry__body(double 0xBFE0C152382D7365, ptr %sign_0)
  call void @__quantum__qis__cx__body(ptr %distance_0, ptr %sign_0)
  call void @__quantum__qis__ry__body(double 0xBFF0C152382D7365, ptr %sign_0)
  ret void
}

; The inverse of: Flip every bit of the target where the flag is set.
define void @snqft_complement_2_inverse(ptr %flag_0, ptr %target_0, ptr %target_1) {
entry:
  call void @__quantum__qis__cx__body(ptr %flag_0, ptr %target_1)
  call void @__quantum__qis__cx__body(ptr %flag_0, ptr %target_0)
  ret void
}

; target += bit, modulo 2^2.
define void @snqft_add_bit_to_2(ptr %bit_0, ptr %target_0, ptr %target_1, ptr %work_0) {
entry:
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %bit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %target_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %bit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %bit_0, ptr %target_0)
  ret void
}

; The inverse of: target += source, modulo 2^2.
define void @snqft_add_int2_to_2_inverse(ptr %source_0, ptr %source_1, ptr %target_0, ptr %target_1, ptr %work_0) {
entry:
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %target_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %target_1)
  call void @__quantum__qis__cx__body(ptr %source_1, ptr %target_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  ret void
}

; target += source, modulo 2^3.
define void @snqft_add_int2_to_3(ptr %source_0, ptr %source_1, ptr %target_0, ptr %target_1, ptr %target_2, ptr %work_0, ptr %work_1) {
entry:
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @snqft_complement_3(ptr %source_1, ptr %work_0, ptr %target_1, ptr %target_2)
  call void @snqft_add_bit_to_2(ptr %work_0, ptr %target_1, ptr %target_2, ptr %work_1)
  call void @snqft_complement_3_inverse(ptr %source_1, ptr %work_0, ptr %target_1, ptr %target_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %target_0)
  ret void
}

; The inverse of: Two contents become their mean, and |r| - 1 with the sign of r.
define void @snqft_orient_2_3_inverse(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %work_0, ptr %work_1) {
entry:
  call void @snqft_complement_2_inverse(ptr %signs_1, ptr %left_1, ptr %left_2)
  call void @__quantum__qis__x__body(ptr %signs_1)
  call void @snqft_add_bit_to_2(ptr %signs_1, ptr %left_1, ptr %left_2, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %signs_1)
  call void @snqft_add_int2_to_2_inverse(ptr %left_2, ptr %signs_1, ptr %left_0, ptr %signs_0, ptr %work_0)
  call void @snqft_add_int2_to_3(ptr %left_0, ptr %signs_0, ptr %left_1, ptr %left_2, ptr %signs_1, ptr %work_0, ptr %work_1)
  ret void
}

; The inverse of: R(sigma_2): Young's orthogonal form on boxes 2 and 3.
define void @snqft_sigma_2_if_inverse(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %enable_0, ptr %work_0, ptr %work_1) {
entry:
  call void @snqft_orient_2_3(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %work_0, ptr %work_1)
  call void @snqft_mix_2_if_inverse(ptr %left_1, ptr %signs_1, ptr %enable_0)
  call void @snqft_orient_2_3_inverse(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %work_0, ptr %work_1)
  ret void
}

; The 2 by 2 block of R(sigma), for axial distances |r| up to 2, by exact angles.
define void @snqft_mix_2_if(ptr %distance_0, ptr %sign_0, ptr %enable_0) {
entry:
  call void @__quantum__qis__ry__body(double 0x3FF0C152382D7365, ptr %sign_0)
  call void @__quantum__qis__cx__body(ptr %distance_0, ptr %sign_0)
  call void @__quantum__qis__ry__body(double 0x3FE0C152382D7365, ptr %sign_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %sign_0)
  call void @__quantum__qis__ry__body(double 0xBFE0C152382D7365, ptr %sign_0)
  call void @__quantum__qis__cx__body(ptr %distance_0, ptr %sign_0)
  call void @__quantum__qis__ry__body(double 0xBFF0C152382D7365, ptr %sign_0)
  ret void
}

; R(sigma_2): Young's orthogonal form on boxes 2 and 3.
define void @snqft_sigma_2_if(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %enable_0, ptr %work_0, ptr %work_1) {
entry:
  call void @snqft_orient_2_3(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %work_0, ptr %work_1)
  call void @snqft_mix_2_if(ptr %left_1, ptr %signs_1, ptr %enable_0)
  call void @snqft_orient_2_3_inverse(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %work_0, ptr %work_1)
  ret void
}

; target += source + carry, modulo 2^3.
define void @snqft_add_uint2_to_3_with_carry(ptr %source_0, ptr %source_1, ptr %target_0, ptr %target_1, ptr %target_2, ptr %carry_0, ptr %work_0, ptr %work_1) {
entry:
  call void @snqft_carry_bit(ptr %carry_0, ptr %source_0, ptr %target_0, ptr %work_0)
  call void @snqft_carry_bit(ptr %work_0, ptr %source_1, ptr %target_1, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %target_2)
  call void @snqft_sum_bit(ptr %work_0, ptr %source_1, ptr %target_1, ptr %work_1)
  call void @snqft_sum_bit(ptr %carry_0, ptr %source_0, ptr %target_0, ptr %work_0)
  ret void
}

; The inverse of: The content of the next box in this row.
define void @snqft_content_of_row_2_inverse(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %row_0, ptr %row_1, ptr %content_0, ptr %content_1, ptr %content_2, ptr %work_0, ptr %work_1, ptr %work_2) {
entry:
  call void @__quantum__qis__x__body(ptr %work_0)
  call void @snqft_add_uint2_to_3_with_carry(ptr %row_0, ptr %row_1, ptr %content_0, ptr %content_1, ptr %content_2, ptr %work_0, ptr %work_1, ptr %work_2)
  call void @__quantum__qis__x__body(ptr %work_0)
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_2)
  call void @__quantum__qis__t__body(ptr %shape_2)
  call void @__quantum__qis__t__adj(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_2)
  call void @__quantum__qis__h__body(ptr %content_1)
  call void @__quantum__qis__t__adj(ptr %content_1)
  call void @__quantum__qis__t__adj(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %content_1)
  call void @__quantum__qis__t__body(ptr %content_1)
  call void @__quantum__qis__cx__body(ptr %shape_2, ptr %content_1)
  call void @__quantum__qis__t__adj(ptr %content_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %content_1)
  call void @__quantum__qis__t__body(ptr %content_1)
  call void @__quantum__qis__cx__body(ptr %shape_2, ptr %content_1)
  call void @__quantum__qis__h__body(ptr %content_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_0)
  call void @__quantum__qis__t__body(ptr %shape_0)
  call void @__quantum__qis__t__adj(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_0)
  call void @__quantum__qis__h__body(ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %shape_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %content_0)
  call void @__quantum__qis__t__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %content_0)
  call void @__quantum__qis__t__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %content_0)
  call void @__quantum__qis__h__body(ptr %content_0)
  call void @__quantum__qis__x__body(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_1)
  call void @__quantum__qis__t__body(ptr %shape_1)
  call void @__quantum__qis__t__adj(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_1)
  call void @__quantum__qis__h__body(ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %shape_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %content_0)
  call void @__quantum__qis__t__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %content_0)
  call void @__quantum__qis__t__adj(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %content_0)
  call void @__quantum__qis__t__body(ptr %content_0)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %content_0)
  call void @__quantum__qis__h__body(ptr %content_0)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %row_1)
  ret void
}

; The inverse of: |0> -> sum of sqrt(w_a) |a> over the addable rows a, for each shape of size 2.
define void @snqft_successors_3_if_inverse(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %carry_0, ptr %carry_1, ptr %enable_0, ptr %work_0) {
entry:
  call void @__quantum__qis__x__body(ptr %shape_2)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_2, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_2, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %shape_2)
  %value = fdiv double 0x400921FB54442D18, 2.000000
  %value_2 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_3 = fsub double %value, %value_2
  call void @__quantum__qis__ry__body(double %value_3, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %carry_1)
  %value_4 = fmul double -1.000000, 0x400921FB54442D18
  %value_5 = fdiv double %value_4, 2.000000
  %value_6 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_7 = fadd double %value_5, %value_6
  call void @__quantum__qis__ry__body(double %value_7, ptr %carry_1)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %work_0)
  %value_8 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  call void @__quantum__qis__ry__body(double %value_8, ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %carry_0)
  %value_9 = call double @snqft_atan_sqrt(double 1.000000, double 2.000000)
  %value_10 = fmul double -1.000000, %value_9
  call void @__quantum__qis__ry__body(double %value_10, ptr %carry_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_2, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %enable_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_2, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  ret void
}

; The inverse of: U-up: where the index is star, put the new box in every addable corner.
define void @snqft_u_up_3_inverse(ptr %star_0, ptr %view_0, ptr %view_1, ptr %view_2, ptr %carry_0, ptr %carry_1, ptr %slot_0, ptr %slot_1, ptr %slot_2, ptr %work_0, ptr %work_1, ptr %work_2) {
entry:
  call void @snqft_content_of_row_2_inverse(ptr %view_0, ptr %view_1, ptr %view_2, ptr %carry_0, ptr %carry_1, ptr %slot_0, ptr %slot_1, ptr %slot_2, ptr %work_0, ptr %work_1, ptr %work_2)
  call void @snqft_successors_3_if_inverse(ptr %view_0, ptr %view_1, ptr %view_2, ptr %carry_0, ptr %carry_1, ptr %star_0, ptr %work_0)
  ret void
}

; V_k: exchange star and the index k, stored as digit 1, where no new box has been added.
define void @snqft_v_digit_1_in_2(ptr %digit_0, ptr %digit_1, ptr %star_0, ptr %new_box_0, ptr %new_box_1, ptr %new_box_2, ptr %new_box_3, ptr %new_box_4, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4) {
entry:
  call void @__quantum__qis__cx__body(ptr %star_0, ptr %digit_0)
  call void @__quantum__qis__x__body(ptr %digit_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %new_box_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %new_box_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__x__body(ptr %new_box_2)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %work_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__x__body(ptr %new_box_3)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %new_box_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %work_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %new_box_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__x__body(ptr %new_box_4)
  call void @__quantum__qis__h__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %new_box_4, ptr %star_0)
  call void @__quantum__qis__t__adj(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %star_0)
  call void @__quantum__qis__t__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %new_box_4, ptr %star_0)
  call void @__quantum__qis__t__adj(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %star_0)
  call void @__quantum__qis__t__body(ptr %new_box_4)
  call void @__quantum__qis__t__body(ptr %star_0)
  call void @__quantum__qis__h__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %new_box_4)
  call void @__quantum__qis__t__body(ptr %work_4)
  call void @__quantum__qis__t__adj(ptr %new_box_4)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %new_box_4)
  call void @__quantum__qis__x__body(ptr %new_box_4)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %new_box_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %work_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %new_box_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_4)
  call void @__quantum__qis__x__body(ptr %new_box_3)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %work_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_3)
  call void @__quantum__qis__x__body(ptr %new_box_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_2)
  call void @__quantum__qis__x__body(ptr %new_box_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %new_box_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %digit_1)
  call void @__quantum__qis__cx__body(ptr %star_0, ptr %digit_0)
  ret void
}

; V_k: exchange star and the index k, stored as digit 0, where no new box has been added.
define void @snqft_v_digit_0_in_2(ptr %digit_0, ptr %digit_1, ptr %star_0, ptr %new_box_0, ptr %new_box_1, ptr %new_box_2, ptr %new_box_3, ptr %new_box_4, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4) {
entry:
  call void @__quantum__qis__x__body(ptr %digit_0)
  call void @__quantum__qis__x__body(ptr %digit_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %new_box_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %new_box_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__x__body(ptr %new_box_2)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %work_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__x__body(ptr %new_box_3)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %new_box_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %work_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %new_box_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__x__body(ptr %new_box_4)
  call void @__quantum__qis__h__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %new_box_4, ptr %star_0)
  call void @__quantum__qis__t__adj(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %star_0)
  call void @__quantum__qis__t__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %new_box_4, ptr %star_0)
  call void @__quantum__qis__t__adj(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %star_0)
  call void @__quantum__qis__t__body(ptr %new_box_4)
  call void @__quantum__qis__t__body(ptr %star_0)
  call void @__quantum__qis__h__body(ptr %star_0)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %new_box_4)
  call void @__quantum__qis__t__body(ptr %work_4)
  call void @__quantum__qis__t__adj(ptr %new_box_4)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %new_box_4)
  call void @__quantum__qis__x__body(ptr %new_box_4)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %new_box_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %work_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %new_box_3, ptr %work_4)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_4)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_4)
  call void @__quantum__qis__x__body(ptr %new_box_3)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %work_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %new_box_2, ptr %work_3)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_3)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_3)
  call void @__quantum__qis__x__body(ptr %new_box_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %new_box_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_2)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_2)
  call void @__quantum__qis__x__body(ptr %new_box_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %new_box_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__x__body(ptr %new_box_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %digit_1)
  call void @__quantum__qis__x__body(ptr %digit_0)
  ret void
}

; Add a box in the given row, making a shape of size up to 3.
define void @snqft_add_box_3(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %shape_3, ptr %row_0, ptr %row_1, ptr %work_0) {
entry:
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %shape_3)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_1)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %work_0)
  call void @__quantum__qis__h__body(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %shape_2)
  call void @__quantum__qis__t__adj(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_2)
  call void @__quantum__qis__t__body(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %shape_2)
  call void @__quantum__qis__t__adj(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_2)
  call void @__quantum__qis__t__body(ptr %shape_0)
  call void @__quantum__qis__t__body(ptr %shape_2)
  call void @__quantum__qis__h__body(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_0)
  call void @__quantum__qis__t__body(ptr %work_0)
  call void @__quantum__qis__t__adj(ptr %shape_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_0)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__x__body(ptr %row_0)
  ret void
}

; Level 3, the induction map: the left word grows, and the digit becomes letter 3 of the right.
define void @snqft_induce_3(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %shape_3, ptr %digit_0, ptr %digit_1, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7) {
entry:
  call void @snqft_v_digit_2_in_2(ptr %digit_0, ptr %digit_1, ptr %work_2, ptr %left_1, ptr %left_2, ptr %signs_1, ptr %work_0, ptr %work_1, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7)
  call void @snqft_u_up_3(ptr %work_2, ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %work_0, ptr %work_1, ptr %left_1, ptr %left_2, ptr %signs_1, ptr %work_3, ptr %work_4, ptr %work_5)
  call void @snqft_sigma_2_if_inverse(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %work_2, ptr %work_3, ptr %work_4)
  call void @snqft_sigma_1_if_inverse(ptr %left_0, ptr %signs_0, ptr %work_2)
  call void @snqft_sigma_2_if(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %work_2, ptr %work_3, ptr %work_4)
  call void @snqft_u_up_3_inverse(ptr %work_2, ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %work_0, ptr %work_1, ptr %left_1, ptr %left_2, ptr %signs_1, ptr %work_3, ptr %work_4, ptr %work_5)
  call void @snqft_v_digit_1_in_2(ptr %digit_0, ptr %digit_1, ptr %work_2, ptr %left_1, ptr %left_2, ptr %signs_1, ptr %work_0, ptr %work_1, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7)
  call void @snqft_u_up_3(ptr %work_2, ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %work_0, ptr %work_1, ptr %left_1, ptr %left_2, ptr %signs_1, ptr %work_3, ptr %work_4, ptr %work_5)
  call void @snqft_sigma_2_if_inverse(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %work_2, ptr %work_3, ptr %work_4)
  call void @snqft_u_up_3_inverse(ptr %work_2, ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %work_0, ptr %work_1, ptr %left_1, ptr %left_2, ptr %signs_1, ptr %work_3, ptr %work_4, ptr %work_5)
  call void @snqft_v_digit_0_in_2(ptr %digit_0, ptr %digit_1, ptr %work_2, ptr %left_1, ptr %left_2, ptr %signs_1, ptr %work_0, ptr %work_1, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7)
  call void @snqft_u_up_3(ptr %work_2, ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %work_0, ptr %work_1, ptr %left_1, ptr %left_2, ptr %signs_1, ptr %work_3, ptr %work_4, ptr %work_5)
  call void @__quantum__qis__x__body(ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %digit_0)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %digit_1)
  call void @__quantum__qis__cx__body(ptr %digit_0, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %digit_1, ptr %work_1)
  call void @snqft_add_box_3(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %shape_3, ptr %digit_0, ptr %digit_1, ptr %work_0)
  ret void
}

; value += 1, modulo 2^3.
define void @snqft_add_constant_1_in_3(ptr %value_0, ptr %value_1, ptr %value_2) {
entry:
  call void @__quantum__qis__h__body(ptr %value_2)
  call void @__quantum__qis__cx__body(ptr %value_1, ptr %value_2)
  call void @__quantum__qis__t__adj(ptr %value_2)
  call void @__quantum__qis__cx__body(ptr %value_0, ptr %value_2)
  call void @__quantum__qis__t__body(ptr %value_2)
  call void @__quantum__qis__cx__body(ptr %value_1, ptr %value_2)
  call void @__quantum__qis__t__adj(ptr %value_2)
  call void @__quantum__qis__cx__body(ptr %value_0, ptr %value_2)
  call void @__quantum__qis__t__body(ptr %value_1)
  call void @__quantum__qis__t__body(ptr %value_2)
  call void @__quantum__qis__h__body(ptr %value_2)
  call void @__quantum__qis__cx__body(ptr %value_0, ptr %value_1)
  call void @__quantum__qis__t__body(ptr %value_0)
  call void @__quantum__qis__t__adj(ptr %value_1)
  call void @__quantum__qis__cx__body(ptr %value_0, ptr %value_1)
  call void @__quantum__qis__cx__body(ptr %value_0, ptr %value_1)
  call void @__quantum__qis__x__body(ptr %value_0)
  ret void
}

; target += source, modulo 2^3.
define void @snqft_add_uint1_to_3(ptr %source_0, ptr %target_0, ptr %target_1, ptr %target_2, ptr %work_0, ptr %work_1) {
entry:
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @snqft_add_bit_to_2(ptr %work_0, ptr %target_1, ptr %target_2, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %target_0)
  ret void
}

; The inverse of: target += bit, modulo 2^3.
define void @snqft_add_bit_to_3_inverse(ptr %bit_0, ptr %target_0, ptr %target_1, ptr %target_2, ptr %work_0, ptr %work_1) {
entry:
  call void @__quantum__qis__cx__body(ptr %bit_0, ptr %target_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %bit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %target_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %target_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %target_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %target_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %target_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %target_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %bit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  ret void
}

; The inverse of: target += source, modulo 2^4.
define void @snqft_add_uint1_to_4_inverse(ptr %source_0, ptr %target_0, ptr %target_1, ptr %target_2, ptr %target_3, ptr %work_0, ptr %work_1, ptr %work_2) {
entry:
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %target_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @snqft_add_bit_to_3_inverse(ptr %work_0, ptr %target_1, ptr %target_2, ptr %target_3, ptr %work_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  ret void
}

; target += bit, modulo 2^3.
define void @snqft_add_bit_to_3(ptr %bit_0, ptr %target_0, ptr %target_1, ptr %target_2, ptr %work_0, ptr %work_1) {
entry:
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %bit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %target_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %target_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %target_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %target_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %target_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %target_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %bit_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %bit_0, ptr %target_0)
  ret void
}

; target += source, modulo 2^4.
define void @snqft_add_uint1_to_4(ptr %source_0, ptr %target_0, ptr %target_1, ptr %target_2, ptr %target_3, ptr %work_0, ptr %work_1, ptr %work_2) {
entry:
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @snqft_add_bit_to_3(ptr %work_0, ptr %target_1, ptr %target_2, ptr %target_3, ptr %work_1, ptr %work_2)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %target_0)
  ret void
}

; The inverse of: target += source, modulo 2^3.
define void @snqft_add_uint1_to_3_inverse(ptr %source_0, ptr %target_0, ptr %target_1, ptr %target_2, ptr %work_0, ptr %work_1) {
entry:
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %target_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @snqft_add_bit_to_2_inverse(ptr %work_0, ptr %target_1, ptr %target_2, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  ret void
}

; target += source, modulo 2^4.
define void @snqft_add_uint2_to_4(ptr %source_0, ptr %source_1, ptr %target_0, ptr %target_1, ptr %target_2, ptr %target_3, ptr %work_0, ptr %work_1, ptr %work_2) {
entry:
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @snqft_carry_bit(ptr %work_0, ptr %source_1, ptr %target_1, ptr %work_1)
  call void @snqft_add_bit_to_2(ptr %work_1, ptr %target_2, ptr %target_3, ptr %work_2)
  call void @snqft_sum_bit(ptr %work_0, ptr %source_1, ptr %target_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %target_0)
  ret void
}

; The inverse of: target += source, modulo 2^4.
define void @snqft_add_uint2_to_4_inverse(ptr %source_0, ptr %source_1, ptr %target_0, ptr %target_1, ptr %target_2, ptr %target_3, ptr %work_0, ptr %work_1, ptr %work_2) {
entry:
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %target_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @snqft_sum_bit_inverse(ptr %work_0, ptr %source_1, ptr %target_1, ptr %work_1)
  call void @snqft_add_bit_to_2_inverse(ptr %work_1, ptr %target_2, ptr %target_3, ptr %work_2)
  call void @snqft_carry_bit_inverse(ptr %work_0, ptr %source_1, ptr %target_1, ptr %work_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %source_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %target_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  ret void
}

; The row whose next box has this content.
define void @snqft_row_of_content_3(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %shape_3, ptr %content_0, ptr %content_1, ptr %content_2, ptr %row_0, ptr %row_1, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7, ptr %work_8) {
entry:
  call void @__quantum__qis__cx__body(ptr %content_0, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %content_1, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %content_2, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %content_2, ptr %work_4)
  call void @__quantum__qis__x__body(ptr %work_5)
  call void @snqft_add_uint1_to_3(ptr %work_5, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_6, ptr %work_7)
  call void @__quantum__qis__x__body(ptr %work_5)
  call void @__quantum__qis__cx__body(ptr %shape_3, ptr %work_0)
  call void @snqft_add_uint1_to_4_inverse(ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %row_1)
  call void @snqft_add_uint1_to_4(ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7)
  call void @__quantum__qis__cx__body(ptr %shape_3, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %work_5)
  call void @snqft_add_uint1_to_3_inverse(ptr %work_5, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_6, ptr %work_7)
  call void @snqft_add_uint2_to_4(ptr %work_5, ptr %row_1, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_6, ptr %work_7, ptr %work_8)
  call void @__quantum__qis__x__body(ptr %work_5)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__h__body(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %work_0)
  call void @__quantum__qis__t__adj(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__t__body(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %work_0)
  call void @__quantum__qis__t__adj(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__t__body(ptr %shape_1)
  call void @__quantum__qis__t__body(ptr %work_0)
  call void @__quantum__qis__h__body(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %shape_1)
  call void @__quantum__qis__t__body(ptr %row_1)
  call void @__quantum__qis__t__adj(ptr %shape_1)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %shape_1)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @snqft_add_uint1_to_4_inverse(ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7)
  call void @__quantum__qis__cx__body(ptr %work_4, ptr %row_0)
  call void @snqft_add_uint1_to_4(ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__h__body(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %work_0)
  call void @__quantum__qis__t__adj(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__t__body(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %work_0)
  call void @__quantum__qis__t__adj(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__t__body(ptr %shape_1)
  call void @__quantum__qis__t__body(ptr %work_0)
  call void @__quantum__qis__h__body(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %shape_1)
  call void @__quantum__qis__t__body(ptr %row_1)
  call void @__quantum__qis__t__adj(ptr %shape_1)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %shape_1)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__x__body(ptr %work_5)
  call void @snqft_add_uint2_to_4_inverse(ptr %work_5, ptr %row_1, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_6, ptr %work_7, ptr %work_8)
  call void @__quantum__qis__x__body(ptr %work_5)
  call void @__quantum__qis__cx__body(ptr %content_2, ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %content_2, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %content_1, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %content_0, ptr %work_1)
  ret void
}

; The inverse of: value += 1, modulo 2^3.
define void @snqft_add_constant_1_in_3_inverse(ptr %value_0, ptr %value_1, ptr %value_2) {
entry:
  call void @__quantum__qis__x__body(ptr %value_0)
  call void @__quantum__qis__cx__body(ptr %value_0, ptr %value_1)
  call void @__quantum__qis__cx__body(ptr %value_0, ptr %value_1)
  call void @__quantum__qis__t__body(ptr %value_1)
  call void @__quantum__qis__t__adj(ptr %value_0)
  call void @__quantum__qis__cx__body(ptr %value_0, ptr %value_1)
  call void @__quantum__qis__h__body(ptr %value_2)
  call void @__quantum__qis__t__adj(ptr %value_2)
  call void @__quantum__qis__t__adj(ptr %value_1)
  call void @__quantum__qis__cx__body(ptr %value_0, ptr %value_2)
  call void @__quantum__qis__t__body(ptr %value_2)
  call void @__quantum__qis__cx__body(ptr %value_1, ptr %value_2)
  call void @__quantum__qis__t__adj(ptr %value_2)
  call void @__quantum__qis__cx__body(ptr %value_0, ptr %value_2)
  call void @__quantum__qis__t__body(ptr %value_2)
  call void @__quantum__qis__cx__body(ptr %value_1, ptr %value_2)
  call void @__quantum__qis__h__body(ptr %value_2)
  ret void
}

; The inverse of: Add a box in the given row, making a shape of size up to 3.
define void @snqft_add_box_3_inverse(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %shape_3, ptr %row_0, ptr %row_1, ptr %work_0) {
entry:
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_0)
  call void @__quantum__qis__t__body(ptr %shape_0)
  call void @__quantum__qis__t__adj(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_0)
  call void @__quantum__qis__h__body(ptr %shape_2)
  call void @__quantum__qis__t__adj(ptr %shape_2)
  call void @__quantum__qis__t__adj(ptr %shape_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_2)
  call void @__quantum__qis__t__body(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %shape_2)
  call void @__quantum__qis__t__adj(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_2)
  call void @__quantum__qis__t__body(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %shape_2)
  call void @__quantum__qis__h__body(ptr %shape_2)
  call void @__quantum__qis__x__body(ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %shape_1)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr %work_0)
  call void @__quantum__qis__rz__body(double 0.000000, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %row_1)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %shape_3)
  ret void
}

; The inverse of: Add the letter's box to the shape, and trade its row for its content.
define void @snqft_to_content_2_3_inverse(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %shape_3, ptr %row_0, ptr %row_1, ptr %sign_0, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7, ptr %work_8, ptr %work_9, ptr %work_10, ptr %work_11) {
entry:
  call void @__quantum__qis__cx__body(ptr %sign_0, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %row_1, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_2, ptr %sign_0)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %row_1)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %row_0)
  call void @snqft_add_constant_1_in_3(ptr %work_0, ptr %work_1, ptr %work_2)
  call void @snqft_row_of_content_3(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %shape_3, ptr %work_0, ptr %work_1, ptr %work_2, ptr %row_0, ptr %row_1, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7, ptr %work_8, ptr %work_9, ptr %work_10, ptr %work_11)
  call void @snqft_add_constant_1_in_3_inverse(ptr %work_0, ptr %work_1, ptr %work_2)
  call void @snqft_add_box_3_inverse(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %shape_3, ptr %row_0, ptr %row_1, ptr %work_3)
  call void @snqft_content_of_row_2_inverse(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %row_0, ptr %row_1, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5)
  ret void
}

; value += 1, modulo 2^2.
define void @snqft_add_constant_1_in_2(ptr %value_0, ptr %value_1) {
entry:
  call void @__quantum__qis__cx__body(ptr %value_0, ptr %value_1)
  call void @__quantum__qis__x__body(ptr %value_0)
  ret void
}

; The row whose next box has this content.
define void @snqft_row_of_content_2(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %content_0, ptr %content_1, ptr %row_0, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6) {
entry:
  call void @__quantum__qis__cx__body(ptr %content_0, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %content_1, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %content_1, ptr %work_3)
  call void @__quantum__qis__x__body(ptr %work_4)
  call void @snqft_add_uint1_to_3(ptr %work_4, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_5, ptr %work_6)
  call void @__quantum__qis__x__body(ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %work_0)
  call void @snqft_add_uint1_to_3_inverse(ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5)
  call void @__quantum__qis__cx__body(ptr %work_3, ptr %row_0)
  call void @snqft_add_uint1_to_3(ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5)
  call void @__quantum__qis__cx__body(ptr %shape_1, ptr %work_0)
  call void @__quantum__qis__x__body(ptr %work_4)
  call void @snqft_add_uint1_to_3_inverse(ptr %work_4, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_5, ptr %work_6)
  call void @__quantum__qis__x__body(ptr %work_4)
  call void @__quantum__qis__cx__body(ptr %content_1, ptr %work_3)
  call void @__quantum__qis__cx__body(ptr %content_1, ptr %work_2)
  call void @__quantum__qis__cx__body(ptr %content_0, ptr %work_1)
  ret void
}

; The inverse of: value += 1, modulo 2^2.
define void @snqft_add_constant_1_in_2_inverse(ptr %value_0, ptr %value_1) {
entry:
  call void @__quantum__qis__x__body(ptr %value_0)
  call void @__quantum__qis__cx__body(ptr %value_0, ptr %value_1)
  ret void
}

; The inverse of: Add a box in the given row, making a shape of size up to 2.
define void @snqft_add_box_2_inverse(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %row_0) {
entry:
  call void @__quantum__qis__x__body(ptr %shape_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_0)
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_0)
  call void @__quantum__qis__t__body(ptr %shape_0)
  call void @__quantum__qis__t__adj(ptr %row_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_0)
  call void @__quantum__qis__h__body(ptr %shape_2)
  call void @__quantum__qis__t__adj(ptr %shape_2)
  call void @__quantum__qis__t__adj(ptr %shape_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_2)
  call void @__quantum__qis__t__body(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %shape_2)
  call void @__quantum__qis__t__adj(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_2)
  call void @__quantum__qis__t__body(ptr %shape_2)
  call void @__quantum__qis__cx__body(ptr %shape_0, ptr %shape_2)
  call void @__quantum__qis__h__body(ptr %shape_2)
  call void @__quantum__qis__x__body(ptr %row_0)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %shape_1)
  ret void
}

; The inverse of: Add the letter's box to the shape, and trade its row for its content.
define void @snqft_to_content_1_2_inverse(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %row_0, ptr %sign_0, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7, ptr %work_8) {
entry:
  call void @__quantum__qis__cx__body(ptr %sign_0, ptr %work_1)
  call void @__quantum__qis__cx__body(ptr %row_0, ptr %work_0)
  call void @__quantum__qis__cx__body(ptr %work_1, ptr %sign_0)
  call void @__quantum__qis__cx__body(ptr %work_0, ptr %row_0)
  call void @snqft_add_constant_1_in_2(ptr %work_0, ptr %work_1)
  call void @snqft_row_of_content_2(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %work_0, ptr %work_1, ptr %row_0, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7, ptr %work_8)
  call void @snqft_add_constant_1_in_2_inverse(ptr %work_0, ptr %work_1)
  call void @snqft_add_box_2_inverse(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %row_0)
  call void @snqft_content_of_row_1_inverse(ptr %shape_0, ptr %row_0, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3)
  ret void
}

; The inverse of: Add a box in the given row, making a shape of size up to 1.
define void @snqft_add_box_1_inverse(ptr %shape_0) {
entry:
  call void @__quantum__qis__x__body(ptr %shape_0)
  ret void
}

; The inverse of: Turn each row of a word into its box's content; find the shape.
define void @snqft_to_contents_3_inverse(ptr %left_0, ptr %left_1, ptr %left_2, ptr %signs_0, ptr %signs_1, ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %shape_3, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7, ptr %work_8, ptr %work_9, ptr %work_10, ptr %work_11) {
entry:
  call void @snqft_to_content_2_3_inverse(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %shape_3, ptr %left_1, ptr %left_2, ptr %signs_1, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7, ptr %work_8, ptr %work_9, ptr %work_10, ptr %work_11)
  call void @snqft_to_content_1_2_inverse(ptr %shape_0, ptr %shape_1, ptr %shape_2, ptr %left_0, ptr %signs_0, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7, ptr %work_8)
  call void @snqft_add_box_1_inverse(ptr %shape_0)
  ret void
}

; The Fourier transform of S_3.
define void @snqft_fourier_3(ptr %left_0, ptr %left_1, ptr %left_2, ptr %right_0, ptr %right_1, ptr %right_2, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7, ptr %work_8, ptr %work_9, ptr %work_10, ptr %work_11, ptr %work_12, ptr %work_13, ptr %work_14, ptr %work_15, ptr %work_16, ptr %work_17) {
entry:
  call void @snqft_to_contents_1(ptr %work_2)
  call void @snqft_induce_2(ptr %left_0, ptr %work_0, ptr %work_2, ptr %work_3, ptr %work_4, ptr %right_0, ptr %work_6, ptr %work_7, ptr %work_8, ptr %work_9)
  call void @snqft_induce_3(ptr %left_0, ptr %left_1, ptr %left_2, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %right_1, ptr %right_2, ptr %work_6, ptr %work_7, ptr %work_8, ptr %work_9, ptr %work_10, ptr %work_11, ptr %work_12, ptr %work_13)
  call void @snqft_to_contents_3_inverse(ptr %left_0, ptr %left_1, ptr %left_2, ptr %work_0, ptr %work_1, ptr %work_2, ptr %work_3, ptr %work_4, ptr %work_5, ptr %work_6, ptr %work_7, ptr %work_8, ptr %work_9, ptr %work_10, ptr %work_11, ptr %work_12, ptr %work_13, ptr %work_14, ptr %work_15, ptr %work_16, ptr %work_17)
  ret void
}

declare void @__quantum__rt__initialize(ptr)
declare void @__quantum__qis__x__body(ptr)
declare void @__quantum__qis__h__body(ptr)
declare void @__quantum__qis__t__body(ptr)
declare void @__quantum__qis__ry__body(double, ptr)
declare void @__quantum__qis__rz__body(double, ptr)
declare void @__quantum__qis__cx__body(ptr, ptr)
declare void @__quantum__qis__t__adj(ptr)
declare void @__quantum__qis__mz__body(ptr, ptr writeonly) #1
declare void @__quantum__rt__array_record_output(i64, ptr)
declare void @__quantum__rt__result_record_output(ptr, ptr)

attributes #0 = { "entry_point" "output_labeling_schema"="snqft_codegen" "qir_profiles"="adaptive_profile" "required_num_qubits"="24" "required_num_results"="6" }
attributes #1 = { "irreversible" }

!llvm.module.flags = !{!0, !1, !2, !3, !4, !5}

!0 = !{i32 1, !"qir_major_version", i32 2}
!1 = !{i32 7, !"qir_minor_version", i32 0}
!2 = !{i32 1, !"dynamic_qubit_management", i1 false}
!3 = !{i32 1, !"dynamic_result_management", i1 false}
!4 = !{i32 1, !"ir_functions", i1 true}
!5 = !{i32 5, !"float_computations", !{!"double"}}
