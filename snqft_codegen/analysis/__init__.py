"""Counting, reading emitted files back, simulating them and checking them."""
