"""A sparse state-vector simulator, for circuits in which most gates only permute basis states.

The input is a `Listing` (listing.py): a list of elementary gates (gates.py) and of calls to other listings.
The readers make one from a file, and from_ir.py makes one from the IR.

The state (state.py) is a list of *branches*, each a basis state with a nonzero amplitude. Their number is
the state's *width*. It is bit-sliced: each qubit is one Python integer, its *column*, whose bit b is the
qubit's value in branch b. A CX is then one XOR for all branches, and a Toffoli one AND and one XOR. Several
independent inputs, called *runs*, share a state and go through the circuit together.

Only a gate that *mixes* basis states, such as H or RY, is expensive: it has to pair up the branches, and
may double their number (selection.py, mixing.py). So each listing is first compiled (instructions.py) to a
form that mixes as seldom as possible:

1. Uncomputation by measurement becomes a Toffoli and a check that its target is 0 (erasures.py).
2. Runs of gates that multiply out to a Toffoli with phases become one instruction (fusion.py).
3. Long runs that mix only a few qubits are fused into blocks of small dense matrices (blocks.py).
4. Other one-qubit gates are multiplied together in a buffer, until the qubit is read (buffer.py).

runner.py executes the result, and meter.py counts the work, so that a budget means the same on every
machine. A phase-gradient register is sampled, not stored (gradient.py). Where the state grows too wide,
meet_in_the_middle.py may still find a single amplitude.
"""
