"""A sparse simulator for circuits in which most gates only permute basis states."""
