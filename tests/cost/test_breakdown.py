"""Each breakdown sums to the totals, and its rows hold what their names say."""

import json
from collections import Counter

import pytest
from qiskit import QuantumCircuit

import snqft_codegen as snqft

FAULT_TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}


def assert_sums(built):
    breakdown, cost = built.breakdown, built.cost
    for key in ("by_kind", "by_level"):
        for count in ("cx", "toffoli", "t"):
            assert sum(row[count] for row in breakdown[key]) == getattr(cost, count), (key, count)
    assert sum(breakdown["qubits_by_use"].values()) == cost.qubits
    assert len(breakdown["by_kind"]) <= 15


def column(built, key, count="cx"):
    return {row["name"]: row[count] for row in built.breakdown[key]}


@pytest.mark.parametrize(
    "options",
    [
        {},
        FAULT_TOLERANT,
        {"optimize": "depth"},
        {"optimize": "qubits"},
        {"construction": "beals", "inverse": True, "uncompute": "measure"},
        {"controlled": True, "encoding": "one-line"},
        {"part": "embedding"},
        {"semiclassical": True},
        {"semiclassical": True, "construction": "amplified", "angles": "classical"},
    ],
    ids=str,
)
def test_each_breakdown_sums_to_the_totals(options):
    assert_sums(snqft.generate(6, **options))


@pytest.mark.slow
@pytest.mark.parametrize("options", [{}, FAULT_TOLERANT], ids=str)
@pytest.mark.parametrize("n", [30, 100])
def test_and_at_large_n(n, options):
    circuit = snqft.generate(n, **options)
    assert_sums(circuit)
    assert "workspace" not in circuit.breakdown["qubits_by_use"]


@pytest.mark.parametrize("options", [{}, {"optimize": "depth"}, {"semiclassical": True}], ids=str)
def test_every_level_has_its_row(options):
    levels = column(snqft.generate(6, **options), "by_level")
    assert levels.pop("outside the levels", 0) < levels["level 4"] < levels["level 5"] < levels["level 6"]
    assert set(levels) - {"level 2"} == {f"level {n}" for n in range(3, 7)}


def test_a_level_costs_what_it_does_alone():
    alone = snqft.generate(5, construction="mackey", part="induction")
    assert column(snqft.generate(6, construction="mackey"), "by_level")["level 5"] == alone.cost.cx


def test_the_rows_agree_with_the_subroutines(cli):
    options = ["--n", "6", "--construction", "amplified", "--angles", "coherent", "--bits", "8", "--json"]
    estimate = json.loads(cli("estimate", *options).out)
    kinds = {row["name"]: row["cx"] for row in estimate["by_kind"]}

    def cx_of(*prefixes):
        return sum(sub["cx"] for sub in estimate["subroutines"] if sub["name"].startswith(prefixes))

    assert kinds["U-up: applying it"] == cx_of("u_up")
    assert kinds["U-up: finding the angles"] == cx_of("successor_angles")
    assert kinds["sigma_j: finding the angle"] + kinds["sigma_j: rotating"] == cx_of("mix_")
    assert {"left", "right", "shape", "weights", "angles"} < set(estimate["qubits_by_use"])
    assert estimate["qubits_by_use"]["left"] == snqft.generate(6).registers["left"]


@pytest.mark.parametrize("semiclassical", [False, True])
def test_a_compiled_program_has_rows_for_its_own_gates_and_each_block(semiclassical):
    circuit, permute = QuantumCircuit(), snqft.permute(4)
    registers = permute.append_to(circuit)
    circuit.ccx(*registers["systems"][:3])
    snqft.generate(4).append_to(circuit, right=registers["group"])
    if semiclassical:
        circuit.measure_all(add_bits=True)
        circuit.data = [op for op in circuit.data if op.name != "barrier"]
    program = snqft.compile(circuit, semiclassical=semiclassical)
    assert_sums(program)
    kinds = column(program, "by_kind")
    assert (kinds["your own gates"], kinds["permutation of 4 systems"]) == (6, permute.cost.cx)
    assert kinds["A_lambda"]


@pytest.mark.parametrize(("options", "count"), [({}, "cx"), (FAULT_TOLERANT, "t")], ids=str)
def test_the_table_and_the_plot_show_what_is_minimised(cli, options, count):
    circuit = snqft.generate(4, **options)
    (axes,) = snqft.plot_costs(circuit).axes
    widths = [bar.get_width() for bar in axes.patches]
    assert widths == sorted(widths)
    assert Counter(widths) == Counter(column(circuit, "by_kind", count).values())
    assert axes.get_xlabel() == f"{count.upper()} gates"
    flags = [word for name, value in options.items() for word in (f"--{name.replace('_', '-')}", value)]
    assert f"share of {count}\n" in cli("estimate", "--n", 4, *flags).out
