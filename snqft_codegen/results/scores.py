"""How close a run came to the ideal distribution, beside what noise would score."""

from collections import defaultdict
from collections.abc import Mapping
from math import sqrt
from typing import NamedTuple

from .ideal import LARGEST_MOVED_POINT, LARGEST_SCORED_N, Ideal
from .outcomes import Decoder, Outcome

_SMALLEST_GAP = 0.01
# Sampling alone costs a perfect device about support / (4 shots) of its fidelity.
_SHOTS_FOR_EACH_OUTCOME = 5
_NO_INPUT = "no fidelity: the file prepares no input, so the ideal results are not known"
_NO_DISTRIBUTION = (
    "no fidelity: the program's own distribution is too long, or not defined; "
    "in Python, `score` tries for longer, and takes one as `expected`"
)
SHOTS_BEHIND_PROBABILITIES = 1000  # assumed where a test needs a number of shots


class Scores(NamedTuple):
    """All None where the ideal results are not known. With no valid shot, so are the postselected ones."""

    fidelity: float | None = None
    noise_fidelity: float | None = None
    valid_share: float | None = None
    postselected_fidelity: float | None = None
    postselected_error: float | None = None  # one standard error; probabilities have none


def score(
    counts: Mapping[Outcome | None, float], shots: int | None, ideal: Ideal, decoder: Decoder
) -> tuple[Scores, list[str]]:
    """The scores, and notes that say how to take them."""
    if not ideal.known:
        return Scores(), [_NO_INPUT if decoder.manifest.is_fourier else _NO_DISTRIBUTION]
    compared: dict[Outcome, float] = defaultdict(int)
    for outcome, count in counts.items():
        if outcome:
            compared[ideal.compared(outcome)] += count
    valid = {outcome: count for outcome, count in compared.items() if count > 0}
    kept = sum(valid.values())
    share = kept / (kept + max(counts.get(None, 0), 0))
    baseline = ideal.baseline
    if baseline is None and not ideal.is_plancherel:
        limit = f"n = {LARGEST_SCORED_N}, for a permutation that moves no point past {LARGEST_MOVED_POINT}"
        return Scores(valid_share=share), [f"no fidelity: for pairs of tableaux it is computed up to {limit}"]

    noise = baseline.noise_fidelity if baseline else 1.0
    if not valid:
        return Scores(0.0, noise, 0.0), ["this run cannot be told apart from noise: no shot is valid"]
    overlap = sum(sqrt(count * (ideal.probability(key) or 0)) for key, count in valid.items())
    postselected = min(overlap**2 / kept, 1.0)
    error = _standard_error(postselected, len(valid), kept) if shots else None
    scores = Scores(share * postselected, noise, share, postselected, error)
    if baseline is None:
        return scores, [
            "these shapes cannot be told apart from noise: uniformly random valid outputs give the same "
            "(Plancherel) distribution, and score 1; use --measure all to test a device"
        ]

    notes = []
    if shots and kept < _SHOTS_FOR_EACH_OUTCOME * baseline.support:
        notes.append(
            f"the {baseline.support:,} possible outcomes need more shots than {kept:,.0f} valid ones: "
            "with so few, even a perfect device scores below 1"
        )
    margin = max(_SMALLEST_GAP * noise, 3 * _standard_error(noise, 1, kept) if shots else 0)
    if postselected > noise + margin:
        return scores, notes
    chance = decoder.valid_count / 2**decoder.checked_bits
    if not _beats(share, chance, shots or SHOTS_BEHIND_PROBABILITIES):
        verdict = (
            f"this run cannot be told apart from noise: {chance:.2%} of uniformly random bits are valid too, "
            f"and those score {noise:.4g}"
        )
    elif 1 - (baseline.support / kept if shots else 0) <= noise + margin:  # the least that a perfect one gets
        verdict = (
            f"more shots are valid than the {chance:.2%} of random bits; here even a perfect device might "
            f"not stand out from uniformly random valid outputs, which score {noise:.4g}"
        )
    else:
        how = "cannot be told apart from" if postselected >= noise - margin else "score no better than"
        verdict = f"the valid shots {how} noise: uniformly random valid outputs score {noise:.4g}"
    return scores, [*notes, verdict]


def is_plausible(
    counts: Mapping[Outcome | None, float], shots: int | None, ideal: Ideal, decoder: Decoder
) -> bool:
    """Whether a device, however noisy, could have given these outcomes.

    Noise moves the valid shots towards the uniform distribution, so they score at least as that does.
    Misplaced bits remove whole outcomes, and score less. Where that cannot show, most must be valid.
    """
    scores, _ = score(counts, shots, ideal, decoder)
    kept = sum(count for outcome, count in counts.items() if outcome)
    baseline = ideal.baseline if scores.postselected_fidelity is not None else None
    if baseline is None or (shots and kept < _SHOTS_FOR_EACH_OUTCOME * baseline.support):
        return kept > sum(counts.values()) / 2
    slack = 2 * (scores.postselected_error or 0) + _SMALLEST_GAP
    return (scores.postselected_fidelity or 0) + slack >= baseline.noise_fidelity


def _standard_error(fidelity: float, outcomes: int, shots: float) -> float:
    """Near 1, the loss times 4 shots is a noncentral chi-squared variable; at 1 it is a central one."""
    at_one = (outcomes - 1) / (8 * shots**2)
    return sqrt(max(fidelity * (1 - fidelity) / shots - at_one, at_one))


def _beats(share: float, chance: float, shots: int) -> bool:
    """By three standard errors and one shot, since a small count is far from normal."""
    return share * shots > chance * shots + 3 * sqrt(shots * chance * (1 - chance)) + 1
