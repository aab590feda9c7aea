"""The guide to hardware: its snippets, its example, its table, and its advice on transpiling."""

import re
import runpy
from pathlib import Path

import outside
import pytest
from qiskit import QuantumCircuit, transpile
from qiskit.quantum_info import Statevector
from qiskit.transpiler import CouplingMap

import snqft_codegen as snqft

ROOT = Path(__file__).parent.parent.parent
PAGE = (ROOT / "docs" / "guide" / "hardware.md").read_text(encoding="utf-8")
NATIVE = ["cz", "rz", "sx", "x"]


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "benchmarks")
    return runpy.run_path(str(ROOT / "benchmarks" / "hardware.py"))


def test_the_table_has_the_row_of_s3(script):
    assert script["table"](script["HEADINGS"], [script["costs"](3, False)]) in PAGE, (
        "run benchmarks/hardware.py"
    )


def test_the_yield_counts_conditional_gates(script):
    circuit = QuantumCircuit(2, 1)
    circuit.cz(0, 1)
    circuit.sx(0)
    circuit.measure(0, 0)
    with circuit.if_test((0, 1)):
        circuit.cz(0, 1)
    assert script["expected_yield"](script["operations"](circuit)) == pytest.approx(0.997**2 * 0.9998 * 0.99)


@pytest.mark.parametrize("n", [3, 4, *(pytest.param(n, marks=pytest.mark.slow) for n in (5, 6))])
def test_higher_levels_keep_the_probabilities_of_small_circuits(n):
    circuit = snqft.generate(n, permutation="(1 2 3)").to_qiskit()
    opened = transpile(circuit, basis_gates=["cx", "ry", "x", "z", "h", "t", "tdg"], optimization_level=0)
    angles = {abs(gate.params[0]) for gate in opened.get_instructions("ry")}
    assert min(angle for angle in angles if angle > 1e-12) > 0.07

    exact = snqft.probabilities(circuit)
    lattice = CouplingMap.from_grid(6, 6) if n < 6 else None  # routed, S_6 spreads too far to simulate
    for level in 2, 3:
        optimized = transpile(
            circuit, basis_gates=NATIVE, coupling_map=lattice, optimization_level=level, seed_transpiler=1
        )
        assert outside.total_variation(snqft.probabilities(optimized), exact) < 1e-10


def test_level_2_drops_a_tiny_controlled_rotation():
    circuit = QuantumCircuit(2)
    circuit.cry(1e-5, 0, 1)
    ops = [transpile(circuit, basis_gates=NATIVE, optimization_level=level).count_ops() for level in (1, 2)]
    assert [counts.get("cz", 0) for counts in ops] == [2, 0]


@pytest.mark.slow
def test_the_snippets_run_and_show_what_the_page_says():
    pytest.importorskip("qiskit_ibm_runtime")
    names = {}
    for snippet in re.findall(r"^```python slow\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL):
        exec(snippet, names)

    scores, half, trip = names["scores"], names["half"], names["trip"]
    assert 0.7 < scores["valid_share"] == sum(names["kept"].values()) / 500 < 1
    assert scores["postselected_fidelity"] > 0.9
    assert round(scores["noise_fidelity"], 2) == 0.65
    assert round(snqft.generate(3, permutation="231").score({"010001": 1})["noise_fidelity"], 2) == 0.96

    def cz(circuit, level=2):
        routed = transpile(circuit, names["backend"], optimization_level=level, seed_transpiler=1)
        return routed.count_ops().get("cz", 0)

    assert cz(half) < cz(half, level=1)
    assert cz(half.compose(half.inverse())) < 1.5 * cz(half) < cz(trip)
    assert sum(Statevector(half).probabilities() ** 2) == pytest.approx(5 / 18)
    assert 0.5 < names["survival"] < 1


@pytest.mark.slow
def test_the_example_stands_out_from_noise(capsys):
    pytest.importorskip("qiskit_ibm_runtime")
    runpy.run_path(str(ROOT / "examples" / "ibm_fake_backend.py"), run_name="__main__")
    lines = capsys.readouterr().out.splitlines()
    assert [line[:3] for line in lines] == ["S_3", "S_4"]
    for line in lines:
        valid, fidelity, error, noise = map(float, re.findall(r"\d\.\d+", line))
        assert 0.3 < valid < 1
        assert fidelity > noise + 5 * error
