"""The coherent embedding's error through the bit-exact models, beside its budget."""

BITS = (20, 32)
