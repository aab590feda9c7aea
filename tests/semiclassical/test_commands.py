"""What the other commands and methods make of a semiclassical circuit."""

import csv
import json
import re
from pathlib import Path

import pytest
from branching import distance, distribution
from qiskit import QuantumCircuit, qasm3

import snqft_codegen as snqft

FOUR = ("--n", 4, "--semiclassical")


def test_the_summary_says_which_angles(cli):
    cost = snqft.generate(4, semiclassical=True).cost
    summary = cli(*FOUR).err
    assert f"{cost.measurements} measurements inside, {cost.conditions} conditions" in summary
    assert "table angles" in summary and "one shot" in summary
    assert "classical angles, computed at run time" in cli(*FOUR, "--angles", "classical").err


@pytest.mark.parametrize("angles", ["table", "classical"])
def test_estimate_counts_one_shot(cli, angles):
    command = ("estimate", *FOUR, "--angles", angles)
    result = json.loads(cli(*command, "--json").out)
    assert sum(share["own_cx"] for share in result["subroutines"]) == result["cx"]
    (row,) = csv.DictReader(cli(*command, "--csv").out.splitlines())
    assert int(row["conditions"]) == result["conditions"] > 0
    names = [line.split()[0] for line in cli(*command).out.splitlines() if line]
    assert names[names.index("measurements") + 1] == "conditions"


def test_the_physical_estimate_keeps_run_time_angles_and_counts_every_measurement(cli, monkeypatch):
    monkeypatch.setattr("snqft_codegen.driver.physical.physical_cost", lambda *given: {"readouts": given[2]})
    result = json.loads(cli("estimate", *FOUR, "--angles", "classical", "--physical", "--json").out)
    options = {"angles": "classical", "gate_set": "clifford+t", "uncompute": "measure"}
    circuit = snqft.generate(4, semiclassical=True, **options)
    assert (result["logical_qubits"], result["logical_t"]) == (circuit.cost.qubits, circuit.cost.t)
    assert result["readouts"] == sum(" = measure " in s for s in circuit.qasm3().split("\n") if s[:1] != " ")
    assert "--semiclassical" in result["physical_circuit"]


def test_what_needs_a_unitary_refuses(cli):
    circuit, host = snqft.generate(3, semiclassical=True), QuantumCircuit()
    for call in (circuit.to_bloq, lambda: circuit.append_to(host)):
        with pytest.raises(snqft.InputError, match="needs a unitary"):
            call()
    assert host.num_qubits == 0
    status, _, err = cli("draw", *FOUR)
    assert status == 2 and "drop --semiclassical" in err


@pytest.mark.parametrize("encoding", ["digits", "one-line"])
def test_encode_gives_the_input_on_the_registers(encoding):
    circuit = snqft.generate(4, semiclassical=True, permutation="none", encoding=encoding)
    loaded, bits = qasm3.loads(circuit.qasm3()), circuit.encode("2413")
    assert {r.name: len(r) for r in loaded.qregs} == {k: v for k, v in circuit.registers.items() if v}
    assert len(bits) == loaded.num_qubits
    expected = distribution(snqft.generate(4, permutation="2413").to_qiskit(), {0: 1})
    assert distance(distribution(loaded, {int(bits, 2): 1}), expected) < 1e-10


def test_the_manual_quotes_the_emitted_programs():
    page = (Path(__file__).parents[2] / "docs" / "reference" / "semiclassical.md").read_text()
    quotes = re.findall(r"```qasm\n(.*?)```", page, re.DOTALL)
    for quote, angles in zip(quotes, ("table", "classical"), strict=True):
        pattern = ".*".join(map(re.escape, quote.split("...\n")))
        assert re.search(pattern, snqft.generate(3, semiclassical=True, angles=angles).qasm3(), re.DOTALL)
