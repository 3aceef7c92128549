"""comparisons.db: the runs of all comparisons, each under a key for all that decides it."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from arptune.base.errors import ArptuneError, check_format
from arptune.runs.task import Run
from arptune.stores.records import from_json, to_json

FORMAT_VERSION = 1


class ComparisonStore:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database

    def run(self, key: str) -> Run | None:
        row = self._database.execute("SELECT run FROM runs WHERE key = ?", (key,)).fetchone()
        return from_json(Run, json.loads(row[0])) if row else None

    def keep(self, key: str, run: Run) -> None:
        row = key, json.dumps(to_json(run))
        self._database.execute("INSERT OR REPLACE INTO runs VALUES (?, ?)", row)


@contextmanager
def comparison_store(folder: Path) -> Iterator[ComparisonStore]:
    path = folder / "comparisons.db"
    try:
        with closing(sqlite3.connect(path, timeout=60, isolation_level=None)) as database:
            database.execute("BEGIN IMMEDIATE")
            if version := database.execute("PRAGMA user_version").fetchone()[0]:
                check_format(str(path), version, FORMAT_VERSION)
            else:
                database.execute("CREATE TABLE runs (key TEXT PRIMARY KEY, run TEXT NOT NULL)")
                database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
            database.execute("COMMIT")
            yield ComparisonStore(database)
    except sqlite3.Error as error:
        raise ArptuneError(
            f"Cannot use {path} ({error}). Check that the disk has space, then run the same "
            "command: finished runs are kept."
        ) from None
