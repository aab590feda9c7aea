"""What `auto` chooses is the cheapest on the measure that `--optimize` names, and grows as it should."""

import math
from itertools import product

import outside
import pytest
from marks import slow
from qiskit import QuantumCircuit

from snqft_codegen import compile, generate
from snqft_codegen.driver.options import CHOICES, Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.planning.lowering import pipeline_of
from snqft_codegen.planning.measure import Measure
from snqft_codegen.planning.survey import Survey
from snqft_codegen.support.limits import MAX_TABLE_N


def figure(options):
    """Depth takes longest to find, so it is left out unless it is asked for."""
    compilation = Compilation(options)
    if options.optimize == "depth":
        return compilation.cost.depth
    return compilation.root.qubits if options.optimize == "qubits" else compilation.counts.cx


def is_hopeless(options, best):
    survey = Survey(options, Measure(options, pipeline_of(options)))
    bounded = options.optimize != "qubits" and options.construction != "auto"
    return bounded and survey.least_of(options.construction) >= best


def losses(n, **shared):
    """The explicit choices that beat the default. Classical angles have the gates of exact tables."""
    best = figure(Options(n, **shared))
    modes = ("auto", "coherent", "table")[: 2 + (n <= MAX_TABLE_N)]
    for construction, angles in list(product(CHOICES["construction"], modes))[1:]:
        options = Options(n, construction, angles, **shared)
        if not is_hopeless(options, best) and figure(options) < best:
            yield f"{options.command()}: {figure(options):,} against {best:,}"


@pytest.mark.parametrize(
    ("optimize", "sizes"),
    [
        ("gates", [3]),
        # Each in one test, since circuits of one process share their tables.
        *slow(
            ("gates", [*range(3, 31), 50, 100]),
            ("qubits", [5, 12, 20, 31, 50, 100]),
            ("depth", [4, 7, 12, 20, 50, 100]),
        ),
    ],
)
def test_no_explicit_choice_beats_the_default(optimize, sizes):
    assert [loss for n in sizes for loss in losses(n, optimize=optimize)] == []


@pytest.mark.parametrize(
    ("n", "options"),
    [
        (6, {"construction": "mackey"}),
        (17, {"construction": "beals"}),
        *slow(
            (12, {"construction": "amplified", "part": "induction"}),
            (18, {"construction": "mackey", "bits": 4}),
            (14, {"transversal": "cyclic", "optimize": "none", "bits": 8}),
            (19, {"part": "embedding", "bits": 5}),
        ),
    ],
)
def test_auto_angles_are_never_dearer(n, options):
    costs = {angles: figure(Options(n, angles=angles, **options)) for angles in ("auto", "table", "coherent")}
    assert costs["auto"] <= min(costs["table"], costs["coherent"])


FAULT_TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}


def volume(options):
    compilation = Compilation(options)
    counts = compilation.counts
    return compilation.root.qubits * (counts.t_gates if options.clifford_t else counts.cx)


@pytest.mark.slow
@pytest.mark.parametrize("options", [{}, FAULT_TOLERANT], ids=["rotations", "clifford+t"])
@pytest.mark.parametrize("n", [4, *slow(6, 10, 20, 30, 40, 50, 100)])
def test_no_other_aim_has_less_volume(n, options):
    volumes = {aim: volume(Options(n, optimize=aim, **options)) for aim in CHOICES["optimize"]}
    assert volumes["volume"] == min(volumes.values()), volumes


def test_a_samplers_volume_is_its_own():
    volumes = {aim: volume(Options(5, optimize=aim, semiclassical=True)) for aim in CHOICES["optimize"]}
    assert volumes["volume"] == min(volumes.values()), volumes


@pytest.mark.parametrize("options", [{}, FAULT_TOLERANT], ids=["rotations", "clifford+t"])
def test_compile_keeps_a_transforms_volume(options):
    alone = generate(4, optimize="volume", **options).cost
    gate = generate(4, optimize="qubits").to_gate()
    circuit = QuantumCircuit(gate.num_qubits)
    circuit.append(gate, circuit.qubits)
    compiled = compile(circuit, optimize="volume", **options).cost
    assert (compiled.qubits, compiled.cx) == (alone.qubits, alone.cx)


@pytest.mark.slow
def test_volume_is_more_than_a_choice_among_the_other_aims():
    narrow, default = (volume(Options(30, optimize=aim, **FAULT_TOLERANT)) for aim in ("volume", "gates"))
    assert narrow < 0.75 * default


@pytest.mark.slow
def test_the_default_buys_no_t_gates_with_thousands_of_qubits():
    qubits = {
        n: Compilation(Options(n, **FAULT_TOLERANT)).root.qubits for n in (21, 25, 30, 35, 40, 50, 70, 100)
    }
    assert qubits[50] <= 2400 and qubits[100] == max(qubits.values()), qubits


def test_the_cheaper_embedding_is_chosen():
    costs = {e: figure(Options(12, "mackey", "coherent", embedding=e)) for e in CHOICES["embedding"]}
    assert costs["auto"] <= min(costs["givens"], costs["arrowhead"])


@pytest.mark.parametrize("options", [{"embedding": "givens"}, {"part": "embedding"}])
def test_options_that_need_mackey_get_it(options):
    """With coherent angles, amplified would be the cheaper."""
    assert Compilation(Options(3, angles="coherent", **options)).design.construction == "mackey"


@pytest.mark.slow
def test_the_wavefront_cuts_qiskits_depth():
    depth, gates = (
        outside.unrolled(outside.load_qasm(generate(10, optimize=o).qasm3())).depth()
        for o in ("depth", "gates")
    )
    assert depth <= 0.7 * gates


@pytest.mark.slow
@pytest.mark.parametrize("construction", ["amplified", "auto"])
def test_the_cost_at_n_100(construction):
    compilation = Compilation(Options(100, construction))
    assert compilation.counts.toffoli <= 3.2e7 and compilation.root.qubits <= 10_000


def exponent(measure, sizes=(64, 256), **options):
    small, large = (getattr(generate(n, **options).cost, measure) for n in sizes)
    return math.log(large / small, sizes[1] / sizes[0])


@pytest.mark.slow
def test_mackeys_exponents():
    options = {"construction": "mackey", "angles": "coherent", "bits": 32}
    arrowhead = exponent("toffoli", embedding="arrowhead", **options)
    assert arrowhead <= min(3.25, exponent("toffoli", embedding="givens", **options) - 0.1)
    assert exponent("depth", optimize="depth", **options) <= 2.3


@pytest.mark.slow
def test_the_amplified_exponent():
    assert exponent("toffoli", construction="amplified", angles="coherent", bits=32) <= 2.6


@pytest.mark.slow
def test_the_defaults_exponent():
    assert exponent("toffoli", (250, 1000)) <= 2.8
