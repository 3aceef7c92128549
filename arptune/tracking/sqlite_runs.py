"""Reading and writing the runs in a local mlflow.db by plain SQL.

MLflow's client takes seconds to import, and far longer to log a trial than the trial takes to run.
So the everyday calls write the rows that the client would write, where `direct_sql_checks.py`
allows that. Any other store or value, and anything rare, goes through the client. A test compares
the two row by row.
"""

import math
import sqlite3
import time
import uuid
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

from arptune.base.errors import ArptuneError
from arptune.tracking.destination import Destination
from arptune.tracking.direct_sql_checks import (
    can_store_unchanged,
    connect_to_store,
    has_tested_schema,
)
from arptune.tracking.run_store import Files, MetricPoint, RunStore, StoredRun, Texts, write_files

_INSERT_RUN = (
    "INSERT INTO runs VALUES (?, ?, 'UNKNOWN', '', '', 'unknown', 'RUNNING', ?, NULL, '', "
    "'active', ?, ?, NULL)"
)
_UPDATE_LATEST_METRIC = (
    "INSERT INTO latest_metrics VALUES (?1, ?2, ?3, ?5, ?6, ?4) ON CONFLICT (key, run_uuid) "
    "DO UPDATE SET value = ?2, timestamp = ?3, step = ?5, is_nan = ?6 "
    "WHERE (?5, ?3, ?2) > (step, timestamp, value)"
)
_OWN_RUNS = (
    "WITH own AS (SELECT runs.* FROM runs JOIN tags AS uid USING (run_uuid) "
    "JOIN tags AS own_key USING (run_uuid) WHERE experiment_id = :experiment "
    "AND uid.key = 'arptune.uid' AND uid.value = :uid AND own_key.key = 'arptune.key' "
    "AND (:key IS NULL OR own_key.value = :key) AND (:deleted OR lifecycle_stage = 'active')) "
)


def open_runs(destination: Destination, experiment: str) -> RunStore:
    """Open an experiment's runs, by plain SQL if the store allows it, or else by the client."""
    destination.prepare()
    if destination.file and has_tested_schema(destination.file):
        destination.repoint_artifacts(destination.file)
        return SqliteRunStore(destination, experiment)
    return RunStore(destination, experiment)


class DeletedInMlflowError(ArptuneError):
    """A run or its experiment was deleted while it was being written.

    A user may have done so, or another process that created the same run. A new `RunWriter`
    recovers from it.
    """


class SqliteRunStore(RunStore):
    """A `RunStore` that makes the everyday calls by plain SQL on a local mlflow.db."""

    _connection: sqlite3.Connection | None = None

    @contextmanager
    def _transaction(self, kind: str = "IMMEDIATE") -> Iterator[sqlite3.Connection]:
        """Yield a connection in a new transaction, or in the one that is already open."""
        if self._connection:
            yield self._connection
            return
        assert self._destination.file
        with connect_to_store(self._destination.file) as database:
            database.execute(f"BEGIN {kind}")
            self._connection = database
            try:
                yield database
                database.execute("COMMIT")
            finally:
                self._connection = None

    @contextmanager
    def batch(self) -> Iterator[None]:
        with self._transaction():
            yield

    @contextmanager
    def _pause_transaction(self) -> Iterator[None]:
        """Commit the open transaction, and begin another after the block.

        This goes around a call of MLflow's client, which would wait for that transaction.
        """
        if self._connection:
            self._connection.execute("COMMIT")
        yield
        if self._connection:
            self._connection.execute("BEGIN IMMEDIATE")

    def _experiment_names_with_tag(self, tag: str, uid: str) -> list[str]:
        with self._transaction("DEFERRED") as database:
            rows = database.execute(
                "SELECT DISTINCT experiments.name FROM tags JOIN runs USING (run_uuid) "
                "JOIN experiments USING (experiment_id) WHERE key = ? AND value = ? "
                "AND experiments.lifecycle_stage = 'active' ORDER BY experiment_id",
                (tag, uid),
            )
            return [name for (name,) in rows]

    def _experiment_row(self) -> tuple[int, str, str] | None:
        """The experiment's id, lifecycle stage and artifact location, if it exists."""
        with self._transaction("DEFERRED") as database:
            return database.execute(
                "SELECT experiment_id, lifecycle_stage, artifact_location FROM experiments "
                "WHERE name = ? AND workspace = 'default'",
                (self._name,),
            ).fetchone()

    def has_active_experiment(self) -> bool:
        row = self._experiment_row()
        return row is not None and row[1] == "active"

    def _is_experiment_deleted(self) -> bool:
        row = self._experiment_row()
        return row is not None and row[1] != "active"

    @cached_property
    def _experiment_id(self) -> str:
        if not self._experiment_row():
            self._create_experiment()
        row = self._experiment_row()
        if not row or row[1] != "active":
            raise DeletedInMlflowError("the experiment was deleted or renamed")
        return str(row[0])

    def _create_experiment(self) -> None:
        location, tags = self._destination.artifact_location(self._name)
        now = int(time.time() * 1000)
        with self._transaction() as database:
            if not self._experiment_row():  # another process may have been first
                number = database.execute(
                    "INSERT INTO experiments VALUES (NULL, ?, ?, 'active', ?, ?, 'default')",
                    (self._name, location, now, now),
                ).lastrowid
                rows = [(key, value, number) for key, value in tags.items()]
                database.executemany("INSERT INTO experiment_tags VALUES (?, ?, ?)", rows)

    def runs(self, uid: str, key: str | None = None, with_deleted: bool = False) -> list[StoredRun]:
        wanted = {
            "experiment": self._experiment_id,
            "uid": uid,
            "key": key,
            "deleted": with_deleted,
        }
        tags: dict[str, dict[str, str]] = defaultdict(dict)
        metrics: dict[str, dict[str, float]] = defaultdict(dict)
        with self._transaction("DEFERRED") as database:

            def own(columns: str, table: str = "") -> sqlite3.Cursor:
                joined = f"JOIN {table} USING (run_uuid)" if table else ""
                return database.execute(
                    f"{_OWN_RUNS} SELECT run_uuid, {columns} FROM own {joined}", wanted
                )

            for run, name, text in own("key, value", "tags"):
                tags[run][name] = text
            for run, name, value, is_nan in own("key, value, is_nan", "latest_metrics"):
                metrics[run][name] = math.nan if is_nan else value
            return [
                StoredRun(
                    run, stage == "deleted", status == "RUNNING", started, tags[run], metrics[run]
                )
                for run, stage, status, started in own("lifecycle_stage, status, start_time")
            ]

    def create(self, name: str, milliseconds: int, tags: Texts) -> str:
        run, experiment = uuid.uuid4().hex, self._experiment_id
        with self._transaction() as database:
            row = self._experiment_row()
            if not row or (str(row[0]), row[1]) != (experiment, "active"):
                raise DeletedInMlflowError("the experiment was deleted or renamed")
            artifacts = f"{row[2].rstrip('/')}/{run}/artifacts"
            database.execute(_INSERT_RUN, (run, name, milliseconds, artifacts, experiment))
            self.log(run, [], {}, {**tags, "mlflow.runName": name})
        return run

    def _artifact_uri(self, run: str) -> str:
        """The URI of a run's artifacts. A deleted run raises `DeletedInMlflowError`."""
        with self._transaction("DEFERRED") as database:
            query = (
                "SELECT artifact_uri FROM runs WHERE run_uuid = ? AND lifecycle_stage = 'active'"
            )
            if row := database.execute(query, (run,)).fetchone():
                return row[0]
        raise DeletedInMlflowError("one of the MLflow runs was deleted")

    def log(self, run: str, points: list[MetricPoint], params: Texts, tags: Texts) -> None:
        if not can_store_unchanged(points, params, tags):
            with self._pause_transaction():
                super().log(run, points, params, tags)
            return
        rows = []
        for metric, value, milliseconds, step in points:
            is_nan = math.isnan(value)
            rows.append((metric, 0.0 if is_nan else value, milliseconds, run, step, is_nan))
        with self._transaction() as database:
            self._artifact_uri(run)  # as MLflow does, refuse a run that is deleted
            database.executemany("INSERT OR IGNORE INTO metrics VALUES (?, ?, ?, ?, ?, ?)", rows)
            database.executemany(_UPDATE_LATEST_METRIC, rows)
            if name := tags.get("mlflow.runName"):
                database.execute("UPDATE runs SET name = ? WHERE run_uuid = ?", (name, run))
            for table, conflict, texts in (("params", "IGNORE", params), ("tags", "REPLACE", tags)):
                statement = f"INSERT OR {conflict} INTO {table} VALUES (?, ?, ?)"
                database.executemany(statement, [(*each, run) for each in texts.items()])

    def upload(self, run: str, files: Files) -> None:
        location = urlsplit(self._artifact_uri(run))
        if location.scheme == "file":
            write_files(Path(url2pathname(location.path)), files)
        else:
            super().upload(run, files)

    def reopen(self, run: str) -> None:
        with self._transaction() as database:
            database.execute("UPDATE runs SET status = 'RUNNING' WHERE run_uuid = ?", (run,))

    def end(self, run: str, status: str, milliseconds: int) -> None:
        with self._transaction() as database:
            statement = "UPDATE runs SET status = ?, end_time = ? WHERE run_uuid = ?"
            database.execute(statement, (status, milliseconds, run))

    def remove_tag(self, run: str, tag: str) -> None:
        with self._transaction() as database:
            database.execute("DELETE FROM tags WHERE run_uuid = ? AND key = ?", (run, tag))
