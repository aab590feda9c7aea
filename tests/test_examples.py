"""The examples' answers, against characters by the Murnaghan–Nakayama rule."""

import ast
import math
import runpy
from collections import Counter
from pathlib import Path

import pytest

from snqft_codegen.symmetric.partitions import partitions

EXAMPLES = Path(__file__).parent.parent / "examples"


def character(shape, cycles):
    def on_beads(beads, cycles):
        if not cycles:
            return 1
        moves = [(bead, bead - cycles[0]) for bead in beads if 0 <= bead - cycles[0] not in beads]
        return sum(
            (-1) ** sum(low < other < high for other in beads) * on_beads(beads - {high} | {low}, cycles[1:])
            for high, low in moves
        )

    return on_beads({length + len(shape) - 1 - row for row, length in enumerate(shape)}, cycles)


def printed(name, capsys):
    runpy.run_path(str(EXAMPLES / name), run_name="__main__")
    return capsys.readouterr().out


def table(text):
    return {ast.literal_eval(line.rsplit(" ", 1)[0]): float(line.split()[-1]) for line in text.splitlines()}


def test_inside_qiskit(capsys):
    assert printed("inside_qiskit.py", capsys) == "box 2 lies in row 2 with probability 1.000000\n"


def test_hidden_subgroup(capsys):
    dimensions = {shape: character(shape, (1,) * 5) for shape in partitions(5)}
    exact = {shape: d * (d + character(shape, (2, 2, 1))) / 120 for shape, d in dimensions.items()}
    assert table(printed("hidden_subgroup.py", capsys)) == pytest.approx(exact, abs=1e-6)


def test_kronecker(capsys):
    def centraliser(cycles):
        return math.prod(k**times * math.factorial(times) for k, times in Counter(cycles).items())

    exact = {
        nu: sum(
            math.prod(character(s, c) for s in ((3, 2), (3, 1, 1), nu)) / centraliser(c)
            for c in partitions(5)
        )
        for nu in partitions(5)
    }
    assert list(exact.values()) == pytest.approx([0, 1, 1, 2, 1, 1, 0])
    assert table(printed("kronecker.py", capsys)) == pytest.approx(exact, abs=1e-6)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.py")), ids=lambda path: path.name)
def test_examples_use_the_public_api_only(path):
    assert "snqft_codegen." not in path.read_text() and "._" not in path.read_text()
