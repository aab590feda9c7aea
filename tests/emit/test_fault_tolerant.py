"""Clifford+T and measuring files, as other people's software reads and runs them."""

import cmath
import math
import os
import subprocess
import sys
from collections import Counter
from itertools import permutations, repeat
from random import Random

import pyqir
import pytest
import qir_qis
from histories import evolve_each
from marks import slow
from outside import definition, distance, gates_of, load_qasm, qirrunner_shots, start_of
from qiskit import qasm2, qasm3, transpile

from snqft_codegen import generate

CLIFFORD_T = {"h", "s", "sdg", "t", "tdg", "x", "y", "z", "cx", "cz"}
DIRECT = {"gate_set": "clifford+t", "synthesis": "direct"}
SHORT_GRADIENT = {"gate_set": "clifford+t", "synthesis": "gradient", "epsilon": 0.1}
LOADERS = {
    "nested": lambda circuit: load_qasm(circuit.qasm3()),
    "flat": lambda circuit: qasm3.loads(circuit.qasm3(flat=True)),
    "qasm2": lambda circuit: qasm2.loads(circuit.qasm2(), strict=True),
    "to_qiskit": lambda circuit: circuit.to_qiskit(),
}


def worst_error(loaded, manifest, inputs, outcomes=()):
    """Over so many permutations; under Clifford+T, up to one phase for them all."""
    group = list(permutations(range(manifest["n"])))
    chosen = Random(0).sample(group, min(inputs, len(group)))
    found = evolve_each(loaded, [start_of(manifest, g) for g in chosen], outcomes)
    pairs = [(state, definition(manifest, g)) for state, g in zip(found, chosen)]
    overlap = sum(state.get(basis, 0) * value for state, ideal in pairs for basis, value in ideal.items())
    phase = cmath.rect(1, cmath.phase(overlap)) if manifest["options"]["gate_set"] == "clifford+t" else 1
    return max(distance(state, {b: phase * v for b, v in ideal.items()}) for state, ideal in pairs)


@pytest.mark.parametrize(
    ("n", "options", "form", "inputs"),
    [
        (4, DIRECT, "qasm2", 24),
        (6, DIRECT, "qasm2", 2),
        (3, SHORT_GRADIENT, "nested", 6),
        (4, SHORT_GRADIENT, "qasm2", 2),
        *slow((4, DIRECT, "nested", 24), (6, DIRECT, "nested", 24), (4, SHORT_GRADIENT, "nested", 24)),
    ],
)
def test_a_clifford_t_file_is_the_transform_and_has_the_t_gates_it_claims(n, options, form, inputs):
    circuit = generate(n, measure="none", **options)
    loaded, manifest = LOADERS[form](circuit), circuit.manifest
    names = Counter(gate.name for gate, _ in gates_of(loaded, range(loaded.num_qubits)))
    assert set(names) <= CLIFFORD_T
    assert (manifest["cost"]["t"], manifest["cost"]["rotations"]) == (names["t"] + names["tdg"], 0)
    assert ("gradient" in manifest) == (options is SHORT_GRADIENT)
    assert worst_error(loaded, manifest, inputs) <= manifest["options"]["epsilon"] / 2


def coin(seed):
    rng = Random(seed)
    return iter(lambda: rng.getrandbits(1), None)


@pytest.mark.parametrize(
    ("n", "options", "form"),
    [
        (4, {}, "nested"),
        (4, {}, "to_qiskit"),
        (5, {}, "qasm2"),
        (4, DIRECT, "qasm2"),
        (3, SHORT_GRADIENT, "qasm2"),
        *slow((5, {}, "flat"), (5, DIRECT, "nested")),
    ],
)
def test_every_history_tried_gives_the_transform(n, options, form):
    circuit = generate(n, uncompute="measure", measure="none", **options)
    loaded, manifest = LOADERS[form](circuit), circuit.manifest
    assert loaded.count_ops()["measure"] == manifest["cost"]["measurements"] > 0
    tolerance = manifest["options"]["epsilon"] / 2 if options else 1e-10
    for outcomes in (repeat(0), repeat(1), coin(1), coin(2)):
        assert worst_error(loaded, manifest, 24, outcomes) <= tolerance


def test_the_histories_tell_a_missing_correction():
    circuit = generate(4, uncompute="measure", measure="none")
    lines = circuit.qasm2().splitlines()
    loaded = qasm2.loads("\n".join(line for line in lines if not line.startswith("if")))
    assert worst_error(loaded, circuit.manifest, 24, repeat(0)) < 1e-10
    assert worst_error(loaded, circuit.manifest, 24, repeat(1)) > 0.1


def on_aer(circuit, shots):
    from qiskit_aer import AerSimulator

    method = "statevector" if circuit.cost.qubits < 16 else "matrix_product_state"
    simulator = AerSimulator(method=method, max_parallel_threads=1, shot_branching_enable=True)
    loaded = transpile(load_qasm(circuit.qasm3()), simulator, optimization_level=0)
    keys = simulator.run(loaded, shots=shots, seed_simulator=1, memory=True).result().get_memory()
    return [(key, key.split()[1][::-1]) for key in keys]


def on_qdk(circuit, shots):
    from qdk import openqasm

    results = openqasm.run(circuit.qasm3(), shots=shots, seed=1)
    return [(shot, "".join(str(int(str(bit) == "One")) for bit in shot[0])) for shot in results]


def on_qirrunner(circuit, shots):
    return [(shot, "".join(map(str, shot))) for shot in qirrunner_shots(circuit.qir_bitcode(), shots)]


@pytest.mark.parametrize("simulate", [on_aer, on_qdk, on_qirrunner])
@pytest.mark.parametrize(
    ("g", "options"),
    [
        ((3, 2, 0, 1), {}),  # one whose distribution shows a missing CZ, as many do not
        ((1, 2, 0), {**DIRECT, "epsilon": 1e-2}),
        *slow(((3, 2, 0, 1), {**DIRECT, "epsilon": 1e-2}), ((1, 2, 0), SHORT_GRADIENT)),
    ],
)
def test_a_measuring_file_has_the_right_distribution(simulate, g, options):
    circuit, shots = generate(len(g), uncompute="measure", permutation=[i + 1 for i in g], **options), 160
    manifest, results = circuit.manifest, simulate(circuit, shots)
    expected = {
        "".join(str(basis >> qubit & 1) for qubit in manifest["measured"]): shots * amplitude**2
        for basis, amplitude in definition(manifest, g).items()
        if abs(amplitude) > 1e-9
    }
    counts = Counter(bits for _, bits in results)
    # An error of 0.05 in the state may put one shot in 400 elsewhere.
    assert sum(counts[bits] for bits in counts.keys() - expected) <= 2 * (options is SHORT_GRADIENT)
    chi_squared = sum((counts[bits] - mean) ** 2 / mean for bits, mean in expected.items())
    assert chi_squared < len(expected) + 4 * math.sqrt(2 * len(expected))
    assert all(circuit.decode(shot) == circuit.decode(list(bits)) for shot, bits in results)


@pytest.mark.parametrize("options", [{}, {"angles": "classical"}, SHORT_GRADIENT])
def test_qir_qis_compiles_a_measuring_program(options):
    circuit = generate(4, uncompute="measure", **options)
    for bitcode in (circuit.qir_bitcode(), qir_qis.qir_ll_to_bc(circuit.qir_text(1))):
        qir_qis.validate_qir(bitcode)
        assert qir_qis.get_entry_attributes(bitcode)["qir_profiles"] == "adaptive_profile"
        assert qir_qis.qir_to_qis(bitcode, opt_level=0).startswith(b"BC")


def test_the_output_does_not_depend_on_the_process_or_on_earlier_syntheses():
    from qiskit.synthesis import gridsynth_rz

    gridsynth_rz(0.123, 1e-4)
    generate(3, epsilon=1e-2, **DIRECT).qasm3()
    here = generate(4, uncompute="measure", epsilon=2e-6, **DIRECT).qasm3()
    arguments = "--n 4 --gate-set clifford+t --synthesis direct --uncompute measure --epsilon 2e-6 -o -"
    there = subprocess.run(
        [sys.executable, "-m", "snqft_codegen", *arguments.split()],
        env={**os.environ, "PYTHONHASHSEED": "7"},
        capture_output=True,
        check=True,
    )
    assert "approximate_r" in here and there.stdout == here.encode()


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ("--n 4 --synthesis direct", "add --gate-set clifford+t"),
        ("--n 4 --gate-set clifford+t --angles classical", "use --angles table"),
        ("--n 4 --uncompute measure --max-gates 100", "with --compact or with --target ir,"),
    ],
)
def test_refusals(cli, tmp_path, arguments, advice):
    status, _, err = cli(*arguments.split(), "-o", "f.qasm")
    assert status == 2 and advice in err and not list(tmp_path.iterdir())


def test_a_measuring_circuit_is_no_gate():
    with pytest.raises(ValueError, match="to_gate needs a unitary circuit"):
        generate(4, uncompute="measure").to_gate()


def test_read_result_is_declared_as_the_specification_has_it():
    circuit = generate(4, uncompute="measure")
    bitcode = str(pyqir.Module.from_bitcode(pyqir.Context(), circuit.qir_bitcode()))
    for text in (circuit.qir_text(), bitcode):
        assert "declare i1 @__quantum__rt__read_result(ptr readonly)" in text
