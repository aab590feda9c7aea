"""Read an emitted file back: through openqasm3's parser or LLVM's, or by patterns if it is flat OpenQASM."""

import re
from pathlib import Path

from ..simulation.listing import ReadCircuit
from ..support.errors import InputError
from ..support.files import decode_text, read_bytes
from ..support.limits import MAX_QASM_BYTES, MAX_QIR_BYTES
from ..support.memory import collector_paused
from .qasm.flat import read_flat_qasm

_BITCODE_MARKS = (b"BC\xc0\xde", b"\xde\xc0\x17\x0b")


@collector_paused()
def read_circuit(path: Path) -> ReadCircuit:
    """The format is told from the content, not from the file's name."""
    from .qir.isolation import read_qir_isolated

    data = read_bytes(path, MAX_QIR_BYTES)
    text = None if data.startswith(_BITCODE_MARKS) else decode_text(data, path)
    try:
        if text is None:
            return read_qir_isolated(data)
        if "OPENQASM" in text:
            return read_flat_qasm(text) or _read_with_definitions(text)
        if "define " in text:
            return read_qir_isolated(text)
        if re.search(r"^(?:include|qreg|qubit)\b.*;", text, re.MULTILINE):
            raise InputError("it has no version line, such as OPENQASM 3.0;")
        raise InputError(
            "it is neither OpenQASM 3 nor QIR nor OpenQASM 2, or it is truncated; "
            "name a .qasm, .bc or .ll file"
        )
    except InputError as error:
        raise InputError(f"cannot verify {path}: {error}") from None
    except RecursionError:
        raise InputError(f"cannot verify {path}: it is nested too deeply") from None


def _read_with_definitions(text: str) -> ReadCircuit:
    """The grammar is slow, so it reads only up to the first register if patterns can read the rest."""
    from .qasm.nested import read_qasm, read_statements

    start = text.find("\nqubit[") + 1
    # That line could lie inside a block comment, which only the grammar understands.
    can_split = 0 < start <= MAX_QASM_BYTES and "/*" not in text
    if can_split and (circuit := read_flat_qasm(text, start, read_statements(text[:start]))):
        return circuit
    if len(text) > MAX_QASM_BYTES:
        raise InputError(
            f"it is larger than the limit of {MAX_QASM_BYTES:,} bytes for OpenQASM that is not flat, "
            "or it is flat but damaged or truncated"
        )
    return read_qasm(text)
