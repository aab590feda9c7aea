"""The form for large n, and the check that follows it step by step."""

import re
from dataclasses import replace

import pytest

import snqft_codegen as snqft
from snqft_codegen.angles.coherent.strip import Strips
from snqft_codegen.constructions import young
from snqft_codegen.constructions.schur import coupling
from snqft_codegen.constructions.schur.sorting import Sorter
from snqft_codegen.driver import verifying_schur
from snqft_codegen.ir.nodes import Gate
from snqft_codegen.planning import schur as planning

TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}
slow = pytest.mark.slow


@pytest.fixture
def by_steps(monkeypatch):
    """Small circuits are then built and checked as large ones are."""
    monkeypatch.setattr(verifying_schur, "_LAST_WHOLE", 0)
    monkeypatch.setattr(verifying_schur, "_LAST_WHOLE_FOR_QUBITS", 0)
    monkeypatch.setattr(planning, "LAST_COMPRESSED_BY_TABLES", 4)
    monkeypatch.setattr(planning, "_LAST_OWN_TABLE", 4)
    monkeypatch.setattr("snqft_codegen.constructions.schur.sorting._MOST_HELD", 3)


@pytest.mark.parametrize(
    ("n", "width", "options"),
    [
        (5, 1, {"angles": "coherent"}),
        (3, 2, {"angles": "coherent", "controlled": True}),
        (3, 2, {"angles": "coherent", "epsilon": 1e-3, **TOLERANT}),
        pytest.param(4, 2, {"angles": "coherent"}, marks=slow),
        pytest.param(4, 2, {"angles": "coherent", "inverse": True, "epsilon": 1e-3, **TOLERANT}, marks=slow),
    ],
)
def test_the_form_for_large_n_is_within_epsilon_on_every_input(n, width, options):
    schur = snqft.schur(n, width, **options)
    verdict = schur.verify()
    assert verdict.status == "ok" and "every valid input" in verdict.checked
    assert 0 < verdict.error <= 1.5 * schur.cost.error_bound and schur.cost.error_bound <= verdict.tolerance


@pytest.mark.parametrize(
    ("n", "width", "options"),
    [
        (11, 1, {}),
        (10, 1, {"keep_shape": True, "controlled": True, "inverse": True, **TOLERANT}),
        (6, 2, {"keep_shape": True, "controlled": True, "epsilon": 1e-3}),
        pytest.param(7, 3, {"epsilon": 1e-4, **TOLERANT}, marks=slow),
        pytest.param(6, 3, {"inverse": True, "optimize": "qubits", "epsilon": 1e-4, **TOLERANT}, marks=slow),
    ],
)
def test_step_by_step(by_steps, n, width, options):
    verdict = snqft.schur(n, width, **options).verify(samples=3)
    assert verdict.status == "ok" and "steps one by one" in verdict.checked


def plant(monkeypatch, step):
    """A stray sign, in one of the last steps or in a σ_j of the Fourier transform."""

    def spoiled(sub):
        return replace(sub, body=(*sub.body, Gate("z", (sub.params[0].qubits[-1],))))

    owner, name = {
        "sort": (Sorter, "step"),
        "compress": (Strips, "step"),
        "couple": (coupling, "by_ratio"),
    }.get(step, (young, "_sigma"))
    right = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *arguments: spoiled(right(*arguments)))


@pytest.mark.parametrize(
    ("step", "named"),
    [("sort", "sort_"), ("fourier", "Fourier"), ("compress", "compress_"), ("couple", "couple_")],
)
def test_a_fault_in_each_step_fails(by_steps, monkeypatch, step, named):
    plant(monkeypatch, step)
    schur = snqft.schur(9) if step == "couple" else snqft.schur(5, 2, construction="amplified", epsilon=1e-3)
    verdict = schur.verify(samples=3)
    assert verdict.status == "failed" and named in verdict.cause


@slow
@pytest.mark.parametrize("step", [None, "sort", "fourier", "compress"])
def test_fifty_systems_of_width_4(monkeypatch, step):
    if step:
        plant(monkeypatch, step)
    assert snqft.schur(50, 4).verify().status == ("failed" if step else "ok")


@pytest.mark.parametrize("large", [False, True])
def test_a_file_fails_after_an_edit(request, tmp_path, large):
    if large:
        request.getfixturevalue("by_steps")
    path = tmp_path / "schur.qasm"
    snqft.schur(4, 2, symbols=[3, 0, 1, 0], compress=False).write(path, compact=True)
    assert snqft.verify(path).status == "ok"
    text = path.read_text()
    for wrong in (
        re.sub(
            r"(def snqft_swap_systems.*?\bcx )(\S+), (\S+);", r"\1\3, \2;", text, count=1, flags=re.DOTALL
        ),
        re.sub(r"\n *snqft_sort_3\(.*", "", text),
    ):
        assert wrong != text
        path.write_text(wrong)
        assert snqft.verify(path).status == "failed"
