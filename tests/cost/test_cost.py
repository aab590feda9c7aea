import json
import math

import outside
import pytest
from marks import slow
from simulate import lower

from snqft_codegen import generate
from snqft_codegen.arithmetic.adders import add
from snqft_codegen.cost.counts import GateCounter
from snqft_codegen.cost.depth import Depths, exact_depth
from snqft_codegen.driver.options import Options
from snqft_codegen.driver.transform import Compilation


@pytest.mark.parametrize("optimize", ["gates", "qubits", "depth", "none"])
@pytest.mark.parametrize("n", [3, 4, 5, 6, *slow(7, 8)])
def test_estimate_equals_qiskits_count(cli, n, optimize):
    options = "--n", n, "--optimize", optimize, "--permutation", "(1 3)"
    estimate = json.loads(cli("estimate", *options, "--json").out)
    loaded = outside.unrolled(outside.load_qasm(cli(*options, "-o", "-").out))
    counted = loaded.num_qubits, loaded.size(), loaded.count_ops()["cx"], loaded.depth()
    assert tuple(estimate[key] for key in ("qubits", "gates", "cx", "depth")) == counted
    eighths = [
        4 * (op.params[0] + op.params[2] * (op.params[0] == 0)) / math.pi
        for op in loaded.data
        if op.name == "u"
    ]
    assert estimate["rotations"] == sum(abs(turn - round(turn)) > 1e-9 for turn in eighths)
    exact_t = sum(abs(turn - round(turn)) < 1e-9 and round(turn) % 2 for turn in eighths)
    assert estimate["t"] == exact_t + math.ceil(
        3 * estimate["rotations"] * math.log2(2e6 * estimate["rotations"])
    )


def test_each_trade_off_wins_at_its_own_measure():
    costs = {
        optimize: generate(8, optimize=optimize).cost for optimize in ("gates", "qubits", "depth", "none")
    }
    for optimize, measure in (("gates", "cx"), ("qubits", "qubits"), ("depth", "depth")):
        assert min(costs, key=lambda name: getattr(costs[name], measure)) == optimize


def test_the_breakdown_adds_up(cli):
    estimate = json.loads(
        cli("estimate", "--n", 6, "--construction", "beals", "--angles", "table", "--json").out
    )
    shares = estimate["subroutines"]
    assert sum(share["own_cx"] for share in shares) == estimate["cx"]
    assert sum(share["own_toffoli"] for share in shares) == estimate["toffoli"]
    assert {share["name"]: share["calls"] for share in shares}["successors_6_if"] == 11


@pytest.mark.parametrize(
    "options",
    [{}, {"optimize": "depth"}, {"construction": "beals"}, {"construction": "amplified"}, {"inverse": True}],
)
def test_the_depth_bound_is_a_close_upper_bound(options):
    root = Compilation(Options(8, **options)).root
    assert exact_depth(root) <= Depths().bound(root) <= 1.35 * exact_depth(root)


def test_an_adder_has_one_and_a_carry():
    counts = GateCounter().counts(lower(add(8, 8)))
    assert (counts.toffoli, counts.ands, counts.and_uncomputations, counts.t_gates) == (7, 7, 7, 56)
