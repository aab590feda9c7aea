// snqft-codegen --n 3 --construction beals --angles classical
//
// The Fourier transform of S_3: <Q,R|F|g> = sqrt(d/3!) R(g)[Q,R] in Young's orthogonal form.
// Beals construction, classical angles. After Bruinsma, Grinko and Ozols,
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

// Terms used below. A gate with a qubit `enable` acts only where that is 1.
//   level m: the paper's induction map from S_(m-1) to S_m. Its digit stands for the index i
//   word: a tableau's Yamanouchi word; letter m is the row, from 0, of box m (the paper says cell)
//   carry: the corner where U-up puts the new box. It ends as the right word's new letter
//   slot: the qubits of the left word's new letter
//   view: what U-up reads: the shape lambda, or the angles that were found from it
//   signs: one more qubit a letter, since during these levels a letter holds its box's content

// The arctangent of a small number, by its Taylor series.
def snqft_atan_series(float[64] tangent) -> float[64] {
  float[64] square = tangent * tangent;
  float[64] total = 1.0 / 17.0;
  total = 1.0 / 15.0 - square * total;
  total = 1.0 / 13.0 - square * total;
  total = 1.0 / 11.0 - square * total;
  total = 1.0 / 9.0 - square * total;
  total = 1.0 / 7.0 - square * total;
  total = 1.0 / 5.0 - square * total;
  total = 1.0 / 3.0 - square * total;
  total = 1.0 / 1.0 - square * total;
  return tangent * total;
}

// The square root of a number from 0 to 4, by Newton's method.
def snqft_square_root(float[64] square) -> float[64] {
  float[64] root = 1.0;
  for int i in [0:47] { root = 0.5 * (root + square / root); }
  return root;
}

// tan(a/2), from tan(a). The square root is near 1, so it takes few steps.
def snqft_halve_angle(float[64] tangent) -> float[64] {
  float[64] square = 1.0 + tangent * tangent;
  float[64] root = 1.0;
  for int i in [0:6] { root = 0.5 * (root + square / root); }
  return tangent / (1.0 + root);
}

// atan(sqrt(numerator / denominator)).
def snqft_atan_sqrt(float[64] numerator, float[64] denominator) -> float[64] {
  float[64] tangent = snqft_square_root(numerator / denominator);
  tangent = snqft_halve_angle(tangent);
  tangent = snqft_halve_angle(tangent);
  tangent = snqft_halve_angle(tangent);
  return 8.0 * snqft_atan_series(tangent);
}

// AND of two qubits into a third that is 0.
gate snqft_and first, second, target {
  rz(0.0) target;  // an identity, which keeps QDK's sparse simulator sparse
  ry(pi / 4.0) target;
  cx second, target;
  ry(pi / 4.0) target;
  cx first, target;
  inv @ ry(pi / 4.0) target;
  cx second, target;
  inv @ ry(pi / 4.0) target;
}

// Return the result of an AND to 0.
gate snqft_unand first, second, target {
  ry(pi / 4.0) target;
  cx second, target;
  ry(pi / 4.0) target;
  cx first, target;
  inv @ ry(pi / 4.0) target;
  cx second, target;
  inv @ ry(pi / 4.0) target;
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

// Add a box in the given row, making a shape of size up to 1.
gate snqft_add_box_1 shape_0 {
  x shape_0;
}

// Turn each row of a word into its box's content; find the shape.
gate snqft_to_contents_1 shape_0 {
  snqft_add_box_1 shape_0;
}

// V_k: exchange star and the index k, stored as digit 1, where no new box has been added.
gate snqft_v_digit_1_in_1 digit_0, star_0, new_box_0, new_box_1, new_box_2, work_0, work_1 {
  cx star_0, digit_0;
  x new_box_0;
  snqft_and digit_0, new_box_0, work_0;
  x new_box_1;
  snqft_and work_0, new_box_1, work_1;
  x new_box_2;
  snqft_toffoli work_1, new_box_2, star_0;
  x new_box_2;
  snqft_unand work_0, new_box_1, work_1;
  x new_box_1;
  snqft_unand digit_0, new_box_0, work_0;
  x new_box_0;
  cx star_0, digit_0;
}

// |0> -> sum of sqrt(w_a) |a> over the addable rows a, for each shape of size 1.
gate snqft_successors_2_if shape_0, carry_0, enable_0 {
  ry(pi / 4.0) carry_0;
  cx enable_0, carry_0;
  inv @ ry(pi / 4.0) carry_0;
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

// target += source + carry, modulo 2^2.
gate snqft_add_uint1_to_2_with_carry source_0, target_0, target_1, carry_0, work_0 {
  snqft_carry_bit carry_0, source_0, target_0, work_0;
  cx work_0, target_1;
  snqft_sum_bit carry_0, source_0, target_0, work_0;
}

// The content of the next box in this row.
gate snqft_content_of_row_1 shape_0, row_0, content_0, content_1, work_0, work_1 {
  x row_0;
  snqft_toffoli row_0, shape_0, content_0;
  x row_0;
  x work_0;
  inv @ snqft_add_uint1_to_2_with_carry row_0, content_0, content_1, work_0, work_1;
  x work_0;
}

// U-up: where the index is star, put the new box in every addable corner.
gate snqft_u_up_2 star_0, view_0, carry_0, slot_0, slot_1, work_0, work_1 {
  snqft_successors_2_if view_0, carry_0, star_0;
  snqft_content_of_row_1 view_0, carry_0, slot_0, slot_1, work_0, work_1;
}

// R(sigma_1): a sign where box 2 lies below box 1.
gate snqft_sigma_1_if left_0, signs_0, enable_0 {
  ry(pi / 2.0) signs_0;
  cx enable_0, signs_0;
  inv @ ry(pi / 2.0) signs_0;
}

// V_k: exchange star and the index k, stored as digit 0, where no new box has been added.
gate snqft_v_digit_0_in_1 digit_0, star_0, new_box_0, new_box_1, new_box_2, work_0, work_1 {
  x digit_0;
  x new_box_0;
  snqft_and digit_0, new_box_0, work_0;
  x new_box_1;
  snqft_and work_0, new_box_1, work_1;
  x new_box_2;
  snqft_toffoli work_1, new_box_2, star_0;
  x new_box_2;
  snqft_unand work_0, new_box_1, work_1;
  x new_box_1;
  snqft_unand digit_0, new_box_0, work_0;
  x new_box_0;
  x digit_0;
}

// Add a box in the given row, making a shape of size up to 2.
gate snqft_add_box_2 shape_0, shape_1, shape_2, row_0 {
  cx row_0, shape_1;
  x row_0;
  snqft_toffoli row_0, shape_0, shape_2;
  x row_0;
  cx row_0, shape_0;
  x shape_0;
}

// Level 2, the induction map: the left word grows, and the digit becomes letter 2 of the right.
gate snqft_induce_2 left_0, signs_0, shape_0, shape_1, shape_2, digit_0, work_0, work_1, work_2, work_3 {
  snqft_v_digit_1_in_1 digit_0, work_1, left_0, signs_0, work_0, work_2, work_3;
  snqft_u_up_2 work_1, shape_0, work_0, left_0, signs_0, work_2, work_3;
  inv @ snqft_sigma_1_if left_0, signs_0, work_1;
  inv @ snqft_u_up_2 work_1, shape_0, work_0, left_0, signs_0, work_2, work_3;
  snqft_v_digit_0_in_1 digit_0, work_1, left_0, signs_0, work_0, work_2, work_3;
  snqft_u_up_2 work_1, shape_0, work_0, left_0, signs_0, work_2, work_3;
  x work_1;
  cx work_0, digit_0;
  cx digit_0, work_0;
  snqft_add_box_2 shape_0, shape_1, shape_2, digit_0;
}

// V_k: exchange star and the index k, stored as digit 2, where no new box has been added.
gate snqft_v_digit_2_in_2 digit_0, digit_1, star_0, new_box_0, new_box_1, new_box_2, new_box_3, new_box_4, work_0, work_1, work_2, work_3, work_4 {
  cx star_0, digit_1;
  x digit_0;
  snqft_and digit_0, digit_1, work_0;
  x new_box_0;
  snqft_and work_0, new_box_0, work_1;
  x new_box_1;
  snqft_and work_1, new_box_1, work_2;
  x new_box_2;
  snqft_and work_2, new_box_2, work_3;
  x new_box_3;
  snqft_and work_3, new_box_3, work_4;
  x new_box_4;
  snqft_toffoli work_4, new_box_4, star_0;
  x new_box_4;
  snqft_unand work_3, new_box_3, work_4;
  x new_box_3;
  snqft_unand work_2, new_box_2, work_3;
  x new_box_2;
  snqft_unand work_1, new_box_1, work_2;
  x new_box_1;
  snqft_unand work_0, new_box_0, work_1;
  x new_box_0;
  snqft_unand digit_0, digit_1, work_0;
  x digit_0;
  cx star_0, digit_1;
}

// |0> -> sum of sqrt(w_a) |a> over the addable rows a, for each shape of size 2.
gate snqft_successors_3_if shape_0, shape_1, shape_2, carry_0, carry_1, enable_0, work_0 {
  snqft_and enable_0, shape_2, work_0;
  ry(snqft_atan_sqrt(1.0, 2.0)) carry_0;
  cx work_0, carry_0;
  inv @ ry(snqft_atan_sqrt(1.0, 2.0)) carry_0;
  cx enable_0, work_0;
  ry(pi / 2.0 - snqft_atan_sqrt(1.0, 2.0)) carry_1;
  cx work_0, carry_1;
  inv @ ry(pi / 2.0 - snqft_atan_sqrt(1.0, 2.0)) carry_1;
  x shape_2;
  snqft_unand enable_0, shape_2, work_0;
  x shape_2;
}

// target += source + carry, modulo 2^3.
gate snqft_add_uint2_to_3_with_carry source_0, source_1, target_0, target_1, target_2, carry_0, work_0, work_1 {
  snqft_carry_bit carry_0, source_0, target_0, work_0;
  snqft_carry_bit work_0, source_1, target_1, work_1;
  cx work_1, target_2;
  snqft_sum_bit work_0, source_1, target_1, work_1;
  snqft_sum_bit carry_0, source_0, target_0, work_0;
}

// The content of the next box in this row.
gate snqft_content_of_row_2 shape_0, shape_1, shape_2, row_0, row_1, content_0, content_1, content_2, work_0, work_1, work_2 {
  x row_1;
  snqft_and row_1, row_0, work_0;
  x row_1;
  snqft_toffoli work_0, shape_1, content_0;
  cx row_1, work_0;
  x work_0;
  snqft_toffoli work_0, shape_0, content_0;
  snqft_toffoli work_0, shape_2, content_1;
  x row_1;
  x row_0;
  snqft_unand row_1, row_0, work_0;
  x row_1;
  x row_0;
  x work_0;
  inv @ snqft_add_uint2_to_3_with_carry row_0, row_1, content_0, content_1, content_2, work_0, work_1, work_2;
  x work_0;
}

// U-up: where the index is star, put the new box in every addable corner.
gate snqft_u_up_3 star_0, view_0, view_1, view_2, carry_0, carry_1, slot_0, slot_1, slot_2, work_0, work_1, work_2 {
  snqft_successors_3_if view_0, view_1, view_2, carry_0, carry_1, star_0, work_0;
  snqft_content_of_row_2 view_0, view_1, view_2, carry_0, carry_1, slot_0, slot_1, slot_2, work_0, work_1, work_2;
}

// Flip every bit of the target where the flag is set.
gate snqft_complement_3 flag_0, target_0, target_1, target_2 {
  cx flag_0, target_0;
  cx flag_0, target_1;
  cx flag_0, target_2;
}

// target += bit, modulo 2^2.
gate snqft_add_bit_to_2 bit_0, target_0, target_1, work_0 {
  snqft_and bit_0, target_0, work_0;
  cx work_0, target_1;
  snqft_unand bit_0, target_0, work_0;
  cx bit_0, target_0;
}

// target += source, modulo 2^3.
gate snqft_add_int2_to_3 source_0, source_1, target_0, target_1, target_2, work_0, work_1 {
  snqft_and source_0, target_0, work_0;
  snqft_complement_3 source_1, work_0, target_1, target_2;
  snqft_add_bit_to_2 work_0, target_1, target_2, work_1;
  inv @ snqft_complement_3 source_1, work_0, target_1, target_2;
  snqft_unand source_0, target_0, work_0;
  cx source_0, target_0;
}

// target += source, modulo 2^2.
gate snqft_add_int2_to_2 source_0, source_1, target_0, target_1, work_0 {
  snqft_and source_0, target_0, work_0;
  cx source_1, target_1;
  cx work_0, target_1;
  snqft_unand source_0, target_0, work_0;
  cx source_0, target_0;
}

// Flip every bit of the target where the flag is set.
gate snqft_complement_2 flag_0, target_0, target_1 {
  cx flag_0, target_0;
  cx flag_0, target_1;
}

// Two contents become their mean, and |r| - 1 with the sign of r.
gate snqft_orient_2_3 left_0, left_1, left_2, signs_0, signs_1, work_0, work_1 {
  inv @ snqft_add_int2_to_3 left_0, signs_0, left_1, left_2, signs_1, work_0, work_1;
  snqft_add_int2_to_2 left_2, signs_1, left_0, signs_0, work_0;
  x signs_1;
  inv @ snqft_add_bit_to_2 signs_1, left_1, left_2, work_0;
  x signs_1;
  snqft_complement_2 signs_1, left_1, left_2;
}

// The 2 by 2 block of R(sigma), for axial distances |r| up to 2, by exact angles.
gate snqft_mix_2_if distance_0, sign_0, enable_0 {
  ry(pi / 3.0) sign_0;
  cx distance_0, sign_0;
  ry(pi / 6.0) sign_0;
  cx enable_0, sign_0;
  inv @ ry(pi / 6.0) sign_0;
  cx distance_0, sign_0;
  inv @ ry(pi / 3.0) sign_0;
}

// R(sigma_2): Young's orthogonal form on boxes 2 and 3.
gate snqft_sigma_2_if left_0, left_1, left_2, signs_0, signs_1, enable_0, work_0, work_1 {
  snqft_orient_2_3 left_0, left_1, left_2, signs_0, signs_1, work_0, work_1;
  snqft_mix_2_if left_1, signs_1, enable_0;
  inv @ snqft_orient_2_3 left_0, left_1, left_2, signs_0, signs_1, work_0, work_1;
}

// V_k: exchange star and the index k, stored as digit 1, where no new box has been added.
gate snqft_v_digit_1_in_2 digit_0, digit_1, star_0, new_box_0, new_box_1, new_box_2, new_box_3, new_box_4, work_0, work_1, work_2, work_3, work_4 {
  cx star_0, digit_0;
  x digit_1;
  snqft_and digit_0, digit_1, work_0;
  x new_box_0;
  snqft_and work_0, new_box_0, work_1;
  x new_box_1;
  snqft_and work_1, new_box_1, work_2;
  x new_box_2;
  snqft_and work_2, new_box_2, work_3;
  x new_box_3;
  snqft_and work_3, new_box_3, work_4;
  x new_box_4;
  snqft_toffoli work_4, new_box_4, star_0;
  x new_box_4;
  snqft_unand work_3, new_box_3, work_4;
  x new_box_3;
  snqft_unand work_2, new_box_2, work_3;
  x new_box_2;
  snqft_unand work_1, new_box_1, work_2;
  x new_box_1;
  snqft_unand work_0, new_box_0, work_1;
  x new_box_0;
  snqft_unand digit_0, digit_1, work_0;
  x digit_1;
  cx star_0, digit_0;
}

// V_k: exchange star and the index k, stored as digit 0, where no new box has been added.
gate snqft_v_digit_0_in_2 digit_0, digit_1, star_0, new_box_0, new_box_1, new_box_2, new_box_3, new_box_4, work_0, work_1, work_2, work_3, work_4 {
  x digit_0;
  x digit_1;
  snqft_and digit_0, digit_1, work_0;
  x new_box_0;
  snqft_and work_0, new_box_0, work_1;
  x new_box_1;
  snqft_and work_1, new_box_1, work_2;
  x new_box_2;
  snqft_and work_2, new_box_2, work_3;
  x new_box_3;
  snqft_and work_3, new_box_3, work_4;
  x new_box_4;
  snqft_toffoli work_4, new_box_4, star_0;
  x new_box_4;
  snqft_unand work_3, new_box_3, work_4;
  x new_box_3;
  snqft_unand work_2, new_box_2, work_3;
  x new_box_2;
  snqft_unand work_1, new_box_1, work_2;
  x new_box_1;
  snqft_unand work_0, new_box_0, work_1;
  x new_box_0;
  snqft_unand digit_0, digit_1, work_0;
  x digit_1;
  x digit_0;
}

// Add a box in the given row, making a shape of size up to 3.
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

// Level 3, the induction map: the left word grows, and the digit becomes letter 3 of the right.
gate snqft_induce_3 left_0, left_1, left_2, signs_0, signs_1, shape_0, shape_1, shape_2, shape_3, digit_0, digit_1, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7 {
  snqft_v_digit_2_in_2 digit_0, digit_1, work_2, left_1, left_2, signs_1, work_0, work_1, work_3, work_4, work_5, work_6, work_7;
  snqft_u_up_3 work_2, shape_0, shape_1, shape_2, work_0, work_1, left_1, left_2, signs_1, work_3, work_4, work_5;
  inv @ snqft_sigma_2_if left_0, left_1, left_2, signs_0, signs_1, work_2, work_3, work_4;
  inv @ snqft_sigma_1_if left_0, signs_0, work_2;
  snqft_sigma_2_if left_0, left_1, left_2, signs_0, signs_1, work_2, work_3, work_4;
  inv @ snqft_u_up_3 work_2, shape_0, shape_1, shape_2, work_0, work_1, left_1, left_2, signs_1, work_3, work_4, work_5;
  snqft_v_digit_1_in_2 digit_0, digit_1, work_2, left_1, left_2, signs_1, work_0, work_1, work_3, work_4, work_5, work_6, work_7;
  snqft_u_up_3 work_2, shape_0, shape_1, shape_2, work_0, work_1, left_1, left_2, signs_1, work_3, work_4, work_5;
  inv @ snqft_sigma_2_if left_0, left_1, left_2, signs_0, signs_1, work_2, work_3, work_4;
  inv @ snqft_u_up_3 work_2, shape_0, shape_1, shape_2, work_0, work_1, left_1, left_2, signs_1, work_3, work_4, work_5;
  snqft_v_digit_0_in_2 digit_0, digit_1, work_2, left_1, left_2, signs_1, work_0, work_1, work_3, work_4, work_5, work_6, work_7;
  snqft_u_up_3 work_2, shape_0, shape_1, shape_2, work_0, work_1, left_1, left_2, signs_1, work_3, work_4, work_5;
  x work_2;
  cx work_0, digit_0;
  cx work_1, digit_1;
  cx digit_0, work_0;
  cx digit_1, work_1;
  snqft_add_box_3 shape_0, shape_1, shape_2, shape_3, digit_0, digit_1, work_0;
}

// value += 1, modulo 2^2.
gate snqft_add_constant_1_in_2 value_0, value_1 {
  cx value_0, value_1;
  x value_0;
}

// target += source, modulo 2^3.
gate snqft_add_uint1_to_3 source_0, target_0, target_1, target_2, work_0, work_1 {
  snqft_and source_0, target_0, work_0;
  snqft_add_bit_to_2 work_0, target_1, target_2, work_1;
  snqft_unand source_0, target_0, work_0;
  cx source_0, target_0;
}

// The row whose next box has this content.
gate snqft_row_of_content_2 shape_0, shape_1, shape_2, content_0, content_1, row_0, work_0, work_1, work_2, work_3, work_4, work_5, work_6 {
  cx content_0, work_1;
  cx content_1, work_2;
  cx content_1, work_3;
  x work_4;
  snqft_add_uint1_to_3 work_4, work_1, work_2, work_3, work_5, work_6;
  x work_4;
  cx shape_1, work_0;
  inv @ snqft_add_uint1_to_3 work_0, work_1, work_2, work_3, work_4, work_5;
  cx work_3, row_0;
  snqft_add_uint1_to_3 work_0, work_1, work_2, work_3, work_4, work_5;
  cx shape_1, work_0;
  x work_4;
  inv @ snqft_add_uint1_to_3 work_4, work_1, work_2, work_3, work_5, work_6;
  x work_4;
  cx content_1, work_3;
  cx content_1, work_2;
  cx content_0, work_1;
}

// Add the letter's box to the shape, and trade its row for its content.
gate snqft_to_content_1_2 shape_0, shape_1, shape_2, row_0, sign_0, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8 {
  snqft_content_of_row_1 shape_0, row_0, work_0, work_1, work_2, work_3;
  snqft_add_box_2 shape_0, shape_1, shape_2, row_0;
  snqft_add_constant_1_in_2 work_0, work_1;
  inv @ snqft_row_of_content_2 shape_0, shape_1, shape_2, work_0, work_1, row_0, work_2, work_3, work_4, work_5, work_6, work_7, work_8;
  inv @ snqft_add_constant_1_in_2 work_0, work_1;
  cx work_0, row_0;
  cx work_1, sign_0;
  cx row_0, work_0;
  cx sign_0, work_1;
}

// value += 1, modulo 2^3.
gate snqft_add_constant_1_in_3 value_0, value_1, value_2 {
  snqft_toffoli value_0, value_1, value_2;
  cx value_0, value_1;
  x value_0;
}

// target += bit, modulo 2^3.
gate snqft_add_bit_to_3 bit_0, target_0, target_1, target_2, work_0, work_1 {
  snqft_and bit_0, target_0, work_0;
  snqft_and work_0, target_1, work_1;
  cx work_1, target_2;
  snqft_unand work_0, target_1, work_1;
  cx work_0, target_1;
  snqft_unand bit_0, target_0, work_0;
  cx bit_0, target_0;
}

// target += source, modulo 2^4.
gate snqft_add_uint1_to_4 source_0, target_0, target_1, target_2, target_3, work_0, work_1, work_2 {
  snqft_and source_0, target_0, work_0;
  snqft_add_bit_to_3 work_0, target_1, target_2, target_3, work_1, work_2;
  snqft_unand source_0, target_0, work_0;
  cx source_0, target_0;
}

// target += source, modulo 2^4.
gate snqft_add_uint2_to_4 source_0, source_1, target_0, target_1, target_2, target_3, work_0, work_1, work_2 {
  snqft_and source_0, target_0, work_0;
  snqft_carry_bit work_0, source_1, target_1, work_1;
  snqft_add_bit_to_2 work_1, target_2, target_3, work_2;
  snqft_sum_bit work_0, source_1, target_1, work_1;
  snqft_unand source_0, target_0, work_0;
  cx source_0, target_0;
}

// The row whose next box has this content.
gate snqft_row_of_content_3 shape_0, shape_1, shape_2, shape_3, content_0, content_1, content_2, row_0, row_1, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8 {
  cx content_0, work_1;
  cx content_1, work_2;
  cx content_2, work_3;
  cx content_2, work_4;
  x work_5;
  snqft_add_uint1_to_3 work_5, work_2, work_3, work_4, work_6, work_7;
  x work_5;
  cx shape_3, work_0;
  inv @ snqft_add_uint1_to_4 work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7;
  cx work_4, row_1;
  snqft_add_uint1_to_4 work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7;
  cx shape_3, work_0;
  x work_5;
  inv @ snqft_add_uint1_to_3 work_5, work_2, work_3, work_4, work_6, work_7;
  snqft_add_uint2_to_4 work_5, row_1, work_1, work_2, work_3, work_4, work_6, work_7, work_8;
  x work_5;
  x row_1;
  snqft_toffoli row_1, shape_1, work_0;
  x row_1;
  inv @ snqft_add_uint1_to_4 work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7;
  cx work_4, row_0;
  snqft_add_uint1_to_4 work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7;
  x row_1;
  snqft_toffoli row_1, shape_1, work_0;
  x row_1;
  x work_5;
  inv @ snqft_add_uint2_to_4 work_5, row_1, work_1, work_2, work_3, work_4, work_6, work_7, work_8;
  x work_5;
  cx content_2, work_4;
  cx content_2, work_3;
  cx content_1, work_2;
  cx content_0, work_1;
}

// Add the letter's box to the shape, and trade its row for its content.
gate snqft_to_content_2_3 shape_0, shape_1, shape_2, shape_3, row_0, row_1, sign_0, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11 {
  snqft_content_of_row_2 shape_0, shape_1, shape_2, row_0, row_1, work_0, work_1, work_2, work_3, work_4, work_5;
  snqft_add_box_3 shape_0, shape_1, shape_2, shape_3, row_0, row_1, work_3;
  snqft_add_constant_1_in_3 work_0, work_1, work_2;
  inv @ snqft_row_of_content_3 shape_0, shape_1, shape_2, shape_3, work_0, work_1, work_2, row_0, row_1, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11;
  inv @ snqft_add_constant_1_in_3 work_0, work_1, work_2;
  cx work_0, row_0;
  cx work_1, row_1;
  cx work_2, sign_0;
  cx row_0, work_0;
  cx row_1, work_1;
  cx sign_0, work_2;
}

// Turn each row of a word into its box's content; find the shape.
gate snqft_to_contents_3 left_0, left_1, left_2, signs_0, signs_1, shape_0, shape_1, shape_2, shape_3, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11 {
  snqft_add_box_1 shape_0;
  snqft_to_content_1_2 shape_0, shape_1, shape_2, left_0, signs_0, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8;
  snqft_to_content_2_3 shape_0, shape_1, shape_2, shape_3, left_1, left_2, signs_1, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11;
}

// The Fourier transform of S_3.
gate snqft_fourier_3 left_0, left_1, left_2, right_0, right_1, right_2, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17 {
  snqft_to_contents_1 work_2;
  snqft_induce_2 left_0, work_0, work_2, work_3, work_4, right_0, work_6, work_7, work_8, work_9;
  snqft_induce_3 left_0, left_1, left_2, work_0, work_1, work_2, work_3, work_4, work_5, right_1, right_2, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13;
  inv @ snqft_to_contents_3 left_0, left_1, left_2, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17;
}

qubit[3] left;
qubit[3] right;
qubit[18] work;
bit[6] c;

snqft_fourier_3 left[0], left[1], left[2], right[0], right[1], right[2], work[0], work[1], work[2], work[3], work[4], work[5], work[6], work[7], work[8], work[9], work[10], work[11], work[12], work[13], work[14], work[15], work[16], work[17];
c[0] = measure left[0];
c[1] = measure left[1];
c[2] = measure left[2];
c[3] = measure right[0];
c[4] = measure right[1];
c[5] = measure right[2];
