import io
import json
from collections import Counter

import outside
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qiskit import qasm3, transpile

from snqft_codegen import InputError, generate
from snqft_codegen.manifest import parse_manifest
from snqft_codegen.results.counts import parse_counts
from snqft_codegen.results.report import report

# Bits 0 to 5 are left 2, left 3 (two bits), right 2, right 3 (two bits).
MIXED = {"shape": [2, 1], "left": [1, 2, 1], "right": [1, 1, 2]}


@pytest.mark.parametrize(
    "content",
    [
        {"010001": 3},
        {"010 001": 2, "010001": 1},
        {"0x11": 3},
        {"0b10001": 3},
        {"counts": {"010001": 3}},
        {"results": [{"data": {"counts": {"0x11": 3}}}]},
        [{"010001": 3}],
        ["010001"] * 3,
        {"[1, 0, 0, 0, 1, 0]": 3},
        {"(1,0,0,0,1,0)": 3},
        {"[One, Zero, Zero, Zero, One, Zero]": 3},
        {"[1, 0, 0, 0, 1, 0]": {"outcome": [1, 0, 0, 0, 1, 0], "count": 3}},
        [[1, 0, 0, 0, 1, 0]] * 3,
        {"Histogram": ["[1, 0, 0, 0, 1, 0]", 3]},
        {"Results": [{"Histogram": [{"Outcome": [1, 0, 0, 0, 1, 0], "Count": 3}], "Shots": []}]},
        b"{'010001': 3}\r\n",
        b"{17: 3}",
        *(
            '{"010001": 3}\r\n'.encode(encoding)
            for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")
        ),
    ],
)
def test_forms(decode, content):
    result = decode(content)
    assert result["outcomes"] == [{**MIXED, "count": 3, "observed": 1, "exact": pytest.approx(0.25)}]
    assert result["invalid"] == 0


def test_a_shot_may_list_every_qubit(decode):
    circuit = generate(3, permutation="231", optimize="none")
    assert circuit.cost.qubits > 6
    result = decode({"010001".zfill(circuit.cost.qubits): 3}, circuit=circuit)
    assert result["outcomes"] == [{**MIXED, "count": 3, "observed": 1, "exact": pytest.approx(0.25)}]


def test_probabilities(decode):
    result = decode({"[1, 0, 0, 0, 1, 0]": 0.75, "[0, 0, 0, 0, 0, 0]": 0.25})
    assert [(row["shape"], row["count"]) for row in result["outcomes"]] == [([3], 0.25), ([2, 1], 0.75)]


def test_every_bit_string_is_an_outcome_or_invalid(decode):
    result = decode({f"{bits:06b}": 1 for bits in range(64)})
    assert (len(result["outcomes"]), result["invalid"], result["total"]) == (6, 58, 64)


@pytest.mark.parametrize(
    ("options", "valid"),
    [
        ({"measure": "shape"}, 3),
        ({"keep_shape": True}, 6),
        ({"inverse": True}, 6),
        ({"inverse": True, "encoding": "one-line"}, 6),
        ({"measure": "none"}, 6),
    ],
)
def test_other_layouts_accept_exactly_their_valid_outcomes(decode, options, valid):
    circuit = generate(3, **options)
    width = len(circuit.manifest["measured"]) or circuit.cost.qubits
    result = decode({f"{bits:0{width}b}": 1 for bits in range(1 << width)}, circuit=circuit)
    assert (len(result["outcomes"]), result["invalid"]) == (valid, (1 << width) - valid)


def test_lost_and_failed_shots_are_invalid(decode):
    result = decode([[1, 0, 0, 0, 1, 0], [1, 0, "Loss", 0, 1, 0], {"Error": {"Code": "1"}}])
    assert (result["total"], result["invalid"]) == (3, 2)
    assert decode({"010001": 4, "01-001": 2, "012 001": 1})["invalid"] == 3
    assert decode([{"Error": {"Code": "1"}}])["invalid"] == 1


def test_bit_order(decode):
    guessed = decode({"100010": 5, "110110": 1})
    assert "--bit-order azure" in guessed["notes"][0]
    assert "fits better" in decode({"100100": 5})["notes"][1]
    told = decode({"100010": 5}, "--bit-order", "azure")
    assert "order" not in str(told["notes"]) and MIXED.items() <= told["outcomes"][0].items()
    assert MIXED.items() <= decode([[0, 1, 0, 0, 0, 1]], "--bit-order", "qiskit")["outcomes"][0].items()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ({"0100": 1}, "4 bits"),
        ({"0xfff": 1}, "more than the 6 bits"),
        ({"17": 1, "010001": 1}, "not an outcome"),
        ({"010001": -1}, "no shots"),
        ({"010001": "three"}, "not a number"),
        ({}, "no shots"),
        (b'{"010001": 1, "010001": 2}', "twice"),
        (b'{"010001": NaN}', "not a number"),
        (b'{"010001": 1, "0', "not complete"),
        (b"\x89PNG\xff", "not UTF-8"),
        (b"[" * 100_000, "not complete"),
        ({"results": [{}, {}]}, "several circuits"),
        (generate(3).manifest, "is a manifest"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(decode, content, cause):
    outcome = decode(content)
    assert outcome.status == 2 and cause in outcome.err


def counts_from_aer(circuit, shots):
    from qiskit_aer import AerSimulator

    loaded = transpile(qasm3.loads(circuit.qasm3()), basis_gates=["cx", "u"], optimization_level=1)
    return json.dumps(AerSimulator().run(loaded, shots=shots, seed_simulator=1).result().get_counts())


def counts_from_qdk(circuit, shots):
    from qdk import openqasm

    return json.dumps(Counter(map(str, openqasm.run(circuit.qasm3(), shots=shots, seed=1))))


def counts_from_qirrunner(circuit, shots):
    return json.dumps(outside.qirrunner_shots(circuit.qir_bitcode(), shots))


@pytest.mark.parametrize("sample", [counts_from_aer, counts_from_qdk, counts_from_qirrunner])
def test_simulators_decode_to_the_exact_distribution(decode, sample):
    circuit = generate(4, permutation="2 4 1 3")
    result = decode(sample(circuit, 3000).encode(), circuit=circuit)
    assert result["invalid"] == 0
    assert sum(row["exact"] for row in result["outcomes"]) > 0.99
    for row in result["outcomes"]:
        assert abs(row["observed"] - row["exact"]) < 4 * (row["exact"] / 3000) ** 0.5


WORDS = st.sampled_from(
    [
        "Results",
        "results",
        "Histogram",
        "Outcome",
        "Count",
        "count",
        "counts",
        "data",
        "Error",
        "010001",
        "0x11",
        "[1, 0]",
        "[]",
        "digits",
        "left",
        *("c", "c_0", "c_1", "17", "bits", "shots", "array", "samples", "histogram", "registers", "outcome"),
    ]
)
JSON = st.recursive(
    st.none() | st.booleans() | st.integers(-2, 70) | st.floats() | WORDS | st.text(max_size=4),
    lambda inner: st.lists(inner, max_size=6) | st.dictionaries(WORDS, inner, max_size=3),
    max_leaves=12,
)


@given(st.lists(JSON, min_size=8, max_size=8), st.integers(0, 60))
def test_fuzzed_counts_are_decoded_or_refused(documents, cut):
    manifest = parse_manifest(generate(3).manifest, "manifest")
    for text in (
        form
        for document in documents
        for form in (json.dumps(document), repr(document), repr(document)[:cut])
    ):
        try:
            result = report(parse_counts(text, "counts"), manifest)
        except InputError:
            continue
        assert result.invalid + sum(row.count for row in result.outcomes) == pytest.approx(result.total)


@given(st.randoms(use_true_random=False), st.lists(JSON, min_size=12, max_size=12))
def test_fuzzed_manifests_are_read_or_refused(rng, replacements):
    original = json.dumps(generate(3, permutation="231", keep_shape=True).manifest)
    for replacement in replacements:
        data = holder = json.loads(original)
        while True:
            key = rng.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
            if not (isinstance(holder[key], dict | list) and holder[key] and rng.random() < 0.7):
                break
            holder = holder[key]
        holder[key] = replacement
        if rng.random() < 0.2:
            del holder[key]
        try:
            manifest = parse_manifest(data, "manifest")
            result = report(parse_counts('{"0x0": 1, "0x1": 1}', "counts"), manifest)
        except InputError:
            continue
        assert result.total == 2


def test_standard_input(cli, monkeypatch):
    generate(3, permutation="231").write("f.qasm")
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO('{"010001": 3}'.encode("utf-16"))))
    (outcome,) = json.loads(cli("decode", "-", "--manifest", "f.qasm.json", "--json").out)["outcomes"]
    assert {**MIXED, "count": 3}.items() <= outcome.items()
    assert "not both" in cli("decode", "-", "--manifest", "-").err
