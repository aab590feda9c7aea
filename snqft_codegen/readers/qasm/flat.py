"""Only for a test that still imports this name."""

from .program import read_qasm as read_flat_qasm

__all__ = ["read_flat_qasm"]
