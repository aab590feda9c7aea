"""--controlled: the transform at 1, nothing at 0, and that `verify` and `decode` know it."""

import json
import random
import re
from contextlib import nullcontext
from itertools import permutations

import outside
import pytest
from marks import slow

from snqft_codegen import InputError, generate, verify
from snqft_codegen.constructions import transform

CONSTRUCTIONS = ["mackey", "beals", "amplified"]
CLIFFORD_T = {"gate_set": "clifford+t", "epsilon": 1e-3}


def test_n_4_takes_at_most_300_cx():
    circuit = generate(4, controlled=True)
    assert outside.unrolled(circuit.to_qiskit()).count_ops()["cx"] == circuit.cost.cx <= 300


@pytest.mark.parametrize(("n", "construction"), [(4, "mackey"), (3, "beals"), (3, "amplified")])
def test_on_and_off_at_once_by_an_outside_simulator(n, construction):
    circuit, rng = generate(n, construction=construction, controlled=True), random.Random(1)
    manifest = circuit.manifest
    on = 1 << manifest["control"][0]
    start = {basis: rng.uniform(1, 2) for basis in range(on)}
    expected = dict(start)
    for g in permutations(range(n)):
        weight = start[on | outside.holding(manifest, g)] = rng.uniform(1, 2)
        for basis, amplitude in outside.definition(manifest, g).items():
            expected[on | basis] = expected.get(on | basis, 0) + weight * amplitude
    assert outside.distance(outside.evolve(circuit.to_qiskit(), start), expected) < 1e-9


@pytest.mark.parametrize("construction", CONSTRUCTIONS)
@pytest.mark.parametrize(
    ("n", "options"),
    [
        (4, {"inverse": True, "encoding": "one-line", "uncompute": "measure"}),
        (3, {"keep_shape": True, "permutation": "231", "transversal": "cyclic", "optimize": "qubits"}),
        (2, {"optimize": "depth", **CLIFFORD_T}),
        *slow(
            (4, {"part": "induction", **CLIFFORD_T}),
            (7, {"transversal": "cyclic", "optimize": "qubits"}),
            (3, {"angles": "coherent", "uncompute": "measure", **CLIFFORD_T}),
        ),
    ],
)
def test_files_verify(tmp_path, construction, n, options):
    generate(n, construction=construction, controlled=True, **options).write(tmp_path / "f", flat=True)
    verdict = verify(tmp_path / "f")
    assert verdict.ok, verdict.cause
    assert "With the control at 0: " in verdict.covered


@pytest.mark.parametrize("arguments", [(3, "--target", "qir"), (4, "--part", "embedding"), (1,)])
def test_the_command_line(cli, arguments):
    assert cli("--controlled", "-o", "f", "--n", *arguments).status == 0
    outcome = cli("verify", "f")
    assert outcome.status == 0 and re.search(r"all [\d,]+ basis states with the control at 0", outcome.out)


@pytest.mark.parametrize(
    ("n", "options", "gates", "cause"),
    [
        (3, {}, "cx control[0], left[0];", "qubits at 1"),
        (3, {}, "cz control[0], left[2];", "qubits at 1"),
        (6, {}, "cz control[0], left[7];", "qubits at 1"),
        (4, {}, "cx control[0], work[0];", "ancillas set"),
        (3, CLIFFORD_T, "t control[0];", "gives a phase"),
    ],
)
def test_a_fault_that_shows_only_at_0_fails(tmp_path, n, options, gates, cause):
    path = tmp_path / "f.qasm"
    generate(n, controlled=True, **options).write(path, flat=True)
    path.write_text(path.read_text().replace("\nc[0] =", f"\nx control[0];\n{gates}\nx control[0];\nc[0] ="))
    verdict = verify(path)
    assert not verdict.ok and verdict.error > verdict.tolerance
    assert verdict.cause.startswith("with the control at 0") and cause in verdict.cause


@pytest.mark.parametrize("construction", CONSTRUCTIONS)
def test_piece_by_piece(construction):
    verdict = generate(4, construction=construction, controlled=True).verify(samples=1)
    assert verdict.ok, verdict.cause
    assert "With the control at 0: all 1,024" in verdict.covered


def test_piece_by_piece_finds_right_pieces_that_escape_the_control(monkeypatch):
    monkeypatch.setattr(transform, "_under_control", lambda c, _: nullcontext(c.reads("control", 1, "bit")))
    verdict = generate(4, controlled=True).verify(samples=1)
    assert not verdict.ok and "switched off" in verdict.cause


@pytest.mark.parametrize("control", [[], [6, 7], [7], [0]])
def test_a_manifest_with_another_control_is_refused(tmp_path, control):
    circuit = generate(3, controlled=True)
    circuit.write(tmp_path / "f")
    (tmp_path / "f.json").write_text(json.dumps(circuit.manifest | {"control": control}))
    with pytest.raises(InputError, match="control"):
        verify(tmp_path / "f")


def test_decoding_takes_no_ideal_for_granted(cli, tmp_path):
    circuit = generate(3, controlled=True)
    circuit.write("f")
    on, off = (f"{bit}010010".zfill(circuit.cost.qubits) for bit in "10")
    (tmp_path / "counts.json").write_text(json.dumps({on: 3, off: 2}))
    result = json.loads(cli("decode", "counts.json", "--manifest", "f.json", "--json").out)
    assert [(row["shape"], row["count"]) for row in result["outcomes"]] == [([2, 1], 3)]
    assert result["invalid"] == 2 and "fidelity" not in result
    assert any("controlled" in note for note in result["notes"])


@pytest.mark.parametrize("n", [4, *slow(5)])
def test_the_cyclic_correction_leaves_invalid_words_alone_when_switched_off(tmp_path, n):
    options = {"construction": "mackey", "part": "induction", "transversal": "cyclic"}
    generate(n, controlled=True, **options).write(tmp_path / "f")
    verdict = verify(tmp_path / "f")
    assert verdict.ok and "With the control at 0: all" in verdict.covered
