"""Reading users' files however they were saved, and writing ours without ever half-writing one."""

import codecs
import json
import os
import re
import secrets
import stat
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, BinaryIO

from .errors import InputError
from .limits import MAX_JSON_BYTES

STANDARD_INPUT = Path("-")
_MOST_LINKS = 40  # as in Linux; a longer chain is taken for a loop
_WRITABLE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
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


def descriptor_of(path: Path) -> int | None:
    """The open file that a name such as /dev/stdout or /dev/fd/3 stands for."""
    descriptors = os.path.realpath("/dev/fd")
    for _ in range(_MOST_LINKS):
        if re.fullmatch("[0-9]{1,9}", path.name) and os.path.realpath(path.parent) == descriptors:
            return int(path.name)
        try:
            path = path.parent / path.readlink()
        except OSError:
            break
    return None


def is_stream(path: Path) -> bool:
    """Whether this is a pipe, a device or an open file, which can be written to but not replaced."""
    path = user_path(path)
    with suppress(OSError):
        return descriptor_of(path) is not None or path.is_fifo() or path.is_char_device()
    return False


def write_files(contents: Mapping[Path, Iterable[bytes]]) -> None:
    """Write all the files in full beside their destinations, and only then move them into place.

    A link is followed, and a file that is replaced keeps its permissions. A stream is written as it is.
    """
    created: list[Path] = []
    staged: dict[Path, Path] = {}
    current = None
    try:
        for name, chunks in contents.items():
            current = user_path(name)
            if is_stream(current):
                _write_stream(current, chunks)
                continue
            replaced, destination = _replaceable(current), Path(os.path.realpath(current))
            if destination in staged:
                raise InputError(f"cannot write {current}: it is a link to another of the files to write")
            for folder in reversed(destination.parents):
                if not folder.exists():
                    folder.mkdir()
                    created.append(folder)
            staged[destination] = destination.with_name(f".snqft-{secrets.token_hex(6)}.part")
            with staged[destination].open("xb") as file:
                if replaced:  # before the content, which may be private
                    _copy_permissions(replaced, staged[destination])
                file.writelines(chunks)
        for current, temporary in staged.items():
            temporary.replace(current)
        staged, created = {}, []
    except BrokenPipeError:
        raise  # the reader has had enough, which is no fault of the input
    except OSError as error:
        raise InputError(f"cannot write {current}: {error.strerror}") from None
    finally:
        for temporary in staged.values():
            with suppress(OSError):
                temporary.unlink()
        for folder in reversed(created):
            with suppress(OSError):
                folder.rmdir()


def _write_stream(path: Path, chunks: Iterable[bytes]) -> None:
    # Opening /dev/stdout by name would empty a file that the shell is appending to.
    descriptor = descriptor_of(path)
    if descriptor is not None and sys.stdout:
        sys.stdout.flush()
    with path.open("wb") if descriptor is None else os.fdopen(descriptor, "wb", closefd=False) as file:
        file.writelines(chunks)


def _replaceable(path: Path) -> os.stat_result | None:
    """The status of the file that is there now, if any. Raises if it must be left alone."""
    try:
        status = path.stat()
    except FileNotFoundError:
        return None
    if not stat.S_ISREG(status.st_mode):
        raise InputError(f"cannot write {path}: it is not a regular file; name a file instead")
    # A rename ignores the file's own permissions, and os.access lets root write anything.
    if not status.st_mode & _WRITABLE or not os.access(path, os.W_OK):
        raise InputError(f"cannot write {path}: it is read-only; make it writable, or name another file")
    return status


def _copy_permissions(status: os.stat_result, path: Path) -> None:
    if sys.platform != "win32":
        # One at a time: only root may change the owner, but a member may keep the group.
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(path, owner, group)
    if path.stat().st_mode != status.st_mode:  # some file systems have one mode, and refuse any chmod
        path.chmod(stat.S_IMODE(status.st_mode))
