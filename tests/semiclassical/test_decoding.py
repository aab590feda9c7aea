"""Decoding a semiclassical circuit's shots, which come with a scratch register of any width."""

import json

import pytest
from qiskit import qasm3
from qiskit_aer import AerSimulator
from qiskit_aer.primitives import SamplerV2

import snqft_codegen as snqft

SHAPE = ("--n", 3, "--semiclassical", "--measure", "shape")


def decoded(cli, tmp_path, saved):
    cli(*SHAPE, "-o", "f")
    manifest = json.loads((tmp_path / "f.json").read_text())
    # The widths are fixed here, so that the samples outlive a better allocation.
    (tmp_path / "f.json").write_text(json.dumps(manifest | {"scratch_bits": 2, "qubits": 4}))
    (tmp_path / "saved").write_text(saved)
    return cli("decode", "saved", "--manifest", "f.json", "--json")


@pytest.mark.parametrize(
    "saved",
    [
        '{"01 0110": 2, "10 0110": 3}',
        '{"010110": 2, "100110": 3}',
        '{"0110": 5}',
        '{"0x16": 2, "0x06": 3}',
        "{22: 2, 54: 3}",
        "bitstring,count\n10110,2\n110110,3\n",
        '{"c": {"0110": 5}, "scratch": {"01": 2, "11": 3}}',
        json.dumps([[0, 1, 1, 0, 1, coin % 2] for coin in range(5)]),
        "[" + "([Zero, One, One, Zero], [One, Zero]), " * 5 + "]",
        '{"([Zero, One, One, Zero], [One, One])": 5}',
        str([("0110", "10")] * 5),
    ],
)
def test_the_scratch_register_is_left_out(cli, tmp_path, saved):
    status, out, err = decoded(cli, tmp_path, saved)
    assert status == 0, err
    result = json.loads(out)
    (outcome,) = result["outcomes"]
    assert (outcome["shape"], outcome["count"], result["invalid"]) == ([2, 1], 5, 0)


def test_counts_in_quotes_are_no_scratch_register(cli, tmp_path):
    assert json.loads(decoded(cli, tmp_path, '[["0110", "10"], ["0011", "11"]]').out)["total"] == 21


@pytest.mark.parametrize(
    ("saved", "message"),
    [
        ('{"meas": {"0110": 5}}', "in the register c"),
        ('{"measuredQubits": [0, 1, 2, 3], "measurements": [[0, 1, 1, 0]]}', "in the register c"),
        ('{"1 0110": 5}', "writes 4, or 6 with"),
        ('{"0000 01 0110": 5}', "add no measurements"),
        ('{"0x46": 5}', "more than the 6 bits"),
        ("[[[0, 1, 1, 0], [0, 1, 1, 0]]]", "4 more bits"),
    ],
)
def test_other_bits_are_refused(cli, tmp_path, saved, message):
    status, _, err = decoded(cli, tmp_path, saved)
    assert status == 2 and message in err


@pytest.mark.slow
@pytest.mark.parametrize("measure", ["all", "shape"])
def test_the_tools_own_results(measure):
    from qdk import openqasm

    circuit = snqft.generate(4, semiclassical=True, measure=measure)
    assert circuit.manifest["scratch_bits"] > 1
    loaded = qasm3.loads(circuit.qasm3(flat=True))
    aer = AerSimulator(seed_simulator=1).run(loaded, shots=40).result()
    qdk = openqasm.run(circuit.qasm3(), shots=40, seed=1)
    for shot in (*aer.get_counts(), *aer.data()["counts"], *qdk):
        outcome = circuit.decode(shot)
        assert sum(outcome.shape) == 4 and outcome.left == outcome.right  # the input is the identity
    for results in (aer, aer.get_counts(), SamplerV2(seed=1).run([loaded], shots=40).result(), qdk):
        assert snqft.plot_shapes(circuit, results).axes
