"""Read an emitted file back through other people's parsers: openqasm3's and LLVM's."""

from pathlib import Path

from ...support.errors import InputError
from ...support.files import decode_text, read_bytes
from ...support.limits import MAX_QASM_BYTES, MAX_QIR_BYTES
from ...support.memory import collector_paused
from ..simulation.listing import ReadCircuit

_BITCODE_MARKS = (b"BC\xc0\xde", b"\xde\xc0\x17\x0b")


@collector_paused()
def read_circuit(path: Path) -> ReadCircuit:
    """The format is told from the content, not from the file's name."""
    from .qasm import read_qasm
    from .qir import read_qir

    data = read_bytes(path, MAX_QIR_BYTES)
    text = None if data.startswith(_BITCODE_MARKS) else decode_text(data, path)
    try:
        if text is None:
            return read_qir(data)
        if "OPENQASM" in text:
            if len(text) > MAX_QASM_BYTES:
                raise InputError(f"it is larger than the limit of {MAX_QASM_BYTES:,} bytes for OpenQASM")
            return read_qasm(text)
        if "define " in text:
            return read_qir(text)
        raise InputError(
            "it is neither OpenQASM 3 nor QIR, or it is truncated; name a .qasm, .bc or .ll file"
        )
    except InputError as error:
        raise InputError(f"cannot verify {path}: {error}") from None
    except RecursionError:
        raise InputError(f"cannot verify {path}: it is nested too deeply") from None
    except BaseException as error:
        # pyqir panics on a name that is not UTF-8, with an exception class that cannot be imported.
        if type(error).__name__ != "PanicException":
            raise
        raise InputError(f"cannot verify {path}: it is damaged, and pyqir cannot read it") from None
