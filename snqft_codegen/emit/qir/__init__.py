"""The printer of QIR: function.py prints each function, and module.py declares what they use.

LLVM cannot run a function backwards, so a subroutine that is called both ways is two functions. No file has
a `cnot`, which QDK's base profile refuses, or a `swap`, which qir-qis refuses.
"""
