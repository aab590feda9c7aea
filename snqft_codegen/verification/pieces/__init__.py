"""Check a circuit that is too large to simulate, by running each of its subroutines alone.

A *piece* is such a subroutine. Its *probe* (probe.py) lists inputs, and defines the right output for each.
catalogue.py finds the probes by the subroutines' tags, running.py runs them, and check.py gives the
verdict.
"""
