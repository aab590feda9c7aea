"""What every block promises under every setting: a clean workspace, and nothing done under a control at 0.

Each file is read by Qiskit and run on a random superposition of the inputs. It is linear, so that stands
for each of them.
"""

import math
from functools import cache
from itertools import permutations, product

import numpy as np
import outside
import pytest
import simulate
from marks import slow
from qiskit import QuantumCircuit

import snqft_codegen as snqft
from snqft_codegen.interop.qiskit.importing import Imported
from snqft_codegen.simulation.from_ir import listing_of

WORDS = {
    shape: [int(snqft.encode_tableau(rows), 2) for rows in snqft.tableaux(shape)]
    for shape in snqft.partitions(4)
}
LABELS = {
    "word": [word for words in WORDS.values() for word in words],
    "group": [int(snqft.encode_permutation(4, g), 2) for g in permutations((1, 2, 3, 4))],
    "systems": range(16),
}
BLOCKS = {
    "uniform": lambda: snqft.uniform_superposition(4),
    "subgroup": lambda: snqft.uniform_superposition(4, young_subgroup=(3, 1)),
    "cyclic subgroup": lambda: snqft.uniform_superposition(4, young_subgroup=(3, 1), transversal="cyclic"),
    "state": lambda: snqft.group_state(4, {"(1 2)": 1, "(1 3 4)": 2j, "(2 4)": -3}),
    "hook": lambda: snqft.tableau_superposition((3, 1)),
    "square": lambda: snqft.tableau_superposition((2, 2)),
    "tall": lambda: snqft.tableau_superposition((2, 1, 1)),
    "permute": lambda: snqft.permute(4),
    "cyclic permute": lambda: snqft.permute(4, transversal="cyclic"),
    "fixed": lambda: snqft.representation(4, permutation="(3 4)"),
    "representation": lambda: snqft.representation(4),
    "cyclic representation": lambda: snqft.representation(4, transversal="cyclic"),
    "transform": lambda: snqft.generate(4),
    "cyclic transform": lambda: snqft.generate(4, transversal="cyclic"),
    "beals": lambda: snqft.generate(4, construction="beals"),
    "amplified": lambda: snqft.generate(4, construction="amplified"),
}
SETTINGS = {
    "default": {},
    "coherent": {"angles": "coherent", "bits": 5},
    "qubits": {"optimize": "qubits"},
    "depth": {"optimize": "depth"},
    "none": {"optimize": "none"},
    "clifford+t": {"gate_set": "clifford+t", "synthesis": "direct", "epsilon": 1e-2},
}
TRANSFORMS = ("transform", "cyclic transform", "beals", "amplified")
QUICK = [
    *(
        (name, "default")
        for name in ("cyclic subgroup", "state", "hook", "tall", "cyclic permute", "transform")
    ),
    ("fixed", "coherent"),
]
CASES = [*QUICK, *slow(*(case for case in product(BLOCKS, SETTINGS) if case not in QUICK))]


@cache
def block_of(name):
    return BLOCKS[name]()


def widths_of(block):
    return {name: width for name, width in block.registers.items() if name != "work"}


def superposed(basis_states):
    weights = np.random.default_rng(1).normal(size=len(basis_states))
    return dict(zip(basis_states, weights / np.linalg.norm(weights)))


def valid_inputs(name, inverse):
    """The transform's inverse takes two tableaux of one shape."""
    if name in TRANSFORMS and inverse:
        return [left | right << 5 for words in WORDS.values() for left, right in product(words, words)]
    if name in TRANSFORMS:
        return [digits << 5 for digits in LABELS["group"]]
    states, start = [0], 0
    for register, width in widths_of(block_of(name)).items():
        states = [state | label << start for state in states for label in LABELS[register]]
        start += width
    return states


def run(gate, setting, start):
    """The state that the compiled file makes of `start`, and its error bound."""
    circuit = QuantumCircuit(gate.num_qubits)
    circuit.append(gate, circuit.qubits)
    program = snqft.compile(circuit, **SETTINGS[setting])
    return evolve(QuantumCircuit.from_qasm_str(program.qasm2()), start), program.cost.error_bound


def evolve(circuit, start):
    if circuit.num_qubits <= 63:
        return outside.evolve(circuit, start)
    # That is too wide for the tests' own simulator.
    read = Imported(circuit, as_it_stands=True).as_subroutine({})
    return simulate.run_states(listing_of(simulate.lower(read, "none", check=False)), [start])[0]


@pytest.mark.parametrize("inverse", [False, True])
@pytest.mark.parametrize(("name", "setting"), CASES)
def test_valid_labels_leave_the_workspace_at_0(name, setting, inverse):
    block = block_of(name)
    gate = block.to_gate().inverse() if inverse else block.to_gate()
    state, bound = run(gate, setting, superposed(valid_inputs(name, inverse)))
    width = sum(widths_of(block).values())
    assert math.hypot(*(abs(value) for basis, value in state.items() if basis >> width)) <= bound + 1e-10


@pytest.mark.parametrize("inverse", [False, True])
@pytest.mark.parametrize(("name", "setting"), CASES)
def test_a_control_at_0_leaves_every_basis_state_alone(name, setting, inverse):
    block = block_of(name)
    gate = block.to_gate().inverse() if inverse else block.to_gate()
    start = superposed(range(0, 2 << sum(widths_of(block).values()), 2))
    state, bound = run(gate.control(annotated=True), setting, start)
    overlap = sum(value * state.get(basis, 0) for basis, value in start.items())
    phase = overlap / abs(overlap)
    allowed = bound if setting == "clifford+t" else 0
    assert (
        outside.distance(state, {basis: phase * value for basis, value in start.items()}) <= allowed + 1e-10
    )


@pytest.mark.parametrize(("made", "undone"), list(product(snqft.partitions(4), repeat=2)))
def test_undoing_a_superposition_of_tableaux_gives_the_overlap(made, undone):
    circuit = QuantumCircuit()
    word = snqft.tableau_superposition(made).append_to(circuit)["word"]
    snqft.tableau_superposition(undone).append_to(backwards := QuantumCircuit())
    state = outside.evolve(backwards.inverse(), outside.evolve(circuit, {0: 1}))
    on_zeros = [value for basis, value in state.items() if basis % (1 << len(word)) == 0]
    assert on_zeros == pytest.approx([1] if made == undone else [])
