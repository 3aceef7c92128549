"""Tests that another program's database is not taken for one of arptune's stores."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.support import TINY, arptune_cli, write_study
from tests.support.users_files import CONTEST


@pytest.mark.parametrize("store", ["optuna.db", "mlflow.db", "comparisons.db"])
def test_another_database_in_a_stores_place_gets_no_tables(store):
    with closing(sqlite3.connect(store)) as database:
        database.executescript(
            "CREATE TABLE runs (x); CREATE TABLE studies (x); CREATE TABLE experiments (x);"
        )
    before = Path(store).read_bytes()
    command = "compare" if store == "comparisons.db" else "tune"
    settings = CONTEST if command == "compare" else TINY | {"max_runs": 18}
    status = 0 if store == "mlflow.db" else 2  # a study never stops for its mirror
    said = arptune_cli(command, write_study(".", settings), status=status).stderr
    assert f"{store} exists already and is not a database of" in said
    assert Path(store).read_bytes() == before
