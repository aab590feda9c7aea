from itertools import permutations, product
from random import Random

import outside
import pytest
from marks import slow
from simulate import run_states

from snqft_codegen import InputError, generate, verify
from snqft_codegen.constructions.registry import CONSTRUCTIONS
from snqft_codegen.driver.options import CHOICES
from snqft_codegen.manifest import unpack
from snqft_codegen.readers.qasm.program import read_qasm
from snqft_codegen.symmetric.fourier import represent
from snqft_codegen.symmetric.permutations import compose, invert

VARIANTS = [
    slow(variant)[0] if variant == ("amplified", "cyclic") else variant
    for variant in product(CONSTRUCTIONS, ["insertion", "cyclic"])
]
every_variant = pytest.mark.parametrize(("construction", "transversal"), VARIANTS)


@pytest.fixture
def check(tmp_path):
    def run(n, target="qasm3", samples=3, **options):
        generate(n, angles="table", **options).write(tmp_path / "f", target)
        verdict = verify(tmp_path / "f", samples=samples)
        assert verdict.ok and verdict.error < 1e-10
        return verdict.mode

    return run


def simulator(circuit):
    listing = read_qasm(circuit.qasm3()).listing
    return lambda state: run_states(listing, [state])[0]


@every_variant
@pytest.mark.parametrize("n", [1, 2, 3, 4, 5, 6, *slow(7, 10)])
def test_matches_the_definition(check, n, construction, transversal):
    mode = check(n, construction=construction, transversal=transversal)
    assert mode == ("exhaustive" if n <= 5 else "superposed" if n <= 8 else "projected")


@pytest.mark.parametrize("n", [4, 5, *slow(6, 7, 10)])
def test_the_papers_recovery_of_kawano_and_sekigawa(check, n):
    papers = generate(n, transversal="cyclic", optimize="none")
    assert f"cyclic_correction_{n}" in papers.ir()
    assert generate(n, transversal="cyclic").cost.cx < papers.cost.cx
    check(n, transversal="cyclic", optimize="none")


@pytest.mark.slow
@pytest.mark.parametrize("n", [17, 20])
def test_levels_that_share_their_cells(check, n):
    assert check(n, "qir", samples=2) == "projected"


@every_variant
def test_in_qiskit_with_one_line_input_and_the_shape(construction, transversal):
    circuit = generate(
        4, construction=construction, transversal=transversal, encoding="one-line", keep_shape=True
    )
    loaded, manifest = outside.load_qasm(circuit.qasm3()), circuit.manifest
    for g in [(3, 0, 2, 1), (1, 2, 3, 0)]:
        state = outside.evolve(loaded, {outside.start_of(manifest, g): 1})
        assert outside.distance(state, outside.definition(manifest, g)) < 1e-10


@pytest.mark.parametrize(
    ("transversal", "encoding"), list(product(["insertion", "cyclic"], ["digits", "one-line"]))
)
@pytest.mark.parametrize("other", ["beals", *slow("amplified")])
def test_constructions_agree_and_inverses_undo(transversal, encoding, other):
    rng, finals = Random(5), []
    amplitudes = {g: complex(rng.gauss(0, 0.06), rng.gauss(0, 0.06)) for g in permutations(range(5))}
    for construction in ("mackey", other):
        options = {
            "angles": "table",
            "construction": construction,
            "transversal": transversal,
            "encoding": encoding,
        }
        forward, backward = generate(5, **options), generate(5, inverse=True, **options)
        manifest = forward.manifest
        assert (backward.manifest["input"], backward.manifest["output"]) == (
            manifest["output"],
            manifest["input"],
        )
        start = {outside.start_of(manifest, g): amplitude for g, amplitude in amplitudes.items()}
        final = simulator(forward)(start)
        finals.append({tuple(unpack(manifest["output"], basis).values()): a for basis, a in final.items()})
        held = {outside.holding(manifest, g): amplitude for g, amplitude in amplitudes.items()}
        assert outside.distance(simulator(backward)(final), held) < 1e-10
    assert outside.distance(*finals) < 1e-10


@every_variant
def test_intertwines(construction, transversal):
    circuit = generate(5, construction=construction, angles="table", transversal=transversal)
    run, manifest = simulator(circuit), circuit.manifest

    def transform(g):
        final = run({outside.start_of(manifest, g): 1})
        return {tuple(unpack(manifest["output"], basis).values()): a for basis, a in final.items()}

    g, h = (2, 4, 1, 0, 3), (1, 3, 4, 2, 0)
    on_left, on_right = {}, {}
    for (left, right), amplitude in transform(g).items():
        for word, entry in represent(h, left).items():
            on_left[word, right] = on_left.get((word, right), 0) + entry * amplitude
        for word, entry in represent(h, right).items():
            on_right[left, word] = on_right.get((left, word), 0) + entry * amplitude
    assert outside.distance(transform(compose(h, g)), on_left) < 1e-10
    assert outside.distance(transform(compose(g, invert(h))), on_right) < 1e-10


@every_variant
@pytest.mark.parametrize("n", [1, 2, 3, 4, *slow(6, 9)])
def test_induction_map(check, n, construction, transversal):
    mode = check(n, part="induction", construction=construction, transversal=transversal)
    assert mode == ("exhaustive" if n <= 6 else "superposed" if n <= 8 else "sampled")


@pytest.mark.parametrize("boxes", range(11))
def test_embedding_for_every_shape(check, boxes):
    assert check(boxes + 1, part="embedding") == "exhaustive"


@pytest.mark.parametrize(
    "options",
    [
        {"optimize": "depth"},
        {"optimize": "qubits"},
        {"optimize": "none"},
        {"inverse": True, "encoding": "one-line", "keep_shape": True},
    ],
)
@pytest.mark.parametrize("n", [5, *slow(7, 9)])
def test_other_modes(check, n, options):
    check(n, **options)


def test_beals_names_the_papers_gates():
    text = generate(3, construction="beals").qasm3()
    assert all(
        f"gate snqft_{name} " in text
        for name in ("u_up_3", "successors_3_if", "v_digit_2_in_2", "sigma_2_if")
    )


def test_measuring_the_shape_keeps_it():
    manifest = generate(4, measure="shape").manifest
    assert manifest["measured"] == [qubit for row in manifest["output"]["shape"] for qubit in row]
    assert [len(row) for row in manifest["output"]["shape"]] == [3, 2, 1, 1]


def must_be_refused(options):
    whole = options["part"] == "transform"
    return (
        ("permutation" in options and (options["inverse"] or not whole))
        or (options["encoding"] == "one-line" and not whole)
        or (options["synthesis"] != "auto" and options["gate_set"] == "rotations")
        or (options["rounding"] == "random" and options["uncompute"] == "unitary")
        or (options["angles"] == "classical" and options["gate_set"] == "clifford+t")
        or (options["measure"] == "shape" and options["inverse"] and options["part"] != "embedding")
        or (
            options["construction"] in ("beals", "amplified")
            and (options["part"] == "embedding" or options["embedding"] != "auto")
        )
    )


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_any_options_verify_unless_they_conflict(tmp_path, seed):
    """Each value of each option, among others drawn until they agree."""
    rng, refused = Random(seed), 0
    offered = {name: values for name, values in CHOICES.items() if name != "transform"}
    for forced in ({name: value} for name, values in offered.items() for value in values[1:]):
        while True:
            options = {name: rng.choice([choices[0], *choices]) for name, choices in offered.items()} | forced
            options.update({name: rng.random() < 0.3 for name in ("inverse", "keep_shape", "controlled")})
            n = rng.randint(2, 2 if options["angles"] == "coherent" else 4)
            if rng.random() < 0.2:
                options["permutation"] = tuple(rng.sample(range(1, n + 1), n))
            if not must_be_refused(options):
                break
            with pytest.raises(InputError, match=r"[=`]"):
                generate(n, **options)
            refused += 1
        target = rng.choice([("qasm3",), ("qir",), ("qir-text",), ("qir-text", 1)])
        generate(n, epsilon=1e-2, **options).write(tmp_path / "f", *target)
        assert verify(tmp_path / "f").ok, (n, options, target)
    assert refused
