"""What qir-runner and Cirq print."""

import re
from collections.abc import Iterator

from ...support.errors import InputError
from ..readings import Reading, shots
from .registers import Choice, by_register

_RECORD = re.compile(r"^[ \t]*(START|END|OUTPUT)\b[ \t]*(\S*)[ \t]*(\S*)", re.MULTILINE)


def qir_records(text: str) -> list[Reading] | None:
    """QIR's output schema: each shot's results in order, between START and END with its exit code."""
    if not re.search(r"^[ \t]*START[ \t]*$", text, re.MULTILINE):
        return None
    return shots(_recorded_shots(text), stated=True)


def _recorded_shots(text: str) -> Iterator[object]:
    bits: list[str] | None = None
    for record in _RECORD.finditer(text):
        kind, first, second = record.groups()
        if kind == "START" and bits is None:
            bits = []
        elif kind == "START" or bits is None:
            line = text.count("\n", 0, record.start()) + 1
            raise InputError(f"line {line}: {kind} is out of place, so a shot is incomplete")
        elif kind == "END":
            yield bits if first in ("0", "") else {"Error": first}
            bits = None
        elif first in ("RESULT", "BOOL"):
            bits.append(second)
        elif first == "RESULT_ARRAY":
            bits.extend(second)
    if bits is not None:
        raise InputError("its last shot has no END, so it was cut short; remove that shot")


def cirq_print(text: str, choice: Choice) -> list[Reading] | None:
    """`key=0110, 1010`: a string for each qubit, with a character for each shot."""
    if not re.fullmatch(r"\s*+(?:[A-Za-z_][^=\n]*+=[01]++(?:, [01]++)*+\s*+)++", text):
        return None
    registers = {}
    for line in text.strip().splitlines():
        key, _, values = line.strip().partition("=")
        strings = values.split(", ")
        if len(set(map(len, strings))) > 1:
            raise InputError(f"the qubits of {key!r:.40} hold different numbers of shots")
        if key:
            registers[key] = list(zip(*strings))
    return by_register(registers, choice, stated=True)
