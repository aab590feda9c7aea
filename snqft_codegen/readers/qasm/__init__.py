"""Read OpenQASM 2 and 3, in the forms that some release has written. Any other is refused.

source.py cuts the text into statements. statements.py and expressions.py check each against the names
declared so far (names.py), and turn it straight into a Python function. program.py reads the declarations
and definitions of the top level, and runs the rest. The language's reference grammar is too slow for our
files, at a few thousand lines a second, so only the tests use it, to judge this parser.

These are refused too, even in a subroutine that never runs: an undeclared name, an argument of the wrong
type, and a `float` of other than 64 bits. So are:

- a missing or wrong version line or `include`;
- a name that is reserved, declared twice or used before its declaration;
- an index out of range, a slice of the wrong size, or a qubit passed or joined twice;
- a bit written twice, or a gate after a final measurement;
- an integer that its type cannot hold, or one in an angle without a cast.
"""
