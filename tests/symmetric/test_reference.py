import csv
import math
from collections import defaultdict
from itertools import permutations, product
from pathlib import Path

import numpy as np
import pytest
from outside import distance

from snqft_codegen.symmetric.embedding import embedding_rows
from snqft_codegen.symmetric.fourier import embed, fourier
from snqft_codegen.symmetric.partitions import (
    addable_rows,
    dimension,
    most_corners,
    partitions,
    removable_rows,
)
from snqft_codegen.symmetric.permutations import from_digits, to_digits
from snqft_codegen.symmetric.tableaux import is_tableau, tableaux


def test_fourier_matches_sagemath():
    table = defaultdict(dict)
    with (Path(__file__).parent.parent / "data/fourier-amplitudes.csv").open() as file:
        for *texts, amplitude in list(csv.reader(file))[1:]:
            g, left, right = (tuple(int(digit) - 1 for digit in text) for text in texts)
            table[g][left, right] = float(amplitude)
    assert len(table) == 2 + 6 + 24 + 8 + 2
    assert max(distance(fourier(g), state) for g, state in table.items()) < 1e-12


@pytest.mark.parametrize("transversal", ["insertion", "cyclic"])
def test_digits_number_the_group(transversal):
    digits = list(product(*(range(m) for m in range(1, 6))))
    assert [to_digits(from_digits(d, transversal), transversal) for d in digits] == digits
    assert from_digits((0,) * 5, transversal) == (0, 1, 2, 3, 4)


def test_insertion_digits_count_inversions():
    for g in permutations(range(5)):
        assert to_digits(g, "insertion") == tuple(sum(g[j] > g[m] for j in range(m)) for m in range(5))


def test_cyclic_digits_are_powers_of_the_long_cycle():
    assert from_digits((0, 0, 0, 1), "cyclic") == (1, 2, 3, 0)
    assert from_digits((0, 1, 2), "cyclic") == (0, 2, 1)


@pytest.mark.parametrize("n", range(1, 7))
def test_tableaux_are_the_lattice_words(n):
    listed = [word for shape in partitions(n) for word in tableaux(shape)]
    assert sorted(listed) == list(filter(is_tableau, product(range(n), repeat=n)))
    assert all(len(tableaux(shape)) == dimension(shape) for shape in partitions(n))
    assert most_corners(n) == max(len(addable_rows(shape)) for shape in partitions(n))


def test_exact_embedding_matches_the_dimension_formula():
    for shape in (shape for boxes in range(1, 11) for shape in partitions(boxes)):
        exact = np.array([[math.sqrt(w) * entry for entry in row] for w, row in embedding_rows(shape)])
        columns = [list(embed(shape, removed).values()) for removed in (None, *removable_rows(shape))]
        assert np.allclose(exact / np.linalg.norm(exact, axis=0), np.transpose(columns), atol=1e-13, rtol=0)


def test_embedding_of_the_staircase():
    s = math.sqrt(3 / 8)
    columns = [list(embed((2, 1), removed).values()) for removed in (None, 0, 1)]
    assert np.allclose(np.transpose(columns), [[s, 0.75, 0.25], [0.5, -s, s], [s, -0.25, -0.75]])
