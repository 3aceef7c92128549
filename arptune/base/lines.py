"""A table's lines, one at a time, from a file that may be packed and in any usual encoding."""

import bz2
import gzip
import io
import lzma
import zlib
from collections.abc import Callable, Generator
from pathlib import Path
from typing import Any

from arptune.base.errors import InputError
from arptune.base.files import encoding_of
from arptune.base.limits import MAX_TABLE_BYTES
from arptune.base.side_jobs import warn_once

Line = tuple[int, str]
"""A line's number, from 1, and its text."""

_UNPACKERS: dict[bytes, Callable[..., Any]] = {
    b"\x1f\x8b": gzip.open,
    b"\xfd7zXZ": lzma.open,
    b"BZh": bz2.open,
}
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_LONGEST_LINE = 2**20
_TOO_LARGE = (
    f"it is larger than the {MAX_TABLE_BYTES // 2**20:,} MiB that a table of elements may have. "
    "Check that it is the right file."
)


def numbered_lines(path: Path) -> Generator[Line, None, None]:
    try:
        if path.stat().st_size > MAX_TABLE_BYTES:
            raise InputError(_TOO_LARGE)
        with _unpacked(path) as file:
            start = file.peek(4)[:4]
            if start in _WORKBOOKS:
                raise InputError("this is a workbook or a zip archive. Save the table as CSV.")
            encoding = encoding_of(start)
            errors = "surrogateescape" if encoding == "utf-8" else "replace"
            yield from _lines(io.TextIOWrapper(file, encoding, errors), path)
    except (OSError, EOFError, lzma.LZMAError, zlib.error) as error:
        if cause := getattr(error, "strerror", None):
            raise InputError(f"it cannot be read: {cause}. Check the path.") from None
        raise InputError("the packed file is damaged or cut short. Fetch it again.") from None


def _unpacked(path: Path) -> Any:
    """By its content, since a download may have lost or kept the wrong suffix."""
    with path.open("rb") as file:
        start = file.read(8)
    for mark, unpack in _UNPACKERS.items():
        if start.startswith(mark):
            return unpack(path)
    return path.open("rb")


def _lines(text: io.TextIOWrapper, path: Path) -> Generator[Line, None, None]:
    size = 0
    for number, line in enumerate(iter(lambda: text.readline(_LONGEST_LINE), ""), start=1):
        size += len(line)
        if size > MAX_TABLE_BYTES:
            raise InputError(_TOO_LARGE)
        if len(line) == _LONGEST_LINE:
            raise InputError(f"line {number} has no end. Check that it is the right file.")
        if not line.isascii():
            line = _readable(line, path).lstrip("\ufeff")
        yield number, line.rstrip("\n\x1a\x00")


def _readable(line: str, path: Path) -> str:
    """A line that is not UTF-8 is read in Excel's Western code page. No number depends on that."""
    data = line.encode(errors="surrogateescape")
    try:
        return data.decode()
    except UnicodeDecodeError:
        warn_once(
            f"{path} is not UTF-8, so its names are read in Excel's Western code page. "
            "If they look wrong, save it as UTF-8."
        )
        return data.decode("cp1252", errors="replace")
