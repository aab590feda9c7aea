"""Samplers with table angles, as Qiskit reads their files."""

import pytest
from branching import distance, distribution, random_case
from qiskit import qasm3

import snqft_codegen as snqft

slow = pytest.mark.slow


def sampler(n, **options):
    return snqft.generate(n, semiclassical=True, permutation="none", **options)


@pytest.mark.parametrize(
    ("n", "options"),
    [
        *((n, {}) for n in (2, 3, 4, 5)),
        pytest.param(6, {}, marks=slow),
        (4, {"measure": "shape"}),
        pytest.param(5, {"measure": "shape"}, marks=slow),
        (4, {"keep_shape": True}),
        (4, {"encoding": "one-line"}),
        (4, {"transversal": "cyclic"}),
        (4, {"uncompute": "measure"}),
        *((4, {"optimize": aim}) for aim in ("qubits", "depth", "none")),
        *(pytest.param(3, {"construction": name}, marks=slow) for name in ("beals", "amplified")),
    ],
    ids=str,
)
def test_the_distribution_is_the_definitions(n, options):
    circuit = sampler(n, **options)
    start, expected = random_case(circuit)
    assert distance(distribution(qasm3.loads(circuit.qasm3()), start), expected) < 1e-10


def test_flat_files_and_qiskit_circuits_agree():
    circuit = sampler(4)
    start, expected = random_case(circuit)
    for loaded in (qasm3.loads(circuit.qasm3(flat=True)), circuit.to_qiskit()):
        assert distance(distribution(loaded, start), expected) < 1e-10


def test_clifford_t_is_within_epsilon():
    circuit = sampler(4, gate_set="clifford+t", epsilon=1e-3)
    start, expected = random_case(circuit)
    assert distance(distribution(circuit.to_qiskit(), start), expected) < 5e-4


def test_a_condition_on_the_wrong_value_shows():
    circuit = sampler(4)
    start, expected = random_case(circuit)
    head, _, tail = circuit.qasm3().rpartition("if (c[")
    assert distance(distribution(qasm3.loads(f"{head}if (!c[{tail}"), start), expected) > 1e-3


@pytest.mark.parametrize(("n", "cx"), [(3, 7), (4, 50), (5, 160), (6, 390)])
def test_one_shot_runs_few_cx(n, cx):
    assert sampler(n).cost.cx <= cx


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"inverse": True}, "inverse=True"),
        ({"controlled": True}, "controlled=True"),
        ({"part": "induction"}, "`part`"),
        ({"measure": "none"}, '"all" or "shape"'),
        ({"angles": "coherent"}, "no angles on qubits"),
        ({"angles": "classical", "construction": "mackey"}, "have not been measured"),
    ],
)
def test_what_cannot_be_sampled_is_refused(options, message):
    with pytest.raises(snqft.InputError, match=message):
        snqft.generate(4, semiclassical=True, **options)


def test_forms_that_cannot_hold_it_are_refused():
    for call, message in [
        (sampler(3).qasm2, "single bit"),
        (sampler(3).to_gate, "needs a unitary"),
        (sampler(3, angles="classical").to_qiskit, 'angles="table"'),
        (lambda: sampler(3, angles="classical").qasm3(flat=True), 'angles="table"'),
    ]:
        with pytest.raises(snqft.InputError, match=message):
            call()
