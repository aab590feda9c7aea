"""Dicts and lists as people keep them. None of these states its bit order."""

import re
from collections.abc import Sequence
from typing import Any

from ...support.errors import InputError
from ..readings import Reading, histogram, is_bit, is_outcome, result_and_scratch, shots
from .registers import (
    LEAKAGE,
    RESULT_REGISTERS,
    Choice,
    bit_columns,
    by_register,
    is_result_register,
    unless_leaked,
)

SEVERAL = "it holds the results of several circuits; save one of them"
# Best first. Counts come before probabilities, since they also tell the number of shots.
OUTCOME_NAMES = (
    *("bit ?strings?", "(measurement )?outcomes?", "(basis )?states?", "bits"),
    *("results?", "keys?", "measurements?", "readouts?", "samples?"),
)
COUNT_NAMES = (
    *("counts?", "freq(uency|uencies)?", "occurrences", "(n|num|number of) ?shots", "shots", "n"),
    *("weights?", "(quasi ?)?prob(s|ability|abilities)?", "p", "percent(age)?"),
)
_WRAPPERS = (
    *("counts", "histogram", "memory", "samples", "shots", "measurements", "quasi_dists"),
    *("probabilities", "registers", "data", "result", "results"),
)


def named(names: Sequence[object], patterns: Sequence[str]) -> int | None:
    """The place of the name that fits the best pattern, whatever its case or unit."""
    bare = [re.sub(r"[\s_-]+", " ", str(name).partition("(")[0]).strip().lower() for name in names]
    fitting = (
        place for pattern in patterns for place, name in enumerate(bare) if re.fullmatch(pattern, name)
    )
    return next(fitting, None)


def outcome_column(names: Sequence[object], choice: Choice) -> int | None:
    """The place of the column that is wanted, or else is best named for outcomes or for a register."""
    fitting = [
        name
        for name in names
        if named([name], OUTCOME_NAMES) is not None or is_result_register(name) or name == choice.wanted
    ]
    if not fitting:
        return None
    best = named(fitting, (*OUTCOME_NAMES, *RESULT_REGISTERS))
    return names.index(choice.name(fitting) if best is None else choice.among(fitting, fitting[best]))


def unwrapped(data: Any, choice: Choice) -> Any:
    """What lies inside one layer of wrapping, or None."""
    match data:
        case [dict() as only] if "Error" not in only and not _is_record(only):
            return only
        case dict() if not any(map(is_outcome, data)):
            inner = {key: value for key, value in data.items() if isinstance(value, dict | list | tuple)}
            if wrappers := [key for key in _WRAPPERS if inner.get(key)]:
                rivals = [
                    key for key in inner if key in wrappers or key == choice.wanted or is_result_register(key)
                ]
                return inner[choice.among(rivals, wrappers[0])]
            if not inner:
                return None
            chosen = choice.register(inner)
            # One shot; `columns` has taken the lists of several.
            return [unless_leaked(chosen, data[LEAKAGE])] if LEAKAGE in data else chosen
    return None


def columns(data: Any, choice: Choice) -> list[Reading] | None:
    """A list of outcomes beside a list of counts, or a list of shots for each bit."""
    if not isinstance(data, dict) or any(map(is_outcome, data)):
        return None
    lists = {key: value for key, value in data.items() if isinstance(value, list)}
    names, values = list(lists), list(lists.values())
    count = named(names, COUNT_NAMES)
    if count is not None and (outcome := outcome_column(names, choice)) is not None:
        if len(values[outcome]) != len(values[count]):
            raise InputError(f"its {names[outcome]} and {names[count]} differ in length")
        return histogram(zip(values[outcome], values[count]))
    flagged = any(isinstance(flags, list) for flags in lists.get(LEAKAGE, ()))
    if flagged or (len(lists) > 1 and bit_columns(names, choice)):
        return by_register(lists, choice, stated=False)
    return None


def counts(data: Any, choice: Choice) -> list[Reading] | None:
    if not isinstance(data, dict):
        return None
    if len(data) > 1 and not any(map(is_outcome, data)) and (bits := bit_columns(list(data), choice)):
        values = list(data.values())  # one shot, a bit to each name
        return shots([[values[place] for place in bits.places]], qubits=bits.qubits)
    return histogram(
        (entry.get("outcome", key), entry.get("count")) if isinstance(entry, dict) else (key, entry)
        for key, entry in data.items()
    )


def records(data: Any, choice: Choice) -> list[Reading] | None:
    """A dict for each outcome and its count, or for each shot and its registers."""
    if not isinstance(data, list | tuple) or not data:
        return None
    if not all(isinstance(entry, dict) and "Error" not in entry for entry in data):
        return None
    names = list(data[0])
    if any(map(is_outcome, names)):
        raise InputError(SEVERAL)
    numeric = [name for name in names if not isinstance(data[0][name], list | tuple)]
    count = named(numeric, COUNT_NAMES)
    by_name = count is not None or named(names, OUTCOME_NAMES) is not None
    outcome = outcome_column(names, choice) if by_name else None
    if outcome is None and count is None:
        return by_register(
            {name: [entry.get(name) for entry in data] for name in names}, choice, stated=False
        )
    weights = [1 if count is None else entry.get(numeric[count]) for entry in data]
    if outcome is not None:
        rows, facts = [entry.get(names[outcome]) for entry in data], {}
    elif bits := bit_columns(names, choice):
        rows = [[entry.get(names[place]) for place in bits.places] for entry in data]
        facts = {"qubits": bits.qubits, "stated": True}
    else:
        name = choice.name([name for name in names if named([name], COUNT_NAMES) is None])
        rows, facts = [entry.get(name) for entry in data], {}
    rows = [unless_leaked(row, entry.get(LEAKAGE)) for row, entry in zip(rows, data)]
    return shots(rows) if count is None else histogram(zip(rows, weights), **facts)


def pairs(data: Any) -> list[Reading] | None:
    if not isinstance(data, list | tuple):
        return None
    if not all(isinstance(entry, list | tuple) and len(entry) == 2 for entry in data):
        return None
    if all(map(result_and_scratch, data)) and not _are_counted(data):
        return None
    # Pairs of bits are the shots of a circuit that measures two.
    return None if all(is_bit(first) and is_bit(second) for first, second in data) else histogram(data)


def _are_counted(data: Sequence[Any]) -> bool:
    """Whether the second entries are counts in quotes, such as "10", and not a wide scratch register."""
    if not all(isinstance(second, str) and not second.startswith("0") for _, second in data):
        return False
    distinct = len({str(first) for first, _ in data}) == len(data)
    return distinct and any(len(first) > 1 < len(second) for first, second in data)


def listed_shots(data: Any) -> list[Reading] | None:
    if not isinstance(data, list | tuple):
        return None
    if data and all(is_bit(entry) and entry not in (2, "0", "1", "2", "-") for entry in data):
        return shots([data])  # the bits of a single shot
    return shots(data)


def _is_record(entry: dict[Any, Any]) -> bool:
    names = [name for name, value in entry.items() if is_outcome(value)]
    counted = named(names, COUNT_NAMES) is not None and any(map(is_result_register, names))
    return counted or named(names, OUTCOME_NAMES) is not None
