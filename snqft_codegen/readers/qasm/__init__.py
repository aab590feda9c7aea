"""Read OpenQASM 2 and 3, in the forms that some release has written. Any other is refused.

source.py cuts the text into statements. statements.py and expressions.py check each against the names
declared so far (names.py), and turn it straight into a Python function. program.py reads the declarations
and definitions of the top level, and runs the rest. The language's reference grammar is too slow for our
files, at a few thousand lines a second, so only the tests use it, to judge this parser.
"""
