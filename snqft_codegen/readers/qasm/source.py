"""The text of an OpenQASM program, cut into statements, and refusals that point into it."""

import re

from ...support.errors import InputError

NAME = r"[A-Za-z_]\w*+"
_COMMENT = re.compile(r'("[^"\n]*")|//.*|/\*(?s:.*?\*/)')
_VERSION = re.compile(r"\s*OPENQASM\s+([^;\s]*)\s*;")
_VERSIONS = {"2.0": 2, "3.0": 3, "3": 3}
# Python takes more characters for white space, and for letters, than OpenQASM does.
_FOREIGN_CHARACTER = re.compile(r"[^ -~\t\r\n]")
_PIECE = re.compile(r"([^;{}]*+[;{}])\s*+")
_LONE_CZ = re.compile(r"cz\s([^;{}]*+);\s*\}")
_ELSE = re.compile(r"else\s*\{\s*")


class Unwritten(InputError):
    """The statement may be valid, but no release has written its like. The message, if any, says why."""


class _Located(InputError):
    """A refusal that gives its line already."""


class Source:
    def __init__(self, text: str) -> None:
        # Every line keeps its number.
        self._code = _COMMENT.sub(lambda found: found[1] or " " + "\n" * found[0].count("\n"), text)
        if not (found := _VERSION.match(self._code)):
            raise InputError("it must start with the version line OPENQASM 3.0; so it may be truncated")
        if found[1] not in _VERSIONS:
            raise InputError(f"its version line says OPENQASM {found[1]:.20}, and must say 3.0 or 2.0")
        self.version = _VERSIONS[found[1]]
        if foreign := _FOREIGN_CHARACTER.search(self._code):
            raise self.located(InputError(f"the character {foreign[0]!a} is not OpenQASM"), foreign.start())
        self.end = len(self._code)
        self.position = self.end - len(self._code[found.end() :].lstrip())
        self.pieces = 0  # how many have been taken

    def take(self) -> str:
        """The next piece: a statement and its `;`, the head of a block and its `{`, or a `}`."""
        if not (found := _PIECE.match(self._code, self.position)):
            raise InputError("a statement does not end, so the file may be truncated")
        self.position = found.end()
        self.pieces += 1
        return found[1]

    def lone_cz(self) -> str | None:
        """The operands of the CZ that comes next, if the block ends after it. Nothing is taken."""
        found = _LONE_CZ.match(self._code, self.position)
        return found[1] if found else None

    def ends_block(self) -> bool:
        """Whether the block, or a truncated text, ends here."""
        return self._code[self.position : self.position + 1] in "}"

    def take_else(self) -> bool:
        if found := _ELSE.match(self._code, self.position):
            self.position = found.end()
        return bool(found)

    def located(self, error: InputError, position: int) -> InputError:
        """The refusal of the piece that starts here, with its line."""
        if isinstance(error, _Located):
            return error
        cause = str(error)
        if isinstance(error, Unwritten):
            found = _PIECE.match(self._code, position)
            text = " ".join(found[1].removesuffix(";").split()) if found else ""
            what = f"{text[:60]!r} is not a statement that snqft-codegen writes in OpenQASM {self.version}"
            cause = f"{what}: {cause}" if cause else what
        line = self._code.count("\n", 0, position) + 1
        return _Located(f"on line {line}, {cause}")
