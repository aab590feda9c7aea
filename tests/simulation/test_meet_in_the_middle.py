"""Amplitudes found from both ends of a circuit, for cases too wide to follow through it."""

import re

import pytest

from snqft_codegen import generate, verify
from snqft_codegen.manifest import parse_manifest
from snqft_codegen.readers.qasm.program import read_qasm
from snqft_codegen.simulation.listing import Elementary, Nested
from snqft_codegen.simulation.meet_in_the_middle import cut
from snqft_codegen.verification.comparison import Comparer


def expanded(op):
    if isinstance(op, Elementary):
        return [op._replace(qubits=list(op.qubits))]
    inner = [gate for part in op.listing.ops for gate in expanded(part)]
    gates = [gate._replace(qubits=[op.qubits[qubit] for qubit in gate.qubits]) for gate in inner]
    return [gate.inverted() for gate in reversed(gates)] if op.inverse else gates


@pytest.mark.parametrize("inverse", [False, True])
def test_the_two_halves_hold_the_same_gates_at_every_cut(inverse):
    listing = read_qasm(generate(4).qasm3()).listing
    whole = Nested(listing, range(listing.qubits), inverse)
    gates, lengths = expanded(whole), set()
    for place in range(listing.size + 1):
        head, tail = map(expanded, cut(whole, place))
        assert head + tail == gates
        lengths.add(len(head))
    assert lengths == set(range(len(gates) + 1))


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"inverse": True, "encoding": "one-line"},
        {"controlled": True, "permutation": "24153"},
        {"uncompute": "measure"},
        {"construction": "amplified"},
    ],
)
def test_a_sound_circuit_has_overlap_1_and_another_input_has_not(options):
    circuit = generate(5, **options)
    comparer = Comparer(read_qasm(circuit.qasm3()).listing, parse_manifest(circuit.manifest, "it"), 1e-10)
    right = comparer.sides.projected((4, 2, 0, 1, 3), (0, 1, 0, 2, 1))
    assert comparer.overlap(right) == pytest.approx(1, abs=1e-12)
    far = comparer.sides.projected((0, 1, 2, 3, 4), right.right)
    entry = right.expected[next(iter(far.expected))] / next(iter(far.expected.values()))
    assert comparer.overlap(right._replace(start=far.start)) == pytest.approx(abs(entry), abs=1e-12)
    assert 0 < abs(entry) < 0.9


def test_a_fault_that_spreads_every_case_that_meets_it_fails(tmp_path, monkeypatch):
    """A rare detour turns the workspace into a superposition, and the later levels multiply its branches."""
    monkeypatch.setattr("snqft_codegen.simulation.state._MAX_BRANCHES", 3000)
    path = tmp_path / "f.qasm"
    generate(11).write(path)
    turn = r"\1  ry(0.5) work_1; cx hand_2, work_1; ry(-0.5) work_1; cx hand_2, work_1;\n"
    path.write_text(re.sub(r"(gate snqft_step_6_of_9 .*\n)", turn, path.read_text()))
    verdict = verify(path, samples=1)
    assert not verdict.ok and verdict.error > 1e-3
    assert "the state spreads too widely to follow" in verdict.cause
