; ModuleID = 'golden'
source_filename = "snqft-codegen --n 2 --construction mackey --angles classical"

@0 = internal constant [4 x i8] c"0_a\00"
@1 = internal constant [6 x i8] c"1_a0r\00"
@2 = internal constant [6 x i8] c"2_a1r\00"

define i64 @ENTRYPOINT__main() #0 {
entry:
  call void @__quantum__rt__initialize(ptr null)
  br label %gates

gates:                                            ; preds = %entry
  call void @snqft_fourier_2(ptr null, ptr inttoptr (i64 1 to ptr))
  br label %measurements

measurements:                                     ; preds = %gates
  call void @__quantum__qis__mz__body(ptr null, ptr null)
  call void @__quantum__qis__mz__body(ptr inttoptr (i64 1 to ptr), ptr inttoptr (i64 1 to ptr))
  br label %output

output:                                           ; preds = %measurements
  call void @__quantum__rt__array_record_output(i64 2, ptr @0)
  call void @__quantum__rt__result_record_output(ptr null, ptr @1)
  call void @__quantum__rt__result_record_output(ptr inttoptr (i64 1 to ptr), ptr @2)
  ret i64 0
}

define void @snqft_embed_2_recoded(ptr %carry_0) {
entry:
  call void @__quantum__qis__h__body(ptr %carry_0)
  ret void
}

define void @snqft_last_cell_2_recoded(ptr %carry_0, ptr %hand_0) {
entry:
  call void @snqft_embed_2_recoded(ptr %carry_0)
  call void @__quantum__qis__cx__body(ptr %carry_0, ptr %hand_0)
  ret void
}

define void @snqft_induce_2(ptr %left_0, ptr %digit_0) {
entry:
  call void @snqft_last_cell_2_recoded(ptr %digit_0, ptr %left_0)
  ret void
}

define void @snqft_fourier_2(ptr %left_0, ptr %right_0) {
entry:
  call void @snqft_induce_2(ptr %left_0, ptr %right_0)
  ret void
}

declare void @__quantum__rt__initialize(ptr)

declare void @__quantum__qis__h__body(ptr)

declare void @__quantum__qis__cx__body(ptr, ptr)

declare void @__quantum__qis__mz__body(ptr, ptr writeonly) #1

declare void @__quantum__rt__array_record_output(i64, ptr)

declare void @__quantum__rt__result_record_output(ptr, ptr)

attributes #0 = { "entry_point" "output_labeling_schema"="snqft_codegen" "qir_profiles"="adaptive_profile" "required_num_qubits"="2" "required_num_results"="2" }
attributes #1 = { "irreversible" }

!llvm.module.flags = !{!0, !1, !2, !3, !4}

!0 = !{i32 1, !"qir_major_version", i32 2}
!1 = !{i32 7, !"qir_minor_version", i32 0}
!2 = !{i32 1, !"dynamic_qubit_management", i1 false}
!3 = !{i32 1, !"dynamic_result_management", i1 false}
!4 = !{i32 1, !"ir_functions", i1 true}
