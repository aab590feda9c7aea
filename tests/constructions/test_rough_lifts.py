"""Where a level measures whether it failed, the error of its lift counts only to second order."""

import math
from collections import Counter
from dataclasses import replace

import pytest
from forcing import force_methods
from outside import definition, qirrunner_shots
from qiskit import qasm2, qasm3

from snqft_codegen import InputError, generate, probabilities, verify
from snqft_codegen.angles import lift_lookup
from snqft_codegen.constructions import amplified
from snqft_codegen.constructions.amplified import passes
from snqft_codegen.constructions.checks import level_error
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.driver.verifying_pieces import verify_pieces
from snqft_codegen.ir.gates import settle
from snqft_codegen.ir.nodes import Gate
from snqft_codegen.ir.traverse import call_graph, walk
from snqft_codegen.symmetric.embedding import weight_ratios
from snqft_codegen.symmetric.partitions import dimension, partitions

ROUGH = {"construction": "amplified", "uncompute": "measure"}
IDENTITY = (settle(0),)
WAYS = [{}, {"inverse": True}, {"controlled": True}, {"controlled": True, "inverse": True}]


@pytest.fixture(autouse=True)
def looked_up(monkeypatch):
    """Exact mixers, so that all the error is the lifts'."""
    force_methods(monkeypatch, lift="lookup", mixer="table")
    yield
    lift_lookup.lift.cache_clear()


def roughen(monkeypatch, by, declared):
    """Make the first corner's amplitude too large by this part, beside those of the others."""

    def ratios(*contents):
        (above, below), *others = weight_ratios(*contents)
        return [(above * (1 + by) ** 2, below), *others]

    monkeypatch.setattr(lift_lookup, "weight_ratios", ratios)
    monkeypatch.setattr(lift_lookup, "roughness", lambda *_: declared)
    lift_lookup.lift.cache_clear()


def disable(monkeypatch, name, body=IDENTITY):
    """The default is an identity, since a call of nothing is dropped, and its error bound with it."""
    check = getattr(amplified, name)
    monkeypatch.setattr(amplified, name, lambda *args: replace(check(*args), body=body))


@pytest.fixture
def measured(tmp_path, monkeypatch):
    """The error of level 4 with a lift of this roughness, and its bound."""

    def measure(roughness, **options):
        roughen(monkeypatch, roughness, roughness)
        circuit = generate(4, part="induction", bits=24, epsilon=0.5, **ROUGH, **options)
        circuit.write(tmp_path / "f.qasm")
        return verify(tmp_path / "f.qasm", epsilon=1e-9).error, circuit.cost.error_bound

    return measure


@pytest.mark.parametrize("way", WAYS, ids=str)
def test_the_error_falls_with_the_square_of_the_roughness(measured, way):
    errors, bounds = zip(*(measured(roughness, **way) for roughness in (3e-2, 3e-3, 3e-4)))
    assert all(bound / 20 < error <= bound for error, bound in zip(errors, bounds))
    factor = 1.07 * 1.5**2 / (1 - 1.21 / 4)  # for three passes
    assert bounds == pytest.approx([factor * 9e-4, factor * 9e-6, factor * 9e-8])
    assert [errors[0] / errors[1], errors[1] / errors[2]] == pytest.approx([100, 100], rel=0.1)


@pytest.mark.parametrize("way", WAYS, ids=str)
def test_without_its_check_the_error_is_first_order(measured, monkeypatch, way):
    disable(monkeypatch, "check_input" if way.get("inverse") else "check_success")
    error, bound = measured(3e-3, **way)
    assert error > 1e-3 > 30 * bound


def test_the_bound_of_a_level_covers_its_chance_of_failing():
    for n in (2, 5, 11, 100, 1000):
        angle = math.pi / 2 / passes(n)
        for by in (-0.1, -1e-3, 1e-3, 0.1):
            failure = math.cos(passes(n) * math.asin(math.sin(angle) * (1 + by))) ** 2
            assert 0.6 < 1.07 * failure / level_error(abs(by), passes(n)) <= 1


def test_a_lift_is_held_to_its_roughness(monkeypatch):
    options = Options(4, epsilon=1e-3, **ROUGH)
    roughen(monkeypatch, 1e-3, declared=2e-3)
    assert verify_pieces(replace(options, bits=20), 1, 0).ok
    roughen(monkeypatch, 1e-3, declared=2e-4)
    assert verify_pieces(replace(options, bits=20), 1, 0).cause.startswith("successors_of")


@pytest.mark.parametrize("name", ["check_input", "check_success"])
def test_a_check_that_measures_nothing_fails_its_probe(monkeypatch, name):
    disable(monkeypatch, name)
    assert verify_pieces(Options(4, **ROUGH), 1, 0).cause.startswith(name)


@pytest.mark.parametrize("way", WAYS, ids=str)
def test_the_joins_tell_a_check_that_is_not_called(monkeypatch, way):
    monkeypatch.setattr("snqft_codegen.driver.verifying_pieces._WHOLE_PER_SAMPLE", 0)
    assert verify_pieces(Options(4, **ROUGH, **way), 1, 0).ok
    disable(monkeypatch, "check_input" if way.get("inverse") else "check_success", body=())
    cause = verify_pieces(Options(4, **ROUGH, **way), 1, 0).cause
    assert cause.startswith("induce_") and ("backwards" in cause) == ("inverse" in way)


def test_only_amplified_levels_that_may_measure_are_rough():
    def checks(**options):
        subs = call_graph(Compilation(Options(4, **options)).root)
        return any(type(op) is Gate and op.name == "discard" for sub in subs for op in walk(sub.body))

    assert checks(**ROUGH)
    assert not checks(construction="amplified")
    assert not checks(construction="beals", uncompute="measure")
    rough, fine = (
        Compilation(Options(4, "amplified", uncompute=u)).design.bits for u in ("measure", "unitary")
    )
    assert rough < 0.65 * fine


@pytest.mark.parametrize(
    ("target", "form"),
    [
        ("qasm3", {}),
        ("qasm3", {"flat": True}),
        ("qasm3", {"compact": True}),
        ("qasm2", {}),
        ("qir-text", {}),
        ("qir", {}),
        ("qir-text", {"qir_version": 1}),
        ("qir-text", {"compact": True}),
    ],
    ids=str,
)
def test_every_form_verifies(tmp_path, target, form):
    generate(3, **ROUGH).write(tmp_path / "f", target, **form)
    verdict = verify(tmp_path / "f")
    assert verdict.ok, verdict.cause


@pytest.mark.slow
def test_qiskit_finds_the_measurements_that_are_counted(tmp_path):
    circuit = generate(3, measure="none", **ROUGH)
    circuit.write(tmp_path / "2", "qasm2")
    circuit.write(tmp_path / "3", "qasm3")
    for loaded in circuit.to_qiskit(), qasm2.load(tmp_path / "2"), qasm3.load(tmp_path / "3"):
        found = loaded.count_ops()
        assert found["measure"] == found["reset"] == circuit.cost.measurements
        assert found["measure"] - found["if_else"] == 2 * 4  # four in each level


def on_qdk(circuit, shots, **form):
    from qdk import openqasm

    results = openqasm.run(circuit.qasm3(**form), shots=shots, seed=1)
    return [[int(str(bit) == "One") for bit in (shot if form else shot[0])] for shot in results]


def on_qirrunner(circuit, shots, **form):
    return qirrunner_shots(circuit.qir_bitcode(**form), shots)


@pytest.mark.parametrize("simulate", [on_qdk, on_qirrunner])
@pytest.mark.parametrize("form", [{}, {"compact": True}], ids=str)
def test_other_simulators_give_the_right_distribution(simulate, form):
    circuit, shots = generate(3, epsilon=1e-3, permutation=[2, 3, 1], **ROUGH), 100
    expected = {
        tuple(basis >> qubit & 1 for qubit in circuit.manifest["measured"]): shots * amplitude**2
        for basis, amplitude in definition(circuit.manifest, (1, 2, 0)).items()
        if abs(amplitude) > 1e-9
    }
    counts = Counter(map(tuple, simulate(circuit, shots, **form)))
    assert counts.keys() <= expected.keys()
    chi_squared = sum((counts[bits] - mean) ** 2 / mean for bits, mean in expected.items())
    assert chi_squared < len(expected) + 4 * math.sqrt(2 * len(expected))


def test_probabilities_leave_out_only_the_shots_that_fail(monkeypatch):
    circuit = generate(3, epsilon=1e-3, **ROUGH)
    found = probabilities(circuit.to_qiskit())
    assert 1e-9 < 1 - sum(found.values()) <= circuit.cost.error_bound
    shapes = dict.fromkeys(partitions(3), 0.0)
    for key, chance in found.items():
        shapes[tuple(circuit.decode(key).shape)] += chance
    assert shapes == pytest.approx({s: dimension(s) ** 2 / 6 for s in shapes}, abs=circuit.cost.error_bound)

    roughen(monkeypatch, 0.5, declared=0.5)
    with pytest.raises(InputError, match="cannot be followed"):
        probabilities(generate(3, bits=12, **ROUGH).to_qiskit())
