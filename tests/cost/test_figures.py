"""The counts that the docs quote, pinned exactly. A change to a circuit shows here first."""

import re
from pathlib import Path

import outside
import pytest
from marks import slow
from simulate import lower

from snqft_codegen import generate, verify
from snqft_codegen.angles.mixers import ARCSINE
from snqft_codegen.arithmetic import adders, products
from snqft_codegen.arithmetic.objective import Objective
from snqft_codegen.arithmetic.polynomial import Argument, piecewise
from snqft_codegen.cost.counts import GateCounter

ROOT = Path(__file__).parents[2]

# The default circuit: n, and its CX gates and qubits.
PINNED = {
    3: (18, 6),
    4: (94, 13),
    5: (267, 22),
    6: (588, 30),
    8: (1_944, 45),
    10: (5_054, 67),
    12: (11_681, 85),
}
VARIANTS_AT_6 = [({"encoding": "one-line"}, (1_129, 30)), ({"optimize": "qubits"}, (1_045, 25))]
STATEMENTS_AT_6 = 802
TOFFOLIS_AT_32_BITS = [31, 2016, 1087, 909]  # add, multiply, divide, arcsine


def quoted(pattern, page="README.md"):
    """The numbers that a page gives at the `#` signs."""
    text = " ".join((ROOT / page).read_text().split())
    found = re.search(re.escape(pattern).replace(r"\#", r"(\d(?:[\d,.e]*\d)?)"), text)
    assert found, f"{page} no longer says {pattern!r}"
    return [float(number.replace(",", "")) for number in found.groups()]


@pytest.mark.parametrize("n", PINNED)
def test_the_default_circuit(n):
    cost = generate(n).cost
    assert (cost.cx, cost.qubits) == PINNED[n]


@pytest.mark.parametrize(("options", "pinned"), VARIANTS_AT_6)
def test_other_circuits_for_s6_are_small_and_exact(options, pinned, tmp_path):
    circuit = generate(6, **options)
    loaded = outside.unrolled(outside.load_qasm(circuit.qasm3()))
    assert (circuit.cost.cx, circuit.cost.qubits) == (loaded.count_ops()["cx"], loaded.num_qubits) == pinned
    circuit.write(tmp_path / "f", "qir")
    verdict = verify(tmp_path / "f")
    assert verdict.ok and verdict.error < 1e-10 and verdict.input_share == 1


@pytest.mark.parametrize("n", [n if n <= 8 else slow(n)[0] for n in PINNED])
def test_qiskit_counts_the_same(n):
    loaded = outside.unrolled(outside.load_qasm(generate(n).qasm3()))
    assert (loaded.count_ops()["cx"], loaded.num_qubits) == PINNED[n]


def test_the_readmes_table():
    sizes, cx, qubits = (quoted(f"| {row} |" + " # |" * 5) for row in ("n", "CX gates", "qubits"))
    assert list(zip(cx, qubits)) == [PINNED[n] for n in sizes]


def test_the_statevector_of_s6():
    qubits = PINNED[6][1]
    gibibytes = 2**qubits * 16 / 2**30
    assert quoted("n = 6 has # qubits and takes # GiB", "docs/reference/toolkits.md") == [qubits, gibibytes]


def test_the_source_for_s6_is_short():
    assert len(re.findall("[;{]", re.sub("//.*", "", generate(6).qasm3()))) == STATEMENTS_AT_6


def test_toffolis_at_32_bits():
    arcsine = piecewise(ARCSINE, Argument(33, 34, 0.5), 32, Objective.CX).circuit
    routines = adders.add(32, 32), products.multiply(32, 32), products.divide(32, 32), arcsine
    assert [GateCounter().counts(lower(sub, check=False)).toffoli for sub in routines] == TOFFOLIS_AT_32_BITS


@pytest.mark.parametrize("n", [6, *slow(100)])
def test_the_readmes_headline(n):
    cost = generate(n).cost
    figures = cost.qubits, cost.cx, cost.toffoli, cost.t, cost.depth
    rounded = [figure if figure < 10**7 else float(f"{figure:.2e}") for figure in figures]
    assert quoted(f"| {n} |" + " # |" * 5) == rounded


@pytest.mark.slow
def test_where_the_default_stops_being_exact():
    (first,) = map(int, quoted("From n = #, the default holds"))
    last_exact, rounded = (generate(n).manifest["cost"] for n in (first - 1, first))
    assert (last_exact["construction"], rounded["construction"]) == ("mackey", "amplified")
    assert last_exact["error_bound"] == 0 < rounded["error_bound"]
