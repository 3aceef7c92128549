"""Writing and removing files at paths that a user chose.

Every such write goes through `write_outputs`. It replaces only a file of the kind that it is
writing, so a slip in a file's name cannot cost the user a study file, a solver or a paper.
"""

import os
import stat
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from arptune.base.errors import InputError
from arptune.base.files import write_together


@dataclass(frozen=True)
class FileKind:
    """A kind of file that arptune writes, with a test that recognises one by its content."""

    name: str
    """The words for such a file in a message, as in "a config"."""
    matches: Callable[[Path], bool]


EMPTY = FileKind("empty", lambda _: False)
"""The kind that matches no content, for an output whose path must be unused or an empty file."""


@dataclass(frozen=True)
class Output:
    """A file that is to be written."""

    path: Path
    content: str | bytes
    kind: FileKind


def write_outputs(*outputs: Output, outdated: Mapping[Path, FileKind] | None = None) -> None:
    """Write all of the files, or raise an error and leave all of them as they were.

    A symbolic link stays a link, and the file that it leads to is written. Afterwards each
    `outdated` file is removed, provided that it is of the given kind and not read-only.
    """
    check_outputs((each.path, each.kind) for each in outputs)
    write_together({Path(os.path.realpath(each.path)): each.content for each in outputs})
    for path, kind in (outdated or {}).items():
        with suppress(OSError):
            if not path.is_symlink() and path.stat().st_size and not _reason_to_refuse(path, kind):
                path.unlink()


def check_outputs(planned: Iterable[tuple[Path, FileKind]]) -> None:
    """Raise the `InputError` that writing such files would raise, before any work is spent."""
    for path, kind in planned:
        try:
            objection = _reason_to_refuse(path, kind)
        except OSError as error:
            objection = f"{error.strerror}. Choose another path"
        if objection:
            raise InputError(f"Cannot write {path}: {objection}. No file was changed.")


def _reason_to_refuse(path: Path, kind: FileKind) -> str | None:
    """Return why a file of this kind may not be written at `path`, or None if it may.

    The text ends with the remedy.
    """
    # /dev/stdout can lead to an ordinary file, namely the one that the shell has opened.
    folder = Path(os.path.realpath(path.parent))
    if folder == Path("/dev") or folder.is_relative_to("/proc"):
        return "it is a device, and not a file. Name a file"
    try:
        found = path.stat()
    except (FileNotFoundError, NotADirectoryError):
        return _reason_to_refuse_folder(path)
    if stat.S_ISDIR(found.st_mode):
        return "it is a folder. Name a file"
    if not stat.S_ISREG(found.st_mode):
        return "it is a device or a pipe, and not a file. Name a file"
    if found.st_size and not kind.matches(path):
        return (
            f"it exists already and is not {kind.name}, so replacing it could lose your work. "
            "Choose another path, or move that file away"
        )
    if not (found.st_mode & 0o222 and os.access(path, os.W_OK)):  # root has access to any file
        return "it is read-only. Choose another path, or make that file writable"
    return _reason_to_refuse_folder(path)


def _reason_to_refuse_folder(path: Path) -> str | None:
    """Return why the folder of `path` cannot take a new file, or None if it can.

    A file is drafted in its folder, and missing folders are created. So the nearest folder that
    exists must be writable.
    """
    nearest = next(each for each in Path(os.path.realpath(path)).parents if each.exists())
    if not nearest.is_dir():
        return f"{nearest} is a file, and not a folder. Choose another path, or move that file away"
    if not os.access(nearest, os.W_OK | os.X_OK):
        return f"the folder {nearest} is read-only. Choose another path"
    return None
