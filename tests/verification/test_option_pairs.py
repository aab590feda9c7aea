"""No sound circuit fails, whichever two options meet in it."""

from itertools import combinations
from random import Random

import pytest

import snqft_codegen as snqft
from snqft_codegen.driver.options import CHOICES, Options

FLAGS = ("inverse", "keep_shape", "controlled", "semiclassical")
# The first of each is its default, but that a loose ε keeps synthesis quick.
VALUES = {
    **CHOICES,
    **dict.fromkeys(FLAGS, (False, True)),
    "permutation": (None, "(1 2)", "none"),
    "bits": (None, 16),
    "prefix": ("snqft", "other"),
    "epsilon": (1e-2,),
}
DEFAULTS = {name: values[0] for name, values in VALUES.items()}
SETTINGS = [(name, value) for name, values in VALUES.items() for value in values]


def allowed(options):
    try:
        Options(3, **DEFAULTS | options)
    except snqft.InputError:
        return False
    return True


def completed(options):
    """With one more setting if they need it, as a synthesis needs Clifford+T. None if they cannot meet."""
    candidates = (dict([setting]) | options for setting in SETTINGS)
    return options if allowed(options) else next(filter(allowed, candidates), None)


def covering_set():
    """Each row starts from a pair that no row has yet, and takes as many other such pairs as it can."""
    pairs = [(a, b) for a, b in combinations(SETTINGS, 2) if a[0] != b[0] and completed(dict([a, b]))]
    Random(0).shuffle(pairs)
    while pairs:
        row = completed(dict(pairs[0]))
        for pair in pairs:
            if all(row.get(name, value) == value for name, value in pair) and allowed(row | dict(pair)):
                row |= dict(pair)
        row = DEFAULTS | row
        pairs = [pair for pair in pairs if any(row[name] != value for name, value in pair)]
        yield row


def named(options):
    return ",".join(f"{name}={value}" for name, value in options.items() if value != DEFAULTS[name])


def assert_verifies(n, options, folder):
    circuit = snqft.generate(n, **options)
    circuit.write(folder / "f.qasm")
    for verdict in (circuit.verify(samples=1), snqft.verify(folder / "f.qasm", samples=1)):
        assert (verdict.status, verdict.input_share) == ("ok", 1), verdict
        assert verdict.error <= verdict.tolerance


@pytest.mark.parametrize("options", list(covering_set()), ids=named)
@pytest.mark.parametrize("n", [2, pytest.param(3, marks=pytest.mark.slow)])
def test_every_pair_of_options(n, options, tmp_path):
    assert_verifies(n, options, tmp_path)


@pytest.mark.parametrize("construction", ["beals", "amplified"])
@pytest.mark.parametrize("gate_set", CHOICES["gate_set"])
def test_every_construction_with_run_time_angles(construction, gate_set, tmp_path):
    """Two options together ask for those angles, so no pair is sure to meet them."""
    options = {"semiclassical": True, "angles": "classical", "construction": construction}
    assert_verifies(3, DEFAULTS | options | {"gate_set": gate_set}, tmp_path)
