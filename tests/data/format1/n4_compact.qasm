// snqft-codegen --n 4
//
// The Fourier transform of S_4: <Q,R|F|g> = sqrt(d/4!) R(g)[Q,R] in Young's orthogonal form.
// Mackey construction, table angles. After Bruinsma, Grinko and Ozols,
// "Quantum Fourier transform for the symmetric group".
// Registers are listed least significant qubit first. Every other qubit is 0, in and out.
// There is no reset: all qubits are taken to start at 0.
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
def snqft_unand(qubit first, qubit second, qubit target) {
  ry(0.7853981633974483) target;  // pi/4
  cx second, target;
  ry(0.7853981633974483) target;  // pi/4
  cx first, target;
  inv @ ry(0.7853981633974483) target;  // pi/4
  cx second, target;
  inv @ ry(0.7853981633974483) target;  // pi/4
  rz(0.0) target;  // an identity, which keeps QDK's sparse simulator sparse
}

// A_lambda for each shape of size 1: star, stored as |0>, or a removable row becomes the addable rows.
def snqft_embed_2_recoded(qubit carry) {
  h carry;
}

// Cell 2, the last: A_lambda unless this is a detour; the hand becomes letter 2.
def snqft_last_cell_2_recoded(qubit carry, qubit hand) {
  snqft_embed_2_recoded(carry);
  cx carry, hand;
}

// Level 2, the induction map: the left word grows, and the digit becomes letter 2 of the right.
def snqft_induce_2(qubit left, qubit digit) {
  snqft_last_cell_2_recoded(digit, left);
}

// Digit k becomes a code for the index i = 3 - k. For i = 1 to 3: [1, 0, 3].
def snqft_place_of_digit_3(qubit[2] digit) {
  cx digit[0], digit[1];
  x digit[0];
  x digit[1];
  z digit[1];
}

// A_lambda for each shape of size 1: star, stored as |0>, or a removable row becomes the addable rows.
def snqft_embed_2_recoded_if(qubit carry, qubit enable) {
  ry(0.7853981633974483) carry;  // pi/4
  cx enable, carry;
  inv @ ry(0.7853981633974483) carry;  // pi/4
}

// One bit of a cell's swap: hand ^= started and (slot ^ carry).
def snqft_take_difference(qubit started, qubit slot, qubit carry, qubit hand) {
  ry(0.7853981633974483) hand;  // pi/4
  cx started, hand;
  ry(0.7853981633974483) hand;  // pi/4
  cx slot, hand;
  cx carry, hand;
  inv @ ry(0.7853981633974483) hand;  // pi/4
  cx started, hand;
  inv @ ry(0.7853981633974483) hand;  // pi/4
}

// Cell 2: A_lambda unless this is a detour; then swap the hand with letter 2.
def snqft_cell_2_recoded(qubit carry, qubit hand, qubit slot, qubit enable) {
  snqft_embed_2_recoded_if(carry, enable);
  snqft_take_difference(enable, slot, carry, hand);
  cx hand, slot;
}

// Run cell 2 where star has entered, i <= 2, which is carry < 2.
def snqft_step_2_in_level_3(qubit[2] carry, qubit hand, qubit slot) {
  x carry[1];
  snqft_cell_2_recoded(carry[0], hand, slot, carry[1]);
  x carry[1];
}

// A_lambda for each shape of size 2: star, stored as -|3>, or a removable row becomes the addable rows.
def snqft_embed_3_recoded_if(qubit shape, qubit[2] carry, qubit enable) {
  ry(0.7853981633974483) carry[1];  // pi/4
  cx carry[0], carry[1];
  inv @ ry(0.4776583090622546) carry[1];  // pi/4 - atan(sqrt(1/2))/2
  cx shape, carry[1];
  ry(1.2630564724597029) carry[1];  // pi/2 - atan(sqrt(1/2))/2
  cx enable, carry[1];
  inv @ ry(1.2630564724597029) carry[1];  // pi/2 - atan(sqrt(1/2))/2
  cx shape, carry[1];
  ry(0.4776583090622546) carry[1];  // pi/4 - atan(sqrt(1/2))/2
  cx carry[0], carry[1];
  inv @ ry(0.7853981633974483) carry[1];  // pi/4
  ry(1.093138017732642) carry[0];  // pi/4 + atan(sqrt(1/2))/2
  cx shape, carry[0];
  ry(1.093138017732642) carry[0];  // pi/4 + atan(sqrt(1/2))/2
  cx enable, carry[0];
  inv @ ry(1.093138017732642) carry[0];  // pi/4 + atan(sqrt(1/2))/2
  cx shape, carry[0];
  inv @ ry(1.093138017732642) carry[0];  // pi/4 + atan(sqrt(1/2))/2
}

// Cell 3, the last: A_lambda unless this is a detour; the hand becomes letter 3.
def snqft_last_cell_3_recoded(qubit shape, qubit[2] carry, qubit[2] hand) {
  x hand[0];
  snqft_embed_3_recoded_if(shape, carry, hand[0]);
  x hand[0];
  cx carry[0], hand[0];
  cx carry[1], hand[1];
}

// Level 3, the induction map: the left word grows, and the digit becomes letter 3 of the right.
def snqft_induce_3(qubit[3] left, qubit[2] digit) {
  snqft_place_of_digit_3(digit);
  snqft_step_2_in_level_3(digit, left[1], left[0]);
  snqft_last_cell_3_recoded(left[0], digit, left[1:2]);
}

// Digit k becomes a code for the index i = 4 - k. For i = 1 to 4: [1, 0, 2, 3].
def snqft_place_of_digit_4(qubit[2] digit) {
  cx digit[1], digit[0];
  x digit[0];
  x digit[1];
}

// Run cell 2 where star has entered, i <= 2, which is carry < 2.
def snqft_step_2_in_level_4(qubit[2] carry, qubit hand, qubit slot) {
  x carry[1];
  snqft_cell_2_recoded(carry[0], hand, slot, carry[1]);
  x carry[1];
}

// A_lambda for each shape of size 2: star, stored as |2>, or a removable row becomes the addable rows.
def snqft_embed_3_if(qubit shape, qubit[2] carry, qubit enable) {
  ry(0.7853981633974483) carry[0];  // pi/4
  cx carry[1], carry[0];
  ry(0.7853981633974483) carry[0];  // pi/4
  cx enable, carry[0];
  inv @ ry(0.7853981633974483) carry[0];  // pi/4
  cx carry[1], carry[0];
  inv @ ry(0.7853981633974483) carry[0];  // pi/4
  inv @ ry(0.7853981633974483) carry[1];  // pi/4
  cx carry[0], carry[1];
  ry(1.093138017732642) carry[1];  // pi/4 + atan(sqrt(1/2))/2
  cx shape, carry[1];
  ry(1.2630564724597029) carry[1];  // pi/2 - atan(sqrt(1/2))/2
  cx enable, carry[1];
  inv @ ry(1.2630564724597029) carry[1];  // pi/2 - atan(sqrt(1/2))/2
  cx shape, carry[1];
  inv @ ry(1.093138017732642) carry[1];  // pi/4 + atan(sqrt(1/2))/2
  cx carry[0], carry[1];
  ry(0.7853981633974483) carry[1];  // pi/4
  ry(1.093138017732642) carry[0];  // pi/4 + atan(sqrt(1/2))/2
  cx shape, carry[0];
  ry(1.093138017732642) carry[0];  // pi/4 + atan(sqrt(1/2))/2
  cx enable, carry[0];
  inv @ ry(1.093138017732642) carry[0];  // pi/4 + atan(sqrt(1/2))/2
  cx shape, carry[0];
  inv @ ry(1.093138017732642) carry[0];  // pi/4 + atan(sqrt(1/2))/2
}

// Cell 3: A_lambda unless this is a detour; then swap the hand with letter 3.
def snqft_cell_3(qubit shape, qubit[2] carry, qubit[2] hand, qubit[2] slot, qubit enable) {
  cx enable, hand[0];
  snqft_embed_3_if(shape, carry, hand[0]);
  cx enable, hand[0];
  cx hand[0], slot[0];
  snqft_take_difference(enable, slot[0], carry[0], hand[0]);
  snqft_take_difference(enable, slot[1], carry[1], hand[1]);
  cx hand[0], slot[0];
  cx hand[1], slot[1];
}

// Run cell 3 where star has entered, i <= 3, which is carry < 3.
def snqft_step_3_in_level_4(qubit shape, qubit[2] carry, qubit[2] hand, qubit[2] slot, qubit work) {
  snqft_and(carry[0], carry[1], work);
  x work;
  snqft_cell_3(shape, carry, hand, slot, work);
  x work;
  snqft_unand(carry[0], carry[1], work);
}

// Add box 3 to the shape, which is kept as a few counts of letters.
def snqft_add_box_3(qubit shape, qubit[2] row) {
  cx row[0], shape;
}

// A_lambda for each shape of size 3: star, stored as |3>, or a removable row becomes the addable rows.
def snqft_embed_4_if(qubit[2] shape, qubit[2] carry, qubit enable, qubit[2] work) {
  cx enable, carry[0];
  ry(0.7853981633974483) carry[1];  // pi/4
  cx carry[0], carry[1];
  inv @ ry(0.7853981633974483) carry[1];  // pi/4
  cx enable, carry[1];
  ry(0.7853981633974483) carry[1];  // pi/4
  cx carry[0], carry[1];
  inv @ ry(0.7853981633974483) carry[1];  // pi/4
  snqft_and(enable, shape[1], work[0]);
  cx carry[0], carry[1];
  inv @ ry(1.0471975511965976) carry[0];  // pi/3
  cx work[0], carry[0];
  ry(1.0471975511965976) carry[0];  // pi/3
  cx carry[0], carry[1];
  x carry[0];
  ry(1.5707963267948966) carry[0];  // pi/2
  cx work[0], carry[0];
  inv @ ry(1.5707963267948966) carry[0];  // pi/2
  x carry[0];
  cx enable, work[0];
  snqft_and(work[0], shape[0], work[1]);
  inv @ rz(1.5707963267948966) carry[0];  // pi/2
  h carry[0];
  inv @ rz(1.5707963267948966) carry[1];  // pi/2
  cx carry[0], carry[1];
  rz(1.5707963267948966) carry[1];  // pi/2
  h carry[0];
  rz(2.8594293688918073) carry[0];  // 3*pi/4 + atan(sqrt(1/9))/2 + atan(sqrt(2/3))/2
  cx work[1], carry[0];
  inv @ rz(0.9668824877002686) carry[0];  // pi/4 - atan(sqrt(1/9))/2 + atan(sqrt(2/3))/2
  ry(1.1149271813106527) carry[0];  // pi/4 + atan(sqrt(3/5))/2
  cx work[1], carry[0];
  inv @ ry(1.1149271813106527) carry[0];  // pi/4 + atan(sqrt(3/5))/2
  inv @ rz(1.8925468811915387) carry[0];  // pi/2 + atan(sqrt(1/9))
  ry(1.2886330420969108) carry[1];  // pi/4 + atan(sqrt(1/9))/2 + atan(sqrt(2/3))/2
  cx work[1], carry[1];
  inv @ ry(0.9668824877002686) carry[1];  // pi/4 - atan(sqrt(1/9))/2 + atan(sqrt(2/3))/2
  rz(1.1149271813106527) carry[1];  // pi/4 + atan(sqrt(3/5))/2
  cx work[1], carry[1];
  inv @ rz(1.1149271813106527) carry[1];  // pi/4 + atan(sqrt(3/5))/2
  inv @ ry(0.3217505543966422) carry[1];  // atan(sqrt(1/9))
  h carry[0];
  inv @ rz(1.5707963267948966) carry[1];  // pi/2
  cx carry[0], carry[1];
  rz(1.5707963267948966) carry[1];  // pi/2
  h carry[0];
  rz(1.5707963267948966) carry[0];  // pi/2
  cx work[0], work[1];
  ry(0.5235987755982988) carry[0];  // pi/6
  cx work[1], carry[0];
  inv @ ry(0.5235987755982988) carry[0];  // pi/6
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
  snqft_place_of_digit_4(digit);
  snqft_step_2_in_level_4(digit, left[3], left[0]);
  snqft_step_3_in_level_4(left[0], digit, left[3:4], left[1:2], work[0]);
  snqft_add_box_3(left[0], left[1:2]);
  let as_shape = left[0:0] ++ left[2:2];
  snqft_last_cell_4(as_shape, digit, left[3:4], work);
  snqft_add_box_3_inverse(left[0], left[1:2]);
}

// The Fourier transform of S_4.
def snqft_fourier_4(qubit[5] left, qubit[5] right, qubit[3] work) {
  snqft_induce_2(left[0], right[0]);
  snqft_induce_3(left[0:2], right[1:2]);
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
