// snqft-codegen --n 3 --epsilon 0.01 --permutation 2,3,1 --gate-set clifford+t --synthesis gradient
//
// The Fourier transform of S_3: <Q,R|F|g> = sqrt(d/3!) R(g)[Q,R] in Young's orthogonal form.
// Mackey construction, lookup angles. After Bruinsma, Grinko and Ozols,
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
// Phase gradient: the circuit prepares it first, and clears it last
//   1: gradient[0] (#6) gradient[1] (#7) gradient[2] (#8) gradient[3] (#9) gradient[4] (#10) gradient[5] (#11) gradient[6] (#12) gradient[7] (#13) gradient[8] (#14) gradient[9] (#15)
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

// RZ(0.0015339807878856412), to within 8.0e-05 and a phase.
gate snqft_approximate_rz_0_001534 target_0 {
  s target_0;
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
  s target_0;
  t target_0;
  h target_0;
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
  s target_0;
  t target_0;
  h target_0;
}

// RZ(0.0030679615757712823), to within 5.7e-05 and a phase.
gate snqft_approximate_rz_0_003068 target_0 {
  s target_0;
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
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  tdg target_0;
}

// RZ(0.006135923151542565), to within 1.0e-04 and a phase.
gate snqft_approximate_rz_0_006136 target_0 {
  s target_0;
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
  s target_0;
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
  t target_0;
  h target_0;
  s target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  x target_0;
}

// RZ(0.01227184630308513), to within 4.8e-05 and a phase.
gate snqft_approximate_rz_0_012272 target_0 {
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
}

// RZ(0.02454369260617026), to within 8.4e-05 and a phase.
gate snqft_approximate_rz_0_024544 target_0 {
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
  x target_0;
  s target_0;
}

// RZ(0.04908738521234052), to within 1.4e-04 and a phase.
gate snqft_approximate_rz_0_049087 target_0 {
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
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  t target_0;
  h target_0;
  x target_0;
  z target_0;
}

// RZ(0.09817477042468103), to within 9.5e-05 and a phase.
gate snqft_approximate_rz_0_098175 target_0 {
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
}

// RZ(0.19634954084936207), to within 9.2e-05 and a phase.
gate snqft_approximate_rz_0_196350 target_0 {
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
}

// RZ(0.39269908169872414), to within 1.0e-04 and a phase.
gate snqft_approximate_rz_0_392699 target_0 {
  s target_0;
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
}

// |0> -> the phase gradient over a quarter turn.
gate snqft_prepare_gradient_10 register_0, register_1, register_2, register_3, register_4, register_5, register_6, register_7, register_8, register_9 {
  h register_0;
  inv @ snqft_approximate_rz_0_001534 register_0;
  h register_1;
  inv @ snqft_approximate_rz_0_003068 register_1;
  h register_2;
  inv @ snqft_approximate_rz_0_006136 register_2;
  h register_3;
  inv @ snqft_approximate_rz_0_012272 register_3;
  h register_4;
  inv @ snqft_approximate_rz_0_024544 register_4;
  h register_5;
  inv @ snqft_approximate_rz_0_049087 register_5;
  h register_6;
  inv @ snqft_approximate_rz_0_098175 register_6;
  h register_7;
  inv @ snqft_approximate_rz_0_196350 register_7;
  h register_8;
  inv @ snqft_approximate_rz_0_392699 register_8;
  h register_9;
  tdg register_9;
}

// Flip every bit of the target where the flag is set.
gate snqft_complement_10 flag_0, target_0, target_1, target_2, target_3, target_4, target_5, target_6, target_7, target_8, target_9 {
  cx flag_0, target_0;
  cx flag_0, target_1;
  cx flag_0, target_2;
  cx flag_0, target_3;
  cx flag_0, target_4;
  cx flag_0, target_5;
  cx flag_0, target_6;
  cx flag_0, target_7;
  cx flag_0, target_8;
  cx flag_0, target_9;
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

// register += theta, or -= if asked; a carry out has a phase of i or -i.
gate snqft_add_to_gradient_10 theta_0, theta_1, theta_2, theta_3, theta_4, theta_5, theta_6, theta_7, theta_8, theta_9, subtract_0, register_0, register_1, register_2, register_3, register_4, register_5, register_6, register_7, register_8, register_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9 {
  snqft_complement_10 subtract_0, register_0, register_1, register_2, register_3, register_4, register_5, register_6, register_7, register_8, register_9;
  snqft_and theta_0, register_0, work_0;
  snqft_carry_bit work_0, theta_1, register_1, work_1;
  snqft_carry_bit work_1, theta_2, register_2, work_2;
  snqft_carry_bit work_2, theta_3, register_3, work_3;
  snqft_carry_bit work_3, theta_4, register_4, work_4;
  snqft_carry_bit work_4, theta_5, register_5, work_5;
  snqft_carry_bit work_5, theta_6, register_6, work_6;
  snqft_carry_bit work_6, theta_7, register_7, work_7;
  snqft_carry_bit work_7, theta_8, register_8, work_8;
  snqft_carry_bit work_8, theta_9, register_9, work_9;
  s work_9;
  cz subtract_0, work_9;
  snqft_sum_bit work_8, theta_9, register_9, work_9;
  snqft_sum_bit work_7, theta_8, register_8, work_8;
  snqft_sum_bit work_6, theta_7, register_7, work_7;
  snqft_sum_bit work_5, theta_6, register_6, work_6;
  snqft_sum_bit work_4, theta_5, register_5, work_5;
  snqft_sum_bit work_3, theta_4, register_4, work_4;
  snqft_sum_bit work_2, theta_3, register_3, work_3;
  snqft_sum_bit work_1, theta_2, register_2, work_2;
  snqft_sum_bit work_0, theta_1, register_1, work_1;
  snqft_unand theta_0, register_0, work_0;
  cx theta_0, register_0;
  inv @ snqft_complement_10 subtract_0, register_0, register_1, register_2, register_3, register_4, register_5, register_6, register_7, register_8, register_9;
}

// Rotate the target's amplitudes by this fraction of a quarter turn.
gate snqft_turn_by_gradient_10 theta_0, theta_1, theta_2, theta_3, theta_4, theta_5, theta_6, theta_7, theta_8, theta_9, target_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9 {
  s target_0;
  h target_0;
  snqft_add_to_gradient_10 theta_0, theta_1, theta_2, theta_3, theta_4, theta_5, theta_6, theta_7, theta_8, theta_9, target_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9;
  h target_0;
  sdg target_0;
}

// A_lambda on the carry, by looked-up angles, for each shape of size 1.
gate snqft_embed_2 carry_0, enable_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23 {
  cx enable_0, work_0;
  cx work_0, work_3;
  snqft_toffoli work_3, carry_0, work_1;
  x carry_0;
  snqft_toffoli work_3, carry_0, work_2;
  x carry_0;
  cx work_0, work_3;
  cx work_1, carry_0;
  cx work_2, work_1;
  cx work_0, work_12;
  cx work_0, work_13;
  cz work_13, work_2;
  cx work_13, work_2;
  snqft_turn_by_gradient_10 work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_2, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23;
  cx work_0, work_13;
  cx work_0, work_12;
  cx work_2, work_1;
  cx work_0, work_3;
  cz work_3, work_1;
  cz work_4, work_2;
  cx work_2, carry_0;
  snqft_toffoli work_3, carry_0, work_2;
  x carry_0;
  snqft_toffoli work_3, carry_0, work_1;
  x carry_0;
  cx work_0, work_3;
  cx enable_0, work_0;
}

// Cell 2, the last: A_lambda unless this is a detour; the hand becomes letter 2.
gate snqft_last_cell_2 carry_0, hand_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24 {
  x work_0;
  snqft_embed_2 carry_0, work_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24;
  x work_0;
  cx carry_0, hand_0;
}

// Level 2, the induction map: the left word grows, and the digit becomes letter 2 of the right.
gate snqft_induce_2 left_0, digit_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24 {
  x digit_0;
  snqft_last_cell_2 digit_0, left_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24;
}

// value += 3, modulo 2^2.
gate snqft_add_constant_3_in_2 value_0, value_1 {
  x value_0;
  cx value_0, value_1;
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
gate snqft_cell_2 carry_0, hand_0, slot_0, enable_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23 {
  snqft_embed_2 carry_0, enable_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23;
  snqft_take_difference enable_0, slot_0, carry_0, hand_0;
  cx hand_0, slot_0;
}

// Run cell 2 where star has entered, i <= 2, which is carry < 2.
gate snqft_step_2_of_3 carry_0, carry_1, hand_0, slot_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23 {
  x carry_1;
  snqft_cell_2 carry_0, hand_0, slot_0, carry_1, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23;
  x carry_1;
}

// Flip every bit of the target where the flag is set.
gate snqft_complement_5 flag_0, target_0, target_1, target_2, target_3, target_4 {
  cx flag_0, target_0;
  cx flag_0, target_1;
  cx flag_0, target_2;
  cx flag_0, target_3;
  cx flag_0, target_4;
}

// Flip every bit of the target where the flag is set.
gate snqft_complement_8 flag_0, target_0, target_1, target_2, target_3, target_4, target_5, target_6, target_7 {
  cx flag_0, target_0;
  cx flag_0, target_1;
  cx flag_0, target_2;
  cx flag_0, target_3;
  cx flag_0, target_4;
  cx flag_0, target_5;
  cx flag_0, target_6;
  cx flag_0, target_7;
}

// A_lambda on the carry, by looked-up angles, for each shape of size 2.
gate snqft_embed_3 shape_0, carry_0, carry_1, enable_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24 {
  cx enable_0, work_0;
  snqft_and work_0, shape_0, work_1;
  cx work_1, work_0;
  cx work_0, work_4;
  cx work_1, work_4;
  x carry_0;
  snqft_and work_4, carry_0, work_5;
  snqft_toffoli work_5, carry_1, work_2;
  snqft_unand work_4, carry_0, work_5;
  cx work_0, work_4;
  cx work_0, work_5;
  cx work_1, work_5;
  cx work_4, carry_0;
  snqft_and work_5, carry_0, work_6;
  x carry_1;
  snqft_toffoli work_6, carry_1, work_3;
  x carry_1;
  snqft_unand work_5, carry_0, work_6;
  x carry_0;
  cx work_4, carry_0;
  cx work_1, work_5;
  cx work_0, work_5;
  cx work_2, carry_1;
  snqft_toffoli work_3, work_4, carry_0;
  cx work_1, work_4;
  cx work_3, work_2;
  snqft_complement_5 work_0, work_4, work_8, work_11, work_12, work_14;
  snqft_complement_8 work_1, work_4, work_5, work_6, work_7, work_9, work_10, work_13, work_14;
  cz work_14, work_3;
  cx work_14, work_3;
  snqft_turn_by_gradient_10 work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_3, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24;
  inv @ snqft_complement_8 work_1, work_4, work_5, work_6, work_7, work_9, work_10, work_13, work_14;
  inv @ snqft_complement_5 work_0, work_4, work_8, work_11, work_12, work_14;
  cx work_3, work_2;
  cx work_0, work_4;
  cx work_1, work_4;
  cz work_4, work_2;
  cz work_5, work_3;
  cx work_1, work_4;
  cx work_1, work_5;
  snqft_toffoli work_3, work_5, carry_1;
  snqft_toffoli work_3, work_4, carry_0;
  cx work_0, work_6;
  cx work_1, work_6;
  cx work_4, carry_0;
  cx work_5, carry_1;
  x carry_0;
  snqft_and work_6, carry_0, work_7;
  x carry_1;
  snqft_toffoli work_7, carry_1, work_3;
  snqft_unand work_6, carry_0, work_7;
  cx work_5, carry_1;
  cx work_4, carry_0;
  cx work_1, work_6;
  cx work_1, work_5;
  cx work_0, work_6;
  cx work_1, work_4;
  snqft_and work_4, carry_0, work_5;
  snqft_toffoli work_5, carry_1, work_2;
  x carry_1;
  snqft_unand work_4, carry_0, work_5;
  x carry_0;
  cx work_1, work_4;
  cx work_0, work_4;
  cx work_1, work_0;
  snqft_unand work_0, shape_0, work_1;
  cx enable_0, work_0;
}

// Cell 3, the last: A_lambda unless this is a detour; the hand becomes letter 3.
gate snqft_last_cell_3 shape_0, carry_0, carry_1, hand_0, hand_1, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24 {
  x hand_0;
  snqft_embed_3 shape_0, carry_0, carry_1, hand_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24;
  x hand_0;
  cx carry_0, hand_0;
  cx carry_1, hand_1;
}

// Level 3, the induction map: the left word grows, and the digit becomes letter 3 of the right.
gate snqft_induce_3 left_0, left_1, left_2, digit_0, digit_1, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24 {
  x digit_0;
  x digit_1;
  snqft_add_constant_3_in_2 digit_0, digit_1;
  snqft_step_2_of_3 digit_0, digit_1, left_1, left_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23;
  snqft_last_cell_3 left_0, digit_0, digit_1, left_1, left_2, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24;
}

// The Fourier transform of S_3.
gate snqft_fourier_3_given_gradient left_0, left_1, left_2, right_0, right_1, right_2, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24 {
  snqft_induce_2 left_0, right_0, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24;
  snqft_induce_3 left_0, left_1, left_2, right_1, right_2, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24;
}

// The Fourier transform of S_3.
gate snqft_fourier_3 left_0, left_1, left_2, right_0, right_1, right_2, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24 {
  snqft_prepare_gradient_10 gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9;
  snqft_fourier_3_given_gradient left_0, left_1, left_2, right_0, right_1, right_2, gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9, work_0, work_1, work_2, work_3, work_4, work_5, work_6, work_7, work_8, work_9, work_10, work_11, work_12, work_13, work_14, work_15, work_16, work_17, work_18, work_19, work_20, work_21, work_22, work_23, work_24;
  inv @ snqft_prepare_gradient_10 gradient_0, gradient_1, gradient_2, gradient_3, gradient_4, gradient_5, gradient_6, gradient_7, gradient_8, gradient_9;
}

qubit[3] left;
qubit[3] right;
qubit[10] gradient;
qubit[25] work;
bit[6] c;

x right[2];
snqft_fourier_3 left[0], left[1], left[2], right[0], right[1], right[2], gradient[0], gradient[1], gradient[2], gradient[3], gradient[4], gradient[5], gradient[6], gradient[7], gradient[8], gradient[9], work[0], work[1], work[2], work[3], work[4], work[5], work[6], work[7], work[8], work[9], work[10], work[11], work[12], work[13], work[14], work[15], work[16], work[17], work[18], work[19], work[20], work[21], work[22], work[23], work[24];
c[0] = measure left[0];
c[1] = measure left[1];
c[2] = measure left[2];
c[3] = measure right[0];
c[4] = measure right[1];
c[5] = measure right[2];
