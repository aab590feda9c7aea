"""Which distribution some shots are scored against."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from ..manifest import Manifest
from ..support.errors import InputError
from ..support.numeric import as_integers, as_number
from .counts import read_shot
from .ideal import Ideal, Listed, OfPrepared
from .order import ordered_value
from .outcomes import Decoder, Outcome, decoder_for


def ideal_for(manifest: Manifest, decoder: Decoder, expected: object = None) -> Ideal:
    if expected is not None:
        return Listed(_as_outcomes(expected, manifest, decoder), decoder)
    if manifest.distribution is None:
        return OfPrepared(manifest, decoder)
    place = {qubit: bit for bit, qubit in enumerate(manifest.measured)}
    chances: dict[Outcome, float] = defaultdict(float)
    for bits, chance in manifest.distribution.items():
        shot = sum((bits >> place[q] & 1) << bit for bit, q in enumerate(decoder.qubits) if q in place)
        if outcome := decoder.outcome(shot):
            chances[outcome] += chance
    return Listed(chances, decoder)


def _as_outcomes(expected: object, manifest: Manifest, decoder: Decoder) -> dict[Outcome, float]:
    """Counts serve as well as probabilities."""
    if not isinstance(expected, Mapping):
        raise InputError(
            "expected must be a dict from shapes, outcomes or strings of bits to their probabilities, "
            f"not a {type(expected).__name__}"
        )
    weights: dict[Outcome, float] = defaultdict(float)
    for key, value in expected.items():
        weight = as_number(value)
        if weight is None or weight.imag or weight.real < 0:
            raise InputError(f"the expected probability of {key!r:.60} must be at least 0, not {value!r:.40}")
        if weight:
            weights[_outcome(key, manifest)] += weight.real
    if not weights:
        raise InputError("expected needs an outcome whose probability is above 0")
    kinds = {frozenset(key for key, value in vars(outcome).items() if value) for outcome in weights}
    if len(kinds) > 1:
        raise InputError("the keys of expected must be of one kind: all shapes, or all whole outcomes")
    if missing := kinds.pop() - decoder.keys:
        raise InputError(f"expected gives each outcome's {min(missing)}, which these shots do not show")
    total = sum(weights.values())
    return {outcome: weight / total for outcome, weight in weights.items()}


def _outcome(key: Any, manifest: Manifest) -> Outcome:
    if isinstance(key, Outcome):
        return key
    rows = as_integers(key) if isinstance(key, tuple) else None
    if rows and min(rows) > 0 and sum(rows) == manifest.n and rows == sorted(rows, reverse=True):
        return Outcome(tuple(rows))
    if not isinstance(key, str | int):
        raise InputError(
            f"expected lists {key!r:.60}, which is neither bits nor a shape of {manifest.n} boxes"
        )
    decoder = decoder_for(manifest, [reading := read_shot(key)])
    bits = ordered_value(reading, len(decoder.qubits), "auto")
    if bits is None or (outcome := decoder.outcome(bits)) is None:
        raise InputError(f"expected lists {key!r:.60}, which is no valid outcome; write bit 0 last")
    return outcome
