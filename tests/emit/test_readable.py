"""The printed IR and the OpenQASM, as someone reads them beside the paper."""

import math
import re

import pytest

from snqft_codegen import generate
from snqft_codegen.symmetric.fourier import embed
from snqft_codegen.symmetric.partitions import partitions, removable_rows

CONSTRUCTIONS = ["mackey", "beals", "amplified"]


def amplitudes(text):
    terms = re.findall(r"(-?) ?(sqrt\(\S+\)|[\d/]+) \|(\d+)>", text)
    return {int(row): eval(sign + size, {"sqrt": math.sqrt}) for sign, size, row in terms}


def test_a_table_is_printed_as_the_columns_of_the_embedding():
    text = generate(6, part="embedding").ir()
    cases = re.findall(r"# lambda = \((.*)\)\n((?: +\|\d+> -> .*\n)+)", text)
    assert len(cases) == len(partitions(5))
    for label, lines in cases:
        shape = tuple(map(int, label.split(",")))
        for row, line in zip([None, *removable_rows(shape)], lines.splitlines(), strict=True):
            source, image = line.strip().split(" -> ")
            assert source == f"|{0 if row is None else row + 1}>"
            assert amplitudes(image) == pytest.approx(embed(shape, row))


def test_a_table_shows_the_code_and_the_sign_with_which_star_arrives():
    text = generate(3).ir()
    assert "star, stored as -|3>," in text and "-|3> -> sqrt(1/3) |0> + sqrt(2/3) |1>" in text


@pytest.mark.parametrize("construction", CONSTRUCTIONS)
def test_the_ir_has_no_empty_scopes(construction):
    text = generate(4, construction=construction).ir()
    assert not re.search(r"enable enable|when true|borrow .*\[0\]:|(by|switch) \(\)|basis: nothing", text)


@pytest.mark.parametrize("construction", CONSTRUCTIONS)
def test_a_file_explains_the_terms_that_it_uses(construction):
    circuit = generate(4, construction=construction)
    for text in (circuit.qasm3(), circuit.ir()):
        for term in ("hand", "slot", "carry", "view", "place"):
            used = re.search(rf"^(gate|sub) .*\b{term}(_0|:)", text, re.MULTILINE)
            assert bool(used) == bool(re.search(rf"^(//|#) +{term}: ", text, re.MULTILINE)), term


@pytest.mark.parametrize("options", [{"n": 8}, {"n": 5, "construction": "beals"}])
def test_variants_are_named_by_what_differs(options):
    names = re.findall(r"^gate (\w+)", generate(**options).qasm3(), re.MULTILINE)
    assert len(set(names)) == len(names) and not [name for name in names if re.search(r"_v\d+$", name)]


def test_estimate_names_the_papers_gates_and_keeps_its_keys(cli):
    arguments = "estimate", "--n", 2, "--construction", "beals", "--angles", "coherent", "--bits", 8
    assert "by size: angles of U-up: coherent 1-1" in cli(*arguments).out
    assert '"methods": "lift: coherent 1-1"' in cli(*arguments, "--json").out


@pytest.mark.parametrize(
    ("options", "functions"),
    [
        ({"angles": "classical"}, {"square_root", "atan_sqrt"}),
        (
            {"angles": "classical", "semiclassical": True},
            {"square_root", "weight", "row_of_corner", "split_angle"},
        ),
    ],
)
def test_the_ir_and_both_languages_have_the_same_classical_functions(options, functions):
    circuit = generate(4, **options)
    in_ir = set(re.findall(r"^function (\w+)\(", circuit.ir(), re.MULTILINE))
    assert functions <= in_ir
    assert set(re.findall(r"^def snqft_(\w+)\(.*\) ->", circuit.qasm3(), re.MULTILINE)) == in_ir
    assert set(re.findall(r"^define (?:double|i64) @snqft_(\w+)", circuit.qir_text(), re.MULTILINE)) == in_ir
