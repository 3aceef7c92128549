"""The project folder: its locks, and SQLite stores that are either whole or absent."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from urllib.parse import quote

from filelock import FileLock, Timeout

from arptune.base.errors import InputError
from arptune.base.files import safe_file_stem


def _make_dot_arptune_folder(folder: Path) -> Path:
    """Create the project's .arptune folder if it is missing, and return it."""
    try:
        (folder / ".arptune").mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            f"Cannot write in the folder {folder}: {error.strerror}. Choose another folder with "
            "--dir."
        ) from None
    return folder / ".arptune"


def sqlite_uri(path: Path) -> str:
    return "sqlite:///" + quote(path.resolve().as_posix(), safe="/:")


def create_database(path: Path, build: Callable[[Path], None]) -> None:
    """Create a SQLite store if it is missing, by building it aside and moving it into place.

    Neither Optuna's nor MLflow's own creation survives a race or a kill.
    """
    if path.exists():
        return
    path = path.resolve()  # a link to a store that is yet to be made stays a link
    draft = _make_dot_arptune_folder(path.parent) / f"new-{path.name}"
    with FileLock(f"{draft}.lock"):
        if not path.exists():
            for suffix in ("", "-journal", "-wal", "-shm"):
                Path(f"{draft}{suffix}").unlink(missing_ok=True)
            build(draft)
            draft.replace(path)


def check_store(
    path: Path, owner: str, table: str, column: str, remedy: str, seconds: float = 60
) -> None:
    """Refuse a file that is not the SQLite store of `owner`, who would add its tables to it.

    The store is told by one column of one table. A file with nothing in it may become one,
    and SQLite itself refuses a file that is no database.
    `seconds` is how long to wait if another process has locked it.
    """
    if _holds_something_else(path, table, column, seconds):
        raise InputError(
            f"{path} exists already and is not a database of {owner}, so arptune has not changed "
            f"it. Move the file elsewhere, or {remedy}."
        )


def _holds_something_else(path: Path, table: str, column: str, seconds: float) -> bool:
    # Only SQLite may open the file: closing any other handle would free this process's locks on it.
    with suppress(OSError, sqlite3.Error):  # such a fault is reported when the store is used
        if not path.exists():
            return False
        if not path.is_file() or path.stat().st_size == 1:  # SQLite takes one byte for none
            return True
        uri = f"{path.resolve().as_uri()}?mode=rw"
        with closing(sqlite3.connect(uri, timeout=seconds, uri=True)) as database:
            query = (
                "SELECT EXISTS (SELECT 1 FROM sqlite_master) "
                "AND NOT EXISTS (SELECT 1 FROM pragma_table_info(?) WHERE name = ?)"
            )
            return bool(database.execute(query, (table, column)).fetchone()[0])
    return False


def already_running_error(kind: str, name: str) -> InputError:
    """The error for a study, a sweep or a comparison whose lock another process holds."""
    return InputError(
        f"The {kind} {name!r} is already running in another process. Wait for that process, or "
        "stop it. To use more cores, restart it with --workers or --scheduler."
    )


@contextmanager
def hold_lock(folder: Path, kind: str, name: str) -> Iterator[None]:
    """Hold the lock of a study or a comparison. The system frees it however its holder ends."""
    lock = FileLock(_make_dot_arptune_folder(folder) / _lock_name(kind, name))
    try:
        lock.acquire(timeout=0.5)
    except Timeout:
        raise already_running_error(kind, name) from None
    try:
        yield
    finally:
        lock.release()


def is_locked(folder: Path, kind: str, name: str) -> bool:
    """Whether a process holds the lock of that study or comparison.

    The check holds a free lock for a moment, which an owner who is just starting waits out.
    """
    path = folder / ".arptune" / _lock_name(kind, name)
    if not path.exists():
        return False
    try:
        with FileLock(path, timeout=0.02, poll_interval=0.005):
            return False
    except Timeout:
        return True
    except OSError:  # a folder that we may only read
        return False


def _lock_name(kind: str, name: str) -> str:
    return f"{kind}-{safe_file_stem(name)}.lock"
