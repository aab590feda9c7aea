// snqft-codegen --n 4 --semiclassical
//
// The Fourier transform of S_4: <Q,R|F|g> = sqrt(d/4!) R(g)[Q,R] in Young's orthogonal form.
// Mackey construction, table angles. After Bruinsma, Grinko and Ozols,
// "Quantum Fourier transform for the symmetric group".
// Semiclassical: it measures early, and feeds the outcomes forward (after Griffiths and Niu).
// Registers are listed least significant bit first. Every other qubit starts at 0.
// The outputs are bits of the result register. Any other bit is scratch.
// Input digits: digit m, from 0 to m-1, picks t_m in g = t_n ... t_2 (insertion transversal)
//   2: digits[0] (#0)
//   3: digits[1] (#1) digits[2] (#2)
//   4: digits[3] (#3) digits[4] (#4)
// Output left: the tableau Q; letter m holds the row of box m, from 0
//   2: c[0]
//   3: c[1] c[2]
//   4: c[3] c[4]
// Output right: the tableau R, likewise
//   2: c[5]
//   3: c[6] c[7]
//   4: c[8] c[9]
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

qubit[5] digits;
qubit[1] work;
bit[10] c;
bit[6] scratch;

// Level 2
h digits[0];
c[5] = measure digits[0];
// Level 3
cx digits[1], digits[2];
x digits[1];
x digits[2];
z digits[2];
x digits[2];
ry(0.7853981633974483) digits[1];  // pi/4
cx digits[2], digits[1];
inv @ ry(0.7853981633974483) digits[1];  // pi/4
reset digits[0];
ry(0.7853981633974483) digits[0];  // pi/4
cx digits[2], digits[0];
ry(0.7853981633974483) digits[0];  // pi/4
if (c[5]) { x digits[0]; }
cx digits[1], digits[0];
inv @ ry(0.7853981633974483) digits[0];  // pi/4
cx digits[2], digits[0];
inv @ ry(0.7853981633974483) digits[0];  // pi/4
if (c[5]) { x work[0]; }
cx digits[0], work[0];
x digits[2];
x digits[0];
ry(0.7853981633974483) digits[2];  // pi/4
cx digits[1], digits[2];
inv @ ry(0.4776583090622546) digits[2];  // pi/4 - atan(sqrt(1/2))/2
if (c[5]) { x digits[2]; }
ry(1.2630564724597029) digits[2];  // pi/2 - atan(sqrt(1/2))/2
cx digits[0], digits[2];
inv @ ry(1.2630564724597029) digits[2];  // pi/2 - atan(sqrt(1/2))/2
if (c[5]) { x digits[2]; }
ry(0.4776583090622546) digits[2];  // pi/4 - atan(sqrt(1/2))/2
cx digits[1], digits[2];
inv @ ry(0.7853981633974483) digits[2];  // pi/4
c[7] = measure digits[2];
ry(1.093138017732642) digits[1];  // pi/4 + atan(sqrt(1/2))/2
if (c[5]) { x digits[1]; }
ry(1.093138017732642) digits[1];  // pi/4 + atan(sqrt(1/2))/2
cx digits[0], digits[1];
inv @ ry(1.093138017732642) digits[1];  // pi/4 + atan(sqrt(1/2))/2
if (c[5]) { x digits[1]; }
inv @ ry(1.093138017732642) digits[1];  // pi/4 + atan(sqrt(1/2))/2
c[6] = measure digits[1];
x digits[0];
if (c[6]) { x digits[0]; }
// Level 4
cx digits[4], digits[3];
x digits[3];
x digits[4];
x digits[4];
ry(0.7853981633974483) digits[3];  // pi/4
cx digits[4], digits[3];
inv @ ry(0.7853981633974483) digits[3];  // pi/4
reset digits[1];
ry(0.7853981633974483) digits[1];  // pi/4
cx digits[4], digits[1];
ry(0.7853981633974483) digits[1];  // pi/4
cx work[0], digits[1];
cx digits[3], digits[1];
inv @ ry(0.7853981633974483) digits[1];  // pi/4
cx digits[4], digits[1];
inv @ ry(0.7853981633974483) digits[1];  // pi/4
cx digits[1], work[0];
c[0] = measure work[0];
x digits[4];
reset digits[2];
snqft_and digits[3], digits[4], digits[2];
x digits[2];
cx digits[2], digits[1];
ry(0.7853981633974483) digits[3];  // pi/4
cx digits[4], digits[3];
ry(0.7853981633974483) digits[3];  // pi/4
cx digits[1], digits[3];
inv @ ry(0.7853981633974483) digits[3];  // pi/4
cx digits[4], digits[3];
inv @ ry(0.7853981633974483) digits[3];  // pi/4
inv @ ry(0.7853981633974483) digits[4];  // pi/4
cx digits[3], digits[4];
ry(1.093138017732642) digits[4];  // pi/4 + atan(sqrt(1/2))/2
if (c[0]) { x digits[4]; }
ry(1.2630564724597029) digits[4];  // pi/2 - atan(sqrt(1/2))/2
cx digits[1], digits[4];
inv @ ry(1.2630564724597029) digits[4];  // pi/2 - atan(sqrt(1/2))/2
if (c[0]) { x digits[4]; }
inv @ ry(1.093138017732642) digits[4];  // pi/4 + atan(sqrt(1/2))/2
cx digits[3], digits[4];
ry(0.7853981633974483) digits[4];  // pi/4
ry(1.093138017732642) digits[3];  // pi/4 + atan(sqrt(1/2))/2
if (c[0]) { x digits[3]; }
ry(1.093138017732642) digits[3];  // pi/4 + atan(sqrt(1/2))/2
cx digits[1], digits[3];
inv @ ry(1.093138017732642) digits[3];  // pi/4 + atan(sqrt(1/2))/2
if (c[0]) { x digits[3]; }
inv @ ry(1.093138017732642) digits[3];  // pi/4 + atan(sqrt(1/2))/2
cx digits[2], digits[1];
cx digits[1], digits[0];
ry(0.7853981633974483) digits[1];  // pi/4
cx digits[2], digits[1];
ry(0.7853981633974483) digits[1];  // pi/4
scratch[0] = measure digits[0];
if (scratch[0]) { x digits[1]; }
cx digits[3], digits[1];
inv @ ry(0.7853981633974483) digits[1];  // pi/4
cx digits[2], digits[1];
inv @ ry(0.7853981633974483) digits[1];  // pi/4
reset digits[0];
ry(0.7853981633974483) digits[0];  // pi/4
cx digits[2], digits[0];
ry(0.7853981633974483) digits[0];  // pi/4
if (c[7]) { x digits[0]; }
cx digits[4], digits[0];
inv @ ry(0.7853981633974483) digits[0];  // pi/4
cx digits[2], digits[0];
inv @ ry(0.7853981633974483) digits[0];  // pi/4
scratch[1] = measure digits[1];
scratch[2] = measure digits[0];
x digits[2];
snqft_unand digits[3], digits[4], digits[2];
if (!scratch[1]) { h digits[2]; }
if (!scratch[2]) { z digits[2]; }
if (!scratch[1]) { h digits[2]; }
if (!scratch[2]) { z digits[2]; }
reset digits[0];
if (c[5]) { h digits[0]; }
if (c[6]) { h digits[0]; }
if (c[7]) { z digits[0]; }
if (c[5]) { h digits[0]; }
if (c[6]) { h digits[0]; }
if (c[7]) { z digits[0]; }
scratch[3] = measure digits[0];
reset digits[0];
if (c[5]) { h digits[0]; }
if (c[6]) { h digits[0]; }
if (!c[7]) { z digits[0]; }
if (c[5]) { h digits[0]; }
if (c[6]) { h digits[0]; }
if (!c[7]) { z digits[0]; }
scratch[4] = measure digits[0];
reset digits[0];
if (c[5]) { x digits[0]; }
if (c[6]) { x digits[0]; }
scratch[5] = measure digits[0];
if (scratch[3]) {
  ry(0.5235987755982988) digits[3];  // pi/6
  cx digits[2], digits[3];
  inv @ ry(0.5235987755982988) digits[3];  // pi/6
  ry(0.7853981633974483) digits[4];  // pi/4
  cx digits[3], digits[4];
  inv @ ry(0.7853981633974483) digits[4];  // pi/4
  cx digits[2], digits[4];
  ry(0.7853981633974483) digits[4];  // pi/4
  cx digits[3], digits[4];
  inv @ ry(0.7853981633974483) digits[4];  // pi/4
}
if (scratch[4]) {
  cx digits[2], digits[3];
  ry(0.7853981633974483) digits[4];  // pi/4
  cx digits[3], digits[4];
  inv @ ry(0.7853981633974483) digits[4];  // pi/4
  cx digits[2], digits[4];
  ry(0.7853981633974483) digits[4];  // pi/4
  cx digits[3], digits[4];
  inv @ ry(0.7853981633974483) digits[4];  // pi/4
  inv @ rz(1.5707963267948966) digits[3];  // pi/2
  h digits[3];
  inv @ rz(1.5707963267948966) digits[4];  // pi/2
  cx digits[3], digits[4];
  rz(1.5707963267948966) digits[4];  // pi/2
  h digits[3];
  rz(2.8594293688918073) digits[3];  // 3*pi/4 + atan(sqrt(1/9))/2 + atan(sqrt(2/3))/2
  cx digits[2], digits[3];
  inv @ rz(0.9668824877002686) digits[3];  // pi/4 - atan(sqrt(1/9))/2 + atan(sqrt(2/3))/2
  ry(1.1149271813106527) digits[3];  // pi/4 + atan(sqrt(3/5))/2
  cx digits[2], digits[3];
  inv @ ry(1.1149271813106527) digits[3];  // pi/4 + atan(sqrt(3/5))/2
  inv @ rz(1.8925468811915387) digits[3];  // pi/2 + atan(sqrt(1/9))
  ry(1.2886330420969108) digits[4];  // pi/4 + atan(sqrt(1/9))/2 + atan(sqrt(2/3))/2
  cx digits[2], digits[4];
  inv @ ry(0.9668824877002686) digits[4];  // pi/4 - atan(sqrt(1/9))/2 + atan(sqrt(2/3))/2
  rz(1.1149271813106527) digits[4];  // pi/4 + atan(sqrt(3/5))/2
  cx digits[2], digits[4];
  inv @ rz(1.1149271813106527) digits[4];  // pi/4 + atan(sqrt(3/5))/2
  inv @ ry(0.3217505543966422) digits[4];  // atan(sqrt(1/9))
  h digits[3];
  inv @ rz(1.5707963267948966) digits[4];  // pi/2
  cx digits[3], digits[4];
  rz(1.5707963267948966) digits[4];  // pi/2
  h digits[3];
  rz(1.5707963267948966) digits[3];  // pi/2
}
if (!scratch[5]) {
  inv @ ry(0.7853981633974483) digits[4];  // pi/4
  cx digits[3], digits[4];
  ry(2.356194490192345) digits[4];  // 3*pi/4
  cx digits[2], digits[4];
  inv @ ry(2.356194490192345) digits[4];  // 3*pi/4
  cx digits[3], digits[4];
  ry(0.7853981633974483) digits[4];  // pi/4
  ry(2.0943951023931953) digits[3];  // 2*pi/3
  cx digits[2], digits[3];
  inv @ ry(2.0943951023931953) digits[3];  // 2*pi/3
}
c[9] = measure digits[4];
c[8] = measure digits[3];
reset digits[0];
if (scratch[0]) { x digits[0]; }
if (scratch[1]) { x digits[0]; }
c[1] = measure digits[0];
reset digits[0];
if (c[7]) { x digits[0]; }
if (scratch[2]) { x digits[0]; }
c[2] = measure digits[0];
reset digits[0];
if (scratch[1]) { x digits[0]; }
if (c[8]) { x digits[0]; }
c[3] = measure digits[0];
reset digits[0];
if (scratch[2]) { x digits[0]; }
if (c[9]) { x digits[0]; }
c[4] = measure digits[0];
