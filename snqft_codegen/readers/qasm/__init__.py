"""Read OpenQASM 2 and 3.

The official grammar (grammar.py) reads only a few thousand lines a second, so it gets only what patterns
cannot read: flat.py takes the flat statements of the top level, and plain.py parses our other forms into
the grammar's syntax tree. statements.py and expressions.py check that tree and run it. Every step ends up
in one `Declarations` object, which builds the circuit.
"""
