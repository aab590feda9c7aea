"""What the block pictures say, and the sweep that the manual shows."""

import runpy
from itertools import product
from pathlib import Path

import pytest

from snqft_codegen import generate, plot_circuit
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.pictures.labels import EMBEDDING
from snqft_codegen.pictures.panels import panels
from snqft_codegen.pictures.steps import SHAPE, Wire
from snqft_codegen.symmetric.partitions import partitions
from snqft_codegen.symmetric.tableaux import tableaux

CONSTRUCTIONS = ["mackey", "beals", "amplified"]
VARIANTS = [
    {},
    {"controlled": True},
    {"inverse": True, "keep_shape": True},
    {"optimize": "depth", "controlled": True},
    {"optimize": "qubits", "encoding": "one-line"},
    {"optimize": "none", "transversal": "cyclic"},
    {"part": "induction"},
]


def panels_of(n, construction, **options):
    compilation = Compilation(Options(n, construction, **options))
    return panels(compilation.design.plan, compilation.program, compilation.title)


def names(panel):
    return [box.label.text.replace("\xa0", " ") for box in panel.boxes]


def left(*letters):
    return {Wire("left", m) for m in letters}


@pytest.mark.parametrize(("construction", "options"), list(product(CONSTRUCTIONS, VARIANTS)))
def test_every_step_has_a_name_and_every_register_a_wire(construction, options):
    for n in (1, 2, 3, 5):
        shown = panels_of(n, construction, **options)
        assert len(shown) == (3 if n > 1 else 1)
        for panel in shown:
            for box in panel.boxes:
                assert box.changes and box.changes | box.reads <= set(panel.wires)
                assert "_" not in box.label.text or box.label.text.startswith(EMBEDDING)


@pytest.mark.parametrize("optimize", ["gates", "depth", "qubits", "none"])
def test_a_sweep_shows_the_shape_apart_from_the_letters_that_hold_it(optimize):
    whole, level, cell = panels_of(5, "mackey", optimize=optimize)
    assert names(whole) == ["level 2", "level 3", "level 4", "level 5"]
    boxes = dict(zip(names(level), level.boxes))
    assert (boxes["cell 4"].changes, boxes["cell 4"].reads) == (left(4, 5) | {Wire("right", 5)}, {SHAPE})
    assert (boxes["add box"].changes, boxes["add box"].reads) == ({SHAPE}, left(4))
    marked = {wire for wire, (start, _) in level.wires.items() if start.endswith("*")}
    assert marked == (left(2, 3) if optimize in ("gates", "qubits") else set())
    assert names(cell) == [EMBEDDING, "swap"]


def test_beals_reads_as_in_the_paper():
    _, level, product_of_sigmas = panels_of(3, "beals", transversal="cyclic")
    assert " ".join(names(level)) == "V₁ U↑ R U↑† V₂ U↑ R U↑† V₃ U↑ X move add box"
    assert names(product_of_sigmas) == ["σ₁", "σ₂"]


def test_an_attempt_shows_which_register_switches_each_sigma():
    _, level, attempt = panels_of(8, "amplified")
    assert [name for name in names(level) if name.startswith("W")] == ["W", "W†", "W", "W†", "W"]
    sigmas = [box for box in attempt.boxes if box.label.text.startswith("σ")]
    assert [box.changes for box in sigmas] == [left(j, j + 1) - left(1) for j in range(7, 0, -1)]
    assert all(box.reads == {Wire("right", 8)} for box in sigmas)


def test_the_inverse_runs_backwards():
    whole, level, _ = panels_of(3, "mackey", inverse=True, keep_shape=True)
    assert names(whole) == ["clear shape", "level 3†", "level 2†"]
    assert whole.wires[Wire("right", 3)] == ("right 3", "digit 3")
    assert names(level) == ["cell 3†", "cell 2†", "i to digit"]


def test_the_control_is_only_on_the_gates_that_take_it():
    level = panels_of(4, "mackey", controlled=True)[1]
    free = {name for name, box in zip(names(level), level.boxes) if Wire("control") not in box.reads}
    assert free == {"add box", "clear shape"}


def test_text_stays_inside_its_box_and_on_the_page():
    figure = plot_circuit(generate(7, construction="beals", inverse=True, encoding="one-line"))
    figure.draw_without_rendering()
    (axes,) = figure.axes
    boxes = [patch.get_window_extent() for patch in axes.patches]
    inside = 0
    for extent in (text.get_window_extent() for text in axes.texts):
        assert extent.x0 >= 0 and extent.x1 <= figure.bbox.x1
        for box in filter(extent.overlaps, boxes):
            assert box.x0 < extent.x0 and extent.x1 < box.x1
            inside += 1
    assert inside == len(boxes)


def test_the_manuals_sweep_is_the_induction_map_and_would_notice_if_not(monkeypatch):
    sweep = runpy.run_path(str(Path(__file__).parents[2] / "benchmarks" / "figures.py"))["sweep"]
    for shape, entry in product(partitions(4), range(1, 6)):
        for word in tableaux(shape):
            assert sum(end.amplitude**2 for end in sweep(word, entry).ends()) == pytest.approx(1)
    embed = sweep.__globals__["embed"]
    monkeypatch.setitem(sweep.__globals__, "embed", lambda *a: {k: -v for k, v in embed(*a).items()})
    with pytest.raises(SystemExit, match="not the induction map"):
        sweep((0, 1, 0, 1), 3)
