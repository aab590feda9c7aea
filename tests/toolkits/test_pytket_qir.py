"""The manual's way from pytket to QIR, run as printed."""

import re
from collections import Counter
from pathlib import Path

import outside
import pytest

from snqft_codegen import generate

PAGE = (Path(__file__).parents[2] / "docs" / "reference" / "toolkits.md").read_text()
CONVERT, JOIN = re.findall(r"^```py\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL)
pytestmark = pytest.mark.slow


@pytest.fixture(autouse=True)
def needs_pytket_qir():
    pytest.importorskip("pytket.qir", reason="needs the extra `toolkits`")


def run(code, wanted, **names):
    exec(code, names)
    return names[wanted]


def shots_of(text, width, shots):
    output = outside.qirrunner_lines(run(CONVERT, "qir", text=text).encode(), shots=shots, rng_seed=1)
    for shot in output.split("START")[1:]:
        recorded = {name: int(word) for word, name in re.findall(r"OUTPUT\tINT\t(-?\d+)\t(\w+)", shot)}
        yield run(JOIN, "bits", words=[recorded[f"c{k}"] for k in range(len(recorded))], width=width)


def without_gates(text):
    """The declarations, and the measurements."""
    lines = text.splitlines(keepends=True)
    starts = (("OPENQASM", "include", "qreg", "creg"), "measure")
    return ["".join(line for line in lines if line.startswith(start)) for start in starts]


def test_the_shots_follow_the_definition():
    circuit, shots = generate(4, permutation="2413"), 4000
    measured = circuit.manifest["measured"]
    exact = {
        "".join(str(basis >> qubit & 1) for qubit in reversed(measured)): abs(amplitude) ** 2
        for basis, amplitude in outside.definition(circuit.manifest, (1, 3, 0, 2)).items()
    }
    counts = Counter(shots_of(circuit.qasm2(), len(measured), shots))
    assert counts.keys() <= exact.keys()
    assert outside.total_variation({bits: k / shots for bits, k in counts.items()}, exact) < 3 / shots**0.5


def test_the_split_is_needed_from_n_12():
    assert len(generate(11).manifest["measured"]) <= 64
    unsplit = re.sub(r".*get_c_register.*\n", "", CONVERT)
    with pytest.raises(Exception, match="width 66 exceeds"):
        run(unsplit, "qir", text="".join(without_gates(generate(12).qasm2())))


def test_every_bit_of_a_wide_register_comes_back_in_its_place():
    declarations, measurements = without_gates(generate(12).qasm2())
    qubits = re.findall(r"measure (\S+) ->", measurements)
    # Pattern k is bit k of each place, so together they tell all the places apart.
    for k in range(len(qubits).bit_length()):
        ones = [place >> k & 1 for place in range(len(qubits))]
        flips = "".join(f"x {qubit};\n" for qubit, one in zip(qubits, ones) if one)
        (bits,) = shots_of(declarations + flips + measurements, len(qubits), 1)
        assert bits == "".join(map(str, reversed(ones)))


def test_the_whole_of_n_12_converts():
    text = generate(12).qasm2()
    qir = run(CONVERT, "qir", text=text)
    assert qir.count("call void @__quantum__qis__cnot__body") == text.count("\ncx ") > 0
    assert qir.count("call void @__quantum__qis__mz__body") == 66


def test_a_register_of_64_bits_loses_its_top_bit():
    """Why the manual splits at 32."""
    text = 'OPENQASM 2.0;\ninclude "qelib1.inc";\nqreg q[2];\ncreg c[64];\nx q;\n'
    text += "measure q[0] -> c[62];\nmeasure q[1] -> c[63];\n"
    qir = run(CONVERT.replace("32", "64"), "qir", text=text)
    assert f"INT\t{2**62}\t" in outside.qirrunner_lines(qir.encode(), shots=1)
