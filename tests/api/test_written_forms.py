"""Labels as people write them."""

import random
import subprocess
import sys

import numpy as np
import pytest
from qiskit import QuantumCircuit
from sympy.combinatorics import DihedralGroup, IntegerPartition, Permutation, SymmetricGroup
from sympy.utilities.iterables import partitions

import snqft_codegen as snqft

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def images(n, permutation):
    return snqft.decode_permutation(n, snqft.encode_permutation(n, permutation))


def test_a_tableau_by_rows():
    assert snqft.decode_tableau(4, snqft.encode_tableau([[1, 3], [2], [4]])) == (1, 2, 1, 3)
    assert snqft.encode_tableau(np.array([[1, 2], [3, 4]])) == snqft.encode_tableau([1, 1, 2, 2])
    for word in snqft.tableaux((3, 2, 1)):
        rows = [tuple(box for box, at in enumerate(word, 1) if at == row) for row in (1, 2, 3)]
        assert snqft.encode_tableau(rows) == snqft.encode_tableau(word)


@pytest.mark.parametrize(
    "rows",
    [[[2, 1], [3]], [[1], [2, 3]], [[1, 4], [2, 3]], [[0, 1], [2]], [[1, 1], [2]], [[1, 2], 3]],
    ids=str,
)
def test_rows_that_are_no_tableau(rows):
    with pytest.raises(snqft.InputError, match="not a standard tableau; give its rows"):
        snqft.encode_tableau(rows)


def test_cycles_as_tuples():
    assert images(5, [(1, 2), (3, 4)]) == (2, 1, 4, 3, 5)
    assert images(3, [(1, 2, 3)]) == (2, 3, 1) and images(3, (1, 2, 3)) == (1, 2, 3)
    assert images(4, [[1, 2], [3, 4]]) == (2, 1, 4, 3)
    cycles, text = ((1, 3, 2),), "(1 3 2)"
    assert snqft.generate(4, permutation=cycles).qasm3() == snqft.generate(4, permutation=text).qasm3()
    assert snqft.generate(4).encode(cycles) == snqft.generate(4).encode(text)
    assert snqft.representation(4, permutation=cycles).cost == snqft.representation(4, permutation=text).cost
    assert support(snqft.group_state(4, {cycles: 1j})) == {(3, 1, 2, 4): pytest.approx(1j)}


@pytest.mark.parametrize(
    ("cycles", "cause"),
    [([(0, 1)], "count from 1"), ([(1, 2), (2, 3)], "twice"), ([(1, -1)], "outside"), ([(1, 5)], "outside")],
)
def test_bad_cycles(cycles, cause):
    with pytest.raises(snqft.InputError, match=cause):
        images(4, cycles)


def test_two_readings_are_named():
    with pytest.warns(UserWarning, match="cyclic_form, from 0, write '1 3 2 4'"):
        assert images(4, Permutation(1, 2, size=4).cyclic_form) == (2, 1, 3, 4)
    with pytest.warns(UserWarning, match="list of images, write '2 1 3'"):
        assert images(3, [(2, 1, 3)]) == (3, 1, 2)
    with pytest.warns(UserWarning, match=r"the shape \(2, 1, 1, 1\). If .* write \(3, 1\)"):
        assert snqft.dimension({1: 3, 2: 1}) == 4


def test_sympys_partitions():
    shape = IntegerPartition([1, 3])
    assert snqft.dimension(shape) == 3 and snqft.tableaux(shape) == snqft.tableaux((3, 1))
    assert snqft.decode_shape(4, snqft.encode_shape(shape)) == (3, 1)
    assert repr(snqft.tableau_superposition(shape)) == repr(snqft.tableau_superposition((3, 1)))
    assert {g[3] for g in support(snqft.uniform_superposition(4, young_subgroup=shape))} == {4}
    assert sum(snqft.dimension(shape) ** 2 for shape in partitions(6)) == 720


def test_the_standard_character_counts_fixed_points():
    for g in SymmetricGroup(4).generate():
        cycles = [tuple(point + 1 for point in cycle) for cycle in g.full_cyclic_form]
        for form in (g, g.cycle_structure, cycles, IntegerPartition(list(map(len, cycles)))):
            assert snqft.character((3, 1), form) == 3 - len(g.support())
    assert snqft.character((4, 1), Permutation(0, 1).cycle_structure) == 2
    with pytest.raises(snqft.InputError, match="sum to 3"):
        snqft.character((2, 1), {2: 2})


def support(block):
    circuit = QuantumCircuit()
    width = len(block.append_to(circuit)["group"])
    return {snqft.decode_permutation(4, bits[-width:]): a for bits, a in snqft.amplitudes(circuit).items()}


def test_a_permutation_group():
    square = ["1234", "2341", "3412", "4123", "4321", "3214", "2143", "1432"]
    expected = {tuple(map(int, g)): 8**-0.5 for g in square}
    assert support(snqft.group_state(4, DihedralGroup(4))) == pytest.approx(expected)
    with pytest.raises(snqft.InputError, match="this group has 479,001,600"):
        snqft.group_state(12, SymmetricGroup(12))
    with pytest.raises(snqft.InputError, match="not a permutation of 4"):
        snqft.encode_permutation(4, DihedralGroup(4))


@pytest.mark.parametrize("generator", [np.random.default_rng, np.random.RandomState, random.Random])
def test_a_generator_as_a_seed(generator):
    first, second = (
        [snqft.random_tableau((3, 2), g) for _ in range(60)] for g in (generator(1), generator(1))
    )
    assert first == second and set(first) == set(snqft.tableaux((3, 2)))
    assert snqft.generate(2).verify(seed=generator(1)).ok


def test_sympy_is_not_needed():
    code = (
        "import sys; sys.modules['sympy'] = None; import snqft_codegen as s;"
        "print(s.character({2: 1, 1: 1}, [(1, 2, 3)]), s.encode_tableau([[1, 2], [3]]))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == ["-1", "010"]


def test_a_generator_seeds_the_check_of_a_file(tmp_path):
    snqft.generate(3).write(tmp_path / "a.qasm")
    assert snqft.verify(tmp_path / "a.qasm", seed=np.random.default_rng(1)).ok
