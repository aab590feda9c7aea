"""Blocks as Bloqs, counted and simulated by Qualtran. All but the first test need the extra `qualtran`."""

import re
import sys
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from qiskit.quantum_info import Operator

from snqft_codegen import InputError, generate, representation, uniform_superposition
from snqft_codegen.arithmetic.lookup import lookup
from snqft_codegen.arithmetic.objective import Objective
from snqft_codegen.cost.counts import GateCounter
from snqft_codegen.passes.pipeline import pipeline_for
from snqft_codegen.passes.target import Target

FAULT_TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}


@pytest.fixture
def counting():
    return pytest.importorskip("qualtran.resource_counting")


def test_the_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "qualtran", None)
    for block in generate(2), uniform_superposition(2):
        with pytest.raises(InputError, match=r"\[qualtran\]"):
            block.to_bloq()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("n", "options"),
    [
        *(
            (n, {"gate_set": gate_set, "uncompute": uncompute})
            for n in (1, 6)
            for gate_set in ("rotations", "clifford+t")
            for uncompute in ("unitary", "measure")
        ),
        (5, {"construction": "beals", "angles": "coherent", "bits": 48}),  # angles below 1e-12
        (5, {"optimize": "qubits", "synthesis": "gradient", **FAULT_TOLERANT}),
        (5, {"construction": "amplified", "angles": "coherent", **FAULT_TOLERANT}),  # with rough lifts
        (100, FAULT_TOLERANT),
    ],
    ids=str,
)
def test_qualtran_counts_what_we_do(counting, n, options):
    circuit = generate(n, **options)
    cost, bloq = circuit.cost, circuit.to_bloq()
    found = counting.get_cost_value(bloq, counting.QECGatesCost())
    assert (found.and_bloq, found.and_bloq + found.toffoli) == (cost.ands, cost.toffoli)
    assert (found.measurement, found.rotation) == (cost.measurements, cost.rotations)
    exact_t = circuit._compilation.counts.t_gates if cost.t_is_estimate else cost.t
    assert found.total_t_count(ts_per_rotation=0) == exact_t
    assert counting.get_cost_value(bloq, counting.QubitCount()) == cost.qubits

    backwards = GateCounter().counts(circuit._compilation.root, inverse=True)
    found = counting.get_cost_value(bloq.adjoint(), counting.QECGatesCost())
    assert found.total_t_count(ts_per_rotation=0) == backwards.t_gates
    assert found.measurement == backwards.measurements


@pytest.mark.slow
def test_a_component_is_counted_too(counting):
    block = representation(4)
    counts = GateCounter().counts(block._build.root)
    found = counting.get_cost_value(block.to_bloq(), counting.QECGatesCost())
    assert (found.total_t_count(ts_per_rotation=0), found.rotation) == (counts.t_gates, counts.rotations)
    assert [register.name for register in block.to_bloq().signature] == ["group", "word"]


@pytest.mark.slow
@pytest.mark.parametrize("construction", ["auto", "amplified"])
def test_every_decomposition_is_valid_and_matches_its_call_graph(counting, construction):
    from qualtran.resource_counting.generalizers import ignore_alloc_free, ignore_split_join
    from qualtran.testing import assert_valid_bloq_decomposition

    circuit = generate(
        4, construction=construction, synthesis="gradient", bits=5, epsilon=0.1, **FAULT_TOLERANT
    )
    root = circuit.to_bloq()
    assert {"work", "gradient"} == set(circuit.registers) - {register.name for register in root.signature}
    bloqs = [bloq for bloq in root.call_graph()[0] if type(bloq) is type(root)]
    assert len(bloqs) > 20
    for bloq in bloqs:
        assert_valid_bloq_decomposition(bloq)
        wired = [instance.bloq for instance in bloq.decompose_bloq().bloq_instances]
        kept = Counter(b for b in wired if ignore_split_join(b) and ignore_alloc_free(b))
        assert kept == bloq.bloq_counts()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("make", "unitary"),
    [
        (lambda: generate(3), None),
        (
            lambda: generate(3, encoding="one-line", uncompute="measure"),
            lambda: generate(3, encoding="one-line"),
        ),
        (lambda: generate(3, gate_set="clifford+t", epsilon=0.1), None),
        (lambda: uniform_superposition(3), None),
    ],
)
def test_the_tensor_is_the_gate(counting, make, unitary):
    block = make()
    widths = [width for name, width in block.registers.items() if name != "work"]
    sizes = [1 << width for width in reversed(widths)]
    # Qiskit's first register is the least significant, and Qualtran's the most.
    order = np.arange(1 << sum(widths)).reshape(sizes).transpose().ravel()
    expected = Operator((unitary() if unitary else block).to_gate()).data[np.ix_(order, order)]
    bloq = block.to_bloq()
    assert np.allclose(bloq.tensor_contract(), expected)
    assert np.allclose(bloq.adjoint().tensor_contract(), expected.conj().T)


@pytest.mark.slow
@pytest.mark.parametrize("objective", list(Objective))
def test_a_lookup_and_its_adjoint_simulate_classically(counting, objective):
    table = dict(enumerate([5, 0, 3, 6, 1, 7, 4, 4]))
    source = lookup("table", "", table, 3, 3, objective, gated=False)
    from snqft_codegen.interop.qualtran.subroutines import SubroutineBloq

    bloq = SubroutineBloq(pipeline_for(Target(clifford_t=True, measures=True)).lower(source))
    names = [register.name for register in bloq.signature]
    for address, value in table.items():
        start = dict.fromkeys(names, 0) | {"address": address}
        end = dict(zip(names, bloq.call_classically(**start)))
        assert (end["address"], end["value"]) == (address, value)
        assert bloq.adjoint().call_classically(**end) == tuple(start.values())


@pytest.mark.slow
def test_the_example_in_the_manual(counting):
    page = Path(__file__).parents[2] / "docs" / "reference" / "fault-tolerant.md"
    (code,) = re.findall(r"^```py\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)
    exec(code, names := {})
    algorithm, cost = names["algorithm"], names["fourier"].cost
    assert counting.get_cost_value(algorithm, counting.QECGatesCost()).measurement == cost.measurements
