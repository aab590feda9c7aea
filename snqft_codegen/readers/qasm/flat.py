"""Flat OpenQASM 2 and 3, by patterns: the full grammar reads only a few thousand lines a second."""

import re
from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

from ...simulation.listing import Elementary, Nested, ReadCircuit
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


def read_flat_qasm(text: str, start: int = 0, declared: Declarations | None = None) -> ReadCircuit | None:
    """None for OpenQASM 3 that no pattern fits, which the full grammar must read or refuse.

    If the grammar has read the text up to `start`, pass what it `declared` there.
    """
    code, position = "\n" * text.count("\n", 0, start) + re.sub("//.*", "", text[start:]), 0
    if declared is None:
        if not (version := _VERSION.match(code)):
            return None
        if version[1] not in _VERSIONS:
            raise InputError(f"its version line says OPENQASM {version[1]:.20}, and must say 3.0 or 2.0")
        declared, position = Declarations(_VERSIONS[version[1]]), version.end()
    action = cache(partial(_action, declared))  # most statements repeat, and are then parsed only once
    try:
        if foreign := _FOREIGN_CHARACTER.search(code):
            position = foreign.start()
            raise _NotFlat(f"the character {foreign[0]!a} is not OpenQASM")
        while found := _STATEMENT.match(code, position):
            action((found[1] or found[2]).strip())()
            position = found.end()
        if code[position:].strip():
            raise _NotFlat("a statement does not end, so the file may be truncated")
    except InputError as error:
        if declared.version == 3 and isinstance(error, _NotFlat):
            return None
        with on_line(code.count("\n", 0, len(code) - len(code[position:].lstrip(" \t\r\n"))) + 1):
            raise
    return declared.finish(text)


def _action(declared: Declarations, text: str) -> Callable[[], None]:
    """Parse one statement into the call that carries it out."""
    dialect = _DIALECTS[declared.version]
    for kind, pattern in (("qubit", dialect.qubits), ("bit", dialect.bits)):
        if found := re.fullmatch(pattern, text):
            return partial(declared.declare_register, kind, found["name"], int(found["size"]))
    if found := re.fullmatch(dialect.measure, text):
        return partial(declared.measure, _indexed(found["qubit"]), _indexed(found["bit"]))
    if found := re.fullmatch(dialect.correct, text):
        return partial(declared.correct, (found["bit"], 0), _gate(declared, found["gate"]).qubits)
    if found := _RESET.fullmatch(text):
        return partial(declared.reset, _indexed(found[1]))
    if found := _INCLUDE.fullmatch(text):
        return partial(declared.include, found[1])
    if declared.gates and text.startswith(_INVERSE):
        return partial(declared.apply, _gate(declared, text.removeprefix(_INVERSE)).inverted())
    return partial(declared.apply, _gate(declared, text))


def _gate(declared: Declarations, text: str) -> Elementary | Nested:
    if found := _GATE.fullmatch(text):
        name, angle, operands = found[1], found[2], found[3].split(",")
        if declared.signature(name) == (len(operands), bool(angle)):
            qubits = [declared.number("qubit", *_indexed(operand)) for operand in operands]
            return declared.gate(name, qubits, [finite(float(angle))] if angle else [])
    raise _NotFlat(
        f"{text[:60]!r} is not a statement that snqft-codegen writes in OpenQASM {declared.version}"
    )


def _indexed(operand: str) -> tuple[str, int]:
    name, _, place = operand.partition("[")
    return name.strip(), int(place.strip()[:-1])
