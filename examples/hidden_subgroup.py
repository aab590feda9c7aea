"""Weak Fourier sampling of a coset state of H = {e, (1 2)(3 4)} in S_5.

A shape comes up with probability d * (d + chi(h)) / n!, whichever coset gH was given.
"""

from qiskit import QuantumCircuit

import snqft_codegen as snqft

fourier = snqft.generate(5, measure="shape")
manifest = fourier.manifest


def sample_shapes(g):
    gh = [g[1], g[0], g[3], g[2], g[4]]
    first, second = fourier.encode(g)[::-1], fourier.encode(gh)[::-1]
    pivot, *others = (qubit for qubit in range(manifest["qubits"]) if first[qubit] != second[qubit])

    circuit = QuantumCircuit(manifest["qubits"], len(manifest["measured"]))
    circuit.h(pivot)
    for qubit in others:
        circuit.cx(pivot, qubit)
    for qubit, bit in enumerate(first):
        if bit == "1":
            circuit.x(qubit)
    circuit.append(fourier.to_gate(), circuit.qubits)
    circuit.measure(manifest["measured"], circuit.clbits)
    return {fourier.decode(bits).shape: p for bits, p in snqft.probabilities(circuit).items()}


if __name__ == "__main__":
    for shape, probability in sorted(sample_shapes([3, 5, 1, 4, 2]).items(), reverse=True):
        print(f"{shape!s:16} {probability:.6f}")
