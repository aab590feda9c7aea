"""Qiskit's Result, and IBM Runtime's results as its encoder or its REST service writes them."""

import base64
import re
import zlib
from collections.abc import Iterator
from math import prod
from typing import Any

from ...support.errors import InputError
from ...support.limits import MAX_UNPACKED_BYTES
from ..readings import Reading, histogram, shots
from .plain import SEVERAL
from .registers import Choice, is_result_register


def qiskit_result(data: Any, choice: Choice) -> list[Reading] | None:
    match data:
        case {"results": [{"data": {"counts": dict(counts)}} as run]}:
            return _one_register(histogram(counts.items(), stated=True), run, choice)
        case {"results": [{"data": {"memory": list(memory)}} as run]}:
            return _one_register(shots(memory, stated=True), run, choice)
        case {"results": [{"data": dict(registers)}]} if registers:
            match choice.register(registers):
                case {"samples": list(samples)} as register:
                    return _with_width(shots(samples, stated=True), register.get("num_bits"))
        case {"results": [dict() as first, _, *_]} if "data" in first or not first:
            raise InputError(SEVERAL)
    return None


def _one_register(readings: list[Reading], run: dict[str, Any], choice: Choice) -> list[Reading]:
    """A Result joins its registers into one number, the first lowest. Its header says where they lie."""
    header = run.get("header")
    sizes = header.get("creg_sizes") if isinstance(header, dict) else None
    spans, start = {}, 0
    for entry in sizes if isinstance(sizes, list) else ():
        match entry:
            case [str(name), int(size)] if 0 <= size <= MAX_UNPACKED_BYTES:
                spans[name] = start, size
                start += size
            case _:
                raise InputError("its creg_sizes are damaged")
    own = choice.wanted is None and choice.own.are({name: size for name, (_, size) in spans.items()})
    if own or not any(is_result_register(name) or name == choice.wanted for name in spans):
        return readings  # the user's own registers, which together hold the result
    start, size = choice.register(spans)
    mask = (1 << size) - 1
    return [r._replace(value=r.value and r.value >> start & mask, width=size, digits=None) for r in readings]


def runtime(data: Any, choice: Choice) -> list[Reading] | None:
    match data:
        case {"__type__": "Result", "__value__": result}:
            return qiskit_result(result, choice)
        case {"__type__": "PrimitiveResult", "__value__": {"pub_results": [only]}}:
            return runtime(only, choice)
        case {"__type__": "PrimitiveResult", "__value__": {"pub_results": [_, _, *_]}}:
            raise InputError(SEVERAL)
        case {"__type__": "SamplerPubResult" | "PubResult", "__value__": {"data": inner}}:
            return runtime(inner, choice)
        case {"__type__": "DataBin", "__value__": {"fields": dict(fields)}}:
            return runtime(choice.register(fields), choice)
        case {
            "__type__": "BitArray",
            "__value__": {"array": {"__value__": str(packed)}, "num_bits": int(width)},
        }:
            readings = shots(_rows(_unpacked(packed), width), stated=True)
            return _with_width(readings, width)
        case {"__type__": "BitArray"}:
            raise InputError("its BitArray is damaged: it needs an array, and a whole number as num_bits")
        case {"__type__": kind}:
            raise InputError(f"its {kind!r:.40} holds no shots; save the result of a Sampler")
    return None


def _with_width(readings: list[Reading], width: object) -> list[Reading]:
    return [reading._replace(width=width) for reading in readings] if type(width) is int else readings


def _unpacked(packed: str) -> bytes:
    stream = zlib.decompressobj()
    try:
        data = stream.decompress(base64.b64decode(packed), MAX_UNPACKED_BYTES + 1)
    except (ValueError, zlib.error):
        data = b""
    if len(data) > MAX_UNPACKED_BYTES:
        raise InputError(
            f"its shots unpack to more than the limit of {MAX_UNPACKED_BYTES:,} bytes; save counts"
        )
    if not stream.eof:
        raise InputError("its packed shots are damaged")
    return data


def _rows(array: bytes, width: int) -> Iterator[int]:
    """A .npy file of bytes, a shot to a row. Read here, so that its header can ask for nothing else."""
    header = re.match(
        rb"(?s)\x93NUMPY\x01...\{'descr': '\|u1', 'fortran_order': (True|False), "
        rb"'shape': \(((?:\d{1,12}, )+\d{1,12})\), \} *\n",
        array,
    )
    if not header:
        raise InputError("its packed shots are not an array of bytes")
    *circuits, count, size = map(int, header[2].split(b","))
    if prod(circuits) > 1:
        raise InputError(SEVERAL)
    body = array[header.end() :]
    if len(body) != count * size or width < 1 or size != (width + 7) // 8 or not count:
        raise InputError("its packed shots are damaged")
    by_column, mask = header[1] == b"True", (1 << width) - 1  # the padding need not be zero
    for shot in range(count):
        yield int.from_bytes(body[shot::count] if by_column else body[shot * size : (shot + 1) * size]) & mask
