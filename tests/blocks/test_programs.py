"""What a compiled program offers: its qubits, its verdict, and the reading of its shots."""

import json
import pickle
import warnings
from dataclasses import replace

import pytest
import qirrunner
from click.testing import CliRunner
from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister, qasm3, transpile
from qiskit.primitives import StatevectorSampler
from qiskit_aer import AerSimulator

import snqft_codegen as snqft
from snqft_codegen.cli.results import decode
from snqft_codegen.constructions import group_states
from snqft_codegen.ir.nodes import Gate


def coset_sampling(n, measure="tableaux", left_first=False, **options):
    circuit, fourier = QuantumCircuit(), snqft.generate(n, **options)
    given = {}
    if left_first:
        circuit.add_register(given.setdefault("left", QuantumRegister(fourier.registers["left"], "left")))
    group = snqft.group_state(n, ["(1 3)", "(1 2 3 4)"]).append_to(circuit)["group"]  # a coset of (1 2)(3 4)
    registers = fourier.append_to(circuit, right=group, **given)
    if measure == "all":
        circuit.measure_all()
    for name in {"all": (), "tableaux": ("right", "left")}.get(measure, (measure,)):
        circuit.add_register(bits := ClassicalRegister(len(registers[name]), f"{name}_bits"))
        circuit.measure(registers[name], bits)
    return circuit


def weak_distribution(n):
    cycles = (2, 2) + (1,) * (n - 4)
    weights = {
        s: snqft.dimension(s) * (snqft.dimension(s) + snqft.character(s, cycles)) for s in snqft.partitions(n)
    }
    return {shape: weight / sum(weights.values()) for shape, weight in weights.items()}


def by_shape(scores, column):
    return {tuple(row["shape"]): row[column] for row in scores["shapes"]}


@pytest.mark.parametrize("measure", ["all", "tableaux", "right", "left", "shape"])
def test_an_exact_run_scores_1(measure):
    circuit = coset_sampling(5, measure, keep_shape=measure == "shape")
    scores = snqft.compile(circuit).score(snqft.probabilities(circuit))
    assert scores["fidelity"] == pytest.approx(1) and scores["noise_fidelity"] < 0.999
    assert by_shape(scores, "exact") == pytest.approx(weak_distribution(5))
    assert by_shape(scores, "observed") == pytest.approx(weak_distribution(5))


def test_the_tableaux_are_found_wherever_they_were_measured_to():
    circuit, fourier = QuantumCircuit(), snqft.generate(3, permutation="(1 2 3)")
    group = snqft.group_state(3, ["(1 2 3)"]).append_to(circuit)["group"]
    fourier.append_to(circuit, right=group)
    circuit.measure_all()
    program, chances = snqft.compile(circuit), snqft.probabilities(circuit)
    alone = snqft.generate(3, permutation="(1 2 3)")
    due = {alone.decode(bits): p for bits, p in snqft.probabilities(alone.to_qiskit()).items()}
    assert {program.decode(bits): p for bits, p in chances.items()} == pytest.approx(due)
    bits = next(bits for bits in chances if program.decode(bits).left != program.decode(bits).right)
    right, left = (snqft.decode_tableau(3, part) for part in (bits[-3:], bits[-6:-3]))
    assert (program.decode(bits).left, program.decode(bits).right) == (left, right)
    with pytest.warns(UserWarning, match="misread; use compile"):
        fourier.decode(bits)


def test_the_transforms_own_score_names_its_input():
    scores = snqft.generate(3, permutation="231").score({"000000": 1})
    assert (
        scores["assumed_input"] == [2, 3, 1] and "assumed to be the permutation 2 3 1" in scores["notes"][-1]
    )
    assert "the identity" in snqft.generate(3).score({"000000": 1})["notes"][-1]


def test_a_given_distribution():
    circuit = coset_sampling(4)
    program, chances = snqft.compile(circuit), snqft.probabilities(circuit)
    decoded = {program.decode(bits): chance for bits, chance in chances.items()}
    for expected in (chances, decoded, weak_distribution(4)):
        assert program.score(chances, expected=expected)["fidelity"] == pytest.approx(1)
    assert program.score(chances, expected={(2, 2): 5})["fidelity"] == pytest.approx(1 / 3)
    for wrong, message in [
        ([1], "must be a dict"),
        ({(2, 1): 1}, "shape of 4 boxes"),
        ({(4,): -1}, "at least 0"),
        ({(4,): 0}, "above 0"),
        ({"1" * 10: 1}, "no valid outcome"),
        ({(4,): 1, "0" * 10: 1}, "of one kind"),
    ]:
        with pytest.raises(snqft.InputError, match=message):
            program.score(chances, expected=wrong)


def test_other_bits_and_other_blocks_are_decoded():
    circuit = QuantumCircuit(1)
    circuit.x(0)
    snqft.tableau_superposition((1, 1, 1)).append_to(circuit)
    circuit.measure_all()
    (bits,) = snqft.probabilities(circuit)
    outcome = snqft.compile(circuit).decode(bits)
    assert (outcome.shape, outcome.word, outcome.bits) == ((1, 1, 1), (1, 2, 3), "1")
    plain = QuantumCircuit(2)
    plain.x(0)
    plain.measure_all()
    assert snqft.compile(plain).score(StatevectorSampler().run([plain], shots=9).result())["fidelity"] == 1


@pytest.mark.parametrize("semiclassical", [False, True])
@pytest.mark.parametrize("simulator", ["aer", "qirrunner"])
def test_shots_are_scored_in_python_and_by_the_command(simulator, semiclassical, tmp_path):
    program, saved = snqft.compile(coset_sampling(4), semiclassical=semiclassical), tmp_path / "shots"
    path = tmp_path / "program"
    program.write(path, "qasm3" if simulator == "aer" else "qir")
    if simulator == "aer":
        loaded = transpile(qasm3.load(path), AerSimulator(), optimization_level=1)
        saved.write_text(
            json.dumps(AerSimulator().run(loaded, shots=400, seed_simulator=1).result().get_counts())
        )
    else:
        records = []
        qirrunner.run_bytes(path.read_bytes(), shots=400, rng_seed=1, output_fn=records.append)
        saved.write_text("".join(map(str, records)))
    scores = program.score(saved)
    assert scores["invalid"] == 0 and scores["fidelity"] > 0.97 > 0.9 > scores["noise_fidelity"]
    printed = CliRunner().invoke(decode, [str(saved), "--manifest", f"{path}.json", "--json"]).stdout
    assert json.loads(printed)["fidelity"] == scores["fidelity"]
    assert json.loads(printed)["outcomes"] == json.loads(json.dumps(scores["outcomes"]))


@pytest.mark.parametrize("measure", ["all", "tableaux"])
@pytest.mark.parametrize("left_first", [False, True])
@pytest.mark.parametrize(("n", "most"), [(4, 8), (6, 18)])
def test_early_outputs_need_no_qubits(n, most, left_first, measure):
    program = snqft.compile(coset_sampling(n, measure, left_first), semiclassical=True)
    assert program.cost.qubits <= most
    if n == 4:
        assert program.verify().status == "ok"


def test_idle_workspace_is_shared_and_the_other_qubits_stay():
    circuit, action = QuantumCircuit(), snqft.representation(4)
    group = snqft.uniform_superposition(4).append_to(circuit)["group"]
    circuit.add_register(spare := QuantumRegister(30, "spare"))
    word = action.append_to(circuit, group=group, work=spare)["word"]
    circuit.add_register(trailing := QuantumRegister(30, "trailing"), bits := ClassicalRegister(len(word)))
    action.inverse().append_to(circuit, group=group, word=word, work=trailing[: action.registers["work"]])
    circuit.measure(word, bits)
    program = snqft.compile(circuit, gate_set="rotations")
    assert program.manifest["measured"] == [circuit.find_bit(qubit).index for qubit in word]
    assert program.cost.qubits == circuit.num_qubits  # the untouched qubits are the user's
    assert program.verify().status == "ok"

    shared = coset_sampling(6)
    direct = snqft.compile(shared, optimize="qubits")
    assert direct.cost.qubits < shared.num_qubits and direct.verify().status == "ok"


def test_blocks_inside_a_users_gate_and_under_its_controls():
    inner = QuantumCircuit()
    group = snqft.uniform_superposition(3).append_to(inner)["group"]
    snqft.representation(3).append_to(inner, group=group)
    snqft.generate(3).append_to(inner, right=group)
    circuit = QuantumCircuit(inner.num_qubits + 1)
    circuit.h(0)
    circuit.append(inner.to_gate().control(annotated=True), circuit.qubits)
    circuit.measure_all()
    for options in ({}, {"gate_set": "clifford+t", "epsilon": 1e-3}):
        assert snqft.compile(circuit, **options).verify().status == "ok"


def test_a_program_that_is_too_wide_has_its_blocks_checked(monkeypatch):
    circuit = QuantumCircuit(40)
    circuit.h(range(40))
    snqft.group_state(3, ["123", "213"]).append_to(circuit)
    monkeypatch.setattr("snqft_codegen.driver.user_circuit.MAX_DEFINITION_WORK", 10_000)
    verdict = snqft.compile(circuit).verify()
    assert verdict.status == "inconclusive" and "state of 2 permutations of S_3 (ok)" in verdict.checked
    assert "and no more" in verdict.unchecked

    def listed(*arguments, right=group_states.listed):
        sub = right(*arguments)
        return replace(sub, body=(*sub.body, Gate("z", (0,))))

    monkeypatch.setattr(group_states, "listed", listed)
    snqft.group_state(3, ["123", "213"]).append_to(circuit)
    verdict = snqft.compile(circuit).verify()
    assert verdict.status == "failed" and verdict.cause.startswith("in the state of 2 permutations")


def test_a_program_keeps_its_definition_when_pickled_or_when_its_circuit_grows():
    circuit = coset_sampling(4, "all")
    program = snqft.compile(circuit)
    circuit.x(0)
    copy = pickle.loads(pickle.dumps(program))
    assert copy.manifest == program.manifest and copy.verify().status == program.verify().status == "ok"


@pytest.mark.slow
def test_physical_has_the_commands_keys():
    found = snqft.compile(coset_sampling(4)).physical(error_budget=0.01)
    assert found.keys() == snqft.generate(4).physical().keys() == snqft.permute(3).physical().keys()
    assert found["physical_qubits"] > found["logical_qubits"] > 0
    for wrong in ({"qubit_model": "perfect"}, {"error_budget": 2}):
        with pytest.raises(snqft.InputError, match=next(iter(wrong))):
            snqft.permute(3).physical(**wrong)


def test_a_program_is_drawn_as_its_blocks():
    (axes,) = snqft.plot_circuit(snqft.compile(coset_sampling(4))).axes
    texts = " ".join(" ".join(text.get_text().split()) for text in axes.texts)
    for due in ("group", "left", "state of 2 permutations of S_4", "Fourier transform of S_4", "measure"):
        assert due in texts
    assert "snqft_work" not in texts


COSET = ["1234", "(1 2)(3 4)"]


@pytest.mark.parametrize(
    ("options", "remedy"),
    [({"transversal": "cyclic"}, 'transversal="insertion"'), ({"encoding": "one-line"}, 'encoding="digits"')],
)
def test_a_mismatch_names_both_blocks_and_the_option(options, remedy):
    circuit = QuantumCircuit()
    group = snqft.group_state(4, COSET).append_to(circuit)["group"]
    with pytest.warns(
        UserWarning, match=f"state of 2 permutations of S_4.*Fourier transform of S_4.*{remedy}"
    ) as seen:
        snqft.generate(4, **options).append_to(circuit, right=group)
    assert len(seen) == 1 and seen[0].filename == __file__ and len(circuit.data) == 2


def test_other_mismatches():
    circuit = QuantumCircuit()
    group = snqft.group_state(4, COSET).append_to(circuit)["group"]
    with pytest.warns(UserWarning, match="expects a tableau"):
        snqft.representation(4).append_to(circuit.copy(), word=group)
    with pytest.warns(UserWarning, match="expects it to be 0"):
        snqft.generate(4).append_to(circuit.copy(), left=group)
    with pytest.warns(UserWarning, match="in other places"):
        snqft.generate(4).append_to(circuit.copy(), right=group[::-1])


def test_no_warning_where_the_result_is_right_or_not_known():
    cyclic = snqft.generate(4, transversal="cyclic")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        for state in (snqft.uniform_superposition(4), snqft.group_state(4, ["1234", "2134"])):
            circuit = QuantumCircuit()
            group = state.append_to(circuit)["group"]
            cyclic.inverse().append_to(circuit, **cyclic.append_to(circuit, right=group))
        circuit = QuantumCircuit()
        group = snqft.uniform_superposition(4).append_to(circuit)["group"]
        snqft.permute(4).append_to(circuit, group=group)
        snqft.uniform_superposition(4).inverse().append_to(circuit, group=group)
        circuit = QuantumCircuit()
        group = snqft.group_state(4, COSET).append_to(circuit)["group"]
        circuit.x(group[0])
        cyclic.append_to(circuit, right=group)
