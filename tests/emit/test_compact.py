"""The compact form, as other people's software reads and runs it."""

import math
import re
from collections import Counter
from dataclasses import replace
from random import Random

import pyqir
import pytest
from click.testing import CliRunner
from marks import slow
from outside import definition, distance, qdk_state, qirrunner_shots, qirrunner_state
from qiskit import QuantumCircuit

import snqft_codegen as snqft
from snqft_codegen import generate
from snqft_codegen.cli.generate import generate as command
from snqft_codegen.driver import build
from snqft_codegen.emit.compact import Compact, CompactByPointer
from snqft_codegen.emit.job import Job
from snqft_codegen.emit.qasm import emit_qasm
from snqft_codegen.emit.qir.module import emit_qir_bitcode
from snqft_codegen.ir.nodes import Call, Gate, Register, Role, Subroutine
from snqft_codegen.support.errors import InputError

FAULT_TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}
G4, G5 = (3, 2, 0, 1), (1, 4, 0, 2, 3)


def prepared(g, **options):
    return generate(len(g), permutation=[i + 1 for i in g], **options)


STATES = {
    "qdk": lambda circuit: qdk_state(circuit.qasm3(compact=True)),
    "qirrunner": lambda circuit: qirrunner_state(circuit.qir_bitcode(compact=True)),
}


@pytest.mark.parametrize("simulator", STATES)
@pytest.mark.parametrize(
    ("g", "options", "tolerance"),
    [
        (G4, {}, 1e-9),
        (G5, {}, 1e-9),
        (G4, {"angles": "classical"}, 1e-9),
        (G5, {"angles": "classical", "prefix": "other"}, 1e-9),
        (G4, {"uncompute": "measure"}, 1e-9),
        (G5, {"uncompute": "measure"}, 1e-9),
        (G4, {"construction": "beals"}, 1e-9),
        (G4, {"construction": "amplified", "angles": "classical", "uncompute": "measure"}, 1e-9),
        ((1, 2, 0), {"construction": "amplified", "angles": "coherent", "epsilon": 1e-2}, 5e-3),
    ],
)
def test_the_amplitudes_are_those_of_the_definition(simulator, g, options, tolerance):
    circuit = prepared(g, measure="none", **options)
    assert distance(STATES[simulator](circuit), definition(circuit.manifest, g)) < tolerance


def on_qdk(circuit, shots):
    from qdk import openqasm

    results = openqasm.run(circuit.qasm3(compact=True), shots=shots, seed=1)
    return [[int(str(bit) == "One") for bit in shot] for shot in results]


def on_qirrunner(circuit, shots):
    return qirrunner_shots(circuit.qir_bitcode(compact=True), shots)


def on_qirrunner_typed(circuit, shots):
    return qirrunner_shots(circuit.qir_text(1, compact=True).encode(), shots)


@pytest.mark.parametrize("simulate", [on_qdk, on_qirrunner, on_qirrunner_typed])
@pytest.mark.parametrize(
    ("g", "options"),
    [
        (G4, {"uncompute": "measure"}),
        *slow((G4, FAULT_TOLERANT), (G5, {"uncompute": "measure"}), (G5, {}), (G5, {"angles": "classical"})),
    ],
)
def test_the_shots_have_the_right_distribution(simulate, g, options):
    circuit, shots = prepared(g, **options), 160
    manifest = circuit.manifest
    expected = {
        tuple(basis >> qubit & 1 for qubit in manifest["measured"]): shots * amplitude**2
        for basis, amplitude in definition(manifest, g).items()
        if abs(amplitude) > 1e-9
    }
    counts = Counter(map(tuple, simulate(circuit, shots)))
    assert counts.keys() <= expected.keys()
    chi_squared = sum((counts[bits] - mean) ** 2 / mean for bits, mean in expected.items())
    assert chi_squared < len(expected) + 5 * math.sqrt(2 * len(expected))


@pytest.mark.filterwarnings("ignore:This version of QRE")
@pytest.mark.parametrize("n", [10, *slow(20)])
def test_qdk_counts_our_t_gates(n):
    from qdk import openqasm

    circuit = generate(n, **FAULT_TOLERANT)
    counts = openqasm.estimate(circuit.qasm3(compact=True)).logical_counts
    assert (counts["tCount"], counts["rotationCount"]) == (circuit.cost.t, 0)
    assert counts["measurementCount"] == circuit.cost.measurements + len(circuit.manifest["measured"])


@pytest.mark.slow
def test_n_100_is_small_and_passes_qdk_and_llvm():
    from qdk import openqasm, qsharp

    circuit = generate(100, **FAULT_TOLERANT)
    qasm, qir = circuit.qasm3(compact=True), circuit.qir_text(compact=True)
    assert len(qasm) < 5e6
    assert len(qir) < 10e6
    assert len(circuit.qir_bitcode(compact=True)) < 10e6
    assert pyqir.Module.from_ir(pyqir.Context(), qir).verify() is None
    qsharp.init()
    openqasm.import_openqasm(qasm)


@pytest.mark.parametrize("options", [{"n": 1}, {"n": 2}, {"n": 3, "inverse": True, "controlled": True}])
def test_the_reference_parser_and_llvm_accept_the_file(options):
    import openqasm3

    circuit = generate(**options)
    assert openqasm3.parse(circuit.qasm3(compact=True)).version == "3.0"
    for version in (1, 2):
        assert pyqir.Module.from_ir(pyqir.Context(), circuit.qir_text(version, compact=True)).verify() is None


@pytest.mark.parametrize("simulator", STATES)
def test_a_compiled_circuit_keeps_its_amplitudes(simulator):
    circuit = QuantumCircuit()
    group = snqft.uniform_superposition(3).append_to(circuit)["group"]
    circuit.ry(-0.3, group[0])
    generate(3).append_to(circuit, right=group)
    expected = {int(bits, 2): amplitude for bits, amplitude in snqft.amplitudes(circuit).items()}
    assert distance(STATES[simulator](snqft.compile(circuit)), expected) < 1e-9


def job_of(*calls):
    """A program that makes these calls, on one register."""
    qubits = range(max(call.callee.qubits for call in calls))
    return Job(Subroutine("main", "", (Register("q", "bits", Role.INOUT, qubits),), calls))


def after_x_gates(job, bits):
    gates = tuple(Gate("x", (qubit,)) for qubit, bit in enumerate(bits) if bit)
    return job._replace(main=replace(job.main, body=(*gates, *job.main.body)))


JOB_STATES = {
    "qdk": lambda job: qdk_state("".join(emit_qasm(Compact(job)))),
    "qirrunner": lambda job: qirrunner_state(emit_qir_bitcode(CompactByPointer(job))),
}


def assert_flips_as_the_gates_do(sub, simulator, inverse=False):
    """For a subroutine of CX gates and exact Toffolis, on a random basis state."""
    bits = Random(inverse).choices((0, 1), k=sub.qubits)
    job = after_x_gates(job_of(Call(sub, tuple(p.qubits for p in sub.params), inverse)), bits)
    for gate in sub.body[::-1] if inverse else sub.body:
        bits[gate.qubits[-1]] ^= all(bits[q] for q in gate.qubits[:-1])
    (basis,) = (basis for basis, value in JOB_STATES[simulator](job).items() if abs(value) > 1e-9)
    assert basis == sum(bit << qubit for qubit, bit in enumerate(bits))


@pytest.mark.parametrize("simulator", JOB_STATES)
@pytest.mark.parametrize("split", [90, 290])
@pytest.mark.parametrize("targets", [[1, 3, 4, 3, 5, 6], [0, 1, 3, 4, 5], list(range(3, 300, 2)), [9, 7, 3]])
def test_constants_flip_the_qubits_that_the_gates_did(targets, split, simulator):
    spans = {"a": range(split), "b": range(split, 300)}
    params = tuple(Register(name, "bits", Role.INOUT, span) for name, span in spans.items())
    gates = [Gate("cx", (2, target)) for target in targets]
    # Whichever value the control has at first, the gates run once with it at 1.
    body = (*gates, Gate("x", (2,)), *gates)
    assert_flips_as_the_gates_do(Subroutine("fan", "Flip.", params, body), simulator)


@pytest.mark.parametrize("simulator", JOB_STATES)
@pytest.mark.parametrize("inverse", [False, True])
def test_what_is_written_once_acts_as_the_gates_did_in_both_directions(simulator, inverse):
    random = Random(1)
    loads = [Gate("cx", (row, target)) for row in range(8) for target in random.sample(range(8, 20), 5)]
    reads = [Gate("cx", (row, target)) for row in range(8, 20) for target in random.sample(range(8), 4)]
    fork = [Gate("and", (0, 1, 20)), Gate("cx", (20, 0))]
    product = [Gate("and", (2, 3, 21)), Gate("cx", (21, 4)), Gate("unand", (2, 3, 21))]
    near_miss = [Gate("and", (2, 3, 21)), Gate("cx", (21, 4)), Gate("unand", (2, 5, 21))]
    negated = [Gate("x", (6,)), Gate("unand", (7, 6, 20)), Gate("x", (6,))]
    gates = (*fork, *loads, *product, *reads, *near_miss * 8, *negated, *loads[::-1], *reads)
    sub = Subroutine("table", "Look up.", (Register("q", "bits", Role.INOUT, range(22)),), gates)
    form = Compact(job_of(*(Call(sub, (range(22),), back) for back in (False, True))))
    names = [definition.name for definition in form.definitions]
    assert names.count("table_xors") == 2
    assert {"fork", "unfork", "xor_product", "and_not", "unand_not"} <= set(names)
    assert any(name.startswith("xor_parity") for name in names)
    assert_flips_as_the_gates_do(sub, simulator, inverse)


def test_long_bodies_that_read_the_same_share_a_function():
    params = (Register("q", "bits", Role.INOUT, range(30)),)
    gates = tuple(Gate("x", (qubit,)) for qubit in range(30))
    subs = [Subroutine(name, "Flip.", params, body) for name, body in zip("abc", (gates, gates, gates[1:]))]
    text = "".join(emit_qasm(Compact(job_of(*(Call(sub, (range(30),)) for sub in subs)))))
    assert re.findall(r"^snqft_(\w+)", text, re.MULTILINE) == ["a", "a", "c"]
    assert text.count("\ndef ") == 2


def test_rotations_spelt_as_digits_give_the_amplitudes_of_the_default_file():
    circuit = prepared((1, 2, 0), measure="none", gate_set="clifford+t")
    assert "call void @snqft_word(" in circuit.qir_text(compact=True)
    assert distance(STATES["qirrunner"](circuit), qirrunner_state(circuit.qir_bitcode())) < 1e-9


def test_names_that_the_languages_reserve_are_changed():
    names = ("x", "angle", "i", "entry", "x_2")
    params = tuple(Register(name, "bit", Role.INOUT, range(k, k + 1)) for k, name in enumerate(names))
    inner = Subroutine("and", "Flip.", params, (Gate("x", (0,)), Gate("x", (3,)), Gate("and", (0, 3, 4))))
    call = Call(inner, tuple(param.qubits for param in params), work=5)
    root = Subroutine("and_inverse", "All.", (Register("q", "bits", Role.INOUT, range(5)),), (call,))
    for state_of in JOB_STATES.values():
        assert distance(state_of(job_of(Call(root, (range(5),)))), {0b11001: 1}) < 1e-9


def test_the_file_reads_as_a_program():
    text = generate(6, construction="amplified", angles="coherent", uncompute="measure").qasm3(compact=True)
    assert "// Terms used below." in text
    assert len(re.findall(r"\n// .+\ndef snqft_", text)) == text.count("\ndef ")
    assert re.search(r"for int i in \[0:\d+\] \{\s+snqft_carry_bit\(", text)
    measuring = [body.split("(")[0] for body in text.split("\ndef ") if "outcome = measure" in body]
    assert sorted(measuring) == ["snqft_discard", "snqft_unand"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--n 4 --compact --flat", "choose one"),
        ("--n 4 --compact --target qasm2", "leave it out for qasm2"),
        ("--n 4 --compact --target ir", "leave it out for ir"),
        ("--n 4 --target qir --max-gates 10", "compact=True"),
        *slow(("--n 100 --gate-set clifford+t --uncompute measure", "compact=True")),
    ],
)
def test_a_refusal_says_what_would_work(arguments, message, tmp_path):
    with pytest.raises(InputError, match=message):
        CliRunner().invoke(command, [*arguments.split(), "-o", str(tmp_path / "f")], catch_exceptions=False)
    assert not list(tmp_path.iterdir())


def test_the_command_writes_what_the_api_gives_whatever_the_ceiling(tmp_path):
    arguments = [
        "--n",
        "4",
        "--compact",
        "--target",
        "qir-text",
        "--max-gates",
        "1",
        "-o",
        str(tmp_path / "f"),
    ]
    assert CliRunner().invoke(command, arguments).exit_code == 0
    assert (tmp_path / "f").read_text() == generate(4).qir_text(compact=True)


def test_a_target_without_an_emitter_is_not_written_as_another(monkeypatch, tmp_path):
    monkeypatch.setitem(build.SUFFIXES, "new", ".new")
    with pytest.raises(NotImplementedError, match="new"):
        generate(3).write(tmp_path / "f", "new")
