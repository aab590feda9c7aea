"""Reading users' files however they were saved, and writing ours without ever half-writing one."""

import codecs
import json
import os
import re
import secrets
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, BinaryIO

from .errors import InputError
from .limits import MAX_JSON_BYTES

STANDARD_INPUT = Path("-")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def user_path(name: str | os.PathLike[str]) -> Path:
    """As a shell reads it: a leading `~` is a home folder, and `./~` and `./-` are plain names."""
    path = Path(name)
    if os.fspath(name).startswith("."):
        # Path drops the "./", and a later reader would then see the special meaning.
        return path.absolute() if path == STANDARD_INPUT or str(path).startswith("~") else path
    try:
        return path.expanduser()
    except RuntimeError:
        if len(path.parts) > 1 and not Path(path.parts[0]).is_dir():
            raise InputError(f"cannot find the home folder {path.parts[0]} in {path}") from None
        return path


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of a file, or of standard input if the path is `-`."""
    path = user_path(path)
    try:
        if path == STANDARD_INPUT:
            if not hasattr(sys.stdin, "buffer"):
                raise InputError("cannot read -: there is no standard input; name a file")
            data = _read_just_past(limit, sys.stdin.buffer)
        elif path.stat().st_size > limit:
            data = None
        else:
            with path.open("rb") as file:
                data = _read_just_past(limit, file)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror or error}") from None
    if data is None or len(data) > limit:
        raise InputError(f"{path} is larger than the limit of {limit:,} bytes")
    return bytes(data)


def _read_just_past(limit: int, file: BinaryIO) -> bytearray:
    """In pieces, since a pipe or a device has no size to check first."""
    data = bytearray()
    while len(data) <= limit and (piece := file.read(1 << 20)):
        data += piece
    return data


def decode_text(data: bytes, source: object, any_code_page: bool = False) -> str:
    """UTF-8, or UTF-16 or UTF-32 as PowerShell saves them, with any line ending.

    `any_code_page` is for formats whose meaning is all ASCII, so that a spreadsheet's title does no harm.
    """
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None:
        # Our formats all start with ASCII, so a zero byte betrays UTF-16 without a mark.
        encoding = "utf-16-be" if data[:1] == b"\0" else "utf-16-le" if data[1:2] == b"\0" else "utf-8"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if not (any_code_page and encoding == "utf-8" and _looks_like_lines(data)):
            raise InputError(f"{source} is not UTF-8 or UTF-16 text (at byte {error.start})") from None
        text = data.decode("cp1252", errors="replace")
    if "\0" in text:
        raise InputError(f"{source} holds a zero byte, so it is damaged or is not text")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _looks_like_lines(data: bytes) -> bool:
    return bool(re.search(rb"[\n\r{]", data)) and not re.search(rb"[\x00-\x08\x0e-\x1f]", data)


def read_text(path: Path, limit: int = MAX_JSON_BYTES) -> str:
    return decode_text(read_bytes(path, limit), path)


def parse_json(text: str, source: object) -> Any:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        seen: dict[str, Any] = {}
        for key, value in pairs:
            if key in seen:
                raise InputError(f"{source} holds the key {key[:60]!r} twice")
            seen[key] = value
        return seen

    try:
        return json.loads(text, object_pairs_hook=without_repeats)
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        raise InputError(f"{source} is not complete, valid JSON: {error}") from None


def write_files(contents: Mapping[Path, Iterable[bytes]]) -> None:
    """Write all the files in full beside their destinations, and only then move them into place."""
    created: list[Path] = []
    staged: dict[Path, Path] = {}
    current = None
    try:
        for current, chunks in contents.items():
            destination = Path(os.path.realpath(current))
            if destination.exists() and not destination.is_file():
                raise InputError(f"cannot write {current}: it is not a regular file; name a file instead")
            for folder in reversed(destination.parents):
                if not folder.exists():
                    folder.mkdir()
                    created.append(folder)
            staged[destination] = destination.with_name(f".snqft-{secrets.token_hex(6)}.part")
            with staged[destination].open("xb") as file:
                file.writelines(chunks)
        for destination, temporary in staged.items():
            temporary.replace(destination)
        staged, created = {}, []
    except OSError as error:
        raise InputError(f"cannot write {current}: {error.strerror}") from None
    finally:
        for temporary in staged.values():
            with suppress(OSError):
                temporary.unlink()
        for folder in reversed(created):
            with suppress(OSError):
                folder.rmdir()
