// snqft-codegen --n 3 --construction beals --angles table
//
// The Fourier transform of S_3: <Q,R|F|g> = sqrt(d/3!) R(g)[Q,R] in Young's orthogonal form.
// Beals construction, table angles. After Bruinsma, Grinko and Ozols,
// "Quantum Fourier transform for the symmetric group".
// Registers are listed least significant qubit first. Every other qubit is 0, in and out.
// There is no reset: all qubits are taken to start at 0.
// Input digits: digit m, from 0 to m-1, picks t_m in g = t_n ... t_2 (insertion transversal)
//   2: right[0] (#3)
//   3: right[1] (#4) right[2] (#5)
// Output left: the tableau Q; letter m holds the row of box m, from 0
//   2: left[0] (#0)
//   3: left[1] (#1) left[2] (#2)
// Output right: the tableau R, likewise
//   2: right[0] (#3)
//   3: right[1] (#4) right[2] (#5)
OPENQASM 3.0;
include "stdgates.inc";

// AND of two qubits into a third that is 0.
gate snqft_and first, second, target {
  rz(0.0) target;  // an identity, which keeps QDK's sparse simulator sparse
  ry(0.7853981633974483) target;  // pi/4
  cx second, target;
  ry(0.7853981633974483) target;  // pi/4
  cx first, target;
  inv @ ry(0.7853981633974483) target;  // pi/4
  cx second, target;
  inv @ ry(0.7853981633974483) target;  // pi/4
}

// Return the result of an AND to 0.
gate snqft_unand first, second, target {
  ry(0.7853981633974483) target;  // pi/4
  cx second, target;
  ry(0.7853981633974483) target;  // pi/4
  cx first, target;
  inv @ ry(0.7853981633974483) target;  // pi/4
  cx second, target;
  inv @ ry(0.7853981633974483) target;  // pi/4
  rz(0.0) target;  // an identity, which keeps QDK's sparse simulator sparse
}

// Exact Toffoli.
gate snqft_toffoli first, second, target {
  h target;
  cx second, target;
  tdg target;
  cx first, target;
  t target;
  cx second, target;
  tdg target;
  cx first, target;
  t second;
  t target;
  h target;
  cx first, second;
  t first;
  tdg second;
  cx first, second;
}

// Add a box in the given row, to a shape of under 1 boxes.
gate snqft_add_box_1 shape_0 {
  x shape_0;
}

// From a word, the column of each box, and the shape.
gate snqft_locate_boxes_1 shape_0 {
  snqft_add_box_1 shape_0;
}

// V_k: exchange star and the index k, stored as digit 1, where the last slot is empty.
gate snqft_v_digit_1_in_1 digit_0, star_0, slot_0, carry_0, work_0 {
  cx star_0, digit_0;
  x slot_0;
  snqft_and digit_0, slot_0, work_0;
  x carry_0;
  snqft_toffoli work_0, carry_0, star_0;
  x carry_0;
  snqft_unand digit_0, slot_0, work_0;
  x slot_0;
  cx star_0, digit_0;
}

// |0> -> sum of sqrt(w_a) |a>, for each shape of size 1.
gate snqft_successors_2_if shape_0, carry_0, enable_0 {
  ry(0.7853981633974483) carry_0;  // pi/4
  cx enable_0, carry_0;
  inv @ ry(0.7853981633974483) carry_0;  // pi/4
}

// length ^= the given row's length, in up to 1 boxes.
gate snqft_read_row_1 shape_0, row_0, length_0 {
  x row_0;
  snqft_toffoli row_0, shape_0, length_0;
  x row_0;
}

// U-up: where the index is star, put box 2 in every corner, with weights.
gate snqft_u_up_2 star_0, shape_0, carry_0, slot_0, column_0 {
  snqft_successors_2_if shape_0, carry_0, star_0;
  cx carry_0, slot_0;
  snqft_read_row_1 shape_0, carry_0, column_0;
}

// R(sigma_1): Young's orthogonal form on boxes 1 and 2.
gate snqft_sigma_1_if rows_0, columns_0, enable_0 {
  ry(1.5707963267948966) rows_0;  // pi/2
  cx enable_0, rows_0;
  inv @ ry(1.5707963267948966) rows_0;  // pi/2
}

// V_k: exchange star and the index k, stored as digit 0, where the last slot is empty.
gate snqft_v_digit_0_in_1 digit_0, star_0, slot_0, carry_0, work_0 {
  x digit_0;
  x slot_0;
  snqft_and digit_0, slot_0, work_0;
  x carry_0;
  snqft_toffoli work_0, carry_0, star_0;
  x carry_0;
  snqft_unand digit_0, slot_0, work_0;
  x slot_0;
  x digit_0;
}

// Add a box in the given row, to a shape of under 2 boxes.
gate snqft_add_box_2 shape_0, shape_1, shape_2, row_0 {
  cx row_0, shape_1;
  x row_0;
  snqft_toffoli row_0, shape_0, shape_2;
  x row_0;
  cx row_0, shape_0;
  x shape_0;
}

// Level 2: extend the left word; the digit becomes the right word's letter.
gate snqft_induce_2 left_0, columns_0, shape_0, shape_1, shape_2, digit_0, work_0, work_1, work_2 {
  snqft_v_digit_1_in_1 digit_0, work_0, left_0, work_1, work_2;
  snqft_u_up_2 work_0, shape_0, work_1, left_0, columns_0;
  inv @ snqft_sigma_1_if left_0, columns_0, work_0;
  inv @ snqft_u_up_2 work_0, shape_0, work_1, left_0, columns_0;
  snqft_v_digit_0_in_1 digit_0, work_0, left_0, work_1, work_2;
  snqft_u_up_2 work_0, shape_0, work_1, left_0, columns_0;
  x work_0;
  cx work_1, digit_0;
  cx digit_0, work_1;
  snqft_add_box_2 shape_0, shape_1, shape_2, digit_0;
}

// V_k: exchange star and the index k, stored as digit 2, where the last slot is empty.
gate snqft_v_digit_2_in_2 digit_0, digit_1, star_0, slot_0, slot_1, carry_0, carry_1, work_0, work_1, work_2, work_3 {
  cx star_0, digit_1;
  x digit_0;
  snqft_and digit_0, digit_1, work_0;
  x slot_0;
  snqft_and work_0, slot_0, work_1;
  x slot_1;
  snqft_and work_1, slot_1, work_2;
  x carry_0;
  snqft_and work_2, carry_0, work_3;
  x carry_1;
  snqft_toffoli work_3, carry_1, star_0;
  x carry_1;
  snqft_unand work_2, carry_0, work_3;
  x carry_0;
  snqft_unand work_1, slot_1, work_2;
  x slot_1;
  snqft_unand work_0, slot_0, work_1;
  x slot_0;
  snqft_unand digit_0, digit_1, work_0;
  x digit_0;
  cx star_0, digit_1;
}

// |0> -> sum of sqrt(w_a) |a>, for each shape of size 2.
gate snqft_successors_3_if shape_0, shape_1, shape_2, carry_0, carry_1, enable_0, work_0 {
  snqft_and enable_0, shape_2, work_0;
  ry(0.6154797086703874) carry_0;  // atan(sqrt(1/2))
  cx work_0, carry_0;
  inv @ ry(0.6154797086703874) carry_0;  // atan(sqrt(1/2))
  cx enable_0, work_0;
  ry(0.9553166181245092) carry_1;  // pi/2 - atan(sqrt(1/2))
  cx work_0, carry_1;
  inv @ ry(0.9553166181245092) carry_1;  // pi/2 - atan(sqrt(1/2))
  x shape_2;
  snqft_unand enable_0, shape_2, work_0;
  x shape_2;
}

// length ^= the given row's length, in up to 2 boxes.
gate snqft_read_row_2 shape_0, shape_1, shape_2, row_0, row_1, length_0, length_1, work_0 {
  x row_1;
  snqft_and row_1, row_0, work_0;
  x row_1;
  snqft_toffoli work_0, shape_1, length_0;
  cx row_1, work_0;
  x work_0;
  snqft_toffoli work_0, shape_0, length_0;
  snqft_toffoli work_0, shape_2, length_1;
  x row_1;
  x row_0;
  snqft_unand row_1, row_0, work_0;
  x row_1;
  x row_0;
}

// U-up: where the index is star, put box 3 in every corner, with weights.
gate snqft_u_up_3 star_0, shape_0, shape_1, shape_2, carry_0, carry_1, slot_0, slot_1, column_0, column_1, work_0 {
  snqft_successors_3_if shape_0, shape_1, shape_2, carry_0, carry_1, star_0, work_0;
  cx carry_0, slot_0;
  cx carry_1, slot_1;
  snqft_read_row_2 shape_0, shape_1, shape_2, carry_0, carry_1, column_0, column_1, work_0;
}

// out = majority(carry, a, b), leaving the carry XORed into a and b.
gate snqft_carry_bit carry_0, a_0, b_0, out_0 {
  cx carry_0, a_0;
  cx carry_0, b_0;
  snqft_and a_0, b_0, out_0;
  cx carry_0, out_0;
}

// Undo carry_bit, but leave the sum bit in b.
gate snqft_sum_bit carry_0, a_0, b_0, out_0 {
  cx carry_0, out_0;
  snqft_unand a_0, b_0, out_0;
  cx carry_0, a_0;
  cx a_0, b_0;
}

// target += source, modulo 2^3.
gate snqft_add_uint2_to_3 source_0, source_1, target_0, target_1, target_2, work_0, work_1 {
  snqft_and source_0, target_0, work_0;
  snqft_carry_bit work_0, source_1, target_1, work_1;
  cx work_1, target_2;
  snqft_sum_bit work_0, source_1, target_1, work_1;
  snqft_unand source_0, target_0, work_0;
  cx source_0, target_0;
}

// target += bit, modulo 2^2.
gate snqft_add_bit_to_2 bit_0, target_0, target_1, work_0 {
  snqft_and bit_0, target_0, work_0;
  cx work_0, target_1;
  snqft_unand bit_0, target_0, work_0;
  cx bit_0, target_0;
}

// target += source, modulo 2^3.
gate snqft_add_uint1_to_3 source_0, target_0, target_1, target_2, work_0, work_1 {
  snqft_and source_0, target_0, work_0;
  snqft_add_bit_to_2 work_0, target_1, target_2, work_1;
  snqft_unand source_0, target_0, work_0;
  cx source_0, target_0;
}

// Flip every bit of the target where the flag is set.
gate snqft_complement_2 flag_0, target_0, target_1 {
  cx flag_0, target_0;
  cx flag_0, target_1;
}

// Exchange a and b where the flag is set.
gate snqft_swap_1_if flag_0, a_0, b_0 {
  cx b_0, a_0;
  snqft_toffoli flag_0, a_0, b_0;
  cx b_0, a_0;
}

// The distance between two boxes, and its sign; if negative, swap them.
gate snqft_orient_1_2 rows_0, rows_1, rows_2, columns_0, columns_1, columns_2, distance_0, distance_1, sign_0, work_0, work_1 {
  cx columns_1, distance_0;
  cx columns_2, distance_1;
  inv @ snqft_add_uint2_to_3 rows_1, rows_2, distance_0, distance_1, sign_0, work_0, work_1;
  inv @ snqft_add_uint1_to_3 columns_0, distance_0, distance_1, sign_0, work_0, work_1;
  snqft_add_uint1_to_3 rows_0, distance_0, distance_1, sign_0, work_0, work_1;
  snqft_complement_2 sign_0, distance_0, distance_1;
  snqft_add_bit_to_2 sign_0, distance_0, distance_1, work_0;
  snqft_swap_1_if sign_0, rows_0, rows_1;
  snqft_swap_1_if sign_0, columns_0, columns_1;
}

// Young's 2 by 2 reflection, for each distance up to 2.
gate snqft_mix_2_if distance_0, distance_1, sign_0, enable_0, work_0 {
  snqft_and enable_0, distance_1, work_0;
  ry(0.5235987755982988) sign_0;  // pi/6
  cx work_0, sign_0;
  ry(1.0471975511965976) sign_0;  // pi/3
  cx enable_0, work_0;
  cx work_0, sign_0;
  inv @ ry(1.5707963267948966) sign_0;  // pi/2
  x distance_1;
  snqft_unand enable_0, distance_1, work_0;
  x distance_1;
}

// R(sigma_2): Young's orthogonal form on boxes 2 and 3.
gate snqft_sigma_2_if rows_0, rows_1, rows_2, columns_0, columns_1, columns_2, enable_0, work_0, work_1, work_2, work_3, work_4 {
  snqft_orient_1_2 rows_0, rows_1, rows_2, columns_0, columns_1, columns_2, work_0, work_1, work_2, work_3, work_4;
  snqft_mix_2_if work_0, work_1, work_2, enable_0, work_3;
  inv @ snqft_orient_1_2 rows_0, rows_1, rows_2, columns_0, columns_1, columns_2, work_0, work_1, work_2, work_3, work_4;
}

// V_k: exchange star and the index k, stored as digit 1, where the last slot is empty.
gate snqft_v_digit_1_in_2 digit_0, digit_1, star_0, slot_0, slot_1, carry_0, carry_1, work_0, work_1, work_2, work_3 {
  cx star_0, digit_0;
  x digit_1;
  snqft_and digit_0, digit_1, work_0;
  x slot_0;
  snqft_and work_0, slot_0, work_1;
  x slot_1;
  snqft_and work_1, slot_1, work_2;
  x carry_0;
  snqft_and work_2, carry_0, work_3;
  x carry_1;
  snqft_toffoli work_3, carry_1, star_0;
  x carry_1;
  snqft_unand work_2, carry_0, work_3;
  x carry_0;
  snqft_unand work_1, slot_1, work_2;
  x slot_1;
  snqft_unand work_0, slot_0, work_1;
  x slot_0;
  snqft_unand digit_0, digit_1, work_0;
  x digit_1;
  cx star_0, digit_0;
}

// V_k: exchange star and the index k, stored as digit 0, where the last slot is empty.
gate snqft_v_digit_0_in_2 digit_0, digit_1, star_0, slot_0, slot_1, carry_0, carry_1, work_0, work_1, work_2, work_3 {
  x digit_0;
  x digit_1;
  snqft_and digit_0, digit_1, work_0;
  x slot_0;
  snqft_and work_0, slot_0, work_1;
  x slot_1;
  snqft_and work_1, slot_1, work_2;
  x carry_0;
  snqft_and work_2, carry_0, work_3;
  x carry_1;
  snqft_toffoli work_3, carry_1, star_0;
  x carry_1;
  snqft_unand work_2, carry_0, work_3;
  x carry_0;
  snqft_unand work_1, slot_1, work_2;
  x slot_1;
  snqft_unand work_0, slot_0, work_1;
  x slot_0;
  snqft_unand digit_0, digit_1, work_0;
  x digit_1;
  x digit_0;
}

// Add a box in the given row, to a shape of under 3 boxes.
gate snqft_add_box_3 shape_0, shape_1, shape_2, shape_3, row_0, row_1, work_0 {
  cx row_1, shape_3;
  x row_1;
  snqft_and row_1, row_0, work_0;
  x row_1;
  cx work_0, shape_1;
  cx row_1, work_0;
  x work_0;
  snqft_toffoli work_0, shape_0, shape_2;
  cx work_0, shape_0;
  x row_1;
  x row_0;
  snqft_unand row_1, row_0, work_0;
  x row_1;
  x row_0;
}

// Level 3: extend the left word; the digit becomes the right word's letter.
gate snqft_induce_3 left_0, left_1, left_2, columns_0, columns_1, columns_2, shape_0, shape_1, shape_2, shape_3, digit_0, digit_1, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7 {
  snqft_v_digit_2_in_2 digit_0, digit_1, work_0, left_1, left_2, work_1, work_2, work_3, work_4, work_5, work_6;
  snqft_u_up_3 work_0, shape_0, shape_1, shape_2, work_1, work_2, left_1, left_2, columns_1, columns_2, work_3;
  inv @ snqft_sigma_2_if left_0, left_1, left_2, columns_0, columns_1, columns_2, work_0, work_3, work_4, work_5, work_6, work_7;
  inv @ snqft_sigma_1_if left_0, columns_0, work_0;
  snqft_sigma_2_if left_0, left_1, left_2, columns_0, columns_1, columns_2, work_0, work_3, work_4, work_5, work_6, work_7;
  inv @ snqft_u_up_3 work_0, shape_0, shape_1, shape_2, work_1, work_2, left_1, left_2, columns_1, columns_2, work_3;
  snqft_v_digit_1_in_2 digit_0, digit_1, work_0, left_1, left_2, work_1, work_2, work_3, work_4, work_5, work_6;
  snqft_u_up_3 work_0, shape_0, shape_1, shape_2, work_1, work_2, left_1, left_2, columns_1, columns_2, work_3;
  inv @ snqft_sigma_2_if left_0, left_1, left_2, columns_0, columns_1, columns_2, work_0, work_3, work_4, work_5, work_6, work_7;
  inv @ snqft_u_up_3 work_0, shape_0, shape_1, shape_2, work_1, work_2, left_1, left_2, columns_1, columns_2, work_3;
  snqft_v_digit_0_in_2 digit_0, digit_1, work_0, left_1, left_2, work_1, work_2, work_3, work_4, work_5, work_6;
  snqft_u_up_3 work_0, shape_0, shape_1, shape_2, work_1, work_2, left_1, left_2, columns_1, columns_2, work_3;
  x work_0;
  cx work_1, digit_0;
  cx work_2, digit_1;
  cx digit_0, work_1;
  cx digit_1, work_2;
  snqft_add_box_3 shape_0, shape_1, shape_2, shape_3, digit_0, digit_1, work_0;
}

// From a word, the column of each box, and the shape.
gate snqft_locate_boxes_3 rows_0, rows_1, rows_2, columns_0, columns_1, columns_2, shape_0, shape_1, shape_2, shape_3, work_0 {
  snqft_add_box_1 shape_0;
  snqft_read_row_1 shape_0, rows_0, columns_0;
  snqft_add_box_2 shape_0, shape_1, shape_2, rows_0;
  snqft_read_row_2 shape_0, shape_1, shape_2, rows_1, rows_2, columns_1, columns_2, work_0;
  snqft_add_box_3 shape_0, shape_1, shape_2, shape_3, rows_1, rows_2, work_0;
}

// The Fourier transform of S_3.
gate snqft_fourier_3 left_0, left_1, left_2, right_0, right_1, right_2, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14 {
  snqft_locate_boxes_1 work_3;
  snqft_induce_2 left_0, work_0, work_3, work_4, work_5, right_0, work_7, work_8, work_9;
  snqft_induce_3 left_0, left_1, left_2, work_0, work_1, work_2, work_3, work_4, work_5, work_6, right_1, right_2, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14;
  inv @ snqft_locate_boxes_3 left_0, left_1, left_2, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7;
}

qubit[3] left;
qubit[3] right;
qubit[15] work;
bit[6] c;

snqft_fourier_3 left[0], left[1], left[2], right[0], right[1], right[2], work[0], work[1], work[2], work[3], work[4], work[5], work[6], work[7], work[8], work[9], work[10], work[11], work[12], work[13], work[14];
c[0] = measure left[0];
c[1] = measure left[1];
c[2] = measure left[2];
c[3] = measure right[0];
c[4] = measure right[1];
c[5] = measure right[2];
