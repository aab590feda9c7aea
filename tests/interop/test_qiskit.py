import math
from itertools import permutations, product

import outside
import pytest
from qiskit import QuantumCircuit
from qiskit.circuit.random import random_circuit
from qiskit.quantum_info import Statevector

import snqft_codegen as snqft
from snqft_codegen.symmetric.fourier import represent


@pytest.mark.parametrize(
    "options", [{}, {"construction": "beals", "encoding": "one-line"}, {"measure": "shape"}]
)
def test_the_circuit_and_the_openqasm_give_the_same_state(options):
    circuit = snqft.generate(4, permutation="(1 4 2)", **options)
    direct = circuit.to_qiskit()
    assert {register.name: register.size for register in direct.qregs} == circuit.registers
    measured = [direct.find_bit(op.qubits[0]).index for op in direct.data if op.name == "measure"]
    assert measured == circuit.manifest["measured"]
    states = [outside.evolve(loaded, {0: 1}) for loaded in (direct, outside.load_qasm(circuit.qasm3()))]
    assert outside.distance(*states) < 1e-12
    assert outside.distance(states[0], outside.definition(circuit.manifest, (3, 0, 2, 1))) < 1e-10


def test_encode_gate_inverse_and_decode():
    forward, backward = (
        snqft.generate(3, transversal="cyclic"),
        snqft.generate(3, transversal="cyclic", inverse=True),
    )
    state = Statevector.from_label(forward.encode([3, 1, 2])).evolve(forward.to_gate())
    assert (
        outside.distance(dict(enumerate(state.data)), outside.definition(forward.manifest, (2, 0, 1))) < 1e-12
    )
    for undo in (backward.to_gate(), forward.to_gate().inverse()):
        ((bits, probability),) = state.evolve(undo).probabilities_dict(decimals=12).items()
        assert (backward.decode(bits).permutation, probability) == ((3, 1, 2), 1)


@pytest.mark.parametrize("n", [2, 3, 7])
def test_uniform_superposition(n):
    uniform, manifest = snqft.uniform_superposition(n), snqft.generate(n).manifest
    shift = uniform.registers["group"]
    exact = {outside.holding(manifest, g) >> shift: math.factorial(n) ** -0.5 for g in permutations(range(n))}
    assert outside.distance(outside.evolve(uniform.to_gate().definition, {0: 1}), exact) < 1e-12


@pytest.mark.parametrize("transversal", ["insertion", "cyclic"])
def test_representation(transversal):
    act, manifest = (
        snqft.representation(4, transversal=transversal),
        snqft.generate(4, transversal=transversal).manifest,
    )

    def basis(g, word):
        return (
            outside.holding(manifest, g) >> 5 | int(snqft.encode_tableau([row + 1 for row in word]), 2) << 5
        )

    inputs = list(product(permutations(range(4)), [(0, 1, 0, 0), (0, 0, 1, 1), (0, 1, 2, 0), (0, 1, 2, 3)]))
    exact = {basis(g, image): entry for g, word in inputs for image, entry in represent(g, word).items()}
    state = outside.evolve(act.to_gate().definition, {basis(*pair): 1 for pair in inputs})
    assert outside.distance(state, exact) < 1e-10


@pytest.mark.parametrize("seed", range(5))
def test_probabilities_agree_with_qiskit(seed):
    circuit = random_circuit(5, 6, max_operands=3, seed=seed)
    exact = Statevector(circuit).probabilities_dict()
    circuit.measure_all()
    assert outside.total_variation(snqft.probabilities(circuit), exact) < 1e-12


def test_refusals():
    circuit = QuantumCircuit(1, 1)
    with pytest.raises(snqft.InputError, match="measures nothing"):
        snqft.probabilities(circuit)
    circuit.measure(0, 0)
    circuit.h(0)
    with pytest.raises(snqft.InputError, match="follows a measurement"):
        snqft.probabilities(circuit)
    with pytest.raises(snqft.InputError, match="not a standard tableau"):
        snqft.encode_tableau([1, 3])
