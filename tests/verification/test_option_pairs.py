"""No sound circuit fails, whichever two options meet in it."""

from itertools import combinations
from random import Random

import pytest

import snqft_codegen as snqft
from snqft_codegen.driver.options import CHOICES, Options

FLAGS = ("inverse", "keep_shape", "controlled", "semiclassical")
# The first of each is its default, but that a loose ε keeps synthesis quick.
VALUES = {
    **{name: values for name, values in CHOICES.items() if name != "transform"},
    **dict.fromkeys(FLAGS, (False, True)),
    "permutation": (None, "(1 2)", "none"),
    "bits": (None, 20),  # with fewer, the bound for Givens is above this ε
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


def assert_complete(verdict):
    assert (verdict.status, verdict.input_share) == ("ok", 1), verdict
    assert verdict.error <= verdict.tolerance


ROWS = list(covering_set())


@pytest.mark.parametrize("options", ROWS, ids=named)
def test_every_pair_of_options(options):
    assert_complete(snqft.generate(2, **options).verify(samples=1))


@pytest.mark.slow
@pytest.mark.parametrize("options", ROWS, ids=named)
def test_every_pair_with_mixed_tableaux_and_as_a_file(options, tmp_path):
    circuit = snqft.generate(3, **options)
    circuit.write(tmp_path / "f.qasm")
    assert_complete(circuit.verify(samples=1))
    assert_complete(snqft.verify(tmp_path / "f.qasm", samples=1))


@pytest.mark.parametrize("construction", ["beals", "amplified"])
@pytest.mark.parametrize("gate_set", CHOICES["gate_set"])
def test_every_construction_with_run_time_angles(construction, gate_set):
    """Two options together ask for those angles, so no pair is sure to meet them."""
    options = {"semiclassical": True, "angles": "classical", "construction": construction, "epsilon": 1e-2}
    assert_complete(snqft.generate(3, gate_set=gate_set, **options).verify(samples=1))
