import inspect
import math
import tomllib
from dataclasses import fields
from itertools import permutations
from pathlib import Path
from typing import get_args

import numpy as np
import pytest
from qiskit import qasm3
from qiskit.quantum_info import Statevector

import snqft_codegen as snqft
from snqft_codegen.driver.options import CHOICES, Options

ROOT = Path(__file__).parents[2]


def test_numpy_values_are_taken():
    circuit = snqft.generate(np.int64(3), permutation=np.array([2, 3, 1]), epsilon=np.float32(0.25))
    assert circuit.manifest == snqft.generate(3, permutation="231", epsilon=0.25).manifest
    for bits in (np.array([1, 0, 0, 0, 1, 0]), list(np.array([1, 0, 0, 0, 1, 0], bool))):
        assert circuit.decode(bits).left == (1, 2, 1)
    assert snqft.encode_tableau(np.array([1, 1, 2])) == "010"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: snqft.generate(3, constuction="beals"), "no option 'constuction'; it has n, construction"),
        (lambda: snqft.generate(3, target="qir"), "`write`"),
        (lambda: snqft.generate(3).qir_text(3), "one of 2, 1"),
        (lambda: snqft.probabilities(snqft.generate(3)), "to_qiskit"),
        (lambda: snqft.partitions(100), "limit of 1,000,000"),
        (lambda: snqft.tableaux((998, 2)), "limit of 30,000"),
        (lambda: snqft.dimension((1, 2)), "longest first"),
        (lambda: snqft.encode_shape(4), "not a shape"),
        (lambda: snqft.encode_tableau(5), "not a standard tableau"),
        (lambda: snqft.plot_costs([]), "nothing to plot"),
        (lambda: snqft.plot_circuit(3), "result of `generate`"),
        (lambda: snqft.plot_shapes(snqft.generate(3), {}), "no shots"),
        (lambda: snqft.plot_shapes(snqft.generate(3), {"000000": "many"}), "not a number"),
    ],
)
def test_mistakes_are_named(call, cause):
    with pytest.raises(snqft.InputError, match=cause):
        call()


def test_the_transform_can_be_lifted_into_another_program():
    fourier = snqft.generate(3)
    definitions, width = fourier.qasm3().partition("\nqubit[")[0], fourier.cost.qubits
    call = "snqft_fourier_3 " + ", ".join(f"q[{k}]" for k in range(width)) + ";\n"
    circuit = qasm3.loads(f"{definitions}\nqubit[{width}] q;\nx q[5];\n{call}inv @ {call}")
    assert Statevector(circuit).data[1 << 5] == pytest.approx(1)


def test_every_exported_name_exists_and_is_in_the_manual():
    manual = (ROOT / "docs" / "reference" / "api.md").read_text(encoding="utf-8")
    assert [name for name in snqft.__all__ if not getattr(snqft, name) or f"`{name}" not in manual] == []


def test_the_version_is_the_projects():
    assert snqft.__version__ == tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]


def test_generate_and_schur_show_every_option_with_its_default_and_choices():
    shown = {**inspect.signature(snqft.schur).parameters, **inspect.signature(snqft.generate).parameters}
    defaults = {field.name: field.default for field in fields(Options) if field.name != "transform"}
    assert shown.keys() - {"unknown", "options"} == defaults.keys()
    assert all(shown[name].default == defaults[name] for name in defaults.keys() - {"n"})
    assert all(get_args(shown[name].annotation) == CHOICES[name] for name in CHOICES.keys() - {"transform"})


def test_compile_shows_the_same_choices():
    shown = inspect.signature(snqft.compile).parameters
    assert shown.keys() - {field.name for field in fields(Options)} == {"circuit", "unknown"}
    for name in shown.keys() & CHOICES:
        assert get_args(get_args(shown[name].annotation)[0]) == CHOICES[name]


def test_partitions_agree_with_sympy():
    from sympy.utilities.iterables import ordered_partitions

    assert snqft.partitions(9) == sorted((tuple(p[::-1]) for p in ordered_partitions(9)), reverse=True)


def test_tableaux_are_the_lattice_words_in_order():
    for shape in snqft.partitions(6):
        letters = [row for row, length in enumerate(shape, 1) for _ in range(length)]
        words = [
            word
            for word in sorted(set(permutations(letters)))
            if all(row == 1 or word[:k].count(row) < word[:k].count(row - 1) for k, row in enumerate(word))
        ]
        assert snqft.tableaux(shape) == words and snqft.dimension(shape) == len(words)


def test_long_rows_and_columns():
    assert snqft.tableaux((1000,)) == [(1,) * 1000]
    assert snqft.tableaux([1] * 1000) == [tuple(range(1, 1001))]
    assert snqft.dimension((500, 500)) == math.comb(1000, 500) // 501


def test_tableaux_and_outcomes_print_as_diagrams():
    assert [str(tableau) for tableau in snqft.tableaux((2, 1))] == ["[1][2]\n[3]", "[1][3]\n[2]"]
    bits = snqft.encode_tableau([1, 2, 1]) + snqft.encode_tableau([1, 1, 2])
    assert str(snqft.generate(3).decode(bits)).splitlines() == [
        "shape (2, 1)   left     right",
        "[ ][ ]         [1][2]   [1][3]",
        "[ ]            [3]      [2]",
    ]
    back = snqft.generate(3, inverse=True).decode(snqft.encode_permutation(3, "231"))
    assert str(back) == "permutation 2 3 1"


def test_blocks_and_costs_print_their_figures():
    fourier = snqft.generate(3)
    assert repr(fourier) == f"<Fourier transform of S_3 on left[3], right[3]: {fourier.cost.cx} CX>"
    assert repr(snqft.generate(1000)) == "<Fourier transform of S_1000>"
    lines = dict(line.split(maxsplit=1) for line in str(fourier.cost).splitlines())
    assert (lines["cx"], lines["t"]) == (str(fourier.cost.cx), f"about {fourier.cost.t}")


def test_plots_are_figures_of_the_data():
    fourier, larger = snqft.generate(3), snqft.generate(4)
    bars = snqft.plot_shapes(fourier, snqft.probabilities(fourier.to_qiskit())).axes[0].patches
    assert [bar.get_height() for bar in bars] == pytest.approx([1 / 6, 4 / 6, 1 / 6])
    lines = {line.get_label(): line for line in snqft.plot_costs([larger, fourier]).axes[0].lines}
    assert lines["cx"].get_xydata().tolist() == [[3, fourier.cost.cx], [4, larger.cost.cx]]
    assert 0 < sum(bar.get_width() for bar in snqft.plot_costs(fourier).axes[0].patches) <= fourier.cost.cx
    assert snqft.plot_circuit(fourier)._repr_png_().startswith(b"\x89PNG")
