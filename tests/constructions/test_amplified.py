"""The amplified construction, alone and above Mackey's levels. test_transforms.py has what all share."""

import json
import math
from random import Random

import pytest
from forcing import end_tables, force_split
from marks import slow

from snqft_codegen import generate, verify
from snqft_codegen.constructions.amplified import passes
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.simulation.from_ir import listing_of
from snqft_codegen.symmetric.partitions import dimension, partitions
from snqft_codegen.symmetric.permutations import from_digits
from snqft_codegen.symmetric.sampling import typical_shapes, uniform_tableau
from snqft_codegen.verification.comparison import Comparer


@pytest.fixture
def checked(tmp_path):
    def run(circuit, target="qasm3", **form):
        circuit.write(tmp_path / "f", target, **form)
        verdict = verify(tmp_path / "f", samples=2)
        assert verdict.ok, verdict.cause
        return verdict

    return run


def amplified(n, **options):
    return generate(n, construction="amplified", **options)


def test_the_passes_are_the_fewest_that_suffice():
    for n in range(2, 1025):
        fewest = math.pi / 2 / math.asin(n**-0.5)
        assert passes(n) % 2 and fewest - 1e-9 <= passes(n) < fewest + 2 - 1e-9


def test_each_level_attempts_once_a_pass():
    calls = {share.name: share.calls for share in Compilation(Options(11, "amplified")).shares()}
    assert [calls[f"attempt_{n}"] for n in range(2, 12)] == [3, 3, 3, 5, 5, 5, 5, 5, 5, 7]


@pytest.mark.slow
@pytest.mark.parametrize("n", [11, 12])
def test_typical_shapes(n):
    """With no work budget, under which `verify` leaves out most of these wide cases."""
    compilation, rng = Compilation(Options(n, "amplified", "table")), Random(n)
    comparer = Comparer(listing_of(compilation.root), compilation.manifest, 1e-10)
    for shape, last_digit in zip(typical_shapes(n, 3, rng), (n - 1, n // 2, 2)):
        assert dimension(shape) > max(map(dimension, partitions(n))) / 10
        digits = [*(rng.randrange(m) if m <= 4 else 0 for m in range(1, n)), last_digit]
        case = comparer.sides.projected(from_digits(digits, "insertion"), uniform_tableau(shape, rng))
        (outcome,) = comparer.compare([case], math.inf)
        assert outcome.error < 1e-10


@pytest.mark.parametrize("angles", ["table", "classical"])
@pytest.mark.parametrize(
    ("target", "form"),
    [("qir", {}), *slow(("qasm3", {}), ("qir-text", {}), ("qir-text", {"qir_version": 1}))],
)
def test_every_nested_target(checked, angles, target, form):
    """Level 5 is the first whose damping is no arctangent."""
    verdict = checked(amplified(5, angles=angles, part="induction"), target, **form)
    assert (verdict.mode, verdict.tolerance) == ("exhaustive", 1e-10)


@pytest.mark.parametrize(("target", "form"), [("qasm3", {"flat": True}), ("qasm2", {})])
def test_every_flat_target(checked, target, form):
    assert checked(amplified(4), target, **form).tolerance == 1e-10


def test_the_damping_is_defined_only_where_it_is_called():
    for n in (4, 5):
        circuit = amplified(n, angles="classical")
        assert ("def snqft_damping(" in circuit.qasm3()) == (n == 5)
        assert ("define double @snqft_damping(" in circuit.qir_text()) == (n == 5)


@pytest.mark.parametrize(
    "options",
    [
        {"optimize": "depth", "encoding": "one-line"},
        {"optimize": "qubits", "transversal": "cyclic"},
        {"optimize": "none", "transversal": "cyclic"},
        {"inverse": True, "encoding": "one-line", "keep_shape": True},
        {"inverse": True, "part": "induction", "transversal": "cyclic"},
    ],
)
@pytest.mark.parametrize("n", [4, *slow(6)])
def test_other_modes(checked, n, options):
    verdict = checked(amplified(n, angles="table", **options))
    assert (verdict.input_share, verdict.tolerance) == (1, 1e-10)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("last_low", "options"),
    [
        (3, {}),
        (4, {"optimize": "depth", "transversal": "cyclic"}),
        *slow(
            (3, {"optimize": "depth"}),
            (3, {"transversal": "cyclic", "optimize": "none"}),
            (2, {"transversal": "cyclic", "inverse": True, "keep_shape": True}),
            (4, {"optimize": "qubits", "encoding": "one-line"}),
            (3, {"angles": "classical"}),
        ),
    ],
)
@pytest.mark.parametrize("n", [5, *slow(7)])
def test_above_mackeys_levels(checked, monkeypatch, n, last_low, options):
    force_split(monkeypatch, last_low, n)
    circuit = generate(n, **{"angles": "table", **options})
    cost = circuit.manifest["cost"]
    assert cost["construction"] == "amplified"
    assert cost["levels"] == f"mackey 2-{last_low}, amplified {last_low + 1}-{n}"
    verdict = checked(circuit, "qir")
    assert (verdict.input_share, verdict.tolerance) == (1, 1e-10)
    assert circuit.verify(samples=1).ok


@pytest.mark.parametrize(("n", "last_low"), [(4, 2), *slow((6, 3))])
def test_every_stage_of_a_large_default_circuit(checked, monkeypatch, n, last_low):
    """Mackey, then a lift by table, and then one that recalls its memory from the shape."""
    force_split(monkeypatch, last_low, n)
    end_tables(monkeypatch, lift=last_low)
    circuit = generate(n, epsilon=1e-2)
    assert circuit.manifest["cost"]["methods"].endswith(f", coherent {last_low + 1}-{n - 1}")
    verdict = checked(circuit)
    assert verdict.input_share == 1 and 1e-10 < verdict.error <= circuit.cost.error_bound <= 5e-3


def test_a_manifest_cannot_pass_off_an_exact_hybrid_as_rounded(tmp_path, monkeypatch):
    force_split(monkeypatch, 2, 3)
    generate(3).write(tmp_path / "f")
    manifest = json.loads((tmp_path / "f.json").read_text())
    manifest["cost"].update(angles="mixed", error_bound=1e-7)
    (tmp_path / "f.json").write_text(json.dumps(manifest))
    verdict = verify(tmp_path / "f")
    assert (verdict.ok, verdict.tolerance) == (False, 1e-10)
    assert "the file's header has table" in verdict.cause
