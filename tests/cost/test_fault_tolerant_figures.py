import json
from pathlib import Path

import pytest
from marks import slow

from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation

PAGE = Path(__file__).parents[2] / "docs" / "reference" / "fault-tolerant.md"


@pytest.mark.parametrize(
    ("n", "most", "qubits"),
    [(10, 4e4, 400), (20, 4e5, 1200), *slow((50, 6e6, 2400), (100, 3.7e7, 3000), (1000, 2.4e10, 25_000))],
)
def test_t_gates_and_qubits_stay_under_their_ceilings(n, most, qubits):
    compilation = Compilation(Options(n, gate_set="clifford+t", uncompute="measure"))
    counts = compilation.counts
    assert counts.rotations == 0 and 0 < counts.t_gates <= most and compilation.cost.qubits <= qubits


def test_the_manual_has_the_figures_for_n_10(cli):
    options = "--gate-set", "clifford+t", "--uncompute", "measure", "--physical", "--json"
    row = json.loads(cli("estimate", "--n", 10, *options).out)
    cells = [f"{row[key]:,}" for key in ("n", "qubits", "t", "toffoli", "t_depth", "physical_qubits")]
    line = f"| {' | '.join(cells)} | {row['runtime_seconds']:.3g} s |"
    assert line in PAGE.read_text(encoding="utf-8"), "run benchmarks/fault_tolerant.py"
