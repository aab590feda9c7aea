"""From a saved file, or a tool's own object, to readings."""

import math
import os
from collections import Counter, deque
from collections.abc import Callable, ItemsView, Iterator, KeysView, Mapping, ValuesView
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..manifest import Manifest
from ..support.errors import InputError
from ..support.files import STANDARD_INPUT, decode_text, read_bytes, user_path
from ..support.limits import MAX_JSON_BYTES, MAX_RECORDS_BYTES
from .formats import read_document, read_saved_text
from .formats.plain import SEVERAL
from .formats.registers import NO_REGISTERS, Choice, OwnRegisters, read_chosen
from .readings import Reading, histogram, read_one, result_and_scratch

__all__ = ["Reading", "own_registers", "parse_counts", "read_counts", "read_results", "read_shot"]

_NOT_TEXT = {
    (b"\x80\x02", b"\x80\x03", b"\x80\x04", b"\x80\x05"): "a pickle, which could run code; save it as JSON",
    (b"\x93NUMPY",): "a NumPy array; save it with numpy.savetxt, or its tolist() as JSON",
    (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"): "a workbook or an archive; save the sheet as CSV, or unpack it",
    (b"\x1f\x8b",): "compressed; unpack it first",
}


def read_counts(path: Path, register: str | None = None, own: OwnRegisters = NO_REGISTERS) -> list[Reading]:
    data = read_bytes(path, MAX_RECORDS_BYTES if _holds_records(path) else MAX_JSON_BYTES)
    for marks, kind in _NOT_TEXT.items():
        if data.startswith(marks):
            raise InputError(f"cannot decode {path}: it is {kind}")
    text = decode_text(data, path, any_code_page=True)
    del data
    return parse_counts(text, path, register, own)


def _holds_records(path: Path) -> bool:
    try:
        if path == STANDARD_INPUT or not path.is_file():  # what is read from a pipe is gone
            return False
        with path.open("rb") as file:
            return file.read(7).startswith((b"START", b"HEADER\t"))
    except OSError:
        return False


def parse_counts(
    text: str, source: object, register: str | None = None, own: OwnRegisters = NO_REGISTERS
) -> list[Reading]:
    return _checked(lambda choice: read_saved_text(text, choice), source, register, own)


def read_results(
    results: object, register: str | None = None, own: OwnRegisters = NO_REGISTERS
) -> list[Reading]:
    """The path of a saved file, what such a file holds, or a tool's own result."""
    # Lines are what a tool printed. They may be too long for a name, on which `Path.exists` would raise.
    if isinstance(results, str) and "\n" in results and not os.path.exists(results):  # noqa: PTH110
        return parse_counts(results, "the results", register, own)
    if isinstance(results, str | os.PathLike):
        return read_counts(user_path(results), register, own)
    if register is None and (joined := _joined(_sampler_data(results), own)):
        return joined
    data = _plain(results)
    try:
        return _checked(lambda choice: read_document(data, choice), "the results", register, own)
    except InputError:
        if isinstance(data, list) and data:
            with suppress(InputError):  # each entry may be a tool's result of one shot
                return [read_shot(shot, register) for shot in data]
        raise


def _checked(
    read: Callable[[Choice], list[Reading]], source: object, register: str | None, own: OwnRegisters
) -> list[Reading]:
    try:
        readings = read_chosen(read, register, own)
        if not 0 < sum(reading.weight for reading in readings) < math.inf:
            raise InputError("it holds no shots: its counts do not add up to more than 0")
    except RecursionError:
        raise InputError(f"cannot decode {source}: it is nested too deeply") from None
    except InputError as error:
        raise InputError(f"cannot decode {source}: {error}") from None
    return readings


def own_registers(manifest: Manifest) -> OwnRegisters:
    return OwnRegisters(manifest.registers, len(manifest.measured))


def read_shot(shot: object, register: str | None = None) -> Reading:
    """One shot, bare or inside a tool's result."""
    data = _plain(shot)
    nested = isinstance(data, list) and any(isinstance(entry, list) for entry in data)
    nested = nested and not result_and_scratch(data)
    if register is None and not nested and not (isinstance(data, dict) and "Error" not in data):
        return read_one(data)
    readings = read_chosen(lambda choice: read_document(data, choice), register)
    if len(readings) != 1:
        raise InputError(
            f"decode takes one shot, and this holds {len(readings):,} outcomes; pass each in turn"
        )
    return readings[0]


def _sampler_data(value: Any) -> Any:
    """The registers inside a Qiskit Sampler's result. Anything else is returned as it is."""
    if type(value).__name__ == "PrimitiveResult":
        if len(value) != 1:
            raise InputError(SEVERAL)
        value = value[0]
    return value.data if type(value).__name__ in ("SamplerPubResult", "PubResult") else value


def _joined(data: Any, own: OwnRegisters) -> list[Reading] | None:
    """A Sampler keeps the registers apart. If they are the program's own, put each shot together again."""
    if type(data).__name__ != "DataBin" or not own.are(
        {name: getattr(array, "num_bits", 0) for name, array in data.items()}
    ):
        return None
    bits = [bit for register in own.bits.values() for bit in reversed(register)]
    if set(bits) != set(range(own.width)):  # a Sampler leaves out the bits that are in no register
        return None
    shots = Counter(map("".join, zip(*(data[name].get_bitstrings() for name in own.bits))))
    places = [bits.index(bit) for bit in reversed(range(own.width))]
    return histogram(
        (("".join(shot[p] for p in places), times) for shot, times in shots.items()), stated=True
    )


def _plain(value: Any) -> Any:
    """Objects are known by their methods, so that no toolkit is imported."""
    value = _sampler_data(value)
    if isinstance(value, list | tuple | range | set | Iterator | ItemsView | KeysView | ValuesView | deque):
        return [_plain(entry) for entry in value]
    if isinstance(value, Mapping) or type(value).__name__ == "DataBin":
        return {_plain_key(key): _plain(entry) for key, entry in value.items()}
    if hasattr(value, "get_counts") and hasattr(value, "to_dict"):  # Qiskit's Result, and pytket's
        return _plain(value.to_dict())
    if hasattr(value, "get_bitstrings"):  # Qiskit's BitArray
        return value.get_counts()
    if hasattr(value, "to_readouts"):  # pytket's OutcomeArray, whose tolist() gives packed bytes
        return value.to_readouts().tolist()
    if hasattr(value, "measured_qubits"):  # Braket's result
        return {"measurements": _plain(value.measurements), "measuredQubits": _plain(value.measured_qubits)}
    if hasattr(value, "measurements"):  # Cirq's result
        return _plain(dict(value.measurements))
    if hasattr(value, "tolist"):
        listed = value.tolist()
        return _plain(listed) if isinstance(listed, list) else listed
    if type(value).__name__ == "Result" and str(value) in ("Zero", "One", "Loss"):  # QDK's
        return str(value)
    return value


def _plain_key(key: Any) -> Any:
    plain = _plain(key)
    return tuple(map(_plain_key, plain)) if isinstance(plain, list) else plain
