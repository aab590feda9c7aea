"""A model of rankings, after Belis, Schuld et al., arXiv 2603.22401: diffuse, condition and sample.

A ranking g gives item i the place g(i). Its amplitude is proportional to its probability p(g), so the
steps act on p itself, but a shot draws g in proportion to p(g)², which favours the likeliest rankings.
"""

from itertools import combinations
from random import Random

from qiskit import QuantumCircuit

import snqft_codegen as snqft

votes = {(1, 2, 3, 4): 3, (2, 3, 1, 4): 2, (4, 1, 3, 2): 1}
circuit = QuantumCircuit(2, 10)  # qubits 0 and 1 are flags: a shot succeeds if both read 0
group = snqft.group_state(4, votes).append_to(circuit)["group"]

# Diffuse by two steps. Each does nothing half the time, and else one of the six transpositions.
fourier = snqft.generate(4)
tableaux = fourier.append_to(circuit, right=group)
diffuse = snqft.shape_filter(4, lambda content_sum: (1 / 2 + content_sum / 12) ** 2, by="content_sum")
diffuse.append_to(circuit, word=tableaux["left"], flag=[0])
fourier.inverse().append_to(circuit, **tableaux)

# Condition on "item 1 is ahead of item 2", by flagging the opposite. Each place takes two qubits.
places = snqft.to_one_line(4).append_to(circuit, group=group)["images"]
for second, first in combinations(range(4), 2):
    circuit.mcx(places[:4], 1, ctrl_state=first + 4 * second)
circuit.measure([*places, 0, 1], range(10))

chances = {
    tuple(int(bits, 2) // 4**item % 4 + 1 for item in range(4)): chance
    for bits, chance in sorted(snqft.probabilities(circuit).items())
    if bits.startswith("00")
}
print(f"chance of success: {sum(chances.values()):.6f}")
print(*Random(1).choices(list(chances), list(chances.values()), k=10), sep="\n")
