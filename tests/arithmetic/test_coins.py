"""Rounding by coins: the emitted file against the exact channel, and what `verify` makes of faults in it."""

import math
import re
from collections import defaultdict
from dataclasses import replace

import numpy as np
import outside
import pytest
from qiskit import QuantumCircuit

import snqft_codegen as snqft
from snqft_codegen.angles import mixers
from snqft_codegen.api.block import block_of
from snqft_codegen.arithmetic import coins
from snqft_codegen.arithmetic.objective import Objective
from snqft_codegen.blocks.representation import Representation
from snqft_codegen.constructions import actions
from snqft_codegen.constructions.young import Young
from snqft_codegen.ir.nodes import Gate
from snqft_codegen.ir.traverse import rewrite
from snqft_codegen.symmetric.fourier import represent

TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure", "synthesis": "gradient"}


def histories(circuit, start):
    """The final state of every history, with its chance, by Qiskit's own matrices. Equal ones are merged."""
    states = [start]
    for instruction, qubits in (
        (step, [circuit.find_bit(q).index for q in step.qubits]) for step in circuit.data
    ):
        if instruction.name == "measure":
            halves = (
                {b: a for b, a in state.items() if b >> qubits[0] & 1 == bit}
                for state in states
                for bit in (0, 1)
            )
            states, measured = [half for half in halves if half], qubits[0]
        elif instruction.name == "reset":
            states = merged([{b & ~(1 << qubits[0]): a for b, a in state.items()} for state in states])
        elif instruction.name == "if_else":
            assert [step.name for step in instruction.operation.blocks[0].data] == ["cz"]
            mask = sum(1 << qubit for qubit in (*qubits, measured))
            states = [{b: -a if b & mask == mask else a for b, a in state.items()} for state in states]
        else:
            gates = [(step.matrix, wires[::-1]) for step, wires in flattened(instruction, qubits)]
            states = [outside.evolve_gates(gates, state) for state in states]
    return states


def flattened(instruction, qubits):
    if instruction.is_standard_gate():
        return [(instruction, qubits)]
    return outside.gates_of(instruction.operation.definition, qubits)


def merged(states):
    """Histories whose states are proportional give the same mixture as one that has both their weights."""
    found = defaultdict(list)
    for state in states:
        scale = math.copysign(outside.distance(state, {}), state[min(state)].real)
        found[tuple(sorted((b, np.round(a / scale, 9) + 0) for b, a in state.items()))].append(state)
    weights = ((same[0], math.hypot(*(outside.distance(s, {}) for s in same))) for same in found.values())
    return [
        {b: a * weight / outside.distance(state, {}) for b, a in state.items()} for state, weight in weights
    ]


def test_the_emitted_file_is_near_the_exact_channel_though_no_history_is():
    """R(σ_3) on a tableau with the axial distance 3, by a mixer that keeps 2 bits and tosses 4 coins."""

    class Tossed(Representation):
        def construct(self, request):
            young = Young(4, lambda farthest: mixers.by_lookup(farthest, 2, Objective.CX, tosses=True))
            return actions.representation_of(self.fixed, young)

    block = block_of(Tossed(4, "insertion", (0, 1, 3, 2)))
    build = block._build.changed(uncompute="measure")
    circuit = outside.load_qasm(b"".join(build.chunks("qasm3", flat=True)).decode())
    circuit.data = circuit.data[: -len(build.measured)]

    def code(word):
        return int(snqft.encode_tableau([row + 1 for row in word]), 2)

    due = {code(word): amplitude for word, amplitude in represent((0, 1, 3, 2), (0, 0, 0, 1)).items()}
    ends = histories(circuit, {code((0, 0, 0, 1)): 1})
    assert {basis for end in ends for basis in end} == due.keys()
    vectors, exact = (
        np.array([[end.get(basis, 0) for basis in due] for end in ends]),
        np.array([*due.values()]),
    )
    distance = abs(np.linalg.eigvalsh(vectors.T @ vectors.conj() - np.outer(exact, exact))).sum() / 2
    worst = max(math.sqrt(1 - abs(vector @ exact / np.linalg.norm(vector)) ** 2) for vector in vectors)
    assert 0.005 < distance <= build.cost.error_bound < 0.08 and worst > 3 * build.cost.error_bound


@pytest.mark.parametrize(
    ("form", "more"),
    [
        ({"target": "qasm2"}, {"inverse": True, "controlled": True}),
        ({"target": "qasm3", "compact": True}, {}),
        ({"target": "qir", "compact": True}, {"inverse": True}),
        ({"target": "qir"}, {"synthesis": "direct"}),
    ],
)
def test_files_with_coins_verify(tmp_path, form, more):
    options = {**TOLERANT, "construction": "amplified", "epsilon": 1e-3, "rounding": "random", **more}
    fourier = snqft.generate(3, **options)
    assert fourier.manifest["cost"]["rounding"] == "random" or more.get("synthesis")
    fourier.write(tmp_path / "file", **form)
    assert snqft.verify(tmp_path / "file").status == "ok"


def test_auto_takes_coins_where_they_are_cheaper_and_the_circuit_may_measure():
    options = {"construction": "amplified", "gate_set": "clifford+t"}
    auto, nearest = (
        snqft.generate(7, uncompute="measure", rounding=r, **options) for r in ("auto", "nearest")
    )
    assert auto.cost.t < 0.9 * nearest.cost.t and auto.cost.error_bound <= 5e-7
    assert "one shot is not" in auto.qasm3(compact=True) and "toss" not in nearest.qasm3(compact=True)
    assert "toss" not in snqft.generate(7, **options).qasm3(compact=True)
    with pytest.raises(snqft.InputError, match='add uncompute="measure"'):
        snqft.generate(7, rounding="random")


def test_a_compiled_representation_and_a_sampler_toss_coins():
    circuit = QuantumCircuit()
    group = snqft.uniform_superposition(3).append_to(circuit)["group"]
    word = snqft.tableau_superposition((5, 1)).append_to(circuit)["word"]
    snqft.representation(6, permutation="(4 6)").append_to(circuit, word=word)
    snqft.generate(3).append_to(circuit, right=group)
    circuit.measure_all()
    programs = [
        snqft.compile(circuit, semiclassical=early, epsilon=1e-3, **TOLERANT) for early in (False, True)
    ]
    sampler = snqft.generate(4, semiclassical=True, angles="classical", epsilon=1e-3, **TOLERANT)
    for program in (*programs, sampler):
        assert program.manifest["cost"]["rounding"] == "random" and program.verify(samples=2).status == "ok"


FAULTS = {
    "a coin is reused": lambda tosses, gate: [
        gate._replace(qubits=(*gate.qubits[:2], *tosses[-2].qubits[2:]))
    ],
    "a swap is lost": lambda tosses, gate: [],
}


@pytest.mark.parametrize("fault", FAULTS)
def test_verify_sees_a_fault_in_the_tosses(monkeypatch, fault):
    def spoiled(width, kept):
        sub, tosses = coins.turn_by_coins(width, kept), []

        def change(gate):
            tosses.append(gate)
            return FAULTS[fault](tosses, gate) if len(tosses) == width - kept else [gate]

        return replace(sub, body=rewrite(sub.body, Gate, change))

    monkeypatch.setattr(mixers, "turn_by_coins", spoiled)
    monkeypatch.setattr(mixers, "by_lookup", mixers.by_lookup.__wrapped__)
    verdict = snqft.generate(5, construction="amplified", **TOLERANT).verify(samples=2)
    assert verdict.status == "failed" and re.search("turn_by_coins|sigma", verdict.cause)


def test_qdk_and_qirrunner_run_the_coins():
    """One shot is off by about the root of ε, so its overlap is off by about ε."""
    options = {**TOLERANT, "construction": "amplified", "rounding": "random", "epsilon": 1e-3}
    fourier = snqft.generate(3, permutation="231", measure="none", **options)
    assert fourier.manifest["cost"]["rounding"] == "random"
    due = outside.definition(fourier.manifest, (1, 2, 0))
    for state in (
        outside.qdk_state(fourier.qasm3(compact=True)),
        outside.qirrunner_state(fourier.qir_bitcode(compact=True)),
    ):
        assert abs(sum(state.get(basis, 0) * value for basis, value in due.items())) > 0.999
