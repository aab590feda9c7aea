"""The examples' answers, against characters by the Murnaghan–Nakayama rule."""

import ast
import io
import math
import runpy
from collections import Counter
from contextlib import redirect_stdout
from dataclasses import replace
from functools import cache
from itertools import combinations, permutations
from pathlib import Path

import numpy as np
import outside
import pytest

import snqft_codegen as snqft
from snqft_codegen.interop.qiskit.phased import PhasedBuilder
from snqft_codegen.ir.angles import PI
from snqft_codegen.ir.nodes import Gate
from snqft_codegen.symmetric.partitions import partitions

EXAMPLES = Path(__file__).parent.parent / "examples"


def character(shape, cycles):
    def on_beads(beads, cycles):
        if not cycles:
            return 1
        moves = [(bead, bead - cycles[0]) for bead in beads if 0 <= bead - cycles[0] not in beads]
        return sum(
            (-1) ** sum(low < other < high for other in beads) * on_beads(beads - {high} | {low}, cycles[1:])
            for high, low in moves
        )

    return on_beads({length + len(shape) - 1 - row for row, length in enumerate(shape)}, cycles)


def product_of(g, h):
    return tuple(g[point - 1] for point in h)


def cycle_type(g):
    """Of a permutation given by its images from 1."""
    lengths = Counter()
    for start in g:
        point, length = g[start - 1], 1
        while point != start:
            point, length = g[point - 1], length + 1
        lengths[length] += 1
    return tuple(length for length, points in lengths.items() for _ in range(points // length))


def multiplicities(n, subgroup):
    """In the representation induced from a subgroup, given with its character: Frobenius reciprocity."""
    return {
        shape: sum(value * character(shape, cycle_type(h)) for h, value in subgroup.items()) / len(subgroup)
        for shape in partitions(n)
    }


def printed(name):
    return example_of(name)[1]


def table(text):
    return {ast.literal_eval(line.rsplit(" ", 1)[0]): float(line.split()[-1]) for line in text.splitlines()}


def test_schur_sampling():
    example, output = example_of("schur_sampling.py")
    # The dimension times the Schur polynomial, which for two variables is a short sum.
    exact = {
        (a, b): character((a, b), (1,) * 4) * sum(0.8**k * 0.2 ** (4 - k) for k in range(b, a + 1))
        for a, b in ((4, 0), (3, 1), (2, 2))
    }
    assert list(exact.values()) == pytest.approx([0.5456, 0.4032, 0.0512])
    rows = [[*map(float, line.split()[-5::2])] for line in output.splitlines()]
    for (simulated, aer, qirrunner), p in zip(rows, exact.values(), strict=True):
        assert simulated == pytest.approx(p, abs=1e-6)
        assert abs(aer - p) < 4 * math.sqrt(p * (1 - p) / 1000)
        assert abs(qirrunner - p) < 4 * math.sqrt(p * (1 - p) / 50)
    assert [sum(column) for column in zip(*rows)] == pytest.approx([1, 1, 1])

    # So few shots say little, so qirrunner's final state is read as well.
    circuit, chances = example["circuit"].remove_final_measurements(inplace=False), Counter()
    places = [circuit.find_bit(qubit).index for qubit in reversed(example["shape"])]
    for basis, amplitude in outside.qirrunner_state(snqft.compile(circuit).qir_bitcode()).items():
        chances["".join(str(basis >> place & 1) for place in places)] += abs(amplitude) ** 2
    assert outside.total_variation(chances, {snqft.encode_shape(s): p for s, p in exact.items()}) < 1e-9


def test_character():
    example, output = example_of("character.py")
    # The shape (3, 1, 1) is the exterior square of the standard representation, whose character is
    # the number of fixed points less 1: 0 at g, and 4 at g², which is the identity.
    trace, d = (0**2 - 4) / 2, 6
    estimate, exact = (float(line.split()[1]) for line in output.splitlines())
    assert exact == trace
    assert abs(estimate - trace) < 4 * math.sqrt((d**2 - trace**2) / example["shots"])
    assert example["chances"]["0"] == pytest.approx((1 + trace / d) / 2, abs=1e-9)

    unmeasured = example["circuit"].remove_final_measurements(inplace=False)
    state = outside.qirrunner_state(snqft.compile(unmeasured).qir_bitcode())
    assert d * sum((-1) ** (basis & 1) * abs(a) ** 2 for basis, a in state.items()) == pytest.approx(trace)


def test_total_spin():
    state = np.zeros([2] * 5)
    for symbols, amplitude in table(printed("total_spin.py")).items():
        state[symbols] = amplitude
    # S² is the sum of all exchanges of two spins, plus n(4 − n)/4.
    squared = sum(state.swapaxes(*pair) for pair in combinations(range(5), 2)) - 5 / 4 * state
    assert np.linalg.norm(state) == pytest.approx(1) and squared == pytest.approx(
        3 / 2 * 5 / 2 * state, abs=1e-8
    )
    assert {sum(symbols) for symbols in zip(*state.nonzero())} == {2}
    assert state.swapaxes(0, 1) == pytest.approx(-state)


def test_first_quantisation():
    found = table(printed("first_quantisation.py"))
    # Symmetric in the first two particles and in the orbitals 2 and 7, less the wholly symmetric part.
    due = np.array([float(orbitals[2] == 11) for orbitals in permutations((2, 7, 11))])
    due -= due.mean()
    assert found == pytest.approx(dict(zip(permutations((2, 7, 11)), due / np.linalg.norm(due))), abs=1e-8)


def test_kostka():
    young = [g for g in permutations(range(1, 6)) if {*g[:2]} == {1, 2} and g[4] == 5]
    exact = multiplicities(5, dict.fromkeys(young, 1))
    assert list(exact.values()) == [1, 2, 2, 1, 1, 0, 0]
    assert table(printed("kostka.py")) == pytest.approx(exact, abs=1e-6)


def test_littlewood_richardson():
    of_s3 = {g: character((2, 1), cycle_type(g)) for g in permutations((1, 2, 3))}
    both = {(*g, *(x + 3 for x in h)): of_s3[g] * of_s3[h] for g in of_s3 for h in of_s3}
    exact = multiplicities(6, both)
    assert exact[3, 2, 1] == 2
    assert table(printed("littlewood_richardson.py")) == pytest.approx(exact, abs=1e-6)


def test_plethysm():
    flip = (2, 1, 4, 3, 6, 5)  # the wreath product is what commutes with this
    wreath = [g for g in permutations(range(1, 7)) if product_of(g, flip) == product_of(flip, g)]
    exact = multiplicities(6, dict.fromkeys(wreath, 1))
    assert {shape: m for shape, m in exact.items() if m} == {(6,): 1, (4, 2): 1, (2, 2, 2): 1}
    assert table(printed("plethysm.py")) == pytest.approx(exact, abs=1e-6)


def test_convolution():
    f, group = {(1, 2, 3, 4): 3, (2, 3, 1, 4): -1, (4, 3, 2, 1): 2}, list(permutations((1, 2, 3, 4)))
    transpositions = [t for t in group if sorted(cycle_type(t)) == [1, 1, 2]]
    exact = {g: sum(f.get(product_of(t, g), 0) for t in transpositions) / 6 for g in group}
    assert table(printed("convolution.py")) == pytest.approx(exact, abs=1e-6)


def test_rankings():
    votes, group = {(1, 2, 3, 4): 3, (2, 3, 1, 4): 2, (4, 1, 3, 2): 1}, list(permutations((1, 2, 3, 4)))
    transpositions = [t for t in group if sorted(cycle_type(t)) == [1, 1, 2]]
    p = start = {g: votes.get(g, 0) / 6 for g in group}
    for _ in range(2):
        p = {g: p[g] / 2 + sum(p[product_of(t, g)] for t in transpositions) / 12 for g in group}
    exact = {g: p[g] ** 2 / sum(x**2 for x in start.values()) for g in group if g[0] < g[1]}

    example, output = example_of("rankings.py")
    assert dict.fromkeys(exact, 0) | example["chances"] == pytest.approx(exact, abs=1e-9)
    success, *samples = output.splitlines()
    assert float(success.split()[-1]) == pytest.approx(sum(exact.values()), abs=1e-6)
    assert len(samples) == 10 and all(exact[ast.literal_eval(line)] > 0 for line in samples)


def test_hidden_subgroup():
    dimensions = {shape: character(shape, (1,) * 5) for shape in partitions(5)}
    exact = {shape: d * (d + character(shape, (2, 2, 1))) / 120 for shape, d in dimensions.items()}
    assert table(printed("hidden_subgroup.py")) == pytest.approx(exact, abs=1e-6)


def test_kronecker():
    def centraliser(cycles):
        return math.prod(k**times * math.factorial(times) for k, times in Counter(cycles).items())

    exact = {
        nu: sum(
            math.prod(character(s, c) for s in ((3, 2), (3, 1, 1), nu)) / centraliser(c)
            for c in partitions(5)
        )
        for nu in partitions(5)
    }
    assert list(exact.values()) == pytest.approx([0, 1, 1, 2, 1, 1, 0])
    assert table(printed("kronecker.py")) == pytest.approx(exact, abs=1e-6)


@cache
def example_of(name):
    """What it defines, and what it prints."""
    with redirect_stdout(io.StringIO()) as output:
        return runpy.run_path(str(EXAMPLES / name), run_name="__main__"), output.getvalue()


WITH_A_CIRCUIT = [
    pytest.param(path.name, marks=[pytest.mark.slow] if path.stem in ("kronecker", "schur_sampling") else [])
    for path in sorted(EXAMPLES.glob("*.py"))
    if "append_to" in path.read_text()
]


@pytest.mark.parametrize("name", WITH_A_CIRCUIT)
def test_verify_passes_and_sees_a_fault_in_a_block(name, monkeypatch):
    circuit = example_of(name)[0]["circuit"]
    assert snqft.compile(circuit).verify().status == "ok"
    block = next(step.operation.block for step in circuit.data if hasattr(step.operation, "block"))
    turned = Gate("ry", (1,), PI / 300)
    monkeypatch.setattr(block, "source", replace(block.source, body=(*block.source.body, turned)))
    assert snqft.compile(circuit).verify().status == "failed"


@pytest.mark.parametrize("name", WITH_A_CIRCUIT)
def test_verify_sees_a_fault_in_the_reading_of_a_gate(name, monkeypatch):
    """Several examples have no gate of their own, so each gets one."""
    circuit = example_of(name)[0]["circuit"].remove_final_measurements(inplace=False)
    circuit.t(1)
    right = PhasedBuilder.gate
    monkeypatch.setattr(
        PhasedBuilder, "gate", lambda c, gate, *qubits: right(c, {"t": "h"}.get(gate, gate), *qubits)
    )
    assert snqft.compile(circuit).verify().status == "failed"


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.py")), ids=lambda path: path.name)
def test_examples_are_short_and_use_the_public_api_only(path):
    assert len(path.read_text().splitlines()) <= (40 if path.stem == "rankings" else 30)
    assert "snqft_codegen." not in path.read_text() and "._" not in path.read_text()


@pytest.mark.slow
@pytest.mark.parametrize("name", ["schur_sampling.py", "kronecker.py"])
def test_the_manual_has_the_cost_of_an_algorithm_at_n_10(name, monkeypatch):
    monkeypatch.syspath_prepend(EXAMPLES.parent / "benchmarks")
    script = runpy.run_path(str(EXAMPLES.parent / "benchmarks" / name))
    page = (EXAMPLES.parent / "docs" / "reference" / "algorithms.md").read_text(encoding="utf-8")
    assert script["table"](script["HEADINGS"], [script["costs"](10)]) in page, f"run benchmarks/{name}"
