// snqft-codegen --n 2 --construction mackey --angles classical
//
// The Fourier transform of S_2: <Q,R|F|g> = sqrt(d/2!) R(g)[Q,R] in Young's orthogonal form.
// Mackey construction, classical angles. After Bruinsma, Grinko and Ozols,
// "Quantum Fourier transform for the symmetric group".
// Registers are listed least significant qubit first. Every other qubit is 0, in and out.
// There is no reset: all qubits are taken to start at 0.
// Input digits: digit m, from 0 to m-1, picks t_m in g = t_n ... t_2 (insertion transversal)
//   2: right[0] (#1)
// Output left: the tableau Q; letter m holds the row of box m, from 0
//   2: left[0] (#0)
// Output right: the tableau R, likewise
//   2: right[0] (#1)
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

// The Fourier transform of S_2.
gate snqft_fourier_2 left_0, right_0 {
  snqft_induce_2 left_0, right_0;
}

qubit[1] left;
qubit[1] right;
bit[2] c;

snqft_fourier_2 left[0], right[0];
c[0] = measure left[0];
c[1] = measure right[0];
