"""`--flat` and `--target qasm2`. tests/toolkits gives the files to other people's parsers."""

import re
from itertools import islice
from pathlib import Path

import outside
import pytest
from qiskit import qasm2

from snqft_codegen import InputError, generate, verify
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation

by_form = pytest.mark.parametrize("form", [("--flat",), ("--target", "qasm2")], ids=["flat", "qasm2"])


@by_form
@pytest.mark.parametrize(
    "options",
    [
        "--n 1",
        "--n 4 --permutation 2413 --encoding one-line",
        "--n 4 --construction beals --inverse --measure none",
        "--n 4 --part induction --measure shape",
        "--n 5 --part embedding",
        "--n 2 --angles coherent --epsilon 1e-3",
        "--n 8",
    ],
)
def test_a_flat_file_verifies_and_holds_the_gates_counted(cli, form, options):
    assert cli(*options.split(), *form, "-o", "f").status == 0
    assert verify("f", samples=2).ok
    code = re.sub("//.*", "", Path("f").read_text())
    assert not re.search(r"gate |def |@|pi", code)
    gates = re.findall(r"^(?!measure|qreg|creg)\w+(?:\(-?\d\.\d+(?:e-\d+)?\))? \w+\[", code, re.MULTILINE)
    assert len(gates) == outside.read_json(Path("f.json"))["cost"]["gates"]


def test_the_api_gives_the_commands_bytes(cli):
    circuit = generate(3)
    circuit.write("three", flat=True)
    circuit.write("two", "qasm2")
    assert cli("--n", 3, "--flat", "-o", "-").out == circuit.qasm3(flat=True) == Path("three").read_text()
    assert "note" not in cli("--n", 3, "--target", "qasm2", "--flat").err
    assert Path("out/snqft_n3.qasm").read_text() == circuit.qasm2() == Path("two").read_text()
    assert outside.read_json(Path("two.json")) == outside.read_json(Path("three.json"))


def test_the_strict_parser_takes_tiny_angles():
    text = generate(2, angles="coherent", bits=20, construction="beals").qasm2()
    angles = [step.params[0] for step in qasm2.loads(text, strict=True).data if step.name == "ry"]
    assert 0 < min(map(abs, angles)) < 1e-4


def test_qdk_reads_a_flat_file_up_to_a_sign():
    circuit = generate(4, measure="none")
    state, expected = (
        outside.qdk_state(circuit.qasm3(flat=True)),
        outside.definition(circuit.manifest, range(4)),
    )
    negated = {basis: -amplitude for basis, amplitude in expected.items()}
    assert min(outside.distance(state, expected), outside.distance(state, negated)) < 1e-10


@pytest.mark.parametrize("target", ["qasm3", "qasm2"])
def test_gates_are_written_as_they_are_flattened(monkeypatch, target):
    taken = []
    monkeypatch.setattr(
        "snqft_codegen.emit.forms.progress", lambda gates, _: (taken.append(gate) or gate for gate in gates)
    )
    list(islice(Compilation(Options(6)).chunks(target, flat=True), 500))
    assert 0 < len(taken) < 500


@by_form
def test_the_gate_ceiling_is_exact(cli, form):
    gates = generate(4).cost.gates
    outcome = cli("--n", 4, *form, "--max-gates", gates - 1)
    assert outcome.status == 2 and f"has {gates} gates" in outcome.err and not list(Path().iterdir())
    assert cli("--n", 4, *form, "--max-gates", gates).status == 0


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--n 300 --flat", "past --max-gates"),
        ("--n 300 --target qasm2", "past --max-gates"),
        ("--n 4 --flat --angles classical", "--angles table gives the same"),
        ("--n 4 --target qasm2 --angles classical", "--target qasm2 writes angles as plain numbers"),
        ("--n 4 --flat --target qir", "leave it out for qir"),
        ("--n 4 --flat --target ir", "leave it out for ir"),
    ],
)
def test_a_refusal_comes_before_anything_is_built(cli, monkeypatch, arguments, cause):
    monkeypatch.setattr("snqft_codegen.planning.outcome.Planner", lambda *_: pytest.fail("it was built"))
    outcome = cli(*arguments.split())
    assert outcome.status == 2 and cause in outcome.err and not list(Path().iterdir())


def test_flat_must_be_a_truth_value():
    with pytest.raises(InputError, match="True or False"):
        generate(3).qasm3(flat="no")
