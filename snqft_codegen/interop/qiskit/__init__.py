"""Qiskit: our circuits as its gates, and its circuits as our IR."""
