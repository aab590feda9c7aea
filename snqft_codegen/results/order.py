"""The order of the bits: what was assumed, and whether the other order explains the shots better."""

from collections.abc import Sequence
from heapq import nlargest
from math import log, sqrt

from ..support.errors import InputError
from .ideal import Ideal
from .outcomes import Decoder, Outcome
from .readings import Reading, the_circuit
from .scores import SHOTS_BEHIND_PROBABILITIES

BIT_ORDERS = ("auto", "qiskit", "azure")
_OTHER = {"qiskit": "azure", "azure": "qiskit"}
_ASSUMED = {
    "string": "bit strings do not show their order, and were read as Qiskit's (bit 0 last); "
    "--bit-order azure reads bit 0 first",
    "list": "lists of bits do not show their order, and were read as Azure's (bit 0 first); "
    "--bit-order qiskit reads bit 0 last",
    "number": "numbers do not show their bit order, and were read as Qiskit's (bit 0 least significant); "
    "--bit-order azure reads bit 0 as the most significant, as Cirq writes it",
}
_ASSUMED["state"] = _ASSUMED["number"]
_OUTCOMES_COMPARED = 5000


def decode_one(reading: Reading, decoder: Decoder, bit_order: str) -> Outcome | None:
    value = ordered_value(reading, len(decoder.qubits), bit_order)
    return None if value is None else decoder.outcome(value)


def ordered_value(reading: Reading, width: int, bit_order: str) -> int | None:
    """The shot as a number whose bit i is the circuit's bit i."""
    value = reading.value
    if value is None:
        return None
    if value >> width:
        raise InputError(f"an outcome needs more than the {width} bits that {the_circuit()} measures")
    if bit_order == _OTHER[_usual(reading)]:
        value = int(f"{value:0{width}b}"[::-1], 2)
    return value


def order_notes(readings: Sequence[Reading], bit_order: str) -> list[str]:
    seen = [reading for reading in readings if reading.value is not None]
    if bit_order == "auto":
        return sorted({_ASSUMED[reading.form] for reading in seen if not reading.stated})
    if any(reading.stated and _usual(reading) != bit_order for reading in seen):
        return [f"--bit-order {bit_order} reverses the order that this kind of file has"]
    return []


def likelier_order(
    readings: Sequence[Reading], shots: int | None, decoder: Decoder, ideal: Ideal, bit_order: str
) -> str | None:
    """The other order, if the shots are clearly likelier in it."""
    seen = (reading for reading in readings if reading.value is not None and reading.weight > 0)
    sample = nlargest(_OUTCOMES_COMPARED, seen, key=lambda reading: reading.weight)
    if not sample:
        return None
    other = _OTHER.get(bit_order) or _OTHER[_usual(sample[0])]

    def fit(reading: Reading, order: str) -> float:
        # Log-likelihood for a device that errs now and then, so that no single shot decides.
        outcome = decode_one(reading, decoder, order)
        return log(0.01 if outcome is None else 0.1 + 0.9 * ideal.odds(outcome))

    weight = sum(reading.weight for reading in sample)
    gains = [(reading.weight / weight, fit(reading, other) - fit(reading, bit_order)) for reading in sample]
    mean = sum(share * gain for share, gain in gains)
    deviation = sqrt(sum(share * (gain - mean) ** 2 for share, gain in gains))
    count = weight if shots else SHOTS_BEHIND_PROBABILITIES
    # At least twenty times as likely, and three standard errors from a tie.
    return other if mean * count > log(20) and mean * sqrt(count) > 3 * deviation else None


def _usual(reading: Reading) -> str:
    return "azure" if reading.form == "list" else "qiskit"
