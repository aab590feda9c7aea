// snqft-codegen --n 3 --angles classical --epsilon 0.01 --gate-set clifford+t --uncompute measure --semiclassical
//
// The Fourier transform of S_3: <Q,R|F|g> = sqrt(d/3!) R(g)[Q,R] in Young's orthogonal form.
// Amplified construction, classical angles. After Bruinsma, Grinko and Ozols,
// "Quantum Fourier transform for the symmetric group".
// Semiclassical: it measures early, and feeds the outcomes forward (after Griffiths and Niu).
// Registers are listed least significant bit first. Every other qubit starts at 0.
// The outputs are bits of the result register. Any other bit is scratch.
// Input digits: digit m, from 0 to m-1, picks t_m in g = t_n ... t_2 (insertion transversal)
//   2: left[1] (#1)
//   3: digit[0] (#5) digit[1] (#6)
// Output left: the tableau Q; letter m holds the row of box m, from 0
//   2: c[0]
//   3: c[1] c[2]
// Output right: the tableau R, likewise
//   2: c[3]
//   3: c[4] c[5]
// Phase gradient: the circuit prepares it first
//   1: gradient[0] (#8) gradient[1] (#9) gradient[2] (#10) gradient[3] (#11) gradient[4] (#12) gradient[5] (#13) gradient[6] (#14) gradient[7] (#15) gradient[8] (#16) gradient[9] (#17) gradient[10] (#18)
OPENQASM 3.0;
include "stdgates.inc";

// Terms used below. A subroutine with a qubit `enable` acts only where that is 1.
//   level m: the paper's induction map from S_(m-1) to S_m. Its digit stands for the index i
//   word: a tableau's Yamanouchi word; letter m is the row, from 0, of box m (the paper says cell)
//   carry: the corner where U-up puts the new box. It ends as the right word's new letter
//   slot: the qubits of the left word's new letter
//   view: what U-up reads: the shape lambda, or the angles that were found from it
//   signs: one more qubit a letter, since during these levels a letter holds its box's content
//   place: i - 1, where i is the position at which the new box enters the word
//   W: one attempt at a level. It succeeds where place and spare come out 0

// Every angle is a sum of multiples of pi and of atan(sqrt(p/q)), for integers 0 < p < q.
// QDK evaluates the built-in sqrt and arctan on constants only, so these use neither.

// tan(a/2), from tan(a).
def snqft_halve_angle(float[64] tangent) -> float[64] {
  return tangent / (1.0 + (1.0 + tangent * tangent) ** 0.5);
}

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

// atan(sqrt(numerator / denominator)).
def snqft_atan_sqrt(float[64] numerator, float[64] denominator) -> float[64] {
  float[64] tangent = (numerator / denominator) ** 0.5;
  tangent = snqft_halve_angle(tangent);
  tangent = snqft_halve_angle(tangent);
  tangent = snqft_halve_angle(tangent);
  return 8.0 * snqft_atan_series(tangent);
}

// The shape so far is the array `rows`, of row lengths. Rows and corners are counted from 0, at the top.

// 1 if a box can be added to this row, and otherwise 0.
def snqft_is_addable(readonly array[int[32], 4] rows, int[32] row) -> int[32] {
  int[32] addable = 1;
  if (row > 0) { addable = int(rows[row - 1] > rows[row]); }
  return addable;
}

// The row of an addable corner, or 0 if the shape has too few corners.
def snqft_row_of_corner(readonly array[int[32], 4] rows, int[32] corner) -> int[32] {
  int[32] found = 0;
  int[32] passed = 0;
  for int row in [0:3] {
    int[32] addable = snqft_is_addable(rows, row);
    found += row * addable * int(passed == corner);
    passed += addable;
  }
  return found;
}

// The row whose next box has a content, which is given as a letter stores it: less 1, modulo `modulus`.
def snqft_row_of_content(readonly array[int[32], 4] rows, int[32] letter, int[32] modulus) -> int[32] {
  int[32] content = letter + 1 - modulus * int(2 * letter >= modulus);
  int[32] found = 0;
  for int row in [0:3] { found += row * int(rows[row] - row == content); }
  return found;
}

// The weight of the addable corner in this row. With a its content, that is the product of a - r over the
// removable contents r, divided by the product of a - b over the other addable contents b.
def snqft_weight(readonly array[int[32], 4] rows, int[32] own) -> float[64] {
  int[32] a = rows[own] - own;
  float[64] weight = 1.0;
  for int row in [0:3] {
    if (snqft_is_addable(rows, row) == 1) {
      if (row > 0) { weight = weight * float(a - rows[row - 1] + row); }
      if (row != own) { weight = weight / float(a - rows[row] + row); }
    }
  }
  return weight;
}

// The sum of the weights of `count` corners, from `first` on. Corners that the shape lacks have none.
def snqft_weight_of_corners(readonly array[int[32], 4] rows, int[32] first, int[32] count) -> float[64] {
  float[64] total = 0.0;
  int[32] corner = 0;
  for int row in [0:3] {
    int[32] addable = snqft_is_addable(rows, row);
    if (addable * int(corner >= first) * int(corner < first + count) == 1) { total += snqft_weight(rows, row); }
    corner += addable;
  }
  return total;
}

// The corners are the leaves of a binary tree. This is the angle, in quarter turns, at the node whose halves
// have `half` corners each and meet just before corner `right`.
def snqft_split_angle(readonly array[int[32], 4] rows, int[32] right, int[32] half) -> float[64] {
  float[64] first = snqft_weight_of_corners(rows, right - half, half);
  float[64] second = snqft_weight_of_corners(rows, right, half);
  float[64] quarters = 0.0;
  if (second > first) {
    quarters = 1.0 - snqft_atan_sqrt(first, second) / (pi / 2.0);
  } else {
    if (second > 0.0) { quarters = snqft_atan_sqrt(second, first) / (pi / 2.0); }
  }
  return quarters;
}

// Entry 2k of the array `numbers` is corner k's content, as a letter stores it, over `modulus`.
// Entry 2k - 1 is the angle at the node whose second half starts at corner k.
def snqft_lift_number(readonly array[int[32], 4] rows, int[32] index, int[32] modulus) -> float[64] {
  int[32] corner = (index + 1) / 2;
  float[64] number = 0.0;
  if (index % 2 == 0) {
    int[32] row = snqft_row_of_corner(rows, corner);
    number = float((rows[row] - row - 1 + modulus) % modulus) / float(modulus);
  } else {
    int[32] half = 1;  // the largest power of two that divides the corner's index
    for int doubling in [1:2] { half += half * int(corner % (2 * half) == 0); }
    number = snqft_split_angle(rows, corner, half);
  }
  return number;
}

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

// Where the control is 1, flip each qubit of the target whose bit of the constant is 1.
def snqft_xor_constant_bits_3(qubit control, qubit[3] target, uint[64] constant) {
  for uint[64] i in [0:2] {
    if (((constant >> i) & 1) == 1) { cx control, target[i]; }
  }
}

// Where the control is 1, flip each qubit of the target whose bit of the constant is 1.
def snqft_xor_constant_bits_11(qubit control, qubit[11] target, uint[64] constant) {
  for uint[64] i in [0:10] {
    if (((constant >> i) & 1) == 1) { cx control, target[i]; }
  }
}

// The inverse of: RZ(0.0007669903939428206), to within 7.3e-05 and a phase.
def snqft_approximate_rz_0_000767_inverse(qubit target) {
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
}

// The inverse of: RZ(0.0015339807878856412), to within 6.5e-05 and a phase.
def snqft_approximate_rz_0_001534_inverse(qubit target) {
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
  for int i in [0:2] {
    h target;
    tdg target;
    h target;
    tdg target;
    sdg target;
    h target;
    tdg target;
  }
  for int i in [0:2] {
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
  for int i in [0:2] {
    h target;
    tdg target;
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
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  sdg target;
}

// The inverse of: RZ(0.0030679615757712823), to within 5.7e-05 and a phase.
def snqft_approximate_rz_0_003068_inverse(qubit target) {
  t target;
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
  for int i in [0:4] {
    h target;
    tdg target;
    sdg target;
    h target;
    tdg target;
  }
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  sdg target;
}

// The inverse of: RZ(0.006135923151542565), to within 6.9e-05 and a phase.
def snqft_approximate_rz_0_006136_inverse(qubit target) {
  s target;
  x target;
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
  for int i in [0:5] {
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
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  sdg target;
}

// The inverse of: RZ(0.01227184630308513), to within 4.8e-05 and a phase.
def snqft_approximate_rz_0_012272_inverse(qubit target) {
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
  tdg target;
  h target;
  tdg target;
  sdg target;
  for int i in [0:3] {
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
  }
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
  sdg target;
  h target;
  tdg target;
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
}

// The inverse of: RZ(0.02454369260617026), to within 6.8e-05 and a phase.
def snqft_approximate_rz_0_024544_inverse(qubit target) {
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
  h target;
  tdg target;
  h target;
  tdg target;
  sdg target;
  for int i in [0:2] {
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
  }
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
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  sdg target;
}

// The inverse of: RZ(0.04908738521234052), to within 5.9e-05 and a phase.
def snqft_approximate_rz_0_049087_inverse(qubit target) {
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
  h target;
}

// The inverse of: RZ(0.09817477042468103), to within 3.7e-05 and a phase.
def snqft_approximate_rz_0_098175_inverse(qubit target) {
  for int i in [0:4] {
    sdg target;
    h target;
    tdg target;
  }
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
  sdg target;
  h target;
  tdg target;
  h target;
  tdg target;
  h target;
  tdg target;
}

// The inverse of: RZ(0.19634954084936207), to within 7.1e-05 and a phase.
def snqft_approximate_rz_0_196350_inverse(qubit target) {
  t target;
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
  for int i in [0:3] {
    h target;
    tdg target;
    sdg target;
    h target;
    tdg target;
  }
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
  h target;
  tdg target;
  sdg target;
  h target;
}

// The inverse of: RZ(0.39269908169872414), to within 6.9e-05 and a phase.
def snqft_approximate_rz_0_392699_inverse(qubit target) {
  z target;
  x target;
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
  for int i in [0:6] {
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
  sdg target;
}

// |0> -> the phase gradient over a quarter turn.
def snqft_prepare_gradient_11(qubit[11] register) {
  h register[0];
  snqft_approximate_rz_0_000767_inverse(register[0]);
  h register[1];
  snqft_approximate_rz_0_001534_inverse(register[1]);
  h register[2];
  snqft_approximate_rz_0_003068_inverse(register[2]);
  h register[3];
  snqft_approximate_rz_0_006136_inverse(register[3]);
  h register[4];
  snqft_approximate_rz_0_012272_inverse(register[4]);
  h register[5];
  snqft_approximate_rz_0_024544_inverse(register[5]);
  h register[6];
  snqft_approximate_rz_0_049087_inverse(register[6]);
  h register[7];
  snqft_approximate_rz_0_098175_inverse(register[7]);
  h register[8];
  snqft_approximate_rz_0_196350_inverse(register[8]);
  h register[9];
  snqft_approximate_rz_0_392699_inverse(register[9]);
  h register[10];
  tdg register[10];
}

// target ^= numbers[1] as a binary fraction, rounded to nearest.
def snqft_load_number_1(qubit[11] target, qubit enable, readonly array[float[64], 3] numbers) {
  float[64] rest = numbers[1] + 0.000244140625;
  for int i in [10:-1:0] {
    rest = 2.0 * rest;
    if (rest >= 1.0) { cx enable, target[i]; rest -= 1.0; }
  }
}

// Flip every bit of the target where the flag is set.
def snqft_complement_11(qubit flag, qubit[11] target) {
  snqft_xor_constant_bits_11(flag, target, 0x7ff);
}

// out = majority(carry, a, b), leaving the carry XORed into a and b.
def snqft_carry_bit(qubit carry, qubit a, qubit b, qubit out) {
  cx carry, a;
  cx carry, b;
  snqft_and(a, b, out);
  cx carry, out;
}

// Undo carry_bit, but leave the sum bit in b.
def snqft_sum_bit(qubit carry, qubit a, qubit b, qubit out) {
  cx carry, out;
  snqft_unand(a, b, out);
  cx carry, a;
  cx a, b;
}

// The inverse of: Flip every bit of the target where the flag is set.
def snqft_complement_11_inverse(qubit flag, qubit[11] target) {
  snqft_xor_constant_bits_11(flag, target, 0x7ff);
}

// register += theta, or -= if asked; a carry out has a phase of i or -i.
def snqft_add_to_gradient_11(qubit[11] theta, qubit subtract, qubit[11] register, qubit[11] work) {
  snqft_complement_11(subtract, register);
  snqft_and(theta[0], register[0], work[0]);
  for int i in [0:9] {
    snqft_carry_bit(work[i], theta[1 + i], register[1 + i], work[1 + i]);
  }
  s work[10];
  cz subtract, work[10];
  for int i in [0:9] {
    snqft_sum_bit(work[9 - i], theta[10 - i], register[10 - i], work[10 - i]);
  }
  snqft_unand(theta[0], register[0], work[0]);
  cx theta[0], register[0];
  snqft_complement_11_inverse(subtract, register);
}

// Rotate the target's amplitudes by this fraction of a quarter turn.
def snqft_turn_by_gradient_11(qubit[11] theta, qubit target, qubit[11] gradient, qubit[11] work) {
  s target;
  h target;
  snqft_add_to_gradient_11(theta, target, gradient, work);
  h target;
  sdg target;
}

// The inverse of: target ^= numbers[1] as a binary fraction, rounded to nearest.
def snqft_load_number_1_inverse(qubit[11] target, qubit enable, readonly array[float[64], 3] numbers) {
  float[64] rest = numbers[1] + 0.000244140625;
  for int i in [10:-1:0] {
    rest = 2.0 * rest;
    if (rest >= 1.0) { cx enable, target[i]; rest -= 1.0; }
  }
}

// |0> -> sum of sqrt(w_a) |a>, by the angles that the program has computed.
def snqft_successors_of_2(qubit carry, qubit[11] gradient, qubit[22] work, readonly array[float[64], 3] numbers) {
  x work[11];
  snqft_load_number_1(work[0:10], work[11], numbers);
  x work[11];
  snqft_turn_by_gradient_11(work[0:10], carry, gradient, work[11:21]);
  x work[11];
  snqft_load_number_1_inverse(work[0:10], work[11], numbers);
  x work[11];
}

// target ^= numbers[2] as a binary fraction, rounded to nearest.
def snqft_load_number_2_target2(qubit[2] target, qubit enable, readonly array[float[64], 3] numbers) {
  float[64] rest = numbers[2] + 0.125;
  for int i in [1:-1:0] {
    rest = 2.0 * rest;
    if (rest >= 1.0) { cx enable, target[i]; rest -= 1.0; }
  }
}

// target ^= numbers[0] as a binary fraction, rounded to nearest.
def snqft_load_number_0_target2(qubit[2] target, qubit enable, readonly array[float[64], 3] numbers) {
  float[64] rest = numbers[0] + 0.125;
  for int i in [1:-1:0] {
    rest = 2.0 * rest;
    if (rest >= 1.0) { cx enable, target[i]; rest -= 1.0; }
  }
}

// The content of the corner that the carry names.
def snqft_content_of_corner_2_content2(qubit carry, qubit[2] content, readonly array[float[64], 3] numbers) {
  snqft_load_number_2_target2(content, carry, numbers);
  x carry;
  snqft_load_number_0_target2(content, carry, numbers);
  x carry;
}

// U-up: put the new box in every addable corner.
def snqft_u_up_of_2_11_slot2(qubit carry, qubit[2] slot, qubit[11] gradient, qubit[22] work, readonly array[float[64], 3] numbers) {
  snqft_successors_of_2(carry, gradient, work, numbers);
  snqft_content_of_corner_2_content2(carry, slot, numbers);
}

// R(sigma_1): a sign where box 2 lies below box 1.
def snqft_sigma_1_if(qubit left, qubit signs, qubit enable) {
  z signs;
  h signs;
  cx enable, signs;
  h signs;
  z signs;
}

// Lower the chance of success until 3 passes make it certain.
def snqft_damp_2_for_3(qubit spare) {
  z spare;
  h spare;
}

// The inverse of: |0> -> the equal superposition of 0 ... 1.
def snqft_uniform_2_inverse(qubit value) {
  h value;
}

// W: add box 2, move it to its place, and try to erase the place.
def snqft_attempt_2(qubit[1] left, qubit[1] signs, qubit place, qubit carry, qubit spare, qubit[11] gradient, qubit[22] work, readonly array[float[64], 3] numbers) {
  let as_slot = left ++ signs;
  snqft_u_up_of_2_11_slot2(carry, as_slot, gradient, work, numbers);
  x work[0];
  x work[1];
  snqft_and(work[0], place, work[2]);
  cx work[2], work[1];
  snqft_sigma_1_if(left[0], signs[0], work[1]);
  cx work[0], work[2];
  cx work[2], work[1];
  x place;
  snqft_unand(work[0], place, work[2]);
  x place;
  x work[0];
  snqft_damp_2_for_3(spare);
  snqft_uniform_2_inverse(place);
}

// Negate the state in which every qubit is 0.
def snqft_negate_zero_2(qubit[2] qubits) {
  x qubits[1];
  z qubits[1];
  h qubits[1];
  cx qubits[0], qubits[1];
  h qubits[1];
  x qubits[1];
}

// Negate every state but that in which every qubit is 0.
def snqft_negate_unless_zero_2(qubit[2] qubits) {
  snqft_negate_zero_2(qubits);
  z qubits[0];
  x qubits[0];
  z qubits[0];
  x qubits[0];
}

// |0> -> the equal superposition of 0 ... 1.
def snqft_uniform_2(qubit value) {
  h value;
}

// The inverse of: Lower the chance of success until 3 passes make it certain.
def snqft_damp_2_for_3_inverse(qubit spare) {
  h spare;
  z spare;
}

// The inverse of: R(sigma_1): a sign where box 2 lies below box 1.
def snqft_sigma_1_if_inverse(qubit left, qubit signs, qubit enable) {
  z signs;
  h signs;
  cx enable, signs;
  h signs;
  z signs;
}

// The inverse of: target ^= numbers[0] as a binary fraction, rounded to nearest.
def snqft_load_number_0_target2_inverse(qubit[2] target, qubit enable, readonly array[float[64], 3] numbers) {
  float[64] rest = numbers[0] + 0.125;
  for int i in [1:-1:0] {
    rest = 2.0 * rest;
    if (rest >= 1.0) { cx enable, target[i]; rest -= 1.0; }
  }
}

// The inverse of: target ^= numbers[2] as a binary fraction, rounded to nearest.
def snqft_load_number_2_target2_inverse(qubit[2] target, qubit enable, readonly array[float[64], 3] numbers) {
  float[64] rest = numbers[2] + 0.125;
  for int i in [1:-1:0] {
    rest = 2.0 * rest;
    if (rest >= 1.0) { cx enable, target[i]; rest -= 1.0; }
  }
}

// The inverse of: The content of the corner that the carry names.
def snqft_content_of_corner_2_content2_inverse(qubit carry, qubit[2] content, readonly array[float[64], 3] numbers) {
  x carry;
  snqft_load_number_0_target2_inverse(content, carry, numbers);
  x carry;
  snqft_load_number_2_target2_inverse(content, carry, numbers);
}

// The inverse of: Undo carry_bit, but leave the sum bit in b.
def snqft_sum_bit_inverse(qubit carry, qubit a, qubit b, qubit out) {
  cx a, b;
  cx carry, a;
  snqft_and(a, b, out);
  cx carry, out;
}

// The inverse of: out = majority(carry, a, b), leaving the carry XORed into a and b.
def snqft_carry_bit_inverse(qubit carry, qubit a, qubit b, qubit out) {
  cx carry, out;
  snqft_unand(a, b, out);
  cx carry, b;
  cx carry, a;
}

// The inverse of: register += theta, or -= if asked; a carry out has a phase of i or -i.
def snqft_add_to_gradient_11_inverse(qubit[11] theta, qubit subtract, qubit[11] register, qubit[11] work) {
  snqft_complement_11(subtract, register);
  cx theta[0], register[0];
  snqft_and(theta[0], register[0], work[0]);
  for int i in [0:9] {
    snqft_sum_bit_inverse(work[i], theta[1 + i], register[1 + i], work[1 + i]);
  }
  cz subtract, work[10];
  sdg work[10];
  for int i in [0:9] {
    snqft_carry_bit_inverse(work[9 - i], theta[10 - i], register[10 - i], work[10 - i]);
  }
  snqft_unand(theta[0], register[0], work[0]);
  snqft_complement_11_inverse(subtract, register);
}

// The inverse of: Rotate the target's amplitudes by this fraction of a quarter turn.
def snqft_turn_by_gradient_11_inverse(qubit[11] theta, qubit target, qubit[11] gradient, qubit[11] work) {
  s target;
  h target;
  snqft_add_to_gradient_11_inverse(theta, target, gradient, work);
  h target;
  sdg target;
}

// The inverse of: |0> -> sum of sqrt(w_a) |a>, by the angles that the program has computed.
def snqft_successors_of_2_inverse(qubit carry, qubit[11] gradient, qubit[22] work, readonly array[float[64], 3] numbers) {
  x work[11];
  snqft_load_number_1(work[0:10], work[11], numbers);
  x work[11];
  snqft_turn_by_gradient_11_inverse(work[0:10], carry, gradient, work[11:21]);
  x work[11];
  snqft_load_number_1_inverse(work[0:10], work[11], numbers);
  x work[11];
}

// The inverse of: U-up: put the new box in every addable corner.
def snqft_u_up_of_2_11_slot2_inverse(qubit carry, qubit[2] slot, qubit[11] gradient, qubit[22] work, readonly array[float[64], 3] numbers) {
  snqft_content_of_corner_2_content2_inverse(carry, slot, numbers);
  snqft_successors_of_2_inverse(carry, gradient, work, numbers);
}

// The inverse of: W: add box 2, move it to its place, and try to erase the place.
def snqft_attempt_2_inverse(qubit[1] left, qubit[1] signs, qubit place, qubit carry, qubit spare, qubit[11] gradient, qubit[22] work, readonly array[float[64], 3] numbers) {
  snqft_uniform_2(place);
  snqft_damp_2_for_3_inverse(spare);
  x work[0];
  x place;
  snqft_and(work[0], place, work[2]);
  x place;
  cx work[2], work[1];
  cx work[0], work[2];
  snqft_sigma_1_if_inverse(left[0], signs[0], work[1]);
  cx work[2], work[1];
  snqft_unand(work[0], place, work[2]);
  x work[1];
  x work[0];
  let as_slot = left ++ signs;
  snqft_u_up_of_2_11_slot2_inverse(carry, as_slot, gradient, work, numbers);
}

// Flip the target where both controls are 1, by way of a spare qubit that starts and ends at 0.
def snqft_xor_product(qubit first, qubit second, qubit target, qubit spare) {
  snqft_and(first, second, spare);
  cx spare, target;
  snqft_unand(first, second, spare);
}

// Negate the state in which every qubit is 0.
def snqft_negate_zero_4(qubit[4] qubits, qubit[2] work) {
  x qubits[3];
  z qubits[3];
  h qubits[3];
  x qubits[0];
  x qubits[1];
  snqft_and(qubits[0], qubits[1], work[0]);
  x qubits[2];
  snqft_xor_product(work[0], qubits[2], qubits[3], work[1]);
  x qubits[2];
  snqft_unand(qubits[0], qubits[1], work[0]);
  x qubits[1];
  x qubits[0];
  h qubits[3];
  z qubits[3];
  x qubits[3];
}

// Reflect about success, undo W, reflect about the inputs, and redo W.
def snqft_amplify_2(qubit[1] left, qubit[1] signs, qubit[1] place, qubit[1] carry, qubit[1] spare, qubit[11] gradient, qubit[22] work, readonly array[float[64], 3] numbers) {
  let as_qubits = place ++ spare;
  snqft_negate_unless_zero_2(as_qubits);
  snqft_attempt_2_inverse(left, signs, place[0], carry[0], spare[0], gradient, work, numbers);
  let as_qubits_2 = left ++ signs ++ carry ++ spare;
  snqft_negate_zero_4(as_qubits_2, work[0:1]);
  snqft_attempt_2(left, signs, place[0], carry[0], spare[0], gradient, work, numbers);
}

// Level 2: the left word grows, the digit is erased, and the carry names the corner that was added.
def snqft_induce_2(qubit[1] left, qubit[1] signs, qubit[1] digit, qubit[1] carry, qubit[11] gradient, qubit[23] work, readonly array[float[64], 3] numbers) {
  x digit[0];
  snqft_attempt_2(left, signs, digit[0], carry[0], work[0], gradient, work[1:22], numbers);
  snqft_amplify_2(left, signs, digit, carry, work[0:0], gradient, work[1:22], numbers);
}

// value += 3, modulo 2^2.
def snqft_add_constant_3_in_2(qubit[2] value) {
  x value[0];
  cx value[0], value[1];
}

// target ^= numbers[2] as a binary fraction, rounded to nearest.
def snqft_load_number_2_target3(qubit[3] target, qubit enable, readonly array[float[64], 3] numbers) {
  float[64] rest = numbers[2] + 0.0625;
  for int i in [2:-1:0] {
    rest = 2.0 * rest;
    if (rest >= 1.0) { cx enable, target[i]; rest -= 1.0; }
  }
}

// target ^= numbers[0] as a binary fraction, rounded to nearest.
def snqft_load_number_0_target3(qubit[3] target, qubit enable, readonly array[float[64], 3] numbers) {
  float[64] rest = numbers[0] + 0.0625;
  for int i in [2:-1:0] {
    rest = 2.0 * rest;
    if (rest >= 1.0) { cx enable, target[i]; rest -= 1.0; }
  }
}

// The content of the corner that the carry names.
def snqft_content_of_corner_2_content3(qubit carry, qubit[3] content, readonly array[float[64], 3] numbers) {
  snqft_load_number_2_target3(content, carry, numbers);
  x carry;
  snqft_load_number_0_target3(content, carry, numbers);
  x carry;
}

// U-up: put the new box in every addable corner.
def snqft_u_up_of_2_11_slot3(qubit carry, qubit[3] slot, qubit[11] gradient, qubit[22] work, readonly array[float[64], 3] numbers) {
  snqft_successors_of_2(carry, gradient, work, numbers);
  snqft_content_of_corner_2_content3(carry, slot, numbers);
}

// The inverse of: target += bit, modulo 2^2.
def snqft_add_bit_to_2_inverse(qubit bit_2, qubit[2] target, qubit work) {
  cx bit_2, target[0];
  snqft_xor_product(bit_2, target[0], target[1], work);
}

// The inverse of: target += source, modulo 2^3.
def snqft_add_int2_to_3_inverse(qubit[2] source, qubit[3] target, qubit[2] work) {
  cx source[0], target[0];
  snqft_and(source[0], target[0], work[0]);
  cx source[1], work[0];
  cx source[1], target[1];
  cx source[1], target[2];
  snqft_add_bit_to_2_inverse(work[0], target[1:2], work[1]);
  cx source[1], work[0];
  cx source[1], target[1];
  cx source[1], target[2];
  snqft_unand(source[0], target[0], work[0]);
}

// target += source, modulo 2^2.
def snqft_add_int2_to_2(qubit[2] source, qubit[2] target, qubit work) {
  snqft_and(source[0], target[0], work);
  cx source[1], target[1];
  cx work, target[1];
  snqft_unand(source[0], target[0], work);
  cx source[0], target[0];
}

// Flip every bit of the target where the flag is set.
def snqft_complement_2(qubit flag, qubit[2] target) {
  cx flag, target[0];
  cx flag, target[1];
}

// Two contents become their mean, and |r| - 1 with the sign of r.
def snqft_orient_2_3(qubit[3] left, qubit[2] signs, qubit[2] work) {
  let as_source = left[0:0] ++ signs[0:0];
  let as_target = left[1:2] ++ signs[1:1];
  snqft_add_int2_to_3_inverse(as_source, as_target, work);
  let as_source_2 = left[2:2] ++ signs[1:1];
  snqft_add_int2_to_2(as_source_2, as_source, work[0]);
  x signs[1];
  snqft_add_bit_to_2_inverse(signs[1], left[1:2], work[0]);
  x signs[1];
  snqft_complement_2(signs[1], left[1:2]);
}

// Where the selector is 1, move a flag to the branch, which starts at 0.
def snqft_fork(qubit flag, qubit selector, qubit branch) {
  snqft_and(flag, selector, branch);
  cx branch, flag;
}

// arccos(1 / (distance + 1)), in quarter turns.
def snqft_mixing_angle_2_11(qubit address, qubit active, qubit[11] value, qubit[2] scratch) {
  cx active, scratch[0];
  snqft_fork(scratch[0], address, scratch[1]);
  snqft_xor_constant_bits_11(scratch[1], value, 0x555);
}

// Where the selector is 1, move a flag back from the branch, which ends at 0.
def snqft_unfork(qubit flag, qubit selector, qubit branch) {
  cx branch, flag;
  snqft_unand(flag, selector, branch);
}

// The inverse of: arccos(1 / (distance + 1)), in quarter turns.
def snqft_mixing_angle_2_11_inverse(qubit address, qubit active, qubit[11] value, qubit[2] scratch) {
  snqft_xor_constant_bits_11(scratch[1], value, 0x555);
  snqft_unfork(scratch[0], address, scratch[1]);
  cx active, scratch[0];
}

// The 2 by 2 block of R(sigma), for axial distances |r| up to 2, its angle looked up.
def snqft_mix_lookup_2_11(qubit distance, qubit sign, qubit enable, qubit[11] gradient, qubit[24] work) {
  z sign;
  h sign;
  cx enable, sign;
  h sign;
  z sign;
  snqft_mixing_angle_2_11(distance, enable, work[0:10], work[11:12]);
  snqft_turn_by_gradient_11(work[0:10], sign, gradient, work[13:23]);
  snqft_mixing_angle_2_11_inverse(distance, enable, work[0:10], work[11:12]);
}

// The inverse of: Flip every bit of the target where the flag is set.
def snqft_complement_2_inverse(qubit flag, qubit[2] target) {
  cx flag, target[1];
  cx flag, target[0];
}

// target += bit, modulo 2^2.
def snqft_add_bit_to_2(qubit bit_2, qubit[2] target, qubit work) {
  snqft_xor_product(bit_2, target[0], target[1], work);
  cx bit_2, target[0];
}

// The inverse of: target += source, modulo 2^2.
def snqft_add_int2_to_2_inverse(qubit[2] source, qubit[2] target, qubit work) {
  cx source[0], target[0];
  snqft_and(source[0], target[0], work);
  cx work, target[1];
  cx source[1], target[1];
  snqft_unand(source[0], target[0], work);
}

// target += source, modulo 2^3.
def snqft_add_int2_to_3(qubit[2] source, qubit[3] target, qubit[2] work) {
  snqft_and(source[0], target[0], work[0]);
  cx source[1], work[0];
  cx source[1], target[1];
  cx source[1], target[2];
  snqft_add_bit_to_2(work[0], target[1:2], work[1]);
  cx source[1], work[0];
  cx source[1], target[1];
  cx source[1], target[2];
  snqft_unand(source[0], target[0], work[0]);
  cx source[0], target[0];
}

// The inverse of: Two contents become their mean, and |r| - 1 with the sign of r.
def snqft_orient_2_3_inverse(qubit[3] left, qubit[2] signs, qubit[2] work) {
  snqft_complement_2_inverse(signs[1], left[1:2]);
  x signs[1];
  snqft_add_bit_to_2(signs[1], left[1:2], work[0]);
  x signs[1];
  let as_source = left[2:2] ++ signs[1:1];
  let as_target = left[0:0] ++ signs[0:0];
  snqft_add_int2_to_2_inverse(as_source, as_target, work[0]);
  let as_target_2 = left[1:2] ++ signs[1:1];
  snqft_add_int2_to_3(as_target, as_target_2, work);
}

// R(sigma_2): Young's orthogonal form on boxes 2 and 3.
def snqft_sigma_2_if(qubit[3] left, qubit[2] signs, qubit enable, qubit[11] gradient, qubit[24] work) {
  snqft_orient_2_3(left, signs, work[0:1]);
  snqft_mix_lookup_2_11(left[1], signs[1], enable, gradient, work);
  snqft_orient_2_3_inverse(left, signs, work[0:1]);
}

// The inverse of: |0> -> the equal superposition of 0 ... 3.
def snqft_uniform_4_inverse(qubit[2] value) {
  h value[1];
  h value[0];
}

// W: add box 3, move it to its place, and try to erase the place.
def snqft_attempt_3(qubit[3] left, qubit[2] signs, qubit[2] place, qubit carry, qubit spare, qubit[11] gradient, qubit[27] work, readonly array[float[64], 3] numbers) {
  let as_slot = left[1:2] ++ signs[1:1];
  snqft_u_up_of_2_11_slot3(carry, as_slot, gradient, work[0:21], numbers);
  x work[0];
  x work[1];
  snqft_and(work[0], place[1], work[2]);
  cx work[2], work[1];
  snqft_sigma_2_if(left, signs, work[1], gradient, work[3:26]);
  cx work[0], work[2];
  snqft_and(work[2], place[0], work[3]);
  cx work[3], work[1];
  snqft_sigma_1_if(left[0], signs[0], work[1]);
  cx work[2], work[3];
  cx work[3], work[1];
  x place[0];
  snqft_unand(work[2], place[0], work[3]);
  x place[0];
  x place[1];
  snqft_unand(work[0], place[1], work[2]);
  x place[1];
  x work[0];
  snqft_uniform_4_inverse(place);
}

// Negate the state in which every qubit is 0.
def snqft_negate_zero_3(qubit[3] qubits, qubit work) {
  x qubits[2];
  z qubits[2];
  h qubits[2];
  x qubits[0];
  x qubits[1];
  snqft_xor_product(qubits[0], qubits[1], qubits[2], work);
  x qubits[0];
  x qubits[1];
  h qubits[2];
  z qubits[2];
  x qubits[2];
}

// Negate every state but that in which every qubit is 0.
def snqft_negate_unless_zero_3(qubit[3] qubits, qubit work) {
  snqft_negate_zero_3(qubits, work);
  z qubits[0];
  x qubits[0];
  z qubits[0];
  x qubits[0];
}

// |0> -> the equal superposition of 0 ... 3.
def snqft_uniform_4(qubit[2] value) {
  h value[0];
  h value[1];
}

// The inverse of: The 2 by 2 block of R(sigma), for axial distances |r| up to 2, its angle looked up.
def snqft_mix_lookup_2_11_inverse(qubit distance, qubit sign, qubit enable, qubit[11] gradient, qubit[24] work) {
  snqft_mixing_angle_2_11(distance, enable, work[0:10], work[11:12]);
  snqft_turn_by_gradient_11_inverse(work[0:10], sign, gradient, work[13:23]);
  snqft_mixing_angle_2_11_inverse(distance, enable, work[0:10], work[11:12]);
  z sign;
  h sign;
  cx enable, sign;
  h sign;
  z sign;
}

// The inverse of: R(sigma_2): Young's orthogonal form on boxes 2 and 3.
def snqft_sigma_2_if_inverse(qubit[3] left, qubit[2] signs, qubit enable, qubit[11] gradient, qubit[24] work) {
  snqft_orient_2_3(left, signs, work[0:1]);
  snqft_mix_lookup_2_11_inverse(left[1], signs[1], enable, gradient, work);
  snqft_orient_2_3_inverse(left, signs, work[0:1]);
}

// The inverse of: target ^= numbers[0] as a binary fraction, rounded to nearest.
def snqft_load_number_0_target3_inverse(qubit[3] target, qubit enable, readonly array[float[64], 3] numbers) {
  float[64] rest = numbers[0] + 0.0625;
  for int i in [2:-1:0] {
    rest = 2.0 * rest;
    if (rest >= 1.0) { cx enable, target[i]; rest -= 1.0; }
  }
}

// The inverse of: target ^= numbers[2] as a binary fraction, rounded to nearest.
def snqft_load_number_2_target3_inverse(qubit[3] target, qubit enable, readonly array[float[64], 3] numbers) {
  float[64] rest = numbers[2] + 0.0625;
  for int i in [2:-1:0] {
    rest = 2.0 * rest;
    if (rest >= 1.0) { cx enable, target[i]; rest -= 1.0; }
  }
}

// The inverse of: The content of the corner that the carry names.
def snqft_content_of_corner_2_content3_inverse(qubit carry, qubit[3] content, readonly array[float[64], 3] numbers) {
  x carry;
  snqft_load_number_0_target3_inverse(content, carry, numbers);
  x carry;
  snqft_load_number_2_target3_inverse(content, carry, numbers);
}

// The inverse of: U-up: put the new box in every addable corner.
def snqft_u_up_of_2_11_slot3_inverse(qubit carry, qubit[3] slot, qubit[11] gradient, qubit[22] work, readonly array[float[64], 3] numbers) {
  snqft_content_of_corner_2_content3_inverse(carry, slot, numbers);
  snqft_successors_of_2_inverse(carry, gradient, work, numbers);
}

// The inverse of: W: add box 3, move it to its place, and try to erase the place.
def snqft_attempt_3_inverse(qubit[3] left, qubit[2] signs, qubit[2] place, qubit carry, qubit spare, qubit[11] gradient, qubit[27] work, readonly array[float[64], 3] numbers) {
  snqft_uniform_4(place);
  x work[0];
  x place[1];
  snqft_and(work[0], place[1], work[2]);
  x place[1];
  x place[0];
  snqft_and(work[2], place[0], work[3]);
  x place[0];
  cx work[3], work[1];
  cx work[2], work[3];
  snqft_sigma_1_if_inverse(left[0], signs[0], work[1]);
  cx work[3], work[1];
  snqft_unand(work[2], place[0], work[3]);
  cx work[0], work[2];
  snqft_sigma_2_if_inverse(left, signs, work[1], gradient, work[3:26]);
  cx work[2], work[1];
  snqft_unand(work[0], place[1], work[2]);
  x work[1];
  x work[0];
  let as_slot = left[1:2] ++ signs[1:1];
  snqft_u_up_of_2_11_slot3_inverse(carry, as_slot, gradient, work[0:21], numbers);
}

// flag ^= a < b.
def snqft_less_than_2(qubit[2] a, qubit[2] b, qubit flag, qubit[2] work) {
  x a[0];
  x a[1];
  snqft_and(a[0], b[0], work[0]);
  snqft_carry_bit(work[0], a[1], b[1], work[1]);
  cx work[1], flag;
  snqft_carry_bit_inverse(work[0], a[1], b[1], work[1]);
  snqft_unand(a[0], b[0], work[0]);
  x a[1];
  x a[0];
}

// Negate the state in which every qubit is 0.
def snqft_negate_zero_6(qubit[6] qubits, qubit[4] work) {
  x qubits[5];
  z qubits[5];
  h qubits[5];
  x qubits[0];
  x qubits[1];
  snqft_and(qubits[0], qubits[1], work[0]);
  x qubits[2];
  snqft_and(work[0], qubits[2], work[1]);
  x qubits[3];
  snqft_and(work[1], qubits[3], work[2]);
  x qubits[4];
  snqft_xor_product(work[2], qubits[4], qubits[5], work[3]);
  x qubits[4];
  snqft_unand(work[1], qubits[3], work[2]);
  x qubits[3];
  snqft_unand(work[0], qubits[2], work[1]);
  x qubits[2];
  snqft_unand(qubits[0], qubits[1], work[0]);
  x qubits[1];
  x qubits[0];
  h qubits[5];
  z qubits[5];
  x qubits[5];
}

// The inverse of: flag ^= a < b.
def snqft_less_than_2_inverse(qubit[2] a, qubit[2] b, qubit flag, qubit[2] work) {
  x a[0];
  x a[1];
  snqft_and(a[0], b[0], work[0]);
  snqft_carry_bit(work[0], a[1], b[1], work[1]);
  cx work[1], flag;
  snqft_carry_bit_inverse(work[0], a[1], b[1], work[1]);
  snqft_unand(a[0], b[0], work[0]);
  x a[1];
  x a[0];
}

// Negate where place <= last, and the rest is 0.
def snqft_negate_zero_5_up_to_2(qubit[2] last, qubit[2] place, qubit[5] empty, qubit[5] work) {
  snqft_less_than_2(last, place, work[0], work[1:2]);
  let as_qubits = empty ++ work[0:0];
  snqft_negate_zero_6(as_qubits, work[1:4]);
  snqft_less_than_2_inverse(last, place, work[0], work[1:2]);
}

// Reflect about success, undo W, reflect about the inputs, and redo W.
def snqft_amplify_3(qubit[3] left, qubit[2] signs, qubit[2] place, qubit[1] carry, qubit[1] spare, qubit[11] gradient, qubit[27] work, readonly array[float[64], 3] numbers) {
  let as_qubits = place ++ spare;
  snqft_negate_unless_zero_3(as_qubits, work[0]);
  snqft_attempt_3_inverse(left, signs, place, carry[0], spare[0], gradient, work, numbers);
  x work[1];
  let as_empty = left[1:2] ++ signs[1:1] ++ carry ++ spare;
  snqft_negate_zero_5_up_to_2(work[0:1], place, as_empty, work[2:6]);
  x work[1];
  snqft_attempt_3(left, signs, place, carry[0], spare[0], gradient, work, numbers);
}

// Level 3: the left word grows, the digit is erased, and the carry names the corner that was added.
def snqft_induce_3(qubit[3] left, qubit[2] signs, qubit[2] digit, qubit[1] carry, qubit[11] gradient, qubit[28] work, readonly array[float[64], 3] numbers) {
  x digit[0];
  x digit[1];
  snqft_add_constant_3_in_2(digit);
  snqft_attempt_3(left, signs, digit, carry[0], work[0], gradient, work[1:27], numbers);
  snqft_amplify_3(left, signs, digit, carry, work[0:0], gradient, work[1:27], numbers);
}

qubit[3] left;
qubit[2] signs;
qubit[2] digit;
qubit[1] carry;
qubit[11] gradient;
qubit[28] work;
output bit[6] c;
bit[4] scratch;

array[int[32], 4] rows;
array[float[64], 3] numbers;
int[32] row = 0;
snqft_prepare_gradient_11(gradient);
for int i in [0:3] { rows[i] = int(i == 0); }
// Level 2
for int i in [0:2] { numbers[i] = snqft_lift_number(rows, i, 4); }
snqft_induce_2(left[0:0], signs[0:0], left[1:1], carry, gradient, work[0:22], numbers);
scratch[1] = measure carry[0];
reset carry[0];
row = snqft_row_of_corner(rows, int(scratch[1]));
for int i in [0:3] { rows[i] = rows[i] + int(row == i); }
if (row / 1 % 2 == 1) { x left[1]; }
c[3] = measure left[1];
reset left[1];
// Level 3
for int i in [0:2] { numbers[i] = snqft_lift_number(rows, i, 8); }
snqft_induce_3(left, signs, digit, carry, gradient, work, numbers);
scratch[1] = measure carry[0];
reset carry[0];
row = snqft_row_of_corner(rows, int(scratch[1]));
for int i in [0:3] { rows[i] = rows[i] + int(row == i); }
if (row / 1 % 2 == 1) { x digit[0]; }
if (row / 2 % 2 == 1) { x digit[1]; }
c[4] = measure digit[0];
reset digit[0];
c[5] = measure digit[1];
reset digit[1];
for int i in [0:3] { rows[i] = int(i == 0); }
scratch[1] = measure left[0];
reset left[0];
scratch[2] = measure signs[0];
reset signs[0];
row = snqft_row_of_content(rows, int(scratch[1]) + 2 * int(scratch[2]), 4);
for int i in [0:3] { rows[i] = rows[i] + int(row == i); }
if (row / 1 % 2 == 1) { x digit[0]; }
c[0] = measure digit[0];
reset digit[0];
scratch[1] = measure left[1];
reset left[1];
scratch[2] = measure left[2];
reset left[2];
scratch[3] = measure signs[1];
reset signs[1];
row = snqft_row_of_content(rows, int(scratch[1]) + 2 * int(scratch[2]) + 4 * int(scratch[3]), 8);
for int i in [0:3] { rows[i] = rows[i] + int(row == i); }
if (row / 1 % 2 == 1) { x digit[0]; }
if (row / 2 % 2 == 1) { x digit[1]; }
c[1] = measure digit[0];
reset digit[0];
c[2] = measure digit[1];
reset digit[1];
