"""The joins: sound circuits pass under every option, and a wrong call fails with a witness."""

from dataclasses import replace
from functools import cache
from random import Random

import pytest

from snqft_codegen.arithmetic.constants import width_for
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.driver.verifying_pieces import verify_pieces
from snqft_codegen.ir.nodes import Call, Gate
from snqft_codegen.ir.tags import Kind
from snqft_codegen.ir.traverse import call_graph
from snqft_codegen.verification.comparison import Comparer
from snqft_codegen.verification.joins import columns, walker
from snqft_codegen.verification.joins.levels import LevelCase, check_level, level_cases
from snqft_codegen.verification.pieces.running import PieceRunner

FAULT_TOLERANT = {"gate_set": "clifford+t", "uncompute": "measure"}
AMPLIFIED = Options(9, "amplified")
COMPUTED = Options(6, "amplified", "coherent", epsilon=1e-3)


@pytest.fixture
def planted(monkeypatch):
    """The verdict of `verify --n` once the bodies of some lowered subroutines are changed.

    The whole is not run, so that only the joins can notice. Circuits share their lowered subroutines, so
    each change is undone afterwards.
    """
    originals = []
    monkeypatch.setattr("snqft_codegen.driver.verifying_pieces._WHOLE_PER_SAMPLE", 0)

    def plant(options, name, change):
        compilation = Compilation(options)
        assert compilation.manifest  # counted first, so that no cache keeps the fault
        monkeypatch.setattr("snqft_codegen.driver.verifying_pieces.Compilation", lambda _: compilation)
        for sub in call_graph(compilation.root):
            if name in (sub.name, None):
                originals.append((sub, "body", sub.body))
                object.__setattr__(sub, "body", tuple(change(sub)))
        assert any(sub.body != body for sub, _, body in originals)
        return verify_pieces(options, 1, 0)

    yield plant
    for original in originals:
        object.__setattr__(*original)


def first_call(prefix, change):
    def changed(sub):
        calls = (i for i, op in enumerate(sub.body) if isinstance(op, Call))
        place = next(i for i in calls if sub.body[i].callee.name.startswith(prefix))
        return *sub.body[:place], *change(sub.body[place]), *sub.body[place + 1 :]

    return changed


def dropped(_):
    return ()


def inverted(call):
    return (call._replace(inverse=not call.inverse),)


def first_argument_reversed(call):
    return (call._replace(args=(call.args[0][::-1], *call.args[1:])),)


def workspace_lowered(call):
    return (call._replace(work=call.work - 1),)


@pytest.mark.parametrize(
    "options",
    [
        Options(9, "beals", transversal="cyclic", encoding="one-line", keep_shape=True),
        Options(9, optimize="depth"),
        Options(9, "amplified", controlled=True, inverse=True),
        Options(9, "amplified", part="induction", transversal="cyclic"),
        Options(9, part="embedding", controlled=True),
        pytest.param(Options(9, optimize="qubits", **FAULT_TOLERANT), marks=pytest.mark.slow),
        pytest.param(Options(9, "amplified", "coherent", **FAULT_TOLERANT), marks=pytest.mark.slow),
    ],
    ids=Options.command,
)
def test_sound_circuits_pass(options):
    verdict = verify_pieces(options, 1, 0)
    assert verdict.status == "ok", verdict.cause
    assert "The joins were followed" in verdict.covered


@pytest.mark.slow
@pytest.mark.parametrize(
    ("options", "name", "callee", "change", "blamed"),
    [
        (COMPUTED, "induce_4", "grow_corners", inverted, "induce_4"),
        pytest.param(Options(32), "induce_31", "grow_corners", inverted, "induce_31", marks=pytest.mark.slow),
        (AMPLIFIED, "induce_7", "amplify", dropped, "induce_7"),
        (AMPLIFIED, "induce_7", "amplify", inverted, "induce_7"),
        (AMPLIFIED, "induce_7", "amplify", workspace_lowered, "induce_7"),
        (AMPLIFIED, "amplify_6", "negate_unless", dropped, "induce_6"),
        (AMPLIFIED, "amplify_5", "attempt", inverted, "induce_5"),
        (AMPLIFIED, "insert_7_to_4", "sigma_5", dropped, "induce_8"),
        (AMPLIFIED, "fourier_9", "induce_6", dropped, "fourier_9"),
        (AMPLIFIED, "fourier_9", "induce_6", inverted, "fourier_9"),
        (AMPLIFIED, "to_contents_9", "to_content_6", inverted, "fourier_9"),
        (Options(9, "beals"), "induce_6", "v_digit", dropped, "induce_6"),
        (Options(10), "induce_9", "step_4", dropped, "induce_9"),
        (Options(10), "induce_9", "last_cell", inverted, "induce_9"),
        (Options(10), "fourier_10", "induce_9", first_argument_reversed, "fourier_10"),
        (Options(9, optimize="depth"), "fourier_9", "step_5", dropped, "fourier_9"),
        (Options(9, inverse=True), "inverse_fourier_9", "fourier_9", inverted, "inverse_fourier_9"),
    ],
    ids=lambda value: value if isinstance(value, str) else getattr(value, "__name__", ""),
)
def test_a_wrong_call_fails(planted, options, name, callee, change, blamed):
    verdict = planted(options, name, first_call(callee, change))
    assert verdict.status == "failed"
    assert verdict.cause.startswith(f"{blamed}, on the ")


@pytest.mark.parametrize("was_inverse", [True, False])
def test_an_inverted_attempt_in_a_round_fails_before_the_state_spreads(planted, monkeypatch, was_inverse):
    def change(sub):
        for op in sub.body:
            hit = isinstance(op, Call) and (op.callee.tag.kind, op.inverse) == (Kind.ATTEMPT, was_inverse)
            yield from inverted(op) if hit else (op,)

    monkeypatch.setattr(columns, "_MOST_TERMS", 2000)  # enough for the sound levels
    verdict = planted(Options(12, "amplified"), "amplify_12", change)
    assert verdict.status == "failed"
    assert "in amplify_12" in verdict.cause and "an amplitude" in verdict.cause


@pytest.mark.parametrize("j", range(2, 9))
@pytest.mark.parametrize("register", ["left", "signs"])
def test_a_miswired_sigma_fails_just_where_it_does_harm(j, register):
    """Exchanging the signs of two letters of one width shifts both contents alike, which σ_j cannot tell."""
    compilation = Compilation(AMPLIFIED)
    (form,) = (sub for sub in call_graph(compilation.root) if sub.tag[:2] == (Kind.LIFTED_LEVEL, 9))

    def miswired(op):
        if not isinstance(op, Call):
            return op
        if op.callee.tag[:2] != (Kind.SIGMA, j):
            return op._replace(callee=rebuilt(op.callee))
        named = zip(op.callee.params, op.args)
        return op._replace(args=tuple((*a[1:], a[0]) if p.name == register else a for p, a in named))

    @cache
    def rebuilt(sub):
        return replace(sub, body=tuple(map(miswired, sub.body)))

    plan, typical = compilation.design.plan, (0, 1, 0, 2, 1, 0, 3, 2)
    harmless = register == "signs" and width_for(j) == width_for(j + 1)
    # What passes the usual cases must be right on a typical word too, wherever the box goes.
    cases = level_cases(plan, form, typical, Random(0)) + [LevelCase(typical, d) for d in range(9)] * harmless
    found = check_level(walker.Walker(PieceRunner(), Random(0)), plan, rebuilt(form), cases, free_phase=False)
    assert found.status == ("ok" if harmless else "failed")


def test_a_level_that_acts_with_its_control_off(planted):
    def sign_when_off(sub):
        flip = Gate("x", tuple(sub["enable"]))
        return *sub.body, flip, Gate("z", flip.qubits), flip

    verdict = planted(Options(9, "beals", controlled=True), "induce_7_if", sign_when_off)
    assert verdict.status == "failed"
    assert "switched off" in verdict.cause


def test_callees_that_get_the_low_qubits_of_the_gradient(planted):
    def low_qubits(sub):
        for op in sub.body:
            if sub.gradient and isinstance(op, Call) and (needed := len(op.callee.gradient)):
                op = op._replace(args=(*op.args[:-1], sub.gradient[:needed]))
            yield op

    verdict = planted(Options(6, **FAULT_TOLERANT, synthesis="gradient"), None, low_qubits)
    assert verdict.status == "failed"


def test_a_gradient_that_is_handed_on_in_the_wrong_order(planted):
    def reversed_gradient(call):
        return (call._replace(args=(*call.args[:-1], call.args[-1][::-1])),)

    options = Options(4, **FAULT_TOLERANT, synthesis="gradient", epsilon=1e-2)
    verdict = planted(options, "fourier_4_given_gradient", first_call("induce_4", reversed_gradient))
    assert verdict.status == "failed"
    assert "as a phase gradient" in verdict.cause


def test_a_walk_that_is_not_finished_is_inconclusive(monkeypatch):
    monkeypatch.setattr(columns, "_MOST_TERMS", 20)
    verdict = verify_pieces(AMPLIFIED, 1, 0)
    assert verdict.status == "inconclusive"
    assert "was not finished" in verdict.cause and verdict.advice


def test_a_small_circuit_is_also_run_whole(monkeypatch):
    assert verify_pieces(Options(5), 1, 0).input_share == 1
    compilation = Compilation(Options(5))
    assert compilation.manifest
    compilation.main = replace(compilation.main, body=compilation.main.body[1:])  # without its one call
    monkeypatch.setattr("snqft_codegen.driver.verifying_pieces.Compilation", lambda _: compilation)
    assert verify_pieces(Options(5), 1, 0).status == "failed"


@pytest.mark.slow
@pytest.mark.parametrize(("n", "off"), [(4, False), (4, True), (8, True)])
def test_a_run_of_the_whole_that_does_not_finish_is_inconclusive(monkeypatch, n, off):
    """At n = 8 the whole is run only with its control at 0."""
    options, compare = Options(n, controlled=off), Comparer.compare
    assert verify_pieces(options, 1, 0).ok
    monkeypatch.setattr(Comparer, "compare", lambda *given: [] if given[1][0].off == off else compare(*given))
    verdict = verify_pieces(options, 1, 0)
    assert verdict.status == "inconclusive" and "samples" in verdict.advice
    assert verdict.cause.startswith("with the control at 0") == off


def test_one_level_alone_from_a_given_word():
    compilation = Compilation(AMPLIFIED)
    (form,) = (sub for sub in call_graph(compilation.root) if sub.tag[:2] == (Kind.LIFTED_LEVEL, 6))
    cases = [LevelCase((0, 1, 0, 2, 1), digit, amplifies=True) for digit in range(6)]

    def status(form):
        follower = walker.Walker(PieceRunner(), Random(0))
        return check_level(follower, compilation.design.plan, form, cases, free_phase=False).status

    assert status(form) == "ok"
    assert status(replace(form, body=first_call("amplify", dropped)(form))) == "failed"
