"""Take a module apart, in the one spelling in which LLVM prints it. pyqir's objects hide too much."""

import re
import struct
from functools import lru_cache
from typing import NamedTuple

from ...support.errors import InputError

NAME = r'(?:"[^"]*"|[-\w.$]+)'
_DEFINITION = re.compile(
    rf"^define [^@\n]*@({NAME})\((.*)\)[^()\n]*\{{\n((?:[^}}].*\n|\n)*+)\}}", re.MULTILINE
)
_STRING = re.compile(rf'^(@{NAME}) = [\w ]*constant \[\d+ x i8\] (c"[^"]*")', re.MULTILINE)
_LABEL = re.compile(rf"({NAME}):")
_ITEM = re.compile(r'(?:[^,("[]++|"[^"]*"|\[[^]]*\]|\((?:[^()]|\([^()]*\))*\))++')
_TYPED = re.compile(rf"(\w+) (?:.*? )??(inttoptr \(.*\)|[%@]{NAME}|[-+\w.]+)")
_WORDS = {"null": 0, "false": 0, "true": 1}


class Definition(NamedTuple):
    parameters: list[str]
    blocks: dict[str, list[str]]  # the instructions under each label, the entry block first


class Text:
    def __init__(self, text: str) -> None:
        self._bodies = {found[1].strip('"'): found for found in _DEFINITION.finditer(text)}
        self.strings: dict[str, str] = dict(_STRING.findall(text))  # the global ones, by name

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


def unwritten(what: str, text: str) -> InputError:
    return InputError(f"it holds {what} that snqft-codegen does not write: {text:.60}")


@lru_cache(maxsize=1 << 16)
def constant(text: str) -> float:
    if text in _WORDS:
        return _WORDS[text]
    if found := re.fullmatch(r"(-?\d+)|inttoptr \(i\d+ (-?\d+) to ptr\)", text):
        return int(found[1] or found[2])
    if re.fullmatch(r"0x[0-9A-F]{1,16}", text):
        return float(struct.unpack(">d", int(text, 16).to_bytes(8))[0])
    if re.fullmatch(r"-?\d\.\d+e[-+]\d+", text):
        return float(text)
    raise unwritten("a constant", text)


def items(text: str) -> list[str]:
    """The parts between the outermost commas, without alignment and metadata."""
    parts = (part.strip() for part in _ITEM.findall(text))
    return [part for part in parts if not part.startswith(("align ", "!"))]


def typed(text: str) -> tuple[str, str]:
    """The type and the value, without the attributes between them."""
    if not (found := _TYPED.fullmatch(text)):
        raise unwritten("an operand", text)
    return found[1], found[2]
