"""Flat OpenQASM 2 and 3, by patterns: the full grammar reads only a few thousand lines a second."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from ...simulation.gates import STANDARD_GATES
from ...simulation.listing import Elementary, Listing, Nested, ReadCircuit
from ...support.errors import InputError
from ..evaluation import finite
from .declarations import SCRATCH, Declarations, on_line

_NAME = r"[A-Za-z][A-Za-z0-9_]*"
_SIZE = r"\[\s*(?P<size>0|[1-9][0-9]{0,17})\s*\]"
_OPERAND = rf"{_NAME}\s*\[\s*(?:0|[1-9][0-9]{{0,17}})\s*\]"
_REAL = r"-?(?:[0-9]+\.[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_GATE = re.compile(rf"({_NAME})(?:\s*\(\s*({_REAL})\s*\)\s*|\s+)({_OPERAND}(?:\s*,\s*{_OPERAND})*)")
_CZ = rf"(?P<gate>cz\s+{_OPERAND}\s*,\s*{_OPERAND})"
_RESET = re.compile(rf"reset\s+({_OPERAND})")
# Up to a semicolon, or to the end of a block that holds one statement.
_STATEMENT = re.compile(r"([^;{]*+\{[^;]*+;\s*+\})|([^;]*+);")
_INVERSE = "inv @ "
_INCLUDE = re.compile(r'include\s*"([^"\n]*)"')
_VERSION = re.compile(r"\s*OPENQASM\s+([^;\s]*)\s*;")
_VERSIONS = {"2.0": 2, "3.0": 3, "3": 3}
# Python takes more characters for white space than OpenQASM does.
_FOREIGN_CHARACTER = re.compile(r"[^ -~\t\r\n]")


class _Dialect(NamedTuple):
    qubits: str
    bits: str
    measure: str
    correct: str


_DIALECTS = {
    2: _Dialect(
        rf"qreg\s+(?P<name>{_NAME})\s*{_SIZE}",
        rf"creg\s+(?P<name>{_NAME})\s*{_SIZE}",
        rf"measure\s+(?P<qubit>{_OPERAND})\s*->\s*(?P<bit>{_OPERAND})",
        rf"if\s*\(\s*(?P<bit>{SCRATCH})\s*==\s*1\s*\)\s*{_CZ}",
    ),
    3: _Dialect(
        rf"qubit\s*{_SIZE}\s*(?P<name>{_NAME})",
        rf"bit\s*{_SIZE}\s*(?P<name>{_NAME})",
        rf"(?P<bit>{_OPERAND})\s*=\s*measure\s+(?P<qubit>{_OPERAND})",
        rf"if\s*\(\s*(?P<bit>{SCRATCH})\s*\[\s*0\s*\]\s*\)\s*\{{\s*{_CZ}\s*;\s*\}}",
    ),
}


class _NotFlat(InputError):
    """No pattern fits, though the statement may be valid."""


def read_flat_qasm(text: str) -> ReadCircuit | None:
    """None for OpenQASM 3 that holds anything more, which the full grammar must read or refuse."""
    code = re.sub("//.*", "", text)
    start = _VERSION.match(code)
    if start is None:
        return None
    if start[1] not in _VERSIONS:
        raise InputError(f"its version line says OPENQASM {start[1]:.20}, and must say 3.0 or 2.0")
    declared = Declarations(_VERSIONS[start[1]])
    return declared.finish(text, {}) if _read(code, start.end(), _Reader(declared, {})) else None


def read_rest(
    text: str, start: int, declared: Declarations, gates: Mapping[str, Listing]
) -> ReadCircuit | None:
    """Likewise, for the statements from `start` on, which may call the gates that were defined before it."""
    code = "\n" * text.count("\n", 0, start) + re.sub("//.*", "", text[start:])
    return declared.finish(text, gates) if _read(code, 0, _Reader(declared, gates)) else None


def _read(code: str, position: int, reader: "_Reader") -> bool:
    try:
        if foreign := _FOREIGN_CHARACTER.search(code):
            position = foreign.start()
            raise _NotFlat(f"the character {foreign[0]!a} is not OpenQASM")
        while found := _STATEMENT.match(code, position):
            reader.statement((found[1] or found[2]).strip())
            position = found.end()
        if code[position:].strip():
            raise _NotFlat("a statement does not end, so the file may be truncated")
    except InputError as error:
        if reader.declared.version == 3 and isinstance(error, _NotFlat):
            return False
        with on_line(code.count("\n", 0, len(code) - len(code[position:].lstrip(" \t\r\n"))) + 1):
            raise
    return True


class _Reader:
    def __init__(self, declared: Declarations, gates: Mapping[str, Listing]) -> None:
        self.dialect = _DIALECTS[declared.version]
        self.declared, self.gates = declared, gates
        self.seen: dict[str, Callable[[], None]] = {}  # most lines repeat, and then share one object

    def statement(self, text: str) -> None:
        if text not in self.seen:
            self.seen[text] = self.action(text)
        self.seen[text]()

    def action(self, text: str) -> Callable[[], None]:
        declared = self.declared
        if found := re.fullmatch(self.dialect.qubits, text):
            return partial(declared.declare_register, "qubit", found["name"], int(found["size"]))
        if found := re.fullmatch(self.dialect.bits, text):
            return partial(declared.declare_register, "bit", found["name"], int(found["size"]))
        if found := re.fullmatch(self.dialect.measure, text):
            return partial(declared.measure, _indexed(found["qubit"]), _indexed(found["bit"]))
        if found := re.fullmatch(self.dialect.correct, text):
            return partial(declared.correct, (found["bit"], 0), self.gate(found["gate"]).qubits)
        if found := _RESET.fullmatch(text):
            return partial(declared.reset, _indexed(found[1]))
        if found := _INCLUDE.fullmatch(text):
            return partial(declared.include, found[1])
        if self.gates and text.startswith(_INVERSE):
            return partial(declared.apply, self.gate(text.removeprefix(_INVERSE)).inverted())
        return partial(declared.apply, self.gate(text))

    def gate(self, text: str) -> Elementary | Nested:
        if found := _GATE.fullmatch(text):
            name, angle, operands = found[1], found[2], found[3].split(",")
            given = len(operands), bool(angle)
            qubits = (self.declared.number("qubit", *_indexed(operand)) for operand in operands)
            if name in self.gates and given == (self.gates[name].qubits, False):
                return Nested(self.gates[name], list(qubits))
            if (gate := STANDARD_GATES.get(name)) and given == (gate.qubits, gate.takes_angle):
                self.declared.use_standard(name)
                return Elementary(name, list(qubits), finite(float(angle or 0)))
        raise _NotFlat(
            f"{text[:60]!r} is not a statement that snqft-codegen writes in OpenQASM {self.declared.version}"
        )


def _indexed(operand: str) -> tuple[str, int]:
    name, _, place = operand.partition("[")
    return name.strip(), int(place.strip()[:-1])
