"""Read OpenQASM 2 and 3.

The official grammar (grammar.py, nested.py, angles.py) reads definitions, but only a few thousand lines a
second. Regular expressions (flat.py) read the plain statements, of which a file may have millions. Both
only parse: they pass each statement to one `Declarations` object, which checks it and builds the circuit.
"""
