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

from arptune.base.errors import ArptuneError, InputError, brief_repr

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, what: str, limit: int) -> bytes:
    """Read a file, and raise an `InputError` if it is unreadable or has over `limit` bytes.

    `what` names the kind of file in the error, such as "catalogue".
    """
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
    """Read a UTF-8, UTF-16 or UTF-32 file, and turn any kind of line ending into a newline.

    `what` and `limit` are as in `read_bytes`.
    """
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
    """Guess a text's encoding from its first four bytes.

    A byte order mark decides. Without one, alternating zero bytes mean UTF-16, and anything else is
    taken for UTF-8.
    """
    for mark, encoding in _BYTE_ORDER_MARKS:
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
    """Write several files, so that a full disk changes none of them.

    Each is first written as a temporary draft beside its path. The drafts are moved into place only
    when all are complete.
    """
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


def safe_file_stem(name: str) -> str:
    """Turn any text into a safe file name without a suffix.

    A short name of lower-case letters, digits, hyphens and underscores is kept. Any other is
    simplified, and a hash is appended so that different names stay different.
    """
    if re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,79}", name):
        return name
    plain = re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")[:60]
    return f"{plain}-{hashlib.sha256(name.encode()).hexdigest()[:8]}".lstrip("-")


def as_path(what: str, given: object) -> Path:
    """Convert a user's argument to a `Path`, or raise an `InputError` that calls it `what`."""
    if not isinstance(given, str | os.PathLike) or "\0" in str(given):
        raise InputError(f"{what} must be a path, not {brief_repr(given)}.")
    return Path(given)


def cache_folder() -> Path:
    """Return the user's cache folder, which holds files that can be fetched or made again."""
    return Path(os.environ.get("ARPTUNE_CACHE") or user_cache_dir("arptune")).expanduser()
