"""Piece by piece: right circuits pass, and a planted fault fails with the name of its piece."""

import math
from functools import cache

import pytest

from snqft_codegen.angles import tables
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.driver.verifying_pieces import verify_pieces
from snqft_codegen.ir.angles import PI
from snqft_codegen.ir.nodes import Call, Gate
from snqft_codegen.ir.tags import Kind
from snqft_codegen.ir.traverse import call_graph
from snqft_codegen.simulation.state import TooWideError
from snqft_codegen.support.errors import InputError
from snqft_codegen.symmetric.partitions import addable_rows, dimension, most_corners, partitions
from snqft_codegen.verification.pieces import catalogue
from snqft_codegen.verification.pieces.check import check_pieces
from snqft_codegen.verification.pieces.probe import Subject
from snqft_codegen.verification.pieces.shapes import sampled_shapes

# Short words keep the arithmetic quick.
COHERENT = {"angles": "coherent", "epsilon": 0.01}


@pytest.fixture
def planted():
    """The verdict once each field named has been changed, by its function, in one lowered subroutine.

    Circuits share their lowered subroutines, so each change is undone afterwards.
    """
    originals = []

    def plant(options, name, **changes):
        compilation = Compilation(options)
        sub = next(sub for sub in call_graph(compilation.root) if sub.name == name)
        assert compilation.cost  # counted first, so that no cache keeps the fault
        for field, change in changes.items():
            originals.append((sub, field, getattr(sub, field)))
            object.__setattr__(sub, field, change(getattr(sub, field)))
        subject = Subject(compilation.design.plan, 2, 0)
        return check_pieces(subject, compilation.program.root, compilation.outcome.lowering, options.epsilon)

    yield plant
    for original in originals:
        object.__setattr__(*original)


def without_last(gate_name):
    def change(body):
        place = max(i for i, op in enumerate(body) if getattr(op, "name", "call") == gate_name)
        return body[:place] + body[place + 1 :]

    return change


def followed_by(*gates):
    return lambda body: (*body, *gates)


@pytest.mark.parametrize(
    "options",
    [
        Options(1),
        Options(9),
        Options(7, optimize="depth", keep_shape=True),
        Options(6, optimize="qubits", encoding="one-line", inverse=True),
        Options(6, transversal="cyclic", angles="classical"),
        Options(6, optimize="none", transversal="cyclic", part="induction"),
        Options(8, part="embedding"),
        Options(7, "beals", "table"),
        Options(7, "amplified", "table"),
    ],
    ids=Options.command,
)
def test_exact_circuits_pass(options):
    verdict = verify_pieces(options, 2, 0)
    assert verdict.ok, verdict.cause
    assert verdict.error < 1e-13


@pytest.mark.slow
@pytest.mark.parametrize(
    "options",
    [
        Options(4, "mackey", **COHERENT),
        Options(4, "beals", **COHERENT),
        Options(3, "amplified", **COHERENT),
        Options(4, part="embedding", embedding="givens", optimize="qubits", **COHERENT),
        pytest.param(Options(24, "beals"), marks=pytest.mark.slow),
        pytest.param(Options(24, "mackey", angles="coherent", optimize="depth"), marks=pytest.mark.slow),
        pytest.param(Options(11, part="embedding", angles="coherent", epsilon=1e-12), marks=pytest.mark.slow),
    ],
    ids=Options.command,
)
def test_computed_angles_are_within_their_shares(options):
    verdict = verify_pieces(options, 1, 0)
    assert verdict.ok, verdict.cause
    assert 0 < verdict.error < verdict.tolerance
    assert f"bounds sum to {Compilation(options).cost.error_bound:.2g}," in verdict.covered


@pytest.mark.slow
@pytest.mark.parametrize("n", [50, 100])
def test_large_default_circuits_pass(cli, n):
    outcome = cli("verify", "--n", n)
    assert outcome.status == 0 and outcome.out.startswith("ok")


def test_the_seed_decides_the_verdict():
    first, again, other = (verify_pieces(Options(7), 1, seed) for seed in (1, 1, 2))
    assert first == again != other


def test_a_wrong_angle_for_one_shape_of_a_table(monkeypatch):
    """The shape is neither typical nor extreme."""
    right, rare = tables.embedding_rows, (2, 2, 2, 1, 1, 1)
    assert rare not in sampled_shapes(Subject(None, 1, 0), 9)
    monkeypatch.setattr(tables, "embedding_rows", lambda s: right((3, 3, 3, 1, 1, 1) if s == rare else s))
    monkeypatch.setattr(tables, "embedding", cache(tables.embedding.__wrapped__))
    verdict = verify_pieces(Options(10), 1, 0)
    assert not verdict.ok
    assert verdict.cause.startswith(f"embed_10_if is wrong on shape {rare}:")


def test_a_tiny_turn_in_an_exact_piece(planted):
    verdict = planted(Options(5, "beals"), "sigma_3_if", body=followed_by(Gate("ry", (0,), PI / 10**9)))
    assert verdict.cause.startswith("sigma_3_if is wrong on")
    assert verdict.error == pytest.approx(math.pi / 2e9, rel=1e-3)


@pytest.mark.parametrize(
    ("options", "name", "gate", "blamed"),
    [
        (Options(4, "mackey", **COHERENT), "add_uint4_to_4", "cx", "add_uint4_to_4"),
        (Options(4, "mackey", **COHERENT), "find_corners_3", "cx", "embed_3_"),
        (Options(9), "cell_8", "call", "step_8_of_9"),
        (Options(6), "cell_4", "cx", "induce_5"),
        (Options(6), "place_of_digit_6", "cx", "induce_6"),
        (Options(8), "last_cell_8", "cx", "last_cell_8"),
        (Options(9), "add_box_8", "cx", "the tallies of 8 letters"),
        (Options(6, "beals"), "add_box_5", "cx", "add_box_5"),
        (Options(6, "beals"), "content_of_row_5", "toffoli", "content_of_row_5"),
        (Options(6, "beals"), "row_of_content_5", "cx", "row_of_content_5"),
        (Options(6, "beals"), "to_content_4_5", "cx", "to_content_4_5"),
        (Options(5, "amplified"), "uniform_8", "h", "uniform_8"),
        (Options(5, "amplified"), "damp_8_for_5", "ry", "damp_8_for_5"),
        (Options(5, "amplified"), "negate_unless_zero_4", "z", "negate_unless_zero_4"),
        (Options(6, "amplified"), "negate_zero_8_up_to_3", "call", "negate_zero_8_up_to_3"),
        (Options(4, "amplified", **COHERENT), "grow_corners_3_5", "cx", "grow_corners_3_5"),
        (Options(6, "beals"), "successors_5_if", "cx", "successors_5"),
        (Options(6, encoding="one-line"), "close_gap_3", "x", "to_insertion_digits_6"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_dropped_gate(planted, options, name, gate, blamed):
    verdict = planted(options, name, body=without_last(gate))
    assert not verdict.ok
    assert verdict.cause.startswith(blamed)


def test_a_sign_on_the_control_alone(planted):
    """Each branch of the control is right up to a phase, but the phases differ."""
    enable = next(s for s in call_graph(Compilation(Options(6)).root) if s.name == "embed_5_if")["enable"][0]
    flip = Gate("x", (enable,))
    verdict = planted(Options(6), "embed_5_if", body=followed_by(flip, Gate("z", (enable,)), flip))
    assert verdict.cause.startswith("embed_5_if is wrong on shape")
    assert "with its control off" in verdict.cause
    assert verdict.error == pytest.approx(2)


def test_an_ancilla_left_set(planted):
    verdict = planted(Options(8), "last_cell_8", body=without_last("unand"))
    assert verdict.cause.endswith("it leaves ancillas set")
    assert verdict.dirty > 0.5


def test_a_caller_that_brings_an_invalid_input(planted):
    """The embedding's definition stands in for it here, and must not make sense of a wrong carry."""

    def spoil_the_carry(body):
        place, call = next((i, op) for i, op in enumerate(body) if isinstance(op, Call))
        flip = Gate("x", (call.args[1][-1],))
        return (*body[:place], flip, call, flip, *body[place + 1 :])

    verdict = planted(Options(8), "last_cell_8", body=spoil_the_carry)
    assert verdict.cause.startswith("last_cell_8 is wrong on")
    assert "gives embed_8_if an invalid input" in verdict.cause


def test_a_share_that_is_too_small(planted):
    options = Options(4, part="embedding", embedding="arrowhead", **COHERENT)
    name = f"embed_3_arrowhead_{Compilation(options).design.bits}"
    verdict = planted(options, name, error=lambda error: error / 1000)
    assert verdict.cause.startswith(f"{name} is wrong on shape")
    assert verdict.tolerance < verdict.error < 1000 * verdict.tolerance


def test_shares_that_exceed_epsilon():
    verdict = verify_pieces(Options(4, angles="coherent", bits=12), 1, 0)
    assert not verdict.ok
    assert "raise `bits` or `epsilon`" in verdict.cause


def test_a_piece_that_grows_too_wide_is_inconclusive(monkeypatch):
    def too_wide(*_):
        raise TooWideError("the state is too wide")

    monkeypatch.setattr("snqft_codegen.verification.pieces.running.PieceRunner._evolve", too_wide)
    verdict = verify_pieces(Options(4), 1, 0)
    assert verdict.status == "inconclusive" and "was not finished: the state is too wide" in verdict.cause


def test_rotations_that_no_probe_reaches(monkeypatch):
    monkeypatch.delitem(catalogue.BY_KIND, Kind.SIGMA)
    verdict = verify_pieces(Options(4, "beals"), 1, 0)
    assert verdict.status == "inconclusive"
    assert verdict.cause.startswith("no probe reaches")
    assert "mix_3_if" in verdict.cause


@pytest.mark.parametrize(
    "change",
    [{"error": lambda _: 1e-9}, {"body": followed_by(Gate("ry", (0,), PI / 7))}],
    ids=["share", "ry"],
)
def test_a_joining_subroutine_may_hold_no_angle(planted, change):
    verdict = planted(Options(9), "induce_9", **change)
    assert not verdict.ok
    assert verdict.cause.endswith("of induce_9")


@pytest.mark.parametrize("boxes", [1, 2, 7, 24, 99])
def test_shapes_have_every_number_of_corners_and_one_in_every_row(boxes):
    shapes = sampled_shapes(Subject(None, 4, 0), boxes)
    assert all(sum(s) == boxes and min(s) > 0 and list(s) == sorted(s, reverse=True) for s in shapes)
    assert {len(addable_rows(s)) for s in shapes} == set(range(2, most_corners(boxes) + 1))
    assert {row for s in shapes for row in addable_rows(s)} == set(range(boxes + 1))


def test_the_first_shapes_are_typical():
    largest = max(map(dimension, partitions(30)))
    shares = sorted(dimension(shape) / largest for shape in sampled_shapes(Subject(None, 15, 0), 30)[:11])
    assert shares[5] > 0.25


@pytest.mark.parametrize(("n", "samples", "message"), [(201, 1, "up to n = 200"), (4, 0, "^samples must")])
def test_limits(n, samples, message):
    with pytest.raises(InputError, match=message):
        verify_pieces(Options(n), samples, 0)
