"""The mathematics of S_n. No qubits here.

Rows, columns, letters and images count from 0 throughout, as they do in registers.
"""
