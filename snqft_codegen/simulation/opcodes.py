"""The instructions that a listing is compiled to.

- X, CX, CZ, TOFFOLI: gates on `target`. A lone control is both operands. A Toffoli's extra is its phases.
- PHASE, MATRIX: a one-qubit gate. The extra is its diagonal, or the whole matrix of a gate that mixes.
- BUFFERED_TOFFOLI: a Toffoli with phases, whose target may have gates in the buffer.
- FLUSH, RESUME, ZERO: `flush`, `resume` and `demand_zero` of `SparseState`. The last has a true extra
  where it stands for a discard.
- NESTED, BLOCK: a call or a fused block. The operands are the callee or block, and all its qubits.
- COINS: `fork` of `SparseState` if the extra is true, and else `join`. The second operand is the coins.
- EVENT: inside a block, the extra is a matrix for the branches where the operand is 1.
"""

from typing import Any

CX, TOFFOLI, X, MATRIX, FLUSH, RESUME, PHASE, CZ, BUFFERED_TOFFOLI, ZERO, EVENT = range(11)
NESTED, BLOCK, COINS = ON_MANY_QUBITS = 11, 12, 13
# (kind, target, first operand, second operand, extra). A plain tuple, for speed.
Instruction = tuple[int, int, Any, Any, Any]
