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
_STATEMENT = re.compile(r"([^;{]*+\{[^;]*+;\s*+\}(?!\s*else\b))|([^;]*+);")
_COMMENT = re.compile(r'("[^"\n]*")|//.*|/\*(?s:.*?\*/)')
_INVERSE = "inv @ "
_INCLUDE = re.compile(r'include\s*"([^"\n]*)"')
VERSION = re.compile(r"\s*OPENQASM\s+([^;\s]*)\s*;")
_VERSIONS = {"2.0": 2, "3.0": 3, "3": 3}
# Python takes more characters for white space than OpenQASM does.
FOREIGN_CHARACTER = re.compile(r"[^ -~\t\r\n]")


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


# Reads the statement at a position of the code, which is on the given line, and returns where it ends.
OtherStatement = Callable[[int, int], int]


def read_flat_qasm(
    text: str, others: Callable[[Declarations, str], OtherStatement] | None = None
) -> ReadCircuit | None:
    """None for OpenQASM 3 that cannot be read so, which the full grammar must read or refuse.

    `others` is given the text without its comments, and makes the reader of statements that are not flat.
    """
    code = without_comments(text)
    if not (version := VERSION.match(code)):
        return None
    if version[1] not in _VERSIONS:
        raise InputError(f"its version line says OPENQASM {version[1]:.20}, and must say 3.0 or 2.0")
    declared, position = Declarations(_VERSIONS[version[1]]), version.end()
    other = others(declared, code) if others and declared.version == 3 else None
    action = cache(partial(_action, declared))  # most statements repeat, and are then parsed only once
    line, counted, end = 1, 0, len(code.rstrip())
    try:
        if foreign := FOREIGN_CHARACTER.search(code):
            position = foreign.start()
            raise _NotFlat(f"the character {foreign[0]!a} is not OpenQASM")
        while position < end:
            try:
                if not (found := _STATEMENT.match(code, position)):
                    raise _NotFlat("a statement does not end, so the file may be truncated")
                action((found[1] or found[2]).strip())()
                position = found.end()
            except _NotFlat:
                if not other:
                    raise
                line, counted = line + code.count("\n", counted, position), position
                position = other(position, line)
    except InputError as error:
        if declared.version == 3 and isinstance(error, _NotFlat):
            return None
        with on_line(code.count("\n", 0, len(code) - len(code[position:].lstrip(" \t\r\n"))) + 1):
            raise
    return declared.finish(text)


def without_comments(text: str) -> str:
    """Every line keeps its number."""
    return _COMMENT.sub(lambda found: found[1] or " " + "\n" * found[0].count("\n"), text)


def _action(declared: Declarations, text: str) -> Callable[[], None]:
    """Parse one statement into the call that carries it out."""
    dialect = _DIALECTS[declared.version]
    for kind, pattern in (("qubit", dialect.qubits), ("bit", dialect.bits)):
        if found := re.fullmatch(pattern, text):
            return partial(declared.declare_register, kind, found["name"], int(found["size"]))
    if found := re.fullmatch(dialect.measure, text):
        return partial(declared.measure_into, _qubit(declared, found["qubit"]), _indexed(found["bit"]))
    if found := re.fullmatch(dialect.correct, text):
        bit, pair = (found["bit"], 0), _gate(declared, found["gate"]).qubits
        return lambda: declared.correct(declared.read_bit(bit), pair)
    if found := _RESET.fullmatch(text):
        return partial(declared.reset, _qubit(declared, found[1]))
    if found := _INCLUDE.fullmatch(text):
        return partial(declared.include, found[1])
    if declared.gates and text.startswith(_INVERSE):
        return partial(declared.apply, _gate(declared, text.removeprefix(_INVERSE)).inverted())
    return partial(declared.apply, _gate(declared, text))


def _gate(declared: Declarations, text: str) -> Elementary | Nested:
    if found := _GATE.fullmatch(text):
        name, angle, operands = found[1], found[2], found[3].split(",")
        if declared.signature(name) == (len(operands), bool(angle)):
            qubits = [_qubit(declared, operand) for operand in operands]
            return declared.gate(name, qubits, [finite(float(angle))] if angle else [])
    raise _NotFlat(
        f"{text[:60]!r} is not a statement that snqft-codegen writes in OpenQASM {declared.version}"
    )


def _qubit(declared: Declarations, operand: str) -> int:
    name, place = _indexed(operand)
    if name in declared.aliases:
        raise _NotFlat(f"{name:.60} is not a register")
    return declared.number("qubit", name, place)


def _indexed(operand: str) -> tuple[str, int]:
    name, _, place = operand.partition("[")
    return name.strip(), int(place.strip()[:-1])
