"""The project folder: its locks, and SQLite stores that are either whole or absent."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote

from filelock import FileLock, Timeout

from arptune.base.errors import InputError
from arptune.base.files import file_stem


def _private(folder: Path) -> Path:
    try:
        (folder / ".arptune").mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            f"Cannot write in the folder {folder}: {error.strerror}. Choose another with --dir."
        ) from None
    return folder / ".arptune"


def sqlite_uri(path: Path) -> str:
    return "sqlite:///" + quote(path.resolve().as_posix(), safe="/:")


def create_database(path: Path, build: Callable[[Path], None]) -> None:
    """Build a store aside and move it into place: neither library survives a race or a kill."""
    if path.exists():
        return
    draft = _private(path.parent) / f"new-{path.name}"
    with FileLock(f"{draft}.lock"):
        if not path.exists():
            for suffix in ("", "-journal", "-wal", "-shm"):
                Path(f"{draft}{suffix}").unlink(missing_ok=True)
            build(draft)
            draft.replace(path)


def already_running(kind: str, name: str) -> InputError:
    return InputError(
        f"The {kind} {name!r} is already running in another process. Wait for it or stop it; "
        "to use more cores, give that one --workers or --scheduler."
    )


@contextmanager
def sole_owner(folder: Path, kind: str, name: str) -> Iterator[None]:
    """The operating system frees this lock however its holder ends."""
    lock = FileLock(_private(folder) / _lock_name(kind, name))
    try:
        lock.acquire(timeout=0.5)
    except Timeout:
        raise already_running(kind, name) from None
    try:
        yield
    finally:
        lock.release()


def is_owned(folder: Path, kind: str, name: str) -> bool:
    """It holds a free lock for a moment, which an owner who is just starting waits out."""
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
    return f"{kind}-{file_stem(name)}.lock"
