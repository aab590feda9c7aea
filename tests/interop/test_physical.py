import csv
import json
import re
import subprocess
import sys

import pytest

from snqft_codegen import generate
from snqft_codegen.cost.counts import Counts
from snqft_codegen.interop.qdk import physical
from snqft_codegen.support.extras import require

CLIFFORD_T = "--gate-set", "clifford+t"
DEFAULTS = "qubit_gate_ns_e3", 1e-3


def estimate(cli, *arguments, n=4):
    status, out, err = cli("estimate", "--n", n, "--physical", "--json", *arguments)
    assert status == 0, err
    return json.loads(out)


def of_ands(ands):
    return Counts(*[0] * len(Counts._fields))._replace(
        toffoli=ands, ands=ands, and_uncomputations=ands, measurements=ands
    )


@pytest.mark.slow
def test_estimates_for_several_sizes(cli):
    rows = estimate(cli, "--n", 4, n="1,2")
    (line,) = csv.DictReader(cli("estimate", "--n", 2, "--physical", "--csv").out.splitlines())
    assert line == {key: str(value) for key, value in rows[1].items() if not isinstance(value, list | dict)}
    assert all(row["physical_qubits"] > 2 * row["code_distance"] ** 2 * row["logical_qubits"] for row in rows)
    assert rows[0]["runtime_seconds"] < rows[1]["runtime_seconds"] < rows[2]["runtime_seconds"]


@pytest.mark.slow
def test_a_smaller_epsilon_takes_longer(cli):
    coarse, fine = (estimate(cli, "--epsilon", epsilon) for epsilon in (1e-2, 1e-9))
    assert fine["runtime_seconds"] > 2 * coarse["runtime_seconds"]


def test_the_circuit_is_clifford_t_and_measures_unless_told_not_to(cli):
    real = estimate(cli, *CLIFFORD_T, "--uncompute", "measure")
    assert (real["logical_qubits"], real["logical_t"]) == (real["qubits"], real["t"])
    keys = "physical_circuit", "logical_t", "physical_qubits", "runtime_seconds"
    for arguments in (), CLIFFORD_T, ("--angles", "classical"):
        row = estimate(cli, *arguments)
        assert [row[key] for key in keys] == [real[key] for key in keys] and row["t"] != real["t"]
    unitary = estimate(cli, *CLIFFORD_T, "--uncompute", "unitary")
    assert unitary["physical_circuit"].endswith("unitary") and unitary["logical_t"] == unitary["t"]
    assert unitary["logical_ccz"] == unitary["toffoli"] + unitary["and_uncomputations"]


@pytest.mark.slow
def test_the_budget_and_the_model_matter(cli):
    default = estimate(cli)
    assert estimate(cli, "--error-budget", 1e-9)["code_distance"] > default["code_distance"]
    assert estimate(cli, "--qubit-model", "qubit_gate_ns_e4")["code_distance"] < default["code_distance"]
    slow = estimate(cli, "--qubit-model", "qubit_gate_us_e3")
    assert slow["runtime_seconds"] > 1000 * default["runtime_seconds"]
    assert slow["physical_qubits"] < default["physical_qubits"]  # its T gates need less distilling


@pytest.mark.parametrize("uncompute", ["unitary", "measure"])
def test_qdk_reads_the_same_from_the_file(cli, tmp_path, uncompute):
    """QDK counts the file itself, once its ANDs and Toffolis are written as the `ccx` that it knows."""
    row = estimate(cli, "--uncompute", uncompute)
    text = generate(4, gate_set="clifford+t", uncompute=uncompute).qasm3()
    qre, models = physical.require_estimator(), require("qdk.qre.models", "qdk")
    application = require("qdk.qre.application", "qdk").OpenQASMApplication
    require("qdk.qsharp", "qdk").init()
    assert application(text).get_trace().gate_counts[qre.instruction_ids.T] == row["logical_t"]

    forms = r"(gate snqft_(?:and|unand|rccx|toffoli) ([\w, ]+)) \{[^}]*\}"
    machines = qre.estimate(
        application(re.sub(forms, r"\1 { ccx \2; }", text)),
        models.GateBased(error_rate=1e-3, gate_time=50, measurement_time=100),
        models.SurfaceCode.q() * models.RoundBasedFactory.q(cache_dir=tmp_path),
        max_error=1e-3,
    )
    best = min(machines, key=lambda machine: machine.qubits * machine.runtime)
    assert (best.qubits, best.runtime / 1e9) == (row["physical_qubits"], row["runtime_seconds"])


def test_slices_cost_what_the_whole_does(monkeypatch):
    whole = physical.physical_cost(5000, of_ands(10**7), 0, *DEFAULTS)
    monkeypatch.setattr(physical, "_MOST_OPERATIONS", 10**6)
    sliced = physical.physical_cost(5000, of_ands(10**7), 0, *DEFAULTS)
    assert sliced == whole | {"runtime_seconds": pytest.approx(whole["runtime_seconds"])}


def test_a_run_too_long_for_64_bits_of_nanoseconds():
    cost = physical.physical_cost(100, of_ands(10**13), 0, "qubit_gate_us_e3", 1e-3)
    cycle = cost["code_distance"] * 600e-6
    assert cost["runtime_seconds"] == pytest.approx(4 * 10**13 * cycle, rel=1e-3)


@pytest.mark.parametrize(
    "arguments",
    [*(f"--physical --error-budget {budget}" for budget in (0, 1, "nan", 1e-200)), "--error-budget 0.01"],
)
def test_a_bad_budget_is_refused(cli, arguments):
    status, out, err = cli("estimate", "--n", 4, *arguments.split())
    assert (status, out) == (2, "") and "--error-budget" in err and len(err.splitlines()) == 1


@pytest.mark.slow
def test_nothing_is_left_in_the_home_directory(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    command = sys.executable, "-m", "snqft_codegen", "estimate", "--n", "2", "--physical"
    assert b"physical_qubits" in subprocess.check_output(command)
    assert not list(tmp_path.iterdir())


@pytest.mark.slow
def test_physical_estimate_at_n_100(cli):
    row = estimate(cli, *CLIFFORD_T, "--uncompute", "measure", n=100)
    assert row["physical_qubits"] > 1000 * row["qubits"]
    assert row["runtime_seconds"] > 1e-5 * row["toffoli"]
