"""The same twelve shots, however they were saved."""

import base64
import copy
import io
import json
import tracemalloc
import zlib
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from saved_results import GOOD, LISTS, RIGHT, S3, SAVED, STRINGS, read, rows, tally

from snqft_codegen import InputError, generate
from snqft_codegen.manifest import read_manifest
from snqft_codegen.results.report import decode_shot
from snqft_codegen.support import limits

REVERSED = {"bool_array.json": "qiskit", "qdk_qiskit_order.json": "qiskit", "cirq_histogram.txt": "azure"}
STATED = (
    "ibm_",
    "qirrunner",
    "tket_result",
    "tket_counts",
    "braket_",
    "cirq_r",
    "cirq_o",
    "cirq_p",
    "cirq_m",
    "selene",
    "unused",
)
FILES = sorted(
    p.name for p in SAVED.iterdir() if not p.name.startswith(("s3", "inv", "negative", "ionq_leakage"))
)


def ibm(array, width=6):
    saved = io.BytesIO()
    np.save(saved, array)
    packed = {"__type__": "ndarray", "__value__": base64.b64encode(zlib.compress(saved.getvalue())).decode()}
    return {"__type__": "BitArray", "__value__": {"array": packed, "num_bits": width}}


@pytest.mark.parametrize("name", FILES)
def test_saved_files(name):
    text = (SAVED / name).read_text()
    result = read(text)
    assert result.better_bit_order == REVERSED.get(name)
    assert tally(read(text, REVERSED.get(name, "auto"))) == RIGHT
    assert ("--bit-order" in str(result.notes)) != name.startswith(STATED)


def test_a_misread_is_the_last_thing_said(cli):
    outcome = cli("decode", SAVED / "cirq_histogram.txt", "--manifest", SAVED / "s3.qasm.json")
    assert outcome.err.splitlines()[-1].startswith("WARNING") and outcome.err.endswith("--bit-order azure\n")


def test_an_inverse_valid_in_both_orders_names_the_option():
    text, manifest = (SAVED / "inverse_bool_array.json").read_text(), read_manifest(SAVED / "inv3.qasm.json")
    assert "--bit-order qiskit" in read(text, manifest=manifest).notes[0]
    assert read(text, "qiskit", manifest).outcomes[0].outcome.permutation == (2, 3, 1)


def test_negative_quasi_probabilities_are_kept():
    result = read((SAVED / "negative.json").read_text())
    assert (result.invalid, result.fidelity) == pytest.approx((-0.001, 1))
    assert [row.count * 12 for row in result.shapes] == pytest.approx([2, 8, 2])
    assert "negative" in str(result.notes)


KEPT = {
    "pairs": list(GOOD.items()),
    "integer pairs": [[int(bits, 2), count] for bits, count in GOOD.items()],
    "integer shots": [int(bits, 2) for bits in STRINGS],
    "quoted counts": {bits: str(count) for bits, count in GOOD.items()},
    "stripped keys": {str(int(bits)): count for bits, count in GOOD.items()},
    "records": [{"bitstring": bits, "count": count} for bits, count in GOOD.items()],
    "columns": {"outcomes": list(GOOD), "counts": list(GOOD.values())},
    "with metadata": {"backend": "x", "shots": 12, "layout": [0, 1], "counts": GOOD},
    "one register": {"out": GOOD},
    "beside a scratch bit": {"m": ["1"] * 12, "c": STRINGS},
    "registers in each shot": [{"m": [1], "c": bits} for bits in LISTS],
    "Rigetti": {"ro": LISTS},
    "IBM's service": {
        "results": [{"data": {"c": {"samples": [hex(int(b, 2)) for b in STRINGS], "num_bits": 6}}}]
    },
    "IBM's padding": ibm(np.array([[int(bits, 2) | 128] for bits in STRINGS], np.uint8)),
    "Qiskit's memory": {"results": [{"data": {"memory": [hex(int(bits, 2)) for bits in STRINGS]}}]},
    "IonQ": {"histogram": {str(int(bits, 2)): count for bits, count in GOOD.items()}},
    "IonQ's shots": {"shots": [{"registers": {"output_all": [0] * 7, "c": bits}} for bits in LISTS]},
    "Braket's qubits": {"measurements": [bits[::-1] for bits in LISTS], "measuredQubits": [5, 4, 3, 2, 1, 0]},
    "Braket's keys": {
        "measurementProbabilities": {bits[::-1]: count for bits, count in GOOD.items()},
        "measuredQubits": [10, 11, 12, 13, 14, 15],
    },
    "labelled": f"# run 3\ncounts = {GOOD}",
    "pasted": f"```json\n// run 3\n{json.dumps(GOOD)}\n```",
    "defaultdict": f"defaultdict(<class 'int'>, {GOOD})",
    "items": str(GOOD.items()),
    "NumPy's print": str(np.array(LISTS)),
    "NumPy's repr": repr(np.array(LISTS, bool)),
    "strings a line": "\n".join(STRINGS),
    "spaced strings": "\n".join(f"{bits[:3]} {bits[3:]}" for bits in STRINGS),
    "lists a line": "\n".join(map(str, LISTS)),
    "savetxt": "\n".join(" ".join(f"{bit:.18e}" for bit in bits) for bits in LISTS),
    "numbered shots": ",0\n" + "\n".join(f"{k},{bits}" for k, bits in enumerate(STRINGS)),
    "numbered bits": "0,1,2,3,4,5\n" + "\n".join(",".join(map(str, bits)) for bits in LISTS),
    "list and count": "\n".join(f"{bits} 1" for bits in LISTS),
    "no header": rows("{b},{k}"),
    "colons": rows("{b}: {k}"),
    "uniq -c": rows("   {k} {b}"),
    "kets": rows("|{b}> {k}"),
    "Markdown": rows("| {b} | {k} |", "| state | count |\n|---|---|\n"),
    "title and blanks": rows("{b};{k},0\n;", "sep=;\nRun 3, Monday;\n\nBitfolge;Anzahl\n") + "Total;12\n",
    "more columns": rows("{i}\t0.5\t{k}\t{b}\tok", "\tProbability\tCount\tOutcome\tnote\n"),
    "zeros lost": rows("{s},{k}", "bitstring,count\n"),
    "zeros guarded": rows('="{b}","{k}"'),
    "decimal": rows("{d},{k}", "state,count\n"),
}


@pytest.mark.parametrize("name", KEPT)
def test_as_people_keep_them(name):
    assert tally(read(KEPT[name])) == RIGHT


@pytest.mark.parametrize(
    ("text", "total"),
    [('010001,"1,234"\n000000,5', 1239), ("010001;0,25\n000000;1,250", 1.5), ("010001\t1 234", 1234)],
)
def test_numbers_of_any_country(text, total):
    assert read(text).total == total


def test_a_title_in_a_code_page(decode):
    assert decode(rows("{b};{k}", "Zählung\n").encode("cp1252"))["total"] == 12


def test_bits_named_by_qubit_follow_the_manifest():
    manifest = read_manifest(SAVED / "inv3.qasm.json")  # it measures qubit 3 before qubit 2
    for content in (
        {"measurements": [[1, 0, 1, 0, 0, 0]], "measuredQubits": [0, 1, 2, 3, 4, 5]},
        {"histogram": {"5": 1.0}},
        "q0,q1,q2,q3,q4,q5\n1,0,1,0,0,0",
    ):
        assert read(content, manifest=manifest).outcomes[0].outcome.permutation == (2, 3, 1)


def test_a_failed_qir_shot_is_invalid():
    assert read((SAVED / "qirrunner.txt").read_text().replace("END\t0", "END\t1", 1)).invalid == 1


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"10,3\n11,4", "may be a decimal number"),
        (b"010001;1.234\n000000;5", "fraction or thousands"),
        (b"010001,3\n1.0001E+11,3", "line 2: '1.0001E+11' was rounded"),
        (b"010001,3\n000000,0,5", "line 2 does not have the columns"),
        (b"010001,x\n000000,5", "line 1: the count"),
        (b"bits,count\nn/a,3\n000000,5", "line 2: 'n/a' is not an outcome"),
        (b"O10001,3\n000000,5", "line 1: 'O10001' is not an outcome"),
        (b"bits,count\n010001,\n000000,5", "line 2 has an empty cell"),
        (b"hello\nworld", "no shots"),
        (str(np.zeros((2000, 6), int)).encode(), "left shots out"),
        (b"START\nOUTPUT\tRESULT\t1\n", "cut short"),
        (b"{'010001': 1, '010001': 2}", "twice"),
        (b"\x80\x04\x95", "pickle"),
        (b"PK\x03\x04", "as CSV"),
        (b"PrimitiveResult([SamplerPubResult(data=DataBin(c=BitArray(<shape=()>)))])", "get_counts"),
        ({"a": STRINGS, "b": STRINGS}, "choose with --register"),
        ([GOOD, GOOD], "several circuits"),
        (ibm(np.zeros((2, 3, 1), np.uint8)), "several circuits"),
        (ibm(np.array([[None]])), "not an array of bytes"),
        (ibm(np.zeros((limits.MAX_UNPACKED_BYTES, 1), np.uint8)), "limit of 20,000,000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(decode, content, cause):
    outcome = decode(content)
    assert outcome.status == 2 and cause in outcome.err


def test_digits_that_a_spreadsheet_rounded_are_refused(decode):
    outcome = decode(b"1000100010001000000,3\n1001,2", circuit=generate(6))
    assert outcome.status == 2 and "rounded to 15 digits" in outcome.err


def test_calls_are_not_run(decode):
    assert decode(b"{'010001': open('made', 'w')}").status == 2
    assert not Path("made").exists()


@pytest.mark.parametrize(
    ("start", "limit"), [(b"[", limits.MAX_JSON_BYTES), (b"START", limits.MAX_RECORDS_BYTES)]
)
def test_a_file_past_the_limit_is_refused_unread(cli, start, limit):
    with Path("big").open("wb") as file:
        file.write(start)
        file.truncate(limit + 1)
    tracemalloc.start()
    outcome = cli("decode", "big", "--manifest", SAVED / "s3.qasm.json")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert outcome.status == 2 and f"limit of {limit:,} bytes" in outcome.err and peak < limit / 10


def test_100_000_printed_shots():
    assert read("[" + "[One, Zero, Zero, Zero, One, Zero], " * 100_000 + "]").outcomes[0].count == 100_000


def test_shot_objects():
    from qdk import Result
    from qiskit.primitives import BitArray

    results = [Result.One if bit else Result.Zero for bit in LISTS[0]]
    by_bit = {f"c_{place}": np.array([[bit]]) for place, bit in enumerate(LISTS[0])}
    for shot in (results, tuple(results), BitArray.from_samples(STRINGS[:1], 6), {"c": results}, by_bit):
        outcome = decode_shot(shot, S3, "auto")
        assert (outcome.left, outcome.right) == ((1, 2, 1), (1, 1, 2))
    assert decode_shot([Result.Loss, *results[1:]], S3, "auto") is None
    with pytest.raises(InputError, match="one shot"):
        decode_shot(BitArray.from_samples(STRINGS, 6), S3, "auto")


TEXTS = [(SAVED / name).read_text() for name in FILES] + [v for v in KEPT.values() if isinstance(v, str)]
DOCUMENTS = [json.loads(text) for text in TEXTS if text.startswith('{"')]
DOCUMENTS += [json.loads(json.dumps(value)) for value in KEPT.values() if not isinstance(value, str)]


@given(st.randoms(use_true_random=True))
def test_damaged_files_are_decoded_or_refused(rng):
    damaged = []
    for text in TEXTS:
        at = rng.randrange(len(text))
        damaged.append(
            text[:at] + rng.choice(["", *"[](){}\"',;:=\n\t.-e29 "]) + text[at + rng.choice([0, 1, 9999]) :]
        )
    for document in copy.deepcopy(DOCUMENTS):
        inner = document
        while isinstance(inner, dict | list) and inner and (inner is document or rng.random() < 0.8):
            holder, key = inner, rng.choice(list(inner) if isinstance(inner, dict) else range(len(inner)))
            inner = holder[key]
        holder[key] = rng.choice([None, -1, 0, 300, 1.5, "", "x", [], {}, [[]], [{}], True])
        damaged.append(document)
    for content in damaged:
        try:
            result = read(content)
        except InputError:
            continue
        assert result.invalid + sum(row.count for row in result.outcomes) == pytest.approx(result.total)
