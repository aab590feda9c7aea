// snqft-codegen --n 3 --construction mackey --angles classical
//
// The Fourier transform of S_3: <Q,R|F|g> = sqrt(d/3!) R(g)[Q,R] in Young's orthogonal form.
// Mackey construction, classical angles. After Bruinsma, Grinko and Ozols,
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
//   sweep: a Mackey level, as one pass along the left word. The new box, star, enters at position i
//   cell m: step m of the sweep: the paper's embedding A_lambda, or a detour, where nothing mixes
//   carry: the row of the box by which the new shape exceeds the old. Until star enters it stands for i
//   hand: the old letter that is moving one place right, XOR the carry; not 0 means a detour
//   slot: the qubits of letter m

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

// A_lambda for each shape of size 1: star, stored as |0>, or a removable row becomes the addable rows.
gate snqft_embed_2_recoded carry_0 {
  h carry_0;
}

// Cell 2, the last: A_lambda unless this is a detour; the hand becomes letter 2.
gate snqft_last_cell_2_recoded carry_0, hand_0 {
  snqft_embed_2_recoded carry_0;
  cx carry_0, hand_0;
}

// Level 2, the induction map: the left word grows, and the digit becomes letter 2 of the right.
gate snqft_induce_2 left_0, digit_0 {
  snqft_last_cell_2_recoded digit_0, left_0;
}

// Digit k becomes a code for the index i = 3 - k. For i = 1 to 3: [1, 0, 3].
gate snqft_place_of_digit_3 digit_0, digit_1 {
  cx digit_0, digit_1;
  x digit_0;
  x digit_1;
  z digit_1;
}

// A_lambda for each shape of size 1: star, stored as |0>, or a removable row becomes the addable rows.
gate snqft_embed_2_recoded_if carry_0, enable_0 {
  ry(pi / 4.0) carry_0;
  cx enable_0, carry_0;
  inv @ ry(pi / 4.0) carry_0;
}

// One bit of a cell's swap: hand ^= started and (slot ^ carry).
gate snqft_take_difference started_0, slot_0, carry_0, hand_0 {
  ry(pi / 4.0) hand_0;
  cx started_0, hand_0;
  ry(pi / 4.0) hand_0;
  cx slot_0, hand_0;
  cx carry_0, hand_0;
  inv @ ry(pi / 4.0) hand_0;
  cx started_0, hand_0;
  inv @ ry(pi / 4.0) hand_0;
}

// Cell 2: A_lambda unless this is a detour; then swap the hand with letter 2.
gate snqft_cell_2_recoded carry_0, hand_0, slot_0, enable_0 {
  snqft_embed_2_recoded_if carry_0, enable_0;
  snqft_take_difference enable_0, slot_0, carry_0, hand_0;
  cx hand_0, slot_0;
}

// Run cell 2 where star has entered, i <= 2, which is carry < 2.
gate snqft_step_2_in_level_3 carry_0, carry_1, hand_0, slot_0 {
  x carry_1;
  snqft_cell_2_recoded carry_0, hand_0, slot_0, carry_1;
  x carry_1;
}

// A_lambda for each shape of size 2: star, stored as -|3>, or a removable row becomes the addable rows.
gate snqft_embed_3_recoded_if shape_0, carry_0, carry_1, enable_0 {
  ry(pi / 4.0) carry_1;
  cx carry_0, carry_1;
  inv @ ry(pi / 4.0 - snqft_atan_sqrt(1.0, 2.0) / 2.0) carry_1;
  cx shape_0, carry_1;
  ry(pi / 2.0 - snqft_atan_sqrt(1.0, 2.0) / 2.0) carry_1;
  cx enable_0, carry_1;
  inv @ ry(pi / 2.0 - snqft_atan_sqrt(1.0, 2.0) / 2.0) carry_1;
  cx shape_0, carry_1;
  ry(pi / 4.0 - snqft_atan_sqrt(1.0, 2.0) / 2.0) carry_1;
  cx carry_0, carry_1;
  inv @ ry(pi / 4.0) carry_1;
  ry(pi / 4.0 + snqft_atan_sqrt(1.0, 2.0) / 2.0) carry_0;
  cx shape_0, carry_0;
  ry(pi / 4.0 + snqft_atan_sqrt(1.0, 2.0) / 2.0) carry_0;
  cx enable_0, carry_0;
  inv @ ry(pi / 4.0 + snqft_atan_sqrt(1.0, 2.0) / 2.0) carry_0;
  cx shape_0, carry_0;
  inv @ ry(pi / 4.0 + snqft_atan_sqrt(1.0, 2.0) / 2.0) carry_0;
}

// Cell 3, the last: A_lambda unless this is a detour; the hand becomes letter 3.
gate snqft_last_cell_3_recoded shape_0, carry_0, carry_1, hand_0, hand_1 {
  x hand_0;
  snqft_embed_3_recoded_if shape_0, carry_0, carry_1, hand_0;
  x hand_0;
  cx carry_0, hand_0;
  cx carry_1, hand_1;
}

// Level 3, the induction map: the left word grows, and the digit becomes letter 3 of the right.
gate snqft_induce_3 left_0, left_1, left_2, digit_0, digit_1 {
  snqft_place_of_digit_3 digit_0, digit_1;
  snqft_step_2_in_level_3 digit_0, digit_1, left_1, left_0;
  snqft_last_cell_3_recoded left_0, digit_0, digit_1, left_1, left_2;
}

// The Fourier transform of S_3.
gate snqft_fourier_3 left_0, left_1, left_2, right_0, right_1, right_2 {
  snqft_induce_2 left_0, right_0;
  snqft_induce_3 left_0, left_1, left_2, right_1, right_2;
}

qubit[3] left;
qubit[3] right;
bit[6] c;

snqft_fourier_3 left[0], left[1], left[2], right[0], right[1], right[2];
c[0] = measure left[0];
c[1] = measure left[1];
c[2] = measure left[2];
c[3] = measure right[0];
c[4] = measure right[1];
c[5] = measure right[2];
