"""How a message names an option: as a flag on the command line, and as an argument in Python.

Messages are written once, with flags. `InputError` passes each through `worded`, and so must a warning.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_ON_COMMAND_LINE = ContextVar("on_command_line", default=False)

_OTHER_NAMES = {"dump-ir-after": "after", "setting": "settings"}
_SWITCHES = ("inverse", "controlled", "semiclassical", "keep_shape", "flat", "compact")
# The words that are a value where they follow a flag. Any other word belongs to the sentence.
_VALUE = (
    r"(?:auto|mackey|beals|amplified|table|classical|coherent|givens|arrowhead|gates|qubits|depth|volume|none"
    r"|insertion|cyclic|digits|one-line|all|shape|transform|induction|embedding|rotations|clifford\+t|direct"
    r"|gradient|unitary|measure|qasm3|qasm2|qir-text|qir|ir|qiskit|azure"
    r"|fourier|schur|nearest|random)\b"
)
# What the user typed, and a whole command, stay as they are. A quotation may have been cut short.
_VERBATIM = r"""(?<!\w)(?:'[^']*'?|"[^"]*"?)|`[^`]*`|snqft-codegen(?: \w+)? --[^;]*"""
_MENTION = re.compile(
    rf"{_VERBATIM}|(?<![^\s(])--(?P<name>[a-z]+(?:-[a-z]+)*)"
    rf"(?: (?P<values>{_VALUE}(?:(?:,| or) {_VALUE})*)| (?P<number>\d+(?:,\d{{3}})*))?"
)


@contextmanager
def on_command_line() -> Iterator[None]:
    token = _ON_COMMAND_LINE.set(True)
    try:
        yield
    finally:
        _ON_COMMAND_LINE.reset(token)


def worded(message: str) -> str:
    return message if _ON_COMMAND_LINE.get() else _MENTION.sub(_as_argument, message)


def by_caller(*, command: str, python: str) -> str:
    """For the few phrases that differ in more than an option's name."""
    return command if _ON_COMMAND_LINE.get() else python


def _as_argument(mention: re.Match[str]) -> str:
    if not mention["name"]:
        return mention[0]
    name = _OTHER_NAMES.get(mention["name"], mention["name"].replace("-", "_"))
    rest = mention.string[mention.end() :]
    if name in _SWITCHES:
        return f"{name}=True" + mention[0].removeprefix(f"--{mention['name']}")
    if mention["values"]:
        return f"{name}=" + re.sub(_VALUE, r'"\g<0>"', mention["values"])
    if mention["number"]:
        return f"{name}={mention['number'].replace(',', '_')}"
    return name if name == "n" or rest.startswith(" must ") else f"`{name}`"
