"""Tests that writing mlflow.db by plain SQL gives the same rows as MLflow itself writes."""

import math
import re
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from arptune.base.files import cache_folder
from arptune.tracking import direct_sql_checks, empty_store, run_writer
from arptune.tracking.destination import Destination
from arptune.tracking.run_store import RunStore
from arptune.tracking.run_writer import PARENT, RunContent, RunWriter
from arptune.tracking.sqlite_runs import SqliteRunStore, open_runs
from tests.support import TINY, arptune_cli, mlflow_client, write_study


def rows_of(file, names=None):
    with closing(sqlite3.connect(file)) as database:
        lines = "\n".join(database.iterdump())
    for name, stand_in in (names or {}).items():
        lines = lines.replace(name, stand_in)
    return sorted(re.sub(r"\b\d{13}\b", "NOW", lines).splitlines())


def logged(folder):
    """Everything that a run writer does, twice over."""
    curves = {"c": [(1, 5.0), (3, 4.0), (2, 9.0)]}
    first = RunContent({"p": 1}, {"t": "a"}, {"m": 2.0, "nan": math.nan}, curves, {"a/b.txt": "é"})
    for when, entry in (
        (1, first),
        (1, first),
        (3, RunContent(tags={"t": "b"}, metrics={"m": 1.0, "nan": 7})),
        (2, first),
    ):
        book = RunWriter(Destination(Path(folder)), "o'name", "1" * 32)
        for key in (PARENT, "0"):
            with book.batch():
                book.open(key, "kind", f"run {key}", when)
                book.log(key, entry, when)
                book.rename(key, f"renamed at {when}")
                book.close(key, "FINISHED", when)
    book.open("0", "kind", "", 4)
    again = RunWriter(Destination(Path(folder)), "o'name", "1" * 32)
    names = {run: key for key, run in book.run_ids.items()} | {folder: "FOLDER"}
    files = sorted(path.read_bytes() for path in Path(folder).glob("mlruns/*/*/artifacts/a/b.txt"))
    return rows_of(f"{folder}/mlflow.db", names), files, again.closed, again.metrics[PARENT]


def test_mlflows_rows(monkeypatch):
    ours = logged("by-sql")
    assert type(open_runs(Destination(Path("by-sql")), "any")) is SqliteRunStore
    monkeypatch.setattr(run_writer, "open_runs", RunStore)
    monkeypatch.setattr(empty_store, "empty_store", lambda: None)
    assert ours == logged("by-client")
    assert ours[1:] == (["é".encode()] * 2, {PARENT}, {"m": 1.0, "nan": 7.0, "c": 4.0})


@pytest.mark.parametrize(
    "change", ["ALTER TABLE runs ADD novelty", "UPDATE alembic_version SET version_num = 'f0'"]
)
def test_any_other_store_is_left_to_mlflows_client(change):
    destination = Destination(Path())
    destination.prepare()
    with closing(sqlite3.connect("mlflow.db")) as database, database:
        database.execute(change)
    assert type(open_runs(destination, "any")) is RunStore


def test_a_schema_that_is_not_tested_is_left_to_it_even_if_it_is_the_installed_one(monkeypatch):
    monkeypatch.setattr(direct_sql_checks, "TESTED_SCHEMAS", set())
    assert type(open_runs(Destination(Path()), "any")) is RunStore


@pytest.mark.parametrize("key", ["a[0]", "../up", "a//b", "k" * 251])
@pytest.mark.parametrize("part", ["params", "tags", "metrics"])
def test_a_key_that_mlflow_refuses_is_not_written(part, key):
    book = RunWriter(Destination(Path()), "any", "1" * 32)
    book.open(PARENT, "kind", "run", 1)
    with pytest.raises(Exception, match=r"Invalid|length"), book.batch():
        book.log(PARENT, RunContent(**{part: {key: 1}}), 1)
    assert key not in "".join(rows_of("mlflow.db"))


def test_a_value_that_mlflow_changes_goes_through_it_even_within_a_batch():
    book = RunWriter(Destination(Path()), "any", "1" * 32)
    with book.batch():
        book.open(PARENT, "kind", "run", 1)
        book.log(PARENT, RunContent(metrics={"far": math.inf}), 1)
        book.log(PARENT, RunContent(metrics={"near": 1}), 1)
    metrics = mlflow_client(Path()).get_run(book.run_ids[PARENT]).data.metrics
    assert metrics == {"far": sys.float_info.max, "near": 1}


def test_a_damaged_empty_store_is_not_copied(monkeypatch):
    name = empty_store.empty_store().name
    monkeypatch.setenv("ARPTUNE_CACHE", "cache")
    cache_folder().mkdir()
    (cache_folder() / name).write_text("damaged" * 99)
    Destination(Path()).prepare()
    assert mlflow_client(Path()).get_experiment("0").name == "Default"


@pytest.mark.slow
def test_a_study_imports_no_mlflow_and_a_finished_one_starts_nothing():
    arptune_cli("tune", write_study("first", TINY, max_runs=8), "--dir", "first")
    command = [sys.executable, "-X", "importtime", "-m", "arptune", "tune", "first/study.toml"]
    heavy = {"mlflow", "optuna", "numba", "matplotlib"}
    for expected in (heavy - {"mlflow"}, set()):
        said = subprocess.run(command, capture_output=True, text=True, check=True).stderr
        assert {line.rpartition("|")[2].strip() for line in said.splitlines()} & heavy == expected
