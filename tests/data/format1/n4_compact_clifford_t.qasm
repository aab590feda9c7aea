// snqft-codegen --n 4 --epsilon 0.001 --gate-set clifford+t --uncompute measure
//
// The Fourier transform of S_4: <Q,R|F|g> = sqrt(d/4!) R(g)[Q,R] in Young's orthogonal form.
// Mackey construction, table angles. After Bruinsma, Grinko and Ozols,
// "Quantum Fourier transform for the symmetric group".
// Registers are listed least significant qubit first. Every other qubit is 0, in and out.
// All qubits are taken to start at 0. ANDs are undone by measuring into one scratch bit.
// The amplitudes are right up to one global phase.
// Input digits: digit m, from 0 to m-1, picks t_m in g = t_n ... t_2 (insertion transversal)
//   2: right[0] (#5)
//   3: right[1] (#6) right[2] (#7)
//   4: right[3] (#8) right[4] (#9)
// Output left: the tableau Q; letter m holds the row of box m, from 0
//   2: left[0] (#0)
//   3: left[1] (#1) left[2] (#2)
//   4: left[3] (#3) left[4] (#4)
// Output right: the tableau R, likewise
//   2: right[0] (#5)
//   3: right[1] (#6) right[2] (#7)
//   4: right[3] (#8) right[4] (#9)
OPENQASM 3.0;
include "stdgates.inc";

// Terms used below. A subroutine with a qubit `enable` acts only where that is 1.
//   level m: the paper's induction map from S_(m-1) to S_m. Its digit stands for the index i
//   word: a tableau's Yamanouchi word; letter m is the row, from 0, of box m (the paper says cell)
//   sweep: a Mackey level, as one pass along the left word. The new box, star, enters at position i
//   cell m: step m of the sweep: the paper's embedding A_lambda, or a detour, where nothing mixes
//   carry: the row of the box by which the new shape exceeds the old. Until star enters it stands for i
//   hand: the old letter that is moving one place right, XOR the carry; not 0 means a detour
//   slot: the qubits of letter m

// AND of two qubits into a third that is 0.
def snqft_and(qubit first, qubit second, qubit target) {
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
def snqft_unand(qubit first, qubit second, qubit target) {
  h target;
  bit outcome = measure target;
  if (outcome) { cz first, second; }
  reset target;
}

// A_lambda for each shape of size 1: star, stored as |1>, or a removable row becomes the addable rows.
def snqft_embed_2(qubit carry) {
  x carry;
  h carry;
}

// Cell 2, the last: A_lambda unless this is a detour; the hand becomes letter 2.
def snqft_last_cell_2(qubit carry, qubit hand) {
  snqft_embed_2(carry);
  cx carry, hand;
}

// Level 2, the induction map: the left word grows, and the digit becomes letter 2 of the right.
def snqft_induce_2(qubit left, qubit digit) {
  x digit;
  snqft_last_cell_2(digit, left);
}

// value += 3, modulo 2^2.
def snqft_add_constant_3_in_2(qubit[2] value) {
  x value[0];
  cx value[0], value[1];
}

// A_lambda for each shape of size 1: star, stored as |1>, or a removable row becomes the addable rows.
def snqft_embed_2_if(qubit carry, qubit enable) {
  cx enable, carry;
  sdg carry;
  h carry;
  t carry;
  h carry;
  s carry;
  cx enable, carry;
  sdg carry;
  h carry;
  tdg carry;
  h carry;
  s carry;
}

// One bit of a cell's swap: hand ^= started and (slot ^ carry).
def snqft_take_difference(qubit started, qubit slot, qubit carry, qubit hand) {
  sdg hand;
  h hand;
  t hand;
  h hand;
  s hand;
  cx started, hand;
  sdg hand;
  h hand;
  t hand;
  h hand;
  s hand;
  cx slot, hand;
  cx carry, hand;
  sdg hand;
  h hand;
  tdg hand;
  h hand;
  s hand;
  cx started, hand;
  sdg hand;
  h hand;
  tdg hand;
  h hand;
  s hand;
}

// Cell 2: A_lambda unless this is a detour; then swap the hand with letter 2.
def snqft_cell_2(qubit carry, qubit hand, qubit slot, qubit enable) {
  snqft_embed_2_if(carry, enable);
  snqft_take_difference(enable, slot, carry, hand);
  cx hand, slot;
}

// Run cell 2 where star has entered, i <= 2, which is carry < 2.
def snqft_step_2_of_3(qubit[2] carry, qubit hand, qubit slot) {
  x carry[1];
  snqft_cell_2(carry[0], hand, slot, carry[1]);
  x carry[1];
}

// RY(0.1699184547270609), to within 1.9e-05 and a phase.
def snqft_approximate_ry_0_169918(qubit target) {
  sdg target;
  h target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  for int i in [0:2] {
    t target;
    h target;
    t target;
    h target;
    t target;
    h target;
    s target;
  }
  for int i in [0:4] {
    t target;
    h target;
    s target;
  }
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  h target;
  s target;
}

// The inverse of: RY(0.9553166181245092), to within 7.1e-06 and a phase.
def snqft_approximate_ry_0_955317_inverse(qubit target) {
  sdg target;
  h target;
  z target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  for int i in [0:2] {
    h target;
    tdg target;
    h target;
    tdg target;
    sdg target;
    h target;
    tdg target;
  }
  sdg target;
  for int i in [0:6] {
    h target;
    tdg target;
  }
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  sdg target;
  h target;
  s target;
}

// RY(0.6154797086703874), to within 7.1e-06 and a phase.
def snqft_approximate_ry_0_615480(qubit target) {
  sdg target;
  h target;
  s target;
  for int i in [0:3] {
    h target;
    s target;
    t target;
    h target;
    t target;
  }
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  for int i in [0:5] {
    t target;
    h target;
    s target;
    t target;
    h target;
  }
  t target;
  h target;
  for int i in [0:7] {
    t target;
    h target;
    s target;
  }
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  h target;
  s target;
}

// The inverse of: RY(0.6154797086703874), to within 7.1e-06 and a phase.
def snqft_approximate_ry_0_615480_inverse(qubit target) {
  sdg target;
  h target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  for int i in [0:2] {
    h target;
    tdg target;
    sdg target;
    h target;
    tdg target;
    h target;
    tdg target;
    sdg target;
    h target;
    tdg target;
    sdg target;
    h target;
    tdg target;
  }
  for int i in [0:5] {
    sdg target;
    h target;
    tdg target;
  }
  for int i in [0:5] {
    h target;
    tdg target;
    h target;
    tdg target;
    sdg target;
  }
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  for int i in [0:3] {
    h target;
    tdg target;
    h target;
    tdg target;
    sdg target;
  }
  h target;
  sdg target;
  h target;
  s target;
}

// A_lambda for each shape of size 2: star, stored as |2>, or a removable row becomes the addable rows.
def snqft_embed_3_if(qubit shape, qubit[2] carry, qubit enable, qubit work) {
  sdg carry[0];
  h carry[0];
  t carry[0];
  h carry[0];
  s carry[0];
  cx carry[1], carry[0];
  sdg carry[0];
  h carry[0];
  tdg carry[0];
  h carry[0];
  s carry[0];
  cx enable, carry[0];
  sdg carry[0];
  h carry[0];
  t carry[0];
  h carry[0];
  s carry[0];
  cx carry[1], carry[0];
  sdg carry[0];
  h carry[0];
  tdg carry[0];
  h carry[0];
  s carry[0];
  sdg carry[1];
  h carry[1];
  t carry[1];
  h carry[1];
  s carry[1];
  cx carry[0], carry[1];
  sdg carry[1];
  h carry[1];
  tdg carry[1];
  h carry[1];
  s carry[1];
  cx enable, carry[1];
  sdg carry[1];
  h carry[1];
  t carry[1];
  h carry[1];
  s carry[1];
  cx carry[0], carry[1];
  snqft_approximate_ry_0_169918(carry[1]);
  snqft_and(enable, shape, work);
  cx work, carry[1];
  snqft_approximate_ry_0_955317_inverse(carry[1]);
  cx enable, work;
  snqft_approximate_ry_0_615480(carry[0]);
  cx work, carry[0];
  snqft_approximate_ry_0_615480_inverse(carry[0]);
  x shape;
  snqft_unand(enable, shape, work);
  x shape;
}

// Cell 3, the last: A_lambda unless this is a detour; the hand becomes letter 3.
def snqft_last_cell_3(qubit shape, qubit[2] carry, qubit[2] hand, qubit work) {
  x hand[0];
  snqft_embed_3_if(shape, carry, hand[0], work);
  x hand[0];
  cx carry[0], hand[0];
  cx carry[1], hand[1];
}

// Level 3, the induction map: the left word grows, and the digit becomes letter 3 of the right.
def snqft_induce_3(qubit[3] left, qubit[2] digit, qubit work) {
  x digit[0];
  x digit[1];
  snqft_add_constant_3_in_2(digit);
  snqft_step_2_of_3(digit, left[1], left[0]);
  snqft_last_cell_3(left[0], digit, left[1:2], work);
}

// Run cell 2 where star has entered, i <= 2, which is carry < 2.
def snqft_step_2_of_4(qubit[2] carry, qubit hand, qubit slot) {
  x carry[1];
  snqft_cell_2(carry[0], hand, slot, carry[1]);
  x carry[1];
}

// Cell 3: A_lambda unless this is a detour; then swap the hand with letter 3.
def snqft_cell_3(qubit shape, qubit[2] carry, qubit[2] hand, qubit[2] slot, qubit enable, qubit work) {
  cx enable, hand[0];
  snqft_embed_3_if(shape, carry, hand[0], work);
  cx enable, hand[0];
  cx hand[0], slot[0];
  snqft_take_difference(enable, slot[0], carry[0], hand[0]);
  snqft_take_difference(enable, slot[1], carry[1], hand[1]);
  cx hand[0], slot[0];
  cx hand[1], slot[1];
}

// Run cell 3 where star has entered, i <= 3, which is carry < 3.
def snqft_step_3_of_4(qubit shape, qubit[2] carry, qubit[2] hand, qubit[2] slot, qubit[2] work) {
  snqft_and(carry[0], carry[1], work[0]);
  x work[0];
  snqft_cell_3(shape, carry, hand, slot, work[0], work[1]);
  x work[0];
  snqft_unand(carry[0], carry[1], work[0]);
}

// Add box 3 to the shape, which is kept as a few counts of letters.
def snqft_add_box_3(qubit shape, qubit[2] row) {
  cx row[0], shape;
}

// The inverse of: RY(1.0471975511965976), to within 1.8e-05 and a phase.
def snqft_approximate_ry_1_047198_inverse(qubit target) {
  sdg target;
  h target;
  x target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  for int i in [0:4] {
    h target;
    tdg target;
    sdg target;
  }
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  sdg target;
  h target;
  s target;
}

// RY(1.0471975511965976), to within 1.8e-05 and a phase.
def snqft_approximate_ry_1_047198(qubit target) {
  sdg target;
  h target;
  s target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  for int i in [0:4] {
    t target;
    h target;
    s target;
  }
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  x target;
  h target;
  s target;
}

// RZ(2.8594293688918073), to within 1.4e-05 and a phase.
def snqft_approximate_rz_2_859429(qubit target) {
  s target;
  h target;
  s target;
  for int i in [0:8] {
    t target;
    h target;
  }
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  for int i in [0:2] {
    t target;
    h target;
    t target;
    h target;
    t target;
    h target;
    s target;
    t target;
    h target;
    s target;
    t target;
    h target;
  }
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  x target;
  s target;
}

// The inverse of: RZ(0.9668824877002686), to within 1.6e-05 and a phase.
def snqft_approximate_rz_0_966882_inverse(qubit target) {
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  for int i in [0:4] {
    h target;
    tdg target;
    sdg target;
  }
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  for int i in [0:3] {
    h target;
    tdg target;
    h target;
    tdg target;
    sdg target;
  }
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
}

// RY(1.1149271813106527), to within 2.3e-05 and a phase.
def snqft_approximate_ry_1_114927(qubit target) {
  sdg target;
  h target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  for int i in [0:8] {
    t target;
    h target;
  }
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  x target;
  s target;
  h target;
  s target;
}

// The inverse of: RY(1.1149271813106527), to within 2.3e-05 and a phase.
def snqft_approximate_ry_1_114927_inverse(qubit target) {
  sdg target;
  h target;
  sdg target;
  x target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  for int i in [0:8] {
    h target;
    tdg target;
  }
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  h target;
  s target;
}

// The inverse of: RZ(1.8925468811915387), to within 2.0e-05 and a phase.
def snqft_approximate_rz_1_892547_inverse(qubit target) {
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  for int i in [0:4] {
    h target;
    tdg target;
    sdg target;
  }
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  for int i in [0:2] {
    h target;
    tdg target;
    h target;
    tdg target;
    sdg target;
    h target;
    tdg target;
    h target;
    tdg target;
  }
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
}

// RY(1.2886330420969108), to within 1.4e-05 and a phase.
def snqft_approximate_ry_1_288633(qubit target) {
  sdg target;
  h target;
  t target;
  h target;
  s target;
  for int i in [0:8] {
    t target;
    h target;
  }
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  for int i in [0:2] {
    t target;
    h target;
    t target;
    h target;
    t target;
    h target;
    s target;
    t target;
    h target;
    s target;
    t target;
    h target;
  }
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  x target;
  h target;
  s target;
}

// The inverse of: RY(0.9668824877002686), to within 1.6e-05 and a phase.
def snqft_approximate_ry_0_966882_inverse(qubit target) {
  sdg target;
  h target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  for int i in [0:4] {
    h target;
    tdg target;
    sdg target;
  }
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  for int i in [0:3] {
    h target;
    tdg target;
    h target;
    tdg target;
    sdg target;
  }
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  h target;
  s target;
}

// RZ(1.1149271813106527), to within 2.3e-05 and a phase.
def snqft_approximate_rz_1_114927(qubit target) {
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  for int i in [0:8] {
    t target;
    h target;
  }
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  x target;
  s target;
}

// The inverse of: RZ(1.1149271813106527), to within 2.3e-05 and a phase.
def snqft_approximate_rz_1_114927_inverse(qubit target) {
  sdg target;
  x target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  for int i in [0:8] {
    h target;
    tdg target;
  }
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
}

// The inverse of: RY(0.3217505543966422), to within 2.0e-05 and a phase.
def snqft_approximate_ry_0_321751_inverse(qubit target) {
  sdg target;
  h target;
  t target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  for int i in [0:4] {
    h target;
    tdg target;
    sdg target;
  }
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  for int i in [0:2] {
    h target;
    tdg target;
    h target;
    tdg target;
    sdg target;
    h target;
    tdg target;
    h target;
    tdg target;
  }
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  h target;
  s target;
}

// RY(0.5235987755982988), to within 1.0e-05 and a phase.
def snqft_approximate_ry_0_523599(qubit target) {
  sdg target;
  h target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  h target;
  s target;
  t target;
  h target;
  s target;
  t target;
  h target;
  t target;
  x target;
  s target;
  h target;
  s target;
}

// The inverse of: RY(0.5235987755982988), to within 1.0e-05 and a phase.
def snqft_approximate_ry_0_523599_inverse(qubit target) {
  sdg target;
  h target;
  sdg target;
  x target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  h target;
  s target;
}

// A_lambda for each shape of size 3: star, stored as |3>, or a removable row becomes the addable rows.
def snqft_embed_4_if(qubit[2] shape, qubit[2] carry, qubit enable, qubit[2] work) {
  cx enable, carry[0];
  sdg carry[1];
  h carry[1];
  t carry[1];
  h carry[1];
  s carry[1];
  cx carry[0], carry[1];
  sdg carry[1];
  h carry[1];
  tdg carry[1];
  h carry[1];
  s carry[1];
  cx enable, carry[1];
  sdg carry[1];
  h carry[1];
  t carry[1];
  h carry[1];
  s carry[1];
  cx carry[0], carry[1];
  sdg carry[1];
  h carry[1];
  tdg carry[1];
  h carry[1];
  s carry[1];
  snqft_and(enable, shape[1], work[0]);
  cx carry[0], carry[1];
  snqft_approximate_ry_1_047198_inverse(carry[0]);
  cx work[0], carry[0];
  snqft_approximate_ry_1_047198(carry[0]);
  cx carry[0], carry[1];
  x carry[0];
  z carry[0];
  h carry[0];
  cx work[0], carry[0];
  h carry[0];
  z carry[0];
  x carry[0];
  cx enable, work[0];
  snqft_and(work[0], shape[0], work[1]);
  sdg carry[0];
  h carry[0];
  sdg carry[1];
  cx carry[0], carry[1];
  s carry[1];
  h carry[0];
  snqft_approximate_rz_2_859429(carry[0]);
  cx work[1], carry[0];
  snqft_approximate_rz_0_966882_inverse(carry[0]);
  snqft_approximate_ry_1_114927(carry[0]);
  cx work[1], carry[0];
  snqft_approximate_ry_1_114927_inverse(carry[0]);
  snqft_approximate_rz_1_892547_inverse(carry[0]);
  snqft_approximate_ry_1_288633(carry[1]);
  cx work[1], carry[1];
  snqft_approximate_ry_0_966882_inverse(carry[1]);
  snqft_approximate_rz_1_114927(carry[1]);
  cx work[1], carry[1];
  snqft_approximate_rz_1_114927_inverse(carry[1]);
  snqft_approximate_ry_0_321751_inverse(carry[1]);
  h carry[0];
  sdg carry[1];
  cx carry[0], carry[1];
  s carry[1];
  h carry[0];
  s carry[0];
  cx work[0], work[1];
  snqft_approximate_ry_0_523599(carry[0]);
  cx work[1], carry[0];
  snqft_approximate_ry_0_523599_inverse(carry[0]);
  x shape[0];
  snqft_unand(work[0], shape[0], work[1]);
  x shape[0];
  x shape[1];
  snqft_unand(enable, shape[1], work[0]);
  x shape[1];
}

// Cell 4, the last: A_lambda unless this is a detour; the hand becomes letter 4.
def snqft_last_cell_4(qubit[2] shape, qubit[2] carry, qubit[2] hand, qubit[3] work) {
  x hand[0];
  x hand[1];
  snqft_and(hand[0], hand[1], work[0]);
  x hand[0];
  x hand[1];
  snqft_embed_4_if(shape, carry, work[0], work[1:2]);
  x hand[1];
  x hand[0];
  snqft_unand(hand[0], hand[1], work[0]);
  x hand[1];
  x hand[0];
  cx carry[0], hand[0];
  cx carry[1], hand[1];
}

// The inverse of: Add box 3 to the shape, which is kept as a few counts of letters.
def snqft_add_box_3_inverse(qubit shape, qubit[2] row) {
  cx row[0], shape;
}

// Level 4, the induction map: the left word grows, and the digit becomes letter 4 of the right.
def snqft_induce_4(qubit[5] left, qubit[2] digit, qubit[3] work) {
  x digit[0];
  x digit[1];
  snqft_step_2_of_4(digit, left[3], left[0]);
  snqft_step_3_of_4(left[0], digit, left[3:4], left[1:2], work[0:1]);
  snqft_add_box_3(left[0], left[1:2]);
  let as_shape = left[0:0] ++ left[2:2];
  snqft_last_cell_4(as_shape, digit, left[3:4], work);
  snqft_add_box_3_inverse(left[0], left[1:2]);
}

// The Fourier transform of S_4.
def snqft_fourier_4(qubit[5] left, qubit[5] right, qubit[3] work) {
  snqft_induce_2(left[0], right[0]);
  snqft_induce_3(left[0:2], right[1:2], work[0]);
  snqft_induce_4(left, right[3:4], work);
}

qubit[5] left;
qubit[5] right;
qubit[3] work;
bit[10] c;

snqft_fourier_4(left, right, work);
c[0] = measure left[0];
c[1] = measure left[1];
c[2] = measure left[2];
c[3] = measure left[3];
c[4] = measure left[4];
c[5] = measure right[0];
c[6] = measure right[1];
c[7] = measure right[2];
c[8] = measure right[3];
c[9] = measure right[4];
