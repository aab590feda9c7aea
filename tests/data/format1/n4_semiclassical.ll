; The Fourier transform of S_4: <Q,R|F|g> = sqrt(d/4!) R(g)[Q,R] in Young's orthogonal form.
; Mackey construction, table angles. After Bruinsma, Grinko and Ozols,
; "Quantum Fourier transform for the symmetric group".
; Semiclassical: it measures early, and feeds the outcomes forward (after Griffiths and Niu).
; Registers are listed least significant bit first. Every other qubit starts at 0.
; The outputs are bits of the result register. Any other bit is scratch.
; Input digits: digit m, from 0 to m-1, picks t_m in g = t_n ... t_2 (insertion transversal)
;   2: digits[0] (#0)
;   3: digits[1] (#1) digits[2] (#2)
;   4: digits[3] (#3) digits[4] (#4)
; Output left: the tableau Q; letter m holds the row of box m, from 0
;   2: c[0]
;   3: c[1] c[2]
;   4: c[3] c[4]
; Output right: the tableau R, likewise
;   2: c[5]
;   3: c[6] c[7]
;   4: c[8] c[9]
source_filename = "snqft-codegen --n 4 --semiclassical"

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
  ; Level 2
  call void @__quantum__qis__h__body(ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 5 to ptr))
  ; Level 3
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__x__body(ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__x__body(ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__z__body(ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__x__body(ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 0 to ptr))
  %bit.0 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 5 to ptr))
  br i1 %bit.0, label %then.1, label %after.1
then.1:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.1
after.1:
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 0 to ptr))
  %bit.2 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 5 to ptr))
  br i1 %bit.2, label %then.3, label %after.3
then.3:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 5 to ptr))
  br label %after.3
after.3:
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 5 to ptr))
  call void @__quantum__qis__x__body(ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFDE91F42805715C, ptr inttoptr (i64 2 to ptr))
  %bit.4 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 5 to ptr))
  br i1 %bit.4, label %then.5, label %after.5
then.5:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 2 to ptr))
  br label %after.5
after.5:
  call void @__quantum__qis__ry__body(double 0x3FF4357AB42372E3, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFF4357AB42372E3, ptr inttoptr (i64 2 to ptr))
  %bit.6 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 5 to ptr))
  br i1 %bit.6, label %then.7, label %after.7
then.7:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 2 to ptr))
  br label %after.7
after.7:
  call void @__quantum__qis__ry__body(double 0x3FDE91F42805715C, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 7 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FF17D7E4A42D0C1, ptr inttoptr (i64 1 to ptr))
  %bit.8 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 5 to ptr))
  br i1 %bit.8, label %then.9, label %after.9
then.9:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 1 to ptr))
  br label %after.9
after.9:
  call void @__quantum__qis__ry__body(double 0x3FF17D7E4A42D0C1, ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFF17D7E4A42D0C1, ptr inttoptr (i64 1 to ptr))
  %bit.10 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 5 to ptr))
  br i1 %bit.10, label %then.11, label %after.11
then.11:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 1 to ptr))
  br label %after.11
after.11:
  call void @__quantum__qis__ry__body(double 0xBFF17D7E4A42D0C1, ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 6 to ptr))
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  %bit.12 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 6 to ptr))
  br i1 %bit.12, label %then.13, label %after.13
then.13:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.13
after.13:
  ; Level 4
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__x__body(ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__x__body(ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__x__body(ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 5 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 5 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 5 to ptr), ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__x__body(ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__rz__body(double 0.000000, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__x__body(ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FF17D7E4A42D0C1, ptr inttoptr (i64 4 to ptr))
  %bit.14 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 0 to ptr))
  br i1 %bit.14, label %then.15, label %after.15
then.15:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 4 to ptr))
  br label %after.15
after.15:
  call void @__quantum__qis__ry__body(double 0x3FF4357AB42372E3, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFF4357AB42372E3, ptr inttoptr (i64 4 to ptr))
  %bit.16 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 0 to ptr))
  br i1 %bit.16, label %then.17, label %after.17
then.17:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 4 to ptr))
  br label %after.17
after.17:
  call void @__quantum__qis__ry__body(double 0xBFF17D7E4A42D0C1, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FF17D7E4A42D0C1, ptr inttoptr (i64 3 to ptr))
  %bit.18 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 0 to ptr))
  br i1 %bit.18, label %then.19, label %after.19
then.19:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 3 to ptr))
  br label %after.19
after.19:
  call void @__quantum__qis__ry__body(double 0x3FF17D7E4A42D0C1, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFF17D7E4A42D0C1, ptr inttoptr (i64 3 to ptr))
  %bit.20 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 0 to ptr))
  br i1 %bit.20, label %then.21, label %after.21
then.21:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 3 to ptr))
  br label %after.21
after.21:
  call void @__quantum__qis__ry__body(double 0xBFF17D7E4A42D0C1, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 10 to ptr))
  %bit.22 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 10 to ptr))
  br i1 %bit.22, label %then.23, label %after.23
then.23:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 1 to ptr))
  br label %after.23
after.23:
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 0 to ptr))
  %bit.24 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 7 to ptr))
  br i1 %bit.24, label %then.25, label %after.25
then.25:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.25
after.25:
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 0 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 11 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 12 to ptr))
  call void @__quantum__qis__x__body(ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__rz__body(double 0.000000, ptr inttoptr (i64 2 to ptr))
  %bit.26 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 11 to ptr))
  br i1 %bit.26, label %after.27, label %then.27
then.27:
  call void @__quantum__qis__h__body(ptr inttoptr (i64 2 to ptr))
  br label %after.27
after.27:
  %bit.28 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 12 to ptr))
  br i1 %bit.28, label %after.29, label %then.29
then.29:
  call void @__quantum__qis__z__body(ptr inttoptr (i64 2 to ptr))
  br label %after.29
after.29:
  %bit.30 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 11 to ptr))
  br i1 %bit.30, label %after.31, label %then.31
then.31:
  call void @__quantum__qis__h__body(ptr inttoptr (i64 2 to ptr))
  br label %after.31
after.31:
  %bit.32 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 12 to ptr))
  br i1 %bit.32, label %after.33, label %then.33
then.33:
  call void @__quantum__qis__z__body(ptr inttoptr (i64 2 to ptr))
  br label %after.33
after.33:
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 0 to ptr))
  %bit.34 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 5 to ptr))
  br i1 %bit.34, label %then.35, label %after.35
then.35:
  call void @__quantum__qis__h__body(ptr inttoptr (i64 0 to ptr))
  br label %after.35
after.35:
  %bit.36 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 6 to ptr))
  br i1 %bit.36, label %then.37, label %after.37
then.37:
  call void @__quantum__qis__h__body(ptr inttoptr (i64 0 to ptr))
  br label %after.37
after.37:
  %bit.38 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 7 to ptr))
  br i1 %bit.38, label %then.39, label %after.39
then.39:
  call void @__quantum__qis__z__body(ptr inttoptr (i64 0 to ptr))
  br label %after.39
after.39:
  %bit.40 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 5 to ptr))
  br i1 %bit.40, label %then.41, label %after.41
then.41:
  call void @__quantum__qis__h__body(ptr inttoptr (i64 0 to ptr))
  br label %after.41
after.41:
  %bit.42 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 6 to ptr))
  br i1 %bit.42, label %then.43, label %after.43
then.43:
  call void @__quantum__qis__h__body(ptr inttoptr (i64 0 to ptr))
  br label %after.43
after.43:
  %bit.44 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 7 to ptr))
  br i1 %bit.44, label %then.45, label %after.45
then.45:
  call void @__quantum__qis__z__body(ptr inttoptr (i64 0 to ptr))
  br label %after.45
after.45:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 13 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 0 to ptr))
  %bit.46 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 5 to ptr))
  br i1 %bit.46, label %then.47, label %after.47
then.47:
  call void @__quantum__qis__h__body(ptr inttoptr (i64 0 to ptr))
  br label %after.47
after.47:
  %bit.48 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 6 to ptr))
  br i1 %bit.48, label %then.49, label %after.49
then.49:
  call void @__quantum__qis__h__body(ptr inttoptr (i64 0 to ptr))
  br label %after.49
after.49:
  %bit.50 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 7 to ptr))
  br i1 %bit.50, label %after.51, label %then.51
then.51:
  call void @__quantum__qis__z__body(ptr inttoptr (i64 0 to ptr))
  br label %after.51
after.51:
  %bit.52 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 5 to ptr))
  br i1 %bit.52, label %then.53, label %after.53
then.53:
  call void @__quantum__qis__h__body(ptr inttoptr (i64 0 to ptr))
  br label %after.53
after.53:
  %bit.54 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 6 to ptr))
  br i1 %bit.54, label %then.55, label %after.55
then.55:
  call void @__quantum__qis__h__body(ptr inttoptr (i64 0 to ptr))
  br label %after.55
after.55:
  %bit.56 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 7 to ptr))
  br i1 %bit.56, label %after.57, label %then.57
then.57:
  call void @__quantum__qis__z__body(ptr inttoptr (i64 0 to ptr))
  br label %after.57
after.57:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 14 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 0 to ptr))
  %bit.58 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 5 to ptr))
  br i1 %bit.58, label %then.59, label %after.59
then.59:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.59
after.59:
  %bit.60 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 6 to ptr))
  br i1 %bit.60, label %then.61, label %after.61
then.61:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.61
after.61:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 15 to ptr))
  %bit.62 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 13 to ptr))
  br i1 %bit.62, label %then.63, label %after.63
then.63:
  call void @__quantum__qis__ry__body(double 0x3FE0C152382D7365, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE0C152382D7365, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 4 to ptr))
  br label %after.63
after.63:
  %bit.64 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 14 to ptr))
  br i1 %bit.64, label %then.65, label %after.65
then.65:
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__rz__body(double 0xBFF921FB54442D18, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__h__body(ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__rz__body(double 0xBFF921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__rz__body(double 0x3FF921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__h__body(ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__rz__body(double 0x4006E01C8144E5DA, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__rz__body(double 0xBFEEF0B38AF7EDC8, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FF1D6BDE2526955, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFF1D6BDE2526955, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__rz__body(double 0xBFFE47DF3D0DD4D0, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FF49E3DAE459E9C, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFEEF0B38AF7EDC8, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__rz__body(double 0x3FF1D6BDE2526955, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__rz__body(double 0xBFF1D6BDE2526955, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0xBFD4978FA3269EE1, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__h__body(ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__rz__body(double 0xBFF921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__rz__body(double 0x3FF921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__h__body(ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__rz__body(double 0x3FF921FB54442D18, ptr inttoptr (i64 3 to ptr))
  br label %after.65
after.65:
  %bit.66 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 15 to ptr))
  br i1 %bit.66, label %after.67, label %then.67
then.67:
  call void @__quantum__qis__ry__body(double 0xBFE921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0x4002D97C7F3321D2, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0xC002D97C7F3321D2, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0x3FE921FB54442D18, ptr inttoptr (i64 4 to ptr))
  call void @__quantum__qis__ry__body(double 0x4000C152382D7365, ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__cx__body(ptr inttoptr (i64 2 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__ry__body(double 0xC000C152382D7365, ptr inttoptr (i64 3 to ptr))
  br label %after.67
after.67:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 4 to ptr), ptr inttoptr (i64 9 to ptr))
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 3 to ptr), ptr inttoptr (i64 8 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 0 to ptr))
  %bit.68 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 10 to ptr))
  br i1 %bit.68, label %then.69, label %after.69
then.69:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.69
after.69:
  %bit.70 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 11 to ptr))
  br i1 %bit.70, label %then.71, label %after.71
then.71:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.71
after.71:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 1 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 0 to ptr))
  %bit.72 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 7 to ptr))
  br i1 %bit.72, label %then.73, label %after.73
then.73:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.73
after.73:
  %bit.74 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 12 to ptr))
  br i1 %bit.74, label %then.75, label %after.75
then.75:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.75
after.75:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 2 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 0 to ptr))
  %bit.76 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 11 to ptr))
  br i1 %bit.76, label %then.77, label %after.77
then.77:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.77
after.77:
  %bit.78 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 8 to ptr))
  br i1 %bit.78, label %then.79, label %after.79
then.79:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.79
after.79:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 3 to ptr))
  call void @__quantum__qis__reset__body(ptr inttoptr (i64 0 to ptr))
  %bit.80 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 12 to ptr))
  br i1 %bit.80, label %then.81, label %after.81
then.81:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.81
after.81:
  %bit.82 = call i1 @__quantum__rt__read_result(ptr inttoptr (i64 9 to ptr))
  br i1 %bit.82, label %then.83, label %after.83
then.83:
  call void @__quantum__qis__x__body(ptr inttoptr (i64 0 to ptr))
  br label %after.83
after.83:
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 0 to ptr), ptr inttoptr (i64 4 to ptr))
  br label %measurements

measurements:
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

declare void @__quantum__rt__initialize(ptr)
declare void @__quantum__qis__x__body(ptr)
declare void @__quantum__qis__z__body(ptr)
declare void @__quantum__qis__h__body(ptr)
declare void @__quantum__qis__ry__body(double, ptr)
declare void @__quantum__qis__rz__body(double, ptr)
declare void @__quantum__qis__cx__body(ptr, ptr)
declare void @__quantum__qis__mz__body(ptr, ptr writeonly) #1
declare void @__quantum__qis__reset__body(ptr) #1
declare i1 @__quantum__rt__read_result(ptr readonly)
declare void @__quantum__rt__array_record_output(i64, ptr)
declare void @__quantum__rt__result_record_output(ptr, ptr)

attributes #0 = { "entry_point" "output_labeling_schema"="snqft_codegen" "qir_profiles"="adaptive_profile" "required_num_qubits"="6" "required_num_results"="16" }
attributes #1 = { "irreversible" }

!llvm.module.flags = !{!0, !1, !2, !3}

!0 = !{i32 1, !"qir_major_version", i32 2}
!1 = !{i32 7, !"qir_minor_version", i32 0}
!2 = !{i32 1, !"dynamic_qubit_management", i1 false}
!3 = !{i32 1, !"dynamic_result_management", i1 false}
