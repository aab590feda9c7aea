"""One outcome and its count, in any of the ways that they are written."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from ..manifest import Manifest
from ..support.errors import InputError
from ..support.wording import by_caller

BITS = {
    **dict.fromkeys(("0", "0.0", "0.", "zero", "false", "result.zero"), 0),
    **dict.fromkeys(("1", "1.0", "1.", "one", "true", "result.one"), 1),
}
LOST = ("2", "-", "loss", "result.loss")  # Azure's and QDK's marks for a lost qubit
_TWO_LISTS = r"[\[(]\[([^\[\]]*)\],\s*\[([^\[\]]*)\][\])]"
_LONGEST_DECIMAL = 4000  # Python refuses to convert much more


class ProgramBits(NamedTuple):
    """What must be known of a circuit to tell which bits a reading has. A manifest knows it too."""

    measured: Sequence[int]
    qubits: int
    scratch_bits: int | None  # None unless the circuit is semiclassical
    scratch_width: int


Measurements = Manifest | ProgramBits


def the_circuit() -> str:
    """What a message calls the `Measurements`."""
    return by_caller(command="the manifest's circuit", python="the program")


class Origin(NamedTuple):
    """Which part of a file was read, where its parts have names."""

    register: str | None = None
    notes: tuple[str, ...] = ()


class Reading(NamedTuple):
    """One outcome as written. `value` is None for a shot that the device marked as lost or failed.

    Its bit 0 is the last character of a string or number, and the first entry of a list.
    """

    value: int | None
    width: int | None  # numbers do not show theirs
    form: str  # "string", "number" or "list"; "state" is a number with a bit for every qubit
    weight: float
    stated: bool = True  # whether the source fixes the order of the bits
    qubits: tuple[int, ...] | None = None  # the qubit behind each bit, where the source says
    digits: str | None = None  # bare digits, whose base is decided once the circuit is known
    cell: bool = False  # from a table, where leading zeros may have been lost
    origin: Origin = Origin()
    scratch: int = 0  # the width of a second register that came with it, and was left out


def histogram(pairs: Iterable[tuple[Any, Any]], **facts: Any) -> list[Reading]:
    """`facts` are fields of Reading that hold for every pair. Unless they say so, no order is stated."""
    facts.setdefault("stated", False)
    return [_reading(outcome, _weight(outcome, weight), facts) for outcome, weight in pairs]


def shots(outcomes: Iterable[Any], **facts: Any) -> list[Reading]:
    """Equal shots are gathered first, so that each is parsed once."""
    counts: Counter[Any] = Counter()
    others = []
    for outcome in outcomes:
        try:
            counts[tuple(outcome) if isinstance(outcome, list) else outcome] += 1
        except TypeError:
            others.append((outcome, 1))
    return histogram([*counts.items(), *others], **facts)


def drawn(chances: Mapping[int | None, float], width: int, count: int, seed: int) -> list[Reading]:
    """Shots from a distribution. It is rounded first, so that they are the same on every machine."""
    import numpy as np

    weights = np.round(list(chances.values()), 13)
    times = np.random.default_rng(seed).multinomial(count, weights / weights.sum())
    return [Reading(bits, width, "list", int(k)) for bits, k in zip(chances, times) if k]


def result_and_scratch(shot: Any) -> tuple[Any, Any] | None:
    """The registers of a shot that has two, as QDK's do for a circuit that measures before its end.

    The result is declared first. A single bit is the scratch bit on either side.
    """
    if isinstance(shot, str) and (both := re.fullmatch(_TWO_LISTS, shot.strip())):
        shot = [part.replace(",", " ").split() for part in both.groups()]
    if not isinstance(shot, list | tuple) or len(shot) != 2:
        return None
    if not all(isinstance(part, list | tuple | str) and all(map(is_bit, part)) for part in shot):
        return None
    result, scratch = shot[::-1] if len(shot[0]) == 1 else shot
    return (result, scratch) if len(result) > 1 and scratch else None


def read_one(shot: Any, weight: float = 1, **facts: Any) -> Reading:
    result, scratch = result_and_scratch(shot) or (shot, ())
    return Reading(*_read_outcome(result), weight, scratch=len(scratch), **facts)


def is_bit(entry: object) -> bool:
    return isinstance(entry, int | float | str) and ((text := str(entry).lower()) in BITS or text in LOST)


def is_outcome(outcome: object) -> bool:
    try:
        _reading(outcome, 1, {})
    except InputError:
        return False
    return True


def decimal(digits: str) -> int:
    if len(digits) > _LONGEST_DECIMAL:
        raise InputError(f"an outcome has {len(digits):,} decimal digits; save it as bits or in hexadecimal")
    return int(digits)


def _reading(outcome: Any, weight: float, facts: dict[str, Any]) -> Reading:
    if isinstance(outcome, str) and re.fullmatch("[0-9]+", digits := outcome.strip()):
        value = None if digits.strip("01") else int(digits, 2)
        return Reading(value, len(digits), "string", weight, digits=digits, **facts)
    return read_one(outcome, weight, **facts)


def _weight(outcome: Any, written: Any) -> float:
    weight = written
    if isinstance(written, str):
        with suppress(ValueError):
            weight = float(written)
            weight = int(written)
    if type(weight) not in (int, float) or not abs(weight) < 1e30:
        raise InputError(f"the count of {_shown(outcome)} is {_shown(written)}, not a number")
    return weight  # type: ignore[no-any-return]


def _read_outcome(outcome: Any) -> tuple[int | None, int | None, str]:
    if isinstance(outcome, str):
        text = outcome.strip()
        if ket := re.fullmatch(r"\|([01 ]+)[>⟩]", text):
            text = ket[1].strip()
        if re.fullmatch(r"0[xX][0-9a-fA-F]+|0[bB][01]+", text):
            return int(text, 0), None, "number"
        if re.fullmatch(r"[012-][012 _-]*", text):
            bits = re.sub("[ _]", "", text)
            lost = "2" in bits or "-" in bits  # Azure's marks for a lost qubit
            return None if lost else int(bits, 2), len(bits), "string"
        if re.fullmatch(r"[\[(][^\[\]()]*[\])]", text):
            outcome = [entry.strip("'\"") for entry in text[1:-1].replace(",", " ").split()]
    match outcome:
        case {"Error": _}:
            return None, None, "list"
        case int() if type(outcome) is int and outcome >= 0:
            return outcome, None, "number"
        case [*entries] if all(isinstance(entry, int | str) or entry in (0, 1) for entry in entries):
            known = [BITS.get(str(entry).lower()) for entry in entries]
            value = None if None in known else sum(1 << place for place, bit in enumerate(known) if bit)
            return value, len(entries), "list"
    if outcome is ... or (isinstance(outcome, list | tuple) and ... in outcome):
        raise InputError("the printing left shots out, at '...'; save the array's tolist() instead")
    raise InputError(
        f"{_shown(outcome)} is not an outcome: expected bits, as in '0110', '0x6' or '[0, 1, 1, 0]'"
    )


def _shown(value: object) -> str:
    try:
        return f"{value!r:.60}"
    except ValueError:
        return "a huge number"
