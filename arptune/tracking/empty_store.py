"""Creating mlflow.db by copying an empty one from the user's cache.

MLflow takes seconds to create a store, whereas a copy is immediate.
"""

import shutil
import sqlite3
import time
from contextlib import closing, suppress
from importlib.metadata import version
from pathlib import Path

from arptune.base.errors import InputError
from arptune.base.files import cache_folder
from arptune.stores.project_folder import create_database, sqlite_uri


def empty_store() -> Path | None:
    """Return the path of the cached empty store, which the installed MLflow builds if needed.

    The result is None if the cache cannot be written.
    """
    path = cache_folder() / f"empty-mlflow-{version('mlflow')}.db"
    with suppress(InputError, OSError):
        create_database(path, lambda draft: _build_with_mlflow(draft, draft.parent))
        return path
    return None


def create_store(file: Path, artifacts: Path) -> None:
    """Create an MLflow store at `file`, unless it exists, with `artifacts` as its artifact root."""

    def copy_or_build(draft: Path) -> None:
        if not _copy_empty_store(draft, artifacts):
            draft.unlink(missing_ok=True)
            _build_with_mlflow(draft, artifacts)

    create_database(file, copy_or_build)


def _copy_empty_store(draft: Path, artifacts: Path) -> bool:
    """Copy the cached empty store to `draft`, and return whether that gave a sound store."""
    if empty := empty_store():
        shutil.copyfile(empty, draft)
        with suppress(sqlite3.Error), closing(sqlite3.connect(draft)) as database, database:
            if database.execute("PRAGMA quick_check").fetchall() == [("ok",)]:
                database.execute(  # MLflow's own experiment, Default
                    "UPDATE experiments SET artifact_location = ?1, creation_time = ?2, "
                    "last_update_time = ?2",
                    ((artifacts / "0").as_uri(), int(time.time() * 1000)),
                )
                return True
        with suppress(OSError):
            empty.unlink()  # it is damaged, and will be made again
    return False


def _build_with_mlflow(draft: Path, artifacts: Path) -> None:
    from arptune.tracking.client import build_store

    build_store(sqlite_uri(draft), artifacts.resolve().as_uri())
