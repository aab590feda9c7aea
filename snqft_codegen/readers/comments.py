"""The comment lines at the top of a text file."""

import re

from ..support.errors import InputError
from ..support.version import COMPILED_HEADING


def leading_comments(text: str, mark: str) -> list[str]:
    """Each line without its mark and the one space after it."""
    line = re.compile(rf"\s*{mark} ?(.*)")
    lines, position = [], 0
    while found := line.match(text, position):
        lines.append(found[1].rstrip())
        position = found.end()
    return lines


def command_in(notes: list[str]) -> str | None:
    return next((line for line in notes if line.startswith("snqft-codegen --")), None)


def refuse_if_compiled(heading: str) -> None:
    if heading == COMPILED_HEADING:
        raise InputError(
            "it was written by `compile` or by a block, and the file does not hold its definition; "
            "call `verify()` on the program in Python"
        )


def is_semiclassical(command: str) -> bool:
    return "--semiclassical" in command.split()
