"""Take a module apart, in the one spelling in which LLVM prints it. pyqir's objects hide too much."""

import re
import struct
from collections.abc import Callable
from typing import Any, NamedTuple

from ...support.errors import InputError
from .values import Pointer, number

NAME = r'(?:"[^"]*"|[-\w.$]+)'
_DEFINITION = re.compile(
    rf"^define [^@\n]*@({NAME})\((.*)\)[^()\n]*\{{\n((?:[^}}].*\n|\n)*+)\}}", re.MULTILINE
)
_CONSTANT = re.compile(
    rf"^(@{NAME}) = [\w ]*constant \[(\d+) x (\w+)\] (c\"[^\"]*\"|\[.*\]|zeroinitializer)", re.MULTILINE
)
_LABEL = re.compile(rf"({NAME}):")
_ITEM = re.compile(r'(?:[^,("[]++|"[^"]*"|\[[^]]*\]|\((?:[^()]|\([^()]*\))*\))++')
_TYPED = re.compile(rf"(\w+) (?:.*? )??((?:inttoptr|getelementptr)[\w ]* \(.*\)|[%@]{NAME}|[-+\w.]+)")
_ARRAY = re.compile(r"\[(\d+) x (.*)\]")
_WORDS = {"null": 0, "false": 0, "true": 1}
_ENTRY_TYPES = ("i64", "double", "ptr")

Values = dict[str, Any]
Operand = Callable[[Values], Any]


class Definition(NamedTuple):
    parameters: list[str]
    blocks: dict[str, list[str]]  # the instructions under each label, the entry block first


class Text:
    def __init__(self, text: str) -> None:
        self._bodies = {found[1].strip('"'): found for found in _DEFINITION.finditer(text)}
        self._constants = {found[1]: found for found in _CONSTANT.finditer(text)}
        self._tables: dict[str, Pointer] = {}

    def definition(self, name: str) -> Definition:
        found = self._bodies[name]
        parameters = [typed(parameter)[1] for parameter in items(found[2])]
        # An entry block without a name takes the next number after the parameters.
        label = f"%{sum(parameter[1:].isdigit() for parameter in parameters)}"
        blocks: dict[str, list[str]] = {}
        for line in found[3].splitlines():
            if line.startswith(" "):
                blocks.setdefault(label, []).append(line.strip())
            elif named := _LABEL.match(line):
                label = f"%{named[1]}"
        return Definition(parameters, blocks)

    def label(self, name: str) -> str | None:
        """The text of a global string."""
        found = self._constants.get(name)
        return found[4] if found and found[3] == "i8" else None

    def operand(self, text: str) -> Operand:
        if text.startswith("%"):
            return lambda values: values[text]
        value = self._constant(text)
        return lambda _: value

    def _constant(self, text: str) -> Any:
        if text in _WORDS:
            return _WORDS[text]
        if found := re.fullmatch(r"(-?\d+)|inttoptr \(i\d+ (-?\d+) to ptr\)", text):
            return int(found[1] or found[2])
        if re.fullmatch(r"0x[0-9A-F]{1,16}", text):
            return struct.unpack(">d", int(text, 16).to_bytes(8))[0]
        if re.fullmatch(r"-?\d\.\d+e[-+]\d+", text):
            return float(text)
        if (found := self._constants.get(text)) and found[3] in ("i64", "double") and found[4][0] == "[":
            if text not in self._tables:
                entries = tuple(self._constant(typed(item)[1]) for item in items(found[4][1:-1]))
                self._tables[text] = Pointer(entries, 0)
            return self._tables[text]
        if found := re.fullmatch(r"getelementptr[\w ]* \((.*)\)", text):
            return self.address(found[1])({})
        raise InputError(f"it holds a constant that snqft-codegen does not write: {text:.60}")

    def address(self, text: str) -> Operand:
        """The operands of a getelementptr."""
        kind, *operands = items(text)
        base, *indices = (self.operand(typed(operand)[1]) for operand in operands)
        strides = [entries_of(kind), 1][: len(indices)]

        def address(values: Values) -> Pointer:
            if type(pointer := base(values)) is not Pointer:
                raise InputError("it uses a qubit or a number as memory")
            entry = pointer.entry
            for index, stride in zip(indices, strides):
                entry += number(index(values)) * stride
            return Pointer(pointer.memory, entry)

        return address


def items(text: str) -> list[str]:
    """The parts between the outermost commas, without alignment and metadata."""
    parts = (part.strip() for part in _ITEM.findall(text))
    return [part for part in parts if not part.startswith(("align ", "!"))]


def typed(text: str) -> tuple[str, str]:
    """The type and the value, without the attributes between them."""
    if not (found := _TYPED.fullmatch(text)):
        raise InputError(f"it holds an operand that snqft-codegen does not write: {text:.60}")
    return found[1], found[2]


def entries_of(kind: str) -> int:
    array = _ARRAY.fullmatch(kind)
    if (array[2] if array else kind) not in _ENTRY_TYPES:
        raise InputError(f"it keeps {kind:.60} in memory, where snqft-codegen keeps only 64-bit values")
    return int(array[1]) if array else 1
