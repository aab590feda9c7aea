"""The spelling of LLVM's types, operators and constants."""

import struct

from ...ir.values import BOOL, ELEMENTS, INT, QUBIT, REAL, Type

INSTRUCTIONS = {
    BOOL: {"&&": "and"},
    INT: {"+": "add", "-": "sub", "*": "mul", "/": "sdiv", "%": "srem"},
    REAL: {"+": "fadd", "-": "fsub", "*": "fmul", "/": "fdiv"},
}
for _symbol, _test in {"==": "eq", "<": "lt", "<=": "le", ">": "gt", ">=": "ge"}.items():
    INSTRUCTIONS[INT][_symbol] = "icmp eq" if _test == "eq" else f"icmp s{_test}"
    INSTRUCTIONS[REAL][_symbol] = f"fcmp o{_test}"
CASTS = {INT: "zext", REAL: "sitofp", QUBIT: "inttoptr"}


class Spelling:
    """Version 1 has typed pointers, and copies what QDK sends to Azure. Version 2 has only `ptr`."""

    def __init__(self, version: int) -> None:
        self.typed = version == 1
        self.measure = f"__quantum__qis__{'m' if self.typed else 'mz'}__body"
        self.result, self.text = self._pointer_to("%Result"), self._pointer_to("i8")
        self.types: dict[Type, str] = {BOOL: "i1", INT: "i64", REAL: "double"}
        self.types[QUBIT] = self.qubit = self._pointer_to("%Qubit")
        self.types |= {array: self._pointer_to(self.types[element]) for array, element in ELEMENTS.items()}

    def _pointer_to(self, kind: str) -> str:
        return f"{kind}*" if self.typed else "ptr"

    def array(self, element: Type, length: int) -> str:
        """The operands of an alloca. A typed pointer to an array would not point to its first element."""
        kind = self.types[element]
        return f"{kind}, i64 {length}" if self.typed else f"[{length} x {kind}]"


def pointer(kind: str, number: int) -> str:
    return f"{kind} inttoptr (i64 {number} to {kind})"


def double(value: float) -> str:
    """LLVM rejects spellings such as 1e-05, so all but short binary fractions are written in hex."""
    if (value * 64).is_integer():
        return f"{value:.6f}"
    return "0x" + struct.pack(">d", value).hex().upper()
