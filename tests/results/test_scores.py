import json
from collections import Counter
from dataclasses import replace
from itertools import permutations
from math import factorial
from random import Random
from statistics import mean, stdev

import pytest
from saved_results import GOOD, STRINGS, read

from snqft_codegen import generate
from snqft_codegen.manifest import Manifest, pack
from snqft_codegen.results.readings import Reading
from snqft_codegen.results.report import report
from snqft_codegen.symmetric.fourier import fourier
from snqft_codegen.symmetric.partitions import partitions
from snqft_codegen.symmetric.tableaux import tableaux


def manifest_of(g):
    """Made by hand, so that no circuit is built at a large n."""
    n, width = len(g), len(g).bit_length()
    words = [[range(width * k, width * (k + 1)) for k in range(start, start + n)] for start in (0, n)]
    output, qubits = dict(zip(("left", "right"), words)), 2 * n * width
    options = {"permutation": [image + 1 for image in g]}
    return Manifest(n, "transform", "insertion", qubits, {}, output, range(qubits), options, {})


def scored(g, weights):
    manifest = manifest_of(g)
    bits = {pack(manifest.output, {"left": left, "right": right}): w for (left, right), w in weights.items()}
    return report([Reading(value, manifest.qubits, "list", w) for value, w in bits.items()], manifest)


def every_pair(n):
    return [(left, right) for shape in partitions(n) for left in tableaux(shape) for right in tableaux(shape)]


@pytest.mark.parametrize("g", [(1, 2, 0), (0, 1, 2, 3), (1, 3, 0, 2), (2, 0, 1, 3, 4), (3, 5, 0, 4, 1, 2)])
def test_ideal_counts_score_1_and_noise_scores_noise_fidelity(g):
    chances = {pair: amplitude**2 for pair, amplitude in fourier(g).items()}
    ideal, noise = scored(g, chances), scored(g, dict.fromkeys(every_pair(len(g)), 1000))
    assert ideal.fidelity == pytest.approx(1) and ideal.notes == []
    assert [row.exact for row in ideal.outcomes] == pytest.approx([row.count for row in ideal.outcomes])
    expected = sum(p**0.5 for p in chances.values()) ** 2 / factorial(len(g))
    assert (noise.fidelity, noise.noise_fidelity) == pytest.approx((expected, expected))
    assert "cannot be told apart from noise" in noise.notes[-1]


def test_invalid_shots_count_against_the_score(decode):
    ideal = {"010001": 3, "001010": 3, "000000": 2, "101101": 2, "001001": 1, "010010": 1}
    assert decode({**ideal, "111111": 3, "01-001": 1})["fidelity"] == pytest.approx(12 / 16)


@pytest.mark.parametrize("times", [1, 10, 1000])
def test_ideal_shots_among_invalid_ones_are_not_noise(decode, times):
    result = decode({bits: times * count for bits, count in {**GOOD, "111111": 4}.items()})
    assert (result["postselected_fidelity"], result["valid_share"]) == pytest.approx((1, 0.75))
    assert "noise" not in str(result["notes"])


@pytest.mark.parametrize("shots", [5, 100, 10_000])
@pytest.mark.parametrize(("g", "width"), [("231", 6), ("2413", 10)])
def test_random_bits_are_noise(decode, g, width, shots):
    rng = Random(shots)
    bits = Counter(f"{rng.getrandbits(width):0{width}b}" for _ in range(shots))
    result = decode(bits, circuit=generate(len(g), permutation=g))
    assert any("this run cannot be told apart from noise" in note for note in result["notes"])
    assert (result["postselected_fidelity"] is None) == (result["valid_share"] == 0)


def test_a_stuck_device_is_no_better_than_noise():
    result = read({"000000": 1000})
    assert result.postselected_fidelity == pytest.approx(1 / 6) and "no better than noise" in result.notes[-1]


def test_a_perfect_device_with_few_shots_is_not_noise():
    g = (3, 5, 0, 4, 1, 2)
    chances = {pair: amplitude**2 for pair, amplitude in fourier(g).items()}
    result = scored(g, Counter(Random(0).choices(list(chances), list(chances.values()), k=50)))
    assert result.postselected_fidelity < result.noise_fidelity and "noise" not in str(result.notes)


@pytest.mark.parametrize("population", [STRINGS, [*GOOD, "000000", "000000", "111111"]])
def test_the_standard_error_is_the_spread_of_repeated_runs(population):
    rng = Random(0)
    runs = [read(Counter(rng.choices(population, k=1000))) for _ in range(200)]
    spread = stdev(run.postselected_fidelity for run in runs)
    assert 0.7 < mean(run.postselected_error for run in runs) / spread < 1.6


def test_the_other_order_is_not_advised_for_a_layout():
    layouts = list(permutations(range(6)))[::7]
    for layout in layouts:
        counts = {"".join(bits[place] for place in layout): 100 * count for bits, count in GOOD.items()}
        result = read(counts)
        if result.better_bit_order:
            assert read(counts, result.better_bit_order).invalid == 0
        else:
            assert ("layout" in str(result.notes)) == (result.invalid > 400)


@pytest.mark.parametrize("flip", [0.02, 0.15])
def test_the_other_order_is_advised_through_noise(flip):
    rng = Random(0)
    shots = ["".join(str(int(bit) ^ (rng.random() < flip)) for bit in bits[::-1]) for bits in STRINGS * 200]
    result = read(Counter(shots))
    assert result.better_bit_order == "azure" and "layout" not in str(result.notes)


def test_measure_all_after_routing_points_to_the_layout(decode):
    from qiskit import transpile
    from qiskit.quantum_info import Statevector
    from qiskit.transpiler import CouplingMap

    fourier = generate(3, permutation="231", measure="none")
    line = CouplingMap.from_line(fourier.cost.qubits)
    routed = transpile(fourier.to_qiskit(), coupling_map=line, basis_gates=["cx", "u"], seed_transpiler=1)
    counts = {str(bits): round(1200 * p) for bits, p in Statevector(routed).probabilities_dict().items()}
    result = decode(counts, circuit=fourier)
    assert "better_bit_order" not in result and "final_index_layout" in str(result["notes"])
    places = routed.layout.final_index_layout()
    mended = {"".join(bits[~place] for place in places[::-1]): count for bits, count in counts.items()}
    assert decode(mended, circuit=fourier)["fidelity"] == pytest.approx(1)


def test_the_ideal_distribution_reveals_an_order_that_the_codes_do_not():
    # Here reversing the bits exchanges left and right, which leaves every shot valid.
    g = (1, 2, 3, 0)
    plain = manifest_of(g)
    mirror = [[plain.qubits - 1 - qubit for qubit in register] for register in plain.output["left"]]
    manifest = replace(plain, output={"left": plain.output["left"], "right": mirror})
    readings = [
        Reading(pack(manifest.output, {"left": left, "right": right}), plain.qubits, "string", amplitude**2)
        for (left, right), amplitude in fourier(g).items()
    ]
    misread = report(readings, manifest, "azure")
    assert (misread.invalid, misread.better_bit_order) == (0, "qiskit")
    assert report(readings, manifest).better_bit_order is None


def test_noise_raises_no_alarm_about_the_order(decode):
    rng = Random(0)
    for _ in range(10):
        assert "better_bit_order" not in decode([f"{rng.getrandbits(6):06b}" for _ in range(200)])


def test_shapes_alone_cannot_tell_a_device_from_noise(cli):
    result = json.loads(cli("run", "--n", 4, "--measure", "shape", "--shots", 10**5, "--json").out)
    assert result["noise_fidelity"] == 1 and 0.999 < result["fidelity"] < 1
    assert "cannot be told apart" in result["notes"][0]


def test_too_few_shots_are_noted():
    assert "need more shots than 10" in scored((0, 1, 2, 3), {((0,) * 4, (0,) * 4): 10}).notes[0]


def test_a_large_n_is_scored_while_few_points_move():
    result = scored((1, 0, *range(2, 20)), {((0,) * 20, (0,) * 20): 1})
    assert result.fidelity * factorial(20) == pytest.approx(1) and 0 < result.noise_fidelity < 1e-6


@pytest.mark.parametrize("g", [(*range(1, 11), 0), tuple(range(300))], ids=["cycle", "identity"])
def test_no_score_where_it_is_too_dear(g):
    result = scored(g, {((0,) * len(g), (0,) * len(g)): 1})
    assert "fidelity" not in result.as_dict() and "no fidelity" in result.notes[0]


@pytest.mark.parametrize("options", [{"inverse": True}, {"permutation": "none"}])
def test_no_score_where_the_input_is_not_known(decode, options):
    result = decode({"0x0": 1}, circuit=generate(3, **options))
    assert not {"fidelity", "noise_fidelity"} & result.keys() and "no input" in result["notes"][-1]
