"""Reversible integer and fixed-point arithmetic. Nothing here knows about S_n.

Registers are little-endian. A function that takes a builder writes its gates in place; the others
return a cached subroutine, with a bit-exact classical model where it only permutes basis states.
"""
