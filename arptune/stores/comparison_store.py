"""comparisons.db: the runs of all comparisons, each under a key for all that decides it."""

import json
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

from arptune.base.errors import ArptuneError, check_format
from arptune.execution.task import Run
from arptune.stores.json_records import from_json, to_json
from arptune.stores.project_folder import check_store

FORMAT_VERSION = 1
_SET_UP = f"""
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS runs (key TEXT PRIMARY KEY, run TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS comparisons (name TEXT PRIMARY KEY, record TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS edits (solver TEXT PRIMARY KEY, count INTEGER NOT NULL);
PRAGMA user_version = {FORMAT_VERSION};
COMMIT;
"""


@dataclass(frozen=True)
class ComparisonProgressRecord:
    """How far a comparison got. These fields are stored: add, never rename."""

    name: str
    output: str
    """The folder of its files, relative to the project folder."""
    progress: float
    finished: bool = False
    verdict: str = ""


class ComparisonStore:
    """Reads and writes comparisons.db: finished runs, and how far each comparison got."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self._noted_at = 0.0

    def run(self, key: str) -> Run | None:
        """The stored run with this key, or None."""
        row = self._database.execute("SELECT run FROM runs WHERE key = ?", (key,)).fetchone()
        return from_json(Run, json.loads(row[0])) if row else None

    def keep(self, key: str, run: Run) -> None:
        """Store a run under its key."""
        row = key, json.dumps(to_json(run))
        self._database.execute("INSERT OR REPLACE INTO runs VALUES (?, ?)", row)

    def behaviour_change_count(self, solver: str) -> int:
        """How often that solver has behaved otherwise, though its checksums stayed the same."""
        query = "SELECT count FROM edits WHERE solver = ?"
        row = self._database.execute(query, (solver,)).fetchone()
        return row[0] if row else 0

    def count_behaviour_change(self, solver: str) -> None:
        """Count a change in the solver's behaviour, so that its stored runs are not reused."""
        row = solver, self.behaviour_change_count(solver) + 1
        self._database.execute("INSERT OR REPLACE INTO edits VALUES (?, ?)", row)

    def save_record(self, listed_as: str, record: ComparisonProgressRecord) -> None:
        """Store a comparison's record under the name by which it is listed."""
        row = listed_as, json.dumps(to_json(record))
        self._database.execute("INSERT OR REPLACE INTO comparisons VALUES (?, ?)", row)
        self._noted_at = time.monotonic()

    def save_record_if_due(self, listed_as: str, record: ComparisonProgressRecord) -> None:
        """Store a comparison's record, unless one was stored within the last second."""
        if time.monotonic() - self._noted_at > 1:
            self.save_record(listed_as, record)

    def progress_by_comparison(self) -> dict[str, ComparisonProgressRecord]:
        """All the records by their listed names, in the order in which they were last stored."""
        if not self._database.execute("PRAGMA table_info(comparisons)").fetchall():
            return {}
        rows = self._database.execute("SELECT name, record FROM comparisons ORDER BY rowid")
        return {
            name: from_json(ComparisonProgressRecord, json.loads(record)) for name, record in rows
        }


@contextmanager
def comparison_store(folder: Path, writing: bool = True) -> Iterator[ComparisonStore]:
    """Open the project folder's comparisons.db, and turn SQLite's errors into messages."""
    path = folder / "comparisons.db"
    check_store(path, "arptune's comparisons", "runs", "run", "choose another folder with --dir")
    try:
        with closing(sqlite3.connect(path, timeout=60, isolation_level=None)) as database:
            if version := database.execute("PRAGMA user_version").fetchone()[0]:
                check_format(str(path), version, FORMAT_VERSION)
            if writing:
                database.executescript(_SET_UP)
            yield ComparisonStore(database)
    except sqlite3.Error as error:
        raise ArptuneError(
            f"Cannot use {path} ({error}). Check that the disk has space, then run the same "
            "command again. The finished runs are kept."
        ) from None
