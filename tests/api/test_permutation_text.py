import pytest
from hypothesis import given
from hypothesis import strategies as st

from snqft_codegen import InputError, generate
from snqft_codegen.driver.permutation_text import ambiguities, in_cycles, parse_permutation


@pytest.mark.parametrize(
    "text", ["2 3 1", "2,3,1", "[2, 3, 1]", "231", "(1 2 3)", "(2,3,1)", "(123)", " (3 1 2) ()", [2, 3, 1]]
)
def test_spellings(text):
    assert parse_permutation(text, 3) == (2, 3, 1)


def test_cycles_leave_other_points_fixed():
    assert parse_permutation("(1 2 3)(4 5)", 6) == (2, 3, 1, 5, 4, 6)
    assert parse_permutation("(12)(1 11)", 12) == (11, *range(2, 11), 1, 12)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "0 1 2",
        "1 2",
        "(1 2)(2 3)",
        "(1 2",
        "1.0 2 3",
        "²31",
        [1.0, 2, 3],
        231,
        {1: 2, 2: 3, 3: 1},
        {2, 3, 1},
    ],
)
def test_refusals(text):
    with pytest.raises(InputError, match="not a permutation of 3 points"):
        parse_permutation(text, 3)


@given(
    st.lists(st.text("0123456789 ,()[]-.\n²", max_size=12) | st.text(max_size=6), min_size=30, max_size=30)
)
def test_fuzz(texts):
    for text in texts:
        try:
            images = parse_permutation(text, 3)
        except InputError as error:
            assert "\n" not in str(error)
        else:
            assert sorted(images) == [1, 2, 3]


@pytest.mark.parametrize(
    ("text", "n", "taken", "other"),
    [
        ("(2, 1, 3, 4)", 4, "3 1 4 2", "2 1 3 4"),
        ("(3)(1 2)", 4, "2 1 3 4", "1 3 2 4"),
        ("(12)(3 4)", 12, "1 2 4 3 5 6 7 8 9 10 11 12", "2 1 4 3 5 6 7 8 9 10 11 12"),
    ],
)
def test_an_ambiguous_text_keeps_its_reading_and_names_the_other(cli, text, n, taken, other):
    status, _, err = cli("--n", n, "--permutation", text, "--target", "ir")
    assert status == 0
    assert f"Input: images {taken}, cycles (" in err
    assert err.count("note:") == 1
    assert f"write '{other}'" in err
    with pytest.warns(UserWarning, match=f"write '{other}'"):
        generate(n, permutation=text)


@pytest.mark.parametrize("text", ["(1 2 3 4)", "(1 2)(3 4)", "(1 2)(4)", "(12)", "2 1 3 4", "()", "(4)(1 2)"])
def test_a_plain_text_gets_no_note(text):
    assert ambiguities(text, 4) == []


@given(st.permutations(range(1, 13)))
def test_the_cycles_shown_read_back(images):
    assert parse_permutation(in_cycles(images), 12) == tuple(images)


@pytest.mark.parametrize("text", ["0 1 2", "(0 1)", "(2)(0 1)", "Permutation(0, 1, 2)", [1, 2, 0]])
def test_a_zero_gets_a_hint(text):
    with pytest.raises(InputError, match="count from 1"):
        parse_permutation(text, 3)


def test_sympy_permutations():
    from sympy.combinatorics import Cycle, Permutation

    assert parse_permutation(Permutation([1, 2, 0]), 3) == (2, 3, 1)
    assert parse_permutation(Permutation(3)(1, 2), 5) == (1, 3, 2, 4, 5)
    assert parse_permutation(Permutation(9)(0, 1), 3) == parse_permutation(Cycle(0, 1), 3) == (2, 1, 3)
    assert parse_permutation(Permutation(2), 3) == (1, 2, 3)
    assert generate(3, permutation=Permutation(0, 1, 2)).qasm3() == generate(3, permutation="231").qasm3()
    with pytest.raises(InputError, match="each of 1 to 3"):
        parse_permutation(Permutation(0, 3), 3)


def test_none_prepares_nothing_and_still_verifies(cli, tmp_path):
    status, _, err = cli("--n", 4, "--encoding", "one-line", "--permutation", "none", "-o", "bare.qasm")
    assert (status, err.splitlines()[-1]) == (0, "Input: none is prepared")
    assert "\nx " not in (tmp_path / "bare.qasm").read_text()
    assert "\nx " in generate(4, encoding="one-line").qasm3()
    assert cli("verify", "bare.qasm").status == 0
