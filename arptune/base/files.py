"""Decoding users' files, and writing files so that each is either whole or unchanged."""

import codecs
import hashlib
import os
import re
import uuid
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_dir

from arptune.base.errors import ArptuneError, InputError, brief

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, what: str, limit: int) -> bytes:
    """The content of a file of at most `limit` bytes."""
    try:
        with path.open("rb") as file:
            too_large = os.fstat(file.fileno()).st_size > limit
            data = b"" if too_large else file.read(limit + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", error)
        raise InputError(f"Cannot read the {what} {path}: {cause}. Check the path.") from None
    if too_large or len(data) > limit:
        raise InputError(
            f"{path} is larger than the {limit // 2**20} MiB that a {what} may have. "
            "Check that it is the right file."
        )
    return data


def read_text(path: Path, what: str, limit: int) -> str:
    """Text in UTF-8, -16 or -32, with any line ending, as a string with plain newlines."""
    data = read_bytes(path, what, limit)
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"{path}, line {line}: this is not {encoding.upper()} text. Save the {what} as UTF-8."
        ) from None
    return re.sub(r"\r+\n|\r", "\n", text).lstrip("\ufeff").rstrip("\x1a\x00")


def encoding_of(data: bytes) -> str:
    """By the first four bytes."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data[1:4:2] == b"\0\0":
        return "utf-16-le"
    return "utf-16-be" if data[0:3:2] == b"\0\0" else "utf-8"


def write_atomically(path: Path, content: str | bytes) -> None:
    """Write the whole file, or leave the old one as it was.

    This is for arptune's own files, such as its cache. `write_outputs` is for a user's paths.
    """
    write_together({path: content})


def write_together(contents: Mapping[Path, str | bytes]) -> None:
    """Draft every file and only then move them into place, so that a full disk changes none."""
    drafts = {path: path.parent / f".{uuid.uuid4().hex}.tmp" for path in contents}
    try:
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with drafts[path].open("wb") as file:
                _copy_permissions(path, drafts[path])
                file.write(content.encode() if isinstance(content, str) else content)
                file.flush()
                os.fsync(file.fileno())
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise ArptuneError(
            f"Cannot write {path}: {error.strerror}. Free some space or choose another path."
        ) from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def _copy_permissions(old: Path, draft: Path) -> None:
    """Give a draft the mode, group and owner of the file that it replaces, as far as we may."""
    with suppress(OSError):
        found = old.stat()
        draft.chmod(found.st_mode & 0o777)
        if hasattr(os, "chown"):
            os.chown(draft, -1, found.st_gid)
            os.chown(draft, found.st_uid, -1)


def file_stem(name: str) -> str:
    """A file name for any text: itself if it is plain, else a plain form with a hash."""
    if re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,79}", name):
        return name
    plain = re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")[:60]
    return f"{plain}-{hashlib.sha256(name.encode()).hexdigest()[:8]}".lstrip("-")


def as_path(what: str, given: object) -> Path:
    """An argument that should be a path."""
    if not isinstance(given, str | os.PathLike) or "\0" in str(given):
        raise InputError(f"{what} must be a path, not {brief(given)}.")
    return Path(given)


def cache_folder() -> Path:
    """The user's own, for what can be fetched or made again."""
    return Path(os.environ.get("ARPTUNE_CACHE") or user_cache_dir("arptune")).expanduser()
