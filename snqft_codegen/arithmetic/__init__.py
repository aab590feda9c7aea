"""Reversible integer and fixed-point arithmetic: the paper's appendix "On coherent arithmetic".

Nothing here knows about S_n. Registers are little-endian. A function that takes a builder writes its gates
in place. The others return a cached subroutine. If that only permutes basis states, it has a *model*: a
Python function that gives the same result, bit for bit.
"""
