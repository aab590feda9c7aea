"""Selene's shots: for each, the label and the value of everything that the program recorded."""

import re
from typing import Any

from ...support.errors import InputError
from ..readings import Reading, is_outcome, result_and_scratch, shots
from .registers import Choice

# A QIR label is a serial number and a path: 0_a is an array, and 3_a2r is the result at its place 2.
_CONTAINER = re.compile(r"\d+_((?:[at]\d+)*[at])")
_BIT = re.compile(r"(?:\d+_((?:[at]\d+)*[at])(?=\d+[rb]$)|(\w+?)[_\[])(\d{1,9})[rb\]]?")
_FAILED = {"Error": "the shot ended early"}


def labelled_shots(data: Any, choice: Choice) -> list[Reading] | None:
    if _is_shot(data) and data and _CONTAINER.fullmatch(data[0][0]):
        data = [data]
    if not (isinstance(data, list | tuple) and any(data) and all(map(_is_shot, data))):
        return None
    return shots((_bits(shot, choice) for shot in data), stated=True)


def _is_shot(shot: Any) -> bool:
    if not isinstance(shot, list | tuple):
        return False
    paired = all(isinstance(e, list | tuple) and len(e) == 2 and isinstance(e[0], str) for e in shot)
    return paired and not (shot and is_outcome(shot[0][0]))


def _bits(shot: Any, choice: Choice) -> Any:
    lengths: dict[str, Any] = {}
    found: dict[str, dict[int, Any]] = {}
    for tagged, value in shot:
        if tagged.lower().startswith(("exit:", "panic:")):
            return _FAILED
        label = tagged.rpartition(":")[2]  # the raw stream puts USER:BOOL: and the like first
        if container := _CONTAINER.fullmatch(label):
            lengths[container[1]] = value
        elif bit := _BIT.fullmatch(label):
            register = found.setdefault(bit[1] or bit[2], {})
            if int(bit[3]) in register:
                raise InputError(f"a shot records {label!r:.40} twice; keep the shots in separate lists")
            register[int(bit[3])] = value
        else:
            register = found.setdefault(label, {})
            register.update(enumerate(value if isinstance(value, list | tuple) else [value], len(register)))
    if not found or any(len(bits) != lengths.get(name, len(bits)) for name, bits in found.items()):
        return _FAILED
    registers = {name: [bits[place] for place in sorted(bits)] for name, bits in found.items()}
    both = result_and_scratch(list(registers.values()))
    if choice.wanted is None and both and len(both[1]) == 1:
        return both[0]
    return choice.register(registers)
