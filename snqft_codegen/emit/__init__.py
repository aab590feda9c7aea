"""Write a lowered program to a file.

A *form* (forms.py) says which calls the file keeps, and respells each subroutine for it. The result is IR
again, which the language's one printer (qasm.py, qir/) prints. A template lays out the file around that.
"""
