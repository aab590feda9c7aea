import pytest
from hypothesis import given
from hypothesis import strategies as st

from snqft_codegen import InputError
from snqft_codegen.api.permutation_text import parse_permutation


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
