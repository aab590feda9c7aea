"""`verify --n` under Clifford+T and uncomputation by measurement."""

from dataclasses import replace
from functools import cache
from random import Random

import pytest
from marks import slow

from snqft_codegen import generate
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation
from snqft_codegen.ir.builder import Builder
from snqft_codegen.ir.nodes import Call, Gate
from snqft_codegen.ir.traverse import call_graph
from snqft_codegen.passes.pipeline import Pass, Pipeline, pipeline_for
from snqft_codegen.passes.target import Target
from snqft_codegen.symmetric.partitions import partitions
from snqft_codegen.verification.pieces.check import check_pieces
from snqft_codegen.verification.pieces.mackey_probes import embedding
from snqft_codegen.verification.pieces.probe import Subject, classical
from snqft_codegen.verification.pieces.running import PieceRunner

BOTH = {"gate_set": "clifford+t", "uncompute": "measure"}


@pytest.mark.parametrize(
    ("n", "options"),
    [
        (10, BOTH),
        (5, {"uncompute": "measure"}),
        *slow((20, BOTH), (50, BOTH), (6, {"gate_set": "clifford+t", "synthesis": "direct"})),
        *slow((6, {**BOTH, "construction": "amplified"}), (6, {**BOTH, "optimize": "depth"})),
    ],
)
def test_sound_circuits_pass(n, options):
    verdict = generate(n, **options).verify(samples=2)
    assert verdict.ok, verdict.cause


@cache
def compiled():
    return Compilation(Options(5, synthesis="gradient", construction="amplified", **BOTH))


class Faulty:
    """A lowering in which the subroutines whose names start so have another body."""

    def __init__(self, lowering, name, change):
        def plant(sub):
            return replace(sub, body=tuple(change(sub))) if sub.name.startswith(name) else sub

        self._lowering, self.target = lowering, lowering.target
        self._planting = Pipeline([Pass("plant", plant)], check=False)

    def lower(self, source):
        return self._planting.lower(self._lowering.lower(source))

    def forms_of(self, source):
        return [self._planting.lower(form) for form in self._lowering.forms_of(source)]


def verdict_with(name, change):
    compilation = compiled()
    lowering = Faulty(compilation.outcome.lowering, name, change)
    return check_pieces(Subject(compilation.design.plan, 1, 0), compilation.program.root, lowering, 1e-6)


def without(name):
    return lambda sub: [op for op in sub.body if isinstance(op, Call) or op.name != name]


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("add_to_gradient", without("cz")),
        ("add_to_gradient", without("s")),
        ("turn_by_gradient", without("sdg")),
        ("prepare_gradient", without("tdg")),
        ("approximate_rz", lambda sub: (*sub.body, Gate("t", (0,)))),
        ("ry_constant", lambda sub: (*sub.body, Gate("z", (0,)))),
    ],
)
def test_a_fault_is_found_in_its_own_piece(name, change):
    verdict = verdict_with(name, change)
    assert not verdict.ok and verdict.cause.startswith(name)


def test_a_piece_may_have_a_phase_but_not_one_that_depends_on_its_control():
    minus = [Gate(name, (0,)) for name in "xzxz"]
    assert verdict_with("sigma", lambda sub: (*sub.body, *minus)).ok
    verdict = verdict_with("sigma", lambda sub: (*sub.body, Gate("s", (sub["enable"][0],))))
    assert not verdict.ok and verdict.cause.startswith("sigma")


@pytest.mark.parametrize("measures", [False, True])
def test_a_subroutine_run_backwards_erases_what_it_computes_forwards(measures):
    inner = Builder("inner", "")
    inner.gate("and", *inner.updates("qubits", 3))
    c = Builder("outer", "")
    c.call(inner.finish(), c.updates("qubits", 3), inverse=True)
    form = pipeline_for(Target(measures=measures)).lower(c.finish())
    result = PieceRunner().run(form, classical(form, {(0b100,): (0b100,), (0b111,): (0b011,)}), Random(0))
    assert (result.unerased, result.error > 1e-10) == (measures, measures)


def test_a_lookup_is_run_on_every_shape():
    compilation = Compilation(Options(10, **BOTH))
    assert compilation.design.methods.endswith("lookup 2-9")
    (sub,) = (sub for sub in call_graph(compilation.program.root) if sub.name == "embed_10")
    assert len(embedding(Subject(compilation.design.plan, 1, 0), sub, 9).cases) == len(partitions(9))
