"""Angles computed on qubits: whole files, the embedding's gates, and its bit-exact models."""

import re
from random import Random

import outside
import pytest
from embedding_model import hard_shapes, model_error
from forcing import end_tables
from marks import slow
from models import run_models
from qiskit import qasm3
from simulate import run_classical, run_states

from snqft_codegen import generate, verify
from snqft_codegen.angles.coherent.corners import Room
from snqft_codegen.angles.coherent.embedding import METHODS, embedding_angles
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.ir.nodes import Table
from snqft_codegen.ir.traverse import call_graph, walk
from snqft_codegen.manifest import pack
from snqft_codegen.registers.row_code import RowCode
from snqft_codegen.simulation.from_ir import listing_of
from snqft_codegen.symmetric.fourier import embed
from snqft_codegen.symmetric.partitions import partitions, removable_rows

WAYS = {
    "givens": {"embedding": "givens"},
    "arrowhead": {"embedding": "arrowhead"},
    "beals": {"construction": "beals"},
    "amplified": {"construction": "amplified"},
}
every_way = pytest.mark.parametrize("way", WAYS)
both_embeddings = pytest.mark.parametrize("method", METHODS)


def coherent(n, **options):
    return generate(n, angles="coherent", **options)


@every_way
@pytest.mark.parametrize(
    ("n", "epsilon"),
    [(3, 1e-3), *slow((4, 1e-3), (5, 1e-3), (4, 1e-6))],
)
def test_the_file_is_within_half_epsilon(way, n, epsilon, tmp_path):
    circuit = coherent(n, epsilon=epsilon, **WAYS[way])
    circuit.write(tmp_path / "f")
    verdict = verify(tmp_path / "f")
    assert verdict.mode == "exhaustive"
    assert 0 < verdict.error <= circuit.cost.error_bound <= epsilon / 2 == verdict.tolerance


@pytest.mark.slow
@pytest.mark.parametrize(
    "options",
    [
        {"optimize": "depth"},
        {"optimize": "qubits", "embedding": "givens"},
        {"optimize": "qubits", "construction": "beals", "transversal": "cyclic"},
        {"transversal": "cyclic", "inverse": True, "optimize": "none"},
        {"optimize": "qubits", "construction": "amplified", "encoding": "one-line"},
        {"optimize": "depth", "construction": "amplified", "transversal": "cyclic", "inverse": True},
        {"construction": "amplified", "part": "induction"},
    ],
)
def test_other_modes(options, tmp_path):
    coherent(4, epsilon=1e-2, **{"construction": "mackey", **options}).write(tmp_path / "f")
    verdict = verify(tmp_path / "f")
    assert verdict.ok and verdict.error < 5e-3


@pytest.mark.slow
@every_way
def test_qiskit_loads_n3(way):
    circuit = coherent(3, epsilon=1e-3, **WAYS[way])
    assert outside.unrolled(qasm3.loads(circuit.qasm3())).count_ops()["cx"] == circuit.cost.cx


@pytest.mark.parametrize("way", ["arrowhead", *slow("givens", "beals", "amplified")])
def test_qdk_runs_n3(way):
    circuit = coherent(3, epsilon=1e-3, permutation="231", measure="none", **WAYS[way])
    state = outside.qdk_state(circuit.qasm3())
    assert outside.distance(state, outside.definition(circuit.manifest, (1, 2, 0))) < 5e-4


@every_way
def test_the_estimate_counts_the_flattened_file(way):
    circuit = coherent(3, bits=6, measure="none", **WAYS[way])
    calls = re.findall(r"call void @__quantum__qis__([a-z]+)__\w+\((.*)\)", circuit.qir_text())
    ready = {}
    for _, arguments in calls:
        qubits = re.findall(r"i64 (\d+)", arguments)
        ready.update(dict.fromkeys(qubits, 1 + max(ready.get(qubit, 0) for qubit in qubits)))
    cost = circuit.cost
    assert (len(calls), sum(name == "cx" for name, _ in calls)) == (cost.gates, cost.cx)
    assert max(ready.values()) == cost.depth
    assert max(map(int, ready)) < cost.qubits


@pytest.mark.slow
@pytest.mark.parametrize("construction", ["mackey", *slow("amplified")])
def test_coherent_bitcode(tmp_path, construction):
    coherent(3, epsilon=0.1, construction=construction).write(tmp_path / "f", "qir")
    assert verify(tmp_path / "f").ok


def test_a_word_too_short_fails_verification(tmp_path):
    coherent(3, bits=4, construction="beals").write(tmp_path / "f")
    verdict = verify(tmp_path / "f")
    assert not verdict and "raise --bits" in verdict.covered


@every_way
def test_no_table_on_the_coherent_path(way):
    root = Compilation(
        Options(12, angles="coherent", transversal="cyclic", optimize="none", **WAYS[way])
    ).program.root
    subs = call_graph(root)
    assert not any(isinstance(op, Table) for sub in subs for op in walk(sub.body))
    assert not any("lookup" in sub.name for sub in subs)


@both_embeddings
@pytest.mark.parametrize("n", [7, *slow(11, 13, 16, 24)])
def test_the_embeddings_gates(method, n):
    epsilon = 1e-4
    compilation = Compilation(
        Options(n, part="embedding", angles="coherent", embedding=method, epsilon=epsilon)
    )
    layout = compilation.program.inputs
    shapes = partitions(n - 1) if n < 12 else hard_shapes(n - 1, Random(n), 4).values()
    cases = [(shape, removed) for shape in shapes for removed in (None, *removable_rows(shape))]
    starts = [pack(layout, {"shape": s, "corner": [0 if r is None else r + 1]}) for s, r in cases]
    states = run_states(listing_of(compilation.root), [{start: 1} for start in starts])
    for (shape, removed), state in zip(cases, states):
        exact = {
            pack(layout, {"shape": shape, "corner": [row]}): v for row, v in embed(shape, removed).items()
        }
        assert outside.distance(state, exact) < epsilon / 2


@both_embeddings
def test_the_models_are_bit_exact_for_the_whole_decomposition(method):
    angles = embedding_angles(6, method, 8, False)
    inputs = [(RowCode(6).encode(shape), 0, 0, 0) for shape in partitions(6)]
    assert run_classical(angles, inputs) == [run_models(angles, values) for values in inputs]


@pytest.mark.slow
@pytest.mark.parametrize(("method", "n"), [("givens", 100), ("arrowhead", 100), *slow(("arrowhead", 1000))])
def test_the_embeddings_models(method, n):
    compilation = Compilation(Options(n, part="embedding", angles="coherent", embedding=method, epsilon=1e-6))
    bits = compilation.design.bits
    budget = METHODS[method](Room.for_boxes(n - 1), bits).error
    assert budget <= 5e-7
    for name, shape in hard_shapes(n - 1, Random(n), 3).items():
        assert sum(shape) == n - 1
        assert model_error(shape, method, bits) < budget, name


@pytest.mark.parametrize(
    ("options", "methods"),
    [
        ({"construction": "mackey", "embedding": "arrowhead"}, "embedding: table 1-2, arrowhead 3-3"),
        ({"construction": "beals"}, "mixer: table 2-2, arcsine 3-3; lift: table 1-2, coherent 3-3"),
    ],
    ids=["mackey", "beals"],
)
def test_a_mixed_transform(tmp_path, monkeypatch, options, methods):
    """Tables lose only at large n, so here they are ruled out early."""
    end_tables(monkeypatch, embedding=2, lift=2, mixer=2)
    circuit = generate(4, epsilon=1e-2, **options)
    assert (circuit.manifest["cost"]["angles"], circuit.manifest["cost"]["methods"]) == ("mixed", methods)
    circuit.write(tmp_path / "f")
    verdict = verify(tmp_path / "f")
    assert verdict.ok and 1e-10 < verdict.error < circuit.cost.error_bound
