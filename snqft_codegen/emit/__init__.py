"""Writing a lowered program as OpenQASM 3 or QIR."""
