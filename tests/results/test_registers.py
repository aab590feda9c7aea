"""Files that hold more than the result: other registers, flags and labels."""

import json

import numpy as np
import pytest
from saved_results import GOOD, LISTS, RIGHT, S3, SAVED, STRINGS, read, rows, tally

from snqft_codegen import InputError, generate, plot_shapes
from snqft_codegen.manifest import read_manifest
from snqft_codegen.results.counts import parse_counts, read_results
from snqft_codegen.results.report import decode_shot, report

ZERO = "000000"
UNUSED_C = {
    "IBM Runtime": (SAVED / "unused_register.json").read_text(),
    "counts": {"c": {ZERO: 12}, "meas": GOOD},
    "wrapped": {"data": {"c": [ZERO] * 12, "meas": STRINGS}},
    "each shot": [{"c": [0] * 6, "meas": bits} for bits in LISTS],
    "records": [{"c": ZERO, "meas": bits, "count": count} for bits, count in GOOD.items()],
    "columns": {"c": [ZERO] * 6, "meas": list(GOOD), "counts": list(GOOD.values())},
    "table": rows("000000,{b},{k}", "c,meas,count\n"),
    "capitals": rows("000000,{b},{k}", "C,MEAS,COUNT\n"),
    "single bits": {
        f"{r}_{k}": [b[k] * (r == "meas") for b in LISTS] for r in ("c", "meas") for k in range(6)
    },
    "IonQ": {"shots": [{"registers": {"c": [0] * 6, "meas": bits}} for bits in LISTS]},
    "Selene": [[["c", [0] * 6], ["meas", bits]] for bits in LISTS],
    "Qiskit's Result": {
        "results": [
            {
                "header": {"creg_sizes": [["c", 6], ["meas", 7]]},
                "data": {"counts": {hex(int(bits, 2) << 6): count for bits, count in GOOD.items()}},
            }
        ]
    },
}


def chosen(content, register):
    return report(
        parse_counts(content if isinstance(content, str) else json.dumps(content), "f", register), S3
    )


@pytest.mark.parametrize("name", UNUSED_C)
def test_an_unused_register_is_passed_over_unless_chosen(name):
    result = read(UNUSED_C[name])
    assert tally(result) == RIGHT
    assert any(n.lower().startswith("'meas' was read, since 'c' holds only zeros") for n in result.notes)
    assert tally(chosen(UNUSED_C[name], "C" if name == "capitals" else "c")) == {"111111": 12}
    with pytest.raises(InputError, match=r"(?i)no register 'd': it holds .*'c', 'meas'"):
        chosen(UNUSED_C[name], "d")


@pytest.mark.parametrize(
    ("usual", "other"), [("c", "meas"), ("c", "mine"), ("counts", "samples"), ("counts", "meas")]
)
def test_of_two_candidates_the_one_read_is_named(decode, usual, other):
    content = {other: {"010001": 5}, usual: GOOD}
    result = decode(content)
    assert result["total"] == 12
    assert (
        f"'{usual}' was read; the file also holds '{other}', which --register can choose" in result["notes"]
    )
    result = decode(content, "--register", other)
    assert result["total"] == 5 and "--register" not in str(result["notes"])


def test_zeros_beside_an_unknown_register_are_suspected():
    assert "only zeros and may be unused" in str(read({"c": {ZERO: 12}, "mine": GOOD}).notes)


def test_a_register_that_is_not_there_is_refused(decode):
    assert "no register 'c'" in decode(GOOD, "--register", "c").err


def test_one_shot_by_register():
    circuit, shot = generate(3), {"a": [0] * 6, "b": LISTS[0]}
    assert [circuit.decode(shot, register=name).shape for name in "ab"] == [(3,), (2, 1)]


def test_measure_all_follows_the_qubits_and_not_the_manifests_bits():
    manifest = read_manifest(SAVED / "inv3.qasm.json")  # it measures qubit 3 before qubit 2
    shot = "101".zfill(manifest.qubits)
    assert read({"meas": {shot: 1}}, manifest=manifest).outcomes[0].outcome.permutation == (2, 3, 1)


LEAKY = json.loads((SAVED / "ionq_leakage.json").read_text())
FLAT = [{**shot["registers"], "leakage_bits": shot["leakage_bits"]} for shot in LEAKY["shots"]]


@pytest.mark.parametrize(
    "content",
    [
        LEAKY,
        LEAKY["shots"],
        {"histogram": {"registers": {"c": {ZERO: 18}}}, **LEAKY},
        FLAT,
        "c,leakage_bits\n" + "".join(f'"{shot["c"]}","{shot["leakage_bits"]}"\n' for shot in FLAT),
        {key: [shot[key] for shot in FLAT] for key in FLAT[0]},
    ],
)
def test_leaked_shots_are_invalid(content):
    result = read(content)
    assert (result.total, result.invalid) == (18, 6)
    assert tally(result._replace(invalid=0)) == RIGHT


@pytest.mark.parametrize("shots", [LEAKY["shots"], FLAT])
def test_one_leaked_shot(shots):
    assert decode_shot(shots[0], S3, "auto").shape == (2, 1) and decode_shot(shots[-1], S3, "auto") is None


SELENE = json.loads((SAVED / "selene_shots.json").read_text())


@pytest.mark.parametrize(
    "content",
    [
        str([list(map(tuple, shot)) for shot in SELENE]),
        [shot[::-1] for shot in SELENE],
        [[[f"USER:INT:{label}", value] for label, value in shot] for shot in SELENE],
        [[[f"c[{k}]", bit] for k, bit in enumerate(bits)] for bits in LISTS],
        [[["c", bit] for bit in bits] for bits in LISTS],
    ],
)
def test_selenes_labels(content):
    assert tally(read(content)) == RIGHT


def test_a_selene_shot_that_ended_early_is_invalid():
    assert read([*SELENE, SELENE[0][:3], [], [*SELENE[0], ["EXIT:INT:lost", 1]]]).invalid == 3
    assert decode_shot(SELENE[0], S3, "auto").left == (1, 2, 1)


@pytest.mark.filterwarnings("ignore:'meas' was read")
@pytest.mark.parametrize(
    "name", ["good.json", "ibm_runtime.json", "unused_register.json", "selene_shots.json"]
)
def test_plot_shapes_takes_a_saved_file_or_its_content(name):
    for results in (SAVED / name, str(SAVED / name), json.loads((SAVED / name).read_text())):
        bars = plot_shapes(generate(3, permutation="231"), results).axes[0].patches
        assert [12 * bar.get_height() for bar in bars] == pytest.approx([2, 8, 2])


def test_plot_shapes_says_which_register_and_takes_another():
    circuit, path = generate(3, permutation="231"), SAVED / "unused_register.json"
    with pytest.warns(UserWarning, match="'meas' was read.*`register`"):
        plot_shapes(circuit, path)
    assert [bar.get_height() for bar in plot_shapes(circuit, path, register="c").axes[0].patches] == [1, 0, 0]


def test_objects_of_many_shots():
    from qiskit.primitives import BitArray

    for results in (
        np.array(LISTS),
        iter(STRINGS),
        BitArray.from_samples(STRINGS, 6),
        [BitArray.from_samples([bits], 6) for bits in STRINGS],
        {tuple(np.array(list(bits[::-1]), np.uint8)): np.int64(count) for bits, count in GOOD.items()},
    ):
        assert tally(report(read_results(results), S3)) == RIGHT


def test_qiskits_own_results_with_an_unused_register():
    from qiskit import transpile
    from qiskit.primitives import StatevectorSampler
    from qiskit_aer import AerSimulator

    circuit = generate(3, permutation="231").to_qiskit()
    circuit.data = [step for step in circuit.data if step.name != "measure"]
    circuit.measure_all()
    circuit = transpile(circuit, basis_gates=["cx", "u"], optimization_level=0)
    sampled = StatevectorSampler(seed=1).run([circuit], shots=500).result()
    for results in (sampled, sampled[0], AerSimulator().run(circuit, shots=500, seed_simulator=1).result()):
        found = report(read_results(results), S3)
        assert found.invalid == 0 and found.fidelity > 0.99
