"""Rewrite the tables of docs/guide/hardware.md: `routed` for lattices, and `ions` for trapped ions.

Name one of them to write it alone.
"""

import math
import sys
from collections import Counter

from pages import rewrite, table
from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister, transpile
from qiskit.transpiler import CouplingMap
from qiskit_aer import AerSimulator
from qiskit_aer.noise import NoiseModel, depolarizing_error, pauli_error

import snqft_codegen as snqft

LATTICES = {"heavy-hex": CouplingMap.from_heavy_hex(7), "square": CouplingMap.from_grid(10, 12)}
BASIS = ["cz", "rz", "sx", "x", "measure", "reset", "if_else"]
ERRORS = {"cz": 3e-3, "sx": 2e-4, "x": 2e-4, "measure": 1e-2, "reset": 1e-2}
SEEDS = range(3)
HEADINGS = (
    "n",
    "Form",
    "Qubits",
    "CX, unrouted",
    *(f"{x}, {at}" for at in LATTICES for x in ("CZ", "Yield")),
)

# Quantinuum's Helios, arXiv 2511.05465. A gate's figure is taken as its average infidelity, which on
# d levels is d / (d + 1) of the chance of a Pauli error.
ION_ERRORS = {"cx": 7.9e-4 * 5 / 4, "u": 2.5e-5 * 3 / 2, "measure": 3.3e-4, "reset": 3.3e-4}
MOST_SIMULATED_QUBITS = 10  # Aer runs each noisy shot afresh, so the wider rows would take minutes
ION_HEADINGS = (
    "Circuit",
    "Qubits",
    "CX",
    "Yield (if unitary)",
    "Valid share",
    "Post-selected fidelity",
    "Noise fidelity",
)


def operations(circuit: QuantumCircuit) -> Counter[str]:
    """As if every condition held."""
    counts = Counter(circuit.count_ops())
    for instruction in circuit.get_instructions("if_else"):
        for block in instruction.operation.blocks:
            counts += operations(block)
    return counts


def route(circuit: QuantumCircuit, lattice: CouplingMap) -> QuantumCircuit:
    tries = (
        transpile(
            circuit, coupling_map=lattice, basis_gates=BASIS, optimization_level=2, seed_transpiler=seed
        )
        for seed in SEEDS
    )
    return min(tries, key=lambda routed: operations(routed)["cz"])


def expected_yield(counts: Counter[str], errors: dict[str, float] = ERRORS) -> float:
    """The chance that no operation of a shot fails."""
    return math.prod((1 - error) ** counts[name] for name, error in errors.items())


def costs(n: int, semiclassical: bool) -> list[object]:
    fourier = snqft.generate(n, semiclassical=semiclassical)
    cells = [n, "semiclassical" if semiclassical else "unitary", fourier.cost.qubits, fourier.cost.cx]
    for lattice in LATTICES.values():
        counts = operations(route(fourier.to_qiskit(), lattice))
        cells += counts["cz"], f"{100 * expected_yield(counts):.2g}%"
    return cells


def fourier_sample(n: int, circuit: QuantumCircuit, group: QuantumRegister) -> QuantumCircuit:
    registers = snqft.generate(n).append_to(circuit, right=group)
    tableaux = [*registers["left"], *registers["right"]]
    circuit.add_register(result := ClassicalRegister(len(tableaux), "c"))
    circuit.measure(tableaux, result)
    return circuit


def subgroup_sampling(n: int, *others: str) -> QuantumCircuit:
    """Of the subgroup made of the identity and `others`. With none, this is the bare transform."""
    circuit = QuantumCircuit()
    group = snqft.group_state(n, [range(1, n + 1), *others]).append_to(circuit)["group"]
    return fourier_sample(n, circuit, group)


def kronecker_measurement() -> QuantumCircuit:
    """On two basis tableaux. A random pair would give the shapes just as noise does."""
    circuit = QuantumCircuit()
    group = snqft.uniform_superposition(3).append_to(circuit)["group"]
    for tableau in (1, 1, 2), (1, 2, 1):
        bits = snqft.encode_tableau(tableau)
        circuit.add_register(word := QuantumRegister(len(bits)))
        circuit.prepare_state(bits, word)
        snqft.representation(3).append_to(circuit, group=group, word=word)
    return fourier_sample(3, circuit, group)


def for_ions(program: snqft.Program) -> QuantumCircuit:
    return transpile(program.to_qiskit(), basis_gates=[*ION_ERRORS, "if_else"], optimization_level=1)


def ion_scores(program: snqft.Program, shots: int, errors: dict[str, float] = ION_ERRORS) -> dict:
    noise = NoiseModel()
    for gate, qubits in ("cx", 2), ("u", 1):
        # Aer's parameter counts the identity among the Paulis.
        noise.add_all_qubit_quantum_error(depolarizing_error(errors[gate] / (1 - 4**-qubits), qubits), gate)
    for name in "measure", "reset":
        noise.add_all_qubit_quantum_error(pauli_error([("X", errors[name]), ("I", 1 - errors[name])]), name)
    simulator = AerSimulator(method="statevector", precision="single", noise_model=noise)
    return program.score(simulator.run(for_ions(program), shots=shots, seed_simulator=1).result())


def ion_row(name: str, circuit: QuantumCircuit) -> list[object]:
    program, unitary = snqft.compile(circuit, semiclassical=True), snqft.compile(circuit)
    yields = (expected_yield(operations(for_ions(form)), ION_ERRORS) for form in (program, unitary))
    cells = [name, program.cost.qubits, program.cost.cx, "{:.0%} ({:.0%})".format(*yields)]
    if program.cost.qubits > MOST_SIMULATED_QUBITS:
        return [*cells, "–", "–", "–"]
    scores = ion_scores(program, shots=1000)
    fidelities = (f"{scores[key]:.2f}" for key in ("postselected_fidelity", "noise_fidelity"))
    return [*cells, f"{scores['valid_share']:.0%}", *fidelities]


def ion_table() -> str:
    circuits = {
        **{f"transform, S_{n}": subgroup_sampling(n) for n in range(3, 7)},
        "Kronecker, S_3": kronecker_measurement(),
        **{f"hidden subgroup, S_{n}": subgroup_sampling(n, "(1 2)(3 4)") for n in range(4, 7)},
    }
    return table(ION_HEADINGS, (ion_row(name, circuit) for name, circuit in circuits.items()))


def routed_table() -> str:
    return table(HEADINGS, (costs(n, semiclassical) for n in range(3, 7) for semiclassical in (False, True)))


if __name__ == "__main__":
    tables = {"routed": routed_table, "ions": ion_table}
    names = sys.argv[1:] or list(tables)
    if not set(names) <= set(tables):
        raise SystemExit(__doc__)
    for name in names:
        rewrite("docs/guide/hardware.md", name, tables[name]())
