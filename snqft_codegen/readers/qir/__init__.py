"""Read QIR, as text or bitcode."""
