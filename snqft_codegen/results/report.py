"""Many measurements, tallied by outcome and by shape."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..manifest import Manifest
from ..symmetric.partitions import partitions
from .counts import read_shot
from .digits import resolve_digits
from .expected import ideal_for
from .order import BIT_ORDERS, decode_one, likelier_order, order_notes
from .outcomes import Decoder, Outcome, decoder_for
from .readings import Reading
from .scores import Scores, is_plausible, score

__all__ = ["BIT_ORDERS", "Report", "Row", "decode_shot", "order_warning", "report"]

_LARGEST_N_TO_LIST_UNSEEN_SHAPES = 10
_LAYOUT_NOTE = (
    "many shots are invalid, and reversing the bits does not mend that. Noise may be the cause; or, if "
    "measure_all() was added after routing, the bits follow the device's layout: measure before "
    "transpiling, or reorder them by circuit.layout.final_index_layout()"
)


class Row(NamedTuple):
    outcome: Outcome
    count: float  # type: ignore[assignment]
    observed: float
    exact: float | None

    def as_dict(self) -> dict[str, Any]:
        measured = {key: value for key, value in vars(self.outcome).items() if value is not None}
        return {**measured, "count": self.count, "observed": self.observed, "exact": self.exact}


class Report(NamedTuple):
    """Where the input held probabilities, the counts are those and `total` is about 1."""

    total: float
    invalid: float
    shapes: list[Row]
    outcomes: list[Row]
    notes: list[str]
    fidelity: float | None = None
    noise_fidelity: float | None = None
    valid_share: float | None = None
    postselected_fidelity: float | None = None
    postselected_error: float | None = None
    better_bit_order: str | None = None
    assumed_input: list[int] | None = (
        None  # the images of the permutation that the scores take to have gone in
    )
    choices: Sequence[str] = ()  # those of the notes that say which register was read

    def naming_its_input(self) -> "Report":
        """For shots that the user hands us, which may be of another circuit."""
        if not (images := self.assumed_input):
            return self
        name = "the identity" if images == sorted(images) else "the permutation " + " ".join(map(str, images))
        note = (
            f"the input is assumed to be {name}, which the transform's own file prepares; "
            "a circuit around the transform is scored by its compiled program"
        )
        return self._replace(notes=[*self.notes, note])

    def as_dict(self) -> dict[str, Any]:
        known = {key: getattr(self, key) for key in (*Scores._fields, "better_bit_order", "assumed_input")}
        # Where there are scores, one that these shots leave undefined is null.
        kept = Scores._fields if self.fidelity is not None else ()
        return {
            "total": self.total,
            "invalid": self.invalid,
            **{key: value for key, value in known.items() if value is not None or key in kept},
            "notes": self.notes,
            "shapes": [row.as_dict() for row in self.shapes],
            "outcomes": [row.as_dict() for row in self.outcomes],
        }


def report(
    readings: Sequence[Reading], manifest: Manifest, bit_order: str = "auto", expected: object = None
) -> Report:
    readings, assumed = resolve_digits(readings, manifest)
    decoder = decoder_for(manifest, readings)
    ideal = ideal_for(manifest, decoder, expected)
    counts = _tally(readings, decoder, bit_order)
    total, shots = sum(counts.values()), _shots(readings)

    notes = [*order_notes(readings, bit_order), *readings[0].origin.notes]
    invalid = counts.get(None, 0)
    better = likelier_order(readings, shots, decoder, ideal, bit_order)
    if better and not is_plausible(_tally(readings, decoder, better), shots, ideal, decoder):
        better = None
    lost = sum(reading.weight for reading in readings if reading.value is None)
    if better:
        notes.append(order_warning(better))
    elif invalid - lost > (total - lost) / 3 and not manifest.control and manifest.scratch_bits is None:
        notes.append(_LAYOUT_NOTE)
    if manifest.control:
        notes.append("the circuit is controlled, and only shots whose control was 1 hold its output")
    if negative := [reading.weight for reading in readings if reading.weight < 0]:
        notes.append(
            f"negative quasi-probabilities, {sum(negative):g} in all, are kept in the counts; "
            "the fidelity takes them as 0"
        )
    scores, verdicts = score(counts, shots, ideal, decoder)

    by_shape: dict[Outcome, float] = {}
    if "shape" in decoder.keys and manifest.n <= _LARGEST_N_TO_LIST_UNSEEN_SHAPES:
        by_shape = {Outcome(shape): 0 for shape in partitions(manifest.n)}
    valid = {outcome: count for outcome, count in counts.items() if outcome}
    for outcome, count in valid.items():
        if outcome.shape:
            key = Outcome(outcome.shape)
            by_shape[key] = by_shape.get(key, 0) + count

    def rows(tally: dict[Outcome, float]) -> list[Row]:
        ranked = sorted(tally.items(), key=lambda item: _rank(item[0]))
        return [Row(key, count, count / total, ideal.probability(key)) for key, count in ranked]

    notes += assumed + verdicts
    g = manifest.permutation if expected is None and ideal.known else None
    images = None if g is None else [image + 1 for image in g]
    return Report(
        total, invalid, rows(by_shape), rows(valid), notes, *scores, better, images, readings[0].origin.notes
    )


def order_warning(better: str) -> str:
    return f"the other bit order fits better, so this is probably misread; decode with --bit-order {better}"


def decode_shot(
    shot: object, manifest: Manifest, bit_order: str, register: str | None = None
) -> Outcome | None:
    reading = read_shot(shot, register)
    return decode_one(reading, decoder_for(manifest, [reading]), bit_order)


def _tally(readings: Sequence[Reading], decoder: Decoder, bit_order: str) -> dict[Outcome | None, float]:
    counts: dict[Outcome | None, float] = {}
    for reading in readings:
        outcome = decode_one(reading, decoder, bit_order)
        counts[outcome] = counts.get(outcome, 0) + reading.weight
    return counts


def _shots(readings: Sequence[Reading]) -> int | None:
    """None for probabilities, which do not say how many shots lie behind them."""
    total = sum(reading.weight for reading in readings)
    whole = all(reading.weight == int(reading.weight) for reading in readings)
    return int(total) if whole and (isinstance(total, int) or total > 1) else None


def _rank(outcome: Outcome) -> tuple[object, ...]:
    """Long first rows first, as partitions are usually listed."""
    return (
        [-row for row in outcome.shape or ()],
        outcome.semistandard or (),
        outcome.symbols or (),
        outcome.left or (),
        outcome.right or (),
        outcome.permutation or (),
        outcome.word or (),
        outcome.bits or "",
    )
