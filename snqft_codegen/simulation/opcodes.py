"""The few kinds of instruction that the runner's inner loop knows."""

from typing import Any

CX, TOFFOLI, X, NESTED, MATRIX, SETTLE, RESUME, PHASE, CZ, HELD_TOFFOLI, ZERO, STRETCH, EVENT = range(13)
# (kind, target, first operand, second operand, extra): plain tuples, for the inner loop's sake.
Instruction = tuple[int, int, Any, Any, Any]
