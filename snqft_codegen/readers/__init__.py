"""Read an emitted file back: QIR through LLVM's parser, and OpenQASM through our own.

Reading runs a file's classical part. A subroutine is run once for each set of classical arguments, so the
time follows the text and not the expanded circuit.

In either language, a measurement inside the circuit must be followed at once by the reset of its qubit, in
the same subroutine and with at most one conditional CZ between, unless the program is semiclassical. Any
other use of the measured bit is refused.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from ..simulation.listing import ReadCircuit, ReadSampler
from ..support.errors import InputError
from ..support.files import decode_text, read_bytes
from ..support.limits import MAX_CIRCUIT_BYTES
from ..support.memory import collector_paused
from .comments import command_in, is_semiclassical, leading_comments, refuse_if_compiled

_BITCODE_MARKS = (b"BC\xc0\xde", b"\xde\xc0\x17\x0b")


def read_circuit(path: Path) -> ReadCircuit | ReadSampler:
    return parse_circuit(read_bytes(path, MAX_CIRCUIT_BYTES), path)


@contextmanager
def verifying(path: Path) -> Iterator[None]:
    """Name the file in a refusal."""
    try:
        yield
    except InputError as error:
        raise InputError(f"cannot verify {path}: {error}") from None
    except RecursionError:
        raise InputError(f"cannot verify {path}: it is nested too deeply") from None


@collector_paused()
def parse_circuit(data: bytes, path: Path) -> ReadCircuit | ReadSampler:
    """The format is told from the content, not from the file's name."""
    from .qasm.program import read_qasm, read_qasm_sampler
    from .qir.isolation import read_qir_isolated

    text = None if data.startswith(_BITCODE_MARKS) else decode_text(data, path)
    with verifying(path):
        if text is None:
            return read_qir_isolated(data)
        if "OPENQASM" in text:
            notes = leading_comments(text, "//")
            for note in notes:
                refuse_if_compiled(note)
            if (command := command_in(notes)) and is_semiclassical(command):
                return ReadSampler(command, notes, partial(read_qasm_sampler, text))
            return read_qasm(text)
        if "define " in text:
            return read_qir_isolated(text)
        if re.search(r"^(?:include|qreg|qubit)\b.*;", text, re.MULTILINE):
            raise InputError("it has no version line, such as OPENQASM 3.0;")
        raise InputError(
            "it is neither OpenQASM 3 nor QIR nor OpenQASM 2, or it is truncated; "
            "name a .qasm, .bc or .ll file"
        )
