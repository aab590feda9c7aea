// snqft-codegen --n 3 --epsilon 0.001 --permutation 2,3,1 --gate-set clifford+t
//
// The Fourier transform of S_3: <Q,R|F|g> = sqrt(d/3!) R(g)[Q,R] in Young's orthogonal form.
// Mackey construction, table angles. After Bruinsma, Grinko and Ozols,
// "Quantum Fourier transform for the symmetric group".
// Registers are listed least significant qubit first. Every other qubit is 0, in and out.
// There is no reset: all qubits are taken to start at 0.
// The amplitudes are right up to one global phase.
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
//   carry: the row of the box by which the new shape exceeds the old. Until star enters it holds i
//   hand: the old letter that is moving one place right, XOR the carry; not 0 means a detour
//   slot: the qubits of letter m

// AND of two qubits into a third that is 0.
gate snqft_and first, second, target {
  s target;
  h target;
  t target;
  cx second, target;
  tdg target;
  cx first, target;
  t target;
  cx second, target;
  tdg target;
  h target;
  sdg target;
}

// Return the result of an AND to 0.
gate snqft_unand first, second, target {
  s target;
  h target;
  t target;
  cx second, target;
  tdg target;
  cx first, target;
  t target;
  cx second, target;
  tdg target;
  h target;
  sdg target;
}

// A_lambda for each shape of size 1: star, stored as |1>, or a removable row becomes the addable rows.
gate snqft_embed_2 carry_0 {
  x carry_0;
  h carry_0;
}

// Cell 2, the last: A_lambda unless this is a detour; the hand becomes letter 2.
gate snqft_last_cell_2 carry_0, hand_0 {
  snqft_embed_2 carry_0;
  cx carry_0, hand_0;
}

// Level 2, the induction map: the left word grows, and the digit becomes letter 2 of the right.
gate snqft_induce_2 left_0, digit_0 {
  x digit_0;
  snqft_last_cell_2 digit_0, left_0;
}

// value += 3, modulo 2^2.
gate snqft_add_constant_3_in_2 value_0, value_1 {
  x value_0;
  cx value_0, value_1;
}

// A_lambda for each shape of size 1: star, stored as |1>, or a removable row becomes the addable rows.
gate snqft_embed_2_if carry_0, enable_0 {
  cx enable_0, carry_0;
  sdg carry_0;
  h carry_0;
  t carry_0;
  h carry_0;
  s carry_0;
  cx enable_0, carry_0;
  sdg carry_0;
  h carry_0;
  tdg carry_0;
  h carry_0;
  s carry_0;
}

// One bit of a cell's swap: hand ^= started and (slot ^ carry).
gate snqft_take_difference started_0, slot_0, carry_0, hand_0 {
  sdg hand_0;
  h hand_0;
  t hand_0;
  h hand_0;
  s hand_0;
  cx started_0, hand_0;
  sdg hand_0;
  h hand_0;
  t hand_0;
  h hand_0;
  s hand_0;
  cx slot_0, hand_0;
  cx carry_0, hand_0;
  sdg hand_0;
  h hand_0;
  tdg hand_0;
  h hand_0;
  s hand_0;
  cx started_0, hand_0;
  sdg hand_0;
  h hand_0;
  tdg hand_0;
  h hand_0;
  s hand_0;
}

// Cell 2: A_lambda unless this is a detour; then swap the hand with letter 2.
gate snqft_cell_2 carry_0, hand_0, slot_0, enable_0 {
  snqft_embed_2_if carry_0, enable_0;
  snqft_take_difference enable_0, slot_0, carry_0, hand_0;
  cx hand_0, slot_0;
}

// Run cell 2 where star has entered, i <= 2, which is carry < 2.
gate snqft_step_2_of_3 carry_0, carry_1, hand_0, slot_0 {
  x carry_1;
  snqft_cell_2 carry_0, hand_0, slot_0, carry_1;
  x carry_1;
}

// RY(0.1699184547270609), to within 9.6e-05 and a phase.
gate snqft_approximate_ry_0_169918 target_0 {
  sdg target_0;
  h target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  sdg target_0;
  h target_0;
  s target_0;
}

// RY(0.9553166181245092), to within 9.6e-05 and a phase.
gate snqft_approximate_ry_0_955317 target_0 {
  sdg target_0;
  h target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  tdg target_0;
  h target_0;
  s target_0;
}

// RY(0.6154797086703874), to within 9.6e-05 and a phase.
gate snqft_approximate_ry_0_615480 target_0 {
  sdg target_0;
  h target_0;
  s target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  z target_0;
  t target_0;
  h target_0;
  s target_0;
}

// A_lambda for each shape of size 2: star, stored as |2>, or a removable row becomes the addable rows.
gate snqft_embed_3_if shape_0, carry_0, carry_1, enable_0, work_0 {
  sdg carry_0;
  h carry_0;
  t carry_0;
  h carry_0;
  s carry_0;
  cx carry_1, carry_0;
  sdg carry_0;
  h carry_0;
  tdg carry_0;
  h carry_0;
  s carry_0;
  cx enable_0, carry_0;
  sdg carry_0;
  h carry_0;
  t carry_0;
  h carry_0;
  s carry_0;
  cx carry_1, carry_0;
  sdg carry_0;
  h carry_0;
  tdg carry_0;
  h carry_0;
  s carry_0;
  sdg carry_1;
  h carry_1;
  t carry_1;
  h carry_1;
  s carry_1;
  cx carry_0, carry_1;
  sdg carry_1;
  h carry_1;
  tdg carry_1;
  h carry_1;
  s carry_1;
  cx enable_0, carry_1;
  sdg carry_1;
  h carry_1;
  t carry_1;
  h carry_1;
  s carry_1;
  cx carry_0, carry_1;
  snqft_approximate_ry_0_169918 carry_1;
  snqft_and enable_0, shape_0, work_0;
  cx work_0, carry_1;
  inv @ snqft_approximate_ry_0_955317 carry_1;
  cx enable_0, work_0;
  snqft_approximate_ry_0_615480 carry_0;
  cx work_0, carry_0;
  inv @ snqft_approximate_ry_0_615480 carry_0;
  x shape_0;
  snqft_unand enable_0, shape_0, work_0;
  x shape_0;
}

// Cell 3, the last: A_lambda unless this is a detour; the hand becomes letter 3.
gate snqft_last_cell_3 shape_0, carry_0, carry_1, hand_0, hand_1, work_0 {
  x hand_0;
  snqft_embed_3_if shape_0, carry_0, carry_1, hand_0, work_0;
  x hand_0;
  cx carry_0, hand_0;
  cx carry_1, hand_1;
}

// Level 3, the induction map: the left word grows, and the digit becomes letter 3 of the right.
gate snqft_induce_3 left_0, left_1, left_2, digit_0, digit_1, work_0 {
  x digit_0;
  x digit_1;
  snqft_add_constant_3_in_2 digit_0, digit_1;
  snqft_step_2_of_3 digit_0, digit_1, left_1, left_0;
  snqft_last_cell_3 left_0, digit_0, digit_1, left_1, left_2, work_0;
}

// The Fourier transform of S_3.
gate snqft_fourier_3 left_0, left_1, left_2, right_0, right_1, right_2, work_0 {
  snqft_induce_2 left_0, right_0;
  snqft_induce_3 left_0, left_1, left_2, right_1, right_2, work_0;
}

qubit[3] left;
qubit[3] right;
qubit[1] work;
bit[6] c;

x right[2];
snqft_fourier_3 left[0], left[1], left[2], right[0], right[1], right[2], work[0];
c[0] = measure left[0];
c[1] = measure left[1];
c[2] = measure left[2];
c[3] = measure right[0];
c[4] = measure right[1];
c[5] = measure right[2];
