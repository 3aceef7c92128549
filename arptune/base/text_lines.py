"""Reading a large text file line by line. It may be compressed, and in any usual encoding.

The errors here do not name the file, so that the caller can put its path in front of them.
"""

import bz2
import csv
import gzip
import io
import lzma
import zipfile
import zlib
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from arptune.base.errors import InputError
from arptune.base.files import encoding_of
from arptune.base.optional_work import warn_once

Line = tuple[int, str]
"""A line's number, from 1, and its text."""

_LONGEST_LINE = 2**20
_BLOCK_BYTES = 2**20
_SAVE_AS_CSV = "this is a workbook or an archive of several files. Save the table as CSV."
_UNREADABLE = {
    b"\xd0\xcf\x11\xe0": _SAVE_AS_CSV,
    b"\x28\xb5\x2f\xfd": "it is compressed with Zstandard. Unpack it, or use gzip, xz or bzip2.",
}


def numbered_lines(path: Path, what: str, limit: int) -> Generator[Line, None, None]:
    """Yield each line of a file with its number, and refuse a file that exceeds `limit` bytes.

    `what` names the kind of file in an error.
    """
    with _open_unpacked_with_input_errors(path, what, limit) as file:
        encoding = encoding_of(file.peek(4)[:4])
        errors = "surrogateescape" if encoding == "utf-8" else "replace"
        text, size = io.TextIOWrapper(file, encoding, errors), 0
        for number, line in enumerate(iter(lambda: text.readline(_LONGEST_LINE), ""), start=1):
            size += len(line)
            if size > limit:
                raise _too_large_error(what, limit)
            if len(line) == _LONGEST_LINE:
                raise InputError(
                    f"line {number} is too long to read. Check that it is the right file."
                )
            if not line.isascii():
                line = _redecode_as_utf8_or_cp1252(line, path).lstrip("\ufeff")
            yield number, line.rstrip("\n\x1a\x00")


def check_size(path: Path, what: str, limit: int, most_lines: int) -> None:
    """Refuse a file that is too large once it is decompressed. This is far quicker than parsing."""
    size = lines = 0
    with _open_unpacked_with_input_errors(path, what, limit) as file:
        while block := file.read(_BLOCK_BYTES):
            size += len(block)
            lines += max(block.count(b"\n"), block.count(b"\r"))
            if size > limit:
                raise _too_large_error(what, limit)
            if lines > most_lines:
                raise InputError(
                    f"it has more than the {most_lines:,} lines that a {what} may have. "
                    "Split it into several files."
                )


def split_rows(lines: Iterable[Line], delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Parse lines as CSV, and yield the number of each row's last line with the row's cells."""
    number = 0

    def texts() -> Iterator[str]:
        nonlocal number
        for number, line in lines:  # noqa: B007 - read below, as the reader asks for lines
            yield line + "\n"

    try:
        for cells in csv.reader(texts(), delimiter=delimiter, skipinitialspace=True):
            yield number, [cell.strip() for cell in cells]
    except csv.Error as error:
        raise InputError(f"line {number} is not CSV ({error}). Check its quotes.") from None


def _too_large_error(what: str, limit: int) -> InputError:
    return InputError(
        f"it is larger than the {limit // 2**20:,} MiB that a {what} may have once it is "
        "decompressed. Check that it is the right file, or split it."
    )


@contextmanager
def _open_unpacked_with_input_errors(path: Path, what: str, limit: int) -> Iterator[Any]:
    """Open a file to read its decompressed bytes, and turn any read error into an `InputError`."""
    try:
        if path.stat().st_size > limit:
            raise _too_large_error(what, limit)
        with _open_decompressed(path) as file:
            yield file
    except (OSError, EOFError, lzma.LZMAError, zlib.error, zipfile.BadZipFile) as error:
        if cause := getattr(error, "strerror", None):
            raise InputError(f"it cannot be read: {cause}. Check the path.") from None
        raise InputError(
            "the compressed file is damaged or cut short. Download or copy it again."
        ) from None


def _open_only_member(path: Path) -> Any:
    """Open the single file in a zip archive. The extra files that macOS adds do not count."""
    if not zipfile.is_zipfile(path):
        raise InputError("this is a damaged workbook or zip archive. Save the table as CSV.")
    with zipfile.ZipFile(path) as archive:
        names = [name for name in archive.namelist() if not name.startswith("__MACOSX/")]
        if len(names := [name for name in names if not name.endswith("/")]) != 1:
            raise InputError(_SAVE_AS_CSV)
        try:
            return archive.open(names[0])
        except RuntimeError:  # it has a password, or a method that Python lacks
            raise InputError("this zip archive cannot be opened. Unpack it first.") from None


_DECOMPRESSORS: dict[bytes, Callable[..., Any]] = {
    b"\x1f\x8b": gzip.open,
    b"\xfd7zXZ": lzma.open,
    b"BZh": bz2.open,
    b"PK\x03\x04": _open_only_member,
}


def _open_decompressed(path: Path) -> Any:
    """Open a file with the decompressor that its first bytes call for, if any.

    The suffix is ignored, since a download may have lost it or kept a wrong one.
    """
    with path.open("rb") as file:
        start = file.read(8)
    if objection := _UNREADABLE.get(start[:4]):
        raise InputError(objection)
    for mark, decompress in _DECOMPRESSORS.items():
        if start.startswith(mark):
            return decompress(path)
    return path.open("rb")


def _redecode_as_utf8_or_cp1252(line: str, path: Path) -> str:
    """Decode a line as UTF-8, or else with a warning as Excel's Western code page.

    A wrong guess can garble a name, but no number.
    """
    data = line.encode(errors="surrogateescape")
    try:
        return data.decode()
    except UnicodeDecodeError:
        warn_once(
            f"{path} is not UTF-8, so it is read as Windows-1252, which is Excel's Western code "
            "page. If the names in it look wrong, save the file as UTF-8."
        )
        return data.decode("cp1252", errors="replace")
