"""Running a comparison. Each run is kept in comparisons.db as it arrives, and never run twice."""

import hashlib
import json
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path

from arptune._errors import ArptuneError, check_format
from arptune._version import __version__
from arptune.runs.pool import Pool
from arptune.runs.task import Failure, Run, Task
from arptune.solvers.sources import code_digests, source_digests
from arptune.tuning.comparison_file import Comparison, Contender
from arptune.tuning.instance_set import repeated
from arptune.tuning.records import from_json, to_json

FORMAT_VERSION = 1


def run_comparison(
    comparison: Comparison, folder: Path, pool: Pool, progressed: Callable[[str, float], None]
) -> list[list[Run]]:
    """Each contender's runs. They all get the same seeds."""
    tasks = [_keyed_tasks(comparison, contender) for contender in comparison.contenders]
    wanted = {key: task for own in tasks for key, task in own.items()}
    with _database(folder / "comparisons.db") as database:
        runs = {key: run for key in wanted if (run := stored_run(database, key))}
        missing = [key for key in wanted if key not in runs]
        for key, result in zip(missing, pool.stream([wanted[k] for k in missing]), strict=True):
            if isinstance(result, Failure):
                raise ArptuneError(
                    f"{wanted[key].config.solver} failed: {result.reason}. Mend it or leave it out "
                    "with --skip, then run the same command: finished runs are kept."
                )
            row = key, json.dumps(to_json(result))
            database.execute("INSERT OR REPLACE INTO runs VALUES (?, ?)", row)
            runs[key] = result
            progressed("runs", len(runs) / len(wanted))
    # A stored run may know its instance by another name.
    return [[replace(runs[key], instance=own[key].instance.name) for key in own] for own in tasks]


def stored_run(database: sqlite3.Connection, key: str) -> Run | None:
    row = database.execute("SELECT run FROM runs WHERE key = ?", (key,)).fetchone()
    return from_json(Run, json.loads(row[0])) if row else None


def _keyed_tasks(comparison: Comparison, contender: Contender) -> dict[str, Task]:
    """Under a key that changes with anything that could change the run, a user's code included."""
    config = contender.config
    code = [__version__, source_digests([config.solver]), vars(config)]
    if len(modules := code_digests([config.solver])) > 1:
        code.append(modules)
    tasks = {}
    for instance, seed in repeated(
        comparison.instances, contender.repeats, comparison.file.seed, "compare"
    ):
        identity = json.dumps([code, instance._fingerprint, instance.engine, seed], sort_keys=True)
        tasks[hashlib.sha256(identity.encode()).hexdigest()] = Task(config, instance, seed)
    return tasks


@contextmanager
def _database(path: Path) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(path, timeout=60, isolation_level=None)) as database:
            database.execute("BEGIN IMMEDIATE")
            if version := database.execute("PRAGMA user_version").fetchone()[0]:
                check_format(str(path), version, FORMAT_VERSION)
            else:
                database.execute("CREATE TABLE runs (key TEXT PRIMARY KEY, run TEXT NOT NULL)")
                database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
            database.execute("COMMIT")
            yield database
    except sqlite3.Error as error:
        raise ArptuneError(
            f"Cannot use {path} ({error}). Check that the disk has space, then run the same "
            "command: finished runs are kept."
        ) from None
