"""Qiskit's counts and Azure's results, in the forms that their clients return and people save."""

import ast
import math
import re
from typing import Any, NamedTuple

from ..support.errors import InputError
from ..support.files import parse_json
from ..support.limits import MAX_LITERAL_BYTES

_BITS = {"0": 0, "1": 1, "zero": 0, "one": 1, "false": 0, "true": 1}


class Reading(NamedTuple):
    """One outcome as written. `value` is None for a shot that the device marked as lost or failed.

    Its bit 0 is the last character of a string or number, and the first entry of a list.
    """

    value: int | None
    width: int | None  # numbers do not show theirs
    form: str  # "string", "number" or "list"
    weight: float


def parse_counts(text: str, source: object) -> list[Reading]:
    try:
        readings = [_reading(key, weight) for key, weight in _entries(_load(text))]
        if not 0 < sum(reading.weight for reading in readings) < math.inf:
            raise InputError("it holds no shots")
    except RecursionError:
        raise InputError(f"cannot decode {source}: it is nested too deeply") from None
    except InputError as error:
        raise InputError(f"cannot decode {source}: {error}") from None
    return readings


def _load(text: str) -> Any:
    """JSON, or what Python's `print` writes."""
    try:
        return parse_json(text, "it")
    except InputError as not_json:
        if len(text) > MAX_LITERAL_BYTES:
            raise InputError(f"{not_json}; and Python literals stop at {MAX_LITERAL_BYTES:,} bytes") from None
        try:
            tree = ast.parse(text.strip(), mode="eval")
            for keys in (node.keys for node in ast.walk(tree) if isinstance(node, ast.Dict)):
                if len({ast.dump(key) for key in keys if key}) < len(keys):
                    raise InputError("it lists an outcome twice")
            return ast.literal_eval(tree)
        except InputError:
            raise
        except (SyntaxError, ValueError, TypeError, MemoryError):
            raise not_json from None


def _entries(data: Any) -> list[tuple[Any, Any]]:
    """(outcome, weight) pairs."""
    match data:
        case {"Results": [only]} | {"results": [{"data": only}]} | {"counts": only}:
            return _entries(only)
        case [dict() as only] if "Error" not in only:
            return _entries(only)
        case {"Results": [_, _, *_]} | {"results": [_, _, *_]}:
            raise InputError("it holds the results of several circuits; save one of them")
        case {"Histogram": [dict(), *_] as entries} if all(isinstance(entry, dict) for entry in entries):
            return [(entry.get("Outcome", entry.get("Display")), entry.get("Count")) for entry in entries]
        case {"Histogram": list(flat)} if len(flat) % 2 == 0:
            return list(zip(flat[::2], flat[1::2]))
        case {"format": _, "measured": _}:
            raise InputError("it is a manifest; give the counts first, and the manifest after --manifest")
        case dict():
            return [
                (entry.get("outcome", key), entry.get("count")) if isinstance(entry, dict) else (key, entry)
                for key, entry in data.items()
            ]
        case list() if not any(isinstance(shot, int) for shot in data):
            return [(shot, 1) for shot in data]
    raise InputError("expected Qiskit counts, Azure results or a list of shots")


def _reading(outcome: Any, weight: Any) -> Reading:
    value, width, form = read_outcome(outcome)
    if type(weight) not in (int, float) or not 0 <= weight < 1e30:
        raise InputError(f"the count of {outcome!r:.60} is {weight!r:.40}, not a number from 0 up")
    return Reading(value, width, form, weight)


def read_outcome(outcome: Any) -> tuple[int | None, int | None, str]:
    if isinstance(outcome, str):
        text = outcome.strip()
        if re.fullmatch(r"0[xX][0-9a-fA-F]+|0[bB][01]+", text):
            return int(text, 0), None, "number"
        if re.fullmatch(r"[012-][012 _-]*", text):
            bits = re.sub("[ _]", "", text)
            lost = "2" in bits or "-" in bits  # Azure's marks for a lost qubit
            return None if lost else int(bits, 2), len(bits), "string"
        if re.fullmatch(r"[\[(][^\[\]()]*[\])]", text):
            outcome = text[1:-1].replace(",", " ").split()
    match outcome:
        case {"Error": _}:
            return None, None, "list"
        case int() if type(outcome) is int and outcome >= 0:
            return outcome, None, "number"
        case [*entries] if all(isinstance(entry, int | str) for entry in entries):
            known = [_BITS.get(str(entry).lower()) for entry in entries]
            value = None if None in known else sum(1 << place for place, bit in enumerate(known) if bit)
            return value, len(entries), "list"
    raise InputError(
        f"{outcome!r:.60} is not an outcome: expected bits, as in '0110', '0x6' or '[0, 1, 1, 0]'"
    )
