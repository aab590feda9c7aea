"""Decide whether bare digits are bits, bits without their leading zeros, or a decimal number."""

from collections.abc import Sequence

from ..support.errors import InputError
from .readings import Measurements, Reading, decimal

_SPREADSHEET_DIGITS = 15


def resolve_digits(readings: Sequence[Reading], circuit: Measurements) -> tuple[Sequence[Reading], list[str]]:
    """Read all the digits in the one way that fits the circuit's width. Also returns notes on that choice."""
    texts = {reading.digits for reading in readings if reading.digits}
    width = len(circuit.measured) or circuit.qubits
    lengths = set(map(len, texts))
    # The most bits that an outcome can have. A semiclassical circuit's qubits hold no result.
    widest = circuit.qubits if circuit.scratch_bits is None else width + circuit.scratch_bits
    whole = lengths in ({width}, {widest}, {width + circuit.scratch_width})
    width += circuit.scratch_width
    padded = any(text[0] == "0" and len(text) > 1 for text in texts)
    if not texts or padded or (whole and (width > 1 or texts <= {"0", "1", "2"})):
        if odd := min((text for text in texts if text.strip("012")), default=None):
            raise InputError(f"{odd!r:.60} is not an outcome: the others are strings of bits")
        return readings, []

    binary = not any(text.strip("01") for text in texts)
    fits = max(lengths) <= widest // 3 + 1 and max(map(decimal, texts)) >> widest == 0
    if binary and not (fits and max(map(decimal, texts)) >> width == 0):
        return _with_zeros(readings, texts, width if max(lengths) <= width else widest)
    if binary and max(lengths) > 1 and any(reading.cell for reading in readings):
        raise InputError(
            f"{max(texts, key=len)!r:.60} may be a decimal number, or bits without their leading zeros; "
            f"write all {width} bits, or start each outcome with 0b or 0x"
        )
    # Too large for the measured bits, so they cover every qubit, as IonQ's do.
    form = "state" if fits and max(map(decimal, texts)) >> width else "number"
    numbers = [
        r._replace(value=decimal(r.digits), width=None, form=form) if r.digits else r for r in readings
    ]
    return numbers, ["the outcomes were read as decimal numbers"]


def _with_zeros(
    readings: Sequence[Reading], texts: set[str], width: int
) -> tuple[Sequence[Reading], list[str]]:
    if max(map(len, texts)) > width:
        return readings, []  # refused later, by their width
    tails = [text[_SPREADSHEET_DIGITS:] for text in texts if len(text) > _SPREADSHEET_DIGITS]
    if tails and not any("1" in tail for tail in tails) and any(reading.cell for reading in readings):
        raise InputError(
            f"the outcomes have lost their leading zeros, and seem rounded to {_SPREADSHEET_DIGITS} digits "
            "as a spreadsheet does; import the column as text and save it again"
        )
    note = f"some outcomes have fewer than {width} bits, and were taken to have lost their leading zeros"
    return [reading._replace(width=width) if reading.digits else reading for reading in readings], [note]
