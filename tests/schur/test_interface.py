"""The Schur transform's options, commands, labels and costs."""

import json
import math
import pickle

import pytest
from qiskit import ClassicalRegister, QuantumCircuit

import snqft_codegen as snqft

SCHUR = "--transform", "schur"
TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}


@pytest.mark.parametrize(("n", "width", "cx"), [(4, 1, 43), (6, 1, 107), (8, 1, 197), (4, 2, 474)])
def test_small_costs(n, width, cx):
    cost = snqft.schur(n, width).cost
    assert (cost.cx, cost.error_bound) == (cx, 0)


@pytest.mark.slow
@pytest.mark.parametrize(("width", "most"), [(1, 1.25e5), (10, 6.5e7)])
def test_large_costs_and_files(width, most):
    schur = snqft.schur(100, width, **TOLERANT)
    assert schur.cost.t <= most and schur.cost.error_bound <= 5e-7
    assert len(schur.qasm3(compact=True)) < 20e6 and len(schur.qir_bitcode(compact=True)) < 20e6


@pytest.mark.parametrize("target", ["qasm3", "qasm2", "qir", "qir-text"])
@pytest.mark.parametrize(
    "more", [("--width", 2, "--no-compress"), ("--inverse", "--controlled"), ("--symbols", "011")]
)
def test_files_have_names_of_their_own_and_verify(cli, target, more):
    written = json.loads(cli(*SCHUR, "--n", 3, "--target", target, *more, "--json").out)["output"]
    assert written.startswith("out/snqft_schur_n3")
    assert cli("verify", written).status == 0


@pytest.mark.parametrize("more", [(), ("--semiclassical",), ("--gate-set", "clifford+t", "--epsilon", 1e-3)])
@pytest.mark.parametrize("width", [1, 2])
def test_run_gives_the_tableaux(cli, width, more):
    found = json.loads(
        cli("run", *SCHUR, "--n", 3, "--width", width, "--symbols", "1,0,0", "--json", *more).out
    )
    exact = {(str(row["semistandard"]), *row["right"]): row["exact"] for row in found["outcomes"]}
    due = {
        ("[[0, 0, 1]]", 1, 1, 1): 1 / 3,
        ("[[0, 0], [1]]", 1, 1, 2): 1 / 6,
        ("[[0, 0], [1]]", 1, 2, 1): 1 / 2,
    }
    assert exact == pytest.approx(due) and found["fidelity"] > 0.99 > found["noise_fidelity"]


def test_the_other_commands(cli, tmp_path):
    options = *SCHUR, "--n", 4, "--width", 2
    estimate = json.loads(cli("estimate", *options, "--json").out)
    assert {"sorting", "compressing"} <= {row["name"] for row in estimate["by_kind"]}
    assert (
        sum(row["cx"] for row in estimate["by_kind"]) == sum(row["cx"] for row in estimate["by_level"]) == 474
    )
    assert "sorting" in cli("estimate", *options).out and "coupling" in cli("estimate", *SCHUR, "--n", 4).out
    assert cli("draw", *options).status == 0 and (tmp_path / "out/snqft_schur_n4_w2.png").exists()
    assert "474 CX" in cli("submit", *options, "--device", "ionq.simulator", "--dry-run").err
    assert cli("verify", *options).status == cli(*options, "--target", "ir").status == 0
    cli(*SCHUR, "--n", 2, "--symbols", "0,1", "-o", "pair.qasm")
    (tmp_path / "shots.json").write_text('{"010": 5, "011": 5, "111": 1}')
    decoded = json.loads(cli("decode", "shots.json", "--manifest", "pair.qasm.json", "--json").out)
    assert (decoded["invalid"], decoded["postselected_fidelity"]) == (1, pytest.approx(1))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((*SCHUR, "--permutation", "213"), "--permutation has no meaning"),
        ((*SCHUR, "--encoding", "one-line"), "--encoding has no meaning"),
        ((*SCHUR, "--transversal", "cyclic"), "--transversal has no meaning"),
        ((*SCHUR, "--part", "induction"), "--part has no meaning"),
        ((*SCHUR, "--construction", "beals"), "--construction has no meaning for qubits"),
        ((*SCHUR, "--angles", "classical"), "--angles classical only with"),
        ((*SCHUR, "--symbols", "0,1,2"), "3 whole numbers from 0 to 1"),
        ((*SCHUR, "--symbols", "0,1"), "3 whole numbers"),
        ((*SCHUR, "--symbols", "0,1,1", "--inverse"), "drop --inverse"),
        ((*SCHUR, "--width", 0), "--width must be"),
        (("--width", 2), "--width is for the Schur transform"),
        (("--no-compress",), "--no-compress is for the Schur transform"),
    ],
)
def test_options_are_refused_by_name(cli, arguments, message):
    refused = cli("--n", 3, *arguments)
    assert refused.status == 2 and message in refused.err


@pytest.mark.parametrize("width", [1, 2])
def test_the_right_word_serves_the_other_blocks(width):
    """Exchanging the systems is the same as acting on R."""
    schur, states = snqft.schur(4, width), []
    for on_systems in (True, False):
        circuit = QuantumCircuit(4 * width)
        circuit.x([0, 3 * width])
        if on_systems:
            circuit.swap(range(width), range(2 * width, 3 * width))
        registers = schur.append_to(circuit, systems=range(4 * width))
        if not on_systems:
            snqft.representation(4, permutation="(1 3)").append_to(circuit, word=registers["right"])
        states.append({int(bits, 2): amplitude for bits, amplitude in snqft.amplitudes(circuit).items()})
        circuit.measure_all()
        program = snqft.compile(circuit)
        assert program.verify().ok and program.score(snqft.probabilities(circuit))[
            "fidelity"
        ] == pytest.approx(1)
    assert states[0] == pytest.approx(states[1])


@pytest.mark.parametrize("width", [1, 2])
def test_the_inverse_takes_two_tableaux_and_the_transform_gives_them_back(width):
    schur = snqft.schur(3, width)
    for rows in snqft.semistandard_tableaux((2, 1), 2**width)[-2:]:
        circuit = QuantumCircuit()
        registers = snqft.schur_labels(rows, [[1, 3], [2]], width).append_to(circuit)
        schur.append_to(circuit, **schur.inverse().append_to(circuit, **registers))
        circuit.measure_all()
        (bits,) = snqft.probabilities(circuit)
        for options in ({}, {"semiclassical": True}, {**TOLERANT, "epsilon": 1e-3}):
            program = pickle.loads(pickle.dumps(snqft.compile(circuit, **options)))
            outcome = program.decode(bits)
            assert (outcome.shape, outcome.semistandard, outcome.right) == ((2, 1), rows, (1, 2, 1))
            assert program.verify().ok
        measured = schur.inverse().encode(rows, (1, 2, 1))[::-1]
        assert schur.decode([int(measured[qubit]) for qubit in schur.manifest["measured"]]) == outcome
    assert str(outcome).splitlines()[0].split() == ["shape", "(2,", "1)", "semistandard", "right"]


def test_the_tableaux_of_all_shapes_count_the_basis_states():
    pairs = (
        len(snqft.semistandard_tableaux(shape, 3)) * snqft.dimension(shape) for shape in snqft.partitions(5)
    )
    assert sum(pairs) == 3**5


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([[1, 0], [2]], [1, 1, 2], 2), "not a semistandard"),
        (([[0, 0], [0]], [1, 1, 2]), "not a semistandard"),
        (([[0, 2], [1]], [1, 1, 2]), "does not fit"),
        (([[0, 0], [1]], [1, 1, 1]), "one shape"),
    ],
)
def test_wrong_tableaux_are_named(arguments, message):
    with pytest.raises(snqft.InputError, match=message):
        snqft.schur_labels(*arguments)


def test_weak_sampling_beats_the_circuit_of_blocks():
    circuit = QuantumCircuit()
    group = snqft.uniform_superposition(6).append_to(circuit)["group"]
    snqft.permute(6, 10).append_to(circuit, group=group)
    shape = snqft.generate(6, keep_shape=True).append_to(circuit, right=group)["shape"]
    circuit.add_register(result := ClassicalRegister(len(shape)))
    circuit.measure(shape, result)
    blocks, own = snqft.compile(circuit).cost, snqft.schur(6, 10, measure="shape", semiclassical=True).cost
    assert own.cx < blocks.cx and own.qubits < blocks.qubits


@pytest.mark.parametrize("more", [{"measure": "shape"}, {"compress": False}])
def test_a_sampler_that_computes_its_angles(more):
    sampler = snqft.schur(3, 2, semiclassical=True, angles="classical", **more)
    assert "def " in sampler.qasm3() and sampler.verify(samples=2).status == "ok"
    assert math.isfinite(snqft.schur(21, 2, semiclassical=True, **more).cost.cx)
