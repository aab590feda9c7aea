"""Convolve a function on S_4 with a class function: the average over all six transpositions.

On each shape that is a factor, its mean content over pairs of boxes. A filter by content sum applies it.
"""

from itertools import permutations
from math import hypot

from qiskit import QuantumCircuit

import snqft_codegen as snqft

f = {(1, 2, 3, 4): 3, (2, 3, 1, 4): -1, (4, 3, 2, 1): 2}
circuit = QuantumCircuit(1)
group = snqft.group_state(4, f).append_to(circuit)["group"]
fourier = snqft.generate(4)
registers = fourier.append_to(circuit, right=group)
average = snqft.shape_filter(4, lambda content_sum: content_sum / 6, by="content_sum")
average.append_to(circuit, word=registers["left"], flag=[0])
fourier.inverse().append_to(circuit, **registers)

# Read the part of the state where qubit 0 is 0. The digits come next, and every other qubit is 0 again.
state = snqft.amplitudes(circuit)
for g in permutations((1, 2, 3, 4)):
    amplitude = state.get((snqft.encode_permutation(4, g) + "0").zfill(circuit.num_qubits), 0)
    print(f"{g!s:16} {amplitude.real * hypot(*f.values()):.6f}")
