"""The circuits of "Quantum Fourier transform for the symmetric group" (Bruinsma, Grinko and Ozols)."""
