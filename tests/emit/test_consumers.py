"""Emitted files, loaded by the tools that users have."""

import random
import re
from collections import Counter
from itertools import permutations, product

import outside
import pyqir
import pytest
import qir_qis
from marks import slow
from qiskit import qasm3, transpile

from snqft_codegen import generate, verify
from snqft_codegen.symmetric.tableaux import is_tableau, shape_of

G6 = (2, 5, 0, 3, 1, 4)


def prepared(g, **options):
    return generate(len(g), permutation=[image + 1 for image in g], **options)


def some_permutations(n, count):
    rng = random.Random(n)
    return list(permutations(range(n))) if n <= 5 else [tuple(rng.sample(range(n), n)) for _ in range(count)]


@pytest.mark.parametrize("n", [1, 2, 3, 4, 5, 6, *slow(7)])
def test_qiskit_loads_the_definition(n, tmp_path):
    circuit = generate(n)
    circuit.write(tmp_path / "f.qasm")
    loaded = qasm3.load(tmp_path / "f.qasm")
    manifest = outside.read_json(tmp_path / "f.qasm.json")
    assert loaded.num_qubits == manifest["qubits"]
    for g in some_permutations(n, 3):
        state = outside.evolve(loaded, {outside.start_of(manifest, g): 1})
        assert outside.distance(state, outside.definition(manifest, g)) < 1e-10


@pytest.mark.parametrize(
    ("n", "mode"),
    [*((n, "exhaustive") for n in range(1, 6)), (6, "superposed"), (7, "superposed"), (12, "projected")],
)
def test_bitcode_matches_the_definition(n, mode, tmp_path):
    generate(n).write(tmp_path / "f.bc", "qir")
    verdict = verify(tmp_path / "f.bc", samples=4)
    assert (verdict.ok, verdict.mode, verdict.tolerance) == (True, mode, 1e-10)


@pytest.mark.parametrize(
    ("angles", "options"),
    [
        *product(["table", "classical"], [{}, {"construction": "beals"}, {"transversal": "cyclic"}]),
        ("classical", {"construction": "amplified"}),
        *slow(("table", {"construction": "amplified"})),
    ],
)
@pytest.mark.parametrize("consumer", ["qdk", "qirrunner"])
def test_amplitudes_with_their_signs(consumer, angles, options):
    # Level 5 is the first whose damping has a function of its own.
    g = (3, 0, 4, 2, 1) if "amplified" in options.values() else (3, 0, 2, 1) if options else G6
    circuit = prepared(g, angles=angles, measure="none", **options)
    state = (
        outside.qdk_state(circuit.qasm3())
        if consumer == "qdk"
        else outside.qirrunner_state(circuit.qir_bitcode())
    )
    assert outside.distance(state, outside.definition(circuit.manifest, g)) < 1e-10


@pytest.mark.parametrize("encoding", ["digits", "one-line"])
def test_the_default_input_is_the_identity(encoding):
    circuit = generate(5, encoding=encoding, measure="none")
    assert (
        outside.distance(outside.qdk_state(circuit.qasm3()), outside.definition(circuit.manifest, range(5)))
        < 1e-10
    )


def test_ancillas_do_not_pile_up_in_qdk():
    """Each level has its own, so without `settle` this state would need millions of entries."""
    circuit = prepared(G6, optimize="depth", measure="none")
    assert (
        outside.distance(outside.qdk_state(circuit.qasm3()), outside.definition(circuit.manifest, G6)) < 1e-10
    )


def shots_on_aer(circuit, shots):
    from qiskit_aer import AerSimulator

    loaded = transpile(qasm3.loads(circuit.qasm3()), basis_gates=["cx", "u"], optimization_level=1)
    result = AerSimulator(method="matrix_product_state").run(loaded, shots=shots, seed_simulator=1).result()
    return [
        [int(bit) for bit in key[::-1]] for key, count in result.get_counts().items() for _ in range(count)
    ]


def shots_on_qdk(circuit, shots):
    from qdk import openqasm

    return [
        [int(str(bit) == "One") for bit in shot]
        for shot in openqasm.run(circuit.qasm3(), shots=shots, seed=1)
    ]


def shots_on_qirrunner(circuit, shots):
    return outside.qirrunner_shots(circuit.qir_bitcode(), shots)


def drawn_and_exact(sample, g, shots):
    circuit = prepared(g)
    manifest = circuit.manifest
    exact = {basis: value**2 for basis, value in outside.definition(manifest, g).items() if abs(value) > 1e-6}
    outcomes = [
        sum(bit << q for bit, q in zip(bits, manifest["measured"], strict=True))
        for bits in sample(circuit, shots)
    ]
    assert len(outcomes) == shots and set(outcomes) <= set(exact)
    return manifest, outcomes, exact


# These two simulate every shot afresh, so at n = 6 they give too few for statistics.
@pytest.mark.slow
@pytest.mark.parametrize("sample", [shots_on_qdk, shots_on_qirrunner])
def test_n6_gives_possible_outcomes_only(sample):
    _, outcomes, _ = drawn_and_exact(sample, G6, 25)
    assert len(set(outcomes)) > 15


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sample", "g", "shots"),
    [
        (shots_on_aer, G6, 3000),
        (shots_on_qdk, (3, 0, 2, 1), 1500),
        (shots_on_qirrunner, (3, 0, 2, 1), 1500),
        *slow((shots_on_qdk, G6, 600), (shots_on_qirrunner, G6, 600)),
    ],
)
def test_shots_have_the_right_distribution(sample, g, shots):
    manifest, outcomes, exact = drawn_and_exact(sample, g, shots)
    # The mean probability of what was drawn tells this distribution from others on the same support.
    mean, second = (sum(p**k for p in exact.values()) for k in (2, 3))
    drawn = sum(exact[outcome] for outcome in outcomes) / shots
    allowed = 4 * ((second - mean**2) / shots) ** 0.5
    assert abs(drawn - mean) < allowed < abs(1 / len(exact) - mean) / 2

    def shape(basis):
        word = [sum((basis >> q & 1) << k for k, q in enumerate(r)) for r in manifest["output"]["left"]]
        assert is_tableau(word)
        return shape_of(word)

    plancherel = Counter()
    for basis, probability in exact.items():
        plancherel[shape(basis)] += probability
    observed = {key: count / shots for key, count in Counter(map(shape, outcomes)).items()}
    assert outside.total_variation(observed, plancherel) < 2 / shots**0.5


@pytest.mark.parametrize(
    "options",
    [
        {"n": 1},
        {"n": 6},
        {"n": 4, "angles": "classical"},
        {"n": 5, "construction": "amplified", "angles": "classical"},
        {"n": 3, "measure": "none"},
    ],
)
def test_qir_qis_validates_every_form(options):
    circuit = generate(**options)
    profile = "adaptive_profile" if "angles" in options else "base_profile"
    for bitcode in (circuit.qir_bitcode(), *(qir_qis.qir_ll_to_bc(circuit.qir_text(v)) for v in (1, 2))):
        qir_qis.validate_qir(bitcode)
        assert qir_qis.get_entry_attributes(bitcode)["qir_profiles"] == profile


def test_qir_qis_compiles_computed_angles():
    assert qir_qis.qir_to_qis(generate(3, angles="classical").qir_bitcode(), opt_level=0).startswith(b"BC")


@pytest.mark.parametrize("angles", ["table", "classical"])
def test_qdk_compiles_the_openqasm_to_the_base_profile(angles):
    from qdk import TargetProfile, openqasm

    circuit = generate(4, angles=angles)
    compiled = str(openqasm.compile(circuit.qasm3(), target_profile=TargetProfile.Base))
    assert compiled.count("call void @__quantum__qis__cx__body") == circuit.cost.cx


@pytest.mark.parametrize("angles", ["table", "classical"])
@pytest.mark.parametrize("version", [1, 2])
def test_qdk_runs_the_qir_text(version, angles):
    from qdk.simulation import run_qir

    circuit = prepared((1, 0, 2), angles=angles)
    exact = outside.definition(circuit.manifest, (1, 0, 2))
    shots = run_qir(circuit.qir_text(version), shots=100, seed=1, type="cpu")
    seen = {
        sum((str(bit) == "One") << q for bit, q in zip(bits, circuit.manifest["measured"])) for bits in shots
    }
    assert seen == {basis for basis, amplitude in exact.items() if abs(amplitude) > 1e-9}


def test_bitcode_meets_the_base_profile():
    circuit = prepared((2, 0, 1, 3))
    module = pyqir.Module.from_bitcode(pyqir.Context(), circuit.qir_bitcode())
    assert module.verify() is None
    (entry,) = [function for function in module.functions if function.basic_blocks]
    start, gates, measurements, output = (
        [i.callee.name.removeprefix("__quantum__") for i in block.instructions[:-1]]
        for block in entry.basic_blocks
    )
    assert start == ["rt__initialize"]
    assert len(gates) == circuit.cost.gates
    assert not {"qis__cnot__body", "qis__swap__body", "qis__mz__body"} & set(gates)
    assert measurements == ["qis__mz__body"] * 10
    assert output == ["rt__array_record_output"] + ["rt__result_record_output"] * 10
    assert (pyqir.required_num_qubits(entry), pyqir.required_num_results(entry)) == (circuit.cost.qubits, 10)
    assert (pyqir.qir_major_version(module), pyqir.dynamic_qubit_management(module)) == (2, False)
    text = str(module)
    assert "ret i64 0" in text and "ptr writeonly) #" in text and '"irreversible"' in text
    labels = re.findall(r'c"(.*)\\00"', text)
    assert len(set(labels)) == len(labels) == 11


def test_text_and_bitcode_are_the_same_module():
    circuit, context = prepared((2, 0, 1, 3)), pyqir.Context()
    modules = (
        pyqir.Module.from_bitcode(context, circuit.qir_bitcode()),
        pyqir.Module.from_ir(context, circuit.qir_text()),
    )
    assert len({str(module).split("\n", 1)[1] for module in modules}) == 1


def test_qir_1_has_typed_pointers_only():
    text = generate(3).qir_text(1)
    assert "%Qubit* inttoptr" in text and not re.search(r"\bptr\b", text)
    assert '"qir_major_version", i32 1' in text
