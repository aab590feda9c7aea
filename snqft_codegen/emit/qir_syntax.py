"""The spelling of LLVM's types, calls and constants."""

import struct
from collections.abc import Sequence
from typing import NamedTuple


class Types(NamedTuple):
    """The pointer types of a version of QIR, and its name for a measurement."""

    qubit: str = "ptr"
    result: str = "ptr"
    integers: str = "ptr"
    doubles: str = "ptr"
    measure: str = "mz"


TYPES = {1: Types("%Qubit*", "%Result*", "i64*", "double*", "m"), 2: Types()}


def call(function: str, arguments: Sequence[str]) -> str:
    return f"call void @{function}({', '.join(arguments)})"


def pointer(kind: str, number: int) -> str:
    return f"{kind} inttoptr (i64 {number} to {kind})"


def double(value: float) -> str:
    """LLVM rejects spellings such as 1e-05, so all but short binary fractions are written in hex."""
    if (value * 64).is_integer():
        return f"{value:.6f}"
    return "0x" + struct.pack(">d", value).hex().upper()
