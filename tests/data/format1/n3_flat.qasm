// snqft-codegen --n 3 --permutation 2,3,1
//
// The Fourier transform of S_3: <Q,R|F|g> = sqrt(d/3!) R(g)[Q,R] in Young's orthogonal form.
// Mackey construction, table angles. After Bruinsma, Grinko and Ozols,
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

qubit[3] left;
qubit[3] right;
bit[6] c;

x right[2];
h right[0];
cx right[0], left[0];
cx right[1], right[2];
x right[1];
x right[2];
z right[2];
x right[2];
ry(0.7853981633974483) right[1];
cx right[2], right[1];
ry(-0.7853981633974483) right[1];
ry(0.7853981633974483) left[1];
cx right[2], left[1];
ry(0.7853981633974483) left[1];
cx left[0], left[1];
cx right[1], left[1];
ry(-0.7853981633974483) left[1];
cx right[2], left[1];
ry(-0.7853981633974483) left[1];
cx left[1], left[0];
x right[2];
x left[1];
ry(0.7853981633974483) right[2];
cx right[1], right[2];
ry(-0.4776583090622546) right[2];
cx left[0], right[2];
ry(1.2630564724597029) right[2];
cx left[1], right[2];
ry(-1.2630564724597029) right[2];
cx left[0], right[2];
ry(0.4776583090622546) right[2];
cx right[1], right[2];
ry(-0.7853981633974483) right[2];
ry(1.093138017732642) right[1];
cx left[0], right[1];
ry(1.093138017732642) right[1];
cx left[1], right[1];
ry(-1.093138017732642) right[1];
cx left[0], right[1];
ry(-1.093138017732642) right[1];
x left[1];
cx right[1], left[1];
cx right[2], left[2];
c[0] = measure left[0];
c[1] = measure left[1];
c[2] = measure left[2];
c[3] = measure right[0];
c[4] = measure right[1];
c[5] = measure right[2];
