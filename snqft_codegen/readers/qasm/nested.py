"""The former home of `read_qasm`, for the tests and benchmarks that still import it from here."""

from .program import read_qasm

__all__ = ["read_qasm"]
