"""Check how the pieces of a large circuit are joined, by following narrow states through its lowered form.

walker.py follows a state through the calls. levels.py holds each level to the induction map, and check.py
then follows the whole circuit with those definitions in place of the levels. gradient.py checks who is given
which qubits of the phase gradient.
"""
