"""Weak Schur sampling of four copies of diag(0.8, 0.2): exactly, on Aer, and as QIR on qirrunner."""

from math import acos, sqrt

import qirrunner
from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister, transpile
from qiskit_aer import AerSimulator

import snqft_codegen as snqft

circuit = QuantumCircuit(copies := QuantumRegister(4), environment := QuantumRegister(4))
circuit.ry(2 * acos(sqrt(0.8)), copies)
circuit.cx(copies, environment)
group = snqft.uniform_superposition(4).append_to(circuit)["group"]
snqft.permute(4, 1).append_to(circuit, group=group, systems=copies)
shape = snqft.generate(4, keep_shape=True).append_to(circuit, right=group)["shape"]
circuit.add_register(result := ClassicalRegister(len(shape)))
circuit.measure(shape, result)

program, records = snqft.compile(circuit), []
flat = transpile(program.to_qiskit(), basis_gates=["cx", "u"], optimization_level=1)
aer = AerSimulator(method="matrix_product_state", seed_simulator=1).run(flat, shots=1000).result()
qirrunner.run_bytes(program.qir_bitcode(), shots=50, rng_seed=1, output_fn=records.append)

for a, q in zip(program.score(aer)["shapes"], program.score("".join(map(str, records)))["shapes"][:3]):
    print(
        f"{a['shape']!s:8} exact {a['exact']:.6f}   Aer {a['observed']:.3f}   qirrunner {q['observed']:.3f}"
    )
