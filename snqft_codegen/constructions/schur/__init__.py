"""The Schur transform's steps. `descriptions/schur.py` joins them, and docs/internals/schur.md proves them.

Systems of any dimension are sorted, the permutation that sorts them is transformed, and its left word is
compressed. Qubits are coupled one by one instead.
"""

from collections.abc import Callable, Mapping

from ...ir.nodes import Subroutine

# RY(2θ) on (address, target), from θ by the address, the address's width, and whether it has a control.
TurnByTable = Callable[[Mapping[int, float], int, bool], Subroutine]
